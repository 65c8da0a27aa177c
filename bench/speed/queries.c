/* Whole route queries: from two points to the points that are flown. */
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

#include "formats/level/text_orders.h"
#include "query_worlds.h"
#include "speed.h"
#include "trifleet/ways.h"

enum {
    LOADS = 20,
    DESTRUCTIONS = 100,
    RADII = 20,
    RADII_TICKS = 60,
    MOVING_TICKS = 300,
};

static const double LEAST_SECONDS = 0.25; /* of passes over a world's trips */

/* 0 if there is no route. */
static double route_length(tf_sim *sim, const query_world *world, int index)
{
    int count = 0;
    trip asked = world->trips.items[index];
    const tf_vec2 *points = tf_sim_route(sim, asked.from, asked.to, world->radius, &count);
    double length = 0;
    for (int i = 1; i < count; i++)
        length += tf_distance(points[i - 1], points[i]);
    return length;
}

/* Asks every trip once. Random trips with no route are dropped: Detour would search a whole region
 * for each, and we would not search at all. */
static tf_sim *start_warm(query_world *world)
{
    tf_sim *sim = start_text(world->level.items);
    int kept = 0;
    int missed = 0;
    for (int i = 0; i < world->trips.count; i++) {
        bool is_found = route_length(sim, world, i) > 0;
        missed += !is_found && !world->is_random;
        if (is_found || !world->is_random)
            world->trips.items[kept++] = world->trips.items[i];
    }
    world->trips.count = kept;
    if (missed)
        fprintf(stderr, "%d of %d published routes were not found\n", missed, kept);
    return sim;
}

static void ask(tf_sim *sim, const query_world *world, int index)
{
    int count = 0;
    trip asked = world->trips.items[index];
    tf_sim_route(sim, asked.from, asked.to, world->radius, &count);
}

/* The mean for a query, over passes through the first `trips`. */
static double time_passes(tf_sim *sim, const query_world *world, int trips, double seconds)
{
    double began = processor_microseconds();
    double passes = 0;
    do {
        for (int i = 0; i < trips; i++)
            ask(sim, world, i);
        passes++;
    } while (processor_microseconds() - began < 1e6 * seconds);
    return (processor_microseconds() - began) / passes / trips;
}

void time_queries(const char *name)
{
    const char *seconds = getenv("TRIFLEET_BENCH_SECONDS");
    query_world world = make_query_world(name);
    tf_sim *sim = start_warm(&world);
    printf("%g\n", time_passes(sim, &world, world.trips.count,
                               seconds ? strtod(seconds, NULL) : LEAST_SECONDS));
    end_shipped(sim);
    release_query_world(&world);
}

void time_first_query(const char *name)
{
    query_world world = make_query_world(name);
    tf_sim *warm = start_warm(&world);
    int trips = tf_min_int(LOADS, world.trips.count);
    double spent = 0;
    for (int i = 0; i < trips; i++) {
        tf_sim *sim = start_text(world.level.items);
        double began = processor_microseconds();
        ask(sim, &world, i);
        spent += processor_microseconds() - began;
        end_shipped(sim);
    }
    printf("%g %g\n", spent / trips, time_passes(warm, &world, trips, LEAST_SECONDS));
    end_shipped(warm);
    release_query_world(&world);
}

/* The tick in which the planet goes is timed too, in case the planner does its repairs then. */
void time_query_after_destruction(const char *name)
{
    query_world world = make_query_world(name);
    tf_sim *sim = start_warm(&world);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    int trips = tf_min_int(DESTRUCTIONS, world.trips.count);
    double warm = time_passes(sim, &world, trips, LEAST_SECONDS);
    double spent = 0;
    for (int i = 0; i < trips; i++) {
        char order[64];
        ask(sim, &world, i); /* so that it pays for no earlier planet */
        snprintf(order, sizeof order, "{remove: p%d}", i);
        if (!tf_give_order(sim, order, diagnostics)) {
            fputs(tf_diagnostics_text(diagnostics), stderr);
            exit(EXIT_FAILURE);
        }
        double began = processor_microseconds();
        tf_sim_step(sim);
        ask(sim, &world, i);
        spent += processor_microseconds() - began;
    }
    printf("%g %g\n", spent / trips, warm);
    tf_diagnostics_destroy(diagnostics);
    end_shipped(sim);
    release_query_world(&world);
}

