/* Textures that keep their pixels at hand, so that `raster.h` can read them too. */
#ifndef TF_UI_TEXTURE_H
#define TF_UI_TEXTURE_H

#include <SDL.h>

/** The pixels of an embedded picture; NULL on failure. */
SDL_Surface *tf_load_art(const unsigned char *svg);

/** Takes over `pixels`, which may be NULL. On failure, NULL, and `SDL_GetError` says why. */
SDL_Texture *tf_texture_from(SDL_Renderer *renderer, SDL_Surface *pixels);
void tf_texture_destroy(SDL_Texture *texture);

/** In `SDL_PIXELFORMAT_ARGB8888`. NULL for no texture. */
SDL_Surface *tf_texture_pixels(SDL_Texture *texture);
/** To be called after its pixels have been changed within `part`. */
void tf_texture_refresh(SDL_Texture *texture, SDL_Rect part);

#endif
