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

static void add_search_account(tf_text *text, const tf_app *app)
{
    const tf_stepper *stepper = &app->session.stepper;
    if (stepper->result != TF_PLAN_FOUND) {
        tf_text_add_reason(text, app->session.world->level,
                           tf_no_route(stepper->result, TF_NOBODY));
        tf_text_format(text, ". No node was expanded: the flood fill (%s) had the answer.",
                       tf_key_label(&app->preferences.keys, TF_PLAYING,
                                    (tf_action){tf_do_stepper, TF_STEPPER_FLOOD}));
    } else if (stepper->steps == 0) {
        tf_text_add(text, "The straight line was clear, so there was nothing to search.");
    } else if (stepper->step < stepper->steps) {
        tf_text_add(text, "● closed   ○ open   Point at a node for g, h and f.");
    } else {
        tf_text_format(
            text, "Raw route (amber) %.0f, taut (white) %.0f.%s", stepper->plan.graph_length,
            tf_polyline_length(&stepper->plan.points),
            stepper->was_straight ? " The line was clear, so the ship skipped this search." : "");
    }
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

/* The card grows upwards to hold its text. */
void tf_draw_stepper_bar(tf_app *app, tf_rect card)
{
    const tf_style bold = {TF_BOLD, 13, TF_INK};
    tf_canvas *canvas = &app->ui->canvas;
    bool is_search = app->session.stepper.mode == TF_STEPPER_SEARCH;
    tf_text title = {0};
    tf_text_add(&title, is_search ? "A* for " : "Flood fill for ");
    tf_text_add_agent_id(&title, app->session.world->level, app->session.stepper.id);
    tf_text *account = tf_scratch_text(app->ui);
    if (is_search)
        add_search_account(account, app);
    else
        add_flood_account(account, &app->session.stepper);

    tf_rect inside = tf_rect_grown(card, -12);
    double title_width = tf_min(tf_text_width(canvas, bold, title.items), inside.width / 3);
    double more_title = tf_measure_wrapped(canvas, bold, title_width, title.items).pen.y;
    double more =
        more_title + tf_measure_wrapped(canvas, TF_NOTE_TEXT, inside.width, account->items).pen.y;
    card.y -= more;
    card.height += more;
    tf_card(app->ui, card);
    tf_write_wrapped(canvas, tf_vec(inside.x, card.y + 17), bold, title_width, title.items);
    tf_write_wrapped(canvas, tf_vec(inside.x, card.y + 39 + more_title), TF_NOTE_TEXT, inside.width,
                     account->items);
    draw_controls(app, (tf_rect){inside.x + title_width + 14, card.y + 7,
                                 inside.width - title_width - 14, 20});
    TF_RELEASE(title);
}
