#include "app/session/fixed_timestep.h"

#include "base/vec2.h"

static const double LONGEST_FRAME = 0.1; /* seconds */

int tf_timestep_advance(tf_timestep *pace, double seconds, double ticks_per_second)
{
    pace->owed += tf_clamp(seconds, 0, LONGEST_FRAME) * ticks_per_second;
    int ticks = (int)pace->owed;
    pace->owed -= ticks;
    return ticks;
}
