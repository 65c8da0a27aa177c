/* What a click or an order does, against what the player was shown. */
#include "app/play/orders.h"
#include "app/play/play.h"
#include "engine/goals/describe.h"
#include "render/fleet.h"
#include "render/on_screen.h"
#include "support/player.h"

#define FLEET(count)                                                                               \
    "agents:\n- {name: lead, at: [100, 500], radius: 16, player: true}\n"                          \
    "- {name: wing, count: " #count ", leader: lead, radius: 6, max_speed: 300, sight: 150}\n"
#define ROCKS                                                                                      \
    "planets:\n- {at: [800, 100], radius: 30, dig_time: 0.5}\n"                                    \
    "- {at: [800, 300], radius: 30, dig_time: 0.5}\n"                                              \
    "- {at: [800, 500], radius: 30, dig_time: 0.5}\n"                                              \
    "- {at: [800, 700], radius: 30, dig_time: 0.5, diggers: 2}\n"
#define MISSION                                                                                    \
    SQUARE FLEET(1) "- {name: sheep, at: [500, 300], radius: 12}\n"                                \
                    "- {name: blue, at: [500, 500], radius: 12}\n"                                 \
                    "- {name: raider, at: [500, 700], radius: 12, eats: [lead]}\n"

static void order(player *p, tf_task task, tf_vec2 at, bool queues)
{
    SDL_SetModState(queues ? KMOD_LSHIFT : KMOD_NONE);
    p->app->ui->pointer = tf_to_screen(&p->app->camera, at);
    tf_do_task(p->app, (int)task);
    SDL_SetModState(KMOD_NONE);
}

static int count_destinations(player *p, const char *agent)
{
    tf_destinations destinations = {0};
    tf_list_destinations(TF_SCENE(p->app), agent_named(p->t, agent), &destinations);
    int count = destinations.count;
    TF_RELEASE(destinations);
    return count;
}

static void run_until_near(player *p, const char *agent, tf_vec2 place, double within)
{
    for (int tick = 0; tf_distance(position_of(p->t, agent), place) > within; tick++) {
        require(tick < 1800, "%s never came to %g, %g", agent, place.x, place.y);
        tf_session_step(p->app);
    }
}

static const char *leaders_goal(player *p)
{
    tf_session_step(p->app);
    return branch_of(p->t, "lead");
}

TEST(a_click_by_a_harmless_stranger_flies_there_and_only_the_tree_makes_it_inspect)
{
    for (int with_tree = 0; with_tree < 2; with_tree++) {
        for (int is_on_it = 0; is_on_it < 2; is_on_it++) {
            player *p =
                sit_down(trial_start(MISSION "objectives: [{text: Wait, when: {after: 99}}]"));
            p->app->layers.on[TF_PANEL_TREE] = with_tree;
            draw(p);
            tf_vec2 at = tf_vec(is_on_it ? 500 : 512 + 4 / p->app->camera.zoom, 300);
            int sheep = agent_named(p->t, "sheep");
            assert_int_equal(tf_agent_at(TF_SCENE(p->app), tf_to_screen(&p->app->camera, at)),
                             sheep);
            click(p, SDL_BUTTON_LEFT, at);
            assert_string_equal(leaders_goal(p), with_tree && is_on_it ? "" : "go_to");
            assert_int_equal(p->app->selection.selected.items[sheep], with_tree && is_on_it);
            get_up(p);
        }
    }
}

TEST(a_click_on_the_objective_flies_after_it_and_one_on_a_threat_never_does)
{
    static const char *const conditions[] = {"{touches: blue}",
                                             "{all: [{after: 1}, {touches: blue}]}"};
    for (int i = 0; i < 2 * TF_COUNT_OF(conditions); i++) {
        player *p = sit_down(
            trial_start(MISSION "objectives: [{text: Catch it, when: %s}]", conditions[i / 2]));
        p->app->layers.on[TF_PANEL_TREE] = i % 2;
        draw(p);
        click(p, SDL_BUTTON_LEFT, position_of(p->t, "raider"));
        assert_string_equal(leaders_goal(p), "");
        assert_int_equal(p->app->selection.focus, agent_named(p->t, "raider"));
        click(p, SDL_BUTTON_LEFT, position_of(p->t, "blue"));
        assert_string_equal(leaders_goal(p), "chase");
        get_up(p);
    }
}

