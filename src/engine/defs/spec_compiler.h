/* Building a goal tree from a spec, and checking it against the syntax of each goal. */
#ifndef TF_ENGINE_DEFS_SPEC_COMPILER_H
#define TF_ENGINE_DEFS_SPEC_COMPILER_H

#include "engine/defs/goal_spec.h"
#include "engine/defs/tree_builder.h"

/** One spec being built. */
typedef struct tf_spec_compiler {
    const tf_level *level;
    tf_arena *arena; /* for the tree */
    tf_diagnostics *diagnostics;
    tf_place place;  /* of every node and error */
    tf_target owner; /* the agents that will run it */
    tf_tree_builder tree;
} tf_spec_compiler;

/** Goals that are defined in terms of others, such as `seek`. Whatever loaded the level keeps their
 * definitions and supplies these functions. A named goal hides a kind of goal of the same name. */
typedef struct tf_named_goals {
    bool (*has)(const tf_level *level, const char *name);
    /** Adds the nodes that the term stands for to the compiler's tree, or reports an error. */
    void (*expand)(tf_spec_compiler *compiler, const tf_spec *term, int parent);
} tf_named_goals;

/** After an error the tree is not fit to run. */
tf_goal_tree tf_build_goal(tf_spec_compiler *compiler, const tf_spec *goal);

/** Whether a parameter of this type can be given this number or target. */
bool tf_parameter_accepts(tf_parameter_type type, const tf_spec *value);

#endif
