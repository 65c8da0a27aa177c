/* The tables of docs/flocks.md. */
#include "base/angle.h"
#include "debug/census.h"
#include "measuring.h"
#include "trifleet/sim.h"
#include <stdio.h>
#include <time.h>

enum {
    SEEDS = 10,
    SCENARIO_SEEDS = 40,
    SCENARIOS = 6,
    SCENARIO_TICKS = 3000,
    CONTROL_TICKS = 6000,
    SETTLING_TICKS = 300, /* in which birds that start at random places sort themselves out */
};

static const double ORDERED = 0.9; /* polarisation */

/* One scenario, for each seed. */
typedef struct scenario {
    double end[TF_STATISTICS][SCENARIO_SEEDS];
    double ordered_at[SCENARIO_SEEDS]; /* the tick from which it stays ordered */
    double collisions[SCENARIO_SEEDS]; /* the mean once settled */
    bool splits[SCENARIO_SEEDS];       /* whether its clusters grow in number once settled */
} scenario;

static void run_scenario(scenario *s, const char *level, int seed)
{
    tf_sim *sim = start_shipped(level, seed + 1, NULL);
    tf_census census = {0};
    tf_tally settled = {0};
    for (int tick = TF_CENSUS_INTERVAL; tick <= SCENARIO_TICKS; tick += TF_CENSUS_INTERVAL) {
        while (tf_sim_tick(sim) < tick)
            tf_sim_step(sim);
        double clusters = census.of[TF_CLUSTERS];
        census = tf_take_census(&sim->world, 0);
        if (census.of[TF_POLARISATION] <= ORDERED)
            s->ordered_at[seed] = tick + TF_CENSUS_INTERVAL;
        if (tick > SETTLING_TICKS) {
            tf_add_to_tally(&settled, census);
            s->splits[seed] |= census.of[TF_CLUSTERS] > clusters;
        }
    }
    for (int i = 0; i < TF_STATISTICS; i++)
        s->end[i][seed] = census.of[i];
    s->collisions[seed] = tf_tally_mean(&settled).of[TF_COLLISIONS];
    end_shipped(sim);
}

static void print_claims(const scenario s[SCENARIOS + 1])
{
    static const char *const claims[] = {"All six end with one direction",
                                         "1, 3 and 5 all find it later than 2 and 6",
                                         "1 ends as one cluster",
                                         "4 ends as one cluster",
                                         "1 and 4 end at least twice as tight as 3 and 6",
                                         "2 has no collisions",
                                         "5 has no collisions",
                                         "A swarm splits in 5"};
    int seeds[TF_COUNT_OF(claims)] = {0};
    for (int seed = 0; seed < SCENARIO_SEEDS; seed++) {
        double when[SCENARIOS + 1];
        double gap[SCENARIOS + 1];
        bool are_ordered = true;
        for (int i = 1; i <= SCENARIOS; i++) {
            when[i] = s[i].ordered_at[seed];
            gap[i] = s[i].end[TF_NEAREST][seed];
            are_ordered &= when[i] <= SCENARIO_TICKS;
        }
        const bool holds[TF_COUNT_OF(claims)] = {
            are_ordered,
            tf_min(when[1], tf_min(when[3], when[5])) > tf_max(when[2], when[6]),
            s[1].end[TF_CLUSTERS][seed] == 1,
            s[4].end[TF_CLUSTERS][seed] == 1,
            2 * tf_max(gap[1], gap[4]) <= tf_min(gap[3], gap[6]),
            s[2].collisions[seed] == 0,
            s[5].collisions[seed] == 0,
            s[5].splits[seed]};
        for (int i = 0; i < TF_COUNT_OF(claims); i++)
            seeds[i] += holds[i];
    }
    puts("<!-- table: claims -->\n| The source's claim | Seeds in which it holds |\n| --- | --- |");
    for (int i = 0; i < TF_COUNT_OF(claims); i++)
        printf("| %s | %d of %d |\n", claims[i], seeds[i], SCENARIO_SEEDS);
}

static void print_ordering(const scenario *s)
{
    double ticks[SCENARIO_SEEDS];
    int ordered = 0;
    for (int seed = 0; seed < SCENARIO_SEEDS; seed++)
        if (s->ordered_at[seed] <= SCENARIO_TICKS)
            ticks[ordered++] = s->ordered_at[seed];
    printf(" %d of %d |", ordered, SCENARIO_SEEDS);
    print_spread(ticks, ordered, 0);
}

static void print_scenarios(void)
{
    static const char *const weights[SCENARIOS] = {"low, low, high",  "low, high, low",
                                                   "high, low, low",  "low, high, high",
                                                   "high, low, high", "high, high, low"};
    static scenario all[SCENARIOS + 1];
    puts("<!-- table: scenarios -->\n| # | Separation, alignment, cohesion | Ends ordered | "
         "Ordered from tick | Nearest neighbour | Clusters | Collisions |\n"
         "| --- | --- | --- | --- | --- | --- | --- |");
    for (int i = 1; i <= SCENARIOS; i++) {
        char level[32];
        snprintf(level, sizeof level, "lab/boids-%d", i);
        for (int seed = 0; seed < SCENARIO_SEEDS; seed++)
            run_scenario(&all[i], level, seed);
        printf("| %d | %s |", i, weights[i - 1]);
        print_ordering(&all[i]);
        print_spread(all[i].end[TF_NEAREST], SCENARIO_SEEDS, 1);
        print_spread(all[i].end[TF_CLUSTERS], SCENARIO_SEEDS, 1);
        print_spread(all[i].collisions, SCENARIO_SEEDS, 2);
        puts("");
    }
    print_claims(all);
}

