#include "goals/conditions.h"

#include "goals/targets.h"
#include "goals/travel.h"
#include "level/planets.h"
#include "world/ecology.h"
#include "world/roster.h"
#include "world/senses.h"

typedef struct condition_kind {
    tf_syntax syntax; /* first, so that a term's syntax leads back here */
    tf_verdict (*test)(const tf_goal *goal, const tf_term *term);
} condition_kind;

tf_verdict tf_test(const tf_goal *goal, int condition)
{
    const tf_term *term = &goal->tree->conditions[condition];
    return ((const condition_kind *)term->syntax)->test(goal, term);
}

static tf_verdict sees(const tf_goal *goal, const tf_term *term)
{
    tf_located target = tf_locate_standing(goal, term->target);
    tf_reason seen = target.found ? tf_look(goal->world, goal->agent, target.subject, target.point)
                                  : target.reason;
    return (tf_verdict){seen.why == TF_WHY_IN_SIGHT, seen};
}

static tf_verdict sees_any(const tf_goal *goal, const tf_term *term)
{
    int seen = tf_nearest_in_sight(goal->world, goal->agent, term->target);
    if (seen == TF_NONE)
        return sees(goal, term);
    return (tf_verdict){true, tf_because(TF_WHY_IN_SIGHT, tf_agent_subject(goal->world, seen))};
}

static tf_verdict count(const tf_goal *goal, const tf_term *term)
{
    int tally = tf_count_within(goal->world, goal->agent, term->target, term->numbers[1]);
    return (tf_verdict){tally >= term->numbers[2] && tally <= term->numbers[3],
                        {.why = TF_WHY_TALLY, .subject = TF_NOBODY, .count = tally}};
}

/* A group is destroyed once the last of it is. */
static tf_verdict destroyed(const tf_goal *goal, const tf_term *term)
{
    tf_located planet = tf_locate_standing(goal, term->target);
    if (planet.found)
        return (tf_verdict){false, tf_because(TF_WHY_STANDING, planet.subject)};
    bool is_one = planet.subject.planet != TF_NONE;
    return (tf_verdict){true, is_one ? tf_because(TF_WHY_DUG, planet.subject) : planet.reason};
}

static tf_verdict after(const tf_goal *goal, const tf_term *term)
{
    double left = term->numbers[0] - tf_seconds_since(goal->world, goal->state->started);
    if (left > 0)
        return (tf_verdict){false, tf_because_of_amount(TF_WHY_TIME_LEFT, TF_NOBODY, left)};
    return (tf_verdict){true, tf_because_of_amount(TF_WHY_TIME_IS_UP, TF_NOBODY, term->numbers[0])};
}

static tf_verdict near(const tf_goal *goal, const tf_term *term)
{
    tf_located target = tf_locate_standing(goal, term->target);
    if (!target.found)
        return (tf_verdict){false, target.reason};
    double distance = tf_distance_to(goal->world, goal->agent, target.subject, target.point);
    return (tf_verdict){distance <= term->numbers[1],
                        tf_because_of_amount(TF_WHY_DISTANCE, target.subject, distance)};
}

static tf_verdict can_reach(const tf_goal *goal, const tf_term *term)
{
    tf_located target = tf_locate_standing(goal, term->target);
    if (!target.found)
        return (tf_verdict){false, target.reason};
    tf_planner *planner = &goal->world->planner;
    tf_trip trip = tf_trip_of(goal->world, goal->agent, target.point);
    int planet = target.subject.planet;
    if (planet != TF_NONE && !tf_planner_find_landing(planner, &trip, planet, NULL))
        return (tf_verdict){false, tf_because(TF_WHY_NO_LANDING, target.subject)};
    tf_plan_result result = tf_planner_check(planner, trip);
    return (tf_verdict){result == TF_PLAN_FOUND, tf_no_route(result, target.subject)};
}

static tf_verdict hungry(const tf_goal *goal, const tf_term *term)
{
    (void)term;
    return (tf_verdict){tf_is_hungry(goal->world, goal->agent),
                        tf_appetite_of(goal->world, goal->agent)};
}

