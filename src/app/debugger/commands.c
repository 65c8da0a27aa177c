#include "app/debugger/commands.h"

#include "engine/goals/describe.h"
#include "app/debugger/input.h"
#include "app/panels.h"

static const double SKIP_SECONDS = 5;
static const double ALMOST_A_TICK = 0.999;
static const double TREE_SCROLL = 40; /* points for a notch of the wheel */
static const tf_range TIMELINE_SECONDS = {2, 3600};

static void seek(tf_game *game, int tick)
{
    game->view->paused = true;
    game->view->log.pinned = false;
    tf_view_seek(game->view, tick);
}

void tf_stop_at_breakpoint(tf_game *game)
{
    const tf_event *hit = tf_breakpoint_hit(game->breakpoints, game->view->world);
    if (!hit)
        return;
    game->view->paused = true;
    tf_view_inspect(game->view, tf_actor_of(hit));
    tf_game_notify_of(game, "Breakpoint: ", hit);
    game->notice_tick = hit->tick;
}

static void toggle_pause(tf_game *game)
{
    tf_view *view = game->view;
    tf_stepper *stepper = &view->stepper;
    if (stepper->mode == TF_STEPPER_CLOSED) {
        view->paused = !view->paused;
        view->log.pinned = false;
        game->pace.owed = ALMOST_A_TICK; /* the picture goes on from the tick at which it stood */
        return;
    }
    if (stepper->step == stepper->steps)
        tf_stepper_go_to(stepper, 0);
    stepper->playing = !stepper->playing;
}

static void move_stepper(tf_stepper *stepper, int step)
{
    stepper->playing = false;
    tf_stepper_go_to(stepper, step);
}

static void step(tf_game *game, int direction)
{
    tf_view *view = game->view;
    view->paused = true;
    if (view->stepper.mode != TF_STEPPER_CLOSED)
        move_stepper(&view->stepper, view->stepper.step + direction);
    else if (direction > 0)
        tf_game_step(game);
    else
        seek(game, view->world->clock.tick - 1);
}

static void show_event(tf_game *game, int index)
{
    const tf_event_log *log = &game->history->log;
    if (index >= log->entries.count)
        return;
    tf_event event = log->entries.items[index].event;
    seek(game, event.tick);
    game->view->log.pinned = true;
    if (event.agent != TF_NONE)
        tf_view_inspect(game->view, tf_actor_of(&event));
    tf_game_notify_of(game, "", &event);
}

static void remove_breakpoint(tf_breakpoints *breakpoints, int index)
{
    if (index >= breakpoints->count)
        return;
    for (breakpoints->count--; index < breakpoints->count; index++)
        breakpoints->items[index] = breakpoints->items[index + 1];
}

/* A click may land between a tick that changed the tree and the frame that would have shown it. */
static const tf_term *shown_node(const tf_view *view, int node)
{
    const tf_mind *mind = view->focus == TF_NONE ? NULL : tf_mind_of(view->world, view->focus);
    bool is_as_drawn = mind && view->tree.agent == view->focus && view->tree.tree == mind->tree;
    return is_as_drawn && node < view->tree.folds.count
               ? &tf_tree_of(view->world, view->focus)->nodes[node]
               : NULL;
}

/* Each click moves on: when it starts, completes, fails, and then not at all. */
static void cycle_breakpoint(tf_game *game, int node)
{
    tf_view *view = game->view;
    const tf_term *term = shown_node(view, node);
    if (!term)
        return;
    tf_agent_id id = view->world->agents.id[view->focus];
    tf_breakpoint next = {{.kind = TF_TARGET_AGENTS, .members = id}, term->name, TF_GOAL_STARTED};
    for (int i = 0; i < game->breakpoints->count; i++) {
        const tf_breakpoint *old = &game->breakpoints->items[i];
        if (old->goal && tf_breakpoint_covers(old, id, term)) {
            next.agents = old->agents;
            next.type = old->type + 1;
            remove_breakpoint(game->breakpoints, i);
            break;
        }
    }
    if (SDL_GetModState() & KMOD_SHIFT)
        next.agents = (tf_target){0};
    if (next.type > TF_GOAL_FAILED) {
        tf_game_notify(game, "Breakpoint removed");
        return;
    }
    TF_PUSH(*game->breakpoints, next);
    view->inspector.breakpoint_scroll = INFINITY; /* to the new one */
    tf_game_notify(game, "Pauses when %s %s has %s. Click again for %s",
                   next.agents.kind == TF_TARGET_NONE ? "any ship's" : "this ship's", term->name,
                   tf_event_verb(next.type),
                   next.type == TF_GOAL_FAILED ? "none" : tf_event_verb(next.type + 1));
}

