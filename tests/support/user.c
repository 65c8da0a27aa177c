#include "support/user.h"

#include <unistd.h>

#include "app/shell/shell.h"
#include "support/widgets.h"

static void finish_frame(user *u)
{
    tf_app_settle(u->app, 0.02);
    tf_app_draw(u->app, tf_vec(110, 70), 1);
}

user *user_open_beside(const char *path, const char *shipped)
{
    user *u = TF_NEW(user, 1);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run = tf_run_begin(path, read_file(path), NULL, diagnostics);
    require(run.sim && tf_offscreen_open(&u->offscreen, 55, 35), "%s",
            tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);

    u->app = tf_app_create(u->offscreen.ui);
    tf_session_attach(u->app, run, &u->breakpoints);
    tf_app_begin(u->app, shipped);
    finish_frame(u);
    return u;
}

user *user_open(const char *path)
{
    return user_open_beside(path, SOURCE_ROOT "/levels");
}

void user_close(user *u)
{
    tf_run_end(&u->app->session.played);
    tf_app_destroy(u->app);
    tf_offscreen_close(&u->offscreen);
    TF_RELEASE(u->breakpoints);
    free(u);
}

void user_wait(user *u, double seconds)
{
    for (long frames = lround(seconds / 0.02); frames > 0 || u->app->session.reload.run.sim;
         frames--) {
        u->clock += 0.02;
        tf_app_advance(u->app, 0.02);
        tf_app_watch(u->app, u->clock);
        tf_app_settle(u->app, 0.02);
    }
    finish_frame(u);
}

void user_send(user *u, SDL_Event event)
{
    if (u->send) {
        u->send(u, event);
        return;
    }
    tf_app_handle_event(u->app, &event, 1);
    finish_frame(u);
}

void user_key(user *u, SDL_Keycode key)
{
    bool has_ctrl = key >= TF_CTRL && key < SDLK_SCANCODE_MASK;
    user_send(u, (SDL_Event){.key = {.type = SDL_KEYDOWN,
                                     .state = SDL_PRESSED,
                                     .keysym = {.sym = has_ctrl ? key - TF_CTRL : key,
                                                .mod = has_ctrl ? KMOD_LCTRL : 0}}});
}

void user_type(user *u, const char *text)
{
    SDL_Event event = {.type = SDL_TEXTINPUT};
    SDL_strlcpy(event.text.text, text, sizeof event.text.text);
    user_send(u, event);
}

void user_mouse(user *u, Uint32 type, tf_vec2 at)
{
    at = tf_to_screen(&u->app->camera, at);
    SDL_Point point = {(int)lround(at.x), (int)lround(at.y)};
    if (type == SDL_MOUSEMOTION)
        user_send(u, (SDL_Event){.motion = {.type = type, .x = point.x, .y = point.y}});
    else
        user_send(u, (SDL_Event){
                         .button = {
                             .type = type, .button = SDL_BUTTON_LEFT, .x = point.x, .y = point.y}});
}

void user_drag(user *u, tf_vec2 from, tf_vec2 to)
{
    user_mouse(u, SDL_MOUSEBUTTONDOWN, from);
    user_mouse(u, SDL_MOUSEBUTTONUP, to);
}

void user_click(user *u, tf_vec2 at)
{
    user_drag(u, at, at);
}

void user_press(user *u, tf_widget_id id)
{
    tf_rect rect = require_widget(u->app->ui, id).rect;
    user_click(u, tf_to_world(&u->app->camera, tf_rect_centre(rect)));
}
