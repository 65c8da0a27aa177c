/* The window and its loop. */
#ifndef TF_APP_SHELL_WINDOW_H
#define TF_APP_SHELL_WINDOW_H

#include "app/app.h"

typedef struct tf_window {
    SDL_Window *window;
    SDL_Renderer *renderer;
    tf_ui *ui;
    tf_app *app;
    tf_speaker speaker;
    double points_per_unit; /* of the canvas, for each unit of the mouse's coordinates */
    double last_frame;      /* in seconds */
} tf_window;

typedef enum tf_window_result {
    TF_WINDOW_OPEN,
    TF_WINDOW_NO_DISPLAY,
    TF_WINDOW_FAILED, /* SDL's error says why */
} tf_window_result;

/** A size of 0 by 0 suits the screen. Close it whatever the result. */
tf_window_result tf_window_open(tf_window *window, int width, int height);
void tf_window_close(tf_window *window);

/** Takes in the events, runs the game on, and draws. Returns whether there were any events. */
bool tf_window_frame(tf_window *window);

/** Until the player quits. */
void tf_window_run(tf_window *window);

#endif
