#include "view/panels/panels.h"

static const double COLUMN_WIDTH = 440;
static const double KEY_WIDTH = 118;
static const double PADDING = 26;
static const double ROW_HEIGHT = 19.5;
static const double HEADING_HEIGHT = 31;
static const double TITLE_HEIGHT = 30;

enum {
    GROUPS_ON_THE_LEFT = 3
};

static double height_of(const tf_binding_group *group)
{
    double height = HEADING_HEIGHT;
    for (int row = 0; row < group->count; row++)
        height += group->rows[row].help ? ROW_HEIGHT : 0;
    return height;
}

static void draw_group(tf_view *view, const tf_binding_group *group, tf_vec2 at)
{
    at.y += HEADING_HEIGHT - ROW_HEIGHT / 2;
    tf_write(&view->canvas, at, TF_HEADING_TEXT, group->title);
    for (int row = 0; row < group->count; row++) {
        if (!group->rows[row].help)
            continue;
        at.y += ROW_HEIGHT;
        tf_keycap(view, at,
                  view->editor.is_open
                      ? group->rows[row].label
                      : tf_binding_label(&view->preferences.keys, &group->rows[row]));
        tf_write_within(&view->canvas, tf_vec(at.x + KEY_WIDTH, at.y), TF_BODY_TEXT,
                        COLUMN_WIDTH - KEY_WIDTH - 10, group->rows[row].help);
    }
}

void tf_draw_help(tf_view *view)
{
    tf_canvas *canvas = &view->canvas;
    tf_mode mode = view->editor.is_open ? TF_EDITING : TF_PLAYING;
    double heights[2] = {0};
    for (int i = 0; tf_binding_group_at(mode, i); i++)
        heights[i >= GROUPS_ON_THE_LEFT] += height_of(tf_binding_group_at(mode, i));
    tf_vec2 size = tf_vec(2 * (COLUMN_WIDTH + PADDING),
                          tf_max(heights[0], heights[1]) + TITLE_HEIGHT + 1.6 * PADDING);
    tf_vec2 corner = tf_scale(tf_sub(canvas->size, size), 0.5);
    tf_paint_rect(canvas, canvas->clip, tf_fade(TF_VOID, 0.6));
    tf_paint_plate(canvas, (tf_rect){corner.x, corner.y, size.x, size.y}, 10, TF_PANEL, TF_BORDER);
    tf_hotspot_add(view, canvas->clip, (tf_action){.verb = TF_DO_HELP});

    tf_vec2 start = tf_add(corner, tf_vec(PADDING, PADDING));
    tf_write(canvas, start, TF_TITLE_TEXT, "Keys");
    tf_write_right(canvas, tf_vec(corner.x + size.x - PADDING, start.y), TF_NOTE_TEXT,
                   "H, Esc or a click closes this");
    double used[2] = {0};
    for (int i = 0; tf_binding_group_at(mode, i); i++) {
        int column = i >= GROUPS_ON_THE_LEFT;
        draw_group(view, tf_binding_group_at(mode, i),
                   tf_add(start, tf_vec(column * COLUMN_WIDTH, used[column] + 6)));
        used[column] += height_of(tf_binding_group_at(mode, i));
    }
}
