#include "geometry/index.h"

#include <string.h>

/* Widens each query a little, so that rounding cannot drop a box that lies on a cell's border. */
static const double SLACK = 1e-6;

static int column_at(const tf_index *index, double x)
{
    return (int)tf_clamp((x - index->bounds.low.x) * index->cells_per_unit, 0, index->columns - 1);
}

static int row_at(const tf_index *index, double y)
{
    return (int)tf_clamp((y - index->bounds.low.y) * index->cells_per_unit, 0, index->rows - 1);
}

/* Cells are sized so that their number, and the entries in them, stay in step with the boxes. */
static void choose_cells(tf_index *index, double least_cell)
{
    int count = index->boxes.count;
    tf_box bounds = index->boxes.items[0];
    double area = 0;
    for (int i = 0; i < count; i++) {
        tf_box box = index->boxes.items[i];
        bounds.low = tf_vec(tf_min(bounds.low.x, box.low.x), tf_min(bounds.low.y, box.low.y));
        bounds.high = tf_vec(tf_max(bounds.high.x, box.high.x), tf_max(bounds.high.y, box.high.y));
        area += (box.high.x - box.low.x) * (box.high.y - box.low.y);
    }
    tf_vec2 size = tf_sub(bounds.high, bounds.low);
    double cell = sqrt(tf_max(area, size.x * size.y / 2) / count);
    cell = tf_max(tf_max(cell, least_cell), tf_max(size.x, size.y) / (2.0 * count));
    index->bounds = bounds;
    index->cells_per_unit = 1 / cell;
    index->columns = (int)(size.x / cell) + 1;
    index->rows = (int)(size.y / cell) + 1;
}

/* One pass of a counting sort: adds to each cell's count or, given `entries`, counts it back down
 * while filing the box there. */
static void file_box(tf_index *index, int which, int *entries)
{
    tf_box box = index->boxes.items[which];
    int first_column = column_at(index, box.low.x);
    int last_column = column_at(index, box.high.x);
    int last_row = row_at(index, box.high.y);
    for (int row = row_at(index, box.low.y); row <= last_row; row++) {
        for (int column = first_column; column <= last_column; column++) {
            int *start = &index->cell_starts.items[row * index->columns + column];
            if (entries)
                entries[--*start] = which;
            else
                ++*start;
        }
    }
}

void tf_index_build(tf_index *index, double least_cell)
{
    if (index->boxes.count == 0) {
        index->rows = index->columns = 0;
        return;
    }
    choose_cells(index, least_cell);
    int cells = index->columns * index->rows;
    TF_RESIZE(index->cell_starts, cells + 1);
    int *starts = index->cell_starts.items;
    memset(starts, 0, (size_t)(cells + 1) * sizeof *starts);
    for (int i = 0; i < index->boxes.count; i++)
        file_box(index, i, NULL);
    for (int cell = 1; cell <= cells; cell++)
        starts[cell] += starts[cell - 1];
    TF_RESIZE(index->entries, starts[cells]);
    for (int i = index->boxes.count - 1; i >= 0; i--)
        file_box(index, i, index->entries.items);
}

void tf_index_release(tf_index *index)
{
    TF_RELEASE(index->boxes);
    TF_RELEASE(index->cell_starts);
    TF_RELEASE(index->entries);
}

tf_index_walk tf_index_along(const tf_index *index, tf_vec2 from, tf_vec2 to, double reach)
{
    bool downwards = from.y <= to.y;
    tf_index_walk walk = {.index = index,
                          .from = downwards ? from : to,
                          .to = downwards ? to : from,
                          .reach = reach + SLACK,
                          .last_row = TF_NONE};
    if (index->rows > 0) {
        walk.row = row_at(index, walk.from.y - walk.reach);
        walk.last_row = row_at(index, walk.to.y + walk.reach);
    }
    return walk;
}

tf_index_walk tf_index_around(const tf_index *index, tf_vec2 centre, double reach)
{
    return tf_index_along(index, centre, centre, reach);
}

bool tf_index_next_row(tf_index_walk *walk)
{
    const tf_index *index = walk->index;
    double drop = walk->to.y - walk->from.y;
    while (walk->row <= walk->last_row) {
        int row = walk->row++;
        double enters = walk->from.x;
        double leaves = walk->to.x;
        if (drop > SLACK) {
            double cell = 1 / index->cells_per_unit;
            double top = index->bounds.low.y + row * cell - walk->from.y;
            double run = leaves - enters;
            leaves = enters + run * tf_clamp((top + cell + walk->reach) / drop, 0, 1);
            enters = enters + run * tf_clamp((top - walk->reach) / drop, 0, 1);
        }
        const int *starts = &index->cell_starts.items[(ptrdiff_t)row * index->columns];
        walk->entry = starts[column_at(index, tf_min(enters, leaves) - walk->reach)];
        walk->row_end = starts[column_at(index, tf_max(enters, leaves) + walk->reach) + 1];
        if (walk->entry < walk->row_end)
            return true;
    }
    return false;
}
