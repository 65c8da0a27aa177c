#include "engine/goals/cover.h"

#include "engine/goals/path_budget.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"

/* In radii of the body: the height of a hiding place above the surface, how far to either side of
 * it the shadow should reach, and how far it keeps from the end of a long wall. */
static const double STAND_OFF = 2;
static const double DEEP_SHADOW = 3;
static const double FROM_THE_END = 10;
/* What a place with less shadow than that adds to the length of the way, in radii. */
static const double SHALLOW_COST = 12;
/* What each unit of a route adds to its cost if it is in sight, and if it is beside the seeker. */
static const double EXPOSURE_COST = 2;
static const double CLOSENESS_COST = 8;
/* The present cover's cost counts for this share, so that the choice does not dither. */
static const double LOYALTY = 0.6;

enum {
    PLANETS_WANTED = 8, /* the search widens until it has places behind this many */
    SHORTLIST = 6,      /* the places to which routes are planned */
    MAX_OCCLUDERS = 24, /* of one planet */
    MAX_MARCHES = 40,
    ROUTE_SAMPLES = 12,
};

typedef struct candidate {
    tf_cover cover;
    double handicap;
    double estimate; /* the cost of a straight, hidden way there */
} candidate;

typedef struct search {
    const tf_terrain *terrain;
    tf_planner *planner;
    tf_seeker seeker;
    tf_vec2 origin; /* of the body */
    tf_vec2 from;   /* places near this are preferred */
    double radius;
    tf_segments *occluders;
    candidate best[SHORTLIST];
    int count;
} search;

static bool is_hidden(const search *s, tf_vec2 point)
{
    tf_vec2 eye = tf_nearest_copy(&s->terrain->bounds, point, s->seeker.eye);
    return tf_terrain_blocker(s->terrain, eye, point) != TF_NONE;
}

static bool has_shadow_round(const search *s, tf_vec2 place, tf_vec2 ray, double width)
{
    return is_hidden(s, tf_advance(place, tf_perpendicular(ray), width)) &&
           is_hidden(s, tf_advance(place, tf_perpendicular(ray), -width));
}

/* The point of an occluder that is in line with `from`, or else nearest to it, but clear of its
 * ends. For a small planet that is the middle. */
static tf_vec2 point_to_hide_behind(const search *s, tf_vec2 eye, tf_segment side)
{
    tf_vec2 along = tf_sub(side.b, side.a);
    double length = tf_length(along);
    if (length <= 2 * FROM_THE_END * s->radius)
        return tf_lerp(side.a, side.b, 0.5);
    tf_vec2 ray = tf_sub(s->from, eye);
    double eye_side = tf_cross(along, tf_sub(eye, side.a));
    bool is_behind = eye_side * tf_cross(along, tf_sub(s->from, side.a)) < 0;
    double share = is_behind ? tf_cross(tf_sub(eye, side.a), ray) / tf_cross(along, ray)
                             : tf_dot(tf_sub(s->from, side.a), along) / (length * length);
    double margin = FROM_THE_END * s->radius / length;
    return tf_lerp(side.a, side.b, tf_clamp(share, margin, 1 - margin));
}

/* Follows a ray from inside a planet out of its far side, and through any that adjoin it. */
static tf_vec2 march_out(const search *s, tf_vec2 point, tf_vec2 ray)
{
    double height = STAND_OFF * s->radius;
    for (int i = 0; i < MAX_MARCHES; i++) {
        double distance = tf_nearest_planet_surface(s->terrain, point, height).distance;
        if (distance >= 0.99 * height)
            break;
        point = tf_advance(point, ray, height - distance);
    }
    return tf_bounds_confine(&s->terrain->bounds, point, s->radius);
}

static void shortlist(search *s, candidate c)
{
    if (s->count == SHORTLIST && c.estimate >= s->best[SHORTLIST - 1].estimate)
        return;
    s->count += s->count < SHORTLIST;
    int at = s->count - 1;
    for (; at > 0 && c.estimate < s->best[at - 1].estimate; at--)
        s->best[at] = s->best[at - 1];
    s->best[at] = c;
}

