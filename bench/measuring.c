#include "measuring.h"
#include "formats/level/level_file.h"
#include "trifleet/diagnostics.h"
#include "trifleet/level.h"
#include "trifleet/sim.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

double processor_microseconds(void)
{
    return 1e6 * (double)clock() / CLOCKS_PER_SEC;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median_of(double *values, int count)
{
    qsort(values, (size_t)count, sizeof *values, ascending);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

static tf_sim *start(const tf_level *level, tf_diagnostics *diagnostics)
{
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    fputs(tf_diagnostics_text(diagnostics), stderr);
    tf_diagnostics_destroy(diagnostics);
    if (!sim)
        exit(EXIT_FAILURE);
    return sim;
}

tf_sim *start_shipped(const char *name, int seed, const char *setting)
{
    char seed_setting[32];
    snprintf(seed_setting, sizeof seed_setting, "seed=%d", seed);
    return start_with(name, seed_setting, setting);
}

tf_sim *start_with(const char *name, const char *first, const char *setting)
{
    return start_with_all(name, (const char *[]){first, setting}, setting ? 2 : 1);
}

tf_sim *start_with_all(const char *name, const char *const *settings, int count)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/levels/%s.yaml", SOURCE_ROOT, name);
    tf_level_options options = {.settings = settings, .setting_count = count};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    return start(tf_level_load(path, &options, diagnostics), diagnostics);
}

tf_sim *start_text(const char *yaml)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    return start(tf_level_parse("bench.yaml", yaml, NULL, diagnostics), diagnostics);
}

void end_shipped(tf_sim *sim)
{
    union {
        const tf_level *lent;
        tf_level *owned;
    } level = {sim->world.level};
    tf_sim_destroy(sim);
    tf_level_destroy(level.owned);
}

void print_spread(const double *values, int count, int decimals)
{
    if (count == 0) {
        fputs(" |", stdout);
        return;
    }
    double sum = 0;
    tf_range range = {INFINITY, -INFINITY};
    for (int i = 0; i < count; i++) {
        sum += values[i];
        range = (tf_range){tf_min(range.low, values[i]), tf_max(range.high, values[i])};
    }
    printf(" %.*f (%.*f%s%.*f) |", decimals, sum / count, decimals, range.low,
           range.low < 0 ? " to " : "–", decimals, range.high);
}
