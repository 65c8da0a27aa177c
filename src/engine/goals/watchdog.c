#include "engine/goals/watchdog.h"

#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/goals/progress.h"
#include "engine/goals/travel.h"
#include "engine/steering/waiting.h"

static const double STALLED_AFTER = 3; /* seconds */
/* A body that gets less than this share of the speed that it requests is held up. */
static const double HELD_UP = 0.1;

/* Most goals neither travel nor wait for anything, and this spares them the rest. */
static bool may_stall(const tf_term *term, const tf_goal_state *state)
{
    return isfinite(state->least_left) || state->reason.code == TF_REASON_TOO_FEW_DIGGERS ||
           state->reason.framing == TF_WAITING ||
           (tf_is_kind(term, &tf_goal_repeat) && state[1].status == TF_FAILED);
}

static bool is_active(const tf_world *world, int agent, int wanted)
{
    int node = TF_NONE;
    do
        node = tf_next_active(world, agent, node);
    while (node != TF_NONE && node < wanted);
    return node == wanted;
}

static tf_reason stall_of_goal(const tf_world *world, int agent, int node)
{
    const tf_goal_state *state = &tf_mind_of(world, agent)->goals.items[node];
    if (tf_is_kind(&tf_tree_of(world, agent)->nodes[node], &tf_goal_repeat)) {
        tf_reason reason = state[1].reason;
        reason.framing = TF_KEEPS_FAILING;
        return reason;
    }
    if (state->reason.code == TF_REASON_TOO_FEW_DIGGERS || state->reason.framing == TF_WAITING)
        return state->reason;
    double idle = tf_seconds_without_advance(world, agent, node);
    return idle >= STALLED_AFTER ? tf_because_of_amount(TF_REASON_NO_NEARER, state->subject, idle)
                                 : (tf_reason){0};
}

/* With no goal, it follows its leader. */
static tf_subject destination_of(const tf_world *world, int agent)
{
    int leaf = tf_active_leaf(world, agent);
    return leaf == TF_NONE ? tf_agent_subject(world, world->agents.leader[agent])
                           : tf_mind_of(world, agent)->goals.items[leaf].subject;
}

tf_reason tf_stall_of(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    if (!mind || tf_is_swarming(world, agent))
        return (tf_reason){0};
    const tf_term *nodes = mind->goals.count > 0 ? world->trees.items[mind->tree].nodes : NULL;
    for (int node = 0; node < mind->goals.count; node++) {
        if (mind->goals.items[node].status != TF_RUNNING) {
            node = nodes[node].end - 1;
            continue;
        }
        /* A branch that keeps failing beside others is only polling. */
        if (!may_stall(&nodes[node], &mind->goals.items[node]) ||
            tf_seconds_since(world, mind->goals.items[node].progress_tick) < STALLED_AFTER ||
            !is_active(world, agent, node))
            continue;
        tf_reason reason = stall_of_goal(world, agent, node);
        if (reason.code != TF_REASON_NONE)
            return reason;
    }
    double held = tf_seconds_since(world, mind->intent.free_tick);
    if (held < STALLED_AFTER)
        return (tf_reason){0};
    if (mind->intent.journey.result != TF_PLAN_FOUND)
        return tf_travel_failure(mind, destination_of(world, agent));
    return tf_because_of_amount(TF_REASON_HELD_UP, TF_NOBODY, held);
}

void tf_watch_for_stall(tf_world *world, int agent)
{
    tf_intent *intent = &tf_mutable_mind(world, agent)->intent;
    double requested = tf_length(intent->request.velocity);
    bool is_held = requested > 1 && tf_length(world->agents.velocity[agent]) < HELD_UP * requested;
    if ((!is_held || tf_is_queuing(world, agent)) && intent->journey.result == TF_PLAN_FOUND)
        intent->free_tick = world->clock.tick;

    if (!tf_looks_ahead(world, agent))
        return;
    tf_reason reason = tf_stall_of(world, agent);
    if (reason.code != TF_REASON_NONE && !intent->stalled)
        tf_emit_event(world, TF_AGENT_STALLED, agent, reason);
    intent->stalled = reason.code != TF_REASON_NONE;
}
