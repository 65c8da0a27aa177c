/* What the exact planner sees: planets grown by a body's radius, their free arcs, the tangents that
 * join those, and the regions that the body cannot reach. */
#include "base/angle.h"
#include "render/overlay/overlay.h"

enum {
    MAX_CAPSULES = 12000,       /* in view; more are only a haze */
    MAX_EDITED_CAPSULES = 1000, /* the same in the editor, where a drag must keep up */
    /* Tangents are drawn from the arcs nearest to the ship and the pointer, up to these limits. */
    MAX_TANGENTS = 360,
    MAX_ARCS = 300,
};

/* In points. */
static const double HATCH_SPACING = 7;
static const double THINNEST_BAND = 1.5;
static const double SHORTEST_ARC = 1;
static const double POINTER_REACH = 12;

#define BAND_COLOR tf_rgb(0x26365c)
#define BAND_EDGE_COLOR tf_rgb(0x3b5288)

typedef struct shown_capsule {
    int number;
    tf_capsule on_screen;
} shown_capsule;

typedef TF_ARRAY(shown_capsule) shown_capsules;

typedef struct shown_arc {
    int number, order;
    double distance; /* from the ship or the pointer, in points */
    bool is_pointed_at;
} shown_arc;

typedef TF_ARRAY(shown_arc) shown_arcs;

/* False if there are too many. */
static bool list_capsules(const tf_scene *scene, const tf_obstacles *obstacles,
                          shown_capsules *shown)
{
    int most = scene->is_editing ? MAX_EDITED_CAPSULES : MAX_CAPSULES;
    tf_index_walk walk = tf_index_within(&obstacles->index, tf_world_in_view(scene));
    for (int found; shown->count <= most && tf_index_next(&walk, &found);) {
        tf_capsule capsule = tf_capsule_shifted(obstacles->capsules.items[found], walk.shift);
        if (!capsule.is_solid || !tf_index_is_first_visit(&walk, found))
            continue;
        capsule.a = tf_to_screen(&scene->camera, capsule.a);
        capsule.b = tf_to_screen(&scene->camera, capsule.b);
        capsule.radius *= scene->camera.zoom;
        TF_PUSH(*shown, (shown_capsule){found, capsule});
    }
    return shown->count <= most;
}

/* The colours are opaque, so that capsules which overlap show as one shape. */
static void fill_capsules(const tf_scene *scene, const shown_capsules *shown, double grown,
                          tf_color color)
{
    for (int i = 0; i < shown->count; i++) {
        const tf_capsule *capsule = &shown->items[i].on_screen;
        double radius = capsule->radius + grown;
        if (radius <= 0)
            continue;
        tf_paint_disc(scene->canvas, (tf_disc){capsule->a, radius}, color);
        if (tf_same(capsule->a, capsule->b))
            continue;
        tf_paint_line(scene->canvas, capsule->a, capsule->b, tf_solid(color, 2 * radius));
        if (!capsule->is_outline)
            tf_paint_disc(scene->canvas, (tf_disc){capsule->b, radius}, color);
    }
}

static void draw_grown(const tf_scene *scene, const shown_capsules *shown, double radius)
{
    if (radius * scene->camera.zoom < THINNEST_BAND)
        return;
    tf_points *room = &scene->ui->scratch_points;
    tf_bounds_trace(tf_world_bounds(scene->world), radius, 0.5 / scene->camera.zoom, room);
    for (int i = 0; i < room->count; i++)
        room->items[i] = tf_to_screen(&scene->camera, room->items[i]);
    if (room->count > 0)
        tf_paint_outline(scene->canvas, room->items, room->count, tf_solid(BAND_EDGE_COLOR, 1));
    fill_capsules(scene, shown, 0, BAND_EDGE_COLOR);
    if (radius * scene->camera.zoom > 3)
        fill_capsules(scene, shown, -1, BAND_COLOR);
}

void tf_draw_obstacles(const tf_scene *scene, double radius)
{
    shown_capsules shown = {0};
    if (list_capsules(scene, &tf_planner_roadmap(scene->planner, radius)->obstacles, &shown))
        draw_grown(scene, &shown, radius);
    TF_RELEASE(shown);
}

/* The spacing is a power of two, so that the lines stay put as the camera moves. */
static void draw_unreachable(const tf_scene *scene, tf_roadmap *roadmap, tf_vec2 home)
{
    tf_hatching hatching = {&scene->world->terrain, roadmap, home, tf_world_in_view(scene),
                            exp2(ceil(log2(HATCH_SPACING / scene->camera.zoom)))};
    tf_strokes strokes = {0};
    tf_hatch_unreachable(&hatching, &strokes);
    for (int i = 0; i < strokes.count; i++)
        tf_draw_world_segment(scene, strokes.items[i].from, strokes.items[i].to,
                              tf_solid(tf_fade(TF_RED, 0.4), 1));
    TF_RELEASE(strokes);
}

static void draw_arc(const tf_scene *scene, const tf_arc *arc, tf_disc circle)
{
    tf_vec2 from = tf_pseudo_direction(arc->normals.from);
    tf_vec2 to = tf_pseudo_direction(arc->normals.to);
    double turn = arc->is_whole ? 2 * TF_PI : tf_clockwise_turn(from, to);
    if (turn * circle.radius >= SHORTEST_ARC)
        tf_paint_arc(scene->canvas, circle, tf_radians_of(from) * 180 / TF_PI,
                     arc->is_whole ? 360 : turn * 180 / TF_PI,
                     tf_solid(tf_fade(TF_BLUE, 0.8), circle.radius > 12 ? 1.4 : 1));
}

