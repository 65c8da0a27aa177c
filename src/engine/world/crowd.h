/* The state of local avoidance. A ship is any agent that is not flocking, carried or inside a
 * planet; a solid agent is one even while it flocks. */
#ifndef TF_ENGINE_WORLD_CROWD_H
#define TF_ENGINE_WORLD_CROWD_H

#include "engine/geometry/spatial_index.h"
#include "engine/world/reason.h"

enum {
    TF_MAX_HEEDED = 8 /* the nearest neighbours, which are all that a ship avoids */
};

typedef enum tf_ship_flag {
    TF_SHIP_UNDER_WAY = 1, /* else it is at rest, or on its way back to where it rested */
    TF_SHIP_SOLID = 2,
    TF_SHIP_FIXED = 4,         /* it cannot move, or is solid and at rest */
    TF_SHIP_SLIPPING = 8,      /* through others, as a last resort */
    TF_SHIP_DISPLACED = 16,    /* from where it rested */
    TF_SHIP_NEAR_RESTING = 32, /* one that it heeds is not under way */
    TF_SHIP_ON_STATION = 64,   /* a follower that has reached its slot behind a leader at rest */
    TF_SHIP_IN_HEAP = 128,     /* it overlaps all that it heeds */
    TF_SHIP_DRIVEN_BACK =
        256, /* by making way, so it goes first until it has regained its ground */
} tf_ship_flag;

TF_BEGIN_STATE
/** Who goes first. A ship that is making way for another has that one's right of way, at one more
 * remove, so that it can ask the same of those behind it. */
typedef struct tf_right_of_way {
    double left;  /* the less way that a ship has left to go, the sooner it goes */
    double lasts; /* the seconds until one that was taken on lapses */
    int holder;
    int16_t removes;
    int16_t opposes; /* the ship itself is bound the other way than the holder */
} tf_right_of_way;

/** What a ship shows to its neighbours. It does not change while they are deciding. */
typedef struct tf_presence {
    tf_vec2 position, velocity;
    tf_vec2 requested; /* by its goal */
    tf_vec2 intent;    /* the velocity that it would take if they made way */
    double radius;
    double hindered, barrier_lasts;
    double held; /* the seconds for which others have held it up */
    tf_right_of_way right;
    unsigned flags;
    int leader, sought; /* agents, or `TF_NONE` */
    int barrier; /* the agent that it, or the queue ahead of it, cannot get past; or `TF_NONE` */
} tf_presence;

/** The outcome of a ship's latest look at its neighbours. */
typedef struct tf_avoidance {
    tf_vec2 sidestep; /* from anticipating collisions, smoothed */
    tf_vec2 change;   /* all that avoidance adds to the velocity that its goal requests */
    tf_vec2 yielding; /* from making way, smoothed */
    tf_vec2 displacement;
    double hindered; /* from 0 to 1: how much of its pace any ships have lately cost it */
    double slowed;   /* from 0 to 1: likewise oncoming ships */
    double squeezed; /* from 0 to 1: how far it has lately been overlapped */
    double held;     /* in seconds */
    /* These are only compared with limits, and as floats they let a million ships fit in memory. */
    float slipped;       /* in seconds */
    float barrier_lasts; /* the seconds for which it remembers its `barrier` */
    float insisted;      /* the part of `held` since it last made way */
    float overlap;       /* with its nearest neighbour, as a share of the two radii */
    float lost;          /* the ground that making way has cost it, and that it has yet to regain */
    float range;         /* a little over the widest gap at which a newcomer would be heeded */
    tf_right_of_way right;
    unsigned flags;
    int blocker, barrier; /* the agent that holds it up most, and as above */
    int heeded_count;
    int heeded[TF_MAX_HEEDED]; /* agents, nearest first */
} tf_avoidance;

typedef struct tf_ship {
    tf_presence shown;
    tf_avoidance own;
    tf_agent_id id;
    int agent;
    int is_asleep; /* it rests and its last look changed nothing, so it waits to be disturbed */
} tf_ship;
TF_END_STATE

typedef TF_ARRAY(tf_ship) tf_ships;

typedef struct tf_crowd {
    tf_ships ships; /* in the order of their agents. The rest is not state */
    tf_ints places; /* for each agent that is a ship, where it is in `ships` */
    tf_index index; /* of the ships' centres, while they decide */
    double largest_radius;
    tf_index awake;        /* of the bodies of those that are awake, if any others are not */
    TF_ARRAY(bool) sleeps; /* for each agent in `places`, as it was before any decided */
    tf_ints looking;       /* the places of those that look ahead in this tick */
    tf_ships newcomers;
    tf_ints bodies;           /* for each ship, where it is in `pushed` */
    TF_ARRAY(double) reaches; /* for each agent in `places`, how far off it may touch another */
    TF_ARRAY(struct tf_contact) contacts;
    TF_ARRAY(struct tf_pushed) pushed;
} tf_crowd;

struct tf_world;

/** Brings `ships` up to date with the agents and their goals. */
void tf_crowd_gather(struct tf_world *world);
/** Works out `places` again. */
void tf_crowd_derive(tf_crowd *crowd);
void tf_crowd_release(tf_crowd *crowd);

/** NULL if the agent was not a ship when they were last gathered. */
static inline const tf_ship *tf_ship_at(const tf_crowd *crowd, int agent)
{
    int place = agent >= 0 && agent < crowd->places.count ? crowd->places.items[agent] : 0;
    return place < crowd->ships.count && crowd->ships.items[place].agent == agent
               ? &crowd->ships.items[place]
               : NULL;
}

#endif
