/* `trifleet path`: planning a route in a level, or on a Moving AI benchmark map. */
#include "cli/loaded_level.h"
#include "cli/options.h"
#include "cli/output/json.h"
#include "cli/output/printing.h"
#include "engine/geometry/free_space.h"
#include "engine/goals/no_route.h"
#include "engine/nav/jump_table.h"
#include "formats/import/movingai.h"
#include "platform/platform.h"

typedef struct path_options {
    tf_vec2 from;
    tf_vec2 to;
    double radius;
    const char *scen;
    bool plain;
} path_options;

static const double DEFAULT_RADIUS = 8;

typedef struct answer {
    tf_plan plan;
    tf_plan_result result;
    tf_reason reason; /* if there is no route */
    bool visible;
} answer;

/* Sight has no width, so only a point that is itself inside a planet has to move. */
static tf_vec2 eye_at(const tf_terrain *terrain, tf_vec2 point, double radius)
{
    if (!tf_terrain_fits(terrain, point, 0))
        tf_nearest_free_point(terrain, radius, &point);
    return point;
}

static void add_answer_as_json(tf_text *line, const tf_level *level, const answer *a)
{
    tf_json_open(line, NULL, "{");
    tf_json_bool(line, "found", a->result == TF_PLAN_FOUND);
    if (a->result == TF_PLAN_FOUND) {
        tf_json_number(line, "length", tf_polyline_length(&a->plan.points));
        tf_json_number(line, "graph_length", a->plan.graph_length);
    } else {
        tf_json_reason(line, "reason", level, a->reason);
    }
    tf_json_number(line, "expanded", a->plan.expanded);
    tf_json_bool(line, "visible", a->visible);
    tf_json_open(line, "points", "[");
    for (int i = 0; i < a->plan.points.count; i++)
        tf_json_point(line, NULL, a->plan.points.items[i]);
    tf_json_close(line, "]}");
}

static void add_answer_for_people(tf_text *line, const tf_level *level, const answer *a)
{
    if (a->result == TF_PLAN_FOUND)
        tf_text_format(line, "route of length %.1f (%.1f on the graph, %d nodes expanded)",
                       tf_polyline_length(&a->plan.points), a->plan.graph_length, a->plan.expanded);
    else
        tf_text_add_reason(line, level, a->reason);
    tf_text_format(line, "\nthe two points %s each other", a->visible ? "see" : "do not see");
    for (int i = 0; i < a->plan.points.count; i++)
        tf_text_format(line, "\n  %.1f, %.1f", a->plan.points.items[i].x,
                       a->plan.points.items[i].y);
}

static void answer_in_world(tf_world *world, const tf_arguments *arguments)
{
    const path_options *options = arguments->own;
    const tf_terrain *terrain = &world->terrain;
    tf_trip trip = {options->from, options->to,
                    isnan(options->radius) ? DEFAULT_RADIUS : options->radius};
    tf_vec2 eye = eye_at(terrain, trip.from, trip.radius);
    tf_vec2 seen = tf_nearest_copy(&terrain->bounds, eye, eye_at(terrain, trip.to, trip.radius));
    answer a = {.visible = tf_terrain_blocker(terrain, eye, seen) == TF_NONE};
    world->planner.jps.is_plain = options->plain;
    if (options->plain)
        world->planner.kind = TF_GRID_PLANNER;
    a.result = tf_planner_survey(&world->planner, trip, &a.plan);
    a.reason = tf_explain_no_route(world, trip, tf_no_route(a.result, TF_NOBODY));
    tf_text line = {0};
    (arguments->json ? add_answer_as_json : add_answer_for_people)(&line, world->level, &a);
    tf_print_line(&line);
    TF_RELEASE(line);
    TF_RELEASE(a.plan.points);
}

static int plan_in_level(const tf_arguments *arguments)
{
    tf_loaded_level loaded;
    bool ok = tf_loaded_level_open(&loaded, arguments->operands.items[0], arguments);
    if (ok) {
        tf_loaded_level_run(&loaded, tf_loaded_level_ticks(&loaded, arguments, 0));
        answer_in_world(&loaded.sim->world, arguments);
    }
    return tf_loaded_level_close(&loaded, ok);
}

