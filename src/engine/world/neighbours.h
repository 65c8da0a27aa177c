/* Neighbour queries: the agents near a point, from the spatial index, across seams too. */
#ifndef TF_ENGINE_WORLD_NEIGHBOURS_H
#define TF_ENGINE_WORLD_NEIGHBOURS_H

#include "engine/world/world.h"

/** After `tf_next_neighbour`, the last three say what it found. */
typedef struct tf_neighbour_walk {
    const tf_world *world;
    tf_index_walk cells;
    tf_vec2 centre;
    double reach;
    int self;
    bool spans_world; /* so it may meet several copies of one agent */
    int agent;
    tf_vec2 offset; /* from the centre to it, the shortest way */
    double distance;
} tf_neighbour_walk;

/** A look round by an index meets those of every group, so it pays only for a large one. */
static inline bool tf_is_worth_an_index(int wanted, int all)
{
    return (double)wanted * wanted > 2.0 * all && wanted > 8;
}

/** As `tf_agents_around`, for those in any index of agents' centres. */
static inline tf_neighbour_walk tf_agents_in_index(const tf_world *world, const tf_index *index,
                                                   tf_vec2 centre, double reach)
{
    const tf_bounds *bounds = tf_world_bounds(world);
    return (tf_neighbour_walk){.world = world,
                               .cells = tf_index_around(index, centre, reach),
                               .centre = centre,
                               .reach = reach,
                               .self = TF_NONE,
                               .spans_world = bounds->wraps &&
                                              2 * reach >= tf_min(bounds->size.x, bounds->size.y)};
}

/** Finds each agent within `reach` of a point once, in an order that depends only on the state. */
static inline tf_neighbour_walk tf_agents_around(const tf_world *world, tf_vec2 centre,
                                                 double reach)
{
    return tf_agents_in_index(world, &world->agent_index, centre, reach);
}

/** Likewise round an agent, leaving that one out. */
static inline tf_neighbour_walk tf_neighbours_of(const tf_world *world, int agent, double reach)
{
    tf_neighbour_walk walk = tf_agents_around(world, world->agents.position[agent], reach);
    walk.self = agent;
    return walk;
}

/* Inlined, the walk stays in registers, and a caller that wants no distance pays for no root. */
__attribute__((always_inline)) static inline bool tf_next_neighbour(tf_neighbour_walk *walk)
{
    while (tf_index_next(&walk->cells, &walk->agent)) {
        tf_vec2 position = walk->world->agents.position[walk->agent];
        tf_vec2 copy = tf_add(position, walk->cells.shift);
        walk->offset = tf_sub(copy, walk->centre);
        double square = tf_dot(walk->offset, walk->offset);
        if (square > walk->reach * walk->reach || walk->agent == walk->self ||
            (walk->spans_world &&
             !tf_same(copy, tf_nearest_copy(tf_world_bounds(walk->world), walk->centre, position))))
            continue;
        walk->distance = sqrt(square);
        return true;
    }
    return false;
}

#endif
