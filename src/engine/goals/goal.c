#include "engine/goals/goal.h"

#include "engine/goals/runner.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"

tf_goal tf_goal_at(const tf_goal *goal, int node)
{
    tf_goal other = *goal;
    other.node = node;
    other.term = &goal->tree->nodes[node];
    other.state = &goal->mind->goals.items[node];
    return other;
}

tf_goal tf_goal_of(const tf_world *world, int agent, int node)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_goal goal = {
        .world = world, .agent = agent, .mind = mind, .tree = &world->trees.items[mind->tree]};
    return tf_goal_at(&goal, node);
}

tf_runner tf_runner_for(tf_world *world, int agent)
{
    return (tf_runner){world,
                       {world, agent, tf_mutable_mind(world, agent), &world->path_budget,
                        &world->clock.first_waiting, &world->scratch_plan,
                        &world->scratch_threats}};
}

tf_goal tf_root_goal(tf_runner *runner)
{
    tf_goal root = tf_goal_of(runner->world, runner->mover.agent, 0);
    root.random = &runner->world->agents.random[root.agent];
    root.runner = runner;
    return root;
}

static void emit_event(const tf_goal *goal, tf_event_type type)
{
    TF_PUSH(goal->runner->world->events, (tf_event){.type = type,
                                                    .tick = goal->world->clock.tick,
                                                    .agent = goal->agent,
                                                    .id = goal->world->agents.id[goal->agent],
                                                    .tree = goal->mind->tree,
                                                    .node = goal->node,
                                                    .reason = goal->state->reason});
}

static void make_pending(tf_goal_state *state)
{
    if (state->status == TF_PENDING)
        return;
    tf_goal_state ended = *state;
    *state = TF_FRESH_GOAL_STATE;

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
    return tf_kind_of(goal->term)->start ? tf_kind_of(goal->term)->start(goal) : TF_RUNNING;
}

static void release_movement(tf_mind *mind)
{
    tf_travel_stop(mind);
    mind->intent.request = TF_REST;
    mind->moving_node = TF_NONE;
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
    if (tf_kind_of(goal->term)->stop)
        tf_kind_of(goal->term)->stop(goal);
    if (tf_has_movement(goal))
        release_movement(goal->runner->mover.mind);
    goal->state->status = status;
    goal->state->ended = goal->world->clock.tick;
    emit_event(goal, events[status]);
}

tf_status tf_goal_run(const tf_goal *goal)
{
    tf_status status = goal->state->status == TF_RUNNING ? TF_RUNNING : start(goal);
    if (status == TF_RUNNING)
        status = tf_kind_of(goal->term)->update(goal);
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

const tf_mover *tf_request_movement(const tf_goal *goal)
{
    const tf_mover *mover = &goal->runner->mover;
    int holder = mover->mind->moving_node;
    if (holder != TF_NONE && holder < goal->node)
        return NULL;
    if (holder > goal->node)
        release_movement(mover->mind);
    mover->mind->moving_node = goal->node;
    return mover;
}

void tf_request_steering(const tf_goal *goal, tf_steering_request request)
{
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return;
    tf_travel_stop(mover->mind);
    mover->mind->intent.request = request;
}
