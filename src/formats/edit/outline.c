#include "formats/edit/outline.h"

#include <string.h>

#include "engine/defs/tree_builder.h"
#include "formats/level/goal_reader.h"
#include "formats/level/level.h"
#include "formats/yaml/emit.h"

enum {
    MAX_NODES = 500000, /* aliases can multiply a few lines without end */
    MAX_DEPTH = 4 * TF_DEEPEST_NESTING
};

typedef struct slot_form {
    tf_parameter parameter;
    tf_node_kind holds;
    bool is_list;
} slot_form;

/* clang-format off */
#define PLAIN(type, key, is_optional) {{type, key, .optional = (is_optional)}, TF_NO_NODE, false}
#define ONE(kind, key, is_optional) {{TF_TAKES_GOAL, key, .optional = (is_optional)}, kind, false}
#define MANY(kind, key) {{TF_TAKES_GOALS, key, .optional = true}, kind, true}
#define DO {{TF_TAKES_GOAL, "do", .may_be_bare = true}, TF_GOAL_NODE, false}
#define VARIABLES PLAIN(TF_TAKES_ASSIGNMENTS, "variables", true)

/* The slots of all but terms. As plain values, the two types of a rulebook stand for an option's
 * rules and a variable's sets. */
static const slot_form FORMS[TF_NODE_KINDS][TF_MAX_PARAMETERS + 1] = {
    [TF_GUARDED_ROW] = {ONE(TF_CONDITION_NODE, "when", true), DO, PLAIN(TF_TAKES_FLAG, "resume", true)},
    [TF_WEIGHTED_ROW] = {{{TF_TAKES_AMOUNT, "weight", .fallback = "1"}, TF_NO_NODE, false}, DO},
    [TF_OPTION_ROW] = {ONE(TF_GOAL_NODE, "do", false), PLAIN(TF_TAKES_OPTIONS, "rules", false)},
    [TF_WAYPOINT_NODE] = {PLAIN(TF_TAKES_TARGET, NULL, false)},
    [TF_FUZZY_VARIABLE_NODE] = {ONE(TF_MEASURE_NODE, "input", false), PLAIN(TF_TAKES_FUZZY_VARIABLES, "sets", false)},
    [TF_ORDER_NODE] = {PLAIN(TF_TAKES_AGENTS, "agent", true), ONE(TF_GOAL_NODE, "goal", true)},
    [TF_AGENT_NODE] = {ONE(TF_GOAL_NODE, "goal", true), VARIABLES},
    [TF_DEFINITION_NODE] = {DO},
    [TF_TRIGGER_NODE] = {PLAIN(TF_TAKES_AGENTS, "of", true), ONE(TF_CONDITION_NODE, "when", false), MANY(TF_ORDER_NODE, "orders")},
    [TF_LEVEL_NODE] = {VARIABLES, MANY(TF_AGENT_NODE, "agents"), MANY(TF_DEFINITION_NODE, "goals"),
                       MANY(TF_TRIGGER_NODE, "objectives"), MANY(TF_TRIGGER_NODE, "defeats"),
                       MANY(TF_TRIGGER_NODE, "triggers"), MANY(TF_ORDER_NODE, "orders")},
};
/* clang-format on */

tf_node_kind tf_kind_held_by(const tf_parameter *parameter)
{
    static const tf_node_kind kinds[] = {
        [TF_TAKES_GOAL] = TF_GOAL_NODE,
        [TF_TAKES_GOALS] = TF_GOAL_NODE,
        [TF_TAKES_GUARDED_GOALS] = TF_GUARDED_ROW,
        [TF_TAKES_WEIGHTED_GOALS] = TF_WEIGHTED_ROW,
        [TF_TAKES_CONDITION] = TF_CONDITION_NODE,
        [TF_TAKES_CONDITIONS] = TF_CONDITION_NODE,
        [TF_TAKES_FUZZY_VARIABLES] = TF_FUZZY_VARIABLE_NODE,
        [TF_TAKES_OPTIONS] = TF_OPTION_ROW,
    };
    return parameter->each_given_to ? TF_WAYPOINT_NODE : kinds[parameter->type];
}

static slot_form form_of(const tf_tree_node *node, int position)
{
    if (node->kind > TF_MEASURE_NODE)
        return FORMS[node->kind][position];
    if (!node->syntax || position == TF_MAX_PARAMETERS)
        return (slot_form){0};
    const tf_parameter *parameter = &node->syntax->parameters[position];
    return (slot_form){*parameter, tf_kind_held_by(parameter),
                       parameter->type > TF_TAKES_GOAL && parameter->type != TF_TAKES_CONDITION};
}

