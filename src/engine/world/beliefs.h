/* An agent's beliefs: the latest sighting of each other agent, whether its own or one that it was
 * told of. With `knows: seen` they are all that it has to go by; knowledge.h reads them. */
#ifndef TF_ENGINE_WORLD_BELIEFS_H
#define TF_ENGINE_WORLD_BELIEFS_H

#include "engine/world/world.h"

enum {
    TF_MAX_TRACKED = 128,  /* of those that it senses, the nearest */
    TF_MAX_REMEMBERED = 32 /* of those of each group that it does not sense now, the latest */
};

/** A sighting of the agent as it is now. */
tf_sighting tf_sighting_of(const tf_world *world, int agent, tf_sighting_status status);

/** Whether it still takes the agent to be there. */
static inline bool tf_is_believed(const tf_sighting *sighting)
{
    return sighting->status <= TF_REPORTED;
}

/** Whether it is the agent's own, and of this tick. */
static inline bool tf_is_in_sight(const tf_world *world, const tf_sighting *sighting)
{
    return sighting->status == TF_SIGHTED && sighting->tick == world->clock.tick;
}

typedef struct tf_belief_range {
    const tf_sighting *first, *end;
} tf_belief_range;

/** Those about one agent or one group, dropped ones included. Valid until the mind next learns. */
tf_belief_range tf_beliefs_about(const tf_mind *mind, tf_agent_id agents);

/** Takes over another's sighting, unless the mind has one that is as recent. */
void tf_learn_sighting(const tf_world *world, tf_mind *mind, tf_sighting sighting);

/** Each tick, for each agent with `knows: seen`: notes whom it senses, and drops the beliefs whose
 * places it finds empty. */
void tf_update_beliefs(tf_world *world);

#endif
