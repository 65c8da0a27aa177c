/* The stepper's records, against the searches that ran and against plain geometry. */
#include "debug/stepper.h"
#include "support/trial.h"

enum {
    PLANETS = 90
};

static trial *crowded_world(int seed, const char *planner, bool wraps)
{
    tf_random random = tf_random_stream((uint64_t)seed, 0);
    tf_text planets = {0};
    for (int i = 0; i < PLANETS; i++) {
        double x = tf_random_range(&random, 110, 890);
        double y = tf_random_range(&random, 0, 1000);
        double radius = tf_random_range(&random, 20, 45);
        tf_text_format(&planets,
                       i % 6 ? "- {at: [%.1f, %.1f], radius: %.1f}\n"
                             : "- {at: [%.1f, %.1f], rectangle: [%.1f, 50]}\n",
                       x, y, radius);
    }
    trial *t = trial_start("world: {size: [1000, 1000], grid: 10, planner: %s%s}\nplanets:\n%s"
                           "agents: [{at: [30, 100], radius: 8, goal: {go_to: [%d, 700]}}]",
                           planner, wraps ? ", edges: wrap" : "", planets.items, wraps ? 500 : 970);
    TF_RELEASE(planets);
    return t;
}

static double length_of(tf_search_edge edge)
{
    double first = tf_distance(edge.start, edge.bend);
    if (edge.circle.radius != 0 && first > 1e-4) {
        tf_vec2 from = tf_sub(edge.start, edge.circle.centre);
        tf_vec2 to = tf_sub(edge.bend, edge.circle.centre);
        double turn = copysign(1, edge.circle.radius) * atan2(tf_cross(from, to), tf_dot(from, to));
        first = fabs(edge.circle.radius) * (turn < 0 ? turn + 2 * acos(-1) : turn);
    }
    return first + tf_distance(edge.bend, edge.end);
}

/* What is drawn of each node is a clear way from its parent, as long as their costs differ. */
static void assert_is_astar(const trial *t, const tf_search_record *record)
{
    const tf_recorded_node *nodes = record->nodes.items;
    for (int i = 1; i < record->nodes.count; i++) {
        const tf_recorded_node *parent = &nodes[nodes[i].parent];
        assert_near(tf_separation(tf_world_bounds(t->world), parent->edge.end, nodes[i].edge.start),
                    0, 1e-6);
        assert_near(length_of(nodes[i].edge), nodes[i].g - parent->g, 1e-3);
        assert_true(
            tf_terrain_clear(&t->world->terrain, nodes[i].edge.bend, nodes[i].edge.end, 7.99));
        assert_true(nodes[i].opened == parent->closed && nodes[i].opened < nodes[i].closed);
    }
    for (int step = 1; step <= record->taken.count; step++) {
        const tf_recorded_node *taken = &nodes[record->taken.items[step - 1]];
        assert_int_equal(taken->closed, step);
        for (int i = 0; i < record->nodes.count; i++)
            if (nodes[i].opened < step && step < tf_min_int(nodes[i].closed, nodes[i].dropped))
                assert_at_most(taken->g + taken->h, nodes[i].g + nodes[i].h + 1e-5);
    }
    assert_near(nodes[TF_LAST(record->taken)].h, 0, 1e-6);
}

static double cost_of(const tf_search_record *record)
{
    return record->nodes.items[TF_LAST(record->taken)].g;
}

