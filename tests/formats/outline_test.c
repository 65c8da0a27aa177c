/* Editing goal trees. The truth is a model of each edit, made on the tree that the engine loaded.
 */
#include <glob.h>

#include "base/random.h"
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "formats/edit/outline_edits.h"
#include "formats/edit/outline_writer.h"
#include "support/programs.h"
#include "trifleet/goal.h"

typedef struct edited {
    tf_draft draft;
    tf_level *level;
    tf_tree_outline *outline;
    const tf_level_options *options;
    tf_arena arena;
} edited;

static void load(edited *e)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_outline_destroy(e->outline);
    tf_level_destroy(e->level);
    e->level = tf_level_parse(e->draft.path, e->draft.text.items, e->options, diagnostics);
    require(e->level, "%s", tf_diagnostics_text(diagnostics));
    e->outline = tf_outline_read(e->draft.path, e->draft.text.items, e->level->vocabulary);
    tf_diagnostics_destroy(diagnostics);
}

static edited open_path(const char *path, const tf_level_options *options)
{
    edited e = {.options = options};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    assert_true(tf_draft_open(&e.draft, path, diagnostics));
    tf_diagnostics_destroy(diagnostics);
    load(&e);
    return e;
}

static edited open_text(const char *text)
{
    write_file("level.yaml", text);
    return open_path("level.yaml", NULL);
}

static void close_edited(edited *e)
{
    tf_outline_destroy(e->outline);
    tf_level_destroy(e->level);
    tf_draft_release(&e->draft);
    tf_arena_release(&e->arena);
}

/* Returns whether the loader refused some node. */
static bool commit(edited *e)
{
    tf_text text = {0};
    require(tf_write_outline(e->outline, &e->draft, e->options, NULL, &text), "%s: %s\n%s",
            e->draft.path, text.items, e->draft.text.items);
    bool has_fault = false;
    for (tf_tree_node *n = e->outline->level; n; n = tf_next_node(n, e->outline->level))
        has_fault = has_fault || n->fault;
    tf_draft_change(&e->draft, text.items);
    TF_RELEASE(text);
    load(e);
    return has_fault;
}

static tf_tree_node *find(const edited *e, const char *name)
{
    for (tf_tree_node *n = e->outline->level; n; n = tf_next_node(n, e->outline->level))
        if (n->kind <= TF_MEASURE_NODE && strcmp(n->name, name) == 0)
            return n;
    fail_at(__FILE__, __LINE__, "no node is %s", name);
}

static tf_tree_node *new_goal(edited *e, const char *word)
{
    return tf_new_node(e->outline, TF_GOAL_NODE, word);
}

typedef struct model {
    const char *kind, *arguments, *guard;
    struct model *parent, *first, *next;
} model;

static void attach(model *parent, model *before, model *child)
{
    model **link = &parent->first;
    while (*link != before)
        link = &(*link)->next;
    *link = child;
    child->next = before;
    child->parent = parent;
}

static void detach(model *child)
{
    model **link = &child->parent->first;
    while (*link != child)
        link = &(*link)->next;
    *link = child->next;
}

/* What cannot do without a goal goes with it. */
static void leave_out(model *m)
{
    bool is_needed = strcmp(m->parent->kind, "if") == 0 ? m->parent->first == m
                                                        : m->parent->first == m && !m->next;
    detach(m);
    if (is_needed && m->parent->parent)
        leave_out(m->parent);
}

static model *new_model(tf_arena *arena, const char *kind, double number)
{
    model *m = TF_ARENA_NEW(arena, model, 1);
    *m = (model){kind, tf_arena_format(arena, "%g 0 0,0", number), .guard = ""};
    return m;
}

static model *copy_of(tf_arena *arena, const model *m)
{
    model *copy = new_model(arena, m->kind, 0);
    copy->arguments = m->arguments;
    copy->guard = m->guard;
    for (const model *child = m->first; child; child = child->next)
        attach(copy, NULL, copy_of(arena, child));
    return copy;
}

