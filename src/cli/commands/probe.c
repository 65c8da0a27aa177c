/* `trifleet probe`: the nearest boundary and the potential field at given points. */
#include "cli/loaded_level.h"
#include "cli/options.h"
#include "cli/output/json.h"
#include "cli/output/printing.h"

typedef struct probe_options {
    tf_points places;
} probe_options;

/* What birds steer by, if any do; else a field of its own, which can afford to be finer. */
static const tf_potential *field_to_probe(const tf_world *world, tf_potential *own)
{
    if (world->potential.values.count > 0)
        return &world->potential;
    *own = tf_blank_field(world->level, TF_FINE_POTENTIAL_CELLS);
    tf_potential_solve(own, &world->terrain);
    return own;
}

static void add_as_json(tf_text *line, tf_vec2 at, tf_surface nearest, double potential)
{
    tf_json_open(line, NULL, "{");
    tf_json_point(line, "at", at);
    if (isfinite(nearest.distance))
        tf_json_point(line, "nearest", nearest.point);
    else
        tf_json_number(line, "nearest", NAN);
    tf_json_number(line, "distance", nearest.distance);
    tf_json_number(line, "potential", potential);
    tf_json_close(line, "}");
}

static void add_for_people(tf_text *line, tf_vec2 at, tf_surface nearest, double potential)
{
    tf_text_format(line, "at %g, %g: ", at.x, at.y);
    if (isfinite(nearest.distance))
        tf_text_format(line, "%.2f %s %.2f, %.2f", fabs(nearest.distance),
                       nearest.distance < 0 ? "beyond the boundary at" : "from the boundary at",
                       nearest.point.x, nearest.point.y);
    else
        tf_text_add(line, "this world has no boundary");
    tf_text_format(line, "; potential %.3f", potential);
}

static bool probe_level(tf_loaded_level *loaded, const tf_arguments *arguments)
{
    tf_loaded_level_run(loaded, tf_loaded_level_ticks(loaded, arguments, 0));
    const tf_world *world = &loaded->sim->world;
    const probe_options *options = arguments->own;
    tf_potential own = {0};
    const tf_potential *field = field_to_probe(world, &own);
    tf_text line = {0};
    for (int i = 0; i < options->places.count; i++) {
        tf_vec2 at = options->places.items[i];
        (arguments->json ? add_as_json
                         : add_for_people)(&line, at, tf_nearest_surface(&world->terrain, at),
                                           tf_potential_at(field, &world->terrain, at));
        tf_print_line(&line);
    }
    TF_RELEASE(line);
    tf_potential_release(&own);
    return true;
}

static int probe(const tf_arguments *arguments)
{
    const probe_options *options = arguments->own;
    if (options->places.count == 0)
        return tf_print_error(TF_EXIT_USAGE, "probe needs --at X,Y");
    return tf_with_level(arguments, probe_level);
}

/* clang-format off */
static const tf_cli_option OPTIONS[] = {
    TF_OPTION_TICKS,
    TF_OPTION_SEED,
    TF_OPTION_SET,
    TF_OPTION_ORDERS,
    {"--at", "X,Y", TF_VALUE_POINTS, TF_OWN(probe_options, places),
     "a point to ask about; may be repeated", {-TF_FARTHEST, TF_FARTHEST}},
    TF_OPTION_JSON,
};
/* clang-format on */

const tf_command TF_COMMAND_PROBE = {
    .name = "probe",
    .usage = "trifleet probe LEVEL --at X,Y [options]",
    .summary = "Give the nearest boundary point, and the Laplace field, at some points.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .own_size = sizeof(probe_options),
    .least_operands = 1,
    .most_operands = 1,
    .run = probe,
};
