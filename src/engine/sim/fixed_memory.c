#include "engine/sim/fixed_memory.h"

#include "engine/defs/planets.h"
#include "engine/geometry/outline.h"
#include "engine/nav/jump_table.h"
#include "engine/sim/sim.h"

/* Its values, two grids of boundary sites, and the solver's six arrays on every level. */
static const double FIELD_BYTES_PER_NODE = 8 + 2 * 24 + 16 + 6 * 8 * 4.0 / 3;
/* The costs of jump point search and of A*, the parents, and the queue of a flood fill. */
static const double SEARCH_BYTES_PER_NODE = 8 + 8 + 4 + 8;
/* In each sense, among scattered circles. A corner of a polygon has far fewer. */
static const double EDGES_OF_AN_ARC = 40;
/* A planet's share of the spatial index and, while they are scattered, of the bucket grid. */
static const double INDEX_BYTES_PER_PLANET = 160;
/* Buffers that do not depend on the level. */
static const double BASE_BYTES = 1e6;

#define BYTES_OF(array) ((double)(array).capacity * (double)sizeof *(array).items)

double tf_level_bytes(const tf_level *level)
{
    double orders = (double)level->orders.capacity + level->triggered_orders.capacity;
    double per_group = (double)(sizeof(tf_group) + sizeof(tf_goal_tree) + sizeof(tf_ledger));
    return BASE_BYTES + (double)level->arena.bytes + BYTES_OF(level->planets) +
           BYTES_OF(level->zones) + BYTES_OF(level->agents) + level->agents.capacity * per_group +
           orders * (double)(sizeof(tf_order) + sizeof(tf_scheduled_order) + sizeof(tf_goal_tree));
}

/* Twice over, since arrays grow by doubling. */
double tf_planet_bytes(double planets)
{
    return planets * (2 * (double)(sizeof(tf_planet) + sizeof(tf_shape)) + INDEX_BYTES_PER_PLANET);
}

static double nodes_in_grid(const tf_level *level, double spacing)
{
    return (level->world.size.x / spacing + 1) * (level->world.size.y / spacing + 1);
}

static double patch_count(const tf_level *level)
{
    return level->plants.grow ? nodes_in_grid(level, level->plants.patch) : 0;
}

static double field_nodes(const tf_level *level)
{
    tf_potential field = tf_blank_field(level, TF_POTENTIAL_CELLS);
    return (double)field.columns * field.rows;
}

/* Each patch has its energy, the grazers' demand on it, and whether it is fertile. */
double tf_plant_bytes(const tf_level *level)
{
    return patch_count(level) * (double)(2 * sizeof(double) + sizeof(bool));
}

double tf_field_bytes(const tf_level *level)
{
    return field_nodes(level) * FIELD_BYTES_PER_NODE;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int count_distinct_radii(const tf_level *level)
{
    double *radii = TF_NEW(double, level->agents.count);
    for (int group = 0; group < level->agents.count; group++)
        radii[group] = level->agents.items[group].radius;
    qsort(radii, (size_t)level->agents.count, sizeof *radii, ascending);
    int count = 0;
    for (int i = 0; i < level->agents.count; i++)
        count += i == 0 || radii[i] != radii[i - 1];
    free(radii);
    return count;
}

static double lattice_bytes(const tf_level *level, int radii)
{
    double nodes = nodes_in_grid(level, level->world.grid);
    double graph = nodes * (double)(sizeof(uint8_t) + sizeof(int) + sizeof(tf_jumps)) +
                   level->most_planets * (double)sizeof(tf_shape);
    return tf_min(radii, ceil(TF_GRAPH_CACHE_BUDGET / graph)) * graph +
           nodes * SEARCH_BYTES_PER_NODE;
}

static double count_capsules(const tf_level *level)
{
    double capsules = level->most_planets - level->planet_count;
    tf_chain chain = {0};
    for (int i = 0; i < level->planets.count; i++) {
        const tf_planet_group *group = &level->planets.items[i];
        tf_shape largest = tf_planet_shape_with(group, group->radius.high, 0);
        tf_shape_chain(&largest, TF_CURVE_TOLERANCE, &chain);
        capsules += (double)group->entry.count * chain.points.count;
    }
    TF_RELEASE(chain.points);
    return capsules;
}

/* The cache drops the rest once it is over its budget, but never the roadmap in use. */
static double roadmap_bytes(const tf_level *level, int radii)
{
    double capsules = count_capsules(level);
    double edges = 2 * capsules *
                   ((double)sizeof(tf_tangent_edges) +
                    tf_min(capsules, EDGES_OF_AN_ARC) * (double)sizeof(tf_tangent_edge));
    double bare = capsules * TF_BYTES_PER_CAPSULE;
    return tf_min(radii * (bare + edges), bare + (double)TF_ROADMAP_BUDGET);
}

double tf_navigation_bytes(const tf_level *level, bool with_lattice)
{
    int radii = count_distinct_radii(level);
    return roadmap_bytes(level, radii) + (with_lattice ? lattice_bytes(level, radii) : 0);
}

double tf_fixed_state_bytes(const tf_level *level, double planets, bool uses_field)
{
    return planets * (double)(sizeof(tf_planet) + sizeof(tf_vec2) + sizeof(int) + sizeof(bool)) +
           (patch_count(level) + (uses_field ? field_nodes(level) : 0)) * (double)sizeof(double);
}
