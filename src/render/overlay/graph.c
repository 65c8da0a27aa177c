/* The graph of the planner in use, for the body size of the agent in focus. */
#include "engine/goals/travel.h"
#include "engine/nav/entry_nodes.h"
#include "engine/nav/regions.h"
#include "render/layers.h"
#include "render/overlay/overlay.h"

/* Closer than this, in points, edges are only a haze. */
static const double MIN_SPACING = 5;
static const double DEFAULT_RADIUS = 8;

typedef struct lattice {
    const tf_graph *graph;
    tf_graph_window window;
    int home; /* the region that the agent is in, or `TF_NONE` */
} lattice;

static bool in_window(const lattice *l, int column, int row)
{
    return column >= l->window.first_column && column <= l->window.last_column &&
           row >= l->window.first_row && row <= l->window.last_row;
}

static bool leads_on(const lattice *l, int column, int row, int move)
{
    return in_window(l, column, row) &&
           tf_graph_can_move(l->graph, tf_graph_node(l->graph, column, row), move);
}

/* A run of edges in one direction is drawn as one line, from the node at which it begins. */
static void draw_run(const tf_scene *scene, const lattice *l, int column, int row, int move)
{
    int across = TF_MOVE_COLUMNS[move];
    int down = TF_MOVE_ROWS[move];
    if (!leads_on(l, column, row, move) || leads_on(l, column - across, row - down, move))
        return;
    int steps = 1;
    while (leads_on(l, column + steps * across, row + steps * down, move))
        steps++;
    int node = tf_graph_node(l->graph, column, row);
    bool cut_off = l->home != TF_NONE && tf_graph_region(l->graph, node) != l->home;
    tf_color color = cut_off ? tf_fade(TF_RED, 0.22) : tf_fade(TF_BLUE, 0.085);
    tf_vec2 from = tf_graph_point(l->graph, column, row);
    tf_vec2 to = tf_graph_point(l->graph, column + steps * across, row + steps * down);
    tf_paint_line(scene->canvas, tf_to_screen(&scene->camera, from),
                  tf_to_screen(&scene->camera, to),
                  tf_solid(tf_fade(color, move % 2 ? 0.6 : 1), 1));
}

static tf_graph_window window_in_view(const tf_scene *scene, const tf_graph *graph)
{
    tf_graph_window window =
        tf_graph_window_of(graph, tf_box_grown(tf_world_in_view(scene), graph->spacing));
    return (tf_graph_window){
        tf_max_int(window.first_column, 0), tf_min_int(window.last_column, graph->columns - 1),
        tf_max_int(window.first_row, 0), tf_min_int(window.last_row, graph->rows - 1)};
}

/* False if it is too fine to draw. */
static bool draw_lattice(const tf_scene *scene, tf_trip trip)
{
    const tf_world *world = scene->world;
    if (scene->planner->spacing * scene->camera.zoom < MIN_SPACING)
        return false;
    lattice l = {.graph = tf_planner_graph(scene->planner, trip.radius), .home = TF_NONE};
    l.window = window_in_view(scene, l.graph);
    tf_entry_nodes entries = tf_find_entry_nodes(l.graph, &world->terrain, trip.from);
    if (scene->focus != TF_NONE && entries.count == 1)
        l.home = entries.items[0].region;
    for (int row = l.window.first_row; row <= l.window.last_row; row++)
        for (int column = l.window.first_column; column <= l.window.last_column; column++)
            for (int move = 0; move < TF_MOVES / 2; move++)
                draw_run(scene, &l, column, row, move);
    return true;
}

/* Under the stepper, the exact planner's tangents would be taken for those of the search. */
static void draw_graph(const tf_scene *scene)
{
    tf_trip trip = scene->focus == TF_NONE ? (tf_trip){.radius = DEFAULT_RADIUS}
                                           : tf_trip_of(scene->world, scene->focus, TF_ZERO);
    bool is_legible =
        scene->planner->kind == TF_GRID_PLANNER
            ? draw_lattice(scene, trip)
            : scene->stepper->mode != TF_STEPPER_CLOSED || tf_draw_roadmap(scene, trip.radius);
    tf_rect clip = scene->canvas->clip;
    if (!is_legible)
        tf_write_right(scene->canvas, tf_vec(clip.x + clip.width - 8, clip.y + clip.height - 12),
                       TF_NOTE_TEXT, "zoom in to see the graph");
}

const tf_layer tf_layer_graph = {
    .toggle = {.name = "graph",
               .title = "Graph",
               .help = "The graph of the planner in use",
               .key = SDLK_n,
               .order = 40,
               .on_at_first = true,
               .key_works_in_editor = true},
    .draw = {[TF_PASS_GROUND] = draw_graph},
};
