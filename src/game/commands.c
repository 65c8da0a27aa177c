#include "game/commands.h"

#include "level/emit.h"
#include "level/names.h"
#include "sim/orders.h"
#include "world/senses.h"

static bool is_in_fleet(const tf_view *view, int agent)
{
    const int *leaders = view->world->agents.leader;
    if (!tf_is_alive(view->world, agent))
        return false;
    for (int above = leaders[agent]; above != TF_NONE; above = leaders[above])
        if (above == view->player)
            return true;
    return false;
}

static void give(tf_game *game, int agent, const char *goal)
{
    tf_game_branch(game);
    tf_text name = {0};
    tf_text_add_agent(&name, game->view->world, agent);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    /* A level may hide a built-in goal behind one of its own that is written differently. */
    if (!tf_sim_order(game->sim, tf_text_string(&name), goal, diagnostics))
        tf_game_notify(game, "This level does not allow the order %s", goal);
    tf_diagnostics_destroy(diagnostics);
    TF_RELEASE(name);
}

static void ping(tf_game *game, tf_vec2 at, tf_color color)
{
    game->view->ping = (tf_ping){at, color, TF_PING_SECONDS};
}

static bool has_player(tf_game *game)
{
    if (game->view->player == TF_NONE)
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
    ping(game, point, TF_INK);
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
    give(game, game->view->player, tf_text_string(&goal));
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

static bool is_idle_follower(const tf_view *view, int agent)
{
    return is_in_fleet(view, agent) && !tf_has_running_goal(tf_mind_of(view->world, agent)) &&
           !tf_has_order_coming(view->history->sim, agent);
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

/* Writes the errand as a goal and moves `point` onto its target. False if it has no target. */
static bool write_errand(tf_game *game, tf_errand errand, tf_vec2 *point, tf_text *goal)
{
    const tf_world *world = game->view->world;
    if (errand == TF_ERRAND_SEEK) {
        tf_text_format(goal, "{seek: [%.1f, %.1f]}", point->x, point->y);
        return true;
    }
    bool digs = errand == TF_ERRAND_DIG;
    tf_target all_planets = {.count = world->planets.count};
    tf_subject subject =
        digs ? tf_planet_subject(tf_nearest_planet(world, *point, all_planets))
             : tf_agent_subject(world, nearest_that(game->view, is_stranger, *point));
    if (tf_is_nobody(subject)) {
        tf_game_notify(game,
                       digs ? "There is no planet to dig" : "There is no stranger to look for");
        return false;
    }
    tf_text_add(goal, digs ? "{destroy_terrain: " : "{wander_till_los: ");
    add_quoted_subject(goal, world->level, subject);
    tf_text_add(goal, "}");
    *point = tf_subject_position(world, subject, *point);
    return true;
}

static void send_on_errand(tf_game *game, tf_errand errand, const char *goal, tf_vec2 point)
{
    static const char *const verbs[] = {
        [TF_ERRAND_SEEK] = "seek", [TF_ERRAND_SCOUT] = "scout", [TF_ERRAND_DIG] = "dig"};
    tf_view *view = game->view;
    int sent = give_to_all(game, is_selected_follower, goal);
    if (sent > 0) {
        tf_game_notify(game, "Sent %d to %s", sent, verbs[errand]);
        return;
    }
    int volunteer = nearest_that(view, is_idle_follower, point);
    if (volunteer == TF_NONE) {
        tf_game_notify(game, "No follower is idle: select one first, or recall them with R");
        return;
    }
    view->focus = volunteer;
    tf_text_add_agent(tf_view_text(view), view->world, volunteer);
    tf_game_notify(game, "Sent %s to %s", tf_text_string(&view->scratch), verbs[errand]);
    give(game, volunteer, goal);
}

void tf_order_errand(tf_game *game, tf_errand errand, tf_vec2 screen_point)
{
    static const char *const prompts[] = {[TF_ERRAND_SEEK] = "Click the place to seek",
                                          [TF_ERRAND_SCOUT] = "Click the stranger to look for",
                                          [TF_ERRAND_DIG] = "Click the planet to dig"};
    const tf_color colors[] = {
        [TF_ERRAND_SEEK] = TF_TEAL, [TF_ERRAND_SCOUT] = TF_VIOLET, [TF_ERRAND_DIG] = TF_AMBER};
    tf_view *view = game->view;
    if (!has_player(game))
        return;
    if (tf_hotspot_at(view, screen_point) || screen_point.x < 0) {
        view->armed_errand = (int)errand;
        tf_game_notify(game, "%s", prompts[errand]);
        return;
    }
    view->armed_errand = TF_NONE;
    tf_vec2 point = point_in_world(view, screen_point);
    tf_text goal = {0};
    if (write_errand(game, errand, &point, &goal)) {
        send_on_errand(game, errand, tf_text_string(&goal), point);
        ping(game, point, colors[errand]);
    }
    TF_RELEASE(goal);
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
    ping(game, game->view->world->agents.position[game->view->player], TF_GREEN);
}

void tf_select_fleet(tf_game *game)
{
    tf_view *view = game->view;
    for (int agent = 0; agent < view->selected.count; agent++)
        view->selected.items[agent] = is_in_fleet(view, agent);
}

void tf_report_failed_orders(tf_game *game)
{
    const tf_world *world = game->view->world;
    for (int i = 0; i < world->events.count; i++) {
        const tf_event *event = &world->events.items[i];
        bool was_ordered = event->tree >= world->level->agents.count;
        if (event->type == TF_GOAL_FAILED && event->node == 0 && was_ordered)
            tf_game_notify_of(game, "", event);
    }
}
