/* The lines of the tree, with the status and the reason that the debugger has for each. */
#include "app/tree_editor/drop.h"
#include "app/tree_editor/lines.h"
#include "app/tree_editor/panels.h"
#include "debug/explanation.h"
#include "engine/goals/describe.h"
#include "formats/yaml/emit.h"
#include "render/colors.h"
#include "ui/widgets.h"

static const double LINE_HEIGHT = 23;
static const double CELL_HEIGHT = 19;
static const double INDENT = 14;
static const double FOLD_ROOM = 15;
static const double SIGN_ROOM = 15;
static const double TIME_ROOM = 46;
static const double GAP = 5;
static const double PADDING = 5;
static const double FAINT = 0.42;

enum {
    MOST_SUMMED_UP = 8
};

#define LABEL_TEXT(shade) ((tf_style){TF_SANS, 12, tf_fade(TF_MUTED, shade)})
#define SUMMARY_TEXT ((tf_style){TF_MONO, 11, tf_fade(TF_MUTED, 0.8)})
#define CONDITION_COLOR tf_mix(TF_BLUE, TF_INK, 0.35)

typedef struct look {
    const char *text;
    tf_style style;
    tf_color fill, border;
} look;

static tf_goal live_goal(const tf_tree_editor *editor, const tf_tree_line *line)
{
    return tf_goal_of(editor->app->session.world, editor->app->selection.focus, line->live);
}

static tf_goal_state live_state(const tf_tree_editor *editor, const tf_tree_line *line)
{
    return tf_goal_state_of(editor->app->session.world, editor->app->selection.focus, line->live);
}

static tf_color color_of_line(const tf_tree_editor *editor, const tf_tree_line *line)
{
    tf_status status = line->live == TF_NONE ? TF_PENDING : live_state(editor, line).status;
    if (status == TF_RUNNING)
        return tf_goal_color(live_goal(editor, line).tree, line->live);
    if (status == TF_FAILED)
        return TF_RED;
    return status == TF_COMPLETED ? tf_mix(TF_GREEN, TF_INK, 0.3) : tf_mix(TF_INK, TF_MUTED, 0.3);
}

static tf_row_result result_of_row(const tf_tree_editor *editor, const tf_tree_line *line)
{
    if (line->live == TF_NONE)
        return TF_ROW_UNTESTED;
    tf_goal goal = live_goal(editor, line);
    return tf_row_number(&goal) > 0 ? tf_result_of_row(&goal) : TF_ROW_UNTESTED;
}

static tf_color color_of_result(tf_row_result result)
{
    if (result == TF_ROW_HOLDS || result == TF_ROW_PASSED_OVER)
        return result == TF_ROW_HOLDS ? TF_GREEN : TF_RED;
    return result == TF_ROW_UNTESTED ? TF_MUTED : tf_mix(TF_AMBER, TF_MUTED, 0.45);
}

/* Reasons such as "row 2 takes priority" count only the rows that are not left out. */
static const char *number_of_item(const tf_tree_editor *editor, const tf_tree_cell *cell)
{
    const tf_tree_line *line = &editor->lines.items[cell->line];
    int number = tf_index_in_slot(cell->node) + 1;
    if (cell->node->kind == TF_GUARDED_ROW && editor->lines.items[line->parent].live != TF_NONE) {
        if (line->live == TF_NONE)
            return "–";
        tf_goal goal = live_goal(editor, line);
        number = tf_row_number(&goal);
    }
    return tf_scratch_format(editor->app->ui, "%d", number);
}

