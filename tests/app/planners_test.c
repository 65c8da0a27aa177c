/* Watching the planners: the overlay's marks, the stepper's bar, the switch and the comparison. */
#include <string.h>

#include "app/debugger/panels.h"
#include "support/player.h"

#define ROCK "planets: [{at: [500, 480], radius: 150}]\n"
#define SHIP(goal) "agents: [{name: a, at: [100, 500], " BODY ", goal: " goal "}]"
#define DOOR(planner)                                                                              \
    "world: {size: [1000, 440], grid: 20, planner: " planner "}\n"                                 \
    "planets: [{at: [400, 90], radius: 128}, {at: [400, 370], radius: 128}]\n"                     \
    "agents: [{at: [90, 300], radius: 8, goal: {go_to: [700, 120]}}]"

typedef struct reading {
    tf_text words; /* with no spaces, since lines break at those */
    const char *sought;
    tf_vec2 place; /* of the run of text that is exactly `sought` */
} reading;

static void add_unspaced(tf_text *text, const char *bytes, int count)
{
    for (int i = 0; i < count; i++)
        if (bytes[i] != ' ')
            tf_text_add_bytes(text, bytes + i, 1);
}

static void see_text(void *context, tf_rect box, const char *bytes, int count)
{
    reading *r = context;
    add_unspaced(&r->words, bytes, count);
    if ((int)strlen(r->sought) == count && strncmp(bytes, r->sought, (size_t)count) == 0)
        r->place = tf_rect_centre(box);
}

/* Sets `place`, unless it is NULL, to where in the world the words last stand by themselves. */
static bool says_at(player *p, const char *words, tf_vec2 *place)
{
    reading r = {.sought = words};
    tf_text wanted = {0};
    add_unspaced(&wanted, words, (int)strlen(words));
    p->app->ui->canvas.text_observer = (tf_text_observer){see_text, &r};
    draw(p);
    p->app->ui->canvas.text_observer = (tf_text_observer){0};
    bool is_said = strstr(tf_text_string(&r.words), tf_text_string(&wanted)) != NULL;
    if (place)
        *place = tf_to_world(&p->app->camera, r.place);
    TF_RELEASE(r.words);
    TF_RELEASE(wanted);
    return is_said;
}

static bool says(player *p, const char *words)
{
    return says_at(p, words, NULL);
}

static player *watch(const char *level)
{
    player *p = sit_down(trial_start("%s", level));
    tf_select_agent(p->app, 0);
    tf_session_set_paused(p->app, true);
    return p;
}

TEST(the_switch_is_an_order_that_ships_follow_at_once_and_that_rewinds)
{
    player *p = watch(SQUARE ROCK SHIP("{go_to: [900, 500]}"));
    const tf_world *world = p->t->world;
    for (int i = 0; i < 20; i++)
        press(p, SDLK_PERIOD);
    press(p, SDLK_o);
    assert_int_equal(world->planner.kind, TF_GRID_PLANNER);
    assert_int_equal(tf_mind_of(world, 0)->intent.journey.planned_tick, 21);
    assert_true(says(p, "Grid planner") && says(p, "PLANNER: GRID"));
    uint64_t hash = tf_sim_hash(p->t->sim);

    press(p, SDLK_v);
    assert_true(says(p, "Jump point search for a"));
    click_button(p, TF_ID("algorithm", TF_LATTICE_ASTAR));
    assert_true(says(p, "Plain A* for a") && says(p, "The ship used jump point search"));
    press(p, SDLK_ESCAPE);

    press(p, SDLK_COMMA);
    press(p, SDLK_v);
    assert_true(says(p, "Exact A* for a"));
    press(p, SDLK_ESCAPE);
    press(p, SDLK_END);
    assert_int_equal(tf_sim_hash(p->t->sim), hash);
    click_button(p, TF_ID("switch_planner"));
    assert_int_equal(world->planner.kind, TF_EXACT_PLANNER);
    get_up(p);
}

