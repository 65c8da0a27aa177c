/* View cones, beliefs, signals, claims and cargo, as pixels. */
#include "engine/world/senses.h"
#include "render/on_screen.h"
#include "support/pictures.h"
#include "support/studio.h"

#define TORUS "world: {size: [1000, 1000], edges: wrap}\n"

/* What one layer adds to a frame. */
typedef struct exposure {
    const studio *s;
    SDL_Surface *bare, *shown;
} exposure;

static exposure expose(studio *s, int layer)
{
    exposure e = {.s = s};
    show_only(s->app, TF_NONE);
    e.bare = tf_offscreen_paint(&s->offscreen, tf_app_draw, s->app);
    show_only(s->app, layer);
    e.shown = tf_offscreen_paint(&s->offscreen, tf_app_draw, s->app);
    return e;
}

static void discard(exposure e)
{
    SDL_FreeSurface(e.bare);
    SDL_FreeSurface(e.shown);
}

/* The most that it brightens any pixel within `reach` of a point of the world. */
static int gain_near(exposure e, tf_vec2 point, int reach)
{
    int most = 0;
    for (int x = -reach; x <= reach; x++) {
        for (int y = -reach; y <= reach; y++) {
            tf_vec2 pixel = tf_add(pixel_of(e.s, point), tf_vec(x, y));
            most = tf_max_int(most, brightness_at(e.shown, pixel) - brightness_at(e.bare, pixel));
        }
    }
    return most;
}

static bool marks(studio *s, int layer, tf_vec2 point)
{
    exposure e = expose(s, layer);
    int gain = gain_near(e, point, 5);
    discard(e);
    return gain > 40;
}

static studio open_square(trial *t)
{
    studio s = open_studio(t, 640, 640);
    s.app->selection.focus = TF_NONE;
    return s;
}

TEST(a_cone_covers_what_its_agent_sees_and_no_more_even_on_a_torus)
{
    static const char *const worlds[] = {SQUARE, TORUS};
    for (int i = 0; i < 4; i++) {
        studio s = open_square(trial_start(
            "%splanets: [{at: [620, 420], radius: 50}, {at: [900, 640], rectangle: [90, 40]}]\n"
            "agents: [{at: [800, 500], heading: %d, field_of_view: 200, sight: %d, color: white}]",
            worlds[i % 2], i < 2 ? 170 : 20, i < 2 ? 400 : 900));
        exposure e = expose(&s, TF_LAYER_LOS);
        tf_random random = tf_random_stream(1, 1);
        int counts[2] = {0};
        for (int k = 0; k < 2000; k++) {
            tf_vec2 point = tf_random_point(&random, tf_vec(20, 20), tf_vec(980, 980));
            int seen = 0;
            for (int near = 0; near < 9; near++)
                seen += tf_sees_point(
                    s.t->world, 0,
                    tf_add(point, tf_vec(near % 3 * 12 - 12, floor(near / 3.0) * 12 - 12)));
            if (seen % 9 != 0 || !tf_terrain_fits(&s.t->world->terrain, point, 15))
                continue;
            require((gain_near(e, point, 1) > 0) == (seen == 9), "case %d, at %g, %g", i, point.x,
                    point.y);
            counts[seen / 9]++;
        }
        assert_true(counts[0] > 100 && counts[1] > 100);
        discard(e);
        close_studio(&s);
    }
}

TEST(in_a_crowd_only_the_ship_in_focus_has_a_cone)
{
    studio s = open_square(
        trial_start(SQUARE "agents: [{name: one, at: [200, 500], field_of_view: 90, sight: 300},\n"
                           "  {count: 40, at: [800, 500], spread: 100, field_of_view: 90}]"));
    exposure e = expose(&s, TF_LAYER_LOS);
    assert_int_equal(count_differing_pixels(e.bare, e.shown), 0);
    discard(e);
    s.app->selection.focus = 0;
    e = expose(&s, TF_LAYER_LOS);
    assert_at_least(gain_near(e, tf_vec(300, 500), 0), 10);
    discard(e);
    close_studio(&s);
}

TEST(a_claim_is_drawn_the_short_way_round_for_as_long_as_it_is_held)
{
    studio s = open_square(trial_start(
        TORUS "agents: [{at: [850, 700], goal: {claim: {target: ore, do: {wait: 1}}}},\n"
              "  {name: ore, at: [150, 700]}]"));
    run_watched(&s, 10);
    assert_true(marks(&s, TF_LAYER_GOALS, tf_vec(60, 700)));
    assert_true(marks(&s, TF_LAYER_GOALS, tf_vec(950, 700)));
    assert_false(marks(&s, TF_LAYER_GOALS, tf_vec(400, 700)));
    run_watched(&s, 70);
    assert_false(marks(&s, TF_LAYER_GOALS, tf_vec(60, 700)));
    close_studio(&s);
}