TEST(each_record_is_the_search_that_ran_with_its_count_and_its_route)
{
    int used[TF_ALGORITHMS] = {0};
    for (int seed = 0; seed < 24; seed++) {
        trial *t = crowded_world(seed, seed % 3 ? "grid" : "exact", seed % 2);
        uint64_t expanded = t->world->planner.expanded;
        tf_stepper stepper = {0};
        tf_stepper_open_search(&stepper, &t->world->planner, t->world, 0);
        const tf_search_record *searches = stepper.searches;
        if (stepper.result == TF_PLAN_FOUND) {
            used[stepper.used]++;
            assert_int_equal(stepper.shown, stepper.used);
            assert_near(tf_polyline_length(&stepper.plan.points),
                        tf_mind_of(t->world, 0)->intent.journey.length, 1e-6);
            if (!stepper.plan.has_missed_gap)
                assert_int_equal(stepper.steps - 1, expanded);
        }
        for (int i = 0; i < TF_ALGORITHMS; i++) {
            if (tf_stepper_can_show(&stepper, (tf_algorithm)i)) {
                tf_stepper_show(&stepper, (tf_algorithm)i);
                assert_is_astar(t, &searches[i]);
            }
        }
        if (tf_stepper_can_show(&stepper, TF_JUMP_POINT_SEARCH))
            assert_near(cost_of(&searches[TF_JUMP_POINT_SEARCH]),
                        cost_of(&searches[TF_LATTICE_ASTAR]), 1e-6);
        tf_stepper_close(&stepper);
        trial_end(t);
    }
    for (int i = 0; i < TF_ALGORITHMS; i++)
        assert_true(used[i] > 0);
}

static bool is_hatched(const tf_flood_record *flood, tf_vec2 point)
{
    for (int i = 0; i < flood->strokes.count; i++)
        if (tf_distance(point, tf_segment_closest(flood->strokes.items[i].from,
                                                  flood->strokes.items[i].to, point)) < 1e-6)
            return true;
    return false;
}

/* The hatching's lines are 6.25 apart in x + y, so every point that is tried lies on one. */
TEST(the_flood_follows_each_link_once_and_hatches_just_what_has_no_route)
{
    int hatched = 0;
    for (int seed = 0; seed < 8; seed++) {
        trial *t = crowded_world(seed, "exact", seed % 2);
        tf_planner *planner = &t->world->planner;
        tf_stepper stepper = {0};
        tf_stepper_open_flood(&stepper, planner, t->world, 0);
        assert_int_equal(stepper.steps, tf_planner_roadmap(planner, 8)->overlaps.links.count);
        for (int i = 0; i < stepper.flood.strokes.count; i++)
            assert_true(
                stepper.flood.links.items[stepper.flood.strokes.items[i].step - 1].closes_cycle);
        for (int i = 0; i < 79 * 79; i++) {
            int row = i / 79;
            tf_trip trip = {tf_vec(30, 100), tf_vec(12.5 * (1 + i % 79), 12.5 * (1 + row)), 8};
            if (!tf_terrain_fits(&t->world->terrain, trip.to, 8.1))
                continue;
            bool is_cut_off = tf_planner_check(planner, trip) != TF_PLAN_FOUND;
            assert_int_equal(is_hatched(&stepper.flood, trip.to), is_cut_off);
            hatched += is_cut_off;
        }
        assert_int_equal(planner->graph_cache.pages.count, 0);
        tf_stepper_close(&stepper);
        trial_end(t);
    }
    assert_true(hatched > 20);
}

static int cycles_that_enclose(const char *level, int *cycles)
{
    trial *t = trial_start("%sagents: [{at: [100, 500], " BODY "}]", level);
    tf_stepper stepper = {0};
    tf_stepper_open_flood(&stepper, &t->world->planner, t->world, 0);
    int enclosing = *cycles = 0;
    for (int i = 0; i < stepper.steps; i++) {
        *cycles += stepper.flood.links.items[i].closes_cycle;
        enclosing += stepper.flood.links.items[i].encloses;
    }
    assert_int_equal(stepper.flood.strokes.count > 0, enclosing > 0);
    tf_stepper_close(&stepper);
    trial_end(t);
    return enclosing;
}

TEST(a_ring_encloses_a_region_and_a_chain_once_round_a_torus_does_not)
{
    int cycles;
    assert_int_equal(cycles_that_enclose(SQUARE "planets:\n" RING, &cycles), 1);
    assert_int_equal(cycles, 1);
    assert_int_equal(
        cycles_that_enclose("world: {size: [1000, 1100], edges: wrap}\nplanets:\n" WALL, &cycles),
        0);
    assert_int_equal(cycles, 1);
}

RUN_TESTS(T(each_record_is_the_search_that_ran_with_its_count_and_its_route),
          T(the_flood_follows_each_link_once_and_hatches_just_what_has_no_route),
          T(a_ring_encloses_a_region_and_a_chain_once_round_a_torus_does_not))
