/* The game with no window: real events go in, and frames are drawn in memory. */
#include "game/input.h"
#include "support/trial.h"
#include "view/picture.h"

typedef struct player {
    trial *t;
    tf_easel easel;
    tf_game game;
    tf_view *view;
} player;

static void draw(player *p)
{
    tf_view_draw(p->view, tf_vec(100, 62), 1);
}

static player *sit_down(void)
{
    player *p = TF_NEW(player, 1);
    p->t = trial_start(
        SQUARE "planets: [{name: 'old: #1', at: [500, 200], radius: 60}]\nagents:\n"
               "- {name: lead, at: [300, 500], radius: 16, player: true}\n"
               "- {name: wing, count: 3, leader: lead, radius: 12}\n"
               "- {name: blue, at: [650, 60]}\n- {name: moth, at: [900, 900], goal: wander}");
    require(tf_easel_open(&p->easel, 50, 31), "%s", SDL_GetError());
    p->view = p->easel.view;
    p->game = (tf_game){.sim = p->t->sim, .view = p->view, .steered_tick = TF_NONE};
    tf_view_attach(p->view, p->t->sim);
    draw(p);
    return p;
}

static void get_up(player *p)
{
    p->t->sim = p->game.sim;
    tf_easel_close(&p->easel);
    trial_end(p->t);
    free(p);
}

static void send_key(player *p, SDL_Scancode scancode, SDL_Keycode code, bool down)
{
    SDL_Event event = {.key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP,
                               .state = down,
                               .keysym = {scancode, code, 0, 0}}};
    tf_handle_event(&p->game, &event, 1);
}

static void press(player *p, SDL_Keycode code)
{
    send_key(p, SDL_SCANCODE_UNKNOWN, code, true);
}

static void send_button(player *p, Uint32 type, int button, tf_vec2 at)
{
    SDL_Event event = {
        .button = {.type = type, .button = button, .x = (int)lround(at.x), .y = (int)lround(at.y)}};
    tf_handle_event(&p->game, &event, 1);
}

static void drag(player *p, int button, tf_vec2 from, tf_vec2 to)
{
    send_button(p, SDL_MOUSEBUTTONDOWN, button, tf_to_screen(&p->view->camera, from));
    send_button(p, SDL_MOUSEBUTTONUP, button, tf_to_screen(&p->view->camera, to));
}

static void click(player *p, int button, tf_vec2 at)
{
    drag(p, button, at, at);
}

static void click_button(player *p, tf_action action)
{
    draw(p);
    for (int i = 0; i < p->view->hotspots.count; i++) {
        tf_hotspot spot = p->view->hotspots.items[i];
        if (spot.action.verb == action.verb && spot.action.argument == action.argument) {
            click(p, SDL_BUTTON_LEFT, tf_to_world(&p->view->camera, tf_rect_centre(spot.rect)));
            return;
        }
    }
    fail_at(__FILE__, __LINE__, "no button shows action %d", action.verb);
}

static void play_frames(player *p, int frames, double seconds_each)
{
    for (int i = 0; i < frames; i++) {
        tf_game_advance(&p->game, seconds_each);
        tf_handle_held_keys(&p->game, seconds_each);
    }
}

static uint64_t hash_at_tick_600(double frames_a_second)
{
    player *p = sit_down();
    click(p, SDL_BUTTON_LEFT, tf_vec(700, 100));
    play_frames(p, (int)frames_a_second, 1 / frames_a_second);
    assert_near(tf_sim_tick(p->game.sim), 60, 1);
    play_frames(p, 1, 5);
    assert_between(tf_sim_tick(p->game.sim), 60, 66);
    while (tf_sim_tick(p->game.sim) < 598) {
        int before = tf_sim_tick(p->game.sim);
        play_frames(p, 1, 1 / frames_a_second);
        assert_at_most(tf_sim_tick(p->game.sim) - before, ceil(60 / frames_a_second) + 1);
        if (before % 100 == 0)
            draw(p);
    }
    while (tf_sim_tick(p->game.sim) < 600)
        press(p, SDLK_PERIOD);
    uint64_t hash = tf_sim_hash(p->game.sim);
    get_up(p);
    return hash;
}

TEST(the_frame_rate_and_a_stall_change_nothing)
{
    assert_int_equal(hash_at_tick_600(30), hash_at_tick_600(144));
}

TEST(pause_step_speed_and_restart)
{
    player *p = sit_down();
    uint64_t at_start = tf_sim_hash(p->game.sim);
    press(p, SDLK_SPACE);
    play_frames(p, 10, 0.05);
    press(p, SDLK_PERIOD);
    assert_int_equal(tf_sim_tick(p->game.sim), 1);
    press(p, SDLK_SPACE);
    press(p, SDLK_RIGHTBRACKET);
    play_frames(p, 10, 0.05);
    assert_near(tf_sim_tick(p->game.sim), 61, 1);
    press(p, SDLK_F5);
    assert_int_equal(tf_sim_hash(p->game.sim), at_start);
    get_up(p);
}

