/* Playing: steering the leader, giving the fleet its orders, and showing the objective. */
#ifndef TF_APP_PLAY_PLAY_H
#define TF_APP_PLAY_PLAY_H

#include "app/app.h"
#include "ui/action.h"

/** The goals that the player gives followers. */
typedef enum tf_task {
    TF_TASK_SEEK,
    TF_TASK_SCOUT,
    TF_TASK_DIG,
    TF_TASK_POST,
    TF_TASK_CHASE,
} tf_task;

typedef struct tf_play {
    unsigned held_directions;   /* a bit for each steering key that is down */
    unsigned tapped_directions; /* and for each that went down since they were last acted on */
    tf_vec2 steering;           /* as last ordered; zero for none */
    int steered_tick;
    tf_vec2 steering_stick, aiming_stick; /* of a gamepad, each at most 1 long */
    bool triggers_held[2];                /* of a gamepad: either queues, as Shift does */
    tf_subject last_ordered;              /* the follower whose route a queued waypoint extends */

    /* Laid out by the HUD in each frame. */
    bool description_is_cut; /* it has no room beside the title */
    double header_bottom;    /* of the objective and the tour, which grow to hold their text */
} tf_play;

extern const tf_feature tf_feature_play;

/** Tells the player of the present tick's events. */
void tf_report_notifications(tf_app *app);

#endif
