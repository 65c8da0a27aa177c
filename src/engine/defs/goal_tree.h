/* A goal tree (behaviour tree) as data, its targets, and the syntax of each kind of node. */
#ifndef TF_ENGINE_DEFS_GOAL_TREE_H
#define TF_ENGINE_DEFS_GOAL_TREE_H

#include "base/diagnostics.h"
#include "engine/defs/rulebook.h"
#include "trifleet/types.h"

enum {
    TF_MAX_PARAMETERS = 7,
    TF_MAX_GOAL_NODES = 10000,
};

#define TF_GREATEST_AMOUNT 1e9
#define TF_FARTHEST 1e6

typedef enum tf_target_kind {
    TF_TARGET_NONE,
    TF_TARGET_POINT,   /* with a `count` of 1, the middle of zone `first` */
    TF_TARGET_AGENTS,  /* the nearest of `members` */
    TF_TARGET_PLANETS, /* the nearest of `count`, from `first` on */
    TF_TARGET_RANDOM,
    TF_TARGET_NEAREST,
    TF_TARGET_CHOSEN, /* the planet that goal node `first` chose as it started */
    /* Only `finds` takes these three. */
    TF_TARGET_DIGGABLE,
    TF_TARGET_STRAYS,
    TF_TARGET_STRANGERS,
    /* The rest are dynamic: they stand for one of the above, as the goal runs. */
    TF_TARGET_VARIABLE,    /* number `first` */
    TF_TARGET_COORDINATES, /* `point`, with variables `first` and `count` for x and y, if any */
    TF_TARGET_IT, /* with a `count` of 1, as it was given to the named goal at node `first` */
    TF_TARGET_SELF,
    TF_TARGET_LEADER,
} tf_target_kind;

/** Who an agent is. Unlike its index, this is never used for another. */
typedef struct tf_agent_id {
    int group;
    int number; /* from 1, in order of birth; 0 for the whole group, or for nobody */
} tf_agent_id;

typedef struct tf_target {
    tf_target_kind kind;
    int first, count; /* of agents, those that the level starts with */
    tf_agent_id members;
    tf_vec2 point;
} tf_target;

static inline bool tf_is_zone(tf_target target)
{
    return target.kind == TF_TARGET_POINT && target.count > 0;
}

static inline bool tf_is_dynamic(tf_target target)
{
    return target.kind >= TF_TARGET_VARIABLE;
}

static inline bool tf_same_agent_id(tf_agent_id a, tf_agent_id b)
{
    return a.group == b.group && a.number == b.number;
}

/** Negative if `a` comes first: by group, and then by age. */
static inline int tf_compare_agent_ids(tf_agent_id a, tf_agent_id b)
{
    return a.group != b.group ? a.group - b.group : a.number - b.number;
}

static inline bool tf_target_includes(tf_target target, tf_agent_id id)
{
    return target.kind == TF_TARGET_AGENTS && target.members.group == id.group &&
           (target.members.number == 0 || target.members.number == id.number);
}

static inline bool tf_target_includes_planet(tf_target planets, int planet)
{
    return planet >= planets.first && planet - planets.first < planets.count;
}

typedef enum tf_parameter_type {
    TF_TAKES_NOTHING,
    TF_TAKES_TARGET,
    TF_TAKES_THING,       /* a target other than `random` */
    TF_TAKES_PLANET,      /* a target other than an agent */
    TF_TAKES_NAME,        /* of agents or planets */
    TF_TAKES_AGENTS,      /* the name of an agent or a group */
    TF_TAKES_GROUP,       /* the name of a group that can gain members, and never a variable */
    TF_TAKES_PLANETS,     /* the name of a planet or a group */
    TF_TAKES_CANDIDATES,  /* a name, or `planets`, `strays` or `strangers` */
    TF_TAKES_TARGET_PAIR, /* two things; the second is the term's `other_target` */
    TF_TAKES_ZONE,        /* its index goes among the numbers */
    TF_TAKES_AMOUNT,      /* a number, 0 or more */
    TF_TAKES_SECONDS,     /* that, or a duration such as 500ms */
    TF_TAKES_ANGLE,
    TF_TAKES_NUMBER,        /* of either sign */
    TF_TAKES_COUNT,         /* a whole number, 0 or more */
    TF_TAKES_SECONDS_RANGE, /* seconds, or [LEAST, GREATEST]; it fills two of the numbers */
    TF_TAKES_FLAG,          /* 1 or 0 among the numbers */
    TF_TAKES_CHOICE,        /* its index in `choices` goes among the numbers */
    TF_TAKES_VARIABLE,      /* the name of one that is a number; its index goes among the numbers */
    TF_TAKES_SIGNAL,        /* any word: the term's `signal` */
    TF_TAKES_ASSIGNMENTS,   /* a mapping of variables to values */
    TF_TAKES_ADDITIONS,     /* a mapping of variables to numbers */
    /* The rest hold further terms. */
    TF_TAKES_GOAL,
    TF_TAKES_GOALS,
    TF_TAKES_GUARDED_GOALS,  /* each may be a row, {when: CONDITION, do: GOAL, resume: true} */
    TF_TAKES_WEIGHTED_GOALS, /* each may be a row, {weight: W, do: GOAL} */
    TF_TAKES_CONDITION,
    TF_TAKES_CONDITIONS,
    TF_TAKES_FUZZY_VARIABLES, /* of a rulebook; they come before its options */
    TF_TAKES_OPTIONS,
} tf_parameter_type;

