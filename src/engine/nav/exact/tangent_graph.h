/* The tangent graph: free arcs round corners, and the clear tangents that join them. Every shortest
 * route is made of these. Parts are built when a search first needs them, and dropped when the
 * terrain changes near them, so a search cannot tell what was there before it. */
#ifndef TF_ENGINE_NAV_EXACT_TANGENT_GRAPH_H
#define TF_ENGINE_NAV_EXACT_TANGENT_GRAPH_H

#include "engine/nav/exact/angular_sweep.h"

/** A point on an arc, and a way to go round it. */
typedef struct tf_arc_point {
    int arc;      /* or `TF_NONE` */
    int sense;    /* 1 for clockwise on screen, or -1 */
    double angle; /* in radians. It grows all along an arc, so it may exceed a full turn */
} tf_arc_point;

typedef struct tf_tangent_edge {
    double angle; /* at which it leaves its arc, times the sense */
    double length;
    tf_arc_point end;
    tf_vec2 point; /* where it ends */
    double g;      /* the least cost at which the search `serial` has set out along it */
    uint32_t serial;
    tf_tile tile; /* of its end */
} tf_tangent_edge;

/** The edges that leave an arc in one sense, in the order in which they are come to. */
typedef struct tf_tangent_edges {
    tf_depth_buffer buffer;
    bool is_cut_short; /* there may be more, longer than the graph's reach */
    int count;
    tf_tangent_edge items[];
} tf_tangent_edges;

/** The part of an arc after its last edge, from which no way leads on. It is known only while the
 * edges are, so it may spare a search work but must not change its result. */
typedef struct tf_dead_end {
    float angle; /* where it starts, times the sense; infinite if unknown */
    float depth; /* nothing farther off can be seen from it */
} tf_dead_end;

typedef struct tf_arc {
    double g, g_angle; /* the cheapest arrival of the search `serial`, and where that was */
    uint32_t serial;
    bool is_whole; /* a circle that nothing touches */
    tf_disc circle;
    tf_dead_end dead_ends[2];
    int checked; /* how many of the graph's `changes` its edges and dead ends allow for */
    tf_tangent_edges *edges[2]; /* anticlockwise, then clockwise; NULL until needed */
    tf_angles normals;
    int corner;
    float depth; /* the greatest in its edges' depth buffers */
} tf_arc;

/** Set `obstacles` and `reach`; leave the rest zero. */
typedef struct tf_tangent_graph {
    const tf_obstacles *obstacles;
    double reach; /* no edge is longer. Only a torus needs a limit */
    TF_ARRAY(tf_arc) arcs;
    TF_ARRAY(struct tf_corner) corners; /* for each capsule */
    TF_ARRAY(tf_disc) changes;          /* an arc is checked against these when it is next used */
    int dropped_arcs;
    size_t edge_bytes;
    uint32_t serial; /* of the latest search */

    tf_angular_sweep sweep;
    tf_angle_set free_arcs, scratch;
    TF_ARRAY(tf_tangent_edge) found;
} tf_tangent_graph;

/** Takes note of the obstacles' last update. */
void tf_tangent_graph_repair(tf_tangent_graph *graph);
void tf_tangent_graph_clear(tf_tangent_graph *graph);
void tf_tangent_graph_release(tf_tangent_graph *graph);

/* These build what they need, which may move `arcs`. */

/** How many arcs a capsule's corner has. They follow on from `*first`. */
int tf_arcs_of(tf_tangent_graph *graph, int corner, int *first);
/** Where a candidate's tangent meets its corner; on no arc if that place is covered. */
tf_arc_point tf_arrival_of(tf_tangent_graph *graph, const tf_candidate *candidate);
tf_tangent_edges *tf_edges_of(tf_tangent_graph *graph, int arc, int sense);

/** The `angle` of the point of an arc in the direction `normal`; negative if it has none there. */
double tf_angle_on_arc(const tf_arc *arc, tf_vec2 normal);

/** An arc's circle, with a signed radius. */
static inline tf_disc tf_passed_circle(const tf_arc *arc, int sense)
{
    return (tf_disc){arc->circle.centre, sense * arc->circle.radius};
}

#endif
