/* Drawing lines that are given in the world, and finding what of the world is in view. */
#include "base/angle.h"
#include "render/overlay/overlay.h"
#include "render/scene/parts.h"

void tf_draw_world_line(const tf_scene *scene, tf_points *points, tf_pen pen)
{
    for (int i = 0; i < points->count; i++)
        points->items[i] = tf_to_screen(&scene->camera, points->items[i]);
    tf_paint_polyline(scene->canvas, points->items, points->count, pen);
}

void tf_draw_world_segment(const tf_scene *scene, tf_vec2 from, tf_vec2 to, tf_pen pen)
{
    from = tf_to_screen(&scene->camera, from);
    to = tf_to_screen(&scene->camera, to);
    if (!tf_same(from, to) &&
        tf_rects_overlap(tf_rect_grown(tf_rect_between(from, to), pen.width), scene->canvas->clip))
        tf_paint_line(scene->canvas, from, to, pen);
}

tf_box tf_world_in_view(const tf_scene *scene)
{
    tf_rect clip = scene->canvas->clip;
    tf_box world = {TF_ZERO, tf_world_bounds(scene->world)->size};
    tf_vec2 low = tf_to_world(&scene->camera, tf_vec(clip.x, clip.y));
    tf_vec2 high = tf_to_world(&scene->camera, tf_vec(clip.x + clip.width, clip.y + clip.height));
    return (tf_box){tf_box_clamp(world, low), tf_box_clamp(world, high)};
}

tf_rect tf_clip_to_walls(const tf_scene *scene)
{
    return tf_world_bounds(scene->world)->wraps
               ? scene->canvas->clip
               : tf_canvas_clip(scene->canvas, tf_rect_grown(tf_world_rect(scene), 2));
}

bool tf_is_pointer_in_world(const tf_scene *scene)
{
    return tf_canvas_shows(scene->canvas, scene->ui->pointer, 0) &&
           !tf_hit_area_at(scene->ui, scene->ui->pointer);
}

double tf_clockwise_turn(tf_vec2 from, tf_vec2 to)
{
    return tf_radians_of(tf_unrotate(to, from));
}

void tf_draw_plan(const tf_scene *scene, const tf_plan *plan, tf_pen pen)
{
    tf_points *points = &scene->ui->scratch_points;
    points->count = 0;
    for (int i = 0; i < plan->points.count; i++)
        TF_PUSH(*points, plan->points.items[i]);
    tf_draw_world_line(scene, points, pen);
}