static look look_of_node(const tf_tree_editor *editor, const tf_tree_cell *cell)
{
    const tf_tree_node *node = cell->node;
    const tf_tree_line *line = &editor->lines.items[cell->line];
    tf_ui *ui = editor->app->ui;
    if (tf_is_row(node->kind) || node->kind == TF_WAYPOINT_NODE) {
        tf_row_result result = result_of_row(editor, line);
        tf_color color = color_of_result(result);
        return (look){number_of_item(editor, cell),
                      {TF_BOLD, 11, result == TF_ROW_HOLDS ? TF_HULL : color},
                      .fill = tf_fade(color, result == TF_ROW_HOLDS ? 0.9 : 0.18)};
    }
    if (tf_is_other_order(node)) {
        tf_text *text = tf_scratch_text(ui);
        tf_emit(text, TF_PLAIN_YAML, node->written);
        return (look){text->items, .style = TF_SMALL_CODE_TEXT(TF_MUTED)};
    }
    if (node->kind == TF_ORDER_NODE || node->kind == TF_TRIGGER_NODE)
        return (look){node->kind == TF_ORDER_NODE ? "order" : "test",
                      .style = TF_CODE_TEXT(TF_INK)};
    tf_color color = node->kind == TF_GOAL_NODE ? color_of_line(editor, line) : CONDITION_COLOR;
    return (look){node->name, TF_CODE_TEXT(node->is_unfinished ? TF_AMBER : color),
                  .border = node->is_named_goal ? tf_fade(color, 0.35) : TF_CLEAR};
}

static look look_of_blank(tf_ui *ui, const tf_tree_cell *cell, bool is_wanted)
{
    const char *noun = tf_noun_for(cell);
    if (is_wanted)
        return (look){tf_scratch_format(ui, "choose %s", noun),
                      {TF_SANS, 12, TF_AMBER},
                      tf_fade(TF_AMBER, 0.1),
                      tf_fade(TF_AMBER, 0.6)};
    bool is_guard = cell->node->kind == TF_GUARDED_ROW && cell->kind == TF_GAP_CELL;
    return (look){is_guard ? "otherwise" : tf_scratch_format(ui, "+ %s", noun),
                  .style = LABEL_TEXT(is_guard ? 1 : 0.7)};
}

static look look_of_value(const tf_tree_editor *editor, const tf_tree_cell *cell)
{
    tf_ui *ui = editor->app->ui;
    const tf_yaml *value = tf_value_at(cell->path);
    const tf_parameter *parameter = &cell->path.slot->parameter;
    if (!value && parameter->fallback)
        return (look){parameter->fallback, TF_SMALL_CODE_TEXT(TF_MUTED), .fill = TF_RAISED};
    if (!value && cell->node->kind >= TF_ORDER_NODE)
        return (look){cell->node->kind == TF_ORDER_NODE ? "nobody" : "the player", LABEL_TEXT(1),
                      .fill = TF_RAISED};
    if (!value)
        return look_of_blank(
            ui, cell, tf_is_wanting(cell->path.slot) || parameter->type == TF_TAKES_TARGET_PAIR);
    tf_text *text = tf_scratch_text(ui);
    if (cell->type == TF_TAKES_FLAG && tf_flag_in(value->text) != TF_NONE)
        tf_text_format(text, "%s%s", tf_flag_in(value->text) ? "" : "not ",
                       parameter->key ? parameter->key : "so");
    else if (value->kind == TF_YAML_SCALAR)
        tf_text_add(text, value->text);
    else
        tf_emit(text, TF_PLAIN_YAML, value);
    if (editor->lines.items[cell->line].is_aside)
        tf_text_add(text, " → $it");
    return (look){tf_text_string(text),
                  TF_SMALL_CODE_TEXT(*value->text == '$' ? TF_VIOLET : TF_INK), .fill = TF_RAISED};
}

static look look_of(const tf_tree_editor *editor, const tf_tree_cell *cell)
{
    if (cell->kind == TF_NODE_CELL)
        return look_of_node(editor, cell);
    if (cell->kind == TF_VALUE_CELL)
        return look_of_value(editor, cell);
    if (cell->adds_otherwise)
        return (look){"+ otherwise", LABEL_TEXT(1), .border = TF_BORDER};
    if (cell->kind == TF_GAP_CELL)
        return look_of_blank(editor->app->ui, cell, tf_is_wanting(cell->path.slot));
    return (look){"+", LABEL_TEXT(1), .border = TF_BORDER};
}

