#include "engine/rules/feeding.h"

#include "engine/rules/spawning.h"
#include "engine/world/ecology.h"
#include "engine/world/neighbours.h"
#include "engine/world/perception.h"

static void swallow(tf_world *world, int agent, double food)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    double gained = traits->lives ? food * traits->life.efficiency : 0;
    tf_ledger *ledger = tf_ledger_of(world, agent);
    world->ecology.vitals.items[agent].energy += gained;
    ledger->of[TF_EATEN] += food;
    ledger->of[TF_UNDIGESTED] += food - gained;
}

/* The share of its patch that an agent would like to take in this tick. */
static double demand_of(const tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    if (!traits->grazes || !tf_is_hungry(world, agent))
        return 0;
    return traits->life.bite * world->dt / world->ecology.plant_grid.traits.energy;
}

void tf_graze_plants(tf_world *world)
{
    tf_plant_grid *plant_grid = &world->ecology.plant_grid;
    if (plant_grid->energy.count == 0)
        return;
    TF_RESIZE(world->scratch_demands, plant_grid->energy.count);
    double *demands = world->scratch_demands.items;
    TF_EACH_AGENT(world, agent)
        demands[tf_patch_at(plant_grid, world->agents.position[agent])] += demand_of(world, agent);
    TF_EACH_AGENT(world, agent) {
        int patch = tf_patch_at(plant_grid, world->agents.position[agent]);
        swallow(world, agent,
                plant_grid->energy.items[patch] * demand_of(world, agent) /
                    tf_max(1, demands[patch]));
    }
    TF_EACH_AGENT(world, agent) {
        int patch = tf_patch_at(plant_grid, world->agents.position[agent]);
        double grazed = plant_grid->energy.items[patch] * tf_min(1, demands[patch]);
        plant_grid->energy.items[patch] -= grazed;
        world->ecology.plants.grazed += grazed;
        demands[patch] = 0;
    }
}

typedef struct lunge {
    int eater, prey;
    double distance;
    uint64_t luck; /* settles a tie */
} lunge;

static lunge aim_lunge(const tf_world *world, int eater)
{
    const tf_agent_group *traits = tf_traits(world, eater);
    lunge best = {eater, TF_NONE, INFINITY,
                  tf_scramble(world->agents.random[eater].state + (uint64_t)world->clock.tick)};
    /* Two that are fast can pass through each other between ticks. */
    double steps = 0;
    for (int i = 0; i < traits->eaten_count; i++)
        steps = tf_max(steps, tf_longest_step(world, traits->prey[i]));
    steps += tf_length(world->agents.step[eater]);
    tf_neighbour_walk other =
        tf_neighbours_of(world, eater, traits->radius + world->largest_radius + TF_TOUCH + steps);
    while (tf_next_neighbour(&other)) {
        if (other.distance >= best.distance ||
            !tf_eats(traits, world->agents.id[other.agent].group))
            continue;
        double reach = traits->radius + tf_traits(world, other.agent)->radius + TF_TOUCH;
        if (other.distance <= reach ||
            isfinite(tf_passing_distance(world, eater, tf_agent_subject(world, other.agent),
                                         world->agents.position[other.agent], reach))) {
            best.prey = other.agent;
            best.distance = other.distance;
        }
    }
    return best;
}

static int nearest_first(const void *left, const void *right)
{
    const lunge *a = left;
    const lunge *b = right;
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    return a->luck != b->luck ? (a->luck > b->luck) - (a->luck < b->luck) : a->eater - b->eater;
}

static void devour(tf_world *world, int eater, int prey)
{
    const tf_agent_group *traits = tf_traits(world, eater);
    tf_vitals *vitals = world->ecology.vitals.items;
    swallow(world, eater, vitals[prey].energy);
    tf_ledger_of(world, prey)->of[TF_TAKEN] += vitals[prey].energy;
    vitals[prey].energy = 0;
    vitals[eater].digesting = traits->lives ? traits->life.digest : 0;
    vitals[eater].meal = tf_agent_subject(world, prey);
    vitals[eater].meal_tick = world->clock.tick;
    tf_die(world, prey, TF_KILLED, tf_because(TF_REASON_EATEN, tf_agent_subject(world, eater)));
}

void tf_kill_prey(tf_world *world)
{
    TF_ARRAY(lunge) lunges = {0};
    bool is_indexed = false;
    TF_EACH_AGENT(world, agent) {
        if (tf_traits(world, agent)->eaten_count == 0 || !tf_is_hungry(world, agent))
            continue;
        if (!is_indexed)
            tf_world_index_agents(world, 1);
        is_indexed = true;
        lunge aimed = aim_lunge(world, agent);
        if (aimed.prey != TF_NONE)
            TF_PUSH(lunges, aimed);
    }
    if (lunges.count > 1)
        qsort(lunges.items, (size_t)lunges.count, sizeof(lunge), nearest_first);
    for (int i = 0; i < lunges.count; i++)
        if (tf_is_alive(world, lunges.items[i].eater) && tf_is_alive(world, lunges.items[i].prey))
            devour(world, lunges.items[i].eater, lunges.items[i].prey);
    TF_RELEASE(lunges);
}
