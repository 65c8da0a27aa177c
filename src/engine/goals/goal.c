#include "engine/goals/goal.h"

#include "engine/goals/arguments.h"
#include "engine/goals/runner.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"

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
                        &world->clock.first_waiting, &world->scratch_plan, &world->scratch_threats,
                        &world->scratch_occluders},
                       false};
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

/* A row that is suspended keeps its state while the goals round it start afresh. */
static void reset_subtree(const tf_goal *goal)
{
    tf_node_memory *memory = goal->mind->memory.count > 0 ? goal->mind->memory.items : NULL;
    for (int node = goal->node; node < goal->term->end; node++) {
        const tf_term *term = &goal->tree->nodes[node];
        if (memory && memory[node].is_suspended && term->row.resumes && node > goal->node) {
            node = term->end - 1;
            continue;
        }
        make_pending(&goal->mind->goals.items[node]);
        if (memory)
            memory[node].is_suspended = false;
    }
}

/* Gives the node its `$it`. Returns whether it is a composite that goes on from its step. */
static bool recall(const tf_goal *goal)
{
    tf_node_memory *memory = tf_memory_of(goal, goal->node);
    bool is_resumed = memory->is_suspended && goal->term->end > goal->node + 1;
    if (!is_resumed || !memory->it.is_bound)
        memory->it = goal->term->parent == TF_NONE ? (tf_binding){0}
                                                   : tf_memory_of(goal, goal->term->parent)->it;
    if (!is_resumed)
        memory->found = (tf_binding){0};
    memory->is_suspended = false;
    return is_resumed;
}

/* Returns whether the kind's `start` is to be called. */
static bool begin(const tf_goal *goal)
{
    bool is_resumed = goal->mind->memory.count > 0 && recall(goal);
    if (is_resumed) {
        goal->state->reason = (tf_reason){0};
    } else {
        reset_subtree(goal);
        goal->state->child = goal->node + 1;
    }
    goal->state->status = TF_RUNNING;
    goal->state->started = goal->state->progress_tick = goal->world->clock.tick;
    emit_event(goal, TF_GOAL_STARTED);
    return !is_resumed || tf_kind_of(goal->term)->starts_on_resuming;
}

static tf_status start_and_update(const tf_goal *goal, bool is_new)
{
    const tf_goal_kind *kind = tf_kind_of(goal->term);
    tf_status status = TF_RUNNING;
    if (is_new && goal->term->planet.kind != TF_TARGET_NONE &&
        goal->state->chosen_planet == TF_NONE)
        status = tf_choose_planet(goal);
    if (is_new && kind->start && status == TF_RUNNING)
        status = kind->start(goal);
    return status == TF_RUNNING ? kind->update(goal) : status;
}

static tf_status resolve_and_update(const tf_goal *goal, bool is_new)
{
    tf_term term;
    tf_reason why;
    if (!tf_resolve_term(goal, goal->term, &term, &why))
        return tf_fail(goal, why);
    tf_goal resolved = *goal;
    resolved.term = &term;
    return start_and_update(&resolved, is_new);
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
        tf_goal_interrupt(&child, goal->state->reason);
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
    bool is_new = goal->state->status != TF_RUNNING && begin(goal);
    tf_status status =
        goal->term->is_dynamic ? resolve_and_update(goal, is_new) : start_and_update(goal, is_new);
    if (status != TF_RUNNING)
        end(goal, status);
    return status;
}

tf_status tf_goal_run_child(const tf_goal *goal, int child)
{
    tf_goal inner = tf_goal_at(goal, child);
    tf_status status = tf_goal_run(&inner);
    if (status == TF_RUNNING)
        return status;
    goal->state->reason = inner.state->reason;
    if (goal->mind->memory.count > 0)
        tf_memory_of(goal, goal->node)->it = tf_memory_of(goal, child)->it;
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

tf_status tf_goal_run_again(const tf_goal *goal, tf_status again, double times)
{
    tf_goal child = tf_goal_at(goal, goal->node + 1);
    while (goal->state->step + 1 <= times) {
        if (child.state->status == again && child.state->started == goal->world->clock.tick)
            return TF_RUNNING;
        tf_status status = tf_goal_run(&child);
        if (status == TF_RUNNING)
            return status;
        goal->state->reason = child.state->reason;
        if (status != again)
            return status;
        goal->state->step++;
    }
    return again;
}

void tf_goal_abort(const tf_goal *goal, tf_reason reason)
{
    if (goal->state->status != TF_RUNNING)
        return;
    goal->state->reason = reason;
    end(goal, TF_ABORTED);
}

static void suspend(const tf_goal *goal)
{
    tf_binding inherited = tf_memory_of(goal, goal->term->parent)->it;
    for (int node = goal->node; node < goal->term->end; node++) {
        tf_node_memory *memory = tf_memory_of(goal, node);
        if (goal->mind->goals.items[node].status != TF_RUNNING)
            continue;
        memory->is_suspended = true;
        /* The row's condition may find another by then. */
        if (tf_same_binding(memory->it, inherited))
            memory->it = (tf_binding){0};
    }
}

void tf_goal_interrupt(const tf_goal *goal, tf_reason reason)
{
    if (goal->term->row.resumes && goal->state->status == TF_RUNNING)
        suspend(goal);
    tf_goal_abort(goal, reason);
}

void tf_request_write(const tf_goal *goal, tf_variable_write write)
{
    write.writer = tf_agent_subject(goal->world, goal->agent);
    if (goal->world->level->variables[write.variable].group == TF_NONE)
        tf_write_later(goal->runner->world, write);
    else
        tf_write_now(goal->runner->world, goal->agent, write);
}

void tf_request_claim(const tf_goal *goal)
{
    const tf_goal_state *state = goal->state;
    TF_PUSH(goal->runner->world->claims.requested,
            (tf_claim){state->subject, tf_is_nobody(state->subject) ? state->point : TF_ZERO,
                       tf_agent_subject(goal->world, goal->agent), goal->node, state->started,
                       tf_distance_to(goal->world, goal->agent, state->subject, state->point)});
}

/* The goal that loses it goes on running, and must not count the time against its progress. */
static void take_movement_from(tf_mind *mind, int holder)
{
    mind->goals.items[holder].least_left = INFINITY;
    mind->intent.burrow.digging = false;
    release_movement(mind);
}

const tf_mover *tf_request_movement(const tf_goal *goal)
{
    const tf_mover *mover = &goal->runner->mover;
    int holder = mover->mind->moving_node;
    if (holder != goal->node) {
        int carrier = tf_carrier_of(goal->world, goal->agent);
        if (carrier != TF_NONE ||
            (holder != TF_NONE && holder < goal->node && goal->runner->is_moved)) {
            goal->state->reason =
                tf_because(carrier != TF_NONE ? TF_REASON_CARRIED : TF_REASON_MOVEMENT_TAKEN,
                           tf_agent_subject(goal->world, carrier));
            goal->state->progress_tick = goal->world->clock.tick;
            return NULL;
        }
        if (holder != TF_NONE)
            take_movement_from(mover->mind, holder);
        if (goal->state->reason.code == TF_REASON_MOVEMENT_TAKEN ||
            goal->state->reason.code == TF_REASON_CARRIED)
            goal->state->reason = (tf_reason){0};
        mover->mind->moving_node = goal->node;
    }
    goal->runner->is_moved = true;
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
