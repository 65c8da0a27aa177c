/* Drawing at 1280 x 720 in software, in milliseconds. */
#include <stdio.h>

#include "app/shell/shell.h"
#include "speed.h"

enum {
    WIDTH = 1280,
    HEIGHT = 720,
    FRAMES = 60,
    FIRST_TICK = 900,
};

static SDL_Surface *screen;

static SDL_Renderer *open_screen(void)
{
    screen = SDL_CreateRGBSurfaceWithFormat(0, WIDTH, HEIGHT, 32, SDL_PIXELFORMAT_RGB888);
    return SDL_CreateSoftwareRenderer(screen);
}

/* Of the demo with every overlay, or of another level as it opens. */
void time_frame(const char *level)
{
    SDL_Renderer *renderer = open_screen();
    tf_sim *sim = start_shipped(*level ? level : "demo", 7, NULL);
    tf_history *history = tf_history_create(sim);
    tf_ui *ui = tf_ui_create(renderer);
    tf_app *app = tf_app_create(ui);
    tf_breakpoints none = {0};
    tf_session_attach(app, (tf_run){.sim = sim, .history = history}, &none);
    for (int layer = 0; !*level && layer < TF_TOGGLE_COUNT; layer++)
        app->layers.on[layer] = true;
    double spent = 0;
    for (int tick = 0; tick < FIRST_TICK + FRAMES; tick++) {
        tf_session_step_quietly(app);
        double began = milliseconds();
        if (tick >= FIRST_TICK - 1)
            tf_app_draw(app, tf_vec(WIDTH, HEIGHT), 1);
        SDL_RenderFlush(renderer);
        spent += tick >= FIRST_TICK ? milliseconds() - began : 0;
    }
    printf("%g\n", spent / FRAMES);
    tf_app_destroy(app);
    tf_ui_destroy(ui);
    tf_history_destroy(history);
    end_shipped(sim);
}

void time_blended_copy(const char *unused)
{
    (void)unused;
    SDL_Renderer *renderer = open_screen();
    SDL_Surface *veil =
        SDL_CreateRGBSurfaceWithFormat(0, WIDTH, HEIGHT, 32, SDL_PIXELFORMAT_ARGB8888);
    SDL_FillRect(veil, NULL, 0x80406080);
    SDL_Texture *texture = SDL_CreateTextureFromSurface(renderer, veil);
    SDL_SetTextureBlendMode(texture, SDL_BLENDMODE_BLEND);
    double began = milliseconds();
    for (int i = 0; i < FRAMES; i++) {
        SDL_RenderCopy(renderer, texture, NULL, NULL);
        SDL_RenderFlush(renderer);
    }
    printf("%g\n", (milliseconds() - began) / FRAMES);
}
