/* How long it takes to reach a tick of an hour's history, and how much memory that history holds.
 * The peer is what there would be without snapshots: playing again from the start. */
#include <stdio.h>
#include <time.h>

#include "sim/history.h"

enum {
    SEEKS = 2000,
    LEAD_IN_TICKS = 40, /* as the game asks for, to draw trails */
};

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void look_away(void *context, bool follows_on)
{
    (void)context;
    (void)follows_on;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure(tf_sim *sim)
{
    int hour = (int)(3600 * sim->world.level->world.tick_rate);
    tf_history *history = tf_history_create(sim);
    double began = milliseconds();
    while (tf_sim_tick(sim) < hour) {
        tf_sim_step(sim);
        tf_history_note(history);
    }
    double from_the_start = (milliseconds() - began) / 2; /* the mean tick is half an hour in */

    double times[SEEKS];
    tf_random random = tf_random_stream(1, 0);
    for (int i = 0; i < SEEKS; i++) {
        int tick = tf_random_below(&random, hour + 1);
        began = milliseconds();
        tf_history_seek(history, tick, &(tf_onlooker){LEAD_IN_TICKS, look_away, NULL});
        times[i] = milliseconds() - began;
    }
    qsort(times, SEEKS, sizeof *times, ascending);
    printf("history after an hour: %.1f MB, with a snapshot every %d ticks\n",
           (double)tf_history_bytes(history) / 1e6, history->interval);
    printf("reaching a tick, over %d: median %.2f ms, worst %.2f ms\n", SEEKS, times[SEEKS / 2],
           times[SEEKS - 1]);
    printf("playing again from the start takes %.0f times the median\n",
           from_the_start / times[SEEKS / 2]);
    tf_history_destroy(history);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: rewind LEVEL.yaml\n", stderr);
        return 2;
    }
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_load(argv[1], NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    fputs(tf_diagnostics_text(diagnostics), stderr);
    int status = sim ? 0 : 1;
    if (sim)
        measure(sim);
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return status;
}
