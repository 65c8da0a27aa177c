/* A feature of the app, such as the editor: its command table, and the app events that it handles.
 * The features are listed in shell/features.c. None includes another. */
#ifndef TF_APP_FEATURE_H
#define TF_APP_FEATURE_H

#include "ui/keymap.h"

/** The pages of the screen on which keys are rebound. */
typedef enum tf_key_page {
    TF_FLEET_KEYS,
    TF_TIME_KEYS,
    TF_DEBUGGER_KEYS,
    TF_EDITOR_KEYS,
    TF_KEY_PAGES
} tf_key_page;

typedef enum tf_app_event {
    TF_ON_CREATE, /* allocate the feature's state */
    TF_ON_DESTROY,
    TF_ON_LEVEL_OPENED,   /* another level, and not a new version of the same one */
    TF_ON_RUN_STARTED,    /* a level has begun to be played, or has been reloaded */
    TF_ON_WORLD_REPLACED, /* another simulation is on screen, so indices mean other things */
    TF_ON_TICK,           /* one has been played; its events are in the world */
    TF_ON_TIME_CHANGED,   /* the player has paused, resumed, rewound or restarted */
    TF_ON_RESTARTED,      /* the run is back at tick 0, with none of the player's orders */
    TF_ON_INPUT_LOST,     /* the release of held keys and buttons will not be seen */
    TF_ON_FILE_RELOADED,  /* the draft has been read again, while the editor is open */
    TF_ON_FILE_CLOSED,    /* another file is about to be opened */
    TF_APP_EVENTS
} tf_app_event;

typedef struct tf_feature {
    const tf_ui_command *commands;
    int command_count;
    void (*on[TF_APP_EVENTS])(tf_app *app); /* NULL for an event that it ignores */
} tf_feature;

#endif
