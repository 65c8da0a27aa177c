/* What the stepper is showing, with a slider to move through it. It takes the buttons' place. */
#include "engine/goals/no_route.h"
#include "engine/nav/regions.h"
#include "formats/level/names.h"
#include "app/panels.h"

static void add_search_account(tf_text *text, const tf_view *view)
{
    const tf_stepper *stepper = &view->stepper;
    if (stepper->result != TF_PLAN_FOUND) {
        tf_text_add_reason(text, view->world->level, tf_no_route(stepper->result, TF_NOBODY));
        tf_text_format(text, ". No node was expanded: the flood fill (%s) had the answer.",
                       tf_key_label(&view->preferences.keys, TF_PLAYING,
                                    (tf_action){TF_DO_STEPPER, TF_STEPPER_FLOOD}));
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
    tf_text_format(text,
                   "A region spreads from its ringed node, and no route leaves it. Regions%s: %d",
                   stepper->step < stepper->steps ? " so far" : "", regions);
}

static void draw_controls(tf_view *view, tf_rect line)
{
    const tf_stepper *stepper = &view->stepper;
    tf_vec2 end = tf_vec(line.x + line.width, tf_rect_centre(line).y);
    const tf_action close = {.verb = TF_DO_CANCEL};
    tf_text *text = tf_view_text(view);
    tf_text_format(text, "Close (%s)", tf_key_label(&view->preferences.keys, TF_PLAYING, close));
    end.x -= 5 + tf_chip_ending_at(view, end, text->items, close, false);
    end.x -= 10 + tf_chip_ending_at(view, end, stepper->playing ? "Pause" : "Play",
                                    (tf_action){.verb = TF_DO_PAUSE}, false);
    tf_text_format(tf_view_text(view), "%d/%d", stepper->steps, stepper->steps);
    line.width = end.x - line.x - 14 -
                 tf_text_width(&view->canvas, TF_SMALL_CODE_TEXT(TF_MUTED), text->items);
    tf_text_format(tf_view_text(view), "%d/%d", stepper->step, stepper->steps);
    tf_write_right(&view->canvas, end, TF_SMALL_CODE_TEXT(TF_MUTED), text->items);
    tf_slider(view, line, (tf_action){TF_DO_STEPPER_AT, 0}, stepper->steps, TF_NONE);
    tf_progress(view, line, stepper->steps ? (double)stepper->step / stepper->steps : 1);
}

/* The card grows upwards to hold its text. */
void tf_draw_stepper_bar(tf_view *view, tf_rect card)
{
    const tf_style bold = {TF_BOLD, 13, TF_INK};
    tf_canvas *canvas = &view->canvas;
    bool is_search = view->stepper.mode == TF_STEPPER_SEARCH;
    tf_text title = {0};
    tf_text_add(&title, is_search ? "A* for " : "Flood fill for ");
    tf_text_add_agent_id(&title, view->world->level, view->stepper.id);
    tf_text *account = tf_view_text(view);
    if (is_search)
        add_search_account(account, view);
    else
        add_flood_account(account, &view->stepper);

    tf_rect inside = tf_rect_grown(card, -12);
    double title_width = tf_min(tf_text_width(canvas, bold, title.items), inside.width / 3);
    double more_title = tf_measure_wrapped(canvas, bold, title_width, title.items).pen.y;
    double more =
        more_title + tf_measure_wrapped(canvas, TF_NOTE_TEXT, inside.width, account->items).pen.y;
    card.y -= more;
    card.height += more;
    tf_card(view, card);
    tf_write_wrapped(canvas, tf_vec(inside.x, card.y + 17), bold, title_width, title.items);
    tf_write_wrapped(canvas, tf_vec(inside.x, card.y + 39 + more_title), TF_NOTE_TEXT, inside.width,
                     account->items);
    draw_controls(view, (tf_rect){inside.x + title_width + 14, card.y + 7,
                                  inside.width - title_width - 14, 20});
    TF_RELEASE(title);
}
