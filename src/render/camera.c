#include "render/camera.h"

static const double MARGIN = 8;
static const double CLOSEST_ZOOM = 12;

void tf_camera_frame(tf_camera *camera, tf_rect viewport, tf_vec2 world_size)
{
    camera->viewport = viewport;
    camera->fitting_zoom = tf_min(tf_max(viewport.width - 2 * MARGIN, 1) / world_size.x,
                                  tf_max(viewport.height - 2 * MARGIN, 1) / world_size.y);
    if (!camera->moved) {
        camera->zoom = camera->fitting_zoom;
        if (camera->span > 0)
            camera->zoom =
                tf_max(camera->zoom, sqrt(viewport.width * viewport.height * 2) / camera->span);
        camera->centre = tf_scale(world_size, 0.5);
    }
    camera->centre = tf_box_clamp((tf_box){TF_ZERO, world_size}, camera->centre);
}

void tf_camera_pan(tf_camera *camera, tf_vec2 screen_shift)
{
    camera->centre = tf_advance(camera->centre, screen_shift, -1 / camera->zoom);
    camera->moved = true;
}

void tf_camera_zoom(tf_camera *camera, tf_vec2 screen_point, double factor)
{
    tf_vec2 anchor = tf_to_world(camera, screen_point);
    camera->zoom = tf_clamp(camera->zoom * factor, camera->fitting_zoom / 2,
                            tf_max(CLOSEST_ZOOM, camera->fitting_zoom));
    tf_camera_pan(camera, tf_sub(screen_point, tf_to_screen(camera, anchor)));
}

tf_vec2 tf_to_screen(const tf_camera *camera, tf_vec2 point)
{
    return tf_advance(tf_rect_centre(camera->viewport), tf_sub(point, camera->centre),
                      camera->zoom);
}

tf_vec2 tf_to_world(const tf_camera *camera, tf_vec2 screen_point)
{
    return tf_advance(camera->centre, tf_sub(screen_point, tf_rect_centre(camera->viewport)),
                      1 / camera->zoom);
}

tf_disc tf_disc_on_screen(const tf_camera *camera, tf_vec2 centre, double radius)
{
    return (tf_disc){tf_to_screen(camera, centre), radius * camera->zoom};
}

tf_vec2 tf_camera_centre_for(const tf_camera *camera, tf_vec2 point, tf_vec2 world_size)
{
    tf_vec2 half =
        tf_vec(tf_min(world_size.x, (camera->viewport.width - 2 * MARGIN) / camera->zoom) / 2,
               tf_min(world_size.y, (camera->viewport.height - 2 * MARGIN) / camera->zoom) / 2);
    return tf_box_clamp((tf_box){half, tf_sub(world_size, half)}, point);
}
