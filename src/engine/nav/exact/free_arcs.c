#include "engine/nav/exact/free_arcs.h"

static const tf_angles EVERY_WAY = {0, TF_FULL_TURN};

/* Removes the directions whose dot product with the unit vector `axis` exceeds `cosine`. */
static void remove_cone(tf_angle_set *set, tf_vec2 axis, double cosine)
{
    if (cosine <= -1)
        set->count = 0;
    if (fabs(cosine) >= 1)
        return;
    tf_vec2 turn = tf_vec(cosine, tf_half_chord(1, cosine));
    tf_angle_set_remove(set, (tf_angles){tf_pseudo_angle(tf_unrotate(axis, turn)),
                                         tf_pseudo_angle(tf_rotate(axis, turn))});
}

/* Positions are measured from the corner, whose circle has the radius `own`. */
static void remove_disc(tf_angle_set *set, double own, tf_vec2 centre, double radius)
{
    double apart = tf_length(centre);
    if (apart + own <= radius)
        set->count = 0;
    else if (apart + radius > own && apart < own + radius)
        remove_cone(set, tf_scale(centre, 1 / apart),
                    (own * own + (apart - radius) * (apart + radius)) / (2 * own * apart));
}

static void remove_capsule(tf_angle_set *set, double own, tf_capsule capsule, tf_angle_set *covered)
{
    double radius = capsule.radius - TF_GRAZE;
    remove_disc(set, own, capsule.a, radius);
    if (tf_same(capsule.a, capsule.b))
        return;
    remove_disc(set, own, capsule.b, radius);
    /* Between its ends a capsule is a rectangle: what is beyond none of four sides. */
    tf_vec2 along = tf_toward(capsule.a, capsule.b);
    tf_vec2 across = tf_perpendicular(along);
    tf_angle_set_reset(covered, EVERY_WAY);
    remove_cone(covered, along, tf_dot(along, capsule.b) / own);
    remove_cone(covered, tf_scale(along, -1), -tf_dot(along, capsule.a) / own);
    remove_cone(covered, across, (radius + tf_dot(across, capsule.a)) / own);
    remove_cone(covered, tf_scale(across, -1), (radius - tf_dot(across, capsule.a)) / own);
    for (int i = 0; i < covered->count; i++)
        tf_angle_set_remove(set, covered->items[i]);
}

static void remove_walls(const tf_obstacles *obstacles, const tf_capsule *own, tf_angle_set *arcs)
{
    if (!tf_may_reach_wall(obstacles, own->a, own->radius))
        return;
    for (int i = 0; i < obstacles->walls.count; i++) {
        tf_half_plane wall = obstacles->walls.items[i];
        remove_cone(arcs, tf_scale(wall.normal, -1),
                    (tf_dot(wall.normal, own->a) - wall.offset + TF_GRAZE) / own->radius);
    }
}

void tf_find_free_arcs(const tf_obstacles *obstacles, int corner, tf_angle_set *arcs,
                       tf_angle_set *scratch)
{
    const tf_capsule *own = &obstacles->capsules.items[corner];
    tf_angle_set_reset(arcs, EVERY_WAY);
    remove_walls(obstacles, own, arcs);
    tf_index_walk walk = tf_index_within(&obstacles->index, tf_box_around(own->a, own->radius));
    for (int found; arcs->count > 0 && tf_index_next(&walk, &found);) {
        tf_capsule other =
            tf_capsule_shifted(obstacles->capsules.items[found], tf_sub(walk.shift, own->a));
        if (!other.is_solid || !tf_capsule_blocks(&other, TF_ZERO, TF_ZERO, own->radius))
            continue;
        if (found < corner && other.is_corner &&
            tf_length(other.a) + fabs(other.radius - own->radius) < TF_GRAZE / 100)
            arcs->count = 0;
        else
            remove_capsule(arcs, own->radius, other, scratch);
    }
}
