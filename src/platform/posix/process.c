/* The environment, resource limits, the clock and terminals. */
#include "platform/platform.h"

#include <math.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

const char *tf_environment_variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static double soft_limit(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY && limit.rlim_cur > 0
               ? (double)limit.rlim_cur
               : INFINITY;
}

double tf_process_memory_limit(void)
{
    return fmin(soft_limit(RLIMIT_AS), soft_limit(RLIMIT_DATA));
}

double tf_monotonic_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

bool tf_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}
