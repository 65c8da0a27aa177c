#include "engine/goals/sightings.h"

#include "engine/world/perception.h"

/* One sighting is kept for each target, be that one agent or a group. */
static void note(tf_mind *mind, tf_sighting sighting)
{
    for (int i = 0; i < mind->sightings.count; i++) {
        tf_sighting *kept = &mind->sightings.items[i];
        if (tf_same_agent_id(kept->watched, sighting.watched)) {
            *kept = sighting;
            return;
        }
    }
    TF_PUSH(mind->sightings, sighting);
}

void tf_update_sightings(tf_world *world, int agent)
{
    tf_mind *mind = tf_mutable_mind(world, agent);
    const tf_goal_tree *tree = &world->trees.items[mind->tree];
    for (int i = 0; i < tree->watched_count; i++) {
        tf_target watched = tree->watched[i];
        int seen = tf_nearest_in_sight(world, agent, watched);
        if (seen != TF_NONE)
            note(mind,
                 (tf_sighting){watched.members, tf_agent_subject(world, seen), world->clock.tick, 0,
                               world->agents.position[seen], world->agents.velocity[seen]});
    }
}

const tf_sighting *tf_latest_sighting(const tf_mind *mind, tf_target agents)
{
    const tf_sighting *latest = NULL;
    for (int i = 0; i < mind->sightings.count; i++) {
        const tf_sighting *kept = &mind->sightings.items[i];
        if (tf_target_includes(agents, kept->seen.id) && (!latest || kept->tick > latest->tick))
            latest = kept;
    }
    return latest;
}
