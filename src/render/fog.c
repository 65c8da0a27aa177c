#include "render/fog.h"

#include "engine/world/perception.h"
#include "engine/world/senses.h"
#include "render/fleet.h"
#include "render/sight.h"

enum {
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
            adds_light = tf_distance(eyes[i], tf_eye_of(scene, agent)) >
                         tf_min(NEAR_EYE * sight, 60) * (count > MAX_EYES / 4);
        if (adds_light) {
            eyes[count++] = tf_eye_of(scene, agent);
            tf_paint_sight(scene, agent, lit, lit);
        }
    }
    tf_paint_sight(scene, scene->player, TF_SPACE_LIT, lit);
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
            tf_paint_sight(scene, agent, tf_fade(TF_RED, 0.17), tf_fade(TF_RED, 0.11));
    }
}
