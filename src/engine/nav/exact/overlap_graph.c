/* Finding the links. */
#include "engine/nav/exact/overlap_graph.h"

#include <limits.h>
#include <string.h>

/* Planets this close touch, and a gap must be this much narrower to count as narrower. */
static const double TOUCHING = 1e-6;
static const double NARROWER = 1e-7;

typedef struct tf_neighbour {
    int number;
    tf_tile tile;
    tf_capsule capsule; /* that copy */
    double gap;         /* between the two as they are grown; negative */
    tf_vec2 pinch;
} neighbour;

static double gap_between(const tf_capsule *a, const tf_capsule *b, tf_vec2 *middle)
{
    tf_vec2 closest[2] = {a->a, b->a};
    if (!tf_same(a->a, a->b) || !tf_same(b->a, b->b))
        tf_closest_points((tf_vec2[]){a->a, a->b}, (tf_vec2[]){b->a, b->b}, closest);
    double apart = tf_distance(closest[0], closest[1]);
    double gap = apart - a->radius - b->radius;
    *middle = tf_lerp(closest[0], closest[1],
                      apart > 0 ? tf_clamp((a->radius + gap / 2) / apart, 0, 1) : 0);
    return gap;
}

static int compare_neighbours(const void *first, const void *second)
{
    const neighbour *a = first;
    const neighbour *b = second;
    return a->number != b->number ? a->number - b->number : tf_compare_tiles(a->tile, b->tile);
}

static void list_neighbours(tf_overlap_graph *graph, int number)
{
    const tf_obstacles *obstacles = graph->obstacles;
    const tf_capsule *own = &obstacles->capsules.items[number];
    tf_box box = obstacles->index.boxes.items[number];
    tf_index_walk walk = tf_index_within(&obstacles->index, box);
    graph->neighbours.count = 0;
    for (int found; tf_index_next(&walk, &found);) {
        if (!obstacles->capsules.items[found].is_solid || !tf_index_is_first_visit(&walk, found) ||
            (found == number && tf_same(walk.shift, TF_ZERO)))
            continue;
        neighbour other = {found, tf_tile_of(&walk),
                           .capsule =
                               tf_capsule_shifted(obstacles->capsules.items[found], walk.shift)};
        other.gap = gap_between(own, &other.capsule, &other.pinch);
        if (other.gap < -TF_GRAZE)
            TF_PUSH(graph->neighbours, other);
    }
    if (graph->neighbours.count > 1)
        qsort(graph->neighbours.items, (size_t)graph->neighbours.count, sizeof(neighbour),
              compare_neighbours);
}

/* As in a Gabriel graph, a link is needless if a third capsule covers its pinch and is nearer to
 * both: the way by that one closes the same cycles. This keeps the links few, however large the
 * body. Among planets that touch, the lower number counts as nearer. */
static bool is_needless(const tf_overlap_graph *graph, int number, const neighbour *other)
{
    double touching = TOUCHING - 2 * graph->obstacles->radius;
    double limit = tf_max(other->gap, touching) - NARROWER;
    for (int i = 0; i < graph->neighbours.count; i++) {
        const neighbour *third = &graph->neighbours.items[i];
        tf_vec2 unused;
        if ((other->gap > touching || third->number < number) && third != other &&
            third->gap < limit &&
            tf_capsule_blocks(&third->capsule, other->pinch, other->pinch, 0) &&
            gap_between(&third->capsule, &other->capsule, &unused) < limit)
            return true;
    }
    return false;
}

static void link_to_walls(tf_overlap_graph *graph, int number)
{
    const tf_obstacles *obstacles = graph->obstacles;
    const tf_capsule *own = &obstacles->capsules.items[number];
    if (!tf_may_reach_wall(obstacles, own->a, own->radius) &&
        !tf_may_reach_wall(obstacles, own->b, own->radius))
        return;
    for (int i = 0; i < obstacles->walls.count; i++) {
        tf_half_plane wall = obstacles->walls.items[i];
        tf_vec2 end = tf_dot(wall.normal, own->a) < tf_dot(wall.normal, own->b) ? own->a : own->b;
        tf_vec2 deepest = tf_advance(end, wall.normal, -own->radius);
        if (tf_dot(wall.normal, deepest) < wall.offset - TF_GRAZE)
            TF_PUSH(graph->links, (tf_overlap){number, INT_MAX, .pinch = deepest});
    }
}

static void add_links(tf_overlap_graph *graph, int number)
{
    const tf_obstacles *obstacles = graph->obstacles;
    tf_box box = obstacles->index.boxes.items[number];
    if (!obstacles->capsules.items[number].is_solid || box.low.x > box.high.x)
        return;
    list_neighbours(graph, number);
    const neighbour itself = {.number = number};
    for (int i = 0; i < graph->neighbours.count; i++) {
        const neighbour *other = &graph->neighbours.items[i];
        if (compare_neighbours(other, &itself) > 0 && !is_needless(graph, number, other))
            TF_PUSH(graph->links,
                    (tf_overlap){number, other->number, other->tile, .pinch = other->pinch});
    }
    link_to_walls(graph, number);
}

/* Marks the capsules whose links may have changed. */
static void mark_changes(tf_overlap_graph *graph)
{
    const tf_obstacles *obstacles = graph->obstacles;
    TF_RESIZE(graph->marks, obstacles->capsules.count + 1);
    memset(graph->marks.items, obstacles->has_all_changed,
           (size_t)graph->marks.count * sizeof *graph->marks.items);
    for (int i = 0; !obstacles->has_all_changed && i < obstacles->changes.count; i++) {
        tf_disc change = obstacles->changes.items[i];
        tf_index_walk walk =
            tf_index_within(&obstacles->index, tf_box_around(change.centre, change.radius));
        for (int found; tf_index_next(&walk, &found);)
            graph->marks.items[found] = 1;
    }
}

void tf_overlap_graph_repair(tf_overlap_graph *graph)
{
    const tf_obstacles *obstacles = graph->obstacles;
    int old_count = obstacles->has_all_changed ? 0 : graph->links.count;
    tf_overlaps spare = graph->old_links;
    graph->old_links = graph->links;
    graph->links = spare;
    const tf_overlap *old = graph->old_links.items;
    mark_changes(graph);
    graph->links.count = 0;
    for (int number = 0, next = 0; number < obstacles->capsules.count; number++) {
        bool keeps = !graph->marks.items[number];
        /* One that has moved beyond the walls, or out of use, is in no cell and so is not marked.
         */
        for (; next < old_count && old[next].a == number; next++) {
            tf_box box = obstacles->index.boxes.items[number];
            if (keeps && box.low.x <= box.high.x && obstacles->capsules.items[number].is_solid)
                TF_PUSH(graph->links, old[next]);
        }
        if (!keeps)
            add_links(graph, number);
    }
    tf_overlap_graph_flood(graph);
}

void tf_overlap_graph_release(tf_overlap_graph *graph)
{
    TF_RELEASE(graph->links);
    TF_RELEASE(graph->starts);
    TF_RELEASE(graph->ends);
    TF_RELEASE(graph->order);
    TF_RELEASE(graph->reached_by);
    TF_RELEASE(graph->old_links);
    TF_RELEASE(graph->marks);
    TF_RELEASE(graph->neighbours);
    TF_RELEASE(graph->crossed);
}
