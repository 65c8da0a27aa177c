/* The lab: the keys of a flock or a species as sliders, tools to add and remove things, and plots.
 */
#include "app/lab/parameters.h"
#include "formats/level/fields.h"
#include "formats/level/names.h"
#include "app/panels.h"
#include "app/lab/populations.h"

static const double PADDING = 14;
static const double ROW_HEIGHT = 22;
static const double CHIP_ROW_HEIGHT = 24;
static const double TITLE_ROOM = 84;
static const double VALUE_ROOM = 50;

enum {
    MAX_GROUPS = 6 /* that get a chip; clicking a ship shows any other */
};

/* Chips, laid out like the words of a paragraph. */
typedef struct flow {
    tf_view *view;
    tf_rect *room;
    double x, y;
} flow;

static flow begin_row(tf_view *view, tf_rect *room, const char *title)
{
    tf_rect row = tf_take_top(room, CHIP_ROW_HEIGHT);
    flow f = {view, room, row.x, tf_rect_centre(row).y};
    if (*title)
        f.x += 8 + tf_write(&view->canvas, tf_vec(f.x, f.y), TF_NOTE_TEXT, title);
    return f;
}

static void add_chip(flow *f, const char *title, tf_action action, bool lit)
{
    double width = tf_chip_width(f->view, title);
    if (f->x + width > f->room->x + f->room->width && f->x > f->room->x)
        *f = begin_row(f->view, f->room, "");
    f->x += 4 + tf_chip_ending_at(f->view, tf_vec(f->x + width, f->y), title, action, lit);
}

static void draw_groups(tf_view *view, tf_rect *room)
{
    const tf_ints *groups = &view->history->series.groups;
    flow f = begin_row(view, room, "");
    for (int i = 0; i < groups->count; i++) {
        int group = groups->items[i];
        if (i >= MAX_GROUPS && group != view->lab.group)
            continue;
        tf_text *text = tf_view_text(view);
        tf_text_format(text, "%s %d", tf_group_traits(view->world, group)->entry.name,
                       view->world->groups.items[group].members.count);
        add_chip(&f, text->items, (tf_action){TF_DO_LAB_GROUP, group}, group == view->lab.group);
    }
    tf_take_top(room, 4);
}

static void draw_knob(tf_view *view, int index, tf_rect row)
{
    const tf_knob *knob = tf_knob_at(index);
    double middle = tf_rect_centre(row).y;
    tf_rect track = {row.x + TITLE_ROOM, row.y, row.width - TITLE_ROOM - VALUE_ROOM - 8,
                     row.height};
    tf_write(&view->canvas, tf_vec(row.x, middle), TF_NOTE_TEXT, knob->title);

    int first = index * TF_KNOB_STRIDE;

    tf_slider(view, track, (tf_action){TF_DO_TURN_KNOB, first}, first + TF_KNOB_STEPS, TF_NONE);
    tf_progress(view, track, tf_knob_share(view, knob));

    tf_text *text = tf_view_text(view);
    double value = tf_knob_value(view, knob);
    tf_text_format(text, value < 1000 ? "%.3g%s" : "%.0f%s", value, knob->key ? "" : " ms");
    tf_write_right(&view->canvas, tf_vec(row.x + row.width, middle), TF_SMALL_CODE_TEXT(TF_INK),
                   text->items);
}

static void draw_keys(tf_view *view, tf_rect *room)
{
    const tf_agent_group *traits = tf_group_traits(view->world, view->lab.group);
    for (int i = 0; tf_knob_at(i); i++) {
        const tf_knob *knob = tf_knob_at(i);
        if (knob->page == tf_lab_page_shown(view) && (!knob->applies || knob->applies(traits)))
            draw_knob(view, i, tf_take_top(room, ROW_HEIGHT));
    }
    tf_take_top(room, 4);
    if (tf_lab_page_shown(view) != TF_PAGE_FLOCK)
        return;
    flow f = begin_row(view, room, "Avoid");
    for (int way = 0; TF_AVOIDANCES[way]; way++)
        add_chip(&f, TF_AVOIDANCES[way], (tf_action){TF_DO_AVOID_BY, way},
                 way == tf_chosen_avoidance(view));
}

