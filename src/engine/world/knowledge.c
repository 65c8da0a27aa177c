#include "engine/world/knowledge.h"

#include "engine/world/perception.h"

#define UNKNOWN ((tf_known){.subject = TF_NOBODY})

static tf_known truth_about(const tf_world *world, int agent)
{
    if (agent == TF_NONE)
        return UNKNOWN;
    return (tf_known){tf_agent_subject(world, agent), world->agents.position[agent],
                      world->agents.velocity[agent], world->clock.tick, false};
}

static tf_known as_believed(const tf_world *world, const tf_sighting *belief)
{
    return (tf_known){belief->seen, belief->position, belief->velocity, belief->tick,
                      !tf_is_in_sight(world, belief) || !tf_is_present(world, belief->seen)};
}

/* It may then sense more than it has beliefs about. */
static bool is_in_a_crowd(tf_observer observer)
{
    return observer.believer->beliefs.count >= TF_MAX_TRACKED;
}

static bool has_fleet(const tf_world *world, int agent)
{
    return world->agents.leader[agent] != TF_NONE || tf_fleet_led_by(&world->fleets, agent);
}

tf_known tf_look_up(tf_observer observer, tf_agent_id id)
{
    const tf_world *world = observer.world;
    tf_members one = tf_members_of(world, (tf_target){TF_TARGET_AGENTS, .members = id});
    int agent = one.count > 0 ? one.agents[0] : TF_NONE;
    if (!observer.believer ||
        (agent != TF_NONE &&
         (tf_in_same_fleet(world, observer.agent, agent) ||
          (is_in_a_crowd(observer) && tf_senses(world, observer.agent, agent)))))
        return truth_about(world, agent);
    tf_belief_range held = tf_beliefs_about(observer.believer, id);
    return held.first != held.end && tf_is_believed(held.first) ? as_believed(world, held.first)
                                                                : UNKNOWN;
}

tf_known_walk tf_known_around(tf_observer observer, tf_target agents, double reach)
{
    const tf_world *world = observer.world;
    const tf_mind *believer = observer.believer;
    bool is_anyone = agents.kind == TF_TARGET_NONE;
    /* Clearing all of it would cost more than most walks do. */
    tf_known_walk walk;
    walk.observer = observer;
    walk.agents = agents;
    walk.reach = reach;
    walk.beliefs = (tf_belief_range){0};
    walk.members = (tf_members){0};
    walk.uses_index = false;
    if (believer && believer->beliefs.count > 0)
        walk.beliefs =
            is_anyone ? (tf_belief_range){believer->beliefs.items, &TF_LAST(believer->beliefs) + 1}
                      : tf_beliefs_about(believer, agents.members);
    if (believer && !has_fleet(world, observer.agent))
        return walk;
    tf_members members = tf_members_of(world, agents);
    double across = tf_length(tf_world_bounds(world)->size);
    walk.uses_index = is_anyone || (reach < across && members.count > TF_FEW_MEMBERS);
    /* A group that is most of the world needs no index of its own. */
    if (is_anyone || (walk.uses_index && 2 * members.count > world->population))
        walk.neighbours = tf_neighbours_of(world, observer.agent, tf_min(reach, across));
    else if (walk.uses_index)
        walk.neighbours = tf_members_around(world, observer.agent, agents.members.group, reach);
    else
        walk.members = members;
    return walk;
}

static bool is_in_reach(tf_known_walk *walk, tf_vec2 position)
{
    const tf_world *world = walk->observer.world;
    walk->offset =
        tf_offset(tf_world_bounds(world), world->agents.position[walk->observer.agent], position);
    walk->distance = tf_length(walk->offset);
    return walk->distance <= walk->reach;
}

static bool knows_truth_about(tf_observer observer, int other)
{
    return !observer.believer || tf_in_same_fleet(observer.world, observer.agent, other);
}

static bool next_belief(tf_known_walk *walk)
{
    const tf_world *world = walk->observer.world;
    while (walk->beliefs.first != walk->beliefs.end) {
        const tf_sighting *belief = walk->beliefs.first++;
        /* It may just have been told of one of its own fleet. */
        if (tf_is_believed(belief) && is_in_reach(walk, belief->position) &&
            !(belief->status == TF_REPORTED && tf_is_present(world, belief->seen) &&
              knows_truth_about(walk->observer, belief->seen.agent))) {
            walk->known = as_believed(world, belief);
            return true;
        }
    }
    return false;
}

