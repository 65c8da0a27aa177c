/* An agent's goal tree and why it stands as it does, for people. */
#include <string.h>

#include "cli/output/records.h"
#include "debug/agent_facts.h"
#include "debug/explanation.h"
#include "debug/rejections.h"
#include "engine/goals/composite/best.h"
#include "engine/goals/describe.h"
#include "engine/goals/fuzzy.h"
#include "engine/goals/watchdog.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"

enum {
    STATUS_WIDTH = 21 /* of the status and the time, which stand to the left of the tree */
};

static void begin_line(tf_text *out, int depth)
{
    tf_text_format(out, "\n%*s", STATUS_WIDTH + 2 * depth, "");
}

static void add_scores(tf_text *out, const tf_goal *goal, int depth)
{
    tf_readings readings = tf_take_readings(goal);
    for (int variable = 0; variable < readings.book->variable_count; variable++) {
        begin_line(out, depth);
        tf_text_add(out, "| ");
        tf_text_add_reading(out, &readings, variable);
    }
    for (int i = 0, child = goal->node + 1; child < goal->term->end;
         i++, child = goal->tree->nodes[child].end) {
        tf_score score = tf_score_option(&readings, i);
        const tf_option *option = &readings.book->options[i];
        begin_line(out, depth);
        tf_text_format(out, "| %s scores %.2f", goal->tree->nodes[child].name, score.value);
        if (tf_seconds_until_retry(goal, child) > 0)
            tf_text_format(out, ", but failed, and is passed over for another %.1f s",
                           tf_seconds_until_retry(goal, child));
        for (int rule = 0; rule < option->rule_count; rule++) {
            if (score.strengths[rule] <= 0)
                continue;
            begin_line(out, depth);
            tf_text_format(out, "|   %.2f  ", score.strengths[rule]);
            tf_text_add_printable(out, option->rules[rule].text,
                                  (int)strlen(option->rules[rule].text));
        }
    }
}

static void add_rejections(tf_text *out, const tf_level *level, tf_rejections_list *list, int depth)
{
    tf_text lines = {0};
    tf_text_add_rejections(&lines, level, list);
    for (const char *line = tf_text_string(&lines); *line; line += strcspn(line, "\n") + 1) {
        begin_line(out, depth);
        tf_text_format(out, "| %.*s", (int)strcspn(line, "\n"), line);
    }
    TF_RELEASE(lines);
    TF_RELEASE(*list);
}

/* Adds the words in brackets, if there are any, and empties them. */
static void add_aside(tf_text *out, tf_text *words)
{
    if (words->count > 0)
        tf_text_format(out, "  (%s)", words->items);
    TF_RELEASE(*words);
}

static void add_guard(tf_text *out, const tf_goal *goal, int depth)
{
    begin_line(out, depth);
    tf_text_format(out, "%d. ", tf_row_number(goal));
    tf_text_add_guard(out, goal);
    tf_text verdict = {0};
    tf_text_add_verdict(&verdict, goal);
    add_aside(out, &verdict);
    tf_rejections_list list = {0};
    tf_list_row_rejections(goal, TF_NAMED_REJECTIONS, &list);
    add_rejections(out, goal->world->level, &list, depth + 1);
}

/* The goal of a `priority` row stands one step in from the row's condition. */
static int indent_of(const tf_goal *goal)
{
    int steps = tf_depth_of(goal->tree, goal->node);
    for (int node = goal->node; node != TF_NONE; node = goal->tree->nodes[node].parent) {
        tf_goal ancestor = tf_goal_at(goal, node);
        steps += tf_row_number(&ancestor) > 0;
    }
    return steps;
}

static void add_node(tf_text *out, const tf_goal *goal)
{
    const tf_level *level = goal->world->level;
    int depth = indent_of(goal);
    if (tf_row_number(goal) > 0)
        add_guard(out, goal, depth - 1);
    if (goal->state->status == TF_PENDING)
        tf_text_format(out, "\n%-*s", STATUS_WIDTH, tf_status_name(TF_PENDING));
    else
        tf_text_format(out, "\n%-9s %7.1f s  ", tf_status_name(goal->state->status),
                       tf_seconds_spent(goal->world, goal->state));
    tf_text_format(out, "%*s", 2 * depth, "");
    tf_text_add_goal(out, level, goal->tree, goal->node, goal->state);
    tf_text note = {0};
    if (!tf_repeats_verdict(goal))
        tf_text_add_note(&note, level, goal->state);
    add_aside(out, &note);
    tf_text_add_remarks(&note, goal);
    add_aside(out, &note);
    tf_rejections_list list = {0};
    tf_list_own_rejections(goal, TF_NAMED_REJECTIONS, &list);
    add_rejections(out, level, &list, depth + 1);
    if (goal->term->rulebook && goal->state->status == TF_RUNNING)
        add_scores(out, goal, depth + 1);
}

