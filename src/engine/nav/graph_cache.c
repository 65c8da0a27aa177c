#include "engine/nav/graph_cache.h"

#include <string.h>

#include "engine/nav/jump_table.h"

typedef struct tf_atlas_page {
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

static void note_change(tf_atlas *atlas, const tf_shape *before, const tf_shape *after)
{
    bool has_only_shifted = before->radius > 0 && after->radius > 0 &&
                            tf_distance(before->centre, after->centre) < after->radius / 2;
    if (has_only_shifted)
        TF_PUSH(atlas->changes, tf_box_union(tf_shape_box(before), tf_shape_box(after)));
    if (!has_only_shifted && before->radius > 0)
        TF_PUSH(atlas->changes, tf_shape_box(before));
    if (!has_only_shifted && after->radius > 0)
        TF_PUSH(atlas->changes, tf_shape_box(after));
}

static void find_changes(tf_atlas *atlas, page *p, const tf_terrain *terrain)
{
    static const tf_shape nothing = {.radius = 0};
    atlas->changes.count = 0;
    if (p->surveyed.count < terrain->shapes.count)
        TF_RESIZE(p->surveyed, terrain->shapes.count);
    for (int i = 0; i < p->surveyed.count; i++) {
        bool stands = i < terrain->shapes.count && terrain->solid.items[i];
        const tf_shape *shape = stands ? &terrain->shapes.items[i] : &nothing;
        if (!tf_same_shape(&p->surveyed.items[i], shape)) {
            note_change(atlas, &p->surveyed.items[i], shape);
            p->surveyed.items[i] = *shape;
        }
    }
    p->revision = terrain->revision;
}

static int add_page(tf_atlas *atlas, const tf_terrain *terrain, double spacing, double radius)
{
    if (atlas->pages.count > 0 &&
        (size_t)atlas->pages.count * bytes_of(atlas->pages.items) >= TF_ATLAS_BUDGET)
        release_page(&atlas->pages.items[--atlas->pages.count]);
    page added = {.graph = tf_graph_build(terrain, spacing, radius)};
    if (!tf_graph_wraps(&added.graph))
        tf_jumps_build(&added.graph);
    find_changes(atlas, &added, terrain);
    return TF_PUSH(atlas->pages, added);
}

const tf_graph *tf_atlas_graph(tf_atlas *atlas, const tf_terrain *terrain, double spacing,
                               double radius)
{
    int found = 0;
    while (found < atlas->pages.count && atlas->pages.items[found].graph.radius != radius)
        found++;
    if (found == atlas->pages.count)
        found = add_page(atlas, terrain, spacing, radius);
    page *pages = atlas->pages.items;
    page wanted = pages[found];
    memmove(pages + 1, pages, (size_t)found * sizeof *pages);
    pages[0] = wanted;
    if (pages->revision != terrain->revision) {
        find_changes(atlas, pages, terrain);
        tf_graph_repair(&pages->graph, terrain, atlas->changes.items, atlas->changes.count);
    }
    return &pages->graph;
}

void tf_atlas_release(tf_atlas *atlas)
{
    for (int i = 0; i < atlas->pages.count; i++)
        release_page(&atlas->pages.items[i]);
    TF_RELEASE(atlas->pages);
    TF_RELEASE(atlas->changes);
}
