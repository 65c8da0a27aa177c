/* Three ways to the closest point of an ellipse, as Berggren and others (2013) timed them. Only
 * Newton's is in the game. */
#include "engine/geometry/ellipse.h"
#include "base/random.h"
#include "measuring.h"
#include <stdio.h>
#include <time.h>

enum {
    POINTS = 10000,
    SEEDS = 10,
    BRUTE_SAMPLES = 700,
    NARROWING_SAMPLES = 6,
    TRUTH_SAMPLES = 2000,
};
static const tf_vec2 RADII = {150, 50};
static const double NARROWEST = 0.01; /* radians */

static tf_vec2 on_ellipse(double angle)
{
    return tf_stretch(tf_vec(cos(angle), sin(angle)), RADII);
}

static double best_angle(tf_vec2 point, double first, double step, int samples)
{
    double best = first;
    double least = INFINITY;
    for (int i = 0; i < samples; i++) {
        tf_vec2 offset = tf_sub(on_ellipse(first + i * step), point);
        if (tf_dot(offset, offset) < least) {
            least = tf_dot(offset, offset);
            best = first + i * step;
        }
    }
    return best;
}

static tf_vec2 narrow(tf_vec2 point, int first_samples, double finest)
{
    double step = 2 * TF_PI / first_samples;
    double angle = best_angle(point, 0, step, first_samples);
    while (step > finest) {
        double first = angle - step;
        step *= 2.0 / (NARROWING_SAMPLES - 1);
        angle = best_angle(point, first, step, NARROWING_SAMPLES);
    }
    return on_ellipse(angle);
}

static tf_vec2 by_brute_force(tf_vec2 point)
{
    return narrow(point, BRUTE_SAMPLES, INFINITY);
}

static tf_vec2 by_narrowing(tf_vec2 point)
{
    return narrow(point, NARROWING_SAMPLES, NARROWEST);
}

static tf_vec2 by_newton(tf_vec2 point)
{
    return tf_ellipse_surface(RADII, point).point;
}

static const struct {
    const char *name;
    tf_vec2 (*closest)(tf_vec2 point);
    int reported; /* times as fast as brute force, in the source */
} METHODS[] = {
    {"brute force, 700 samples", by_brute_force, 1},
    {"6 samples a round, narrowing to 0.01 rad", by_narrowing, 17},
    {"Newton", by_newton, 39},
};

static void draw_points(int seed, tf_vec2 *points, tf_vec2 *truth)
{
    tf_random random = tf_random_stream((uint64_t)seed, 0);
    for (int i = 0; i < POINTS; i++) {
        do
            points[i] = tf_random_point(&random, tf_vec(-500, -500), tf_vec(500, 500));
        while (tf_length(tf_vec(points[i].x / RADII.x, points[i].y / RADII.y)) <= 1);
        truth[i] = narrow(points[i], TRUTH_SAMPLES, 1e-8);
    }
}

int main(void)
{
    static tf_vec2 points[POINTS];
    static tf_vec2 truth[POINTS];
    static tf_vec2 found[POINTS];
    double times[TF_COUNT_OF(METHODS)][SEEDS];
    double misses[TF_COUNT_OF(METHODS)] = {0};
    for (int seed = 1; seed <= SEEDS; seed++) {
        draw_points(seed, points, truth);
        for (int method = 0; method < TF_COUNT_OF(METHODS); method++) {
            clock_t began = clock();
            for (int i = 0; i < POINTS; i++)
                found[i] = METHODS[method].closest(points[i]);
            times[method][seed - 1] = (double)(clock() - began) * 1e3 / CLOCKS_PER_SEC;
            for (int i = 0; i < POINTS; i++)
                misses[method] = tf_max(misses[method], tf_distance(found[i], truth[i]));
        }
    }
    puts("<!-- table: ellipse -->\n| Method | ms | Against brute force | The source's ratio | "
         "Worst miss |\n| --- | --- | --- | --- | --- |");
    for (int method = 0; method < TF_COUNT_OF(METHODS); method++) {
        double ratios[SEEDS];
        for (int seed = 0; seed < SEEDS; seed++)
            ratios[seed] = times[0][seed] / times[method][seed];
        printf("| %s |", METHODS[method].name);
        print_spread(times[method], SEEDS, 2);
        print_spread(ratios, SEEDS, 0);
        printf(" %d | %.4f |\n", METHODS[method].reported, misses[method]);
    }
    return 0;
}
