#include "debug/search_record.h"

static const double COST_ROUNDING = 1e-6;

static int add_node(tf_search_record *record, tf_search_edge edge, int parent, double g, double h)
{
    int opened = parent == TF_NONE ? 0 : record->nodes.items[parent].closed;
    return TF_PUSH(record->nodes,
                   (tf_recorded_node){edge, g, h, parent, opened, TF_NEVER, TF_NEVER});
}

static void take(tf_search_record *record, int node)
{
    record->nodes.items[node].closed = TF_PUSH(record->taken, node) + 1;
}

static tf_search_edge straight_edge(tf_vec2 start, tf_vec2 end)
{
    return (tf_search_edge){.start = start, .bend = start, .end = end};
}

static tf_vec2 end_of(tf_leg leg)
{
    return tf_tangent_point(leg.to, leg.tangent.heading);
}

static tf_search_edge tangent_edge(const tf_tangent_search *search, int node)
{
    if (node == 0)
        return straight_edge(search->from, search->from);
    tf_leg leg = tf_leg_of(search, node);
    tf_vec2 start = search->from;
    int parent = search->nodes.items[node].parent;
    if (parent > 0) {
        tf_leg before = tf_leg_of(search, parent);
        start = tf_add(leg.from.centre, tf_sub(end_of(before), before.to.centre));
    }
    tf_vec2 shift = tf_sub(tf_wrap(&search->graph->obstacles->bounds, end_of(leg)), end_of(leg));
    return (tf_search_edge){tf_add(start, shift),
                            tf_add(tf_tangent_point(leg.from, leg.tangent.heading), shift),
                            tf_add(end_of(leg), shift),
                            {tf_add(leg.from.centre, shift), leg.from.radius}};
}

static double f_of(const tf_search_record *record, int node)
{
    return record->nodes.items[node].g + record->nodes.items[node].h;
}

/* Nodes are taken in order of f, so one that was never expanded was dropped when f passed its own.
 */
static int step_that_passes(const tf_search_record *record, int node)
{
    int low = record->nodes.items[node].opened;
    int high = record->taken.count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (f_of(record, record->taken.items[middle]) > f_of(record, node) + COST_ROUNDING)
            high = middle;
        else
            low = middle + 1;
    }
    return low < record->taken.count ? low + 1 : TF_NEVER;
}

void tf_record_tangent_search(tf_search_record *record, const tf_tangent_search *search)
{
    const tf_obstacles *obstacles = search->graph->obstacles;
    TF_RESIZE(record->taken, search->expanded + 1);
    for (int i = 0; i < search->nodes.count; i++) {
        const tf_tangent_node *node = &search->nodes.items[i];
        int step = i == search->goal ? record->taken.count : node->step;
        /* A dead end does not count as expanded, though it may open a leg to the goal. */
        if (i > 0 && search->nodes.items[node->parent].step == 0)
            continue;
        tf_search_edge edge = tangent_edge(search, i);
        if (step == 0 && tf_obstacles_blocker(obstacles, edge.bend, edge.end, 0) != TF_NONE)
            continue;
        int parent =
            i == 0 ? TF_NONE : record->taken.items[search->nodes.items[node->parent].step - 1];
        int added = add_node(record, edge, parent, node->g,
                             tf_separation(&obstacles->bounds, edge.end, search->to));
        if (step > 0) {
            record->nodes.items[added].closed = step;
            record->taken.items[step - 1] = added;
        }
    }
    for (int i = 0; i < record->nodes.count; i++)
        if (record->nodes.items[i].closed == TF_NEVER)
            record->nodes.items[i].dropped = step_that_passes(record, i);
}

typedef struct jump_point {
    int node, parent;
    uint64_t g, f;
    int recorded;
} jump_point;

typedef TF_ARRAY(jump_point) jump_points;

static int compare_parents(const void *first, const void *second)
{
    const jump_point *a = first;
    const jump_point *b = second;
    return a->parent != b->parent ? a->parent - b->parent : a->node - b->node;
}

/* Sorted by parent, so the start is first. */
static jump_points list_jump_points(const tf_jps *jps)
{
    int columns = jps->graph->columns;
    jump_points points = {0};
    TF_RESERVE(points, 1); /* the start */
    for (int node = 0; node < tf_graph_size(jps->graph); node++) {
        if (!tf_is_reached(&jps->tallies, node))
            continue;
        uint64_t g = tf_cost_in(&jps->tallies, jps->tallies.nodes.items[node]);
        uint64_t h = tf_open_cost(abs(node % columns - jps->goal % columns),
                                  abs(node / columns - jps->goal / columns));
        TF_PUSH(points, (jump_point){node, jps->parents.items[node], g, g + h, TF_NONE});
    }
    if (points.count > 1)
        qsort(points.items, (size_t)points.count, sizeof *points.items, compare_parents);
    return points;
}