static bool is_switched_off(const tf_tree_editor *editor, const tf_tree_cell *cell)
{
    for (const tf_tree_node *node = cell->node; node; node = tf_parent_node(node))
        if (node->is_disabled)
            return true;
    return editor->lines.items[cell->line].is_off;
}

/* `pen` is the left middle of the next cell. It goes to a new line at `left` if need be. */
static void draw_cell(tf_tree_editor *editor, int index, tf_vec2 *pen, double left, double right)
{
    tf_ui *ui = editor->app->ui;
    tf_canvas *canvas = &ui->canvas;
    tf_tree_cell *cell = &editor->cells.items[index];
    double shade = is_switched_off(editor, cell) ? FAINT : 1;
    look how = look_of(editor, cell);
    double label =
        cell->label ? tf_text_width(canvas, LABEL_TEXT(1), cell->label) + 2 * GAP - 2 : 0;
    double width = tf_max(tf_text_width(canvas, how.style, how.text) + 2 * PADDING, CELL_HEIGHT);
    if (pen->x + label + width > right && pen->x > left)
        *pen = tf_vec(left, pen->y + LINE_HEIGHT - 1);
    if (cell->label)
        tf_write(canvas, tf_vec(pen->x + GAP - 2, pen->y), LABEL_TEXT(shade), cell->label);
    double room = tf_max(right - pen->x - label, 2 * CELL_HEIGHT);
    cell->rect =
        (tf_rect){pen->x + label, pen->y - CELL_HEIGHT / 2, tf_min(width, room), CELL_HEIGHT};
    pen->x = cell->rect.x + cell->rect.width + GAP;

    bool is_lit = tf_clickable(ui, TF_ID("tree_cell", index), cell->rect).hovered &&
                  !editor->menu.fill && !editor->drag.has_moved;
    tf_paint_rounded_rect(canvas, cell->rect, 5, tf_fade(how.fill, shade),
                          tf_fade(how.border, shade));
    bool has_focus = index == editor->focus && !editor->world_has_keys;
    if (is_lit || has_focus)
        tf_paint_rounded_rect(canvas, cell->rect, 5, tf_fade(TF_INK, is_lit ? 0.1 : 0),
                              has_focus ? TF_BLUE : TF_CLEAR);
    how.style.color = tf_fade(how.style.color, shade);
    if (width <= room)
        tf_write_centred(canvas, tf_rect_centre(cell->rect), how.style, how.text);
    else
        tf_write_within(canvas, tf_vec(cell->rect.x + PADDING, pen->y), how.style,
                        room - 2 * PADDING, how.text);
    if (cell->kind == TF_NODE_CELL && cell->node->is_disabled && !tf_is_row(cell->node->kind))
        tf_paint_line(canvas, tf_vec(cell->rect.x + 2, pen->y), tf_vec(pen->x - GAP - 2, pen->y),
                      tf_solid(TF_MUTED, 1));
}

/* Why something on the line is left out; NULL if nothing is. */
static const char *fault_of_line(const tf_tree_editor *editor, int line)
{
    for (int i = editor->lines.items[line].first_cell; i < tf_end_of_line(editor, line); i++) {
        const tf_tree_cell *cell = &editor->cells.items[i];
        if (cell->kind == TF_NODE_CELL && cell->node->is_unfinished && cell->node->fault)
            return cell->node->fault;
        if (cell->kind == TF_NODE_CELL ? cell->node->is_unfinished
                                       : cell->path.slot && tf_is_wanting(cell->path.slot))
            return "";
    }
    return NULL;
}

static const char *warning_of_line(const tf_tree_editor *editor, int line)
{
    for (int i = editor->lines.items[line].first_cell; i < tf_end_of_line(editor, line); i++)
        if (editor->cells.items[i].kind == TF_NODE_CELL && editor->cells.items[i].node->warning)
            return editor->cells.items[i].node->warning;
    return NULL;
}

static bool is_marked(const tf_tree_editor *editor, int line)
{
    return !editor->lines.items[line].is_off &&
           (fault_of_line(editor, line) || warning_of_line(editor, line));
}

