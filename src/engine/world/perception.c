#include "engine/world/perception.h"

#include "engine/world/agent_pool.h"
#include "engine/world/neighbours.h"
#include "engine/world/senses.h"

tf_vec2 tf_route_origin(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    bool inside = mind && mind->intent.burrow.planet != TF_NONE;
    return inside ? mind->intent.burrow.mouth : world->agents.position[agent];
}

tf_vec2 tf_copy_nearest_agent(const tf_world *world, int agent, tf_vec2 point)
{
    return tf_nearest_copy(tf_world_bounds(world), world->agents.position[agent], point);
}

tf_vec2 tf_subject_position(const tf_world *world, tf_subject subject, tf_vec2 otherwise)
{
    if (tf_is_present(world, subject))
        return world->agents.position[subject.agent];
    if (subject.planet != TF_NONE && subject.planet < world->planets.count)
        return tf_shape_anchor(&world->terrain.shapes.items[subject.planet]);
    return otherwise;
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
    tf_vec2 there = tf_copy_nearest_agent(s->world, s->agent, agents->position[other]);
    double distance = tf_distance(agents->position[s->agent], there);
    bool is_better =
        distance < s->least ||
        (distance == s->least && agents->id[other].number < agents->id[s->nearest].number);
    if (other != s->agent && is_better &&
        (!s->in_sight || tf_sees_point(s->world, s->agent, there))) {
        s->least = distance;
        s->nearest = other;
    }
}

