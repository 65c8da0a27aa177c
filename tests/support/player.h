/* The game with no window: real events go in, and frames are drawn in memory. */
#ifndef TESTS_PLAYER_H
#define TESTS_PLAYER_H

#include "app/app.h"
#include "support/trial.h"
#include "ui/offscreen.h"

typedef struct player {
    trial *t;
    tf_offscreen offscreen;

    tf_app *app;
    tf_breakpoints breakpoints;
} player;

player *sit_down(trial *t);
void get_up(player *p);

void draw(player *p);
void play_frames(player *p, int frames, double seconds_each);

void send_key(player *p, SDL_Scancode scancode, SDL_Keycode code, bool down);
void press(player *p, SDL_Keycode code);

/** At a point of the screen. */
void send_button(player *p, Uint32 type, int button, tf_vec2 at);

/* At points of the world. */
void drag(player *p, int button, tf_vec2 from, tf_vec2 to);
void click(player *p, int button, tf_vec2 at);

/** Draws a frame, and finds what in it does `action`; for a lane, that of `agent`. */
tf_hit_area find_hit_area(player *p, tf_widget_id id);
void click_button(player *p, tf_widget_id id);

#endif
