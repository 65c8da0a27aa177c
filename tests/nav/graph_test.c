#include "engine/nav/astar.h"
#include "engine/nav/graph_cache.h"
#include "engine/nav/jump_point_search.h"
#include "engine/nav/jump_table.h"
#include "engine/nav/regions.h"
#include "support/terrains.h"
#include "support/testing.h"

/* The plainest Dijkstra: no heap, no heuristic, true square roots. */
static double *dijkstra(const tf_graph *graph, int start)
{
    int size = tf_graph_size(graph);
    double *cost = TF_NEW(double, size);
    bool *settled = TF_NEW(bool, size);
    for (int node = 0; node < size; node++)
        cost[node] = node == start ? 0 : INFINITY;
    for (int best = start; best != TF_NONE;) {
        settled[best] = true;
        for (int move = 0; move < TF_MOVES; move++) {
            int next = tf_graph_neighbour(graph, best, move);
            if (tf_graph_can_move(graph, best, move))
                cost[next] =
                    fmin(cost[next], cost[best] + graph->spacing * hypot(TF_MOVE_COLUMNS[move],
                                                                         TF_MOVE_ROWS[move]));
        }
        best = TF_NONE;
        for (int node = 0; node < size; node++)
            if (!settled[node] && isfinite(cost[node]) &&
                (best == TF_NONE || cost[node] < cost[best]))
                best = node;
    }
    free(settled);
    return cost;
}

static int random_free_node(const tf_graph *graph, tf_random *random)
{
    int node = 0;
    do
        node = tf_random_below(random, tf_graph_size(graph));
    while (!tf_graph_is_free(graph, node));
    return node;
}

/* Planets alone never make one-cell doors or crossed diagonals, so edges are also cut at random. */
static void cut_edges(tf_graph *graph, tf_random *random, double share)
{
    for (int node = 0; node < tf_graph_size(graph); node++) {
        for (int move = 0; move < TF_MOVES / 2; move++) {
            if (tf_graph_can_move(graph, node, move) && tf_random_range(random, 0, 1) < share) {
                graph->moves[node] &= ~(1U << move);
                graph->moves[tf_graph_neighbour(graph, node, move)] &=
                    ~(1U << (move + TF_MOVES / 2));
            }
        }
    }
    tf_regions_fill(graph, NULL);
}

/* A route that is as short as can be, and takes only moves that are open. */
static void check_jumps(tf_jps *jps, const tf_graph *graph, int start, int goal, double cost)
{
    assert_int_equal(tf_jps_run(jps, graph, start, goal), isfinite(cost) != 0);
    if (isinf(cost))
        return;
    tf_points route = {0};
    tf_jps_trace(jps, &route);
    assert_near(jps->length, cost, 1e-6);
    assert_near(tf_polyline_length(&route), cost, 1e-6);
    int node = start;
    for (int i = 1; i < route.count; i++) {
        int move = 0;
        while (move < TF_MOVES &&
               !(tf_graph_can_move(graph, node, move) &&
                 tf_same(tf_graph_position(graph, tf_graph_neighbour(graph, node, move)),
                         route.items[i])))
            move++;
        require(move < TF_MOVES, "step %d of the route is no edge", i);
        node = tf_graph_neighbour(graph, node, move);
    }
    assert_int_equal(node, goal);
    TF_RELEASE(route);
}

TEST(jump_point_search_equals_dijkstra_whichever_edges_are_cut)
{
    tf_jps jps = {0};
    for (int seed = 0; seed < seeds_to_try(120); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        tf_terrain terrain = any_terrain(&random, seed, seed % 40, 100);
        terrain.bounds.wraps = false;
        tf_terrain_reindex(&terrain);
        tf_graph graph = tf_graph_build(&terrain, 25 + seed % 10, 8);
        cut_edges(&graph, &random, seed % 7 * (seed % 7) * 0.015);
        tf_jumps_build(&graph);
        int start = random_free_node(&graph, &random);
        double *cost = dijkstra(&graph, start);
        for (int i = 0; i < 80; i++) {
            int goal = random_free_node(&graph, &random);
            check_jumps(&jps, &graph, start, goal, cost[goal]);
        }
        free(cost);
        tf_graph_release(&graph);
        tf_terrain_release(&terrain);
    }
    tf_jps_release(&jps);
}

TEST(repaired_jumps_equal_those_built_afresh)
{
    for (int seed = 0; seed < seeds_to_try(20); seed++) {
        tf_random random = tf_random_stream(seed, 2);
        tf_terrain terrain = any_terrain(&random, seed, 25, 100);
        terrain.bounds.wraps = false;
        tf_terrain_reindex(&terrain);
        tf_graph_cache graph_cache = {0};
        for (int round = 0; round < 8; round++) {
            for (int i = 0; i <= round % 3; i++) {
                int planet = tf_random_below(&random, terrain.shapes.count);
                tf_terrain_set_solid(&terrain, planet, !terrain.solid.items[planet]);
            }
            const tf_graph *repaired = tf_graph_cache_graph(&graph_cache, &terrain, 20, 8);
            tf_graph fresh = tf_graph_build(&terrain, 20, 8);
            tf_jumps_build(&fresh);
            assert_memory_equal(repaired->jumps, fresh.jumps,
                                tf_graph_size(&fresh) * sizeof(tf_jumps));
            tf_graph_release(&fresh);
        }
        tf_graph_cache_release(&graph_cache);
        tf_terrain_release(&terrain);
    }
}

