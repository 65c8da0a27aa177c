/* What stands in a route's way: the wall behind a "no route", and gaps that the lattice misses. */
#include "base/hash.h"
#include "engine/defs/names.h"
#include "engine/goals/no_route.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "render/scene/parts.h"
#include "ui/shapes.h"

enum {
    MAX_ROUTES_SURVEYED = 8 /* for gaps, besides that of the ship in focus */
};

/* How long a wall shows after a failure, with no goal tree on screen. */
static const double SHOWN_SECONDS = 4;

static tf_vec2 half_tag(const tf_scene *scene, const char *text)
{
    return tf_scale(tf_tag_size(scene, text), 0.5);
}

/* The middle of a polygon may be outside it, or far off. */
static void name_planet(const tf_scene *scene, int planet, tf_vec2 ship)
{
    tf_shape shape = tf_planet_on_screen(scene, planet);
    tf_vec2 place = shape.centre;
    if (tf_shape_distance(&shape, place) > 0 || shape.radius > scene->canvas->clip.height / 2)
        place = tf_shape_project(&shape, tf_to_screen(&scene->camera, ship), 0);
    tf_text *text = tf_scratch_text(scene->ui);
    tf_text_add_planet(text, scene->world->level, planet);
    tf_rect clip = scene->canvas->clip;
    tf_vec2 half = half_tag(scene, text->items);
    tf_box room = {tf_add(tf_vec(clip.x, clip.y), half),
                   tf_sub(tf_vec(clip.x + clip.width, clip.y + clip.height), half)};
    if (tf_rect_contains(tf_rect_grown(clip, 1), place))
        tf_draw_tag(scene, tf_box_clamp(room, place), TF_INK, text->items);
}

static void draw_barrier(const tf_scene *scene, const tf_barrier *barrier)
{
    tf_rect clip = tf_clip_to_walls(scene);
    for (int i = 0; i < barrier->planets.count; i++) {
        tf_shape shape = tf_planet_on_screen(scene, barrier->planets.items[i]);
        tf_paint_rim(scene->canvas, &shape, 1, 1, tf_solid(TF_RED, 2));
    }
    if (barrier->meets_edge) {
        tf_shape world = tf_bounds_shape(tf_world_bounds(scene->world));
        world =
            tf_shape_scaled(&world, tf_to_screen(&scene->camera, world.centre), scene->camera.zoom);
        tf_paint_rim(scene->canvas, &world, 0, 1, (tf_pen){TF_RED, 2.5, 10, 6});
    }
    const tf_pen pens[] = {tf_solid(tf_fade(TF_VOID, 0.8), 6), tf_solid(TF_RED, 3)};
    for (int pass = 0; pass < TF_COUNT_OF(pens); pass++)
        for (int i = 0; i + 1 < barrier->links.count; i += 2)
            tf_draw_world_segment(scene, barrier->links.items[i], barrier->links.items[i + 1],
                                  pens[pass]);
    scene->canvas->clip = clip;
}

static void draw_named_wall(const tf_scene *scene, tf_trip trip, tf_reason reason)
{
    if (reason.code == TF_REASON_LANDING_WALLED_OFF) {
        tf_shape planet = tf_planet_near(&scene->world->terrain, reason.subject.planet, trip.from);
        trip.to = tf_shape_project(&planet, trip.from, trip.radius);
    }
    tf_barrier barrier = {0};
    if (tf_planner_find_barrier(scene->planner, trip, &barrier)) {
        draw_barrier(scene, &barrier);
        for (int i = 0; i < tf_min_int(reason.count, TF_NAMED_OBSTACLES); i++)
            name_planet(scene, reason.obstacles[i], trip.from);
    }
    tf_barrier_release(&barrier);
}

static bool is_walled_off(tf_reason reason)
{
    return reason.code == TF_REASON_WALLED_OFF || reason.code == TF_REASON_LANDING_WALLED_OFF;
}

void tf_draw_wall(const tf_scene *scene, tf_trip trip, int planet)
{
    tf_reason reason = planet == TF_NONE
                           ? tf_no_route(TF_PLAN_OTHER_REGION, TF_NOBODY)
                           : tf_because(TF_REASON_NO_LANDING, tf_planet_subject(planet));
    reason = tf_explain_no_route(scene->world, trip, reason);
    if (is_walled_off(reason))
        draw_named_wall(scene, trip, reason);
}

static bool shows_no_route(const tf_scene *scene, const tf_goal_state *state)
{
    if (state->status == TF_RUNNING)
        return is_walled_off(state->reason);
    return state->status == TF_FAILED && is_walled_off(state->reason) &&
           (scene->marks_focus || tf_seconds_since(scene->world, state->ended) < SHOWN_SECONDS);
}

void tf_draw_wall_of_focus(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    const tf_mind *mind = scene->focus == TF_NONE ? NULL : tf_mind_of(world, scene->focus);
    if (!mind || !is_walled_off(mind->intent.plan_failure.reason))
        return;
    bool is_shown = false;
    for (int node = 0; node < mind->goals.count && !is_shown; node++)
        is_shown = shows_no_route(scene, &mind->goals.items[node]);
    const tf_plan_failure *failure = &mind->intent.plan_failure;
    if (is_shown)
        draw_named_wall(
            scene, (tf_trip){failure->from, failure->to, tf_traits(world, scene->focus)->radius},
            failure->reason);
}

