/* The tables of docs/food-chain.md that take more than a sweep. */
#include <stdio.h>
#include <sys/resource.h>

#include "measuring.h"
#include "sim/sim.h"

enum {
    SEEDS = 10,
    TICKS = 36000,
    SAMPLES = TICKS / 60, /* one a second */
    LONGEST_LAG = 45,     /* seconds: about half a cycle */
};

typedef struct run {
    double prey[SAMPLES], predators[SAMPLES];
    int least[2];
    bool was_limited;
} run;

static void observe(run *r, const char *level, int seed)
{
    tf_sim *sim = start_shipped(level, seed, NULL);
    const tf_world *world = &sim->world;
    r->least[0] = r->least[1] = TF_MOST_AGENTS;
    for (int tick = 0; tick < TICKS; tick++) {
        tf_sim_step(sim);
        r->prey[tick / 60] = world->groups.items[0].members.count;
        r->predators[tick / 60] = world->groups.items[1].members.count;
        for (int group = 0; group < 2; group++) {
            r->least[group] = tf_min_int(r->least[group], world->groups.items[group].members.count);
            r->was_limited |= world->ecology.ledgers.items[group].limited_tick != TF_NONE;
        }
    }
    end_shipped(sim);
}

/* Pearson's, of the prey with the predators `lag` seconds later. */
static double correlation(const run *r, int lag)
{
    const double *x = r->prey + tf_max_int(0, -lag);
    const double *y = r->predators + tf_max_int(0, lag);
    int count = SAMPLES - abs(lag);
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

static void print_cycles(const char *level)
{
    run *runs = TF_NEW(run, SEEDS);
#ifdef _OPENMP
#pragma omp parallel for schedule(dynamic)
#endif
    for (int seed = 0; seed < SEEDS; seed++)
        observe(&runs[seed], level, seed + 1);

    int survived = 0;
    double measures[4][SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
        const run *r = &runs[seed];
        int best = 0;
        for (int lag = -LONGEST_LAG; lag <= LONGEST_LAG; lag++)
            best = correlation(r, lag) > correlation(r, best) ? lag : best;
        survived += r->least[0] > 0 && r->least[1] > 0 && !r->was_limited;
        measures[0][seed] = r->least[0];
        measures[1][seed] = r->least[1];
        measures[2][seed] = best;
        measures[3][seed] = correlation(r, best);
    }
    printf("| `%s` | %d of %d |", level, survived, SEEDS);
    for (int i = 0; i < TF_COUNT_OF(measures); i++)
        print_spread(measures[i], SEEDS, i == 3 ? 2 : 0);
    puts("");
    free(runs);
}

static void print_memory(void)
{
    tf_sim *sim = start_shipped("lab/food-chain", 1, NULL);
    const tf_world *world = &sim->world;
    puts("<!-- table: memory -->\n| Ticks | Born so far | Alive | Places in the arrays | Peak "
         "memory, MB |\n| --- | --- | --- | --- | --- |");
    for (int mark = 10000; mark <= 1000000; mark *= 10) {
        while (tf_sim_tick(sim) < mark)
            tf_sim_step(sim);
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        const tf_ledger *ledgers = world->ecology.ledgers.items;
        printf("| %d | %.0f | %d | %d | %.1f |\n", mark,
               ledgers[0].of[TF_BIRTHS] + ledgers[1].of[TF_BIRTHS], world->population,
               world->agents.count, (double)usage.ru_maxrss / 1024);
    }
    end_shipped(sim);
}

int main(void)
{
    print_memory();
    puts("<!-- table: cycles -->\n| Level | All survive | Fewest prey | Fewest predators | Lag, s "
         "| Correlation at that lag |\n| --- | --- | --- | --- | --- | --- |");
    print_cycles("lab/food-chain");
    print_cycles("lab/predator-prey");
    return 0;
}
