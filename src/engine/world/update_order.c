#include "engine/world/update_order.h"

typedef struct ranked {
    tf_vec2 key;
    int index;
} ranked;

static int compare_ranked(const void *left, const void *right)
{
    const ranked *a = left;
    const ranked *b = right;
    if (a->key.x != b->key.x)
        return a->key.x < b->key.x ? -1 : 1;
    if (a->key.y != b->key.y)
        return a->key.y < b->key.y ? -1 : 1;
    return a->index - b->index;
}

void tf_rank_groups(tf_world *world)
{
    int count = world->groups.count;
    ranked *groups = TF_NEW(ranked, count + 1);
    for (int i = 0; i < count; i++) {
        const tf_entry *entry = &tf_group_traits(world, i)->entry;
        groups[i] = (ranked){entry->is_placed ? entry->at : tf_vec(INFINITY, 0), i};
    }
    qsort(groups, (size_t)count, sizeof *groups, compare_ranked);
    for (int i = 0; i < count; i++)
        world->groups.items[groups[i].index].rank = TF_PUSH(world->update_order, groups[i].index);
    free(groups);
}

void tf_sort_events_by_agent(tf_world *world, int first)
{
    int count = world->events.count - first;
    int sorted = 1;
    while (sorted < count && world->events.items[first + sorted - 1].agent <=
                                 world->events.items[first + sorted].agent)
        sorted++;
    if (sorted >= count)
        return;
    tf_event *events = &world->events.items[first];
    ranked *order = TF_NEW(ranked, count);
    for (int i = 0; i < count; i++)
        order[i] = (ranked){tf_vec(events[i].agent, 0), i};
    qsort(order, (size_t)count, sizeof *order, compare_ranked);
    /* Each cycle of the permutation is followed in place. */
    for (int start = 0; start < count; start++) {
        tf_event held = events[start];
        int at = start;
        for (int from; (from = order[at].index) != start && from != at; at = from) {
            events[at] = events[from];
            order[at].index = at;
        }
        events[at] = held;
        order[at].index = at;
    }
    free(order);
}
