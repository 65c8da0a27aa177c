/* The names of planets and agents. A member's name is worked out from its group's, not stored. */
#ifndef TF_ENGINE_DEFS_NAMES_H
#define TF_ENGINE_DEFS_NAMES_H

#include "engine/defs/level.h"

/** Whether new members of a group could be named after it.  */
bool tf_can_grow(const tf_level *level, int group);

/** The entry of `planets` that has this one, which is among those that the level starts with. */
int tf_group_of_planet(const tf_level *level, int planet);

/** The same for an agent. */
int tf_group_of_agent(const tf_level *level, int agent);

/** `member` counts among all of the level's planets, or all of its agents. */
void tf_text_add_member_name(tf_text *text, const tf_entry *entry, int member);
/** An agent's name or, for number 0, its group's. */
void tf_text_add_agent_id(tf_text *text, const tf_level *level, tf_agent_id id);
void tf_text_add_planet(tf_text *text, const tf_level *level, int planet);

/* Each of these is the target that the name of its subject stands for in a level. */
/** With number 0, the whole group. */
tf_target tf_agent_target(const tf_level *level, tf_agent_id id);
tf_target tf_planet_target(const tf_level *level, int planet);
tf_target tf_zone_target(const tf_level *level, int zone);

/** The name of the agents, planets or zone; or "random" or "nearest". Nothing for a point. */
void tf_text_add_target(tf_text *text, const tf_level *level, tf_target target);

#endif
