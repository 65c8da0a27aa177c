/* The control-flow goals against the reference interpreter, and the work that they do in a tick. */
#include "engine/world/snapshot.h"
#include "support/interpreter.h"
#include "support/trial.h"

enum {
    TICKS = 80
};

#define WORLD "world: {size: [100, 100], grid: 50, tick_rate: 8}\n"
#define LEVEL WORLD "variables: {f0: 0, f1: 0, f2: 0, f3: 0}\nagents: [{goal: %s}]"

/* Makes a random tree twice over: for the interpreter, and as YAML. */
typedef struct author {
    model *model;
    tf_text yaml;
    tf_random random;
    bool nests_rows; /* almost only `priority` and `sequence`, where resuming is hardest */
} author;

static int below(author *a, int limit)
{
    return tf_random_below(&a->random, limit);
}

static double seconds(int ticks)
{
    return (double)ticks / MODEL_SECOND;
}

static model_condition add_condition(author *a, const char *key)
{
    model_condition c = {.kind = MODEL_AFTER};
    if (below(a, 8) > 0)
        c.kind = below(a, 2) ? MODEL_IS_SET : MODEL_IS_CLEAR;
    c.number = below(a, c.kind == MODEL_AFTER ? 12 : MODEL_FLAGS);
    if (c.kind == MODEL_AFTER)
        tf_text_format(&a->yaml, "%s: {after: %g}, ", key, seconds(c.number));
    else
        tf_text_format(&a->yaml, "%s: {value: {of: f%d, %s}}, ", key, c.number,
                       c.kind == MODEL_IS_SET ? "at_least: 1" : "at_most: 0");
    return c;
}

static model_node *add_goal(author *a, model_kind kind, int depth);

static model_node *add_child(author *a, model_node *parent, const char *before, int depth)
{
    static const model_kind leaves[] = {MODEL_WAIT,  MODEL_WAIT, MODEL_WAIT, MODEL_WAIT,
                                        MODEL_WAIT,  MODEL_WAIT, MODEL_REST, MODEL_CHECK,
                                        MODEL_CHECK, MODEL_FAIL};
    model_kind kind = MODEL_SEQUENCE + below(a, MODEL_KINDS - MODEL_SEQUENCE);
    if (below(a, 8) < (a->nests_rows ? 7 : 2))
        kind = below(a, 2) ? MODEL_PRIORITY : MODEL_SEQUENCE;
    if (depth == 0 || below(a, 6) == 0 || a->model->node_count > MODEL_NODES - 40)
        kind = leaves[below(a, TF_COUNT_OF(leaves))];
    tf_text_add(&a->yaml, before);
    parent->children[parent->child_count++] = a->model->node_count;
    return add_goal(a, kind, depth - 1);
}

static void add_rows(author *a, model_node *node, int depth)
{
    bool all_resume = below(a, 4) == 0;
    tf_text_add(&a->yaml, all_resume ? "resume: true, priority: [" : "priority: [");
    for (int left = 1 + below(a, 3); left > 0; left--) {
        tf_text_add(&a->yaml, "{");
        model_condition guard = {0};
        if (below(a, 4) < (left > 1 ? 3 : 1))
            guard = add_condition(a, "when");
        bool resumes = below(a, 3) == 0;
        model_node *row = add_child(a, node, resumes ? "resume: true, do: " : "do: ", depth);
        row->guard = guard;
        row->resumes = resumes || all_resume;
        tf_text_add(&a->yaml, "}, ");
    }
    tf_text_add(&a->yaml, "]");
}

static void add_arguments(author *a, model_node *node, int depth)
{
    tf_text *yaml = &a->yaml;
    switch (node->kind) {
    case MODEL_IF:
        node->when = add_condition(a, "when");
        add_child(a, node, "then: ", depth);
        if (below(a, 3))
            add_child(a, node, ", else: ", depth);
        return;
    case MODEL_UNTIL:
        node->when = add_condition(a, "when");
        if (below(a, 2))
            node->fail_when = add_condition(a, "fail_when");
        break;
    case MODEL_TIMEOUT:
        node->number = below(a, 12);
        tf_text_format(yaml, "after: %g, ", seconds(node->number));
        break;
    case MODEL_COOLDOWN:
        node->number = below(a, 12);
        tf_text_format(yaml, "seconds: %g, ", seconds(node->number));
        break;
    default:
        node->number = below(a, 5);
        tf_text_format(yaml, "times: %d, ", node->number);
    }
    add_child(a, node, "do: ", depth);
}

