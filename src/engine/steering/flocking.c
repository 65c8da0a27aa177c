#include "engine/steering/flocking.h"

#include "engine/world/ecology.h"
#include "engine/world/plant_grid.h"

static const double PANIC_SECONDS = 1;

static void keep_if_nearer(tf_nearest *nearest, const tf_neighbour_walk *other)
{
    if (other->distance < nearest->distance)
        *nearest = (tf_nearest){other->agent, other->offset, other->distance};
}

static tf_vec2 add_push(const tf_bird *bird, const tf_flock_model *model, tf_vec2 sum,
                        const tf_neighbour_walk *other, bool is_hunter)
{
    if (!model->push)
        return sum;
    return tf_advance(sum, tf_away_from(other->offset, other->distance, bird->agent),
                      model->push(bird, other->distance, is_hunter));
}

static tf_neighbourhood look_round(const tf_bird *bird, const tf_flock_model *model)
{
    const tf_world *world = bird->world;
    tf_neighbourhood seen = {
        .body = TF_NO_NEIGHBOUR, .hunter = TF_NO_NEIGHBOUR, .prey = TF_NO_NEIGHBOUR};
    int own = world->agents.id[bird->agent].group;
    tf_neighbour_walk other = tf_neighbours_of(world, bird->agent, bird->flock->radius);
    while (tf_next_neighbour(&other)) {
        if (tf_overlooks(bird, &other) || tf_is_own_cargo(bird, &other))
            continue;
        int group = world->agents.id[other.agent].group;
        if (group == own) {
            seen.mates++;
            seen.offset = tf_add(seen.offset, other.offset);
            seen.velocity = tf_add(seen.velocity, world->agents.velocity[other.agent]);
            if (model->averages_headings)
                seen.heading = tf_add(seen.heading, tf_unit(world->agents.velocity[other.agent]));
        }
        if (group != own && tf_hunts(tf_traits(world, other.agent), own)) {
            keep_if_nearer(&seen.hunter, &other);
            seen.danger = add_push(bird, model, seen.danger, &other, true);
        } else if (group != own && tf_hunts(tf_traits(world, bird->agent), group)) {
            keep_if_nearer(&seen.prey, &other);
        } else {
            keep_if_nearer(&seen.body, &other);
            seen.crowding = add_push(bird, model, seen.crowding, &other, false);
        }
    }
    double share = seen.mates > 0 ? 1.0 / seen.mates : 0;
    seen.offset = tf_scale(seen.offset, share);
    seen.velocity = tf_scale(seen.velocity, share);
    seen.heading = tf_scale(seen.heading, share);
    return seen;
}

double tf_panic_of(const tf_world *world, int agent)
{
    int scared_tick = world->agents.reflexes[agent].scared_tick;
    if (scared_tick == TF_NONE)
        return 0;
    return tf_max(0, 1 - tf_seconds_since(world, scared_tick) / PANIC_SECONDS);
}

static tf_reason reason_of(const tf_bird *bird)
{
    const tf_neighbourhood *neighbourhood = &bird->neighbourhood;
    bool is_hunted = neighbourhood->hunter.agent != TF_NONE;
    tf_nearest other = is_hunted ? neighbourhood->hunter : neighbourhood->prey;
    if (other.agent != TF_NONE)
        return tf_because_of_amount(is_hunted ? TF_REASON_FLEEING : TF_REASON_HUNTING,
                                    tf_agent_subject(bird->world, other.agent), other.distance);
    if (bird->panic > 0)
        return tf_because(TF_REASON_CALMING, TF_NOBODY);
    return (tf_reason){.code = neighbourhood->mates > 0 ? TF_REASON_FLOCKMATES : TF_REASON_ALONE,
                       .subject = TF_NOBODY,
                       .count = neighbourhood->mates};
}

const tf_flock_model *tf_model_of(const tf_world *world, int agent)
{
    static const tf_flock_model *const models[] = {[TF_BOIDS] = &TF_BOIDS_MODEL,
                                                   [TF_HEADING] = &TF_HEADING_MODEL,
                                                   [TF_SEVEN_FORCES] = &TF_SEVEN_FORCES_MODEL};
    return models[tf_traits(world, agent)->flock.model];
}

static void heed_appetite(tf_bird *bird)
{
    const tf_world *world = bird->world;
    if (!tf_is_hungry(world, bird->agent))
        bird->neighbourhood.prey = TF_NO_NEIGHBOUR;
    else if (bird->neighbourhood.prey.agent != TF_NONE)
        bird->lure = tf_unit(bird->neighbourhood.prey.offset);
    else if (tf_traits(world, bird->agent)->grazes)
        bird->lure = tf_limit(tf_plant_gradient(&world->ecology.plant_grid, tf_world_bounds(world),
                                                bird->body->position),
                              1);
}

tf_steering tf_steer_bird(const tf_world *world, int agent, const tf_body *body)
{
    const tf_flock_model *model = tf_model_of(world, agent);
    const tf_flock *flock = &tf_traits(world, agent)->flock;
    tf_bird bird = {.world = world,
                    .agent = agent,
                    .body = body,
                    .flock = flock,
                    .has_blind_spots =
                        tf_has_beliefs(world, agent) || !tf_sees_all_round(tf_traits(world, agent)),
                    .random_turn = tf_random_latest(world->agents.random[agent], -1, 1),
                    .course =
                        tf_same(body->velocity, TF_ZERO) ? body->heading : tf_unit(body->velocity),
                    .cruising_speed = tf_min(flock->speed, body->max_speed)};
    bird.neighbourhood = model->look_round ? model->look_round(&bird) : look_round(&bird, model);
    heed_appetite(&bird);
    bird.panic = bird.neighbourhood.hunter.agent != TF_NONE ? 1 : tf_panic_of(world, agent);
    tf_steering steering = {.reason = reason_of(&bird)};
    model->steer(&bird, &steering);
    return steering;
}

tf_reason tf_decide_bird_force(tf_world *world, int agent, const tf_body *body)
{
    tf_steering steering = tf_steer_bird(world, agent, body);
    world->agents.force[agent] = steering.total;
    world->agents.facing[agent] = steering.facing;
    if (steering.reason.code == TF_REASON_FLEEING)
        world->agents.reflexes[agent].scared_tick = world->clock.tick;
    return steering.reason;
}
