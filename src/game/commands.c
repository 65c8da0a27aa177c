#include "game/commands.h"

#include "game/input.h"
#include "game/sound.h"
#include "goals/describe.h"
#include "goals/kinds.h"
#include "level/emit.h"
#include "level/names.h"
#include "sim/mission.h"
#include "sim/orders.h"
#include "view/fleet.h"
#include "view/on_screen.h"
#include "view/panels/panels.h"
#include "world/roster.h"
#include "world/senses.h"

static const struct {
    const char *goal, *verb, *target;
} ERRANDS[] = {
    [TF_ERRAND_SEEK] = {"seek", "seek", "place to seek"},
    [TF_ERRAND_SCOUT] = {"wander_till_los", "scout", "stranger to look for"},
    [TF_ERRAND_DIG] = {"destroy_terrain", "dig", "planet to dig"},
    [TF_ERRAND_POST] = {"post", "a post", "place to stay at"},
    [TF_ERRAND_CHASE] = {"chase", "chase", "stranger to chase"},
};

static bool is_in_fleet(const tf_view *view, int agent)
{
    return agent != view->player && tf_is_ours(view, agent);
}

static bool is_queueing(const tf_game *game)
{
    return game->is_queueing || tf_shift_is_down();
}

static void give_as(tf_game *game, int agent, const char *key, const char *value, bool queues)
{
    tf_game_branch(game);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    /* A level may hide a built-in goal behind one of its own that is written differently. */
    if (!tf_order_agent(game->sim, agent, key, value, queues, diagnostics))
        tf_game_notify(game, "This level does not allow the order %s", value);
    tf_diagnostics_destroy(diagnostics);
}

static void give(tf_game *game, int agent, const char *goal)
{
    give_as(game, agent, "goal", goal, is_queueing(game));
}

static void refuse(tf_game *game, const char *why)
{
    tf_game_notify(game, "%s", why);
    tf_game_sound(game, TF_SOUND_REFUSAL);
}

/* The camera eases back from wherever the player has panned it to. */
static void track_player(tf_view *view)
{
    if (view->tracks_player || !tf_is_mission(view->world->level))
        return;
    view->tracks_player = true;
    view->camera_lag = tf_sub(view->camera.centre, tf_tracked_centre(view));
}

static void ping(tf_game *game, tf_vec2 at, tf_color color, tf_sound sound)
{
    game->view->ping = (tf_ping){at, color, TF_PING_SECONDS};
    tf_game_sound(game, sound);
}

static bool has_player(tf_game *game)
{
    if (game->view->player == TF_NONE && !tf_is_mission(game->view->world->level))
        tf_game_notify(game, "This level is for watching: no agent has \"player: true\"");
    return game->view->player != TF_NONE;
}

static tf_vec2 point_in_world(const tf_view *view, tf_vec2 screen_point)
{
    return tf_box_clamp(tf_bounds_room(&view->world->terrain.bounds, 0),
                        tf_to_world(&view->camera, screen_point));
}

void tf_order_leader_to(tf_game *game, tf_vec2 screen_point)
{
    if (!has_player(game))
        return;
    tf_vec2 point = point_in_world(game->view, screen_point);
    tf_text goal = {0};
    tf_text_format(&goal, "{go_to: [%.1f, %.1f]}", point.x, point.y);
    give(game, game->view->player, tf_text_string(&goal));
    TF_RELEASE(goal);
    ping(game, point, TF_INK, TF_SOUND_ORDER);
    track_player(game->view);
}

void tf_order_steering(tf_game *game, tf_vec2 direction)
{
    game->steering = direction;
    game->steered_tick = tf_sim_tick(game->sim);
    if (!has_player(game))
        return;
    tf_text goal = {0};
    if (tf_same(direction, TF_ZERO))
        tf_text_add(&goal, "{wait: 0}");
    else
        tf_text_format(&goal, "{steer: %.0f}", atan2(direction.y, direction.x) * 180 / TF_PI);
    give_as(game, game->view->player, "goal", tf_text_string(&goal), false);
    track_player(game->view);
    TF_RELEASE(goal);
}

static bool is_stranger(const tf_view *view, int agent)
{
    return agent != TF_NONE && agent != view->player && !is_in_fleet(view, agent);
}

