#include "support/player.h"

void draw(player *p)
{
    tf_view_draw(p->view, tf_vec(100, 62), 1);
}

player *sit_down(trial *t)
{
    player *p = TF_NEW(player, 1);
    p->t = t;
    require(tf_easel_open(&p->easel, 50, 31), "%s", SDL_GetError());
    p->view = p->easel.view;
    tf_view_attach(p->view, tf_history_create(t->sim), &p->breakpoints);
    p->game = tf_game_begin(p->view, &p->breakpoints);
    draw(p);
    return p;
}

void get_up(player *p)
{
    tf_history_destroy(p->game.history);
    TF_RELEASE(p->breakpoints);
    tf_easel_close(&p->easel);
    trial_end(p->t);
    free(p);
}

void send_key(player *p, SDL_Scancode scancode, SDL_Keycode code, bool down)
{
    SDL_Event event = {.key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP,
                               .state = down,
                               .keysym = {scancode, code, 0, 0}}};
    tf_handle_event(&p->game, &event, 1);
}

void press(player *p, SDL_Keycode code)
{
    send_key(p, SDL_SCANCODE_UNKNOWN, code, true);
}

void send_button(player *p, Uint32 type, int button, tf_vec2 at)
{
    SDL_Event event = {
        .button = {.type = type, .button = button, .x = (int)lround(at.x), .y = (int)lround(at.y)}};
    tf_handle_event(&p->game, &event, 1);
}

void drag(player *p, int button, tf_vec2 from, tf_vec2 to)
{
    send_button(p, SDL_MOUSEBUTTONDOWN, button, tf_to_screen(&p->view->camera, from));
    send_button(p, SDL_MOUSEBUTTONUP, button, tf_to_screen(&p->view->camera, to));
}

void click(player *p, int button, tf_vec2 at)
{
    drag(p, button, at, at);
}

tf_hotspot find_hotspot(player *p, tf_action action, int agent)
{
    draw(p);
    for (int i = 0; i < p->view->hotspots.count; i++) {
        tf_hotspot spot = p->view->hotspots.items[i];
        if (spot.action.verb == action.verb && spot.action.argument == action.argument &&
            spot.agent == agent)
            return spot;
    }
    fail_at(__FILE__, __LINE__, "nothing on screen does action %d with %d", action.verb,
            action.argument);
}

void click_button(player *p, tf_action action)
{
    tf_vec2 centre = tf_rect_centre(find_hotspot(p, action, TF_NONE).rect);
    click(p, SDL_BUTTON_LEFT, tf_to_world(&p->view->camera, centre));
}

void play_frames(player *p, int frames, double seconds_each)
{
    for (int i = 0; i < frames; i++) {
        tf_game_advance(&p->game, seconds_each);
        tf_handle_held_keys(&p->game, seconds_each);
    }
}
