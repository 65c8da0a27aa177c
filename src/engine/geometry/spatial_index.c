#include "engine/geometry/spatial_index.h"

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

static bool is_there(tf_box box)
{
    return box.low.x <= box.high.x;
}

/* Cells are sized so that their number, and the entries in them, stay in step with the boxes. */
static void choose_cells(tf_index *index, double least_cell)
{
    int count = 0;
    double area = 0;
    index->bounds = index->least_bounds.high.x > 0 ? index->least_bounds : TF_NO_BOX;
    for (int i = 0; i < index->boxes.count; i++) {
        tf_box box = index->boxes.items[i];
        if (is_there(box)) {
            index->bounds = tf_box_union(index->bounds, box);
            area += (box.high.x - box.low.x) * (box.high.y - box.low.y);
            count++;
        }
    }
    index->rows = index->columns = 0;
    if (count == 0)
        return;
    tf_vec2 size = tf_sub(index->bounds.high, index->bounds.low);
    double cell = sqrt(tf_max(area, size.x * size.y / 2) / count);
    cell = tf_max(tf_max(cell, least_cell), tf_max(size.x, size.y) / (2.0 * count));
    index->cells_per_unit = 1 / cell;
    index->columns = (int)(size.x / cell) + 1;
    index->rows = (int)(size.y / cell) + 1;
}

/* One pass of a counting sort: adds to each cell's count or, given `entries`, counts it back down
 * while filing the box there. */
static void file_box(tf_index *index, int which, int *entries)
{
    tf_box box = index->boxes.items[which];
    if (!is_there(box))
        return;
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

bool tf_index_may_touch(const tf_index *index, tf_box box, double reach)
{
    if (index->rows == 0 || index->period.x > 0)
        return index->rows > 0;
    reach += SLACK;
    const tf_vec2 low = tf_vec(box.low.x - reach, box.low.y - reach);
    const tf_vec2 high = tf_vec(box.high.x + reach, box.high.y + reach);
    const int first_column = column_at(index, low.x);
    const int last_column = column_at(index, high.x);
    double least_gap = INFINITY;
    for (int row = row_at(index, low.y), last_row = row_at(index, high.y); row <= last_row; row++) {
        const int *starts = &index->cell_starts.items[(ptrdiff_t)row * index->columns];
        for (int entry = starts[first_column]; entry < starts[last_column + 1]; entry++) {
            const tf_box *other = &index->boxes.items[index->entries.items[entry]];
            least_gap =
                tf_min(least_gap, tf_max(tf_max(other->low.x - high.x, low.x - other->high.x),
                                         tf_max(other->low.y - high.y, low.y - other->high.y)));
        }
    }
    return least_gap <= 0;
}

static inline void enter_tile(tf_index_walk *walk)
{
    const tf_index *index = walk->index;
    walk->shift = tf_stretch(tf_vec(walk->tile_x, walk->tile_y), index->period);
    walk->row = row_at(index, walk->from.y - walk->shift.y - walk->reach);
    walk->last_row = row_at(index, walk->to.y - walk->shift.y + walk->reach);

    /* From here on, in cells. */
    tf_vec2 origin = tf_add(index->bounds.low, walk->shift);
    tf_vec2 from = tf_scale(tf_sub(walk->from, origin), index->cells_per_unit);
    double to_x = (walk->to.x - origin.x) * index->cells_per_unit;
    double reach = walk->reach * index->cells_per_unit;
    walk->left = walk->least = tf_clamp(tf_min(from.x, to_x) - reach, 0, index->columns - 1);
    walk->right = walk->most = tf_clamp(tf_max(from.x, to_x) + reach, 0, index->columns - 1);
    if (walk->slope != 0) {
        double enters = from.x - (from.y + reach) * walk->slope;
        double leaves = from.x - (from.y - reach - 1) * walk->slope;
        walk->left = tf_min(enters, leaves) - reach;
        walk->right = tf_max(enters, leaves) + reach;
    }
}

/* The nearest copy of anything is within a period, so a longer reach needs no more tiles. */
static void choose_tiles(tf_index_walk *walk)
{
    tf_vec2 period = walk->index->period;
    tf_box bounds = walk->index->bounds;
    tf_vec2 reach = tf_vec(tf_min(walk->reach, period.x), tf_min(walk->reach, period.y));
    double left = tf_min(walk->from.x, walk->to.x) - reach.x;
    double right = tf_max(walk->from.x, walk->to.x) + reach.x;
    walk->tile_x = walk->first_tile_x = (int)ceil((left - bounds.high.x) / period.x);
    walk->last_tile_x = (int)floor((right - bounds.low.x) / period.x);
    walk->tile_y = (int)ceil((walk->from.y - reach.y - bounds.high.y) / period.y);
    walk->last_tile_y = (int)floor((walk->to.y + reach.y - bounds.low.y) / period.y);
}

static inline void begin(tf_index_walk *walk, const tf_index *index, tf_vec2 from, tf_vec2 to,
                         double reach, double slope)
{
    bool downwards = from.y <= to.y;
    walk->index = index;
    walk->from = downwards ? from : to;
    walk->to = downwards ? to : from;
    walk->reach = reach + SLACK;
    walk->slope = slope;
    walk->row = walk->entry = walk->row_end = 0;
    walk->last_row = TF_NONE;
    walk->shift = TF_ZERO;
    walk->tile_x = walk->tile_y = walk->first_tile_x = walk->last_tile_x = walk->last_tile_y = 0;
    if (index->rows > 0 && index->period.x > 0)
        choose_tiles(walk);
    if (index->rows > 0 && walk->tile_x <= walk->last_tile_x && walk->tile_y <= walk->last_tile_y)
        enter_tile(walk);
    else
        walk->last_tile_y = walk->tile_y - 1;
}

void tf_index_begin(tf_index_walk *walk, const tf_index *index, tf_vec2 from, tf_vec2 to,
                    double reach)
{
    /* A flatter segment gains little over the box that holds it. */
    bool is_steep = fabs(to.y - from.y) * index->cells_per_unit > 1 && isfinite(reach);
    begin(walk, index, from, to, reach, is_steep ? (to.x - from.x) / (to.y - from.y) : 0);
}

tf_index_walk tf_index_within(const tf_index *index, tf_box box)
{
    tf_index_walk walk;
    begin(&walk, index, box.low, box.high, 0, 0);
    return walk;
}

bool tf_index_next_tile(tf_index_walk *walk)
{
    if (++walk->tile_x > walk->last_tile_x) {
        walk->tile_x = walk->first_tile_x;
        walk->tile_y++;
    }
    if (walk->tile_y > walk->last_tile_y)
        return false;
    enter_tile(walk);
    return true;
}

bool tf_index_is_first_visit(const tf_index_walk *walk, int found)
{
    const tf_index *index = walk->index;
    tf_box box = index->boxes.items[found];
    tf_box covered = tf_box_grown(
        (tf_box){tf_sub(walk->from, walk->shift), tf_sub(walk->to, walk->shift)}, walk->reach);
    tf_vec2 corner = tf_vec(tf_max(box.low.x, covered.low.x), tf_max(box.low.y, covered.low.y));
    if (corner.x > tf_min(box.high.x, covered.high.x) ||
        corner.y > tf_min(box.high.y, covered.high.y))
        return false;
    int cell = row_at(index, corner.y) * index->columns + column_at(index, corner.x);
    return walk->entry > index->cell_starts.items[cell] &&
           walk->entry <= index->cell_starts.items[cell + 1];
}
