#include "engine/steering/feelers.h"

#include "base/angle.h"

/* The far feeler's length: this much flying time, or this many turning radii if that is more. */
static const double LOOKAHEAD_SECONDS = 0.45;
static const double LOOKAHEAD_TURNS = 1.8;
/* Below this share of the top speed, velocity says less about where a body goes than its nose. */
static const double CREEPING = 0.15;
static const double BERTH = 2;             /* the room that a body keeps on each side */
static const double MUCH_MORE_ROOM = 0.4;  /* as a share of the feeler */
static const double SHARPEST_SWERVE = 100; /* degrees */
static const double MAX_SLOWING = 0.6;     /* the share of speed given up at the point of touch */

/* The unit vector along which a body is going or, when it hardly moves, facing. */
static tf_vec2 course_of(const tf_body *body)
{
    bool creeping = tf_length(body->velocity) <= CREEPING * body->max_speed;
    return creeping ? body->heading : tf_unit(body->velocity);
}

/* How much of a feeler would be free after a swerve to `side`, from 0 to 1. */
static double room_to(const tf_terrain *terrain, const tf_body *body, tf_vec2 ahead, int side)
{
    tf_vec2 tip =
        tf_add(body->position, tf_rotate(ahead, tf_direction(side * SHARPEST_SWERVE / 2)));
    return tf_terrain_sweep(terrain, (tf_sweep){body->position, tip, body->radius, TF_NONE})
        .fraction;
}

static double feeler_length(const tf_terrain *terrain, const tf_body *body)
{
    double speed = tf_max(tf_length(body->velocity), CREEPING * body->max_speed);
    double turning_seconds = speed / tf_max(body->max_force, 1);
    double length = speed * tf_max(LOOKAHEAD_SECONDS, LOOKAHEAD_TURNS * turning_seconds);
    return tf_min(length, tf_min(terrain->bounds.size.x, terrain->bounds.size.y) / 3);
}

double tf_longest_feeler(const tf_terrain *terrain, const tf_body *body)
{
    tf_body at_speed = *body;
    at_speed.velocity = tf_vec(body->max_speed, 0);
    return feeler_length(terrain, &at_speed) + BERTH;
}

static tf_hit feel(const tf_terrain *terrain, const tf_body *body, tf_vec2 tip)
{
    return tf_terrain_sweep(terrain,
                            (tf_sweep){body->position, tip, body->radius + BERTH, TF_NONE});
}

tf_feelers tf_feel_ahead(const tf_terrain *terrain, const tf_body *body)
{
    tf_vec2 ahead = tf_scale(course_of(body), feeler_length(terrain, body));
    tf_vec2 far = tf_add(body->position, ahead);
    return (tf_feelers){tf_advance(body->position, ahead, 0.5), far, feel(terrain, body, far)};
}

int tf_side_to_swerve(const tf_terrain *terrain, const tf_body *body, const tf_feelers *feelers,
                      int swerving)
{
    tf_vec2 ahead = tf_sub(feelers->far, body->position);
    int away = tf_cross(ahead, feelers->hit.normal) >= 0 ? 1 : -1;
    int side = swerving ? swerving : away;
    bool other_is_better =
        room_to(terrain, body, ahead, -side) > room_to(terrain, body, ahead, side) + MUCH_MORE_ROOM;
    return other_is_better ? -side : side;
}

tf_vec2 tf_swerve(const tf_body *body, int side, double urgency, tf_vec2 desired)
{
    /* The turn grows from the far feeler's tip and the slowing from the near one's, so neither
     * jolts. */
    double slowing = MAX_SLOWING * tf_max(0, 2 * urgency - 1);
    tf_vec2 turn = tf_direction(side * SHARPEST_SWERVE * urgency);
    tf_vec2 escape = tf_scale(tf_rotate(course_of(body), turn), tf_length(desired) * (1 - slowing));
    return tf_lerp(desired, escape, tf_min(1, 4 * urgency));
}

tf_vec2 tf_skirt(const tf_terrain *terrain, const tf_body *body, tf_vec2 desired)
{
    tf_vec2 wanted = tf_unit(desired);
    tf_body at_speed = *body;
    at_speed.velocity = desired;
    tf_hit hit = feel(terrain, body,
                      tf_advance(body->position, wanted, 2 * feeler_length(terrain, &at_speed)));
    if (!hit.found)
        return desired;
    tf_vec2 along = tf_perpendicular(hit.normal);
    if (tf_dot(along, tf_add(wanted, body->heading)) < 0)
        along = tf_scale(along, -1);
    tf_vec2 course = tf_lerp(wanted, along, tf_min(1, 1.5 * (1 - hit.fraction)));
    return tf_scale(tf_unit(course), tf_length(desired));
}
