/* The tables of docs/food-chain.md that take more than a sweep. In its levels, group 0 is the prey
 * and group 1 the predators.
 *   food_chain [memory | cycles | herding]     by default all */
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

#include "debug/census.h"
#include "engine/sim/sim.h"
#include "measuring.h"

enum {
    SEEDS = 10,
    TICKS_A_SECOND = 60,
    CYCLE_TICKS = 36000,
    HERDING_TICKS = 12000,
    FIXED_HERDING_TICKS = 3600,
    MAX_SAMPLES = CYCLE_TICKS / TICKS_A_SECOND,
    LONGEST_LAG = 45, /* seconds: about half a cycle */
    MAX_SETTINGS = 8,
};

enum {
    PREY,
    PREDATORS,
    SPECIES,
    PLANTS = SPECIES
};

/* A run up to its last tick or its first extinction. With one species gone, the other's figures
 * no longer say anything about how the two live together. */
typedef struct run {
    int ticks, samples;
    double series[SPECIES + 1][MAX_SAMPLES]; /* one sample a second */
    int least[SPECIES];
    tf_ledger ledgers[SPECIES];
    double prey_spacing; /* the mean distance to the nearest other prey */
} run;

static void observe(run *r, tf_sim *sim, int ticks)
{
    const tf_world *world = &sim->world;
    tf_tally herd = {0};
    r->least[PREY] = r->least[PREDATORS] = TF_MAX_AGENTS;
    while (r->ticks < ticks && r->least[PREY] > 0 && r->least[PREDATORS] > 0) {
        tf_sim_step(sim);
        for (int i = 0; i < SPECIES; i++)
            r->least[i] = tf_min_int(r->least[i], world->groups.items[i].members.count);
        if (++r->ticks % TICKS_A_SECOND != 0)
            continue;
        for (int i = 0; i < SPECIES; i++)
            r->series[i][r->samples] = world->groups.items[i].members.count;
        r->series[PLANTS][r->samples++] = tf_plant_grid_energy(&world->ecology.plant_grid);
        tf_add_to_tally(&herd, tf_take_census(world, PREY));
    }
    memcpy(r->ledgers, world->ecology.ledgers.items, sizeof r->ledgers);
    r->prey_spacing = tf_tally_mean(&herd).of[TF_NEAREST];
}

/* A run for each seed; the caller frees them. */
static run *observe_seeds(const char *level, const char *const *settings, int count, int ticks)
{
    run *runs = TF_NEW(run, SEEDS);
#ifdef _OPENMP
#pragma omp parallel for schedule(dynamic)
#endif
    for (int seed = 0; seed < SEEDS; seed++) {
        char seed_setting[32];
        snprintf(seed_setting, sizeof seed_setting, "seed=%d", seed + 1);
        const char *all[MAX_SETTINGS + 1] = {seed_setting};
        for (int i = 0; i < count; i++)
            all[i + 1] = settings[i];
        tf_sim *sim = start_with_all(level, all, count + 1);
        observe(&runs[seed], sim, ticks);
        end_shipped(sim);
    }
    return runs;
}

/* Pearson's, of the prey with another series `lag` seconds later. */
static double correlation(const run *r, int series, int lag)
{
    const double *x = r->series[PREY] + tf_max_int(0, -lag);
    const double *y = r->series[series] + tf_max_int(0, lag);
    int count = r->samples - abs(lag);
    tf_vec2 mean = TF_ZERO;
    for (int i = 0; i < count; i++)
        mean = tf_advance(mean, tf_vec(x[i], y[i]), 1.0 / count);
    double together = 0;
    tf_vec2 apart = TF_ZERO;
    for (int i = 0; i < count; i++) {
        tf_vec2 off = tf_sub(tf_vec(x[i], y[i]), mean);
        together += off.x * off.y;
        apart = tf_add(apart, tf_stretch(off, off));
    }
    return together / sqrt(apart.x * apart.y);
}

static bool survives(const run *r)
{
    return r->least[PREY] > 0 && r->least[PREDATORS] > 0 &&
           r->ledgers[PREY].limited_tick == TF_NONE &&
           r->ledgers[PREDATORS].limited_tick == TF_NONE;
}

static void print_cycles_of(const char *level)
{
    static const int decimals[] = {0, 0, 0, 2, 2};
    run *runs = observe_seeds(level, NULL, 0, CYCLE_TICKS);
    int survived = 0;
    double columns[TF_COUNT_OF(decimals)][SEEDS];
    for (const run *r = runs; r < runs + SEEDS; r++) {
        if (!survives(r))
            continue;
        int best = 0;
        for (int lag = -LONGEST_LAG; lag <= LONGEST_LAG; lag++)
            best = correlation(r, PREDATORS, lag) > correlation(r, PREDATORS, best) ? lag : best;
        const double row[] = {r->least[PREY], r->least[PREDATORS], best,
                              correlation(r, PREDATORS, best), correlation(r, PLANTS, 0)};
        for (int i = 0; i < TF_COUNT_OF(row); i++)
            columns[i][survived] = row[i];
        survived++;
    }
    printf("| `%s` | %d of %d |", level, survived, SEEDS);
    for (int i = 0; i < TF_COUNT_OF(decimals); i++)
        print_spread(columns[i], survived, decimals[i]);
    puts("");
    free(runs);
}

