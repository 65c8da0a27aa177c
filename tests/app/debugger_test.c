#include "app/debugger/panels.h"
#include "app/shell/shell.h"
#include "support/player.h"

enum {
    SENTRY,
    THIEF,
    COURIER
};

static player *play_until(trial *t, int tick)
{
    player *p = sit_down(t);
    while (tf_sim_tick(p->app->session.played.sim) < tick)
        tf_session_step(p->app);
    p->app->session.paused = true;
    return p;
}

static player *tour_until(int tick)
{
    return play_until(trial_start_shipped("debugger", TF_NONE), tick);
}

static tf_vec2 along(tf_hit_area slider, double argument)
{
    double share = (argument - slider.first) / (slider.last - slider.first);
    return tf_vec(slider.rect.x + share * slider.rect.width, tf_rect_centre(slider.rect).y);
}

/* The part of the lanes' slider that is beside an agent's name. */
static tf_hit_area lane_of(player *p, int agent)
{
    tf_hit_area lane = find_hit_area(p, TF_ID("lanes"));
    tf_rect name = find_hit_area(p, TF_ID("lane", agent)).rect;
    lane.rect.y = name.y;
    lane.rect.height = name.height;
    return lane;
}

static void turn_wheel(player *p, tf_vec2 at, int notches_down)
{
    p->app->ui->pointer = at;
    tf_app_handle_event(p->app, &(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = -notches_down}},
                        1);
    draw(p);
}

TEST(a_click_on_a_lane_goes_to_that_agent_and_tick_and_a_drag_follows_the_pointer)
{
    player *p = tour_until(900);
    tf_hit_area lane = lane_of(p, COURIER);
    send_button(p, SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT, along(lane, 300));
    assert_int_equal(p->app->selection.focus, COURIER);
    assert_near(tf_sim_tick(p->app->session.played.sim), 300, 2);
    p->app->ui->pointer = along(lane, 700);
    play_frames(p, 1, 0.02);
    assert_near(tf_sim_tick(p->app->session.played.sim), 700, 2);
    send_button(p, SDL_MOUSEBUTTONUP, SDL_BUTTON_LEFT, along(lane, 1500));
    assert_int_equal(tf_sim_tick(p->app->session.played.sim), 900);
    get_up(p);
}

TEST(a_click_on_or_beside_a_cross_goes_to_the_very_tick_of_the_failure)
{
    player *p = tour_until(900);
    int failed = tf_mind_of(p->t->world, COURIER)->goals.items[0].ended;
    tf_hit_area lane = lane_of(p, COURIER);
    send_button(p, SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT,
                tf_add(along(lane, failed), tf_vec(-4, 0)));
    assert_int_equal(tf_sim_tick(p->app->session.played.sim), failed);
    get_up(p);
}

static int count_crosses(player *p, int agent, int tick)
{
    p->app->layers.on[TF_PANEL_TIMELINE] = true;
    draw(p);
    int count = 0;
    for (int i = 0; i < p->app->ui->hit_areas.count; i++) {
        const tf_hit_area *hit_area = &p->app->ui->hit_areas.items[i];
        if (!tf_is_widget(hit_area, "failure"))
            continue;
        const tf_failure *failure =
            &p->app->session.history->journal.failures.items[hit_area->id.index];
        count += failure->tick == tick && failure->agent == agent;
    }
    return count;
}

TEST(a_failure_has_a_cross_in_its_lane_and_over_the_bar_wherever_in_the_tree_it_began)
{
    static const char *const goals[] = {
        "{dig: anvil}",
        "{destroy_terrain: anvil}",
        "{timeout: {after: 1, do: wander}}",
    };
    for (int i = 0; i < TF_COUNT_OF(goals); i++) {
        trial *t = trial_start(
            SQUARE "planets: [{name: anvil, at: [500, 500], radius: 50, destructible: false}]\n"
                   "agents: [{at: [90, 90]}, {at: [400, 500], goal: {sequence: [{wait: 1}, %s]}}]",
            goals[i]);
        player *p = play_until(t, 300);
        const tf_goal_state *root = &tf_mind_of(p->t->world, 1)->goals.items[0];
        assert_int_equal(root->status, TF_FAILED);
        assert_int_equal(count_crosses(p, 1, root->ended), 2);
        get_up(p);
    }
}

TEST(a_failure_that_is_out_of_the_lanes_is_reached_from_the_bar)
{
    player *p = play_until(
        trial_start(SQUARE "agents: [{count: 20}, {goal: {sequence: [{wait: 1}, dig]}}]"), 4000);
    int failed = tf_mind_of(p->t->world, 20)->goals.items[0].ended;
    assert_int_equal(count_crosses(p, 20, failed), 1);
    send_button(p, SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT,
                tf_rect_centre(find_hit_area(p, TF_ID("failure", 0)).rect));
    assert_int_equal(tf_sim_tick(p->app->session.played.sim), failed);
    assert_int_equal(p->app->selection.focus, 20);
    get_up(p);
}

