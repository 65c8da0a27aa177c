/* The stepper's search, in the world. */
#include "base/angle.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "ui/widgets.h"

static const double POINTER_REACH = 12;
/* Beyond this many nodes, edges are drawn ever fainter. */
static const double FEW_NODES = 120;

typedef enum node_state {
    UNSEEN,
    OPEN,
    DROPPED,
    CLOSED
} node_state;

static const tf_search_record *record_of(const tf_scene *scene)
{
    return &scene->stepper->searches[scene->stepper->shown];
}

/* On the lattice, a cheaper way to a node takes the very place of the one that it drops. */
static node_state state_of(const tf_scene *scene, const tf_recorded_node *node)
{
    int step = scene->stepper->step;
    if (step >= node->dropped)
        return scene->stepper->shown == TF_TANGENT_ASTAR ? DROPPED : UNSEEN;
    if (step >= node->closed)
        return CLOSED;
    return step >= node->opened ? OPEN : UNSEEN;
}

static tf_disc dot_of(const tf_scene *scene, const tf_recorded_node *node)
{
    double radius = scene->stepper->shown == TF_LATTICE_ASTAR
                        ? tf_lattice_dot_radius(scene)
                        : tf_clamp(4 * sqrt(FEW_NODES / record_of(scene)->nodes.count), 2, 4);
    return (tf_disc){tf_to_screen(&scene->camera, node->edge.end), radius};
}

static void draw_edge(const tf_scene *scene, const tf_search_edge *edge, tf_pen pen)
{
    tf_disc circle = edge->circle;
    if (circle.radius != 0 && tf_distance(edge->start, edge->bend) * scene->camera.zoom > 0.5) {
        tf_vec2 from = tf_toward(circle.centre, circle.radius > 0 ? edge->start : edge->bend);
        tf_vec2 to = tf_toward(circle.centre, circle.radius > 0 ? edge->bend : edge->start);
        tf_paint_arc(
            scene->canvas, tf_disc_on_screen(&scene->camera, circle.centre, fabs(circle.radius)),
            tf_radians_of(from) * 180 / TF_PI, tf_clockwise_turn(from, to) * 180 / TF_PI, pen);
    } else {
        tf_draw_world_segment(scene, edge->start, edge->bend, pen);
    }
    tf_draw_world_segment(scene, edge->bend, edge->end, pen);
}

static void draw_way_to(const tf_scene *scene, int node, tf_pen pen)
{
    const tf_recorded_node *nodes = record_of(scene)->nodes.items;
    for (; node != TF_NONE; node = nodes[node].parent)
        draw_edge(scene, &nodes[node].edge, pen);
}

static void draw_edges(const tf_scene *scene)
{
    const tf_search_record *record = record_of(scene);
    double strength = tf_clamp(sqrt(FEW_NODES / record->nodes.count), 0.45, 1);
    for (int i = 0; i < record->nodes.count; i++) {
        const tf_recorded_node *node = &record->nodes.items[i];
        node_state state = state_of(scene, node);
        bool is_fresh = node->opened == scene->stepper->step;
        if (state == CLOSED)
            draw_edge(scene, &node->edge, tf_solid(tf_fade(TF_BLUE, 0.85 * strength), 1.5));
        else if (state == OPEN)
            draw_edge(scene, &node->edge,
                      tf_solid(tf_fade(TF_GREEN, is_fresh ? 0.9 : 0.3 * strength), 1));
    }
}

