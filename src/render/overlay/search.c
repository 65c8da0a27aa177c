/* The stepper's search or flood fill, in the world. */
#include "engine/nav/regions.h"
#include "render/overlay/overlay.h"
#include "render/scene/parts.h"
#include "ui/widgets.h"

static double dot_radius(const tf_scene *scene)
{
    return tf_clamp(0.17 * scene->stepper->graph.spacing * scene->camera.zoom, 1, 7);
}

static tf_vec2 node_on_screen(const tf_scene *scene, int node)
{
    return tf_to_screen(&scene->camera, tf_graph_position(&scene->stepper->graph, node));
}

static void draw_way_to(const tf_scene *scene, int node, tf_pen pen)
{
    tf_points *points = &scene->ui->scratch_points;
    points->count = 0;
    tf_search_trace(&scene->stepper->search, node, points);
    tf_draw_world_line(scene, points, pen);
}

static void draw_costs_under_pointer(const tf_scene *scene)
{
    const tf_stepper *stepper = scene->stepper;
    tf_box near =
        tf_box_around(tf_to_world(&scene->camera, scene->ui->pointer), stepper->graph.spacing / 2);
    tf_graph_window window = tf_graph_window_of(&stepper->graph, near);
    if (window.first_column > window.last_column || window.first_row > window.last_row ||
        !tf_canvas_shows(scene->canvas, scene->ui->pointer, 0) ||
        tf_hit_area_at(scene->ui, scene->ui->pointer))
        return;
    if (!tf_rect_contains(tf_world_rect(scene), scene->ui->pointer))
        return; /* this is another copy of a torus */
    int node = tf_graph_node(&stepper->graph, window.first_column, window.first_row);
    tf_search_node known = tf_search_inspect(&stepper->search, node);
    tf_text *text = tf_scratch_text(scene->ui);
    if (known.reached) {
        draw_way_to(scene, node, tf_solid(TF_INK, 1.5));
        tf_text_format(text, "%s  g %.1f + h %.1f = f %.1f", known.closed ? "closed" : "open",
                       known.g, known.h, known.g + known.h);
    } else if (tf_graph_is_free(&stepper->graph, node)) {
        tf_text_format(text, "not reached  h %.1f", known.h);
    } else {
        tf_text_add(text, "blocked: the body does not fit");
    }
    tf_paint_ring(scene->canvas, (tf_disc){node_on_screen(scene, node), dot_radius(scene) + 3},
                  tf_solid(TF_INK, 1.5));
    tf_tooltip(scene->ui, node_on_screen(scene, node), text->items);
}

/* Closed nodes are filled and open ones hollow, so colour never tells them apart alone. */
static void draw_nodes(const tf_scene *scene)
{
    const tf_stepper *stepper = scene->stepper;
    tf_graph_window window = tf_graph_in_view(scene, &stepper->graph);
    for (int row = window.first_row; row <= window.last_row; row++) {
        for (int column = window.first_column; column <= window.last_column; column++) {
            int node = row * stepper->graph.columns + column;
            tf_search_node known = tf_search_inspect(&stepper->search, node);
            tf_disc dot = {node_on_screen(scene, node), dot_radius(scene)};
            if (known.closed)
                tf_paint_disc(scene->canvas, dot, tf_fade(TF_BLUE, 0.75));
            else if (known.reached)
                tf_paint_ring(scene->canvas, dot, tf_solid(TF_GREEN, 1.5));
        }
    }
}

static void draw_search(const tf_scene *scene)
{
    const tf_stepper *stepper = scene->stepper;
    if (stepper->steps > 0) {
        draw_nodes(scene);
        draw_way_to(scene, stepper->search.current, tf_solid(TF_AMBER, 2));
        tf_paint_disc(
            scene->canvas,
            (tf_disc){node_on_screen(scene, stepper->search.current), dot_radius(scene) + 1},
            TF_AMBER);
    }
    if (stepper->step == stepper->steps) {
        scene->ui->scratch_points.count = 0;
        for (int i = 0; i < stepper->plan.points.count; i++)
            TF_PUSH(scene->ui->scratch_points, stepper->plan.points.items[i]);
        tf_draw_world_line(scene, &scene->ui->scratch_points, tf_solid(TF_INK, 2.5));
    }
    tf_draw_target_mark(scene, (tf_disc){tf_to_screen(&scene->camera, stepper->trip.to), 4},
                        stepper->result == TF_PLAN_FOUND ? TF_INK : TF_RED);
    if (stepper->steps > 0)
        draw_costs_under_pointer(scene);
}

static void draw_flood(const tf_scene *scene)
{
    const tf_color colors[] = {TF_BLUE, TF_AMBER, TF_GREEN, TF_VIOLET, TF_RED, TF_TEAL};
    const tf_stepper *stepper = scene->stepper;
    int regions = 0;
    for (int i = 0; i < stepper->step; i++) {
        int node = stepper->flood_order.items[i];
        bool is_seed = tf_graph_region(&stepper->graph, node) == node;
        regions += is_seed;
        tf_color color = colors[(regions - 1) % TF_COUNT_OF(colors)];
        bool is_fresh = stepper->step < stepper->steps && stepper->step - i <= stepper->graph.rows;
        tf_disc dot = {node_on_screen(scene, node), dot_radius(scene)};
        tf_paint_disc(scene->canvas, dot, is_fresh ? TF_INK : tf_fade(color, 0.7));
        if (is_seed)
            tf_paint_ring(scene->canvas, (tf_disc){dot.centre, dot.radius + 4}, tf_solid(color, 2));
    }
}

void tf_draw_stepper(const tf_scene *scene)
{
    if (scene->stepper->mode == TF_STEPPER_SEARCH)
        draw_search(scene);
    else if (scene->stepper->mode == TF_STEPPER_FLOOD)
        draw_flood(scene);
}