/* Whether it is a `priority` that can run out of rows, with nothing above to try again or go on. */
static bool can_fail_for_good(const tf_tree_editor *editor, int line)
{
    const tf_tree_cell *head = tf_head_of_line(editor, line);
    if (head->kind != TF_NODE_CELL || head->node->slot_count == 0 ||
        editor->lines.items[line].is_off || !tf_lacks_otherwise(head->node->slots))
        return false;
    while ((line = editor->lines.items[line].parent) != TF_NONE) {
        const char *name = tf_head_of_line(editor, line)->node->name;
        if (tf_same_word(name, "repeat") || tf_same_word(name, "retry") ||
            tf_same_word(name, "first") || tf_same_word(name, "priority"))
            return false;
    }
    return true;
}

/* The reason of a parent that ended because of its child is left to the child. */
static bool is_repeated_below(const tf_tree_editor *editor, int index)
{
    const tf_tree_line *line = &editor->lines.items[index];
    for (const tf_tree_line *below = line + 1;
         below < editor->lines.items + editor->lines.count && below->depth > line->depth; below++)
        if (below->live != TF_NONE &&
            tf_same_reason(live_state(editor, line).reason, live_state(editor, below).reason))
            return true;
    return false;
}

/* Returns the height that it took. */
static double draw_note(tf_tree_editor *editor, int index, tf_vec2 at, double width)
{
    const tf_tree_line *line = &editor->lines.items[index];
    const char *fault = line->is_off ? NULL : fault_of_line(editor, index);
    tf_text *text = tf_scratch_text(editor->app->ui);
    tf_style style = TF_NOTE_TEXT;
    if (fault && *fault) {
        tf_text_format(text, "Left out, since %s", fault);
        style.color = TF_AMBER;
    } else if (!line->is_off && warning_of_line(editor, index)) {
        tf_text_add(text, warning_of_line(editor, index));
        style.color = TF_AMBER;
    } else if (line->live != TF_NONE) {
        tf_goal goal = live_goal(editor, line);
        tf_goal_state state = live_state(editor, line);
        if (tf_is_row(tf_head_of_line(editor, index)->node->kind)) {
            tf_text_add_verdict(text, &goal);
            style.color = color_of_result(result_of_row(editor, line));
        } else if (!is_repeated_below(editor, index) && !tf_repeats_verdict(&goal)) {
            tf_text_add_note(text, editor->app->session.world->level, &state);
            if (state.reason.code == TF_REASON_ROW_LAPSED)
                tf_text_add(text, ". To finish once started, use a sequence: \"until\" the "
                                  "condition holds, rest; then this goal.");
        }
    }
    if (!fault && can_fail_for_good(editor, index)) {
        tf_text_format(text,
                       "%sWith no \"otherwise\" row, it fails for good as soon as no row holds.",
                       text->count > 0 ? ". " : "");
        style.color = TF_AMBER;
    }
    return tf_write_wrapped(&editor->app->ui->canvas, at, style, width, tf_text_string(text));
}

static void draw_fold_button(tf_tree_editor *editor, int index, tf_vec2 centre)
{
    tf_ui *ui = editor->app->ui;
    bool is_lit = tf_clickable(ui, TF_ID("tree_fold", index), tf_rect_around(centre, 9)).hovered;
    bool is_shut = tf_head_of_line(editor, index)->node->folding;
    tf_vec2 way = is_shut ? tf_vec(1, 0) : tf_vec(0, 1);
    tf_vec2 back = tf_advance(centre, way, -2);
    const tf_vec2 chevron[] = {tf_advance(back, tf_perpendicular(way), 3.5),
                               tf_advance(centre, way, 2),
                               tf_advance(back, tf_perpendicular(way), -3.5)};
    tf_paint_polyline(&ui->canvas, chevron, TF_COUNT_OF(chevron),
                      tf_solid(is_lit ? TF_INK : tf_fade(TF_MUTED, is_shut ? 1 : 0.6), 1.4));
}

