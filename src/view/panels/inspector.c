#include "goals/describe.h"
#include "level/names.h"
#include "view/panels/panels.h"

static const double PADDING = 16;

static const double CHIP_HEIGHT = 24;
static const double CHIP_GAP = 4;
static const double BREAKPOINT_HEIGHT = 22;
static const double VITAL_HEIGHT = 19;

enum {
    CHIPS_IN_A_ROW = 3,
    MOST_BREAKPOINTS_SHOWN = 3,
};

static void draw_identity(tf_view *view, tf_rect area)
{
    const tf_world *world = view->world;
    int agent = view->focus;
    tf_text *text = tf_view_text(view);
    if (world->agents.leader[agent] != TF_NONE) {
        tf_text_add(text, "follows ");
        tf_text_add_agent(text, world, world->agents.leader[agent]);
        tf_text_add(text, " · ");
    } else if (agent == view->player) {
        tf_text_add(text, "you · ");
    }
    tf_text_format(text, "%.0f u/s", tf_length(world->agents.velocity[agent]));
    double width =
        tf_min(tf_text_width(&view->canvas, TF_NOTE_TEXT, text->items), 0.6 * area.width);
    double middle = tf_rect_centre(area).y;
    tf_write_within(&view->canvas, tf_vec(area.x + area.width - width, middle + 2), TF_NOTE_TEXT,
                    width, text->items);
    tf_text_add_agent(tf_view_text(view), world, agent);
    tf_write_within(&view->canvas, tf_vec(area.x, middle), TF_TITLE_TEXT, area.width - width - 10,
                    text->items);
}

static void draw_vital(tf_view *view, tf_rect row, const char *title, double value, double most,
                       tf_color color)
{
    double middle = tf_rect_centre(row).y;
    tf_text *text = tf_view_text(view);
    tf_text_format(text, isfinite(most) ? "%.0f / %.0f" : "%.0f", value, most);
    tf_write(&view->canvas, tf_vec(row.x, middle), TF_NOTE_TEXT, title);
    tf_meter(view, (tf_rect){row.x + 56, middle - 4, row.width - 140, 8}, value / most, color);
    tf_write_right(&view->canvas, tf_vec(row.x + row.width, middle), TF_SMALL_CODE_TEXT(TF_INK),
                   text->items);
}

static void draw_vitals(tf_view *view, tf_rect *room)
{
    const tf_agent_group *traits = tf_traits(view->world, view->focus);
    if (!traits->lives)
        return;
    const tf_vitals *vitals = &view->world->ecology.vitals.items[view->focus];
    draw_vital(view, tf_take_top(room, VITAL_HEIGHT), "Energy", vitals->energy, traits->life.full,
               TF_GREEN);
    draw_vital(view, tf_take_top(room, VITAL_HEIGHT), "Age", vitals->age, vitals->lifespan,
               TF_MUTED);
    tf_take_top(room, 6);
}

static tf_rect chip_at(tf_rect area, int index)
{
    double pitch = (area.width + CHIP_GAP) / CHIPS_IN_A_ROW;
    int row = index / CHIPS_IN_A_ROW;
    return (tf_rect){area.x + index % CHIPS_IN_A_ROW * pitch,
                     area.y + row * (CHIP_HEIGHT + CHIP_GAP), pitch - CHIP_GAP, CHIP_HEIGHT};
}

static void draw_layer_chips(tf_view *view, tf_rect *room)
{
    int count = TF_LAYER_COUNT - 2; /* none for this panel itself, nor for the frame time */
    int rows = (count + CHIPS_IN_A_ROW - 1) / CHIPS_IN_A_ROW;
    tf_rect area = tf_take_bottom(room, rows * (CHIP_HEIGHT + CHIP_GAP));
    tf_take_bottom(room, 6);
    for (int layer = 0, chip = 0; layer < TF_LAYER_COUNT; layer++)
        if (layer != TF_LAYER_TREE && layer != TF_LAYER_TIME)
            tf_button(view, chip_at(area, chip++), TF_LAYERS[layer].title,
                      (tf_action){TF_DO_LAYER, layer}, view->layers[layer]);
}

static void draw_tools(tf_view *view, tf_rect area)
{
    tf_stepper_mode mode = view->stepper.mode;
    tf_button(view, chip_at(area, 0), "Follow", (tf_action){.verb = TF_DO_FOLLOW},
              view->follows_focus);
    tf_button(view, chip_at(area, 1), "Search", (tf_action){TF_DO_STEPPER, TF_STEPPER_SEARCH},
              mode == TF_STEPPER_SEARCH);
    tf_button(view, chip_at(area, 2), "Flood", (tf_action){TF_DO_STEPPER, TF_STEPPER_FLOOD},
              mode == TF_STEPPER_FLOOD);
}