/* For each seed, the mean of each measure over the run and over the level's flocks. */
typedef struct control {
    double of[TF_STATISTICS][SEEDS];
    double cost[SEEDS]; /* processor time */
} control;

static void run_control(control *c, const char *level, int seed)
{
    tf_sim *sim = start_shipped(level, seed + 1, NULL);
    const tf_world *world = &sim->world;
    tf_tally *tallies = TF_NEW(tf_tally, world->groups.count);
    while (tf_sim_tick(sim) < CONTROL_TICKS) {
        clock_t began = clock();
        for (int i = 0; i < TF_CENSUS_INTERVAL; i++)
            tf_sim_step(sim);
        c->cost[seed] += (double)(clock() - began);
        if (tf_sim_tick(sim) > SETTLING_TICKS)
            tf_tally_groups(tallies, world);
    }
    int flocks = 0;
    for (int group = 0; group < world->groups.count; group++) {
        tf_census mean = tf_tally_mean(&tallies[group]);
        flocks += mean.of[TF_POPULATION] > 0;
        for (int i = 0; mean.of[TF_POPULATION] > 0 && i < TF_STATISTICS; i++)
            c->of[i][seed] += (mean.of[i] - c->of[i][seed]) / flocks;
    }
    free(tallies);
    end_shipped(sim);
}

static void print_controls(void)
{
    static const char *const levels[] = {"lab/local-control", "lab/field-control", "lab/leaders"};
    control all[TF_COUNT_OF(levels)] = {0};
    for (int seed = 0; seed < SEEDS; seed++)
        for (int i = 0; i < TF_COUNT_OF(levels); i++)
            run_control(&all[i], levels[i], seed);
    puts("<!-- table: controls -->\n| Level | Contacts | Polarisation | Nearest neighbour | "
         "Clusters | Collisions | Relative cost |\n| --- | --- | --- | --- | --- | --- | --- |");
    for (int i = 0; i < TF_COUNT_OF(levels); i++) {
        double costs[SEEDS];
        for (int seed = 0; seed < SEEDS; seed++)
            costs[seed] = all[i].cost[seed] / all[0].cost[seed];
        printf("| `%s` |", levels[i]);
        print_spread(all[i].of[TF_CONTACTS], SEEDS, 3);
        print_spread(all[i].of[TF_POLARISATION], SEEDS, 2);
        print_spread(all[i].of[TF_NEAREST], SEEDS, 1);
        print_spread(all[i].of[TF_CLUSTERS], SEEDS, 1);
        print_spread(all[i].of[TF_COLLISIONS], SEEDS, 2);
        print_spread(costs, SEEDS, 1);
        puts("");
    }
}

static double worst_miss(tf_disc inner, double outer, int cells, tf_random *random, int *cycles)
{
    tf_terrain terrain = {.bounds = {tf_vec(2 * outer, 2 * outer), TF_ELLIPTIC, false}};
    tf_terrain_add(&terrain, tf_circle(inner.centre, inner.radius));
    tf_terrain_reindex(&terrain);
    tf_potential field = tf_potential_blank(terrain.bounds.size, 2 * outer / cells);
    tf_potential_solve(&field, &terrain);
    *cycles = tf_max_int(*cycles, field.cycles);
    double worst = 0;
    for (int i = 0; i < 20000; i++) {
        double r = tf_random_range(random, inner.radius, outer);
        tf_vec2 point = tf_advance(inner.centre, tf_direction(tf_random_range(random, 0, 360)), r);
        worst = tf_max(worst, fabs(tf_potential_at(&field, &terrain, point) -
                                   log(outer / r) / log(outer / inner.radius)));
    }
    tf_potential_release(&field);
    tf_terrain_release(&terrain);
    return worst;
}

static void print_field(void)
{
    static const int grids[] = {TF_POTENTIAL_CELLS, TF_FINE_POTENTIAL_CELLS};
    static const double radii[] = {20, 50, 100, 250, 450};
    puts("<!-- table: field -->\n| Cells a side | a = 20 | 50 | 100 | 250 | 450 | Most V-cycles "
         "|\n| --- | --- | --- | --- | --- | --- | --- |");
    for (int grid = 0; grid < TF_COUNT_OF(grids); grid++) {
        int cycles = 0;
        printf("| %d |", grids[grid]);
        for (int i = 0; i < TF_COUNT_OF(radii); i++) {
            double worst = 0;
            for (int seed = 1; seed <= SEEDS; seed++) {
                tf_random random = tf_random_stream((uint64_t)seed, 0);
                worst = tf_max(worst, worst_miss((tf_disc){{500, 500}, radii[i]}, 500, grids[grid],
                                                 &random, &cycles));
            }
            printf(" %.4f |", worst);
        }
        printf(" %d |\n", cycles);
    }
}

int main(void)
{
    print_scenarios();
    print_controls();
    print_field();
    return 0;
}
