#include "formats/level/names.h"

#include <limits.h>
#include <string.h>

#include "base/number.h"

static int entry_count(const tf_level *level)
{
    return level->planets.count + level->agents.count + level->zones.count;
}

static int first_zone(const tf_level *level)
{
    return level->planets.count + level->agents.count;
}

static tf_entry *entry_at(const tf_level *level, int index)
{
    int planets = level->planets.count;
    if (index >= first_zone(level))
        return &level->zones.items[index - first_zone(level)].entry;
    return index < planets ? &level->planets.items[index].entry
                           : &level->agents.items[index - planets].entry;
}

/* Splits "wing-12" into "wing" and 12. Returns 0 for a name of any other form. */
static int split_number(const char *name, tf_text *stem)
{
    const char *dash = strrchr(name, '-');
    uint64_t number = 0;
    if (!dash || strchr("0+", dash[1]) || strchr(dash, '.') ||
        !tf_parse_unsigned(dash + 1, &number) || number > INT_MAX)
        return 0;
    tf_text_add_bytes(stem, name, (int)(dash - name));
    return (int)number;
}

static tf_target members_of(const tf_level *level, int index)
{
    const tf_entry *entry = entry_at(level, index);
    int zone = index - first_zone(level);
    if (zone >= 0)
        return tf_zone_target(level, zone);
    return (tf_target){.kind = index < level->planets.count ? TF_TARGET_PLANETS : TF_TARGET_AGENTS,
                       .first = entry->first,
                       .count = entry->count,
                       .members.group = tf_max_int(0, index - level->planets.count)};
}

static int entry_with_stem(const tf_level *level, const char *stem, int number)
{
    if (level->planet_stem && strcmp(stem, level->planet_stem) == 0 && level->planets.count > 0)
        return tf_group_of_planet(level, number - 1);
    if (level->agent_stem && strcmp(stem, level->agent_stem) == 0 && level->agents.count > 0)
        return level->planets.count + tf_group_of_agent(level, number - 1);
    return tf_dictionary_find(&tf_file_of(level)->entries_by_name, stem);
}

static tf_target find_member(const tf_level *level, const char *name)
{
    tf_target found = {0};
    tf_text stem = {0};
    int number = split_number(name, &stem);
    int index = number ? entry_with_stem(level, tf_text_string(&stem), number) : TF_NONE;
    const tf_entry *entry = index == TF_NONE ? NULL : entry_at(level, index);
    if (entry && entry->first_number > 0 && strcmp(entry->stem, tf_text_string(&stem)) == 0 &&
        number - entry->first_number < entry->count) {
        found = members_of(level, index);
        found.first += number - entry->first_number;
        found.count = 1;
        found.members.number = number - entry->first_number + 1;
    }
    TF_RELEASE(stem);
    return found;
}

tf_target tf_names_find(const tf_level *level, const char *name)
{
    int index = tf_dictionary_find(&tf_file_of(level)->entries_by_name, name);
    return index == TF_NONE ? find_member(level, name) : members_of(level, index);
}

int tf_group_named(const tf_level *level, const char *name)
{
    int index = tf_dictionary_find(&tf_file_of(level)->entries_by_name, name);
    if (index != TF_NONE)
        return index >= level->planets.count && index < first_zone(level)
                   ? index - level->planets.count
                   : TF_NONE;
    /* A made-up name is that of the first member, which empty groups share with the next group. */
    tf_text stem = {0};
    int first = split_number(name, &stem) - 1;
    TF_RELEASE(stem);
    const tf_agent_group *groups = level->agents.items;
    int group = level->agents.count > 0 ? tf_group_of_agent(level, first) : TF_NONE;
    for (; group >= 0 && groups[group].entry.first == first; group--)
        if (strcmp(groups[group].entry.name, name) == 0)
            return group;
    return TF_NONE;
}

