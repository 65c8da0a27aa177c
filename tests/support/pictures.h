/* Looking at saved pictures. */
#ifndef TESTS_PICTURES_H
#define TESTS_PICTURES_H

#include <SDL.h>

#include "support/testing.h"

/** NULL if there is no such file. The caller frees it. */
SDL_Surface *load_picture(const char *path);

SDL_Color color_at(const SDL_Surface *picture, tf_vec2 point);

/** The sum of red, green and blue. */
int brightness_at(const SDL_Surface *picture, tf_vec2 point);

/** The middle of all that is plainly green, as the tests paint what they look for; else NaN. */
tf_vec2 middle_of_green(const SDL_Surface *picture);

int count_differing_pixels(const SDL_Surface *a, const SDL_Surface *b);

#endif
