/* The lab: the keys of a flock or a species as sliders, tools to add and remove things, and plots.
 */
#include "app/lab/commands.h"
#include "app/lab/figure.h"
#include "app/lab/populations.h"
#include "app/lab/tunables.h"
#include "formats/level/fields.h"
#include "formats/level/names.h"
#include "ui/widgets.h"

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
    tf_app *app;
    tf_rect *room;
    double x, y;
} flow;

static flow begin_row(tf_app *app, tf_rect *room, const char *title)
{
    tf_rect row = tf_take_top(room, CHIP_ROW_HEIGHT);
    flow f = {app, room, row.x, tf_rect_centre(row).y};
    if (*title)
        f.x += 8 + tf_write(&app->ui->canvas, tf_vec(f.x, f.y), TF_NOTE_TEXT, title);
    return f;
}

static bool add_chip(flow *f, tf_widget_id id, const char *title, bool lit)
{
    double width = tf_chip_width(f->app->ui, title);
    if (f->x + width > f->room->x + f->room->width && f->x > f->room->x)
        *f = begin_row(f->app, f->room, "");
    tf_vec2 end = tf_vec(f->x + width, f->y);
    f->x += 4 + width;
    return tf_chip(f->app->ui, id, &end, title, lit);
}

static void add_tool(flow *f, tf_widget_id id, const char *title, tf_tool tool)
{
    const tf_lab *lab = f->app->lab;
    if (add_chip(f, id, title, lab->tool == tool && lab->tool_subject == id.index))
        tf_take_tool(f->app, tool, id.index);
}

static void draw_groups(tf_app *app, tf_rect *room)
{
    const tf_ints *groups = &app->session.history->series.groups;
    flow f = begin_row(app, room, "");
    for (int i = 0; i < groups->count; i++) {
        int group = groups->items[i];
        if (i >= MAX_GROUPS && group != app->selection.group)
            continue;
        const char *text = tf_scratch_format(app->ui, "%s %d",
                                             tf_group_traits(app->session.world, group)->entry.name,
                                             app->session.world->groups.items[group].members.count);
        if (add_chip(&f, TF_ID("group", group), text, group == app->selection.group))
            app->selection.group = group;
    }
    tf_take_top(room, 4);
}

static void draw_tunable(tf_app *app, int index, tf_rect row)
{
    const tf_tunable *tunable = tf_tunable_at(index);
    double middle = tf_rect_centre(row).y;
    tf_rect track = {row.x + TITLE_ROOM, row.y, row.width - TITLE_ROOM - VALUE_ROOM - 8,
                     row.height};
    tf_write(&app->ui->canvas, tf_vec(row.x, middle), TF_NOTE_TEXT, tunable->title);

    tf_response slider = tf_slider(app->ui, TF_ID("tunable", index), track, 0, TF_TUNABLE_STEPS);
    if (slider.slid)
        tf_tune(app, tunable, slider.value);
    tf_progress(app->ui, track, tf_tunable_share(app, tunable));

    tf_text *text = tf_scratch_text(app->ui);
    double value = tf_tunable_value(app, tunable);
    tf_text_format(text, value < 1000 ? "%.3g%s" : "%.0f%s", value, tunable->key ? "" : " ms");
    tf_write_right(&app->ui->canvas, tf_vec(row.x + row.width, middle), TF_SMALL_CODE_TEXT(TF_INK),
                   text->items);
}

static void draw_keys(tf_app *app, tf_rect *room)
{
    const tf_agent_group *traits = tf_group_traits(app->session.world, app->selection.group);
    for (int i = 0; tf_tunable_at(i); i++) {
        const tf_tunable *tunable = tf_tunable_at(i);
        if (tunable->page == tf_lab_page_shown(app) &&
            (!tunable->applies || tunable->applies(traits)))
            draw_tunable(app, i, tf_take_top(room, ROW_HEIGHT));
    }
    tf_take_top(room, 4);
    if (tf_lab_page_shown(app) != TF_PAGE_FLOCK)
        return;
    flow f = begin_row(app, room, "Avoid");
    for (int way = 0; TF_AVOIDANCES[way]; way++)
        if (add_chip(&f, TF_ID("avoid", way), TF_AVOIDANCES[way], way == tf_chosen_avoidance(app)))
            tf_choose_avoidance(app, way);
}