TEST(keys_steer_the_leader_and_even_a_tap_within_one_frame_moves_it)
{
    player *p = sit_down();
    send_key(p, SDL_SCANCODE_S, SDLK_s, true);
    send_key(p, SDL_SCANCODE_S, SDLK_s, false);
    play_frames(p, 100, 0.004);
    assert_at_least(position_of(p->t, "lead").y, 500.1);
    assert_near(speed_of(p->t, "lead"), 0, 0);
    send_key(p, SDL_SCANCODE_RIGHT, SDLK_RIGHT, true);
    play_frames(p, 20, 0.05);
    assert_at_most(tf_distance(p->t->world->agents.velocity[0], tf_vec(120, 0)), 1e-6);
    get_up(p);
}

TEST(selected_followers_take_each_of_the_three_goals_and_come_back)
{
    player *p = sit_down();
    const tf_vec2 targets[] = {{800, 800}, {650, 60}, {500, 200}};
    static const char *const names[] = {"wing-1", "wing-2", "wing-3"};
    for (int i = 0; i < 3; i++) {
        click(p, SDL_BUTTON_LEFT, position_of(p->t, names[i]));
        click(p, SDL_BUTTON_RIGHT, targets[i]);
    }
    play_frames(p, 2, 0.02);
    assert_string_equal(branch_of(p->t, "wing-1"), "seek go_to");
    assert_string_equal(branch_of(p->t, "wing-2"), "wander_till_los until wander");
    assert_string_equal(branch_of(p->t, "wing-3"), "destroy_terrain go_to");
    play_frames(p, 10, 0.05);
    press(p, SDLK_ESCAPE);
    press(p, SDLK_r);
    play_frames(p, 2, 0.02);
    assert_string_equal(branch_of(p->t, "wing-1"), "return");
    assert_string_equal(branch_of(p->t, "wing-3"), "return");
    assert_string_equal(branch_of(p->t, "moth"), "wander");
    get_up(p);
}

TEST(a_box_selects_many_and_a_button_waits_for_its_target)
{
    player *p = sit_down();
    drag(p, SDL_BUTTON_LEFT, tf_vec(100, 300), tf_vec(990, 990));
    click_button(p, (tf_action){TF_DO_ERRAND, TF_ERRAND_DIG});
    click(p, SDL_BUTTON_LEFT, tf_vec(500, 200));
    play_frames(p, 2, 0.02);
    assert_string_equal(branch_of(p->t, "wing-1"), "destroy_terrain go_to");
    assert_string_equal(branch_of(p->t, "wing-3"), "destroy_terrain go_to");
    assert_string_equal(branch_of(p->t, "lead"), "");
    assert_string_equal(branch_of(p->t, "moth"), "wander");
    get_up(p);
}

TEST(with_nobody_selected_each_order_takes_another_idle_follower_even_while_paused)
{
    player *p = sit_down();
    press(p, SDLK_SPACE);
    for (int i = 0; i < 3; i++)
        click(p, SDL_BUTTON_RIGHT, tf_vec(800, 800));
    press(p, SDLK_PERIOD);
    assert_string_equal(branch_of(p->t, "wing-1"), "seek go_to");
    assert_string_equal(branch_of(p->t, "wing-2"), "seek go_to");
    assert_string_equal(branch_of(p->t, "wing-3"), "seek go_to");
    press(p, SDLK_1);
    assert_contains(p->view->notice.items, "No follower is idle");
    get_up(p);
}

TEST(a_right_drag_pans_and_orders_nothing)
{
    player *p = sit_down();
    drag(p, SDL_BUTTON_RIGHT, tf_vec(600, 600), tf_vec(700, 600));
    assert_near(p->view->camera.centre.x, 400, 3);
    assert_int_equal(p->game.sim->orders.count, 0);
    press(p, SDLK_0);
    draw(p);
    assert_near(p->view->camera.centre.x, 500, 0);
    get_up(p);
}

TEST(every_layer_has_a_key_that_toggles_it)
{
    player *p = sit_down();
    for (int layer = 0; layer < TF_LAYER_COUNT; layer++) {
        bool was_shown = tf_view_shows(p->view, layer);
        press(p, tf_lower(*tf_key_label((tf_action){TF_DO_LAYER, layer})));
        assert_int_not_equal(tf_view_shows(p->view, layer), was_shown);
    }
    get_up(p);
}

RUN_TESTS(T(the_frame_rate_and_a_stall_change_nothing), T(pause_step_speed_and_restart),
          T(keys_steer_the_leader_and_even_a_tap_within_one_frame_moves_it),
          T(selected_followers_take_each_of_the_three_goals_and_come_back),
          T(a_box_selects_many_and_a_button_waits_for_its_target),
          T(with_nobody_selected_each_order_takes_another_idle_follower_even_while_paused),
          T(a_right_drag_pans_and_orders_nothing), T(every_layer_has_a_key_that_toggles_it))
