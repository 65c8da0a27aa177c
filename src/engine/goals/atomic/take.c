/* Go to a portable agent, and pick it up. */
#include "engine/goals/approach.h"
#include "engine/goals/progress.h"
#include "engine/goals/requests.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"

/* It reaches across this gap, and so comes alongside without knocking its cargo away. */
static const double REACH = 1;

static tf_located refused(tf_reason_code why, tf_subject subject)
{
    return (tf_located){.reason = tf_because(why, subject), .subject = subject};
}

/* One that it only remembers may be free, for all that it knows. */
static bool seems_free(const tf_goal *goal, tf_known known)
{
    if (tf_is_nobody(known.subject))
        return false;
    return known.is_remembered || tf_is_free_to_take(goal->world, goal->agent, known.subject.agent);
}

/* It looks ever farther, so that it seldom has to go through the whole group. */
static tf_located nearest_free(const tf_goal *goal)
{
    tf_located nearest = {0};
    double least = INFINITY;
    double farthest = tf_length(tf_world_bounds(goal->world)->size);
    for (double reach = tf_traits(goal->world, goal->agent)->radius;
         !nearest.found && reach < farthest;) {
        reach *= 4;
        tf_known_walk other = tf_known_around(tf_observer_of(goal), goal->term->target, reach);
        while (tf_next_known(&other)) {
            tf_known known = other.known;
            bool is_nearer =
                other.distance < least ||
                (other.distance == least && known.subject.id.number < nearest.subject.id.number);
            if (is_nearer && seems_free(goal, known)) {
                least = other.distance;
                nearest =
                    (tf_located){.found = true, .subject = known.subject, .point = known.position};
            }
        }
    }
    return nearest;
}

static tf_located find_cargo(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    tf_target target = goal->term->target;
    tf_located nearest = tf_locate(goal, target);
    tf_subject subject = nearest.subject;
    if (!nearest.found)
        return nearest;
    if (subject.agent == TF_NONE || !tf_group_traits(world, subject.id.group)->portable)
        return refused(TF_REASON_NOT_PORTABLE, subject);
    if (seems_free(goal, tf_look_up(tf_observer_of(goal), subject.id)))
        return nearest;
    tf_located other = nearest_free(goal);
    if (other.found)
        return other;
    if (tf_outermost_carrier(world, subject.agent) == tf_outermost_carrier(world, goal->agent))
        return refused(TF_REASON_OWN_CARRIER, subject);
    return tf_members_of(world, target).count > 1
               ? refused(TF_REASON_ALL_CARRIED, tf_group_subject(target.members.group))
               : refused(TF_REASON_CARRIED_BY_OTHER, subject);
}

static tf_status end_with_cargo(const tf_goal *goal, tf_subject cargo)
{
    if (!tf_target_includes(goal->term->target, cargo.id))
        return tf_fail(goal, tf_because(TF_REASON_CARRYING_OTHER, cargo));
    goal->state->subject = cargo;
    return tf_complete(goal, tf_because(TF_REASON_CARRYING, cargo));
}

/* The target is looked up each tick, so one that loses its choice to another goes on to the next.
 */
static tf_status fetch(const tf_goal *goal)
{
    int cargo = tf_cargo_of(goal->world, goal->agent);
    if (cargo != TF_NONE)
        return tf_cargo_kept(goal) == TF_NONE
                   ? TF_RUNNING
                   : end_with_cargo(goal, tf_agent_subject(goal->world, cargo));
    tf_subject earlier = goal->state->subject;
    if (tf_aim(goal, find_cargo(goal)) == TF_FAILED)
        return TF_FAILED;
    if (!tf_same_agent_id(earlier.id, goal->state->subject.id))
        tf_restart_progress(goal);
    tf_status status = tf_approach_agent(goal, REACH);
    if (status != TF_COMPLETED)
        return status;
    goal->state->reason = (tf_reason){0};
    tf_hand_in(goal, TF_REQUEST_TAKE, goal->state->subject);
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_take = {
    .syntax = {"take",
               "{take: ore}",
               {{.type = TF_TAKES_AGENTS}},
               .remembers = true,
               .category = TF_ACTIONS,
               .help = "Fly to portable cargo and pick it up."},
    .update = fetch,
};
