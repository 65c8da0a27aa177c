#include "support/player.h"

#include "app/play/input.h"
#include "app/shell/input.h"
#include "app/shell/shell.h"
#include "support/widgets.h"

void draw(player *p)
{
    tf_app_draw(p->app, tf_vec(100, 62), 1);
}

player *sit_down(trial *t)
{
    player *p = TF_NEW(player, 1);
    p->t = t;
    require(tf_offscreen_open(&p->offscreen, 50, 31), "%s", SDL_GetError());
    p->app = tf_app_create(p->offscreen.ui);
    tf_session_attach(p->app, (tf_run){.sim = t->sim, .history = tf_history_create(t->sim)},
                      &p->breakpoints);
    tf_session_start(p->app);
    draw(p);
    return p;
}

void get_up(player *p)
{
    tf_history_destroy(p->app->session.played.history);
    TF_RELEASE(p->breakpoints);
    tf_app_destroy(p->app);
    tf_offscreen_close(&p->offscreen);
    trial_end(p->t);
    free(p);
}

void send_key(player *p, SDL_Scancode scancode, SDL_Keycode code, bool down)
{
    SDL_Event event = {.key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP,
                               .state = down,
                               .keysym = {scancode, code, 0, 0}}};
    tf_app_handle_event(p->app, &event, 1);
}

void press(player *p, SDL_Keycode code)
{
    send_key(p, SDL_SCANCODE_UNKNOWN, code, true);
}

void send_button(player *p, Uint32 type, int button, tf_vec2 at)
{
    SDL_Event event = {
        .button = {.type = type, .button = button, .x = (int)lround(at.x), .y = (int)lround(at.y)}};
    tf_app_handle_event(p->app, &event, 1);
}

void drag(player *p, int button, tf_vec2 from, tf_vec2 to)
{
    send_button(p, SDL_MOUSEBUTTONDOWN, button, tf_to_screen(&p->app->camera, from));
    send_button(p, SDL_MOUSEBUTTONUP, button, tf_to_screen(&p->app->camera, to));
}

void click(player *p, int button, tf_vec2 at)
{
    drag(p, button, at, at);
}

tf_hit_area find_hit_area(player *p, tf_widget_id id)
{
    draw(p);
    return require_widget(p->app->ui, id);
}

void click_button(player *p, tf_widget_id id)
{
    tf_vec2 centre = tf_rect_centre(find_hit_area(p, id).rect);
    click(p, SDL_BUTTON_LEFT, tf_to_world(&p->app->camera, centre));
}

void play_frames(player *p, int frames, double seconds_each)
{
    for (int i = 0; i < frames; i++) {
        tf_app_advance(p->app, seconds_each);
        tf_drag_slider(p->app);
        tf_handle_held_keys(p->app, seconds_each);
    }
}
