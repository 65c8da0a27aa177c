/* With `knows: seen`, an agent that nobody has seen changes nothing. Two worlds that differ only in
 * where that agent is must run alike, to the bit, until it is seen or touched in either. */
#include "base/angle.h"
#include "support/trial.h"

enum {
    TICKS = 240
};

#define ONE_OF(random, words) (words)[tf_random_below(random, TF_COUNT_OF(words))]

/* In these, % stands for a goal, ? for a condition, @ for agents, & for any target, ^ for a group
 * and # for a distance. */
static const char *const LEAVES[] = {"{chase: &}",
                                     "{go_to: &}",
                                     "{flee: &}",
                                     "{hide: &}",
                                     "{between: [&, &]}",
                                     "{search: @}",
                                     "{go_to: rock}",
                                     "{go_to: [450, 350]}",
                                     "{patrol: [&, &]}",
                                     "{seek: &}",
                                     "hunt",
                                     "flock",
                                     "wander",
                                     "return",
                                     "{wait: 0.5}",
                                     "{signal: {name: look, about: &}}",
                                     "{signal: look}",
                                     "{wander_till_los: @}",
                                     "{take: ghosts}",
                                     "{dig: rock}"};
static const char *const COMPOSITES[] = {
    "{sequence: [%, %]}",
    "{first: [%, %, %]}",
    "{until: {when: ?, do: %}}",
    "{if: {when: ?, then: %, else: %}}",
    "{timeout: {after: 1, do: %}}",
    "{priority: [{when: ?, do: %}, {do: %}]}",
    "{parallel: [%, %]}",
    "{claim: {target: &, do: %}}",
    "{priority: [{when: {finds: {of: ^, within: #}}, do: {chase: $it}}, {do: %}]}",
    "{priority: [{when: {finds: {of: strangers, pick: farthest}}, do: {flee: $it}}, {do: %}]}",
    "{priority: [{when: {finds: {of: ^, pick: random}}, do: {hide: $it}}, {do: %}]}",
    "{priority: [{when: {hears: look}, do: {go_to: $it}}, {do: %}]}",
    ("{best: {variables: {v: {input: {distance: &}, sets: {s: {left_shoulder: [50, 600]}}}}, "
     "options: [{do: %, rules: [if v is s then high, otherwise low]}, {do: %, rules: [otherwise "
     "0.4]}]}}"),
    ("{best: {variables: {v: {input: {nearby: {of: @, within: #}}, sets: {s: {left_shoulder: [0, "
     "2]}}}}, "
     "options: [{do: %, rules: [if v is s then high, otherwise low]}, {do: %, rules: [otherwise "
     "0.6]}]}}"),
    ("{best: {variables: {v: {input: {since_seen: @}, sets: {s: {left_shoulder: [0, 2]}}}}, "
     "options: [{do: %, rules: [if v is s then high, otherwise low]}, {do: %, rules: [otherwise "
     "0.4]}]}}")};
static const char *const CONDITIONS[] = {"{sees: &}",
                                         "{sees_any: @}",
                                         "{fleet_sees: @}",
                                         "{near: {to: &, within: #}}",
                                         "{touches: &}",
                                         "{count: {of: @, within: #, at_least: 1}}",
                                         "{count: {of: @, at_least: 3}}",
                                         "{can_reach: &}",
                                         "{inside: {zone: west, of: @}}",
                                         "{not: ?}",
                                         "{hears: look}",
                                         "{finds: {of: ^, inside: west}}",
                                         "{finds: {of: strangers, seen: true}}",
                                         "{finds: {of: strays, within: #}}"};
static const char *const GROUPS[] = {"ghosts", "ghosts", "reds", "blues"};
static const char *const AGENTS[] = {"ghosts", "ghosts", "ghosts-1", "reds", "blues", "chief"};
static const char *const PLACES[] = {"rock", "[450, 350]", "[100, 600]"};
static const char *const MODELS[] = {"boids", "heading", "forces"};
static const char *const GHOST_GOALS[] = {"rest",
                                          "wander",
                                          "flock",
                                          "{go_to: rock}",
                                          "{go_to: [450, 350]}",
                                          "{chase: reds}",
                                          "{repeat: {signal: {name: look, about: blues}}}"};

static void expand(tf_text *yaml, tf_random *random, const char *pattern, int depth)
{
    for (const char *c = pattern; *c; c++) {
        if (*c == '%' && depth > 0 && tf_random_below(random, 4) > 0)
            expand(yaml, random, ONE_OF(random, COMPOSITES), depth - 1);
        else if (*c == '%')
            expand(yaml, random, ONE_OF(random, LEAVES), 0);
        else if (*c == '?')
            expand(yaml, random, ONE_OF(random, CONDITIONS), 0);
        else if (*c == '&' && tf_random_below(random, 5) == 0)
            tf_text_add(yaml, ONE_OF(random, PLACES));
        else if (*c == '&' || *c == '@')
            tf_text_add(yaml, ONE_OF(random, AGENTS));
        else if (*c == '^')
            tf_text_add(yaml, ONE_OF(random, GROUPS));
        else if (*c == '#')
            tf_text_format(yaml, "%d", 30 + tf_random_below(random, 600));
        else
            tf_text_add_bytes(yaml, c, 1);
    }
}

static void add_believers(tf_text *yaml, tf_random *random, const char *keys)
{
    tf_text_format(yaml, "- {%s, knows: seen, panic: 500, sight: %d", keys,
                   10 + tf_random_below(random, 150));
    tf_text_format(yaml, ", field_of_view: %d", tf_min_int(360, 40 + tf_random_below(random, 400)));
    tf_text_format(yaml, ", flock: {model: %s, radius: 200}", ONE_OF(random, MODELS));
    expand(yaml, random, ", goal: {repeat: {first: [%, {timeout: {after: 0.5, do: %}}]}}}\n", 2);
}

