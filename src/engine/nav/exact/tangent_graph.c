#include "engine/nav/exact/tangent_graph.h"

#include <string.h>

#include "base/angle.h"
#include "engine/nav/exact/free_arcs.h"

/* Edges that leave within this many radians of each other run along one line. */
static const double COLLINEAR = 1e-10;
/* In radians: more than a float can lose, and than a search may turn back. */
static const double DEAD_END_SLACK = 1e-5;

enum {
    MAX_CHANGES = 256 /* that are kept; then every arc is checked */
};

typedef struct tf_corner {
    int first_arc, arc_count;
    bool is_known;
} corner_arcs;

static size_t bytes_for(int edges)
{
    return sizeof(tf_tangent_edges) + (size_t)edges * sizeof(tf_tangent_edge);
}

static void drop_edges(tf_tangent_graph *graph, tf_arc *arc, int side)
{
    if (arc->edges[side])
        graph->edge_bytes -= bytes_for(arc->edges[side]->count);
    free(arc->edges[side]);
    arc->edges[side] = NULL;
    arc->dead_ends[side].angle = INFINITY;
}

void tf_tangent_graph_clear(tf_tangent_graph *graph)
{
    for (int i = 0; i < graph->arcs.count; i++) {
        drop_edges(graph, &graph->arcs.items[i], 0);
        drop_edges(graph, &graph->arcs.items[i], 1);
    }
    graph->arcs.count = graph->changes.count = graph->dropped_arcs = 0;
    TF_RESIZE(graph->corners, graph->obstacles->capsules.count);
    memset(graph->corners.items, 0, (size_t)graph->corners.capacity * sizeof(corner_arcs));
}

void tf_tangent_graph_release(tf_tangent_graph *graph)
{
    tf_tangent_graph_clear(graph);
    TF_RELEASE(graph->arcs);
    TF_RELEASE(graph->corners);
    TF_RELEASE(graph->changes);
    TF_RELEASE(graph->free_arcs);
    TF_RELEASE(graph->scratch);
    TF_RELEASE(graph->found);
    tf_angular_sweep_release(&graph->sweep);
}

/* Edges lead to the arcs that it drops, so their circles count as changes too. */
static void drop_arcs_within(tf_tangent_graph *graph, tf_disc change)
{
    TF_PUSH(graph->changes, change);
    tf_index_walk walk =
        tf_index_within(&graph->obstacles->index, tf_box_around(change.centre, change.radius));
    for (int found; tf_index_next(&walk, &found);) {
        corner_arcs *corner = &graph->corners.items[found];
        tf_capsule capsule =
            tf_capsule_shifted(graph->obstacles->capsules.items[found], walk.shift);
        double apart = tf_distance(capsule.a, change.centre);
        if (apart > capsule.radius + change.radius)
            continue;
        for (int i = corner->first_arc; i < corner->first_arc + corner->arc_count; i++) {
            drop_edges(graph, &graph->arcs.items[i], 0);
            drop_edges(graph, &graph->arcs.items[i], 1);
        }
        if (corner->arc_count > 0 && apart + capsule.radius > change.radius)
            TF_PUSH(graph->changes, (tf_disc){capsule.a, capsule.radius});
        graph->dropped_arcs += corner->arc_count;
        *corner = (corner_arcs){0};
    }
}

static void drop_edges_in_sight(tf_tangent_graph *graph, tf_arc *arc, tf_disc change)
{
    const tf_bounds *bounds = &graph->obstacles->bounds;
    double second_copy = bounds->wraps ? tf_min(bounds->size.x, bounds->size.y) / 2 : INFINITY;
    change.centre = tf_nearest_copy(bounds, arc->circle.centre, change.centre);
    tf_vec2 apart = tf_sub(change.centre, arc->circle.centre);
    double reach = arc->depth + arc->circle.radius + change.radius;
    if (reach <= second_copy && tf_dot(apart, apart) > reach * reach)
        return;
    for (int side = 0; side < 2; side++)
        if (arc->edges[side] &&
            (reach > second_copy ||
             tf_depth_buffer_reaches(&arc->edges[side]->buffer, tf_passed_circle(arc, 2 * side - 1),
                                     change)))
            drop_edges(graph, arc, side);
}

