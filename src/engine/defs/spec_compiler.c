#include "engine/defs/spec_compiler.h"

#include "base/number.h"

bool tf_parameter_accepts(tf_parameter_type type, const tf_spec *value)
{
    if (value->kind != TF_SPEC_NUMBER)
        return value->kind == TF_SPEC_TARGET && type != TF_TAKES_TARGET_PAIR &&
               tf_accepts_target(type, value->target);
    tf_range allowed = tf_range_of(type);
    return tf_takes_number(type) && value->number >= allowed.low && value->number <= allowed.high &&
           (type != TF_TAKES_COUNT || value->number == floor(value->number));
}

static void report_misuse(tf_spec_compiler *c, const tf_syntax *syntax)
{
    tf_error(c->diagnostics, c->place, "%s is written like this: %s", syntax->name,
             syntax->example);
}

static int add_named_term(tf_spec_compiler *c, tf_terms *terms, const tf_spec *spec, int parent);
static int add_term(tf_spec_compiler *c, tf_terms *terms, const tf_syntax *syntax,
                    const tf_spec *spec, int parent);

static void add_children(tf_spec_compiler *c, tf_terms *terms, const tf_syntax *taker,
                         const tf_spec *list, int parent)
{
    for (const tf_spec *item = list->items; item < list->items + list->count; item++) {
        if (taker)
            add_term(c, terms, taker, &(tf_spec){.items = item, .count = 1}, parent);
        else
            add_named_term(c, terms, item, parent);
    }
}

/* Adding a child may move `terms`, so the term is looked up afresh after each. */
static void set_argument(tf_spec_compiler *c, tf_terms *terms, int index, int position,
                         const tf_spec *value)
{
    const tf_syntax *syntax = terms->items[index].syntax;
    const tf_parameter *parameter = &syntax->parameters[position];
    terms->items[index].given |= 1U << (unsigned)position;
    bool takes_list = tf_takes_goals(parameter->type) || parameter->type == TF_TAKES_CONDITIONS;
    if (takes_list && value->kind == TF_SPEC_LIST && value->count > 0) {
        add_children(c, terms, parameter->each_given_to, value, index);
    } else if (parameter->type == TF_TAKES_GOAL) {
        add_named_term(c, &c->tree.goals, value, index);
    } else if (parameter->type == TF_TAKES_CONDITION) {
        int parent = terms == &c->tree.goals ? TF_NONE : index;
        int condition = add_named_term(c, &c->tree.conditions, value, parent);
        terms->items[index].conditions[position] = condition;
    } else if (!tf_parameter_accepts(parameter->type, value)) {
        report_misuse(c, syntax);
    } else if (value->kind == TF_SPEC_NUMBER) {
        terms->items[index].numbers[position] = value->number;
        if (parameter->type == TF_TAKES_SECONDS_RANGE)
            terms->items[index].numbers[position + 1] = value->number;
    } else if (parameter->type == TF_TAKES_ZONE) {
        terms->items[index].numbers[position] = value->target.first;
    } else {
        terms->items[index].target = value->target;
    }
}

static const tf_spec *argument_for(const tf_spec *term, const tf_parameter *parameter)
{
    for (int i = 0; i < term->count; i++) {
        const char *key = term->items[i].key;
        if (key ? parameter->key && tf_same_word(key, parameter->key)
                : !parameter->key || parameter->may_be_bare)
            return &term->items[i];
    }
    return NULL;
}

static tf_spec default_of(const tf_parameter *parameter)
{
    tf_spec value = {.kind = TF_SPEC_NUMBER};
    if (tf_parse_number(parameter->fallback, &value.number))
        return value;
    bool is_random = tf_same_word(parameter->fallback, "random");
    return tf_target_spec((tf_target){.kind = is_random ? TF_TARGET_RANDOM : TF_TARGET_NEAREST});
}

/* A label has the first value bare, and the others that were given after their keys. */
static void add_to_label(tf_text *label, const tf_level *level, const char *key,
                         const tf_spec *value)
{
    if (value->kind != TF_SPEC_NUMBER && value->kind != TF_SPEC_TARGET)
        return;
    tf_text_format(label, "%s%s%s", label->count ? " " : "", key ? key : "", key ? " " : "");
    tf_text_add_spec_value(label, level, value);
}

static int add_term(tf_spec_compiler *c, tf_terms *terms, const tf_syntax *syntax,
                    const tf_spec *spec, int parent)
{
    int index = tf_add_term(terms, syntax, c->place, parent);
    int unused = spec->count;
    tf_text label = {0};
    for (int p = 0; p < TF_MAX_PARAMETERS && syntax->parameters[p].type != TF_TAKES_NOTHING; p++) {
        const tf_parameter *parameter = &syntax->parameters[p];
        const tf_spec *given = argument_for(spec, parameter);
        if (given) {
            set_argument(c, terms, index, p, given);
            add_to_label(&label, c->level, p > 0 ? parameter->key : NULL, given);
            unused--;
        } else if (parameter->fallback) {
            tf_spec fallback = default_of(parameter);
            set_argument(c, terms, index, p, &fallback);
            tf_text_add(&label, p == 0 ? parameter->fallback : "");
        } else if (!parameter->optional) {
            report_misuse(c, syntax);
        }
    }
    if (unused > 0)
        report_misuse(c, syntax);
    terms->items[index].argument = tf_arena_take_text(c->arena, &label);
    terms->items[index].end = terms->count;
    return index;
}

static int add_named_term(tf_spec_compiler *c, tf_terms *terms, const tf_spec *spec, int parent)
{
    const tf_vocabulary *vocabulary = c->level->vocabulary;
    const tf_named_goals *named = c->level->named_goals;
    const char *name = spec->kind == TF_SPEC_TERM ? spec->name : "";
    bool is_goal = terms == &c->tree.goals;
    if (is_goal && named && named->has(c->level, name)) {
        int root = terms->count;
        named->expand(c, spec, parent);
        return root;
    }
    const tf_syntax *syntax = is_goal ? tf_find_added_goal(vocabulary, name) : NULL;
    if (!syntax)
        syntax = tf_find_syntax(is_goal ? vocabulary->goal : vocabulary->condition, name);
    if (syntax)
        return add_term(c, terms, syntax, spec, parent);
    tf_error(c->diagnostics, c->place, "there is no %s \"%s\"", is_goal ? "goal" : "condition",
             name);
    return TF_NONE;
}

tf_goal_tree tf_build_goal(tf_spec_compiler *compiler, const tf_spec *goal)
{
    const tf_tree_builder *tree = &compiler->tree;
    add_named_term(compiler, &compiler->tree.goals, goal, TF_NONE);
    if (tree->goals.count + tree->conditions.count + tree->measures.count > TF_MAX_GOAL_NODES)
        tf_error(compiler->diagnostics, compiler->place,
                 "this goal expands to more than the limit of %d nodes", TF_MAX_GOAL_NODES);
    return tf_finish_tree(&compiler->tree, compiler->arena);
}
