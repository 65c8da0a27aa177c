#include "world/senses.h"

tf_vec2 tf_standpoint(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    bool inside = mind && mind->intent.burrow.planet != TF_NONE;
    return inside ? mind->intent.burrow.mouth : world->agents.position[agent];
}

tf_vec2 tf_subject_position(const tf_world *world, tf_subject subject, tf_vec2 otherwise)
{
    if (subject.agent != TF_NONE)
        return world->agents.position[subject.agent];
    if (subject.planet != TF_NONE)
        return world->terrain.shapes.items[subject.planet].centre;
    return otherwise;
}

int tf_nearest_agent(const tf_world *world, int agent, tf_target range)
{
    int nearest = TF_NONE;
    double least = INFINITY;
    for (int other = range.first; other < range.first + range.count; other++) {
        double distance = tf_distance(world->agents.position[agent], world->agents.position[other]);
        if (other != agent && distance < least) {
            least = distance;
            nearest = other;
        }
    }
    return nearest;
}

int tf_nearest_planet(const tf_world *world, tf_vec2 point, tf_target range)
{
    int nearest = TF_NONE;
    double least = INFINITY;
    for (int planet = range.first; planet < range.first + range.count; planet++) {
        double distance = tf_shape_distance(&world->terrain.shapes.items[planet], point);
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
        return tf_distance(here, point);
    return tf_max(0, tf_shape_distance(&world->terrain.shapes.items[subject.planet], here));
}

tf_reason tf_look(const tf_world *world, int agent, tf_subject subject, tf_vec2 point)
{
    double distance = tf_distance_to(world, agent, subject, point);
    double sight = tf_traits(world, agent)->sight;
    tf_vec2 eye = world->agents.position[agent];
    tf_vec2 end = distance > sight ? tf_advance(eye, tf_toward(eye, point), sight) : point;
    int blocker = tf_terrain_blocker(&world->terrain, eye, end);
    if (blocker != TF_NONE && blocker != subject.planet)
        return (tf_reason){.why = TF_WHY_HIDDEN, .subject = subject, .obstacle = blocker};
    if (distance > sight)
        return tf_because_of_amount(TF_WHY_OUT_OF_RANGE, subject, distance);
    return tf_because(TF_WHY_IN_SIGHT, subject);
}

int tf_nearest_in_sight(const tf_world *world, int agent, tf_target range)
{
    const tf_vec2 *positions = world->agents.position;
    int nearest = TF_NONE;
    double least = INFINITY;
    for (int other = range.first; other < range.first + range.count; other++) {
        double distance = tf_distance(positions[agent], positions[other]);
        if (other != agent && distance < least && distance <= tf_traits(world, agent)->sight &&
            tf_terrain_blocker(&world->terrain, positions[agent], positions[other]) == TF_NONE) {
            least = distance;
            nearest = other;
        }
    }
    return nearest;
}

int tf_count_within(const tf_world *world, int agent, tf_target range, double reach)
{
    bool of_agents = range.kind == TF_TARGET_AGENTS;
    int count = 0;
    for (int i = range.first; i < range.first + range.count; i++) {
        tf_subject subject = of_agents ? tf_agent_subject(i) : tf_planet_subject(i);
        count += (of_agents ? i != agent : world->terrain.solid.items[i]) &&
                 tf_distance_to(world, agent, subject,
                                tf_subject_position(world, subject, TF_ZERO)) <= reach;
    }
    return count;
}
