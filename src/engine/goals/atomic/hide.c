/* Keep a planet between itself and the target, or flee if there is no cover. */
#include "engine/goals/cover.h"
#include "engine/goals/kinds.h"
#include "engine/goals/path_budget.h"
#include "engine/goals/pursuit.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/world/neighbours.h"
#include "engine/world/perception.h"
#include "engine/world/senses.h"

/* How often it looks for better cover, and how far ahead it allows for the seeker's motion. */
static const double REVIEW_SECONDS = 0.5;
static const double LEAD_SECONDS = 0.3;
/* Those that share a cover line up in its shadow, this many radii apart. */
static const double FILE_SPACING = 2.6;

enum {
    LONGEST_FILE = 8
};

/* The state's `step` is the planet that it hides behind, plus 1, and `tally` the tick of its latest
 * choice, plus 1. */
static tf_cover cover_of(const tf_goal *goal)
{
    return (tf_cover){goal->state->step > 0 ? goal->state->step - 1 : TF_NONE, goal->state->point};
}

static tf_seeker seeker_at(const tf_goal *goal, tf_located target, double lead)
{
    const tf_terrain *terrain = &goal->world->terrain;
    int planet = target.subject.planet;
    if (planet != TF_NONE) {
        tf_surface side =
            tf_planet_surface(terrain, planet, goal->world->agents.position[goal->agent]);
        return (tf_seeker){tf_advance(side.point, side.normal, 1), planet};
    }
    tf_vec2 ahead = tf_advance(target.point, target.velocity, lead);
    bool is_open = tf_terrain_blocker(terrain, target.point, ahead) == TF_NONE;
    return (tf_seeker){is_open ? ahead : target.point, TF_NONE};
}

static tf_cover update_cover(const tf_goal *goal, const tf_mover *mover, tf_seeker seeker)
{
    tf_goal_state *state = goal->state;
    tf_cover cover = tf_shift_cover(mover, seeker, cover_of(goal));
    bool is_due = state->tally == 0 || (cover.planet == TF_NONE && state->step > 0) ||
                  tf_seconds_since(goal->world, state->tally - 1) >= REVIEW_SECONDS;
    if (is_due && tf_may_plan(mover)) {
        cover = tf_choose_cover(mover, seeker, cover);
        state->tally = goal->world->clock.tick + 1;
    }
    state->step = cover.planet == TF_NONE ? 0 : cover.planet + 1;
    return cover;
}

static bool is_taken(const tf_goal *goal, tf_vec2 place)
{
    const tf_world *world = goal->world;
    double reach = tf_min(FILE_SPACING / 2 * tf_traits(world, goal->agent)->radius,
                          tf_distance_to(world, goal->agent, TF_NOBODY, place));
    for (tf_neighbour_walk other = tf_agents_around(world, place, reach);
         tf_next_neighbour(&other);)
        if (other.agent != goal->agent && !tf_is_carried(world, other.agent) &&
            tf_is_aware_of(world, goal->agent, other.agent))
            return true;
    return false;
}

static tf_vec2 first_free_place(const tf_goal *goal, tf_seeker seeker, tf_vec2 place)
{
    const tf_terrain *terrain = &goal->world->terrain;
    double radius = tf_traits(goal->world, goal->agent)->radius;
    tf_vec2 ray = tf_unit(tf_offset(&terrain->bounds, seeker.eye, place));
    for (int i = 1; i < LONGEST_FILE && is_taken(goal, place); i++) {
        tf_vec2 behind = tf_advance(place, ray, FILE_SPACING * radius);
        if (!tf_terrain_clear(terrain, place, behind, radius))
            break;
        place = behind;
    }
    return place;
}

static tf_reason describe_cover(const tf_goal *goal, tf_located target, tf_cover cover)
{
    tf_vec2 eye = tf_copy_nearest_agent(goal->world, goal->agent, seeker_at(goal, target, 0).eye);
    int blocker =
        tf_terrain_blocker(&goal->world->terrain, goal->world->agents.position[goal->agent], eye);
    return (tf_reason){blocker == TF_NONE ? TF_REASON_TAKING_COVER : TF_REASON_IN_COVER,
                       .subject = target.subject,
                       .obstacles = {blocker == TF_NONE ? cover.planet : blocker}};
}

static tf_status keep_hidden(const tf_goal *goal)
{
    tf_located target = tf_locate_standing(goal, goal->term->target);
    goal->state->subject = target.subject;
    if (!target.found)
        return tf_lack_target(goal, target);
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    tf_seeker seeker = seeker_at(goal, target, LEAD_SECONDS);
    tf_cover cover = update_cover(goal, mover, seeker);
    if (cover.planet == TF_NONE) {
        tf_travel_stop(mover->mind);
        tf_status status = tf_goal_flee.update(goal);
        goal->state->reason = tf_because(TF_REASON_NO_COVER, target.subject);
        return status;
    }
    goal->state->point = cover.place;
    goal->state->reason = describe_cover(goal, target, cover);
    tf_moving_target place = {first_free_place(goal, seeker, cover.place),
                              goal->world->planets.items[cover.planet].velocity, 0};
    tf_pursue(mover, (tf_quarry){place, TF_KEEP_PACE, TF_NONE});
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_hide = {
    .syntax = {"hide", "{hide: wolf}", .parameters = {{.type = TF_TAKES_THING}},
               .category = TF_MOVEMENT, .help = "Get behind a planet, out of a target's sight."},
    .update = keep_hidden,
    .never_completes = true,
    .never_fails = true,
};
