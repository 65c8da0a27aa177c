/* Go to each stop in turn, round and round. A stop that cannot be reached is passed over. */
#include "engine/goals/kinds.h"
#include "engine/world/perception.h"

/* So that a sentry that was called away takes up its round where it is. */
static tf_status begin_at_nearest_point(const tf_goal *goal)
{
    const tf_term *nodes = goal->tree->nodes;
    double least = INFINITY;
    for (int stop = goal->node + 1; stop < goal->term->end; stop = nodes[stop].end) {
        double distance =
            tf_distance_to(goal->world, goal->agent, TF_NOBODY, nodes[stop].target.point);
        if (nodes[stop].target.kind != TF_TARGET_POINT) {
            goal->state->child = goal->node + 1;
            break;
        }
        if (distance < least) {
            least = distance;
            goal->state->child = stop;
        }
    }
    return TF_RUNNING;
}

/* Each stop starts at most once a tick. `step` counts the stops that have failed in a row. */
static tf_status walk_the_round(const tf_goal *goal)
{
    tf_goal_state *state = goal->state;
    int stops = goal->term->end - goal->node - 1;
    for (int tried = 0; tried < stops; tried++) {
        tf_goal stop = tf_goal_at(goal, state->child);
        tf_status status = tf_goal_run(&stop);
        if (status == TF_RUNNING)
            break;
        state->step = status == TF_FAILED ? state->step + 1 : 0;
        if (state->step == stops) {
            state->reason = stop.state->reason;
            state->reason.framing = TF_LAST_OPTION;
            return TF_FAILED;
        }
        state->child = stop.term->end < goal->term->end ? stop.term->end : goal->node + 1;
    }
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_patrol = {
    .syntax = {"patrol", "{patrol: [[100, 100], [700, 100], gate]}",
               .parameters = {{TF_TAKES_GOALS, .each_given_to = &tf_goal_go_to.syntax}},
               .category = TF_MOVEMENT, .help = "Fly round a loop of waypoints."},
    .start = begin_at_nearest_point,
    .update = walk_the_round,
    .never_completes = true,
};
