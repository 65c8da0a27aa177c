/* A trial in an app that draws off screen. */
#ifndef TESTS_STUDIO_H
#define TESTS_STUDIO_H

#include "app/shell/features.h"
#include "app/shell/shell.h"
#include "support/trial.h"
#include "ui/offscreen.h"

typedef struct studio {
    trial *t;
    tf_offscreen offscreen;
    tf_app *app;
    tf_history *history;
} studio;

/** It owns the trial from now on. */
studio open_studio(trial *t, int width, int height);
void close_studio(studio *s);

void run_watched(studio *s, int ticks);

/** Switches off every other layer and panel. */
void show_only(tf_app *app, int shown);

/** Where a point of the world was in the latest picture. */
tf_vec2 pixel_of(const studio *s, tf_vec2 point);

#endif
