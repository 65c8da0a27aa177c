#include "app/tree_editor/targets.h"

#include "app/tree_editor/ghost.h"
#include "app/tree_editor/lines.h"
#include "app/tree_editor/values.h"
#include "base/number.h"
#include "formats/level/names.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "ui/widgets.h"

static const double HANDLE_RADIUS = 9;

bool tf_awaits_target(const tf_tree_editor *editor)
{
    return editor->is_picking || editor->menu.takes_click;
}

static const tf_tree_cell *awaiting_cell(const tf_tree_editor *editor)
{
    return editor->is_picking ? &editor->picked : &editor->menu.cell;
}

/* To a round number that is a few points wide on the screen, or to the level editor's grid. */
static tf_vec2 point_under_pointer(const tf_app *app)
{
    tf_vec2 point = tf_to_world(&app->camera, app->ui->pointer);
    tf_vec2 size = app->session.world->level->world.size;
    double step = pow(10, ceil(log10(1.5 / app->camera.zoom)));
    if (app->mode.is_editing && app->tree_editor->level_editing.snap_step > 0)
        step = app->tree_editor->level_editing.snap_step;
    return tf_vec(tf_clamp(step * round(point.x / step), 0, size.x),
                  tf_clamp(step * round(point.y / step), 0, size.y));
}

static bool takes_point(tf_parameter_type type)
{
    return type <= TF_TAKES_PLANET;
}

/* The agents, planet or zone under the pointer that will do for the type; else NULL. An agent
 * stands for its group. */
static const char *name_under_pointer(tf_app *app, tf_parameter_type type)
{
    const tf_level *level = app->session.world->level;
    int agent = tf_agent_at(TF_SCENE(app), app->ui->pointer);
    int planet = tf_planet_at(TF_SCENE(app), app->ui->pointer);
    if (agent != TF_NONE && type != TF_TAKES_PLANET && type != TF_TAKES_PLANETS &&
        type != TF_TAKES_ZONE)
        return level->agents.items[app->session.world->agents.id[agent].group].entry.name;
    if (planet != TF_NONE && planet < level->planet_count && type != TF_TAKES_AGENTS &&
        type != TF_TAKES_GROUP && type != TF_TAKES_ZONE) {
        tf_text *name = tf_scratch_text(app->ui);
        tf_text_add_planet(name, level, planet);
        return name->items;
    }
    for (int zone = level->zones.count - 1;
         zone >= 0 && (takes_point(type) || type == TF_TAKES_ZONE); zone--) {
        tf_shape shape = tf_zone_on_screen(TF_SCENE(app), zone);
        if (tf_shape_distance(&shape, app->ui->pointer) <= 0)
            return level->zones.items[zone].entry.name;
    }
    return NULL;
}

static tf_parameter_type awaited_type(const tf_tree_editor *editor)
{
    return awaiting_cell(editor)->kind == TF_GAP_CELL ? TF_TAKES_TARGET
                                                      : awaiting_cell(editor)->type;
}

/* A ship that happens to be passing is not meant as a waypoint. */
static const char *awaited_name(const tf_tree_editor *editor)
{
    bool is_waypoint = awaiting_cell(editor)->kind == TF_GAP_CELL;
    return name_under_pointer(editor->app, is_waypoint ? TF_TAKES_PLANET : awaited_type(editor));
}

static tf_tree_node *add_waypoint(tf_tree_editor *editor, tf_tree_gap gap, const tf_yaml *target)
{
    tf_tree_node *node = tf_read_node(editor->outline, TF_WAYPOINT_NODE, target);
    return tf_commit_tree(editor, tf_put_node(editor->outline, gap, node));
}

void tf_pick_target(tf_tree_editor *editor)
{
    tf_tree_cell cell = *awaiting_cell(editor);
    tf_yaml_builder builder = editor->outline->builder;
    const char *name = awaited_name(editor);
    if (!name && !takes_point(awaited_type(editor))) {
        tf_notify(editor->app, "Click on %s", tf_noun_for(&cell));
        return;
    }
    const tf_yaml *target = name ? tf_make_text(builder, name)
                                 : tf_make_pair(builder, point_under_pointer(editor->app), NULL);
    if (cell.kind != TF_GAP_CELL) {
        tf_commit_value(editor, cell, target);
        return;
    }
    tf_tree_node *added =
        add_waypoint(editor, (tf_tree_gap){cell.path.slot, editor->menu.before}, target);
    if (added) {
        editor->is_picking = true;
        editor->picked = (tf_tree_cell){TF_GAP_CELL, added->in->owner, .path = {.slot = added->in}};
        editor->menu.before = added->next;
    }
}

void tf_drop_point(tf_tree_editor *editor, tf_tree_drag drag)
{
    tf_tree_cell cell = editor->cells.items[drag.cell];
    const tf_yaml *old = tf_value_at(cell.path);
    const tf_yaml *point =
        tf_make_pair(editor->outline->builder, point_under_pointer(editor->app), old);
    if (drag.inserts)
        add_waypoint(editor, (tf_tree_gap){cell.node->in, cell.node->next}, point);
    else if (drag.has_moved)
        tf_commit_value(editor, cell, point);
}

static bool read_point(const tf_yaml *value, tf_vec2 *point)
{
    return tf_coordinate_of(value, 0) &&
           tf_parse_number(tf_coordinate_of(value, 0)->text, &point->x) &&
           tf_parse_number(tf_coordinate_of(value, 1)->text, &point->y);
}