TEST(the_log_filters_and_a_click_on_it_goes_to_the_event)
{
    player *p = tour_until(900);
    click_button(p, TF_ID("filter", TF_LOG_TROUBLE));
    draw(p);
    int rows = 0;
    tf_widget_id last = {0};
    for (int i = 0; i < p->app->ui->hit_areas.count; i++) {
        if (tf_is_widget(&p->app->ui->hit_areas.items[i], "event")) {
            last = p->app->ui->hit_areas.items[i].id;
            rows++;
        }
    }
    assert_int_equal(rows, 1);
    click_button(p, last);
    assert_int_equal(p->app->selection.focus, COURIER);
    assert_string_equal(branch_of(p->t, "courier"), "");
    press(p, SDLK_COMMA);
    assert_string_equal(branch_of(p->t, "courier"), "sequence go_to");
    get_up(p);
}

TEST(clicks_on_a_node_set_a_breakpoint_for_each_event_in_turn)
{
    player *p = tour_until(1);
    click(p, SDL_BUTTON_LEFT, position_of(p->t, "courier"));
    for (tf_event_type type = TF_GOAL_STARTED; type <= TF_GOAL_FAILED; type++) {
        click_button(p, TF_ID("goal", 2));
        assert_true(p->breakpoints.count == 1 && p->breakpoints.items[0].type == type);
    }
    click(p, SDL_BUTTON_LEFT, position_of(p->t, "sentry"));
    p->app->session.speed = 16;
    press(p, SDLK_SPACE);
    play_frames(p, 100, 0.1);
    assert_true(p->app->session.paused && p->app->selection.focus == COURIER);
    assert_int_equal(tf_sim_tick(p->app->session.played.sim),
                     tf_mind_of(p->t->world, COURIER)->goals.items[2].ended);
    assert_contains(tf_text_string(&p->app->feedback.notice),
                    "Breakpoint: courier: go_to failed: no route");
    click_button(p, TF_ID("goal", 2));
    assert_int_equal(p->breakpoints.count, 0);
    get_up(p);
}

TEST(an_order_in_the_past_starts_a_new_future_and_resuming_keeps_the_old)
{
    player *p = tour_until(400);
    click(p, SDL_BUTTON_LEFT, tf_vec(100, 800));
    while (tf_sim_tick(p->app->session.played.sim) < 600)
        press(p, SDLK_PERIOD);
    uint64_t hash = tf_sim_hash(p->app->session.played.sim);
    press(p, SDLK_BACKSPACE);
    assert_int_equal(tf_sim_tick(p->app->session.played.sim), 300);
    press(p, SDLK_END);
    assert_int_equal(tf_sim_hash(p->app->session.played.sim), hash);

    press(p, SDLK_BACKSPACE);
    click(p, SDL_BUTTON_LEFT, tf_vec(100, 100));
    assert_int_equal(p->app->session.played.history->frontier, 300);
    assert_contains(tf_text_string(&p->app->feedback.notice), "A new future starts here");
    while (tf_sim_tick(p->app->session.played.sim) < 700)
        press(p, SDLK_PERIOD);
    assert_at_most(tf_distance(position_of(p->t, "thief"), tf_vec(100, 100)), 3);
    get_up(p);
}

TEST(the_stepper_replays_the_very_search_though_its_planet_has_gone_since)
{
    player *p = sit_down(
        trial_start(SQUARE "planets: [{at: [500, 500], radius: 99, dig_time: 7}]\nagents:\n"
                           "- {name: a, at: [100, 500], " BODY ", goal: {go_to: [900, 500]}}\n"
                           "- {at: [500, 395], " BODY ", goal: dig}"));
    int expanded = p->t->world->planner.search.expanded;
    double length = tf_mind_of(p->t->world, 0)->intent.journey.length;
    play_frames(p, 100, 0.1);
    assert_false(p->t->world->terrain.solid.items[0]);
    press(p, SDLK_v);
    const tf_stepper *stepper = &p->app->session.stepper;
    assert_int_equal(tf_sim_tick(p->app->session.played.sim), 0);
    play_frames(p, 60, 0.1);
    assert_true(expanded > 1 && stepper->step == expanded + 1);
    assert_near(tf_polyline_length(&stepper->plan.points), length, 1e-9);
    press(p, SDLK_COMMA);
    assert_int_equal(stepper->step, expanded);
    click(p, SDL_BUTTON_LEFT, tf_vec(300, 300));
    press(p, SDLK_ESCAPE);
    press(p, SDLK_END);
    assert_near(tf_sim_tick(p->app->session.played.sim), 600, 1);
    get_up(p);
}

