/* Choosing where on a planet a body lands. */
#include "base/angle.h"
#include "engine/geometry/border.h"
#include "engine/nav/planner.h"

enum {
    MIN_LANDINGS = 32, /* places tried round a planet */
    MAX_LANDINGS = 512,
};

/* A landing stands this far off the surface, clear of rounding. */
static const double LANDING_HEIGHT = 0.01;
/* Round a corner, it may stand this much higher. */
static const double LANDING_TOLERANCE = 0.2;
/* The least distance between two landings, in radii of the body. */
static const double LANDING_ROOM = 3;

static bool is_among(const tf_bounds *bounds, const tf_points *points, tf_vec2 point, double reach)
{
    for (int i = 0; points && i < points->count; i++)
        if (tf_separation(bounds, points->items[i], point) < reach)
            return true;
    return false;
}

typedef struct search {
    tf_planner *planner;
    tf_trip *trip;
    const tf_points *taken;
} search;

static bool try_landing(const search *s, tf_vec2 place)
{
    const tf_terrain *terrain = s->planner->terrain;
    s->trip->to = place;
    return !is_among(&terrain->bounds, s->taken, place, LANDING_ROOM * s->trip->radius) &&
           tf_terrain_fits(terrain, place, s->trip->radius) &&
           tf_planner_check(s->planner, *s->trip) == TF_PLAN_FOUND;
}

/* Landings are spaced along the circle that holds the planet. This is the way from its centre to
 * the point of that circle which lies straight out from the nearest side. */
static tf_vec2 nearest_bearing(const tf_shape *shape, tf_vec2 from)
{
    tf_surface side = tf_shape_surface(shape, from);
    double aside = tf_cross(side.normal, tf_sub(side.point, shape->centre));
    return tf_rotate(tf_vec(tf_half_chord(shape->radius, aside), aside), side.normal);
}

static bool land_on_convex(const search *s, const tf_shape *shape)
{
    const tf_trip *trip = s->trip;
    tf_vec2 nearest = nearest_bearing(shape, trip->from);
    double girth = 2 * TF_PI * (shape->radius + trip->radius);
    int places = (int)tf_clamp(2 * girth / s->planner->spacing, MIN_LANDINGS, MAX_LANDINGS);
    for (int i = 1; i < places; i++) {
        int steps_round = i % 2 ? (i + 1) / 2 : -i / 2;
        tf_vec2 bearing = tf_rotate(nearest, tf_direction(360.0 * steps_round / places));
        if (try_landing(s, tf_shape_project(shape, tf_add(shape->centre, bearing),
                                            trip->radius + LANDING_HEIGHT)))
            return true;
    }
    return false;
}

typedef struct landing {
    tf_vec2 place;
    double distance;
    int order; /* breaks ties, since `qsort` may not */
} landing;
typedef TF_ARRAY(landing) landings;

static int by_distance(const void *a, const void *b)
{
    const landing *first = a;
    const landing *second = b;
    if (first->distance != second->distance)
        return first->distance < second->distance ? -1 : 1;
    return first->order - second->order;
}

/* Lists places all along the sides, nearest to `from` first. */
static void space_landings(const tf_segments *sides, tf_vec2 from, double pitch, landings *found)
{
    found->count = 0;
    for (int k = 0; k < sides->count; k++) {
        const tf_segment *side = &sides->items[k];
        int parts = (int)tf_clamp(ceil(tf_distance(side->a, side->b) / pitch), 1, MAX_LANDINGS);
        for (int i = 0; i < parts; i++) {
            tf_vec2 place = tf_segment_closest(tf_lerp(side->a, side->b, (double)i / parts),
                                               tf_lerp(side->a, side->b, (i + 1.0) / parts), from);
            landing one = {place, tf_distance(from, place), found->count};
            TF_PUSH(*found, one);
        }
    }
    if (found->count > 0)
        qsort(found->items, (size_t)found->count, sizeof(landing), by_distance);
}

/* The border takes in inner faces and pockets. It may be long, so it is searched in widening rings.
 */
static bool land_on_contour(const search *s, const tf_shape *shape)
{
    tf_vec2 from = s->trip->from;
    double height = s->trip->radius + LANDING_HEIGHT;
    double farthest = tf_distance(from, shape->centre) + shape->radius + height + LANDING_TOLERANCE;
    double pitch = tf_min(s->planner->spacing / 2, tf_max(s->trip->radius, 1));
    tf_segments sides = {0};
    landings places = {0};
    bool found = false;
    double searched = -1;
    double reach = fabs(tf_shape_distance(shape, from)) + MIN_LANDINGS * pitch;
    while (!found && searched < farthest) {
        tf_shape_border(shape, height, LANDING_TOLERANCE, (tf_disc){from, reach}, &sides);
        space_landings(&sides, from, pitch, &places);
        for (int i = 0; !found && i < places.count && places.items[i].distance <= reach; i++)
            found = places.items[i].distance > searched && try_landing(s, places.items[i].place);
        searched = reach;
        reach *= 4;
    }
    TF_RELEASE(sides);
    TF_RELEASE(places);
    return found;
}

bool tf_planner_find_landing(tf_planner *planner, tf_trip *trip, int planet, const tf_points *taken)
{
    const search s = {planner, trip, taken};
    tf_shape shape = tf_planet_near(planner->terrain, planet, trip->from);
    return try_landing(&s, tf_shape_project(&shape, trip->from, trip->radius + LANDING_HEIGHT)) ||
           (tf_contour_of(&shape) ? land_on_contour : land_on_convex)(&s, &shape);
}
