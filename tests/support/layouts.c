#include "support/layouts.h"

enum {
    ELLIPSE_CORNERS = 80,
    WORLD_CORNERS = 256,
    FINER = 8, /* times as many corners */
    MOST_CORNERS = 10,
    POINT_DRAWS = 2000,
};

static const double SMALLEST = 20;
static const double LARGEST = 70;

static tf_vec2 at_angle(double radians)
{
    return tf_vec(cos(radians), sin(radians));
}

static tf_vec2 least(tf_vec2 a, tf_vec2 b, double margin)
{
    return tf_vec(tf_min(a.x, b.x) - margin, tf_min(a.y, b.y) - margin);
}

static tf_vec2 greatest(tf_vec2 a, tf_vec2 b, double margin)
{
    return tf_vec(tf_max(a.x, b.x) + margin, tf_max(a.y, b.y) + margin);
}

static void keep(layout *l, obstacle added)
{
    added.low = tf_vec(INFINITY, INFINITY);
    added.high = tf_scale(added.low, -1);
    for (int i = 0; i < added.fine.count; i++) {
        added.low = least(added.low, added.fine.items[i], 0);
        added.high = greatest(added.high, added.fine.items[i], 0);
    }
    added.low = least(added.low, added.low, added.radius);
    added.high = greatest(added.high, added.high, added.radius);
    TF_PUSH(l->obstacles, added);
}

static void keep_points(layout *l, obstacle added, const tf_vec2 *points, int count)
{
    for (int i = 0; i < count; i++) {
        TF_PUSH(added.fine, points[i]);
        TF_PUSH(added.coarse, points[i]);
    }
    keep(l, added);
}

/* A planet's polygon is inscribed, and the world's is circumscribed. */
static void keep_ellipse(layout *l, tf_vec2 at, tf_vec2 radii, double degrees, bool is_world)
{
    int corners = is_world ? WORLD_CORNERS : ELLIPSE_CORNERS;
    obstacle added = {.is_closed = true, .is_world = is_world};
    added.error = fmax(radii.x, radii.y) * (1 / cos(TF_PI / corners) - 1);
    for (int count = corners; count <= corners * FINER; count *= FINER) {
        polyline *line = count == corners ? &added.coarse : &added.fine;
        tf_vec2 reach = tf_scale(radii, is_world ? 1 / cos(TF_PI / count) : 1);
        for (int i = 0; i < count; i++)
            TF_PUSH(*line, tf_add(at, tf_rotate(tf_stretch(at_angle(2 * TF_PI * i / count), reach),
                                                at_angle(degrees * TF_PI / 180))));
    }
    keep(l, added);
}

layout make_layout(layout_form form, tf_vec2 size)
{
    layout l = {.form = form, .size = size, .high = size};
    l.longest_leg = form == ON_TORUS ? 1.25 * tf_length(size) : INFINITY;
    obstacle edge = {.is_closed = true, .is_world = true};
    if (form == IN_RECTANGLE)
        keep_points(&l, edge, (tf_vec2[]){{0, 0}, {size.x, 0}, size, {0, size.y}}, 4);
    if (form == IN_TRIANGLE)
        keep_points(&l, edge, (tf_vec2[]){{size.x / 2, 0}, size, {0, size.y}}, 3);
    if (form == IN_ELLIPSE)
        keep_ellipse(&l, tf_scale(size, 0.5), tf_scale(size, 0.5), 0, true);
    return l;
}

void forget_obstacle(layout *l, int index)
{
    TF_RELEASE(l->obstacles.items[index].fine);
    TF_RELEASE(l->obstacles.items[index].coarse);
}

void release_layout(layout *l)
{
    for (int i = 0; i < l->obstacles.count; i++)
        forget_obstacle(l, i);
    TF_RELEASE(l->obstacles);
    TF_RELEASE(l->planets);
}

static void begin_planet(layout *l, const char *key)
{
    tf_text_format(&l->planets, "  - {name: p%d, %s", l->obstacles.count, key);
}

static void write_pair(layout *l, const char *before, tf_vec2 pair)
{
    tf_text_format(&l->planets, "%s[%.17g, %.17g]", before, pair.x, pair.y);
}

static void write_sized(layout *l, const char *key, tf_vec2 at, tf_vec2 size, double degrees)
{
    begin_planet(l, key);
    write_pair(l, ": ", size);
    write_pair(l, ", at: ", at);
    tf_text_format(&l->planets, ", angle: %.17g}\n", degrees);
}

static void write_points(layout *l, const char *key, const tf_vec2 *points, int count)
{
    begin_planet(l, key);
    for (int i = 0; i < count; i++)
        write_pair(l, i == 0 ? ": [" : ", ", points[i]);
    tf_text_add(&l->planets, "]");
}