static void check_arc(tf_tangent_graph *graph, tf_arc *arc)
{
    for (int i = arc->checked; i < graph->changes.count && (arc->edges[0] || arc->edges[1]); i++)
        drop_edges_in_sight(graph, arc, graph->changes.items[i]);
    arc->checked = graph->changes.count;
}

void tf_tangent_graph_repair(tf_tangent_graph *graph)
{
    const tf_obstacles *obstacles = graph->obstacles;
    if (obstacles->has_all_changed || graph->dropped_arcs > graph->arcs.count / 2) {
        tf_tangent_graph_clear(graph);
        return;
    }
    TF_RESIZE(graph->corners, obstacles->capsules.count);
    for (int i = 0; i < obstacles->changes.count; i++)
        drop_arcs_within(graph, obstacles->changes.items[i]);
    if (graph->changes.count <= MAX_CHANGES)
        return;
    for (int i = 0; i < graph->arcs.count; i++) {
        check_arc(graph, &graph->arcs.items[i]);
        graph->arcs.items[i].checked = 0;
    }
    graph->changes.count = 0;
}

static void build_arcs(tf_tangent_graph *graph, int corner)
{
    const tf_capsule *capsule = &graph->obstacles->capsules.items[corner];
    tf_angle_set *free = &graph->free_arcs;
    free->count = 0;
    if (capsule->is_solid && capsule->is_corner)
        tf_find_free_arcs(graph->obstacles, corner, free, &graph->scratch);
    bool passes_east =
        free->count > 0 && free->items[0].from == 0 && TF_LAST(*free).to == TF_FULL_TURN;
    bool is_whole = passes_east && free->count == 1;
    if (passes_east && !is_whole)
        free->items[0].from = free->items[--free->count].from;
    graph->corners.items[corner] = (corner_arcs){graph->arcs.count, free->count, true};
    for (int i = 0; i < free->count; i++)
        TF_PUSH(graph->arcs, (tf_arc){.is_whole = is_whole,
                                      .circle = {capsule->a, capsule->radius},
                                      .dead_ends = {{.angle = INFINITY}, {.angle = INFINITY}},
                                      .normals = free->items[i],
                                      .corner = corner});
}

int tf_arcs_of(tf_tangent_graph *graph, int corner, int *first)
{
    if (!graph->corners.items[corner].is_known)
        build_arcs(graph, corner);
    *first = graph->corners.items[corner].first_arc;
    return graph->corners.items[corner].arc_count;
}

double tf_angle_on_arc(const tf_arc *arc, tf_vec2 normal)
{
    double pseudo = tf_pseudo_angle(normal);
    bool is_after_start = pseudo >= arc->normals.from;
    bool is_before_end = pseudo <= arc->normals.to;
    if (arc->normals.from < arc->normals.to ? is_after_start && is_before_end : is_after_start)
        return tf_radians_of(normal);
    return arc->normals.to < arc->normals.from && is_before_end ? tf_radians_of(normal) + 2 * TF_PI
                                                                : -1;
}

tf_arc_point tf_arrival_of(tf_tangent_graph *graph, const tf_candidate *candidate)
{
    tf_vec2 normal = tf_tangent_normal(candidate->circle, candidate->tangent.heading);
    int first;
    int count = tf_arcs_of(graph, candidate->corner, &first);
    for (int arc = first; arc < first + count; arc++) {
        double angle = tf_angle_on_arc(&graph->arcs.items[arc], normal);
        if (angle >= 0)
            return (tf_arc_point){arc, candidate->circle.radius > 0 ? 1 : -1, angle};
    }
    return (tf_arc_point){.arc = TF_NONE};
}

static void add_edge(tf_tangent_graph *graph, int arc, int sense, const tf_candidate *candidate)
{
    tf_arc_point end = tf_arrival_of(graph, candidate);
    if (end.arc == TF_NONE)
        return;
    tf_disc source = tf_passed_circle(&graph->arcs.items[arc], sense);
    tf_vec2 heading = candidate->tangent.heading;
    tf_vec2 point = tf_tangent_point(candidate->circle, heading);
    double angle = tf_angle_on_arc(&graph->arcs.items[arc], tf_tangent_normal(source, heading));
    if (angle >= 0 && tf_obstacles_blocker(graph->obstacles, tf_tangent_point(source, heading),
                                           point, 0) == TF_NONE)
        TF_PUSH(graph->found,
                (tf_tangent_edge){sense * angle, candidate->tangent.length, end, point,
                                  .serial = (uint32_t)graph->found.count, .tile = candidate->tile});
}

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

