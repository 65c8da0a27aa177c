#include "formats/edit/clipboard.h"

#include <string.h>

#include "base/number.h"
#include "formats/edit/arrange.h"
#include "formats/edit/variable_edits.h"
#include "formats/level/level.h"
#include "formats/level/level_file.h"
#include "formats/level/names.h"
#include "formats/yaml/emit.h"

/* What a level has names for. The first two are defined in mappings, under these keys. */
enum {
    VARIABLES,
    GOALS,
    ENTRIES,
    NAME_KINDS
};
static const char *const DEFINITIONS[] = {"variables", "goals"};

/* For each byte of the level's source, a bit for each kind of name of which a use starts there. An
 * agent's own variables are left out, since they go wherever it does. */
static unsigned char *mark_mentions(const tf_level *level)
{
    const tf_usage *usage = &tf_file_of(level)->usage;
    unsigned char *marks = TF_NEW(unsigned char, strlen(level->source->text) + 1);
    for (int i = 0; i < usage->mentions.count; i++)
        marks[usage->mentions.items[i]] |= 1U << ENTRIES;
    for (int i = 0; i < usage->goal_mentions.count; i++)
        marks[usage->goal_mentions.items[i].start] |= 1U << GOALS;
    for (int i = 0; i < usage->variable_mentions.count; i++)
        if (usage->variable_mentions.items[i].index < level->shared_variables.count)
            marks[usage->variable_mentions.items[i].start] |= 1U << VARIABLES;
    return marks;
}

static bool is_use(const unsigned char *marks, const tf_yaml *scalar, unsigned kind)
{
    return marks[scalar->start] & (1U << kind);
}

static bool is_message(const tf_yaml *key)
{
    return key && tf_is_text_key(key->text, strlen(key->text));
}

typedef struct copying {
    tf_yaml_builder builder;
    const tf_yaml *root;
    unsigned char *marks;
    const tf_yaml *needed[ENTRIES]; /* mappings; NULL while they are empty */
} copying;

static void need(copying *c, int kind, const char *name)
{
    const tf_yaml *all = tf_yaml_find(c->root, DEFINITIONS[kind]);
    int index = all ? tf_yaml_index(all, name) : TF_NONE;
    if (index != TF_NONE && (!c->needed[kind] || tf_yaml_index(c->needed[kind], name) == TF_NONE))
        c->needed[kind] = tf_with_key(c->builder, c->needed[kind], all->items[index].key->text,
                                      all->items[index].value);
}

static const tf_yaml *note_needs(void *context, const tf_yaml *key, const tf_yaml *scalar)
{
    copying *c = context;
    for (int kind = 0; kind < ENTRIES; kind++)
        if (is_use(c->marks, scalar, (unsigned)kind))
            need(c, kind, scalar->text + (*scalar->text == '$'));
    const tf_yaml *variables = is_message(key) ? tf_yaml_find(c->root, "variables") : NULL;
    for (int i = 0; variables && i < variables->count; i++) {
        tf_text without = {0};
        tf_text_add_renamed_message(&without, scalar->text, variables->items[i].key->text, "");
        if (strcmp(tf_text_string(&without), scalar->text) != 0)
            need(c, VARIABLES, variables->items[i].key->text);
        TF_RELEASE(without);
    }
    return scalar;
}

/* A made-up name that is in use is written down, so that its uses can follow it. */
static const tf_yaml *copy_of(const tf_level *level, tf_yaml_builder builder, tf_pick pick)
{
    const tf_entry *entry = tf_entry_of(level, pick);
    const tf_usage *usage = &tf_file_of(level)->usage;
    const tf_yaml *yaml = tf_yaml_of(entry);
    for (int i = 0; i < usage->unnamed.count && !tf_yaml_find(yaml, "count"); i++) {
        tf_target used = usage->unnamed.items[i];
        if (used.kind == TF_TARGET_AGENTS
                ? pick.roll == TF_AGENT_LIST && used.members.group == pick.index
                : pick.roll == TF_PLANET_LIST && used.first == entry->first)
            return tf_with_key(builder, yaml, "name", tf_make_text(builder, entry->name));
    }
    return yaml;
}

static void add_block(tf_text *text, const char *key, const tf_yaml *collection)
{
    if (!collection || collection->count == 0)
        return;
    tf_text_format(text, "%s:", key);
    tf_emit_lines(text, TF_PLAIN_YAML, collection, 0, 2);
    tf_text_add(text, "\n");
}