TEST(inspecting_the_objective_after_a_rewind_keeps_the_future)
{
    player *p = sit_down(trial_start(MISSION "objectives: [{text: Go, when: {touches: blue}}]"));
    play_frames(p, 20, 0.05);
    int latest = tf_sim_tick(p->app->session.played.sim);
    tf_do_seek(p->app, 10);
    p->app->layers.on[TF_PANEL_TREE] = true;
    draw(p);
    click(p, SDL_BUTTON_LEFT, position_of(p->t, "blue"));
    assert_int_equal(p->app->selection.focus, agent_named(p->t, "blue"));
    assert_int_equal(p->app->session.played.history->frontier, latest);
    get_up(p);
}

TEST(queued_digs_go_to_idle_followers_first_and_then_to_whoever_is_free_soonest)
{
    player *p = sit_down(trial_start(SQUARE ROCKS FLEET(3)));
    static const char *const names[] = {"wing-1", "wing-2", "wing-3"};
    for (int rock = 0; rock < 3; rock++)
        order(p, TF_TASK_DIG, tf_vec(800, 100 + 200 * rock), rock > 0);
    for (int i = 0; i < 3; i++)
        assert_int_equal(count_destinations(p, names[i]), 1);
    order(p, TF_TASK_DIG, tf_vec(800, 700), true);
    assert_string_equal(p->app->feedback.notice.items, "Queued 2 to dig");
    for (int i = 0; i < 3; i++) {
        tf_destinations destinations = {0};
        tf_list_destinations(TF_SCENE(p->app), agent_named(p->t, names[i]), &destinations);
        assert_int_equal(destinations.count, destinations.items[0].at.y == 100 ? 1 : 2);
        TF_RELEASE(destinations);
    }
    play_frames(p, 400, 0.1);
    for (int rock = 0; rock < 4; rock++)
        assert_false(p->t->world->terrain.solid.items[rock]);
    get_up(p);
}

TEST(a_follower_flies_from_one_queued_task_straight_to_the_next_and_home_after_the_last)
{
    for (int digs = 0; digs < 2; digs++) {
        player *p = sit_down(trial_start(SQUARE ROCKS FLEET(1)));
        tf_vec2 home = position_of(p->t, "wing-1");
        double x = digs ? 800 : 720;
        for (int stop = 0; stop < 3; stop++)
            order(p, digs ? TF_TASK_DIG : TF_TASK_SEEK, tf_vec(x, 100 + 200 * stop), stop > 0);
        run_until_near(p, "wing-1", tf_vec(x, 100), 40);
        for (int tick = 0; position_of(p->t, "wing-1").y < 460; tick++) {
            require(tick < 1800, "it never came to the last stop");
            assert_at_least(position_of(p->t, "wing-1").x, 650);
            tf_session_step(p->app);
        }
        run_until_near(p, "wing-1", home, 5);
        get_up(p);
    }
}

TEST(a_queued_chase_takes_an_idle_follower_and_leaves_one_at_its_post)
{
    player *p = sit_down(trial_start(SQUARE FLEET(2) "- {name: moth, at: [900, 900]}"));
    order(p, TF_TASK_POST, tf_vec(850, 850), false);
    const char *guard = count_destinations(p, "wing-1") ? "wing-1" : "wing-2";
    order(p, TF_TASK_CHASE, tf_vec(900, 900), true);
    assert_string_equal(p->app->feedback.notice.items, "Sent 1 to chase");
    order(p, TF_TASK_CHASE, tf_vec(900, 900), true);
    assert_string_equal(p->app->feedback.notice.items, "Queued 1 to chase");
    assert_int_equal(count_destinations(p, guard), 1);
    get_up(p);
}