/* A goal's status and time, or the mark of what is half built or has a warning. */
static void draw_status(tf_tree_editor *editor, int index, tf_vec2 sign, double right)
{
    tf_ui *ui = editor->app->ui;
    const tf_tree_line *line = &editor->lines.items[index];
    if (is_marked(editor, index)) {
        tf_paint_disc(&ui->canvas, (tf_disc){sign, 6}, TF_AMBER);
        tf_write_centred(&ui->canvas, sign, (tf_style){TF_BOLD, 10, TF_HULL}, "!");
    } else if (line->live != TF_NONE && !tf_is_row(tf_head_of_line(editor, index)->node->kind)) {
        tf_goal_state state = live_state(editor, line);
        tf_status_sign(ui, sign, state.status,
                       state.status == TF_PENDING ? TF_MUTED : color_of_line(editor, line));
        if (state.status != TF_PENDING && !line->is_body)
            tf_write_right(&ui->canvas, tf_vec(right, sign.y), TF_SMALL_CODE_TEXT(TF_MUTED),
                           tf_scratch_format(ui, "%.1f s",
                                             tf_seconds_spent(editor->app->session.world, &state)));
    }
}

/* How many nodes a folded line hides, and the goals among them that hold no others. */
static void draw_summary(tf_tree_editor *editor, int index, tf_vec2 at, double room)
{
    const tf_tree_node *root = tf_head_of_line(editor, index)->node;
    const tf_tree_node *definition =
        root->is_named_goal ? tf_definition_named(editor->outline, root->name) : NULL;
    tf_text *text = tf_scratch_text(editor->app->ui);
    tf_text_format(text, "+%d", editor->lines.items[index].hidden);
    double least = tf_text_width(&editor->app->ui->canvas, SUMMARY_TEXT, text->items) + 1;
    root = definition ? definition : root;
    int named = 0;
    for (const tf_tree_node *node = tf_next_node(root, root);
         node && named < MOST_SUMMED_UP && room > 2 * least; node = tf_next_node(node, root))
        if (node->kind == TF_GOAL_NODE &&
            !(node->syntax && tf_can_wrap(node->syntax, TF_GOAL_NODE)))
            tf_text_format(text, "%s%s", named++ > 0 ? ", " : "  ", node->name);
    tf_write_within(&editor->app->ui->canvas, at, SUMMARY_TEXT, tf_max(room, least), text->items);
}

/* Returns the height that it took. */
static double draw_line(tf_tree_editor *editor, int index, tf_rect row)
{
    tf_ui *ui = editor->app->ui;
    tf_tree_line *line = &editor->lines.items[index];
    double left = row.x + tf_min(INDENT * line->depth, 0.45 * row.width);
    double right = row.x + row.width;
    double middle = row.y + LINE_HEIGHT / 2;
    /* The height is that which measuring has just found. */
    tf_rect plate = {row.x - 4, row.y, row.width + 8, line->rect.height};
    tf_clickable(ui, TF_ID("tree_line", index), plate);
    if (editor->cells.items[editor->focus].line == index && !editor->world_has_keys)
        tf_paint_rounded_rect(&ui->canvas, plate, 5, tf_fade(TF_BLUE, 0.09), TF_CLEAR);
    for (int depth = 0; depth < line->depth && row.x + INDENT * depth < left; depth++)
        tf_paint_rect(&ui->canvas, (tf_rect){row.x + INDENT * depth + 6, row.y, 1, plate.height},
                      tf_fade(TF_BORDER, 0.7));
    if (line->can_fold)
        draw_fold_button(editor, index, tf_vec(left + 6, middle));

    bool is_row = tf_head_of_line(editor, index)->kind == TF_NODE_CELL &&
                  tf_is_row(tf_head_of_line(editor, index)->node->kind);
    bool has_sign = !is_row || is_marked(editor, index);
    tf_vec2 pen = tf_vec(left + FOLD_ROOM + (has_sign ? SIGN_ROOM : GAP), middle);
    double text_left = pen.x + (is_row ? CELL_HEIGHT + 2 * GAP - 2 : PADDING);
    draw_status(editor, index, tf_vec(left + FOLD_ROOM + 6, middle), right);
    for (int i = line->first_cell; i < tf_end_of_line(editor, index); i++)
        draw_cell(editor, i, &pen, text_left, right - (is_row ? 0 : TIME_ROOM));
    if (line->hidden > 0)
        draw_summary(editor, index, pen, right - TIME_ROOM - pen.x);
    double height = pen.y - middle + LINE_HEIGHT;
    height += draw_note(editor, index, tf_vec(text_left, row.y + height + 7), right - text_left);
    line->rect = (tf_rect){left + FOLD_ROOM, row.y, right - left - FOLD_ROOM, height};
    return height;
}