/* The latest few; removing one brings an earlier one into view. */
static void draw_breakpoints(tf_view *view, tf_rect *room)
{
    int count = view->breakpoints->count;
    int shown = tf_min_int(count, MOST_BREAKPOINTS_SHOWN);
    if (shown == 0)
        return;
    tf_rect area = tf_take_bottom(room, TF_HEADING_HEIGHT + shown * BREAKPOINT_HEIGHT);
    tf_text *text = tf_view_text(view);
    tf_text_format(text, "BREAKPOINTS (%d)", count);
    tf_heading(view, &area, text->items);
    for (int i = count - shown; i < count; i++) {
        tf_rect row = tf_take_top(&area, BREAKPOINT_HEIGHT);
        double middle = tf_rect_centre(row).y;
        double taken = tf_chip_ending_at(view, tf_vec(row.x + row.width, middle), "Remove",
                                         (tf_action){TF_DO_UNBREAK, i}, false);
        tf_paint_disc(&view->canvas, (tf_disc){tf_vec(row.x + 4, middle), 4}, TF_RED);
        tf_text_add_breakpoint(tf_view_text(view), view->world->level,
                               &view->breakpoints->items[i]);
        tf_write_within(&view->canvas, tf_vec(row.x + 16, middle), TF_SMALL_CODE_TEXT(TF_INK),
                        row.width - taken - 22, text->items);
    }
}

/* The log gets what the tree could never need. Going by what the tree needs just now would make the
 * rows jump about under the pointer. */
static double log_height(const tf_view *view, double room)
{
    const double least = 100;
    const double most = 340;
    const double above_tree = 110;
    const double node = 38;
    const double scores = 200;
    const double pulls = 190;
    const tf_goal_tree *tree = view->focus == TF_NONE ? NULL : tf_tree_of(view->world, view->focus);
    double needed =
        above_tree + (tree ? tree->node_count * node + (tree->measure_count ? scores : 0) : 0);
    if (tree && tf_traits(view->world, view->focus)->flocks)
        needed += pulls;
    if (tree && tf_traits(view->world, view->focus)->lives)
        needed += 2 * VITAL_HEIGHT;
    return tf_clamp(room - needed, tf_max(least, 0.18 * room), most);
}

/* The last thing that happened to whoever had the focus says where it went. */
static void draw_absence(tf_view *view, tf_rect room)
{
    const tf_journal *journal = &view->history->journal;
    tf_text *text = tf_view_text(view);
    int index =
        tf_is_nobody(view->lost_focus) ? 0 : tf_journal_after(journal, view->world->clock.tick);
    while (index-- > 0 && text->count == 0) {
        const tf_event *event = &journal->events.items[index];
        if (tf_same_member(event->member, view->lost_focus.member) &&
            event->type != TF_SPECIES_EXTINCT) {
            tf_text_add_member(text, view->world->level, event->member);
            tf_text_format(text, " went at tick %d: ", event->tick);
            tf_text_add_reason(text, view->world->level, event->reason);
            tf_text_add(text, ". Rewind to see it again. ");
        }
    }
    tf_text_add(text, "Click a ship to see its goals.");
    tf_write_wrapped(&view->canvas, tf_vec(room.x, room.y + 16), TF_NOTE_TEXT, room.width,
                     text->items);
}

void tf_draw_inspector(tf_view *view, tf_rect panel)
{
    tf_canvas *canvas = &view->canvas;
    tf_hotspot_add(view, panel, (tf_action){0});
    tf_paint_rect(canvas, panel, TF_PANEL);
    tf_paint_rect(canvas, (tf_rect){panel.x, panel.y, 1, panel.height}, TF_BORDER);
    tf_rect room = {panel.x + PADDING, panel.y + 8, panel.width - 2 * PADDING, panel.height - 12};
    draw_layer_chips(view, &room);
    tf_draw_log(view, tf_take_bottom(&room, log_height(view, room.height)));
    draw_breakpoints(view, &room);
    if (view->focus == TF_NONE) {
        draw_absence(view, room);
        return;
    }
    draw_identity(view, tf_take_top(&room, 32));
    draw_vitals(view, &room);
    draw_tools(view, tf_take_top(&room, CHIP_HEIGHT));
    tf_write_right(canvas, tf_vec(room.x + room.width, room.y + 16),
                   (tf_style){TF_SANS, 11, tf_fade(TF_MUTED, 0.75)},
                   "point to mark, click to break");
    tf_heading(view, &room, "GOALS");
    tf_draw_tree(view, room);
}