static void report_unknown_name(tf_reader *reader, const tf_yaml *yaml, const char *const *words)
{
    const tf_level *level = reader->level;
    tf_suggestion suggestion = {.typed = yaml->text};
    for (int i = 0; i < entry_count(level); i++)
        tf_suggestion_offer(&suggestion, entry_at(level, i)->name);
    for (; words && *words; words++)
        tf_suggestion_offer(&suggestion, *words);

    tf_text stem = {0};
    int group = split_number(yaml->text, &stem)
                    ? tf_dictionary_find(&tf_file_of(level)->entries_by_name, tf_text_string(&stem))
                    : TF_NONE;
    if (group != TF_NONE && entry_at(level, group)->first_number > 0)
        tf_error(reader->diagnostics, yaml->place, "nothing is named \"%s\": \"%s\" has only %d",
                 yaml->text, tf_text_string(&stem), entry_at(level, group)->count);
    else
        tf_error(reader->diagnostics, yaml->place, "nothing is named %s%s",
                 tf_yaml_describe(reader->arena, yaml),
                 tf_hint_unless_variable(yaml, tf_suggestion_hint(&suggestion, "")));
    TF_RELEASE(stem);
}

static int most_members(const tf_reader *reader, int group)
{
    const tf_agent_group *traits = &reader->level->agents.items[group];
    if (tf_breeds(traits))
        return INT_MAX;
    return tf_max_int(traits->most_members,
                      reader->members_so_far ? reader->members_so_far[group] : 0);
}

/* One that the level does not start with, but that an order or a birth may bring. */
static tf_target find_newcomer(const tf_reader *reader, const char *name)
{
    const tf_level *level = reader->level;
    tf_target found = {0};
    tf_text stem = {0};
    int number = split_number(name, &stem);
    int group = tf_dictionary_find(&tf_file_of(level)->entries_by_name, tf_text_string(&stem)) -
                level->planets.count;
    if (number > level->planet_count && strcmp(tf_text_string(&stem), level->planet_stem) == 0 &&
        number <= tf_max_int(level->most_planets, reader->planets_so_far))
        found = (tf_target){.kind = TF_TARGET_PLANETS, .first = number - 1, .count = 1};
    else if (number > 0 && group >= 0 && group < level->agents.count && tf_can_grow(level, group) &&
             number <= most_members(reader, group))
        found = (tf_target){.kind = TF_TARGET_AGENTS, .members = {group, number}};
    TF_RELEASE(stem);
    return found;
}

tf_target tf_find_name(const tf_reader *reader, const char *name)
{
    tf_target found = tf_names_find(reader->level, name);
    return found.kind == TF_TARGET_NONE ? find_newcomer(reader, name) : found;
}

static bool is_unnamed(const tf_level *level, tf_target target)
{
    if (target.kind == TF_TARGET_PLANETS && target.first < level->planet_count)
        return level->planets.items[tf_group_of_planet(level, target.first)].entry.stem ==
               level->planet_stem;
    return target.kind == TF_TARGET_AGENTS &&
           level->agents.items[target.members.group].entry.stem == level->agent_stem;
}

tf_target tf_read_name(tf_reader *reader, const tf_yaml *yaml, const char *const *words)
{
    tf_target found = tf_find_name(reader, yaml->text);
    if (reader->usage && yaml->place.source == reader->level->source)
        TF_PUSH(reader->usage->mentions, yaml->start);
    if (reader->usage && is_unnamed(reader->level, found))
        TF_PUSH(reader->usage->unnamed, found);
    if (found.kind == TF_TARGET_NONE)
        report_unknown_name(reader, yaml, words);
    return found;
}

tf_target tf_read_agent_name(tf_reader *reader, const tf_yaml *yaml, const char *what)
{
    if (yaml->kind != TF_YAML_SCALAR) {
        tf_expected(reader, yaml, what, "the name of an agent");
        return (tf_target){0};
    }
    tf_target found = tf_read_name(reader, yaml, NULL);
    if (found.kind == TF_TARGET_AGENTS || found.kind == TF_TARGET_NONE)
        return found;
    tf_error(reader->diagnostics, yaml->place, "%s needs an agent, but \"%s\" is a %s", what,
             yaml->text, tf_is_zone(found) ? "zone" : "planet");
    return (tf_target){0};
}

