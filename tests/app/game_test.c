#include "app/play/orders.h"
#include "app/play/play.h"
#include "support/player.h"
#include "ui/key_labels.h"

static trial *small_fleet(void)
{
    return trial_start(
        SQUARE "planets: [{name: 'old: #1', at: [500, 200], radius: 60}]\nagents:\n"
               "- {name: lead, at: [300, 500], radius: 16, player: true}\n"
               "- {name: wing, count: 3, leader: lead, radius: 12}\n"
               "- {name: blue, at: [650, 60]}\n- {name: moth, at: [900, 900], goal: wander}");
}

static uint64_t hash_at_tick_600(double frames_a_second)
{
    player *p = sit_down(small_fleet());
    click(p, SDL_BUTTON_LEFT, tf_vec(700, 100));
    play_frames(p, (int)frames_a_second, 1 / frames_a_second);
    assert_near(tf_sim_tick(p->app->session.played.sim), 60, 1);
    play_frames(p, 1, 5);
    assert_between(tf_sim_tick(p->app->session.played.sim), 60, 66);
    while (tf_sim_tick(p->app->session.played.sim) < 598) {
        int before = tf_sim_tick(p->app->session.played.sim);
        play_frames(p, 1, 1 / frames_a_second);
        assert_at_most(tf_sim_tick(p->app->session.played.sim) - before,
                       ceil(60 / frames_a_second) + 1);
        if (before % 100 == 0)
            draw(p);
    }
    while (tf_sim_tick(p->app->session.played.sim) < 600)
        press(p, SDLK_PERIOD);
    uint64_t hash = tf_sim_hash(p->app->session.played.sim);
    get_up(p);
    return hash;
}

TEST(the_frame_rate_and_a_stall_change_nothing)
{
    assert_int_equal(hash_at_tick_600(30), hash_at_tick_600(144));
}

TEST(pause_step_speed_and_restart)
{
    player *p = sit_down(small_fleet());
    uint64_t at_start = tf_sim_hash(p->app->session.played.sim);
    press(p, SDLK_SPACE);
    play_frames(p, 10, 0.05);
    press(p, SDLK_PERIOD);
    assert_int_equal(tf_sim_tick(p->app->session.played.sim), 1);
    press(p, SDLK_SPACE);
    press(p, SDLK_RIGHTBRACKET);
    play_frames(p, 10, 0.05);
    assert_near(tf_sim_tick(p->app->session.played.sim), 61, 1);
    press(p, SDLK_F5);
    assert_int_equal(tf_sim_hash(p->app->session.played.sim), at_start);
    get_up(p);
}

TEST(keys_steer_the_leader_and_even_a_tap_within_one_frame_moves_it)
{
    player *p = sit_down(small_fleet());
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
    player *p = sit_down(small_fleet());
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
    player *p = sit_down(small_fleet());
    drag(p, SDL_BUTTON_LEFT, tf_vec(100, 300), tf_vec(990, 990));
    click_button(p, TF_ID("dig"));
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
    player *p = sit_down(small_fleet());
    press(p, SDLK_SPACE);
    for (int i = 0; i < 3; i++)
        click(p, SDL_BUTTON_RIGHT, tf_vec(800, 800));
    press(p, SDLK_PERIOD);
    assert_string_equal(branch_of(p->t, "wing-1"), "seek go_to");
    assert_string_equal(branch_of(p->t, "wing-2"), "seek go_to");
    assert_string_equal(branch_of(p->t, "wing-3"), "seek go_to");
    press(p, SDLK_1);
    assert_contains(p->app->feedback.notice.items, "No follower is idle");
    get_up(p);
}

TEST(a_right_drag_pans_and_orders_nothing)
{
    player *p = sit_down(small_fleet());
    drag(p, SDL_BUTTON_RIGHT, tf_vec(600, 600), tf_vec(700, 600));
    assert_near(p->app->camera.centre.x, 400, 3);
    assert_int_equal(p->app->session.played.sim->orders.count, 0);
    press(p, SDLK_0);
    draw(p);
    assert_near(p->app->camera.centre.x, 500, 0);
    get_up(p);
}

TEST(every_layer_has_a_key_that_toggles_it)
{
    player *p = sit_down(small_fleet());
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++) {
        bool was_shown = tf_is_shown(p->app, layer);
        press(p, tf_lower(*tf_key_label(&p->app->preferences.keys, TF_PLAYING,
                                        (tf_action){tf_do_toggle, layer})));
        assert_int_not_equal(tf_is_shown(p->app, layer), was_shown);
    }
    get_up(p);
}

RUN_TESTS(T(the_frame_rate_and_a_stall_change_nothing), T(pause_step_speed_and_restart),
          T(keys_steer_the_leader_and_even_a_tap_within_one_frame_moves_it),
          T(selected_followers_take_each_of_the_three_goals_and_come_back),
          T(a_box_selects_many_and_a_button_waits_for_its_target),
          T(with_nobody_selected_each_order_takes_another_idle_follower_even_while_paused),
          T(a_right_drag_pans_and_orders_nothing), T(every_layer_has_a_key_that_toggles_it))
