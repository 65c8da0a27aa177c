#include "formats/level/level.h"

#include "base/diagnostics.h"
#include "base/number.h"
#include "formats/level/agents.h"
#include "formats/level/checks.h"
#include "formats/level/fields.h"
#include "formats/level/goal_reader.h"
#include "formats/level/names.h"
#include "formats/level/orders.h"
#include "formats/level/planets.h"
#include "formats/level/reader.h"
#include "formats/level/spawns.h"
#include "formats/level/triggers.h"
#include "formats/level/variables.h"

extern const unsigned char tf_data_goals_yaml[];

enum {
    MAX_STEPS = 99 /* of a tour */
};

/* An entry takes far more memory than its text, so the members are counted before any is read. */
static bool is_within_limit(tf_reader *reader, const tf_yaml *list, const char *noun, int most)
{
    double total = 0;
    for (int i = 0; i < list->count; i++) {
        const tf_yaml *count = tf_yaml_find(list->items[i].value, "count");
        double members = 0;
        bool is_valid =
            count && tf_parse_number(count->text, &members) && members >= 0 && members <= most;
        total += is_valid ? members : 1;
        if (total > most || i == most) {
            tf_error(reader->diagnostics, list->items[i].value->place,
                     "this brings the %s past the limit of %d", noun, most);
            return false;
        }
    }
    return true;
}

static void enrol(tf_entry *entry, int *total)
{
    entry->first = *total;
    *total += entry->count;
}

static bool read_entries(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    const tf_yaml *planets = tf_find_list(reader, root, "planets");
    const tf_yaml *agents = tf_find_list(reader, root, "agents");
    if (!is_within_limit(reader, planets, "planets", TF_MAX_PLANETS) ||
        !is_within_limit(reader, agents, "agents", TF_MAX_AGENTS))
        return false;
    for (int i = 0; i < planets->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_planet_group group = {0};
        tf_read_planet(reader, planets->items[i].value, &group);
        enrol(&group.entry, &level->planet_count);
        TF_PUSH(level->planets, group);
    }
    level->most_planets = level->planet_count;

    for (int i = 0; i < agents->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_agent_group group = {0};
        tf_read_agent(reader, agents->items[i].value, &group);
        enrol(&group.entry, &level->agent_count);
        group.highest_number = group.most_members = group.entry.count;
        TF_PUSH(level->agents, group);
    }
    const tf_yaml *zones = tf_find_list(reader, root, "zones");
    if (!is_within_limit(reader, zones, "zones", TF_MAX_PLANETS))
        return false;
    for (int i = 0; i < zones->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        TF_PUSH(level->zones, (tf_planet_group){0});
        tf_read_zone(reader, zones->items[i].value, &TF_LAST(level->zones));
    }
    return true;
}

const tf_yaml *tf_parse_built_in_goals(tf_arena *arena, tf_diagnostics *diagnostics)
{
    const char *text = (const char *)tf_data_goals_yaml;
    return tf_yaml_parse(arena, tf_source_copy(arena, "built-in goals", text), diagnostics);
}

static void read_named_goals(tf_reader *reader, tf_level_file *file, const tf_yaml *root)
{
    file->library = tf_parse_built_in_goals(reader->arena, reader->diagnostics);
    const tf_yaml *goals = tf_yaml_find(root, "goals");
    if (goals && goals->kind != TF_YAML_MAPPING)
        tf_expected(reader, goals, "goals", "a mapping of names to goals");
    else
        file->goals = goals;
    file->goals_by_name.ignores_case = true;
    for (int i = file->goals ? file->goals->count - 1 : TF_NONE; i >= 0; i--)
        tf_dictionary_set(&file->goals_by_name, file->goals->items[i].key->text, i);
    tf_check_named_goals(reader);
    file->usage.goals_in_use =
        TF_ARENA_NEW(reader->arena, bool, file->goals ? file->goals->count : 0);
}

