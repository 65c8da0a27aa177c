#include "app/play/orders.h"

#include "app/panels.h"
#include "app/play/input.h"
#include "app/sound.h"
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/rules/mission.h"
#include "engine/sim/orders.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"
#include "formats/level/names.h"
#include "formats/level/text_orders.h"
#include "formats/yaml/emit.h"
#include "render/fleet.h"
#include "render/on_screen.h"

static const struct {
    const char *verb, *target;
    bool is_waypoint; /* queued, it extends one follower's route; the others are shared out */
} ERRANDS[] = {
    [TF_ERRAND_SEEK] = {"seek", "place to seek", true},
    [TF_ERRAND_SCOUT] = {"scout", "place to scout from, or the stranger to look for", false},
    [TF_ERRAND_DIG] = {"dig", "planet to dig", false},
    [TF_ERRAND_POST] = {"a post", "place to stay at", true},
    [TF_ERRAND_CHASE] = {"chase", "stranger to chase", false},
};

/* An errand that has found its target. */
typedef struct assignment {
    tf_errand errand;
    tf_text goal;
    tf_vec2 at;
    int needed; /* followers */
} assignment;

static bool is_in_fleet(const tf_view *view, int agent)
{
    return agent != view->player && tf_is_ours(view, agent);
}

static bool is_queueing(const tf_game *game)
{
    return game->triggers_held[0] || game->triggers_held[1] || tf_shift_is_down();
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

static void add_point(tf_text *goal, tf_vec2 point)
{
    tf_text_format(goal, "[%.1f, %.1f]", point.x, point.y);
}

/* Scouts are for finding what is not in sight, so they go by the objective where that names
 * somebody. */
static int quarry_near(const tf_view *view, tf_vec2 point)
{
    const tf_trigger *objective = tf_objective_of(view->world);
    tf_members marked = objective ? tf_members_of(view->world, objective->mark) : (tf_members){0};
    for (int i = 0; i < marked.count; i++)
        if (is_stranger(view, marked.agents[i]))
            return marked.agents[i];
    return nearest_that(view, is_seen_stranger, point);
}

static void add_goal_for_agent(tf_text *goal, const tf_world *world, const char *name, int agent)
{
    tf_text_format(goal, "{%s: ", name);
    add_quoted_subject(goal, world->level, tf_agent_subject(world, agent));
    tf_text_add(goal, "}");
}

/* Each of these three writes the goal, and returns why there is none, or NULL. */
static const char *plan_scouting(const tf_view *view, assignment *job)
{
    int pointed = tf_agent_at(view, tf_to_screen(&view->camera, job->at));
    if (is_stranger(view, pointed)) {
        add_goal_for_agent(&job->goal, view->world, "wander_till_los", pointed);
        return NULL;
    }
    int quarry = quarry_near(view, job->at);
    if (quarry == TF_NONE)
        return "There is no stranger to look for";
    tf_text_add(&job->goal, "{sequence: [{go_to: ");
    add_point(&job->goal, job->at);
    tf_text_add(&job->goal, "}, ");
    add_goal_for_agent(&job->goal, view->world, "wander_till_los", quarry);
    tf_text_add(&job->goal, "]}");
    return NULL;
}

static const char *plan_chase(const tf_view *view, assignment *job)
{
    int quarry = nearest_that(view, is_seen_stranger, job->at);
    if (quarry == TF_NONE)
        return "There is no stranger in sight";
    add_goal_for_agent(&job->goal, view->world, "chase", quarry);
    job->at = view->world->agents.position[quarry];
    return NULL;
}

static const char *plan_dig(const tf_view *view, assignment *job)
{
    const tf_world *world = view->world;
    int planet = tf_nearest_planet(world, job->at, (tf_target){.count = world->planets.count});
    if (planet == TF_NONE)
        return "There is no planet to dig";
    if (!tf_planet_traits(world, planet)->destructible)
        return "A planet with a dashed rim cannot be dug";
    tf_text_add(&job->goal, "{destroy_terrain: ");
    add_quoted_subject(&job->goal, world->level, tf_planet_subject(planet));
    tf_text_add(&job->goal, "}");
    job->at = world->terrain.shapes.items[planet].centre;
    job->needed = tf_planet_traits(world, planet)->diggers;
    return NULL;
}

static const char *plan(const tf_view *view, assignment *job)
{
    switch (job->errand) {
    case TF_ERRAND_SCOUT:
        return plan_scouting(view, job);
    case TF_ERRAND_CHASE:
        return plan_chase(view, job);
    case TF_ERRAND_DIG:
        return plan_dig(view, job);
    default:
        tf_text_add(&job->goal, job->errand == TF_ERRAND_SEEK ? "{seek: " : "{post: ");
        add_point(&job->goal, job->at);
        tf_text_add(&job->goal, "}");
        return NULL;
    }
}

static bool ends_at_rest(const tf_goal_tree *goal)
{
    return tf_is_kind(&goal->nodes[goal->node_count - 1], &tf_goal_rest);
}

/* The follower with the shortest flight to `point` by way of all its orders; or `TF_NONE`. One
 * that holds a post is left to it. */
static int first_to_be_free(const tf_view *view, tf_vec2 point, const bool *is_taken)
{
    const tf_bounds *bounds = tf_world_bounds(view->world);
    tf_destinations destinations = {0};
    int first = TF_NONE;
    double least = INFINITY;
    TF_EACH_AGENT(view->world, agent) {
        if (is_taken[agent] || !is_in_fleet(view, agent))
            continue;
        tf_list_destinations(view, agent, &destinations);
        if (destinations.count > 0 && ends_at_rest(TF_LAST(destinations).goal))
            continue;
        tf_vec2 here = view->world->agents.position[agent];
        double length = 0;
        for (int i = 0; i <= destinations.count; i++) {
            tf_vec2 next = i < destinations.count ? destinations.items[i].at : point;
            length += tf_separation(bounds, here, next);
            here = next;
        }
        if (length < least) {
            least = length;
            first = agent;
        }
    }
    TF_RELEASE(destinations);
    return first;
}

typedef struct headcount {
    int sent, queued;
} headcount;

/* Idle followers go at once. A queued order that finds too few of them waits with busy ones. */
static headcount share_out(tf_game *game, const assignment *job)
{
    tf_view *view = game->view;
    bool *is_taken = TF_NEW(bool, view->world->agents.count);
    headcount count = {0};
    while (count.sent + count.queued < job->needed) {
        int agent = nearest_that(view, is_idle_follower, job->at);
        bool waits = agent == TF_NONE && is_queueing(game);
        if (waits)
            agent = first_to_be_free(view, job->at, is_taken);
        if (agent == TF_NONE || is_taken[agent])
            break;
        give_as(game, agent, "goal", job->goal.items, waits);
        is_taken[agent] = true;
        ++*(waits ? &count.queued : &count.sent);
        view->focus = agent;
        game->last_ordered = tf_agent_subject(view->world, agent);
    }
    free(is_taken);
    return count;
}

static headcount assign(tf_game *game, const assignment *job)
{
    const tf_view *view = game->view;
    int selected = give_to_all(game, is_selected_follower, job->goal.items);
    if (selected > 0) {
        game->last_ordered =
            tf_agent_subject(view->world, nearest_that(view, is_selected_follower, job->at));
        return is_queueing(game) ? (headcount){.queued = selected} : (headcount){.sent = selected};
    }
    if (!is_queueing(game) || !ERRANDS[job->errand].is_waypoint ||
        !tf_is_present(view->world, game->last_ordered) ||
        !is_in_fleet(view, game->last_ordered.agent))
        return share_out(game, job);
    give(game, game->last_ordered.agent, job->goal.items);
    return (headcount){.queued = 1};
}

static void report_assignment(tf_game *game, const assignment *job, headcount count)
{
    const tf_color colors[] = {TF_TEAL, TF_VIOLET, TF_AMBER, TF_BLUE, TF_RED};
    const tf_view *view = game->view;
    const char *verb = ERRANDS[job->errand].verb;
    int total = count.sent + count.queued;
    if (total == 0) {
        refuse(game, tf_fleet_led_by(&view->world->fleets, view->player)
                         ? "No follower is idle: select one first, or recall them"
                         : "You have no followers");
        return;
    }
    if (total < job->needed)
        tf_game_notify(game, "Sent %d to dig, but it takes %d at once", total, job->needed);
    else if (count.sent > 0 && count.queued > 0)
        tf_game_notify(game, "Sent %d to %s, and queued %d", count.sent, verb, count.queued);
    else
        tf_game_notify(game, "%s %d to %s", count.sent > 0 ? "Sent" : "Queued", total, verb);
    ping(game, job->at, colors[job->errand], TF_SOUND_ERRAND);
}

void tf_order_errand(tf_game *game, tf_errand errand, tf_vec2 screen_point)
{
    tf_view *view = game->view;
    if (!has_player(game))
        return;
    if (tf_hotspot_at(view, screen_point) || screen_point.x < 0) {
        view->armed_errand = (int)errand;
        tf_game_notify(game, "Click the %s", ERRANDS[errand].target);
        return;
    }
    view->armed_errand = TF_NONE;
    game->is_aiming = false;
    assignment job = {errand, .at = point_in_world(view, screen_point), .needed = 1};
    const char *refusal = plan(view, &job);
    if (refusal)
        refuse(game, refusal);
    else
        report_assignment(game, &job, assign(game, &job));
    TF_RELEASE(job.goal);
}

void tf_order_leader_to_mark(tf_game *game)
{
    tf_marked mark = tf_find_mark(game->view);
    if (mark.exists)
        tf_order_leader_to(game, tf_to_screen(&game->view->camera, mark.place.centre));
}

void tf_order_leader_after(tf_game *game, int agent)
{
    tf_view *view = game->view;
    tf_text goal = {0};
    add_goal_for_agent(&goal, view->world, "chase", agent);
    give(game, view->player, goal.items);
    ping(game, view->world->agents.position[agent], TF_INK, TF_SOUND_ORDER);
    track_player(view);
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