TEST(searches_stay_right_when_their_numbers_run_out)
{
    tf_random random = tf_random_stream(1, 3);
    tf_terrain terrain = any_terrain(&random, 0, 20, 100);
    tf_graph graph = tf_graph_build(&terrain, 50, 8);
    int start = random_free_node(&graph, &random);
    double *cost = dijkstra(&graph, start);
    tf_search search = {0};
    for (int i = 0; i < 70000; i++) {
        int goal = i % 100 ? start : random_free_node(&graph, &random);
        if (tf_search_run(&search, &graph, start, goal))
            assert_near(tf_search_inspect(&search, goal).g, cost[goal], 1e-6);
        else
            assert_true(isinf(cost[goal]));
    }
    free(cost);
    tf_search_release(&search);
    tf_graph_release(&graph);
    tf_terrain_release(&terrain);
}

TEST(a_star_costs_equal_dijkstras_on_random_graphs)
{
    tf_search search = {0};
    tf_points route = {0};
    int unreachable = 0;
    for (int seed = 0; seed < seeds_to_try(60); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        tf_terrain terrain = any_terrain(&random, seed, 10 + seed % 40, 100);
        tf_graph graph = tf_graph_build(&terrain, 25 + seed % 10, 8);
        cut_edges(&graph, &random, seed % 4 * 0.22);
        int start = random_free_node(&graph, &random);
        double *cost = dijkstra(&graph, start);
        for (int i = 0; i < 60; i++) {
            int goal = random_free_node(&graph, &random);
            assert_int_equal(tf_search_run(&search, &graph, start, goal),
                             isfinite(cost[goal]) != 0);
            if (isinf(cost[goal])) {
                assert_int_equal(search.expanded, 0);
                unreachable++;
                continue;
            }
            route.count = 0;
            tf_search_trace(&search, goal, &route);
            assert_near(tf_search_inspect(&search, goal).g, cost[goal], 1e-6);
            if (!terrain.bounds.wraps ||
                fmod(1000, graph.spacing) == 0) /* else a seam's step is short */
                assert_near(tf_polyline_length(&route), cost[goal], 1e-6);
        }
        free(cost);
        tf_graph_release(&graph);
        tf_terrain_release(&terrain);
    }
    assert_at_least(unreachable, 20);
    TF_RELEASE(route);
    tf_search_release(&search);
}

TEST(an_edge_exists_exactly_where_the_body_can_sweep)
{
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        tf_terrain terrain = any_terrain(&random, seed, 40, seed % 2 ? 120 : 8);
        double radius = tf_random_range(&random, 1, 30);
        tf_graph graph = tf_graph_build(&terrain, 40, radius);
        for (int node = 0; node < tf_graph_size(&graph); node++) {
            tf_vec2 here = tf_graph_position(&graph, node);
            assert_int_equal(tf_graph_is_free(&graph, node),
                             brute_clearance(&terrain, here) >= radius);
            for (int move = 0; move < TF_MOVES; move++) {
                tf_vec2 there =
                    tf_advance(here, tf_vec(TF_MOVE_COLUMNS[move], TF_MOVE_ROWS[move]), 40);
                assert_int_equal(tf_graph_can_move(&graph, node, move),
                                 brute_segment_clearance(&terrain, here, there) >= radius);
            }
        }
        tf_graph_release(&graph);
        tf_terrain_release(&terrain);
    }
}

static void change_a_planet(tf_terrain *terrain, tf_random *random, int seed)
{
    int planet = tf_random_below(random, terrain->shapes.count);
    if (seed % 3 < 2) {
        tf_terrain_set_solid(terrain, planet, seed % 3 && !terrain->solid.items[planet]);
        return;
    }
    tf_vec2 *centre = &terrain->shapes.items[planet].centre;
    *centre = tf_wrap(&terrain->bounds,
                      tf_add(*centre, tf_random_point(random, tf_vec(-40, -40), tf_vec(40, 40))));
    tf_terrain_reindex(terrain);
}

TEST(a_repaired_graph_equals_one_built_from_scratch)
{
    for (int seed = 0; seed < seeds_to_try(20); seed++) {
        tf_random random = tf_random_stream(seed, 2);
        tf_terrain terrain = any_terrain(&random, seed, 70, 120);
        double spacing = tf_random_range(&random, 15, 45);
        double radius = tf_random_range(&random, 0, 25);
        tf_graph_cache graph_cache = {0};
        for (int change = 0; change < 50; change++) {
            for (int i = 0; i <= change % 3; i++)
                change_a_planet(&terrain, &random, seed);
            const tf_graph *repaired =
                tf_graph_cache_graph(&graph_cache, &terrain, spacing, radius);
            tf_graph fresh = tf_graph_build(&terrain, spacing, radius);
            assert_memory_equal(repaired->moves, fresh.moves, tf_graph_size(&fresh));
            for (int node = 0; node < tf_graph_size(&fresh); node++)
                assert_int_equal(tf_graph_region(repaired, node), tf_graph_region(&fresh, node));
            tf_graph_release(&fresh);
        }
        tf_graph_cache_release(&graph_cache);
        tf_terrain_release(&terrain);
    }
}

RUN_TESTS(T(jump_point_search_equals_dijkstra_whichever_edges_are_cut),
          T(repaired_jumps_equal_those_built_afresh),
          T(searches_stay_right_when_their_numbers_run_out),
          T(a_star_costs_equal_dijkstras_on_random_graphs),
          T(an_edge_exists_exactly_where_the_body_can_sweep),
          T(a_repaired_graph_equals_one_built_from_scratch))
