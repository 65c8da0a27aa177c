/* Putting a changed level in the place of the one being played. */
#ifndef TF_APP_RELOAD_H
#define TF_APP_RELOAD_H

#include "debug/run.h"
#include "app/game.h"

/** A new run on its way to the tick of the old one. All zeros is none. */
typedef struct tf_successor {
    tf_run run;
    int tick;       /* at which it takes over */
    int next_order; /* of the old run's, which it gives again as their ticks come */
} tf_successor;

/** Takes `run`, which is at tick 0. */
tf_successor tf_successor_begin(tf_run run, const tf_run *old, int tick);

/** Runs on for a frame's worth of real time. True once it is there. */
bool tf_successor_advance(tf_successor *successor, const tf_run *old);

/** Ends `played`, and has the game and its view go on with the successor. Breakpoints go by their
 * names. */
void tf_successor_take_over(tf_successor *successor, tf_run *played, tf_game *game);

#endif
