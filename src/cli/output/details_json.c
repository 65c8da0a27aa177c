#include "cli/output/details_json.h"

#include "cli/output/json.h"
#include "debug/agent_facts.h"
#include "debug/explanation.h"
#include "debug/named_events.h"
#include "debug/rejections.h"
#include "engine/goals/composite/learn.h"
#include "engine/goals/describe.h"

static void add_value(tf_text *json, const char *key, const tf_level *level, tf_value value)
{
    if (value.is_number || value.kind == TF_TARGET_NONE) {
        tf_json_number(json, key, value.is_number ? value.number : NAN);
    } else if (value.kind == TF_TARGET_POINT && !tf_is_zone(tf_target_in(value))) {
        tf_json_point(json, key, value.point);
    } else {
        tf_text name = {0};
        tf_text_add_value(&name, level, value);
        tf_json_string(json, key, tf_text_string(&name));
        TF_RELEASE(name);
    }
}

static void add_condition(tf_text *json, const char *key, const tf_goal_tree *tree, int condition)
{
    tf_text words = {0};
    tf_text_add_condition(&words, tree, condition);
    tf_json_string(json, key, words.items);
    TF_RELEASE(words);
}

static void add_rejections(tf_text *json, const tf_goal *goal, const tf_rejections *rejections)
{
    tf_json_open(json, NULL, "{");
    add_condition(json, "condition", goal->tree, rejections->condition);
    tf_json_number(json, "passed", rejections->passed);
    tf_json_open(json, "rejected", "[");
    for (int i = 0; i < rejections->named; i++) {
        tf_json_open(json, NULL, "{");
        tf_json_subject(json, "name", goal->world->level, rejections->nearest[i].subject);
        tf_json_number(json, "distance", rejections->nearest[i].distance);
        tf_json_reason(json, "reason", goal->world->level, rejections->nearest[i].rejection);
        tf_json_close(json, "}");
    }
    tf_json_close(json, "]");
    tf_json_open(json, "also_rejected", "{");
    for (int cause = 0; cause < TF_REJECTION_CAUSES; cause++)
        if (rejections->others[cause] > 0)
            tf_json_number(json, tf_rejection_cause(cause), rejections->others[cause]);
    tf_json_close(json, "}}");
}

static void add_finds(tf_text *json, const tf_goal *goal,
                      void (*list_rejections)(const tf_goal *, int, tf_rejections_list *))
{
    tf_rejections_list list = {0};
    list_rejections(goal, TF_NAMED_REJECTIONS, &list);
    if (list.count == 0)
        return;
    tf_json_open(json, "finds", "[");
    for (int i = 0; i < list.count; i++)
        add_rejections(json, goal, &list.items[i]);
    tf_json_close(json, "]");
    TF_RELEASE(list);
}

void tf_json_row(tf_text *json, const tf_goal *goal, bool lists_finds)
{
    static const char *const results[] = {[TF_ROW_UNTESTED] = "untested",
                                          [TF_ROW_HOLDS] = "holds",
                                          [TF_ROW_DOES_NOT_HOLD] = "does_not_hold",
                                          [TF_ROW_PASSED_OVER] = "passed_over"};
    tf_json_number(json, "number", tf_row_number(goal));
    if (goal->term->row.guard != TF_NONE)
        add_condition(json, "when", goal->tree, goal->term->row.guard);
    tf_json_string(json, "result", results[tf_result_of_row(goal)]);
    tf_text verdict = {0};
    tf_text_add_verdict(&verdict, goal);
    if (verdict.count > 0)
        tf_json_string(json, "reason", verdict.items);
    TF_RELEASE(verdict);
    if (lists_finds)
        add_finds(json, goal, tf_list_row_rejections);
}

void tf_json_goal_details(tf_text *json, const tf_goal *goal, bool lists_finds)
{
    if (tf_row_number(goal) > 0) {
        tf_json_open(json, "row", "{");
        tf_json_row(json, goal, lists_finds);
        tf_json_close(json, "}");
    }
    if (lists_finds)
        add_finds(json, goal, tf_list_own_rejections);
    if (tf_is_moving_branch(goal))
        tf_json_bool(json, "moves_ship", true);
    int step = tf_suspended_at(goal);
    if (step != TF_NONE)
        tf_json_string(json, "suspended_at", goal->tree->nodes[step].name);
    double weight = 0;
    double chance = 0;
    if (tf_weight_of_row(goal, &weight, &chance)) {
        tf_json_number(json, "weight", weight);
        tf_json_number(json, "chance", chance);
    }
    const tf_node_memory *learnt = tf_learnt_of(goal);
    if (learnt) {
        tf_json_open(json, "learnt", "{");
        tf_json_number(json, "runs", learnt->runs);
        tf_json_number(json, "seconds", tf_learnt_seconds(learnt));
        tf_json_close(json, "}");
    }
}

