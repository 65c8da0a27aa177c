/* Queries line of sight and a route past a planet, in a level with no agents. */
#include <stdio.h>
#include <trifleet/trifleet.h>

static const char LEVEL[] = "world: {size: [1000, 600]}\n"
                            "planets: [{at: [500, 300], radius: 150}]\n";

int main(void)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("routes", LEVEL, NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    fputs(tf_diagnostics_text(diagnostics), stderr);
    int count = 0;

    if (sim) {
        const tf_vec2 west = {100, 300};
        const tf_vec2 east = {900, 300};
        puts(tf_sim_line_of_sight(sim, west, east) ? "in sight" : "out of sight");
        const tf_vec2 *route = tf_sim_route(sim, west, east, 8, &count);
        for (int i = 0; i < count; i++)
            printf("%.0f, %.0f\n", route[i].x, route[i].y);
    }

    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return count > 0 ? 0 : 1;
}