/* The ghost is agent 0. It is first, so that it plans and lands before the others. */
static void write_level(tf_text *yaml, int seed)
{
    tf_random random = tf_random_stream(seed, 4);
    tf_text_format(yaml,
                   "seed: %d\nworld: {size: [900, 700], edges: %s}\n"
                   "planets: [{name: rock, at: [650, 350], radius: 30, dig_time: 100}, {count: 6, "
                   "radius: [20, 60]}]\n"
                   "zones: [{name: west, at: [200, 350], radius: 250}]\nagents:\n",
                   seed, seed % 3 ? "walls" : "wrap");
    tf_text_format(yaml, "- {name: ghosts, count: 1, portable: true, goal: %s, %s}\n",
                   ONE_OF(&random, GHOST_GOALS), seed % 2 ? "hunts: reds" : "stray: true");
    add_believers(yaml, &random, "name: reds, count: 4, hunts: blues, at: [400, 300], spread: 120");
    add_believers(yaml, &random, "name: chief, recruits: true, hunts: ghosts");
    add_believers(yaml, &random, "name: blues, count: 3, leader: chief");
}

/* By the definitions alone, with a little to spare. */
static bool is_ghost_noticed(const tf_world *world)
{
    TF_EACH_AGENT(world, agent) {
        const tf_agent_group *traits = tf_traits(world, agent);
        tf_vec2 eye = world->agents.position[agent];
        tf_vec2 to = tf_offset(tf_world_bounds(world), eye, world->agents.position[0]);
        tf_vec2 heading = world->agents.heading[agent];
        double off = fabs(atan2(tf_cross(heading, to), tf_dot(heading, to))) * 180 / TF_PI;
        bool sees = tf_length(to) <= traits->sight && off <= traits->field_of_view / 2 + 0.01 &&
                    tf_terrain_blocker(&world->terrain, eye, tf_add(eye, to)) == TF_NONE;
        if (agent > 0 && tf_is_alive(world, 0) && (sees || tf_length(to) <= 2 * traits->radius + 2))
            return true;
    }
    return false;
}

static void compare_others(const tf_world *one, const tf_world *other, int seed)
{
    for (int agent = 1; agent < one->agents.count; agent++) {
        const tf_mind *a = tf_mind_of(one, agent);
        const tf_mind *b = tf_mind_of(other, agent);
        bool is_same = tf_same(one->agents.position[agent], other->agents.position[agent]) &&
                       tf_same(one->agents.force[agent], other->agents.force[agent]);
        for (int node = 0; node < a->goals.count; node++)
            is_same = is_same && a->goals.items[node].status == b->goals.items[node].status &&
                      tf_same_reason(a->goals.items[node].reason, b->goals.items[node].reason);
        require(is_same, "seed %d, tick %d: agent %d was changed by one that nobody has seen", seed,
                one->clock.tick, agent);
    }
}

static void move_ghost(trial *t, tf_random *random)
{
    tf_world *world = t->world;
    for (int tries = 0; tries < 100; tries++) {
        /* Often just out of someone's sight, where it could do most harm. */
        tf_vec2 by = world->agents.position[1 + tf_random_below(random, world->agents.count - 1)];
        double reach = tries % 2 ? 60 : 400;
        tf_vec2 point = tf_random_point(random, tf_vec(-reach, -reach), tf_vec(reach, reach));
        tf_vec2 before = world->agents.position[0];
        tf_world_put(world, 0, tf_add(by, point));
        if (tf_terrain_fits(&world->terrain, world->agents.position[0], 8) &&
            !is_ghost_noticed(world))
            return;
        tf_world_put(world, 0, before);
    }
}

TEST(moving_an_agent_that_nobody_has_seen_changes_nothing_that_the_others_do)
{
    int compared = 0;
    int seeds = seeds_to_try(150);
    for (int seed = 0; seed < seeds; seed++) {
        tf_text yaml = {0};
        write_level(&yaml, seed);
        trial *one = trial_start("%s", yaml.items);
        trial *other = trial_start("%s", yaml.items);
        tf_random random = tf_random_stream(seed, 5);
        for (int tick = 0;
             tick < TICKS && !is_ghost_noticed(one->world) && !is_ghost_noticed(other->world);
             tick++) {
            compare_others(one->world, other->world, seed);
            compared++;
            if (tick % 20 == 0) {
                move_ghost(one, &random);
                move_ghost(other, &random);
            }
            tf_sim_step(one->sim);
            tf_sim_step(other->sim);
        }
        trial_end(one);
        trial_end(other);
        TF_RELEASE(yaml);
    }
    assert_at_least(compared, 50 * seeds);
}

TEST(a_slot_in_formation_is_not_moved_for_a_ship_that_nobody_sees)
{
    trial *t = trial_start(
        SQUARE "agents:\n- {name: ghost, at: [900, 900]}\n"
               "- {name: chief, at: [500, 500], knows: seen, field_of_view: 90, sight: 100}\n"
               "- {name: wing, at: [100, 500], knows: seen, sight: 20, leader: chief}\n");
    tf_vec2 slot = tf_mind_of(t->world, 2)->intent.slot;
    tf_world_put(t->world, 0, slot);
    trial_step(t);
    assert_false(is_ghost_noticed(t->world));
    assert_true(tf_same(tf_mind_of(t->world, 2)->intent.slot, slot));
    trial_end(t);
}

RUN_TESTS(T(moving_an_agent_that_nobody_has_seen_changes_nothing_that_the_others_do),
          T(a_slot_in_formation_is_not_moved_for_a_ship_that_nobody_sees))