static void draw_tools(tf_view *view, tf_rect *room)
{
    static const char *const shapes[] = {"circle", "ellipse", "box", "triangle"};
    const tf_lab_state *lab = &view->lab;
    const tf_ints *groups = &view->history->series.groups;
    tf_heading(view, room, "CLICK OR DRAG IN THE WORLD TO");
    flow f = begin_row(view, room, "Add");
    for (int i = 0; i < groups->count; i++) {
        int group = groups->items[i];
        if ((i < MAX_GROUPS || group == lab->group) && tf_can_grow(view->world->level, group))
            add_chip(&f, tf_group_traits(view->world, group)->entry.name,
                     (tf_action){TF_DO_ADD_MEMBERS, group},
                     lab->tool == TF_TOOL_MEMBERS && lab->tool_subject == group);
    }
    for (int kind = 0; kind < TF_COUNT_OF(shapes); kind++)
        add_chip(&f, shapes[kind], (tf_action){TF_DO_ADD_OBSTACLES, kind},
                 lab->tool == TF_TOOL_OBSTACLE && lab->tool_subject == kind);
    f.x += 8;
    add_chip(&f, "Remove", (tf_action){.verb = TF_DO_REMOVE}, lab->tool == TF_TOOL_REMOVE);
}

/* Chips, from the right end of the title's line. */
static void draw_title_chips(tf_view *view, tf_vec2 end)
{
    end.x -=
        4 + tf_chip_ending_at(view, end, "Close", (tf_action){TF_DO_LAYER, TF_LAYER_LAB}, false);
    if (view->lab.group == TF_NONE)
        return;
    end.x -=
        10 + tf_chip_ending_at(view, end, "Export", (tf_action){.verb = TF_DO_EXPORT_PLOTS}, false);
    const tf_agent_group *traits = tf_group_traits(view->world, view->lab.group);
    for (int page = TF_PAGE_FLOCK; traits->lives && traits->flocks && page >= 0; page--)
        end.x -=
            2 + tf_chip_ending_at(view, end, page == TF_PAGE_LIFE ? "Life" : "Flock",
                                  (tf_action){TF_DO_LAB_PAGE, page}, page == (int)view->lab.page);
}

void tf_draw_lab(tf_view *view, tf_rect panel)
{
    tf_canvas *canvas = &view->canvas;
    tf_hotspot_add(view, panel, (tf_action){0});
    tf_paint_rect(canvas, panel, TF_PANEL);
    tf_paint_rect(canvas, (tf_rect){panel.x + panel.width - 1, panel.y, 1, panel.height},
                  TF_BORDER);
    tf_rect outer = tf_canvas_clip(canvas, panel);
    tf_rect room = {panel.x + PADDING, panel.y + 8, panel.width - 2 * PADDING, panel.height - 14};

    double middle = tf_rect_centre(tf_take_top(&room, 32)).y;
    tf_write(canvas, tf_vec(room.x, middle), TF_TITLE_TEXT, "Lab");
    draw_title_chips(view, tf_vec(room.x + room.width, middle));
    if (view->lab.group == TF_NONE) {
        tf_take_top(&room, tf_write_wrapped(
                               canvas, tf_vec(room.x, room.y + 10), TF_NOTE_TEXT, room.width,
                               "This level has no flock or species to tune. Try lab/food-chain."));
        draw_tools(view, &room);
    } else {
        draw_groups(view, &room);
        draw_keys(view, &room);
        draw_tools(view, &room);
        tf_take_top(&room, 6);
        if (tf_lab_page_shown(view) == TF_PAGE_LIFE)
            tf_draw_population_plots(view, room);
        else
            tf_draw_flock_plots(view, room);
    }
    canvas->clip = outer;
}
