/* The 2D camera: converting between world and screen, panning and zooming. */
#ifndef TF_RENDER_CAMERA_H
#define TF_RENDER_CAMERA_H

#include "ui/canvas.h"

typedef struct tf_camera {
    tf_rect viewport;
    tf_vec2 centre; /* the point of the world in the middle of the viewport */
    double zoom;    /* points for each world unit */
    double fitting_zoom;
    double span; /* the width to show, or 0 for the whole world */
    bool moved;  /* by the player; until then it keeps to that */
} tf_camera;

#define TF_GAME_SPAN 1900.0

/** Call each frame: the viewport changes with the window and the panels. */
void tf_camera_frame(tf_camera *camera, tf_rect viewport, tf_vec2 world_size);

void tf_camera_pan(tf_camera *camera, tf_vec2 screen_shift);

/** Zooms about a point of the screen, which goes on showing the same point of the world. */
void tf_camera_zoom(tf_camera *camera, tf_vec2 screen_point, double factor);

tf_vec2 tf_to_screen(const tf_camera *camera, tf_vec2 point);
tf_vec2 tf_to_world(const tf_camera *camera, tf_vec2 screen_point);
tf_disc tf_disc_on_screen(const tf_camera *camera, tf_vec2 centre, double radius);

/** The centre that is nearest to `point`, and shows no more than it must of what is beyond the
 * world. */
tf_vec2 tf_camera_centre_for(const tf_camera *camera, tf_vec2 point, tf_vec2 world_size);

#endif