/* False if it has no one place. */
static bool find_on_screen(const tf_tree_editor *editor, const tf_yaml *value, tf_vec2 *at)
{
    const tf_app *app = editor->app;
    const tf_tree_drag *drag = &editor->drag;
    tf_vec2 point = TF_ZERO;
    if (!value)
        return false;
    if (drag->kind == TF_DRAGS_POINT && drag->has_moved && !drag->inserts &&
        tf_value_at(editor->cells.items[drag->cell].path) == value) {
        point = point_under_pointer(app);
    } else if (!read_point(value, &point)) {
        tf_target target = tf_names_find(app->session.world->level, value->text);
        if (target.kind == TF_TARGET_PLANETS && target.count == 1)
            point = app->session.world->terrain.shapes.items[target.first].centre;
        else if (target.kind == TF_TARGET_POINT)
            point = target.point;
        else
            return false;
    }
    *at = tf_to_screen(&app->camera, point);
    return true;
}

/* From a waypoint to the next, with a handle halfway that inserts another. */
static void draw_leg(tf_tree_editor *editor, int index, tf_vec2 from)
{
    tf_ui *ui = editor->app->ui;
    const tf_tree_node *node = editor->cells.items[index].node;
    const tf_tree_node *next = node->next ? node->next : node->in->first;
    tf_vec2 to = from;
    if (next == node || !find_on_screen(editor, next->slots[0].value, &to))
        return;
    bool is_dragged =
        editor->drag.kind == TF_DRAGS_POINT && editor->drag.inserts && editor->drag.cell == index;
    tf_vec2 middle = is_dragged ? ui->pointer : tf_scale(tf_add(from, to), 0.5);
    const tf_vec2 leg[] = {from, middle, to};
    tf_paint_polyline(&ui->canvas, leg, TF_COUNT_OF(leg),
                      (tf_pen){tf_fade(TF_BLUE, 0.75), 1.4, 6, 5});
    if (tf_awaits_target(editor) || tf_distance(from, to) < 6 * HANDLE_RADIUS)
        return;
    bool is_lit =
        tf_clickable(ui, TF_ID("tree_leg", index), tf_rect_around(middle, HANDLE_RADIUS)).hovered;
    tf_paint_disc(&ui->canvas, (tf_disc){middle, 7}, is_lit ? TF_ACCENT : TF_PANEL);
    tf_write_centred(&ui->canvas, middle, (tf_style){TF_BOLD, 11, is_lit ? TF_INK : TF_BLUE}, "+");
}

static void draw_handle(tf_tree_editor *editor, int index, tf_vec2 at)
{
    tf_ui *ui = editor->app->ui;
    const tf_tree_cell *cell = &editor->cells.items[index];
    bool is_waypoint = cell->node->kind == TF_WAYPOINT_NODE;
    bool has_focus = editor->cells.items[editor->focus].line == cell->line;
    if (!is_waypoint && tf_value_at(cell->path)->kind == TF_YAML_SCALAR) {
        if (has_focus)
            tf_draw_target_mark(TF_SCENE(editor->app), (tf_disc){at, 6}, TF_INK);
        return;
    }
    bool is_lit =
        !tf_awaits_target(editor) &&
        tf_clickable(ui, TF_ID("tree_point", index), tf_rect_around(at, HANDLE_RADIUS + 2)).hovered;
    tf_paint_disc(&ui->canvas, (tf_disc){at, HANDLE_RADIUS},
                  has_focus || is_lit ? TF_BLUE : TF_ACCENT);
    tf_paint_ring(&ui->canvas, (tf_disc){at, HANDLE_RADIUS},
                  tf_solid(has_focus ? TF_INK : TF_BLUE, 1.4));
    tf_color ink = has_focus || is_lit ? TF_HULL : TF_INK;
    if (is_waypoint)
        tf_write_centred(&ui->canvas, at, (tf_style){TF_BOLD, 11, ink},
                         tf_scratch_format(ui, "%d", tf_index_in_slot(cell->node) + 1));
    else
        tf_paint_disc(&ui->canvas, (tf_disc){at, 2.5}, ink);
}

static void draw_cursor(tf_tree_editor *editor)
{
    tf_app *app = editor->app;
    const char *name = awaited_name(editor);
    tf_vec2 point = point_under_pointer(app);
    if (!name && takes_point(awaited_type(editor)))
        name = tf_scratch_format(app->ui, "[%g, %g]", point.x, point.y);
    /* An agent under the pointer has a label already. */
    if (name && tf_group_named(app->session.world->level, name) == TF_NONE)
        tf_tooltip(app->ui, app->ui->pointer, name);
    tf_draw_target_mark(TF_SCENE(app), (tf_disc){app->ui->pointer, 3}, name ? TF_AMBER : TF_MUTED);
}

void tf_draw_tree_in_world(tf_app *app)
{
    tf_tree_editor *editor = app->tree_editor;
    tf_draw_ghost(app);
    for (int draws_handles = 0; draws_handles < 2; draws_handles++) {
        for (int i = 0; i < editor->cells.count; i++) {
            const tf_tree_cell *cell = &editor->cells.items[i];
            tf_vec2 at = TF_ZERO;
            if (cell->kind != TF_VALUE_CELL ||
                !(tf_takes_target(cell->type) || cell->type == TF_TAKES_ZONE) ||
                editor->lines.items[cell->line].is_off ||
                !find_on_screen(editor, tf_value_at(cell->path), &at))
                continue;
            if (draws_handles)
                draw_handle(editor, i, at);
            else if (cell->node->kind == TF_WAYPOINT_NODE)
                draw_leg(editor, i, at);
        }
    }
    if (tf_awaits_target(editor) && tf_rect_contains(app->camera.viewport, app->ui->pointer))
        draw_cursor(editor);
}
