#include "engine/defs/planets.h"

#include "engine/geometry/contour.h"

tf_shape tf_planet_shape_with(const tf_planet_group *group, double radius, double angle)
{
    const tf_vec2 *c = group->corners;
    /* The reader goes on after an entry with no shape, to report other errors too. */
    tf_shape_kind kind = group->shape == TF_NONE ? 0 : (tf_shape_kind)group->shape;
    return tf_make_shape(&(tf_shape_def){
        kind, group->entry.at, radius, group->size, {c[0], c[1], c[2]}, angle, group->contour});
}

tf_shape tf_shape_of_planet(const tf_planet_group *group, tf_random *random)
{
    double radius = tf_random_range(random, group->radius.low, group->radius.high);
    return tf_planet_shape_with(group, radius,
                                tf_random_range(random, group->angle.low, group->angle.high));
}

tf_shape tf_zone_shape(const tf_level *level, int zone)
{
    const tf_planet_group *group = &level->zones.items[zone];
    return tf_planet_shape_with(group, group->radius.low, group->angle.low);
}

tf_point_list tf_given_corners(const tf_planet_group *group)
{
    return group->contour ? group->line.through : (tf_point_list){group->corners, 3};
}

tf_planet_group tf_default_planet(tf_shape_def shape)
{
    return (tf_planet_group){
        .entry = {.count = 1, .is_placed = true, .at = shape.at, .color = TF_NO_COLOR},
        .shape = (int)shape.kind,
        .radius = {shape.radius, shape.radius},
        .size = shape.size,
        .corners = {shape.corners[0], shape.corners[1], shape.corners[2]},
        .line = shape.contour ? (tf_wall_line){shape.contour->given, shape.contour->width}
                              : (tf_wall_line){.width = 0},
        .contour = shape.contour,
        .angle = {shape.angle, shape.angle},
        .motion.kind = TF_STILL,
        .destructible = true,
        .dig_time = TF_DEFAULT_DIG_TIME,
        .diggers = 1,
        .regrow = INFINITY};
}
