/* How long it takes to reach a tick of an hour's history, and how much memory that history holds.
 * The peer is what there would be without snapshots: playing again from the start. */
#include <stdio.h>

#include "debug/history.h"
#include "measuring.h"

enum {
    SEEKS = 2000,
    LEAD_IN_TICKS = 40, /* as the game asks for, to draw trails */
};

static void look_away(void *context, bool follows_on)
{
    (void)context;
    (void)follows_on;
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
        tf_history_seek(history, tick, &(tf_observer){LEAD_IN_TICKS, look_away, NULL});
        times[i] = milliseconds() - began;
    }
    double median = median_of(times, SEEKS);
    printf("history after an hour: %.1f MB, with a snapshot every %d ticks\n",
           (double)tf_history_bytes(history) / 1e6, history->interval);
    printf("reaching a tick, over %d: median %.2f ms, worst %.2f ms\n", SEEKS, median,
           times[SEEKS - 1]);
    printf("playing again from the start takes %.0f times the median\n", from_the_start / median);
    tf_history_destroy(history);
}

int main(void)
{
    tf_sim *sim = start_shipped("demo", 4, NULL);
    measure(sim);
    end_shipped(sim);
    return 0;
}
