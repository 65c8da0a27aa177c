#include "engine/defs/names.h"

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
