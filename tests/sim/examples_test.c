/* Each level of levels/examples does what its name says. */
#include "engine/goals/describe.h"
#include "engine/world/senses.h"
#include "support/programs.h"
#include "support/trial.h"

enum {
    MOST_TICKS = 150 * 60,
    MOST_MEMBERS = 64, /* that any group but the scent ever has */
};

/* NOLINTBEGIN(bugprone-macro-parentheses): a name that is being declared cannot be bracketed */
#define EACH_SEED(seed) for (int seed = 1; seed <= seeds_to_try(10); seed++)
#define EACH_EVENT(t, event)                                                                       \
    for (const tf_event *event = (t)->events.items; event < (t)->events.items + (t)->events.count; \
         event++)
/* NOLINTEND(bugprone-macro-parentheses) */
#define expect(t, condition) require(condition, "seed %d: %s", (int)(t)->level->seed, #condition)

static int group_named(const trial *t, const char *name)
{
    for (int group = 0; group < t->level->agents.count; group++)
        if (strcmp(t->level->agents.items[group].entry.name, name) == 0)
            return group;
    fail_at(__FILE__, __LINE__, "no group is named %s", name);
}

static const tf_ints *members_of(const trial *t, const char *group)
{
    return &t->world->groups.items[group_named(t, group)].members;
}

static bool is_event(const trial *t, const tf_event *event, tf_event_type type, const char *group)
{
    return event->type == type && event->agent != TF_NONE &&
           event->id.group == group_named(t, group);
}

static bool is_of_goal(const trial *t, const tf_event *event, tf_event_type type, const char *goal)
{
    return event->type == type && strcmp(tf_goal_of_event(t->world, event)->name, goal) == 0;
}

static int count_of(const trial *t, tf_event_type type, const char *group)
{
    int count = 0;
    EACH_EVENT(t, event)
    count += is_event(t, event, type, group);
    return count;
}

/* Steps once, unless the level has been won. It must be in the end. */
static bool plays_on(trial *t)
{
    expect(t, t->world->mission.outcome != TF_LOST && t->world->clock.tick < MOST_TICKS);
    if (t->world->mission.outcome == TF_WON)
        return false;
    trial_step(t);
    return true;
}

static trial *play_out(const char *name, int seed)
{
    trial *t = trial_start_shipped(name, seed);
    while (plays_on(t))
        continue;
    return t;
}

static bool is_doing(const trial *t, int agent, const char *goal)
{
    int leaf = tf_active_leaf(t->world, agent);
    return leaf != TF_NONE && strcmp(tf_tree_of(t->world, agent)->nodes[leaf].name, goal) == 0;
}

TEST(miners_dig_a_rock_each_and_carry_all_the_ore_home)
{
    EACH_SEED(seed)
    {
        trial *t = trial_start_shipped("examples/miners", seed);
        while (plays_on(t))
            for (int planet = 0; planet < t->world->planets.count; planet++)
                expect(t, t->world->planets.items[planet].diggers <= 1);
        int loads[MOST_MEMBERS] = {0};
        EACH_EVENT(t, event)
        {
            loads[event->id.number] += is_event(t, event, TF_AGENT_TOOK, "miners");
            if (is_event(t, event, TF_AGENT_REMOVED, "ore"))
                expect(t, tf_distance(event->position, tf_vec(170, 350)) <= 70);
        }
        expect(t, count_events(t, TF_PLANET_DESTROYED, NULL, NULL) == 6);
        expect(t, count_of(t, TF_AGENT_TOOK, "miners") == 12);
        expect(t, count_of(t, TF_AGENT_REMOVED, "ore") == 12);
        expect(t, loads[1] >= 2 && loads[2] >= 2 && loads[3] >= 2 && loads[4] >= 2);
        trial_end(t);
    }
}

/* Flags that the team took, and that then went in its own half. */
static int count_captures(const trial *t, const char *team, const char *flag, double side)
{
    bool was_taken[MOST_MEMBERS] = {0};
    int captures = 0;
    EACH_EVENT(t, event)
    {
        if (is_event(t, event, TF_AGENT_TOOK, team)) {
            expect(t, event->reason.subject.id.group == group_named(t, flag));
            was_taken[event->reason.subject.id.number] = true;
        } else if (is_event(t, event, TF_AGENT_REMOVED, flag)) {
            expect(t, was_taken[event->id.number] && side * (event->position.x - 600) > 0);
            captures++;
        }
    }
    return captures;
}

TEST(flags_are_captured_raiders_are_tagged_and_either_team_can_win)
{
    int wins[2] = {0};
    EACH_SEED(seed)
    {
        trial *t = play_out("examples/capture-the-flag", seed);
        int red = count_captures(t, "red", "blue_flag", -1);
        int blue = count_captures(t, "blue", "red_flag", 1);
        expect(t, tf_max_int(red, blue) == 2);
        expect(t, count_events(t, TF_GOAL_FAILED, NULL, "raid") > 0);
        expect(t, count_events(t, TF_GOAL_STARTED, NULL, "claim") > 2);
        wins[0] += red > blue;
        wins[1] += blue > red;
        trial_end(t);
    }
    assert_true(wins[0] > 0 && wins[1] > 0);
}