static int first_child(const jump_points *points, int parent)
{
    int first = 0;
    for (int count = points->count; count > 0; count /= 2)
        first += points->items[first + count / 2].parent < parent ? count - count / 2 : 0;
    return first;
}

/* A jump is a diagonal leg, and then a straight one. */
static void open_jump_point(tf_search_record *record, const tf_graph *graph, jump_point *point,
                            int parent)
{
    tf_vec2 end = tf_graph_position(graph, point->node);
    tf_search_edge edge =
        straight_edge(parent == TF_NONE ? end : record->nodes.items[parent].edge.end, end);
    tf_vec2 jump = tf_sub(end, edge.start);
    double diagonal = tf_min(fabs(jump.x), fabs(jump.y));
    edge.bend = tf_add(edge.start, tf_vec(copysign(diagonal, jump.x), copysign(diagonal, jump.y)));
    point->recorded = add_node(record, edge, parent, tf_length_of_cost(graph, point->g),
                               tf_length_of_cost(graph, point->f - point->g));
}

static const jump_point *take_least(jump_points *open)
{
    jump_point *least = open->items;
    for (jump_point *point = least; point < open->items + open->count; point++)
        if (point->f < least->f || (point->f == least->f && point->node < least->node))
            least = point;
    jump_point taken = *least;
    *least = TF_LAST(*open);
    TF_LAST(*open) = taken;
    return &open->items[--open->count];
}

/* The search keeps no order, but its costs and parents give it: least f first, then least node. */
void tf_record_jump_point_search(tf_search_record *record, const tf_jps *jps)
{
    jump_points points = list_jump_points(jps);
    jump_points open = {0};
    for (jump_point at = {.node = TF_NONE, .recorded = TF_NONE}; at.node != jps->goal;) {
        for (int i = first_child(&points, at.node);
             i < points.count && points.items[i].parent == at.node; i++) {
            open_jump_point(record, jps->graph, &points.items[i], at.recorded);
            TF_PUSH(open, points.items[i]);
        }
        if (open.count == 0)
            break;
        at = *take_least(&open);
        take(record, at.recorded);
    }
    TF_RELEASE(points);
    TF_RELEASE(open);
}

/* `latest` has, for each node of the lattice, its place in the record plus 1. */
static void open_neighbours(tf_search_record *record, const tf_search *search, int *latest)
{
    const tf_graph *graph = search->graph;
    for (int move = 0; move < TF_MOVES; move++) {
        if (!tf_graph_can_move(graph, search->current, move))
            continue;
        int node = tf_graph_neighbour(graph, search->current, move);
        tf_search_node known = tf_search_inspect(search, node);
        tf_recorded_node *earlier = latest[node] ? &record->nodes.items[latest[node] - 1] : NULL;
        if (!known.reached || (earlier && earlier->g <= known.g))
            continue;
        if (earlier)
            earlier->dropped = record->taken.count;
        tf_vec2 end = tf_graph_position(graph, node);
        tf_vec2 start =
            tf_advance(end, tf_vec(TF_MOVE_COLUMNS[move], TF_MOVE_ROWS[move]), -graph->spacing);
        latest[node] = 1 + add_node(record, straight_edge(start, end), TF_LAST(record->taken),
                                    known.g, known.h);
    }
}

void tf_record_lattice_search(tf_search_record *record, const tf_graph *graph, int start, int goal)
{
    int *latest = TF_NEW(int, tf_graph_size(graph));
    tf_search search = {0};
    tf_search_begin(&search, graph, start, goal);
    tf_vec2 origin = tf_graph_position(graph, start);
    latest[start] = 1 + add_node(record, straight_edge(origin, origin), TF_NONE, 0,
                                 tf_search_inspect(&search, start).h);
    while (search.status == TF_SEARCH_RUNNING && tf_search_step(&search) != TF_SEARCH_EXHAUSTED) {
        take(record, latest[search.current] - 1);
        if (search.status == TF_SEARCH_RUNNING)
            open_neighbours(record, &search, latest);
    }
    tf_search_release(&search);
    free(latest);
}

void tf_search_record_release(tf_search_record *record)
{
    TF_RELEASE(record->nodes);
    TF_RELEASE(record->taken);
}
