#include "engine/defs/level.h"

#include "base/number.h"
#include "base/source.h"
#include "formats/level/agents.h"
#include "formats/level/checks.h"
#include "formats/level/fields.h"
#include "formats/level/goal_reader.h"
#include "formats/level/names.h"
#include "formats/level/orders.h"
#include "formats/level/planets.h"
#include "formats/level/recording.h"
#include "formats/level/settings.h"
#include "formats/level/species.h"
#include "formats/level/tour.h"
#include "formats/level/triggers.h"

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

static void read_named_goals(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    const tf_source *library =
        tf_source_copy(reader->arena, "built-in goals", level->vocabulary->library);
    level->library = tf_yaml_parse(reader->arena, library, reader->diagnostics);
    const tf_yaml *goals = tf_yaml_find(root, "goals");
    if (goals && goals->kind != TF_YAML_MAPPING)
        tf_expected(reader, goals, "goals", "a mapping of names to goals");
    else
        level->goals = goals;
    level->goals_by_name.ignores_case = true;
    for (int i = level->goals ? level->goals->count - 1 : TF_NONE; i >= 0; i--)
        tf_dictionary_set(&level->goals_by_name, level->goals->items[i].key->text, i);
    tf_check_named_goals(reader);
    level->usage.goals_in_use =
        TF_ARENA_NEW(reader->arena, bool, level->goals ? level->goals->count : 0);
}

static const tf_yaml *apply_settings(tf_reader *reader, tf_level *level, const tf_yaml *root,
                                     const tf_level_options *options)
{
    for (int i = 0; i < options->setting_count; i++) {
        TF_PUSH(level->settings, tf_arena_string(reader->arena, options->settings[i]));
        root = tf_apply_setting(reader, root, options->settings[i]);
    }
    return root;
}

static void read_scripted_orders(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    const tf_yaml *list = tf_list_of_orders(reader, tf_yaml_find(root, "orders"));
    for (int i = 0; list && i < list->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_keep_order(level, tf_read_written_order(reader, list->items[i].value));
        TF_LAST(level->orders).scripted = true;
    }
}

static void read_document(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    tf_read_section(reader, &TF_LEVEL_SECTION, root, level);
    level->plants.grow = tf_yaml_find(root, "plants") != NULL;
    level->document = root;
    if (!read_entries(reader, level, root))
        return;
    tf_names_register(reader, level);
    read_named_goals(reader, level, root);
    for (int i = 0; i < level->agents.count && !tf_diagnostics_full(reader->diagnostics); i++)
        tf_read_relations(reader, &level->agents.items[i]);
    tf_link_food_chain(reader, level, root);
    read_scripted_orders(reader, level, root);
    tf_read_triggers(reader, level, root);
    tf_read_tour(reader, level, root);
    tf_check_level(reader, root);
}

void tf_level_try(const tf_vocabulary *vocabulary, const tf_yaml *root, tf_diagnostics *diagnostics)
{
    tf_level *level = TF_NEW(tf_level, 1);
    level->vocabulary = vocabulary;
    tf_reader reader = {.level = level, .arena = &level->arena, .diagnostics = diagnostics};
    read_document(&reader, level, root);
    tf_level_destroy(level);
}

bool tf_level_read(tf_level *level, const tf_level_options *options, tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    tf_reader reader = {
        .level = level, .arena = &level->arena, .diagnostics = diagnostics, .usage = &level->usage};
    const tf_yaml *root = tf_yaml_parse(&level->arena, level->source, diagnostics);
    if (!root || !tf_check_format(&reader, root))
        return false;
    if (root->kind == TF_YAML_EMPTY) {
        tf_error(diagnostics, tf_source_start(level->source),
                 "this level is empty; the least it needs is world: {size: [1600, 900]}");
        return false;
    }
    level->recording.ticks = TF_NONE;
    tf_orders_file file = {0};
    if (options->orders_path)
        file = tf_open_orders_file(&reader, level, options->orders_path);
    root = tf_apply_file_settings(&reader, level, &file, root);
    root = apply_settings(&reader, level, root, options);

    read_document(&reader, level, root);
    tf_read_file_orders(&reader, level, &file);
    return tf_diagnostics_mark(diagnostics) == mark;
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
    TF_RELEASE(level->settings);
    TF_RELEASE(level->usage.mentions);
    TF_RELEASE(level->usage.unnamed);
    tf_dictionary_release(&level->goals_by_name);
    tf_dictionary_release(&level->entries_by_name);
    tf_arena_release(&level->arena);
    free(level);
}
