#include "engine/nav/exact/roadmap.h"

/* Counted for each roadmap however small, so that there are never very many to look through. */
static const size_t LEAST_BYTES = 100000;

static void update(tf_roadmap *roadmap, const tf_terrain *terrain)
{
    tf_obstacles_update(&roadmap->obstacles, terrain);
    tf_overlap_graph_repair(&roadmap->overlaps);
    tf_tangent_graph_repair(&roadmap->tangents);
    roadmap->revision = terrain->revision;
}

static tf_roadmap *create(const tf_terrain *terrain, double radius)
{
    tf_roadmap *roadmap = TF_NEW(tf_roadmap, 1);
    roadmap->obstacles.radius = radius;
    roadmap->overlaps.obstacles = roadmap->tangents.obstacles = &roadmap->obstacles;
    update(roadmap, terrain);
    return roadmap;
}

static void destroy(tf_roadmap *roadmap)
{
    tf_tangent_graph_release(&roadmap->tangents);
    tf_overlap_graph_release(&roadmap->overlaps);
    tf_obstacles_release(&roadmap->obstacles);
    free(roadmap);
}

static void keep_to_budget(tf_roadmaps *roadmaps)
{
    if (roadmaps->items[0]->tangents.edge_bytes > TF_ROADMAP_BUDGET)
        tf_tangent_graph_clear(&roadmaps->items[0]->tangents);
    size_t bytes = 0;
    for (int i = 0; i < roadmaps->count; i++) {
        const tf_roadmap *roadmap = roadmaps->items[i];
        bytes += LEAST_BYTES + roadmap->tangents.edge_bytes +
                 (size_t)roadmap->obstacles.capsules.count * TF_BYTES_PER_CAPSULE;
        while (bytes > TF_ROADMAP_BUDGET && roadmaps->count > tf_max_int(i, 1))
            destroy(roadmaps->items[--roadmaps->count]);
    }
}

tf_roadmap *tf_roadmap_for(tf_roadmaps *roadmaps, const tf_terrain *terrain, double radius)
{
    radius = tf_max(radius, TF_LEAST_RADIUS);
    int found = 0;
    while (found < roadmaps->count && roadmaps->items[found]->obstacles.radius != radius)
        found++;
    if (found == roadmaps->count)
        TF_PUSH(*roadmaps, create(terrain, radius)); /* NOLINT(bugprone-sizeof-expression) */
    tf_roadmap *wanted = roadmaps->items[found];
    for (; found > 0; found--)
        roadmaps->items[found] = roadmaps->items[found - 1];
    roadmaps->items[0] = wanted;
    if (wanted->revision != terrain->revision)
        update(wanted, terrain);
    keep_to_budget(roadmaps);
    return wanted;
}

void tf_roadmaps_release(tf_roadmaps *roadmaps)
{
    for (int i = 0; i < roadmaps->count; i++)
        destroy(roadmaps->items[i]);
    TF_RELEASE(*roadmaps);
}
