#include "debug/census.h"

#include "engine/world/neighbours.h"

/* A body that slides along a curved surface is a little off it at the end of each tick. */
static const double CONTACT_GAP = 0.25;

const char *const TF_STATISTIC_NAMES[TF_STATISTICS] = {
    "population", "polarisation", "nearest_neighbour", "clusters", "collisions", "contacts"};

static bool are_mates(const tf_world *world, int a, int b)
{
    return world->agents.id[a].group == world->agents.id[b].group;
}

/* A group in an index of its own, so that a search for mates never wades through other groups.
 * Birds are numbered in the order of its cells, so that mates lie close together in memory. */
typedef struct flock {
    tf_index index;
    int *places; /* of each bird, among the group's members */
    int *links;  /* a union-find forest of the clusters */
} flock;

static flock index_flock(const tf_world *world, int group)
{
    const tf_ints *members = &world->groups.items[group].members;
    flock f = {.index.period = world->agent_index.period,
               .places = TF_NEW(int, members->count),
               .links = TF_NEW(int, members->count)};
    TF_RESIZE(f.index.boxes, members->count);
    tf_box *boxes = f.index.boxes.items;
    for (int i = 0; i < members->count; i++)
        boxes[i] = tf_box_around(world->agents.position[members->items[i]], 0);
    tf_index_build(&f.index, tf_group_traits(world, group)->flock.radius / 2);
    for (int bird = 0; bird < members->count; bird++) {
        f.places[bird] = f.index.entries.items[bird];
        f.index.entries.items[bird] = f.links[bird] = bird;
        boxes[bird] = tf_box_around(world->agents.position[members->items[f.places[bird]]], 0);
    }
    return f;
}

static int root_of(int *links, int bird)
{
    while (links[bird] != bird)
        bird = links[bird] = links[links[bird]];
    return bird;
}

/* Returns the distance to the nearest mate in reach. With `links`, joins its cluster to each one's.
 */
static double meet_mates(const tf_index *index, int bird, double reach, int *links)
{
    tf_vec2 centre = index->boxes.items[bird].low;
    double least_square = INFINITY;
    int root = links ? root_of(links, bird) : TF_NONE;
    tf_index_walk walk = tf_index_around(index, centre, reach);
    for (int mate = 0; tf_index_next(&walk, &mate);) {
        tf_vec2 offset = tf_sub(tf_add(index->boxes.items[mate].low, walk.shift), centre);
        double square = tf_dot(offset, offset);
        if (square > reach * reach || mate == bird)
            continue;
        least_square = tf_min(least_square, square);
        if (links && links[mate] != root)
            links[root_of(links, mate)] = root;
    }
    return sqrt(least_square);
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
    flock f = index_flock(world, group);
    tf_census census = {.of[TF_POPULATION] = members->count};
    double *nearest = TF_NEW(double, members->count);
    for (int bird = 0; bird < members->count; bird++) {
        double reach = traits->flock.radius;
        double distance = meet_mates(&f.index, bird, reach, f.links);
        while (isinf(distance) && members->count > 1)
            distance = meet_mates(&f.index, bird, reach *= 2, NULL);
        nearest[f.places[bird]] = distance;
        census.of[TF_COLLISIONS] += count_collisions(world, members->items[f.places[bird]]);
        census.of[TF_CONTACTS] += !tf_terrain_fits(&world->terrain, f.index.boxes.items[bird].low,
                                                   traits->radius + CONTACT_GAP);
    }
    tf_vec2 directions = TF_ZERO;
    double distances = 0;
    for (int i = 0; i < members->count; i++) {
        distances += nearest[i];
        directions = tf_add(directions, tf_unit(world->agents.velocity[members->items[i]]));
        census.of[TF_CLUSTERS] += f.links[i] == i;
    }
    census.of[TF_POLARISATION] =
        members->count > 0 ? tf_min(1, tf_length(directions) / members->count) : NAN;
    census.of[TF_NEAREST] = members->count > 1 ? distances / members->count : NAN;
    free(nearest);
    free(f.places);
    free(f.links);
    tf_index_release(&f.index);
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