void tf_json_other_branches(tf_text *json, const tf_world *world, int agent)
{
    int leaf = tf_next_other_branch(world, agent, TF_NONE);
    if (leaf == TF_NONE)
        return;
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    tf_json_open(json, "other_goals", "[");
    for (; leaf != TF_NONE; leaf = tf_next_other_branch(world, agent, leaf)) {
        tf_json_open(json, NULL, "[");
        for (int node = 0; node <= leaf; node++)
            if (tree->nodes[node].end > leaf)
                tf_json_string(json, NULL, tree->nodes[node].name);
        tf_json_close(json, "]");
    }
    tf_json_close(json, "]");
}

static void add_claims(tf_text *json, const tf_world *world, int agent)
{
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    int count = 0;
    for (int node = 0; tree && node < tree->node_count; node++) {
        tf_value claimed = tf_claim_of(world, agent, node);
        if (claimed.kind == TF_TARGET_NONE)
            continue;
        if (count++ == 0)
            tf_json_open(json, "claims", "[");
        add_value(json, NULL, world->level, claimed);
    }
    tf_json_close(json, count > 0 ? "]" : "");
}

static void add_heard(tf_text *json, const tf_level *level, const tf_mind *mind)
{
    if (!mind || mind->heard.count == 0)
        return;
    tf_json_open(json, "heard", "[");
    for (int i = 0; i < mind->heard.count; i++) {
        const tf_signal *signal = &mind->heard.items[i].signal;
        tf_json_open(json, NULL, "{");
        tf_json_string(json, "signal", signal->label);
        tf_json_subject(json, "from", level, signal->sender);
        tf_json_number(json, "tick", signal->tick + 1);
        if (signal->has_about)
            add_value(json, "about", level, tf_topic_of(level, signal));
        tf_json_close(json, "}");
    }
    tf_json_close(json, "]");
}

static void add_blackboard(tf_text *json, const tf_world *world, int agent)
{
    tf_ints variables = {0};
    tf_list_variables(world, agent, &variables);
    if (variables.count == 0)
        return;
    tf_json_open(json, "blackboard", "[");
    for (int i = 0; i < variables.count; i++) {
        const tf_variable *declared = &world->level->variables[variables.items[i]];
        tf_variable_state state = tf_variable_of(world, agent, variables.items[i]);
        tf_json_open(json, NULL, "{");
        tf_json_string(json, "name", declared->name);
        tf_json_bool(json, "shared", declared->group == TF_NONE);
        add_value(json, "value", world->level, state.value);
        if (state.changed_tick != TF_NONE)
            tf_json_number(json, "changed_at", state.changed_tick);
        if (!tf_is_nobody(state.changed_by)) {
            tf_json_subject(json, "changed_by", world->level, state.changed_by);
            tf_json_number(json, "writers", state.writers);
        }
        tf_json_close(json, "}");
    }
    tf_json_close(json, "]");
    TF_RELEASE(variables);
}

void tf_json_agent_facts(tf_text *json, const tf_world *world, int agent)
{
    tf_value it = tf_it_of(world, agent);
    if (it.kind != TF_TARGET_NONE)
        add_value(json, "it", world->level, it);
    add_claims(json, world, agent);
    int cargo = tf_cargo_of(world, agent);
    if (cargo != TF_NONE)
        tf_json_subject(json, "carries", world->level, tf_agent_subject(world, cargo));
    add_heard(json, world->level, tf_mind_of(world, agent));
    add_blackboard(json, world, agent);
}

void tf_json_variables(tf_text *json, const char *key, const tf_world *world, int agent)
{
    const tf_level *level = world->level;
    tf_variable_range range =
        tf_variables_of(level, agent == TF_NONE ? TF_NONE : world->agents.id[agent].group);
    if ((agent == TF_NONE ? level->variable_count : range.count) == 0)
        return;
    tf_json_open(json, key, "{");
    for (int i = range.first; i < range.first + range.count; i++)
        add_value(json, level->variables[i].name, level, tf_variable_of(world, agent, i).value);
    tf_json_close(json, "}");
}

void tf_json_event_details(tf_text *json, const tf_world *world, const tf_event *event)
{
    const tf_level *level = world->level;
    if (event->type == TF_VARIABLE_CHANGED) {
        tf_json_string(json, "variable", tf_name_in_event(level, event));
        tf_json_bool(json, "shared", level->variables[event->reason.count].group == TF_NONE);
        add_value(json, "value", level, tf_value_in_event(level, event));
    } else if (tf_is_named_event(event->type)) {
        tf_json_string(json, "signal", tf_name_in_event(level, event));
        if (!tf_is_nobody(event->reason.subject))
            tf_json_subject(json, event->type == TF_SIGNAL_HEARD ? "from" : "about", level,
                            event->reason.subject);
    }
}
