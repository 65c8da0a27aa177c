/* Actions: what a key, a gamepad button or a menu item does. An action carries its own handler. */
#ifndef TF_UI_ACTION_H
#define TF_UI_ACTION_H

#include <stdbool.h>

/** The program that hosts the interface. Nothing in ui looks inside it. */
typedef struct tf_app tf_app;

typedef void tf_handler(tf_app *app, int argument);

/** All zeros does nothing. */
typedef struct tf_action {
    tf_handler *run;
    int argument;
} tf_action;

static inline void tf_run_action(tf_app *app, tf_action action)
{
    if (action.run)
        action.run(app, action.argument);
}

static inline bool tf_same_action(tf_action a, tf_action b)
{
    return a.run == b.run && a.argument == b.argument;
}

#endif
