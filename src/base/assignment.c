/* Rows join one at a time, each by a shortest augmenting path. Prices on the columns keep every
 * assigned row at its cheapest column, so Dijkstra's search finds that path. */
#include "base/assignment.h"

#include <assert.h>
#include <math.h>

enum {
    FREE = -1
};

typedef struct matching {
    const double *costs;
    int count;
    int *column_of_row;
    int row_of_column[TF_MAX_ASSIGNMENT];
    double price[TF_MAX_ASSIGNMENT];
} matching;

typedef struct search {
    double distance[TF_MAX_ASSIGNMENT];
    int reached_from[TF_MAX_ASSIGNMENT]; /* a row */
    int columns[TF_MAX_ASSIGNMENT];      /* the settled ones first */
    int settled;
} search;

static double priced(const matching *m, int row, int column)
{
    return m->costs[row * m->count + column] + m->price[column];
}

/* Relaxes the open columns from a row that is `base` away, and settles the nearest. */
static int settle_next(const matching *m, search *s, int row, double base)
{
    int nearest = s->settled;
    double least = INFINITY;
    for (int i = s->settled; i < m->count; i++) {
        int column = s->columns[i];
        double distance = base + priced(m, row, column);
        if (distance < s->distance[column]) {
            s->distance[column] = distance;
            s->reached_from[column] = row;
        }
        if (s->distance[column] < least) {
            least = s->distance[column];
            nearest = i;
        }
    }
    int column = s->columns[nearest];
    s->columns[nearest] = s->columns[s->settled];
    s->columns[s->settled++] = column;
    return column;
}

static void add_row(matching *m, int newcomer)
{
    search s = {0};
    for (int column = 0; column < m->count; column++) {
        s.columns[column] = column;
        s.distance[column] = INFINITY;
    }
    int end = settle_next(m, &s, newcomer, 0);
    while (m->row_of_column[end] != FREE) {
        int row = m->row_of_column[end];
        end = settle_next(m, &s, row, s.distance[end] - priced(m, row, end));
    }
    for (int i = 0; i < s.settled; i++)
        m->price[s.columns[i]] += s.distance[end] - s.distance[s.columns[i]];
    for (int column = end; column != FREE;) {
        int row = s.reached_from[column];
        int given_up = m->column_of_row[row];
        m->row_of_column[column] = row;
        m->column_of_row[row] = column;
        column = given_up;
    }
}

void tf_assign(const double *costs, int count, int *column_of_row)
{
    assert(count <= TF_MAX_ASSIGNMENT);
    matching m = {.costs = costs, .count = count, .column_of_row = column_of_row};
    for (int i = 0; i < count; i++)
        column_of_row[i] = m.row_of_column[i] = FREE;
    for (int row = 0; row < count; row++)
        add_row(&m, row);
}
