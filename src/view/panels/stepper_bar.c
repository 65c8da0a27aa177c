/* What the stepper is showing, with a slider to move through it. It takes the buttons' place. */
#include "goals/travel.h"
#include "level/names.h"
#include "nav/regions.h"
#include "view/panels/panels.h"

static void add_search_account(tf_text *text, const tf_view *view)
{
    const tf_stepper *stepper = &view->stepper;
    if (stepper->result != TF_PLAN_FOUND) {
        tf_text_add_reason(text, view->world->level, tf_no_route(stepper->result, TF_NOBODY));
        tf_text_add(text, ". No node was expanded: the flood fill (B) had the answer.");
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

void tf_draw_stepper_bar(tf_view *view, tf_rect card)
{
    const tf_stepper *stepper = &view->stepper;
    bool is_search = stepper->mode == TF_STEPPER_SEARCH;
    tf_card(view, card);
    tf_rect inside = tf_rect_grown(card, -12);
    double right = inside.x + inside.width;
    tf_vec2 at = tf_vec(inside.x, card.y + 17);
    tf_text *text = tf_view_text(view);
    tf_text_add(text, is_search ? "A* for " : "Flood fill for ");
    tf_text_add_member(text, view->world->level, stepper->member);
    at.x += 14 + tf_write_within(&view->canvas, at, (tf_style){TF_BOLD, 13, TF_INK},
                                 inside.width / 3, text->items);
    right -= 5 + tf_chip_ending_at(view, tf_vec(right, at.y), "Close (Esc)",
                                   (tf_action){.verb = TF_DO_CANCEL}, false);
    right -= 10 + tf_chip_ending_at(view, tf_vec(right, at.y), stepper->playing ? "Pause" : "Play",
                                    (tf_action){.verb = TF_DO_PAUSE}, false);
    tf_text_format(tf_view_text(view), "%d/%d", stepper->step, stepper->steps);
    tf_write_right(&view->canvas, tf_vec(right, at.y), TF_SMALL_CODE_TEXT(TF_MUTED), text->items);
    tf_rect slider = {at.x, at.y - 10, right - 95 - at.x, 20};
    tf_slider(view, slider, (tf_action){TF_DO_STEPPER_AT, 0}, stepper->steps, TF_NONE);
    tf_progress(view, slider, stepper->steps ? (double)stepper->step / stepper->steps : 1);

    if (is_search)
        add_search_account(tf_view_text(view), view);
    else
        add_flood_account(tf_view_text(view), stepper);
    tf_write_within(&view->canvas, tf_vec(inside.x, card.y + card.height - 13), TF_NOTE_TEXT,
                    inside.width, text->items);
}