void tf_copy_entries(const tf_level *level, const tf_picks *picks, tf_text *text)
{
    tf_arena arena = {0};
    copying c = {{&arena, tf_source_start(level->source)},
                 tf_file_of(level)->document,
                 .marks = mark_mentions(level)};
    for (tf_entry_list roll = 0; roll < TF_ENTRY_LISTS; roll++) {
        tf_items items = {0};
        for (int i = 0; i < picks->count; i++)
            if (picks->items[i].roll == roll)
                TF_PUSH(items, (tf_yaml_item){NULL, copy_of(level, c.builder, picks->items[i])});
        const tf_yaml *list = tf_make_collection(c.builder, TF_YAML_LIST, items.items, items.count);
        add_block(text, tf_key_of(roll), tf_map_scalars(c.builder, list, true, note_needs, &c));
        TF_RELEASE(items);
    }
    /* The list grows as goals are found to need others. */
    for (int i = 0; c.needed[GOALS] && i < c.needed[GOALS]->count; i++)
        tf_map_scalars(c.builder, c.needed[GOALS]->items[i].value, true, note_needs, &c);
    for (int kind = 0; kind < ENTRIES; kind++)
        add_block(text, DEFINITIONS[kind], c.needed[kind]);
    free(c.marks);
    tf_arena_release(&arena);
}

typedef struct pasting {
    tf_change *change;
    const tf_yaml *root; /* of the text */
    unsigned char *marks;
    tf_dictionary renamed[NAME_KINDS]; /* from old names to indices among `names` */
    tf_strings names;
} pasting;

/* Only the level's reader knows which words are names. The text may name things that it lacks, so
 * its errors wait until it is part of the level. */
static unsigned char *find_mentions(const tf_change *change, const tf_source *source,
                                    const tf_yaml *root)
{
    tf_level_file *file = TF_NEW(tf_level_file, 1);
    tf_level *level = &file->level;
    level->source = source;
    level->vocabulary = change->world->level->vocabulary;
    level->named_goals = change->world->level->named_goals;
    tf_reader reader = {level, &level->arena, tf_diagnostics_create(), .usage = &file->usage};
    tf_read_level(&reader, level,
                  tf_with_key(change->builder, root, "world", tf_yaml_find(change->root, "world")));
    unsigned char *marks = mark_mentions(level);
    tf_diagnostics_destroy(reader.diagnostics);
    tf_level_destroy(level);
    return marks;
}

static const char *new_name(const pasting *p, int kind, const char *old)
{
    int index = tf_dictionary_find(&p->renamed[kind], old);
    return index == TF_NONE ? NULL : p->names.items[index];
}

static void rename_to(pasting *p, int kind, const char *old, const char *name)
{
    tf_dictionary_set(&p->renamed[kind], old, TF_PUSH(p->names, name));
}

/* For NAME-3, a member of a group that is renamed. */
static void add_new_member(tf_text *text, const pasting *p, const char *old)
{
    const char *dash = strrchr(old, '-');
    tf_text group = {0};
    tf_text_add_bytes(&group, old, dash ? (int)(dash - old) : 0);
    const char *name = new_name(p, ENTRIES, tf_text_string(&group));
    if (name && dash && dash[1 + strspn(dash + 1, "0123456789")] == 0)
        tf_text_format(text, "%s%s", name, dash);
    TF_RELEASE(group);
}

static void add_new_message(tf_text *text, const pasting *p, const char *message)
{
    const tf_yaml *variables = tf_yaml_find(p->root, "variables");
    tf_text_add(text, message);
    for (int i = 0; variables && i < variables->count; i++) {
        const char *old = variables->items[i].key->text;
        if (!new_name(p, VARIABLES, old))
            continue;
        tf_text next = {0};
        tf_text_add_renamed_message(&next, tf_text_string(text), old, new_name(p, VARIABLES, old));
        TF_RELEASE(*text);
        *text = next;
    }
}

static const tf_yaml *renamed_scalar(void *context, const tf_yaml *key, const tf_yaml *scalar)
{
    const pasting *p = context;
    tf_text text = {0};
    for (int kind = 0; kind < NAME_KINDS && text.count == 0; kind++) {
        if (!is_use(p->marks, scalar, (unsigned)kind))
            continue;
        bool has_sign = kind == VARIABLES && *scalar->text == '$';
        const char *name = new_name(p, kind, scalar->text + has_sign);
        if (name)
            tf_text_format(&text, "%s%s", has_sign ? "$" : "", name);
        else if (kind == ENTRIES)
            add_new_member(&text, p, scalar->text);
    }
    if (text.count == 0 && is_message(key))
        add_new_message(&text, p, scalar->text);
    if (text.count > 0 && strcmp(text.items, scalar->text) != 0)
        scalar = tf_make_text(p->change->builder, text.items);
    TF_RELEASE(text);
    return scalar;
}