/* The nearest to `point` of the agents for which `suits` holds; or `TF_NONE`. */
static int nearest_that(const tf_view *view, bool (*suits)(const tf_view *, int), tf_vec2 point)
{
    int nearest = TF_NONE;
    double least = INFINITY;
    TF_EACH_AGENT(view->world, agent) {
        double distance =
            tf_separation(tf_world_bounds(view->world), view->world->agents.position[agent], point);
        if (distance < least && suits(view, agent)) {
            least = distance;
            nearest = agent;
        }
    }
    return nearest;
}

static bool is_selected_follower(const tf_view *view, int agent)
{
    return view->selected.items[agent] && is_in_fleet(view, agent);
}

static bool is_recall(const tf_goal_tree *tree)
{
    return tf_is_kind(&tree->nodes[0], &tf_goal_return);
}

/* One that is only flying home counts, so that an order can follow straight on a recall. */
static bool is_idle_follower(const tf_view *view, int agent)
{
    if (!is_in_fleet(view, agent))
        return false;
    const tf_order *coming = tf_goal_order_coming(view->history->sim, agent);
    if (coming)
        return !coming->queue && is_recall(&coming->tree);
    const tf_mind *mind = tf_mind_of(view->world, agent);
    return !tf_has_running_goal(mind) ||
           (mind->queue.count == 0 && is_recall(tf_tree_of(view->world, agent)));
}

/* Returns how many got it. */
static int give_to_all(tf_game *game, bool (*suits)(const tf_view *, int), const char *goal)
{
    int count = 0;
    TF_EACH_AGENT(game->view->world, agent) {
        if (suits(game->view, agent)) {
            give(game, agent, goal);
            count++;
        }
    }
    return count;
}

static void add_quoted_subject(tf_text *goal, const tf_level *level, tf_subject subject)
{
    tf_text name = {0};
    tf_text_add_subject(&name, level, subject);
    tf_yaml_write_string(goal, tf_text_string(&name));
    TF_RELEASE(name);
}

static bool is_seen_stranger(const tf_view *view, int agent)
{
    return is_stranger(view, agent) && !tf_is_hidden(view, agent);
}

/* Scouts are for finding what is not in sight, so they go by the objective where that names
 * somebody. */
static int quarry_for(const tf_view *view, tf_errand errand, tf_vec2 point)
{
    const tf_cue *objective = tf_objective_of(view->world);
    tf_members marked = objective && errand == TF_ERRAND_SCOUT
                            ? tf_members_of(view->world, objective->mark)
                            : (tf_members){0};
    for (int i = 0; i < marked.count; i++)
        if (is_stranger(view, marked.agents[i]))
            return marked.agents[i];
    return nearest_that(view, is_seen_stranger, point);
}

/* Writes the errand as a goal and moves `point` onto its target. Returns how many it takes, or 0 if
 * it has no target. */
static int write_errand(tf_game *game, tf_errand errand, tf_vec2 *point, tf_text *goal)
{
    const tf_world *world = game->view->world;
    tf_text_format(goal, "{%s: ", ERRANDS[errand].goal);
    if (errand == TF_ERRAND_SEEK || errand == TF_ERRAND_POST) {
        tf_text_format(goal, "[%.1f, %.1f]}", point->x, point->y);
        return 1;
    }
    bool digs = errand == TF_ERRAND_DIG;
    tf_target all_planets = {.count = world->planets.count};
    tf_subject subject = digs ? tf_planet_subject(tf_nearest_planet(world, *point, all_planets))
                              : tf_agent_subject(world, quarry_for(game->view, errand, *point));
    if (tf_is_nobody(subject)) {
        refuse(game, digs ? "There is no planet to dig" : "There is no stranger in sight");
        return 0;
    }
    add_quoted_subject(goal, world->level, subject);
    tf_text_add(goal, "}");
    if (digs || !tf_is_hidden(game->view, subject.agent))
        *point = tf_subject_position(world, subject, *point);
    return digs ? tf_planet_traits(world, subject.planet)->diggers : 1;
}

/* With nobody selected, a queued order goes to whoever got the last one. Returns whether anybody
 * went. */