/* One for each node, and then one above the root. */
static model *model_of(tf_arena *arena, const tf_goal_tree *tree)
{
    model *all = TF_ARENA_NEW(arena, model, tree->node_count + 1);
    all[tree->node_count] = (model){"", "", .guard = ""};
    for (int i = 0; i < tree->node_count; i++) {
        const tf_term *term = &tree->nodes[i];
        tf_text text = {0};
        tf_text_format(&text, "%g %d %g,%g", term->numbers[0], (int)term->target.kind,
                       term->target.point.x, term->target.point.y);
        for (int p = 0; p < TF_MAX_PARAMETERS; p++)
            if (term->conditions[p] != TF_NONE)
                tf_text_add_condition(&text, tree, term->conditions[p]);
        all[i] = (model){term->syntax->name, tf_arena_take_text(arena, &text), .guard = ""};
        if (term->row.guard != TF_NONE) {
            tf_text_add_condition(&text, tree, term->row.guard);
            all[i].guard = tf_arena_take_text(arena, &text);
        }
        attach(&all[i == 0 ? tree->node_count : term->parent], NULL, &all[i]);
    }
    return all;
}

static const char *spell(tf_arena *arena, const model *m)
{
    if (!m)
        return "";
    return tf_arena_format(arena, "<%s>%s %s(%s) %s", m->guard, m->kind, m->arguments,
                           spell(arena, m->first), spell(arena, m->next));
}

static const char *loaded_tree(edited *e, int group)
{
    const tf_goal_tree *tree = &e->level->agents.items[group].goal;
    return spell(&e->arena, &model_of(&e->arena, tree)[tree->node_count]);
}

static bool same_place(tf_place a, tf_place b)
{
    return a.line == b.line && a.column == b.column;
}

/* NULL unless the term is written in the level, and is the only one that is written there. */
static tf_tree_node *node_of_term(const edited *e, const tf_goal_tree *tree, int index)
{
    tf_place place = tree->nodes[index].place;
    for (int i = 0; i < tree->node_count; i++)
        if (place.source != e->level->source ||
            (i != index && same_place(tree->nodes[i].place, place)))
            return NULL;
    for (tf_tree_node *n = e->outline->level; n; n = tf_next_node(n, e->outline->level))
        if (n->kind == TF_GOAL_NODE && same_place(n->place, place))
            return tf_parent_node(n)->is_named_goal ? NULL : n;
    return NULL;
}

static tf_tree_node *with_row(tf_tree_node *node)
{
    return tf_is_row(tf_parent_node(node)->kind) ? tf_parent_node(node) : node;
}

static void swap_in(model *old, model *fresh)
{
    attach(old->parent, old, fresh);
    detach(old);
    fresh->guard = old->guard;
    old->guard = "";
}

static bool is_within(const model *m, const model *root)
{
    return m && (m == root || is_within(m->parent, root));
}

typedef struct chosen {
    tf_tree_node *node;
    model *twin;
} chosen;

enum {
    ADD,
    DELETE,
    DISABLE,
    WRAP,
    UNWRAP,
    DUPLICATE,
    PASTE,
    MOVE,
    EXTRACT,
    SET,
    EDITS
};

static bool move_both(edited *e, chosen a, chosen b)
{
    tf_tree_node *row = with_row(b.node);
    bool is_same_list = row->in == with_row(a.node)->in;
    if (!row->in->is_list || is_within(b.twin, a.twin) || (*a.twin->guard && !is_same_list))
        return false;
    assert_non_null(tf_put_node(e->outline, (tf_tree_gap){row->in, row}, with_row(a.node)));
    attach(b.twin->parent, b.twin, copy_of(&e->arena, a.twin));
    leave_out(a.twin);
    return true;
}

static bool set_both(edited *e, chosen a)
{
    tf_tree_outline *o = e->outline;
    bool is_point = strcmp(a.node->name, "go_to") == 0;
    if (!is_point && strcmp(a.node->name, "retry") != 0 && strcmp(a.node->name, "steer") != 0)
        return false;
    tf_set_value(o, (tf_value_path){.slot = a.node->slots}, NULL,
                 is_point ? tf_make_pair(o->builder, tf_vec(7, 9), NULL)
                          : tf_make_word(o->builder, "8"));
    a.twin->arguments =
        is_point ? tf_arena_format(&e->arena, "0 %d 7,9", TF_TARGET_POINT) : "8 0 0,0";
    return true;
}