static void toggle_stepper(tf_game *game, tf_stepper_mode mode)
{
    tf_view *view = game->view;
    if (view->stepper.mode == mode)
        tf_stepper_close(&view->stepper);
    else if (!tf_view_open_stepper(view, mode))
        tf_game_notify(game, view->focus == TF_NONE ? "Click a ship first"
                                                    : "This ship has not planned a route yet");
}

static void zoom_timeline(tf_view *view, int notches)
{
    tf_timeline_state *timeline = &view->timeline;
    double seconds = tf_clamp(timeline->seconds * pow(1.3, notches), TIMELINE_SECONDS.low,
                              TIMELINE_SECONDS.high);
    double now = view->world->clock.tick;
    timeline->first_tick = now - (now - timeline->first_tick) * seconds / timeline->seconds;
    timeline->seconds = seconds;
}

static void act_on_panels(tf_game *game, tf_action action)
{
    tf_view *view = game->view;
    switch (action.verb) {
    case TF_DO_FOLD:
        if (shown_node(view, action.argument))
            view->tree.folds.items[action.argument] =
                tf_is_folded(view, action.argument) ? TF_FOLD_OPEN : TF_FOLD_SHUT;
        break;
    case TF_DO_SCROLL_TREE:
        view->tree.scroll += TREE_SCROLL * action.argument;
        view->tree.scrolled = true;
        break;
    case TF_DO_FILTER:
        view->log.filters[action.argument] = !view->log.filters[action.argument];
        view->log.pinned = false;
        break;
    case TF_DO_FIND:
        tf_begin_typing_filter(view);
        break;
    case TF_DO_CLEAR_FIND:
        tf_clear_filter(view);
        break;
    case TF_DO_TOUR_STEP:
        tf_turn_tour(view, action.argument);
        break;
    case TF_DO_SCROLL_LOG:
        tf_scroll_log(view, action.argument);
        break;
    case TF_DO_SCROLL_BREAKPOINTS:
        view->inspector.breakpoint_scroll += TREE_SCROLL * action.argument;
        break;
    case TF_DO_SCROLL_LANES:
        view->timeline.first_lane += action.argument;
        break;
    case TF_DO_ZOOM_TIME:
        zoom_timeline(view, action.argument);
        break;
    default:
        break;
    }
}

void tf_debugger_act(tf_game *game, tf_action action)
{
    const tf_world *world = game->view->world;
    switch (action.verb) {
    case TF_DO_PAUSE:
        toggle_pause(game);
        break;
    case TF_DO_STEP:
        step(game, action.argument);
        break;
    case TF_DO_SKIP:
        seek(game, world->clock.tick +
                       action.argument * (int)(SKIP_SECONDS * world->level->world.tick_rate));
        break;
    case TF_DO_SEEK:
        seek(game, action.argument);
        break;
    case TF_DO_SHOW_EVENT:
        show_event(game, action.argument);
        break;
    case TF_DO_BREAK:
        cycle_breakpoint(game, action.argument);
        break;
    case TF_DO_UNBREAK:
        remove_breakpoint(game->breakpoints, action.argument);
        break;
    case TF_DO_STEPPER:
        toggle_stepper(game, (tf_stepper_mode)action.argument);
        break;
    case TF_DO_STEPPER_AT:
        move_stepper(&game->view->stepper, action.argument);
        break;
    default:
        act_on_panels(game, action);
        break;
    }
}
