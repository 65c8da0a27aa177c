#include "formats/edit/change.h"

#include "formats/level/names.h"
#include "formats/level/triggers.h"
#include <limits.h>
#include <string.h>

const char *tf_key_of(tf_entry_list roll)
{
    static const char *const keys[] = {"planets", "agents", "zones"};
    return roll < TF_TRIGGER_LISTS ? keys[roll] : TF_TRIGGER_KEYS[roll - TF_TRIGGER_LISTS];
}

int tf_count_of(const tf_level *level, tf_entry_list roll)
{
    const int counts[] = {level->planets.count, level->agents.count, level->zones.count};
    return roll < TF_TRIGGER_LISTS ? counts[roll] : level->triggers[roll - TF_TRIGGER_LISTS].count;
}

static void take_entries(tf_change *change, const tf_yaml *root)
{
    change->root = root;
    for (tf_entry_list roll = 0; roll < TF_ENTRY_LISTS; roll++) {
        const tf_yaml *list = tf_yaml_find(root, tf_key_of(roll));
        change->entries[roll].count = 0;
        for (int i = 0; list && i < list->count; i++)
            TF_PUSH(change->entries[roll], list->items[i]);
    }
}

tf_change tf_change_begin(const tf_world *world, tf_arena *arena)
{
    tf_change change = {world, .builder = {arena, tf_source_start(world->level->source)}};
    take_entries(&change, tf_file_of(world->level)->document);
    return change;
}

static const tf_yaml *assemble(tf_change *change)
{
    const tf_yaml *root = change->root;
    for (tf_entry_list roll = 0; roll < TF_ENTRY_LISTS; roll++) {
        tf_items *entries = &change->entries[roll];
        int kept = 0;
        for (int i = 0; i < entries->count; i++)
            if (entries->items[i].value)
                entries->items[kept++] = entries->items[i];
        if (entries->count > 0)
            root = tf_with_key(
                change->builder, root, tf_key_of(roll),
                tf_make_collection(change->builder, TF_YAML_LIST, entries->items, kept));
    }
    return root;
}

const tf_yaml *tf_change_finish(tf_change *change)
{
    const tf_yaml *root = assemble(change);
    for (tf_entry_list roll = 0; roll < TF_ENTRY_LISTS; roll++)
        TF_RELEASE(change->entries[roll]);
    tf_dictionary_release(&change->new_names);
    return root;
}

const tf_entry *tf_entry_of(const tf_level *level, tf_pick pick)
{
    if (pick.roll >= TF_TRIGGER_LISTS)
        return &level->triggers[pick.roll - TF_TRIGGER_LISTS].items[pick.index].entry;
    if (pick.roll == TF_ZONE_LIST)
        return &level->zones.items[pick.index].entry;
    return pick.roll == TF_AGENT_LIST ? &level->agents.items[pick.index].entry
                                      : &level->planets.items[pick.index].entry;
}

const tf_section *tf_section_of(tf_entry_list roll)
{
    return tf_find_field(&TF_LEVEL_SECTION, tf_key_of(roll))->section;
}

bool tf_is_picked(const tf_picks *picks, tf_pick pick)
{
    for (int i = 0; i < picks->count; i++)
        if (picks->items[i].roll == pick.roll && picks->items[i].index == pick.index)
            return true;
    return false;
}

void tf_put_key(tf_change *change, tf_pick pick, const char *key, const tf_yaml *value)
{
    *tf_written(change, pick) = tf_with_key(change->builder, *tf_written(change, pick), key, value);
}

tf_pick tf_add_entry(tf_change *change, tf_entry_list roll, const tf_yaml *entry)
{
    return (tf_pick){roll, TF_PUSH(change->entries[roll], (tf_yaml_item){NULL, entry})};
}

