/* Prints the hash at the end of a run, as `trifleet run` would, with nothing but the library.
 *     print_hash LEVEL --ticks N [--orders FILE] [--set KEY=VALUE] */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <trifleet/trifleet.h>

static bool is_decided(const tf_sim *sim)
{
    for (int i = 0; i < tf_sim_event_count(sim); i++)
        if (strncmp(tf_sim_event(sim, i, TF_EVENT_NAME), "level_", strlen("level_")) == 0)
            return true;
    return false;
}

int main(int argc, char **argv)
{
    long ticks = 0;
    tf_level_options *options = tf_level_options_create();
    for (int i = 2; i + 1 < argc; i += 2) {
        if (strcmp(argv[i], "--ticks") == 0)
            ticks = strtol(argv[i + 1], NULL, 10);
        else if (strcmp(argv[i], "--orders") == 0)
            tf_level_options_play(options, argv[i + 1]);
        else
            tf_level_options_set(options, argv[i + 1]);
    }
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = argc > 1 ? tf_level_load(argv[1], options, diagnostics) : NULL;
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    int status = sim ? EXIT_SUCCESS : EXIT_FAILURE;
    while (sim && tf_sim_tick(sim) < ticks && !is_decided(sim))
        tf_sim_step(sim);
    if (sim)
        printf("%016" PRIx64 "\n", tf_sim_hash(sim));
    else
        fputs(tf_diagnostics_text(diagnostics), stderr);
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_level_options_destroy(options);
    tf_diagnostics_destroy(diagnostics);
    return status;
}
