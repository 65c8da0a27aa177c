#include "formats/level/level_trees.h"

const tf_goal_tree *tf_level_tree(const tf_level *level, int index)
{
    if (index < level->agents.count)
        return &level->agents.items[index].goal;
    index -= level->agents.count;
    if (index < level->orders.count)
        return &level->orders.items[index].tree;
    index -= level->orders.count;
    if (index < level->triggered_orders.count)
        return &level->triggered_orders.items[index].tree;
    index -= level->triggered_orders.count;
    for (int kind = 0; kind < TF_TRIGGER_KINDS; index -= level->triggers[kind++].count)
        if (index < level->triggers[kind].count)
            return &level->triggers[kind].items[index].when;
    return NULL;
}
