/* The state of a simulation, as plain arrays with indices in place of pointers. */
#ifndef TF_ENGINE_WORLD_WORLD_H
#define TF_ENGINE_WORLD_WORLD_H

#include "engine/nav/potential_field.h"
#include "engine/world/claims.h"
#include "engine/world/crowd.h"
#include "engine/world/ecology.h"
#include "engine/world/fleets.h"
#include "engine/world/mind.h"
#include "engine/world/query_cache.h"
#include "engine/world/request.h"
#include "engine/world/swarm.h"

/** One array for each field. An index that an agent has left is used again for a newcomer. */
typedef struct tf_agents {
    int count, capacity; /* of indices, in use or not */
    tf_agent_id *id;     /* its number is 0 where there is no agent */
    tf_vec2 *position, *velocity;
    tf_vec2 *step;    /* how far it moved in this tick, for tests that must not miss a pass */
    tf_vec2 *heading; /* a unit vector, kept while at rest */
    /* Decided in this tick, to act in the next. `facing` is the way to turn, or zero to follow the
     * velocity. */
    tf_vec2 *force, *facing;
    tf_random *random;
    tf_reflexes *reflexes;
    int *leader;         /* or `TF_NONE` */
    int *mind;           /* `TF_NONE` until it has a goal or a fleet; `TF_SHARED_MIND` in a swarm */
    int *swarming_since; /* the tick in which its goal started in a swarm; else `TF_NONE` */
} tf_agents;

/** Applies `DO` to the name of each of those arrays. */
#define TF_AGENT_ARRAYS(DO)                                                                        \
    DO(id)                                                                                         \
    DO(position)                                                                                   \
    DO(velocity)                                                                                   \
    DO(step)                                                                                       \
    DO(heading) DO(force) DO(facing) DO(random) DO(reflexes) DO(leader) DO(mind) DO(swarming_since)

TF_BEGIN_STATE
typedef struct tf_planet {
    double dug_seconds;
    int diggers;      /* at work now */
    int inbound;      /* on their way to it now */
    int changed_tick; /* when it was last destroyed or regrown; else `TF_NONE` */
    int is_removed;   /* by an order, so it never regrows */
    tf_vec2 wound;    /* where digging began, from its centre */
    tf_vec2 velocity; /* in the last tick */
    tf_vec2 course;   /* the velocity that it means to have; in an orbit, the way from the hub */
    double sense;     /* -1 if its orbit has been turned back; else 1 */
    tf_random random;
} tf_planet;

typedef struct tf_clock {
    int tick;
    int terrain_version;   /* goes up whenever a planet comes or goes, or the planner changes */
    int potential_version; /* the one that the Laplace field was solved for, or `TF_NONE` */
    int first_waiting;     /* the first agent that the planner had no time for, or `TF_NONE` */
    double fastest_planet; /* the greatest speed of any in the last tick */
} tf_clock;

/** A stretch of time with one tick rate. */
typedef struct tf_epoch {
    double first_tick, seconds_before, tick_rate;
} tf_epoch;

typedef enum tf_outcome {
    TF_UNDECIDED,
    TF_WON,
    TF_LOST
} tf_outcome;

/** How the game stands. */
typedef struct tf_mission {
    int objective, objective_tick; /* the one in hand, and when it came up */
    tf_outcome outcome;
    int outcome_tick;
    int defeat; /* the one that lost it; `TF_NONE` if that was the loss of the player's ship */
    int losses; /* of the player's followers */
    int last_line, last_line_tick; /* the latest trigger to say anything, or `TF_NONE` */
} tf_mission;

/** How a repeating trigger stands for one member of its `of`. */
typedef struct tf_trigger_state {
    int number;  /* the member's */
    int since;   /* as in the world's `trigger_ticks`; spent only until the condition lapses */
    int started; /* the tick from which `after` counts */
} tf_trigger_state;

/** Whom an agent is carried by, and whom it carries. Each may be `TF_NONE`. */
typedef struct tf_cargo_link {
    int carrier, cargo;
} tf_cargo_link;

/** When a group's spawn limit first kept a newcomer out. */
typedef struct tf_limit_reached {
    int group, tick;
} tf_limit_reached;
TF_END_STATE

