#include "query_worlds.h"

#include <stdio.h>
#include <string.h>

#include "formats/import/grid_map.h"
#include "formats/import/movingai.h"
#include "formats/yaml/emit.h"
#include "platform/platform.h"
#include "speed.h"

enum {
    TRIPS = 1000, /* at most, spread evenly through a map's own */
};

static const tf_range PLANET_RADII = {20, 70};
static const double SPARSE = 0.25; /* the planets' areas added up, over the world's */
static const double DENSE = 0.55;
static const double SHIP_RADIUS = 8;
static const double CELLS_IN_A_RADIUS = 2; /* with 3, Detour is slower and its routes no better */

/* On the maps the body is all but a point, so that Detour's mesh needs no rounded corners. */
static const double POINT_RADIUS = 0.01;
static const double MAP_CELL = 20; /* as imported */

static tf_vec2 draw_free_point(const tf_sim *sim, tf_random *random)
{
    for (;;) {
        tf_vec2 point = tf_random_point(random, TF_ZERO, sim->world.terrain.bounds.size);
        if (tf_terrain_fits(&sim->world.terrain, point, SHIP_RADIUS))
            return point;
    }
}

static query_world make_circles(int count, double cover)
{
    query_world world = {
        .radius = SHIP_RADIUS, .is_random = true, .cell = SHIP_RADIUS / CELLS_IN_A_RADIUS};
    double low = PLANET_RADII.low;
    double high = PLANET_RADII.high;
    double side = round(sqrt(count * TF_PI * (low * low + low * high + high * high) / 3 / cover));
    tf_random random = tf_random_stream(1, (uint64_t)side);
    tf_text_format(&world.level, "world: {size: [%g, %g]}\nplanets:\n", side, side);
    for (int i = 0; i < count; i++) {
        tf_vec2 at = tf_random_point(&random, TF_ZERO, tf_vec(side, side));
        tf_text_format(&world.level, "  - {name: p%d, at: [%.1f, %.1f], radius: %.1f}\n", i, at.x,
                       at.y, tf_random_range(&random, low, high));
    }
    tf_sim *sim = start_text(world.level.items);
    while (world.trips.count < TRIPS) {
        tf_vec2 from = draw_free_point(sim, &random);
        TF_PUSH(world.trips, (trip){from, draw_free_point(sim, &random)});
    }
    end_shipped(sim);
    return world;
}

static tf_vec2 middle_of_cell(const tf_graph *graph, int node)
{
    return tf_scale(tf_add(tf_graph_position(graph, node), tf_vec(0.5, 0.5)), MAP_CELL);
}

static query_world import_map(const char *path)
{
    query_world world = {.radius = POINT_RADIUS, .cell = MAP_CELL / 2};
    tf_graph graph = {0};
    tf_queries queries = {0};
    read_map_and_queries(path, &graph, &queries);
    for (int i = 0; i < queries.count; i++)
        if (queries.items[i].optimal > 0)
            TF_PUSH(world.trips, (trip){middle_of_cell(&graph, queries.items[i].start),
                                        middle_of_cell(&graph, queries.items[i].goal)});
    TF_RELEASE(queries);
    tf_graph_release(&graph);

    tf_arena arena = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    const tf_yaml *level =
        tf_import_grid_map(&arena, tf_source_read(&arena, path, diagnostics), diagnostics);
    fputs(tf_diagnostics_text(diagnostics), stderr);
    if (!level)
        exit(EXIT_FAILURE);
    tf_emit_lines(&world.level, TF_PLAIN_YAML, level, 0, 0);
    tf_diagnostics_destroy(diagnostics);
    tf_arena_release(&arena);
    return world;
}

static query_world import_mesh(const char *path)
{
    query_world world = {.radius = POINT_RADIUS, .mesh = read_iron_harvest(path)};
    add_iron_harvest_level(&world.level, &world.mesh);
    for (int i = 0; i < world.mesh.queries.count; i++)
        TF_PUSH(world.trips,
                (trip){world.mesh.queries.items[i].from, world.mesh.queries.items[i].to});
    return world;
}

query_world make_query_world(const char *name)
{
    char *density = NULL;
    int count = (int)strtol(name, &density, 10);
    if (count > 0 && (strcmp(density, "sparse") == 0 || strcmp(density, "dense") == 0))
        return make_circles(count, *density == 's' ? SPARSE : DENSE);
    query_world world = tf_ends_with(name, ".mesh") ? import_mesh(name) : import_map(name);
    for (int i = 0; i < TRIPS && world.trips.count > TRIPS; i++)
        world.trips.items[i] = world.trips.items[i * world.trips.count / TRIPS];
    world.trips.count = tf_min_int(world.trips.count, TRIPS);
    return world;
}

void release_query_world(query_world *world)
{
    TF_RELEASE(world->level);
    TF_RELEASE(world->trips);
    release_iron_harvest(&world->mesh);
}
