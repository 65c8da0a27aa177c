#include "render/on_screen.h"

#include "formats/level/planets.h"

enum {
    MAX_FOLLOWED = 12,
    SAMPLE = 100,
    LONGEST_TOW = 8, /* cargo further down a chain is drawn with the last of these */
};

/* In points */
static const double LARGEST_DOT = 3; /* a radius */
static const double MIN_SHIP_RADIUS = 3;
static const double TOW_LINE = 4;
static const double PICKING_SLACK = 7; /* a ship can be clicked from this far off */

bool tf_is_one_of_many(const tf_scene *scene, int agent)
{
    const tf_group *group = &scene->world->groups.items[scene->world->agents.id[agent].group];
    bool is_large = tf_breeds(group->traits) || group->members.count > MAX_FOLLOWED;
    return group->traits->lives && is_large && agent != scene->focus && !scene->selected[agent];
}

bool tf_is_in_sample(const tf_scene *scene, int agent)
{
    /* Not every Nth: ships are dealt to fleets in turn, so those might all be of one fleet. */
    return !tf_has_many_minds(scene->world) ||
           tf_noise(agent, 0, 0) * scene->world->minds.count < SAMPLE || agent == scene->focus ||
           agent == scene->player;
}

bool tf_is_drawn_as_dot(const tf_scene *scene, int agent)
{
    return tf_is_swarming(scene->world, agent) &&
           tf_traits(scene->world, agent)->radius * scene->camera.zoom < LARGEST_DOT;
}

static double radius_on_screen(const tf_scene *scene, int agent)
{
    return tf_max(tf_traits(scene->world, agent)->radius * scene->camera.zoom, MIN_SHIP_RADIUS);
}

/* Cargo has its carrier's position, where it would be hidden, so it is shown in tow. */
static tf_vec2 centre_in_tow(const tf_scene *scene, int cargo)
{
    const tf_world *world = scene->world;
    double astern = 0;
    for (int link = 0; link < LONGEST_TOW && tf_is_carried(world, cargo); link++) {
        int carrier = tf_carrier_of(world, cargo);
        astern += radius_on_screen(scene, cargo) + TOW_LINE + radius_on_screen(scene, carrier);
        cargo = carrier;
    }
    tf_pose pose = tf_pose_at(scene->trails, world, cargo, scene->lag);
    return tf_advance(tf_to_screen(&scene->camera, pose.position), pose.heading, -astern);
}

tf_disc tf_agent_on_screen(const tf_scene *scene, int agent)
{
    if (tf_is_carried(scene->world, agent))
        return (tf_disc){centre_in_tow(scene, agent), radius_on_screen(scene, agent)};
    tf_vec2 position = tf_pose_at(scene->trails, scene->world, agent, scene->lag).position;
    return (tf_disc){tf_to_screen(&scene->camera, position), radius_on_screen(scene, agent)};
}

tf_shape tf_planet_on_screen(const tf_scene *scene, int planet)
{
    const tf_world *world = scene->world;
    const tf_shape *shape = &world->terrain.shapes.items[planet];
    tf_vec2 centre =
        tf_advance(shape->centre, world->planets.items[planet].velocity, -scene->lag * world->dt);
    return tf_shape_scaled(shape, tf_to_screen(&scene->camera, centre), scene->camera.zoom);
}

tf_shape tf_zone_on_screen(const tf_scene *scene, int zone)
{
    tf_shape shape = tf_zone_shape(scene->world->level, zone);
    return tf_shape_scaled(&shape, tf_to_screen(&scene->camera, shape.centre), scene->camera.zoom);
}

tf_shape tf_planet_by_agent(const tf_scene *scene, int planet, int agent)
{
    const tf_terrain *terrain = &scene->world->terrain;
    tf_vec2 near = tf_planet_near(terrain, planet, scene->world->agents.position[agent]).centre;
    tf_shape shape = tf_planet_on_screen(scene, planet);
    shape.centre = tf_advance(shape.centre, tf_sub(near, terrain->shapes.items[planet].centre),
                              scene->camera.zoom);
    return shape;
}

int tf_agent_at(const tf_scene *scene, tf_vec2 screen_point)
{
    int nearest = TF_NONE;
    double least = PICKING_SLACK;
    TF_EACH_SEEN(scene, agent) {
        tf_disc disc = tf_agent_on_screen(scene, agent);
        double gap = tf_distance(disc.centre, screen_point) - disc.radius;
        if (gap < least) {
            least = gap;
            nearest = agent;
        }
    }
    return nearest;
}

int tf_planet_at(const tf_scene *scene, tf_vec2 screen_point)
{
    tf_vec2 point = tf_to_world(&scene->camera, screen_point);
    return tf_terrain_blocker(&scene->world->terrain, point, point);
}

/* What crosses a seam of a torus shows on the other side too, so it is drawn from the neighbouring
 * copies of the world as well. */
void tf_draw_in_each_copy(const tf_scene *scene, void (*draw)(const tf_scene *scene))
{
    const tf_bounds *bounds = tf_world_bounds(scene->world);
    tf_scene copy = *scene;
    int reach = bounds->wraps ? 1 : 0;
    for (int down = -reach; down <= reach; down++) {
        for (int across = -reach; across <= reach; across++) {
            copy.camera.centre =
                tf_add(scene->camera.centre, tf_stretch(tf_vec(across, down), bounds->size));
            draw(&copy);
        }
    }
}
