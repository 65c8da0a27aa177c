/* The events that SDL documents beside keys and clicks. */
#include "app/menus/commands.h"
#include "app/play/play.h"
#include "support/user.h"

#define LEVEL(name)                                                                                \
    "name: " name "\nworld: {size: [1000, 600]}\nplanets: [{at: [800, 300], radius: 50}]\n"        \
    "agents:\n- {name: me, at: [150, 300], radius: 15, player: true}\n"                            \
    "- {name: wing, leader: me}\n"

static user *open_level(void)
{
    write_file("level.yaml", LEVEL("First"));
    write_file("other é.yaml", LEVEL("Other"));
    return user_open("level.yaml");
}

static void tell_window(user *u, Uint8 event)
{
    user_send(u, (SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = event}});
}

static void drop(user *u, const char *path)
{
    user_send(u, (SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}});
} /* NOLINT(clang-analyzer-unix.Malloc): whoever handles the event frees its file */

static void tilt(user *u, Uint8 axis, int value)
{
    user_send(
        u, (SDL_Event){
               .caxis = {.type = SDL_CONTROLLERAXISMOTION, .axis = axis, .value = (Sint16)value}});
}

static void edit(user *u)
{
    user_key(u, SDLK_F2);
    user_key(u, SDLK_q);
    user_key(u, SDLK_RIGHT);
    assert_true(tf_draft_is_unsaved(&u->app->file.draft));
}

TEST(a_minimised_game_stops_and_waits_to_be_unpaused_but_the_title_goes_on_by_itself)
{
    for (int in_lobby = 0; in_lobby < 2; in_lobby++) {
        user *u = open_level();
        u->app->mode.is_attract_mode = in_lobby;
        tf_show_screen(u->app, in_lobby ? TF_TITLE_SCREEN : TF_NO_SCREEN);
        tell_window(u, SDL_WINDOWEVENT_MINIMIZED);
        user_wait(u, 10);
        assert_int_equal(u->app->session.world->clock.tick, 0);
        tell_window(u, SDL_WINDOWEVENT_RESTORED);
        user_wait(u, 1);
        assert_near(u->app->session.world->clock.tick, in_lobby ? 60 : 0, 1);
        assert_int_equal(strstr(tf_text_string(&u->app->feedback.notice), "Space goes on") == NULL,
                         in_lobby);
        user_close(u);
    }
}

TEST(losing_the_focus_lets_go_of_keys_sticks_and_drags)
{
    user *u = open_level();
    user_key(u, SDLK_RIGHT);
    tilt(u, SDL_CONTROLLER_AXIS_LEFTY, 30000);
    user_mouse(u, SDL_MOUSEBUTTONDOWN, tf_vec(400, 200));
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(600, 400));
    user_wait(u, 1);
    assert_at_least(u->app->session.world->agents.velocity[0].x, 50);
    tell_window(u, SDL_WINDOWEVENT_FOCUS_LOST);
    user_wait(u, 2);
    assert_near(tf_length(u->app->session.world->agents.velocity[0]), 0, 0);
    assert_near(u->app->input.selection_box.width, 0, 0);

    user_key(u, SDLK_F2);
    user_mouse(u, SDL_MOUSEBUTTONDOWN, tf_vec(800, 300));
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(600, 300));
    assert_near(u->app->session.world->terrain.shapes.items[0].centre.x, 600, 10);
    tell_window(u, SDL_WINDOWEVENT_FOCUS_LOST);
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(500, 300));
    assert_near(u->app->session.world->terrain.shapes.items[0].centre.x, 800, 0);
    user_close(u);
}

TEST(an_order_given_with_the_mouse_outside_the_window_waits_for_a_click)
{
    user *u = open_level();
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(600, 300));
    tell_window(u, SDL_WINDOWEVENT_LEAVE);
    user_key(u, SDLK_1);
    assert_int_equal(u->app->input.armed_task, TF_TASK_SEEK);
    user_close(u);
}

TEST(a_stick_at_rest_does_nothing_and_unplugging_a_pad_in_use_pauses)
{
    user *u = open_level();
    const SDL_Event unplugged = {.cdevice = {.type = SDL_CONTROLLERDEVICEREMOVED}};
    for (int axis = 0; axis < SDL_CONTROLLER_AXIS_MAX; axis++)
        tilt(u, (Uint8)axis, axis % 2 ? 8000 : -8000);
    user_wait(u, 0.5);
    assert_false(u->app->input.shows_reticle || u->app->input.uses_gamepad);
    user_send(u, unplugged);
    assert_false(u->app->session.paused);
    tilt(u, SDL_CONTROLLER_AXIS_RIGHTX, 12000);
    assert_true(u->app->input.shows_reticle && u->app->input.uses_gamepad);
    user_send(u, unplugged);
    assert_true(u->app->session.paused);
    assert_false(u->app->input.uses_gamepad);
    user_close(u);
}

