#include "debug/agent_facts.h"

#include "engine/goals/arguments.h"
#include "engine/goals/describe.h"

tf_value tf_it_of(const tf_world *world, int agent)
{
    int leaf = tf_active_leaf(world, agent);
    if (leaf == TF_NONE)
        return (tf_value){0};
    tf_goal goal = tf_goal_of(world, agent, leaf);
    return tf_target_value(tf_it(&goal));
}

tf_value tf_claim_of(const tf_world *world, int agent, int node)
{
    const tf_goal_state *state = &tf_mind_of(world, agent)->goals.items[node];
    if (state->status != TF_RUNNING || state->reason.code != TF_REASON_CLAIM_HELD)
        return (tf_value){0};
    return tf_target_value(
        tf_target_of_binding(world->level, tf_binding_of(state->subject, state->point)));
}

tf_value tf_topic_of(const tf_level *level, const tf_signal *signal)
{
    return tf_target_value(
        tf_target_of_binding(level, tf_binding_of(signal->about.seen, signal->about.position)));
}

typedef struct fact_list {
    tf_text *text;
    const tf_level *level;
    const char *separator;
    int count;
} fact_list;

static void begin_fact(fact_list *facts, const char *words)
{
    tf_text_format(facts->text, "%s%s", facts->count++ > 0 ? facts->separator : "", words);
}

static void add_target_fact(fact_list *facts, const char *words, tf_value target)
{
    if (target.kind == TF_TARGET_NONE)
        return;
    begin_fact(facts, words);
    tf_text_add_value(facts->text, facts->level, target);
}

/* The latest of each name, with a count of the others. */
static void add_heard(fact_list *facts, const tf_mind *mind)
{
    for (int i = 0; i < mind->heard.count; i++) {
        const tf_signal *signal = &mind->heard.items[i].signal;
        int others = 0;
        bool is_latest = true;
        for (int k = 0; k < mind->heard.count; k++) {
            bool is_namesake = k != i && mind->heard.items[k].signal.name == signal->name;
            others += is_namesake;
            is_latest = is_latest && !(is_namesake && k > i);
        }
        if (!is_latest)
            continue;
        begin_fact(facts, "heard ");
        tf_text_format(facts->text, "%s from ", signal->label);
        tf_text_add_subject(facts->text, facts->level, signal->sender);
        if (signal->has_about) {
            tf_text_add(facts->text, " about ");
            tf_text_add_value(facts->text, facts->level, tf_topic_of(facts->level, signal));
        }
        if (others > 0)
            tf_text_format(facts->text, ", and %d more", others);
    }
}

static void add_agent_fact(fact_list *facts, const char *words, const tf_world *world, int agent)
{
    if (agent == TF_NONE)
        return;
    begin_fact(facts, words);
    tf_text_add_subject(facts->text, facts->level, tf_agent_subject(world, agent));
}

void tf_text_add_facts(tf_text *text, const tf_world *world, int agent, const char *separator)
{
    fact_list facts = {text, world->level, separator, 0};
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    add_target_fact(&facts, "$it is ", tf_it_of(world, agent));
    for (int node = 0; tree && node < tree->node_count; node++)
        add_target_fact(&facts, "claims ", tf_claim_of(world, agent, node));
    add_agent_fact(&facts, "carries ", world, tf_cargo_of(world, agent));
    add_agent_fact(&facts, "is carried by ", world, tf_carrier_of(world, agent));
    if (tf_mind_of(world, agent))
        add_heard(&facts, tf_mind_of(world, agent));
}

void tf_list_variables(const tf_world *world, int agent, tf_ints *variables)
{
    const int owners[] = {world->agents.id[agent].group, TF_NONE};
    variables->count = 0;
    for (int i = 0; i < TF_COUNT_OF(owners); i++) {
        tf_variable_range range = tf_variables_of(world->level, owners[i]);
        for (int slot = 0; slot < range.count; slot++)
            TF_PUSH(*variables, range.first + slot);
    }
}

void tf_text_add_last_change(tf_text *text, const tf_level *level, const tf_variable_state *state)
{
    if (state->changed_tick == TF_NONE) {
        tf_text_add(text, "never changed");
        return;
    }
    tf_text_add(text, "by ");
    if (tf_is_nobody(state->changed_by))
        tf_text_add(text, "an order");
    else
        tf_text_add_subject(text, level, state->changed_by);
    if (state->writers > 1)
        tf_text_format(text, " and %d more", state->writers - 1);
    tf_text_format(text, " at tick %d", state->changed_tick);
}
