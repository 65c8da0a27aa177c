/* The editor's selection on screen: hit testing, outlines, handles and snapping. */
#include "app/app.h"
#include "app/editor/panels.h"
#include "base/angle.h"
#include "formats/level/names.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "ui/shapes.h"

/* In points. */
static const double HANDLE_REACH = 9;
static const double HANDLE_GAP = 26;
static const double MIN_SNAP = 5;
/* More corners than this on screen get no handles until the view is nearer. */
enum {
    MAX_CORNER_HANDLES = 400,
    MAX_HANDLES = 2 * MAX_CORNER_HANDLES + 1
};

double tf_snap_step(const tf_app *app)
{
    double least = (app->editor->snaps ? MIN_SNAP : 0.25) / app->camera.zoom;
    double step = pow(10, ceil(log10(least)));
    return tf_max(0.01, app->editor->snaps && step / 2 >= least ? step / 2 : step);
}

tf_vec2 tf_snapped(const tf_app *app, tf_vec2 point)
{
    double step = tf_snap_step(app);
    return tf_vec(step * round(point.x / step) + 0.0, step * round(point.y / step) + 0.0);
}

static int list_corner_handles(const tf_app *app, const tf_footprint *print, tf_handle *handles)
{
    int count = 0;
    for (int i = 0; !print->is_scattered && i < print->written.count; i++) {
        tf_vec2 at = tf_to_screen(&app->camera, tf_footprint_corner(print, i));
        if (!tf_rect_contains(app->camera.viewport, at))
            continue;
        if (count == MAX_CORNER_HANDLES)
            return 0;
        handles[count++] = (tf_handle){TF_CORNER_HANDLE, at, i};
    }
    return count;
}

/* A short edge has none, which leaves room to grab the shape. */
static int list_edge_handles(const tf_app *app, const tf_footprint *print, tf_handle *handles)
{
    int edges = print->written.count - (tf_shape_width(&print->shape) > 0);
    int count = 0;
    for (int i = 0; tf_contour_of(&print->shape) && i < edges && count < MAX_CORNER_HANDLES; i++) {
        tf_vec2 from = tf_to_screen(&app->camera, tf_footprint_corner(print, i));
        tf_vec2 to =
            tf_to_screen(&app->camera, tf_footprint_corner(print, (i + 1) % print->written.count));
        tf_vec2 at = tf_lerp(from, to, 0.5);
        if (!print->is_scattered && tf_distance(from, to) > 5 * HANDLE_REACH &&
            tf_rect_contains(app->camera.viewport, at))
            handles[count++] = (tf_handle){TF_EDGE_HANDLE, at, i};
    }
    return count;
}

static int list_handles(const tf_app *app, tf_handle handles[MAX_HANDLES])
{
    const tf_picks *picks = &app->editor->picks;
    tf_footprint print = picks->count == 1 ? tf_footprint_of(app->session.world, picks->items[0])
                                           : (tf_footprint){0};
    if (!print.exists)
        return 0;
    bool is_agent = picks->items[0].roll == TF_AGENT_LIST;
    tf_vec2 centre = tf_to_screen(&app->camera, print.shape.centre);
    tf_vec2 half = tf_scale(tf_half_of(&print.shape), app->camera.zoom);
    tf_vec2 axis = tf_direction(print.angle);
    int count = 0;
    if (is_agent || !tf_is_round(&print.shape))
        handles[count++] =
            (tf_handle){TF_TURN_HANDLE, .at = tf_advance(centre, axis, half.x + HANDLE_GAP)};
    count += list_corner_handles(app, &print, &handles[count]);
    count += list_edge_handles(app, &print, &handles[count]);
    /* It keeps clear of a small body, which could else not be dragged. */
    if (tf_is_round(&print.shape))
        handles[count++] = (tf_handle){
            TF_SIZE_HANDLE,
            .at = tf_advance(centre, is_agent ? tf_perpendicular(axis) : tf_vec(1, 0),
                             is_agent || half.x < 2 * HANDLE_REACH ? half.x + 2 * HANDLE_REACH
                                                                   : half.x)};
    else if (tf_form_of(print.shape.kind) != TF_BY_CORNERS)
        handles[count++] = (tf_handle){
            TF_SIZE_HANDLE, .at = tf_add(centre, tf_rotate(tf_vec(tf_max(half.x, HANDLE_REACH),
                                                                  tf_max(half.y, HANDLE_REACH)),
                                                           print.shape.axis))};
    return count;
}

