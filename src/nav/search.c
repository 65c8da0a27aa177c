#include "nav/search.h"

#include <string.h>

#include "nav/regions.h"

/* Whole-number costs make ties exact. This ratio is the square root of 2 to 12 digits. */
enum {
    STRAIGHT_COST = 470832,
    DIAGONAL_COST = 665857,
};

struct tf_search_record {
    uint64_t g;
    uint32_t stamp;
    uint8_t arrived_by;
    bool closed;
};

typedef struct tf_search_entry {
    uint64_t f;
    uint32_t h;
    int node;
} entry;

/* Ties go to the node nearer the goal, so open ground is crossed without fanning out. */
static bool comes_first(entry a, entry b)
{
    return a.f < b.f || (a.f == b.f && a.h < b.h);
}

static void push_open(tf_search *search, entry added)
{
    if (search->open.count == search->open.capacity)
        TF_RESERVE(search->open, search->open.count + 1);
    entry *heap = search->open.items;
    int hole = search->open.count++;
    for (; hole > 0 && comes_first(added, heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = added;
}

static int pop_open(tf_search *search)
{
    entry *heap = search->open.items;
    int best = heap[0].node;
    int count = --search->open.count;
    int hole = 0;
    for (int child = 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && comes_first(heap[child + 1], heap[child]);
        if (!comes_first(heap[child], heap[count]))
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = heap[count];
    return best;
}

/* The cost of the way to the goal if nothing stood in it. */
static uint32_t estimate(const tf_search *search, int node)
{
    int columns = search->graph->columns;
    int across = abs(node % columns - search->goal % columns);
    int down = abs(node / columns - search->goal / columns);
    if (tf_graph_wraps(search->graph)) {
        across = tf_min_int(across, columns - across);
        down = tf_min_int(down, search->graph->rows - down);
    }
    return (uint32_t)tf_min_int(across, down) * DIAGONAL_COST +
           (uint32_t)abs(across - down) * STRAIGHT_COST;
}

static void reach(tf_search *search, int node, uint64_t g, int move)
{
    struct tf_search_record *record = &search->records.items[node];
    if (record->stamp == search->stamp && record->g <= g)
        return;
    *record = (struct tf_search_record){g, search->stamp, (uint8_t)move, false};
    uint32_t h = estimate(search, node);
    push_open(search, (entry){g + h, h, node});
}

void tf_search_begin(tf_search *search, const tf_graph *graph, int start, int goal)
{
    TF_RESERVE(search->records, tf_graph_size(graph));
    if (++search->stamp == 0) {
        memset(search->records.items, 0,
               (size_t)search->records.capacity * sizeof *search->records.items);
        search->stamp = 1;
    }
    search->graph = graph;
    search->start = search->current = start;
    search->goal = goal;
    search->expanded = search->open.count = 0;
    int region = tf_graph_region(graph, start);
    bool joined = region != TF_NONE && region == tf_graph_region(graph, goal);
    search->status = joined ? TF_SEARCH_RUNNING : TF_SEARCH_EXHAUSTED;
    if (joined)
        reach(search, start, 0, 0);
}

/* A node that was reached again more cheaply leaves its old entry behind; those are dropped here.
 */
static int close_best_node(tf_search *search)
{
    while (search->open.count > 0) {
        int node = pop_open(search);
        if (!search->records.items[node].closed) {
            search->records.items[node].closed = true;
            return node;
        }
    }
    return TF_NONE;
}

tf_search_status tf_search_step(tf_search *search)
{
    if (search->status != TF_SEARCH_RUNNING)
        return search->status;
    int node = close_best_node(search);
    if (node == TF_NONE)
        return search->status = TF_SEARCH_EXHAUSTED;
    search->current = node;
    if (node == search->goal)
        return search->status = TF_SEARCH_FOUND;
    search->expanded++;
    uint64_t g = search->records.items[node].g;
    for (int move = 0; move < TF_MOVES; move++)
        if (tf_graph_can_move(search->graph, node, move))
            reach(search, tf_graph_neighbour(search->graph, node, move),
                  g + (move % 2 ? DIAGONAL_COST : STRAIGHT_COST), move);
    return TF_SEARCH_RUNNING;
}

bool tf_search_run(tf_search *search, const tf_graph *graph, int start, int goal)
{
    tf_search_begin(search, graph, start, goal);
    while (search->status == TF_SEARCH_RUNNING)
        tf_search_step(search);
    return search->status == TF_SEARCH_FOUND;
}

tf_search_node tf_search_inspect(const tf_search *search, int node)
{
    const struct tf_search_record *record = &search->records.items[node];
    double spacing = search->graph->spacing;
    tf_search_node known = {.h = (double)estimate(search, node) / STRAIGHT_COST * spacing};
    if (record->stamp == search->stamp) {
        known.reached = true;
        known.closed = record->closed;
        known.g = (double)record->g / STRAIGHT_COST * spacing;
    }
    return known;
}

void tf_search_trace(const tf_search *search, int node, tf_points *out)
{
    const tf_graph *graph = search->graph;
    int column = node % graph->columns;
    int row = node / graph->columns;
    int first = TF_PUSH(*out, tf_graph_position(graph, node));
    while (node != search->start) {
        int move = search->records.items[node].arrived_by;
        column -= TF_MOVE_COLUMNS[move];
        row -= TF_MOVE_ROWS[move];
        node = tf_graph_node(graph, column, row);
        TF_PUSH(*out, tf_graph_point(graph, column, row));
    }
    for (int last = out->count - 1; first < last; first++, last--) {
        tf_vec2 swapped = out->items[first];
        out->items[first] = out->items[last];
        out->items[last] = swapped;
    }
}

void tf_search_release(tf_search *search)
{
    TF_RELEASE(search->records);
    TF_RELEASE(search->open);
}
