/* The tree editor's events. Its widgets leave only hit areas, and are acted on here, since most of
 * them can be dragged and every edit frees what the panel was drawn from. */
#include "app/tree_editor/actions.h"
#include "app/tree_editor/drop.h"
#include "app/tree_editor/keys.h"
#include "app/tree_editor/lines.h"
#include "app/tree_editor/menu.h"
#include "app/tree_editor/numbers.h"
#include "app/tree_editor/panels.h"
#include "app/tree_editor/targets.h"
#include "app/tree_editor/values.h"

/* In points, and points a second. */
static const double CLICK_SLACK = 5;
static const double WHEEL_STEP = 60;
static const double SCROLL_EDGE = 24;
static const double SCROLL_SPEED = 500;
static const double CURSOR_SPEED = 600;

enum {
    WHEEL_ITEMS = 3
};

static void scroll_menu_to(tf_tree_menu *menu, int first)
{
    int last = tf_max_int(0, menu->choices.count - 1);
    first = tf_max_int(0, tf_min_int(first, last));
    menu->chosen = tf_max_int(0, tf_min_int(menu->chosen + first - menu->first_shown, last));
    menu->first_shown = first;
}

static void drag_scroll_bar(tf_tree_editor *editor)
{
    tf_rect track = editor->drag.track;
    double share = tf_clamp((editor->app->ui->pointer.y - track.y) / track.height, 0, 1);
    if (editor->menu.fill)
        editor->menu.first_shown = editor->menu.chosen =
            (int)(share * tf_max_int(0, editor->menu.choices.count - 1));
    else
        editor->scroll = share * editor->height - track.height / 2;
}

static bool move_pointer(tf_tree_editor *editor)
{
    const tf_ui *ui = editor->app->ui;
    const tf_hit_area *area = tf_hit_area_at(ui, ui->pointer);
    tf_tree_drag *drag = &editor->drag;
    if (drag->kind == TF_NO_TREE_DRAG) {
        if (tf_is_widget(area, "tree_choice") && area->id.index < editor->menu.choices.count)
            editor->menu.chosen = area->id.index;
        return false;
    }
    drag->has_moved = drag->has_moved || tf_distance(drag->start, ui->pointer) > CLICK_SLACK;
    if (drag->kind == TF_DRAGS_SCROLL_BAR)
        drag_scroll_bar(editor);
    return true;
}

static void begin_drag(tf_tree_editor *editor, tf_tree_drag_kind kind, const tf_hit_area *area)
{
    editor->drag =
        (tf_tree_drag){kind, editor->focus, .start = editor->app->ui->pointer, .track = area->rect};
    move_pointer(editor);
}

/* False if the area is no part of the menu. */
static bool press_in_menu(tf_tree_editor *editor, const tf_hit_area *area)
{
    if (tf_is_widget(area, "tree_choice"))
        tf_take_choice(editor, area->id.index);
    else if (tf_is_widget(area, "tree_step") && editor->menu.has_stepper)
        tf_step_menu_number(editor, area->id.index);
    else if (tf_is_widget(area, "tree_slider") && editor->menu.has_stepper)
        begin_drag(editor, TF_DRAGS_SLIDER, area);
    else if (tf_is_widget(area, "tree_menu_scroll"))
        begin_drag(editor, TF_DRAGS_SCROLL_BAR, area);
    else
        return tf_is_widget(area, "tree_menu");
    return true;
}

/* The cell that the area stands for, or `TF_NONE`. */
static int cell_of(const tf_tree_editor *editor, const tf_hit_area *area)
{
    if (!area)
        return TF_NONE;
    if (tf_is_widget(area, "tree_line") && area->id.index < editor->lines.count)
        return editor->lines.items[area->id.index].first_cell;
    bool is_cell = tf_is_widget(area, "tree_cell") || tf_is_widget(area, "tree_point") ||
                   tf_is_widget(area, "tree_leg");
    return is_cell && area->id.index < editor->cells.count ? area->id.index : TF_NONE;
}

