#include "engine/nav/graph_cache.h"

#include <string.h>

#include "engine/nav/jump_table.h"

typedef struct tf_graph_cache_page {
    tf_graph graph;
    uint64_t revision;
    TF_ARRAY(tf_shape) surveyed; /* each planet as the graph has it; all zeros if not solid */
} page;

static void release_page(page *p)
{
    tf_graph_release(&p->graph);
    TF_RELEASE(p->surveyed);
}

static size_t bytes_of(const page *p)
{
    return (size_t)tf_graph_size(&p->graph) *
               (sizeof *p->graph.moves + sizeof *p->graph.links + sizeof(tf_jumps)) +
           (size_t)p->surveyed.count * sizeof(tf_shape);
}

static void note_change(tf_graph_cache *graph_cache, const tf_shape *before, const tf_shape *after)
{
    bool has_only_shifted = before->radius > 0 && after->radius > 0 &&
                            tf_distance(before->centre, after->centre) < after->radius / 2;
    if (has_only_shifted)
        TF_PUSH(graph_cache->changes, tf_box_union(tf_shape_box(before), tf_shape_box(after)));
    if (!has_only_shifted && before->radius > 0)
        TF_PUSH(graph_cache->changes, tf_shape_box(before));
    if (!has_only_shifted && after->radius > 0)
        TF_PUSH(graph_cache->changes, tf_shape_box(after));
}

static void find_changes(tf_graph_cache *graph_cache, page *p, const tf_terrain *terrain)
{
    static const tf_shape nothing = {.radius = 0};
    graph_cache->changes.count = 0;
    if (p->surveyed.count < terrain->shapes.count)
        TF_RESIZE(p->surveyed, terrain->shapes.count);
    for (int i = 0; i < p->surveyed.count; i++) {
        bool stands = i < terrain->shapes.count && terrain->solid.items[i];
        const tf_shape *shape = stands ? &terrain->shapes.items[i] : &nothing;
        if (!tf_same_shape(&p->surveyed.items[i], shape)) {
            note_change(graph_cache, &p->surveyed.items[i], shape);
            p->surveyed.items[i] = *shape;
        }
    }
    p->revision = terrain->revision;
}

static int add_page(tf_graph_cache *graph_cache, const tf_terrain *terrain, double spacing,
                    double radius)
{
    if (graph_cache->pages.count > 0 &&
        (size_t)graph_cache->pages.count * bytes_of(graph_cache->pages.items) >=
            TF_GRAPH_CACHE_BUDGET)
        release_page(&graph_cache->pages.items[--graph_cache->pages.count]);
    page added = {.graph = tf_graph_build(terrain, spacing, radius)};
    if (!tf_graph_wraps(&added.graph))
        tf_jumps_build(&added.graph);
    find_changes(graph_cache, &added, terrain);
    return TF_PUSH(graph_cache->pages, added);
}

const tf_graph *tf_graph_cache_graph(tf_graph_cache *graph_cache, const tf_terrain *terrain,
                                     double spacing, double radius)
{
    int found = 0;
    while (found < graph_cache->pages.count &&
           graph_cache->pages.items[found].graph.radius != radius)
        found++;
    if (found == graph_cache->pages.count)
        found = add_page(graph_cache, terrain, spacing, radius);
    page *pages = graph_cache->pages.items;
    page wanted = pages[found];
    memmove(pages + 1, pages, (size_t)found * sizeof *pages);
    pages[0] = wanted;
    if (pages->revision != terrain->revision) {
        find_changes(graph_cache, pages, terrain);
        tf_graph_repair(&pages->graph, terrain, graph_cache->changes.items,
                        graph_cache->changes.count);
    }
    return &pages->graph;
}

void tf_graph_cache_release(tf_graph_cache *graph_cache)
{
    for (int i = 0; i < graph_cache->pages.count; i++)
        release_page(&graph_cache->pages.items[i]);
    TF_RELEASE(graph_cache->pages);
    TF_RELEASE(graph_cache->changes);
}
