#include "engine/nav/bottleneck.h"

#include "engine/geometry/free_space.h"
#include "engine/nav/entry_nodes.h"
#include "engine/nav/gaps.h"

/* A region that can be got to by way of gaps, and the tightest of those. */
typedef struct reached {
    int region;
    const tf_gap *tightest;
} reached;

typedef TF_ARRAY(reached) reached_list;

static const reached *find_reached(const reached_list *list, const tf_entry_nodes *entry_nodes)
{
    for (int i = 0; i < list->count; i++)
        for (int k = 0; k < entry_nodes->count; k++)
            if (list->items[i].region == entry_nodes->items[k].region)
                return &list->items[i];
    return NULL;
}

static void enter(reached_list *list, const tf_entry_nodes *entry_nodes, const tf_gap *tightest)
{
    for (int i = 0; i < entry_nodes->count; i++)
        if (!find_reached(list, &(tf_entry_nodes){.items = {entry_nodes->items[i]}, .count = 1}))
            TF_PUSH(*list, (reached){entry_nodes->items[i].region, tightest});
}

static void spread_through(const tf_gaps *gaps, const tf_graph *graph, const tf_terrain *terrain,
                           reached_list *list)
{
    tf_entry_nodes *sides = TF_NEW(tf_entry_nodes, 2 * gaps->count);
    for (int i = 0; i < 2 * gaps->count; i++)
        sides[i] = tf_find_entry_nodes(graph, terrain,
                                       i % 2 ? gaps->items[i / 2].exit : gaps->items[i / 2].entry);
    for (int known = 0; known < list->count;) {
        known = list->count;
        for (int i = 0; i < 2 * gaps->count; i++) {
            const reached *from = find_reached(list, &sides[i]);
            const tf_gap *gap = &gaps->items[i / 2];
            if (from)
                enter(list, &sides[i % 2 ? i - 1 : i + 1],
                      from->tightest && from->tightest->spare < gap->spare ? from->tightest : gap);
        }
    }
    free(sides);
}

static tf_bottleneck by_gaps(tf_planner *planner, tf_trip trip)
{
    const tf_terrain *terrain = planner->terrain;
    const tf_graph *graph = tf_planner_graph(planner, trip.radius);
    tf_entry_nodes starts = tf_find_entry_nodes(graph, terrain, trip.from);
    tf_entry_nodes ends = tf_find_entry_nodes(graph, terrain, trip.to);
    tf_gaps gaps = {0};
    reached_list list = {0};
    tf_find_all_gaps(terrain, trip.radius, planner->spacing, &gaps);
    enter(&list, &starts, NULL);
    spread_through(&gaps, graph, terrain, &list);

    const reached *end = find_reached(&list, &ends);
    tf_bottleneck found = {0};
    if (end && end->tightest)
        found = (tf_bottleneck){tf_min(end->tightest->spare, planner->spacing) / 2, true,
                                end->tightest->middle};
    TF_RELEASE(gaps);
    TF_RELEASE(list);
    return found;
}

tf_bottleneck tf_find_bottleneck(tf_planner *planner, tf_trip trip, double most_nodes)
{
    const tf_terrain *terrain = planner->terrain;
    if (!tf_nearest_free_point(terrain, trip.radius, &trip.from) ||
        !tf_nearest_free_point(terrain, trip.radius, &trip.to))
        return (tf_bottleneck){0};
    tf_bottleneck found = by_gaps(planner, trip);

    /* That misses a run of gaps with no node between them. */
    tf_vec2 size = terrain->bounds.size;
    tf_planner finer = {.terrain = terrain, .spacing = planner->spacing / 2};
    while (size.x * size.y / (finer.spacing * finer.spacing) <= most_nodes &&
           tf_max(size.x, size.y) / finer.spacing <= TF_MAX_GRAPH_SIDE) {
        bool gets_through = tf_planner_check(&finer, trip) == TF_PLAN_FOUND;
        tf_planner_release(&finer);
        if (gets_through) {
            found.spacing = finer.spacing;
            break;
        }
        finer = (tf_planner){.terrain = terrain, .spacing = finer.spacing / 2};
    }
    return found;
}
