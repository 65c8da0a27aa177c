#include "ui/offscreen.h"

#include <SDL_image.h>

#include "platform/platform.h"

/* A picture is drawn large and scaled down, which smooths its textures and its text. */
static int oversampling_for(int width, int height)
{
    const double most_megapixels = 20;
    return (double)width * height / 1e6 > most_megapixels ? 1 : 2;
}

static SDL_Surface *blank_picture(int width, int height)
{
    return SDL_CreateRGBSurfaceWithFormat(0, width, height, 24, SDL_PIXELFORMAT_RGB24);
}

bool tf_offscreen_open(tf_offscreen *offscreen, int width, int height)
{
    int times = oversampling_for(width, height);
    *offscreen = (tf_offscreen){.oversampling = times};
    offscreen->surface = SDL_CreateRGBSurfaceWithFormat(0, width * times, height * times, 32,
                                                        SDL_PIXELFORMAT_RGB888);
    offscreen->renderer =
        offscreen->surface ? SDL_CreateSoftwareRenderer(offscreen->surface) : NULL;
    offscreen->ui = offscreen->renderer ? tf_ui_create(offscreen->renderer) : NULL;
    return offscreen->ui != NULL;
}

void tf_offscreen_close(tf_offscreen *offscreen)
{
    tf_ui_destroy(offscreen->ui);
    if (offscreen->renderer)
        SDL_DestroyRenderer(offscreen->renderer);
    SDL_FreeSurface(offscreen->surface);
}

static void average_block(const SDL_Surface *large, int x, int y, int side, Uint8 rgb[3])
{
    unsigned sums[3] = {0};
    for (int row = y * side; row < (y + 1) * side; row++) {
        const void *line = (const char *)large->pixels + (ptrdiff_t)row * large->pitch;
        for (int column = x * side; column < (x + 1) * side; column++)
            for (unsigned channel = 0; channel < 3; channel++)
                sums[channel] += ((const Uint32 *)line)[column] >> (16 - 8 * channel) & 0xffU;
    }
    unsigned samples = (unsigned)(side * side);
    for (int channel = 0; channel < 3; channel++)
        rgb[channel] = (Uint8)((sums[channel] + samples / 2) / samples);
}

/* Panels settle their scrolling in one frame and show it in the next, so one goes unseen. */
static void lay_out(tf_offscreen *offscreen, tf_frame_drawer *draw, tf_app *app)
{
    offscreen->ui->canvas.is_layout_only = true;
    draw(app, tf_vec(offscreen->surface->w, offscreen->surface->h), offscreen->oversampling);
    offscreen->ui->canvas.is_layout_only = false;
}

void tf_offscreen_point_at(tf_offscreen *offscreen, tf_frame_drawer *draw, tf_app *app,
                           tf_vec2 pixel)
{
    lay_out(offscreen, draw, app);
    offscreen->ui->pointer = tf_scale(pixel, offscreen->oversampling / offscreen->ui->canvas.scale);
}

SDL_Surface *tf_offscreen_paint(tf_offscreen *offscreen, tf_frame_drawer *draw, tf_app *app)
{
    const SDL_Surface *large = offscreen->surface;
    int times = offscreen->oversampling;
    lay_out(offscreen, draw, app);
    draw(app, tf_vec(large->w, large->h), times);
    SDL_RenderFlush(offscreen->renderer);
    SDL_Surface *picture = blank_picture(large->w / times, large->h / times);
    for (int y = 0; picture && y < picture->h; y++) {
        Uint8 *pixel = (Uint8 *)picture->pixels + (ptrdiff_t)y * picture->pitch;
        for (int x = 0; x < picture->w; x++, pixel += 3)
            average_block(large, x, y, times, pixel);
    }
    return picture;
}

SDL_Surface *tf_read_frame(SDL_Renderer *renderer)
{
    int width = 0;
    int height = 0;
    SDL_GetRendererOutputSize(renderer, &width, &height);
    SDL_Surface *picture = blank_picture(width, height);
    if (picture && SDL_RenderReadPixels(renderer, NULL, picture->format->format, picture->pixels,
                                        picture->pitch) != 0) {
        SDL_FreeSurface(picture);
        return NULL;
    }
    return picture;
}

static size_t SDLCALL collect(SDL_RWops *stream, const void *bytes, size_t size, size_t count)
{
    tf_text_add_bytes(stream->hidden.unknown.data1, bytes, (int)(size * count));
    return count;
}

/* Encoded in memory first: SDL_image does not notice a full disk. */
bool tf_save_png(SDL_Surface *picture, const char *path, tf_diagnostics *diagnostics)
{
    tf_text encoded = {0};
    SDL_RWops stream = {.write = collect, .hidden.unknown.data1 = &encoded};
    bool ok = picture && IMG_SavePNG_RW(picture, &stream, 0) == 0;
    if (ok)
        ok = tf_save_file(path, &encoded, diagnostics);
    else
        tf_error(diagnostics, tf_source_start(&(tf_source){.name = path}),
                 "cannot make this picture: %s", SDL_GetError());
    TF_RELEASE(encoded);
    return ok;
}
