#include "sim/census.h"

#include "world/neighbours.h"

/* A body that slides along a curved surface is a little off it at the end of each tick. */
static const double CONTACT_GAP = 0.25;

const char *const TF_STATISTIC_NAMES[TF_STATISTICS] = {
    "population", "polarisation", "nearest_neighbour", "clusters", "collisions", "contacts"};

static bool are_mates(const tf_world *world, int a, int b)
{
    return world->agents.member[a].group == world->agents.member[b].group;
}

static int root_of(int *links, int agent)
{
    while (links[agent] != agent)
        agent = links[agent] = links[links[agent]];
    return agent;
}

/* Joins the agent's cluster with that of each mate in range; returns the distance to the nearest.
 */
static double meet_mates(const tf_world *world, int agent, double reach, int *links)
{
    double nearest = INFINITY;
    for (tf_neighbour_walk other = tf_neighbours_of(world, agent, reach);
         tf_next_neighbour(&other);) {
        if (!are_mates(world, agent, other.agent))
            continue;
        nearest = tf_min(nearest, other.distance);
        if (links) {
            int root = root_of(links, agent);
            links[root_of(links, other.agent)] = root;
        }
    }
    return nearest;
}

/* A pair of mates is met from both sides, so it counts half each time. */
static double count_collisions(const tf_world *world, int agent)
{
    double radius = tf_traits(world, agent)->radius;
    double count = 0;
    tf_neighbour_walk other = tf_neighbours_of(world, agent, radius + world->largest_radius);
    while (tf_next_neighbour(&other))
        if (other.distance < radius + tf_traits(world, other.agent)->radius)
            count += are_mates(world, agent, other.agent) ? 0.5 : 1;
    return count;
}

tf_census tf_take_census(const tf_world *world, int group)
{
    const tf_agent_group *traits = tf_group_traits(world, group);
    const tf_ints *members = &world->groups.items[group].members;
    int *links = TF_NEW(int, members->count > 0 ? world->agents.count : 0);
    for (int i = 0; i < members->count; i++)
        links[members->items[i]] = members->items[i];

    tf_census census = {.of[TF_POPULATION] = members->count};
    tf_vec2 directions = TF_ZERO;
    double distances = 0;
    for (int i = 0; i < members->count; i++) {
        int agent = members->items[i];
        double reach = traits->flock.radius;
        double nearest = meet_mates(world, agent, reach, links);
        while (isinf(nearest) && members->count > 1)
            nearest = meet_mates(world, agent, reach *= 2, NULL);
        distances += nearest;
        directions = tf_add(directions, tf_unit(world->agents.velocity[agent]));
        census.of[TF_COLLISIONS] += count_collisions(world, agent);
        census.of[TF_CONTACTS] += !tf_terrain_fits(&world->terrain, world->agents.position[agent],
                                                   traits->radius + CONTACT_GAP);
    }
    for (int i = 0; i < members->count; i++)
        census.of[TF_CLUSTERS] += links[members->items[i]] == members->items[i];
    census.of[TF_POLARISATION] =
        members->count > 0 ? tf_min(1, tf_length(directions) / members->count) : NAN;
    census.of[TF_NEAREST] = members->count > 1 ? distances / members->count : NAN;
    free(links);
    return census;
}

void tf_add_to_tally(tf_tally *tally, tf_census census)
{
    for (int i = 0; i < TF_STATISTICS; i++) {
        if (!isnan(census.of[i])) {
            tally->sums[i] += census.of[i];
            tally->counts[i]++;
        }
    }
}

tf_census tf_tally_mean(const tf_tally *tally)
{
    tf_census mean;
    for (int i = 0; i < TF_STATISTICS; i++)
        mean.of[i] = tally->counts[i] > 0 ? tally->sums[i] / tally->counts[i] : NAN;
    return mean;
}

void tf_tally_groups(tf_tally *tallies, const tf_world *world)
{
    for (int group = 0; world->clock.tick % TF_CENSUS_INTERVAL == 0 && group < world->groups.count;
         group++)
        if (tf_is_studied(world->level, group))
            tf_add_to_tally(&tallies[group], tf_take_census(world, group));
}
