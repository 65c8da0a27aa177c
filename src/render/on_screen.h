/* Screen positions of agents and planets, their level of detail, and picking. */
#ifndef TF_RENDER_ON_SCREEN_H
#define TF_RENDER_ON_SCREEN_H

#include "render/scene.h"

/** Whether it is an animal of a large species that the player has not picked out. The overlay
 * passes over those, or it would hide them all. */
bool tf_is_one_of_many(const tf_scene *scene, int agent);

/** At a low level of detail, routes and trails are drawn for only a sample, the player and the ship
 * in focus. */
bool tf_is_in_sample(const tf_scene *scene, int agent);

/** Whether it is of a swarm, and that is too far off for anything but a fleck to be drawn of each.
 */
bool tf_is_drawn_as_dot(const tf_scene *scene, int agent);

/** Where the agent is drawn in this frame, and how large. Cargo is astern of its carrier. */
tf_disc tf_agent_on_screen(const tf_scene *scene, int agent);

/** Likewise a planet, at its full size. */
tf_shape tf_planet_on_screen(const tf_scene *scene, int planet);

tf_shape tf_zone_on_screen(const tf_scene *scene, int zone);

/** On a torus, the copy of it that is near the agent. */
tf_shape tf_planet_by_agent(const tf_scene *scene, int planet, int agent);

/** What is drawn at a point of the screen; `TF_NONE` or NULL if nothing. */
int tf_agent_at(const tf_scene *scene, tf_vec2 screen_point);
int tf_planet_at(const tf_scene *scene, tf_vec2 screen_point);

/** Calls `draw` once or, on a torus, for the world and each of the eight copies round it. */
void tf_draw_in_each_copy(const tf_scene *scene, void (*draw)(const tf_scene *scene));

#endif
