/* Flocking: neighbour search, and the interface of the flock models (boids, heading and forces).
 * Each model turns the state of one tick into a force. */
#ifndef TF_ENGINE_STEERING_FLOCKING_H
#define TF_ENGINE_STEERING_FLOCKING_H

#include "engine/steering/behaviours.h"
#include "engine/steering/forces.h"
#include "engine/world/neighbours.h"
#include "engine/world/senses.h"

/** The nearest of one kind of neighbour. */
typedef struct tf_nearest {
    int agent; /* `TF_NONE` if there is none */
    tf_vec2 offset;
    double distance;
} tf_nearest;

/** What a bird makes of those within its flock radius. */
typedef struct tf_neighbourhood {
    int mates;                         /* of its own group */
    tf_vec2 offset, velocity, heading; /* their means */
    tf_nearest body;                   /* of those that it neither hunts nor is hunted by */
    tf_nearest hunter, prey;
    tf_vec2 crowding, danger; /* the model's `push`, summed over those bodies and over hunters */
} tf_neighbourhood;

typedef struct tf_bird {
    const tf_world *world;
    int agent;
    const tf_body *body;
    const tf_flock *flock;
    double random_turn; /* for this tick, from -1 to 1 */
    tf_vec2 course;     /* a unit vector */
    double cruising_speed;
    bool has_blind_spots;
    tf_neighbourhood neighbourhood;
    double panic; /* from 0 to 1 */
    tf_vec2 lure; /* to the nearest prey, or else to greener plants; at most 1 long */
} tf_bird;

/** A bird is no neighbour of what it carries. */
static inline bool tf_is_own_cargo(const tf_bird *bird, const tf_neighbour_walk *other)
{
    return other->distance < TF_TOUCH &&
           tf_outermost_carrier(bird->world, other->agent) == bird->agent;
}

typedef struct tf_flock_model {
    /** How hard a neighbour at `distance` repels; NULL if the model has no use for that. */
    double (*push)(const tf_bird *bird, double distance, bool is_hunter);
    /** For a model that senses otherwise than by its flock radius; else NULL. */
    tf_neighbourhood (*look_round)(const tf_bird *bird);
    void (*steer)(const tf_bird *bird, tf_steering *steering);
    bool averages_headings;            /* it costs a square root for each mate */
    const char *names[TF_FORCE_PARTS]; /* where its authors have words of their own */
} tf_flock_model;

extern const tf_flock_model TF_BOIDS_MODEL;
extern const tf_flock_model TF_HEADING_MODEL;
extern const tf_flock_model TF_SEVEN_FORCES_MODEL;

const tf_flock_model *tf_model_of(const tf_world *world, int agent);

/** Steers a flocking agent by its group's model. */
tf_steering tf_steer_bird(const tf_world *world, int agent, const tf_body *body);

/** Sets its force and facing by that, and notes a fright. Returns the reason for its goal. */
tf_reason tf_decide_bird_force(tf_world *world, int agent, const tf_body *body);

/** 1 while a hunter is within the bird's flock radius, fading to 0 once it has gone. */
double tf_panic_of(const tf_world *world, int agent);

/** Whether that part of a bird's force can ever be anything but zero. */
bool tf_can_feel(const tf_world *world, int agent, tf_force_part part);

/** The distance within which a bird heeds others at all. */
double tf_range_of_senses(const tf_agent_group *traits);
/** At right angles to its course, to turn it the way that `avoid` says; at most 2 long. */
tf_vec2 tf_avoiding_turn(const tf_bird *bird);

#define TF_NO_NEIGHBOUR ((tf_nearest){.agent = TF_NONE, .distance = INFINITY})

/** Toward the mean velocity of its mates; zero if it has none. */
tf_vec2 tf_aligning_force(const tf_bird *bird);

/** Whether the bird's `knows` and `field_of_view` hide a neighbour from it. */
static inline bool tf_overlooks(const tf_bird *bird, const tf_neighbour_walk *other)
{
    return bird->has_blind_spots && !(tf_is_in_view(bird->world, bird->agent, other->offset) &&
                                      tf_is_aware_of(bird->world, bird->agent, other->agent));
}

#endif
