#include "app/play/notifications.h"

#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/rules/mission.h"
#include "formats/level/names.h"
#include "render/fleet.h"

static void report_species(tf_game *game, const tf_event *event)
{
    const tf_world *world = game->view->world;
    tf_text *text = tf_view_text(game->view);
    if (event->type == TF_SPECIES_EXTINCT)
        tf_text_format(text, "The last of %s has died",
                       tf_group_traits(world, event->id.group)->entry.name);
    else
        tf_text_add_reason(text, world->level, event->reason);
    tf_game_notify(game, "%s", text->items);
    game->notice_seconds *= 2;
}

static void report_goal(tf_game *game, const tf_event *event)
{
    const tf_view *view = game->view;
    if (!tf_is_present(view->world, tf_actor_of(event)))
        return;
    bool was_ordered =
        event->tree >= view->world->level->agents.count && tf_is_ours(view, event->agent);
    if (event->type == TF_GOAL_FAILED && event->node == 0 && was_ordered) {
        if (tf_is_mission(view->world->level) && event->reason.code == TF_REASON_OTHER_REGION)
            tf_game_notify(game, "No way there is wide enough for %s",
                           event->agent == view->player ? "your ship" : "a follower");
        else
            tf_game_notify_of(game, "", event);
        tf_game_sound(game, TF_SOUND_REFUSAL);
    }

    if (event->type == TF_GOAL_STARTED && tf_is_threat(view, event->agent) &&
        tf_is_kind(tf_goal_of_event(view->world, event), &tf_goal_chase) &&
        tf_active_leaf(view->world, event->agent) == event->node)
        tf_game_sound(game, TF_SOUND_ALARM);
}

static void report_death(tf_game *game, const tf_event *event)
{
    const tf_level *level = game->view->world->level;
    tf_text *text = tf_view_text(game->view);
    tf_text_add_agent_id(text, level, event->id);
    tf_text_add(text, event->reason.code == TF_REASON_EATEN ? " was " : ": ");
    tf_text_add_reason(text, level, event->reason);
    tf_game_notify(game, "%s", text->items);
    tf_game_sound(game, TF_SOUND_LOSS);
}

static void report(tf_game *game, const tf_event *event)
{
    switch (event->type) {
    case TF_GOAL_STARTED:
    case TF_GOAL_FAILED:
        report_goal(game, event);
        break;
    case TF_SPECIES_EXTINCT:
    case TF_SPECIES_LIMITED:
        report_species(game, event);
        break;
    case TF_AGENT_DIED:
        if (tf_is_mission(game->view->world->level))
            report_death(game, event);
        break;
    case TF_AGENT_JOINED:
        if (tf_is_ours(game->view, event->agent))
            tf_game_sound(game, TF_SOUND_JOIN);
        break;
    case TF_PLANET_DESTROYED:
        tf_game_sound(game, TF_SOUND_BREAK);
        break;
    case TF_OBJECTIVE_MET:
        if (tf_objective_of(game->view->world))
            tf_game_sound(game, TF_SOUND_OBJECTIVE);
        break;
    case TF_LEVEL_WON:
    case TF_LEVEL_LOST:
        tf_game_sound(game, event->type == TF_LEVEL_WON ? TF_SOUND_WIN : TF_SOUND_DEFEAT);
        game->view->speed = 1;
        break;
    default:
        break;
    }
}

void tf_report_notifications(tf_game *game)
{
    const tf_world *world = game->view->world;
    for (int i = 0; i < world->events.count; i++)
        report(game, &world->events.items[i]);
}
