#include "app/play/orders.h"

#include "app/sound.h"
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/rules/mission.h"
#include "engine/sim/commands.h"
#include "engine/sim/orders.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"
#include "formats/level/named_goals.h"
#include "formats/yaml/emit.h"
#include "render/fleet.h"
#include "render/on_screen.h"

enum {
    POINT_DECIMALS = 1 /* as labels and replays show a clicked point */
};

static const struct {
    const char *label, *target;
    bool is_waypoint; /* queued, it extends one follower's route; the others are shared out */
} TASKS[] = {
    [TF_TASK_SEEK] = {"seek", "place to seek", true},
    [TF_TASK_SCOUT] = {"scout", "place to scout from, or the stranger to look for", false},
    [TF_TASK_DIG] = {"dig", "planet to dig", false},
    [TF_TASK_POST] = {"a post", "place to stay at", true},
    [TF_TASK_CHASE] = {"chase", "stranger to chase", false},
};

/* A task that has found its target. */
typedef struct assignment {
    tf_task task;
    tf_arena arena;
    const tf_spec *goal; /* in the arena */
    tf_vec2 at;
    int needed; /* followers */
} assignment;

static bool is_in_fleet(const tf_app *app, int agent)
{
    return agent != app->session.player && tf_is_ours(TF_SCENE(app), agent);
}

static bool is_queueing(const tf_app *app)
{
    return app->play->triggers_held[0] || app->play->triggers_held[1] || tf_shift_is_down();
}

/* A level may hide a built-in goal behind one of its own that takes other arguments. */
static void report_refused_goal(tf_app *app, const tf_spec *goal)
{
    tf_arena arena = {0};
    tf_text *text = tf_scratch_text(app->ui);
    tf_emit(
        text, TF_PLAIN_YAML,
        tf_spec_to_yaml((tf_yaml_builder){.arena = &arena}, app->session.world->level, goal, NULL));
    tf_notify(app, "This level does not allow the order %s", text->items);
    tf_arena_release(&arena);
}

static void give_as(tf_app *app, int agent, const tf_spec *goal, bool queues)
{
    if (!tf_session_give(
            app, tf_goal_order(tf_target_of_agent(app->session.world, agent), goal, queues)))
        report_refused_goal(app, goal);
}

static tf_spec agent_spec(const tf_app *app, int agent)
{
    return tf_target_spec(tf_target_of_agent(app->session.world, agent));
}

static void give(tf_app *app, int agent, const tf_spec *goal)
{
    give_as(app, agent, goal, is_queueing(app));
}

static void refuse(tf_app *app, const char *why)
{
    tf_notify(app, "%s", why);
    tf_play_sound(app, TF_SOUND_REFUSAL);
}

static void ping(tf_app *app, tf_vec2 at, tf_color color, tf_sound sound)
{
    app->feedback.ping = (tf_ping){at, color, TF_PING_SECONDS};
    tf_play_sound(app, sound);
}

static bool has_player(tf_app *app)
{
    if (app->session.player == TF_NONE && !tf_is_mission(app->session.world->level))
        tf_notify(app, "This level is for watching: no agent has \"player: true\"");
    return app->session.player != TF_NONE;
}

static tf_vec2 point_in_world(const tf_app *app, tf_vec2 screen_point)
{
    return tf_box_clamp(tf_bounds_room(&app->session.world->terrain.bounds, 0),
                        tf_to_world(&app->camera, screen_point));
}

void tf_order_leader_to(tf_app *app, tf_vec2 screen_point)
{
    if (!has_player(app))
        return;
    tf_vec2 point = point_in_world(app, screen_point);
    give(app, app->session.player, &TF_TERM("go_to", tf_point_spec(point, POINT_DECIMALS)));
    ping(app, point, TF_INK, TF_SOUND_ORDER);
    tf_track_player(app);
}