typedef enum tf_event_type {
    TF_GOAL_STARTED,
    TF_GOAL_COMPLETED,
    TF_GOAL_FAILED,
    TF_GOAL_ABORTED,
    TF_AGENT_STALLED,
    TF_AGENT_ADDED,
    TF_AGENT_REMOVED,
    TF_AGENT_BORN,
    TF_AGENT_DIED,
    TF_SPECIES_EXTINCT,
    TF_SPECIES_LIMITED,
    TF_AGENT_JOINED,
    TF_AGENT_TOOK,
    TF_AGENT_DROPPED,
    TF_AGENT_SPAWNED,
    TF_GROUP_LIMITED,
    TF_OBJECTIVE_MET,
    TF_TRIGGER_FIRED,
    TF_LEVEL_WON,
    TF_LEVEL_LOST,
    TF_VARIABLE_CHANGED,
    TF_SIGNAL_SENT,
    TF_SIGNAL_HEARD,
    TF_PLANET_DESTROYED,
    TF_PLANET_REGROWN,
    TF_PLANET_ADDED,
    TF_PLANET_REMOVED,
} tf_event_type;

typedef struct tf_event {
    tf_event_type type;
    int tick;
    int agent;        /* `TF_NONE` if no agent did it */
    tf_agent_id id;   /* who that was */
    int tree, node;   /* for a goal's event; else `TF_NONE` */
    tf_reason reason; /* a planet's event has the planet as its subject */
    tf_vec2 position; /* of the agent, but not in a goal's event; or a variable's new point */
} tf_event;

/** An entry of the level's `agents`, as it is now. */
typedef struct tf_group {
    const tf_agent_group *traits;
    tf_agent_group *adjusted; /* its own copy of those, once an order has changed them */
    tf_ints members;          /* eldest first */
    tf_ints adjustments;      /* where its own are among the world's */
    int rank;                 /* in the update order */
    bool can_swarm;
    tf_mind *shared_mind; /* once it has been a swarm */
} tf_group;

/** What is left of this tick's planning. */
typedef struct tf_path_budget {
    int nodes, shares;
    int orders; /* goals that were given in this tick, whose starting is paid for first */
    bool is_scarce;
} tf_path_budget;

/** Something that an agent flees. */
typedef struct tf_threat {
    tf_vec2 position; /* on a torus, of the nearest copy */
    double speed;     /* the most at which it can come on */
} tf_threat;

typedef TF_ARRAY(tf_threat) tf_threats;

/** An agent that another sees or touches. */
typedef struct tf_sensed {
    int agent;
    tf_agent_id id;
    double distance;
} tf_sensed;

typedef TF_ARRAY(tf_trigger_state) tf_trigger_states;

#define TF_SPENT_TRIGGER (-2)

/** These lead to the world's own caches. Filling one changes no result, so whoever has a `const`
 * world may. */
typedef struct tf_world_caches {
    tf_planner *planner;
    tf_query_cache *queries;
} tf_world_caches;

typedef struct tf_world {
    const tf_level *level;
    TF_ARRAY(tf_goal_tree) trees; /* each group's, then each order's */

    /* The state: all that `tf_world_hash` covers. */
    tf_clock clock;
    TF_ARRAY(tf_epoch) epochs;
    TF_ARRAY(tf_adjustment) adjustments; /* the latest for each key of a group, or the plants */
    tf_terrain terrain;
    TF_ARRAY(tf_planet) planets;
    TF_ARRAY(const tf_planet_group *) added_planets; /* the traits of those after the level's */
    tf_potential potential;                          /* solved only while a flock steers by it */
    tf_agents agents;
    tf_ints last_numbers; /* for each group, that of its latest member */
    TF_ARRAY(tf_mind) minds;
    TF_ARRAY(tf_signal) signals; /* sent in this tick, to be heard in the next */
    tf_crowd crowd;
    tf_ecology ecology;
    TF_ARRAY(tf_cargo_link) cargo_links; /* by agent, up to the last that has had one */
    TF_ARRAY(tf_limit_reached) limits_reached;
    tf_mission mission;
    tf_blackboard blackboard;
    tf_claims claims;
    tf_ints trigger_ticks[TF_TRIGGER_KINDS]; /* since when each has held; `TF_NONE` if it does not;
                                        or `TF_SPENT_TRIGGER` */
    TF_ARRAY(tf_trigger_states) trigger_states; /* by trigger, eldest member first */

    /* Worked out from the state. */
    double dt;
    TF_ARRAY(tf_group) groups;
    tf_ints update_order; /* of the groups */
    int population;
    int first_free_index; /* no index below this is free */
    tf_ints moving_planets;
    tf_fleets fleets;
    tf_planner planner;
    tf_index agent_index;  /* of the agents' centres */
    tf_index signal_index; /* of the senders of one signal, while it is delivered */
    bool may_hold_signals; /* false only if neither the world nor any mind does */
    tf_swarms swarms;
    tf_query_cache queries;
    tf_world_caches caches;
    double largest_radius;
    bool has_beliefs; /* some group has `knows: seen` */

    TF_ARRAY(tf_event)
    events; /* of this tick, but for `swarms.starts`: read them by `tf_event_at` */
    tf_path_budget path_budget;
    TF_ARRAY(tf_request) requests; /* empty between ticks */
    tf_plan scratch_plan;
    tf_points scratch_steps;
    tf_threats scratch_threats;
    tf_segments scratch_occluders;
    TF_ARRAY(tf_sensed) scratch_sensed;
    TF_ARRAY(double) scratch_demands; /* on each patch of plants */
} tf_world;

