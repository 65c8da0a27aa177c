/* What the stepper is showing, with a slider to move through it. It takes the buttons' place. */
#include "app/debugger/panels.h"
#include "engine/goals/no_route.h"
#include "engine/nav/regions.h"
#include "formats/level/names.h"
#include "ui/key_labels.h"
#include "ui/widgets.h"

void tf_do_stepper(tf_app *app, int stepper_mode)
{
    tf_stepper_mode mode = (tf_stepper_mode)stepper_mode;
    if (app->session.stepper.mode == mode)
        tf_stepper_close(&app->session.stepper);
    else if (!tf_session_open_stepper(app, mode))
        tf_notify(app, app->selection.focus == TF_NONE ? "Click a ship first"
                                                       : "This ship has not planned a route yet");
}

static const struct {
    const char *title, *chip, *in_sentence;
} ALGORITHMS[TF_ALGORITHMS] = {
    [TF_TANGENT_ASTAR] = {"Exact A*", "Exact A*", "the exact planner"},
    [TF_JUMP_POINT_SEARCH] = {"Jump point search", "Jump points", "jump point search"},
    [TF_LATTICE_ASTAR] = {"Plain A*", "Plain A*", "plain A*"},
};

static void add_progress(tf_text *text, const tf_stepper *stepper)
{
    int expanded = tf_nodes_expanded(&stepper->searches[stepper->shown]);
    double length = tf_polyline_length(&stepper->plan.points);
    const tf_search_record *record = &stepper->searches[stepper->shown];
    if (stepper->step < stepper->steps)
        tf_text_format(text,
                       "● closed   ○ open   %sAmber: best so far. Point at a node for g, h and f.",
                       stepper->shown == TF_TANGENT_ASTAR ? "× dropped   " : "");
    else
        tf_text_format(text, "Nodes expanded: %d. %s (amber) %.0f, flown (white) %.0f.", expanded,
                       stepper->shown == TF_TANGENT_ASTAR ? "Shortest way" : "On the lattice",
                       record->nodes.items[TF_LAST(record->taken)].g, length);
}

/* How what is shown differs from what the ship did. */
static void add_caveat(tf_text *text, const tf_stepper *stepper)
{
    if (stepper->was_straight)
        tf_text_add(text, " The line was clear, so the ship skipped this search.");
    else if (stepper->was_shared)
        tf_text_add(text, " The planner was busy, so the ship joined a neighbour's route instead.");
    else if (stepper->plan.has_missed_gap)
        tf_text_add(text, " The grid misses a gap, so the ship took the exact planner's route.");
    else if (stepper->shown != stepper->used)
        tf_text_format(text, " The ship used %s, which expanded %d.",
                       ALGORITHMS[stepper->used].in_sentence, stepper->plan.expanded);
}

static void add_search_account(tf_text *text, const tf_app *app)
{
    const tf_stepper *stepper = &app->session.stepper;
    if (stepper->result != TF_PLAN_FOUND) {
        tf_text_add_reason(text, app->session.world->level,
                           tf_explain_no_route(app->session.world, stepper->trip,
                                               tf_no_route(stepper->result, TF_NOBODY)));
        tf_text_format(text, ". No node was expanded: the flood fill (%s) had the answer.",
                       tf_key_label(&app->preferences.keys, TF_PLAYING,
                                    (tf_action){tf_do_stepper, TF_STEPPER_FLOOD}));
    } else if (stepper->steps == 0) {
        tf_text_add(text, "The straight line was clear, so there was nothing to search.");
    } else {
        add_progress(text, stepper);
        add_caveat(text, stepper);
    }
}

static void add_overlaps_account(tf_text *text, const tf_stepper *stepper)
{
    if (stepper->steps == 0) {
        tf_text_add(text, "The ship fits between any two planets, so all of space is one region.");
        return;
    }
    int cycles = 0;
    for (int i = 0; i < stepper->step; i++)
        cycles += stepper->flood.links.items[i].closes_cycle;
    tf_text_format(
        text,
        "White: too close to pass between. Amber closes a cycle. Hatched: cut off. Cycles%s: %d",
        stepper->step < stepper->steps ? " so far" : "", cycles);
}

static void add_flood_account(tf_text *text, const tf_stepper *stepper)
{
    int regions = 0;
    for (int i = 0; i < stepper->step; i++)
        regions += tf_graph_region(&stepper->graph, stepper->flood_order.items[i]) ==
                   stepper->flood_order.items[i];
    tf_text_format(text, "Each colour is one region, and no route joins two of them. Regions%s: %d",
                   stepper->step < stepper->steps ? " so far" : "", regions);
}

