/* What the features of the app share: the session, the selection, the camera, and a little about
 * the screen. A feature's own state is behind a pointer to a type that only its folder defines. */
#ifndef TF_APP_APP_H
#define TF_APP_APP_H

#include "app/camera_control.h"
#include "app/dialog.h"
#include "app/feature.h"
#include "app/feedback.h"
#include "app/level_file.h"
#include "app/preferences.h"
#include "app/selection.h"
#include "app/session/session.h"
#include "app/toggles.h"

/** What has the screen and the keyboard. */
typedef struct tf_app_mode {
    bool is_editing;
    bool edits_tree; /* in the game or in the level editor */
    bool has_menu;
    bool hides_game;      /* the menu covers everything but the world */
    bool is_attract_mode; /* the demo runs behind the menus, and nobody is playing it */
    bool help_open;
    bool is_minimised;
    const tf_dialog *dialog; /* or NULL */
} tf_app_mode;

typedef struct tf_drag {
    int button; /* SDL's; 0 if none is down */
    tf_vec2 start;
    bool moved; /* too far to count as a click */
} tf_drag;

/** What the mouse, or the keys or gamepad in its place, is in the middle of. */
typedef struct tf_pointer_state {
    tf_drag drag;
    tf_hit_area slider;    /* the one being dragged, if it `slides` */
    tf_rect selection_box; /* empty unless one is being dragged */
    int armed_task;        /* a fleet task that waits for a click on its target, or `TF_NONE` */
    bool shows_reticle;    /* the pointer is moved by keys or a stick, so the system draws none */
    bool is_aiming;        /* the steering keys move the pointer */
    bool uses_gamepad;
} tf_pointer_state;

/** What the window is to do at the end of the frame. */
typedef struct tf_window_requests {
    bool screenshot, fullscreen, quit;
} tf_window_requests;

struct tf_app {
    tf_ui *ui;
    tf_scene_cache *scene_cache;
    tf_preferences preferences;

    tf_session session;
    tf_open_file_state file;
    tf_selection selection;
    tf_camera camera;
    tf_tracking tracking;
    tf_toggles layers;

    tf_app_mode mode;
    tf_pointer_state input;
    tf_feedback feedback;
    tf_window_requests requests;

    const tf_feature *const *features; /* ends with NULL */
    const tf_panel *const *panels;     /* by toggle; NULL for a layer */
    struct tf_play *play;
    struct tf_debugger *debugger;
    struct tf_editor *editor;
    struct tf_tree_editor *tree_editor;
    struct tf_lab *lab;
    struct tf_menus *menus;
};

/** Tells every feature. */
void tf_raise_event(tf_app *app, tf_app_event event);

/** Runs a command by its name. This is how one feature runs another's. */
void tf_run_command(tf_app *app, const char *name);

/** Whether a layer or a panel is on screen. */
bool tf_is_shown(const tf_app *app, int toggle);

/** Whether something other than a pause keeps the game from running. */
bool tf_app_is_halted(const tf_app *app);

/** Lets go of held keys and drags, whose release the game is not going to see. */
void tf_release_input(tf_app *app);

/** The world as the renderer is to see it now. */
tf_scene tf_scene_of(const tf_app *app);

/** A pointer to that, valid to the end of the enclosing block. */
#define TF_SCENE(app) ((const tf_scene[]){tf_scene_of(app)})

void tf_do_help(tf_app *app, int unused);
void tf_do_screenshot(tf_app *app, int unused);
void tf_do_fullscreen(tf_app *app, int unused);

#endif