static void press_cell(tf_tree_editor *editor, const tf_hit_area *area, int button)
{
    editor->focus = cell_of(editor, area);
    const tf_tree_cell *cell = &editor->cells.items[editor->focus];
    bool is_in_world = tf_is_widget(area, "tree_point") || tf_is_widget(area, "tree_leg");
    editor->shows_focus = is_in_world;
    if (button == SDL_BUTTON_RIGHT && tf_is_widget(area, "tree_point") &&
        cell->node->kind == TF_WAYPOINT_NODE) {
        tf_press_action_key(editor, SDLK_DELETE);
    } else if (button == SDL_BUTTON_RIGHT) {
        tf_open_actions(editor);
    } else if (is_in_world && cell->kind == TF_VALUE_CELL) {
        begin_drag(editor, TF_DRAGS_POINT, area);
        editor->drag.inserts =
            tf_is_widget(area, "tree_leg") && cell->node->kind == TF_WAYPOINT_NODE;
    } else if (cell->kind == TF_NODE_CELL) {
        begin_drag(editor, TF_DRAGS_NODE, area);
        editor->drag.opens = tf_is_widget(area, "tree_cell");
    } else if (tf_is_widget(area, "tree_cell") || cell->kind == TF_GAP_CELL) {
        tf_open_cell(editor);
    }
}

static bool press_control(tf_tree_editor *editor, const tf_hit_area *area)
{
    tf_app *app = editor->app;
    if (tf_is_widget(area, "tree_fold") && area->id.index < editor->lines.count)
        tf_toggle_folding(editor, area->id.index);
    else if (tf_is_widget(area, "tree_scroll"))
        begin_drag(editor, TF_DRAGS_SCROLL_BAR, area);
    else if (tf_is_widget(area, "tree_subject"))
        tf_open_subjects(editor);
    else if (tf_is_widget(area, "tree_undo"))
        tf_undo_tree(editor, area->id.index);
    else if (tf_is_widget(area, "tree_save"))
        tf_do_save(app, 0);
    else if (tf_is_widget(area, "tree_pause") || tf_is_widget(area, "tree_done"))
        tf_run_command(app, tf_is_widget(area, "tree_pause") ? "pause" : "edit_tree");
    else
        return tf_is_widget(area, "tree_panel");
    return true;
}

static bool press_button(tf_tree_editor *editor, int button)
{
    const tf_ui *ui = editor->app->ui;
    const tf_hit_area *area = tf_hit_area_at(ui, ui->pointer);
    bool is_left = button == SDL_BUTTON_LEFT;
    if (button == SDL_BUTTON_MIDDLE || editor->drag.kind != TF_NO_TREE_DRAG)
        return editor->drag.kind != TF_NO_TREE_DRAG;
    if (is_left && area && editor->menu.fill && press_in_menu(editor, area))
        return true;
    if (is_left && !area && tf_awaits_target(editor)) {
        tf_pick_target(editor);
        return true;
    }
    /* A click elsewhere ends a menu or picking. In the world, it does nothing more. */
    bool was_busy = editor->menu.fill || editor->is_picking;
    bool closes_own_menu = editor->menu.fill && cell_of(editor, area) == editor->focus;
    tf_close_tree_menu(editor);
    editor->is_picking = false;
    if (!area && !was_busy && is_left)
        editor->world_has_keys = editor->app->mode.is_editing;
    else if (cell_of(editor, area) != TF_NONE || ui->pointer.x >= editor->view.x)
        editor->world_has_keys = false;
    if (!area || closes_own_menu)
        return was_busy;
    if (cell_of(editor, area) == TF_NONE)
        return is_left && press_control(editor, area);
    press_cell(editor, area, button);
    return true;
}

