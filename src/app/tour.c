/* A level's tour: prompts that each stay until the player has done what they ask. The simulation
 * knows nothing of it, so a rewind does not turn it back. */
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "app/panels.h"

static const double MARGIN = 8;
static const double PADDING = 12;
static const double NUMBER_ROOM = 44;
static const double BUTTON_ROOM = 104;

#define PROMPT_TEXT ((tf_style){TF_SANS, 14, TF_INK})

/* NULL if none is showing. */
static const tf_tour_step *present_step(const tf_view *view)
{
    const tf_level *level = view->world->level;
    bool shows =
        view->tour.step < level->tour_length && !view->editor.is_open && !view->menu.hides_game;
    return shows ? &level->tour[view->tour.step] : NULL;
}

static bool is_about(const tf_view *view, const tf_tour_step *step, int agent)
{
    return agent != TF_NONE && (step->of.kind == TF_TARGET_NONE ||
                                tf_target_includes(step->of, view->world->agents.id[agent]));
}

static bool focus_has_just_failed(const tf_view *view)
{
    const tf_journal *journal = &view->history->journal;
    int now = view->world->clock.tick;
    int end = tf_journal_failure_after(journal, now);
    for (int i = tf_journal_failure_after(journal, now - 1); i < end; i++)
        if (journal->failures.items[i].agent == view->focus)
            return true;
    return false;
}

/* 0 if the player has given none. */
static int tick_of_last_order(const tf_sim *sim)
{
    int latest = 0;
    for (int i = 0; i < sim->orders.count; i++)
        if (!sim->orders.items[i].order.scripted)
            latest = tf_max_int(latest, sim->orders.items[i].order.tick);
    return latest;
}

/* A number that goes up when the player does what the step waits for. */
static int progress_of(const tf_view *view, const tf_tour_step *step)
{
    bool has_focus = is_about(view, step, view->focus);
    switch ((tf_tour_action)step->until) {
    case TF_TOUR_SELECT:
        return has_focus && view->selected.items[view->focus];
    case TF_TOUR_FAILURE:
        return has_focus && view->paused && focus_has_just_failed(view);
    case TF_TOUR_FLOOD_FILL:
        return has_focus && view->stepper.mode == TF_STEPPER_FLOOD;
    case TF_TOUR_SEARCH:
        return has_focus && view->stepper.mode == TF_STEPPER_SEARCH;
    case TF_TOUR_ORDER:
        return tick_of_last_order(view->history->sim);
    case TF_TOUR_BREAKPOINT:
        return view->breakpoints->count;
    case TF_TOUR_REWIND:
        return -view->world->clock.tick;
    case TF_TOUR_FILTER:
        return view->log.query.text.count > 0 && !view->log.is_typing;
    case TF_TOUR_NEXT:
        break;
    }
    return 0;
}

void tf_turn_tour(tf_view *view, int steps)
{
    view->tour = (tf_tour_state){.step = tf_max_int(0, view->tour.step + steps)};
}

/* An order that is given in the past replaces later ones, so there any change counts. */
static bool is_done(const tf_view *view, const tf_tour_step *step)
{
    int progress = progress_of(view, step);
    return step->until == TF_TOUR_ORDER ? progress > 0 && progress != view->tour.progress
                                        : progress > view->tour.progress;
}

void tf_advance_tour(tf_view *view)
{
    const tf_tour_step *step = present_step(view);
    if (step && view->tour.is_seen && is_done(view, step))
        tf_turn_tour(view, 1);
    step = present_step(view);
    view->tour.is_seen = step != NULL;
    view->tour.progress = step ? progress_of(view, step) : 0;
}

static double room_for_words(double strip_width)
{
    return strip_width - 2 * (MARGIN + PADDING) - NUMBER_ROOM - BUTTON_ROOM;
}

/* That of the longest step, so that the world stays still from one to the next. */
double tf_tour_height(tf_view *view, double width)
{
    const tf_level *level = view->world->level;
    if (!present_step(view))
        return 0;
    double tallest = 0;
    for (int i = 0; i < level->tour_length; i++)
        tallest = tf_max(
            tallest, tf_wrapped_height(&view->canvas, PROMPT_TEXT, room_for_words(width),
                                       tf_text_string(tf_prompt_text(view, level->tour[i].say))));
    return tallest + 16 + MARGIN;
}

static void mark_subject(tf_view *view, const tf_tour_step *step)
{
    TF_EACH_SEEN(view, agent) {
        if (!is_about(view, step, agent))
            continue;
        tf_disc ship = tf_agent_on_screen(view, agent);
        tf_draw_target_mark(view, (tf_disc){ship.centre, 1.6 * ship.radius + 8}, TF_AMBER);
        return;
    }
}

void tf_draw_tour(tf_view *view, tf_rect strip)
{
    const tf_level *level = view->world->level;
    const tf_tour_step *step = present_step(view);
    tf_canvas *canvas = &view->canvas;
    if (step->of.kind != TF_TARGET_NONE)
        mark_subject(view, step);
    tf_rect card = {strip.x + MARGIN, strip.y + 6, strip.width - 2 * MARGIN, strip.height - MARGIN};
    tf_hotspot_add(view, card, (tf_action){0});
    tf_paint_plate(canvas, card, 7, TF_PANEL, tf_fade(TF_AMBER, 0.7));
    tf_vec2 at = tf_vec(card.x + PADDING, card.y + 17);
    tf_text *text = tf_view_text(view);
    tf_text_format(text, "%d/%d", view->tour.step + 1, level->tour_length);
    tf_write(canvas, at, TF_SMALL_CODE_TEXT(TF_AMBER), text->items);
    tf_write_wrapped(canvas, tf_vec(at.x + NUMBER_ROOM, at.y), PROMPT_TEXT,
                     room_for_words(strip.width), tf_text_string(tf_prompt_text(view, step->say)));

    bool waits = step->until != TF_TOUR_NEXT;
    const char *onward = view->tour.step + 1 == level->tour_length ? "Done" : "Next";
    tf_vec2 end = tf_vec(card.x + card.width - MARGIN, at.y);
    end.x -= 4 + tf_chip_ending_at(view, end, waits ? "Skip" : onward,
                                   (tf_action){TF_DO_TOUR_STEP, 1}, !waits);
    if (view->tour.step > 0)
        tf_chip_ending_at(view, end, "Back", (tf_action){TF_DO_TOUR_STEP, -1}, false);
}