static bool has_room(const tf_scene *scene, tf_rect place)
{
    tf_rect shown = tf_rect_common(place, scene->canvas->clip);
    for (int i = 0; i < scene->ui->reserved.count; i++)
        if (tf_rects_overlap(place, scene->ui->reserved.items[i]))
            return false;
    return shown.width > place.width - 1 && shown.height > place.height - 1;
}

/* The label goes beyond either side of the gap, and so off the route. False if it has no room. */
static bool label_gap(const tf_scene *scene, tf_disc ring, tf_vec2 across)
{
    const char *label = "the grid misses this gap";
    tf_vec2 half = half_tag(scene, label);
    double reach = ring.radius + 4 + tf_min(half.x / fabs(across.x), 2 * half.y / fabs(across.y));
    for (int side = 1; side >= -1; side -= 2) {
        tf_vec2 centre = tf_advance(ring.centre, across, side * reach);
        if (has_room(scene, tf_rect_between(tf_sub(centre, half), tf_add(centre, half)))) {
            tf_draw_tag(scene, centre, TF_AMBER, label);
            return true;
        }
    }
    return false;
}

static tf_vec2 middle_of(tf_gap gap)
{
    return tf_lerp(gap.sides[0], gap.sides[1], 0.5);
}

static tf_disc ring_of(const tf_scene *scene, tf_gap gap)
{
    return (tf_disc){tf_to_screen(&scene->camera, middle_of(gap)),
                     tf_distance(gap.sides[0], gap.sides[1]) / 2 * scene->camera.zoom + 7};
}

/* Several routes may pass through one gap. */
static bool is_repeat(const tf_scene *scene, const tf_gaps *gaps, int gap)
{
    for (int i = 0; i < gap; i++)
        if (tf_distance(middle_of(gaps->items[i]), middle_of(gaps->items[gap])) <
            scene->planner->spacing)
            return true;
    return false;
}

void tf_draw_gaps(const tf_scene *scene, const tf_gaps *gaps)
{
    for (int i = 0; i < gaps->count; i++) {
        if (is_repeat(scene, gaps, i))
            continue;
        tf_gap gap = gaps->items[i];
        tf_disc ring = ring_of(scene, gap);
        tf_draw_world_segment(scene, gap.sides[0], gap.sides[1], tf_solid(TF_AMBER, 2));
        tf_paint_ring(scene->canvas, ring, tf_solid(tf_fade(TF_VOID, 0.7), 4));
        tf_paint_ring(scene->canvas, ring, tf_solid(TF_AMBER, 2));
        TF_PUSH(scene->ui->reserved, tf_rect_around(ring.centre, 0.7 * ring.radius));
    }
    for (int i = 0; i < gaps->count; i++) {
        tf_vec2 across = tf_toward(gaps->items[i].sides[0], gaps->items[i].sides[1]);
        if (label_gap(scene, ring_of(scene, gaps->items[i]),
                      tf_scale(across, across.y > 0 ? -1 : 1)))
            return;
    }
}

/* A mind does not keep how its route was found, so its trip is planned again, once. */
static const tf_gaps *gaps_of(const tf_scene *scene, int agent, tf_surveyed_route *survey)
{
    const tf_mind *mind = tf_mind_of(scene->world, agent);
    tf_trip trip = {mind->intent.last_plan.from, mind->intent.last_plan.to,
                    tf_traits(scene->world, agent)->radius};
    uint64_t stamp = tf_hash(scene->world->terrain.revision, &trip, sizeof trip);
    if (survey->stamp == stamp)
        return &survey->gaps;
    survey->stamp = stamp;
    survey->gaps.count = 0;
    tf_plan plan = {0};
    if (tf_planner_plan(scene->planner, trip, &plan) == TF_PLAN_FOUND && plan.has_missed_gap)
        tf_find_missed_gaps(scene->planner, &plan.points, trip.radius, &survey->gaps);
    TF_RELEASE(plan.points);
    return &survey->gaps;
}

static bool has_planned_bends(const tf_scene *scene, int agent)
{
    const tf_mind *mind = tf_mind_of(scene->world, agent);
    return mind && mind->route.count > 2 && !mind->intent.on_trail &&
           mind->intent.last_plan.tick != TF_NONE;
}

static void add_gaps(tf_gaps *all, const tf_gaps *more)
{
    for (int i = 0; i < more->count; i++)
        TF_PUSH(*all, more->items[i]);
}

/* Among moving planets a survey lasts for only a tick, so only the ship in focus has one. */
void tf_draw_missed_gaps(const tf_scene *scene)
{
    if (scene->planner->kind != TF_GRID_PLANNER)
        return;
    TF_RESIZE(scene->cache->surveys, 1 + MAX_ROUTES_SURVEYED);
    tf_surveyed_route *surveys = scene->cache->surveys.items;
    tf_gaps gaps = {0};
    if (scene->focus != TF_NONE && has_planned_bends(scene, scene->focus))
        add_gaps(&gaps, gaps_of(scene, scene->focus, surveys));
    int left = scene->world->moving_planets.count > 0 ? 0 : MAX_ROUTES_SURVEYED;
    for (int agent = 0; left > 0 && agent < scene->world->agents.count; agent++)
        if (agent != scene->focus && tf_is_alive(scene->world, agent) &&
            !tf_is_hidden(scene, agent) && has_planned_bends(scene, agent))
            add_gaps(&gaps, gaps_of(scene, agent, &surveys[left--]));
    tf_draw_gaps(scene, &gaps);
    TF_RELEASE(gaps);
}
