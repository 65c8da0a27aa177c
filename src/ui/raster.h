/* A software rasteriser, for where there is no graphics card. SDL's own software renderer takes
 * many times as long over blended ones, and snaps their corners to whole pixels. */
#ifndef TF_UI_RASTER_H
#define TF_UI_RASTER_H

#include <SDL.h>

enum {
    TF_RASTER_LANES = 4 /* pixels that are blended together */
};

/** Pixels are 0xRRGGBB. Each row has room for a whole number of `TF_RASTER_LANES`. */
typedef struct tf_raster {
    Uint32 *pixels;
    int width, height;
    ptrdiff_t stride; /* in pixels */
} tf_raster;

void tf_raster_clear(const tf_raster *raster, SDL_Color color);

/** Blends a triangle over the pixels whose centres it holds. Of two that share an edge, just one
 * gets a centre that lies on it. `texture` is NULL, or in `SDL_PIXELFORMAT_ARGB8888`. */
void tf_raster_triangle(const tf_raster *raster, const SDL_Surface *texture,
                        const SDL_Vertex corners[3]);

#endif
