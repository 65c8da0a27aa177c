#include "support/trial.h"

#include "engine/goals/describe.h"
#include "engine/sim/orders.h"
#include "engine/steering/steering.h"
#include "engine/world/agent_pool.h"
#include "formats/level/names.h"
#include "formats/level/text_orders.h"
#include "support/terrains.h"

static void check_body(trial *t, int agent)
{
    const tf_world *world = t->world;
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_vec2 p = world->agents.position[agent];
    int tick = world->clock.tick;
    unsigned long long seed = world->level->seed;
    double slack = 1e-6;
    /* The heading model sets a velocity outright. */
    double most_force =
        traits->flock.model == TF_HEADING ? 2 * traits->max_speed / world->dt : traits->max_force;
    /* The forces model adds its surroundings after the limit. */
    if (traits->flock.model == TF_SEVEN_FORCES)
        most_force += tf_length(tf_steer(world, agent).parts[TF_FORCE_AVOID]);
    require(tf_length(world->agents.velocity[agent]) <= traits->max_speed + slack &&
                tf_length(world->agents.force[agent]) <= most_force * (1 + slack) &&
                fabs(tf_length(world->agents.heading[agent]) - 1) < slack,
            "seed %llu, tick %d: agent %d is beyond its limits, or not a number", seed, tick,
            agent);
    require(wall_clearance(&world->terrain, p) >= traits->radius - slack &&
                tf_same(p, tf_box_clamp((tf_box){TF_ZERO, world->terrain.bounds.size}, p)),
            "seed %llu, tick %d: agent %d is outside the world at %g, %g", seed, tick, agent, p.x,
            p.y);

    const tf_mind *mind = tf_mind_of(world, agent);
    while (t->digs.count <= agent)
        TF_PUSH(t->digs, (last_dig){.planet = TF_NONE});
    if (mind && mind->intent.burrow.digging)
        t->digs.items[agent] = (last_dig){mind->intent.burrow.planet, tick};
    for (int planet = 0; planet < world->planets.count; planet++) {
        double depth =
            traits->radius - brute_planet_distance(&world->terrain, planet, p, traits->radius);
        bool excused = t->digs.items[agent].planet == planet &&
                       tf_seconds_since(world, t->digs.items[agent].tick) < 2;
        require(!world->terrain.solid.items[planet] || depth < 0.001 || excused,
                "seed %llu, tick %d: agent %d is %g inside planet %d", seed, tick, agent, depth,
                planet);
    }
}

static void observe(trial *t)
{
    for (int i = 0; i < tf_event_count(t->world); i++)
        TF_PUSH(t->events, tf_event_at(t->world, i));
    TF_EACH_AGENT(t->world, agent)
        if (!tf_is_carried(t->world, agent))
            check_body(t, agent);
}

