/* Adds a custom goal, which circles a target for some seconds, and uses it in a tree. */
#include <stdio.h>
#include <trifleet/trifleet.h>

static const char LEVEL[] =
    "world: {size: [1000, 600]}\n"
    "planets: [{name: moon, at: [500, 300], radius: 60}]\n"
    "agents:\n"
    "  - name: probe\n"
    "    at: [100, 300]\n"
    "    goal: {sequence: [{go_to: [350, 300]}, {orbit: {target: moon, amount: 8}}]}\n";

enum {
    CIRCLED,
    TOO_FAR
};
static const char *const REASONS[] = {
    [CIRCLED] = "circled for long enough", [TOO_FAR] = "too far off to circle", NULL};

static void orbit(const tf_goal *goal, void *context)
{
    (void)context;
    tf_vec2 here = tf_agent_position(tf_goal_sim(goal), tf_goal_agent(goal));
    tf_vec2 centre = tf_goal_target(goal);
    tf_vec2 out = {here.x - centre.x, here.y - centre.y};
    if (out.x * out.x + out.y * out.y > 300 * 300)
        tf_goal_fail(goal, TOO_FAR);
    else if (tf_goal_seconds(goal) >= tf_goal_amount(goal))
        tf_goal_complete(goal, CIRCLED);
    else
        tf_goal_move(goal, (tf_vec2){-out.y, out.x});
}

int main(void)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level_options *options = tf_level_options_create();
    tf_level_options_add_goal(options, "orbit", TF_GOAL_WITH_BOTH, REASONS, orbit, NULL);
    tf_level *level = tf_level_parse("orbit", LEVEL, options, diagnostics);
    tf_level_options_destroy(options);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    fputs(tf_diagnostics_text(diagnostics), stderr);

    while (sim && tf_agent_goal(sim, tf_sim_find_agent(sim, "probe"), 0)) {
        tf_sim_step(sim);
        for (int i = 0; i < tf_sim_event_count(sim); i++)
            printf("%s %s %s\n", tf_sim_event(sim, i, TF_EVENT_GOAL),
                   tf_sim_event(sim, i, TF_EVENT_NAME), tf_sim_event(sim, i, TF_EVENT_REASON));
    }

    int status = sim ? 0 : 1;
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return status;
}
