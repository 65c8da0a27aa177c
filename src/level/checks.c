#include "level/checks.h"

#include "level/names.h"
#include "nav/graph.h"

static tf_place place_of(const tf_yaml *mapping, const char *key)
{
    const tf_yaml *value = tf_yaml_find(mapping, key);
    return (value ? value : mapping)->place;
}

static bool has_size(const tf_level *level)
{
    return level->world.size.x > 0 && level->world.size.y > 0;
}

static void check_grid(tf_reader *reader, const tf_yaml *world)
{
    const tf_world_settings *settings = &reader->level->world;
    double least = tf_max(settings->size.x, settings->size.y) / TF_MOST_GRAPH_SIDE;
    if (settings->grid < least)
        tf_error(reader->diagnostics, place_of(world, "grid"),
                 "a grid of %g gives this world more than the limit of %d nodes a side; set "
                 "world.grid to %g or more",
                 settings->grid, TF_MOST_GRAPH_SIDE, ceil(least * 100) / 100);
}

static void check_planets(tf_reader *reader)
{
    for (int i = 0; i < reader->level->planets.count; i++) {
        const tf_entry *entry = &reader->level->planets.items[i].entry;
        if (entry->is_placed && entry->count > 1)
            tf_error(reader->diagnostics, place_of(entry->yaml, "at"),
                     "%d planets cannot share one place; leave out \"at\" to scatter them",
                     entry->count);
    }
}

static void check_agents(tf_reader *reader)
{
    const tf_level *level = reader->level;
    int players = 0;
    for (int i = 0; i < level->agents.count; i++) {
        const tf_agent_group *group = &level->agents.items[i];
        const tf_yaml *yaml = group->entry.yaml;
        players += group->player ? group->entry.count : 0;
        if (group->player && players > 1)
            tf_error(reader->diagnostics, place_of(yaml, "player"),
                     "only one agent can be the player");
        if (has_size(level) && 2 * group->radius > tf_min(level->world.size.x, level->world.size.y))
            tf_error(reader->diagnostics, place_of(yaml, "radius"),
                     "a body of radius %g does not fit in this world", group->radius);
        if (group->leaders.kind == TF_TARGET_AGENTS && group->leaders.count == 0)
            tf_error(reader->diagnostics, place_of(yaml, "leader"),
                     "a group with no members cannot lead");
    }
}

static int leading_group(const tf_level *level, int group)
{
    tf_target leaders = level->agents.items[group].leaders;
    return leaders.count > 0 ? tf_group_of_agent(level, leaders.first) : TF_NONE;
}

static void report_ring(tf_reader *reader, int first)
{
    const tf_level *level = reader->level;
    const tf_entry *entry = &level->agents.items[first].entry;
    tf_text ring = {0};
    tf_text_add(&ring, entry->name);
    int group = first;
    do {
        const tf_yaml *leader = tf_yaml_find(level->agents.items[group].entry.yaml, "leader");
        tf_text_format(&ring, "%s follows %s", group == first ? "" : ", which", leader->text);
        group = leading_group(level, group);
    } while (group != first);
    tf_error(reader->diagnostics, place_of(entry->yaml, "leader"), "a ring of leaders: %s",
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
        check_grid(reader, tf_yaml_find(root, "world"));
    check_planets(reader);
    check_agents(reader);
    check_no_ring_of_leaders(reader);
}
