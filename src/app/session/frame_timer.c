#include "app/session/frame_timer.h"

#include <SDL.h>

static const double SMOOTHING_SECONDS = 0.5;

double tf_seconds_now(void)
{
    return (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency();
}

void tf_timer_begin(tf_frame_timer *costs, int part)
{
    double now = tf_seconds_now();
    if (costs->is_running)
        costs->in_frame[costs->running] += now - costs->since;
    costs->is_running = part != TF_NONE;
    costs->running = part;
    costs->since = now;
}

void tf_timer_end_frame(tf_frame_timer *costs, double seconds)
{
    double share = tf_min(1, seconds / SMOOTHING_SECONDS);
    costs->frame_seconds += share * (seconds - costs->frame_seconds);
    for (int part = 0; part < TF_COSTS; part++) {
        costs->shown[part] += share * (costs->in_frame[part] - costs->shown[part]);
        costs->in_frame[part] = 0;
    }
}
