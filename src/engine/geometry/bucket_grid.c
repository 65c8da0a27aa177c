#include "engine/geometry/bucket_grid.h"

/* Widens each box a little, so that rounding cannot drop one that lies on a cell's border. */
static const double SLACK = 1e-6;

typedef struct tf_bucket_link {
    int item, next;
} bucket_link;

/* Columns or rows. On a torus they may run on past the last, and are taken modulo their number. */
typedef struct span {
    int first, end;
} span;

tf_bucket_grid tf_bucket_grid_create(const tf_bounds *bounds, int count, double total_area)
{
    tf_vec2 size = bounds->size;
    count = tf_max_int(count, 1);
    double cell = tf_max(sqrt(tf_max(total_area, size.x * size.y / 2) / count),
                         tf_max(size.x, size.y) / (2.0 * count));
    tf_bucket_grid grid = {.columns = (int)tf_max(size.x / cell, 1),
                           .rows = (int)tf_max(size.y / cell, 1),
                           .wraps = bounds->wraps};
    grid.cells_per_unit = tf_vec(grid.columns / size.x, grid.rows / size.y);
    grid.heads = TF_NEW(int, (size_t)grid.columns *(size_t)grid.rows);
    TF_RESIZE(grid.links, 1);
    return grid;
}

void tf_bucket_grid_release(tf_bucket_grid *grid)
{
    free(grid->heads);
    TF_RELEASE(grid->links);
}

static span span_of(double low, double high, double cells_per_unit, int cells, bool wraps)
{
    double first = floor((low - SLACK) * cells_per_unit);
    double last = floor((high + SLACK) * cells_per_unit);
    if (!wraps)
        return (span){(int)tf_clamp(first, 0, cells - 1), (int)tf_clamp(last, 0, cells - 1) + 1};
    int start = (int)(first - floor(first / cells) * cells);
    return (span){start, start + (int)tf_min(last - first + 1, cells)};
}

static span columns_of(const tf_bucket_grid *grid, tf_box box)
{
    return span_of(box.low.x, box.high.x, grid->cells_per_unit.x, grid->columns, grid->wraps);
}

static span rows_of(const tf_bucket_grid *grid, tf_box box)
{
    return span_of(box.low.y, box.high.y, grid->cells_per_unit.y, grid->rows, grid->wraps);
}

static int *head_of(const tf_bucket_grid *grid, int column, int row)
{
    return &grid->heads[row % grid->rows * grid->columns + column % grid->columns];
}

void tf_bucket_grid_add(tf_bucket_grid *grid, tf_box box, int item)
{
    span columns = columns_of(grid, box);
    span rows = rows_of(grid, box);
    for (int row = rows.first; row < rows.end; row++) {
        for (int column = columns.first; column < columns.end; column++) {
            int *head = head_of(grid, column, row);
            int added = TF_PUSH(grid->links, (bucket_link){item, *head});
            *head = added;
        }
    }
}

bool tf_bucket_grid_any(const tf_bucket_grid *grid, tf_box box,
                        bool (*test)(const void *context, int item), const void *context)
{
    span columns = columns_of(grid, box);
    span rows = rows_of(grid, box);
    for (int row = rows.first; row < rows.end; row++)
        for (int column = columns.first; column < columns.end; column++)
            for (int at = *head_of(grid, column, row); at != 0; at = grid->links.items[at].next)
                if (test(context, grid->links.items[at].item))
                    return true;
    return false;
}