static void read_slot(tf_tree_outline *outline, tf_tree_slot *slot, const tf_yaml *yaml)
{
    slot->written = yaml = yaml && yaml->kind != TF_YAML_EMPTY ? yaml : NULL;
    if (yaml && slot->is_list && yaml->kind == TF_YAML_SCALAR) { /* a `$parameter` */
        slot->holds = TF_NO_NODE;
        slot->parameter.type = TF_TAKES_NOTHING;
    }
    if (slot->holds == TF_NO_NODE || !yaml) {
        slot->value = yaml;
        return;
    }
    tf_tree_node **link = &slot->first;
    for (int i = 0; i < (slot->is_list ? yaml->count : 1); i++) {
        tf_yaml_item item = slot->is_list ? yaml->items[i] : (tf_yaml_item){NULL, yaml};
        tf_tree_node *child = *link = tf_read_node(outline, slot->holds, item.value);
        if (!child)
            continue;
        child->in = slot;
        child->key = item.key;
        child->name = item.key ? item.key->text : child->name;
        link = &child->next;
    }
    slot->was_filled = slot->first != NULL;
}

/* The slot that the whole of `given` is the value of; or NULL. */
static tf_tree_slot *bare_slot(const tf_tree_node *node, const tf_yaml *given)
{
    tf_tree_slot *bare = NULL;
    for (tf_tree_slot *slot = node->slots; slot < node->slots + node->slot_count; slot++) {
        if (!slot->parameter.key)
            return slot;
        if (tf_yaml_index(given, slot->parameter.key) != TF_NONE)
            return NULL;
        if (slot->parameter.may_be_bare &&
            (given->kind != TF_YAML_MAPPING || (given->count > 0 && slot->holds != TF_NO_NODE) ||
             tf_is_xy(given)))
            bare = slot;
    }
    return bare;
}

/* False if `given` does not have the form of the node's arguments. */
static bool read_slots(tf_tree_outline *outline, tf_tree_node *node, const tf_yaml *given)
{
    while (form_of(node, node->slot_count).parameter.type != TF_TAKES_NOTHING)
        node->slot_count++;
    node->slots = TF_ARENA_NEW(&outline->arena, tf_tree_slot, node->slot_count);
    for (int i = 0; i < node->slot_count; i++) {
        slot_form form = form_of(node, i);
        node->slots[i] = (tf_tree_slot){form.parameter, form.holds, form.is_list, .owner = node};
    }
    if (!given || given->kind == TF_YAML_EMPTY)
        return true;
    tf_tree_slot *bare = bare_slot(node, given);
    node->is_spelt_out = !bare && given->count > 0;
    if (bare)
        read_slot(outline, bare, given);
    for (int i = 0; !bare && i < node->slot_count; i++)
        read_slot(outline, &node->slots[i], tf_yaml_find(given, node->slots[i].parameter.key));
    return bare || (given->kind == TF_YAML_MAPPING && node->slot_count > 0);
}

static const tf_yaml *own_goals(const tf_tree_outline *outline)
{
    return tf_yaml_find(outline->document, "goals");
}

/* Its index in `named_syntaxes`, or `TF_NONE`. The order of hiding is the loader's. */
static int find_named_goal(const tf_tree_outline *outline, const char *word)
{
    const tf_yaml *own = own_goals(outline);
    if (own && tf_yaml_index(own, word) != TF_NONE)
        return tf_yaml_index(own, word);
    int built_in = tf_yaml_index(outline->library, word);
    if (built_in == TF_NONE || tf_find_added_goal(outline->vocabulary, word))
        return TF_NONE;
    return (own ? own->count : 0) + built_in;
}

static void read_term(tf_tree_outline *outline, tf_tree_node *node, const tf_yaml *yaml)
{
    int index = yaml->count == 2 && tf_yaml_index(yaml, "resume") == 0;
    bool has_argument = yaml->kind == TF_YAML_MAPPING && yaml->count > 0 &&
                        (yaml->count == 1 || tf_yaml_find(yaml, "resume"));
    const tf_yaml *word = has_argument ? yaml->items[index].key : yaml;
    bool has_room = outline->node_count < MAX_NODES && outline->depth < MAX_DEPTH;
    node->place = word->place;
    node->syntax = has_room ? tf_syntax_named(outline, node->kind, word->text) : NULL;
    if (node->syntax && read_slots(outline, node, has_argument ? yaml->items[index].value : NULL)) {
        node->name = node->syntax->name;
        node->is_named_goal =
            node->kind == TF_GOAL_NODE && find_named_goal(outline, word->text) != TF_NONE;
        return;
    }
    tf_text text = {0};
    tf_emit(&text, TF_PLAIN_YAML, has_room ? yaml : word);
    node->name = tf_arena_take_text(&outline->arena, &text);
    node->syntax = NULL;
    node->slot_count = 0;
}

