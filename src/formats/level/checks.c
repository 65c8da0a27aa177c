#include "formats/level/checks.h"

#include "engine/defs/warnings.h"
#include "engine/nav/graph.h"
#include "engine/nav/potential_field.h"

static bool has_size(const tf_level *level)
{
    return level->world.size.x > 0 && level->world.size.y > 0;
}

static void check_spacing(tf_reader *reader, const tf_yaml *world, const char *key, double spacing,
                          int most_nodes)
{
    tf_vec2 size = reader->level->world.size;
    double least = tf_max(size.x, size.y) / most_nodes;
    if (spacing < least)
        tf_error(reader->diagnostics, tf_place_of(world, key),
                 "a %s of %g gives this world more than the limit of %d nodes a side; set "
                 "world.%s to %g or more",
                 key, spacing, most_nodes, key, ceil(least * 100) / 100);
}

static void check_world(tf_reader *reader, const tf_yaml *world)
{
    const tf_world_settings *settings = &reader->level->world;
    check_spacing(reader, world, "grid", settings->grid, TF_MAX_GRAPH_SIDE);
    check_spacing(reader, world, "field_grid", settings->field_grid, TF_MAX_POTENTIAL_CELLS);
    if (settings->edges == TF_WRAP && settings->shape != TF_RECTANGULAR)
        tf_error(reader->diagnostics, tf_place_of(world, "edges"),
                 "only a rectangle can wrap; leave out \"edges\" or \"shape\"");
}

static void check_agents(tf_reader *reader)
{
    const tf_level *level = reader->level;
    tf_bounds bounds = tf_bounds_of(level);
    int players = 0;
    for (int i = 0; i < level->agents.count; i++) {
        const tf_agent_group *group = &level->agents.items[i];
        const tf_yaml *yaml = tf_yaml_of(&group->entry);
        players += group->player ? group->entry.count : 0;
        if (group->player && players > 1)
            tf_error(reader->diagnostics, tf_place_of(yaml, "player"),
                     "only one agent can be the player");
        if (has_size(level) && group->radius > tf_bounds_inradius(&bounds))
            tf_error(reader->diagnostics, tf_place_of(yaml, "radius"),
                     "a body of radius %g does not fit in this world", group->radius);
        if (group->spread > 0 && !group->entry.is_placed)
            tf_level_warning(reader->level, TF_WARN_NO_EFFECT, reader->diagnostics,
                             tf_place_of(yaml, "spread"), "\"spread\" does nothing without \"at\"");
        if (group->flock.speed > group->max_speed)
            tf_level_warning(reader->level, TF_WARN_NO_EFFECT, reader->diagnostics,
                             tf_place_of(tf_yaml_find(yaml, "flock"), "speed"),
                             "it cannot cruise faster than its max_speed of %g", group->max_speed);
        if (group->leaders.kind == TF_TARGET_AGENTS && group->leaders.count == 0)
            tf_error(reader->diagnostics, tf_place_of(yaml, "leader"),
                     "a group with no members cannot lead");
    }
}

static int leading_group(const tf_level *level, int group)
{
    tf_target leaders = level->agents.items[group].leaders;
    return leaders.kind == TF_TARGET_AGENTS ? leaders.members.group : TF_NONE;
}

static void report_ring(tf_reader *reader, int first)
{
    const tf_level *level = reader->level;
    const tf_entry *entry = &level->agents.items[first].entry;
    tf_text ring = {0};
    tf_text_add(&ring, entry->name);
    int group = first;
    do {
        const tf_yaml *leader =
            tf_yaml_find(tf_yaml_of(&level->agents.items[group].entry), "leader");
        tf_text_format(&ring, "%s follows %s", group == first ? "" : ", which", leader->text);
        group = leading_group(level, group);
    } while (group != first);
    tf_error(reader->diagnostics, tf_place_of(tf_yaml_of(entry), "leader"), "a ring of leaders: %s",
             tf_text_string(&ring));
    TF_RELEASE(ring);
}

static void check_no_ring_of_leaders(tf_reader *reader)
{
    const tf_level *level = reader->level;
    int *walk_that_reached = TF_NEW(int, level->agents.count);
    for (int walk = 1; walk <= level->agents.count; walk++) {
        int group = walk - 1;
        for (; group != TF_NONE && !walk_that_reached[group]; group = leading_group(level, group))
            walk_that_reached[group] = walk;
        if (group != TF_NONE && walk_that_reached[group] == walk)
            report_ring(reader, group);
    }
    free(walk_that_reached);
}

void tf_check_level(tf_reader *reader, const tf_yaml *root)
{
    if (has_size(reader->level))
        check_world(reader, tf_yaml_find(root, "world"));
    check_agents(reader);
    check_no_ring_of_leaders(reader);
}
