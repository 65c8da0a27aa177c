#include "app/camera_control.h"

#include "app/app.h"

static const double CAMERA_SECONDS = 0.18;
static const double ZOOM_STEP = 1.25;
static const double FOLLOWING_ZOOM = 1.8; /* times the zoom that shows the whole world */

/* It eases by averaging the ship's recent past, and so rewinds too. */
tf_vec2 tf_tracked_centre(const tf_app *app)
{
    const int samples = app->preferences.reduced_motion ? 1 : TF_TRAIL_TICKS - 2;
    if (app->session.player == TF_NONE)
        return app->tracking.last_tracked;
    tf_vec2 sum = TF_ZERO;
    for (int ago = 0; ago < samples; ago++)
        sum = tf_add(sum, tf_pose_at(&app->session.trails, app->session.world, app->session.player,
                                     app->session.lag + ago)
                              .position);
    return tf_camera_centre_for(&app->camera, tf_scale(sum, 1.0 / samples),
                                app->session.world->terrain.bounds.size);
}

/* A mission with nobody to fly is watched whole, like any other level. */
static bool is_flown_mission(const tf_app *app)
{
    return tf_is_mission(app->session.world->level) && app->session.player != TF_NONE;
}

void tf_reset_camera(tf_app *app)
{
    bool is_mission = is_flown_mission(app);
    app->tracking =
        (tf_tracking){.tracks_player = is_mission, .last_tracked = app->tracking.last_tracked};
    app->camera.span = is_mission ? TF_GAME_SPAN : 0;
    app->camera.moved = false;
}

void tf_aim_camera(tf_app *app, tf_rect viewport)
{
    double span = app->camera.span;
    app->camera.span = app->mode.is_editing ? 0 : span;
    tf_camera_frame(&app->camera, viewport, app->session.world->terrain.bounds.size);
    app->camera.span = span;
    if (app->tracking.follows_focus && app->selection.focus != TF_NONE && !app->mode.is_editing) {
        app->camera.moved = true;
        app->camera.centre = tf_pose_at(&app->session.trails, app->session.world,
                                        app->selection.focus, app->session.lag)
                                 .position;
    }
    app->tracking.last_tracked = tf_tracked_centre(app);
    if (app->tracking.tracks_player && !app->tracking.follows_focus && !app->mode.is_editing)
        app->camera.centre = tf_add(app->tracking.last_tracked, app->tracking.lag);
}

void tf_ease_camera(tf_app *app, double seconds)
{
    app->tracking.lag = tf_scale(
        app->tracking.lag, app->preferences.reduced_motion ? 0 : exp(-seconds / CAMERA_SECONDS));
}

void tf_pan_camera(tf_app *app, tf_vec2 shift)
{
    app->tracking.follows_focus = app->tracking.tracks_player = false;
    tf_camera_pan(&app->camera, shift);
}

void tf_track_player(tf_app *app)
{
    if (app->tracking.tracks_player || !is_flown_mission(app))
        return;
    app->tracking.tracks_player = true;
    app->tracking.lag = tf_sub(app->camera.centre, tf_tracked_centre(app));
}

void tf_do_zoom(tf_app *app, int direction)
{
    tf_camera_zoom(&app->camera, tf_rect_centre(app->camera.viewport),
                   direction > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
}

/* In a game, it goes to and fro between the whole world and the player's part of it. */
void tf_do_fit(tf_app *app, int unused)
{
    (void)unused;
    bool is_mission = is_flown_mission(app) && !app->mode.is_editing;
    if (is_mission)
        app->camera.span = app->camera.span > 0 ? 0 : TF_GAME_SPAN;
    app->tracking.tracks_player = app->tracking.tracks_player || is_mission;
    app->camera.moved = app->tracking.follows_focus = false;
}

void tf_do_follow(tf_app *app, int unused)
{
    (void)unused;
    app->tracking.follows_focus = !app->tracking.follows_focus;
    if (app->tracking.follows_focus && !app->camera.moved)
        tf_camera_zoom(&app->camera, tf_rect_centre(app->camera.viewport), FOLLOWING_ZOOM);
}