/* False if the edit does not apply to `a`. */
static bool edit_both(edited *e, int edit, chosen a, chosen b)
{
    tf_tree_outline *o = e->outline;
    tf_tree_node *row = with_row(a.node);
    tf_text text = {0};
    if (edit == MOVE)
        return move_both(e, a, b);
    if (edit == SET)
        return set_both(e, a);
    if (edit == DELETE || edit == DISABLE) {
        row->is_disabled = edit == DISABLE && tf_can_be_marked(row);
        if (!row->is_disabled)
            tf_remove_node(a.node);
        leave_out(a.twin);
    } else if (edit == WRAP) {
        const char *kind = e->draft.done % 2 ? "retry" : "sequence";
        tf_wrap_node(o, a.node, new_goal(e, kind));
        model *wrapper = new_model(&e->arena, kind, e->draft.done % 2 ? 3 : 0);
        swap_in(a.twin, wrapper);
        attach(wrapper, NULL, a.twin);
    } else if (edit == EXTRACT) {
        assert_non_null(
            tf_extract_node(o, a.node, tf_arena_format(&e->arena, "g%d", e->draft.done)));
    } else if (edit == UNWRAP && !a.node->is_named_goal && a.node->slot_count == 2 &&
               tf_slot_named(a.node, "do")) {
        assert_non_null(tf_unwrap_node(o, a.node));
        swap_in(a.twin, a.twin->first);
    } else if (edit == ADD && row->in->is_list) {
        tf_put_node(o, (tf_tree_gap){row->in, row}, new_goal(e, "steer"));
        attach(a.twin->parent, a.twin, new_model(&e->arena, "steer", 90));
    } else if (edit == DUPLICATE && row->in->is_list) {
        tf_duplicate_node(o, row);
        attach(a.twin->parent, a.twin, copy_of(&e->arena, a.twin));
    } else if (edit == PASTE && row->in->is_list) {
        tf_text_add_node(&text, o, b.node);
        assert_non_null(
            tf_put_node(o, (tf_tree_gap){row->in, row}, tf_parse_node(o, row->in, text.items)));
        model *copy = copy_of(&e->arena, b.twin);
        copy->guard = "";
        attach(a.twin->parent, a.twin, copy);
        TF_RELEASE(text);
    } else {
        return false;
    }
    return true;
}

static const tf_yaml *tree_round(const tf_tree_node *node)
{
    while (tf_parent_node(node)->kind < TF_AGENT_NODE)
        node = tf_parent_node(node);
    return node->marked;
}

static bool touches(const char *text, const char *line, size_t length, const tf_yaml *tree)
{
    size_t key_room = strspn(line + length, "\n ");
    return line <= text + tree->end && line + length + key_room >= text + tree->start;
}

/* The lines that hold no part of either tree are all still there, in order. */
static void require_other_lines(const char *old, const char *fresh, const tf_yaml trees[2])
{
    const char *at = fresh;
    for (const char *line = old; *line; line += strcspn(line, "\n") + 1) {
        size_t length = strcspn(line, "\n");
        if (touches(old, line, length, &trees[0]) || touches(old, line, length, &trees[1]))
            continue;
        while (*at && strncmp(at, line, length + 1) != 0)
            at += strcspn(at, "\n") + 1;
        require(*at, "this line is gone:\n%.*s\nfrom\n%s", (int)length, line, fresh);
        at += length + 1;
    }
}