/* Follows the first hearing of each agent back to one that had heard nothing. */
static int hops_to(const trial *t, tf_agent_id hearer, int by_tick, tf_agent_id *source)
{
    EACH_EVENT(t, event)
    if (event->type == TF_SIGNAL_HEARD && event->tick <= by_tick &&
        tf_same_agent_id(event->id, hearer))
        return 1 + hops_to(t, event->reason.subject.id, event->tick - 1, source);
    *source = hearer;
    return 0;
}

TEST(the_alarm_reaches_guards_who_never_saw_the_thief_by_several_hops)
{
    EACH_SEED(seed)
    {
        trial *t = trial_start_shipped("examples/alarm", seed);
        const tf_ints *guards = members_of(t, "guards");
        int lookout = agent_named(t, "lookout");
        while (count_of(t, TF_SIGNAL_HEARD, "guards") < guards->count) {
            expect(t, plays_on(t));
            for (int i = 0; i < guards->count; i++) {
                int guard = guards->items[i];
                expect(t, !tf_senses(t->world, guard, members_of(t, "thieves")->items[0]));
                expect(t, tf_terrain_blocker(&t->world->terrain, t->world->agents.position[guard],
                                             t->world->agents.position[lookout]) != TF_NONE);
            }
        }
        for (int i = 0; i < guards->count; i++) {
            tf_agent_id source;
            int hops =
                hops_to(t, t->world->agents.id[guards->items[i]], t->world->clock.tick, &source);
            expect(t, hops >= 3 && tf_same_agent_id(source, t->world->agents.id[lookout]));
        }
        while (plays_on(t))
            continue;
        expect(t, count_of(t, TF_AGENT_DIED, "thieves") == 2);
        trial_end(t);
    }
}

TEST(each_wave_is_larger_and_comes_only_once_the_last_is_gone)
{
    EACH_SEED(seed)
    {
        trial *t = play_out("examples/waves", seed);
        int sizes[MOST_MEMBERS] = {0};
        int waves = 0;
        int alive = 0;
        EACH_EVENT(t, event)
        {
            if (is_event(t, event, TF_AGENT_SPAWNED, "attackers")) {
                waves += alive++ == 0;
                sizes[waves]++;
            }
            alive -= is_event(t, event, TF_AGENT_DIED, "attackers") ||
                     is_event(t, event, TF_AGENT_REMOVED, "attackers");
        }
        expect(t, waves == 4 && alive == 0);
        expect(t, sizes[1] == 3 && sizes[2] == 6 && sizes[3] == 9 && sizes[4] == 12);
        expect(t, count_of(t, TF_AGENT_DIED, "attackers") > 20);
        trial_end(t);
    }
}

/* Whether scent leads from the nest to the food, in steps that an ant can see across. */
static bool has_trail(const trial *t)
{
    const double sight = 110;
    const tf_ints *scent = members_of(t, "scent");
    tf_points reached = {0};
    tf_points left = {0};
    TF_PUSH(reached, tf_vec(380, 480));
    for (int i = 0; i < scent->count; i++)
        TF_PUSH(left, t->world->agents.position[scent->items[i]]);
    bool has_way = false;
    for (int i = 0; i < reached.count && !has_way; i++) {
        tf_vec2 at = reached.items[i];
        has_way = tf_distance(at, tf_vec(1000, 380)) <= sight;
        for (int k = left.count - 1; k >= 0; k--) {
            if (tf_distance(at, left.items[k]) <= sight) {
                TF_PUSH(reached, left.items[k]);
                left.items[k] = left.items[--left.count];
            }
        }
    }
    TF_RELEASE(reached);
    TF_RELEASE(left);
    return has_way;
}

static trial *start_without_scent(int seed)
{
    const char *level = read_file(SOURCE_ROOT "/levels/examples/ant-trail.yaml");
    const char *seed_line = strstr(level, "seed: 1\n");
    const char *spawn = strstr(level, "{spawn: scent}, ");
    require(seed_line && spawn, "the level has changed");
    const char *middle = strchr(seed_line, '\n');
    return trial_start("%.*sseed: %d%.*s%s", (int)(seed_line - level), level, seed,
                       (int)(spawn - middle), middle, spawn + strlen("{spawn: scent}, "));
}

TEST(a_trail_forms_and_brings_in_more_food_than_ants_find_without_it)
{
    int with_scent = 0;
    int without = 0;
    EACH_SEED(seed)
    {
        trial *t = trial_start_shipped("examples/ant-trail", seed);
        bool has_formed = false;
        while (plays_on(t))
            has_formed = has_formed || has_trail(t);
        expect(t, has_formed && count_of(t, TF_AGENT_REMOVED, "scent") > 0);
        trial *control = start_without_scent(seed);
        trial_run(control, t->world->clock.tick);
        with_scent += count_of(t, TF_AGENT_REMOVED, "food");
        without += count_of(control, TF_AGENT_REMOVED, "food");
        expect(t,
               count_of(control, TF_AGENT_REMOVED, "food") < count_of(t, TF_AGENT_REMOVED, "food"));
        trial_end(control);
        trial_end(t);
    }
    assert_at_least(with_scent, 1.5 * without);
}

