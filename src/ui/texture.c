#include "ui/texture.h"

#include <SDL_image.h>

SDL_Texture *tf_texture_from(SDL_Renderer *renderer, SDL_Surface *pixels)
{
    SDL_Surface *kept =
        pixels ? SDL_ConvertSurfaceFormat(pixels, SDL_PIXELFORMAT_ARGB8888, 0) : NULL;
    SDL_FreeSurface(pixels);
    SDL_Texture *texture = kept ? SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888,
                                                    SDL_TEXTUREACCESS_STATIC, kept->w, kept->h)
                                : NULL;
    if (!texture) {
        SDL_FreeSurface(kept);
        return NULL;
    }
    SDL_SetTextureBlendMode(texture, SDL_BLENDMODE_BLEND);
    SDL_SetTextureUserData(texture, kept);
    tf_texture_refresh(texture, kept->clip_rect);
    return texture;
}

void tf_texture_destroy(SDL_Texture *texture)
{
    if (!texture)
        return;
    SDL_FreeSurface(tf_texture_pixels(texture));
    SDL_DestroyTexture(texture);
}

SDL_Surface *tf_texture_pixels(SDL_Texture *texture)
{
    return texture ? SDL_GetTextureUserData(texture) : NULL;
}

void tf_texture_refresh(SDL_Texture *texture, SDL_Rect part)
{
    const SDL_Surface *kept = tf_texture_pixels(texture);
    if (!SDL_IntersectRect(&part, &kept->clip_rect, &part))
        return;
    const char *row = (const char *)kept->pixels + (ptrdiff_t)part.y * kept->pitch;
    SDL_UpdateTexture(texture, &part, row + (size_t)part.x * sizeof(Uint32), kept->pitch);
}

SDL_Surface *tf_load_art(const unsigned char *svg)
{
    return IMG_LoadTyped_RW(SDL_RWFromConstMem(svg, (int)SDL_strlen((const char *)svg)), SDL_TRUE,
                            "SVG");
}