static bool is_mark(const tf_tree_outline *outline, const tf_tree_node *node, const tf_yaml *word,
                    const char *mark)
{
    return tf_can_be_marked(node) && tf_same_word(word->text, mark) &&
           (node->kind == TF_CONDITION_NODE || find_named_goal(outline, mark) == TF_NONE);
}

tf_tree_node *tf_read_node(tf_tree_outline *outline, tf_node_kind kind, const tf_yaml *yaml)
{
    tf_tree_node *node = TF_ARENA_NEW(&outline->arena, tf_tree_node, 1);
    *node = (tf_tree_node){kind, .name = "", .marked = yaml};
    if (is_mark(outline, node, yaml, TF_UNFINISHED) || is_mark(outline, node, yaml, TF_DISABLED))
        return NULL;
    if (yaml->kind == TF_YAML_MAPPING && yaml->count == 1) {
        node->is_disabled = is_mark(outline, node, yaml->items[0].key, TF_DISABLED);
        node->is_unfinished = is_mark(outline, node, yaml->items[0].key, TF_UNFINISHED);
        yaml = node->is_disabled || node->is_unfinished ? yaml->items[0].value : yaml;
    }
    node->written = yaml;
    node->place = yaml->place;
    outline->node_count++;
    outline->depth++;
    if (kind <= TF_MEASURE_NODE)
        read_term(outline, node, yaml);
    else
        read_slots(outline, node, yaml);
    outline->depth--;
    if (kind == TF_AGENT_NODE)
        node->name = tf_text_at(yaml, "name");
    else if (kind == TF_TRIGGER_NODE)
        node->name = tf_text_at(yaml, tf_yaml_find(yaml, "say") ? "say" : "text");
    return node;
}

static bool is_use_of(const tf_yaml *yaml, const char *parameter)
{
    return yaml && *yaml->text == '$' && tf_same_word(yaml->text + 1, parameter);
}

/* What the body does with it first; or, if it is only part of a value, a guess from its default. */
static tf_parameter_type type_of_parameter(const tf_tree_node *definition, const char *name,
                                           const tf_yaml *fallback)
{
    const tf_yaml *planet = tf_yaml_find(definition->written, "planet");
    for (const tf_tree_node *node = definition; node; node = tf_next_node(node, definition)) {
        if (node->kind <= TF_CONDITION_NODE && is_use_of(node->written, name))
            return node->kind == TF_GOAL_NODE ? TF_TAKES_GOAL : TF_TAKES_CONDITION;
        for (int i = 0; i < node->slot_count; i++)
            if (is_use_of(node->slots[i].value, name) && !node->slots[i].is_list &&
                node->slots[i].parameter.type < TF_TAKES_GOAL &&
                node->slots[i].parameter.type != TF_TAKES_CHOICE)
                return node->slots[i].parameter.type;
    }
    if (is_use_of(planet, name))
        return TF_TAKES_PLANET;
    bool is_number = fallback && *fallback->text && strchr("+-.0123456789", *fallback->text);
    return is_number ? TF_TAKES_NUMBER : TF_TAKES_TARGET;
}

static const char *summary_of(tf_tree_outline *outline, const tf_tree_node *definition)
{
    tf_text text = {0};
    int goals = 0;
    for (const tf_tree_node *node = definition; node; node = tf_next_node(node, definition))
        if (node->kind == TF_GOAL_NODE && goals++ < TF_MAX_PARAMETERS)
            tf_text_format(&text, "%s%s", goals == 1 ? "" : goals == 2 ? " of " : ", ", node->name);
    tf_text_add(&text, goals > 0 ? "" : "empty");
    return tf_arena_take_text(&outline->arena, &text);
}

static const tf_syntax *syntax_of_named_goal(tf_tree_outline *outline, int index)
{
    if (outline->named_syntaxes[index])
        return outline->named_syntaxes[index];
    int own = own_goals(outline) ? own_goals(outline)->count : 0;
    tf_yaml_item item =
        index < own ? own_goals(outline)->items[index] : outline->library->items[index - own];
    tf_syntax *syntax = TF_ARENA_NEW(&outline->arena, tf_syntax, 1);
    *syntax = (tf_syntax){item.key->text, item.key->text, .help = ""};
    outline->named_syntaxes[index] = syntax; /* first, since an unfinished one may use itself */
    const tf_tree_node *definition = tf_read_node(outline, TF_DEFINITION_NODE, item.value);
    const tf_yaml *params = tf_yaml_find(item.value, "params");
    for (int i = 0; params && i < params->count && i < TF_MAX_PARAMETERS; i++) {
        const char *key =
            (params->items[i].key ? params->items[i].key : params->items[i].value)->text;
        const tf_yaml *fallback = tf_yaml_find(params, key);
        syntax->parameters[i] = (tf_parameter){type_of_parameter(definition, key, fallback), key,
                                               fallback && *fallback->text ? fallback->text : NULL,
                                               .optional = fallback != NULL, .may_be_bare = i == 0};
    }
    syntax->help = summary_of(outline, definition);
    return syntax;
}