static void add_sightings(tf_text *out, const tf_world *world, const tf_mind *mind)
{
    for (int i = 0; mind && i < mind->sightings.count; i++) {
        const tf_sighting *sighting = &mind->sightings.items[i];
        tf_text_add(out, "\nlast saw ");
        tf_text_add_subject(out, world->level, sighting->seen);
        tf_text_format(out, " at %.0f, %.0f, %.1f s ago", sighting->position.x,
                       sighting->position.y, tf_seconds_since(world, sighting->tick));
    }
}

static void add_blackboard(tf_text *out, const tf_world *world, int agent)
{
    tf_text words = {0};
    tf_text_add_facts(&words, world, agent, "\n");
    if (words.count > 0)
        tf_text_format(out, "\n%s", words.items);
    TF_RELEASE(words);
    tf_ints variables = {0};
    tf_list_variables(world, agent, &variables);
    for (int i = 0; i < variables.count; i++) {
        const tf_variable *declared = &world->level->variables[variables.items[i]];
        tf_variable_state state = tf_variable_of(world, agent, variables.items[i]);
        tf_text_format(out, "\n%s %s is ", declared->group == TF_NONE ? "shared" : "own",
                       declared->name);
        tf_text_add_value(out, world->level, state.value);
        tf_text_add(&words, state.changed_tick == TF_NONE ? "" : "changed ");
        tf_text_add_last_change(&words, world->level, &state);
        add_aside(out, &words);
    }
    TF_RELEASE(variables);
}

static void add_forces(tf_text *out, const tf_world *world, int agent)
{
    tf_steering steering = tf_steer(world, agent);
    for (tf_force_part part = 0; part < TF_FORCE_PARTS; part++)
        if (tf_can_feel(world, agent, part))
            tf_text_format(out, "\nforce %-11s %7.1f  (%.1f, %.1f)",
                           tf_force_name(world, agent, part), tf_length(steering.parts[part]),
                           steering.parts[part].x + 0.0, steering.parts[part].y + 0.0);
}

void tf_explain_for_people(tf_text *out, tf_world *world, int agent)
{
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    tf_vec2 position = world->agents.position[agent];
    int leader = world->agents.leader[agent];
    tf_text_add_agent(out, world, agent);
    tf_text_format(out, " at tick %d (%.2f s): at %.0f, %.0f, speed %.0f", world->clock.tick,
                   tf_seconds_since(world, 0), position.x, position.y,
                   tf_length(world->agents.velocity[agent]));
    if (tf_traits(world, agent)->lives) {
        tf_text_format(out, ", energy %.1f, aged %.1f s; ", tf_energy_of(world, agent),
                       world->ecology.vitals.items[agent].age);
        tf_text_add_reason(out, world->level, tf_appetite_of(world, agent));
    }
    for (int node = 0; tree && node < tree->node_count; node++) {
        tf_goal goal = tf_goal_of(world, agent, node);
        tf_goal_state state = tf_goal_state_of(world, agent, node);
        goal.state = &state;
        add_node(out, &goal);
    }
    if (!tf_has_running_goal(tf_mind_of(world, agent))) {
        tf_text_format(out, "\nwith no goal running, it %s",
                       leader == TF_NONE ? "rests" : "follows ");
        if (leader != TF_NONE)
            tf_text_add_agent(out, world, leader);
    }
    if (tf_is_flocking(world, agent))
        add_forces(out, world, agent);
    add_blackboard(out, world, agent);
    add_sightings(out, world, tf_mind_of(world, agent));
    tf_reason stall = tf_stall_of(world, agent);
    if (stall.code != TF_REASON_NONE) {
        tf_text_add(out, "\nstalled: ");
        tf_text_add_reason(out, world->level, stall);
    }
}