static double draw_all(tf_tree_editor *editor, tf_rect row)
{
    double top = row.y;
    for (int line = 0; line < editor->lines.count; line++)
        row.y += draw_line(editor, line, row);
    return row.y - top;
}

static void draw_drag(tf_tree_editor *editor)
{
    tf_ui *ui = editor->app->ui;
    const tf_tree_cell *cell = &editor->cells.items[editor->drag.cell];
    tf_drop drop = tf_drop_at(editor, ui->pointer);
    tf_paint_rounded_rect(&ui->canvas, editor->lines.items[cell->line].rect, 5,
                          tf_fade(TF_PANEL, 0.6), TF_CLEAR);
    if (drop.gap.slot && drop.mark.height > 0) {
        tf_paint_rounded_rect(&ui->canvas, tf_rect_grown(drop.mark, 2), 6, tf_fade(TF_TEAL, 0.2),
                              TF_TEAL);
    } else if (drop.gap.slot) {
        tf_paint_rect(&ui->canvas, tf_rect_grown(drop.mark, 1), TF_TEAL);
        tf_paint_disc(&ui->canvas, (tf_disc){tf_vec(drop.mark.x, drop.mark.y), 4}, TF_TEAL);
    }
    tf_tooltip(ui, ui->pointer,
               *cell->node->name
                   ? cell->node->name
                   : tf_scratch_format(ui, "%s %d", tf_is_row(cell->node->kind) ? "row" : "item",
                                       tf_index_in_slot(cell->node) + 1));
}

void tf_draw_tree_lines(tf_tree_editor *editor, tf_rect area)
{
    tf_ui *ui = editor->app->ui;
    editor->view = (tf_rect){area.x - 8, area.y, area.width + 22, area.height};
    tf_match_live_tree(editor);
    /* Under an empty clip, drawing only measures. */
    tf_rect outer = tf_canvas_clip(&ui->canvas, (tf_rect){0});
    editor->height = draw_all(editor, (tf_rect){area.x, 0, area.width, 0}) + LINE_HEIGHT;
    ui->canvas.clip = outer;
    if (editor->shows_focus && editor->cells.count > 0) {
        tf_rect line = editor->lines.items[editor->cells.items[editor->focus].line].rect;
        editor->scroll =
            tf_min(tf_max(editor->scroll, line.y + line.height + 2 * LINE_HEIGHT - area.height),
                   line.y - LINE_HEIGHT);
    }
    editor->shows_focus = false;
    editor->scroll = tf_clamp(editor->scroll, 0, tf_max(0, editor->height - area.height));

    tf_canvas_clip(&ui->canvas, editor->view);
    draw_all(editor, (tf_rect){area.x, area.y - editor->scroll, area.width, 0});
    tf_rect track = {area.x + area.width + 8, area.y, 3, area.height};
    if (editor->height > area.height)
        tf_clickable(ui, TF_ID("tree_scroll"), tf_rect_grown(track, 4));
    tf_scroll_bar(ui, track, editor->scroll / editor->height, area.height / editor->height);
    if (editor->drag.kind == TF_DRAGS_NODE && editor->drag.has_moved)
        draw_drag(editor);
    ui->canvas.clip = outer;
}
