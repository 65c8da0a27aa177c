#include "base/angle.h"
#include "formats/level/names.h"
#include "ui/shapes.h"
#include "app/editor/panels.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

/* In points. */
static const double HANDLE_REACH = 9;
static const double HANDLE_GAP = 26;
static const double MIN_SNAP = 5;
enum {
    MAX_HANDLES = 4
};

double tf_snap_step(const tf_view *view)
{
    double least = (view->editor.snaps ? MIN_SNAP : 0.25) / view->camera.zoom;
    double step = pow(10, ceil(log10(least)));
    return tf_max(0.01, view->editor.snaps && step / 2 >= least ? step / 2 : step);
}

tf_vec2 tf_snapped(const tf_view *view, tf_vec2 point)
{
    double step = tf_snap_step(view);
    return tf_vec(step * round(point.x / step) + 0.0, step * round(point.y / step) + 0.0);
}

static int list_handles(const tf_view *view, tf_handle handles[MAX_HANDLES])
{
    const tf_picks *picks = &view->editor.picks;
    tf_footprint print =
        picks->count == 1 ? tf_footprint_of(view->world, picks->items[0]) : (tf_footprint){0};
    if (!print.exists)
        return 0;
    bool is_agent = picks->items[0].roll == TF_AGENT_LIST;
    tf_vec2 centre = tf_to_screen(&view->camera, print.shape.centre);
    tf_vec2 half = tf_scale(tf_half_of(&print.shape), view->camera.zoom);
    tf_vec2 axis = tf_direction(print.angle);
    int count = 0;
    if (is_agent || print.shape.kind != TF_CIRCLE)
        handles[count++] =
            (tf_handle){TF_TURN_HANDLE, .at = tf_advance(centre, axis, half.x + HANDLE_GAP)};
    for (int i = 0; print.shape.kind == TF_TRIANGLE && !print.is_scattered && i < 3; i++)
        handles[count++] =
            (tf_handle){TF_CORNER_HANDLE, tf_to_screen(&view->camera, print.corners[i]), i};
    /* It keeps clear of a small body, which could else not be dragged. */
    if (print.shape.kind == TF_CIRCLE)
        handles[count++] = (tf_handle){
            TF_SIZE_HANDLE,
            .at = tf_advance(centre, is_agent ? tf_perpendicular(axis) : tf_vec(1, 0),
                             is_agent || half.x < 2 * HANDLE_REACH ? half.x + 2 * HANDLE_REACH
                                                                   : half.x)};
    else if (print.shape.kind != TF_TRIANGLE)
        handles[count++] = (tf_handle){
            TF_SIZE_HANDLE, .at = tf_add(centre, tf_rotate(tf_vec(tf_max(half.x, HANDLE_REACH),
                                                                  tf_max(half.y, HANDLE_REACH)),
                                                           print.shape.axis))};
    return count;
}

tf_handle tf_handle_at(const tf_view *view, tf_vec2 screen_point)
{
    tf_handle handles[MAX_HANDLES];
    for (int i = list_handles(view, handles) - 1; i >= 0; i--)
        if (tf_distance(handles[i].at, screen_point) <= HANDLE_REACH)
            return handles[i];
    return (tf_handle){0};
}

/* Of planets that overlap, the smallest: it could else be wholly out of reach. */
static int planet_at(const tf_view *view, tf_vec2 point)
{
    const tf_terrain *terrain = &view->world->terrain;
    double slack = 3 / view->camera.zoom;
    int found = TF_NONE;
    for (tf_planet_walk walk = tf_planets_around(terrain, point, slack); tf_next_planet(&walk);)
        if (walk.planet < view->world->level->planet_count &&
            tf_shape_distance(walk.shape, point) <= slack &&
            (found == TF_NONE || walk.shape->radius <= terrain->shapes.items[found].radius))
            found = walk.planet;
    return found;
}

static bool zone_at(const tf_view *view, tf_vec2 screen_point, tf_pick *pick)
{
    double least = INFINITY;
    for (int zone = 0; zone < view->world->level->zones.count; zone++) {
        tf_shape shape = tf_zone_on_screen(view, zone);
        if (tf_shape_distance(&shape, screen_point) <= 3 && shape.radius < least) {
            least = shape.radius;
            *pick = (tf_pick){TF_ZONE_LIST, zone};
        }
    }
    return isfinite(least);
}

