/* Run from every threat that is within the panic distance, and rest while there is none. */
#include "engine/goals/roaming.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"
#include "engine/steering/evasion.h"
#include "engine/steering/feelers.h"
#include "engine/world/perception.h"

static void add_agents(const tf_goal *goal, double panic, tf_threats *threats)
{
    const tf_world *world = goal->world;
    tf_vec2 here = world->agents.position[goal->agent];
    for (tf_known_walk other = tf_known_around(tf_observer_of(goal), TF_ANY_AGENT, panic);
         tf_next_known(&other);) {
        tf_agent_id id = other.known.subject.id;
        if (tf_target_includes(goal->term->target, id))
            TF_PUSH(*threats, (tf_threat){tf_add(here, other.offset),
                                          tf_group_traits(world, id.group)->max_speed});
    }
}

static void add_planets(const tf_goal *goal, double panic, tf_threats *threats)
{
    const tf_world *world = goal->world;
    tf_target planets = goal->term->target;
    tf_vec2 here = world->agents.position[goal->agent];
    double reach = tf_min(panic, tf_length(tf_world_bounds(world)->size));
    for (tf_planet_walk walk = tf_planets_around(&world->terrain, here, reach);
         tf_next_planet(&walk);) {
        tf_faces faces = tf_shape_faces(walk.shape, here, reach);
        for (int i = 0; tf_target_includes_planet(planets, walk.planet) && i < faces.count; i++)
            if (faces.items[i].distance <= panic)
                TF_PUSH(*threats,
                        (tf_threat){faces.items[i].point,
                                    tf_length(world->planets.items[walk.planet].velocity)});
    }
}

static tf_vec2 way_out(const tf_goal *goal, tf_threats *threats, const tf_body *body,
                       tf_located nearest)
{
    const tf_world *world = goal->world;
    tf_target target = goal->term->target;
    double panic = tf_traits(world, goal->agent)->panic;
    threats->count = 0;
    if (target.kind == TF_TARGET_AGENTS && world->last_numbers.items[target.members.group] > 1)
        add_agents(goal, panic, threats);
    else if (target.kind == TF_TARGET_PLANETS)
        add_planets(goal, panic, threats);
    if (threats->count > 1)
        return tf_evade(&world->terrain, body, threats->items, threats->count, panic);
    tf_vec2 threat = tf_copy_nearest_agent(world, goal->agent, nearest.point);
    if (nearest.subject.planet != TF_NONE) {
        tf_surface side =
            tf_planet_surface(&world->terrain, nearest.subject.planet, body->position);
        threat = tf_advance(body->position, side.normal, -tf_max(side.distance, TF_TOUCH));
    }
    return tf_skirt(&world->terrain, body, tf_flee(body, threat, INFINITY));
}

static tf_status keep_away(const tf_goal *goal)
{
    tf_located nearest = tf_locate_standing(goal, goal->term->target);
    goal->state->subject = nearest.subject;
    goal->state->point = nearest.point;
    if (!nearest.found)
        return tf_lack_target(goal, nearest);
    double distance = tf_distance_to(goal->world, goal->agent, nearest.subject, nearest.point);
    goal->state->reason = tf_because_of_amount(TF_REASON_DISTANCE, nearest.subject, distance);
    tf_body body = tf_body_of(goal->world, goal->agent);
    if (distance > tf_traits(goal->world, goal->agent)->panic || body.max_speed <= 0)
        return TF_RUNNING;
    const tf_mover *mover = tf_request_movement(goal);
    if (mover)
        tf_request_steering(goal,
                            tf_request_to_roam(way_out(goal, mover->threats, &body, nearest)));
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_flee = {
    .syntax = {"flee", "{flee: leader}", .parameters = {{.type = TF_TAKES_THING}},
               .category = TF_MOVEMENT, .help = "Run from a target while that is close."},
    .update = keep_away,
    .never_completes = true,
    .never_fails = true,
};