static void add_answer(tf_text *line, tf_jps *jps, const tf_graph *graph, tf_query query, bool json)
{
    bool found = tf_jps_run(jps, graph, query.start, query.goal);
    double length = jps->length;
    if (json) {
        tf_json_open(line, NULL, "{");
        tf_json_bool(line, "found", found);
        tf_json_number(line, "graph_length", length);
        tf_json_number(line, "expanded", jps->expanded);
        tf_json_number(line, "published", query.optimal);
        tf_json_close(line, "}");
        return;
    }
    tf_vec2 from = tf_graph_position(graph, query.start);
    tf_vec2 to = tf_graph_position(graph, query.goal);
    tf_text_format(line, "%.0f,%.0f to %.0f,%.0f: ", from.x, from.y, to.x, to.y);
    if (found)
        tf_text_format(line, "length %.4f (published %g), %d expanded", length, query.optimal,
                       jps->expanded);
    else
        tf_text_add(line, "no route");
}

static void answer_queries(const tf_graph *graph, const tf_queries *queries,
                           const tf_arguments *arguments)
{
    const path_options *options = arguments->own;
    tf_jps jps = {.is_plain = options->plain};
    tf_text line = {0};
    for (int i = 0; i < queries->count; i++) {
        add_answer(&line, &jps, graph, queries->items[i], arguments->json);
        tf_print_line(&line);
    }
    TF_RELEASE(line);
    tf_jps_release(&jps);
}

static int plan_on_benchmark(const tf_arguments *arguments)
{
    const path_options *options = arguments->own;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_arena arena = {0};
    tf_graph graph = {0};
    tf_queries queries = {0};
    const tf_source *map = tf_source_read(&arena, arguments->operands.items[0], diagnostics);
    const tf_source *scenario = tf_source_read(&arena, options->scen, diagnostics);
    bool ok = map && scenario && tf_movingai_read_map(map, &graph, diagnostics) &&
              tf_movingai_read_queries(scenario, &graph, &queries, diagnostics);
    tf_print_diagnostics(diagnostics);
    if (ok) {
        tf_jumps_build(&graph);
        answer_queries(&graph, &queries, arguments);
    }
    TF_RELEASE(queries);
    tf_graph_release(&graph);
    tf_arena_release(&arena);
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

static int path(const tf_arguments *arguments)
{
    const path_options *options = arguments->own;
    int ends_given = !isnan(options->from.x) + !isnan(options->to.x);
    if (ends_given != (options->scen ? 0 : 2))
        return tf_print_error(TF_EXIT_USAGE, "path takes either --from and --to, or --scen");
    return options->scen ? plan_on_benchmark(arguments) : plan_in_level(arguments);
}

/* clang-format off */
static const tf_cli_option OPTIONS[] = {
    TF_OPTION_TICKS,
    TF_OPTION_SEED,
    TF_OPTION_SET,
    TF_OPTION_ORDERS,
    {"--from", "X,Y", TF_VALUE_POINT, TF_OWN(path_options, from),
     "where the route starts", {-TF_FARTHEST, TF_FARTHEST}},
    {"--to", "X,Y", TF_VALUE_POINT, TF_OWN(path_options, to),
     "where it ends", {-TF_FARTHEST, TF_FARTHEST}},
    {"--radius", "R", TF_VALUE_NUMBER, TF_OWN(path_options, radius),
     "the size of the body; 8 by default", {0, TF_FARTHEST}},
    {"--scen", "FILE.scen", TF_VALUE_TEXT, TF_OWN(path_options, scen),
     .help = "answer these Moving AI queries on FILE.map"},
    {"--plain", "", TF_VALUE_FLAG, TF_OWN(path_options, plain), .help = "use the grid planner, with plain A*"},
    TF_OPTION_JSON,
};
/* clang-format on */

const tf_command TF_COMMAND_PATH = {
    .name = "path",
    .usage = "trifleet path LEVEL --from X,Y --to X,Y, or trifleet path FILE.map --scen FILE.scen",
    .summary = "Plan a route in a level, or answer the queries of a Moving AI benchmark.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .own_size = sizeof(path_options),
    .least_operands = 1,
    .most_operands = 1,
    .run = path,
};
