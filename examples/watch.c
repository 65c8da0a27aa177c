/* Loads a level, gives an order, and prints the events of 600 ticks.
 *     watch levels/demo.yaml leader '{go_to: [800, 400]}' */
#include <stdio.h>
#include <trifleet/trifleet.h>

static void print_events(const tf_sim *sim)
{
    for (int i = 0; i < tf_sim_event_count(sim); i++)
        printf("%d: %s %s %s%s %s\n", tf_sim_tick(sim), tf_sim_event(sim, i, TF_EVENT_AGENT),
               tf_sim_event(sim, i, TF_EVENT_NAME), tf_sim_event(sim, i, TF_EVENT_GOAL),
               tf_sim_event(sim, i, TF_EVENT_PLANET), tf_sim_event(sim, i, TF_EVENT_REASON));
}

static void print_agents(const tf_sim *sim)
{
    for (int agent = TF_NONE; (agent = tf_sim_next_agent(sim, agent)) != TF_NONE;) {
        tf_vec2 position = tf_agent_position(sim, agent);
        printf("%s is at %.0f, %.0f", tf_agent_name(sim, agent), position.x, position.y);
        for (int depth = 0; tf_agent_goal(sim, agent, depth); depth++)
            printf(" > %s", tf_agent_goal(sim, agent, depth));
        putchar('\n');
    }
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        fputs("usage: watch LEVEL AGENT GOAL\n", stderr);
        return 2;
    }
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_load(argv[1], NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    bool ok = sim && tf_sim_order(sim, argv[2], argv[3], diagnostics);
    fputs(tf_diagnostics_text(diagnostics), stderr);

    for (; ok && tf_sim_tick(sim) < 600; tf_sim_step(sim))
        print_events(sim);
    if (ok)
        print_agents(sim);

    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return ok ? 0 : 1;
}