static void print_cycles(void)
{
    puts("<!-- table: cycles -->\n| Level | Both survive | Fewest prey | Fewest predators | Lag, s "
         "| Correlation at that lag | Correlation of prey and plants |\n"
         "| --- | --- | --- | --- | --- | --- | --- |");
    print_cycles_of("lab/food-chain");
    print_cycles_of("lab/predator-prey");
}

static void print_extinctions(const run *runs, int species)
{
    double ticks[SEEDS];
    int count = 0;
    for (const run *r = runs; r < runs + SEEDS; r++)
        if (r->least[species] == 0)
            ticks[count++] = r->ticks;
    printf(" %d of %d%s", count, SEEDS, count > 0 ? ", at tick" : "");
    print_spread(ticks, count, 0);
}

static void print_rates(const run *runs)
{
    static const int decimals[] = {0, 0, 0, 2, 1, 2};
    double columns[TF_COUNT_OF(decimals)][SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
        const run *r = &runs[seed];
        const double *prey = r->ledgers[PREY].of;
        double minutes = r->ticks / (60.0 * TICKS_A_SECOND);
        double prey_minutes = prey[TF_SECONDS_LIVED] / 60;
        double predator_minutes = r->ledgers[PREDATORS].of[TF_SECONDS_LIVED] / 60;
        const double row[] = {r->prey_spacing,
                              prey_minutes / minutes,
                              predator_minutes / minutes,
                              prey[TF_KILLED] / prey_minutes,
                              prey[TF_KILLED] / predator_minutes,
                              prey[TF_STARVED] / prey_minutes};
        for (int i = 0; i < TF_COUNT_OF(row); i++)
            columns[i][seed] = row[i];
    }
    for (int i = 0; i < TF_COUNT_OF(decimals); i++)
        print_spread(columns[i], SEEDS, decimals[i]);
}

static void print_herding_table(const char *name, const char *predators_life, int ticks)
{
    static const int cohesions[] = {0, 2, 4, 10};
    printf("<!-- table: %s -->\n| Cohesion | Predators die out | Prey die out | Nearest neighbour "
           "| Prey | Predators | Kills per prey | Kills per predator | Starved per prey |\n"
           "| --- | --- | --- | --- | --- | --- | --- | --- | --- |\n",
           name);
    for (int i = 0; i < TF_COUNT_OF(cohesions); i++) {
        char cohesion[64];
        snprintf(cohesion, sizeof cohesion, "agents.prey.flock.cohesion=%d", cohesions[i]);
        const char *settings[] = {"agents.prey.flock.alignment=3", cohesion, predators_life};
        run *runs = observe_seeds("lab/predator-prey", settings, predators_life ? 3 : 2, ticks);
        printf("| %d |", cohesions[i]);
        print_extinctions(runs, PREDATORS);
        print_extinctions(runs, PREY);
        print_rates(runs);
        puts("");
        free(runs);
    }
}

static void print_herding(void)
{
    print_herding_table("herding", NULL, HERDING_TICKS);
    /* They gain and spend nothing, so they are always hungry, and never breed or die. */
    print_herding_table(
        "fixed-predators",
        "agents.predators.life={upkeep: 0, move_cost: 0, efficiency: 0, digest: 0.6}",
        FIXED_HERDING_TICKS);
}

static void print_memory(void)
{
    tf_sim *sim = start_shipped("lab/food-chain", 1, NULL);
    const tf_world *world = &sim->world;
    puts("<!-- table: memory -->\n| Ticks | Born so far | Grazers | Hunters | Array slots | Peak "
         "memory, MB |\n| --- | --- | --- | --- | --- | --- |");
    for (int mark = 2000; mark <= 200000; mark *= 10) {
        while (tf_sim_tick(sim) < mark)
            tf_sim_step(sim);
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        const tf_ledger *ledgers = world->ecology.ledgers.items;
        printf("| %d | %.0f | %d | %d | %d | %.1f |\n", mark,
               ledgers[PREY].of[TF_BIRTHS] + ledgers[PREDATORS].of[TF_BIRTHS],
               world->groups.items[PREY].members.count,
               world->groups.items[PREDATORS].members.count, world->agents.count,
               (double)usage.ru_maxrss / 1024);
    }
    end_shipped(sim);
}

int main(int count, char **arguments)
{
    /* Memory comes first, since it reads the peak of the whole process. */
    static const struct {
        const char *name;
        void (*print)(void);
    } studies[] = {{"memory", print_memory}, {"cycles", print_cycles}, {"herding", print_herding}};
    int done = 0;
    for (int i = 0; i < TF_COUNT_OF(studies); i++) {
        if (count == 1 || (count == 2 && strcmp(arguments[1], studies[i].name) == 0)) {
            studies[i].print();
            done++;
        }
    }
    if (done == 0)
        fputs("usage: food_chain [memory | cycles | herding]\n", stderr);
    return done > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