static bool release_button(tf_tree_editor *editor)
{
    tf_vec2 pointer = editor->app->ui->pointer;
    if (editor->drag.kind == TF_NO_TREE_DRAG)
        return false;
    move_pointer(editor);
    tf_tree_drag drag = editor->drag;
    tf_drop drop =
        drag.kind == TF_DRAGS_NODE && drag.has_moved ? tf_drop_at(editor, pointer) : (tf_drop){0};
    editor->drag = (tf_tree_drag){0};
    if (drop.gap.slot)
        tf_commit_tree(editor,
                       tf_put_node(editor->outline, drop.gap, editor->cells.items[drag.cell].node));
    else if (drag.opens && !drag.has_moved)
        tf_open_cell(editor);
    else if (drag.kind == TF_DRAGS_POINT)
        tf_drop_point(editor, drag);
    else if (drag.kind == TF_DRAGS_SLIDER && editor->menu.has_stepper)
        tf_commit_number(editor, tf_number_at_share(editor->menu.cell.type,
                                                    (pointer.x - drag.track.x) / drag.track.width));
    return true;
}

static bool turn_wheel(tf_tree_editor *editor, int notches)
{
    if (editor->app->ui->pointer.x < editor->view.x)
        return false;
    if (editor->menu.fill)
        scroll_menu_to(&editor->menu, editor->menu.first_shown + WHEEL_ITEMS * notches);
    else
        editor->scroll += WHEEL_STEP * notches;
    return true;
}

static bool handle(tf_tree_editor *editor, const SDL_Event *event, double points_per_unit)
{
    tf_ui *ui = editor->app->ui;
    switch (event->type) {
    case SDL_KEYDOWN:
        /* A key must not move the lines from under a drag. */
        if (editor->drag.kind != TF_NO_TREE_DRAG && event->key.keysym.sym != SDLK_ESCAPE &&
            event->key.keysym.sym != SDLK_F12)
            return true;
        return tf_press_tree_key(editor, event->key.keysym);
    case SDL_TEXTINPUT:
        if (editor->menu.fill) {
            tf_field_insert(&editor->menu.search, event->text.text);
            tf_refill_tree_menu(editor);
        }
        return true;
    case SDL_CONTROLLERBUTTONDOWN:
        editor->drag = (tf_tree_drag){0};
        return tf_press_tree_button(editor, event->cbutton.button);
    case SDL_CONTROLLERAXISMOTION:
        return tf_tilt_tree_stick(editor, &event->caxis);
    case SDL_MOUSEWHEEL:
        return turn_wheel(editor, -event->wheel.y);
    case SDL_MOUSEMOTION:
        if (editor->drag.kind != TF_NO_TREE_DRAG || editor->menu.fill)
            ui->pointer = tf_scale(tf_vec(event->motion.x, event->motion.y), points_per_unit);
        return move_pointer(editor);
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        ui->pointer = tf_scale(tf_vec(event->button.x, event->button.y), points_per_unit);
        return event->type == SDL_MOUSEBUTTONUP ? release_button(editor)
                                                : press_button(editor, event->button.button);
    default:
        return false;
    }
}

bool tf_handle_tree_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    if (!app->mode.edits_tree || app->mode.dialog || app->mode.help_open || app->mode.has_menu)
        return false;
    tf_sync_tree_editor(app->tree_editor);
    bool is_taken = handle(app->tree_editor, event, points_per_unit);
    tf_complete_new_node(app->tree_editor);
    return is_taken;
}

void tf_advance_tree_editor(tf_app *app, double seconds)
{
    tf_tree_editor *editor = app->tree_editor;
    if (editor->is_picking && !tf_same(editor->stick, TF_ZERO))
        tf_move_world_cursor(
            app, tf_scale(editor->stick, tf_length(editor->stick) * CURSOR_SPEED * seconds));
    if (editor->drag.kind == TF_DRAGS_NODE && editor->drag.has_moved) {
        double y = app->ui->pointer.y - editor->view.y;
        editor->scroll +=
            ((y > editor->view.height - SCROLL_EDGE) - (y < SCROLL_EDGE)) * SCROLL_SPEED * seconds;
    }
}