static int nearest_member(const tf_world *world, int agent, tf_target range, bool in_sight)
{
    search s = {world, agent, in_sight, TF_NONE, INFINITY};
    tf_members members = tf_members_of(world, range);
    if (!tf_is_worth_an_index(members.count, world->population)) {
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
            if (world->agents.id[other.agent].group == range.members.group)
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

typedef struct planet_search {
    int nearest;
    double least;
} planet_search;

/* Of two that are as near, the earlier wins, so the order of a search does not matter. */
static void consider_planet(const tf_world *world, tf_vec2 point, int planet, planet_search *s)
{
    double distance = tf_planet_surface(&world->terrain, planet, point).distance;
    if (distance < s->least || (distance == s->least && planet < s->nearest))
        *s = (planet_search){planet, distance};
}

int tf_nearest_planet(const tf_world *world, tf_vec2 point, tf_target range)
{
    planet_search s = {TF_NONE, INFINITY};
    int end = tf_planets_end(world, range);
    if (!tf_is_worth_an_index(end - range.first, world->planets.count)) {
        for (int planet = range.first; planet < end; planet++)
            if (world->terrain.solid.items[planet])
                consider_planet(world, point, planet, &s);
        return s.nearest;
    }
    tf_vec2 size = tf_world_bounds(world)->size;
    tf_box all = world->terrain.index.bounds;
    point = tf_wrap(tf_world_bounds(world), point);
    double farthest = tf_distance(point, all.low) + tf_distance(all.low, all.high);
    double reach = sqrt(size.x * size.y / (end - range.first)) / 2;
    do {
        reach *= 2;
        for (tf_planet_walk walk = tf_planets_around(&world->terrain, point, reach);
             tf_next_planet(&walk);)
            if (tf_target_includes_planet(range, walk.planet))
                consider_planet(world, point, walk.planet, &s);
    } while (s.least > reach && reach < farthest);
    return s.nearest;
}

double tf_distance_to(const tf_world *world, int agent, tf_subject subject, tf_vec2 point)
{
    tf_vec2 here = world->agents.position[agent];
    if (subject.planet == TF_NONE)
        return tf_separation(tf_world_bounds(world), here, point);
    return tf_max(0, tf_planet_surface(&world->terrain, subject.planet, here).distance);
}

static double seconds_of_this_tick(const tf_world *world)
{
    return world->clock.tick > 0 ? tf_seconds_since(world, world->clock.tick - 1) : 0;
}

double tf_longest_step(const tf_world *world, int group)
{
    return tf_group_traits(world, group)->max_speed * seconds_of_this_tick(world);
}

double tf_passing_distance(const tf_world *world, int agent, tf_subject subject, tf_vec2 point,
                           double reach)
{
    /* The agent's move, as seen by a subject that keeps still. */
    tf_vec2 to = world->agents.position[agent];
    tf_vec2 from = tf_sub(to, world->agents.step[agent]);
    tf_shape shape = tf_circle(tf_copy_nearest_agent(world, agent, point), 0);
    if (subject.agent != TF_NONE) {
        from = tf_add(from, world->agents.step[subject.agent]);
    } else if (subject.planet != TF_NONE) {
        from = tf_advance(from, world->planets.items[subject.planet].velocity,
                          seconds_of_this_tick(world));
        shape = tf_planet_near(&world->terrain, subject.planet, to);
    }
    double least = tf_shape_segment_distance(&shape, from, to);
    bool has_passed = least <= reach && tf_shape_distance(&shape, from) > reach &&
                      tf_shape_distance(&shape, to) > reach;
    return has_passed ? tf_max(0, least) : INFINITY;
}

/* A polygon or a wall may be beside the eye while the point that stands for it is far off. */
static bool sees_nearest_face(const tf_world *world, tf_vec2 eye, int planet)
{
    if (planet == TF_NONE || !tf_contour_of(&world->terrain.shapes.items[planet]))
        return false;
    tf_vec2 face = tf_planet_surface(&world->terrain, planet, eye).point;
    int blocker = tf_terrain_blocker(&world->terrain, eye, face);
    return blocker == TF_NONE || blocker == planet;
}

/* A planet is in view if any part of it is: its middle, or one that an edge of the view crosses. */
static bool is_in_view(const tf_world *world, int agent, int planet, tf_vec2 point)
{
    tf_vec2 eye = world->agents.position[agent];
    if (tf_is_in_view(world, agent, tf_sub(point, eye)))
        return true;
    if (planet == TF_NONE)
        return false;
    tf_shape shape = tf_planet_near(&world->terrain, planet, eye);
    const tf_agent_group *traits = tf_traits(world, agent);
    double length = tf_min(traits->sight, tf_distance(eye, shape.centre) + shape.radius);
    for (int side = -1; side <= 1; side += 2) {
        tf_vec2 edge = tf_rotate(world->agents.heading[agent],
                                 tf_vec(traits->edge_of_view.x, side * traits->edge_of_view.y));
        if (tf_shape_is_within(&shape, eye, tf_advance(eye, edge, length), TF_TOUCH))
            return true;
    }
    return false;
}

tf_reason tf_look(const tf_world *world, int agent, tf_subject subject, tf_vec2 point)
{
    double distance = tf_distance_to(world, agent, subject, point);
    double sight = tf_traits(world, agent)->sight;
    tf_vec2 eye = world->agents.position[agent];
    point = tf_copy_nearest_agent(world, agent, point);
    tf_vec2 end = distance > sight ? tf_advance(eye, tf_toward(eye, point), sight) : point;
    int blocker = tf_terrain_blocker(&world->terrain, eye, end);
    if (blocker != TF_NONE && blocker != subject.planet &&
        !sees_nearest_face(world, eye, subject.planet))
        return (tf_reason){.code = TF_REASON_HIDDEN, .subject = subject, .obstacles = {blocker}};
    if (distance > sight)
        return tf_because_of_amount(TF_REASON_OUT_OF_RANGE, subject, distance);
    if (!is_in_view(world, agent, subject.planet, point))
        return tf_because(TF_REASON_OUT_OF_VIEW, subject);
    return tf_because(TF_REASON_IN_SIGHT, subject);
}

static int count_agents_within(const tf_world *world, int agent, tf_target range, double reach)
{
    tf_members members = tf_members_of(world, range);
    if (agent == TF_NONE)
        return members.count;
    if (reach >= tf_length(tf_world_bounds(world)->size))
        return members.count - tf_target_includes(range, world->agents.id[agent]);
    int count = 0;
    if (tf_is_worth_an_index(members.count, world->population)) {
        for (tf_neighbour_walk other = tf_neighbours_of(world, agent, reach);
             tf_next_neighbour(&other);)
            count += tf_target_includes(range, world->agents.id[other.agent]);
        return count;
    }
    for (int i = 0; i < members.count; i++)
        count += members.agents[i] != agent &&
                 tf_distance_to(world, agent, TF_NOBODY,
                                world->agents.position[members.agents[i]]) <= reach;
    return count;
}

static int count_planets_within(const tf_world *world, int agent, tf_target range, double reach)
{
    const tf_terrain *terrain = &world->terrain;
    tf_vec2 here = world->agents.position[agent];
    int end = tf_planets_end(world, range);
    int count = 0;
    if (!tf_is_worth_an_index(end - range.first, world->planets.count) ||
        2 * reach >= tf_min(terrain->bounds.size.x, terrain->bounds.size.y)) {
        for (int i = range.first; i < end; i++)
            count +=
                terrain->solid.items[i] && tf_planet_surface(terrain, i, here).distance <= reach;
        return count;
    }
    /* On a torus, only the nearest copy counts. */
    for (tf_planet_walk walk = tf_planets_around(terrain, here, reach); tf_next_planet(&walk);)
        count += tf_target_includes_planet(range, walk.planet) &&
                 tf_shape_distance(walk.shape, here) <= reach &&
                 tf_distance(walk.shape->centre,
                             tf_planet_near(terrain, walk.planet, here).centre) < TF_TOUCH;
    return count;
}

int tf_count_within(const tf_world *world, int agent, tf_target range, double reach)
{
    return range.kind == TF_TARGET_PLANETS ? count_planets_within(world, agent, range, reach)
                                           : count_agents_within(world, agent, range, reach);
}