static void edit_at_random(edited *e, tf_random *random, int compared[EDITS])
{
    int group = tf_random_below(random, e->level->agents.count);
    const tf_goal_tree *tree = &e->level->agents.items[group].goal;
    if (tree->node_count == 0)
        return;
    model *all = model_of(&e->arena, tree);
    const model *top = &all[tree->node_count];
    chosen picks[2];
    tf_yaml trees[2];
    for (int i = 0; i < 2; i++) {
        int index = tf_random_below(random, tree->node_count);
        picks[i] = (chosen){node_of_term(e, tree, index), &all[index]};
        if (!picks[i].node)
            return;
        trees[i] = *tree_round(picks[i].node);
    }
    int edit = tf_random_below(random, EDITS);
    if (tree->node_count < 3 &&
        tf_random_below(random, 4) > 0) /* most shipped trees are one word */
        edit = WRAP;
    if (!edit_both(e, edit, picks[0], picks[1]))
        return;
    const char *old = tf_arena_string(&e->arena, e->draft.text.items);
    const char *wanted = spell(&e->arena, top);
    /* An edit can leave `$it` with nothing to find it, and then more is left out. */
    if (commit(e) || strstr(old, "{unfinished:") || strstr(old, " unfinished:"))
        return;
    require(strcmp(loaded_tree(e, group), wanted) == 0,
            "edit %d gave\n%s\nnot\n%s\nfrom\n%s\nto\n%s", edit, loaded_tree(e, group), wanted, old,
            e->draft.text.items);
    require_other_lines(old, e->draft.text.items, trees);
    compared[edit]++;
}

TEST(random_edits_of_every_shipped_level_load_as_the_edited_tree_keep_other_lines_and_undo)
{
    glob_t found = {0};
    glob(SOURCE_ROOT "/levels/*.yaml", 0, NULL, &found);
    glob(SOURCE_ROOT "/levels/*/*.yaml", GLOB_APPEND, NULL, &found);
    assert_at_least((double)found.gl_pathc, 20);
    int compared[EDITS] = {0};
    for (size_t i = 0; i < found.gl_pathc; i++) {
        for (int seed = 0; seed < seeds_to_try(2); seed++) {
            edited e = open_path(found.gl_pathv[i], NULL);
            tf_random random = tf_random_stream((uint64_t)seed, i);
            for (int step = 0; step < 60 && e.level->agents.count > 0; step++)
                edit_at_random(&e, &random, compared);
            while (tf_draft_undo(&e.draft)) {
            }
            assert_string_equal(e.draft.text.items, read_file(found.gl_pathv[i]));
            close_edited(&e);
        }
    }
    for (int edit = 0; edit < EDITS; edit++)
        require(compared[edit] >= 5, "edit %d was compared %d times", edit, compared[edit]);
    globfree(&found);
}

#define WORLD "world: {size: [800, 600]}\n"
#define GUARD WORLD "agents:\n  - name: a\n    goal:\n"
#define FIRST_ROW                                                                                  \
    "        # Nobody gets past.\n        - {when: {sees: a}, do: {chase: a}} # fast\n"
#define SECOND_ROW "        - {do: wander}   # idle\n"
#define ROWS GUARD "      priority:  # each tick\n" FIRST_ROW SECOND_ROW

TEST(comments_go_with_the_rows_that_they_describe)
{
    edited e = open_text(ROWS);
    tf_tree_slot *rows = find(&e, "priority")->slots;
    tf_put_node(e.outline, (tf_tree_gap){rows, NULL}, rows->first);
    commit(&e);
    assert_string_equal(e.draft.text.items,
                        GUARD "      priority:  # each tick\n" SECOND_ROW FIRST_ROW);
    tf_wrap_node(e.outline, find(&e, "priority"), new_goal(&e, "repeat"));
    tf_parent_node(find(&e, "wander"))->is_disabled = true;
    commit(&e);
    assert_string_equal(e.draft.text.items,
                        GUARD "      repeat:\n        priority:  # each tick\n"
                              "          - {disabled: {do: wander}}   # idle\n"
                              "          # Nobody gets past.\n"
                              "          - {when: {sees: a}, do: {chase: a}} # fast\n");
    tf_unwrap_node(e.outline, find(&e, "repeat"));
    rows = find(&e, "priority")->slots;
    rows->first->is_disabled = false;
    tf_put_node(e.outline, (tf_tree_gap){rows, NULL}, rows->first);
    commit(&e);
    assert_string_equal(e.draft.text.items, ROWS);
    close_edited(&e);
}

