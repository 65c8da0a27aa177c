/* Drawing the menus. */

#include "app/menus/menus.h"
#include "base/angle.h"
#include "ui/widgets.h"

static const double ROW_HEIGHT = 36;
static const double GAP = 7;
static const double PADDING = 26;
static const double STAR_ROW_HEIGHT = 25;
enum {
    CARD_COLUMNS = 4,
    CARD_ROWS = 3,
    KEY_COLUMNS = 3,
    KEY_ROWS = 9
};

#define BODY_TEXT ((tf_style){TF_SANS, 15, TF_INK})

/* Filled if it is earned, and else hollow. */
static void draw_star(tf_app *app, tf_disc disc, bool is_earned)
{
    tf_vec2 points[10];
    for (int i = 0; i < TF_COUNT_OF(points); i++)
        points[i] =
            tf_advance(disc.centre, tf_direction(36 * i - 90), disc.radius * (i % 2 ? 0.45 : 1));
    for (int i = 0; is_earned && i < TF_COUNT_OF(points); i++)
        tf_canvas_triangle(&app->ui->canvas, NULL,
                           (tf_vertex[]){tf_plain(disc.centre, TF_AMBER),
                                         tf_plain(points[i], TF_AMBER),
                                         tf_plain(points[(i + 1) % 10], TF_AMBER)});
    tf_paint_outline(&app->ui->canvas, points, TF_COUNT_OF(points),
                     tf_solid(is_earned ? TF_AMBER : tf_fade(TF_MUTED, 0.7), 1.1));
}

static void draw_card(tf_app *app, const tf_menu_item *item)
{
    tf_rect picture = tf_rect_grown(item->rect, -6);
    tf_rect caption = tf_take_bottom(&picture, 22);
    if (item->thumbnail.bounds.size.x > 0)
        tf_draw_thumbnail(app, &item->thumbnail, picture);
    else
        tf_write_centred(&app->ui->canvas, tf_rect_centre(picture),
                         (tf_style){TF_SANS, 14, TF_MUTED}, item->value);
    double middle = tf_rect_centre(caption).y + 2;
    for (unsigned star = 0; item->has_stars && star < 3; star++)
        draw_star(app, (tf_disc){tf_vec(caption.x + caption.width - 37 + 15 * star, middle), 7},
                  (item->stars >> star & 1U) != 0);
    tf_write_within(&app->ui->canvas, tf_vec(caption.x + 2, middle),
                    (tf_style){TF_BOLD, 13, TF_INK}, caption.width - (item->has_stars ? 48 : 4),
                    item->label);
}

/* The chosen one has a bright rim and a wedge, so that colour does not tell it alone. */
static void draw_item(tf_app *app, int index, tf_rect rect)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_menu_item *item = &app->menus->menu.items.items[index];
    bool is_chosen = index == app->menus->menu.chosen;
    item->rect = rect;
    tf_paint_rounded_rect(canvas, rect, 8, is_chosen ? TF_ACCENT : tf_fade(TF_RAISED, 0.85),
                          is_chosen ? TF_INK : TF_BORDER);
    tf_vec2 at = tf_vec(rect.x + 26, tf_rect_centre(rect).y);
    if (item->kind == TF_CARD_ITEM) {
        draw_card(app, item);
    } else if (item->kind == TF_TAB_ITEM) {
        tf_write_centred(canvas, tf_rect_centre(rect),
                         (tf_style){item->is_current ? TF_BOLD : TF_SANS, 14, TF_INK}, item->label);
        if (item->is_current)
            tf_paint_rect(canvas,
                          (tf_rect){rect.x + 12, rect.y + rect.height - 5, rect.width - 24, 2},
                          TF_AMBER);
    } else {
        if (is_chosen)
            tf_status_sign(app->ui, tf_vec(rect.x + 14, at.y), TF_RUNNING, TF_INK);
        double used = item->value ? tf_write_right(canvas, tf_vec(rect.x + rect.width - 12, at.y),
                                                   (tf_style){TF_BOLD, 13, TF_MUTED}, item->value)
                                  : 0;
        tf_write_within(canvas, at, BODY_TEXT, rect.width - 44 - used, item->label);
    }
}