const tf_syntax *tf_syntax_named(tf_tree_outline *outline, tf_node_kind kind, const char *word)
{
    const tf_vocabulary *vocabulary = outline->vocabulary;
    if (kind != TF_GOAL_NODE)
        return tf_find_syntax(kind == TF_MEASURE_NODE ? vocabulary->measure : vocabulary->condition,
                              word);
    int named = find_named_goal(outline, word);
    if (named != TF_NONE)
        return syntax_of_named_goal(outline, named);
    const tf_syntax *added = tf_find_added_goal(vocabulary, word);
    return added ? added : tf_find_syntax(vocabulary->goal, word);
}

tf_tree_outline *tf_outline_read(const char *name, const char *text,
                                 const tf_vocabulary *vocabulary)
{
    tf_tree_outline *outline = TF_NEW(tf_tree_outline, 1);
    tf_arena *arena = &outline->arena;
    tf_diagnostics *unseen = tf_diagnostics_create();
    const tf_source *source = tf_source_copy(arena, name, text);
    outline->builder = (tf_yaml_builder){arena, tf_source_start(source)};
    outline->vocabulary = vocabulary;
    outline->document = tf_yaml_parse(arena, source, unseen);
    outline->library = tf_parse_built_in_goals(arena, unseen);
    tf_diagnostics_destroy(unseen);
    if (!outline->document) {
        tf_outline_destroy(outline);
        return NULL;
    }
    const tf_yaml *own = own_goals(outline);
    outline->named_syntaxes =
        TF_ARENA_NEW(arena, const tf_syntax *, (own ? own->count : 0) + outline->library->count);
    outline->level = tf_read_node(outline, TF_LEVEL_NODE, outline->document);
    return outline;
}

void tf_outline_destroy(tf_tree_outline *outline)
{
    if (outline)
        tf_arena_release(&outline->arena);
    free(outline);
}

tf_tree_slot *tf_slot_named(const tf_tree_node *node, const char *key)
{
    for (int i = 0; i < node->slot_count; i++)
        if (node->slots[i].parameter.key && strcmp(node->slots[i].parameter.key, key) == 0)
            return &node->slots[i];
    return NULL;
}

tf_tree_node *tf_child_at(const tf_tree_slot *slot, int index)
{
    tf_tree_node *child = slot->first;
    while (child && index-- > 0)
        child = child->next;
    return child;
}

int tf_index_in_slot(const tf_tree_node *node)
{
    int index = 0;
    for (const tf_tree_node *other = node->in->first; other != node; other = other->next)
        index++;
    return index;
}

static tf_tree_node *first_child_from(const tf_tree_node *node, const tf_tree_slot *slot)
{
    for (int i = slot ? (int)(slot - node->slots) + 1 : 0; i < node->slot_count; i++)
        if (node->slots[i].first)
            return node->slots[i].first;
    return NULL;
}

tf_tree_node *tf_next_node(const tf_tree_node *node, const tf_tree_node *root)
{
    tf_tree_node *next = first_child_from(node, NULL);
    for (; !next && node != root; node = node->in->owner)
        next = node->next ? node->next : first_child_from(node->in->owner, node->in);
    return next;
}

tf_tree_node *tf_definition_named(const tf_tree_outline *outline, const char *name)
{
    tf_tree_node *definition = tf_slot_named(outline->level, "goals")->first;
    while (definition && !tf_same_word(definition->name, name))
        definition = definition->next;
    return definition;
}

bool tf_is_wanting(const tf_tree_slot *slot)
{
    return !slot->value && !slot->first && !slot->parameter.optional && !slot->parameter.fallback;
}

void tf_carry_outline(tf_tree_node *old, tf_tree_node *fresh)
{
    old->successor = fresh;
    fresh->folding = old->folding;
    for (int i = 0; i < old->slot_count && i < fresh->slot_count; i++)
        for (tf_tree_node *a = old->slots[i].first, *b = fresh->slots[i].first; a && b;
             a = a->next, b = b->next)
            tf_carry_outline(a, b);
}