static const tf_yaml *with_new_names(pasting *p, const tf_yaml *yaml)
{
    return tf_map_scalars(p->change->builder, yaml, true, renamed_scalar, p);
}

static bool is_free(const tf_level *level, const char *name)
{
    bool is_made_up = strncmp(name, "planet-", strlen("planet-")) == 0 ||
                      strncmp(name, "agent-", strlen("agent-")) == 0;
    return !is_made_up && tf_names_find(level, name).kind == TF_TARGET_NONE;
}

/* Those that stay are noted first, so that no fresh name is one of them. */
static void rename_entries(pasting *p, const tf_picks *pasted)
{
    tf_change *change = p->change;
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < pasted->count; i++) {
            const tf_yaml *name = tf_yaml_find(*tf_written(change, pasted->items[i]), "name");
            if (name && pass == 0)
                tf_dictionary_set(&change->new_names, name->text, 0);
            else if (name && !is_free(change->world->level, name->text))
                rename_to(p, ENTRIES, name->text, tf_fresh_name(change, name->text)->text);
        }
    }
}

static bool defines(const tf_yaml *root, int kind, const char *name)
{
    const tf_yaml *all = tf_yaml_find(root, DEFINITIONS[kind]);
    return all && tf_yaml_index(all, name) != TF_NONE;
}

static const char *fresh_definition(const pasting *p, int kind, const char *like)
{
    tf_text name = {0};
    for (int number = 2; name.count == 0 || defines(p->change->root, kind, name.items) ||
                         defines(p->root, kind, name.items);
         number++) {
        tf_text_clear(&name);
        tf_text_format(&name, "%s%d", like, number);
    }
    return tf_arena_take_text(p->change->builder.arena, &name);
}

/* Returns whether any was renamed, which may make those that use it differ in turn. */
static bool rename_definitions(pasting *p, int kind)
{
    const tf_yaml *theirs = tf_yaml_find(p->root, DEFINITIONS[kind]);
    const tf_yaml *ours = tf_yaml_find(p->change->root, DEFINITIONS[kind]);
    const tf_yaml *library = tf_file_of(p->change->world->level)->library;
    int before = p->names.count;
    for (int i = 0; theirs && i < theirs->count; i++) {
        const char *name = theirs->items[i].key->text;
        int own = ours ? tf_yaml_index(ours, name) : TF_NONE;
        bool clashes = own == TF_NONE ? kind == GOALS && tf_yaml_index(library, name) != TF_NONE
                                      : !tf_yaml_equal(ours->items[own].value,
                                                       with_new_names(p, theirs->items[i].value));
        if (clashes && !new_name(p, kind, name))
            rename_to(p, kind, name, fresh_definition(p, kind, name));
    }
    return p->names.count > before;
}

static void add_definitions(pasting *p, int kind)
{
    tf_change *change = p->change;
    const tf_yaml *theirs = tf_yaml_find(p->root, DEFINITIONS[kind]);
    for (int i = 0; theirs && i < theirs->count; i++) {
        const char *name = theirs->items[i].key->text;
        name = new_name(p, kind, name) ? new_name(p, kind, name) : name;
        if (!defines(change->root, kind, name))
            change->root = tf_with_key(
                change->builder, change->root, DEFINITIONS[kind],
                tf_with_key(change->builder, tf_yaml_find(change->root, DEFINITIONS[kind]), name,
                            with_new_names(p, theirs->items[i].value)));
    }
}

/* A follower that comes without its leader flies alone. */
static void adapt_entry(pasting *p, tf_pick pick)
{
    tf_change *change = p->change;
    const tf_level *level = change->world->level;
    const tf_yaml *entry = with_new_names(p, *tf_written(change, pick));
    const char *name = new_name(p, ENTRIES, tf_text_at(entry, "name"));
    const char *leader = tf_text_at(entry, "leader");
    *tf_written(change, pick) = entry;
    if (name)
        tf_put_key(change, pick, "name", tf_make_text(change->builder, name));
    if (tf_has_player(level))
        tf_put_key(change, pick, "player", NULL);
    if (!strchr(leader, '-') && tf_names_find(level, leader).kind == TF_TARGET_NONE &&
        tf_dictionary_find(&change->new_names, leader) == TF_NONE)
        tf_put_key(change, pick, "leader", NULL);
}

/* The keys that say where an entry is. */
static const char *const PLACES[] = {"at", "triangle", "polygon", "wall"};

