/* The exact shortest way among discs: Dijkstra over their common tangents and the arcs between. */
#include "support/terrains.h"

typedef struct touch {
    int disc, partner; /* the touch at the tangent's other end */
    double angle, cost;
    bool settled;
} touch;

typedef struct web {
    const tf_terrain *terrain;
    double radius;
    TF_ARRAY(tf_disc) discs; /* grown by the body's radius; the first two are the ends */
    TF_ARRAY(touch) touches;
} web;

static tf_vec2 on_disc(const web *w, int disc, double angle)
{
    return tf_advance(w->discs.items[disc].centre, tf_vec(cos(angle), sin(angle)),
                      w->discs.items[disc].radius);
}

static bool tangent_is_free(const web *w, tf_vec2 a, tf_vec2 b)
{
    for (int i = 2; i < w->discs.count; i++) {
        tf_disc disc = w->discs.items[i];
        double along =
            tf_clamp(tf_dot(tf_sub(disc.centre, a), tf_toward(a, b)), 0, tf_distance(a, b));
        if (tf_distance(tf_advance(a, tf_toward(a, b), along), disc.centre) < disc.radius - 1e-7)
            return false;
    }
    return fmin(brute_clearance(w->terrain, a), brute_clearance(w->terrain, b)) > w->radius - 1e-7;
}

static void add_tangents(web *w, int a, int b)
{
    tf_vec2 apart = tf_sub(w->discs.items[b].centre, w->discs.items[a].centre);
    for (int kind = 0; kind < 4; kind++) {
        bool crossing = kind >= 2;
        double cosine =
            (w->discs.items[a].radius + (crossing ? 1 : -1) * w->discs.items[b].radius) /
            tf_length(apart);
        if (fabs(cosine) > 1)
            continue;
        double at_a = atan2(apart.y, apart.x) + (kind % 2 ? 1 : -1) * acos(cosine);
        double at_b = at_a + (crossing ? TF_PI : 0);
        if (!tangent_is_free(w, on_disc(w, a, at_a), on_disc(w, b, at_b)))
            continue;
        int first = w->touches.count;
        TF_PUSH(w->touches, (touch){a, first + 1, at_a, a == 0 ? 0 : INFINITY, false});
        TF_PUSH(w->touches, (touch){b, first, at_b, INFINITY, false});
    }
}

static bool arc_is_free(const web *w, int disc, double from, double sweep)
{
    int steps = 1 + (int)(fabs(sweep) * w->discs.items[disc].radius / 2);
    for (int i = 1; i < steps; i++)
        if (brute_clearance(w->terrain, on_disc(w, disc, from + sweep * i / steps)) <
            w->radius - 1e-7)
            return false;
    return true;
}

static void relax_from(web *w, const touch *here)
{
    touch *partner = &w->touches.items[here->partner];
    double tangent =
        tf_distance(on_disc(w, here->disc, here->angle), on_disc(w, partner->disc, partner->angle));
    partner->cost = fmin(partner->cost, here->cost + tangent);
    for (int i = 0; i < w->touches.count; i++) {
        touch *other = &w->touches.items[i];
        for (int way = 0; other->disc == here->disc && way < 2; way++) {
            double sweep =
                fmod(other->angle - here->angle + 8 * TF_PI, 2 * TF_PI) - way * 2 * TF_PI;
            double cost = here->cost + fabs(sweep) * w->discs.items[here->disc].radius;
            if (cost < other->cost && arc_is_free(w, here->disc, here->angle, sweep))
                other->cost = cost;
        }
    }
}

static touch *cheapest_unsettled(const web *w)
{
    touch *best = NULL;
    for (int i = 0; i < w->touches.count; i++) {
        touch *candidate = &w->touches.items[i];
        if (!candidate->settled && isfinite(candidate->cost) &&
            (!best || candidate->cost < best->cost))
            best = candidate;
    }
    return best;
}

double true_shortest_way(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to, double radius)
{
    web w = {.terrain = terrain, .radius = radius};
    TF_PUSH(w.discs, (tf_disc){from, 0});
    TF_PUSH(w.discs, (tf_disc){to, 0});
    for (int i = 0; i < terrain->shapes.count; i++)
        TF_PUSH(w.discs, (tf_disc){terrain->shapes.items[i].centre,
                                   terrain->shapes.items[i].radius + radius});
    for (int a = 0; a < w.discs.count; a++)
        for (int b = a + 1; b < w.discs.count; b++)
            add_tangents(&w, a, b);
    touch *here = cheapest_unsettled(&w);
    for (; here && here->disc != 1; here = cheapest_unsettled(&w)) {
        here->settled = true;
        relax_from(&w, here);
    }
    double length = here ? here->cost : INFINITY;
    TF_RELEASE(w.discs);
    TF_RELEASE(w.touches);
    return length;
}
