/* The regions of free space, found from the obstacles round them. Capsules that overlap are linked,
 * and so is a capsule that overlaps a wall. Two points are in different regions exactly when some
 * cycle of links crosses the line between them an odd number of times.
 *
 * A flood fill over the links finds a basis of the cycles and gives each a random 64-bit label. A
 * link's label is the exclusive or of those of its cycles, so the labels of the links that a line
 * crosses cancel unless one of those cycles parts its ends. The chance of a false match is 2^-64.
 */
#ifndef TF_ENGINE_NAV_EXACT_OVERLAP_GRAPH_H
#define TF_ENGINE_NAV_EXACT_OVERLAP_GRAPH_H

#include "engine/nav/exact/obstacles.h"

/** It runs from the corner of capsule `a` through `pinch` to the corner of `b`. */
typedef struct tf_overlap {
    int a, b;     /* `b` is never the lesser. The walls count as one more capsule, after the rest */
    tf_tile tile; /* the copy of `b` */
    tf_vec2 pinch; /* a point in both */
    uint64_t label;
} tf_overlap;

typedef TF_ARRAY(tf_overlap) tf_overlaps;

/** Set `obstacles`; leave the rest zero. */
typedef struct tf_overlap_graph {
    const tf_obstacles *obstacles;
    tf_overlaps links; /* sorted by `a` */
    /* Capsule c has the links `ends[starts[c]]` up to `ends[starts[c + 1]]`. Each is twice the
     * link's number, plus 1 if the capsule is its `b`. */
    tf_ints starts, ends;
    tf_ints order;        /* the capsules that have links, as the flood fill reached them */
    tf_ints reached_by;   /* for each capsule, the link's end from which it was; else `TF_NONE` */
    uint64_t windings[2]; /* the labels crossed by going right round a torus, across and down */

    tf_overlaps old_links;
    TF_ARRAY(uint64_t) marks; /* for each capsule; between floods, the `serial` of its last visit */
    uint64_t serial;
    TF_ARRAY(struct tf_neighbour) neighbours;
    tf_ints crossed;
} tf_overlap_graph;

/** Brings it up to date with the obstacles' last update. */
void tf_overlap_graph_repair(tf_overlap_graph *graph);
/** Fills in all that follows from `links`. */
void tf_overlap_graph_flood(tf_overlap_graph *graph);
void tf_overlap_graph_release(tf_overlap_graph *graph);

/** Sets `crossed` to the links that the line between two free points crosses, once for each time.
 */
void tf_find_crossed_links(tf_overlap_graph *graph, tf_vec2 from, tf_vec2 to);

/** Names the region of `to`, as seen from `from`: 0 for its own. Both points are free. */
uint64_t tf_region_from(tf_overlap_graph *graph, tf_vec2 from, tf_vec2 to);

static inline int tf_walls_node(const tf_overlap_graph *graph)
{
    return graph->obstacles->capsules.count;
}

/** The capsule at the other end of a link from `end`. */
static inline int tf_far_end(const tf_overlap_graph *graph, int end)
{
    const tf_overlap *link = &graph->links.items[end / 2];
    return end % 2 ? link->a : tf_min_int(link->b, tf_walls_node(graph));
}

#endif