static bool send_on_errand(tf_game *game, tf_errand errand, const char *goal, tf_vec2 point,
                           int needed)
{
    tf_view *view = game->view;
    int sent = give_to_all(game, is_selected_follower, goal);
    if (sent == 0 && needed == 1 && is_queueing(game) && is_in_fleet(view, view->focus)) {
        give(game, view->focus, goal);
        sent = 1;
    }
    for (int volunteer = 0, wanted = sent > 0 ? 0 : needed;
         sent < wanted && (volunteer = nearest_that(view, is_idle_follower, point)) != TF_NONE;
         sent++) {
        view->focus = volunteer;
        give(game, volunteer, goal);
    }
    if (sent == 0)
        refuse(game, tf_fleet_led_by(&view->world->fleets, view->player)
                         ? "No follower is idle: select one first, or recall them"
                         : "You have no followers");
    else if (sent < needed)
        tf_game_notify(game, "Sent %d to dig, but it takes %d at once", sent, needed);
    else
        tf_game_notify(game, "%s %d to %s", is_queueing(game) ? "Queued" : "Sent", sent,
                       ERRANDS[errand].verb);
    return sent > 0;
}

void tf_order_errand(tf_game *game, tf_errand errand, tf_vec2 screen_point)
{
    const tf_color colors[] = {TF_TEAL, TF_VIOLET, TF_AMBER, TF_BLUE, TF_RED};
    tf_view *view = game->view;
    if (!has_player(game))
        return;
    bool lacks_target = tf_hotspot_at(view, screen_point) || screen_point.x < 0;
    if (lacks_target && !(errand == TF_ERRAND_SCOUT && tf_is_mission(view->world->level))) {
        view->armed_errand = (int)errand;
        tf_game_notify(game, "Click the %s", ERRANDS[errand].target);
        return;
    }
    view->armed_errand = TF_NONE;
    game->is_aiming = false;
    tf_vec2 point = lacks_target ? view->world->agents.position[view->player]
                                 : point_in_world(view, screen_point);
    tf_text goal = {0};
    int needed = write_errand(game, errand, &point, &goal);
    if (needed > 0 && send_on_errand(game, errand, goal.items, point, needed))
        ping(game, point, colors[errand], TF_SOUND_ERRAND);
    TF_RELEASE(goal);
}

void tf_order_leader_to_mark(tf_game *game)
{
    tf_marked mark = tf_find_mark(game->view);
    if (mark.exists)
        tf_order_leader_to(game, tf_to_screen(&game->view->camera, mark.place.centre));
}

void tf_order_leader_after(tf_game *game, int agent)
{
    const tf_view *view = game->view;
    tf_text goal = {0};
    tf_text_add(&goal, "{chase: ");
    add_quoted_subject(&goal, view->world->level, tf_agent_subject(view->world, agent));
    tf_text_add(&goal, "}");
    give(game, view->player, goal.items);
    ping(game, view->world->agents.position[agent], TF_INK, TF_SOUND_ORDER);
    TF_RELEASE(goal);
}

void tf_order_next_formation(tf_game *game)
{
    const tf_view *view = game->view;
    if (!has_player(game))
        return;
    give_as(game, view->player, "formation",
            TF_FORMATION_NAMES[(tf_chosen_formation(view) + 1) % TF_FORMATIONS], false);
    ping(game, view->world->agents.position[view->player], TF_GREEN, TF_SOUND_ERRAND);
}

tf_errand tf_errand_for(const tf_game *game, tf_vec2 screen_point)
{
    if (is_stranger(game->view, tf_agent_at(game->view, screen_point)))
        return TF_ERRAND_SCOUT;
    return tf_planet_at(game->view, screen_point) == TF_NONE ? TF_ERRAND_SEEK : TF_ERRAND_DIG;
}

void tf_order_recall(tf_game *game)
{
    if (!has_player(game))
        return;
    int recalled = give_to_all(game, is_selected_follower, "return");
    if (recalled == 0)
        recalled = give_to_all(game, is_in_fleet, "return");
    tf_game_notify(game, "%d recalled", recalled);
    ping(game, game->view->world->agents.position[game->view->player], TF_GREEN, TF_SOUND_ERRAND);
}

void tf_select_fleet(tf_game *game)
{
    tf_view *view = game->view;
    bool selects = !tf_is_fleet_selected(view);
    for (int agent = 0; agent < view->selected.count; agent++)
        view->selected.items[agent] = selects && is_in_fleet(view, agent);
}
