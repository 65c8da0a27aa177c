#include "app/feedback.h"

#include <stdarg.h>
#include <string.h>

#include "app/app.h"
#include "engine/defs/names.h"
#include "engine/goals/describe.h"
#include "ui/widgets.h"

static const double NOTICE_SECONDS = 3.5;

void tf_notify(tf_app *app, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tf_text_clear(&app->feedback.notice);
    tf_text_format_list(&app->feedback.notice, format, arguments);
    va_end(arguments);
    app->feedback.notice_seconds = NOTICE_SECONDS;
    app->feedback.notice_tick = TF_NONE;
}

void tf_notify_prompt(tf_app *app, const char *prompt)
{
    tf_text *text = tf_prompt_text(app->ui, prompt);
    tf_notify(app, "%s", tf_text_string(text));
}

void tf_notify_error(tf_app *app, tf_diagnostics *diagnostics)
{
    const char *error = tf_diagnostics_text(diagnostics);
    tf_notify(app, "%.*s", (int)strcspn(error, "\n"), error);
}

void tf_notify_event(tf_app *app, const char *preface, const tf_event *event)
{
    const tf_world *world = app->session.world;
    tf_text *text = tf_scratch_text(app->ui);
    if (event->agent != TF_NONE) {
        tf_text_add_agent_id(text, world->level, event->id);
        tf_text_add(text, ": ");
    }
    tf_text_add_event(text, world, event);
    tf_notify(app, "%s%s", preface, text->items);
}

void tf_notify_problems(tf_app *app, tf_text *problems)
{
    if (problems->count > 0) {
        tf_notify(app, "%s", problems->items);
        app->feedback.notice_seconds *= 4;
    }
    TF_RELEASE(*problems);
}

void tf_play_sound(tf_app *app, tf_sound sound)
{
    app->feedback.sounds |= 1U << (unsigned)sound;
}

void tf_fade_feedback(tf_app *app, double seconds)
{
    app->feedback.ping.seconds_left -= seconds;

    app->feedback.notice_seconds -= seconds;
    if (app->feedback.notice_seconds <= 0 && app->input.armed_task == TF_NONE &&
        app->feedback.notice_tick != tf_sim_tick(app->session.played.sim))
        tf_text_clear(&app->feedback.notice);
}