/* Lists them too. `centre` is on the screen. */
static void draw_arcs(const tf_scene *scene, tf_tangent_graph *graph, const shown_capsules *shown,
                      tf_vec2 centre, shown_arcs *arcs)
{
    bool has_pointer = tf_is_pointer_in_world(scene);
    for (int i = 0; i < shown->count; i++) {
        tf_disc circle = {shown->items[i].on_screen.a, shown->items[i].on_screen.radius};
        double to_pointer =
            has_pointer ? tf_distance(circle.centre, scene->ui->pointer) - circle.radius : INFINITY;
        double distance = tf_min(to_pointer, tf_distance(circle.centre, centre) - circle.radius);
        int first;
        int count = tf_arcs_of(graph, shown->items[i].number, &first);
        for (int arc = first; arc < first + count; arc++) {
            draw_arc(scene, &graph->arcs.items[arc], circle);
            int order = arcs->count;
            TF_PUSH(*arcs, (shown_arc){arc, order, distance, to_pointer < POINTER_REACH});
        }
    }
}

static int compare_arcs(const void *first, const void *second)
{
    const shown_arc *a = first;
    const shown_arc *b = second;
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    return a->order - b->order;
}

static void draw_tangent(const tf_scene *scene, tf_vec2 from, tf_vec2 to, tf_pen pen)
{
    const tf_bounds *bounds = tf_world_bounds(scene->world);
    tf_vec2 first = TF_ZERO;
    tf_vec2 last = TF_ZERO;
    if (bounds->wraps) {
        tf_box box = tf_box_union((tf_box){from, from}, (tf_box){to, to});
        first = tf_vec(floor(box.low.x / bounds->size.x), floor(box.low.y / bounds->size.y));
        last = tf_vec(floor(box.high.x / bounds->size.x), floor(box.high.y / bounds->size.y));
    }
    for (int y = (int)first.y; y <= last.y; y++) {
        for (int x = (int)first.x; x <= last.x; x++) {
            tf_vec2 shift = tf_stretch(tf_vec(x, y), bounds->size);
            tf_draw_world_segment(scene, tf_sub(from, shift), tf_sub(to, shift), pen);
        }
    }
}

static void draw_tangents_of(const tf_scene *scene, tf_tangent_graph *graph, int arc, tf_pen pen)
{
    for (int sense = -1; sense <= 1; sense += 2) {
        const tf_tangent_edges *edges = tf_edges_of(graph, arc, sense);
        tf_disc circle = graph->arcs.items[arc].circle;
        for (int i = 0; i < edges->count; i++) {
            tf_vec2 normal = tf_direction(sense * edges->items[i].angle * 180 / TF_PI);
            draw_tangent(scene, tf_advance(circle.centre, normal, circle.radius),
                         edges->items[i].point, pen);
        }
    }
}

static void draw_tangents(const tf_scene *scene, tf_tangent_graph *graph, shown_arcs *arcs)
{
    if (arcs->count > 1)
        qsort(arcs->items, (size_t)arcs->count, sizeof *arcs->items, compare_arcs);
    int count = 0;
    for (int tangents = 0; count < tf_min_int(arcs->count, MAX_ARCS) && tangents < MAX_TANGENTS;
         count++)
        for (int sense = -1; sense <= 1; sense += 2)
            tangents += tf_edges_of(graph, arcs->items[count].number, sense)->count;
    for (int i = 0; i < count; i++) {
        /* When all are drawn, each is drawn from both of its ends. */
        double strength = count == arcs->count ? 0.11 : 0.04 + 0.2 * (count - i) / count;
        draw_tangents_of(
            scene, graph, arcs->items[i].number,
            tf_solid(tf_fade(TF_BLUE, arcs->items[i].is_pointed_at ? 0.55 : strength), 1));
    }
}

bool tf_draw_roadmap(const tf_scene *scene, double radius)
{
    tf_roadmap *roadmap = tf_planner_roadmap(scene->planner, radius);
    bool has_ship = scene->focus != TF_NONE;
    tf_vec2 home = has_ship ? scene->world->agents.position[scene->focus] : scene->camera.centre;
    bool has_home = tf_leave_obstacles(&scene->world->terrain, roadmap, &home);
    shown_capsules shown = {0};
    shown_arcs arcs = {0};
    bool is_legible = list_capsules(scene, &roadmap->obstacles, &shown);
    if (is_legible && has_home && has_ship)
        draw_unreachable(scene, roadmap, home);
    /* A search sets how far the graph's tangents reach. */
    if (is_legible && has_home && roadmap->tangents.reach == 0)
        tf_tangent_search_run(&scene->planner->search, &roadmap->tangents, home, home);
    if (is_legible) {
        draw_grown(scene, &shown, radius);
        draw_arcs(scene, &roadmap->tangents, &shown, tf_to_screen(&scene->camera, home), &arcs);
    }
    if (has_home)
        draw_tangents(scene, &roadmap->tangents, &arcs);
    TF_RELEASE(shown);
    TF_RELEASE(arcs);
    return is_legible;
}
