#include <stdio.h>
#include <string.h>

#include "engine/nav/graph_cache.h"
#include "engine/nav/jump_point_search.h"
#include "engine/nav/jump_table.h"
#include "engine/nav/planner.h"
#include "engine/nav/regions.h"
#include "formats/import/movingai.h"
#include "platform/platform.h"
#include "speed.h"

enum {
    QUERIES = 400, /* spread evenly through a map's own */
    REPAIRS = 200,
};

static const double SHIP_RADIUS = 6;
static const double PUBLISHED_ROUNDING = 0.006;

static tf_graph graph;
static tf_queries queries;

static void draw_queries(void)
{
    tf_random random = tf_random_stream(1, 0);
    tf_search search = {0};
    while (queries.count < QUERIES) {
        tf_query query = {.start = tf_random_below(&random, tf_graph_size(&graph))};
        query.goal = tf_random_below(&random, tf_graph_size(&graph));
        if (!tf_search_run(&search, &graph, query.start, query.goal))
            continue;
        query.optimal = tf_search_inspect(&search, query.goal).g / graph.spacing;
        TF_PUSH(queries, query);
    }
    tf_search_release(&search);
}

void read_map_and_queries(const char *map, tf_graph *grid, tf_queries *published)
{
    char scenario[4096];
    snprintf(scenario, sizeof scenario, "%s.scen", map);
    tf_arena arena = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    const tf_source *cells = tf_source_read(&arena, map, diagnostics);
    const tf_source *listed = tf_source_read(&arena, scenario, diagnostics);
    if (!cells || !listed || !tf_movingai_read_map(cells, grid, diagnostics) ||
        !tf_movingai_read_queries(listed, grid, published, diagnostics)) {
        fputs(tf_diagnostics_text(diagnostics), stderr);
        exit(EXIT_FAILURE);
    }
    tf_diagnostics_destroy(diagnostics);
    tf_arena_release(&arena);
}

static void load(const char *map)
{
    if (strcmp(map, "armada") == 0) {
        tf_sim *sim = start_shipped("lab/armada", 1, NULL);
        graph = tf_graph_build(&sim->world.terrain, sim->world.planner.spacing, SHIP_RADIUS);
        end_shipped(sim);
        draw_queries();
        return;
    }
    read_map_and_queries(map, &graph, &queries);
    for (int i = 0; i < QUERIES && queries.count > QUERIES; i++)
        queries.items[i] = queries.items[i * queries.count / QUERIES];
    queries.count = tf_min_int(queries.count, QUERIES);
}

void print_graph_and_queries(const char *map)
{
    load(map);
    printf("%d %d %d\n", graph.columns, graph.rows, queries.count);
    for (int node = 0; node < tf_graph_size(&graph); node++)
        printf("%d\n", graph.moves[node]);
    for (int i = 0; i < queries.count; i++)
        printf("%d %d %.6f\n", queries.items[i].start, queries.items[i].goal,
               queries.items[i].optimal);
}

/* In milliseconds for all the queries, each with its route traced. */
static void time_searches(void)
{
    tf_jps jps = {0};
    tf_points route = {0};
    tf_jps_run(&jps, &graph, queries.items[0].start, queries.items[0].goal);
    double began = milliseconds();
    for (int i = 0; i < queries.count; i++) {
        route.count = 0;
        if (tf_jps_run(&jps, &graph, queries.items[i].start, queries.items[i].goal))
            tf_jps_trace(&jps, &route);
        if (fabs(jps.length / graph.spacing - queries.items[i].optimal) > PUBLISHED_ROUNDING) {
            fprintf(stderr, "query %d is not answered with its optimal length\n", i);
            exit(EXIT_FAILURE);
        }
    }
    printf("%g\n", milliseconds() - began);
    tf_jps_release(&jps);
    TF_RELEASE(route);
}

void time_plain_search(const char *map)
{
    load(map);
    time_searches();
}

void time_jump_search(const char *map)
{
    load(map);
    tf_jumps_build(&graph);
    time_searches();
}

void time_rebuilding(const char *unused)
{
    (void)unused;
    tf_sim *sim = start_shipped("lab/armada", 1, NULL);
    tf_graph_cache_release(&sim->world.planner.graph_cache);
    double began = milliseconds();
    tf_planner_graph(&sim->world.planner, SHIP_RADIUS);
    printf("%g\n", milliseconds() - began);
    end_shipped(sim);
}

/* The mean over planets that go or, given "regrow", come back. */
void time_repairing(const char *change)
{
    tf_sim *sim = start_shipped("lab/armada", 1, NULL);
    tf_planner_graph(&sim->world.planner, SHIP_RADIUS);
    double spent[2] = {0};
    for (int i = 0; i < 2 * REPAIRS; i++) {
        double began = milliseconds();
        tf_terrain_set_solid(&sim->world.terrain, i / 2, i % 2);
        tf_planner_graph(&sim->world.planner, SHIP_RADIUS);
        spent[i % 2] += milliseconds() - began;
    }
    printf("%g\n", spent[strcmp(change, "regrow") == 0] / REPAIRS);
    end_shipped(sim);
}
