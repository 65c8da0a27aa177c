/* The colours and signs of things in the world: goals, groups, planets, zones and forces. */
#ifndef TF_RENDER_COLORS_H
#define TF_RENDER_COLORS_H

#include "engine/steering/forces.h"
#include "engine/world/world.h"
#include "ui/ui.h"

/** The colour of a goal node: that of the nearest goal, from it upwards, that has one. */
tf_color tf_goal_color(const tf_goal_tree *tree, int node);
/** The level's colour for a group, or `TF_PLANTS`; or, lacking one, ours. */
tf_color tf_group_color(const tf_level *level, int group);
/** The colour of what the agent is doing now; plain ink if nothing. */
tf_color tf_activity_color(const tf_world *world, int agent);
tf_color tf_zone_color(const tf_level *level, int zone);
tf_color tf_force_color(tf_force_part part);
/** For a planner's route. The grid's is dashed, so that both show where they coincide. */
tf_pen tf_planner_pen(tf_planner_kind kind);

tf_color tf_planet_color(const tf_world *world, int planet);
/** A number from 0 to 1 that depends only on its arguments: all the scene's variety, so that a
 * tick always looks the same. */
double tf_noise(int a, int b, int c);

/** A goal's status as a small sign, so that colour never tells it alone. */
void tf_status_sign(tf_ui *ui, tf_vec2 centre, tf_status status, tf_color color);

#endif
