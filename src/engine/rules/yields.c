#include "engine/rules/yields.h"

#include "base/angle.h"
#include "engine/rules/spawn_limit.h"
#include "engine/world/agent_pool.h"

static const double GOLDEN_ANGLE = 137.50776405; /* degrees */
static const double SPACING = 2.2;               /* radii, if the planet had room for that */

/* They lie on Vogel's spiral, which spreads them evenly with no random numbers. */
static void leave_behind(tf_world *world, int planet, tf_yields yields)
{
    int group = yields.group.members.group;
    const tf_shape *shape = &world->terrain.shapes.items[planet];
    tf_vec2 middle = tf_shape_anchor(shape);
    double room = tf_max(0, -tf_shape_distance(shape, middle));
    double spacing =
        tf_min(SPACING * tf_group_traits(world, group)->radius, room / sqrt(yields.count));
    tf_reason origin = tf_because(TF_REASON_LEFT_BY, tf_planet_subject(planet));
    for (int i = 0; i < yields.count; i++) {
        tf_vec2 outwards = tf_direction(GOLDEN_ANGLE * i);
        tf_vec2 place = tf_advance(middle, outwards, spacing * sqrt(i));
        if (tf_spawn_member(world, group, place, outwards, origin).code != TF_REASON_SPAWNED)
            break;
    }
}

void tf_leave_yields(tf_world *world)
{
    int before = world->population;
    for (int i = 0, count = world->events.count; i < count; i++) {
        if (world->events.items[i].type != TF_PLANET_DESTROYED)
            continue;
        int planet = world->events.items[i].reason.subject.planet;
        tf_yields yields = tf_planet_traits(world, planet)->yields;
        if (yields.group.kind == TF_TARGET_AGENTS && yields.count > 0)
            leave_behind(world, planet, yields);
    }
    if (world->population > before)
        tf_agent_pool_update(world);
}