TEST(the_panel_compares_both_routes_and_times_them_only_in_a_window)
{
    player *p =
        watch(SQUARE "planets: [{at: [500, 500], radius: 195}]\n" SHIP("{go_to: [900, 500]}"));
    press(p, SDLK_j);
    assert_true(says(p, "longer") && !says(p, "µs"));
    const tf_planners_state *panel = &p->app->debugger->planners;
    double shortest = 2 * sqrt(400 * 400 - 200 * 200) + 200 * acos(-1) / 3;
    double exact = tf_polyline_length(&panel->comparison.plans[TF_EXACT_PLANNER].points);
    assert_near(exact, shortest, 0.005 * shortest);
    assert_true(tf_polyline_length(&panel->comparison.plans[TF_GRID_PLANNER].points) > exact);
    assert_true(panel->seconds[TF_EXACT_PLANNER] == 0);
    tf_timer_end_frame(&p->app->session.timer, 0.02);
    draw(p);
    assert_true(panel->seconds[TF_EXACT_PLANNER] > 0 && panel->seconds[TF_GRID_PLANNER] > 0);
    uint64_t expanded = p->t->world->planner.expanded;
    draw(p);
    assert_int_equal(p->t->world->planner.expanded, expanded);
    get_up(p);
}

TEST(a_gap_is_marked_only_when_the_grid_planner_has_missed_it)
{
    player *p = watch(DOOR("grid"));
    tf_vec2 place;
    assert_true(says_at(p, "the grid misses this gap", &place));
    assert_near(place.x, 400, 30);
    press(p, SDLK_v);
    play_frames(p, 60, 0.1);
    assert_true(says(p, "the ship took the exact planner's route") && says(p, "misses this gap"));
    press(p, SDLK_o);
    assert_true(!says(p, "misses this gap"));
    get_up(p);
}

TEST(a_planet_that_a_reason_names_carries_its_name)
{
    player *p = watch(SQUARE "planets:\n" WALL SHIP("{go_to: [900, 500]}"));
    tf_reason reason = tf_mind_of(p->t->world, 0)->goals.items[0].reason;
    assert_int_equal(reason.code, TF_REASON_WALLED_OFF);
    press(p, SDLK_t);
    for (int i = 0; i < TF_NAMED_OBSTACLES; i++) {
        tf_text name = {0};
        tf_text_add_subject(&name, p->t->level, tf_planet_subject(reason.obstacles[i]));
        tf_vec2 place;
        assert_true(says_at(p, name.items, &place));
        assert_at_most(tf_distance(place, tf_vec(500, 100 * reason.obstacles[i])), 5);
        TF_RELEASE(name);
    }
    get_up(p);
}

TEST(the_exact_planners_graph_is_drawn_without_a_lattice)
{
    player *p = watch(SQUARE "planets:\n" RING SHIP("{wait: 9}"));
    p->app->layers.on[TF_LAYER_GRAPH] = true;
    draw(p);
    assert_true(tf_planner_roadmap(&p->t->world->planner, 5)->tangents.edge_bytes > 0);
    assert_int_equal(p->t->world->planner.graph_cache.pages.count, 0);
    get_up(p);
}

TEST(watching_changes_nothing_in_the_game)
{
    static const char *const worlds[] = {"planner: exact", "planner: grid", "edges: wrap"};
    for (int i = 0; i < TF_COUNT_OF(worlds); i++) {
        tf_text level = {0};
        tf_text_format(
            &level,
            "world: {size: [1000, 1000], %s}\nplanets:\n" RING SHIP(
                "{repeat: {sequence: [{go_to: [640, 780]}, {dig: door}, {go_to: [500, 500]}]}}"),
            worlds[i]);
        trial *unseen = trial_start("%s", level.items);
        player *p = watch(level.items);
        press(p, SDLK_j);
        for (int frame = 0; frame < 6; frame++) {
            draw(p);
            for (int tick = 0; tick < 150; tick++)
                tf_session_step(p->app);
            trial_run(unseen, 150);
            assert_int_equal(tf_sim_hash(p->t->sim), tf_sim_hash(unseen->sim));
        }
        trial_end(unseen);
        get_up(p);
        TF_RELEASE(level);
    }
}

RUN_TESTS(T(the_switch_is_an_order_that_ships_follow_at_once_and_that_rewinds),
          T(the_panel_compares_both_routes_and_times_them_only_in_a_window),
          T(a_gap_is_marked_only_when_the_grid_planner_has_missed_it),
          T(a_planet_that_a_reason_names_carries_its_name),
          T(the_exact_planners_graph_is_drawn_without_a_lattice),
          T(watching_changes_nothing_in_the_game))
