/* A level's tour: prompts that each stay until the player has done what they ask. The simulation
 * knows nothing of it, so a rewind does not turn it back. */
#include "app/debugger/panels.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "ui/widgets.h"

static const double MARGIN = 8;
static const double PADDING = 12;
static const double NUMBER_ROOM = 44;
static const double BUTTON_ROOM = 104;

#define PROMPT_TEXT ((tf_style){TF_SANS, 14, TF_INK})

/* NULL if none is showing. */
static const tf_tour_step *present_step(const tf_app *app)
{
    const tf_level *level = app->session.world->level;
    bool shows = app->debugger->tour.step < level->tour_length && !app->mode.is_editing &&
                 !app->mode.hides_game;
    return shows ? &level->tour[app->debugger->tour.step] : NULL;
}

static bool is_about(const tf_app *app, const tf_tour_step *step, int agent)
{
    return agent != TF_NONE && (step->of.kind == TF_TARGET_NONE ||
                                tf_target_includes(step->of, app->session.world->agents.id[agent]));
}

static bool focus_has_just_failed(const tf_app *app)
{
    const tf_journal *journal = &app->session.history->journal;
    int now = app->session.world->clock.tick;
    int end = tf_journal_failure_after(journal, now);
    for (int i = tf_journal_failure_after(journal, now - 1); i < end; i++)
        if (journal->failures.items[i].agent == app->selection.focus)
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
static int progress_of(const tf_app *app, const tf_tour_step *step)
{
    bool has_focus = is_about(app, step, app->selection.focus);
    switch ((tf_tour_action)step->until) {
    case TF_TOUR_SELECT:
        return has_focus && app->selection.selected.items[app->selection.focus];
    case TF_TOUR_FAILURE:
        return has_focus && app->session.paused && focus_has_just_failed(app);
    case TF_TOUR_FLOOD_FILL:
        return has_focus && app->session.stepper.mode == TF_STEPPER_FLOOD;
    case TF_TOUR_SEARCH:
        return has_focus && app->session.stepper.mode == TF_STEPPER_SEARCH;
    case TF_TOUR_ORDER:
        return tick_of_last_order(app->session.history->sim);
    case TF_TOUR_BREAKPOINT:
        return app->session.breakpoints->count;
    case TF_TOUR_REWIND:
        return -app->session.world->clock.tick;
    case TF_TOUR_FILTER:
        return app->debugger->log.query.text.count > 0 && !app->debugger->log.is_typing;
    case TF_TOUR_NEXT:
        break;
    }
    return 0;
}

static void move_on(tf_app *app, int steps)
{
    app->debugger->tour = (tf_tour_state){.step = tf_max_int(0, app->debugger->tour.step + steps)};
}

/* An order that is given in the past replaces later ones, so there any change counts. */
static bool is_done(const tf_app *app, const tf_tour_step *step)
{
    int progress = progress_of(app, step);
    return step->until == TF_TOUR_ORDER ? progress > 0 && progress != app->debugger->tour.progress
                                        : progress > app->debugger->tour.progress;
}

void tf_advance_tour(tf_app *app)
{
    const tf_tour_step *step = present_step(app);
    if (step && app->debugger->tour.is_seen && is_done(app, step))
        move_on(app, 1);
    step = present_step(app);
    app->debugger->tour.is_seen = step != NULL;
    app->debugger->tour.progress = step ? progress_of(app, step) : 0;
}

static double room_for_words(double strip_width)
{
    return strip_width - 2 * (MARGIN + PADDING) - NUMBER_ROOM - BUTTON_ROOM;
}

/* That of the longest step, so that the world stays still from one to the next. */
double tf_tour_height(tf_app *app, double width)
{
    const tf_level *level = app->session.world->level;
    if (!present_step(app))
        return 0;
    double tallest = 0;
    for (int i = 0; i < level->tour_length; i++)
        tallest =
            tf_max(tallest,
                   tf_wrapped_height(&app->ui->canvas, PROMPT_TEXT, room_for_words(width),
                                     tf_text_string(tf_prompt_text(app->ui, level->tour[i].say))));
    return tallest + 16 + MARGIN;
}

static void mark_subject(tf_app *app, const tf_tour_step *step)
{
    TF_EACH_SEEN(TF_SCENE(app), agent) {
        if (!is_about(app, step, agent))
            continue;
        tf_disc ship = tf_agent_on_screen(TF_SCENE(app), agent);
        tf_draw_target_mark(TF_SCENE(app), (tf_disc){ship.centre, 1.6 * ship.radius + 8}, TF_AMBER);
        return;
    }
}

void tf_draw_tour(tf_app *app, tf_rect strip)
{
    const tf_level *level = app->session.world->level;
    const tf_tour_step *step = present_step(app);
    tf_canvas *canvas = &app->ui->canvas;
    if (step->of.kind != TF_TARGET_NONE)
        mark_subject(app, step);
    tf_rect card = {strip.x + MARGIN, strip.y + 6, strip.width - 2 * MARGIN, strip.height - MARGIN};
    tf_block_clicks(app->ui, card);
    tf_paint_rounded_rect(canvas, card, 7, TF_PANEL, tf_fade(TF_AMBER, 0.7));
    tf_vec2 at = tf_vec(card.x + PADDING, card.y + 17);
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_format(text, "%d/%d", app->debugger->tour.step + 1, level->tour_length);
    tf_write(canvas, at, TF_SMALL_CODE_TEXT(TF_AMBER), text->items);
    tf_write_wrapped(canvas, tf_vec(at.x + NUMBER_ROOM, at.y), PROMPT_TEXT,
                     room_for_words(strip.width),
                     tf_text_string(tf_prompt_text(app->ui, step->say)));

    bool waits = step->until != TF_TOUR_NEXT;
    const char *onward = app->debugger->tour.step + 1 == level->tour_length ? "Done" : "Next";
    tf_vec2 end = tf_vec(card.x + card.width - MARGIN, at.y);
    if (tf_chip(app->ui, TF_ID("tour_on"), &end, waits ? "Skip" : onward, !waits))
        move_on(app, 1);
    if (app->debugger->tour.step > 0 && tf_chip(app->ui, TF_ID("tour_back"), &end, "Back", false))
        move_on(app, -1);
}
