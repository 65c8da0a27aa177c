#include "render/on_screen.h"

#include "engine/world/agent_pool.h"
#include "formats/level/planets.h"
#include "render/scene/scene.h"

enum {
    MAX_FOLLOWED = 12,
    SAMPLE = 100,
};

/* In points */
static const double LARGEST_PACKED_BOID = 3; /* a radius */
static const double MIN_SHIP_RADIUS = 3;
static const double PICKING_SLACK = 7; /* a ship can be clicked from this far off */

bool tf_is_one_of_many(const tf_view *view, int agent)
{
    const tf_group *group = &view->world->groups.items[view->world->agents.id[agent].group];
    bool is_large = tf_breeds(group->traits) || group->members.count > MAX_FOLLOWED;
    return group->traits->lives && is_large && agent != view->focus && !view->selected.items[agent];
}

bool tf_is_in_sample(const tf_view *view, int agent)
{
    /* Not every Nth: ships are dealt to fleets in turn, so those might all be of one fleet. */
    return !tf_uses_lod(view->world) || tf_noise(agent, 0, 0) * view->world->minds.count < SAMPLE ||
           agent == view->focus || agent == view->player;
}

bool tf_is_packed_boid(const tf_view *view, int agent)
{
    return tf_is_swarming(view->world, agent) &&
           tf_traits(view->world, agent)->radius * view->camera.zoom < LARGEST_PACKED_BOID;
}

tf_disc tf_agent_on_screen(const tf_view *view, int agent)
{
    tf_vec2 position = tf_pose_at(&view->trails, view->world, agent, view->lag).position;
    tf_disc disc =
        tf_disc_on_screen(&view->camera, position, tf_traits(view->world, agent)->radius);
    disc.radius = tf_max(disc.radius, MIN_SHIP_RADIUS);
    return disc;
}

tf_shape tf_planet_on_screen(const tf_view *view, int planet)
{
    const tf_world *world = view->world;
    const tf_shape *shape = &world->terrain.shapes.items[planet];
    tf_vec2 centre =
        tf_advance(shape->centre, world->planets.items[planet].velocity, -view->lag * world->dt);
    return tf_shape_scaled(shape, tf_to_screen(&view->camera, centre), view->camera.zoom);
}

tf_shape tf_zone_on_screen(const tf_view *view, int zone)
{
    tf_shape shape = tf_zone_shape(view->world->level, zone);
    return tf_shape_scaled(&shape, tf_to_screen(&view->camera, shape.centre), view->camera.zoom);
}

tf_shape tf_planet_by_agent(const tf_view *view, int planet, int agent)
{
    const tf_terrain *terrain = &view->world->terrain;
    tf_vec2 near = tf_planet_near(terrain, planet, view->world->agents.position[agent]).centre;
    tf_shape shape = tf_planet_on_screen(view, planet);
    shape.centre = tf_advance(shape.centre, tf_sub(near, terrain->shapes.items[planet].centre),
                              view->camera.zoom);
    return shape;
}

tf_vec2 tf_tracked_centre(const tf_view *view)
{
    const int samples = view->preferences.reduced_motion ? 1 : TF_TRAIL_TICKS - 2;
    if (view->player == TF_NONE)
        return view->last_tracked;
    tf_vec2 sum = TF_ZERO;
    for (int ago = 0; ago < samples; ago++)
        sum = tf_add(
            sum, tf_pose_at(&view->trails, view->world, view->player, view->lag + ago).position);
    return tf_camera_centre_for(&view->camera, tf_scale(sum, 1.0 / samples),
                                view->world->terrain.bounds.size);
}

int tf_agent_at(const tf_view *view, tf_vec2 screen_point)
{
    int nearest = TF_NONE;
    double least = PICKING_SLACK;
    TF_EACH_SEEN(view, agent) {
        tf_disc disc = tf_agent_on_screen(view, agent);
        double gap = tf_distance(disc.centre, screen_point) - disc.radius;
        if (gap < least) {
            least = gap;
            nearest = agent;
        }
    }
    return nearest;
}

int tf_planet_at(const tf_view *view, tf_vec2 screen_point)
{
    tf_vec2 point = tf_to_world(&view->camera, screen_point);
    return tf_terrain_blocker(&view->world->terrain, point, point);
}

const tf_hotspot *tf_hotspot_at(const tf_view *view, tf_vec2 screen_point)
{
    for (int i = view->hotspots.count - 1; i >= 0; i--)
        if (tf_rect_owns(view->hotspots.items[i].rect, screen_point))
            return &view->hotspots.items[i];
    return NULL;
}
