/* A uniform grid over boxes, for finding the ones near a point or a segment. Queries change
 * nothing, so threads may share an index. */
#ifndef TF_ENGINE_GEOMETRY_SPATIAL_INDEX_H
#define TF_ENGINE_GEOMETRY_SPATIAL_INDEX_H

#include "engine/geometry/primitives.h"

/** Stands among the boxes for one that is not there. */
#define TF_NO_BOX ((tf_box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

/** All zeros is empty. Fill `boxes`, and on a torus `period`, then build. */
typedef struct tf_index {
    TF_ARRAY(tf_box) boxes;
    tf_vec2 period;      /* if not zero, the boxes repeat this far apart, across and down */
    tf_box least_bounds; /* if not all zeros, the cells cover this wherever the boxes are */
    tf_box bounds;
    double cells_per_unit;
    int columns, rows;
    tf_ints
        cell_starts; /* cell c holds entries[cell_starts[c]] up to entries[cell_starts[c + 1]] */
    tf_ints entries;
} tf_index;

/** A query in progress. It yields boxes in (cell, index) order: every one within reach, some that
 * are not, and one that spans several cells more than once. */
typedef struct tf_index_walk {
    const tf_index *index;
    tf_vec2 from, to;
    double reach;
    /* The columns that a row's part of the segment covers, before they are rounded down. Each row
     * is `slope` further along than the last, but within the ends. */
    double left, right, least, most, slope;
    int row, last_row, entry, row_end;
    tf_vec2 shift; /* from the box that was last yielded to the copy of it that is near */
    int tile_x, tile_y, first_tile_x, last_tile_x, last_tile_y;
} tf_index_walk;

/** Sorts `boxes` into cells at least `least_cell` wide, reusing the index's memory. */
void tf_index_build(tf_index *index, double least_cell);
void tf_index_release(tf_index *index);

/** False only if no box is within `reach` of that one. For a small box it is much quicker than a
 * walk. */
bool tf_index_may_touch(const tf_index *index, tf_box box, double reach);

/** Starts a walk along a segment, which may be a point. */
void tf_index_begin(tf_index_walk *walk, const tf_index *index, tf_vec2 from, tf_vec2 to,
                    double reach);

static inline tf_index_walk tf_index_along(const tf_index *index, tf_vec2 from, tf_vec2 to,
                                           double reach)
{
    tf_index_walk walk;
    tf_index_begin(&walk, index, from, to, reach);
    return walk;
}

static inline tf_index_walk tf_index_around(const tf_index *index, tf_vec2 centre, double reach)
{
    return tf_index_along(index, centre, centre, reach);
}

/** Starts a walk over a whole box. */
tf_index_walk tf_index_within(const tf_index *index, tf_box box);

/** For a walk round a point or within a box: whether the box just yielded is in what the walk
 * covers, and this is the one cell of those that it spans in which it counts. */
bool tf_index_is_first_visit(const tf_index_walk *walk, int found);

/** Steps to the next copy of a torus; false at the end. */
bool tf_index_next_tile(tf_index_walk *walk);

/** Steps to the next row of cells that holds anything; false at the end. */
static inline bool tf_index_next_row(tf_index_walk *walk)
{
    const tf_index *index = walk->index;
    while (walk->row <= walk->last_row || tf_index_next_tile(walk)) {
        const int *starts = &index->cell_starts.items[(ptrdiff_t)walk->row * index->columns];
        double along = walk->row++ * walk->slope;
        walk->entry = starts[(int)tf_clamp(walk->left + along, walk->least, walk->most)];
        walk->row_end = starts[(int)tf_clamp(walk->right + along, walk->least, walk->most) + 1];
        if (walk->entry < walk->row_end)
            return true;
    }
    return false;
}

/** Stores the next box's index in `found`; false at the end. */
static inline bool tf_index_next(tf_index_walk *walk, int *found)
{
    if (walk->entry == walk->row_end && !tf_index_next_row(walk))
        return false;
    *found = walk->index->entries.items[walk->entry++];
    return true;
}

/** Whether the box just yielded may be within reach. It is cheap, and rules out most that are not.
 */
static inline bool tf_index_is_near(const tf_index_walk *walk, int found)
{
    tf_box box = walk->index->boxes.items[found];
    tf_vec2 half = tf_vec((box.high.x - box.low.x) / 2 + walk->reach,
                          (box.high.y - box.low.y) / 2 + walk->reach);
    tf_vec2 along = tf_scale(tf_sub(walk->to, walk->from), 0.5);
    tf_vec2 apart =
        tf_sub(tf_advance(walk->shift, tf_add(box.low, box.high), 0.5), tf_add(walk->from, along));
    int separations = (fabs(apart.x) > half.x + fabs(along.x)) +
                      (fabs(apart.y) > half.y + along.y) +
                      (fabs(tf_cross(along, apart)) > half.x * along.y + half.y * fabs(along.x));
    return separations == 0;
}

#endif