void tf_order_steering(tf_app *app, tf_vec2 direction)
{
    app->play->steering = direction;
    app->play->steered_tick = tf_sim_tick(app->session.played.sim);
    if (!has_player(app))
        return;
    double degrees = atan2(direction.y, direction.x) * 180 / TF_PI;
    tf_spec goal = tf_same(direction, TF_ZERO) ? TF_TERM("wait", tf_number_spec(0, 0))
                                               : TF_TERM("steer", tf_number_spec(degrees, 0));
    give_as(app, app->session.player, &goal, false);
    tf_track_player(app);
}

static bool is_stranger(const tf_app *app, int agent)
{
    return agent != TF_NONE && agent != app->session.player && !is_in_fleet(app, agent);
}

/* The nearest to `point` of the agents for which `suits` holds; or `TF_NONE`. */
static int nearest_that(const tf_app *app, bool (*suits)(const tf_app *, int), tf_vec2 point)
{
    int nearest = TF_NONE;
    double least = INFINITY;
    TF_EACH_AGENT(app->session.world, agent) {
        double distance = tf_separation(tf_world_bounds(app->session.world),
                                        app->session.world->agents.position[agent], point);
        if (distance < least && suits(app, agent)) {
            least = distance;
            nearest = agent;
        }
    }
    return nearest;
}

static bool is_selected_follower(const tf_app *app, int agent)
{
    return app->selection.selected.items[agent] && is_in_fleet(app, agent);
}

static bool is_recall(const tf_goal_tree *tree)
{
    return tf_is_kind(&tree->nodes[0], &tf_goal_return);
}

/* One that is only flying home counts, so that an order can follow straight on a recall. */
static bool is_idle_follower(const tf_app *app, int agent)
{
    if (!is_in_fleet(app, agent))
        return false;
    const tf_order *coming = tf_goal_order_coming(app->session.history->sim, agent);
    if (coming)
        return !coming->queue && is_recall(&coming->tree);
    const tf_mind *mind = tf_mind_of(app->session.world, agent);
    return !tf_has_running_goal(mind) ||
           (mind->queue.count == 0 && is_recall(tf_tree_of(app->session.world, agent)));
}

/* Returns how many got it. */
static int give_to_all(tf_app *app, bool (*suits)(const tf_app *, int), const tf_spec *goal)
{
    int count = 0;
    TF_EACH_AGENT(app->session.world, agent) {
        if (suits(app, agent)) {
            give(app, agent, goal);
            count++;
        }
    }
    return count;
}

static bool is_seen_stranger(const tf_app *app, int agent)
{
    return is_stranger(app, agent) && !tf_is_hidden(TF_SCENE(app), agent);
}

/* Scouts are for finding what is not in sight, so they go by the objective where that names
 * somebody. */
static int quarry_near(const tf_app *app, tf_vec2 point)
{
    const tf_trigger *objective = tf_objective_of(app->session.world);
    tf_members marked =
        objective ? tf_members_of(app->session.world, objective->mark) : (tf_members){0};
    for (int i = 0; i < marked.count; i++)
        if (is_stranger(app, marked.agents[i]))
            return marked.agents[i];
    return nearest_that(app, is_seen_stranger, point);
}

static void set_goal(assignment *job, tf_spec goal)
{
    job->goal = tf_copy_spec(&job->arena, &goal);
}

/* Each of these three sets the goal, and returns why there is none, or NULL. */
static const char *plan_scouting(const tf_app *app, assignment *job)
{
    int pointed = tf_agent_at(TF_SCENE(app), tf_to_screen(&app->camera, job->at));
    if (is_stranger(app, pointed)) {
        set_goal(job, TF_TERM("wander_till_los", agent_spec(app, pointed)));
        return NULL;
    }
    int quarry = quarry_near(app, job->at);
    if (quarry == TF_NONE)
        return "There is no stranger to look for";
    set_goal(job,
             TF_TERM("sequence", TF_LIST(TF_TERM("go_to", tf_point_spec(job->at, POINT_DECIMALS)),
                                         TF_TERM("wander_till_los", agent_spec(app, quarry)))));
    return NULL;
}

