/* A grammar: in a form, % and a letter stand for a random one of that letter's forms. */
#include "support/random_levels.h"

#include "engine/sim/orders.h"

#define FORMS(...)                                                                                 \
    (const char *const[])                                                                          \
    {                                                                                              \
        __VA_ARGS__, NULL                                                                          \
    }

enum {
    DEEPEST = 3
};

static const char *const *const GRAMMAR[] = {
    ['A'] = FORMS("boss", "hero", "lost", "guides", "wing", "wolves", "birds", "wing-1", "wing-2",
                  "guides-1", "lost-1", "wolves-1"),
    ['G'] = FORMS("lost", "guides", "wing", "wolves", "birds"),
    ['P'] = FORMS("gate", "rocks", "rocks-1", "moon"),
    ['T'] = FORMS("%A", "%A", "%P", "%@", "pen", "nearest", "$spot", "$leader"),
    ['N'] = FORMS("0", "1", "2", "$n"),
    ['B'] = FORMS("true", "false"),
    ['K'] = FORMS("", "", ", knows: seen", ", knows: seen, field_of_view: 120"),
    ['F'] = FORMS("half_ring", "wedge", "column", "ring"),
    ['S'] = FORMS("radius: [15, 70]", "radius: [15, 70]", "radius: [5, 40]", "radius: 50",
                  "ellipse: [70, 25], angle: [0, 180]", "rectangle: [260, 14], angle: [0, 180]"),
    ['M'] = FORMS("", "", "", ", motion: {velocity: [60, 25]}", ", motion: {brownian: 90}",
                  ", motion: {orbit: {around: [300, 200], period: 7}}"),
    ['W'] = FORMS("", "", "", "", "", ", edges: wrap", ", shape: ellipse", ", shape: triangle"),
    ['R'] = FORMS("5", "10", "10", "20", "60"),
    ['V'] = FORMS("0", "30", "120", "120", "200", "600"),
    ['a'] =
        FORMS("seek", "destroy_terrain", "dig", "{dig: %P}", "wander", "return", "follow", "rest",
              "hunt", "graze", "flock", "{go_to: %T}", "{go_to: %T}", "{chase: %T}", "{flee: %T}",
              "{wait: 0}", "{wait: 0.7}", "{steer: 70}", "{search: %A}", "{post: %T}",
              "{wander_till_los: %A}", "{patrol: [%@, %T, %@]}", "{hide: %T}",
              "{between: [%T, %T]}", "{signal: {name: hey, about: %T}}", "fail", "{signal: hey}",
              "{take: lost}", "{take: birds}", "drop", "{spawn: lost}", "{remove: lost}",
              "{remove: $self}", "{remove: %P}", "{check: %c}", "{wait: [0, %N]}", "{add: {n: %N}}",
              "{set: {n: %N, spot: %T}}", "{set: {spot: {position: $self}}}"),
    ['g'] = FORMS(
        "%a", "%a", "%a", "%a", "%a", "%a", "%a", "{sequence: [%g, %g, %g]}", "{first: [%g, %g]}",
        "{random: [%g, %g]}", "{repeat: %g}", "{until: {when: %c, do: %g}}",
        "{until: {when: %c, fail_when: %c, do: %g}}", "{if: {when: %c, then: %g, else: %g}}",
        "{if: {when: %c, then: %g}}", "{timeout: {after: 1.5, do: %g}}",
        "{priority: [{when: %c, do: %g, resume: %B}, {do: %g, resume: %B}]}",
        "{parallel: [%g, %g]}", "{race: [%g, %g]}", "{repeat: {times: %N, do: %g}}",
        "{retry: {times: %N, do: %g}}", "{cooldown: {seconds: %N, do: %g}}", "{invert: %g}",
        "{random: [{weight: %N, do: %g}, %g]}", "{learn: [%g, %g]}",
        "{claim: {target: %T, do: %g}}",
        "{priority: [{when: %f, do: {claim: {target: $it, do: {sequence: [%i, %g]}}}}, %g]}",
        "{until: {when: {not: %f}, do: {parallel: [%i, %g]}}}",
        ("{best: {hold: 0.2, retry: 1, variables: {v: {input: {distance: %T}, sets: "
         "{near: {left_shoulder: [0, 400]}}}}, options: [{do: %g, rules: [if v is near "
         "then high, otherwise low]}, {do: %g, rules: [otherwise medium]}]}}")),
    ['i'] =
        FORMS("{go_to: $it}", "{dig: $it}", "{chase: $it}", "{flee: $it}", "{set: {spot: $it}}"),
    ['f'] = FORMS("{finds: %G}", "{hears: hey}", "{finds: {of: planets, unclaimed: %B}}",
                  "{finds: {of: strays, pick: farthest}}",
                  "{finds: {of: strangers, seen: %B, within: 200, pick: random}}",
                  "{finds: {of: %G, inside: pen}}"),
    ['q'] = FORMS("{after: 1}", "{sees: %T}", "{sees_any: %A}", "{near: {to: %T, within: 60}}",
                  "{count: {of: %G, within: 150, at_least: 2}}", "{count: {of: rocks, at_most: 3}}",
                  "{destroyed: %P}", "{can_reach: %T}", "hungry", "{energy: {at_most: 40}}",
                  "{inside: line}", "{inside: {zone: pen, of: %G}}", "{touches: %T}",
                  "{fleet: {at_least: 2}}", "{fleet_sees: %A}", "{done: 1}", "carrying", "%f",
                  "{value: {of: n, at_least: 2}}"),
    ['c'] = FORMS("%q", "%q", "%q", "{not: %q}", "{all: [%q, %q]}", "{any: [%q, {not: %q}]}"),
    ['o'] = FORMS("{agent: %A, goal: %g}", "{agent: %A, goal: %g}",
                  "{agent: %A, goal: %g, queue: true}", "{agent: %A, formation: %F}",
                  "{remove: %A}", "{remove: %G}", "{remove: %P}", "{add: %G}", "{add: %G, at: %@}",
                  "{add: %G, count: 3, at: %@}", "{add: lost, at: [300, 200]}",
                  "{add: {at: %@, %S%M}}", "{set: agents.%G.max_speed=%V}",
                  "{set: world.tick_rate=%R}", "{set: agents.birds.flock.cohesion=4}"),
};

