/* Searching a contour's edges, and the queries about a point. */
#include "engine/geometry/contour.h"

/* A point this near to a corner has no direction from it that can be trusted. */
static const double ROUNDING = 1e-9;

static tf_vec2 to_local(const tf_shape *shape, tf_vec2 point)
{
    return tf_scale(tf_unrotate(tf_sub(point, shape->centre), shape->axis), 1 / shape->scale);
}

void tf_shorten_edge_walk(tf_edge_walk *walk, tf_vec2 to)
{
    tf_vec2 from = walk->from;
    to = to_local(walk->shape, to);
    walk->box = (tf_box){{tf_min(from.x, to.x), tf_min(from.y, to.y)},
                         {tf_max(from.x, to.x), tf_max(from.y, to.y)}};
}

void tf_begin_edges(tf_edge_walk *walk, const tf_shape *shape, tf_vec2 from, tf_vec2 to,
                    double reach)
{
    walk->shape = shape;
    walk->reach = reach;
    walk->from = to_local(shape, from);
    walk->way = tf_unrotate(tf_toward(from, to), shape->axis);
    tf_shorten_edge_walk(walk, to);
    walk->index = walk->leaf_end = 0;
    walk->depth = 1;
    walk->stack[0] = (tf_edge_run){1, 0, shape->contour->edge_count};
}

static double squared_gap(tf_box a, tf_box b)
{
    tf_vec2 gap = {tf_max(0, tf_max(a.low.x - b.high.x, b.low.x - a.high.x)),
                   tf_max(0, tf_max(a.low.y - b.high.y, b.low.y - a.high.y))};
    return tf_dot(gap, gap);
}

static bool is_near(const tf_edge_walk *walk, tf_box box, double reach)
{
    tf_vec2 half = tf_scale(tf_sub(box.high, box.low), 0.5);
    double aside = tf_cross(walk->way, tf_sub(tf_add(box.low, half), walk->from));
    return squared_gap(box, walk->box) <= reach * reach &&
           fabs(aside) <= reach + half.x * fabs(walk->way.y) + half.y * fabs(walk->way.x);
}

static bool find_leaf(tf_edge_walk *walk)
{
    const tf_contour *contour = walk->shape->contour;
    double reach = walk->reach / walk->shape->scale + contour->width / 2 + ROUNDING;
    const tf_box start = {walk->from, walk->from};
    while (walk->depth > 0) {
        tf_edge_run run = walk->stack[--walk->depth];
        if (!is_near(walk, contour->boxes[run.node], reach))
            continue;
        if (run.end - run.first <= TF_EDGES_IN_LEAF) {
            walk->index = run.first;
            walk->leaf_end = run.end;
            return true;
        }
        int middle = (run.first + run.end) / 2;
        const tf_edge_run halves[] = {{2 * run.node, run.first, middle},
                                      {2 * run.node + 1, middle, run.end}};
        int nearer = squared_gap(contour->boxes[halves[1].node], start) <
                     squared_gap(contour->boxes[halves[0].node], start);
        walk->stack[walk->depth++] = halves[!nearer];
        walk->stack[walk->depth++] = halves[nearer];
    }
    return false;
}

bool tf_next_edge(tf_edge_walk *walk)
{
    if (++walk->index >= walk->leaf_end && !find_leaf(walk))
        return false;
    walk->edge = tf_contour_edge(walk->shape, walk->index);
    return true;
}

static int nearest_edge(const tf_shape *shape, tf_vec2 point)
{
    int nearest = 0;
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, point, point, INFINITY); tf_next_edge(&walk);) {
        double distance = tf_segment_distance(walk.edge.a, walk.edge.b, point) - walk.edge.radius;
        if (distance < walk.reach) {
            walk.reach = distance;
            nearest = walk.index;
        }
    }
    return nearest;
}

/* The outward direction at a point of a polygon's edge; at a corner, midway between its sides'. */
static tf_vec2 outwards_at(const tf_shape *shape, int index, tf_vec2 foot)
{
    int count = shape->contour->edge_count;
    tf_edge edge = tf_contour_edge(shape, index);
    bool is_start = tf_distance(foot, edge.a) <= ROUNDING;
    if (!is_start && tf_distance(foot, edge.b) > ROUNDING)
        return tf_edge_normal(edge);
    tf_edge other = tf_contour_edge(shape, (index + (is_start ? count - 1 : 1)) % count);
    return tf_unit(tf_add(tf_edge_normal(edge), tf_edge_normal(other)));
}

static tf_surface surface_of_edge(const tf_shape *shape, int index, tf_vec2 point)
{
    tf_edge edge = tf_contour_edge(shape, index);
    tf_vec2 foot = tf_segment_closest(edge.a, edge.b, point);
    tf_vec2 out = tf_sub(point, foot);
    double distance = tf_length(out);
    tf_vec2 outwards = edge.radius > 0 ? tf_edge_normal(edge) : outwards_at(shape, index, foot);
    double side = tf_dot(out, outwards) < 0 ? -1 : 1;
    bool is_corner = distance > ROUNDING && (tf_same(foot, edge.a) || tf_same(foot, edge.b));
    tf_vec2 away = is_corner ? tf_unit(out) : tf_scale(outwards, side);
    if (edge.radius > 0)
        return (tf_surface){tf_advance(foot, away, edge.radius), away, distance - edge.radius};
    return (tf_surface){foot, tf_scale(away, side), side * distance};
}

