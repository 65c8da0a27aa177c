/* A game in a window: a simulation, a view of it, and the player's hands. */
#ifndef TF_APP_GAME_H
#define TF_APP_GAME_H

#include "app/fixed_timestep.h"
#include "app/sound.h"
#include "app/view.h"

typedef struct tf_drag {
    int button; /* SDL's; 0 if none is down */
    tf_vec2 start;
    bool moved; /* too far to count as a click */
} tf_drag;

typedef struct tf_game {
    tf_sim *sim;
    tf_history *history;
    tf_breakpoints *breakpoints;
    tf_view *view;
    tf_pace pace;
    tf_drag drag;
    unsigned held_directions;   /* a bit for each steering key that is down */
    unsigned tapped_directions; /* and for each that went down since they were last acted on */
    tf_vec2 steering;           /* as last ordered; zero for none */
    int steered_tick;
    tf_vec2 steering_stick, aiming_stick; /* of a gamepad, each at most 1 long */
    bool is_aiming;                       /* the steering keys move the pointer */
    bool triggers_held[2];                /* of a gamepad: either queues, as Shift does */
    tf_subject last_ordered;              /* the follower whose route a queued waypoint extends */
    unsigned sounds;                      /* a bit for each that is yet to be played */
    double notice_seconds;
    int notice_tick;   /* the notice stays for as long as this tick does; or `TF_NONE` */
    tf_hotspot slider; /* the one being dragged, if it `slides` */
    bool wants_screenshot, wants_fullscreen_toggle;
    tf_action passed_on; /* one that is beyond a game, such as quitting, until the app takes it */
} tf_game;

/** The view is attached already, to the history that these breakpoints go with. */
tf_game tf_game_begin(tf_view *view, tf_breakpoints *breakpoints);

/** Runs as many ticks as `seconds` of real time call for. */
void tf_game_advance(tf_game *game, double seconds);

/** Lets notices and ripples fade, with no tick. */
void tf_game_idle(tf_game *game, double seconds);

/** Runs one tick, paused or not. */
void tf_game_step(tf_game *game);

void tf_game_act(tf_game *game, tf_action action);

/** Call before giving an order: one that is given in the past forgets what followed. */
void tf_game_branch(tf_game *game);

/** Shows a line of text for a few seconds. */
void tf_game_notify(tf_game *game, const char *format, ...) TF_PRINTF(2, 3);

/** Likewise, with its {key:NAME} placeholders filled in. */
void tf_game_prompt(tf_game *game, const char *prompt);

/** Shows the first line of what went wrong. */
void tf_game_notify_of_error(tf_game *game, tf_diagnostics *diagnostics);
/** Shows an event, with whose it is. */
void tf_game_notify_of(tf_game *game, const char *preface, const tf_event *event);

static inline void tf_game_sound(tf_game *game, tf_sound sound)
{
    game->sounds |= 1U << (unsigned)sound;
}

#endif