static const char *plan_chase(const tf_app *app, assignment *job)
{
    int quarry = nearest_that(app, is_seen_stranger, job->at);
    if (quarry == TF_NONE)
        return "There is no stranger in sight";
    set_goal(job, TF_TERM("chase", agent_spec(app, quarry)));
    job->at = app->session.world->agents.position[quarry];
    return NULL;
}

static const char *plan_dig(const tf_app *app, assignment *job)
{
    const tf_world *world = app->session.world;
    int planet = tf_nearest_planet(world, job->at, (tf_target){.count = world->planets.count});
    if (planet == TF_NONE)
        return "There is no planet to dig";
    if (!tf_planet_traits(world, planet)->destructible)
        return "A planet with a dashed rim cannot be dug";
    set_goal(job,
             TF_TERM("destroy_terrain", tf_target_spec(tf_planet_target(world->level, planet))));
    job->at = tf_shape_anchor(&world->terrain.shapes.items[planet]);
    job->needed = tf_planet_traits(world, planet)->diggers;
    return NULL;
}

static const char *plan(const tf_app *app, assignment *job)
{
    switch (job->task) {
    case TF_TASK_SCOUT:
        return plan_scouting(app, job);
    case TF_TASK_CHASE:
        return plan_chase(app, job);
    case TF_TASK_DIG:
        return plan_dig(app, job);
    default:
        set_goal(job, TF_TERM(job->task == TF_TASK_SEEK ? "seek" : "post",
                              tf_point_spec(job->at, POINT_DECIMALS)));
        return NULL;
    }
}

static bool ends_at_rest(const tf_goal_tree *goal)
{
    return tf_is_kind(&goal->nodes[goal->node_count - 1], &tf_goal_rest);
}

/* The follower with the shortest flight to `point` by way of all its orders; or `TF_NONE`. One
 * that holds a post is left to it. */