/* `serial` holds the order of finding for now, so that every system's `qsort` gives one result. */
static int compare_edges(const void *first, const void *second)
{
    const tf_tangent_edge *a = first;
    const tf_tangent_edge *b = second;
    if (a->angle != b->angle)
        return compare(a->angle, b->angle);
    return compare(a->serial, b->serial);
}

/* Of edges along one line only the shortest is needed, as the next corner has the same line. A row
 * of n corners would otherwise have n squared edges. One of no length leads nowhere new. */
static void merge_collinear(tf_tangent_graph *graph)
{
    tf_tangent_edge *edges = graph->found.items;
    int kept = 0;
    for (int i = 0; i < graph->found.count; i++) {
        edges[i].serial = 0;
        tf_tangent_edge *last = &edges[tf_max_int(kept - 1, 0)];
        if (kept == 0 || edges[i].angle - last->angle > COLLINEAR ||
            tf_min(edges[i].length, last->length) < TF_CURVE_TOLERANCE ||
            fabs(edges[i].length - last->length) < TF_CURVE_TOLERANCE)
            edges[kept++] = edges[i];
        else if (edges[i].length < last->length)
            *last = edges[i];
    }
    graph->found.count = kept;
}

static tf_dead_end dead_end_of(const tf_tangent_edges *edges, tf_angles headings, int sense)
{
    if (edges->count == 0)
        return (tf_dead_end){-INFINITY, tf_deepest(&edges->buffer, headings)};
    double angle = edges->items[edges->count - 1].angle;
    double heading = tf_pseudo_angle(tf_direction(sense * (angle * 180 / TF_PI + 90)));
    *(sense > 0 ? &headings.from : &headings.to) = heading;
    return (tf_dead_end){(float)(angle + DEAD_END_SLACK), tf_deepest(&edges->buffer, headings)};
}

static void build_edges(tf_tangent_graph *graph, int arc, int sense)
{
    const tf_arc *from = &graph->arcs.items[arc];
    tf_angles headings = from->normals;
    if (!from->is_whole)
        headings =
            (tf_angles){tf_wrap_angle(headings.from + sense), tf_wrap_angle(headings.to + sense)};
    tf_angular_sweep *sweep = &graph->sweep;
    tf_angular_sweep_run(sweep, graph->obstacles, tf_passed_circle(from, sense), headings,
                         graph->reach);
    TF_RESIZE(graph->found, 0);
    for (int i = 0; i < sweep->candidates.count; i++)
        add_edge(graph, arc, sense, &sweep->candidates.items[i]);
    qsort(graph->found.items, (size_t)graph->found.count, sizeof(tf_tangent_edge), compare_edges);
    merge_collinear(graph);

    tf_tangent_edges *edges = tf_allocate(1, bytes_for(graph->found.count));
    *edges = (tf_tangent_edges){sweep->buffer, sweep->is_cut_short, graph->found.count};
    memcpy(edges->items, graph->found.items, (size_t)edges->count * sizeof *edges->items);
    graph->edge_bytes += bytes_for(edges->count);
    tf_arc *built = &graph->arcs.items[arc];
    built->edges[sense > 0] = edges;
    built->depth =
        (float)tf_max(built->depth, tf_deepest(&edges->buffer, (tf_angles){0, TF_FULL_TURN}));
    if (!built->is_whole && !edges->is_cut_short)
        built->dead_ends[sense > 0] = dead_end_of(edges, headings, sense);
}

tf_tangent_edges *tf_edges_of(tf_tangent_graph *graph, int arc, int sense)
{
    check_arc(graph, &graph->arcs.items[arc]);
    if (!graph->arcs.items[arc].edges[sense > 0])
        build_edges(graph, arc, sense);
    return graph->arcs.items[arc].edges[sense > 0];
}
