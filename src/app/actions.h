/* All that a key or a button can ask for. The view shows them; the game carries them out. */
#ifndef TF_APP_ACTIONS_H
#define TF_APP_ACTIONS_H

#include <SDL.h>
#include <stdbool.h>

#include "base/text.h"
#include "render/layers.h"
#include "app/debugger/state.h"
#include "app/debugger/stepper.h"

typedef enum tf_verb {
    TF_DO_NOTHING,
    TF_DO_ERRAND, /* a `tf_errand` */
    TF_DO_RECALL,
    TF_DO_FORMATION,
    TF_DO_FLY_TO_MARK,
    TF_DO_STEER, /* quarter turns from east, while the key is held; 4 more for the second set */
    TF_DO_AIM,
    TF_DO_HURRY,
    TF_DO_SELECT, /* an agent */
    TF_DO_SELECT_FLEET,
    TF_DO_SELECT_NEXT,
    TF_DO_CANCEL,
    TF_DO_SPEED, /* -1 or 1 */
    TF_DO_RESTART,
    TF_DO_ZOOM, /* -1 or 1 */
    TF_DO_FIT,
    TF_DO_FOLLOW,
    TF_DO_LAYER, /* a `tf_layer` */
    TF_DO_OVERLAY,
    TF_DO_SCREENSHOT,
    TF_DO_FULLSCREEN,
    TF_DO_HELP,
    TF_DO_QUIT,
    TF_DO_EDIT, /* or, in the editor, play */
    TF_DO_KEEP_TICK,
    TF_DO_SAVE,
    TF_DO_ANSWER, /* a `tf_answer` */

    /* The menus' */
    TF_DO_SCREEN, /* a `tf_screen` */
    TF_DO_BACK,
    TF_DO_COLLECTION, /* a `tf_collection` */
    TF_DO_TURN_PAGE,
    TF_DO_OPEN, /* an index on the shelf */
    TF_DO_OPEN_DROPPED,
    TF_DO_CAMPAIGN, /* the first level that is not won */
    TF_DO_NEXT_LEVEL,
    TF_DO_DEMO,
    TF_DO_SKIRMISH,
    TF_DO_NEW_LEVEL,
    TF_DO_TRY_AGAIN,
    TF_DO_START_AGAIN,
    TF_DO_LOOK_BACK,
    TF_DO_ADJUST, /* a `tf_setting` */
    TF_DO_REBIND, /* an index in `TF_BINDINGS` */
    TF_DO_RESET_KEYS,
    TF_DO_KEY_PAGE, /* a `tf_key_page` */

    /* The editor's */
    TF_DO_TAKE_TOOL, /* a `tf_shape_kind`, or another tool */
    TF_DO_SNAP,
    TF_DO_UNDO, /* -1, or 1 to redo */
    TF_DO_DUPLICATE,
    TF_DO_DELETE,
    TF_DO_PICK_ALL,
    TF_DO_PICK_NEXT,
    TF_DO_PICK_TRIGGER,      /* its index times `TF_TRIGGER_KINDS`, and its kind */
    TF_DO_ADD_TRIGGER,       /* a `tf_trigger_kind` */
    TF_DO_NUDGE,             /* quarter turns from east */
    TF_DO_TURN,              /* -1 or 1 */
    TF_DO_GROW,              /* -1 or 1 */
    TF_DO_OPEN_PROPERTY,     /* a row */
    TF_DO_FOLD_PROPERTY,     /* a row */
    TF_DO_TAKE_OFFER,        /* an index among the offers */
    TF_DO_SCROLL_PROPERTIES, /* the wheel's notches */
    /* The lab's */
    TF_DO_LAB_GROUP, /* a group */
    TF_DO_LAB_PAGE,  /* a `tf_lab_page` */
    TF_DO_EXPORT_PLOTS,
    TF_DO_TURN_KNOB,     /* a knob times `TF_KNOB_STRIDE`, and a step */
    TF_DO_AVOID_BY,      /* a way of avoiding */
    TF_DO_ADD_MEMBERS,   /* a group */
    TF_DO_ADD_OBSTACLES, /* a `tf_shape_kind` */
    TF_DO_REMOVE,
    TF_DO_ZOOM_PLOTS, /* the wheel's notches */

    /* The debugger's */
    TF_DO_PAUSE,
    TF_DO_STEP,       /* -1 or 1 */
    TF_DO_SKIP,       /* -1 or 1 */
    TF_DO_SEEK,       /* a tick */
    TF_DO_SHOW_EVENT, /* an index in the journal */
    TF_DO_BREAK,      /* a node */
    TF_DO_UNBREAK,    /* an index among the breakpoints */
    TF_DO_STEPPER,    /* a `tf_stepper_mode` */
    TF_DO_STEPPER_AT, /* a step */
    TF_DO_FOLD,       /* a node */
    TF_DO_FILTER,     /* a `tf_log_filter` */
    TF_DO_FIND,       /* gives the keyboard to the log's text filter */
    TF_DO_CLEAR_FIND,
    TF_DO_RESIZE,    /* a `tf_divider`, which is then dragged */
    TF_DO_TOUR_STEP, /* -1 or 1 */
    /* The wheel's; each takes notches, downwards */
    TF_DO_SCROLL_TREE,
    TF_DO_SCROLL_LOG,
    TF_DO_SCROLL_LANES,
    TF_DO_SCROLL_BREAKPOINTS,
    TF_DO_ZOOM_TIME,
} tf_verb;

/** The goals that the player gives followers. */
typedef enum tf_errand {
    TF_ERRAND_SEEK,
    TF_ERRAND_SCOUT,
    TF_ERRAND_DIG,
    TF_ERRAND_POST,
    TF_ERRAND_CHASE,
} tf_errand;

typedef struct tf_action {
    tf_verb verb;
    int argument; /* as noted beside the verb */
} tf_action;

/** Where a key applies; a bit for each. */
typedef enum tf_mode {
    TF_PLAYING = 1,
    TF_EDITING = 2,
    TF_ASKING = 4,
    TF_IN_MENU = 8
} tf_mode;

typedef struct tf_keymap tf_keymap;

/** The key to show for an action, as printed on the user's keyboard; "" if it has none. */
const char *tf_key_label(const tf_keymap *keys, tf_mode mode, tf_action action);

/** Adds `prompt`, with each {key:NAME} replaced by the label of that command's key, and {key:steer}
 * by the four steering keys. Anything else is added as written. */
void tf_text_add_prompt(tf_text *text, const tf_keymap *keys, const char *prompt);

/** What a gamepad's button does while playing, and the button to show for an action. */
tf_action tf_action_of_button(int button);
const char *tf_button_label(tf_action action);

#endif
