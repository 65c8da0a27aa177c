/* Runs a level for a long time, and fails on a NaN, a leak, growth in memory or a stuck agent.
 *     soak TICKS LEVEL [ORDERS [GROUP]]      GROUP is one that the level means to get stuck */
#include <malloc.h>
#include <stdio.h>
#include <string.h>

#include "engine/goals/describe.h"
#include "engine/sim/sim.h"
#include "engine/world/agent_pool.h"
#include "formats/level/level_file.h"
#include "trifleet/agents.h"

enum {
    TICKS_BETWEEN_LOOKS = 10,
    PARTS = 10
};
/* Arrays double when they meet a new need, so some growth is no leak. */
static const double GROWTH_ALLOWED = 1.1;
static const double LONGEST_STALL = 60; /* seconds */

typedef struct findings {
    const char *excused;
    double heap[PARTS]; /* at the end of each part of the run */
    int not_numbers, given_up;
    tf_ints stalled_ticks; /* for each agent, on end */
    int longest_stall;
} findings;

/* Exact only with glibc's caches off, as tools/soak has them. */
static double heap_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
}

static void look_at_agents(const tf_sim *sim, findings *found)
{
    const tf_world *world = &sim->world;
    TF_RESIZE(found->stalled_ticks, world->agents.count);
    TF_EACH_AGENT(world, agent) {
        found->not_numbers += !isfinite(tf_length(world->agents.position[agent]) +
                                        tf_length(world->agents.velocity[agent]) +
                                        tf_length(world->agents.heading[agent]));
        const tf_mind *mind = tf_mind_of(world, agent);
        int *ticks = &found->stalled_ticks.items[agent];
        bool is_stalled = mind && mind->intent.stalled &&
                          strcmp(tf_agent_group_name(sim, agent), found->excused) != 0;
        *ticks = is_stalled ? *ticks + TICKS_BETWEEN_LOOKS : 0;
        found->longest_stall = tf_max_int(found->longest_stall, *ticks);
    }
}

static void soak(tf_sim *sim, int ticks, findings *found)
{
    const tf_world *world = &sim->world;
    for (int tick = 0; tick < ticks; tick++) {
        tf_sim_step(sim);
        for (int i = 0; i < world->events.count; i++)
            found->given_up += world->events.items[i].type == TF_GOAL_FAILED &&
                               world->events.items[i].reason.code == TF_REASON_STUCK;
        if (tick % TICKS_BETWEEN_LOOKS == 0)
            look_at_agents(sim, found);
        if ((tick + 1) % (ticks / PARTS) == 0)
            found->heap[tick / (ticks / PARTS) % PARTS] = heap_in_use();
    }
    TF_RELEASE(found->stalled_ticks);
}

int main(int argc, char **argv)
{
    int ticks = argc > 2 ? (int)strtol(argv[1], NULL, 10) : 0;
    if (ticks < PARTS) {
        fputs("usage: soak TICKS LEVEL [ORDERS [GROUP]]\n", stderr);
        return 2;
    }
    findings found = {.excused = argc > 4 ? argv[4] : ""};
    double leaked = 0;
    double stalled_seconds = 0;
    /* The first round, of no ticks, lets the C library make what it keeps for good. */
    for (int round = 0; round < 2; round++) {
        double before = heap_in_use();
        tf_diagnostics *diagnostics = tf_diagnostics_create();
        tf_level *level =
            tf_level_load(argv[2], &(tf_level_options){.orders_path = argv[3]}, diagnostics);
        tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
        fputs(tf_diagnostics_text(diagnostics), stderr);
        if (!sim)
            return 1;
        soak(sim, round * ticks, &found);
        stalled_seconds = found.longest_stall * sim->world.dt;
        tf_sim_destroy(sim);
        tf_level_destroy(level);
        tf_diagnostics_destroy(diagnostics);
        leaked = heap_in_use() - before;
    }
    double growth = found.heap[PARTS - 1] / found.heap[PARTS / 2 - 1];
    bool ok = found.not_numbers == 0 && found.given_up == 0 && leaked == 0 &&
              growth <= GROWTH_ALLOWED && stalled_seconds <= LONGEST_STALL;
    printf("%-4s %-40s %7.0f kB, %.3f of halfway; %.0f bytes leaked; %d NaN; %d stuck; longest "
           "stall %.0f s\n",
           ok ? "ok" : "FAIL", argv[2], found.heap[PARTS - 1] / 1000, growth, leaked,
           found.not_numbers, found.given_up, stalled_seconds);
    return !ok;
}
