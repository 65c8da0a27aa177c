/* The session: the run that is being played, and its time. Only this folder steps, pauses, seeks,
 * records and sets the speed; everything else reads its fields. */
#ifndef TF_APP_SESSION_SESSION_H
#define TF_APP_SESSION_SESSION_H

#include "app/feature.h"
#include "app/session/frame_timer.h"
#include "app/session/reload.h"
#include "debug/breakpoints.h"
#include "debug/stepper.h"
#include "render/trails.h"

typedef struct tf_session {
    tf_run played; /* the caller ends whichever is here last */
    tf_breakpoints *breakpoints;
    tf_reload reload;

    /* What is on screen: the played run or, in the editor, the draft at tick 0. */
    tf_history *history;
    const tf_world *world;
    int player; /* or `TF_NONE` */
    tf_trails trails;
    tf_stepper stepper;

    bool paused;
    double speed;
    double lag;  /* how far the picture is behind the latest tick, from 0 to 1 tick */
    double owed; /* the part of a tick that has passed but is not simulated yet */
    tf_frame_timer timer;
} tf_session;

/** Shows the app's first run, as its level opens. `breakpoints` outlive the app. */
void tf_session_attach(tf_app *app, tf_run run, tf_breakpoints *breakpoints);

/** Begins to play from the present tick, and stops at once if that meets a breakpoint. */
void tf_session_start(tf_app *app);

/** Sets the layers, the camera and the features as they are when the level opens. */
void tf_session_reset_view(tf_app *app);

/** Shows another simulation, with the same camera and layers, and with agents of the same names
 * selected. The old one must still be there. */
void tf_session_show(tf_app *app, tf_history *history);

/** Runs as many ticks as `seconds` of real time call for. */
void tf_session_advance(tf_app *app, double seconds);

/** Runs one tick, paused or not. */
void tf_session_step(tf_app *app);

/** Likewise with no notices, sounds or breakpoints, to reach a starting tick. */
void tf_session_step_quietly(tf_app *app);

/** Records a tick that the caller has run. */
void tf_session_observe(tf_app *app);

void tf_session_set_paused(tf_app *app, bool paused);
void tf_session_set_speed(tf_app *app, double speed);

/** Pauses a game that is being played, and shows `why`, a prompt, until it goes on. */
void tf_session_interrupt(tf_app *app, const char *why);

/** Takes the simulation to a tick of its history, with the trails as they were. */
void tf_session_go_to(tf_app *app, int tick);

/** Fills `path` with where the agent is at each tick from `first` to `last`, which may be in the
 * future. The simulation then comes back to the present. */
void tf_session_trace(tf_app *app, tf_agent_id agent, int first, int last, tf_points *path);
/** NaN while there is no such agent. */
tf_vec2 tf_position_or_nan(const tf_world *world, tf_agent_id agent);

/** Forgets what followed the present tick. */
void tf_session_branch(tf_app *app);

/** Gives an order for the next tick; one given in the past branches. False, after a notice, if the
 * simulation refuses it. */
bool tf_session_give(tf_app *app, tf_order order);

/** Pauses and opens the stepper for the agent in focus; a search takes the simulation back to its
 * tick. False if there is nothing to show. */
bool tf_session_open_stepper(tf_app *app, tf_stepper_mode mode);

/* The commands, in commands.c. Seeking pauses too. A direction is -1 or 1. */
extern const tf_feature tf_feature_session;
void tf_do_pause(tf_app *app, int unused);
void tf_do_step(tf_app *app, int direction);
void tf_do_skip(tf_app *app, int direction);
void tf_do_seek(tf_app *app, int tick);
void tf_do_stepper_at(tf_app *app, int step);
void tf_do_restart(tf_app *app, int unused);
void tf_do_fast_forward(tf_app *app, int unused);

#endif
