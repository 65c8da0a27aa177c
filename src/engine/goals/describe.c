#include "engine/goals/describe.h"

#include "engine/goals/kinds.h"
#include "engine/steering/steering.h"

const tf_goal_tree *tf_tree_of(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    return mind && mind->tree != TF_NONE ? &world->trees.items[mind->tree] : NULL;
}

tf_goal_state tf_goal_state_of(const tf_world *world, int agent, int node)
{
    if (!tf_is_swarming(world, agent))
        return tf_mind_of(world, agent)->goals.items[node];
    tf_goal_state state = tf_swarm_goal_state(world->agents.swarming_since[agent]);
    state.reason = tf_steer(world, agent).reason;
    return state;
}

/* Under a node whose branches run at once: the atomic goal that moves the ship, or else the first
 * that is running, or else the node itself. */
static int foremost_leaf(const tf_goal_tree *tree, const tf_mind *mind, int node)
{
    int end = tree->nodes[node].end;
    if (mind->moving_node > node && mind->moving_node < end)
        return mind->moving_node;
    for (int leaf = node + 1; leaf < end; leaf++)
        if (tree->nodes[leaf].end == leaf + 1 && mind->goals.items[leaf].status == TF_RUNNING)
            return leaf;
    return node;
}

int tf_next_active(const tf_world *world, int agent, int node)
{
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    if (!tree)
        return TF_NONE;
    int end = node == TF_NONE ? tree->node_count : tree->nodes[node].end;
    const tf_mind *mind = tf_mind_of(world, agent);
    int least_end = node != TF_NONE && tree->nodes[node].syntax->is_concurrent
                        ? foremost_leaf(tree, mind, node)
                        : node;
    for (int child = node + 1; child < end; child = tree->nodes[child].end)
        if (mind->goals.items[child].status == TF_RUNNING && tree->nodes[child].end > least_end)
            return child;
    return TF_NONE;
}

int tf_active_leaf(const tf_world *world, int agent)
{
    int leaf = TF_NONE;
    for (int node = leaf; (node = tf_next_active(world, agent, node)) != TF_NONE;)
        leaf = node;
    return leaf;
}

bool tf_only_flocks(const tf_world *world, int agent)
{
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    return tree && tf_is_kind(tree->nodes, &tf_goal_flock);
}

bool tf_is_fleeing(const tf_world *world, int agent)
{
    int leaf = tf_active_leaf(world, agent);
    return leaf != TF_NONE && tf_is_kind(&tf_tree_of(world, agent)->nodes[leaf], &tf_goal_flee) &&
           tf_mind_of(world, agent)->intent.request.mode == TF_ROAMING;
}

int tf_depth_of(const tf_goal_tree *tree, int node)
{
    int depth = 0;
    while ((node = tree->nodes[node].parent) != TF_NONE)
        depth++;
    return depth;
}

bool tf_is_named(const tf_term *term)
{
    return term->name != term->syntax->name;
}

const char *tf_status_name(tf_status status)
{
    static const char *const names[] = {[TF_PENDING] = "pending",
                                        [TF_RUNNING] = "running",
                                        [TF_COMPLETED] = "completed",
                                        [TF_FAILED] = "failed",
                                        [TF_ABORTED] = "aborted"};
    return names[status];
}

void tf_text_add_condition(tf_text *text, const tf_goal_tree *tree, int index)
{
    const tf_term *term = &tree->conditions[index];
    tf_text_format(text, "%s%s%s", term->name, *term->argument ? ": " : "", term->argument);
    bool is_list = term->syntax->parameters[0].type == TF_TAKES_CONDITIONS;
    for (int part = index + 1; part < term->end; part = tree->conditions[part].end) {
        tf_text_add(text, part > index + 1 ? ", " : " ");
        tf_text_add(text, is_list && part == index + 1 ? "(" : "");
        tf_text_add_condition(text, tree, part);
    }
    tf_text_add(text, is_list ? ")" : "");
}

/* False if the node has found nothing more telling than what the level wrote. */
static bool add_found_target(tf_text *text, const tf_level *level, const tf_term *term,
                             const tf_goal_state *state)
{
    tf_subject subject = TF_NOBODY;
    if (state->chosen_planet != TF_NONE)
        subject = tf_planet_subject(state->chosen_planet);
    else if (term->target.kind != TF_TARGET_NONE)
        subject = state->subject;
    if (!tf_is_nobody(subject)) {
        tf_text_add(text, ": ");
        tf_text_add_subject(text, level, subject);
        return true;
    }
    if (term->target.kind != TF_TARGET_RANDOM || tf_same(state->point, TF_ZERO))
        return false;
    tf_text_format(text, ": [%.0f, %.0f]", state->point.x, state->point.y);
    return true;
}

void tf_text_add_goal(tf_text *text, const tf_level *level, const tf_goal_tree *tree, int node,
                      const tf_goal_state *state)
{
    const tf_term *term = &tree->nodes[node];
    bool names_signal = term->signal && !tf_is_named(term);
    tf_text_add(text, term->name);
    if (term->conditions[0] != TF_NONE && !tf_is_named(term)) {
        tf_text_add(text, " ");
        tf_text_add_condition(text, tree, term->conditions[0]);
    } else if (!(state && !names_signal && add_found_target(text, level, term, state)) &&
               *term->argument && (names_signal || term->target.kind != TF_TARGET_CHOSEN)) {
        tf_text_format(text, ": %s", term->argument);
    }
}

double tf_seconds_spent(const tf_world *world, const tf_goal_state *state)
{
    return tf_seconds_between(world, state->started,
                              state->status == TF_RUNNING ? world->clock.tick : state->ended);
}

void tf_text_add_note(tf_text *text, const tf_level *level, const tf_goal_state *state)
{
    if (state->reason.code != TF_REASON_NONE) {
        tf_text_add_reason(text, level, state->reason);
    } else if (state->earlier_status == TF_FAILED) {
        tf_text_add(text, "failed last time: ");
        tf_text_add_reason(text, level, state->earlier_reason);
    }
}

void tf_text_add_event_reason(tf_text *text, const tf_world *world, const tf_event *event)
{
    if (event->reason.code == TF_REASON_TRIGGER)
        tf_text_add_with_variables(text, world, tf_trigger_text(world->level, event->reason));
    else
        tf_text_add_reason(text, world->level, event->reason);
}

void tf_text_add_event(tf_text *text, const tf_world *world, const tf_event *event)
{
    const tf_term *goal = tf_goal_of_event(world, event);
    if (goal)
        tf_text_add(text, goal->name);
    else if (event->type == TF_TRIGGER_FIRED && event->agent != TF_NONE)
        tf_text_add(text, "trigger ");
    else if (tf_is_planet_event(event))
        tf_text_add_subject(text, world->level, event->reason.subject);
    else if (event->type == TF_SIGNAL_SENT || event->type == TF_SIGNAL_HEARD)
        tf_text_add(text, "signal ");
    tf_text_format(text, "%s%s", goal || tf_is_planet_event(event) ? " " : "",
                   tf_event_verb(event->type));
    if (event->reason.code != TF_REASON_NONE) {
        tf_text_add(text, ": ");
        tf_text_add_event_reason(text, world, event);
    }
}