static void draw_title_screen(tf_app *app)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_menu *menu = &app->menus->menu;
    const double width = 290;
    double left = tf_max(30, 0.06 * canvas->size.x);
    double edge = left + width + 30;
    tf_color shade = tf_fade(TF_VOID, 0.88);
    tf_paint_rect(canvas, (tf_rect){0, 0, edge, canvas->size.y}, shade);
    tf_canvas_quad(canvas, NULL,
                   (tf_vertex[]){tf_plain(tf_vec(edge, 0), shade),
                                 tf_plain(tf_vec(edge + 160, 0), tf_fade(shade, 0)),
                                 tf_plain(tf_vec(edge + 160, canvas->size.y), tf_fade(shade, 0)),
                                 tf_plain(tf_vec(edge, canvas->size.y), shade)});
    double top = (canvas->size.y - menu->items.count * (ROW_HEIGHT + GAP) - 130) / 2;
    const tf_vec2 ship[] = {tf_vec(left + 46, top + 30), tf_vec(left + 2, top + 48),
                            tf_vec(left + 2, top + 12)};
    tf_paint_polygon(canvas, ship, 3, TF_HULL);
    tf_paint_outline(canvas, ship, 3, tf_solid(TF_INK, 2.5));
    tf_write(canvas, tf_vec(left + 60, top + 30), (tf_style){TF_BOLD, 48, TF_INK}, menu->title);
    tf_write_wrapped(canvas, tf_vec(left, top + 80), (tf_style){TF_SANS, 15, TF_MUTED}, width,
                     menu->body);
    for (int i = 0; i < menu->items.count; i++)
        draw_item(app, i, (tf_rect){left, top + 130 + i * (ROW_HEIGHT + GAP), width, ROW_HEIGHT});
}

static void draw_levels_screen(tf_app *app)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_menu *menu = &app->menus->menu;
    tf_vec2 size = tf_vec(tf_min(canvas->size.x - 32, 1300), tf_min(canvas->size.y - 24, 760));
    tf_rect room = {(canvas->size.x - size.x) / 2, (canvas->size.y - size.y) / 2, size.x, size.y};
    tf_paint_rect(canvas, canvas->clip, tf_fade(TF_VOID, 0.9));
    tf_rect tab = tf_take_top(&room, ROW_HEIGHT);
    tf_take_top(&room, 12);
    tf_rect note = tf_take_bottom(&room, 20);
    tf_write_within(canvas, tf_vec(note.x, note.y + 10), TF_NOTE_TEXT, note.width, menu->body);
    tf_vec2 cell = tf_vec((room.width + GAP) / CARD_COLUMNS, room.height / CARD_ROWS);
    for (int i = 0, cards = 0; i < menu->items.count; i++) {
        int row = cards / CARD_COLUMNS;
        tab.width = tf_text_width(canvas, BODY_TEXT, menu->items.items[i].label) + 44;
        if (menu->items.items[i].kind == TF_CARD_ITEM) {
            draw_item(app, i,
                      (tf_rect){room.x + (cards++ % CARD_COLUMNS) * cell.x, room.y + row * cell.y,
                                cell.x - GAP, cell.y - GAP});
        } else {
            draw_item(app, i, tab);
            tab.x += tab.width + GAP;
        }
    }
}

