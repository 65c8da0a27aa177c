/* An agent's goal tree and why it stands as it does, as JSON. */
#include "cli/output/details_json.h"
#include "cli/output/json.h"
#include "cli/output/records.h"
#include "engine/goals/describe.h"
#include "engine/goals/fuzzy.h"
#include "engine/goals/targets.h"
#include "engine/goals/watchdog.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"

static void add_variables(tf_text *out, const tf_readings *readings)
{
    tf_json_open(out, "variables", "[");
    for (int i = 0; i < readings->book->variable_count; i++) {
        const tf_fuzzy_variable *variable = &readings->book->variables[i];
        tf_json_open(out, NULL, "{");
        tf_json_string(out, "name", variable->name);
        tf_json_number(out, "value", readings->values[i]);
        tf_json_open(out, "sets", "{");
        for (int set = 0; set < variable->set_count; set++)
            tf_json_number(out, variable->sets[set].name,
                           tf_membership(&variable->sets[set], readings->values[i]));
        tf_json_close(out, "}}");
    }
    tf_json_close(out, "]");
}

static void add_score(tf_text *out, const tf_readings *readings, int option)
{
    tf_score score = tf_score_option(readings, option);
    tf_json_number(out, "score", score.value);
    tf_json_open(out, "rules", "[");
    for (int i = 0; i < readings->book->options[option].rule_count; i++) {
        tf_json_open(out, NULL, "{");
        tf_json_string(out, "rule", readings->book->options[option].rules[i].text);
        tf_json_number(out, "strength", score.strengths[i]);
        tf_json_close(out, "}");
    }
    tf_json_close(out, "]");
}

static void add_run(tf_text *out, const tf_goal *goal)
{
    const tf_level *level = goal->world->level;
    const tf_goal_state *state = goal->state;
    tf_json_string(out, "status", tf_status_name(state->status));
    if (state->status != TF_PENDING) {
        tf_json_number(out, "started", state->started);
        tf_json_number(out, "seconds", tf_seconds_spent(goal->world, state));
    }
    if (state->status > TF_RUNNING)
        tf_json_number(out, "ended", state->ended);
    if (state->reason.code != TF_REASON_NONE)
        tf_json_reason(out, "reason", level, state->reason);
    if (state->earlier_status != TF_PENDING) {
        tf_json_open(out, "earlier", "{");
        tf_json_string(out, "status", tf_status_name(state->earlier_status));
        tf_json_number(out, "ended", state->earlier_ended);
        tf_json_reason(out, "reason", level, state->earlier_reason);
        tf_json_close(out, "}");
    }
}

/* Adds the node's fields to an object that is open. */
static void add_node(tf_text *out, const tf_goal *goal)
{
    tf_json_string(out, "goal", goal->term->name);
    tf_json_number(out, "line", goal->term->place.line);
    tf_located target = tf_target_of(goal);
    if (target.found && !tf_is_nobody(target.subject))
        tf_json_subject(out, "target", goal->world->level, target.subject);
    else if (target.found)
        tf_json_point(out, "target", target.point);
    add_run(out, goal);
    tf_json_goal_details(out, goal, true);

    tf_readings readings = {0};
    if (goal->term->rulebook && goal->state->status == TF_RUNNING) {
        readings = tf_take_readings(goal);
        add_variables(out, &readings);
    }
    tf_json_open(out, "children", "[");
    for (int i = 0, node = goal->node + 1; node < goal->term->end;
         i++, node = goal->tree->nodes[node].end) {
        tf_goal child = tf_goal_at(goal, node);
        tf_json_open(out, NULL, "{");
        if (readings.book)
            add_score(out, &readings, i);
        add_node(out, &child);
        tf_json_close(out, "}");
    }
    tf_json_close(out, "]");
}

static void add_sightings(tf_text *out, const tf_level *level, const tf_mind *mind)
{
    tf_json_open(out, "last_seen", "[");
    for (int i = 0; mind && i < mind->sightings.count; i++) {
        tf_json_open(out, NULL, "{");
        tf_json_subject(out, "agent", level, mind->sightings.items[i].seen);
        tf_json_number(out, "tick", mind->sightings.items[i].tick);
        tf_json_point(out, "pos", mind->sightings.items[i].position);
        tf_json_close(out, "}");
    }
    tf_json_close(out, "]");
}

static void add_forces(tf_text *out, const tf_world *world, int agent)
{
    tf_steering steering = tf_steer(world, agent);
    tf_json_open(out, "forces", "{");
    for (tf_force_part part = 0; part < TF_FORCE_PARTS; part++)
        if (tf_can_feel(world, agent, part))
            tf_json_point(out, tf_force_name(world, agent, part), steering.parts[part]);
    tf_json_close(out, "}");
}

void tf_explain_as_json(tf_text *out, tf_world *world, int agent)
{
    tf_json_open(out, NULL, "{");
    tf_json_string(out, "type", "explanation");
    tf_json_number(out, "tick", world->clock.tick);
    tf_json_subject(out, "agent", world->level, tf_agent_subject(world, agent));
    tf_json_branch(out, "goals", world, agent);
    tf_json_other_branches(out, world, agent);
    tf_json_vitals(out, world, agent);
    tf_json_variables(out, "variables", world, agent);
    tf_json_agent_facts(out, world, agent);
    if (tf_tree_of(world, agent)) {
        tf_goal root = tf_goal_of(world, agent, 0);
        tf_goal_state state = tf_goal_state_of(world, agent, 0);
        root.state = &state;
        tf_json_open(out, "tree", "{");
        add_node(out, &root);
        tf_json_close(out, "}");
    }
    if (tf_is_flocking(world, agent))
        add_forces(out, world, agent);
    add_sightings(out, world->level, tf_mind_of(world, agent));
    tf_reason stall = tf_stall_of(world, agent);
    if (stall.code != TF_REASON_NONE)
        tf_json_reason(out, "stalled", world->level, stall);
    tf_json_close(out, "}");
}
