#include "support/scenarios.h"

static const char *draw(tf_random *random, const char *const *choices, int count)
{
    return choices[tf_random_below(random, count)];
}

/* In a form, @ stands for a goal and ? for a condition. */
static void add_random_goal(tf_text *text, tf_random *random, int depth)
{
    static const char *const atomics[] = {"seek",
                                          "destroy_terrain",
                                          "dig",
                                          "dig",
                                          "wander",
                                          "return",
                                          "follow",
                                          "{go_to: random}",
                                          "{go_to: nearest}",
                                          "{chase: blue}",
                                          "{flee: wing}",
                                          "{wait: 0}",
                                          "{wait: 0.7}",
                                          "{steer: 70}",
                                          "{search: blue}",
                                          "{wander_till_los: blue}",
                                          "{patrol: [[99, 99], [700, 500], nearest]}",
                                          "fail",
                                          "{signal: {name: alarm, about: blue}}",
                                          "{hide: blue}",
                                          "{between: [blue, lead]}",
                                          "{take: idle}",
                                          "drop",
                                          "{wait: [0, $n]}",
                                          "{add: {n: 0.25, total: 1}}",
                                          "{set: {n: 0, spot: random}}",
                                          "{set: {spot: {position: $self}}}",
                                          "{go_to: $spot}",
                                          "{chase: $leader}",
                                          "{check: {sees: blue}}"};
    static const char *const composites[] = {
        "{sequence: [@, @, @]}",
        "{first: [@, @]}",
        "{random: [@, @]}",
        "{repeat: @}",
        "{repeat: @}",
        "{until: {when: ?, do: @}}",
        "{if: {when: ?, then: @, else: @}}",
        "{if: {when: ?, then: @}}",
        "{timeout: {after: 2, do: @}}",
        "{priority: [{when: ?, do: @}, {when: ?, do: @}, @]}",
        "{priority: [{when: ?, do: @}, {do: {sequence: [@, @]}, resume: true}]}",
        "{parallel: [@, @]}",
        "{race: [@, @]}",
        "{repeat: {times: 2, do: @}}",
        "{retry: {times: $n, do: @}}",
        "{cooldown: {seconds: 1, do: @}}",
        "{invert: @}",
        "{random: [{weight: 3, do: @}, {weight: $n, do: @}]}",
        "{learn: [@, @]}",
        "{claim: {target: nearest, do: @}}",
        ("{priority: [{when: {finds: {of: planets, unclaimed: true}}, "
         "do: {claim: {target: $it, do: {dig: $it}}}}, @]}"),
        "{if: {when: {finds: {of: wing, pick: random}}, then: {race: [{chase: $it}, @]}}}",
        ("{best: {hold: 0.2, retry: 1, variables: {v: {input: {distance: blue}, sets: {near: "
         "{left_shoulder: [0, 600]}}}}, options: [{do: @, rules: [if v is near then high, "
         "otherwise low]}, "
         "{do: @, rules: [otherwise medium]}]}}")};
    static const char *const conditions[] = {"{after: 1.5}",
                                             "{sees: blue}",
                                             "{not: {sees_any: wing}}",
                                             "{count: {of: wing, within: 90, at_least: 2}}",
                                             "{destroyed: rock-1}",
                                             "{hears: alarm}",
                                             "carrying",
                                             "{value: {of: n, at_most: 1}}",
                                             "{finds: {of: strangers, within: 150, seen: true}}"};
    bool is_leaf = depth == 0 || tf_random_below(random, 4) == 0;
    const char *form = is_leaf ? draw(random, atomics, TF_COUNT_OF(atomics))
                               : draw(random, composites, TF_COUNT_OF(composites));
    for (; *form; form++) {
        if (*form == '@')
            add_random_goal(text, random, depth - 1);
        else if (*form == '?')
            tf_text_add(text, draw(random, conditions, TF_COUNT_OF(conditions)));
        else
            tf_text_add_bytes(text, form, 1);
    }
}

trial *random_scenario(int seed)
{
    tf_random random = tf_random_stream(seed, 77);
    tf_text goal = {0};
    add_random_goal(&goal, &random, 3);
    trial *t = trial_start(
        "seed: %d\nworld: {size: [800, 600]}\n"
        "planets: [{name: rock, count: %d, radius: [10, 90], dig_time: 0.6, regrow: %s}]\n"
        "variables: {n: 1, total: 0, spot: none}\n"
        "agents:\n- {name: lead, radius: 13}\n- {name: blue, goal: wander}\n- {name: idle, "
        "portable: true}\n"
        "- {name: wing, count: 4, leader: lead, max_speed: 200, variables: {n: 2, spot: [50, "
        "50]},\n"
        "   goal: {repeat: %s}}\n"
        "orders: [{tick: 500, agent: wing-4, goal: {repeat: destroy_terrain}}]",
        seed, 3 + seed % 25, seed % 2 ? "2" : "never", goal.items);
    TF_RELEASE(goal);
    return t;
}

void give_random_tree(trial *t, tf_random *random)
{
    static const char *const agents[] = {"lead", "wing", "wing-1", "wing-2", "blue", "idle"};
    tf_text goal = {0};
    add_random_goal(&goal, random, 3);
    trial_order(t, draw(random, agents, TF_COUNT_OF(agents)), "%s", goal.items);
    TF_RELEASE(goal);
}
