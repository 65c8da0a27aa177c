/* Telling the player what has just happened, by notice and by sound. */
#include "app/app.h"
#include "app/play/play.h"
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/rules/mission.h"
#include "formats/level/names.h"
#include "render/fleet.h"

static void report_species(tf_app *app, const tf_event *event)
{
    const tf_world *world = app->session.world;
    tf_text *text = tf_scratch_text(app->ui);
    if (event->type == TF_SPECIES_EXTINCT)
        tf_text_format(text, "The last of %s has died",
                       tf_group_traits(world, event->id.group)->entry.name);
    else
        tf_text_add_reason(text, world->level, event->reason);
    tf_notify(app, "%s", text->items);
    app->feedback.notice_seconds *= 2;
}

static void report_goal(tf_app *app, const tf_event *event)
{
    if (!tf_is_present(app->session.world, tf_actor_of(event)))
        return;
    bool was_ordered = event->tree >= app->session.world->level->agents.count &&
                       tf_is_ours(TF_SCENE(app), event->agent);
    if (event->type == TF_GOAL_FAILED && event->node == 0 && was_ordered) {
        if (tf_is_mission(app->session.world->level) &&
            event->reason.code == TF_REASON_OTHER_REGION)
            tf_notify(app, "No way there is wide enough for %s",
                      event->agent == app->session.player ? "your ship" : "a follower");
        else
            tf_notify_event(app, "", event);
        tf_play_sound(app, TF_SOUND_REFUSAL);
    }

    if (event->type == TF_GOAL_STARTED && tf_is_threat(TF_SCENE(app), event->agent) &&
        tf_is_kind(tf_goal_of_event(app->session.world, event), &tf_goal_chase) &&
        tf_active_leaf(app->session.world, event->agent) == event->node)
        tf_play_sound(app, TF_SOUND_ALARM);
}

static void report_death(tf_app *app, const tf_event *event)
{
    const tf_level *level = app->session.world->level;
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_agent_id(text, level, event->id);
    tf_text_add(text, event->reason.code == TF_REASON_EATEN ? " was " : ": ");
    tf_text_add_reason(text, level, event->reason);
    tf_notify(app, "%s", text->items);
    tf_play_sound(app, TF_SOUND_LOSS);
}

static void report(tf_app *app, const tf_event *event)
{
    switch (event->type) {
    case TF_GOAL_STARTED:
    case TF_GOAL_FAILED:
        report_goal(app, event);
        break;
    case TF_SPECIES_EXTINCT:
    case TF_SPECIES_LIMITED:
    case TF_GROUP_LIMITED:
        report_species(app, event);
        break;
    case TF_AGENT_DIED:
        if (tf_is_mission(app->session.world->level))
            report_death(app, event);
        break;
    case TF_AGENT_JOINED:
        if (tf_is_ours(TF_SCENE(app), event->agent))
            tf_play_sound(app, TF_SOUND_JOIN);
        break;
    case TF_PLANET_DESTROYED:
        tf_play_sound(app, TF_SOUND_BREAK);
        break;
    case TF_OBJECTIVE_MET:
        if (tf_objective_of(app->session.world))
            tf_play_sound(app, TF_SOUND_OBJECTIVE);
        break;
    case TF_LEVEL_WON:
    case TF_LEVEL_LOST:
        tf_play_sound(app, event->type == TF_LEVEL_WON ? TF_SOUND_WIN : TF_SOUND_DEFEAT);
        tf_session_set_speed(app, 1);
        break;
    default:
        break;
    }
}

void tf_report_notifications(tf_app *app)
{
    const tf_world *world = app->session.world;
    for (int i = 0; i < tf_event_count(world); i++) {
        tf_event event = tf_event_at(world, i);
        report(app, &event);
    }
}