/* Closed nodes are filled and open ones hollow, so colour never tells them apart alone. */
static void draw_nodes(const tf_scene *scene)
{
    const tf_search_record *record = record_of(scene);
    for (int i = 0; i < record->nodes.count; i++) {
        node_state state = state_of(scene, &record->nodes.items[i]);
        tf_disc dot = dot_of(scene, &record->nodes.items[i]);
        if (state == UNSEEN || !tf_canvas_shows(scene->canvas, dot.centre, dot.radius))
            continue;
        if (state == CLOSED)
            tf_paint_disc(scene->canvas, dot, tf_fade(TF_BLUE, 0.85));
        else if (state == OPEN)
            tf_paint_ring(scene->canvas, dot, tf_solid(TF_GREEN, dot.radius > 2.5 ? 1.5 : 1));
        else
            tf_paint_cross(scene->canvas, dot.centre, 0.7 * dot.radius, tf_solid(TF_MUTED, 1));
    }
}

static int node_under_pointer(const tf_scene *scene)
{
    const tf_search_record *record = record_of(scene);
    int nearest = TF_NONE;
    double least = POINTER_REACH;
    for (int i = 0; i < record->nodes.count; i++) {
        const tf_recorded_node *node = &record->nodes.items[i];
        double distance = tf_distance(dot_of(scene, node).centre, scene->ui->pointer);
        if (distance < least && state_of(scene, node) != UNSEEN) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

static void draw_costs_under_pointer(const tf_scene *scene)
{
    static const char *const names[] = {
        [OPEN] = "open", [DROPPED] = "dropped", [CLOSED] = "closed"};
    int pointed = tf_is_pointer_in_world(scene) ? node_under_pointer(scene) : TF_NONE;
    if (pointed == TF_NONE)
        return;
    const tf_recorded_node *node = &record_of(scene)->nodes.items[pointed];
    tf_disc dot = dot_of(scene, node);
    draw_way_to(scene, pointed, tf_solid(TF_INK, 1.5));
    tf_paint_ring(scene->canvas, (tf_disc){dot.centre, dot.radius + 3}, tf_solid(TF_INK, 1.5));
    tf_text *text = tf_scratch_text(scene->ui);
    tf_text_format(text, "%s  g %.1f + h %.1f = f %.1f", names[state_of(scene, node)], node->g,
                   node->h, node->g + node->h);
    tf_tooltip(scene->ui, dot.centre, text->items);
}

static void draw_open_and_closed(const tf_scene *scene)
{
    if (scene->stepper->steps > 0 && scene->stepper->shown != TF_LATTICE_ASTAR)
        draw_edges(scene);
    draw_nodes(scene);
}

static void draw_best_way(const tf_scene *scene)
{
    const tf_stepper *stepper = scene->stepper;
    if (stepper->step == 0)
        return;
    int current = record_of(scene)->taken.items[stepper->step - 1];
    tf_disc dot = dot_of(scene, &record_of(scene)->nodes.items[current]);
    bool is_under_route = stepper->step == stepper->steps && stepper->shown == TF_TANGENT_ASTAR;
    draw_way_to(scene, current, tf_solid(TF_AMBER, is_under_route ? 5 : 2.5));
    tf_paint_disc(scene->canvas, (tf_disc){dot.centre, dot.radius + 1.5}, TF_AMBER);
}

static void draw_result(const tf_scene *scene)
{
    const tf_stepper *stepper = scene->stepper;
    if (stepper->step == stepper->steps) {
        tf_draw_plan(scene, &stepper->plan, tf_solid(TF_INK, 2.2));
        tf_draw_gaps(scene, &stepper->gaps);
    }
    if (stepper->result == TF_PLAN_OTHER_REGION)
        tf_draw_wall(scene, stepper->trip, TF_NONE);
    tf_draw_target_mark(scene, (tf_disc){tf_to_screen(&scene->camera, stepper->trip.to), 4},
                        stepper->result == TF_PLAN_FOUND ? TF_INK : TF_RED);
}

void tf_draw_search(const tf_scene *scene)
{
    tf_draw_in_each_copy(scene, draw_open_and_closed);
    tf_draw_in_each_copy(scene, draw_best_way);
    tf_draw_in_each_copy(scene, draw_result);
    tf_draw_in_each_copy(scene, draw_costs_under_pointer);
}
