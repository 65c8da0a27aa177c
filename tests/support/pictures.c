#include "support/pictures.h"

#include <SDL_image.h>

SDL_Surface *load_picture(const char *path)
{
    SDL_Surface *loaded = IMG_Load(path);
    SDL_Surface *picture =
        loaded ? SDL_ConvertSurfaceFormat(loaded, SDL_PIXELFORMAT_RGB24, 0) : NULL;
    SDL_FreeSurface(loaded);
    return picture;
}

SDL_Color color_at(const SDL_Surface *picture, tf_vec2 point)
{
    require(picture && point.x >= 0 && point.y >= 0 && point.x < picture->w && point.y < picture->h,
            "%g, %g is not in the picture", point.x, point.y);
    const Uint8 *pixel = (const Uint8 *)picture->pixels + (ptrdiff_t)point.y * picture->pitch +
                         3 * (ptrdiff_t)point.x;
    return (SDL_Color){pixel[0], pixel[1], pixel[2], SDL_ALPHA_OPAQUE};
}

int brightness_at(const SDL_Surface *picture, tf_vec2 point)
{
    SDL_Color color = color_at(picture, point);
    return color.r + color.g + color.b;
}

tf_vec2 middle_of_green(const SDL_Surface *picture)
{
    tf_vec2 sum = TF_ZERO;
    int count = 0;
    for (int y = 0; y < picture->h; y++) {
        for (int x = 0; x < picture->w; x++) {
            SDL_Color color = color_at(picture, tf_vec(x, y));
            if (color.g > 230 && color.r < 30 && color.b < 30) {
                sum = tf_add(sum, tf_vec(x + 0.5, y + 0.5));
                count++;
            }
        }
    }
    return count ? tf_scale(sum, 1.0 / count) : tf_vec(NAN, NAN);
}

int count_differing_pixels(const SDL_Surface *a, const SDL_Surface *b)
{
    int count = 0;
    for (int y = 0; y < a->h; y++)
        for (int x = 0; x < a->w; x++)
            count += brightness_at(a, tf_vec(x, y)) != brightness_at(b, tf_vec(x, y));
    return count;
}
