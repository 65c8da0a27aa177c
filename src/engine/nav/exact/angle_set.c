#include "engine/nav/exact/angle_set.h"

#include <string.h>

/* The first interval that does not end before `angle`. */
static int first_reaching(const tf_angle_set *set, double angle)
{
    int first = 0;
    for (int count = set->count; count > 0;) {
        int half = count / 2;
        bool is_before = set->items[first + half].to < angle;
        first += is_before ? count - half : 0;
        count = half;
    }
    return first;
}

void tf_angle_set_reset(tf_angle_set *set, tf_angles angles)
{
    set->count = 0;
    if (angles.to < angles.from) {
        TF_PUSH(*set, (tf_angles){0, angles.to});
        angles.to = TF_FULL_TURN;
    }
    TF_PUSH(*set, angles);
}

static void remove_between(tf_angle_set *set, double from, double to)
{
    int first = first_reaching(set, from);
    int end = first;
    while (end < set->count && set->items[end].from <= to)
        end++;
    if (end == first)
        return;
    tf_angles before = {set->items[first].from, from};
    tf_angles after = {to, set->items[end - 1].to};
    int kept = (before.from < before.to) + (after.from < after.to);
    if (kept != end - first) {
        TF_RESERVE(*set, set->count + 1);
        memmove(set->items + first + kept, set->items + end,
                (size_t)(set->count - end) * sizeof *set->items);
        set->count += kept - (end - first);
    }
    if (before.from < before.to)
        set->items[first++] = before;
    if (after.from < after.to)
        set->items[first] = after;
}

void tf_angle_set_remove(tf_angle_set *set, tf_angles angles)
{
    if (angles.to < angles.from) {
        remove_between(set, angles.from, TF_FULL_TURN);
        angles.from = 0;
    }
    remove_between(set, angles.from, angles.to);
}

bool tf_angle_set_has(const tf_angle_set *set, double angle)
{
    int found = first_reaching(set, angle);
    return found < set->count && set->items[found].from <= angle;
}
