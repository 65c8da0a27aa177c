#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

#include "engine/steering/batch.h"
#include "engine/world/neighbours.h"
#include "speed.h"
#include "trifleet/sim.h"

enum {
    SETTLING_TICKS = 30,
    ORDER_TICK = 60,
    ARMADA_TICKS = 1800,
};

static const double AREA_FOR_A_BIRD = 279; /* which gives 18 neighbours within 40 */
static const double DENSE = 10;            /* times as many */

tf_sim *start_swarm(const char *birds)
{
    double count = strtod(birds, NULL);
    double side = sqrt(count * AREA_FOR_A_BIRD / (strchr(birds, 'd') ? DENSE : 1));
    char settings[2][64];
    snprintf(settings[0], sizeof settings[0], "agents.birds.count=%.0f", count);
    snprintf(settings[1], sizeof settings[1], "world.size=[%.0f, %.0f]", side, side);
    tf_sim *sim = start_with("lab/swarm", settings[0], settings[1]);
    sim->threads = strchr(birds, 't') ? 2 : 1;
    sim->steer_batch = strchr(birds, 'p') ? tf_steer_batch_portably : sim->steer_batch;
    while (tf_sim_tick(sim) < SETTLING_TICKS)
        tf_sim_step(sim);
    return sim;
}

int ticks_to_time(const char *birds)
{
    return strchr(birds, 'd') ? 6 : 30;
}

/* In nanoseconds for a bird and a tick. */
void time_swarm(const char *birds)
{
    tf_sim *sim = start_swarm(birds);
    int ticks = ticks_to_time(birds);
    double began = milliseconds();
    for (int i = 0; i < ticks; i++)
        tf_sim_step(sim);
    printf("%g\n", (milliseconds() - began) * 1e6 / ticks / sim->world.population);
    end_shipped(sim);
}

void count_neighbours(const char *birds)
{
    tf_sim *sim = start_swarm(birds);
    const tf_world *world = &sim->world;
    for (int i = 0; i < ticks_to_time(birds) / 2; i++)
        tf_sim_step(sim);
    double count = 0;
    TF_EACH_AGENT(world, agent)
        for (tf_neighbour_walk walk =
                 tf_neighbours_of(world, agent, tf_traits(world, agent)->flock.radius);
             tf_next_neighbour(&walk);)
            count++;
    printf("%g\n", count / world->population);
    end_shipped(sim);
}

/* The most that the whole process held, for each bird. */
void weigh_swarm(const char *birds)
{
    tf_sim *sim = start_swarm(birds);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("%g\n", 1024.0 * (double)usage.ru_maxrss / sim->world.population);
    end_shipped(sim);
}

/* Over the ticks from the order on. */
void time_armada(const char *unused)
{
    (void)unused;
    static double spent[ARMADA_TICKS];
    tf_sim *sim = start_shipped("lab/armada", 1, NULL);
    while (tf_sim_tick(sim) < ORDER_TICK - 1)
        tf_sim_step(sim);
    double sum = 0;
    for (int i = 0; i < ARMADA_TICKS; i++) {
        double began = milliseconds();
        tf_sim_step(sim);
        sum += spent[i] = milliseconds() - began;
    }
    double median = median_of(spent, ARMADA_TICKS);
    printf("%g %g\n", spent[ARMADA_TICKS - 1] / median, 1000 * sim->world.dt * ARMADA_TICKS / sum);
    end_shipped(sim);
}
