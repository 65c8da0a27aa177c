/* The inspector panel: the agent in focus, its goal tree, the breakpoints, the log and the toggles.
 */
#include "app/debugger/panels.h"
#include "engine/goals/describe.h"
#include "formats/level/names.h"
#include "ui/widgets.h"

static const double PANEL_WIDTH = 380;
static const double ROOMY_PANEL = 440; /* where the window has the width to spare */
static const double NARROWEST_PANEL = 340;
static const double NARROWEST_STAGE = 600; /* that widening the panel may leave */

static const double PADDING = 16;

static const double CHIP_HEIGHT = 24;
static const double CHIP_GAP = 4;
static const double VITAL_HEIGHT = 19;
static const double IDENTITY_HEIGHT = 32;
static const double MIN_TREE_HEIGHT = 70;
static const double MIN_LOG_HEIGHT = 110;

/* How the ship moves goes beside its name or, if the two do not fit on a line, under it. */
static void draw_identity(tf_app *app, tf_rect *room)
{
    const tf_world *world = app->session.world;
    tf_canvas *canvas = &app->ui->canvas;
    int agent = app->selection.focus;
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_agent(text, world, agent);
    tf_paragraph name =
        tf_paragraph_at(tf_vec(room->x, room->y + IDENTITY_HEIGHT / 2), room->width, TF_TITLE_TEXT);
    tf_paragraph_add(canvas, &name, TF_TITLE_TEXT, text->items);
    tf_take_top(room, IDENTITY_HEIGHT + name.pen.y);

    tf_text_clear(text);
    if (world->agents.leader[agent] != TF_NONE) {
        tf_text_add(text, "follows ");
        tf_text_add_agent(text, world, world->agents.leader[agent]);
        tf_text_add(text, " · ");
    } else if (agent == app->session.player) {
        tf_text_add(text, "you · ");
    }
    /* Room for a usual speed is kept, so that the rows below do not jump as it changes. */
    double speed_room = tf_text_width(canvas, TF_NOTE_TEXT, "  0000 u/s");
    bool fits_beside =
        name.pen.x + tf_text_width(canvas, TF_NOTE_TEXT, tf_text_string(text)) + speed_room <=
        room->width;
    tf_text_format(text, "%.0f u/s", tf_length(world->agents.velocity[agent]));
    if (fits_beside)
        tf_write_right(canvas, tf_vec(room->x + room->width, name.origin.y + name.pen.y + 2),
                       TF_NOTE_TEXT, text->items);
    else
        tf_take_top(room, 6 + tf_write_wrapped(canvas, tf_vec(room->x, room->y + 6), TF_NOTE_TEXT,
                                               room->width, text->items));
}

static void draw_vital(tf_app *app, tf_rect row, const char *title, double value, double most,
                       tf_color color)
{
    double middle = tf_rect_centre(row).y;
    const char *text =
        tf_scratch_format(app->ui, isfinite(most) ? "%.0f / %.0f" : "%.0f", value, most);
    tf_write(&app->ui->canvas, tf_vec(row.x, middle), TF_NOTE_TEXT, title);
    tf_meter(app->ui, (tf_rect){row.x + 56, middle - 4, row.width - 140, 8}, value / most, color);
    tf_write_right(&app->ui->canvas, tf_vec(row.x + row.width, middle), TF_SMALL_CODE_TEXT(TF_INK),
                   text);
}

static void draw_vitals(tf_app *app, tf_rect *room)
{
    const tf_agent_group *traits = tf_traits(app->session.world, app->selection.focus);
    if (!traits->lives)
        return;
    const tf_vitals *vitals = &app->session.world->ecology.vitals.items[app->selection.focus];
    draw_vital(app, tf_take_top(room, VITAL_HEIGHT), "Energy", vitals->energy, traits->life.full,
               TF_GREEN);
    draw_vital(app, tf_take_top(room, VITAL_HEIGHT), "Age", vitals->age, vitals->lifespan,
               TF_MUTED);
    tf_take_top(room, 6);
}

typedef struct chip {
    const char *title, *command;
    bool lit;
} chip;

/* What is left of `width` when the chips stand side by side, each as narrow as it can be. */
static double spare_width(tf_app *app, const chip *chips, int count, double width)
{
    for (int i = 0; i < count; i++)
        width -= tf_button_width(app->ui, chips[i].command, chips[i].title) + CHIP_GAP;
    return width + CHIP_GAP;
}