TEST(a_tree_that_outgrows_its_line_is_broken_into_lines_of_at_most_100_columns)
{
    edited e = open_text(WORLD "agents:\n  - {name: a, goal: wander} # the guard\n");
    for (int i = 0; i < 24; i++) {
        tf_tree_node *wander = find(&e, "wander");
        if (i % 3 == 0)
            tf_wrap_node(e.outline, wander, new_goal(&e, "timeout"));
        else
            tf_put_node(e.outline, (tf_tree_gap){wander->in, NULL}, new_goal(&e, "wait"));
        commit(&e);
    }
    assert_int_equal(e.level->agents.items[0].goal.node_count, 1 + 8 * 4);
    assert_contains(e.draft.text.items, "# the guard");
    for (const char *line = e.draft.text.items; *line; line += strcspn(line, "\n") + 1)
        assert_at_most((double)strcspn(line, "\n"), 100);
    close_edited(&e);
}

TEST(a_half_built_node_is_marked_and_left_out_until_it_is_whole)
{
    edited e = open_text(GUARD "      sequence: [{wait: 1}]\n");
    tf_put_node(e.outline, (tf_tree_gap){find(&e, "sequence")->slots, NULL}, new_goal(&e, "chase"));
    commit(&e);
    assert_contains(e.draft.text.items, "[{wait: 1}, {unfinished: chase}]");
    tf_set_value(e.outline, (tf_value_path){.slot = find(&e, "chase")->slots}, NULL,
                 tf_make_word(e.outline->builder, "$it"));
    assert_true(commit(&e));
    assert_int_equal(e.level->agents.items[0].goal.node_count, 2);

    tf_wrap_node(e.outline, find(&e, "chase"), new_goal(&e, "if"));
    commit(&e);
    assert_contains(e.draft.text.items, "when: unfinished");
    assert_int_equal(e.level->agents.items[0].goal.node_count, 2);
    tf_tree_slot *when = find(&e, "if")->slots;
    tf_put_node(e.outline, (tf_tree_gap){when, NULL}, tf_parse_node(e.outline, when, "touches: a"));
    assert_false(commit(&e));
    assert_string_equal(
        e.draft.text.items,
        GUARD "      sequence: [{wait: 1}, {if: {when: {touches: a}, then: {chase: $it}}}]\n");
    close_edited(&e);
}

static void do_nothing(const tf_goal *goal, void *context)
{
    (void)goal;
    (void)context;
}

TEST(every_kind_has_help_and_can_be_added_to_a_level_that_then_loads)
{
    tf_level_options *options = tf_level_options_create();
    tf_level_options_add_goal(options, "orbit", TF_GOAL_WITH_BOTH, WORDS("done"), do_nothing, NULL);
    write_file("level.yaml", GUARD "      sequence: [{check: {all: [hungry]}}]\n");
    edited e = open_path("level.yaml", options);
    const tf_syntax *(*const tables[])(int) = {TF_VOCABULARY.goal, TF_VOCABULARY.condition,
                                               TF_VOCABULARY.measure};
    for (int t = 0; t < TF_COUNT_OF(tables); t++) {
        for (int i = 0; tables[t](i); i++) {
            const tf_syntax *syntax = tables[t](i);
            require(syntax->help && syntax->category, "%s has no help or category", syntax->name);
            if (t == 2)
                continue;
            tf_tree_gap end = {find(&e, t == 0 ? "sequence" : "all")->slots, NULL};
            assert_non_null(
                tf_put_node(e.outline, end, tf_new_node(e.outline, end.slot->holds, syntax->name)));
            commit(&e);
        }
    }
    tf_tree_node *orbit = new_goal(&e, "orbit");
    tf_put_node(e.outline, (tf_tree_gap){find(&e, "sequence")->slots, find(&e, "check")}, orbit);
    tf_set_value(e.outline, (tf_value_path){.slot = tf_slot_named(orbit, "target")}, NULL,
                 tf_make_word(e.outline->builder, "nearest"));
    commit(&e);
    assert_string_equal(e.level->agents.items[0].goal.nodes[1].name, "orbit");
    close_edited(&e);
    tf_level_options_destroy(options);
}

