#include "formats/level/spawns.h"

#include <limits.h>

#include "engine/defs/warnings.h"
#include "formats/level/names.h"

tf_target tf_read_spawned_group(tf_reader *reader, const tf_yaml *name, const char *what)
{
    if (*name->text == '$') {
        tf_error(reader->diagnostics, name->place,
                 "nothing is named %s; %s takes the name of a group, and no variable",
                 tf_yaml_describe(reader->arena, name), what);
        return (tf_target){0};
    }
    tf_target group = tf_read_group_name(reader, name, what);
    if (group.kind != TF_TARGET_AGENTS)
        return group;
    if (reader->level->agents.items[group.members.group].player)
        tf_error(reader->diagnostics, name->place,
                 "%s cannot add to the player, since there is only one", what);
    else if (!tf_can_grow(reader->level, group.members.group))
        tf_error(reader->diagnostics, name->place,
                 "%s needs a group with a name and a \"count\", which may be 0", what);
    return group;
}

void tf_read_yields(tf_reader *reader, tf_planet_group *planet)
{
    const tf_yaml *yields = tf_yaml_find(tf_yaml_of(&planet->entry), "yields");
    const tf_yaml *name = yields ? tf_yaml_find(yields, "group") : NULL;
    if (!name || name->kind == TF_YAML_EMPTY)
        return;
    planet->yields.group = tf_read_spawned_group(reader, name, "yields");
    if (!planet->destructible)
        tf_level_warning(reader->level, TF_WARN_NO_EFFECT, reader->diagnostics, yields->place,
                         "this planet cannot be dug, so it never yields anything");
}

void tf_note_endless_members(tf_level *level, tf_target group)
{
    if (group.kind == TF_TARGET_AGENTS)
        level->agents.items[group.members.group].most_members = INT_MAX;
}

void tf_note_spawned_members(tf_level *level, const tf_goal_tree *tree)
{
    for (int node = 0; node < tree->node_count; node++)
        if (tree->nodes[node].syntax->parameters[0].type == TF_TAKES_GROUP)
            tf_note_endless_members(level, tree->nodes[node].target);
}