/** Makes room for the level's agents and forms its fleets. Nothing has a place yet. */
void tf_world_init(tf_world *world, const tf_level *level);
void tf_world_release(tf_world *world);

/** A Laplace field on the level's `field_grid` or, lacking one, with `cells` along its longer side.
 */
tf_potential tf_blank_field(const tf_level *level, int cells);

/** Works out again all that follows from the state, after that was replaced. */
void tf_world_derive(tf_world *world);

/** Gives the agent a mind of its own if it has none. Other minds may move. */
tf_mind *tf_world_ensure_mind(tf_world *world, int agent);
/** Makes a mind as new, keeping its memory for reuse. */
void tf_world_clear_mind(const tf_world *world, tf_mind *mind);

/** Moves an agent. On a torus, one that has crossed a seam comes back in at the other side. */
void tf_world_put(tf_world *world, int agent, tf_vec2 position);
/** Sorts the agents into `agent_index`, by where they are now. */
void tf_world_index_agents(tf_world *world, int threads);

/** Changes a key from now on. */
void tf_world_adjust(tf_world *world, tf_adjustment adjustment);

/** Resets the groups and plants to the level's, and applies all the adjustments so far. */
void tf_world_reapply_adjustments(tf_world *world);

/** Destroys a planet or brings it back. */
void tf_world_set_solid(tf_world *world, int planet, bool solid);

static inline const tf_agent_group *tf_traits(const tf_world *world, int agent)
{
    return world->groups.items[world->agents.id[agent].group].traits;
}

const tf_planet_group *tf_planet_traits(const tf_world *world, int planet);

/** One past the last of a range of planets, which may name one that an order has yet to add. */
static inline int tf_planets_end(const tf_world *world, tf_target planets)
{
    return tf_min_int(planets.first + planets.count, world->planets.count);
}

static inline bool tf_is_alive(const tf_world *world, int agent)
{
    return agent >= 0 && agent < world->agents.count && world->agents.id[agent].number > 0;
}

