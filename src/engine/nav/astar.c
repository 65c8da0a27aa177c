/* The open list needs no heap. A step raises f by one of only a few amounts, and nodes are closed
 * in order of f, so the nodes that were reached with any one rise are in order already. Each rise
 * has a queue, and the best node is at the head of one of them. */
#include "engine/nav/astar.h"

#include "engine/nav/regions.h"

/* No two of the possible rises are alike above this bit. */
enum {
    RISE_SHIFT = 16
};
_Static_assert(2 * TF_DIAGONAL_COST >> RISE_SHIFT < TF_SEARCH_QUEUES, "a rise has no queue");

/* Open nodes differ little in f, so its low bits are enough to order them. */
typedef struct tf_search_entry {
    uint32_t f;
    uint16_t column, row;
} entry;

static inline uint32_t estimate(const tf_search *search, int column, int row, bool wraps)
{
    int across = abs(column - search->goal_column);
    int down = abs(row - search->goal_row);
    if (wraps) {
        across = tf_min_int(across, search->graph->columns - across);
        down = tf_min_int(down, search->graph->rows - down);
    }
    return tf_open_cost(across, down);
}

static inline void enqueue(tf_search *search, uint32_t rise, entry added)
{
    tf_search_queue *queue = &search->queues[rise >> RISE_SHIFT];
    if (queue->entries.count == queue->entries.capacity)
        TF_RESERVE(queue->entries, queue->entries.count + 1);
    queue->entries.items[queue->entries.count++] = added;
    search->queues_in_use |= 1U << (rise >> RISE_SHIFT);
}

void tf_search_begin(tf_search *search, const tf_graph *graph, int start, int goal)
{
    tf_tallies_begin(&search->tallies, graph);
    search->graph = graph;
    search->start = search->current = start;
    search->goal = goal;
    search->goal_column = goal % graph->columns;
    search->goal_row = goal / graph->columns;
    search->expanded = 0;
    search->queues_in_use = 0;
    for (int i = 0; i < TF_SEARCH_QUEUES; i++)
        search->queues[i].head = search->queues[i].entries.count = 0;
    search->status = tf_are_joined(graph, start, goal) ? TF_SEARCH_RUNNING : TF_SEARCH_EXHAUSTED;
    if (search->status != TF_SEARCH_RUNNING)
        return;
    entry first = {0, (uint16_t)(start % graph->columns), (uint16_t)(start / graph->columns)};
    search->f = first.f = estimate(search, first.column, first.row, tf_graph_wraps(graph));
    search->tallies.nodes.items[start] = search->tallies.at_start;
    enqueue(search, 0, first);
}

/* Moves all that have the least f to queue 0. False if nothing is open. */
static bool raise_f(tf_search *search)
{
    uint32_t least = UINT32_MAX;
    for (unsigned left = search->queues_in_use & ~1U; left; left &= left - 1) {
        const tf_search_queue *queue = &search->queues[__builtin_ctz(left)];
        uint32_t rise = queue->head < queue->entries.count
                            ? queue->entries.items[queue->head].f - search->f
                            : UINT32_MAX;
        least = rise < least ? rise : least;
    }
    search->f += least;
    for (unsigned left = search->queues_in_use & ~1U; left; left &= left - 1) {
        tf_search_queue *queue = &search->queues[__builtin_ctz(left)];
        while (queue->head < queue->entries.count &&
               queue->entries.items[queue->head].f == search->f)
            enqueue(search, 0, queue->entries.items[queue->head++]);
    }
    return least != UINT32_MAX;
}

static inline int wrapped(int index, int count)
{
    return index + (index < 0 ? count : 0) - (index >= count ? count : 0);
}

