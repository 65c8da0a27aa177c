/* The published map is not ours to ship: TRIFLEET_IRONHARVEST names a folder that has it. */
#include "support/iron_harvest.h"
#include "support/route_checks.h"
#include "trifleet/ways.h"

static const double RADIUS = 0.01;

static layout blocked_faces(const iron_harvest *map)
{
    layout l = make_layout(IN_RECTANGLE, map->size);
    for (int i = 0; i < map->faces.count; i++) {
        tf_vec2 corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] = map->vertices.items[map->faces.items[i].corners[k]];
        if (!map->faces.items[i].is_open)
            add_polygon(&l, corners, 3);
    }
    return l;
}

TEST(every_published_route_is_found_and_is_as_short)
{
    const char *folder = getenv("TRIFLEET_IRONHARVEST");
    if (!folder || !*folder)
        skip();
    char path[2048];
    snprintf(path, sizeof path, "%s/" IRON_HARVEST_MESH, folder);
    iron_harvest map = read_iron_harvest(path);
    layout l = blocked_faces(&map);
    trial *t = start_layout(&l);
    tally sum = {0};
    for (int i = 0; i < map.queries.count; i++) {
        mesh_query query = map.queries.items[i];
        int count = 0;
        const tf_vec2 *points = tf_sim_route(t->sim, query.from, query.to, RADIUS, &count);
        require(points, "query %d has no route", i);
        double astray =
            tf_distance(points[0], query.from) + tf_distance(points[count - 1], query.to);
        double excess = (check_legs(&l, points, count, RADIUS) + astray) / query.shortest - 1;
        require(astray < 0.1 && excess > -1e-5 && excess <= WORST_EXCESS,
                "query %d is %g%% too long, and misses its ends by %g", i, 100 * excess, astray);
        sum.routes++;
        sum.bent += count > 2;
        sum.excess += excess;
        sum.worst = fmax(sum.worst, excess);
    }
    conclude(&sum, "Iron Harvest", 1000);
    assert_int_equal(sum.routes, 2000);
    trial_end(t);
    release_layout(&l);
    release_iron_harvest(&map);
}

RUN_TESTS(T(every_published_route_is_found_and_is_as_short))
