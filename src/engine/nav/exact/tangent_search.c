#include "engine/nav/exact/tangent_search.h"

/* A route may turn back along an arc by this many radians, which is only rounding. */
static const double ANGLE_ROUNDING = 1e-7;
static const double COST_ROUNDING = 1e-7;
/* The longest edge that is tried on a torus, in diagonals of the world: at first, and at last. */
static const double FIRST_REACH = 0.75;
static const double LAST_REACH = 48;

typedef struct tf_open_node {
    double f;
    int node;
} open_node;

static const tf_arc_point OFF_ARCS = {.arc = TF_NONE};

/* Ties go to the deeper node, and then to the one that was opened first. */
static bool precedes(const tf_tangent_search *search, open_node a, open_node b)
{
    if (a.f != b.f)
        return a.f < b.f;
    double deeper = search->nodes.items[a.node].g - search->nodes.items[b.node].g;
    return deeper != 0 ? deeper > 0 : a.node < b.node;
}

static void sift_up(tf_tangent_search *search, int hole, open_node entry)
{
    open_node *heap = search->open.items;
    for (; hole > 0 && precedes(search, entry, heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = entry;
}

static open_node take_first(tf_tangent_search *search)
{
    open_node *heap = search->open.items;
    open_node first = heap[0];
    int count = --search->open.count;
    int hole = 0;
    for (int child = 1; child < count; child = 2 * child + 1) {
        child += precedes(search, heap[child + 1], heap[child]);
        heap[hole] = heap[child];
        hole = child;
    }
    sift_up(search, hole, heap[count]);
    return first;
}

static void make_room(tf_tangent_search *search, int more)
{
    TF_RESERVE(search->nodes, search->nodes.count + more);
    TF_RESERVE(search->open, search->open.count + more);
}

/* There must be room for it. */
static void open(tf_tangent_search *search, tf_tangent_node node, double h)
{
    search->nodes.items[search->nodes.count] = node;
    sift_up(search, search->open.count++, (open_node){node.g + h, search->nodes.count++});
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
static bool note_arrival(const tf_tangent_search *search, tf_arc_point point, double g)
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
 * they are tested only then; and what blocked one often blocks the next. */
static bool is_clear(tf_tangent_search *search, int node)
{
    const tf_obstacles *obstacles = search->graph->obstacles;
    tf_leg leg = tf_leg_of(search, node);
    tf_vec2 from = tf_tangent_point(leg.from, leg.tangent.heading);
    tf_vec2 to = tf_tangent_point(leg.to, leg.tangent.heading);
    if (search->last_blocker != TF_NONE &&
        tf_capsule_blocks(&obstacles->capsules.items[search->last_blocker], from, to, 0))
        return false;
    int blocker = tf_obstacles_blocker(obstacles, from, to, 0);
    search->last_blocker = blocker == TF_NONE ? search->last_blocker : blocker;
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
        double angle = tangent.length < 0
                           ? -1
                           : tf_angle_on_arc(arc, tf_tangent_normal(circle, tangent.heading));
        turn = at.end.sense * (angle - at.end.angle);
        if (arc->is_whole && turn < -ANGLE_ROUNDING)
            turn += 2 * TF_PI;
        if (angle < 0 || turn < -ANGLE_ROUNDING)
            return;
    }
    make_room(search, 1);
    double g = at.g + tf_max(0, turn) * fabs(circle.radius) + tangent.length;
    open(search, (tf_tangent_node){OFF_ARCS, g, node, .tile = tile}, 0);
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
            open(
                search,
                (tf_tangent_node){end, candidate->tangent.length, 0, .tile = candidate->tile},
                heuristic(search, tf_tangent_point(candidate->circle, candidate->tangent.heading)));
    }
}

static int first_edge_from(const tf_tangent_edges *edges, double angle)
{
    int first = 0;
    for (int count = edges->count; count > 0; count /= 2)
        first += edges->items[first + count / 2].angle < angle ? count - count / 2 : 0;
    return first;
}

/* Goes on round the arc, and opens each edge that it comes to. */
static void expand_arc(tf_tangent_search *search, int node)
{
    const tf_tangent_node at = search->nodes.items[node];
    tf_tangent_edges *edges = tf_edges_of(search->graph, at.end.arc, at.end.sense);
    const tf_arc *arc = &search->graph->arcs.items[at.end.arc];
    if (edges->is_cut_short)
        search->horizon = tf_min(search->horizon, at.g + search->graph->reach);
    double angle = at.end.sense * at.end.angle;
    int first = first_edge_from(edges, angle - ANGLE_ROUNDING);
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
            open(search, (tf_tangent_node){edge->end, g + edge->length, node, .tile = edge->tile},
                 heuristic(search, edge->point));
    }
}

static void begin(tf_tangent_search *search)
{
    if (++search->graph->serial == 0) {
        tf_tangent_graph_clear(search->graph);
        search->graph->serial = 1;
    }
    search->nodes.count = search->open.count = 0;
    search->goal = search->last_blocker = TF_NONE;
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
        int node = take_first(search).node;
        const tf_tangent_node at = search->nodes.items[node];
        if (at.end.arc == TF_NONE) {
            search->goal = is_clear(search, node) ? node : TF_NONE;
        } else if ((at.parent > 0 || is_clear(search, node)) &&
                   note_arrival(search, at.end, at.g)) {
            search->nodes.items[node].step = ++search->expanded;
            open_legs_to_goal(search, node);
            expand_arc(search, node);
        }
    }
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