static bool next_neighbour(tf_known_walk *walk)
{
    const tf_world *world = walk->observer.world;
    while (tf_next_neighbour(&walk->neighbours)) {
        int other = walk->neighbours.agent;
        if ((walk->agents.kind == TF_TARGET_NONE ||
             tf_target_includes(walk->agents, world->agents.id[other])) &&
            knows_truth_about(walk->observer, other)) {
            walk->known = truth_about(world, other);
            walk->offset = walk->neighbours.offset;
            walk->distance = walk->neighbours.distance;
            return true;
        }
    }
    return false;
}

static bool next_member(tf_known_walk *walk)
{
    const tf_world *world = walk->observer.world;
    while (walk->members.count > 0) {
        int other = *walk->members.agents++;
        walk->members.count--;
        if (other != walk->observer.agent && knows_truth_about(walk->observer, other) &&
            is_in_reach(walk, world->agents.position[other])) {
            walk->known = truth_about(world, other);
            return true;
        }
    }
    return false;
}

bool tf_next_known(tf_known_walk *walk)
{
    return next_belief(walk) || (walk->uses_index ? next_neighbour(walk) : next_member(walk));
}

typedef struct nearest {
    tf_known known;
    double distance;
} nearest;

static void keep_if_nearer(nearest *best, tf_known known, double distance)
{
    if (distance < best->distance ||
        (distance == best->distance && known.subject.id.number < best->known.subject.id.number))
        *best = (nearest){known, distance};
}

tf_known tf_nearest_known(tf_observer observer, tf_target agents)
{
    const tf_world *world = observer.world;
    if (!observer.believer)
        return truth_about(world, tf_nearest_agent(world, observer.agent, agents));
    nearest best = {UNKNOWN, INFINITY};
    /* The search widens, lest each ship of a great fleet look at all the others. */
    tf_vec2 size = tf_world_bounds(world)->size;
    int members = tf_members_of(world, agents).count;
    double reach =
        has_fleet(world, observer.agent) && tf_is_worth_an_index(members, world->population)
            ? sqrt(size.x * size.y / members) / 2
            : INFINITY;
    do {
        reach *= 2;
        for (tf_known_walk walk = tf_known_around(observer, agents, reach); tf_next_known(&walk);)
            keep_if_nearer(&best, walk.known, walk.distance);
    } while (isinf(best.distance) && reach < tf_length(size));
    int seen =
        is_in_a_crowd(observer) ? tf_nearest_in_sight(world, observer.agent, agents) : TF_NONE;
    if (seen != TF_NONE)
        keep_if_nearer(
            &best, truth_about(world, seen),
            tf_distance_to(world, observer.agent, TF_NOBODY, world->agents.position[seen]));
    return best.known;
}

int tf_count_known(tf_observer observer, tf_target range, double reach)
{
    if (!observer.believer || range.kind != TF_TARGET_AGENTS)
        return tf_count_within(observer.world, observer.agent, range, reach);
    int count = 0;
    for (tf_known_walk walk = tf_known_around(observer, range, reach); tf_next_known(&walk);)
        count++;
    return count;
}

tf_zone_count tf_known_in_zone(tf_observer observer, int zone, tf_target agents)
{
    const tf_world *world = observer.world;
    if (!observer.believer)
        return tf_members_in_zone(world, zone, agents);
    tf_zone_count all = {0};
    if (tf_target_includes(agents, world->agents.id[observer.agent]))
        all = tf_agent_in_zone(world, zone, observer.agent);
    for (tf_known_walk walk = tf_known_around(observer, agents, INFINITY); tf_next_known(&walk);) {
        tf_zone_count one = walk.known.is_remembered
                                ? tf_point_in_zone(world, zone, walk.known.position)
                                : tf_agent_in_zone(world, zone, walk.known.subject.agent);
        all.inside += one.inside;
        all.crossed += one.crossed;
    }
    return all;
}

bool tf_is_gone(tf_observer observer, tf_subject agent)
{
    if (!observer.believer)
        return !tf_is_present(observer.world, agent);
    tf_belief_range held = tf_beliefs_about(observer.believer, agent.id);
    return held.first != held.end && held.first->status == TF_SEEN_TO_GO;
}

tf_reason tf_explain_ignorance(tf_observer observer, tf_target agents)
{
    tf_belief_range held = tf_beliefs_about(observer.believer, agents.members);
    const tf_sighting *latest = NULL;
    for (const tf_sighting *belief = held.first; belief != held.end; belief++)
        latest = !latest || belief->tick > latest->tick ? belief : latest;
    if (!latest)
        return tf_because(TF_REASON_UNKNOWN,
                          (tf_subject){tf_max_int(agents.first, 0), TF_NONE, agents.members});
    return tf_because(latest->status == TF_SEEN_TO_GO ? TF_REASON_AGENT_GONE : TF_REASON_MISSING,
                      latest->seen);
}
