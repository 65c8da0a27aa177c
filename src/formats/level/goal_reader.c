#include "formats/level/goal_reader.h"

#include "engine/defs/tree_builder.h"
#include "formats/level/goal_arguments.h"
#include "formats/level/goal_hints.h"
#include "formats/level/goal_phrase.h"
#include "formats/level/goal_values.h"
#include "formats/level/it_check.h"
#include "formats/level/rulebook_reader.h"
#include "formats/level/synonyms.h"
#include "formats/yaml/builder.h"

/* Goals, conditions and measures are written alike, and differ only in this. */
typedef struct family {
    const char *noun;
    const tf_syntax *(*syntax)(int index);
    tf_terms *terms;
} family;

typedef struct builder {
    tf_reader *reader;
    family goals, conditions, measures;
    int depth, visited, skimmed;
    bool overflowed;
    tf_place start;
} builder;

static const tf_yaml NOTHING = {.text = ""};

static int read_term(builder *b, family *f, tf_scoped value, int parent);

static int read_built_in(builder *b, family *f, const tf_syntax *syntax, tf_phrase said,
                         int parent);
static bool within_limits(builder *b);

/* How many terms there are, so that those of something that is left out can be taken back. */
typedef struct checkpoint {
    int goals, conditions, measures;
} checkpoint;

static checkpoint checkpoint_of(const builder *b)
{
    return (checkpoint){b->goals.terms->count, b->conditions.terms->count,
                        b->measures.terms->count};
}

static int leave_out(builder *b, checkpoint since)
{
    b->goals.terms->count = since.goals;
    b->conditions.terms->count = since.conditions;
    b->measures.terms->count = since.measures;
    return TF_LEFT_OUT;
}

/* `resume` may stand beside `priority`, for all of its rows. */
static bool is_resuming_priority(const builder *b, const family *f, tf_scoped value)
{
    return f == &b->goals && value.yaml->count == 2 &&
           tf_yaml_index(value.yaml, "resume") != TF_NONE && tf_yaml_find(value.yaml, "priority");
}

/* An item of `priority` or `random`: a goal, or a mapping that says more of the goal under `do`. */
static int read_row(builder *b, tf_parameter_type type, tf_scoped item, int parent)
{
    static const char *const guarded[] = {"do", "when", "resume", NULL};
    static const char *const weighted[] = {"do", "weight", NULL};
    const char *const *keys = type == TF_TAKES_GUARDED_GOALS ? guarded : weighted;
    item = tf_scope_resolve(b->reader, item);
    if (!item.yaml || !tf_has_own_key(b->reader, item, keys) ||
        is_resuming_priority(b, &b->goals, item))
        return read_term(b, &b->goals, item, parent);
    checkpoint before = checkpoint_of(b);
    bool all_keys_known = tf_check_keys(b->reader, item.yaml, "a row", keys);
    tf_scoped when = {tf_yaml_find(item.yaml, "when"), item.scope};
    tf_scoped goal = {tf_yaml_find(item.yaml, "do"), item.scope};
    tf_scoped weight = {tf_yaml_find(item.yaml, "weight"), item.scope};
    if (!goal.yaml && all_keys_known)
        tf_error(b->reader->diagnostics, item.yaml->place, "a row needs a goal under \"do\"");
    tf_row row = {.guard = TF_NONE, .weight = 1, .weight_variable = TF_NONE};
    if (when.yaml)
        row.guard = read_term(b, &b->conditions, when, TF_NONE);
    if (weight.yaml)
        row.weight =
            tf_read_operand(b->reader, weight, "weight", TF_TAKES_AMOUNT, &row.weight_variable);
    row.resumes = tf_read_goal_flag(
        b->reader, (tf_scoped){tf_yaml_find(item.yaml, "resume"), item.scope}, "resume");
    int child = read_term(b, &b->goals, goal, parent);
    if (child == TF_LEFT_OUT || row.guard == TF_LEFT_OUT)
        return leave_out(b, before);
    if (child != TF_NONE)
        b->goals.terms->items[child].row = row;
    return child;
}

