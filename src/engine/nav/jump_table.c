/* Jump point search is usually told in terms of blocked cells. Here a planet can block one edge and
 * leave both its ends free, so the rule is put in terms of edges. A move out of a node is needless
 * if the node before has another way to the same place that is shorter, or as short and ends with a
 * straight move. Any other is forced. */
#include "engine/nav/jump_table.h"

static int offset_of(const tf_graph *graph, int move)
{
    return TF_MOVE_ROWS[move] * graph->columns + TF_MOVE_COLUMNS[move];
}

static unsigned bit_of(int move)
{
    return 1U << ((unsigned)move % TF_MOVES);
}

unsigned tf_forced_moves(const tf_graph *graph, int node, int move)
{
    if (!(graph->moves[node] & bit_of(move + TF_MOVES / 2)))
        return 0;
    const uint8_t *before = &graph->moves[node - offset_of(graph, move)];
    unsigned forced = 0;
    for (int side = 1; side < TF_MOVES; side += TF_MOVES - 2) { /* an eighth of a turn each way */
        int veer = (move + side) % TF_MOVES;
        unsigned then = *before & bit_of(veer) ? before[offset_of(graph, veer)] : 0;
        if (move % 2) {
            forced |= then & bit_of(veer) ? 0 : bit_of(move + 2 * side);
            forced |= *before & bit_of(veer) ? 0 : bit_of(move + 3 * side);
        } else {
            forced |= then & bit_of(move) ? 0 : bit_of(veer);
            forced |= *before & bit_of(veer) ? 0 : bit_of(move + 2 * side);
            forced |= *before & bit_of(move + 2 * side) ? 0 : bit_of(move + 3 * side);
        }
    }
    return forced & graph->moves[node];
}

static void find_forcing(tf_graph *graph, int node)
{
    unsigned forcing = 0;
    unsigned around = graph->moves[node];
    for (int move = 0; around == UINT8_MAX && move < TF_MOVES; move += 2)
        around &= graph->moves[node + offset_of(graph, move)];
    for (int move = 0; around != UINT8_MAX && move < TF_MOVES; move++)
        forcing |= tf_forced_moves(graph, node, move) ? bit_of(move) : 0;
    graph->jumps[node].moves = graph->moves[node];
    graph->jumps[node].forcing = (uint8_t)forcing;
}

/* Works back along a line from `node`: for `least` nodes, and then for as long as anything changes,
 * up to `most`. */
static void count_steps(tf_graph *graph, int node, int move, int least, int most)
{
    int ahead = offset_of(graph, move);
    for (int done = 0; done < most; done++, node -= ahead) {
        tf_jumps *here = &graph->jumps[node];
        int steps = 0;
        if (here->moves & bit_of(move)) {
            int beyond = here[ahead].steps[move / 2];
            steps = beyond + (beyond > 0 ? 1 : -1);
            steps = here[ahead].forcing & bit_of(move) ? 1 : steps;
        }
        if (done > least && steps == here->steps[move / 2])
            return;
        here->steps[move / 2] = (int16_t)steps;
    }
}

void tf_jumps_repair(tf_graph *graph, tf_graph_window window)
{
    int columns = graph->columns;
    int left = tf_max_int(window.first_column - 1, 0);
    int right = tf_min_int(window.last_column + 1, columns - 1);
    int top = tf_max_int(window.first_row - 1, 0);
    int bottom = tf_min_int(window.last_row + 1, graph->rows - 1);
    if (left > right || top > bottom)
        return;
    for (int row = top; row <= bottom; row++) {
        for (int column = left; column <= right; column++)
            find_forcing(graph, row * columns + column);
        count_steps(graph, row * columns + right, 0, right - left + 1, right + 1);
        count_steps(graph, row * columns + left, 4, right - left + 1, columns - left);
    }
    for (int column = left; column <= right; column++) {
        count_steps(graph, bottom * columns + column, 2, bottom - top + 1, bottom + 1);
        count_steps(graph, top * columns + column, 6, bottom - top + 1, graph->rows - top);
    }
}

void tf_jumps_build(tf_graph *graph)
{
    if (!graph->jumps)
        graph->jumps = TF_NEW(tf_jumps, tf_graph_size(graph));
    tf_jumps_repair(graph, (tf_graph_window){0, graph->columns - 1, 0, graph->rows - 1});
}
