/* A* on the tangent graph. A node is a way of arriving on an arc. */
#ifndef TF_ENGINE_NAV_EXACT_TANGENT_SEARCH_H
#define TF_ENGINE_NAV_EXACT_TANGENT_SEARCH_H

#include "engine/nav/exact/tangent_graph.h"

typedef struct tf_tangent_node {
    tf_arc_point end; /* on no arc for the start, which is node 0, and for the goal */
    double g;
    int parent;
    tf_tile tile; /* of its end, counted from its parent's */
    int step;     /* how many nodes had been expanded once this one was; 0 if it never was */
} tf_tangent_node;

/** All zeros is ready for use. It keeps its memory, so one serves many searches. */
typedef struct tf_tangent_search {
    tf_tangent_graph *graph;
    tf_vec2 from, to;
    TF_ARRAY(tf_tangent_node) nodes; /* in the order in which they were opened */
    int goal;                        /* the node that reached it, or `TF_NONE` */
    int expanded;

    TF_ARRAY(uint64_t) open; /* a binary heap */
    double horizon; /* no route that is shorter than this has an edge beyond the graph's reach */
} tf_tangent_search;

/** A node's straight leg, in the copy of a torus that its parent's corner is in. */
typedef struct tf_leg {
    tf_disc from, to; /* with signed radii */
    tf_tangent tangent;
} tf_leg;

/** Both points are outside every obstacle and, on a torus, in the world itself. True if there is a
 * route. The nodes can be read until the graph is next changed. */
bool tf_tangent_search_run(tf_tangent_search *search, tf_tangent_graph *graph, tf_vec2 from,
                           tf_vec2 to);
void tf_tangent_search_release(tf_tangent_search *search);

tf_leg tf_leg_of(const tf_tangent_search *search, int node);

#endif
