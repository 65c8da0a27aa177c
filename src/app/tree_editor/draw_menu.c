/* The pop-up menu: a search box, a stepper for a number, and the items with their help. */
#include <string.h>

#include "app/tree_editor/menu.h"
#include "app/tree_editor/numbers.h"
#include "app/tree_editor/panels.h"
#include "ui/widgets.h"

static const double ITEM_HEIGHT = 22;
static const double HEAD_HEIGHT = 40;
static const double STEPPER_HEIGHT = 38;
static const double PADDING = 10;
static const double LEAST_HEIGHT = 300;

#define LABEL_TEXT TF_SMALL_CODE_TEXT(TF_INK)
#define HELP_TEXT ((tf_style){TF_SANS, 11, TF_MUTED})

static bool has_heading(const tf_tree_menu *menu, int index, int first)
{
    const char *heading = menu->choices.items[index].heading;
    const char *before = index > first ? menu->choices.items[index - 1].heading : NULL;
    return heading && (!before || strcmp(heading, before) != 0);
}

static double height_of(const tf_tree_menu *menu, int first, int end)
{
    double height = 0;
    for (int i = first; i < end; i++)
        height += ITEM_HEIGHT * (1 + has_heading(menu, i, first));
    return height;
}

/* Beside the line that has the focus: under it or over it, wherever there is more room. */
static tf_rect place_of_menu(const tf_tree_editor *editor, tf_rect area, double height)
{
    tf_rect anchor = editor->menu.cell.node && editor->cells.count > 0
                         ? editor->cells.items[editor->focus].rect
                         : (tf_rect){.y = area.y - 4};
    double top = tf_clamp(anchor.y + anchor.height + 4, area.y, area.y + area.height);
    double below = area.y + area.height - top;
    double above = tf_min(anchor.y - 4 - area.y, area.height);
    if (below >= tf_min(height, LEAST_HEIGHT) || below >= above)
        return (tf_rect){area.x, top, area.width, tf_min(height, below)};
    height = tf_min(height, above);
    return (tf_rect){area.x, area.y + above - height, area.width, height};
}

static void draw_step_button(tf_ui *ui, int direction, tf_rect rect)
{
    bool is_lit = tf_clickable(ui, TF_ID("tree_step", direction), rect).hovered;
    tf_paint_rounded_rect(&ui->canvas, rect, 6, is_lit ? TF_ACCENT : TF_PANEL, TF_BORDER);
    tf_write_centred(&ui->canvas, tf_rect_centre(rect), (tf_style){TF_BOLD, 14, TF_INK},
                     direction < 0 ? "−" : "+");
}

static void draw_stepper(tf_tree_editor *editor, tf_rect row)
{
    tf_ui *ui = editor->app->ui;
    const tf_tree_cell *cell = &editor->menu.cell;
    tf_rect track = {row.x + 150, row.y, row.width - 158, 28};
    double number = tf_number_in_cell(cell);
    const tf_yaml *value = tf_value_at(cell->path);
    const char *text = value ? value->text : "none";
    if (editor->drag.kind == TF_DRAGS_SLIDER) {
        number = tf_number_at_share(cell->type, (ui->pointer.x - track.x) / track.width);
        text = tf_scratch_format(ui, "%g", number);
    }
    draw_step_button(ui, -1, (tf_rect){row.x, row.y, 30, 28});
    tf_write_centred(&ui->canvas, tf_vec(row.x + 66, row.y + 14), (tf_style){TF_MONO, 15, TF_INK},
                     text);
    draw_step_button(ui, 1, (tf_rect){row.x + 102, row.y, 30, 28});
    tf_clickable(ui, TF_ID("tree_slider"), track);
    tf_progress(ui, track, tf_share_of_number(cell->type, number));
}

static void draw_head(tf_tree_editor *editor, tf_rect row)
{
    tf_ui *ui = editor->app->ui;
    const tf_tree_menu *menu = &editor->menu;
    tf_rect box = {row.x + row.width - 170, row.y + 8, 170, 24};
    tf_write_within(&ui->canvas, tf_vec(row.x, row.y + 20), (tf_style){TF_BOLD, 13, TF_INK},
                    box.x - row.x - PADDING, menu->title);
    tf_text_box(ui, box, &menu->search, true);
    if (menu->search.text.count == 0)
        tf_write(&ui->canvas, tf_vec(box.x + 12, row.y + 20), HELP_TEXT,
                 menu->has_stepper ? "or type a number" : "type to search");
}