static int count_in_row(tf_app *app, const chip *chips, int count, double width)
{
    while (count > 1 && spare_width(app, chips, count, width) < 0)
        count--;
    return count;
}

static void draw_chip_row(tf_app *app, const chip *chips, int count, tf_rect row)
{
    double extra = spare_width(app, chips, count, row.width) / count;
    for (int i = 0; i < count; i++) {
        row.width = tf_button_width(app->ui, chips[i].command, chips[i].title) + extra;
        if (tf_button(app->ui, chips[i].command, row, chips[i].title, chips[i].lit))
            tf_run_command(app, chips[i].command);
        row.x += row.width + CHIP_GAP;
    }
}

/* Each row takes as many chips as fit, and they share its spare width. */
static void draw_chips(tf_app *app, const chip *chips, int count, tf_rect *room,
                       tf_rect (*take)(tf_rect *room, double height))
{
    int rows = 0;
    for (int i = 0; i < count; rows++)
        i += count_in_row(app, chips + i, count - i, room->width);
    tf_rect row = take(room, rows * (CHIP_HEIGHT + CHIP_GAP) - CHIP_GAP);
    row.height = CHIP_HEIGHT;
    for (int i = 0; i < count;) {
        int in_row = count_in_row(app, chips + i, count - i, row.width);
        draw_chip_row(app, chips + i, in_row, row);
        i += in_row;
        row.y += CHIP_HEIGHT + CHIP_GAP;
    }
}

static void draw_layer_chips(tf_app *app, tf_rect *room)
{
    chip chips[TF_TOGGLE_COUNT];
    int count = 0;
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++) {
        const tf_toggle *toggle = tf_toggle_at(app->panels, layer);
        if (!app->panels[layer] || !app->panels[layer]->has_no_button)
            chips[count++] = (chip){toggle->title, toggle->name, app->layers.on[layer]};
    }
    draw_chips(app, chips, count, room, tf_take_bottom);
    tf_take_bottom(room, 6);
}

static void draw_tools(tf_app *app, tf_rect *room)
{
    tf_stepper_mode mode = app->session.stepper.mode;
    const chip chips[] = {
        {"Follow", "follow", app->tracking.follows_focus},
        {"Search", "search", mode == TF_STEPPER_SEARCH},
        {"Flood", "flood_fill", mode == TF_STEPPER_FLOOD},
    };
    draw_chips(app, chips, TF_COUNT_OF(chips), room, tf_take_top);
}

/* The tree keeps room to unfold in, so that the divider stands still as goals come and go, and
 * takes more only when it would otherwise have to scroll. */
static double automatic_log_height(tf_app *app, tf_rect room)
{
    const double node_height = 38;
    const double scores_height = 160;
    const tf_goal_tree *tree = tf_tree_of(app->session.world, app->selection.focus);
    double kept = tf_min(tree ? (tree->node_count + 2) * node_height : 0, room.height / 2);
    if (tree && tree->measure_count > 0)
        kept = tf_min(kept + scores_height, 0.7 * room.height);
    double needed = tf_max(kept, ceil(tf_tree_height(app, room.width)) + 1);
    return tf_max(room.height - needed, room.height / 4);
}

static double log_height(tf_app *app, tf_rect room)
{
    const tf_inspector_state *panel = &app->debugger->inspector;
    double height = 0;
    if (panel->chosen_share > 0)
        height = panel->chosen_share * room.height;
    else if (tf_rect_contains(panel->log, app->ui->pointer))
        height = panel->log.height; /* rows must not move from under the pointer */
    else
        height = app->selection.focus == TF_NONE ? room.height : automatic_log_height(app, room);
    return tf_min(tf_max(height, MIN_LOG_HEIGHT), room.height - MIN_TREE_HEIGHT);
}