TEST(a_queued_post_extends_the_last_route_whoever_was_inspected_since)
{
    player *p = sit_down(trial_start(SQUARE FLEET(2) "- {name: moth, at: [900, 900]}"));
    order(p, TF_TASK_POST, tf_vec(700, 200), false);
    const char *decoy = count_destinations(p, "wing-1") ? "wing-1" : "wing-2";
    click(p, SDL_BUTTON_LEFT, position_of(p->t, "moth"));
    order(p, TF_TASK_POST, tf_vec(300, 800), true);
    assert_int_equal(count_destinations(p, decoy), 2);
    run_until_near(p, decoy, tf_vec(700, 200), 5);
    run_until_near(p, decoy, tf_vec(300, 800), 5);
    get_up(p);
}

TEST(a_scout_flies_to_the_pointer_as_previewed_and_the_preview_gives_away_nothing_in_fog)
{
    player *p =
        sit_down(trial_start(SQUARE "fog: true\nplanets: [{at: [600, 500], radius: 90}]\n" FLEET(
            1) "- {name: blue, at: [900, 500]}\nobjectives: [{text: Find, when: {fleet_sees: "
               "blue}}]"));
    assert_true(tf_is_hidden(TF_SCENE(p->app), agent_named(p->t, "blue")));
    order(p, TF_TASK_SCOUT, tf_vec(400, 750), false);
    tf_destinations destinations = {0};
    tf_list_destinations(TF_SCENE(p->app), 1, &destinations);
    assert_int_equal(destinations.count, 1);
    assert_at_most(tf_distance(destinations.items[0].at, tf_vec(400, 750)), 0.1);
    TF_RELEASE(destinations);
    run_until_near(p, "wing-1", tf_vec(400, 750), 2);
    play_frames(p, 10, 0.1);
    assert_contains(branch_of(p->t, "wing-1"), "wander_till_los");
    get_up(p);
}

TEST(a_scout_looks_for_the_stranger_that_is_pointed_at_rather_than_the_objective)
{
    player *p = sit_down(trial_start(MISSION "objectives: [{text: Go, when: {touches: blue}}]"));
    click(p, SDL_BUTTON_RIGHT, position_of(p->t, "sheep"));
    tf_session_step(p->app);
    assert_string_equal(tf_tree_of(p->t->world, 1)->nodes[0].argument, "sheep");
    click_button(p, TF_ID("scout"));
    assert_int_equal(p->app->input.armed_task, TF_TASK_SCOUT);
    get_up(p);
}

TEST(a_queued_recall_is_previewed_and_what_cannot_be_dug_is_refused)
{
    player *p = sit_down(trial_start(
        SQUARE "planets: [{at: [800, 100], radius: 30, destructible: false}]\n" FLEET(1)));
    order(p, TF_TASK_DIG, tf_vec(800, 100), false);
    assert_contains(p->app->feedback.notice.items, "cannot be dug");
    assert_int_equal(p->app->session.played.sim->orders.count, 0);
    order(p, TF_TASK_POST, tf_vec(700, 700), false);
    SDL_SetModState(KMOD_LSHIFT);
    tf_do_recall(p->app, 0);
    SDL_SetModState(KMOD_NONE);
    assert_int_equal(count_destinations(p, "wing-1"), 2);
    get_up(p);
}

RUN_TESTS(T(a_click_by_a_harmless_stranger_flies_there_and_only_the_tree_makes_it_inspect),
          T(a_click_on_the_objective_flies_after_it_and_one_on_a_threat_never_does),
          T(inspecting_the_objective_after_a_rewind_keeps_the_future),
          T(queued_digs_go_to_idle_followers_first_and_then_to_whoever_is_free_soonest),
          T(a_follower_flies_from_one_queued_task_straight_to_the_next_and_home_after_the_last),
          T(a_queued_chase_takes_an_idle_follower_and_leaves_one_at_its_post),
          T(a_queued_post_extends_the_last_route_whoever_was_inspected_since),
          T(a_scout_flies_to_the_pointer_as_previewed_and_the_preview_gives_away_nothing_in_fog),
          T(a_scout_looks_for_the_stranger_that_is_pointed_at_rather_than_the_objective),
          T(a_queued_recall_is_previewed_and_what_cannot_be_dug_is_refused))
