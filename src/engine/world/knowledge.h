/* The agents that one agent knows of, and where it believes them to be. With `knows: all` that is
 * the truth. With `knows: seen` it is the truth about its fleet, and its beliefs about the rest.
 * Goals learn about other agents only from here. */
#ifndef TF_ENGINE_WORLD_KNOWLEDGE_H
#define TF_ENGINE_WORLD_KNOWLEDGE_H

#include "engine/world/agent_pool.h"
#include "engine/world/beliefs.h"
#include "engine/world/group_queries.h"
#include "engine/world/neighbours.h"
#include "engine/world/senses.h"

enum {
    TF_FEW_MEMBERS = 8 /* which are quicker to go through than to look up in an index */
};

/** Whose knowledge is asked. A goal gets its own from `tf_observer_of`. */
typedef struct tf_observer {
    const tf_world *world;
    int agent;
    const tf_mind *believer; /* NULL if it knows all */
} tf_observer;

static inline tf_observer tf_agent_as_observer(const tf_world *world, int agent)
{
    return (tf_observer){world, agent,
                         tf_has_beliefs(world, agent) ? tf_mind_of(world, agent) : NULL};
}

typedef struct tf_known {
    tf_subject subject; /* nobody, if none is known */
    tf_vec2 position, velocity;
    int tick; /* at which those were true */
    /** It is not sensed now. It may have moved or gone, so read nothing by `subject.agent`. */
    bool is_remembered;
} tf_known;

/** What it knows of one agent, which may be itself. */
tf_known tf_look_up(tf_observer observer, tf_agent_id id);

/** The nearest of `agents` that it knows of, itself aside. In a tie, the elder. */
tf_known tf_nearest_known(tf_observer observer, tf_target agents);

/** As `tf_count_within` and `tf_members_in_zone`, by what it knows. */
int tf_count_known(tf_observer observer, tf_target range, double reach);
tf_zone_count tf_known_in_zone(tf_observer observer, int zone, tf_target agents);

/** Whether it knows that an agent has died or been removed. */
bool tf_is_gone(tf_observer observer, tf_subject agent);

/** Why an observer with beliefs knows of none of `agents`. */
tf_reason tf_explain_ignorance(tf_observer observer, tf_target agents);

/** After `tf_next_known`, the last three say what it found. */
typedef struct tf_known_walk {
    tf_observer observer;
    tf_target agents;
    double reach;
    tf_belief_range beliefs;
    /* Those of whom it may know the truth come from one of these. */
    tf_members members;
    bool uses_index;
    tf_neighbour_walk neighbours;

    tf_known known;
    tf_vec2 offset; /* from the observer, the shortest way */
    double distance;
} tf_known_walk;

#define TF_ANY_AGENT ((tf_target){.kind = TF_TARGET_NONE})

/** Finds, once each, those of `agents` (or `TF_ANY_AGENT`) that it believes to be within `reach`,
 * itself aside. `reach` may be infinite. */
tf_known_walk tf_known_around(tf_observer observer, tf_target agents, double reach);
bool tf_next_known(tf_known_walk *walk);

#endif