static tf_verdict energy(const tf_goal *goal, const tf_term *term)
{
    double held = tf_energy_of(goal->world, goal->agent);
    return (tf_verdict){held >= term->numbers[0] && held <= term->numbers[1],
                        tf_because_of_amount(TF_WHY_ENERGY, TF_NOBODY, held)};
}

static tf_verdict inside(const tf_goal *goal, const tf_term *term)
{
    const tf_world *world = goal->world;
    int zone = (int)term->numbers[0];
    tf_members members = term->target.kind == TF_TARGET_NONE ? (tf_members){&goal->agent, 1}
                                                             : tf_members_of(world, term->target);
    tf_shape shape = tf_zone_shape(world->level, zone);
    int tally = 0;
    for (int i = 0; i < members.count; i++)
        tally += tf_shape_distance(&shape,
                                   tf_nearest_copy(tf_world_bounds(world), shape.centre,
                                                   world->agents.position[members.agents[i]])) <= 0;
    return (tf_verdict){tally >= term->numbers[2],
                        {TF_WHY_INSIDE, .subject = TF_NOBODY, .obstacle = zone, .count = tally}};
}

static tf_verdict touches(const tf_goal *goal, const tf_term *term)
{
    const double slack = 1; /* bodies come to rest a little short of each other */
    tf_verdict verdict = near(goal, term);
    int other = verdict.reason.subject.agent;
    double reach = tf_traits(goal->world, goal->agent)->radius + slack;
    verdict.holds = verdict.reason.why == TF_WHY_DISTANCE &&
                    verdict.reason.amount <=
                        reach + (other == TF_NONE ? 0 : tf_traits(goal->world, other)->radius);
    return verdict;
}

static tf_verdict fleet(const tf_goal *goal, const tf_term *term)
{
    int tally = 0;
    TF_EACH_AGENT(goal->world, other)
        tally += other != goal->agent && tf_is_under(goal->world, other, goal->agent);
    return (tf_verdict){tally >= term->numbers[0] && tally <= term->numbers[1],
                        {.why = TF_WHY_TALLY, .subject = TF_NOBODY, .count = tally}};
}

static tf_verdict fleet_sees(const tf_goal *goal, const tf_term *term)
{
    const tf_world *world = goal->world;
    int flagship = tf_flagship_of(world, goal->agent);
    TF_EACH_AGENT(world, other) {
        int seen = tf_is_under(world, other, flagship)
                       ? tf_nearest_in_sight(world, other, term->target)
                       : TF_NONE;
        if (seen != TF_NONE)
            return (tf_verdict){true, tf_because(TF_WHY_IN_SIGHT, tf_agent_subject(world, seen))};
    }
    return (tf_verdict){false, tf_because(TF_WHY_UNSEEN, TF_NOBODY)};
}

static tf_verdict done(const tf_goal *goal, const tf_term *term)
{
    int met = goal->world->mission.objective;
    return (tf_verdict){met >= term->numbers[0],
                        {.why = TF_WHY_TALLY, .subject = TF_NOBODY, .count = met}};
}

static tf_verdict negation(const tf_goal *goal, const tf_term *term)
{
    tf_verdict verdict = tf_test(goal, term->conditions[0]);
    verdict.holds = !verdict.holds;
    return verdict;
}

/* The verdict of the first part that comes out as `decisive`, or else that of the last part. */
static tf_verdict first_that_is(const tf_goal *goal, const tf_term *term, bool decisive)
{
    const tf_term *conditions = goal->tree->conditions;
    tf_verdict verdict = {.holds = !decisive};
    for (int part = (int)(term - conditions) + 1; part < term->end && verdict.holds != decisive;
         part = conditions[part].end)
        verdict = tf_test(goal, part);
    return verdict;
}

static tf_verdict all(const tf_goal *goal, const tf_term *term)
{
    return first_that_is(goal, term, false);
}