tf_surface tf_contour_surface(const tf_shape *shape, tf_vec2 point)
{
    return surface_of_edge(shape, nearest_edge(shape, point), point);
}

/* Whether the edge that shares the corner `foot` comes nearer to `point`. */
static bool is_outdone(const tf_shape *shape, int index, tf_vec2 foot, tf_vec2 point)
{
    int count = shape->contour->edge_count;
    tf_edge edge = tf_contour_edge(shape, index);
    tf_edge before = tf_contour_edge(shape, (index + count - 1) % count);
    tf_edge after = tf_contour_edge(shape, (index + 1) % count);
    tf_vec2 out = tf_sub(point, foot);
    return (tf_same(foot, edge.a) && tf_same(foot, before.b) &&
            tf_dot(out, tf_sub(before.a, foot)) > 0) ||
           (tf_same(foot, edge.b) && tf_same(foot, after.a) &&
            tf_dot(out, tf_sub(after.b, foot)) > 0);
}

/* Of faces that look nearly the same way, such as the steps of a stair, the nearest stands for all.
 */
static void keep_face(tf_faces *faces, tf_surface face)
{
    const double alike = 0.9; /* a cosine */
    int place = 0;
    while (place < faces->count && tf_dot(faces->items[place].normal, face.normal) < alike)
        place++;
    if (place == faces->count && place < TF_MAX_FACES)
        faces->count++;
    else if (face.distance >= faces->items[place = tf_min_int(place, TF_MAX_FACES - 1)].distance)
        return;
    for (; place > 0 && faces->items[place - 1].distance > face.distance; place--)
        faces->items[place] = faces->items[place - 1];
    faces->items[place] = face;
}

void tf_contour_faces(const tf_shape *shape, tf_vec2 point, double reach, tf_faces *faces)
{
    faces->items[0] = tf_contour_surface(shape, point);
    faces->count = 1;
    if (faces->items[0].distance <= 0)
        return;
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, point, point, reach); tf_next_edge(&walk);) {
        tf_vec2 foot = tf_segment_closest(walk.edge.a, walk.edge.b, point);
        if (tf_distance(foot, point) - walk.edge.radius > reach ||
            is_outdone(shape, walk.index, foot, point))
            continue;
        tf_surface face = surface_of_edge(shape, walk.index, point);
        if (face.distance > 0)
            keep_face(faces, face);
    }
}

static double box_support(tf_box box, tf_vec2 direction)
{
    return tf_max(box.low.x * direction.x, box.high.x * direction.x) +
           tf_max(box.low.y * direction.y, box.high.y * direction.y);
}

static void find_farthest(const tf_contour *contour, tf_edge_run run, tf_vec2 direction,
                          tf_vec2 *farthest)
{
    if (box_support(contour->boxes[run.node], direction) <= tf_dot(*farthest, direction))
        return;
    if (run.end - run.first <= TF_EDGES_IN_LEAF) {
        for (int i = run.first; i <= run.end; i++)
            if (tf_dot(contour->points[i], direction) > tf_dot(*farthest, direction))
                *farthest = contour->points[i];
        return;
    }
    int middle = (run.first + run.end) / 2;
    const tf_edge_run halves[] = {{2 * run.node, run.first, middle},
                                  {2 * run.node + 1, middle, run.end}};
    int likelier = box_support(contour->boxes[halves[1].node], direction) >
                   box_support(contour->boxes[halves[0].node], direction);
    find_farthest(contour, halves[likelier], direction, farthest);
    find_farthest(contour, halves[!likelier], direction, farthest);
}

tf_vec2 tf_contour_extreme(const tf_shape *shape, tf_vec2 direction)
{
    const tf_contour *contour = shape->contour;
    tf_vec2 farthest = contour->points[0];
    find_farthest(contour, (tf_edge_run){1, 0, contour->edge_count},
                  tf_unrotate(direction, shape->axis), &farthest);
    return tf_advance(tf_contour_place(shape, farthest), direction,
                      contour->width / 2 * shape->scale);
}

tf_vec2 tf_contour_middle_below(const tf_shape *shape, tf_vec2 point)
{
    int index = nearest_edge(shape, point);
    tf_edge edge = tf_contour_edge(shape, index);
    tf_vec2 foot = tf_segment_closest(edge.a, edge.b, point);
    if (edge.radius > 0)
        return foot;
    tf_vec2 far = tf_advance(foot, outwards_at(shape, index, foot), -2 * shape->radius);
    double through = 1;
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, foot, far, ROUNDING); tf_next_edge(&walk);) {
        walk.edge.radius = 2 * ROUNDING;
        double entry = tf_edge_entry(walk.edge, foot, far);
        through = entry > 0 ? tf_min(through, entry) : through;
    }
    return tf_lerp(foot, far, through / 2);
}