/* `lost` are strays, and `guides` follow them and lead `boss`, which recruits: so leaders can
 * change places as members come and go. */
static const char LEVEL[] =
    "world: {size: [600, 400], grid: 40, tick_rate: %R%W}\n"
    "plants: {patch: 100}\n"
    "variables: {n: 1, spot: gate}\n"
    "zones: [{name: pen, at: %@, radius: 90}, {name: line, at: %@, rectangle: [4, 380]}]\n"
    "planets:\n"
    "- {name: gate, at: %@, rectangle: [20, 420], dig_time: 0.5, regrow: 2}\n"
    "- {name: rocks, count: 5, %S, dig_time: 0.3, destructible: %B,\n"
    "   yields: {group: lost}}\n"
    "- {name: moon, radius: 30, diggers: 2%M}\n"
    "agents:\n"
    "- {name: boss, at: [300, 220], radius: 14, recruits: true, leader: guides}\n"
    "- {name: hero, player: true, sight: 250, max_speed: %V, max_force: 2000, goal: %g}\n"
    "- {name: lost, count: 2, stray: true, recruits: %B, goal: %g,\n"
    "   portable: true, spawn_limit: 4}\n"
    "- {name: guides, count: 1, leader: lost, stray: %B}\n"
    "- {name: wing, count: 3, leader: hero, max_speed: 200%K, goal: {repeat: %g},\n"
    "   variables: {n: 0, spot: none}}\n"
    "- {name: wolves, count: 2, eats: [birds, lost], recovery: 1,\n"
    "   sight: 200%K, goal: {repeat: %g}}\n"
    "- {name: birds, count: 3, eats: plants, goal: {repeat: %g},\n"
    "   life: {breed_at: 52, limit: 5, lifespan: [4, 20]}, portable: true}\n"
    "objectives: [{text: first, when: %c}, {text: second, when: {after: 500}}]\n"
    "triggers: [{when: %c, of: %G, orders: [%o, %o]}]\n";

static void expand(tf_text *text, const char *form, tf_random *random, int depth)
{
    for (; *form; form++) {
        if (*form != '%') {
            tf_text_add_bytes(text, form, 1);
        } else if (*++form == '@') {
            tf_vec2 point = tf_random_point(random, TF_ZERO, tf_vec(600, 400));
            tf_text_format(text, "[%.0f, %.0f]", point.x, point.y);
        } else {
            const char *const *forms = GRAMMAR[*form == 'g' && depth >= DEEPEST ? 'a' : *form];
            int count = 0;
            while (forms[count])
                count++;
            expand(text, forms[tf_random_below(random, count)], random, depth + (*form == 'g'));
        }
    }
}

trial *random_level(int seed, tf_random *random)
{
    tf_text yaml = {0};
    expand(&yaml, LEVEL, random, 0);
    trial *t = trial_start("seed: %d\n%s", seed, yaml.items);
    TF_RELEASE(yaml);
    return t;
}

tf_order_kind give_any_order(trial *t, tf_random *random)
{
    tf_text order = {0};
    expand(&order, "%o", random, 0);
    trial_give(t, "%s", order.items);
    TF_RELEASE(order);
    return (tf_order_kind)TF_LAST(t->sim->orders).order.kind;
}