static const char *names_loaded(const char *rest_of_level)
{
    static char names[200];
    edited e = open_text(rest_of_level);
    const tf_goal_tree *tree = &e.level->agents.items[0].goal;
    *names = '\0';
    for (int i = 0; i < tree->node_count; i++)
        snprintf(names + strlen(names), sizeof names - strlen(names), "%s ", tree->nodes[i].name);
    close_edited(&e);
    return names;
}
#define NAMES(goal) names_loaded(GUARD "      " goal "\n")

TEST(what_is_disabled_is_not_checked_and_takes_along_only_what_cannot_do_without_it)
{
    assert_string_equal(NAMES("disabled: {nonsense: 1}"), "");
    assert_string_equal(NAMES("first: [{repeat: {sequence: [unfinished]}}, rest]"), "first rest ");
    assert_string_equal(NAMES("priority: [{when: unfinished, do: flock}, rest]"), "priority rest ");
    assert_string_equal(NAMES("if: {when: hungry, then: rest, else: {disabled: flock}}"),
                        "if rest ");
    assert_string_equal(NAMES("check: {any: [{not: unfinished}, hungry]}"), "check ");
    assert_string_equal(NAMES("first: [idle, rest]\ngoals: {idle: unfinished}"), "first rest ");
    assert_string_equal(NAMES("disabled\ngoals: {disabled: rest}"), "disabled ");
}

TEST(a_level_runs_with_an_unfinished_objective_and_order)
{
    write_file("level.yaml", GUARD "      wander\nobjectives: [{text: Win, when: unfinished}]\n"
                                   "orders: [{tick: 2, agent: a, goal: {disabled: rest}}]\n");
    outcome ran = trifleet("run", "level.yaml", "--ticks", "30");
    require(ran.status == 0, "%s", ran.err);
    assert_null(strstr(ran.out, "won"));
}

TEST(a_named_goal_that_is_only_switched_off_is_not_called_unused)
{
    write_file("level.yaml", GUARD "      first: [{disabled: outer}, rest]\n"
                                   "goals: {outer: {repeat: inner}, inner: rest, spare: rest}\n");
    outcome checked = trifleet("check", "level.yaml");
    assert_contains(checked.err, "goal \"spare\"");
    assert_null(strstr(checked.err, "goal \"inner\""));
}

TEST(a_line_within_brackets_that_span_several_is_broken_too)
{
    edited e = open_text(WORLD "agents:\n  - {name: a,\n     radius: 9, goal: wander}\n");
    for (int i = 0; i < 12; i++) {
        tf_put_node(e.outline, (tf_tree_gap){find(&e, "wander")->in, NULL}, new_goal(&e, "wait"));
        commit(&e);
    }
    assert_int_equal(e.level->agents.items[0].goal.node_count, 14);
    assert_contains(e.draft.text.items,
                    "  - {name: a,\n     radius: 9,\n     goal: {sequence: [wander, ");
    for (const char *line = e.draft.text.items; *line; line += strcspn(line, "\n") + 1)
        assert_at_most((double)strcspn(line, "\n"), 100);
    close_edited(&e);
}

RUN_TESTS(T(a_line_within_brackets_that_span_several_is_broken_too),
          T(a_named_goal_that_is_only_switched_off_is_not_called_unused),
          T(random_edits_of_every_shipped_level_load_as_the_edited_tree_keep_other_lines_and_undo),
          T(comments_go_with_the_rows_that_they_describe),
          T(a_tree_that_outgrows_its_line_is_broken_into_lines_of_at_most_100_columns),
          T(a_half_built_node_is_marked_and_left_out_until_it_is_whole),
          T(every_kind_has_help_and_can_be_added_to_a_level_that_then_loads),
          T(what_is_disabled_is_not_checked_and_takes_along_only_what_cannot_do_without_it),
          T(a_level_runs_with_an_unfinished_objective_and_order))