TEST(one_trigger_still_queues_while_the_other_trembles)
{
    user *u = open_level();
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(600, 300));
    user_key(u, SDLK_4);
    tilt(u, SDL_CONTROLLER_AXIS_TRIGGERLEFT, 32000);
    tilt(u, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, 300);
    user_key(u, SDLK_4);
    assert_contains(u->app->feedback.notice.items, "Queued 1");
    user_close(u);
}

TEST(pushing_the_wheel_away_zooms_in_even_if_the_desktop_flips_it)
{
    for (int is_flipped = 0; is_flipped < 2; is_flipped++) {
        user *u = open_level();
        user_mouse(u, SDL_MOUSEMOTION, tf_vec(600, 300));
        double zoom = u->app->camera.zoom;
        user_send(u, (SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL,
                                           .y = is_flipped ? -1 : 1,
                                           .direction = is_flipped ? SDL_MOUSEWHEEL_FLIPPED
                                                                   : SDL_MOUSEWHEEL_NORMAL}});
        assert_at_least(u->app->camera.zoom, 1.1 * zoom);
        user_close(u);
    }
}

TEST(a_dropped_level_opens_from_a_game_a_menu_or_the_editor)
{
    static const SDL_Keycode first[] = {SDLK_h, SDLK_ESCAPE, SDLK_F2};
    for (int i = 0; i < TF_COUNT_OF(first); i++) {
        user *u = open_level();
        user_key(u, first[i]);
        drop(u, "other é.yaml");
        user_wait(u, 0.5);
        assert_string_equal(u->app->session.world->level->name, "Other");
        assert_at_least(u->app->session.world->clock.tick, 29);
        assert_false(u->app->mode.help_open);
        user_close(u);
    }
}

TEST(a_drop_asks_about_unsaved_work_first)
{
    static const SDL_Keycode answers[] = {SDLK_RETURN, SDLK_d, SDLK_ESCAPE};
    for (int i = 0; i < TF_COUNT_OF(answers); i++) {
        user *u = open_level();
        edit(u);
        drop(u, "other é.yaml");
        assert_non_null(u->app->mode.dialog);
        drop(u, "level.yaml");
        user_key(u, answers[i]);
        bool is_cancelled = answers[i] == SDLK_ESCAPE;
        assert_string_equal(u->app->session.world->level->name, is_cancelled ? "First" : "Other");
        assert_int_equal(u->app->mode.is_editing, is_cancelled);
        assert_int_equal(tf_draft_is_unsaved(&u->app->file.draft), is_cancelled);
        assert_int_equal(strcmp(read_file("level.yaml"), LEVEL("First")) != 0,
                         answers[i] == SDLK_RETURN);
        user_key(u, TF_CTRL + SDLK_z); /* which leaves no copy of unsaved work for the next test */
        user_close(u);
    }
}

TEST(dropping_what_is_no_level_says_why_and_costs_nothing)
{
    static const char *const cases[][2] = {{"broken.yaml", "broken.yaml, line 2: "},
                                           {".", "is not a level file"},
                                           {"gone.yaml", "gone.yaml is not a level file"}};
    write_file("broken.yaml", "name: x\nworld: {size: [0]}\n");
    user *u = open_level();
    edit(u);
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        drop(u, cases[i][0]);
        assert_contains(u->app->feedback.notice.items, cases[i][1]);
        assert_true(!u->app->mode.dialog && u->app->mode.is_editing);
        assert_true(tf_draft_is_unsaved(&u->app->file.draft));
    }
    user_close(u);
}

RUN_TESTS(T(a_minimised_game_stops_and_waits_to_be_unpaused_but_the_title_goes_on_by_itself),
          T(losing_the_focus_lets_go_of_keys_sticks_and_drags),
          T(an_order_given_with_the_mouse_outside_the_window_waits_for_a_click),
          T(a_stick_at_rest_does_nothing_and_unplugging_a_pad_in_use_pauses),
          T(one_trigger_still_queues_while_the_other_trembles),
          T(pushing_the_wheel_away_zooms_in_even_if_the_desktop_flips_it),
          T(a_dropped_level_opens_from_a_game_a_menu_or_the_editor),
          T(a_drop_asks_about_unsaved_work_first),
          T(dropping_what_is_no_level_says_why_and_costs_nothing))
