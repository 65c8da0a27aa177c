#include "trifleet/planets.h"
#include "api/string_pool.h"
#include "engine/geometry/outline.h"
#include "formats/level/names.h"

static const double OUTLINE_TOLERANCE = 0.5;

static bool stands(const tf_sim *sim, int planet)
{
    return planet >= 0 && planet < sim->world.planets.count &&
           sim->world.terrain.solid.items[planet];
}

tf_vec2 tf_sim_world_size(const tf_sim *sim)
{
    return sim->world.terrain.bounds.size;
}

int tf_sim_next_planet(const tf_sim *sim, int planet)
{
    for (planet = tf_max_int(planet, TF_NONE); planet < sim->world.planets.count - 1;)
        if (stands(sim, ++planet))
            return planet;
    return TF_NONE;
}

const char *tf_planet_name(const tf_sim *sim, int planet)
{
    if (!stands(sim, planet))
        return NULL;
    tf_text name = {0};
    tf_text_add_planet(&name, sim->world.level, planet);
    return tf_pool_string(sim, &name);
}

tf_vec2 tf_planet_position(const tf_sim *sim, int planet)
{
    return stands(sim, planet) ? sim->world.terrain.shapes.items[planet].centre : TF_ZERO;
}

const tf_vec2 *tf_planet_outline(const tf_sim *sim, int planet, int *count)
{
    tf_points *corners = &tf_string_pool_of(sim)->outline;
    corners->count = 0;
    if (stands(sim, planet))
        tf_shape_outline(&sim->world.terrain.shapes.items[planet], 0, OUTLINE_TOLERANCE, corners);
    *count = corners->count;
    return corners->count > 0 ? corners->items : NULL;
}
