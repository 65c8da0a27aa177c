/* The area that an agent sees, as a fan of rays that planets cut off. */
#ifndef TF_RENDER_SIGHT_H
#define TF_RENDER_SIGHT_H

#include "render/scene.h"

/** Where it looks from in this frame. */
tf_vec2 tf_eye_of(const tf_scene *scene, int agent);

/** Fills it, from `middle` at the eye to `rim` at the limit of its sight. */
void tf_paint_sight(const tf_scene *scene, int agent, tf_color middle, tf_color rim);

/** Likewise, and draws its edge. */
void tf_paint_outlined_sight(const tf_scene *scene, int agent, tf_color middle, tf_color rim,
                             tf_pen pen);

#endif
