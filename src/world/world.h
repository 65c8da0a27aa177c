/* The state of a simulation, as plain arrays with indices in place of pointers. */
#ifndef TF_WORLD_WORLD_H
#define TF_WORLD_WORLD_H

#include "world/fleets.h"
#include "world/mind.h"

/** One array for each field. */
typedef struct tf_agents {
    int count;
    tf_vec2 *position, *velocity;
    tf_vec2 *heading;        /* a unit vector, kept while at rest */
    tf_vec2 *force, *facing; /* decided in this tick, to act in the next */
    tf_random *random;
    int *group;
    int *leader; /* or `TF_NONE` */
    int *mind;   /* `TF_NONE` until it has a goal or a fleet */
} tf_agents;

TF_BEGIN_STATE
typedef struct tf_planet {
    int dug_ticks;
    int diggers;      /* at work now */
    int inbound;      /* on their way to it now */
    int changed_tick; /* when it was last destroyed or regrown; else `TF_NONE` */
    tf_vec2 wound;    /* the side, as a unit vector, at which digging began */
} tf_planet;

typedef struct tf_clock {
    int tick;
    int terrain_version; /* goes up whenever a planet comes or goes */
} tf_clock;
TF_END_STATE

typedef enum tf_event_type {
    TF_GOAL_STARTED,
    TF_GOAL_COMPLETED,
    TF_GOAL_FAILED,
    TF_GOAL_ABORTED,
    TF_PLANET_DESTROYED,
    TF_PLANET_REGROWN,
    TF_AGENT_STALLED,
} tf_event_type;

typedef struct tf_event {
    tf_event_type type;
    int tick;
    int agent;        /* `TF_NONE` if no agent did it */
    int tree, node;   /* for a goal's event; else `TF_NONE` */
    tf_reason reason; /* a planet's event has the planet as its subject */
} tf_event;

typedef struct tf_world {
    const tf_level *level;
    double dt;
    TF_ARRAY(tf_goal_tree) trees; /* each group's, then each order's */

    /* The state: all that `tf_world_hash` covers. */
    tf_clock clock;
    tf_terrain terrain;
    TF_ARRAY(tf_planet) planets;
    tf_agents agents;
    TF_ARRAY(tf_mind) minds;

    /* Worked out from the state. */
    tf_fleets fleets;
    tf_planner planner;
    tf_index crowd; /* of the agents' centres */
    double largest_radius;

    TF_ARRAY(tf_event) events; /* of this tick */
    tf_plan scratch_plan;
} tf_world;

/** Makes room for the level's agents and forms its fleets. Nothing has a place yet. */
void tf_world_init(tf_world *world, const tf_level *level);
void tf_world_release(tf_world *world);

/** Gives the agent a mind if it has none. Other minds may move. */
tf_mind *tf_world_wake(tf_world *world, int agent);

/** Sorts the agents into `crowd`, by where they are now. */
void tf_world_index_agents(tf_world *world);

/** Destroys a planet or brings it back, and mends all that depends on it. */
void tf_world_set_solid(tf_world *world, int planet, bool solid);

/** Raises an event that is not a goal's. */
void tf_announce(tf_world *world, tf_event_type type, int agent, tf_reason reason);

/** "goal_started" and so on. */
const char *tf_event_name(tf_event_type type);

/** "started" and so on. */
const char *tf_event_verb(tf_event_type type);

/** The status that a goal has after one of its events. */
tf_status tf_status_after(tf_event_type type);

/** NULL if the event is not a goal's. */
const tf_term *tf_goal_of_event(const tf_world *world, const tf_event *event);

static inline const tf_agent_group *tf_traits(const tf_world *world, int agent)
{
    return &world->level->agents.items[world->agents.group[agent]];
}

const tf_planet_group *tf_planet_traits(const tf_world *world, int planet);

/** NULL if the agent has none. */
static inline tf_mind *tf_mind_of(const tf_world *world, int agent)
{
    int mind = world->agents.mind[agent];
    return mind == TF_NONE ? NULL : &world->minds.items[mind];
}

static inline double tf_seconds_since(const tf_world *world, int tick)
{
    return (world->clock.tick - tick) / world->level->world.tick_rate;
}

/** How far a planet has been dug, from 0 to 1. */
double tf_dug_share(const tf_world *world, int planet);

#endif