TEST(a_signal_shows_hop_by_hop_then_fades_and_a_rewind_brings_it_back)
{
    studio s = open_square(trial_start(
        SQUARE "planets: [{at: [500, 700], radius: 60}]\n"
               "goals: {listen: {until: {when: {hears: go}, do: rest}}}\n"
               "agents: [{at: [100, 700], goal: {signal: go}},\n"
               "  {at: [500, 200], goal: {sequence: [listen, {wait: 0.5}, {signal: go}]}},\n"
               "  {at: [900, 700], goal: listen}]"));
    const tf_vec2 first_hop = {300, 450};
    const tf_vec2 second_hop = {700, 450};
    run_watched(&s, 10);
    assert_true(marks(&s, TF_LAYER_LOS, first_hop));
    assert_false(marks(&s, TF_LAYER_LOS, second_hop));
    run_watched(&s, 30);
    assert_true(marks(&s, TF_LAYER_LOS, second_hop));
    assert_false(marks(&s, TF_LAYER_LOS, tf_vec(300, 700)));
    run_watched(&s, 100);
    assert_false(marks(&s, TF_LAYER_LOS, first_hop) || marks(&s, TF_LAYER_LOS, second_hop));
    tf_session_go_to(s.app, 40);
    assert_true(marks(&s, TF_LAYER_LOS, second_hop));
    close_studio(&s);
}

TEST(a_ghost_stays_where_the_ship_in_focus_last_saw_another)
{
    studio s = open_square(trial_start(
        SQUARE "agents: [{at: [200, 500], knows: seen, field_of_view: 60, goal: rest},\n"
               "  {at: [700, 500], radius: 14}]"));
    run_watched(&s, 5);
    trial_order(s.t, "agent-1", "{go_to: [100, 500]}");
    trial_order(s.t, "agent-2", "{sequence: [{wait: 1}, {go_to: [700, 850]}]}");
    run_watched(&s, 300);
    assert_false(marks(&s, TF_LAYER_LOS, tf_vec(700, 500)));
    s.app->selection.focus = 0;
    assert_true(marks(&s, TF_LAYER_LOS, tf_vec(700, 500)));
    close_studio(&s);
}

TEST(fog_hides_the_cone_claim_and_signal_of_a_hidden_ship)
{
    for (int is_foggy = 0; is_foggy < 2; is_foggy++) {
        studio s = open_square(trial_start(
            SQUARE "fog: %s\nagents: [{at: [100, 500], player: true, sight: 150},\n"
                   "  {at: [900, 500], heading: 180, field_of_view: 40, sight: 300, color: white,\n"
                   "   goal: {claim: {target: ear, do: {repeat: {signal: go}}}}},\n"
                   "  {name: ear, at: [200, 500], goal: {repeat: {check: {hears: go}}}}]",
            is_foggy ? "true" : "false"));
        run_watched(&s, 10);
        assert_int_equal(marks(&s, TF_LAYER_GOALS, tf_vec(550, 500)), !is_foggy);
        assert_int_equal(marks(&s, TF_LAYER_LOS, tf_vec(400, 500)), !is_foggy);
        assert_int_equal(marks(&s, TF_LAYER_LOS, tf_vec(800, 520)), !is_foggy);
        close_studio(&s);
    }
}

TEST(cargo_shows_astern_of_its_carrier_with_no_overlay_and_can_be_clicked_there)
{
    studio s = open_square(trial_start(
        SQUARE "agents: [{at: [200, 500], radius: 20,\n"
               "   goal: {sequence: [{take: ore}, {go_to: [700, 500]}]}},\n"
               "  {name: ore, at: [300, 500], radius: 10, color: '#00ff00', portable: true}]"));
    run_watched(&s, 500);
    exposure e = expose(&s, TF_NONE);
    tf_vec2 green = middle_of_green(e.bare);
    assert_between(green.x, pixel_of(&s, tf_vec(650, 500)).x, pixel_of(&s, tf_vec(680, 500)).x);
    assert_near(green.y, pixel_of(&s, tf_vec(700, 500)).y, 2);
    assert_int_equal(tf_agent_at(TF_SCENE(s.app), tf_to_screen(&s.app->camera, tf_vec(663, 500))),
                     1);
    discard(e);
    close_studio(&s);
}

TEST(a_mission_with_no_player_shows_the_whole_world)
{
    studio s = open_studio(trial_start_shipped("examples/miners", TF_NONE), 800, 500);
    discard(expose(&s, TF_NONE));
    tf_vec2 middle = tf_to_screen(&s.app->camera, tf_vec(600, 350));
    assert_at_most(tf_distance(middle, tf_rect_centre(s.app->camera.viewport)), 1);
    assert_at_most(1200 * s.app->camera.zoom, s.app->camera.viewport.width);
    close_studio(&s);
}

RUN_TESTS(T(a_cone_covers_what_its_agent_sees_and_no_more_even_on_a_torus),
          T(in_a_crowd_only_the_ship_in_focus_has_a_cone),
          T(a_claim_is_drawn_the_short_way_round_for_as_long_as_it_is_held),
          T(a_signal_shows_hop_by_hop_then_fades_and_a_rewind_brings_it_back),
          T(a_ghost_stays_where_the_ship_in_focus_last_saw_another),
          T(fog_hides_the_cone_claim_and_signal_of_a_hidden_ship),
          T(cargo_shows_astern_of_its_carrier_with_no_overlay_and_can_be_clicked_there),
          T(a_mission_with_no_player_shows_the_whole_world))
