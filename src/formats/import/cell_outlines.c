/* A region grows by whole runs of a row. It takes a run only if that touches it in just one place,
 * along a side, so it never closes round a hole or meets itself at a corner. */
#include "formats/import/cell_outlines.h"

typedef struct run {
    int row, first, end;
} run;

static int cell_at(const tf_cell_outlines *o, int column, int row)
{
    bool is_on_grid = column >= 0 && column < o->columns && row >= 0 && row < o->rows;
    return is_on_grid ? row * o->columns + column : TF_NONE;
}

static bool is_taken(const tf_cell_outlines *o, int column, int row)
{
    int cell = cell_at(o, column, row);
    return cell != TF_NONE && o->regions[cell] == o->count;
}

static bool is_available(const tf_cell_outlines *o, int column, int row)
{
    int cell = cell_at(o, column, row);
    return cell != TF_NONE && o->regions[cell] == 0 && o->cells[cell] == o->value;
}

static run run_through(const tf_cell_outlines *o, int column, int row)
{
    run found = {row, column, column + 1};
    while (is_available(o, found.first - 1, row))
        found.first--;
    while (is_available(o, found.end, row))
        found.end++;
    return found;
}

/* The region's runs that touch this one, by a side or a corner. */
static int count_contacts(const tf_cell_outlines *o, run r)
{
    int contacts = 0;
    for (int row = r.row - 1; row <= r.row + 1; row += 2)
        for (int column = r.first - 1; column <= r.end; column++)
            contacts +=
                is_taken(o, column, row) && (column < r.first || !is_taken(o, column - 1, row));
    return contacts;
}

static void take(tf_cell_outlines *o, run r)
{
    for (int column = r.first; column < r.end; column++)
        o->regions[cell_at(o, column, r.row)] = o->count;
}

static void grow_region(tf_cell_outlines *o, run seed)
{
    TF_ARRAY(run) queue = {0};
    take(o, seed);
    TF_PUSH(queue, seed);
    for (int i = 0; i < queue.count; i++) {
        const run parent = queue.items[i];
        for (int row = parent.row - 1; row <= parent.row + 1; row += 2) {
            for (int column = parent.first; column < parent.end; column++) {
                if (!is_available(o, column, row))
                    continue;
                run child = run_through(o, column, row);
                column = child.end;
                if (count_contacts(o, child) == 1) {
                    take(o, child);
                    TF_PUSH(queue, child);
                }
            }
        }
    }
    TF_RELEASE(queue);
}

/* Walks along the cells' sides with the region on the right, from the top left of its first cell.
 */
static void trace(tf_cell_outlines *o, int column, int row)
{
    /* For east, south, west and north: the step, and the cell that is ahead on the right. */
    static const int steps[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    static const int on_right[4][2] = {{0, 0}, {-1, 0}, {-1, -1}, {0, -1}};
    o->corners.count = 0;
    TF_PUSH(o->corners, tf_vec(column, row));
    int heading = 0;
    for (int x = column + 1, y = row; x != column || y != row;) {
        int left = (heading + 3) % 4;
        int next = heading;
        if (is_taken(o, x + on_right[left][0], y + on_right[left][1]))
            next = left;
        else if (!is_taken(o, x + on_right[heading][0], y + on_right[heading][1]))
            next = (heading + 1) % 4;
        if (next != heading)
            TF_PUSH(o->corners, tf_vec(x, y));
        heading = next;
        x += steps[heading][0];
        y += steps[heading][1];
    }
}

bool tf_next_cell_outline(tf_cell_outlines *outlines)
{
    int size = outlines->columns * outlines->rows;
    if (!outlines->regions)
        outlines->regions = TF_NEW(int, size);
    int cell = outlines->next_cell;
    while (cell < size && (!outlines->cells[cell] || outlines->regions[cell] != 0))
        cell++;
    outlines->next_cell = cell;
    if (cell == size)
        return false;
    int column = cell % outlines->columns;
    int row = cell / outlines->columns;
    outlines->count++;
    outlines->value = outlines->cells[cell];
    grow_region(outlines, run_through(outlines, column, row));
    trace(outlines, column, row);
    return true;
}

void tf_cell_outlines_release(tf_cell_outlines *outlines)
{
    free(outlines->regions);
    TF_RELEASE(outlines->corners);
}