/* The last thing that happened to whoever had the focus says where it went. */
static void draw_absence(tf_app *app, tf_rect *room)
{
    const tf_journal *journal = &app->session.history->journal;
    tf_text *text = tf_scratch_text(app->ui);
    int index = tf_is_nobody(app->selection.lost_focus)
                    ? 0
                    : tf_journal_after(journal, app->session.world->clock.tick);
    while (index-- > 0 && text->count == 0) {
        const tf_event *event = &journal->events.items[index];
        if (tf_same_agent_id(event->id, app->selection.lost_focus.id) &&
            (event->type == TF_AGENT_DIED || event->type == TF_AGENT_REMOVED)) {
            tf_text_add_agent_id(text, app->session.world->level, event->id);
            tf_text_format(text, " went at tick %d: ", event->tick);
            tf_text_add_reason(text, app->session.world->level, event->reason);
            tf_text_add(text, ". Rewind to see it again. ");
        }
    }
    tf_text_add(text, "Click a ship to see its goals.");
    tf_take_top(room, tf_write_wrapped(&app->ui->canvas, tf_vec(room->x, room->y + 16),
                                       TF_NOTE_TEXT, room->width, text->items));
}

static void draw_ship(tf_app *app, tf_rect *room)
{
    draw_identity(app, room);
    draw_vitals(app, room);
    draw_tools(app, room);
    tf_vec2 end = tf_vec(room->x + room->width, room->y + 16);
    if (tf_chip(app->ui, TF_ID("edit_tree"), &end, "Edit", false))
        tf_run_command(app, "edit_tree");
    tf_write_right(&app->ui->canvas, tf_vec(end.x - 4, end.y),
                   (tf_style){TF_SANS, 11, tf_fade(TF_MUTED, 0.75)},
                   "point to mark, click to break");
    tf_heading(app->ui, room, "GOALS");
}

/* `room` is what the side panel shares with the stage. */
static double panel_width(const tf_app *app, double room)
{

    double chosen = app->debugger->inspector.chosen_width;
    if (chosen == 0)
        return tf_clamp(room / 3, PANEL_WIDTH, ROOMY_PANEL);
    return tf_clamp(chosen, NARROWEST_PANEL, tf_max(PANEL_WIDTH, room - NARROWEST_STAGE));
}

static void draw_divider(tf_app *app, tf_rect line, tf_divider divider)
{
    const double grip_length = 32;
    /* Only a mouse can drag it, and input.c follows that. */
    tf_clickable(app->ui, TF_ID("divider", (int)divider), tf_rect_grown(line, 4));
    bool is_lit = app->debugger->inspector.hovered == divider;
    tf_paint_rect(&app->ui->canvas, tf_rect_grown(line, 0.5), is_lit ? TF_BLUE : TF_BORDER);
    tf_vec2 half = line.width > 0 ? tf_vec(grip_length / 2, 2) : tf_vec(2, grip_length / 2);
    tf_vec2 centre = tf_rect_centre(line);
    tf_paint_rounded_rect(&app->ui->canvas,
                          tf_rect_between(tf_sub(centre, half), tf_add(centre, half)), 2,
                          is_lit ? TF_BLUE : tf_mix(TF_BORDER, TF_MUTED, 0.4), TF_CLEAR);
}

static void draw_inspector(tf_app *app, tf_rect panel)
{
    tf_forget_rejections(app);
    tf_block_clicks(app->ui, panel);
    tf_paint_rect(&app->ui->canvas, panel, TF_PANEL);
    tf_rect room = {panel.x + PADDING, panel.y + 8, panel.width - 2 * PADDING, panel.height - 16};
    draw_layer_chips(app, &room);
    tf_draw_breakpoints(app, &room);
    (app->selection.focus == TF_NONE ? draw_absence : draw_ship)(app, &room);
    app->debugger->inspector.split = room;
    tf_rect log = app->debugger->inspector.log = tf_take_bottom(&room, log_height(app, room));
    if (app->selection.focus != TF_NONE)
        tf_draw_tree(app, room);
    tf_draw_log(app, log);
    draw_divider(app, (tf_rect){panel.x, log.y, panel.width, 0}, TF_LOG_EDGE);
    draw_divider(app, (tf_rect){panel.x, panel.y, 0, panel.height}, TF_SIDE_EDGE);
}

const tf_panel tf_panel_tree = {
    .toggle = {.name = "tree",
               .title = "Tree",
               .help = "The selected ship's goal tree",
               .key = SDLK_t,
               .order = 30,
               .on_at_first = true},
    .dock = TF_DOCK_RIGHT,
    .size = panel_width,
    .draw = draw_inspector,
    .has_no_button = true,
};
