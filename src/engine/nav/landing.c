/* Choosing where on a planet a body lands. */
#include "base/angle.h"
#include "engine/nav/planner.h"

enum {
    MIN_LANDINGS = 32, /* places tried round a planet */
    MAX_LANDINGS = 512,
};

/* A landing stands this far off the surface, clear of rounding. */
static const double LANDING_HEIGHT = 0.01;
/* The least distance between two landings, in radii of the body. */
static const double LANDING_ROOM = 3;

static bool is_among(const tf_bounds *bounds, const tf_points *points, tf_vec2 point, double reach)
{
    for (int i = 0; points && i < points->count; i++)
        if (tf_separation(bounds, points->items[i], point) < reach)
            return true;
    return false;
}

/* Landings are spaced along the circle that holds the planet. This is the way from its centre to
 * the point of that circle which lies straight out from the nearest side. */
static tf_vec2 nearest_bearing(const tf_shape *shape, tf_vec2 from)
{
    tf_surface side = tf_shape_surface(shape, from);
    double aside = tf_cross(side.normal, tf_sub(side.point, shape->centre));
    return tf_rotate(tf_vec(tf_half_chord(shape->radius, aside), aside), side.normal);
}

bool tf_planner_find_landing(tf_planner *planner, tf_trip *trip, int planet, const tf_points *taken)
{
    const tf_terrain *terrain = planner->terrain;
    tf_shape shape = tf_planet_near(terrain, planet, trip->from);
    tf_vec2 nearest = nearest_bearing(&shape, trip->from);
    double girth = 2 * TF_PI * (shape.radius + trip->radius);
    int places = (int)tf_clamp(2 * girth / planner->spacing, MIN_LANDINGS, MAX_LANDINGS);
    for (int i = 0; i < places; i++) {
        int steps_round = i % 2 ? (i + 1) / 2 : -i / 2;
        tf_vec2 bearing = tf_rotate(nearest, tf_direction(360.0 * steps_round / places));
        trip->to = tf_shape_project(&shape, i == 0 ? trip->from : tf_add(shape.centre, bearing),
                                    trip->radius + LANDING_HEIGHT);
        if (!is_among(&terrain->bounds, taken, trip->to, LANDING_ROOM * trip->radius) &&
            tf_terrain_fits(terrain, trip->to, trip->radius) &&
            tf_planner_check(planner, *trip) == TF_PLAN_FOUND)
            return true;
    }
    return false;
}