tf_target tf_read_group_name(tf_reader *reader, const tf_yaml *yaml, const char *what)
{
    tf_target found = tf_read_agent_name(reader, yaml, what);
    if (found.members.number == 0)
        return found;
    tf_error(reader->diagnostics, yaml->place, "%s needs a whole group, not its member \"%s\"",
             what, yaml->text);
    return (tf_target){0};
}

static tf_place place_of_name(const tf_entry *entry)
{
    return tf_yaml_find(tf_yaml_of(entry), "name")->place;
}

static void register_given_name(tf_reader *reader, tf_level *level, int index)
{
    tf_entry *entry = entry_at(level, index);
    const char *name = entry->name;
    entry->stem = name;
    entry->first_number = tf_yaml_find(tf_yaml_of(entry), "count") ? 1 : 0;
    int earlier = tf_dictionary_find(&tf_file_of(level)->entries_by_name, name);
    if (earlier != TF_NONE)
        tf_error(reader->diagnostics, place_of_name(entry),
                 "the name \"%s\" is also used on line %d", name,
                 place_of_name(entry_at(level, earlier)).line);
    else if (!*name || *name == '$' || tf_same_word(name, "random") ||
             tf_same_word(name, "nearest"))
        tf_error(reader->diagnostics, place_of_name(entry),
                 "a name cannot be empty, begin with $, or be \"random\" or \"nearest\"");
    else
        tf_dictionary_set(&tf_writable_file_of(level)->entries_by_name, name, index);
}

static bool stem_is_taken(const tf_level *level, const char *stem)
{
    size_t length = strlen(stem);
    for (int i = 0; i < entry_count(level); i++) {
        const char *name = entry_at(level, i)->name;
        if (name && strncmp(name, stem, length) == 0 && (!name[length] || name[length] == '-'))
            return true;
    }
    return false;
}

static const char *free_stem(tf_level *level, const char *word)
{
    tf_text stem = {0};
    for (tf_text_add(&stem, word); stem_is_taken(level, tf_text_string(&stem));)
        tf_text_add(&stem, "_");
    return tf_arena_take_text(&level->arena, &stem);
}

static void make_up_name(tf_level *level, int index)
{
    tf_entry *entry = entry_at(level, index);
    entry->stem = index < level->planets.count ? level->planet_stem : level->agent_stem;
    entry->first_number = entry->first + 1;
    tf_text name = {0};
    tf_text_add_member_name(&name, entry, entry->first);
    entry->name = tf_arena_take_text(&level->arena, &name);
}

/* A lone agent called wing-9 keeps its name to itself, however the group `wing` may grow. */
static void reserve_number(tf_level *level, const char *name)
{
    tf_text stem = {0};
    int number = split_number(name, &stem);
    int index = tf_dictionary_find(&tf_file_of(level)->entries_by_name, tf_text_string(&stem));
    if (number > 0 && number <= TF_MAX_AGENTS && index >= level->planets.count &&
        index < first_zone(level)) {
        tf_agent_group *group = &level->agents.items[index - level->planets.count];
        group->highest_number = group->most_members = tf_max_int(group->highest_number, number);
    }
    TF_RELEASE(stem);
}

void tf_names_register(tf_reader *reader, tf_level *level)
{
    for (int i = 0; i < entry_count(level); i++)
        if (entry_at(level, i)->name)
            register_given_name(reader, level, i);
    for (int i = 0; i < entry_count(level); i++) {
        const tf_entry *entry = entry_at(level, i);
        if (entry->name && find_member(level, entry->name).kind != TF_TARGET_NONE)
            tf_error(reader->diagnostics, place_of_name(entry),
                     "the name \"%s\" already belongs to a member of a group", entry->name);
        else if (entry->name)
            reserve_number(level, entry->name);
    }
    level->planet_stem = free_stem(level, "planet");
    level->agent_stem = free_stem(level, "agent");
    for (int i = 0; i < entry_count(level); i++)
        if (!entry_at(level, i)->name)
            make_up_name(level, i);
}