static void draw_items(tf_tree_editor *editor, tf_rect room)
{
    tf_ui *ui = editor->app->ui;
    tf_tree_menu *menu = &editor->menu;
    int count = menu->choices.count;
    menu->first_shown = tf_max_int(0, tf_min_int(menu->first_shown, menu->chosen));
    while (menu->first_shown < menu->chosen &&
           height_of(menu, menu->first_shown, menu->chosen + 1) > room.height + 1)
        menu->first_shown++;
    while (menu->first_shown > 0 &&
           height_of(menu, menu->first_shown - 1, count) <= room.height + 1)
        menu->first_shown--;
    double label_room = 0;
    for (int i = 0; i < count; i++)
        if (menu->choices.items[i].help)
            label_room =
                tf_max(label_room,
                       tf_text_width(&ui->canvas, LABEL_TEXT, menu->choices.items[i].label) + 12);
    label_room = tf_min(label_room, 0.5 * room.width);
    tf_rect track = {room.x + room.width + 3, room.y, 3, room.height};
    if (count == 0)
        tf_write(&ui->canvas, tf_vec(room.x, room.y + ITEM_HEIGHT / 2), HELP_TEXT,
                 "Nothing matches.");
    int i = menu->first_shown;
    for (; i < count &&
           ITEM_HEIGHT * (1 + has_heading(menu, i, menu->first_shown)) <= room.height + 1;
         i++) {
        const tf_choice *choice = &menu->choices.items[i];
        if (has_heading(menu, i, menu->first_shown))
            tf_write(&ui->canvas, tf_vec(room.x, tf_take_top(&room, ITEM_HEIGHT).y + 13),
                     (tf_style){TF_BOLD, 10, TF_MUTED}, choice->heading);
        tf_rect row = tf_take_top(&room, ITEM_HEIGHT);
        tf_vec2 at = tf_vec(row.x, tf_rect_centre(row).y);
        tf_rect plate = {row.x - 5, row.y, row.width + 6, row.height};
        tf_clickable(ui, TF_ID("tree_choice", i), plate);
        if (i == menu->chosen)
            tf_paint_rounded_rect(&ui->canvas, plate, 5, TF_ACCENT, TF_CLEAR);
        tf_write_within(&ui->canvas, at, LABEL_TEXT, choice->help ? label_room : row.width,
                        choice->label);
        if (choice->help)
            tf_write_within(&ui->canvas, tf_vec(at.x + label_room, at.y), HELP_TEXT,
                            row.width - label_room, choice->help);
    }
    if (i - menu->first_shown < count) {
        tf_clickable(ui, TF_ID("tree_menu_scroll"), tf_rect_grown(track, 3));
        tf_scroll_bar(ui, track, (double)menu->first_shown / count,
                      (double)(i - menu->first_shown) / count);
    }
}

void tf_draw_tree_menu(tf_tree_editor *editor, tf_rect area)
{
    tf_ui *ui = editor->app->ui;
    const tf_tree_menu *menu = &editor->menu;
    double items = tf_max(ITEM_HEIGHT, height_of(menu, 0, menu->choices.count));
    tf_rect plate =
        place_of_menu(editor, area, HEAD_HEIGHT + STEPPER_HEIGHT * menu->has_stepper + items + 8);
    tf_clickable(ui, TF_ID("tree_menu"), plate);
    tf_paint_rounded_rect(&ui->canvas, tf_rect_grown(plate, 3), 10, tf_fade(TF_VOID, 0.5),
                          TF_CLEAR);
    tf_paint_rounded_rect(&ui->canvas, plate, 8, tf_mix(TF_PANEL, TF_RAISED, 0.7),
                          tf_fade(TF_BLUE, 0.6));
    tf_rect room = {plate.x + PADDING, plate.y, plate.width - 2 * PADDING, plate.height - 8};
    draw_head(editor, tf_take_top(&room, HEAD_HEIGHT));
    if (menu->has_stepper)
        draw_stepper(editor, tf_take_top(&room, STEPPER_HEIGHT));
    draw_items(editor, room);
}
