/* Get back to the slot in formation. */
#include "engine/goals/following.h"
#include "engine/goals/kinds.h"
#include "engine/goals/progress.h"
#include "engine/goals/travel.h"
#include "engine/steering/formation.h"

/* How near to the slot is back: behind a resting leader, and in radii behind a moving one. */
static const double AT_REST = 1;
static const double UNDER_WAY = 2;

/* The last step of a sequence, with nothing after it in the whole tree. */
static bool ends_an_errand(const tf_goal *goal)
{
    const tf_term *nodes = goal->tree->nodes;
    for (const tf_term *node = goal->term; node->parent != TF_NONE; node = &nodes[node->parent]) {
        const tf_term *parent = &nodes[node->parent];
        if (tf_kind_of(parent)->never_completes ||
            (tf_is_kind(parent, &tf_goal_sequence) && node->end < parent->end))
            return false;
    }
    return goal->node > 0 && tf_is_kind(&nodes[goal->term->parent], &tf_goal_sequence);
}

static tf_status rejoin(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    int leader = world->agents.leader[goal->agent];
    if (leader == TF_NONE)
        return tf_complete(goal, tf_because(TF_REASON_NO_LEADER, TF_NOBODY));
    if (goal->mind->queue.count > 0 && ends_an_errand(goal))
        return tf_complete(goal, tf_because(TF_REASON_ORDER_WAITING, TF_NOBODY));
    tf_vec2 slot = goal->mind->intent.slot;
    goal->state->subject = tf_agent_subject(world, leader);
    goal->state->point = slot;
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    tf_pursuit pursuit = tf_keep_formation(mover);
    if (pursuit.result != TF_PLAN_FOUND)
        return tf_lack_route(goal, tf_travel_failure(goal->mind, goal->state->subject));
    goal->state->reason = (tf_reason){0};

    double left = tf_travel_left(world, goal->agent, slot);
    /* A route ends where the slot was when it was planned. */
    if (goal->mind->route.count > 0)
        left += tf_separation(tf_world_bounds(world), goal->mind->intent.journey.target, slot);
    bool still = tf_is_still(world, leader);
    if (left <= (still ? AT_REST : UNDER_WAY * tf_traits(world, goal->agent)->radius))
        return tf_complete(goal, tf_because(TF_REASON_IN_FORMATION, goal->state->subject));
    return tf_watch_progress(goal, pursuit.left, true);
}

const tf_goal_kind tf_goal_return = {
    .syntax = {.name = "return",
               .example = "return",
               .category = TF_MOVEMENT,
               .help = "Fly back to its place in formation."},
    .update = rejoin,
};