/* The width of the chips for this trip's searches; 0 if there is no choice. */
static double algorithms_width(tf_app *app)
{
    int count = 0;
    double width = 0;
    for (int i = 0; i < TF_ALGORITHMS; i++) {
        if (tf_stepper_can_show(&app->session.stepper, (tf_algorithm)i)) {
            count++;
            width += tf_chip_width(app->ui, ALGORITHMS[i].chip) + 6;
        }
    }
    return count > 1 ? width : 0;
}

static void draw_algorithms(tf_app *app, tf_vec2 end)
{
    tf_stepper *stepper = &app->session.stepper;
    for (int i = TF_ALGORITHMS - 1; i >= 0; i--)
        if (tf_stepper_can_show(stepper, (tf_algorithm)i) &&
            tf_chip(app->ui, TF_ID("algorithm", i), &end, ALGORITHMS[i].chip,
                    stepper->shown == (tf_algorithm)i))
            tf_stepper_show(stepper, (tf_algorithm)i);
}

static void draw_controls(tf_app *app, tf_rect line)
{
    const tf_stepper *stepper = &app->session.stepper;
    tf_vec2 end = tf_vec(line.x + line.width, tf_rect_centre(line).y);
    if (tf_chip(app->ui, TF_ID("close_stepper"), &end,
                tf_prompt_text(app->ui, "Close ({key:cancel})")->items, false))
        tf_run_command(app, "cancel");
    end.x -= 1;
    if (tf_chip(app->ui, TF_ID("play_stepper"), &end, stepper->playing ? "Pause" : "Play", false))
        tf_do_pause(app, 0);
    end.x -= 6;

    tf_text *text = tf_scratch_text(app->ui);
    tf_text_format(text, "%d/%d", stepper->steps, stepper->steps);
    line.width = end.x - line.x - 14 -
                 tf_text_width(&app->ui->canvas, TF_SMALL_CODE_TEXT(TF_MUTED), text->items);
    tf_text_format(tf_scratch_text(app->ui), "%d/%d", stepper->step, stepper->steps);
    tf_write_right(&app->ui->canvas, end, TF_SMALL_CODE_TEXT(TF_MUTED), text->items);
    tf_response slider = tf_slider(app->ui, TF_ID("stepper"), line, 0, stepper->steps);
    if (slider.slid)
        tf_do_stepper_at(app, slider.value);
    tf_progress(app->ui, line, stepper->steps ? (double)stepper->step / stepper->steps : 1);
}

static const char *title_of(const tf_stepper *stepper)
{
    if (stepper->mode == TF_STEPPER_FLOOD)
        return "Flood fill";
    return stepper->steps > 0 ? ALGORITHMS[stepper->shown].title : "A*";
}

/* The card grows upwards to hold its text. */
void tf_draw_stepper_bar(tf_app *app, tf_rect card)
{
    const tf_style bold = {TF_BOLD, 13, TF_INK};
    tf_canvas *canvas = &app->ui->canvas;
    bool is_search = app->session.stepper.mode == TF_STEPPER_SEARCH;
    tf_text title = {0};
    tf_text_add(&title, title_of(&app->session.stepper));
    tf_text_add(&title, " for ");
    tf_text_add_agent_id(&title, app->session.world->level, app->session.stepper.id);
    tf_text *account = tf_scratch_text(app->ui);
    if (is_search)
        add_search_account(account, app);
    else if (app->session.stepper.planner == TF_EXACT_PLANNER)
        add_overlaps_account(account, &app->session.stepper);
    else
        add_flood_account(account, &app->session.stepper);

    tf_rect inside = tf_rect_grown(card, -12);
    double title_width = tf_min(tf_text_width(canvas, bold, title.items), inside.width / 3);
    double room = inside.width - algorithms_width(app);
    double more_title = tf_measure_wrapped(canvas, bold, title_width, title.items).pen.y;
    double more = more_title + tf_measure_wrapped(canvas, TF_NOTE_TEXT, room, account->items).pen.y;
    card.y -= more;
    card.height += more;
    tf_card(app->ui, card);
    tf_write_wrapped(canvas, tf_vec(inside.x, card.y + 17), bold, title_width, title.items);
    tf_write_wrapped(canvas, tf_vec(inside.x, card.y + 39 + more_title), TF_NOTE_TEXT, room,
                     account->items);
    if (room < inside.width)
        draw_algorithms(app, tf_vec(inside.x + inside.width, card.y + 39 + more_title));
    draw_controls(app, (tf_rect){inside.x + title_width + 14, card.y + 7,
                                 inside.width - title_width - 14, 20});
    TF_RELEASE(title);
}