/** The first agent after this index, or `TF_NONE`. */
static inline int tf_next_agent(const tf_world *world, int agent)
{
    while (++agent < world->agents.count)
        if (world->agents.id[agent].number > 0)
            return agent;
    return TF_NONE;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a name that is being declared cannot be bracketed */
#define TF_EACH_AGENT(world, agent)                                                                \
    for (int agent = TF_NONE; (agent = tf_next_agent(world, agent)) != TF_NONE;)
/* NOLINTEND(bugprone-macro-parentheses) */

/** Nobody, if `agent` is `TF_NONE`. */
static inline tf_subject tf_agent_subject(const tf_world *world, int agent)
{
    return agent == TF_NONE ? TF_NOBODY : (tf_subject){agent, TF_NONE, world->agents.id[agent]};
}

/** Whether the subject is an agent, and one that is still in the world. */
static inline bool tf_is_present(const tf_world *world, tf_subject subject)
{
    return tf_is_alive(world, subject.agent) &&
           tf_same_agent_id(world->agents.id[subject.agent], subject.id);
}

/** An entry of the level's `agents`, with what orders have changed in it. */
static inline const tf_agent_group *tf_group_traits(const tf_world *world, int group)
{
    return world->groups.items[group].traits;
}

void tf_text_add_agent(tf_text *text, const tf_world *world, int agent);

/** NULL if the agent has none. For one of a swarm it is the mind that they share, which lacks when
 * the goal started and its reason: `tf_goal_state_of` has those. */
static inline const tf_mind *tf_mind_of(const tf_world *world, int agent)
{
    int mind = world->agents.mind[agent];
    if (mind >= 0)
        return &world->minds.items[mind];
    return mind == TF_NONE ? NULL : world->groups.items[world->agents.id[agent].group].shared_mind;
}

/** NULL unless it has a mind of its own. */
static inline tf_mind *tf_mutable_mind(tf_world *world, int agent)
{
    int mind = world->agents.mind[agent];
    return mind < 0 ? NULL : &world->minds.items[mind];
}

/** The leader of its leader, and so on up; itself if it follows nobody. */
static inline int tf_flagship_of(const tf_world *world, int agent)
{
    while (world->agents.leader[agent] != TF_NONE)
        agent = world->agents.leader[agent];
    return agent;
}

/** Whether it is `leader`, or follows that one by any chain. */
static inline bool tf_is_under(const tf_world *world, int follower, int leader)
{
    while (follower != TF_NONE && follower != leader)
        follower = world->agents.leader[follower];
    return follower != TF_NONE;
}

/** Who carries the agent; or `TF_NONE`. */
static inline int tf_carrier_of(const tf_world *world, int agent)
{
    return agent < world->cargo_links.count ? world->cargo_links.items[agent].carrier : TF_NONE;
}

/** Whom the agent carries; or `TF_NONE`. */
static inline int tf_cargo_of(const tf_world *world, int agent)
{
    return agent < world->cargo_links.count ? world->cargo_links.items[agent].cargo : TF_NONE;
}

static inline bool tf_is_carried(const tf_world *world, int agent)
{
    return tf_carrier_of(world, agent) != TF_NONE;
}

/** The carrier of its carrier, and so on up; itself if it is not carried. */
static inline int tf_outermost_carrier(const tf_world *world, int agent)
{
    while (tf_is_carried(world, agent))
        agent = tf_carrier_of(world, agent);
    return agent;
}

/** Whether nobody carries `agent`, and `taker` could without closing a cycle. */
static inline bool tf_is_free_to_take(const tf_world *world, int taker, int agent)
{
    return !tf_is_carried(world, agent) && agent != tf_outermost_carrier(world, taker);
}

/** Or `TF_NONE`. */
int tf_player_of(const tf_world *world);

/** From this many minds, they no longer fit in the CPU's cache. This changes no result. */
static inline bool tf_has_many_minds(const tf_world *world)
{
    return world->minds.count >= 1000;
}

/** For a loop over the agents: prefetches the minds of the next few, since thousands do not fit in
 * the CPU's cache.
 */
void tf_prefetch_minds(const tf_world *world, int agent);

/** Whether the agent looks at its neighbours, its route and its slot in this tick. Agents take
 * turns, every `world.avoid_every` ticks. */
static inline bool tf_looks_ahead(const tf_world *world, int agent)
{
    int every = world->level->world.avoid_every;
    return every == 1 || (world->clock.tick + world->agents.id[agent].number +
                          world->groups.items[world->agents.id[agent].group].rank) %
                                 every ==
                             0;
}

/** NULL unless the agent was a ship in the last tick, and is still the same agent. */
static inline const tf_ship *tf_ship_of(const tf_world *world, int agent)
{
    const tf_ship *ship = tf_ship_at(&world->crowd, agent);
    return ship && tf_is_alive(world, agent) && tf_same_agent_id(ship->id, world->agents.id[agent])
               ? ship
               : NULL;
}

static inline bool tf_is_swarming(const tf_world *world, int agent)
{
    return world->agents.mind[agent] == TF_SHARED_MIND;
}

static inline bool tf_is_flocking(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    return mind && mind->intent.request.mode == TF_FLOCKING;
}

static inline const tf_bounds *tf_world_bounds(const tf_world *world)
{
    return &world->terrain.bounds;
}

/** The simulated time between two ticks, neither of which is in the future. */
double tf_seconds_between(const tf_world *world, int earlier, int later);

static inline double tf_seconds_since(const tf_world *world, int tick)
{
    return tf_seconds_between(world, tick, world->clock.tick);
}

/** How far a planet has been dug, from 0 to 1. */
double tf_dug_share(const tf_world *world, int planet);

/** The events of this tick, in order. */
int tf_event_count(const tf_world *world);
tf_event tf_event_at(const tf_world *world, int index);
void tf_clear_events(tf_world *world);
/** Raises the start or the abort of the goal of one of a swarm. */
void tf_emit_swarm_start(tf_world *world, int agent);
void tf_emit_swarm_abort(tf_world *world, int agent, tf_reason reason);

/** Raises an event that is not a goal's. */
void tf_emit_event(tf_world *world, tf_event_type type, int agent, tf_reason reason);
/** "goal_started" and so on. */
const char *tf_event_name(tf_event_type type);
/** "started" and so on. */
const char *tf_event_verb(tf_event_type type);
/** The status that a goal has after one of its events. */
tf_status tf_status_after(tf_event_type type);
/** NULL if the event is not a goal's. */
const tf_term *tf_goal_of_event(const tf_world *world, const tf_event *event);

static inline bool tf_is_planet_event(const tf_event *event)
{
    return event->type >= TF_PLANET_DESTROYED;
}

static inline tf_subject tf_actor_of(const tf_event *event)
{
    return (tf_subject){event->agent, TF_NONE, event->id};
}

#endif