/* Whether the way from the stalker to the envoy is hardly longer by way of a guard. */
static bool is_screened(const trial *t, int stalker)
{
    const tf_ints *guards = members_of(t, "guards");
    tf_vec2 from = t->world->agents.position[stalker];
    tf_vec2 to = t->world->agents.position[members_of(t, "envoy")->items[0]];
    for (int i = 0; i < guards->count; i++) {
        tf_vec2 guard = t->world->agents.position[guards->items[i]];
        if (tf_distance(from, guard) + tf_distance(guard, to) < 1.1 * tf_distance(from, to))
            return true;
    }
    return false;
}

TEST(a_bodyguard_is_between_the_envoy_and_a_stalker_that_comes_near)
{
    EACH_SEED(seed)
    {
        trial *t = trial_start_shipped("examples/bodyguard", seed);
        const tf_ints *stalkers = members_of(t, "stalkers");
        const tf_vec2 *positions = t->world->agents.position;
        int envoy = agent_named(t, "envoy");
        int near = 0;
        int screened = 0;
        while (plays_on(t)) {
            for (int i = 0; i < stalkers->count; i++) {
                bool is_near = tf_distance(positions[stalkers->items[i]], positions[envoy]) < 200;
                near += is_near;
                screened += is_near && is_screened(t, stalkers->items[i]);
            }
        }
        expect(t, near > 120 && screened > 0.8 * near);
        expect(t, count_events(t, TF_GOAL_FAILED, NULL, "close_in") >= 2);
        trial_end(t);

        trial *control = trial_start_shipped("examples/bodyguard", seed);
        trial_give(control, "{remove: guards}");
        while (control->world->mission.outcome == TF_UNDECIDED &&
               control->world->clock.tick < MOST_TICKS)
            trial_step(control);
        expect(control, control->world->mission.outcome == TF_LOST);
        trial_end(control);
    }
}

static int count_in_cover(const trial *t)
{
    const tf_ints *hiders = members_of(t, "hiders");
    const tf_vec2 *positions = t->world->agents.position;
    int count = 0;
    for (int i = 0; i < hiders->count; i++)
        count += tf_terrain_blocker(&t->world->terrain, positions[hiders->items[i]],
                                    position_of(t, "seekers-1")) != TF_NONE;
    return count;
}

TEST(hiders_take_cover_during_the_count_and_each_is_then_seen_and_caught)
{
    EACH_SEED(seed)
    {
        trial *t = trial_start_shipped("examples/hide-and-seek", seed);
        int hiders = members_of(t, "hiders")->count;
        trial_step(t);
        expect(t, count_in_cover(t) == 0);
        while (is_doing(t, agent_named(t, "seekers-1"), "wait"))
            trial_step(t);
        expect(t, count_in_cover(t) == hiders);
        while (plays_on(t))
            continue;
        trial_step(t);
        int chases = 0;
        EACH_EVENT(t, event)
        chases += is_of_goal(t, event, TF_GOAL_STARTED, "chase");
        expect(t, chases >= hiders);
        expect(t, count_of(t, TF_AGENT_REMOVED, "hiders") == hiders);
        expect(t, count_of(t, TF_AGENT_SPAWNED, "seekers") == hiders);
        trial_end(t);
    }
}

TEST(each_example_is_short_and_is_listed)
{
    static const char *const names[] = {"miners",    "capture-the-flag", "alarm",        "waves",
                                        "ant-trail", "bodyguard",        "hide-and-seek"};
    for (int i = 0; i < TF_COUNT_OF(names); i++) {
        char path[1024];
        snprintf(path, sizeof path, "%s/levels/examples/%s.yaml", SOURCE_ROOT, names[i]);
        int lines = 0;
        for (const char *line = read_file(path); *line; line += strcspn(line, "\n") + 1, lines++)
            assert_at_most((double)strcspn(line, "\n"), 100);
        assert_at_most(lines, 59);
        snprintf(path, sizeof path, "examples/%s", names[i]);
        assert_contains(trifleet("run", "--help").out, path);
        assert_contains(read_file(SOURCE_ROOT "/docs/cookbook.md"), path);
    }
}

RUN_TESTS(T(miners_dig_a_rock_each_and_carry_all_the_ore_home),
          T(flags_are_captured_raiders_are_tagged_and_either_team_can_win),
          T(the_alarm_reaches_guards_who_never_saw_the_thief_by_several_hops),
          T(each_wave_is_larger_and_comes_only_once_the_last_is_gone),
          T(a_trail_forms_and_brings_in_more_food_than_ants_find_without_it),
          T(a_bodyguard_is_between_the_envoy_and_a_stalker_that_comes_near),
          T(hiders_take_cover_during_the_count_and_each_is_then_seen_and_caught),
          T(each_example_is_short_and_is_listed))
