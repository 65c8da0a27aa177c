/* The whole app with no window: real events go in, and frames are drawn in memory. */
#ifndef SUPPORT_USER_H
#define SUPPORT_USER_H

#include "app/app.h"
#include "support/programs.h"
#include "ui/offscreen.h"

typedef struct user {
    tf_offscreen offscreen;
    tf_app *app;

    tf_breakpoints breakpoints;
    double clock; /* seconds */
    /** Or NULL. Sends each event by way of a real window, in place of all the rest. */
    void (*send)(struct user *u, SDL_Event event);
} user;

/** Plays the file. What the game keeps between runs goes to the scratch folder. */
user *user_open(const char *path);
/** With another folder of shipped levels. */
user *user_open_beside(const char *path, const char *shipped);
void user_close(user *u);

/** Lets time go by, in frames of 1/50 s. */
void user_wait(user *u, double seconds);
/** With `TF_CTRL` added for Ctrl. */
void user_key(user *u, SDL_Keycode key);
void user_type(user *u, const char *text);
void user_send(user *u, SDL_Event event);

/** At a point of the world. */
void user_mouse(user *u, Uint32 type, tf_vec2 at);
void user_drag(user *u, tf_vec2 from, tf_vec2 to);
void user_click(user *u, tf_vec2 at);
void user_press(user *u, tf_widget_id id);

#endif
