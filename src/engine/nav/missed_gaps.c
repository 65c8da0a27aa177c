#include "engine/nav/missed_gaps.h"

#include "engine/nav/entry_nodes.h"

/* All in steps of the lattice. */
static const double SAMPLE_STEPS = 0.5;
static const double NARROWING_STEPS = 1.0 / 16;
static const double DETOUR_STEPS = 4; /* that the lattice may add to a stretch without a gap */
static const double BEYOND_STEPS = 2; /* how far a gap may lie outside the stretch that shows it */

typedef struct survey {
    tf_planner *planner;
    const tf_points *route;
    double radius;
} survey;

/* Sets `heading`, and returns the point that far along. */
static tf_vec2 point_along(const tf_points *route, double distance, tf_vec2 *heading)
{
    int leg = 1;
    for (; leg + 1 < route->count; leg++) {
        double length = tf_distance(route->items[leg - 1], route->items[leg]);
        if (distance < length)
            break;
        distance -= length;
    }
    *heading = tf_toward(route->items[leg - 1], route->items[leg]);
    return tf_advance(route->items[leg - 1], *heading, distance);
}

static void add_narrowest(const survey *s, double from, double to, tf_gaps *gaps)
{
    double spacing = s->planner->spacing;
    double reach = s->radius + BEYOND_STEPS * spacing;
    double least = INFINITY;
    tf_gap narrowest = {0};
    from = tf_max(0, from - BEYOND_STEPS * spacing);
    to = tf_min(tf_polyline_length(s->route), to + BEYOND_STEPS * spacing);
    for (int i = 0; from + i * NARROWING_STEPS * spacing <= to; i++) {
        tf_vec2 heading;
        tf_vec2 point = point_along(s->route, from + i * NARROWING_STEPS * spacing, &heading);
        tf_gap gap;
        for (int side = 0; side < 2; side++) {
            tf_vec2 out = tf_advance(point, tf_perpendicular(heading), side ? reach : -reach);
            tf_hit hit = tf_terrain_sweep(s->planner->terrain, (tf_sweep){point, out, 0, TF_NONE});
            gap.sides[side] = tf_lerp(point, out, hit.fraction);
        }
        if (tf_distance(gap.sides[0], gap.sides[1]) < least - TF_TOUCH) {
            least = tf_distance(gap.sides[0], gap.sides[1]);
            narrowest = gap;
        }
    }
    if (gaps->count == 0 || tf_distance(TF_LAST(*gaps).sides[0], narrowest.sides[0]) > spacing)
        TF_PUSH(*gaps, narrowest);
}

static bool is_joined(const survey *s, int from, int to, double stretch)
{
    tf_jps *jps = &s->planner->jps;
    return tf_jps_run(jps, tf_planner_graph(s->planner, s->radius), from, to) &&
           jps->length <= 1.5 * stretch + DETOUR_STEPS * s->planner->spacing;
}

/* There is a gap wherever the nodes nearest to two successive points of the route are far apart on
 * the lattice, or an end of the route has no node in sight. */
void tf_find_missed_gaps(tf_planner *planner, const tf_points *route, double radius, tf_gaps *gaps)
{
    const survey s = {planner, route, radius};
    double length = tf_polyline_length(route);
    int samples = 1 + (int)(length / (SAMPLE_STEPS * planner->spacing));
    int last_node = TF_NONE;
    double last_distance = 0;
    gaps->count = 0;
    for (int i = 0; route->count > 1 && i <= samples; i++) {
        double distance = length * i / samples;
        tf_vec2 heading;
        tf_entry_nodes entries =
            tf_find_entry_nodes(tf_planner_graph(planner, radius), planner->terrain,
                                point_along(route, distance, &heading));
        if (entries.count == 0 && i < samples)
            continue;
        if (i > 0 && (entries.count == 0 || last_node == TF_NONE ||
                      !is_joined(&s, last_node, entries.items[0].node, distance - last_distance)))
            add_narrowest(&s, last_distance, distance, gaps);
        last_node = entries.items[0].node;
        last_distance = distance;
    }
}