/* With every point in it moved down and to the right. */
static const tf_yaml *shifted(tf_yaml_builder builder, const tf_yaml *yaml, double offset)
{
    const tf_yaml *x = tf_coordinate_of(yaml, 0);
    const tf_yaml *y = tf_coordinate_of(yaml, 1);
    tf_vec2 point;
    if (x && y && tf_parse_number(x->text, &point.x) && tf_parse_number(y->text, &point.y))
        return tf_make_pair(builder, tf_add(point, tf_vec(offset, offset)), yaml);
    tf_items items = {0};
    for (int i = 0; i < yaml->count; i++)
        TF_PUSH(items,
                (tf_yaml_item){yaml->items[i].key, shifted(builder, yaml->items[i].value, offset)});
    yaml = items.count > 0 ? tf_with_items(builder, yaml, items.items, items.count) : yaml;
    TF_RELEASE(items);
    return yaml;
}

static bool covers_another(const tf_change *change, tf_pick pick, double offset)
{
    for (int key = 0; key < TF_COUNT_OF(PLACES); key++) {
        const tf_yaml *place = tf_yaml_find(*tf_written(change, pick), PLACES[key]);
        place = place ? shifted(change->builder, place, offset) : NULL;
        for (tf_pick other = {pick.roll, 0};
             place && other.index < tf_count_of(change->world->level, pick.roll); other.index++) {
            const tf_yaml *taken = tf_yaml_find(*tf_written(change, other), PLACES[key]);
            if (taken && tf_yaml_equal(taken, place))
                return true;
        }
    }
    return false;
}

static void move_clear(tf_change *change, const tf_picks *pasted, double step)
{
    int steps = 0;
    while (steps <= tf_count_of(change->world->level, pasted->items[0].roll) &&
           covers_another(change, pasted->items[0], steps * step))
        steps++;
    for (int i = 0; steps > 0 && i < pasted->count; i++) {
        for (int key = 0; key < TF_COUNT_OF(PLACES); key++) {
            const tf_yaml *place = tf_yaml_find(*tf_written(change, pasted->items[i]), PLACES[key]);
            if (place)
                tf_put_key(change, pasted->items[i], PLACES[key],
                           shifted(change->builder, place, steps * step));
        }
    }
}

/* Why the text cannot be pasted; or NULL. */
static const char *fault_in(const tf_yaml *root)
{
    int count = 0;
    for (tf_entry_list roll = 0; root && root->kind == TF_YAML_MAPPING && roll < TF_ENTRY_LISTS;
         roll++) {
        const tf_yaml *list = tf_yaml_find(root, tf_key_of(roll));
        for (int i = 0; list && i < list->count; i++, count++)
            if (list->kind != TF_YAML_LIST || list->items[i].value->kind != TF_YAML_MAPPING)
                return "objects are a list of mappings, such as planets: [{radius: 50}]";
    }
    for (int kind = 0; count > 0 && kind < ENTRIES; kind++)
        if (tf_yaml_find(root, DEFINITIONS[kind]) &&
            tf_yaml_find(root, DEFINITIONS[kind])->kind != TF_YAML_MAPPING)
            return "its \"goals\" and \"variables\" must be mappings";
    return count > 0 ? NULL : "the clipboard holds no planets, agents, zones or triggers";
}

bool tf_paste_entries(tf_change *change, const char *text, double offset, tf_picks *pasted,
                      tf_text *refusal)
{
    tf_diagnostics *unseen = tf_diagnostics_create();
    const tf_source *source = tf_source_copy(change->builder.arena, "clipboard", text);
    pasting p = {change, .root = tf_yaml_parse(change->builder.arena, source, unseen)};
    tf_diagnostics_destroy(unseen);
    if (fault_in(p.root)) {
        tf_text_set(refusal, fault_in(p.root));
        return false;
    }
    for (tf_entry_list roll = 0; roll < TF_ENTRY_LISTS; roll++) {
        const tf_yaml *list = tf_yaml_find(p.root, tf_key_of(roll));
        for (int i = 0; list && i < list->count; i++)
            TF_PUSH(*pasted, tf_add_entry(change, roll, list->items[i].value));
    }
    p.marks = find_mentions(change, source, p.root);
    p.renamed[VARIABLES].ignores_case = p.renamed[GOALS].ignores_case = true;
    rename_entries(&p, pasted);
    rename_definitions(&p, VARIABLES);
    while (rename_definitions(&p, GOALS))
        continue;
    add_definitions(&p, VARIABLES);
    add_definitions(&p, GOALS);
    for (int i = 0; i < pasted->count; i++)
        adapt_entry(&p, pasted->items[i]);
    move_clear(change, pasted, offset);
    for (int kind = 0; kind < NAME_KINDS; kind++)
        tf_dictionary_release(&p.renamed[kind]);
    TF_RELEASE(p.names);
    free(p.marks);
    return true;
}