static trial *begin(tf_level *level, tf_diagnostics *diagnostics)
{
    trial *t = TF_NEW(trial, 1);
    t->level = level;
    t->sim = level ? tf_sim_create(level, diagnostics) : NULL;
    require(t->sim, "%s", tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    t->world = &t->sim->world;

    observe(t);
    return t;
}

trial *trial_start(const char *format, ...)
{
    tf_text yaml = {0};
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(&yaml, format, arguments);
    va_end(arguments);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("test.yaml", tf_text_string(&yaml), NULL, diagnostics);
    TF_RELEASE(yaml);
    return begin(level, diagnostics);
}

trial *trial_start_shipped(const char *name, int seed)
{
    char path[1024];
    char setting[32];
    snprintf(path, sizeof path, "%s/levels/%s.yaml", SOURCE_ROOT, name);
    snprintf(setting, sizeof setting, "seed=%d", seed);
    tf_level_options options = {.settings = (const char *[]){setting},
                                .setting_count = seed != TF_NONE};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    return begin(tf_level_load(path, &options, diagnostics), diagnostics);
}

void trial_end(trial *t)
{
    tf_sim_destroy(t->sim);
    tf_level_destroy(t->level);
    TF_RELEASE(t->events);
    TF_RELEASE(t->words);
    TF_RELEASE(t->digs);
    free(t);
}

void trial_step(trial *t)
{
    tf_sim_step(t->sim);
    observe(t);
}

void trial_run(trial *t, int ticks)
{
    for (int i = 0; i < ticks; i++)
        trial_step(t);
}

void trial_order(trial *t, const char *agent, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tf_text goal = {0};
    tf_text_format_list(&goal, format, arguments);
    va_end(arguments);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    require(tf_sim_order(t->sim, agent, tf_text_string(&goal), diagnostics), "%s",
            tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    TF_RELEASE(goal);
}

void trial_give(trial *t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tf_text order = {0};
    tf_text_format_list(&order, format, arguments);
    va_end(arguments);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    require(tf_give_order(t->sim, order.items, diagnostics), "%s",
            tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    TF_RELEASE(order);
}

int agent_named(const trial *t, const char *name)
{
    tf_reader reader = tf_reader_for(t->world, NULL, NULL);
    tf_members found = tf_members_of(t->world, tf_find_name(&reader, name));
    require(found.count == 1, "no agent is named %s", name);
    return found.agents[0];
}

tf_status trial_finish(trial *t, const char *agent, int most)
{
    int index = agent_named(t, agent);
    for (int i = 0;
         tf_goal_order_coming(t->sim, index) || tf_has_running_goal(tf_mind_of(t->world, index));
         i++) {
        require(i < most, "seed %llu: %s is still at \"%s\" after %d ticks",
                (unsigned long long)t->level->seed, agent, branch_of(t, agent), most);
        trial_step(t);
    }
    return tf_mind_of(t->world, index)->goals.items[0].status;
}

tf_vec2 position_of(const trial *t, const char *agent)
{
    return t->world->agents.position[agent_named(t, agent)];
}

double speed_of(const trial *t, const char *agent)
{
    return tf_length(t->world->agents.velocity[agent_named(t, agent)]);
}

const char *reason_of(trial *t, const char *agent)
{
    tf_text_clear(&t->words);
    tf_text_add_reason(&t->words, t->level,
                       tf_mind_of(t->world, agent_named(t, agent))->goals.items[0].reason);
    return tf_text_string(&t->words);
}

const char *branch_of(trial *t, const char *agent)
{
    int index = agent_named(t, agent);
    tf_text_clear(&t->words);
    for (int node = TF_NONE; (node = tf_next_active(t->world, index, node)) != TF_NONE;)
        tf_text_format(&t->words, "%s%s", node ? " " : "",
                       tf_tree_of(t->world, index)->nodes[node].name);
    return tf_text_string(&t->words);
}

static const char *goal_of(const trial *t, const tf_event *event)
{
    return event->tree == TF_NONE ? "" : t->world->trees.items[event->tree].nodes[event->node].name;
}

const char *story_of(trial *t, const char *agent)
{
    tf_text_clear(&t->words);
    for (int i = 0; i < t->events.count; i++) {
        const tf_event *event = &t->events.items[i];
        if (event->agent == agent_named(t, agent) && event->type <= TF_GOAL_ABORTED)
            tf_text_format(&t->words, "%s%c%s", t->words.count ? " " : "", "+=!~"[event->type],
                           goal_of(t, event));
    }
    return tf_text_string(&t->words);
}

int count_events(const trial *t, tf_event_type type, const char *agent, const char *goal)
{
    int count = 0;
    for (int i = 0; i < t->events.count; i++) {
        const tf_event *event = &t->events.items[i];
        count += event->type == type && (!agent || event->agent == agent_named(t, agent)) &&
                 (!goal || strcmp(goal_of(t, event), goal) == 0);
    }
    return count;
}

double least_gap(const trial *t)
{
    const tf_world *world = t->world;
    double least = INFINITY;
    for (int a = 0; a < world->agents.count; a++)
        for (int b = 0; b < a; b++)
            least =
                tf_min(least, tf_distance(world->agents.position[a], world->agents.position[b]) -
                                  tf_traits(world, a)->radius - tf_traits(world, b)->radius);
    return least;
}

void add_random_planets(tf_text *yaml, tf_random *random, tf_vec2 size, int count)
{
    tf_text_add(yaml, "planets:\n");
    for (int i = 0; i < count; i++) {
        tf_vec2 at = tf_random_point(random, TF_ZERO, size);
        double radius = tf_random_range(random, 3, i % 2 ? 120 : 40);
        tf_text_format(yaml, "  - {at: [%.2f, %.2f], radius: %.2f}\n", at.x, at.y, radius);
    }
}