void add_circle(layout *l, tf_vec2 at, double radius)
{
    begin_planet(l, "at");
    write_pair(l, ": ", at);
    tf_text_format(&l->planets, ", radius: %.17g}\n", radius);
    keep_points(l, (obstacle){.radius = radius}, &at, 1);
}

void add_ellipse(layout *l, tf_vec2 at, tf_vec2 radii, double degrees)
{
    write_sized(l, "ellipse", at, radii, degrees);
    keep_ellipse(l, at, radii, degrees, false);
}

void add_rectangle(layout *l, tf_vec2 at, tf_vec2 size, double degrees)
{
    tf_vec2 corners[] = {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}};
    for (int i = 0; i < 4; i++)
        corners[i] =
            tf_add(at, tf_rotate(tf_stretch(corners[i], size), at_angle(degrees * TF_PI / 180)));
    write_sized(l, "rectangle", at, size, degrees);
    keep_points(l, (obstacle){.is_closed = true}, corners, 4);
}

void add_polygon(layout *l, const tf_vec2 *corners, int count)
{
    write_points(l, count == 3 ? "triangle" : "polygon", corners, count);
    tf_text_add(&l->planets, "}\n");
    keep_points(l, (obstacle){.is_closed = true}, corners, count);
}

void add_wall(layout *l, const tf_vec2 *through, int count, double width)
{
    write_points(l, "wall: {through", through, count);
    tf_text_format(&l->planets, ", width: %.17g}}\n", width);
    keep_points(l, (obstacle){.radius = width / 2}, through, count);
}

/* Each corner has a sector of its own, so no edges cross. It is wound either way. */
static void add_star(layout *l, tf_random *random, tf_vec2 at, double reach, int count)
{
    tf_vec2 corners[MOST_CORNERS];
    double start = tf_random_range(random, 0, 2 * TF_PI);
    double sector = (tf_random_below(random, 2) ? 2 : -2) * TF_PI / count;
    for (int i = 0; i < count; i++) {
        tf_vec2 way = at_angle(start + sector * (i + tf_random_range(random, 0, 0.45)));
        corners[i] = tf_advance(at, way, reach * tf_random_range(random, 0.3, 1.5));
    }
    add_polygon(l, corners, count);
}

static void add_bent_wall(layout *l, tf_random *random, tf_vec2 at, double reach)
{
    tf_vec2 through[4] = {at};
    int count = 2 + tf_random_below(random, 3);
    double heading = tf_random_range(random, 0, 2 * TF_PI);
    for (int i = 1; i < count; i++) {
        heading += tf_random_range(random, -1.8, 1.8);
        through[i] = tf_advance(through[i - 1], at_angle(heading), 1.5 * reach);
    }
    add_wall(l, through, count, reach * tf_random_range(random, 0.03, 0.5));
}

void scatter(layout *l, tf_random *random, shape_mix mix, int count, double scale)
{
    static const int kinds[] = {[CIRCLES] = 1, [CONVEX_SHAPES] = 4, [ALL_SHAPES] = 8};
    for (int i = 0; i < count; i++) {
        tf_vec2 at = tf_random_point(random, l->low, l->high);
        double reach = scale * tf_random_range(random, SMALLEST, LARGEST);
        tf_vec2 half = tf_vec(reach, reach * tf_random_range(random, 0.1, 1));
        double degrees = tf_random_range(random, 0, 360);
        int kind = tf_random_below(random, kinds[mix]);
        if (kind == 0)
            add_circle(l, at, reach);
        else if (kind == 1)
            add_ellipse(l, at, half, degrees);
        else if (kind == 2)
            add_rectangle(l, at, tf_scale(half, 2), degrees);
        else if (kind < 6)
            add_star(l, random, at, reach,
                     kind == 3 ? 3 : MOST_CORNERS - tf_random_below(random, 6));
        else
            add_bent_wall(l, random, at, reach);
    }
}

layout scattered_layout(tf_random *random, layout_form form, shape_mix mix, int count, double cover)
{
    double mean_area = TF_PI * (SMALLEST * SMALLEST + SMALLEST * LARGEST + LARGEST * LARGEST) / 3;
    double side = round(sqrt(count * mean_area / cover));
    layout l = make_layout(form, tf_vec(side, side));
    scatter(&l, random, mix, count, 1);
    return l;
}

void add_layout_text(tf_text *yaml, const layout *l)
{
    static const char *const forms[LAYOUT_FORMS] = {"shape: rectangle", "shape: ellipse",
                                                    "shape: triangle", "edges: wrap"};
    tf_text_format(yaml, "world: {size: [%.17g, %.17g], %s, grid: %g%s%s}\nplanets:\n%s", l->size.x,
                   l->size.y, forms[l->form], fmax(30, round(l->size.x / 500)),
                   l->planner ? ", planner: " : "", l->planner ? l->planner : "",
                   tf_text_string(&l->planets));
}

