/* Frames as PNG files. */
#ifndef TF_APP_PICTURE_H
#define TF_APP_PICTURE_H

#include "app/view.h"

/** A view that draws into memory, and so needs no display. */
typedef struct tf_easel {
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    tf_view *view;
    int oversampling;
    void (*draw)(tf_view *view, tf_vec2 pixels, double density); /* at first, the frame */
} tf_easel;

/** False, with SDL's error set, on failure. Close it either way. */
bool tf_easel_open(tf_easel *easel, int width, int height);
void tf_easel_close(tf_easel *easel);

/** Puts the pointer at a pixel of the picture. */
void tf_easel_point_at(tf_easel *easel, tf_vec2 pixel);

/** Draws a frame. The caller frees it; NULL, with SDL's error set, on failure. */
SDL_Surface *tf_easel_paint(tf_easel *easel);

/** What a window's renderer has drawn and not yet presented. The caller frees it. */
SDL_Surface *tf_read_frame(SDL_Renderer *renderer);

/** `picture` may be NULL after a failure, which is then reported. */
bool tf_save_png(SDL_Surface *picture, const char *path, tf_diagnostics *diagnostics);

#endif