typedef struct tf_range {
    double low, high;
} tf_range;

/** Whether its value is the term's `target`. */
static inline bool tf_takes_target(tf_parameter_type type)
{
    return type >= TF_TAKES_TARGET && type <= TF_TAKES_TARGET_PAIR;
}

static inline bool tf_takes_number(tf_parameter_type type)
{
    return type >= TF_TAKES_AMOUNT && type <= TF_TAKES_SECONDS_RANGE;
}

static inline bool tf_takes_goals(tf_parameter_type type)
{
    return type >= TF_TAKES_GOALS && type <= TF_TAKES_WEIGHTED_GOALS;
}

/** The numbers that a parameter may be. */
tf_range tf_range_of(tf_parameter_type type);
/** For a target that is not dynamic. */
bool tf_accepts_target(tf_parameter_type type, tf_target target);

typedef struct tf_parameter {
    tf_parameter_type type;
    const char *key;                       /* NULL for a sole parameter, which is written bare */
    const char *fallback;                  /* the word that stands for it when it is left out */
    bool optional;                         /* it may be left out, with nothing in its place */
    bool may_be_bare;                      /* its value may stand for the whole mapping */
    const struct tf_syntax *each_given_to; /* makes a list of values a list of goals of this kind */
    const char *const *choices;            /* ends with NULL */
} tf_parameter;

struct tf_term;

/** The headings of the tree editor's palette, in order. */
typedef enum tf_category {
    TF_UNCATEGORISED,
    TF_MOVEMENT,
    TF_COMPOSITES,
    TF_DECORATORS,
    TF_ACTIONS,
    TF_PERCEPTION,
    TF_STATE,
    TF_LOGIC,
    TF_CATEGORIES
} tf_category;

/** How one kind of goal or condition is written. */
typedef struct tf_syntax {
    const char *name;
    const char *example;
    tf_parameter parameters[TF_MAX_PARAMETERS];
    bool remembers;     /* the agent keeps an eye out for its target */
    bool binds_it;      /* a condition that says whom it found */
    bool keeps_memory;  /* a goal that uses `tf_memory_of` */
    bool is_concurrent; /* a goal whose children run at once */
    bool may_loop;      /* a goal that may run a child after a later one, or again */
    bool gives_seconds; /* a measure of time */
    /** Optional, for a condition: whether this use of it, apart from any conditions inside it, can
     * be tested for no agent in particular. */
    bool (*needs_no_agent)(const struct tf_term *term);
    tf_category category;
    const char *help; /* one short line, for the palette */
} tf_syntax;

/** All that a level may say in a goal. The loader is handed it, and knows no goal itself. */
typedef struct tf_vocabulary {
    const tf_syntax *(*goal)(int index); /* NULL after the last */
    const tf_syntax *(*condition)(int index);
    const tf_syntax *(*measure)(int index);
    const tf_syntax *const *added_goals; /* by a program; they hide those built in */
    int added_goal_count;
    const char *const *added_reasons; /* for all of them */
} tf_vocabulary;

/** One entry of `set` or `add`. */
typedef struct tf_assignment {
    int variable;
    double number;
    int source; /* the variable that gives the number; or `TF_NONE` */
    tf_target target;
    bool takes_position; /* the value is the point where the target is now */
} tf_assignment;

/** What the row round a goal says of it, under `priority` or `random`. */
typedef struct tf_row {
    int guard; /* its condition, or `TF_NONE` */
    bool resumes;
    double weight;
    int weight_variable; /* or `TF_NONE` */
} tf_row;

/** A node of a tree. Nodes are stored parents first, so a subtree is a range. */
typedef struct tf_term {
    const tf_syntax *syntax;
    const char *name;     /* the syntax's, unless a named goal lends its own */
    const char *argument; /* as shown after the name; may be "" */
    tf_place place;
    int parent;
    int end; /* one past the last descendant, and so the next sibling if there is one */
    tf_target target, other_target;
    tf_target planet; /* what to choose on starting, for `TF_TARGET_CHOSEN` below */
    bool is_dynamic;  /* some argument is known only as it runs */
    /* These four go by the parameter's position in the syntax. */
    unsigned given; /* a bit for each that has a value */
    double numbers[TF_MAX_PARAMETERS];
    int variables[TF_MAX_PARAMETERS];  /* that stand for the numbers; else `TF_NONE` */
    int conditions[TF_MAX_PARAMETERS]; /* `TF_NONE` if left out */
    tf_row row;
    const char *signal;
    uint64_t signal_id; /* a hash of that name, in lower case */
    const tf_assignment *assignments;
    int assignment_count;
    tf_rulebook *rulebook;
} tf_term;

static inline bool tf_is_given(const tf_term *term, int parameter)
{
    return term->given >> (unsigned)parameter & 1U;
}

typedef struct tf_goal_tree {
    const tf_term *nodes; /* the root is node 0 */
    int node_count;       /* 0 for no goal */
    const tf_term *conditions;
    int condition_count;
    const tf_term *measures;
    int measure_count;
    const tf_target *watched; /* the agents whose sightings are remembered */
    int watched_count;
    bool has_memory; /* an agent that runs it has a `tf_node_memory` for each node */
    uint64_t digest;
} tf_goal_tree;

#endif
