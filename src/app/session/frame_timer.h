/* A frame profiler: how long each system, the history and drawing take. */
#ifndef TF_APP_SESSION_FRAME_TIMER_H
#define TF_APP_SESSION_FRAME_TIMER_H

#include "engine/sim/sim.h"

/** These follow the simulation's own systems. */
enum {
    TF_HISTORY_COST = TF_SYSTEMS,
    TF_DRAWING_COST,
    TF_COSTS
};

/** All zeros is ready for use. */
typedef struct tf_frame_timer {
    double shown[TF_COSTS]; /* seconds in a frame, smoothed */
    double frame_seconds;   /* likewise; 0 before any frame has been timed */
    double in_frame[TF_COSTS];
    bool is_running;
    int running;
    double since;
} tf_frame_timer;

/** Seconds from some moment in the past. */
double tf_seconds_now(void);

/** Charges the time since the last call to the part that was running. `TF_NONE` begins none. */
void tf_timer_begin(tf_frame_timer *costs, int part);
void tf_timer_end_frame(tf_frame_timer *costs, double seconds);

#endif
