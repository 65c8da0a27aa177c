/* Making a contour from a list of points, and checking that a polygon is simple. */
#include "engine/geometry/contour.h"
#include "engine/geometry/triangulation.h"

/* Points this near to each other are one, and edges a tenth as near meet. */
static const double SAME_POINT = 1e-6;
enum {
    CORE_SEEDS = 64, /* triangles from which the search for a polygon's core may start */
    CORE_STEPS = 24,
};

/* The indices of the given points that are not repeats. */
static tf_ints distinct_points(tf_point_list given, bool is_polygon)
{
    tf_ints kept = {0};
    for (int i = 0; i < given.count; i++)
        if (i == 0 || tf_distance(given.items[i], given.items[TF_LAST(kept)]) > SAME_POINT)
            TF_PUSH(kept, i);
    while (is_polygon && kept.count > 1 &&
           tf_distance(given.items[0], given.items[TF_LAST(kept)]) <= SAME_POINT)
        kept.count--;
    return kept;
}

static tf_vec2 farthest_from(tf_point_list points, tf_vec2 from)
{
    tf_vec2 farthest = from;
    for (int i = 0; i < points.count; i++)
        if (tf_distance(points.items[i], from) > tf_distance(farthest, from))
            farthest = points.items[i];
    return farthest;
}

static bool is_flat(tf_point_list points)
{
    tf_vec2 a = farthest_from(points, points.items[0]);
    tf_vec2 b = farthest_from(points, a);
    for (int i = 0; i < points.count; i++)
        if (tf_segment_distance(a, b, points.items[i]) > TF_MIN_THICKNESS)
            return false;
    return true;
}

/* Sets the centroid, of a polygon's area or a wall's line, and the area, which is negative if a
 * polygon runs anticlockwise. */
static void weigh(tf_contour *contour, const tf_ints *kept)
{
    const tf_vec2 *given = contour->given.items;
    bool is_polygon = contour->width == 0;
    tf_vec2 moment = TF_ZERO;
    for (int i = 1; i < kept->count; i++) {
        tf_vec2 a = tf_sub(given[kept->items[i - 1]], given[0]);
        tf_vec2 b = tf_sub(given[kept->items[i]], given[0]);
        double area = is_polygon ? tf_cross(a, b) / 2 : tf_distance(a, b) * contour->width;
        moment = tf_advance(moment, tf_add(a, b), area / (is_polygon ? 3 : 2));
        contour->area += area;
    }
    /* A polygon that crosses itself may have next to no area, and a centroid far outside. */
    bool is_sound =
        tf_length(moment) <
        fabs(contour->area) * 2 * tf_distance(given[0], farthest_from(contour->given, given[0]));
    tf_vec2 centroid = tf_advance(given[0], moment, is_sound ? 1 / contour->area : 0);
    /* With few bits, taking it from a round coordinate and adding it back is exact. */
    const double parts = 0x1p30;
    contour->centroid =
        tf_vec(floor(centroid.x * parts + 0.5) / parts, floor(centroid.y * parts + 0.5) / parts);
}

static void reverse(tf_ints *list)
{
    for (int first = 0, last = list->count - 1; first < last; first++, last--) {
        int swapped = list->items[first];
        list->items[first] = list->items[last];
        list->items[last] = swapped;
    }
}

static int node_count(int edges)
{
    int nodes = 2;
    for (; edges > TF_EDGES_IN_LEAF; edges = (edges + 1) / 2)
        nodes *= 2;
    return nodes;
}

static tf_box fill_boxes(const tf_vec2 *points, tf_box *boxes, tf_edge_run run)
{
    tf_box box = {points[run.first], points[run.first]};
    int middle = (run.first + run.end) / 2;
    if (run.end - run.first > TF_EDGES_IN_LEAF)
        box = tf_box_union(
            fill_boxes(points, boxes, (tf_edge_run){2 * run.node, run.first, middle}),
            fill_boxes(points, boxes, (tf_edge_run){2 * run.node + 1, middle, run.end}));
    else
        for (int i = run.first + 1; i <= run.end; i++)
            box = tf_box_union(box, (tf_box){points[i], points[i]});
    boxes[run.node] = box;
    return box;
}

static void lay_edges(tf_arena *arena, tf_contour *contour, const tf_ints *kept)
{
    tf_vec2 *points = TF_ARENA_NEW(arena, tf_vec2, kept->count);
    for (int i = 0; i < kept->count; i++) {
        points[i] = tf_sub(contour->given.items[kept->items[i]], contour->centroid);
        contour->radius = tf_max(contour->radius, tf_length(points[i]) + contour->width / 2);
    }
    contour->points = points;
    contour->edge_count = kept->count - 1;
    tf_box *boxes = TF_ARENA_NEW(arena, tf_box, node_count(contour->edge_count));
    fill_boxes(points, boxes, (tf_edge_run){1, 0, contour->edge_count});
    contour->boxes = boxes;
    contour->digest = tf_hash(tf_hash(0, &contour->width, sizeof contour->width), points,
                              (size_t)kept->count * sizeof *points);
}

/* Two that share a corner meet only if one doubles back along the other. */
static bool edges_meet(tf_edge first, tf_edge second)
{
    const double near = SAME_POINT / 10;
    if (tf_same(second.b, first.a) && !tf_same(first.b, second.a))
        return edges_meet(second, first);
    return tf_segment_distance(first.a, first.b, second.b) < near ||
           tf_segment_distance(second.a, second.b, first.a) < near;
}

