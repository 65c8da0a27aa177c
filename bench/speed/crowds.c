/* The standard crowd scenes, from the start until the last ship's goal has ended. */
#include <stdio.h>

#include "speed.h"
#include "trifleet/sim.h"

enum {
    MOST_TICKS = 20000
};

static const double CELLS_IN_A_RADIUS = 2; /* of Recast's, as for the route queries */

static tf_sim *start_scene(const char *scene)
{
    char name[256];
    snprintf(name, sizeof name, "../tests/steering/crowds/%s", scene);
    return start_with_all(name, NULL, 0);
}

static bool is_any_under_way(const tf_world *world)
{
    TF_EACH_AGENT(world, agent)
        if (tf_has_running_goal(tf_mind_of(world, agent)))
            return true;
    return false;
}

static void run_to_the_end(tf_sim *sim)
{
    while (is_any_under_way(&sim->world)) {
        if (tf_sim_tick(sim) == MOST_TICKS) {
            fprintf(stderr, "ships are still under way after %d ticks\n", MOST_TICKS);
            exit(EXIT_FAILURE);
        }
        tf_sim_step(sim);
    }
}

void time_crowd(const char *scene)
{
    tf_sim *sim = start_scene(scene);
    double began = processor_microseconds();
    run_to_the_end(sim);
    printf("%g %d\n", (processor_microseconds() - began) / tf_sim_tick(sim), tf_sim_tick(sim));
    end_shipped(sim);
}

void print_crowd_space(const char *scene)
{
    tf_sim *sim = start_scene(scene);
    double radius = sim->world.largest_radius;
    print_cells(&sim->world.terrain, radius, radius / CELLS_IN_A_RADIUS);
    end_shipped(sim);
}

void print_crowd_trips(const char *scene)
{
    tf_sim *sim = start_scene(scene);
    const tf_world *world = &sim->world;
    printf("%.9g %d\n", world->dt, world->population);
    TF_EACH_AGENT(world, agent) {
        const tf_agent_group *traits = tf_traits(world, agent);
        tf_vec2 from = world->agents.position[agent];
        tf_vec2 to = tf_mind_of(world, agent)->intent.journey.target;
        printf("%g %g %g %.9g %.9g %.9g %.9g\n", traits->radius, traits->max_speed,
               traits->max_force, from.x, from.y, to.x, to.y);
    }
    run_to_the_end(sim);
    printf("%d\n", tf_sim_tick(sim));
    end_shipped(sim);
}
