/* The program's start-up, and the signals that interrupt it. */
#include "platform/platform.h"

#include <signal.h>
#include <stdatomic.h>
#include <stddef.h>

static atomic_int noted;

char *const *tf_start_program(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a write past a quota then fails like any other, with a message */
    return argv + (argc > 0);
}

static void note(int signal_number)
{
    int none = 0;
    atomic_compare_exchange_strong(&noted, &none, signal_number);
}

void tf_defer_interruptions(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        struct sigaction before;
        if (sigaction(signals[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(signals[i], &(struct sigaction){.sa_handler = note, .sa_flags = SA_RESTART},
                      NULL);
    }
}

bool tf_is_interrupted(void)
{
    return noted != 0;
}

void tf_yield_to_interruption(void)
{
    if (noted == 0)
        return;
    signal(noted, SIG_DFL);
    raise(noted);
}