void print_cells(const tf_terrain *terrain, double radius, double cell)
{
    int columns = (int)ceil(terrain->bounds.size.x / cell);
    int rows = (int)ceil(terrain->bounds.size.y / cell);
    printf("cells %d %d %.9g\n", columns, rows, cell);
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
            tf_vec2 middle = tf_scale(tf_vec(column + 0.5, row + 0.5), cell);
            putchar(tf_terrain_fits(terrain, middle, radius) ? '.' : '#');
        }
        putchar('\n');
    }
}

static void print_triangles(const iron_harvest *mesh)
{
    printf("triangles %d\n", mesh->vertices.count);
    for (int i = 0; i < mesh->vertices.count; i++)
        printf("%.9g %.9g\n", mesh->vertices.items[i].x, mesh->vertices.items[i].y);
    for (int i = 0; i < mesh->faces.count; i++) {
        const int *corners = mesh->faces.items[i].corners;
        if (mesh->faces.items[i].is_open)
            printf("%d %d %d\n", corners[0], corners[1], corners[2]);
    }
}

void print_free_space(const char *name)
{
    query_world world = make_query_world(name);
    if (world.mesh.faces.count > 0) {
        print_triangles(&world.mesh);
    } else {
        tf_sim *sim = start_text(world.level.items);
        print_cells(&sim->world.terrain, world.radius, world.cell);
        end_shipped(sim);
    }
    release_query_world(&world);
}

void print_trips(const char *name)
{
    query_world world = make_query_world(name);
    tf_sim *sim = start_warm(&world);
    printf("%g\n", world.radius);
    for (int i = 0; i < world.trips.count; i++) {
        trip asked = world.trips.items[i];
        printf("%.9g %.9g %.9g %.9g %.9g\n", asked.from.x, asked.from.y, asked.to.x, asked.to.y,
               route_length(sim, &world, i));
    }
    end_shipped(sim);
    release_query_world(&world);
}

void time_radii(const char *how_many)
{
    tf_text level = {0};
    tf_text_add(&level, "world: {size: [4000, 4000], grid: 4}\n"
                        "planets: [{count: 50, radius: 100}]\nagents:\n");
    for (int i = 0; i < RADII; i++)
        tf_text_format(&level, "  - {radius: %g, goal: {repeat: seek}}\n",
                       strcmp(how_many, "many") == 0 ? 5 + 0.25 * i : 5);
    double began = processor_microseconds();
    tf_sim *sim = start_text(level.items);
    while (tf_sim_tick(sim) < RADII_TICKS)
        tf_sim_step(sim);
    double spent = processor_microseconds() - began;
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("%g %ld\n", spent, usage.ru_maxrss);
    end_shipped(sim);
    TF_RELEASE(level);
}

void time_moving_planets(const char *unused)
{
    (void)unused;
    tf_sim *sim = start_text("world: {size: [8000, 8000], grid: 10}\n"
                             "planets: [{count: 300, radius: [30, 70], motion: {brownian: 30}}]\n"
                             "agents: [{count: 50, goal: {repeat: seek}}]\n");
    double began = processor_microseconds();
    while (tf_sim_tick(sim) < MOVING_TICKS)
        tf_sim_step(sim);
    printf("%g\n",
           1e6 * MOVING_TICKS * tf_sim_tick_seconds(sim) / (processor_microseconds() - began));
    end_shipped(sim);
}
