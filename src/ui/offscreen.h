/* Offscreen rendering, and saving frames as PNG files. */
#ifndef TF_UI_OFFSCREEN_H
#define TF_UI_OFFSCREEN_H

#include "base/diagnostics.h"
#include "ui/ui.h"

/** An interface that draws into memory, and so needs no display. */
typedef struct tf_offscreen {
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    tf_ui *ui;
    int oversampling;

} tf_offscreen;

/** Draws a frame of `pixels`. `density` is pixels for each of the desktop's points. */
typedef void tf_frame_drawer(tf_app *app, tf_vec2 pixels, double density);

/** False, with SDL's error set, on failure. Close it either way. */
bool tf_offscreen_open(tf_offscreen *offscreen, int width, int height);
void tf_offscreen_close(tf_offscreen *offscreen);

/** Puts the pointer at a pixel of the picture. */
void tf_offscreen_point_at(tf_offscreen *offscreen, tf_frame_drawer *draw, tf_app *app,
                           tf_vec2 pixel);

/** Draws a frame. The caller frees it; NULL, with SDL's error set, on failure. */
SDL_Surface *tf_offscreen_paint(tf_offscreen *offscreen, tf_frame_drawer *draw, tf_app *app);

/** What a window's renderer has drawn and not yet presented. The caller frees it. */
SDL_Surface *tf_read_frame(SDL_Renderer *renderer);

/** `picture` may be NULL after a failure, which is then reported. */
bool tf_save_png(SDL_Surface *picture, const char *path, tf_diagnostics *diagnostics);

#endif