static void draw_dialog(tf_app *app)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_menu *menu = &app->menus->menu;
    const double width = 440;
    int rows = menu->items.count;
    tf_text *words = tf_prompt_text(app->ui, menu->body ? menu->body : "");
    double body =
        menu->body ? tf_wrapped_height(canvas, BODY_TEXT, width, tf_text_string(words)) + 12 : 0;
    double height = 42 + body + (menu->star_labels[0] ? 3 * STAR_ROW_HEIGHT + 12 : 0) +
                    rows * (ROW_HEIGHT + GAP) - GAP;
    tf_rect room = {(canvas->size.x - width) / 2, (canvas->size.y - height) / 2, width, height};
    tf_paint_rect(canvas, canvas->clip, tf_fade(TF_VOID, 0.55));
    tf_paint_rounded_rect(canvas, tf_rect_grown(room, PADDING), 12, TF_PANEL, TF_BORDER);
    double left = room.x;
    tf_write_within(canvas, tf_vec(left, tf_take_top(&room, 42).y + 12),
                    (tf_style){TF_BOLD, 24, TF_INK}, width, menu->title);
    if (menu->body)
        tf_write_wrapped(canvas, tf_vec(left, tf_take_top(&room, body).y + 8), BODY_TEXT, width,
                         tf_text_string(words));
    for (unsigned star = 0; menu->star_labels[0] && star < 3; star++) {
        double middle =
            tf_take_top(&room, STAR_ROW_HEIGHT + (star == 2 ? 12 : 0)).y + STAR_ROW_HEIGHT / 2;
        draw_star(app, (tf_disc){tf_vec(room.x + 10, middle), 10}, (menu->stars >> star & 1U) != 0);
        tf_write_within(canvas, tf_vec(room.x + 30, middle), (tf_style){TF_SANS, 14, TF_MUTED},
                        width - 30, menu->star_labels[star]);
    }
    for (int i = 0; i < rows; i++)
        draw_item(app, i, (tf_rect){room.x, room.y + i * (ROW_HEIGHT + GAP), width, ROW_HEIGHT});
}

/* Tabs in a row, and under them the commands in columns. */
static void draw_keys_screen(tf_app *app)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_menu *menu = &app->menus->menu;
    const tf_vec2 cell = {248, 35};
    tf_vec2 size = tf_vec(KEY_COLUMNS * cell.x - GAP, 30 + ROW_HEIGHT + 40 + KEY_ROWS * cell.y);
    tf_rect room = {(canvas->size.x - size.x) / 2, (canvas->size.y - size.y) / 2, size.x, size.y};
    tf_paint_rect(canvas, canvas->clip, tf_fade(TF_VOID, 0.55));
    tf_paint_rounded_rect(canvas, tf_rect_grown(room, PADDING - 6), 12, TF_PANEL, TF_BORDER);
    tf_write(canvas, tf_vec(room.x, room.y + 8), (tf_style){TF_BOLD, 24, TF_INK}, menu->title);
    tf_take_top(&room, 30);
    tf_rect tab = tf_take_top(&room, ROW_HEIGHT);
    tf_write_within(canvas, tf_vec(room.x, room.y + 20), BODY_TEXT, room.width, menu->body);
    tf_take_top(&room, 40);
    for (int i = 0, keys = 0; i < menu->items.count; i++) {
        if (menu->items.items[i].kind == TF_TAB_ITEM) {
            tab.width = tf_text_width(canvas, BODY_TEXT, menu->items.items[i].label) + 44;
            draw_item(app, i, tab);
            tab.x += tab.width + GAP;
        } else {
            int column = keys / KEY_ROWS;
            draw_item(app, i,
                      (tf_rect){room.x + column * cell.x, room.y + (keys++ % KEY_ROWS) * cell.y,
                                cell.x - GAP, cell.y - 5});
        }
    }
}

void tf_draw_menu(tf_app *app)
{
    tf_refresh_menu(app);
    tf_block_clicks(app->ui, app->ui->canvas.clip);
    if (app->menus->menu.screen == TF_TITLE_SCREEN)
        draw_title_screen(app);
    else if (app->menus->menu.screen == TF_LEVELS_SCREEN)
        draw_levels_screen(app);
    else if (app->menus->menu.screen == TF_KEYS_SCREEN)
        draw_keys_screen(app);
    else
        draw_dialog(app);
}
