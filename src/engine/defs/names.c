#include "engine/defs/names.h"

#include "engine/defs/planets.h"

static const tf_entry *planet_entry(const tf_level *level, int group)
{
    return &level->planets.items[group].entry;
}

static const tf_entry *agent_entry(const tf_level *level, int group)
{
    return &level->agents.items[group].entry;
}

/* The last of `count` groups that begins at or before `member`. */
static int group_with_member(const tf_level *level, const tf_entry *(*entry)(const tf_level *, int),
                             int count, int member)
{
    int low = 0;
    for (int high = count; high - low > 1;) {
        int middle = low + (high - low) / 2;
        if (entry(level, middle)->first <= member)
            low = middle;
        else
            high = middle;
    }
    return low;
}

int tf_group_of_planet(const tf_level *level, int planet)
{
    return group_with_member(level, planet_entry, level->planets.count, planet);
}

int tf_group_of_agent(const tf_level *level, int agent)
{
    return group_with_member(level, agent_entry, level->agents.count, agent);
}

void tf_text_add_member_name(tf_text *text, const tf_entry *entry, int member)
{
    tf_text_add(text, entry->stem);
    if (entry->first_number > 0)
        tf_text_format(text, "-%d", entry->first_number + member - entry->first);
}

void tf_text_add_agent_id(tf_text *text, const tf_level *level, tf_agent_id id)
{
    const tf_entry *entry = agent_entry(level, id.group);
    if (id.number == 0)
        tf_text_add(text, entry->name);
    else
        tf_text_add_member_name(text, entry, entry->first + id.number - 1);
}

void tf_text_add_planet(tf_text *text, const tf_level *level, int planet)
{
    if (planet >= level->planet_count)
        tf_text_format(text, "%s-%d", level->planet_stem, planet + 1);
    else
        tf_text_add_member_name(text, planet_entry(level, tf_group_of_planet(level, planet)),
                                planet);
}

bool tf_can_grow(const tf_level *level, int group)
{
    const tf_entry *entry = agent_entry(level, group);
    return entry->first_number > 0 && entry->stem != level->agent_stem;
}

tf_target tf_agent_target(const tf_level *level, tf_agent_id id)
{
    const tf_entry *entry = agent_entry(level, id.group);
    if (id.number == 0 || entry->first_number == 0)
        return (tf_target){TF_TARGET_AGENTS, entry->first, entry->count, .members.group = id.group};
    if (id.number > entry->count)
        return (tf_target){TF_TARGET_AGENTS, .members = id};
    return (tf_target){TF_TARGET_AGENTS, entry->first + id.number - 1, 1, .members = id};
}

tf_target tf_planet_target(const tf_level *level, int planet)
{
    tf_target target = {TF_TARGET_PLANETS, planet, .count = 1};
    if (planet < level->planet_count) {
        const tf_entry *entry = planet_entry(level, tf_group_of_planet(level, planet));
        target.members.number = entry->first_number > 0 ? planet - entry->first + 1 : 0;
    }
    return target;
}

tf_target tf_zone_target(const tf_level *level, int zone)
{
    tf_shape shape = tf_zone_shape(level, zone);
    return (tf_target){TF_TARGET_POINT, zone, 1, .point = tf_shape_anchor(&shape)};
}

void tf_text_add_target(tf_text *text, const tf_level *level, tf_target target)
{
    bool is_one_planet = target.members.number > 0 || target.first >= level->planet_count;
    if (target.kind == TF_TARGET_AGENTS)
        tf_text_add_agent_id(text, level, target.members);
    else if (target.kind == TF_TARGET_PLANETS && is_one_planet)
        tf_text_add_planet(text, level, target.first);
    else if (target.kind == TF_TARGET_PLANETS)
        tf_text_add(text, planet_entry(level, tf_group_of_planet(level, target.first))->name);
    else if (tf_is_zone(target))
        tf_text_add(text, level->zones.items[target.first].entry.name);
    else if (target.kind != TF_TARGET_POINT)
        tf_text_add(text, target.kind == TF_TARGET_RANDOM ? "random" : "nearest");
}