/* False if every item is left out. */
static bool read_list(builder *b, family *f, const tf_parameter *parameter, tf_scoped value,
                      int parent)
{
    const tf_syntax *taker = parameter->each_given_to;
    value = tf_scope_resolve(b->reader, value);
    if (!value.yaml)
        return true;
    int left_out = 0;
    if (value.yaml->kind != TF_YAML_LIST || value.yaml->count == 0)
        tf_error(b->reader->diagnostics, value.yaml->place, "%s needs a list of one or more %ss",
                 f->terms->items[parent].name, taker ? "target" : f->noun);
    for (int i = 0; value.yaml->kind == TF_YAML_LIST && i < value.yaml->count; i++) {
        tf_scoped item = {value.yaml->items[i].value, value.scope};
        if (parameter->type == TF_TAKES_GUARDED_GOALS || parameter->type == TF_TAKES_WEIGHTED_GOALS)
            left_out += read_row(b, parameter->type, item, parent) == TF_LEFT_OUT;
        else if (!taker)
            left_out += read_term(b, f, item, parent) == TF_LEFT_OUT;
        else if (within_limits(b))
            read_built_in(b, f, taker, (tf_phrase){item.yaml, item}, parent);
    }
    return left_out == 0 || left_out < value.yaml->count;
}

/* Where the terms that a rulebook holds are to go. */
typedef struct destination {
    builder *b;
    family *f;
    int parent;
} destination;

static int read_term_for(void *context, tf_scoped value)
{
    const destination *to = context;
    return read_term(to->b, to->f, value, to->parent);
}

static const tf_syntax *syntax_of_term(void *context, int index)
{
    const destination *to = context;
    return to->f->terms->items[index].syntax;
}

static bool read_rulebook_part(builder *b, int node, tf_parameter_type part, tf_scoped value)
{
    tf_term *term = &b->goals.terms->items[node];
    if (!term->rulebook)
        term->rulebook = TF_ARENA_NEW(b->reader->arena, tf_rulebook, 1);
    if (part == TF_TAKES_FUZZY_VARIABLES) {
        destination to = {b, &b->measures, TF_NONE};
        tf_read_fuzzy_variables(
            b->reader, value, (tf_term_reader){read_term_for, &to, syntax_of_term}, term->rulebook);
        return true;
    }
    destination to = {b, &b->goals, node};
    return tf_read_options(b->reader, value, (tf_term_reader){read_term_for, &to, syntax_of_term},
                           term->rulebook);
}

/* False if it is left out. Reading a child may move `f->terms`, so the term is looked up afresh
 * after each. */
static bool read_argument(builder *b, family *f, int index, int position, tf_scoped value)
{
    const tf_parameter *parameter = &f->terms->items[index].syntax->parameters[position];
    if (!tf_takes_terms(parameter->type)) {
        tf_read_plain_argument(b->reader, &f->terms->items[index], position, value);
        return true;
    }
    if (parameter->type == TF_TAKES_GOAL)
        return read_term(b, &b->goals, value, index) != TF_LEFT_OUT;
    if (parameter->type == TF_TAKES_CONDITION) {
        int condition = read_term(b, &b->conditions, value, f == &b->goals ? TF_NONE : index);
        if (condition != TF_LEFT_OUT)
            f->terms->items[index].conditions[position] = condition;
        return condition != TF_LEFT_OUT;
    }
    if (tf_takes_goals(parameter->type) || parameter->type == TF_TAKES_CONDITIONS)
        return read_list(b, f, parameter, value, index);
    return read_rulebook_part(b, index, parameter->type, value);
}

static const char *keep_label(builder *b, tf_text *label)
{
    const char *kept = label->count ? tf_arena_string(b->reader->arena, label->items) : "";
    TF_RELEASE(*label);
    return kept;
}

static int read_built_in(builder *b, family *f, const tf_syntax *syntax, tf_phrase said, int parent)
{
    tf_scoped values[TF_MAX_PARAMETERS] = {0};
    if (!tf_gather_arguments(b->reader, syntax, said, values))
        return TF_NONE;
    checkpoint before = checkpoint_of(b);
    int index = tf_add_term(f->terms, syntax, said.word->place, parent);
    bool is_whole = true;
    tf_text label = {0};
    for (int p = 0; p < TF_MAX_PARAMETERS; p++) {
        if (!values[p].yaml)
            continue;
        if (read_argument(b, f, index, p, values[p]))
            f->terms->items[index].given |= 1U << (unsigned)p;
        else
            is_whole = is_whole && syntax->parameters[p].optional;
        tf_text_add_to_label(&label, b->reader, syntax, p, values[p]);
    }
    f->terms->items[index].argument = keep_label(b, &label);
    f->terms->items[index].end = f->terms->count;
    return is_whole ? index : leave_out(b, before);
}

static void read_planet_choice(builder *b, const tf_scope *scope, int root)
{
    tf_scoped choice = {tf_scope_planet(scope), scope};
    if (!choice.yaml)
        return;
    tf_term *term = &b->goals.terms->items[root];
    tf_target planet =
        tf_read_target(b->reader, choice, scope->definition.key->text, TF_TAKES_PLANET);
    bool is_own_choice = planet.kind == TF_TARGET_CHOSEN && planet.first == root;
    if (is_own_choice || term->planet.kind != TF_TARGET_NONE)
        tf_error(b->reader->diagnostics, choice.yaml->place,
                 "one goal cannot choose a planet twice; put the inner goal in a sequence");
    term->planet = planet;
}

