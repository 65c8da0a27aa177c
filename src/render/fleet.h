/* Queries about the player's fleet: who is in it, who threatens it, and where its orders lead. */
#ifndef TF_RENDER_FLEET_H
#define TF_RENDER_FLEET_H

#include "render/scene.h"

/** The player's ship, or one that follows it. */
bool tf_is_ours(const tf_scene *scene, int agent);

/** Whether it can catch the player. */
bool tf_is_threat(const tf_scene *scene, int agent);

/** Whether it has followers, and all of them are selected. */
bool tf_is_fleet_selected(const tf_scene *scene);

/** The player's, as it will be once the orders for the next tick are given out. */
int tf_chosen_formation(const tf_scene *scene);

/** Where one of a ship's orders takes it. */
typedef struct tf_destination {
    const tf_goal_tree *goal;
    tf_vec2 at;
    bool has_started;
} tf_destination;

typedef TF_ARRAY(tf_destination) tf_destinations;

/** Replaces `destinations` with those of the agent's present goal, its queue, and its orders for
 * the next tick, in the order that it will fly to them. A goal with no destination has none. */
void tf_list_destinations(const tf_scene *scene, int agent, tf_destinations *destinations);

#endif