static model_node *add_goal(author *a, model_kind kind, int depth)
{
    static const char *const names[MODEL_KINDS] = {
        "wait", "rest",  "fail",    "check",  "sequence", "first", "parallel", "race",  "priority",
        "if",   "until", "timeout", "repeat", "repeat",   "retry", "cooldown", "invert"};
    tf_text *yaml = &a->yaml;
    model_node *node = &a->model->nodes[a->model->node_count++];
    node->kind = kind;
    if (kind == MODEL_REST || kind == MODEL_FAIL) {
        tf_text_add(yaml, names[kind]);
        return node;
    }
    tf_text_add(yaml, "{");
    if (kind == MODEL_WAIT) {
        node->number = below(a, 5);
        tf_text_format(yaml, "wait: %g", seconds(node->number));
    } else if (kind == MODEL_CHECK) {
        node->when = add_condition(a, "check");
    } else if (kind == MODEL_PRIORITY) {
        add_rows(a, node, depth);
    } else if (kind <= MODEL_RACE) {
        tf_text_format(yaml, "%s: [", names[kind]);
        for (int left = 1 + below(a, MODEL_CHILDREN); left > 0; left--)
            add_child(a, node, node->child_count ? ", " : "", depth);
        tf_text_add(yaml, "]");
    } else if (kind == MODEL_FOREVER || kind == MODEL_INVERT) {
        tf_text_format(yaml, "%s: ", names[kind]);
        add_child(a, node, "", depth);
    } else {
        tf_text_format(yaml, "%s: {", names[kind]);
        add_arguments(a, node, depth);
        tf_text_add(yaml, "}");
    }
    tf_text_add(yaml, "}");
    return node;
}

/* The goal events since the last call, in the interpreter's notation. */
static const char *take_story(trial *t)
{
    tf_text_clear(&t->words);
    for (int i = 0; i < t->events.count; i++) {
        const tf_event *event = &t->events.items[i];
        if (event->type <= TF_GOAL_ABORTED)
            tf_text_format(&t->words, "%c%d ", "+=!~"[event->type], event -> node);
    }
    t->events.count = 0;
    return tf_text_string(&t->words);
}

static void set_flags(trial *t, const bool *flags)
{
    for (int flag = 0; flag < MODEL_FLAGS; flag++)
        tf_write_now(t->world, TF_NONE,
                     (tf_variable_write){.variable = flag,
                                         .value = tf_number_value(flags[flag]),
                                         .writer = TF_NOBODY});
}

/* Returns how often a goal went on from a step other than its first. */
static int compare_with_interpreter(int seed)
{
    model *m = TF_NEW(model, 1);
    author a = {m, .random = tf_random_stream(seed, 18), .nests_rows = seed % 3 == 0};
    add_goal(&a, seed % 8 ? MODEL_FOREVER : MODEL_PRIORITY, 1 + seed % 5);
    trial *t = trial_start(LEVEL, a.yaml.items);
    bool script[TICKS][MODEL_FLAGS] = {0};
    tf_text snapshot = {0};
    for (; m->tick < TICKS; m->tick++) {
        if (m->tick > 0) {
            for (int flag = 0; flag < MODEL_FLAGS; flag++)
                script[m->tick][flag] = m->flags[flag] ^= below(&a, 3 + 3 * flag) == 0;
            if (m->tick == TICKS / 2)
                tf_world_save(t->world, &snapshot);
            set_flags(t, m->flags);
            trial_step(t);
        }
        model_run_tick(m);
        const char *story = take_story(t);
        require(strcmp(story, tf_text_string(&m->story)) == 0,
                "seed %d, tick %d: %s\n     engine: %s\ninterpreter: %s", seed, m->tick,
                a.yaml.items, story, tf_text_string(&m->story));
    }

    uint64_t hash = tf_sim_hash(t->sim);
    tf_world_restore(t->world, snapshot.items);
    for (int tick = TICKS / 2; tick < TICKS; tick++) {
        set_flags(t, script[tick]);
        tf_sim_step(t->sim);
    }
    require(tf_sim_hash(t->sim) == hash, "seed %d: a rewind changed the state", seed);

    int resumptions = m->resumptions;
    trial_end(t);
    TF_RELEASE(snapshot);
    TF_RELEASE(a.yaml);
    TF_RELEASE(m->story);
    free(m);
    return resumptions;
}

