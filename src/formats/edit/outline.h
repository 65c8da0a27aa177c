/* The goal trees of a level as they are written, in a form that can be edited. It is read from the
 * YAML by the tables of syntax, and knows no kind of goal itself. Half-built nodes have a place in
 * it, and named goals are not expanded. */
#ifndef TF_FORMATS_EDIT_OUTLINE_H
#define TF_FORMATS_EDIT_OUTLINE_H

#include "engine/defs/level.h"
#include "formats/yaml/builder.h"

typedef enum tf_node_kind {
    TF_NO_NODE,
    /* Terms, which have a syntax. */
    TF_GOAL_NODE,
    TF_CONDITION_NODE,
    TF_MEASURE_NODE,
    /* Rows, each of which says more of the goal under its `do`. */
    TF_GUARDED_ROW,
    TF_WEIGHTED_ROW,
    TF_OPTION_ROW,
    TF_WAYPOINT_NODE,
    TF_FUZZY_VARIABLE_NODE,
    TF_ORDER_NODE,
    /* What the trees belong to. */
    TF_AGENT_NODE,
    TF_DEFINITION_NODE, /* of a named goal */
    TF_TRIGGER_NODE,    /* or an objective, or a defeat */
    TF_LEVEL_NODE,
    TF_NODE_KINDS
} tf_node_kind;

typedef struct tf_tree_node tf_tree_node;

/** A parameter of a node, with its value or its children. */
typedef struct tf_tree_slot {
    tf_parameter parameter;
    tf_node_kind holds; /* `TF_NO_NODE` for a plain value */
    bool is_list;
    tf_tree_node *owner, *first;
    const tf_yaml *value;   /* if plain; NULL if it is left out */
    const tf_yaml *written; /* as it was read, or NULL */
    bool was_filled;        /* with children, then */
} tf_tree_slot;

struct tf_tree_node {
    tf_node_kind kind;
    const tf_syntax *syntax; /* of a term; NULL for a `$parameter`, or something unknown */
    const char *name;        /* a term's word, or what another node goes by */
    tf_place place;          /* where the loader takes it to be */
    bool is_named_goal;
    tf_tree_slot *slots;
    int slot_count;
    tf_tree_slot *in;
    tf_tree_node *next;

    bool is_disabled, is_unfinished;
    const char *fault; /* why it is unfinished, if the loader said; else NULL */

    /* As it was read: its key in a mapping, and itself with and without a mark. */
    const tf_yaml *key, *marked, *written;
    bool is_spelt_out; /* with keys, where a short form might do */

    int folding;             /* kept for the editor */
    const char *warning;     /* likewise; or NULL */
    tf_tree_node *successor; /* see `tf_carry_outline` */
};

typedef struct tf_tree_outline {
    tf_arena arena;
    tf_yaml_builder builder;
    const tf_vocabulary *vocabulary;
    const tf_yaml *document, *library;
    const tf_syntax **named_syntaxes; /* worked out on first use: the level's, then the library's */
    int node_count, depth;
    tf_tree_node *level;
} tf_tree_outline;

static inline bool tf_is_row(tf_node_kind kind)
{
    return kind >= TF_GUARDED_ROW && kind <= TF_OPTION_ROW;
}

/** Whether it can be disabled, or be unfinished. */
static inline bool tf_can_be_marked(const tf_tree_node *node)
{
    return node->kind <= TF_WEIGHTED_ROW && node->kind != TF_MEASURE_NODE;
}

static inline tf_tree_node *tf_parent_node(const tf_tree_node *node)
{
    return node->in ? node->in->owner : NULL;
}

/** NULL if the text is not YAML. `vocabulary` must outlive it. */
tf_tree_outline *tf_outline_read(const char *name, const char *text,
                                 const tf_vocabulary *vocabulary);
void tf_outline_destroy(tf_tree_outline *outline);

/** A node that is in no slot yet. NULL for the bare word that stands for an empty slot. */
tf_tree_node *tf_read_node(tf_tree_outline *outline, tf_node_kind kind, const tf_yaml *yaml);

/** The syntax that a word has among the terms of a kind, or NULL. A named goal has one too, whose
 * parameters take whatever its body passes them to. */
const tf_syntax *tf_syntax_named(tf_tree_outline *outline, tf_node_kind kind, const char *word);

/** The kind of node that a parameter holds, or `TF_NO_NODE`. */
tf_node_kind tf_kind_held_by(const tf_parameter *parameter);

/** NULL if it has no such slot. */
tf_tree_slot *tf_slot_named(const tf_tree_node *node, const char *key);
/** NULL if there are not so many. */
tf_tree_node *tf_child_at(const tf_tree_slot *slot, int index);
int tf_index_in_slot(const tf_tree_node *node);

/** The next in document order that is within `root`, or NULL. */
tf_tree_node *tf_next_node(const tf_tree_node *node, const tf_tree_node *root);

/** The level's own named goal, or NULL. */
tf_tree_node *tf_definition_named(const tf_tree_outline *outline, const char *name);

/** Whether the slot needs a value or a child, and has none. */
bool tf_is_wanting(const tf_tree_slot *slot);

/** Gives each node within `old` the one in the same place within `fresh` as its `successor`, which
 * takes on its folding. */
void tf_carry_outline(tf_tree_node *old, tf_tree_node *fresh);

#endif
