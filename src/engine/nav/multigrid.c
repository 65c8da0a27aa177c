#include "engine/nav/multigrid.h"

#include <string.h>

#include "base/vec2.h"

enum {
    COARSEST_SIDE = 4, /* with the unused ring, two nodes */
    MAX_CYCLES = 200,
};

static int size_of(const tf_network *n)
{
    return n->columns * n->rows;
}

static void clear(const tf_network *n, double *values)
{
    memset(values, 0, (size_t)size_of(n) * sizeof *values);
}

/* The column or row of the coarse node that stands for a fine one and its neighbour. */
static int coarse_line(int fine)
{
    return (fine + 1) / 2;
}

void tf_multigrid_init(tf_multigrid *solver, int columns, int rows)
{
    int nodes = columns * rows;
    solver->direction = TF_NEW(double, nodes);
    solver->response = TF_NEW(double, nodes);
    for (bool is_last = false; !is_last;) {
        int size = columns * rows;
        TF_PUSH(solver->levels,
                (tf_network){columns, rows, TF_NEW(double, size), TF_NEW(double, size),
                             TF_NEW(double, size), TF_NEW(double, size), TF_NEW(double, size),
                             TF_NEW(double, size)});
        is_last = tf_max_int(columns, rows) <= COARSEST_SIDE;
        columns = coarse_line(columns - 2) + 2;
        rows = coarse_line(rows - 2) + 2;
    }
}

void tf_multigrid_release(tf_multigrid *solver)
{
    for (int i = 0; i < solver->levels.count; i++) {
        const tf_network *n = &solver->levels.items[i];
        double *const arrays[] = {n->east,   n->south,   n->anchor,
                                  n->source, n->inverse, n->correction};
        for (int k = 0; k < TF_COUNT_OF(arrays); k++)
            free(arrays[k]);
    }
    TF_RELEASE(solver->levels);

    free(solver->direction);
    free(solver->response);
    *solver = (tf_multigrid){0};
}

/* These are always inlined, and their callers work on a copy of the network, so that its pointers
 * stay in registers. */
#define INLINE static inline __attribute__((always_inline))

INLINE double conductance(tf_network n, int node)
{
    return n.anchor[node] + n.east[node] + n.east[node - 1] + n.south[node] +
           n.south[node - n.columns];
}

INLINE double inflow(tf_network n, const double *values, int node)
{
    int above = node - n.columns;
    return (n.east[node] * values[node + 1] + n.east[node - 1] * values[node - 1]) +
           (n.south[node] * values[node + n.columns] + n.south[above] * values[above]);
}

INLINE double outflow(tf_network n, const double *values, int node)
{
    return conductance(n, node) * values[node] - inflow(n, values, node);
}

static int coarse_node(const tf_network *coarse, int column, int row)
{
    return coarse_line(row) * coarse->columns + coarse_line(column);
}

/* Four nodes become one. Their links are twice as long, so each conducts half as well. */
static void coarsen(const tf_network *fine, tf_network *coarse)
{
    clear(coarse, coarse->east);
    clear(coarse, coarse->south);
    clear(coarse, coarse->anchor);
    for (int row = 1; row < fine->rows - 1; row++) {
        for (int column = 1; column < fine->columns - 1; column++) {
            int node = row * fine->columns + column;
            int merged = coarse_node(coarse, column, row);
            coarse->anchor[merged] += fine->anchor[node] / 2;
            coarse->east[merged] += column % 2 ? 0 : fine->east[node] / 2;
            coarse->south[merged] += row % 2 ? 0 : fine->south[node] / 2;
        }
    }
}

static void prepare(tf_multigrid *solver)
{
    for (int level = 0; level < solver->levels.count; level++) {
        tf_network *n = &solver->levels.items[level];
        if (level > 0)
            coarsen(n - 1, n);
        const tf_network copy = *n;
        for (int node = copy.columns, end = size_of(n) - copy.columns; node < end; node++) {
            double total = conductance(copy, node);
            copy.inverse[node] = total > 0 ? 1 / total : 0;
        }
    }
}

/* Gauss-Seidel, on the squares of one colour of a chessboard. */
static void relax(tf_network n, int colour)
{
    for (int row = 1; row < n.rows - 1; row++) {
        int end = (row + 1) * n.columns - 1;
        for (int node = row * n.columns + 1 + (row + colour) % 2; node < end; node += 2)
            n.correction[node] = (n.source[node] + inflow(n, n.correction, node)) * n.inverse[node];
    }
}

/* Relaxes colour 0 from a correction of zero, so nothing flows in. */
static void relax_from_zero(tf_network n)
{
    clear(&n, n.correction);
    for (int row = 1; row < n.rows - 1; row++) {
        int end = (row + 1) * n.columns - 1;
        for (int node = row * n.columns + 1 + row % 2; node < end; node += 2)
            n.correction[node] = (n.source[node] + 0.0) * n.inverse[node];
    }
}

/* Colour 1 has just been relaxed, so only colour 0 has anything left over. */
static void pass_down(tf_network fine, tf_network *coarse)
{
    clear(coarse, coarse->source);
    for (int row = 1; row < fine.rows - 1; row++) {
        double *sources = &coarse->source[coarse_node(coarse, 0, row)];
        for (int column = 1 + row % 2; column < fine.columns - 1; column += 2) {
            int node = row * fine.columns + column;
            sources[coarse_line(column)] +=
                fine.source[node] - outflow(fine, fine.correction, node);
        }
    }
}

static void pass_up(const tf_network *coarse, tf_network *fine)
{
    for (int row = 1; row < fine->rows - 1; row++)
        for (int column = 1 + row % 2; column < fine->columns - 1; column += 2)
            fine->correction[row * fine->columns + column] +=
                coarse->correction[coarse_node(coarse, column, row)];
}

/* The way up mirrors the way down, as conjugate gradients require. */
static void v_cycle(tf_network *n, int coarser_levels)
{
    relax_from_zero(*n);
    relax(*n, 1);
    if (coarser_levels > 0) {
        pass_down(*n, n + 1);
        v_cycle(n + 1, coarser_levels - 1);
        pass_up(n + 1, n);
        relax(*n, 1);
    }
    relax(*n, 0);
}

int tf_multigrid_solve(tf_multigrid *solver, double *values, double tolerance)
{
    prepare(solver);
    const tf_network n = solver->levels.items[0];
    int first = n.columns;
    int end = size_of(solver->levels.items) - n.columns;
    double *residual = n.source;
    double *response = solver->response;
    double *direction = solver->direction;
    for (int node = first; node < end; node++)
        residual[node] -= outflow(n, values, node);
    clear(solver->levels.items, direction);
    double earlier = 1;
    int cycles = 0;
    while (cycles++ < MAX_CYCLES) {
        v_cycle(solver->levels.items, solver->levels.count - 1);
        double energy = 0;
        double error = 0;
        for (int node = first; node < end; node++) {
            energy += residual[node] * n.correction[node];
            error = tf_max(error, fabs(n.correction[node]));
        }
        if (error <= tolerance)
            break;
        for (int node = first; node < end; node++)
            direction[node] = n.correction[node] + energy / earlier * direction[node];
        double stiffness = 0;
        for (int node = first; node < end; node++) {
            response[node] = outflow(n, direction, node);
            stiffness += direction[node] * response[node];
        }
        for (int node = first; node < end; node++) {
            values[node] += energy / stiffness * direction[node];
            residual[node] -= energy / stiffness * response[node];
        }
        earlier = energy;
    }
    return cycles;
}
