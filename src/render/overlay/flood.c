/* The stepper's flood fill, in the world: over the lattice, or through overlapping obstacles. */
#include "engine/nav/regions.h"
#include "render/overlay/overlay.h"

double tf_lattice_dot_radius(const tf_scene *scene)
{
    return tf_clamp(0.17 * scene->stepper->graph.spacing * scene->camera.zoom, 1, 7);
}

static void draw_lattice_flood(const tf_scene *scene)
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
        tf_disc dot = {tf_to_screen(&scene->camera, tf_graph_position(&stepper->graph, node)),
                       tf_lattice_dot_radius(scene)};
        tf_paint_disc(scene->canvas, dot, is_fresh ? TF_INK : tf_fade(color, 0.7));
        if (is_seed)
            tf_paint_ring(scene->canvas, (tf_disc){dot.centre, dot.radius + 4}, tf_solid(color, 2));
    }
}

static void draw_regions(const tf_scene *scene)
{
    const tf_color colors[] = {TF_RED, TF_GREEN, TF_VIOLET, TF_TEAL};
    const tf_flood_record *flood = &scene->stepper->flood;
    for (int i = 0; i < flood->strokes.count; i++) {
        const tf_flood_stroke *stroke = &flood->strokes.items[i];
        if (stroke->step <= scene->stepper->step)
            tf_draw_world_segment(
                scene, stroke->from, stroke->to,
                tf_solid(tf_fade(colors[stroke->region % TF_COUNT_OF(colors)], 0.7), 1.5));
    }
}

static void draw_link(const tf_scene *scene, const tf_flood_link *link, tf_pen pen)
{
    tf_draw_world_segment(scene, link->from, link->pinch, pen);
    tf_draw_world_segment(scene, link->pinch, link->to, pen);
}

/* A dark line goes under each link, so that it shows on a planet of any colour. */
static void draw_links(const tf_scene *scene)
{
    const tf_stepper *stepper = scene->stepper;
    const tf_flood_link *links = stepper->flood.links.items;
    double width = tf_clamp(3 * scene->camera.zoom, 1, 2);
    if (stepper->steps > 2000)
        width = tf_min(width, 1.2);
    for (int i = 0; i < stepper->step; i++)
        draw_link(scene, &links[i],
                  tf_solid(tf_fade(TF_VOID, 0.75), (links[i].closes_cycle ? 3 : 2) * width));
    for (int i = 0; i < stepper->step; i++)
        draw_link(scene, &links[i],
                  links[i].closes_cycle ? tf_solid(TF_AMBER, 2 * width) : tf_solid(TF_INK, width));
    for (int i = 0; i < stepper->step; i++) {
        if (links[i].encloses) {
            tf_disc ring = {tf_to_screen(&scene->camera, links[i].pinch), 5 * width};
            tf_paint_ring(scene->canvas, ring, tf_solid(TF_VOID, 2.2 * width));
            tf_paint_ring(scene->canvas, ring, tf_solid(TF_AMBER, width));
        }
    }
    if (stepper->step > 0 && stepper->step < stepper->steps)
        tf_paint_disc(scene->canvas,
                      (tf_disc){tf_to_screen(&scene->camera, links[stepper->step - 1].to), 5},
                      TF_INK);
}

void tf_draw_flood(const tf_scene *scene)
{
    if (scene->stepper->planner == TF_GRID_PLANNER) {
        draw_lattice_flood(scene);
    } else {
        tf_rect clip = tf_clip_to_walls(scene);
        draw_regions(scene);
        draw_links(scene);
        scene->canvas->clip = clip;
    }
}
