/* After Harabor and Grastien (2011, 2014). Straight jumps are looked up, and a diagonal one opens
 * what it sees to either side without stopping, so a node's parent lies one diagonal and one
 * straight leg before it. */
#include "engine/nav/jump_point_search.h"

#include "engine/nav/jump_table.h"
#include "engine/nav/regions.h"

/* A key of the open list is f, then a row, then a column. Open nodes differ in f by less than two
 * longest jumps, so its top bits can fall off, and keys are compared by their difference. */
enum {
    LINE_BITS = 13,
    LINE_MASK = (1 << LINE_BITS) - 1,
};
_Static_assert((int)TF_MAX_GRAPH_SIDE <= (int)LINE_MASK, "a column does not fit in a key");

typedef struct place {
    int column, row;
    tf_node_tally tally;
} place;

typedef struct expansion {
    tf_jps *jps;
    const tf_jumps *jumps;
    tf_node_tally *tallies;
    int columns, goal_column, goal_row;
    int parent;
} expansion;

static inline bool comes_first(uint64_t a, uint64_t b)
{
    return (a - b) >> 63;
}

static inline void rise(uint64_t *heap, size_t hole, uint64_t key)
{
    for (; hole > 1 && comes_first(key, heap[hole / 2]); hole /= 2)
        heap[hole] = heap[hole / 2];
    heap[hole] = key;
}

/* The heap starts at 1. The hole sinks to the bottom with no test that could be guessed wrong. */
static inline uint64_t pop_open(tf_jps *jps)
{
    uint64_t *heap = jps->open.items;
    uint64_t best = heap[1];
    size_t last = (size_t)--jps->open.count;
    size_t hole = 1;
    while (2 * hole < last) {
        size_t child = 2 * hole + comes_first(heap[2 * hole + 1], heap[2 * hole]);
        heap[hole] = heap[child];
        hole = child;
    }
    rise(heap, hole, heap[last]);
    return best;
}

static inline void reach(const expansion *e, place p, int move)
{
    tf_jps *jps = e->jps;
    int node = p.row * e->columns + p.column;
    if (p.tally <= e->tallies[node])
        return;
    e->tallies[node] = p.tally | (tf_node_tally)move;
    jps->parents.items[node] = e->parent;
    uint64_t f = tf_cost_in(&jps->tallies, p.tally) +
                 tf_open_cost(abs(p.column - e->goal_column), abs(p.row - e->goal_row));
    if (jps->open.count == jps->open.capacity)
        TF_RESERVE(jps->open, jps->open.count + 1);
    rise(jps->open.items, (size_t)jps->open.count++,
         (f << LINE_BITS | (uint64_t)p.row) << LINE_BITS | (uint64_t)p.column);
}

static inline void jump_straight(const expansion *e, place p, int move)
{
    int across = TF_MOVE_COLUMNS[move];
    int down = TF_MOVE_ROWS[move];
    int steps = e->jumps[p.row * e->columns + p.column].steps[move / 2];
    if (down ? p.column == e->goal_column : p.row == e->goal_row) {
        int to_goal = (e->goal_column - p.column) * across + (e->goal_row - p.row) * down;
        steps = to_goal > 0 && to_goal <= abs(steps) ? to_goal : steps;
    }
    if (steps > 0)
        reach(e,
              (place){p.column + steps * across, p.row + steps * down,
                      tf_tally_after(p.tally, (uint64_t)steps * TF_STRAIGHT_COST)},
              move);
}

static inline void jump_diagonally(const expansion *e, place p, int move)
{
    const unsigned bit = 1U << (unsigned)move;
    const int across = TF_MOVE_COLUMNS[move];
    const int down = TF_MOVE_ROWS[move];
    for (int node = p.row * e->columns + p.column; e->jumps[node].moves & bit;) {
        node += down * e->columns + across;
        p = (place){p.column + across, p.row + down, tf_tally_after(p.tally, TF_DIAGONAL_COST)};
        if (e->jumps[node].forcing & bit || node == e->jps->goal) {
            reach(e, p, move);
            return;
        }
        jump_straight(e, p, across > 0 ? 0 : 4);
        jump_straight(e, p, down > 0 ? 2 : 6);
    }
}

