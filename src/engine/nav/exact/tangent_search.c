#include "engine/nav/exact/tangent_search.h"

#include <string.h>

/* A route may turn back along an arc by this many radians, which is only rounding. */
static const double ANGLE_ROUNDING = 1e-7;
static const double COST_ROUNDING = 1e-7;
/* The longest edge that is tried on a torus, in diagonals of the world: at first, and at last. */
static const double FIRST_REACH = 0.75;
static const double LAST_REACH = 48;

static const tf_arc_point OFF_ARCS = {.arc = TF_NONE};

/* An open node is the leading bits of its f, which order as f does, then its number. So one
 * comparison of integers does, and of nodes whose f agree to 8 digits the newer goes first. */
static const uint64_t NODE_BITS = (UINT64_C(1) << 26U) - 1;

static uint64_t key_of(double f, int node)
{
    uint64_t bits;
    memcpy(&bits, &f, sizeof bits);
    return (bits | NODE_BITS) - (uint64_t)node;
}

static void sift_up(uint64_t *heap, unsigned hole, uint64_t key)
{
    for (; hole > 0 && key < heap[(hole - 1) / 2]; hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = key;
}

static int take_first(tf_tangent_search *search)
{
    uint64_t *heap = search->open.items;
    uint64_t first = heap[0];
    unsigned count = (unsigned)--search->open.count;
    unsigned hole = 0;
    for (unsigned child = 1; child < count; child = 2 * child + 1) {
        child += heap[child + 1] < heap[child];
        heap[hole] = heap[child];
        hole = child;
    }
    sift_up(heap, hole, heap[count]);
    return (int)(~first & NODE_BITS);
}

static void make_room(tf_tangent_search *search, int more)
{
    if ((uint64_t)search->nodes.count + (uint64_t)more > NODE_BITS)
        tf_exit_out_of_memory();
    TF_RESERVE(search->nodes, search->nodes.count + more);
    TF_RESERVE(search->open, search->open.count + more);
}

/* There must be room for it. A dead end that cannot see the goal is not worth a place in the heap.
 */
static inline void open_node(tf_tangent_search *search, tf_tangent_node node, double h)
{
    int number = search->nodes.count++;
    search->nodes.items[number] = node;
    if (node.end.arc != TF_NONE) {
        const tf_arc *arc = &search->graph->arcs.items[node.end.arc];
        tf_dead_end dead_end = arc->dead_ends[node.end.sense > 0];
        if (node.end.sense * node.end.angle > dead_end.angle &&
            h > dead_end.depth + 2 * arc->circle.radius &&
            arc->checked == search->graph->changes.count)
            return;
    }
    sift_up(search->open.items, (unsigned)search->open.count++, key_of(node.g + h, number));
}

static double heuristic(const tf_tangent_search *search, tf_vec2 point)
{
    return tf_separation(&search->graph->obstacles->bounds, point, search->to);
}

/* Whether that point of the arc is reached sooner by going round from the cheapest arrival. */
static bool is_dominated(const tf_tangent_search *search, const tf_arc *arc, double angle, double g)
{
    double turn = fabs(angle - arc->g_angle);
    if (arc->is_whole)
        turn = tf_min(turn, 2 * TF_PI - turn);
    return arc->serial == search->graph->serial &&
           g > arc->g + turn * arc->circle.radius + COST_ROUNDING;
}

/* False if the arrival is dominated. */
static inline bool note_arrival(const tf_tangent_search *search, tf_arc_point point, double g)
{
    tf_arc *arc = &search->graph->arcs.items[point.arc];
    if (is_dominated(search, arc, point.angle, g))
        return false;
    if (arc->serial != search->graph->serial || g < arc->g) {
        arc->serial = search->graph->serial;
        arc->g = g;
        arc->g_angle = point.angle;
    }
    return true;
}

static tf_disc circle_at(const tf_tangent_search *search, tf_arc_point point, tf_vec2 off_arcs)
{
    return point.arc == TF_NONE
               ? (tf_disc){off_arcs, 0}
               : tf_passed_circle(&search->graph->arcs.items[point.arc], point.sense);
}

tf_leg tf_leg_of(const tf_tangent_search *search, int node)
{
    const tf_tangent_node *last = &search->nodes.items[node];
    tf_leg leg = {.from = circle_at(search, search->nodes.items[last->parent].end, search->from),
                  .to = circle_at(search, last->end, search->to)};
    leg.to.centre = tf_add(leg.to.centre, tf_tile_shift(search->graph->obstacles, last->tile));
    leg.tangent = tf_tangent_between(leg.from, leg.to);
    return leg;
}

/* Legs from the start and to the goal are in no graph. Most are never taken from the open list, so
 * they are tested only then. */
static bool is_clear(tf_tangent_search *search, int node)
{
    tf_leg leg = tf_leg_of(search, node);
    int blocker = tf_obstacles_blocker(search->graph->obstacles,
                                       tf_tangent_point(leg.from, leg.tangent.heading),
                                       tf_tangent_point(leg.to, leg.tangent.heading), 0);
    return blocker == TF_NONE;
}

static void open_leg_to_goal(tf_tangent_search *search, int node, tf_tile tile)
{
    const tf_tangent_node at = search->nodes.items[node];
    tf_disc circle = circle_at(search, at.end, search->from);
    tf_disc goal = {tf_add(search->to, tf_tile_shift(search->graph->obstacles, tile)), 0};
    tf_tangent tangent = tf_tangent_between(circle, goal);
    double turn = 0;
    if (at.end.arc == TF_NONE) {
        tangent.length = tf_max(0, tangent.length);
    } else {
        const tf_arc *arc = &search->graph->arcs.items[at.end.arc];
        const float *depths = arc->edges[at.end.sense > 0]->buffer.depths;
        if (tangent.length < 0 ||
            tangent.length > depths[tf_sector_of(tf_pseudo_angle(tangent.heading))])
            return;
        double angle = tf_angle_on_arc(arc, tf_tangent_normal(circle, tangent.heading));
        turn = at.end.sense * (angle - at.end.angle);
        if (arc->is_whole && turn < -ANGLE_ROUNDING)
            turn += 2 * TF_PI;
        if (angle < 0 || turn < -ANGLE_ROUNDING)
            return;
    }
    make_room(search, 1);
    double g = at.g + tf_max(0, turn) * fabs(circle.radius) + tangent.length;
    open_node(search, (tf_tangent_node){OFF_ARCS, g, node, .tile = tile}, 0);
}

static void open_legs_to_goal(tf_tangent_search *search, int node)
{
    const tf_bounds *bounds = &search->graph->obstacles->bounds;
    if (!bounds->wraps) {
        open_leg_to_goal(search, node, (tf_tile){0});
        return;
    }
    tf_disc circle = circle_at(search, search->nodes.items[node].end, search->from);
    tf_box copies = tf_box_around(tf_sub(circle.centre, search->to),
                                  search->graph->reach + fabs(circle.radius));
    for (int y = (int)ceil(copies.low.y / bounds->size.y); y * bounds->size.y <= copies.high.y; y++)
        for (int x = (int)ceil(copies.low.x / bounds->size.x); x * bounds->size.x <= copies.high.x;
             x++)
            open_leg_to_goal(search, node, (tf_tile){(int16_t)x, (int16_t)y});
}

static void expand_start(tf_tangent_search *search)
{
    tf_tangent_graph *graph = search->graph;
    tf_angular_sweep_run(&graph->sweep, graph->obstacles, (tf_disc){search->from, 0},
                         (tf_angles){0, TF_FULL_TURN}, graph->reach);
    if (graph->sweep.is_cut_short)
        search->horizon = graph->reach;
    make_room(search, graph->sweep.candidates.count);
    for (int i = 0; i < graph->sweep.candidates.count; i++) {
        const tf_candidate *candidate = &graph->sweep.candidates.items[i];
        tf_arc_point end = tf_arrival_of(graph, candidate);
        if (end.arc != TF_NONE)
            open_node(
                search,
                (tf_tangent_node){end, candidate->tangent.length, 0, .tile = candidate->tile},
                heuristic(search, tf_tangent_point(candidate->circle, candidate->tangent.heading)));
    }
}

/* From the back, since only those from there on will be read anyway. */
static int first_edge_from(const tf_tangent_edges *edges, double angle)
{
    int first = edges->count;
    while (first > 0 && edges->items[first - 1].angle >= angle)
        first--;
    return first;
}

/* Goes on round the arc from edge `first`, and opens each edge that it comes to. */
static void open_edges(tf_tangent_search *search, int node, tf_tangent_edges *edges, int first)
{
    const tf_tangent_node at = search->nodes.items[node];
    const tf_arc *arc = &search->graph->arcs.items[at.end.arc];
    double angle = at.end.sense * at.end.angle;
    int end = arc->is_whole ? first + edges->count : edges->count;
    make_room(search, edges->count);
    for (int i = first; i < end; i++) {
        bool has_wrapped = i >= edges->count;
        tf_tangent_edge *edge = &edges->items[has_wrapped ? i - edges->count : i];
        double turn = edge->angle - angle + (has_wrapped ? 2 * TF_PI : 0);
        double g = at.g + tf_max(0, turn) * arc->circle.radius;
        /* What is no gain here is no gain farther round. */
        if ((edge->serial == search->graph->serial && edge->g <= g + COST_ROUNDING) ||
            is_dominated(search, arc, fabs(edge->angle), g))
            break;
        edge->serial = search->graph->serial;
        edge->g = g;
        if (note_arrival(search, edge->end, g + edge->length))
            open_node(search,
                      (tf_tangent_node){edge->end, g + edge->length, node, .tile = edge->tile},
                      heuristic(search, edge->point));
    }
}

/* A dead end leaves no mark but its leg to the goal, so that passing it over changes nothing. */
static void expand(tf_tangent_search *search, int node)
{
    const tf_tangent_node at = search->nodes.items[node];
    tf_tangent_edges *edges = tf_edges_of(search->graph, at.end.arc, at.end.sense);
    if (edges->is_cut_short)
        search->horizon = tf_min(search->horizon, at.g + search->graph->reach);
    const tf_arc *arc = &search->graph->arcs.items[at.end.arc];
    if (heuristic(search, arc->circle.centre) <= arc->depth + arc->circle.radius)
        open_legs_to_goal(search, node);
    int first = first_edge_from(edges, at.end.sense * at.end.angle - ANGLE_ROUNDING);
    if (first == edges->count && !arc->is_whole)
        return;
    note_arrival(search, at.end, at.g);
    search->nodes.items[node].step = ++search->expanded;
    open_edges(search, node, edges, first);
}

static void begin(tf_tangent_search *search)
{
    if (++search->graph->serial == 0) {
        tf_tangent_graph_clear(search->graph);
        search->graph->serial = 1;
    }
    search->nodes.count = search->open.count = 0;
    search->goal = TF_NONE;
    search->horizon = INFINITY;
    search->expanded = 1;
    TF_PUSH(search->nodes, (tf_tangent_node){OFF_ARCS, .parent = TF_NONE, .step = 1});
    expand_start(search);
    open_legs_to_goal(search, 0);
}

static void search_within_reach(tf_tangent_search *search)
{
    begin(search);
    while (search->open.count > 0 && search->goal == TF_NONE) {
        int node = take_first(search);
        const tf_tangent_node at = search->nodes.items[node];
        if (at.end.arc == TF_NONE)
            search->goal = is_clear(search, node) ? node : TF_NONE;
        else if (!is_dominated(search, &search->graph->arcs.items[at.end.arc], at.end.angle,
                               at.g) &&
                 (at.parent > 0 || is_clear(search, node)))
            expand(search, node);
    }
    /* The last arc on the way may have been a dead end. */
    int last = search->goal == TF_NONE ? 0 : search->nodes.items[search->goal].parent;
    if (search->nodes.items[last].step == 0)
        search->nodes.items[last].step = ++search->expanded;
}

/* On a torus a line of sight need never end, so edges are limited in length. A route along a
 * corridor that winds round the world may need longer ones, and then the search is made again. */
bool tf_tangent_search_run(tf_tangent_search *search, tf_tangent_graph *graph, tf_vec2 from,
                           tf_vec2 to)
{
    const tf_bounds *bounds = &graph->obstacles->bounds;
    double diagonal = bounds->wraps ? tf_length(bounds->size) : INFINITY;
    search->graph = graph;
    search->from = from;
    search->to = to;
    for (double reach = FIRST_REACH;; reach *= 2) {
        if (graph->reach != reach * diagonal)
            tf_tangent_graph_clear(graph);
        graph->reach = reach * diagonal;
        search_within_reach(search);
        double length = search->goal == TF_NONE ? INFINITY : search->nodes.items[search->goal].g;
        if (length <= search->horizon || reach >= LAST_REACH)
            return search->goal != TF_NONE;
    }
}

void tf_tangent_search_release(tf_tangent_search *search)
{
    TF_RELEASE(search->nodes);
    TF_RELEASE(search->open);
}
