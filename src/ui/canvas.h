/* The canvas: triangles, clipped and batched. Everything on screen goes through here, in a window
 * or not. Coordinates are points; `scale` turns them into pixels. */
#ifndef TF_UI_CANVAS_H
#define TF_UI_CANVAS_H

#include <SDL.h>

#include "engine/geometry/shape.h"
#include "ui/raster.h"
#include "ui/rect.h"

typedef SDL_Color tf_color;

typedef struct tf_vertex {
    tf_vec2 position;
    tf_color color;
    tf_vec2 texel; /* from 0 to 1 across the texture */
} tf_vertex;

/** Is told of each run of text as it is drawn, so that what a frame says can be checked. */
typedef struct tf_text_observer {
    void (*see)(void *context, tf_rect box, const char *bytes, int count);
    void *context;
} tf_text_observer;

typedef struct tf_canvas {
    SDL_Renderer *renderer;
    tf_vec2 size;
    double scale;
    tf_rect clip;
    SDL_Texture *texture; /* of the batch; NULL for plain colour */
    TF_ARRAY(SDL_Vertex) batch;
    tf_raster raster;            /* has pixels during a frame that is drawn in software */
    SDL_Texture *raster_texture; /* which owns them */
    bool is_layout_only;         /* the frame is laid out, and nothing is drawn */
    tf_points outline;           /* working memory, for tracing shapes */
    tf_segments sides;           /* likewise */
    struct tf_fonts *fonts;
    tf_text_observer text_observer;
} tf_canvas;

/** Starts a frame of `pixels`, cleared to `background`. */
void tf_canvas_begin(tf_canvas *canvas, tf_vec2 pixels, double scale, tf_color background);
/** Draws what has been batched. */
void tf_canvas_flush(tf_canvas *canvas);
void tf_canvas_end(tf_canvas *canvas);
void tf_canvas_release(tf_canvas *canvas);

/** Narrows the clip to `rect`. Returns the old one, to be put back in `canvas->clip`. */
tf_rect tf_canvas_clip(tf_canvas *canvas, tf_rect rect);

/** Whether anything within `reach` of `centre` could show. */
bool tf_canvas_shows(const tf_canvas *canvas, tf_vec2 centre, double reach);

void tf_canvas_triangle(tf_canvas *canvas, SDL_Texture *texture, const tf_vertex corners[3]);
void tf_canvas_quad(tf_canvas *canvas, SDL_Texture *texture, const tf_vertex corners[4]);

static inline tf_vertex tf_plain(tf_vec2 position, tf_color color)
{
    return (tf_vertex){.position = position, .color = color};
}

static inline tf_color tf_rgb(unsigned rgb)
{
    return (tf_color){(Uint8)(rgb >> 16U), (Uint8)(rgb >> 8U), (Uint8)rgb, SDL_ALPHA_OPAQUE};
}

/** `color` at `share` of its opacity. */
tf_color tf_fade(tf_color color, double share);
tf_color tf_mix(tf_color a, tf_color b, double share_of_b);

#endif