static inline void expand(tf_search *search, entry from, int node, bool wraps)
{
    const int columns = search->graph->columns;
    tf_node_tally *tallies = search->tallies.nodes.items;
    const tf_node_tally after[] = {tf_tally_after(tallies[node], TF_STRAIGHT_COST),
                                   tf_tally_after(tallies[node], TF_DIAGONAL_COST)};
    const uint32_t g = (uint32_t)tf_cost_in(&search->tallies, tallies[node]);
    /* Which neighbours gain is found with no branch, since the processor could not guess it. */
    unsigned gaining = search->graph->moves[node];
    if (!wraps && gaining == UINT8_MAX) {
        const tf_node_tally *here = &tallies[node];
        gaining =
            (unsigned)((after[0] > here[1]) | (after[1] > here[columns + 1]) << 1 |
                       (after[0] > here[columns]) << 2 | (after[1] > here[columns - 1]) << 3 |
                       (after[0] > here[-1]) << 4 | (after[1] > here[-columns - 1]) << 5 |
                       (after[0] > here[-columns]) << 6 | (after[1] > here[-columns + 1]) << 7);
    }
    for (; gaining; gaining &= gaining - 1) {
        int move = __builtin_ctz(gaining);
        int column = from.column + TF_MOVE_COLUMNS[move];
        int row = from.row + TF_MOVE_ROWS[move];
        column = wraps ? wrapped(column, columns) : column;
        row = wraps ? wrapped(row, search->graph->rows) : row;
        tf_node_tally *known = &tallies[row * columns + column];
        if (after[move & 1] <= *known)
            continue;
        *known = after[move & 1] | (tf_node_tally)move;
        uint32_t f = g + (move & 1 ? TF_DIAGONAL_COST : TF_STRAIGHT_COST) +
                     estimate(search, column, row, wraps);
        enqueue(search, f - from.f, (entry){f, (uint16_t)column, (uint16_t)row});
    }
}

/* Queue 0 is taken from its end. Ties thus go to the latest, and open ground is crossed without
 * fanning out. A node that was reached again more cheaply leaves an entry behind, which is dropped.
 */
static inline tf_search_status step(tf_search *search, bool wraps)
{
    tf_search_queue *ties = &search->queues[0];
    while (ties->entries.count > 0 || raise_f(search)) {
        entry best = ties->entries.items[--ties->entries.count];
        int node = best.row * search->graph->columns + best.column;
        if (search->tallies.nodes.items[node] & TF_TALLY_CLOSED)
            continue;
        search->tallies.nodes.items[node] |= TF_TALLY_CLOSED;
        search->current = node;
        if (node == search->goal)
            return TF_SEARCH_FOUND;
        search->expanded++;
        expand(search, best, node, wraps);
        return TF_SEARCH_RUNNING;
    }
    return TF_SEARCH_EXHAUSTED;
}

static tf_search_status take_steps(tf_search *search, int most)
{
    bool wraps = tf_graph_wraps(search->graph);
    for (; most > 0 && search->status == TF_SEARCH_RUNNING; most--)
        search->status = step(search, wraps);
    return search->status;
}

tf_search_status tf_search_step(tf_search *search)
{
    return take_steps(search, 1);
}

bool tf_search_run(tf_search *search, const tf_graph *graph, int start, int goal)
{
    tf_search_begin(search, graph, start, goal);
    return take_steps(search, tf_graph_size(graph)) == TF_SEARCH_FOUND;
}

tf_search_node tf_search_inspect(const tf_search *search, int node)
{
    const tf_graph *graph = search->graph;
    tf_node_tally tally = search->tallies.nodes.items[node];
    tf_search_node known = {
        .h = tf_length_of_cost(graph, estimate(search, node % graph->columns, node / graph->columns,
                                               tf_graph_wraps(graph)))};
    if (tf_is_reached(&search->tallies, node)) {
        known.reached = true;
        known.closed = tally & TF_TALLY_CLOSED;
        known.g = tf_length_of_cost(graph, tf_cost_in(&search->tallies, tally));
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
        int move = (int)(search->tallies.nodes.items[node] & TF_TALLY_MOVE);
        column -= TF_MOVE_COLUMNS[move];
        row -= TF_MOVE_ROWS[move];
        node = tf_graph_node(graph, column, row);
        TF_PUSH(*out, tf_graph_point(graph, column, row));
    }
    tf_reverse_from(out, first);
}

void tf_search_release(tf_search *search)
{
    TF_RELEASE(search->tallies.nodes);
    for (int i = 0; i < TF_SEARCH_QUEUES; i++)
        TF_RELEASE(search->queues[i].entries);
}