static int expand(builder *b, tf_scope scope, tf_place use, int parent)
{
    if (!tf_scope_check(b->reader, &scope, use))
        return TF_NONE;
    scope.root = b->goals.terms->count;
    int root = read_term(b, &b->goals, (tf_scoped){tf_scope_body(&scope), &scope}, parent);
    if (root < 0)
        return root;
    read_planet_choice(b, &scope, root);
    tf_text label = {0};
    tf_text_add_argument(&label, b->reader, (tf_scoped){scope.arguments, scope.caller});
    tf_term *term = &b->goals.terms->items[root];
    term->name = scope.definition.key->text;
    term->argument = keep_label(b, &label);
    term->place = use;
    return root;
}

/* The next three read what stands inside something unknown, only so that its mistakes are reported
 * in the same pass. The tree is thrown away. */
static void check_list(builder *b, family *f, tf_scoped list, bool is_of_terms)
{
    for (int i = 0; i < list.yaml->count; i++)
        is_of_terms =
            is_of_terms || tf_looks_like_term(b->reader, f->syntax, list.yaml->items[i].value);
    for (int i = 0; is_of_terms && i < list.yaml->count; i++)
        read_term(b, f, (tf_scoped){list.yaml->items[i].value, list.scope}, TF_NONE);
}

static void check_keyed_parts(builder *b, tf_scoped mapping)
{
    for (int i = 0; i < mapping.yaml->count; i++) {
        const char *key = mapping.yaml->items[i].key->text;
        tf_scoped value = {mapping.yaml->items[i].value, mapping.scope};
        bool is_goal = tf_same_word(key, "then") || tf_same_word(key, "else") ||
                       tf_suggest_keyword(key).means(key, "do");
        if (is_goal && value.yaml->kind == TF_YAML_LIST)
            check_list(b, &b->goals, value, true);
        else if (value.yaml->kind != TF_YAML_EMPTY && (is_goal || tf_same_word(key, "when")))
            read_term(b, is_goal ? &b->goals : &b->conditions, value, TF_NONE);
    }
}

static void check_argument_of_unknown(builder *b, family *f, tf_phrase said)
{
    const char *meant = tf_suggest_term(b->reader, f->syntax, said.word->text).word;
    const tf_syntax *syntax = meant ? tf_find_syntax(f->syntax, meant) : NULL;
    const tf_parameter *first = syntax ? &syntax->parameters[0] : &(tf_parameter){0};
    bool takes_terms = tf_takes_terms(first->type) && !first->key && !first->each_given_to;
    const tf_yaml *argument = said.argument.yaml;
    if (argument->kind == TF_YAML_LIST)
        check_list(b, f, said.argument, takes_terms);
    else if (argument->kind == TF_YAML_SCALAR ? takes_terms
                                              : tf_looks_like_term(b->reader, f->syntax, argument))
        read_term(b, f, said.argument, TF_NONE);
    else if (f == &b->goals)
        check_keyed_parts(b, said.argument);
}

/* A named goal that is only switched off is not reported as unused. */
static void note_goals_mentioned(builder *b, const tf_yaml *yaml, int depth)
{
    const tf_level_file *file = tf_file_of(b->reader->level);
    bool *in_use = b->reader->usage ? b->reader->usage->goals_in_use : NULL;
    if (!in_use || !file->goals || depth > TF_DEEPEST_NESTING || ++b->skimmed > TF_MAX_GOAL_NODES)
        return;
    int goal = tf_dictionary_find(&file->goals_by_name, yaml->text);
    if (goal != TF_NONE && !in_use[goal]) {
        in_use[goal] = true;
        note_goals_mentioned(b, file->goals->items[goal].value, depth + 1);
    }
    for (int i = 0; i < yaml->count; i++) {
        if (yaml->items[i].key)
            note_goals_mentioned(b, yaml->items[i].key, depth + 1);
        note_goals_mentioned(b, yaml->items[i].value, depth + 1);
    }
}

