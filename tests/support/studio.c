#include "support/studio.h"

static tf_breakpoints no_breakpoints;

studio open_studio(trial *t, int width, int height)
{
    studio s = {.t = t};
    require(tf_offscreen_open(&s.offscreen, width, height), "%s", SDL_GetError());
    s.app = tf_app_create(s.offscreen.ui);
    s.history = tf_history_create(t->sim);
    tf_session_attach(s.app, (tf_run){.sim = t->sim, .history = s.history}, &no_breakpoints);
    return s;
}

void close_studio(studio *s)
{
    tf_app_destroy(s->app);
    tf_offscreen_close(&s->offscreen);
    tf_history_destroy(s->history);
    trial_end(s->t);
}

void run_watched(studio *s, int ticks)
{
    for (int i = 0; i < ticks; i++) {
        trial_step(s->t);
        tf_session_observe(s->app);
    }
}

void show_only(tf_app *app, int shown)
{
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++)
        app->layers.on[layer] = layer == shown;
}

tf_vec2 pixel_of(const studio *s, tf_vec2 point)
{
    return tf_scale(tf_to_screen(&s->app->camera, point),
                    s->app->ui->canvas.scale / s->offscreen.oversampling);
}