const tf_yaml *tf_fresh_name(tf_change *change, const char *like)
{
    int stem = (int)strlen(like);
    while (stem > 0 && strchr("-0123456789", like[stem - 1]))
        stem--;
    tf_text name = {0};
    for (int number = 1;
         !name.count || tf_names_find(change->world->level, name.items).kind != TF_TARGET_NONE ||
         tf_dictionary_find(&change->new_names, name.items) != TF_NONE;
         number++) {
        tf_text_clear(&name);
        tf_text_format(&name, "%.*s%d", stem, like, number);
    }
    const tf_yaml *fresh = tf_make_text(change->builder, name.items);
    tf_dictionary_set(&change->new_names, fresh->text, 0);
    TF_RELEASE(name);
    return fresh;
}

tf_pick tf_duplicate_entry(tf_change *change, tf_pick pick)
{
    const tf_yaml *name = tf_yaml_find(*tf_written(change, pick), "name");
    tf_pick copy = tf_add_entry(change, pick.roll, *tf_written(change, pick));
    tf_put_key(change, copy, "name", name ? tf_fresh_name(change, name->text) : NULL);
    tf_put_key(change, copy, "player", NULL);
    return copy;
}

static bool is_of(const tf_level *level, tf_target target, tf_pick pick)
{
    if (pick.roll == TF_AGENT_LIST)
        return target.kind == TF_TARGET_AGENTS && target.members.group == pick.index;
    if (pick.roll != TF_PLANET_LIST)
        return pick.roll == TF_ZONE_LIST && tf_is_zone(target) && target.first == pick.index;
    const tf_entry *entry = tf_entry_of(level, pick);
    return target.kind == TF_TARGET_PLANETS && target.first >= entry->first &&
           target.first < entry->first + tf_max_int(1, entry->count);
}

static bool names(const tf_level *level, const tf_yaml *name, tf_pick pick)
{
    return name && is_of(level, tf_find_name(&(tf_reader){.level = level}, name->text), pick);
}

/* The length of "agents.NAME" if the value of an order's `set` begins so; else 0. */
static size_t length_of_setting_for(const tf_level *level, const tf_yaml *setting, tf_pick pick)
{
    const char *name = tf_entry_of(level, pick)->name;
    size_t length = strlen("agents.") + strlen(name);
    bool is_for = setting && pick.roll == TF_AGENT_LIST && strlen(setting->text) > length &&
                  strncmp(setting->text + strlen("agents."), name, strlen(name)) == 0 &&
                  setting->text[length] == '.';
    return is_for ? length : 0;
}

static void delete_entry(tf_change *change, tf_pick pick)
{
    const tf_level *level = change->world->level;
    *tf_written(change, pick) = NULL;
    for (tf_pick other = {TF_AGENT_LIST, 0};
         pick.roll == TF_AGENT_LIST && other.index < level->agents.count; other.index++)
        if (*tf_written(change, other) &&
            is_of(level, level->agents.items[other.index].leaders, pick))
            tf_put_key(change, other, "leader", NULL);

    const tf_yaml *orders = tf_yaml_find(change->root, "orders");
    tf_items kept = {0};
    for (int i = 0; orders && i < orders->count; i++) {
        const tf_yaml *order = orders->items[i].value;
        if (!names(level, tf_yaml_find(order, "agent"), pick) &&
            !names(level, tf_yaml_find(order, "add"), pick) &&
            !names(level, tf_yaml_find(order, "remove"), pick) &&
            !length_of_setting_for(level, tf_yaml_find(order, "set"), pick))
            TF_PUSH(kept, orders->items[i]);
    }
    if (orders && kept.count < orders->count)
        change->root = tf_with_key(change->builder, change->root, "orders",
                                   tf_with_items(change->builder, orders, kept.items, kept.count));
    TF_RELEASE(kept);
}

typedef struct renaming {
    tf_change *change;
    tf_pick pick;
    const char *name;
    bool *is_mention; /* for each byte of the source, whether a name starts there */
} renaming;

static void add_new_name(tf_text *text, const renaming *r, tf_target target, bool is_whole)
{
    const tf_entry *entry = tf_entry_of(r->change->world->level, r->pick);
    tf_text_add(text, r->name);
    if (!is_whole && tf_yaml_find(tf_yaml_of(entry), "count"))
        tf_text_format(text, "-%d",
                       target.kind == TF_TARGET_AGENTS ? target.members.number
                                                       : target.first - entry->first + 1);
}

