/* Moving the shared camera: panning, zooming, and following the player or the agent in focus. */
#ifndef TF_APP_CAMERA_CONTROL_H
#define TF_APP_CAMERA_CONTROL_H

#include "render/camera.h"
#include "ui/action.h"

typedef struct tf_tracking {
    bool follows_focus, tracks_player;
    tf_vec2 last_tracked; /* where the camera stays once the player's ship is gone */
    tf_vec2 lag;          /* from where tracking would have it, while it eases there */
} tf_tracking;

/** As it is when the level opens. */
void tf_reset_camera(tf_app *app);

/** Call once a frame, with the part of the screen that the world has. */
void tf_aim_camera(tf_app *app, tf_rect viewport);
void tf_ease_camera(tf_app *app, double seconds);

/** Panning ends any following. */
void tf_pan_camera(tf_app *app, tf_vec2 shift);

/** Where the camera is while it tracks the player. */
tf_vec2 tf_tracked_centre(const tf_app *app);

/** In a mission, the camera eases back from wherever the player has panned it to. */
void tf_track_player(tf_app *app);

void tf_do_zoom(tf_app *app, int direction);
void tf_do_fit(tf_app *app, int unused);
void tf_do_follow(tf_app *app, int unused);

#endif