/* Returns whether the planet offers any place. */
static bool list_places(search *s, int planet, const tf_shape *shape)
{
    const tf_bounds *bounds = &s->terrain->bounds;
    tf_vec2 eye = tf_nearest_copy(bounds, tf_shape_surface(shape, s->from).point, s->seeker.eye);
    s->occluders->count = 0;
    tf_shape_occluders(shape, eye, tf_distance(eye, shape->centre) + shape->radius, s->occluders);
    bool has_any = false;
    for (int i = 0; i < s->occluders->count; i += 1 + s->occluders->count / MAX_OCCLUDERS) {
        tf_vec2 shield = point_to_hide_behind(s, eye, s->occluders->items[i]);
        tf_vec2 ray = tf_toward(eye, shield);
        tf_vec2 place = march_out(s, shield, ray);
        if (!tf_terrain_fits(s->terrain, place, s->radius) || !is_hidden(s, place) ||
            tf_planner_check(s->planner,
                             (tf_trip){s->origin, tf_nearest_copy(bounds, s->origin, place),
                                       s->radius}) != TF_PLAN_FOUND)
            continue;
        int lacking = !has_shadow_round(s, place, ray, DEEP_SHADOW * s->radius) +
                      !has_shadow_round(s, place, ray, s->radius);
        double handicap = lacking * SHALLOW_COST * s->radius;
        shortlist(s, (candidate){{planet, place},
                                 handicap,
                                 handicap + tf_separation(bounds, s->from, place)});
        has_any = true;
    }
    return has_any;
}

static void list_places_nearby(search *s)
{
    tf_vec2 size = s->terrain->bounds.size;
    double farthest = tf_length(size) / (s->terrain->bounds.wraps ? 2 : 1);
    double reach = sqrt(size.x * size.y / tf_max_int(1, s->terrain->shapes.count)) / 2;
    double searched = -INFINITY;
    for (int planets = 0; planets < PLANETS_WANTED && searched < farthest; searched = reach) {
        reach = tf_min(2 * reach, farthest);
        for (tf_planet_walk walk = tf_planets_around(s->terrain, s->from, reach);
             tf_next_planet(&walk);) {
            double distance = tf_shape_distance(walk.shape, s->from);
            if (distance > searched && distance <= reach && walk.planet != s->seeker.planet)
                planets += list_places(s, walk.planet, walk.shape);
        }
    }
}

static double cost_of_route(const search *s, const tf_points *route, double panic)
{
    double whole = tf_polyline_length(route);
    double cost = whole;
    double next = whole / ROUTE_SAMPLES / 2;
    for (int i = 1; whole > 0 && i < route->count; i++) {
        double length = tf_distance(route->items[i - 1], route->items[i]);
        while (next < length) {
            tf_vec2 point = tf_lerp(route->items[i - 1], route->items[i], next / length);
            double gap = tf_separation(&s->terrain->bounds, point, s->seeker.eye);
            double closeness = gap < panic ? 1 - gap / panic : 0;
            if (!is_hidden(s, point))
                cost += (EXPOSURE_COST + CLOSENESS_COST * closeness) * whole / ROUTE_SAMPLES;
            next += whole / ROUTE_SAMPLES;
        }
        next -= length;
    }
    return cost;
}

/* Infinite if there is no route. */
static double cost_of(const tf_mover *mover, const search *s, tf_vec2 place)
{
    const tf_world *world = mover->world;
    tf_plan_result result =
        tf_planner_plan(world->caches.planner, tf_trip_of(world, mover->agent, place), mover->plan);
    tf_charge_path_budget(mover, mover->plan);
    return result == TF_PLAN_FOUND
               ? cost_of_route(s, &mover->plan->points, tf_traits(world, mover->agent)->panic)
               : INFINITY;
}

static search begin(const tf_mover *mover, tf_seeker seeker, tf_vec2 from)
{
    const tf_world *world = mover->world;
    return (search){&world->terrain,
                    world->caches.planner,
                    seeker,
                    tf_route_origin(world, mover->agent),
                    from,
                    tf_traits(world, mover->agent)->radius,
                    .occluders = mover->occluders};
}

tf_cover tf_choose_cover(const tf_mover *mover, tf_seeker seeker, tf_cover present)
{
    search s = begin(mover, seeker, tf_route_origin(mover->world, mover->agent));
    list_places_nearby(&s);
    double least =
        present.planet == TF_NONE ? INFINITY : LOYALTY * cost_of(mover, &s, present.place);
    tf_cover chosen = isfinite(least) ? present : (tf_cover){.planet = TF_NONE};
    for (int i = 0; i < s.count && s.best[i].estimate < least; i++) {
        double cost = s.best[i].handicap + cost_of(mover, &s, s.best[i].cover.place);
        if (cost < least) {
            least = cost;
            chosen = s.best[i].cover;
        }
    }
    return chosen;
}

tf_cover tf_shift_cover(const tf_mover *mover, tf_seeker seeker, tf_cover cover)
{
    search s = begin(mover, seeker, cover.place);
    if (cover.planet != TF_NONE && s.terrain->solid.items[cover.planet]) {
        tf_shape shape = tf_planet_near(s.terrain, cover.planet, cover.place);
        list_places(&s, cover.planet, &shape);
    }
    return s.count > 0 ? s.best[0].cover : (tf_cover){.planet = TF_NONE};
}
