#include "engine/goals/requests.h"

#include "engine/goals/runner.h"
#include "engine/world/perception.h"

void tf_hand_in(const tf_goal *goal, tf_request_kind kind, tf_subject target)
{
    const tf_world *world = goal->world;
    tf_request request = {.kind = kind,
                          .target = target,
                          .asker = tf_agent_subject(world, goal->agent),
                          .position =
                              tf_route_origin(world, tf_outermost_carrier(world, goal->agent)),
                          .heading = world->agents.heading[goal->agent],
                          .node = goal->node};
    for (int agent = goal->agent; (agent = tf_carrier_of(world, agent)) != TF_NONE;)
        request.depth++;
    if (kind == TF_REQUEST_TAKE)
        request.distance =
            tf_distance_to(world, goal->agent, target, world->agents.position[target.agent]);
    TF_PUSH(goal->runner->world->requests, request);
}

/* Agents think one at a time, so its own are the last. */
bool tf_has_handed_in(const tf_goal *goal, tf_request_kind kind, tf_subject target)
{
    const tf_request *requests = goal->world->requests.items;
    for (int i = goal->world->requests.count - 1; i >= 0 && requests[i].asker.agent == goal->agent;
         i--)
        if (requests[i].kind == kind && requests[i].target.agent == target.agent &&
            requests[i].target.planet == target.planet)
            return true;
    return false;
}

int tf_cargo_kept(const tf_goal *goal)
{
    tf_subject cargo = tf_agent_subject(goal->world, tf_cargo_of(goal->world, goal->agent));
    bool lets_go = tf_has_handed_in(goal, TF_REQUEST_DROP, cargo) ||
                   tf_has_handed_in(goal, TF_REQUEST_REMOVE, cargo);
    return lets_go ? TF_NONE : cargo.agent;
}