tf_handle tf_handle_at(const tf_app *app, tf_vec2 screen_point)
{
    tf_handle handles[MAX_HANDLES];
    tf_handle nearest = {0};
    double least = HANDLE_REACH;
    for (int i = 0, count = list_handles(app, handles); i < count; i++) {
        if (tf_distance(handles[i].at, screen_point) <= least) {
            least = tf_distance(handles[i].at, screen_point);
            nearest = handles[i];
        }
    }
    return nearest;
}

/* Of planets that overlap, the smallest: it could else be wholly out of reach. */
static int planet_at(const tf_app *app, tf_vec2 point)
{
    const tf_terrain *terrain = &app->session.world->terrain;
    double slack = 3 / app->camera.zoom;
    int found = TF_NONE;
    for (tf_planet_walk walk = tf_planets_around(terrain, point, slack); tf_next_planet(&walk);)
        if (walk.planet < app->session.world->level->planet_count &&
            tf_shape_distance(walk.shape, point) <= slack &&
            (found == TF_NONE || walk.shape->radius <= terrain->shapes.items[found].radius))
            found = walk.planet;
    return found;
}

static bool zone_at(const tf_app *app, tf_vec2 screen_point, tf_pick *pick)
{
    double least = INFINITY;
    for (int zone = 0; zone < app->session.world->level->zones.count; zone++) {
        tf_shape shape = tf_zone_on_screen(TF_SCENE(app), zone);
        if (tf_shape_distance(&shape, screen_point) <= 3 && shape.radius < least) {
            least = shape.radius;
            *pick = (tf_pick){TF_ZONE_LIST, zone};
        }
    }
    return isfinite(least);
}

bool tf_pick_at(const tf_app *app, tf_vec2 screen_point, tf_pick *pick)
{
    int agent = tf_agent_at(TF_SCENE(app), screen_point);
    int planet = planet_at(app, tf_to_world(&app->camera, screen_point));
    if (agent != TF_NONE)
        *pick = (tf_pick){TF_AGENT_LIST, app->session.world->agents.id[agent].group};
    else if (planet != TF_NONE)
        *pick = (tf_pick){TF_PLANET_LIST, tf_group_of_planet(app->session.world->level, planet)};
    else
        return zone_at(app, screen_point, pick);
    return true;
}

static void outline_agents(tf_app *app, int group, tf_pen pen)
{
    const tf_agent_group *traits = &app->session.world->level->agents.items[group];
    const tf_ints *members = &app->session.world->groups.items[group].members;
    for (int i = 0; i < members->count; i++) {
        tf_disc body = tf_agent_on_screen(TF_SCENE(app), members->items[i]);
        int leader = app->session.world->agents.leader[members->items[i]];
        tf_paint_ring(&app->ui->canvas, (tf_disc){body.centre, 1.5 * body.radius + 3}, pen);
        if (leader != TF_NONE)
            tf_paint_line(&app->ui->canvas, body.centre,
                          tf_agent_on_screen(TF_SCENE(app), leader).centre,
                          (tf_pen){tf_fade(TF_GREEN, 0.7), 1.2, 4, 4});
    }
    if (traits->entry.is_placed) {
        tf_disc area = tf_disc_on_screen(&app->camera, traits->entry.at, traits->spread);
        tf_paint_cross(&app->ui->canvas, area.centre, 3, tf_solid(pen.color, 1));
        if (traits->spread > 0)
            tf_paint_ring(&app->ui->canvas, area, (tf_pen){pen.color, 1, 4, 4});
    }
}

static void outline(tf_app *app, tf_pick pick, tf_pen pen)
{
    const tf_entry *entry = tf_entry_of(app->session.world->level, pick);
    if (pick.roll == TF_AGENT_LIST)
        outline_agents(app, pick.index, pen);
    if (pick.roll == TF_ZONE_LIST) {
        tf_shape shape = tf_zone_on_screen(TF_SCENE(app), pick.index);
        tf_paint_rim(&app->ui->canvas, &shape, 2, 1, pen);
    }
    for (int i = 0; pick.roll == TF_PLANET_LIST && i < entry->count; i++) {
        tf_shape shape = tf_planet_on_screen(TF_SCENE(app), entry->first + i);
        if (tf_canvas_shows(&app->ui->canvas, shape.centre, shape.radius + 4))
            tf_paint_rim(&app->ui->canvas, &shape, 2, 1, pen);
    }
}

