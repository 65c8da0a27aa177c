#include "support/contours.h"

#include "base/angle.h"

static void add_polar(tf_points *points, double degrees, double radius)
{
    TF_PUSH(*points, tf_advance(tf_vec(500, 500), tf_direction(degrees), radius));
}

static void add_spiral(tf_random *random, tf_points *points)
{
    double thickness = tf_random_range(random, 3, 50);
    int steps = 30 + tf_random_below(random, 90);
    for (int i = 0; i < 2 * steps; i++) {
        double turns = 2.5 * (i < steps ? i : 2 * steps - 1 - i) / steps;
        add_polar(points, 360 * turns, 50 + 110 * turns + (i < steps ? thickness : 0));
    }
}

/* On whole numbers, with corners that lie on one line. */
static void add_comb(tf_random *random, tf_points *points)
{
    int x = 250;
    while (x < 680) {
        int top = 250 + 100 * tf_random_below(random, 3);
        int width = 2 + tf_random_below(random, 30);
        TF_PUSH(*points, tf_vec(x, 700));
        TF_PUSH(*points, tf_vec(x, top));
        TF_PUSH(*points, tf_vec(x + width, top));
        TF_PUSH(*points, tf_vec(x + width, 700));
        x += width + 1 + tf_random_below(random, 40);
    }
    TF_PUSH(*points, tf_vec(x, 700));
    TF_PUSH(*points, tf_vec(x, 740));
    TF_PUSH(*points, tf_vec(250, 740));
}

static void add_sliver(tf_random *random, tf_points *points)
{
    double bend = tf_random_range(random, 5, 200);
    TF_PUSH(*points, tf_vec(150, 500));
    TF_PUSH(*points, tf_vec(500, 500 - bend));
    TF_PUSH(*points, tf_vec(850, 500));
    TF_PUSH(*points, tf_vec(500, 500 - bend + tf_random_range(random, 0.05, 1)));
}

double random_contour(tf_random *random, int family, tf_points *points)
{
    points->count = 0;
    int count = 5 + tf_random_below(random, family == STAR ? 60 : 10);
    for (int i = 0; (family == STAR || family == RING_WALL) && i < count; i++)
        add_polar(points, 360.0 * i / count,
                  tf_random_range(random, family == STAR ? 30 : 200, 380));
    for (int i = 0; family == SCRIBBLED_WALL && i < count; i++)
        TF_PUSH(*points, tf_random_point(random, tf_vec(230, 230), tf_vec(770, 770)));
    if (family == SPIRAL)
        add_spiral(random, points);
    else if (family == COMB)
        add_comb(random, points);
    else if (family == SLIVER)
        add_sliver(random, points);
    tf_vec2 first = points->items[0];
    if (family == RING_WALL)
        TF_PUSH(*points, first);
    if (tf_random_below(random, 2))
        tf_reverse_from(points, 0);
    return family >= SCRIBBLED_WALL ? tf_random_range(random, 0.5, 30) : 0;
}

void add_contour_key(tf_text *yaml, const tf_points *points, double width)
{
    tf_text_add(yaml, width > 0 ? "wall: {through: " : "polygon: ");
    for (int i = 0; i < points->count; i++)
        tf_text_format(yaml, "%s[%.4f, %.4f]", i ? ", " : "[", points->items[i].x,
                       points->items[i].y);
    tf_text_add(yaml, "]");
    if (width > 0)
        tf_text_format(yaml, ", width: %.4f}", width);
}