bool tf_pick_at(const tf_view *view, tf_vec2 screen_point, tf_pick *pick)
{
    int agent = tf_agent_at(view, screen_point);
    int planet = planet_at(view, tf_to_world(&view->camera, screen_point));
    if (agent != TF_NONE)
        *pick = (tf_pick){TF_AGENT_LIST, view->world->agents.id[agent].group};
    else if (planet != TF_NONE)
        *pick = (tf_pick){TF_PLANET_LIST, tf_group_of_planet(view->world->level, planet)};
    else
        return zone_at(view, screen_point, pick);
    return true;
}

static void outline_agents(tf_view *view, int group, tf_pen pen)
{
    const tf_agent_group *traits = &view->world->level->agents.items[group];
    const tf_ints *members = &view->world->groups.items[group].members;
    for (int i = 0; i < members->count; i++) {
        tf_disc body = tf_agent_on_screen(view, members->items[i]);
        int leader = view->world->agents.leader[members->items[i]];
        tf_paint_ring(&view->canvas, (tf_disc){body.centre, 1.5 * body.radius + 3}, pen);
        if (leader != TF_NONE)
            tf_paint_line(&view->canvas, body.centre, tf_agent_on_screen(view, leader).centre,
                          (tf_pen){tf_fade(TF_GREEN, 0.7), 1.2, 4, 4});
    }
    if (traits->entry.is_placed) {
        tf_disc area = tf_disc_on_screen(&view->camera, traits->entry.at, traits->spread);
        tf_paint_cross(&view->canvas, area.centre, 3, tf_solid(pen.color, 1));
        if (traits->spread > 0)
            tf_paint_ring(&view->canvas, area, (tf_pen){pen.color, 1, 4, 4});
    }
}

static void outline(tf_view *view, tf_pick pick, tf_pen pen)
{
    const tf_entry *entry = tf_entry_of(view->world->level, pick);
    if (pick.roll == TF_AGENT_LIST)
        outline_agents(view, pick.index, pen);
    if (pick.roll == TF_ZONE_LIST) {
        tf_shape shape = tf_zone_on_screen(view, pick.index);
        tf_paint_rim(&view->canvas, &shape, 2, 1, pen);
    }
    for (int i = 0; pick.roll == TF_PLANET_LIST && i < entry->count; i++) {
        tf_shape shape = tf_planet_on_screen(view, entry->first + i);
        if (tf_canvas_shows(&view->canvas, shape.centre, shape.radius + 4))
            tf_paint_rim(&view->canvas, &shape, 2, 1, pen);
    }
}

static void draw_handles(tf_view *view)
{
    tf_handle handles[MAX_HANDLES];
    for (int i = list_handles(view, handles) - 1; i >= 0; i--) {
        tf_vec2 at = handles[i].at;
        tf_color color = tf_distance(at, view->pointer) <= HANDLE_REACH ? TF_AMBER : TF_INK;
        if (handles[i].kind == TF_TURN_HANDLE) {
            tf_paint_disc(&view->canvas, (tf_disc){at, 8}, TF_PANEL);
            tf_paint_arc(&view->canvas, (tf_disc){at, 5}, 0, 280, tf_solid(color, 2));
            tf_paint_disc(&view->canvas, (tf_disc){tf_advance(at, tf_direction(290), 5), 2.6},
                          color);
        } else {
            tf_paint_plate(&view->canvas, tf_rect_around(at, 5), 2, color, TF_HULL);
        }
    }
}

void tf_draw_picks(tf_view *view)
{
    const tf_editor_state *editor = &view->editor;
    bool is_over_world = tf_rect_contains(view->camera.viewport, view->pointer);
    tf_pick hovered = {0};
    if (is_over_world && editor->tool == TF_PICKS && tf_pick_at(view, view->pointer, &hovered))
        outline(view, hovered, tf_solid(tf_fade(TF_INK, 0.35), 1.3));
    for (int i = 0; i < editor->picks.count; i++)
        outline(view, editor->picks.items[i], tf_solid(TF_INK, 1.8));
    if (editor->tool == TF_PICKS)
        draw_handles(view);
    else if (is_over_world)
        tf_draw_target_mark(view, (tf_disc){view->pointer, 0}, tf_fade(TF_INK, 0.7));
}
