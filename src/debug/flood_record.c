#include "debug/flood_record.h"

/* Lines of hatching along the longer side of the world. */
static const double HATCH_LINES = 160;

/* What a path does an odd number of times. */
enum {
    CROSSES_LINE = 1,
    WINDS_ACROSS = 2,
    WINDS_DOWN = 4,
    PARITIES = 8,
};

static bool is_in_tree(const tf_overlap_graph *graph, int end)
{
    return graph->reached_by.items[tf_far_end(graph, end)] == end;
}

/* The end from which the flood followed each link, in order. */
static tf_ints list_followed(const tf_overlap_graph *graph)
{
    tf_ints followed = {0};
    for (int i = 0; i < graph->order.count; i++) {
        int node = graph->order.items[i];
        for (int k = graph->starts.items[node]; k < graph->starts.items[node + 1]; k++) {
            int end = graph->ends.items[k];
            if (is_in_tree(graph, end) || (end % 2 == 0 && !is_in_tree(graph, end + 1)))
                TF_PUSH(followed, end);
        }
    }
    return followed;
}

static tf_flood_link link_from(const tf_overlap_graph *graph, int end)
{
    const tf_overlap *link = &graph->links.items[end / 2];
    const tf_capsule *capsules = graph->obstacles->capsules.items;
    tf_vec2 a = capsules[link->a].a;
    tf_vec2 b = link->b >= tf_walls_node(graph)
                    ? link->pinch
                    : tf_add(capsules[link->b].a, tf_tile_shift(graph->obstacles, link->tile));
    return (tf_flood_link){end % 2 ? b : a, link->pinch, end % 2 ? a : b,
                           .closes_cycle = !is_in_tree(graph, end)};
}

/* The first step after which some cycles together cross the line between two points an odd number
 * of times, and do not wind round a torus. */
static int step_that_parts(tf_overlap_graph *graph, const tf_ints *followed, tf_vec2 from,
                           tf_vec2 to)
{
    bool *is_crossed = TF_NEW(bool, graph->links.count);
    uint8_t *from_root = TF_NEW(uint8_t, tf_walls_node(graph) + 1);
    tf_find_crossed_links(graph, from, to);
    for (int i = 0; i < graph->crossed.count; i++)
        is_crossed[graph->crossed.items[i]] ^= true;
    bool has_cycles[PARITIES] = {true};
    int step = 0;
    while (step < followed->count && !has_cycles[CROSSES_LINE]) {
        int end = followed->items[step++];
        tf_tile tile = graph->links.items[end / 2].tile;
        unsigned parity = from_root[tf_far_end(graph, end ^ 1)] ^
                          (is_crossed[end / 2] ? CROSSES_LINE : 0U) ^
                          (tile.x % 2 ? WINDS_ACROSS : 0U) ^ (tile.y % 2 ? WINDS_DOWN : 0U);
        if (is_in_tree(graph, end))
            from_root[tf_far_end(graph, end)] = (uint8_t)parity;
        parity ^= from_root[tf_far_end(graph, end)];
        for (unsigned other = 0; parity != 0 && other < PARITIES; other++)
            has_cycles[other ^ parity] |= has_cycles[other];
    }
    free(is_crossed);
    free(from_root);
    return step;
}

static int compare_regions(const void *first, const void *second)
{
    const tf_stroke *a = first;
    const tf_stroke *b = second;
    return (a->region > b->region) - (a->region < b->region);
}

static void record_regions(tf_flood_record *record, const tf_hatching *hatching,
                           const tf_ints *followed)
{
    tf_strokes strokes = {0};
    tf_hatch_unreachable(hatching, &strokes);
    if (strokes.count > 1)
        qsort(strokes.items, (size_t)strokes.count, sizeof *strokes.items, compare_regions);
    for (int i = 0, region = -1, step = 0; i < strokes.count; i++) {
        tf_stroke stroke = strokes.items[i];
        if (i == 0 || stroke.region != strokes.items[i - 1].region) {
            region++;
            step = step_that_parts(&hatching->roadmap->overlaps, followed, hatching->home,
                                   tf_lerp(stroke.from, stroke.to, 0.5));
            record->links.items[step - 1].encloses = true;
        }
        TF_PUSH(record->strokes, (tf_flood_stroke){stroke.from, stroke.to, region, step});
    }
    TF_RELEASE(strokes);
}

void tf_record_flood(tf_flood_record *record, const tf_terrain *terrain, tf_roadmap *roadmap,
                     tf_vec2 home)
{
    tf_ints followed = list_followed(&roadmap->overlaps);
    for (int i = 0; i < followed.count; i++)
        TF_PUSH(record->links, link_from(&roadmap->overlaps, followed.items[i]));
    tf_vec2 size = terrain->bounds.size;
    if (followed.count > 0 && tf_leave_obstacles(terrain, roadmap, &home)) {
        tf_hatching hatching = {
            terrain, roadmap, home, {TF_ZERO, size}, tf_max(size.x, size.y) / HATCH_LINES};
        record_regions(record, &hatching, &followed);
    }
    TF_RELEASE(followed);
}

void tf_flood_record_release(tf_flood_record *record)
{
    TF_RELEASE(record->links);
    TF_RELEASE(record->strokes);
}