static const tf_yaml *renamed_scalar(void *context, const tf_yaml *key, const tf_yaml *yaml)
{
    const renaming *r = context;
    const tf_level *level = r->change->world->level;
    const tf_entry *entry = tf_entry_of(level, r->pick);
    size_t setting =
        key && tf_same_word(key->text, "set") ? length_of_setting_for(level, yaml, r->pick) : 0;
    tf_text text = {0};
    if (setting > 0)
        tf_text_format(&text, "agents.%s%s", r->name, yaml->text + setting);
    else if (r->is_mention[yaml->start] && names(level, yaml, r->pick))
        add_new_name(&text, r, tf_find_name(&(tf_reader){.level = level}, yaml->text),
                     strcmp(yaml->text, entry->name) == 0 && entry->name == entry->stem);
    yaml = text.count > 0 ? tf_make_text(r->change->builder, text.items) : yaml;
    TF_RELEASE(text);
    return yaml;
}

typedef struct mapping {
    tf_yaml_builder builder;
    bool keys_too;
    tf_scalar_mapper *map;
    void *context;
} mapping;

static const tf_yaml *mapped(const mapping *m, const tf_yaml *key, const tf_yaml *yaml)
{
    if (yaml->count == 0)
        return m->map(m->context, key, yaml);
    tf_items items = {0};
    bool differs = false;
    for (int i = 0; i < yaml->count; i++) {
        tf_yaml_item old = yaml->items[i];
        tf_yaml_item item = {old.key && m->keys_too ? m->map(m->context, NULL, old.key) : old.key,
                             mapped(m, old.key, old.value)};
        TF_PUSH(items, item);
        differs = differs || item.key != old.key || item.value != old.value;
    }
    yaml = differs ? tf_with_items(m->builder, yaml, items.items, items.count) : yaml;
    TF_RELEASE(items);
    return yaml;
}

const tf_yaml *tf_map_scalars(tf_yaml_builder builder, const tf_yaml *yaml, bool keys_too,
                              tf_scalar_mapper *map, void *context)
{
    return mapped(&(mapping){builder, keys_too, map, context}, NULL, yaml);
}

void tf_map_level(tf_change *change, bool keys_too, tf_scalar_mapper *map, void *context)
{
    take_entries(change, tf_map_scalars(change->builder, assemble(change), keys_too, map, context));
}

void tf_rename_entry(tf_change *change, tf_pick pick, const char *name)
{
    const tf_level *level = change->world->level;
    renaming r = {change, pick, name, TF_NEW(bool, strlen(level->source->text) + 1)};
    for (int i = 0; i < tf_file_of(level)->usage.mentions.count; i++)
        r.is_mention[tf_file_of(level)->usage.mentions.items[i]] = true;
    tf_map_level(change, false, renamed_scalar, &r);
    tf_put_key(change, pick, "name", tf_make_text(change->builder, name));
    free(r.is_mention);
}

void tf_delete_entries(tf_change *change, const tf_pick *picks, int count)
{
    const tf_level *level = change->world->level;
    int first_gone[TF_ENTRY_LISTS] = {INT_MAX, INT_MAX};
    for (int i = 0; i < count; i++)
        first_gone[picks[i].roll] = tf_min_int(first_gone[picks[i].roll], picks[i].index);
    for (int i = 0; i < tf_file_of(level)->usage.unnamed.count; i++) {
        tf_target target = tf_file_of(level)->usage.unnamed.items[i];
        tf_pick pick = target.kind == TF_TARGET_AGENTS
                           ? (tf_pick){TF_AGENT_LIST, target.members.group}
                           : (tf_pick){TF_PLANET_LIST, tf_group_of_planet(level, target.first)};
        if (pick.index >= first_gone[pick.roll] && !tf_yaml_find(*tf_written(change, pick), "name"))
            tf_name_entry(change, pick);
    }
    for (int i = 0; i < count; i++)
        delete_entry(change, picks[i]);
}

void tf_name_entry(tf_change *change, tf_pick pick)
{
    tf_rename_entry(change, pick,
                    tf_fresh_name(change, pick.roll == TF_AGENT_LIST ? "ship" : "rock")->text);
}
