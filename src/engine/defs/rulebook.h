/* Fuzzy rules as data: the variables and rules by which a goal scores its options. */
#ifndef TF_ENGINE_DEFS_RULEBOOK_H
#define TF_ENGINE_DEFS_RULEBOOK_H

/** Membership rises from 0 to 1 over `rise`, and falls back over `fall`. A shoulder lacks one of
 * the two, which then lies at infinity. */
typedef struct tf_fuzzy_set {
    const char *name;
    double rise_from, rise_to, fall_from, fall_to;
} tf_fuzzy_set;

typedef struct tf_fuzzy_variable {
    const char *name;
    int measure; /* among the tree's measures */
    const tf_fuzzy_set *sets;
    int set_count;
} tf_fuzzy_variable;

typedef enum tf_clause_kind {
    TF_CLAUSE_IS,
    TF_CLAUSE_VERY,
    TF_CLAUSE_NOT,
    TF_CLAUSE_AND,
    TF_CLAUSE_OR,
} tf_clause_kind;

typedef struct tf_clause {
    tf_clause_kind kind;
    const struct tf_clause *left, *right; /* `very` and `not` have only a left */
    int variable, set;                    /* for `is` */
} tf_clause;

typedef struct tf_rule {
    const char *text;
    const tf_clause *premise; /* NULL for `otherwise` */
    double score;             /* the middle of the peak of the set that it concludes */
} tf_rule;

typedef struct tf_option {
    const tf_rule *rules;
    int rule_count;
} tf_option;

enum {
    TF_MAX_FUZZY_VARIABLES = 32,
    TF_MAX_RULES = 64, /* of one option */
};

/** Option `i` is the goal's child `i`. */
typedef struct tf_rulebook {
    const tf_fuzzy_variable *variables;
    int variable_count;
    const tf_option *options;
    int option_count;
} tf_rulebook;

#endif
