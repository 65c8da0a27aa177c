/* The groups that gain members from `yields` and `spawn`. */
#ifndef TF_FORMATS_LEVEL_SPAWNS_H
#define TF_FORMATS_LEVEL_SPAWNS_H

#include "formats/level/reader.h"

/** Reads the group under a planet's `yields`, once every name is known. */
void tf_read_yields(tf_reader *reader, tf_planet_group *planet);

/** Reads the name of a group that can gain members. `what` is the key that it is under. */
tf_target tf_read_spawned_group(tf_reader *reader, const tf_yaml *name, const char *what);

/** Lets later names stand for any member that the group may come to have. */
void tf_note_endless_members(tf_level *level, tf_target group);
/** Likewise for each group that the tree spawns. */
void tf_note_spawned_members(tf_level *level, const tf_goal_tree *tree);

#endif
