/* One agent's decisions: giving it a goal tree, its queue of orders, and running it for a tick. */
#ifndef TF_ENGINE_GOALS_THINK_H
#define TF_ENGINE_GOALS_THINK_H

#include "engine/world/world.h"

/** Aborts whatever goals the agent has running. One of a swarm must then be removed. */
void tf_abort_tree(tf_world *world, int agent, tf_reason reason);

/** Aborts the agent's goal and gives it tree number `tree`, which starts when it next thinks. */
void tf_assign_tree(tf_world *world, int agent, int tree);

/** Gives a new agent its group's goal, if that has one. */
void tf_assign_own_tree(tf_world *world, int agent);

/** One tick of an agent that has a mind of its own: its goal, or else following or resting. */
void tf_think(tf_world *world, int agent);

#endif
