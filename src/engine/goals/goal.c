#include "engine/goals/goal.h"

#include <string.h>

#include "engine/goals/describe.h"
#include "engine/goals/following.h"
#include "engine/goals/kinds.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/goals/watchdog.h"

static const tf_goal_kind *kind_of(const tf_goal *goal)
{
    return (const tf_goal_kind *)goal->term->syntax;
}

tf_goal tf_goal_at(const tf_goal *goal, int node)
{
    tf_goal other = *goal;
    other.node = node;
    other.term = &goal->tree->nodes[node];
    other.state = &goal->mind->goals.items[node];
    return other;
}

tf_goal tf_goal_of(tf_world *world, int agent, int node)
{
    tf_mind *mind = tf_mind_of(world, agent);
    tf_goal goal = {
        .world = world, .agent = agent, .mind = mind, .tree = &world->trees.items[mind->tree]};
    return tf_goal_at(&goal, node);
}

static void emit_event(const tf_goal *goal, tf_event_type type)
{
    TF_PUSH(goal->world->events, (tf_event){.type = type,
                                            .tick = goal->world->clock.tick,
                                            .agent = goal->agent,
                                            .id = goal->world->agents.id[goal->agent],
                                            .tree = goal->mind->tree,
                                            .node = goal->node,
                                            .reason = goal->state->reason});
}

static tf_goal_state fresh_state(void)
{
    return (tf_goal_state){.subject = TF_NOBODY, .chosen_planet = TF_NONE, .least_left = INFINITY};
}

static void make_pending(tf_goal_state *state)
{
    if (state->status == TF_PENDING)
        return;
    tf_goal_state ended = *state;
    *state = fresh_state();

    state->earlier_status = ended.status;
    state->earlier_ended = ended.ended;
    state->earlier_reason = ended.reason;
}

static tf_status start(const tf_goal *goal)
{
    for (int node = goal->node; node < goal->term->end; node++)
        make_pending(&goal->mind->goals.items[node]);
    goal->state->status = TF_RUNNING;

    goal->state->started = goal->state->progress_tick = goal->world->clock.tick;
    goal->state->child = goal->node + 1;
    emit_event(goal, TF_GOAL_STARTED);
    if (goal->term->planet.kind != TF_TARGET_NONE && tf_choose_planet(goal) == TF_FAILED)
        return TF_FAILED;
    return kind_of(goal)->start ? kind_of(goal)->start(goal) : TF_RUNNING;
}

static void end(const tf_goal *goal, tf_status status)
{
    static const tf_event_type events[] = {[TF_COMPLETED] = TF_GOAL_COMPLETED,
                                           [TF_FAILED] = TF_GOAL_FAILED,
                                           [TF_ABORTED] = TF_GOAL_ABORTED};
    for (int node = goal->node + 1; node < goal->term->end; node = goal->tree->nodes[node].end) {
        tf_goal child = tf_goal_at(goal, node);
        tf_goal_abort(&child, goal->state->reason);
    }
    if (kind_of(goal)->stop)
        kind_of(goal)->stop(goal);
    tf_travel_stop(goal->mind);
    goal->mind->intent.request = TF_REST;
    goal->state->status = status;
    goal->state->ended = goal->world->clock.tick;
    emit_event(goal, events[status]);
}

tf_status tf_goal_run(const tf_goal *goal)
{
    tf_status status = goal->state->status == TF_RUNNING ? TF_RUNNING : start(goal);
    if (status == TF_RUNNING)
        status = kind_of(goal)->update(goal);
    if (status != TF_RUNNING)
        end(goal, status);
    return status;
}

tf_status tf_goal_run_child(const tf_goal *goal, int child)
{
    tf_goal inner = tf_goal_at(goal, child);
    tf_status status = tf_goal_run(&inner);
    if (status != TF_RUNNING)
        goal->state->reason = inner.state->reason;
    return status;
}

tf_status tf_goal_run_in_turn(const tf_goal *goal, tf_status move_on)
{
    for (int *child = &goal->state->child; *child < goal->term->end;) {
        goal->state->reason = (tf_reason){0};
        tf_status status = tf_goal_run_child(goal, *child);
        if (status != move_on)
            return status;
        *child = goal->tree->nodes[*child].end;
    }
    return move_on;
}

void tf_goal_abort(const tf_goal *goal, tf_reason reason)
{
    if (goal->state->status != TF_RUNNING)
        return;
    goal->state->reason = reason;
    end(goal, TF_ABORTED);
}

tf_status tf_complete(const tf_goal *goal, tf_reason reason)
{
    goal->state->reason = reason;
    return TF_COMPLETED;
}

tf_status tf_fail(const tf_goal *goal, tf_reason reason)
{
    goal->state->reason = reason;
    return TF_FAILED;
}

void tf_abort_tree(tf_world *world, int agent, tf_reason reason)
{
    if (tf_has_running_goal(tf_mind_of(world, agent))) {
        tf_goal root = tf_goal_of(world, agent, 0);
        tf_goal_abort(&root, reason);
    }
}

void tf_assign_tree(tf_world *world, int agent, int tree)
{
    tf_mind *mind = tf_world_ensure_mind(world, agent);
    tf_abort_tree(world, agent, tf_because(TF_REASON_NEW_ORDER, TF_NOBODY));
    tf_travel_stop(mind);
    mind->tree = tree;
    mind->intent.free_tick = world->clock.tick;
    TF_RESIZE(mind->goals, world->trees.items[tree].node_count);
    for (int node = 0; node < mind->goals.count; node++)
        mind->goals.items[node] = fresh_state();
}

/* In a `rest` that nothing above it can cut short, as at the end of `post`. That would hold up a
 * queue for ever. */
static bool is_resting_for_good(const tf_world *world, int agent)
{
    const tf_term *term = NULL;
    for (int node = TF_NONE; (node = tf_next_active(world, agent, node)) != TF_NONE;) {
        term = &tf_tree_of(world, agent)->nodes[node];
        if (((const tf_goal_kind *)term->syntax)->can_interrupt)
            return false;
    }
    return term && tf_is_kind(term, &tf_goal_rest);
}

void tf_think(tf_world *world, int agent)
{
    tf_mind *mind = tf_mind_of(world, agent);
    mind->intent.request = TF_REST;
    if (mind->queue.count > 0 &&
        (mind->goals.count == 0 || mind->goals.items[0].status > TF_RUNNING ||
         is_resting_for_good(world, agent))) {
        tf_assign_tree(world, agent, mind->queue.items[0]);
        memmove(mind->queue.items, mind->queue.items + 1,
                (size_t)--mind->queue.count * sizeof(int));
    }
    if (mind->goals.count > 0 && mind->goals.items[0].status <= TF_RUNNING) {
        tf_update_sightings(world, agent);
        tf_goal root = tf_goal_of(world, agent, 0);
        tf_goal_run(&root);
    }
    if (!tf_has_running_goal(mind) && world->agents.leader[agent] != TF_NONE)
        tf_keep_formation(world, agent);
    tf_watch_for_stall(world, agent);
}
