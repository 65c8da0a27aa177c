/* Fog of war: what the player's fleet sees. It affects only the picture; goals have their own
 * perception. */
#ifndef TF_RENDER_FOG_H
#define TF_RENDER_FOG_H

#include "render/scene.h"

/** Works out who is hidden. Call at the start of a frame. */
void tf_update_fog(const tf_scene *scene);

/** The light of what the fleet sees. */
void tf_draw_fleet_sight(const tf_scene *scene);

/** What each threat sees, and where a hidden one, or anyone who is of no group, was last seen. */
void tf_draw_threat_sight(const tf_scene *scene);

#endif
