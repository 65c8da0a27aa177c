#include "engine/goals/fuzzy.h"

#include "engine/goals/measures.h"

tf_readings tf_take_readings(const tf_goal *goal)
{
    tf_readings readings = {.book = goal->term->rulebook};
    for (int i = 0; i < readings.book->variable_count; i++)
        readings.values[i] = tf_measure(goal, readings.book->variables[i].measure);
    return readings;
}

double tf_membership(const tf_fuzzy_set *set, double value)
{
    if (value < set->rise_to)
        return value <= set->rise_from ? 0
                                       : (value - set->rise_from) / (set->rise_to - set->rise_from);
    if (value > set->fall_from)
        return value >= set->fall_to ? 0 : (set->fall_to - value) / (set->fall_to - set->fall_from);
    return 1;
}

static double truth_of(const tf_readings *readings, const tf_clause *clause)
{
    double left = clause->left ? truth_of(readings, clause->left) : 0;
    switch (clause->kind) {
    case TF_CLAUSE_VERY:
        return left * left;
    case TF_CLAUSE_NOT:
        return 1 - left;
    case TF_CLAUSE_AND:
        return tf_min(left, truth_of(readings, clause->right));
    case TF_CLAUSE_OR:
        return tf_max(left, truth_of(readings, clause->right));
    case TF_CLAUSE_IS:
        break;
    }
    return tf_membership(&readings->book->variables[clause->variable].sets[clause->set],
                         readings->values[clause->variable]);
}

static void fire_rules(const tf_readings *readings, const tf_option *option, double *strengths)
{
    double strongest = 0;
    for (int i = 0; i < option->rule_count; i++) {
        if (option->rules[i].premise)
            strengths[i] = truth_of(readings, option->rules[i].premise);
        strongest = tf_max(strongest, strengths[i]);
    }
    for (int i = 0; i < option->rule_count; i++)
        if (!option->rules[i].premise)
            strengths[i] = 1 - strongest;
}

/* Of the rules with one conclusion, the first of the strongest speaks for them all. */
static bool speaks_for_its_conclusion(const tf_option *option, const double *strengths, int rule)
{
    for (int i = 0; i < option->rule_count; i++)
        if (option->rules[i].score == option->rules[rule].score &&
            (strengths[i] > strengths[rule] || (strengths[i] == strengths[rule] && i < rule)))
            return false;
    return true;
}

tf_score tf_score_option(const tf_readings *readings, int option)
{
    const tf_option *rules = &readings->book->options[option];
    tf_score score = {0};
    fire_rules(readings, rules, score.strengths);
    double weight = 0;
    for (int i = 0; i < rules->rule_count; i++) {
        if (speaks_for_its_conclusion(rules, score.strengths, i)) {
            score.value += score.strengths[i] * rules->rules[i].score;
            weight += score.strengths[i];
        }
    }
    score.value = weight > 0 ? score.value / weight : 0;
    return score;
}

void tf_text_add_reading(tf_text *text, const tf_readings *readings, int variable)
{
    const tf_fuzzy_variable *read = &readings->book->variables[variable];
    double value = readings->values[variable];
    if (isinf(value))
        tf_text_format(text, "%s ∞", read->name);
    else
        tf_text_format(text, "%s %.*f", read->name, value < 100 && value != floor(value), value);
    const char *separator = ": ";
    for (int i = 0; i < read->set_count; i++) {
        double membership = tf_membership(&read->sets[i], value);
        if (membership > 0) {
            tf_text_format(text, "%s%s %.2f", separator, read->sets[i].name, membership);
            separator = ", ";
        }
    }
}
