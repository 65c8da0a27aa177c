/* The tables of docs/flocks.md. */
#include "base/angle.h"
#include "measuring.h"
#include "sim/census.h"
#include "trifleet/sim.h"
#include <stdio.h>

enum {
    SEEDS = 10,
    SCENARIOS = 6,
    FIRST_TICK = 3000,
    LAST_TICK = 6000,
};

/* For each seed, the mean of each measure over the level's flocks that have members. */
typedef struct study {
    double of[TF_STATISTICS][SEEDS];
    double step_milliseconds[SEEDS];
} study;

static void study_seed(study *s, const char *level, int seed, int first_tick)
{
    tf_sim *sim = start_shipped(level, seed + 1, NULL);
    const tf_world *world = &sim->world;
    tf_tally *tallies = TF_NEW(tf_tally, world->groups.count);
    while (tf_sim_tick(sim) < LAST_TICK) {
        double began = milliseconds();
        tf_sim_step(sim);
        s->step_milliseconds[seed] += (milliseconds() - began) / LAST_TICK;
        if (tf_sim_tick(sim) >= first_tick)
            tf_tally_groups(tallies, world);
    }
    int flocks = 0;
    for (int group = 0; group < world->groups.count; group++) {
        tf_census mean = tf_tally_mean(&tallies[group]);
        flocks += mean.of[TF_POPULATION] > 0;
        for (int i = 0; mean.of[TF_POPULATION] > 0 && i < TF_STATISTICS; i++)
            s->of[i][seed] += (mean.of[i] - s->of[i][seed]) / flocks;
    }
    free(tallies);
    end_shipped(sim);
}

static study study_level(const char *level, int first_tick)
{
    study s = {0};
    for (int seed = 0; seed < SEEDS; seed++)
        study_seed(&s, level, seed, first_tick);
    return s;
}

static void print_measures(const study *s)
{
    print_spread(s->of[TF_POLARISATION], SEEDS, 2);
    print_spread(s->of[TF_NEAREST], SEEDS, 1);
    print_spread(s->of[TF_CLUSTERS], SEEDS, 1);
    print_spread(s->of[TF_COLLISIONS], SEEDS, 1);
}

static void print_claims(const study s[SCENARIOS + 1])
{
    int ordered = 0;
    int packed = 0;
    int looser = 0;
    int less_ordered = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        double order[SCENARIOS + 1];
        double gap[SCENARIOS + 1];
        for (int i = 1; i <= SCENARIOS; i++) {
            order[i] = s[i].of[TF_POLARISATION][seed];
            gap[i] = s[i].of[TF_NEAREST][seed];
        }
        ordered += tf_min(order[2], tf_min(order[4], order[6])) > 0.9;
        packed += 2 * tf_max(gap[1], gap[4]) <= tf_min(gap[3], gap[6]);
        looser += gap[5] > gap[1];
        less_ordered += order[5] < order[4];
    }
    printf("<!-- table: claims -->\n| Claim | Seeds in which it holds |\n| --- | --- |\n"
           "| Polarisation is above 0.9 in 2, 4 and 6 | %d of %d |\n"
           "| 1 and 4 are at least twice as tightly packed as 3 and 6 | %d of %d |\n"
           "| 5 is looser than 1 | %d of %d |\n| 5 is less ordered than 4 | %d of %d |\n",
           ordered, SEEDS, packed, SEEDS, looser, SEEDS, less_ordered, SEEDS);
}

static void print_scenarios(void)
{
    static const char *const weights[SCENARIOS] = {"low, low, high",  "low, high, low",
                                                   "high, low, low",  "low, high, high",
                                                   "high, low, high", "high, high, low"};
    study studies[SCENARIOS + 1];
    puts("<!-- table: scenarios -->\n| # | Separation, alignment, cohesion | Polarisation | "
         "Nearest neighbour | Clusters | Collisions |\n| --- | --- | --- | --- | --- | --- |");
    for (int i = 1; i <= SCENARIOS; i++) {
        char level[32];
        snprintf(level, sizeof level, "lab/boids-%d", i);
        studies[i] = study_level(level, FIRST_TICK);
        printf("| %d | %s |", i, weights[i - 1]);
        print_measures(&studies[i]);
        puts("");
    }
    print_claims(studies);
}

static void print_controls(void)
{
    static const char *const levels[] = {"lab/local-control", "lab/field-control", "lab/leaders"};
    puts("<!-- table: controls -->\n| Level | Contacts | Polarisation | Nearest neighbour | "
         "Clusters | Collisions | Cost of a step |\n| --- | --- | --- | --- | --- | --- | --- |");
    double local = 0;
    for (int i = 0; i < TF_COUNT_OF(levels); i++) {
        study s = study_level(levels[i], 0);
        double cost = median_of(s.step_milliseconds, SEEDS);
        local = i == 0 ? cost : local;
        printf("| `%s` |", levels[i]);
        print_spread(s.of[TF_CONTACTS], SEEDS, 3);
        print_measures(&s);
        printf(" %.1f × |\n", cost / local);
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