static tf_verdict any(const tf_goal *goal, const tf_term *term)
{
    return first_that_is(goal, term, true);
}

static bool always(const tf_term *term)
{
    (void)term;
    return true;
}

static bool names_members(const tf_term *term)
{
    return term->target.kind != TF_TARGET_NONE;
}

static bool counts_everywhere(const tf_term *term)
{
    return term->numbers[1] >= TF_GREATEST_AMOUNT;
}

/* clang-format off */
static const condition_kind CONDITIONS[] = {
    {{"sees", "{sees: blue}", {{.type = TF_TAKES_THING}}, .remembers = true}, sees},
    {{"sees_any", "{sees_any: wing}", {{.type = TF_TAKES_AGENTS}}, .remembers = true}, sees_any},
    {{"after", "{after: 5}", .parameters = {{.type = TF_TAKES_SECONDS}}, .needs_no_agent = always}, after},
    {{"near", "{near: {to: blue, within: 200}}",
      .parameters = {{TF_TAKES_THING, .key = "to"}, {TF_TAKES_AMOUNT, .key = "within"}}}, near},
    {{"count", "{count: {of: wing, within: 200, at_least: 3}}",
      .parameters = {{TF_TAKES_NAME, .key = "of"},
                     {TF_TAKES_AMOUNT, .key = "within", .fallback = "1e9"},
                     {TF_TAKES_AMOUNT, .key = "at_least", .fallback = "0"},
                     {TF_TAKES_AMOUNT, .key = "at_most", .fallback = "1e9"}},
      .needs_no_agent = counts_everywhere}, count},
    {{"destroyed", "{destroyed: gate}", .parameters = {{.type = TF_TAKES_PLANETS}},
      .needs_no_agent = always}, destroyed},
    {{"can_reach", "{can_reach: blue}", .parameters = {{.type = TF_TAKES_THING}}}, can_reach},
    {{.name = "hungry", .example = "hungry"}, hungry},
    {{"energy", "{energy: {at_most: 30}}",
      .parameters = {{TF_TAKES_AMOUNT, .key = "at_least", .fallback = "0"},
                     {TF_TAKES_AMOUNT, .key = "at_most", .fallback = "1e9"}}}, energy},
    {{"inside", "{inside: {zone: pen, of: herd, at_least: 5}}",
      .parameters = {{TF_TAKES_ZONE, .key = "zone"}, {TF_TAKES_AGENTS, .key = "of", .optional = true},
                     {TF_TAKES_AMOUNT, .key = "at_least", .fallback = "1"}},
      .needs_no_agent = names_members}, inside},
    {{"touches", "{touches: blue}", .parameters = {{.type = TF_TAKES_THING}}}, touches},
    {{"fleet", "{fleet: {at_least: 5}}",
      .parameters = {{TF_TAKES_AMOUNT, .key = "at_least", .fallback = "0"},
                     {TF_TAKES_AMOUNT, .key = "at_most", .fallback = "1e9"}}}, fleet},
    {{"fleet_sees", "{fleet_sees: blue}", .parameters = {{.type = TF_TAKES_AGENTS}}}, fleet_sees},
    {{"done", "{done: 1}", .parameters = {{.type = TF_TAKES_AMOUNT}}, .needs_no_agent = always}, done},
    {{"not", "{not: {sees: blue}}", .parameters = {{.type = TF_TAKES_CONDITION}},
      .needs_no_agent = always}, negation},
    {{"all", "{all: [{sees: blue}, {after: 5}]}", .parameters = {{.type = TF_TAKES_CONDITIONS}},
      .needs_no_agent = always}, all},
    {{"any", "{any: [{sees: blue}, {after: 5}]}", .parameters = {{.type = TF_TAKES_CONDITIONS}},
      .needs_no_agent = always}, any},
};
/* clang-format on */

const tf_syntax *tf_condition_syntax(int index)
{
    return index < TF_COUNT_OF(CONDITIONS) ? &CONDITIONS[index].syntax : NULL;
}