static int read_phrase(builder *b, family *f, tf_phrase said, int parent)
{
    tf_scope scope;
    bool sees_added = f == &b->goals && !(said.argument.scope && said.argument.scope->built_in);
    const tf_syntax *added =
        sees_added ? tf_find_added_goal(b->reader->level->vocabulary, said.word->text) : NULL;
    if (f == &b->goals &&
        tf_scope_open(b->reader->level, said.argument.scope, said.word->text, &scope) &&
        !(added && scope.built_in)) {
        scope.arguments = said.argument.yaml;
        tf_note_goal_mention(b->reader, said.word);
        tf_usage *usage = b->reader->usage;
        if (usage && usage->goals_in_use && !scope.built_in)
            usage->goals_in_use[tf_dictionary_find(&tf_file_of(b->reader->level)->goals_by_name,
                                                   said.word->text)] = true;
        return expand(b, scope, said.word->place, parent);
    }
    const tf_syntax *syntax = added ? added : tf_find_syntax(f->syntax, said.word->text);
    if (syntax)
        return read_built_in(b, f, syntax, said, parent);
    if (f != &b->measures && (tf_same_word(said.word->text, TF_DISABLED) ||
                              tf_same_word(said.word->text, TF_UNFINISHED))) {
        note_goals_mentioned(b, said.argument.yaml, 0);
        return TF_LEFT_OUT;
    }
    tf_report_unknown_term(b->reader, f->syntax, f->noun, said.word);
    check_argument_of_unknown(b, f, said);
    return TF_NONE;
}

/* Aliases and named goals can multiply a few lines into billions of nodes, so all are counted. */
static bool within_limits(builder *b)
{
    if (b->overflowed)
        return false;
    tf_diagnostics *diagnostics = b->reader->diagnostics;
    if (++b->visited > TF_MAX_GOAL_NODES)
        tf_error(diagnostics, b->start, "this goal expands to more than the limit of %d nodes",
                 TF_MAX_GOAL_NODES);
    else if (b->depth >= TF_DEEPEST_NESTING)
        tf_error(diagnostics, b->start, "this goal is nested deeper than the limit of %d",
                 TF_DEEPEST_NESTING);
    else if (tf_spend_goal_nodes(b->reader, 1, b->start))
        return true;
    b->overflowed = true;
    return false;
}

/* For a list, or a mapping that has not just one key. */
static void report_malformed(builder *b, family *f, tf_scoped value)
{
    const tf_yaml *yaml = value.yaml;
    bool is_list = yaml->kind == TF_YAML_LIST;
    int terms = is_list ? yaml->count : 0;
    for (int i = 0; !is_list && i < yaml->count; i++) {
        tf_yaml_item item = yaml->items[i];
        if (tf_looks_like_term(b->reader, f->syntax, item.key) && within_limits(b)) {
            read_phrase(b, f, (tf_phrase){item.key, {item.value, value.scope}}, TF_NONE);
            terms++;
        }
    }
    if (is_list)
        check_list(b, f, value, false);
    else if (terms == 0 && f == &b->goals)
        check_keyed_parts(b, value);
    const char *hint = "";
    if (f != &b->measures && terms > 1)
        hint = f == &b->goals ? "; put several under \"sequence\""
                              : "; put several under \"all\" or \"any\"";
    else if (!is_list && yaml->count > 1)
        hint = "; all that it takes goes under its name, as in {NAME: {KEY: VALUE}}";
    tf_error(b->reader->diagnostics, yaml->place, "a %s is a word, or a mapping with one key%s",
             f->noun, hint);
}

static void resume_all_rows(builder *b, int index, tf_scoped mapping)
{
    tf_term *terms = b->goals.terms->items;
    tf_scoped flag = {tf_yaml_find(mapping.yaml, "resume"), mapping.scope};
    if (tf_read_goal_flag(b->reader, flag, "resume") &&
        terms[index].syntax->parameters[0].type == TF_TAKES_GUARDED_GOALS)
        for (int row = index + 1; row < terms[index].end; row = terms[row].end)
            terms[row].row.resumes = true;
}

static int read_term(builder *b, family *f, tf_scoped value, int parent)
{
    value = tf_scope_resolve(b->reader, value);
    const tf_yaml *yaml = value.yaml;
    if (!within_limits(b) || !yaml)
        return TF_NONE;
    tf_phrase said = {yaml, {&NOTHING, value.scope}};
    if (yaml->kind == TF_YAML_MAPPING && yaml->count == 1) {
        said = (tf_phrase){yaml->items[0].key, {yaml->items[0].value, value.scope}};
    } else if (is_resuming_priority(b, f, value)) {
        tf_yaml_item item = yaml->items[tf_yaml_index(yaml, "priority")];
        said = (tf_phrase){item.key, {item.value, value.scope}};
    } else if (f == &b->measures && *yaml->text == '$') {
        const tf_syntax *syntax = tf_find_syntax(f->syntax, "value");
        return read_built_in(b, f, syntax, (tf_phrase){yaml, value}, parent);
    } else if (yaml->kind != TF_YAML_SCALAR) {
        b->depth++;
        report_malformed(b, f, value);
        b->depth--;
        return TF_NONE;
    }
    b->depth++;
    int index = read_phrase(b, f, said, parent);
    b->depth--;
    if (index >= 0 && is_resuming_priority(b, f, value))
        resume_all_rows(b, index, value);
    return index;
}

