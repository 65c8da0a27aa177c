#include "world/senses.h"

#include "world/neighbours.h"
#include "world/roster.h"

tf_vec2 tf_standpoint(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    bool inside = mind && mind->intent.burrow.planet != TF_NONE;
    return inside ? mind->intent.burrow.mouth : world->agents.position[agent];
}

tf_vec2 tf_as_seen_by(const tf_world *world, int agent, tf_vec2 point)
{
    return tf_nearest_copy(tf_world_bounds(world), world->agents.position[agent], point);
}

tf_vec2 tf_subject_position(const tf_world *world, tf_subject subject, tf_vec2 otherwise)
{
    if (tf_is_present(world, subject))
        return world->agents.position[subject.agent];
    if (subject.planet != TF_NONE && subject.planet < world->planets.count)
        return world->terrain.shapes.items[subject.planet].centre;
    return otherwise;
}

static bool can_see(const tf_world *world, int agent, tf_vec2 point)
{
    tf_vec2 eye = world->agents.position[agent];
    return tf_distance(eye, point) <= tf_traits(world, agent)->sight &&
           tf_terrain_blocker(&world->terrain, eye, point) == TF_NONE;
}

/* The best found so far, in a search for the nearest. */
typedef struct search {
    const tf_world *world;
    int agent;
    bool in_sight;
    int nearest;
    double least;
} search;

/* Of two that are as near, the elder wins, so the order of a search does not matter. */
static void consider(search *s, int other)
{
    const tf_agents *agents = &s->world->agents;
    tf_vec2 there = tf_as_seen_by(s->world, s->agent, agents->position[other]);
    double distance = tf_distance(agents->position[s->agent], there);
    bool is_better =
        distance < s->least ||
        (distance == s->least && agents->member[other].number < agents->member[s->nearest].number);
    if (other != s->agent && is_better && (!s->in_sight || can_see(s->world, s->agent, there))) {
        s->least = distance;
        s->nearest = other;
    }
}

/* A look round by the index meets agents of every group, so it pays only for a large one. */
static bool is_worth_the_index(const tf_world *world, tf_members members)
{
    return (double)members.count * members.count > 2.0 * world->population && members.count > 8;
}

static int nearest_member(const tf_world *world, int agent, tf_target range, bool in_sight)
{
    search s = {world, agent, in_sight, TF_NONE, INFINITY};
    tf_members members = tf_members_of(world, range);
    if (!is_worth_the_index(world, members)) {
        for (int i = 0; i < members.count; i++)
            consider(&s, members.agents[i]);
        return s.nearest;
    }
    tf_vec2 size = tf_world_bounds(world)->size;
    double farthest = tf_min(tf_length(size), in_sight ? tf_traits(world, agent)->sight : INFINITY);
    double reach = sqrt(size.x * size.y / members.count) / 2;
    do {
        reach = tf_min(2 * reach, farthest);
        for (tf_neighbour_walk other = tf_neighbours_of(world, agent, reach + TF_TOUCH);
             tf_next_neighbour(&other);)
            if (world->agents.member[other.agent].group == range.members.group)
                consider(&s, other.agent);
    } while (s.least > reach && reach < farthest);
    return s.nearest;
}

int tf_nearest_agent(const tf_world *world, int agent, tf_target range)
{
    return nearest_member(world, agent, range, false);
}

int tf_nearest_in_sight(const tf_world *world, int agent, tf_target range)
{
    return nearest_member(world, agent, range, true);
}

int tf_nearest_prey_in_sight(const tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    search s = {world, agent, false, TF_NONE, INFINITY};
    for (int i = 0; i < traits->prey_count; i++) {
        int seen = tf_nearest_in_sight(
            world, agent, (tf_target){TF_TARGET_AGENTS, .members.group = traits->prey[i]});
        if (seen != TF_NONE)
            consider(&s, seen);
    }
    return s.nearest;
}

/* A range may name a planet that an order has yet to add. */
static int end_of(const tf_world *world, tf_target planets)
{
    return tf_min_int(planets.first + planets.count, world->planets.count);
}

int tf_nearest_planet(const tf_world *world, tf_vec2 point, tf_target range)
{
    int nearest = TF_NONE;
    double least = INFINITY;
    for (int planet = range.first; planet < end_of(world, range); planet++) {
        double distance = tf_planet_surface(&world->terrain, planet, point).distance;
        if (world->terrain.solid.items[planet] && distance < least) {
            least = distance;
            nearest = planet;
        }
    }
    return nearest;
}

double tf_distance_to(const tf_world *world, int agent, tf_subject subject, tf_vec2 point)
{
    tf_vec2 here = world->agents.position[agent];
    if (subject.planet == TF_NONE)
        return tf_separation(tf_world_bounds(world), here, point);
    return tf_max(0, tf_planet_surface(&world->terrain, subject.planet, here).distance);
}

tf_reason tf_look(const tf_world *world, int agent, tf_subject subject, tf_vec2 point)
{
    double distance = tf_distance_to(world, agent, subject, point);
    double sight = tf_traits(world, agent)->sight;
    tf_vec2 eye = world->agents.position[agent];
    point = tf_as_seen_by(world, agent, point);
    tf_vec2 end = distance > sight ? tf_advance(eye, tf_toward(eye, point), sight) : point;
    int blocker = tf_terrain_blocker(&world->terrain, eye, end);
    if (blocker != TF_NONE && blocker != subject.planet)
        return (tf_reason){.why = TF_WHY_HIDDEN, .subject = subject, .obstacle = blocker};
    if (distance > sight)
        return tf_because_of_amount(TF_WHY_OUT_OF_RANGE, subject, distance);
    return tf_because(TF_WHY_IN_SIGHT, subject);
}

int tf_count_within(const tf_world *world, int agent, tf_target range, double reach)
{
    tf_members members = tf_members_of(world, range);
    int count = 0;
    for (int i = 0; i < members.count; i++)
        count += members.agents[i] != agent &&
                 tf_distance_to(world, agent, TF_NOBODY,
                                world->agents.position[members.agents[i]]) <= reach;
    for (int i = range.first; range.kind == TF_TARGET_PLANETS && i < end_of(world, range); i++)
        count += world->terrain.solid.items[i] &&
                 tf_distance_to(world, agent, tf_planet_subject(i), TF_ZERO) <= reach;
    return count;
}