TEST(random_trees_start_and_end_as_the_interpreter_says_and_rewind_exactly)
{
    int resumptions = 0;
    for (int seed = 0; seed < seeds_to_try(3000); seed++)
        resumptions += compare_with_interpreter(seed);
    assert_at_least(resumptions, 1000);
}

/* Each goes round the goal at @, and is apt to start it again. */
static const char *const WRAPPERS[] = {
    "{repeat: @}",
    "{repeat: {times: 1000000000, do: @}}",
    "{repeat: {times: 2, do: @}}",
    "{retry: {times: 1000000000, do: @}}",
    "{retry: {times: 2, do: {invert: @}}}",
    "{priority: [{resume: true, do: @}, fail]}",
    "{priority: [{when: {finds: {of: others, pick: random}}, do: @}, {chase: $it}]}",
    "{timeout: {after: 0, do: @}}",
    "{timeout: {after: 0.125, do: @}}",
    "{race: [@, {wait: 0.125}]}",
    "{parallel: [{wait: 0}, @]}",
    "{cooldown: {seconds: 0, do: @}}",
    "{learn: [@]}",
    "{first: [@, {wait: 0}]}",
};

static void add_tower(tf_text *yaml, const char *outer, const char *inner, const char *leaf,
                      int height)
{
    if (height == 0) {
        tf_text_add(yaml, leaf);
        return;
    }
    const char *hole = strchr(outer, '@');
    tf_text_add_bytes(yaml, outer, (int)(hole - outer));
    add_tower(yaml, inner, outer, leaf, height - 1);
    tf_text_add(yaml, hole + 1);
}

/* A loop may finish one run of its child and start another, so each goal round a node can add one
 * start of it. Were they to multiply, a few lines could hang a tick. */
static void assert_starts_only_add_up(trial *t, const char *goal)
{
    const tf_goal_tree *tree = &t->level->agents.items[0].goal;
    int *starts = TF_NEW(int, tree->node_count);
    for (int i = 0; i < t->events.count; i++)
        if (t->events.items[i].type == TF_GOAL_STARTED)
            starts[t->events.items[i].node]++;
    t->events.count = 0;
    for (int node = 0; node < tree->node_count; node++) {
        int depth = 0;
        for (int outer = node; outer != TF_NONE; outer = tree->nodes[outer].parent)
            depth++;
        require(starts[node] <= depth, "node %d started %d times in a tick: %s", node, starts[node],
                goal);
    }
    free(starts);
}

TEST(no_goal_starts_more_often_in_a_tick_than_it_is_deep)
{
    static const char *const leaves[] = {"fail", "{wait: 0}", "{wait: 0.125}"};
    const int kinds = TF_COUNT_OF(WRAPPERS);
    for (int i = 0; i < kinds * kinds * TF_COUNT_OF(leaves); i++) {
        tf_text goal = {0};
        add_tower(&goal, WRAPPERS[i % kinds], WRAPPERS[i / kinds % kinds],
                  leaves[i / kinds / kinds], 16);
        trial *t = trial_start(WORLD "agents: [{goal: {repeat: %s}}, {name: others, count: 2}]",
                               goal.items);
        for (int tick = 0; tick < 20; tick++, trial_step(t))
            assert_starts_only_add_up(t, goal.items);
        trial_end(t);
        TF_RELEASE(goal);
    }
}

RUN_TESTS(T(random_trees_start_and_end_as_the_interpreter_says_and_rewind_exactly),
          T(no_goal_starts_more_often_in_a_tick_than_it_is_deep))
