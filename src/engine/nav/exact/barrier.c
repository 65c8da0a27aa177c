/* A cycle of the overlap graph separates two points if it crosses the line between them an odd
 * number of times. On a torus it must also wind round each way an even number of times, which may
 * take two or three cycles together. A breadth-first search keeps those three parities for each
 * path. */
#include "engine/nav/exact/barrier.h"

enum {
    CROSSES_LINE = 1,
    WINDS_ACROSS = 2,
    WINDS_DOWN = 4,
    PARITIES = 8,
};

typedef struct node {
    bool is_reached, is_in_wall;
    unsigned parity; /* of the path from the root */
    int reached_by, depth;
} node;

typedef struct search {
    const tf_overlap_graph *graph;
    bool *is_crossed; /* for each link */
    node *nodes;
    tf_ints queue;
    bool has_cycle[PARITIES];
    int closing_ends[PARITIES]; /* the link that closes each of those cycles */
    unsigned parts[3];          /* of the cycles that make the wall; 0 where fewer do */
} search;

static bool has_wall(const search *s)
{
    return s->parts[0] != 0;
}

static void note_cycle(search *s, unsigned parity, int end)
{
    if (s->has_cycle[parity] || has_wall(s))
        return;
    s->has_cycle[parity] = true;
    s->closing_ends[parity] = end;
    for (unsigned second = 0; second < PARITIES; second++) {
        unsigned third = parity ^ second ^ CROSSES_LINE;
        if (s->has_cycle[second] && s->has_cycle[third] && second <= third) {
            s->parts[0] = parity;
            s->parts[1] = second;
            s->parts[2] = third;
            return;
        }
    }
}

static void expand(search *s, int capsule)
{
    const tf_overlap_graph *graph = s->graph;
    for (int i = graph->starts.items[capsule]; i < graph->starts.items[capsule + 1]; i++) {
        int end = graph->ends.items[i];
        const tf_overlap *link = &graph->links.items[end / 2];
        if (link->label == 0) /* it is in no cycle */
            continue;
        unsigned parity = s->nodes[capsule].parity ^ (s->is_crossed[end / 2] ? CROSSES_LINE : 0U) ^
                          (link->tile.x % 2 ? WINDS_ACROSS : 0U) ^
                          (link->tile.y % 2 ? WINDS_DOWN : 0U);
        node *other = &s->nodes[tf_far_end(graph, end)];
        if (other->is_reached) {
            note_cycle(s, parity ^ other->parity, end);
        } else {
            *other = (node){true, false, parity, end, s->nodes[capsule].depth + 1};
            TF_PUSH(s->queue, tf_far_end(graph, end));
        }
    }
}

static void search_from(search *s, int root)
{
    if (s->nodes[root].is_reached || has_wall(s))
        return;
    s->nodes[root] = (node){.is_reached = true, .reached_by = TF_NONE};
    for (int next = TF_PUSH(s->queue, root); next < s->queue.count && !has_wall(s); next++)
        expand(s, s->queue.items[next]);
}

static void add_link(search *s, int end, tf_barrier *barrier)
{
    const tf_obstacles *obstacles = s->graph->obstacles;
    const tf_overlap *link = &s->graph->links.items[end / 2];
    s->nodes[link->a].is_in_wall = true;
    TF_PUSH(barrier->links, obstacles->capsules.items[link->a].a);
    TF_PUSH(barrier->links, link->pinch);
    if (link->b >= tf_walls_node(s->graph)) {
        barrier->meets_edge = true;
        return;
    }
    s->nodes[link->b].is_in_wall = true;
    TF_PUSH(barrier->links, tf_sub(link->pinch, tf_tile_shift(obstacles, link->tile)));
    TF_PUSH(barrier->links, obstacles->capsules.items[link->b].a);
}

static void add_cycle(search *s, int closing_end, tf_barrier *barrier)
{
    add_link(s, closing_end, barrier);
    int a = tf_far_end(s->graph, closing_end);
    int b = tf_far_end(s->graph, closing_end ^ 1);
    while (a != b) {
        int *deeper = s->nodes[a].depth > s->nodes[b].depth ? &a : &b;
        add_link(s, s->nodes[*deeper].reached_by, barrier);
        *deeper = tf_far_end(s->graph, s->nodes[*deeper].reached_by ^ 1);
    }
}

static void list_wall(search *s, tf_barrier *barrier)
{
    const tf_obstacles *obstacles = s->graph->obstacles;
    for (int i = 0; i < TF_COUNT_OF(s->parts); i++)
        if (s->parts[i] != 0)
            add_cycle(s, s->closing_ends[s->parts[i]], barrier);
    bool *is_listed = TF_NEW(bool, obstacles->planets.count);
    for (int i = 0; i < s->queue.count; i++) {
        if (!s->nodes[s->queue.items[i]].is_in_wall)
            continue;
        int planet = obstacles->capsules.items[s->queue.items[i]].planet;
        if (!is_listed[planet])
            TF_PUSH(barrier->planets, planet);
        is_listed[planet] = true;
    }
    free(is_listed);
}

bool tf_trace_barrier(tf_overlap_graph *graph, tf_vec2 from, tf_vec2 to, tf_barrier *barrier)
{
    barrier->planets.count = barrier->links.count = 0;
    barrier->meets_edge = false;
    if (tf_region_from(graph, from, to) == 0)
        return false;
    search s = {graph, TF_NEW(bool, graph->links.count), TF_NEW(node, tf_walls_node(graph) + 1),
                .has_cycle[0] = true};
    for (int i = 0; i < graph->crossed.count; i++)
        s.is_crossed[graph->crossed.items[i]] ^= true;
    for (int i = 0; i < graph->crossed.count; i++)
        if (graph->links.items[graph->crossed.items[i]].label != 0)
            search_from(&s, graph->links.items[graph->crossed.items[i]].a);
    /* On a torus, the second of two chains need not be near the line. */
    for (int i = 0; i < graph->links.count && !has_wall(&s); i++)
        search_from(&s, graph->links.items[i].a);
    list_wall(&s, barrier);
    free(s.is_crossed);
    free(s.nodes);
    TF_RELEASE(s.queue);
    return has_wall(&s);
}

void tf_barrier_release(tf_barrier *barrier)
{
    TF_RELEASE(barrier->planets);
    TF_RELEASE(barrier->links);
}
