#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "speed.h"

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(const char *);
    } works[] = {{"graph", print_graph_and_queries},
                 {"plain", time_plain_search},
                 {"jumps", time_jump_search},
                 {"rebuild", time_rebuilding},
                 {"repair", time_repairing},
                 {"query", time_queries},
                 {"first", time_first_query},
                 {"destroyed", time_query_after_destruction},
                 {"space", print_free_space},
                 {"trips", print_trips},
                 {"crowd", time_crowd},
                 {"crowd-space", print_crowd_space},
                 {"crowd-trips", print_crowd_trips},
                 {"radii", time_radii},
                 {"moving", time_moving_planets},
                 {"swarm", time_swarm},
                 {"scalar", time_scalar_flock},
                 {"neighbours", count_neighbours},
                 {"bytes", weigh_swarm},
                 {"armada", time_armada},
                 {"frame", time_frame},
                 {"copy", time_blended_copy}};
    for (int i = 0; argc > 1 && i < TF_COUNT_OF(works); i++) {
        if (strcmp(argv[1], works[i].name) == 0) {
            works[i].run(argc > 2 ? argv[2] : "");
            return 0;
        }
    }
    fputs("usage: speed-figure WORK [ARGUMENT], as in: speed-figure query 300dense\n"
          "bench/speed/speed.h describes the works, which are:",
          stderr);
    for (int i = 0; i < TF_COUNT_OF(works); i++)
        fprintf(stderr, " %s", works[i].name);
    fputc('\n', stderr);
    return 2;
}
