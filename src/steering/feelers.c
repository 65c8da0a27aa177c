#include "steering/feelers.h"

#include "base/angle.h"

/* The far feeler's length: this much flying time, or this many turning radii if that is more. */
static const double LOOKAHEAD_SECONDS = 0.45;
static const double LOOKAHEAD_TURNS = 1.8;
/* Below this share of the top speed, velocity says less about where a body goes than its nose. */
static const double CREEPING = 0.15;
static const double BERTH = 2;             /* the room that a body keeps on each side */
static const double MUCH_MORE_ROOM = 0.4;  /* as a share of the feeler */
static const double SHARPEST_SWERVE = 100; /* degrees */
static const double MOST_SLOWING = 0.6;    /* the share of speed given up at the point of touch */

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

tf_feelers tf_feel_ahead(const tf_terrain *terrain, const tf_body *body, int swerving)
{
    double speed = tf_max(tf_length(body->velocity), CREEPING * body->max_speed);
    double turning_seconds = speed / tf_max(body->max_force, 1);
    double length = speed * tf_max(LOOKAHEAD_SECONDS, LOOKAHEAD_TURNS * turning_seconds);
    length = tf_min(length, tf_min(terrain->size.x, terrain->size.y) / 3);
    tf_vec2 course = course_of(body);
    tf_feelers feelers = {.near = tf_advance(body->position, course, length / 2),
                          .far = tf_advance(body->position, course, length)};
    feelers.hit = tf_terrain_sweep(
        terrain, (tf_sweep){body->position, feelers.far, body->radius + BERTH, TF_NONE});
    if (feelers.hit.found) {
        int away = tf_cross(course, feelers.hit.normal) >= 0 ? 1 : -1;
        feelers.side = swerving ? swerving : away;
        tf_vec2 ahead = tf_scale(course, length);
        if (room_to(terrain, body, ahead, -feelers.side) >
            room_to(terrain, body, ahead, feelers.side) + MUCH_MORE_ROOM)
            feelers.side = -feelers.side;
    }
    return feelers;
}

tf_vec2 tf_swerve(const tf_body *body, const tf_feelers *feelers, tf_vec2 desired)
{
    if (!feelers->hit.found)
        return desired;
    /* Both rise from nothing at a feeler's tip, so a first touch causes no jolt. */
    double far_depth = 1 - feelers->hit.fraction;
    double near_depth = tf_max(0, 2 * far_depth - 1);
    tf_vec2 turn = tf_direction(feelers->side * SHARPEST_SWERVE * far_depth);
    tf_vec2 escape = tf_scale(tf_rotate(course_of(body), turn),
                              tf_length(desired) * (1 - MOST_SLOWING * near_depth));
    return tf_lerp(desired, escape, tf_min(1, 4 * far_depth));
}