double distance_to_segment(tf_vec2 point, tf_vec2 a, tf_vec2 b)
{
    tf_vec2 along = tf_sub(b, a);
    double square = tf_dot(along, along);
    double fraction = square > 0 ? tf_clamp(tf_dot(tf_sub(point, a), along) / square, 0, 1) : 0;
    return tf_distance(point, tf_advance(a, along, fraction));
}

static bool separates(tf_vec2 a, tf_vec2 b, tf_vec2 c, tf_vec2 d)
{
    return tf_cross(tf_sub(b, a), tf_sub(c, a)) * tf_cross(tf_sub(b, a), tf_sub(d, a)) < 0;
}

double segment_gap(tf_vec2 a, tf_vec2 b, tf_vec2 c, tf_vec2 d)
{
    if (tf_same(c, d))
        return distance_to_segment(c, a, b);
    double gap = tf_min(tf_min(distance_to_segment(a, c, d), distance_to_segment(b, c, d)),
                        tf_min(distance_to_segment(c, a, b), distance_to_segment(d, a, b)));
    /* For segments in one line, rounding decides the sides: their boxes must meet as well. */
    tf_vec2 low = greatest(least(a, b, 0), least(c, d, 0), 0);
    tf_vec2 high = least(greatest(a, b, 0), greatest(c, d, 0), 0);
    bool crosses =
        low.x <= high.x && low.y <= high.y && separates(a, b, c, d) && separates(c, d, a, b);
    return crosses ? -gap : gap;
}

tile_range copies_meeting(const layout *l, tf_vec2 low, tf_vec2 high, tf_vec2 other_low,
                          tf_vec2 other_high)
{
    tf_vec2 first = tf_sub(other_low, high);
    tf_vec2 last = tf_sub(other_high, low);
    if (l->form != ON_TORUS)
        return (tile_range){
            .right = first.x <= 0 && last.x >= 0 && first.y <= 0 && last.y >= 0 ? 0 : -1};
    return (tile_range){(int)ceil(first.x / l->size.x), (int)floor(last.x / l->size.x),
                        (int)ceil(first.y / l->size.y), (int)floor(last.y / l->size.y)};
}

/* A segment that crosses no edge is all inside or all outside, as its middle is. */
static double obstacle_clearance(const obstacle *o, tf_vec2 a, tf_vec2 b, double most)
{
    tf_vec2 middle = tf_lerp(a, b, 0.5);
    tf_vec2 low = least(a, b, most + o->radius);
    tf_vec2 high = greatest(a, b, most + o->radius);
    bool is_inside = o->is_world;
    double gap = most + o->radius;
    int count = o->fine.count;
    for (int i = 0; i < count; i++) {
        tf_vec2 c = o->fine.items[i];
        tf_vec2 d = o->fine.items[i + 1 < count ? i + 1 : (o->is_closed ? 0 : i)];
        if (o->is_closed && (c.y > middle.y) != (d.y > middle.y))
            is_inside ^= middle.x < c.x + (d.x - c.x) * (middle.y - c.y) / (d.y - c.y);
        if (tf_max(c.x, d.x) >= low.x && tf_min(c.x, d.x) <= high.x && tf_max(c.y, d.y) >= low.y &&
            tf_min(c.y, d.y) <= high.y)
            gap = tf_min(gap, segment_gap(a, b, c, d));
    }
    if (!is_inside)
        return gap - o->radius;
    double depth = INFINITY;
    for (int i = 0; i < count; i++)
        depth = tf_min(
            depth, distance_to_segment(middle, o->fine.items[i], o->fine.items[(i + 1) % count]));
    return tf_min(gap, -depth);
}

double layout_clearance(const layout *l, tf_vec2 a, tf_vec2 b, double most)
{
    tf_vec2 low = least(a, b, most);
    tf_vec2 high = greatest(a, b, most);
    double clearance = most;
    for (int i = 0; i < l->obstacles.count; i++) {
        const obstacle *o = &l->obstacles.items[i];
        tile_range tiles =
            o->is_world ? (tile_range){0} : copies_meeting(l, o->low, o->high, low, high);
        for (int x = tiles.left; x <= tiles.right; x++) {
            for (int y = tiles.top; y <= tiles.bottom; y++) {
                tf_vec2 shift = tf_stretch(l->size, tf_vec(x, y));
                clearance = tf_min(clearance,
                                   obstacle_clearance(o, tf_sub(a, shift), tf_sub(b, shift), most));
            }
        }
    }
    return clearance;
}

bool draw_free_point(const layout *l, tf_random *random, double radius, tf_vec2 *point)
{
    for (int i = 0; i < POINT_DRAWS; i++) {
        *point = tf_random_point(random, l->low, l->high);
        if (layout_clearance(l, *point, *point, radius + 1) > radius + 0.01)
            return true;
    }
    return false;
}