static builder start_building(tf_reader *reader, tf_tree_builder *tree, tf_place start)
{
    const tf_vocabulary *vocabulary = reader->level->vocabulary;
    return (builder){.reader = reader,
                     .goals = {"goal", vocabulary->goal, &tree->goals},
                     .conditions = {"condition", vocabulary->condition, &tree->conditions},
                     .measures = {"measure", vocabulary->measure, &tree->measures},
                     .start = start};
}

/* What stands for a root that is left out: `{not: {after: 0}}`, or `{wait: 0}`. */
static void read_stand_in(builder *b, family *f, int parent)
{
    static const tf_scope built_in = {.built_in = true};
    tf_yaml_builder maker = {b->reader->arena, b->start};
    const tf_yaml *yaml =
        tf_with_key(maker, NULL, f == &b->goals ? "wait" : "after", tf_make_word(maker, "0"));
    if (f != &b->goals)
        yaml = tf_with_key(maker, NULL, "not", yaml);
    read_term(b, f, (tf_scoped){yaml, &built_in}, parent);
}

typedef enum tree_kind {
    OWN_GOAL,
    ORDERED_GOAL,
    CONDITION
} tree_kind;

static tf_goal_tree read_tree(tf_reader *reader, const tf_yaml *yaml, tf_target owner,
                              tree_kind kind)
{
    int errors = tf_diagnostics_mark(reader->diagnostics);
    tf_tree_builder tree = {0};
    builder b = start_building(reader, &tree, yaml->place);
    reader->owner = owner;
    family *f = kind == CONDITION ? &b.conditions : &b.goals;
    if (read_term(&b, f, (tf_scoped){yaml, NULL}, TF_NONE) == TF_LEFT_OUT && kind != OWN_GOAL)
        read_stand_in(&b, f, TF_NONE);
    reader->owner = (tf_target){0};
    tf_goal_tree finished = tf_finish_tree(&tree, reader->arena);
    if (!reader->is_it_bound && tf_diagnostics_mark(reader->diagnostics) == errors)
        tf_check_it_is_bound(&finished, reader->diagnostics);
    return finished;
}

void tf_read_subtree(tf_reader *reader, const tf_yaml *yaml, tf_tree_builder *tree, int parent)
{
    builder b = start_building(reader, tree, yaml->place);
    if (read_term(&b, &b.goals, (tf_scoped){yaml, NULL}, parent) == TF_LEFT_OUT)
        read_stand_in(&b, &b.goals, parent);
}

tf_goal_tree tf_read_goal(tf_reader *reader, const tf_yaml *yaml, tf_target owner)
{
    return read_tree(reader, yaml, owner, OWN_GOAL);
}

tf_goal_tree tf_read_ordered_goal(tf_reader *reader, const tf_yaml *yaml, tf_target owner)
{
    return read_tree(reader, yaml, owner, ORDERED_GOAL);
}

tf_goal_tree tf_read_condition(tf_reader *reader, const tf_yaml *yaml, tf_target owner)
{
    return read_tree(reader, yaml, owner, CONDITION);
}

void tf_check_named_goals(tf_reader *reader)
{
    const tf_yaml *goals = tf_file_of(reader->level)->goals;
    reader->has_any_owner = true;
    for (int i = 0; goals && i < goals->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_yaml_item definition = goals->items[i];
        tf_tree_builder tree = {0};
        builder b = start_building(reader, &tree, definition.key->place);
        expand(&b, (tf_scope){.definition = definition}, definition.key->place, TF_NONE);
        tf_discard_tree(&tree);
    }
    reader->has_any_owner = false;
}

const char *tf_read_goal_name(tf_reader *reader, const tf_yaml *word)
{
    tf_scope scope;
    tf_note_goal_mention(reader, word);
    if (tf_scope_open(reader->level, NULL, word->text, &scope))
        return scope.definition.key->text;
    tf_syntax_table *goals = reader->level->vocabulary->goal;
    const tf_syntax *syntax = tf_find_syntax(goals, word->text);
    if (!syntax)
        tf_report_unknown_term(reader, goals, "goal", word);
    return syntax ? syntax->name : NULL;
}