static inline unsigned moves_onward(const tf_jps *jps, int node)
{
    static const uint8_t natural[TF_MOVES] = {0x01, 0x07, 0x04, 0x1C, 0x10, 0x70, 0x40, 0xC1};
    int move = (int)(jps->tallies.nodes.items[node] & TF_TALLY_MOVE);
    unsigned open = jps->graph->jumps[node].moves;
    return node == jps->start ? open
                              : (open & natural[move]) | tf_forced_moves(jps->graph, node, move);
}

static void search_by_jumps(tf_jps *jps)
{
    const tf_graph *graph = jps->graph;
    tf_tallies_begin(&jps->tallies, graph);
    TF_RESERVE(jps->parents, tf_graph_size(graph));
    TF_RESIZE(jps->open, 1);
    int columns = graph->columns;
    expansion e = {jps,     graph->jumps,        jps->tallies.nodes.items,
                   columns, jps->goal % columns, jps->goal / columns,
                   TF_NONE};
    reach(&e, (place){jps->start % columns, jps->start / columns, jps->tallies.at_start}, 0);
    while (jps->open.count > 1) {
        uint64_t key = pop_open(jps);
        place p = {(int)(key & LINE_MASK), (int)(key >> LINE_BITS & LINE_MASK), 0};
        e.parent = p.row * columns + p.column;
        p.tally = e.tallies[e.parent];
        if (e.parent == jps->goal) {
            jps->length = tf_length_of_cost(graph, tf_cost_in(&jps->tallies, p.tally));
            return;
        }
        if (p.tally & TF_TALLY_CLOSED)
            continue;
        e.tallies[e.parent] |= TF_TALLY_CLOSED;
        jps->expanded++;
        unsigned moves = moves_onward(jps, e.parent);
        for (unsigned left = moves & 0x55U; left; left &= left - 1)
            jump_straight(&e, p, __builtin_ctz(left));
        for (unsigned left = moves & 0xAAU; left; left &= left - 1)
            jump_diagonally(&e, p, __builtin_ctz(left));
    }
}

bool tf_jps_run(tf_jps *jps, const tf_graph *graph, int start, int goal)
{
    jps->graph = graph;
    jps->start = start;
    jps->goal = goal;
    jps->length = jps->expanded = 0;
    if (!tf_are_joined(graph, start, goal))
        return false;
    if (graph->jumps && !jps->is_plain) {
        search_by_jumps(jps);
    } else {
        tf_search_run(&jps->plain, graph, start, goal);
        jps->expanded = jps->plain.expanded;
        jps->length = tf_search_inspect(&jps->plain, goal).g;
    }
    return true;
}

static int sign_of(int value)
{
    return (value > 0) - (value < 0);
}

void tf_jps_trace(const tf_jps *jps, tf_points *out)
{
    const tf_graph *graph = jps->graph;
    if (!graph->jumps || jps->is_plain) {
        tf_search_trace(&jps->plain, jps->goal, out);
        return;
    }
    int first = TF_PUSH(*out, tf_graph_position(graph, jps->goal));
    for (int node = jps->goal; node != jps->start; node = jps->parents.items[node]) {
        int column = node % graph->columns;
        int row = node / graph->columns;
        int across = jps->parents.items[node] % graph->columns - column;
        int down = jps->parents.items[node] / graph->columns - row;
        while (across || down) { /* backwards, so the straight leg comes first */
            int sideways = abs(across) >= abs(down) ? sign_of(across) : 0;
            int downwards = abs(down) >= abs(across) ? sign_of(down) : 0;
            column += sideways;
            row += downwards;
            across -= sideways;
            down -= downwards;
            TF_PUSH(*out, tf_scale(tf_vec(column, row), graph->spacing));
        }
    }
    tf_reverse_from(out, first);
}

void tf_jps_release(tf_jps *jps)
{
    TF_RELEASE(jps->tallies.nodes);
    TF_RELEASE(jps->parents);
    TF_RELEASE(jps->open);
    tf_search_release(&jps->plain);
}