TEST(the_flood_fill_reaches_every_free_node_once)
{
    player *p = tour_until(0);
    press(p, SDLK_b);
    const tf_stepper *stepper = &p->app->session.stepper;
    int free_nodes = 0;
    for (int node = 0; node < tf_graph_size(&stepper->graph); node++)
        free_nodes +=
            tf_terrain_fits(&p->t->world->terrain, tf_graph_position(&stepper->graph, node), 12);
    play_frames(p, 60, 0.1);
    draw(p);
    assert_int_equal(stepper->step, free_nodes);
    get_up(p);
}

TEST(a_large_tree_folds_and_scrolls)
{
    tf_text steps = {0};
    for (int i = 0; i < 60; i++)
        tf_text_add(&steps, "{sequence: [{wait: 0.1}, {wait: 0}]}, ");
    player *p =
        sit_down(trial_start(SQUARE "agents: [{goal: {sequence: [%s wander]}}]", steps.items));
    TF_RELEASE(steps);
    assert_true(!tf_is_folded(p->app, 1) && tf_is_folded(p->app, 4));
    click_button(p, TF_ID("fold", 4));
    tf_rect row = find_hit_area(p, TF_ID("goal", 5)).rect;
    play_frames(p, 70, 0.1);
    draw(p);
    find_hit_area(p, TF_ID("goal", 181));
    turn_wheel(p, tf_rect_centre(row), -1000);
    find_hit_area(p, TF_ID("goal", 0));
    get_up(p);
}

TEST(the_camera_follows_until_it_is_panned)
{
    player *p = tour_until(100);
    press(p, SDLK_c);
    press(p, SDLK_PERIOD);
    draw(p);
    assert_at_most(tf_distance(p->app->camera.centre, position_of(p->t, "sentry")), 1e-9);
    drag(p, SDL_BUTTON_RIGHT, tf_vec(800, 300), tf_vec(850, 300));
    assert_false(p->app->tracking.follows_focus);
    get_up(p);
}

/* Whatever is pressed, the past that results must be the one that its orders give. */
TEST(after_any_clicking_the_game_is_what_its_orders_make_it)
{
    static const SDL_Keycode keys[] = {
        SDLK_SPACE, SDLK_COMMA, SDLK_PERIOD, SDLK_BACKSPACE, SDLK_END, SDLK_v,     SDLK_b, SDLK_q,
        SDLK_1,     SDLK_3,     SDLK_r,      SDLK_ESCAPE,    SDLK_c,   SDLK_SPACE, SDLK_F5};
    for (int seed = 0; seed < seeds_to_try(3); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        player *p = tour_until(300);
        for (int i = 0; i < 150; i++) {
            tf_vec2 at = tf_random_point(&random, TF_ZERO, p->app->ui->canvas.size);
            send_button(p, SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT, at);
            send_button(p, SDL_MOUSEBUTTONUP, SDL_BUTTON_LEFT, at);
            press(p, keys[tf_random_below(&random, TF_COUNT_OF(keys) - (i != 20))]);
            play_frames(p, 5, 0.1);
            turn_wheel(p, at, tf_random_below(&random, 5) - 2);
            play_frames(p, 1, 0.1);
        }
        press(p, SDLK_END);
        uint64_t hash = tf_sim_hash(p->app->session.played.sim);
        press(p, SDLK_HOME);
        while (tf_sim_tick(p->app->session.played.sim) < p->app->session.played.history->frontier)
            tf_sim_step(p->app->session.played.sim);
        assert_int_equal(tf_sim_hash(p->app->session.played.sim), hash);
        get_up(p);
    }
}

RUN_TESTS(T(a_click_on_a_lane_goes_to_that_agent_and_tick_and_a_drag_follows_the_pointer),
          T(a_click_on_or_beside_a_cross_goes_to_the_very_tick_of_the_failure),
          T(a_failure_has_a_cross_in_its_lane_and_over_the_bar_wherever_in_the_tree_it_began),
          T(a_failure_that_is_out_of_the_lanes_is_reached_from_the_bar),
          T(the_log_filters_and_a_click_on_it_goes_to_the_event),
          T(clicks_on_a_node_set_a_breakpoint_for_each_event_in_turn),
          T(an_order_in_the_past_starts_a_new_future_and_resuming_keeps_the_old),
          T(the_stepper_replays_the_very_search_though_its_planet_has_gone_since),
          T(the_flood_fill_reaches_every_free_node_once), T(a_large_tree_folds_and_scrolls),
          T(the_camera_follows_until_it_is_panned),
          T(after_any_clicking_the_game_is_what_its_orders_make_it))