static bool find_crossing(const tf_contour *polygon, const tf_ints *kept, tf_contour_fault *fault)
{
    const tf_shape shape = tf_contour_shape(polygon, 0);
    for (int i = 0; i < polygon->edge_count; i++) {
        tf_edge edge = tf_contour_edge(&shape, i);
        tf_edge_walk walk;
        for (tf_begin_edges(&walk, &shape, edge.a, edge.b, SAME_POINT); tf_next_edge(&walk);) {
            int apart = walk.index - i;
            bool are_neighbours = apart == 1 || apart == polygon->edge_count - 1;
            if (apart > 0 &&
                (are_neighbours ? edges_meet(edge, walk.edge)
                                : tf_distance_between_segments(edge.a, edge.b, walk.edge.a,
                                                               walk.edge.b) < SAME_POINT / 10)) {
                const int *ends = kept->items;
                *fault = (tf_contour_fault){
                    TF_EDGES_MEET,
                    {{ends[i], ends[i + 1]}, {ends[walk.index], ends[walk.index + 1]}}};
                return true;
            }
        }
    }
    return false;
}

static bool try_core(const tf_shape *shape, tf_vec2 centre, tf_disc *core)
{
    double depth = -tf_contour_surface(shape, centre).distance;
    if (depth <= core->radius)
        return false;
    *core = (tf_disc){centre, depth};
    return true;
}

/* Climbs from the deepest of the larger triangles. The centroid wins if it is nearly as deep. */
static tf_disc polygon_core(const tf_contour *polygon)
{
    tf_shape shape = tf_contour_shape(polygon, 0);
    shape.centre = TF_ZERO;
    tf_disc core = {.radius = -INFINITY};
    int count = polygon->edge_count - 2;
    double unsampled = polygon->area;
    for (int i = 0; i < count; i++) {
        const int *corners = &polygon->triangles[(size_t)3 * (size_t)i];
        tf_vec2 a = polygon->points[corners[0]];
        tf_vec2 b = polygon->points[corners[1]];
        tf_vec2 c = polygon->points[corners[2]];
        unsampled += tf_cross(tf_sub(b, a), tf_sub(c, a)) / 2;
        if (unsampled >= polygon->area / CORE_SEEDS) {
            unsampled = 0;
            try_core(&shape, tf_scale(tf_add(tf_add(a, b), c), 1.0 / 3), &core);
        }
    }
    double step = fabs(core.radius);
    for (int i = 0; i < CORE_STEPS; i++) {
        tf_vec2 outwards = tf_contour_surface(&shape, core.centre).normal;
        step /= try_core(&shape, tf_advance(core.centre, outwards, -step), &core) ? 1 : 2;
    }
    double depth = -tf_contour_surface(&shape, TF_ZERO).distance;
    return depth >= 0.8 * core.radius ? (tf_disc){TF_ZERO, depth} : core;
}

static tf_disc wall_core(const tf_contour *wall)
{
    const tf_vec2 *longest = wall->points;
    for (const tf_vec2 *edge = wall->points; edge < wall->points + wall->edge_count; edge++)
        if (tf_distance(edge[0], edge[1]) > tf_distance(longest[0], longest[1]))
            longest = edge;
    return (tf_disc){tf_lerp(longest[0], longest[1], 0.5), wall->width / 2};
}

static const tf_contour *build(tf_arena *arena, tf_contour *contour, tf_ints *kept,
                               tf_contour_fault *fault)
{
    weigh(contour, kept);
    bool is_reversed = contour->area < 0;
    if (is_reversed)
        reverse(kept);
    contour->area = fabs(contour->area);
    lay_edges(arena, contour, kept);
    if (contour->width > 0) {
        contour->core = wall_core(contour);
        return contour;
    }
    if (find_crossing(contour, kept, fault)) {
        const tf_contour_fault found = *fault;
        for (int i = 0; is_reversed && i < 4; i++)
            fault->edges[i / 2][i % 2] = found.edges[1 - i / 2][1 - i % 2];
        return NULL;
    }
    int *triangles = TF_ARENA_NEW(arena, int, 3 * (contour->edge_count - 2));
    tf_triangulate(contour, triangles);
    contour->triangles = triangles;
    contour->core = polygon_core(contour);
    return contour;
}

const tf_contour *tf_make_contour(tf_arena *arena, tf_point_list given, double width,
                                  tf_contour_fault *fault)
{
    bool is_polygon = width == 0;
    tf_ints kept = distinct_points(given, is_polygon);
    const tf_contour *made = NULL;
    if (kept.count < (is_polygon ? 3 : 2)) {
        fault->kind = TF_TOO_FEW_CORNERS;
    } else if (is_polygon && is_flat(given)) {
        fault->kind = TF_FLAT;
    } else {
        if (is_polygon)
            TF_PUSH(kept, 0);
        tf_contour *contour = TF_ARENA_NEW(arena, tf_contour, 1);
        given.items = tf_arena_copy(arena, given.items, (size_t)given.count, sizeof *given.items);
        *contour = (tf_contour){.given = given, .width = width};
        made = build(arena, contour, &kept, fault);
    }
    TF_RELEASE(kept);
    return made;
}

const tf_contour *tf_copy_contour(tf_arena *arena, const tf_contour *contour)
{
    tf_contour_fault none;
    return tf_make_contour(arena, contour->given, contour->width, &none);
}
