#include "render/sight.h"

#include "base/angle.h"
#include "engine/world/senses.h"

enum {
    RAYS = 72 /* evenly across the view, besides those that graze a planet */
};

static int by_angle(const void *a, const void *b)
{
    return (((const tf_vec2 *)a)->x > ((const tf_vec2 *)b)->x) -
           (((const tf_vec2 *)a)->x < ((const tf_vec2 *)b)->x);
}

tf_vec2 tf_eye_of(const tf_scene *scene, int agent)
{
    const tf_mind *mind = tf_mind_of(scene->world, agent);
    return mind && mind->intent.burrow.planet != TF_NONE
               ? mind->intent.burrow.mouth
               : tf_pose_at(scene->trails, scene->world, agent, scene->lag).position;
}

/* On a torus a point is seen only by the shortest way, so a view is one world wide. */
static double share_in_own_copy(const tf_bounds *bounds, tf_vec2 ray)
{
    if (!bounds->wraps)
        return 1;
    return 1 / tf_max(1, 2 * tf_max(fabs(ray.x) / bounds->size.x, fabs(ray.y) / bounds->size.y));
}

/* A fan of rays: evenly across the field of view, and on either side of each planet's edge, which
 * keeps shadows sharp. Their ends on the screen are left in `scratch_points`. */
void tf_paint_sight(const tf_scene *scene, int agent, tf_color middle, tf_color rim)
{
    const double aside = 0.02; /* degrees */
    const tf_terrain *terrain = &scene->world->terrain;
    const tf_agent_group *traits = tf_traits(scene->world, agent);
    tf_vec2 eye = tf_eye_of(scene, agent);
    tf_vec2 ahead = tf_sees_all_round(traits)
                        ? tf_vec(1, 0)
                        : tf_pose_at(scene->trails, scene->world, agent, scene->lag).heading;
    double range = tf_min(traits->sight, tf_length(terrain->bounds.size));
    tf_points *rays = &scene->ui->scratch_points; /* at first, `x` is the angle from `ahead` */
    rays->count = 0;
    if (range <= 0 || !tf_canvas_shows(scene->canvas, tf_to_screen(&scene->camera, eye),
                                       range * scene->camera.zoom))
        return;
    for (int i = 0; i <= RAYS; i++)
        TF_PUSH(*rays, tf_vec(traits->field_of_view * ((double)i / RAYS - 0.5), 0));
    tf_segments *occluders = &scene->canvas->sides;
    occluders->count = 0;
    for (tf_planet_walk walk = tf_planets_around(terrain, eye, range); tf_next_planet(&walk);)
        tf_shape_occluders(walk.shape, eye, range, occluders);
    for (int i = 0; i < 2 * occluders->count; i++) {
        tf_vec2 end = i % 2 ? occluders->items[i / 2].b : occluders->items[i / 2].a;
        double degrees =
            atan2(tf_cross(ahead, tf_sub(end, eye)), tf_dot(ahead, tf_sub(end, eye))) * 180 / TF_PI;
        if (fabs(degrees) > traits->field_of_view / 2)
            continue;
        TF_PUSH(*rays, tf_vec(degrees - aside, 0));
        TF_PUSH(*rays, tf_vec(degrees + aside, 0));
    }
    qsort(rays->items, (size_t)rays->count, sizeof *rays->items, by_angle);

    tf_vertex corners[3] = {tf_plain(tf_to_screen(&scene->camera, eye), middle)};
    for (int i = 0; i < rays->count; i++) {
        tf_vec2 end = tf_advance(eye, tf_rotate(ahead, tf_direction(rays->items[i].x)), range);
        tf_hit hit = tf_terrain_sweep(terrain, (tf_sweep){eye, end, 0, TF_NONE});
        /* The world's own edge is left to the clip, or the fan would cut its corners. */
        double share = hit.planet == TF_NONE ? 1 : hit.fraction;
        share = tf_min(share, share_in_own_copy(&terrain->bounds, tf_sub(end, eye)));
        rays->items[i] = tf_to_screen(&scene->camera, tf_lerp(eye, end, share));
        corners[1] = corners[2];
        corners[2] = tf_plain(rays->items[i], tf_mix(middle, rim, share));
        if (i > 0 && middle.a > 0)
            tf_canvas_triangle(scene->canvas, NULL, corners);
    }
}

void tf_paint_outlined_sight(const tf_scene *scene, int agent, tf_color middle, tf_color rim,
                             tf_pen pen)
{
    tf_paint_sight(scene, agent, middle, rim);
    tf_points *ends = &scene->ui->scratch_points;
    if (ends->count == 0)
        return;
    tf_vec2 first = ends->items[0];
    if (!tf_sees_all_round(tf_traits(scene->world, agent))) {
        TF_PUSH(*ends, tf_to_screen(&scene->camera, tf_eye_of(scene, agent)));
        TF_PUSH(*ends, first);
    }
    tf_paint_polyline(scene->canvas, ends->items, ends->count, pen);
}
