#include "debug/results.h"

tf_results tf_results_begin(const tf_level *level, int from)
{
    int groups = level->agents.count;
    tf_results results = {from, TF_NEW(tf_tally, groups), TF_NEW(tf_course, groups + 1)};
    for (int i = 0; i <= groups; i++)
        results.courses[i] = (tf_course){.least = NAN, .most = NAN};
    return results;
}

void tf_results_release(tf_results *results)
{
    free(results->tallies);
    free(results->courses);
}

static void note_population(tf_course *course, double population, bool is_sample)
{
    course->least = fmin(course->least, population);
    course->most = fmax(course->most, population);
    course->sum += is_sample ? population : 0;
    course->samples += is_sample;
}

void tf_results_note(tf_results *results, const tf_world *world)
{
    if (world->clock.tick < results->from)
        return;
    bool is_sample = world->clock.tick % TF_CENSUS_INTERVAL == 0;
    for (int group = 0; group < world->groups.count; group++) {
        note_population(&results->courses[group], world->groups.items[group].members.count,
                        is_sample);
        if (is_sample && tf_group_traits(world, group)->flocks)
            tf_add_to_tally(&results->tallies[group], tf_take_census(world, group));
    }
    if (is_sample)
        note_population(&results->courses[world->groups.count],
                        tf_plant_grid_energy(&world->ecology.plant_grid), true);
}

typedef struct report {
    tf_result_taker *take;
    void *context;
    const char *subject;
    tf_text name;
} report;

static void tell(report *r, const char *measure, double value)
{
    tf_text_clear(&r->name);
    tf_text_format(&r->name, "%s.%s", r->subject, measure);
    r->take(r->context, r->name.items, value);
}

static void tell_course(report *r, const tf_course *course)
{
    tell(r, "mean", course->samples > 0 ? course->sum / course->samples : NAN);
    tell(r, "min", course->least);
    tell(r, "max", course->most);
}

static void tell_ledger(report *r, const tf_ledger *ledger)
{
    tell(r, "extinct_tick", ledger->extinct_tick == TF_NONE ? (double)NAN : ledger->extinct_tick);
    tell(r, "limited_tick", ledger->limited_tick == TF_NONE ? (double)NAN : ledger->limited_tick);
    for (int account = TF_BIRTHS; account < TF_ACCOUNTS; account++)
        tell(r, TF_ACCOUNT_NAMES[account], ledger->of[account]);
}

void tf_results_report(const tf_results *results, const tf_world *world, tf_result_taker *take,
                       void *context)
{
    report r = {take, context, .subject = "plants"};
    if (tf_is_mission(world->level))
        take(context, "won", world->mission.outcome == TF_WON);
    if (world->level->plants.grow) {
        tell(&r, "final", tf_plant_grid_energy(&world->ecology.plant_grid));
        tell_course(&r, &results->courses[world->groups.count]);
    }
    for (int group = 0; group < world->groups.count; group++) {
        const tf_agent_group *traits = tf_group_traits(world, group);
        r.subject = traits->entry.name;
        tell(&r, "final", world->groups.items[group].members.count);
        if (traits->lives) {
            tell_course(&r, &results->courses[group]);
            tell_ledger(&r, &world->ecology.ledgers.items[group]);
        }
        tf_census mean = tf_tally_mean(&results->tallies[group]);
        for (int i = TF_POLARISATION; traits->flocks && i < TF_STATISTICS; i++)
            tell(&r, TF_STATISTIC_NAMES[i], mean.of[i]);
    }
    TF_RELEASE(r.name);
}
