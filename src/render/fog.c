#include "render/fog.h"

#include "base/angle.h"
#include "engine/world/perception.h"
#include "engine/world/senses.h"
#include "render/fleet.h"

enum {
    RAYS = 72,     /* evenly round an eye, besides those that graze a planet */
    MAX_EYES = 40, /* that are drawn */
};

/* A follower this near to an eye that is drawn, as a share of its sight, adds no light of its own.
 */
static const double NEAR_EYE = 0.15;
static const double GHOST_SECONDS = 12;

static bool is_seen(const tf_world *world, const tf_ints *eyes, int agent)
{
    for (int i = 0; i < eyes->count; i++) {
        tf_vec2 eye = tf_route_origin(world, eyes->items[i]);
        tf_vec2 there = tf_nearest_copy(tf_world_bounds(world), eye, tf_route_origin(world, agent));
        if (tf_distance(eye, there) <= tf_traits(world, eyes->items[i])->sight &&
            tf_is_in_view(world, eyes->items[i], tf_sub(there, eye)) &&
            tf_terrain_blocker(&world->terrain, eye, there) == TF_NONE)
            return true;
    }
    return false;
}

void tf_update_fog(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    TF_RESIZE(scene->cache->visibility, tf_is_foggy(scene) ? world->agents.count : 0);
    tf_ints eyes = {0};
    for (int agent = 0; agent < scene->cache->visibility.count; agent++)
        if (tf_is_ours(scene, agent))
            TF_PUSH(eyes, agent);
    for (int agent = 0; agent < scene->cache->visibility.count; agent++) {
        tf_visibility *seen = &scene->cache->visibility.items[agent];
        seen->is_hidden =
            tf_is_alive(world, agent) && !tf_is_ours(scene, agent) && !is_seen(world, &eyes, agent);
        if (!seen->is_hidden)
            *seen = (tf_visibility){false, world->agents.id[agent], world->clock.tick,
                                    world->agents.position[agent]};
    }

    TF_RELEASE(eyes);
}

static int by_angle(const void *a, const void *b)
{
    return (((const tf_vec2 *)a)->x > ((const tf_vec2 *)b)->x) -
           (((const tf_vec2 *)a)->x < ((const tf_vec2 *)b)->x);
}

static tf_vec2 eye_of(const tf_scene *scene, int agent)
{
    const tf_mind *mind = tf_mind_of(scene->world, agent);
    return mind && mind->intent.burrow.planet != TF_NONE
               ? mind->intent.burrow.mouth
               : tf_pose_at(scene->trails, scene->world, agent, scene->lag).position;
}

/* A fan of rays: evenly across the field of view, and on either side of each planet's edge, which
 * keeps shadows sharp. */
static void paint_sight(const tf_scene *scene, int agent, tf_color middle, tf_color rim)
{
    const double aside = 0.02; /* degrees */
    const tf_terrain *terrain = &scene->world->terrain;
    const tf_agent_group *traits = tf_traits(scene->world, agent);
    tf_vec2 eye = eye_of(scene, agent);
    tf_vec2 ahead = tf_sees_all_round(traits)
                        ? tf_vec(1, 0)
                        : tf_pose_at(scene->trails, scene->world, agent, scene->lag).heading;
    double range = tf_min(traits->sight, tf_length(terrain->bounds.size));
    if (range <= 0 || !tf_canvas_shows(scene->canvas, tf_to_screen(&scene->camera, eye),
                                       range * scene->camera.zoom))
        return;
    tf_points *rays = &scene->ui->scratch_points; /* each holds its angle from `ahead` in `x` */
    rays->count = 0;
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
        corners[1] = corners[2];
        corners[2] = tf_plain(tf_to_screen(&scene->camera, tf_lerp(eye, end, share)),
                              tf_mix(middle, rim, share));
        if (i > 0)
            tf_canvas_triangle(scene->canvas, NULL, corners);
    }
}

/* Light is opaque, so that where two fans overlap it is no brighter. */
void tf_draw_fleet_sight(const tf_scene *scene)
{
    tf_vec2 eyes[MAX_EYES];
    int count = 0;
    tf_color lit = tf_mix(TF_SPACE, TF_SPACE_LIT, 0.35);
    TF_EACH_AGENT(scene->world, agent) {
        double sight = tf_traits(scene->world, agent)->sight;
        bool adds_light = count < MAX_EYES && agent != scene->player && tf_is_ours(scene, agent);
        for (int i = 0; adds_light && i < count; i++)
            adds_light = tf_distance(eyes[i], eye_of(scene, agent)) >
                         tf_min(NEAR_EYE * sight, 60) * (count > MAX_EYES / 4);
        if (adds_light) {
            eyes[count++] = eye_of(scene, agent);
            paint_sight(scene, agent, lit, lit);
        }
    }
    paint_sight(scene, scene->player, TF_SPACE_LIT, lit);
}

static void draw_ghost(const tf_scene *scene, int agent, tf_color color)
{
    const tf_world *world = scene->world;
    const tf_visibility *seen = &scene->cache->visibility.items[agent];
    double age = tf_play_seconds(scene->world, world->clock.tick - seen->tick) / GHOST_SECONDS;
    if (!tf_same_agent_id(seen->id, world->agents.id[agent]) || age < 0 || age > 1)
        return;
    tf_disc ghost =
        tf_disc_on_screen(&scene->camera, seen->position, 1.5 * tf_traits(world, agent)->radius);
    ghost.radius = tf_max(ghost.radius, 9);
    tf_paint_ring(scene->canvas, ghost, (tf_pen){tf_fade(color, 1 - age), 1.3, 3, 3});
    tf_write_centred(scene->canvas, ghost.centre, (tf_style){TF_BOLD, 12, tf_fade(color, 1 - age)},
                     "?");
}

void tf_draw_threat_sight(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    int drawn = 0;
    TF_EACH_AGENT(world, agent) {
        const tf_agent_group *traits = tf_traits(world, agent);
        bool is_threat = tf_is_threat(scene, agent);
        if (tf_is_hidden(scene, agent) && (is_threat || traits->entry.count == 1))
            draw_ghost(scene, agent, is_threat ? TF_RED : TF_BLUE);
        else if (is_threat && drawn++ < MAX_EYES)
            paint_sight(scene, agent, tf_fade(TF_RED, 0.17), tf_fade(TF_RED, 0.11));
    }
}