static void read_scripted_orders(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    const tf_yaml *list = tf_list_of_orders(reader, tf_yaml_find(root, "orders"));
    for (int i = 0; list && i < list->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_keep_order(level, tf_read_written_order(reader, list->items[i].value));
        TF_LAST(level->orders).scripted = true;
    }
}

/* Call once the names are known. */
static void read_tour(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    const tf_yaml *list = tf_find_list(reader, root, "tour");
    if (list->count > MAX_STEPS)
        tf_error(reader->diagnostics, list->items[MAX_STEPS].value->place,
                 "this brings the tour past the limit of %d steps", MAX_STEPS);
    level->tour_length = tf_min_int(list->count, MAX_STEPS);
    level->tour = TF_ARENA_NEW(reader->arena, tf_tour_step, level->tour_length);
    for (int i = 0; i < level->tour_length; i++) {
        tf_tour_step *step = &level->tour[i];
        step->say = "";
        tf_read_section(reader, &TF_TOUR_SECTION, list->items[i].value, step);
        const tf_yaml *of = tf_yaml_find(list->items[i].value, "of");
        if (of)
            step->of = tf_read_agent_name(reader, of, "of");
    }
}

static tf_place place_of_setting(const tf_yaml *root, const char *section, const char *key)
{
    const tf_yaml *mapping = tf_yaml_find(root, section);
    return mapping ? tf_place_of(mapping, key) : root->place;
}

static void note_places(tf_level *level, const tf_yaml *root)
{
    level->places.planets = tf_place_of(root, "planets");
    level->places.grid = place_of_setting(root, "world", "grid");
    level->places.field_grid = place_of_setting(root, "world", "field_grid");
    level->places.patch = place_of_setting(root, "plants", "patch");
}

void tf_read_level(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    tf_read_section(reader, &TF_LEVEL_SECTION, root, level);
    level->plants.grow = tf_yaml_find(root, "plants") != NULL;
    tf_writable_file_of(level)->document = root;
    note_places(level, root);
    if (!read_entries(reader, level, root))
        return;
    tf_names_register(reader, level);
    tf_read_variables(reader, level, root);
    for (int i = 0; i < level->planets.count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_read_yields(reader, &level->planets.items[i]);
        tf_note_endless_members(level, level->planets.items[i].yields.group);
    }
    read_named_goals(reader, tf_writable_file_of(level), root);
    for (int i = 0; i < level->agents.count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_read_relations(reader, &level->agents.items[i]);
        tf_note_spawned_members(level, &level->agents.items[i].goal);
    }
    tf_link_food_chain(reader, level, root);
    read_scripted_orders(reader, level, root);
    tf_read_triggers(reader, level, root);
    read_tour(reader, level, root);
    tf_check_level(reader, root);
}

void tf_level_try(const tf_vocabulary *vocabulary, const tf_yaml *root, tf_diagnostics *diagnostics)
{
    tf_level *level = &TF_NEW(tf_level_file, 1)->level;
    level->vocabulary = vocabulary;
    tf_reader reader = {.level = level, .arena = &level->arena, .diagnostics = diagnostics};
    tf_read_level(&reader, level, root);
    tf_level_destroy(level);
}

void tf_level_destroy(tf_level *level)
{
    if (!level)
        return;
    TF_RELEASE(level->planets);
    TF_RELEASE(level->agents);
    TF_RELEASE(level->orders);
    TF_RELEASE(level->zones);
    TF_RELEASE(level->triggered_orders);
    for (int kind = 0; kind < TF_TRIGGER_KINDS; kind++)
        TF_RELEASE(level->triggers[kind]);
    tf_level_file *file = tf_writable_file_of(level);
    TF_RELEASE(file->settings);
    TF_RELEASE(file->usage.mentions);
    TF_RELEASE(file->usage.variable_mentions);
    TF_RELEASE(file->usage.goal_mentions);
    TF_RELEASE(file->usage.unnamed);
    tf_dictionary_release(&file->goals_by_name);
    tf_dictionary_release(&file->entries_by_name);
    tf_arena_release(&level->arena);
    free(level);
}