static void draw_tools(tf_app *app, tf_rect *room)
{

    const tf_ints *groups = &app->session.history->series.groups;
    tf_heading(app->ui, room, "CLICK OR DRAG IN THE WORLD TO");
    flow f = begin_row(app, room, "Add");
    for (int i = 0; i < groups->count; i++) {
        int group = groups->items[i];
        if ((i < MAX_GROUPS || group == app->selection.group) &&
            tf_can_grow(app->session.world->level, group))
            add_tool(&f, TF_ID("add_members", group),
                     tf_group_traits(app->session.world, group)->entry.name, TF_TOOL_MEMBERS);
    }
#define SHAPE_NAME(kind, name, title) [kind] = (name),
    static const char *const shapes[] = {TF_EACH_FITTED_SHAPE(SHAPE_NAME)};
    for (int kind = 0; kind < TF_COUNT_OF(shapes); kind++)
        add_tool(&f, TF_ID("add_obstacles", kind), shapes[kind], TF_TOOL_OBSTACLE);
    f.x += 8;
    add_tool(&f, TF_ID("remove"), "Remove", TF_TOOL_REMOVE);
}

/* Chips, from the right end of the title's line. */
static void draw_title_chips(tf_app *app, tf_vec2 end)
{
    if (tf_chip(app->ui, TF_ID("close_lab"), &end, "Close", false))
        tf_do_toggle(app, TF_PANEL_LAB);
    if (app->selection.group == TF_NONE)
        return;
    if (tf_chip(app->ui, TF_ID("export"), &end, "Export", false))
        tf_do_export_plots(app, 0);
    end.x -= 6;
    const tf_agent_group *traits = tf_group_traits(app->session.world, app->selection.group);
    for (int page = TF_PAGE_FLOCK; traits->lives && traits->flocks && page >= 0; page--) {
        if (tf_chip(app->ui, TF_ID("page", page), &end, page == TF_PAGE_LIFE ? "Life" : "Flock",
                    page == (int)app->lab->page))
            app->lab->page = (tf_lab_page)page;
        end.x += 2; /* tabs stand closer */
    }
}

static double lab_width(const tf_app *app, double room)
{
    (void)app;
    (void)room;
    return TF_LAB_WIDTH;
}

static void draw_lab(tf_app *app, tf_rect panel)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_block_clicks(app->ui, panel);
    tf_paint_rect(canvas, panel, TF_PANEL);
    tf_paint_rect(canvas, (tf_rect){panel.x + panel.width - 1, panel.y, 1, panel.height},
                  TF_BORDER);
    tf_rect outer = tf_canvas_clip(canvas, panel);
    tf_rect room = {panel.x + PADDING, panel.y + 8, panel.width - 2 * PADDING, panel.height - 14};

    double middle = tf_rect_centre(tf_take_top(&room, 32)).y;
    tf_write(canvas, tf_vec(room.x, middle), TF_TITLE_TEXT, "Lab");
    draw_title_chips(app, tf_vec(room.x + room.width, middle));
    if (app->selection.group == TF_NONE) {
        tf_take_top(&room, tf_write_wrapped(
                               canvas, tf_vec(room.x, room.y + 10), TF_NOTE_TEXT, room.width,
                               "This level has no flock or species to tune. Try lab/food-chain."));
        draw_tools(app, &room);
    } else {
        draw_groups(app, &room);
        draw_keys(app, &room);
        draw_tools(app, &room);
        tf_take_top(&room, 6);
        if (tf_lab_page_shown(app) == TF_PAGE_LIFE)
            tf_draw_population_plots(app, room);
        else
            tf_draw_flock_plots(app, room);
    }
    canvas->clip = outer;
}

const tf_panel tf_panel_lab = {
    .toggle = {.name = "lab",
               .title = "Lab",
               .help = "The lab: sliders, tools and plots",
               .key = SDLK_k,
               .order = 100},
    .dock = TF_DOCK_LEFT,
    .size = lab_width,
    .draw = draw_lab,
};