static int first_to_be_free(const tf_app *app, tf_vec2 point, const bool *is_taken)
{
    const tf_bounds *bounds = tf_world_bounds(app->session.world);
    tf_destinations destinations = {0};
    int first = TF_NONE;
    double least = INFINITY;
    TF_EACH_AGENT(app->session.world, agent) {
        if (is_taken[agent] || !is_in_fleet(app, agent))
            continue;
        tf_list_destinations(TF_SCENE(app), agent, &destinations);
        if (destinations.count > 0 && ends_at_rest(TF_LAST(destinations).goal))
            continue;
        tf_vec2 here = app->session.world->agents.position[agent];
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
static headcount share_out(tf_app *app, const assignment *job)
{
    bool *is_taken = TF_NEW(bool, app->session.world->agents.count);
    headcount count = {0};
    while (count.sent + count.queued < job->needed) {
        int agent = nearest_that(app, is_idle_follower, job->at);
        bool waits = agent == TF_NONE && is_queueing(app);
        if (waits)
            agent = first_to_be_free(app, job->at, is_taken);
        if (agent == TF_NONE || is_taken[agent])
            break;
        give_as(app, agent, job->goal, waits);
        is_taken[agent] = true;
        ++*(waits ? &count.queued : &count.sent);
        app->selection.focus = agent;
        app->play->last_ordered = tf_agent_subject(app->session.world, agent);
    }
    free(is_taken);
    return count;
}

static headcount assign(tf_app *app, const assignment *job)
{
    int selected = give_to_all(app, is_selected_follower, job->goal);
    if (selected > 0) {
        app->play->last_ordered =
            tf_agent_subject(app->session.world, nearest_that(app, is_selected_follower, job->at));
        return is_queueing(app) ? (headcount){.queued = selected} : (headcount){.sent = selected};
    }
    if (!is_queueing(app) || !TASKS[job->task].is_waypoint ||
        !tf_is_present(app->session.world, app->play->last_ordered) ||
        !is_in_fleet(app, app->play->last_ordered.agent))
        return share_out(app, job);
    give(app, app->play->last_ordered.agent, job->goal);
    return (headcount){.queued = 1};
}

static void report_assignment(tf_app *app, const assignment *job, headcount count)
{
    const tf_color colors[] = {TF_TEAL, TF_VIOLET, TF_AMBER, TF_BLUE, TF_RED};
    const char *label = TASKS[job->task].label;
    int total = count.sent + count.queued;
    if (total == 0) {
        refuse(app, tf_fleet_led_by(&app->session.world->fleets, app->session.player)
                        ? "No follower is idle: select one first, or recall them"
                        : "You have no followers");
        return;
    }
    if (total < job->needed)
        tf_notify(app, "Sent %d to dig, but it takes %d at once", total, job->needed);
    else if (count.sent > 0 && count.queued > 0)
        tf_notify(app, "Sent %d to %s, and queued %d", count.sent, label, count.queued);
    else
        tf_notify(app, "%s %d to %s", count.sent > 0 ? "Sent" : "Queued", total, label);
    ping(app, job->at, colors[job->task], TF_SOUND_TASK);
}

void tf_order_task(tf_app *app, tf_task task, tf_vec2 screen_point)
{
    if (!has_player(app))
        return;
    if (tf_hit_area_at(app->ui, screen_point) || screen_point.x < 0) {
        app->input.armed_task = (int)task;
        tf_notify(app, "Click the %s", TASKS[task].target);
        return;
    }
    app->input.armed_task = TF_NONE;
    app->input.is_aiming = false;
    assignment job = {task, .at = point_in_world(app, screen_point), .needed = 1};
    const char *refusal = plan(app, &job);
    if (refusal)
        refuse(app, refusal);
    else
        report_assignment(app, &job, assign(app, &job));
    tf_arena_release(&job.arena);
}

void tf_order_leader_after(tf_app *app, int agent)
{
    give(app, app->session.player, &TF_TERM("chase", agent_spec(app, agent)));
    ping(app, app->session.world->agents.position[agent], TF_INK, TF_SOUND_ORDER);
    tf_track_player(app);
}

void tf_do_formation(tf_app *app, int unused)
{
    (void)unused;
    if (!has_player(app))
        return;
    int next = (tf_chosen_formation(TF_SCENE(app)) + 1) % TF_FORMATIONS;
    tf_session_give(
        app, tf_formation_order(tf_target_of_agent(app->session.world, app->session.player), next));
    ping(app, app->session.world->agents.position[app->session.player], TF_GREEN, TF_SOUND_TASK);
}

tf_task tf_task_for(const tf_app *app, tf_vec2 screen_point)
{
    if (is_stranger(app, tf_agent_at(TF_SCENE(app), screen_point)))
        return TF_TASK_SCOUT;
    return tf_planet_at(TF_SCENE(app), screen_point) == TF_NONE ? TF_TASK_SEEK : TF_TASK_DIG;
}

void tf_do_recall(tf_app *app, int unused)
{
    (void)unused;
    if (!has_player(app))
        return;
    const tf_spec recall = tf_word_spec("return");
    int recalled = give_to_all(app, is_selected_follower, &recall);
    if (recalled == 0)
        recalled = give_to_all(app, is_in_fleet, &recall);
    tf_notify(app, "%d recalled", recalled);
    ping(app, app->session.world->agents.position[app->session.player], TF_GREEN, TF_SOUND_TASK);
}

void tf_do_select_fleet(tf_app *app, int unused)
{
    (void)unused;
    bool selects = !tf_is_fleet_selected(TF_SCENE(app));
    for (int agent = 0; agent < app->selection.selected.count; agent++)
        app->selection.selected.items[agent] = selects && is_in_fleet(app, agent);
}

void tf_do_task(tf_app *app, int task)
{
    tf_order_task(app, (tf_task)task, app->ui->pointer);
}
