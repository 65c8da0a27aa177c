/* A goal tree (behaviour tree) as data, its targets, and the syntax of each kind of node. */
#ifndef TF_ENGINE_DEFS_GOAL_TREE_H
#define TF_ENGINE_DEFS_GOAL_TREE_H

#include "base/diagnostics.h"
#include "engine/defs/rulebook.h"
#include "trifleet/types.h"

enum {
    TF_MAX_PARAMETERS = 5,
    TF_MAX_GOAL_NODES = 10000,
};

#define TF_GREATEST_AMOUNT 1e9

typedef enum tf_target_kind {
    TF_TARGET_NONE,
    TF_TARGET_POINT,   /* with a `count` of 1, the middle of zone `first` */
    TF_TARGET_AGENTS,  /* the nearest of `members` */
    TF_TARGET_PLANETS, /* the nearest of `count`, from `first` on */
    TF_TARGET_RANDOM,
    TF_TARGET_NEAREST,
    TF_TARGET_CHOSEN, /* the planet that goal node `first` chose as it started */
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

static inline bool tf_same_agent_id(tf_agent_id a, tf_agent_id b)
{
    return a.group == b.group && a.number == b.number;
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
    TF_TAKES_THING,   /* a target other than `random` */
    TF_TAKES_PLANET,  /* a target other than an agent */
    TF_TAKES_NAME,    /* of agents or planets */
    TF_TAKES_AGENTS,  /* the name of an agent or a group */
    TF_TAKES_PLANETS, /* the name of a planet or a group */
    TF_TAKES_ZONE,    /* its index goes among the numbers */
    TF_TAKES_AMOUNT,  /* a number, 0 or more */
    TF_TAKES_SECONDS, /* that, or a duration such as 500ms */
    TF_TAKES_ANGLE,
    TF_TAKES_GOAL,
    TF_TAKES_GOALS,
    TF_TAKES_CONDITION,
    TF_TAKES_CONDITIONS,
    TF_TAKES_VARIABLES, /* of a rulebook; they come before its options */
    TF_TAKES_OPTIONS,
} tf_parameter_type;

typedef struct tf_parameter {
    tf_parameter_type type;
    const char *key;                       /* NULL for a sole parameter, which is written bare */
    const char *fallback;                  /* the word that stands for it when it is left out */
    bool optional;                         /* it may be left out, with nothing in its place */
    const struct tf_syntax *each_given_to; /* makes a list of values a list of goals of this kind */
} tf_parameter;

struct tf_term;

/** How one kind of goal or condition is written. */
typedef struct tf_syntax {
    const char *name;
    const char *example;
    tf_parameter parameters[TF_MAX_PARAMETERS];
    bool remembers;     /* the agent keeps an eye out for its target */
    bool gives_seconds; /* a measure of time */
    /** Optional, for a condition: whether this use of it, apart from any conditions inside it, can
     * be tested for no agent in particular. */
    bool (*needs_no_agent)(const struct tf_term *term);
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

/** A node of a tree. Nodes are stored parents first, so a subtree is a range. */
typedef struct tf_term {
    const tf_syntax *syntax;
    const char *name;     /* the syntax's, unless a named goal lends its own */
    const char *argument; /* as shown after the name; may be "" */
    tf_place place;
    int parent;
    int end; /* one past the last descendant, and so the next sibling if there is one */
    tf_target target;
    tf_target planet; /* what to choose on starting, for `TF_TARGET_CHOSEN` below */
    /* These two go by the parameter's position in the syntax. */
    double numbers[TF_MAX_PARAMETERS];
    int conditions[TF_MAX_PARAMETERS]; /* `TF_NONE` if left out */
    tf_rulebook *rulebook;
} tf_term;

typedef struct tf_goal_tree {
    const tf_term *nodes; /* the root is node 0 */
    int node_count;       /* 0 for no goal */
    const tf_term *conditions;
    int condition_count;
    const tf_term *measures;
    int measure_count;
    const tf_target *watched; /* the agents whose sightings are remembered */
    int watched_count;
    uint64_t digest;
} tf_goal_tree;

#endif
