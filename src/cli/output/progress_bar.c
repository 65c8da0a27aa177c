#include "cli/output/progress_bar.h"

#include <stdio.h>
#include <string.h>

#include "base/vec2.h"
#include "platform/platform.h"

static const double SECONDS_BETWEEN_DRAWINGS = 0.1;
enum {
    WIDTH = 30
};

tf_progress_bar tf_progress_bar_begin(void)
{
    return (tf_progress_bar){.is_wanted = tf_is_terminal(stderr), .began = tf_monotonic_seconds()};
}

void tf_progress_bar_show(tf_progress_bar *bar, double share, int runs_done, int runs)
{
    double now = tf_monotonic_seconds();
    if (!bar->is_wanted || (bar->is_drawn && now - bar->last_drawn < SECONDS_BETWEEN_DRAWINGS))
        return;
    char filling[WIDTH + 1] = "";
    memset(filling, '#', (size_t)(tf_clamp(share, 0, 1) * WIDTH));
    long left = share > 0 ? lround((now - bar->began) * (1 - share) / share) : 0;
    fprintf(stderr, "\r[%-*s] %d of %d runs, %ld:%02ld left\033[K", WIDTH, filling, runs_done, runs,
            left / 60, left % 60);
    bar->is_drawn = true;
    bar->last_drawn = now;
}

void tf_progress_bar_hide(tf_progress_bar *bar)
{
    if (bar->is_drawn)
        fputs("\r\033[K", stderr);
    bar->is_drawn = false;
}
