#include "engine/defs/planets.h"

tf_shape tf_planet_shape_with(const tf_planet_group *group, double radius, double angle)
{
    tf_vec2 at = group->entry.at;
    if (group->shape == TF_TRIANGLE)
        return tf_triangle(group->triangle, angle);
    if (group->shape == TF_RECTANGLE)
        return tf_rectangle(at, group->rectangle, angle);
    return group->shape == TF_ELLIPSE ? tf_ellipse(at, group->ellipse, angle)
                                      : tf_circle(at, radius);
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
