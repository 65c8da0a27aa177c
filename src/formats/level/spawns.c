#include "formats/level/spawns.h"

#include <limits.h>

#include "engine/defs/warnings.h"
#include "formats/level/names.h"

void tf_check_spawned_group(tf_reader *reader, tf_target group, tf_place place, const char *what)
{
    if (group.kind != TF_TARGET_AGENTS)
        return;
    const tf_agent_group *traits = &reader->level->agents.items[group.members.group];
    if (!tf_can_grow(reader->level, group.members.group))
        tf_error(reader->diagnostics, place,
                 "%s needs a group with a name and a \"count\", which may be 0", what);
    else if (traits->player)
        tf_error(reader->diagnostics, place, "%s cannot add to the player, since there is only one",
                 what);
}

void tf_read_yields(tf_reader *reader, tf_planet_group *planet)
{
    const tf_yaml *yields = tf_yaml_find(tf_yaml_of(&planet->entry), "yields");
    const tf_yaml *name = yields ? tf_yaml_find(yields, "group") : NULL;
    if (!name || name->kind == TF_YAML_EMPTY)
        return;
    planet->yields.group = tf_read_group_name(reader, name, "yields");
    tf_check_spawned_group(reader, planet->yields.group, name->place, "yields");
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
        if (tf_same_word(tree->nodes[node].syntax->name, "spawn"))
            tf_note_endless_members(level, tree->nodes[node].target);
}
