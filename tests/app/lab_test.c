#include "app/lab/commands.h"
#include "app/lab/figure.h"
#include "app/lab/tunables.h"
#include "engine/sim/replay.h"
#include "formats/replay/replay_writer.h"
#include "support/player.h"
#include "support/programs.h"

static player *open_lab(void)
{
    return sit_down(trial_start_shipped("lab/boids-2", TF_NONE));
}

static void drag_tunable(player *p, const char *title, double share)
{
    int tunable = 0;
    while (strcmp(tf_tunable_at(tunable)->title, title) != 0)
        tunable++;
    tf_rect track = find_hit_area(p, TF_ID("tunable", tunable)).rect;
    send_button(p, SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT, tf_rect_centre(track));
    send_button(p, SDL_MOUSEBUTTONUP, SDL_BUTTON_LEFT,
                tf_vec(track.x + share * track.width, track.y));
}

static void fiddle(player *p)
{
    play_frames(p, 20, 1.0 / 60);
    drag_tunable(p, "Cohesion", 2);
    drag_tunable(p, "Time step", -1);
    click_button(p, TF_ID("avoid", TF_AVOID_TANGENT));
    click_button(p, TF_ID("add_members", 1));
    click(p, SDL_BUTTON_LEFT, tf_vec(200, 200));
    click_button(p, TF_ID("add_obstacles", TF_RECTANGLE));
    drag(p, SDL_BUTTON_LEFT, tf_vec(400, 300), tf_vec(500, 300));
    play_frames(p, 20, 1.0 / 60);
    click_button(p, TF_ID("remove"));
    drag(p, SDL_BUTTON_LEFT, tf_vec(630, 430), tf_vec(760, 430));
    play_frames(p, 20, 1.0 / 60);
}

TEST(sliders_and_tools_change_the_world_and_a_rewind_takes_that_back)
{
    player *p = open_lab();
    const tf_world *world = p->t->world;
    fiddle(p);
    assert_near(tf_group_traits(world, 0)->flock.cohesion, 10, 0);
    assert_int_equal(tf_group_traits(world, 0)->flock.avoid, TF_AVOID_TANGENT);
    assert_near(world->dt, 0.002, 1e-12);
    assert_at_most(tf_distance(position_of(p->t, "hawks-1"), tf_vec(200, 200)), 20);
    assert_near(world->terrain.shapes.items[0].half.x, 100, 3);
    assert_between(world->groups.items[0].members.count, 58, 77);
    int last = tf_sim_tick(p->t->sim);
    uint64_t hash = tf_sim_hash(p->t->sim);

    tf_session_go_to(p->app, 10);
    draw(p);
    assert_true(world->population == 80 && world->planets.count == 0 && world->dt == 1.0 / 60);
    assert_near(tf_group_traits(world, 0)->flock.cohesion, 0.05, 0);
    tf_session_go_to(p->app, last);
    assert_int_equal(tf_sim_hash(p->t->sim), hash);
    get_up(p);
}

TEST(a_session_in_the_lab_replays_exactly)
{
    player *p = open_lab();
    tf_replay_record(p->t->sim);
    fiddle(p);
    tf_text text = {0};
    tf_text_add_replay(&text, p->t->sim);
    write_file("lab.yaml", text.items);
    outcome result =
        trifleet("run", "lab/boids-2", "--orders", "lab.yaml", "--no-events", "--json");
    assert_string_equal(result.err, "");
    const json_t *summary = last_of(parse_lines(result.out));
    assert_int_equal(strtoull(string_at(summary, "hash"), NULL, 16), tf_sim_hash(p->t->sim));

    const tf_series *series = &p->app->session.played.history->series;
    const json_t *birds = json_object_get(json_object_get(summary, "flocks"), "birds");
    tf_census census = tf_take_census(p->t->world, 0);
    for (int i = 0; i < TF_STATISTICS; i++)
        assert_near(number_at(birds, TF_STATISTIC_NAMES[i]), census.of[i], 0);
    assert_near(tf_series_value(series, 0, 0, TF_POPULATION), 80, 0);
    assert_near(tf_series_value(series, series->count - 1, 0, TF_POPULATION),
                census.of[TF_POPULATION], 0);
    TF_RELEASE(text);
    get_up(p);
}

TEST(a_bird_in_the_panel_can_be_removed_and_comes_back_on_a_rewind)
{
    player *p = open_lab();
    press(p, SDLK_SPACE);
    int bird = p->app->selection.focus;
    click_button(p, TF_ID("remove"));
    click(p, SDL_BUTTON_LEFT, p->t->world->agents.position[bird]);
    draw(p);
    assert_true(p->app->selection.focus == TF_NONE && p->t->world->population == 79);
    press(p, SDLK_COMMA);
    draw(p);
    assert_int_equal(p->app->selection.focus, bird);
    get_up(p);
}

TEST(the_exported_populations_end_at_the_tick_that_is_shown)
{
    player *p = sit_down(trial_start_shipped("lab/food-chain", TF_NONE));
    write_file("populations-001.csv", "mine");
    play_frames(p, 20, 0.1);
    tf_session_go_to(p->app, 50);
    click_button(p, TF_ID("export"));
    assert_string_equal(read_file("populations-002.csv"),
                        trifleet("plot", "lab/food-chain", "--ticks", "50").out);
    assert_contains(read_file("populations-002.png"), "PNG");
    assert_string_equal(read_file("populations-001.csv"), "mine");
    get_up(p);
}

TEST(a_selection_does_not_pass_from_the_dead_to_the_newborn)
{
    player *p = sit_down(
        trial_start(SQUARE "agents:\n- {name: may, at: [99, 99], goal: rest, life: {lifespan: 1}}\n"
                           "- {name: yeast, count: 1, life: {breed_at: 1}}\n"));
    tf_select_agent(p->app, 0);
    play_frames(p, 15, 0.1);
    draw(p);
    assert_int_equal(agent_named(p->t, "yeast-2"), 0);
    assert_true(!p->app->selection.selected.items[0] && p->app->selection.focus == TF_NONE);
    tf_session_go_to(p->app, 30);
    assert_int_equal(p->app->selection.focus, agent_named(p->t, "may"));
    get_up(p);
}

RUN_TESTS(T(sliders_and_tools_change_the_world_and_a_rewind_takes_that_back),
          T(a_session_in_the_lab_replays_exactly),
          T(a_bird_in_the_panel_can_be_removed_and_comes_back_on_a_rewind),
          T(the_exported_populations_end_at_the_tick_that_is_shown),
          T(a_selection_does_not_pass_from_the_dead_to_the_newborn))
