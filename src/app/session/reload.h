/* Hot reloading: putting a changed level in the place of the one being played. */
#ifndef TF_APP_SESSION_RELOAD_H
#define TF_APP_SESSION_RELOAD_H

#include "debug/run.h"
#include "ui/action.h"

/** A new run on its way to the tick of the old one. All zeros is none. */
typedef struct tf_reload {
    tf_run run;
    int tick;       /* at which it takes over */
    int next_order; /* of the old run's, which it gives again as their ticks come */
} tf_reload;

/** Takes `run`, which is at tick 0. */
tf_reload tf_reload_begin(tf_run run, const tf_run *old, int tick);

/** Runs on for a frame's worth of real time. True once it is there. */
bool tf_reload_advance(tf_reload *reload, const tf_run *old);

/** Ends the played run, and goes on with the session's reload. Breakpoints carry over by name. */
void tf_reload_take_over(tf_app *app);

#endif
