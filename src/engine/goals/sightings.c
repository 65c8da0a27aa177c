#include "engine/goals/sightings.h"

#include "engine/goals/runner.h"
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
        if (seen == TF_NONE)
            continue;
        tf_sighting sighting = tf_sighting_of(world, seen, TF_SIGHTED);
        sighting.watched = watched.members;
        note(mind, sighting);
    }
}

bool tf_has_lost_sight(const tf_goal *goal)
{
    tf_observer observer = tf_observer_of(goal);
    if (!observer.believer)
        return false;
    tf_known known = tf_look_up(observer, goal->state->subject.id);
    return tf_is_nobody(known.subject) || known.is_remembered;
}

void tf_report_sighting(const tf_goal *goal, int seen)
{
    if (goal->runner && seen != goal->agent)
        tf_learn_sighting(goal->world, goal->runner->mover.mind,
                          tf_sighting_of(goal->world, seen, TF_REPORTED));
}

static const tf_sighting *later_of(const tf_sighting *latest, const tf_sighting *other)
{
    bool is_later = !latest || other->tick > latest->tick ||
                    (other->tick == latest->tick && other->status < latest->status);
    return is_later ? other : latest;
}

const tf_sighting *tf_latest_sighting(const tf_mind *mind, tf_target agents)
{
    const tf_sighting *latest = NULL;
    for (int i = 0; i < mind->sightings.count; i++)
        if (tf_target_includes(agents, mind->sightings.items[i].seen.id))
            latest = later_of(latest, &mind->sightings.items[i]);
    for (tf_belief_range held = tf_beliefs_about(mind, agents.members); held.first != held.end;)
        latest = later_of(latest, held.first++);
    return latest;
}

tf_reason tf_because_last_seen(const tf_goal *goal, tf_subject agent)
{
    const tf_sighting *latest =
        tf_latest_sighting(goal->mind, (tf_target){TF_TARGET_AGENTS, .members = agent.id});
    return tf_because_of_amount(TF_REASON_LAST_SEEN, agent,
                                tf_seconds_since(goal->world, latest->tick));
}
