/* The font atlas: glyphs from the system's fonts, kept in one texture. */
#ifndef TF_UI_FONTS_H
#define TF_UI_FONTS_H

#include "base/text.h"
#include "ui/canvas.h"

typedef enum tf_face {
    TF_SANS,
    TF_BOLD,
    TF_MONO,
    TF_FACE_COUNT
} tf_face;

/** In pixels. `offset` leads from the pen, on the baseline, to the top left of `source`. */
typedef struct tf_glyph {
    SDL_Rect source;
    SDL_Point offset;
    int advance;
} tf_glyph;

enum {
    TF_ATLAS_SIDE = 2048
};

typedef struct tf_fonts tf_fonts;

/** NULL, with SDL's error set, if there is no font at all. */
tf_fonts *tf_fonts_open(SDL_Renderer *renderer);
void tf_fonts_close(tf_fonts *fonts);

SDL_Texture *tf_fonts_atlas(const tf_fonts *fonts);

/** A character that the face lacks comes from another font, if any has it. */
tf_glyph tf_find_glyph(tf_canvas *canvas, tf_face face, int pixel_size, uint32_t character);

#endif