static void draw_handles(tf_app *app)
{
    tf_handle handles[MAX_HANDLES];
    for (int i = list_handles(app, handles) - 1; i >= 0; i--) {
        tf_vec2 at = handles[i].at;
        tf_color color = tf_distance(at, app->ui->pointer) <= HANDLE_REACH ? TF_AMBER : TF_INK;
        if (handles[i].kind == TF_TURN_HANDLE) {
            tf_paint_disc(&app->ui->canvas, (tf_disc){at, 8}, TF_PANEL);
            tf_paint_arc(&app->ui->canvas, (tf_disc){at, 5}, 0, 280, tf_solid(color, 2));
            tf_paint_disc(&app->ui->canvas, (tf_disc){tf_advance(at, tf_direction(290), 5), 2.6},
                          color);
        } else if (handles[i].kind == TF_EDGE_HANDLE) {
            tf_paint_disc(&app->ui->canvas, (tf_disc){at, 4}, TF_PANEL);
            tf_paint_ring(&app->ui->canvas, (tf_disc){at, 4}, tf_solid(color, 1.5));
        } else {
            tf_paint_rounded_rect(&app->ui->canvas, tf_rect_around(at, 5), 2, color, TF_HULL);
        }
    }
}

static void draw_ghosts(tf_app *app)
{
    tf_canvas *canvas = &app->ui->canvas;
    for (int i = 0; i < app->editor->ghosts.count; i++) {
        const tf_preview_shape *ghost = &app->editor->ghosts.items[i];
        tf_shape shape = tf_shape_scaled(
            &ghost->shape, tf_to_screen(&app->camera, ghost->shape.centre), app->camera.zoom);
        tf_color color = ghost->color == TF_NO_COLOR ? TF_BLUE : tf_rgb((unsigned)ghost->color);
        if (!tf_canvas_shows(canvas, shape.centre, shape.radius + HANDLE_GAP))
            continue;
        tf_paint_shape(canvas, &shape, &(tf_skin){0}, tf_fade(color, 0.6));
        tf_paint_rim(canvas, &shape, 2, 1, tf_solid(TF_INK, 1.8));
        if (isfinite(ghost->heading))
            tf_paint_arrow(
                canvas, shape.centre,
                tf_advance(shape.centre, tf_direction(ghost->heading), shape.radius + HANDLE_GAP),
                tf_solid(TF_INK, 1.5));
    }
}

void tf_centre_on(tf_app *app, tf_pick pick)
{
    tf_footprint print = tf_footprint_of(app->session.world, pick);
    tf_vec2 middle = tf_rect_centre(app->camera.viewport);
    if (!print.exists)
        return;
    double size = print.shape.radius * app->camera.zoom;
    if (size < HANDLE_REACH / 2)
        tf_camera_zoom(&app->camera, middle, HANDLE_REACH / size);
    tf_pan_camera(app, tf_sub(middle, tf_to_screen(&app->camera, print.shape.centre)));
}

void tf_draw_picks(tf_app *app)
{
    const tf_editor *editor = app->editor;
    bool is_over_world = tf_rect_contains(app->camera.viewport, app->ui->pointer);
    tf_pick hovered = {0};
    if (is_over_world && editor->tool == TF_PICKS && tf_pick_at(app, app->ui->pointer, &hovered))
        outline(app, hovered, tf_solid(tf_fade(TF_INK, 0.35), 1.3));
    for (int i = 0; i < editor->picks.count; i++)
        outline(app, editor->picks.items[i],
                editor->gesture.has_preview ? tf_solid(TF_MUTED, 1) : tf_solid(TF_INK, 1.8));
    if (editor->gesture.has_preview)
        draw_ghosts(app);
    else if (editor->tool == TF_PICKS)
        draw_handles(app);
    else if (is_over_world)
        tf_draw_target_mark(TF_SCENE(app), (tf_disc){app->ui->pointer, 0}, tf_fade(TF_INK, 0.7));
}
