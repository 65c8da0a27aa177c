#include "view/actions.h"

#include "base/memory.h"
#include "view/editor/state.h"
#include "view/layers.h"
#include "view/menus/state.h"
#include "view/panels/state.h"
#include "view/preferences.h"
#include "view/stepper.h"

/* clang-format off */
static const tf_binding FLYING[] = {
    {0, "Click", .help = "Send the leader there"},
    {0, "Arrows, WASD", .help = "Steer the leader"},
    {SDLK_RETURN, "Enter", {TF_DO_AIM, 0}, .help = "Move the pointer by the arrows; then click"},
    {0, "Click a ship", .help = "Select it; Shift adds, a drag takes many"},
    {SDLK_e, "E", {TF_DO_SELECT_FLEET, 0}, .help = "Select the whole fleet"},
    {SDLK_q, "Q", {TF_DO_SELECT_NEXT, 0}, .help = "Select the next ship"},
    {SDLK_ESCAPE, "Esc", {TF_DO_CANCEL, 0}, .help = "Select nothing; then the menu"},
};

static const tf_binding ORDERS[] = {
    {SDLK_1, "1", {TF_DO_ERRAND, TF_ERRAND_SEEK}, .help = "Seek: fly to the pointer and back"},
    {SDLK_2, "2", {TF_DO_ERRAND, TF_ERRAND_SCOUT}, .help = "Scout: wander till a stranger is in sight"},
    {SDLK_3, "3", {TF_DO_ERRAND, TF_ERRAND_DIG}, .help = "Dig: destroy the planet at the pointer"},
    {SDLK_4, "4", {TF_DO_ERRAND, TF_ERRAND_POST}, .help = "Post: fly to the pointer and stay"},
    {SDLK_5, "5", {TF_DO_ERRAND, TF_ERRAND_CHASE}, .help = "Chase the stranger at the pointer"},
    {SDLK_6, "6", {TF_DO_FORMATION, 0}, .help = "The next formation"},
    {0, "Shift", .help = "Queue the order after the others"},
    {0, "Right click", .help = "Seek, scout or dig, by what is there"},
    {SDLK_r, "R", {TF_DO_RECALL, 0}, .help = "Recall the selected, or else everyone"},
};

static const tf_binding TIME[] = {
    {SDLK_SPACE, "Space", {TF_DO_PAUSE, 0}, .help = "Pause"},
    {SDLK_z, "Z", {TF_DO_HURRY, 0}, .help = "Fast-forward"},
    {SDLK_COMMA, ",  .", {TF_DO_STEP, -1}, .help = "Step one tick back, or on", .repeats = true},
    {SDLK_PERIOD, ".", {TF_DO_STEP, 1}, .repeats = true},
    {SDLK_BACKSPACE, "Backspace", {TF_DO_SKIP, -1}, .help = "Rewind five seconds", .repeats = true},
    {SDLK_HOME, "Home, End", {TF_DO_SEEK, 0}, .help = "Go to the first tick, or the latest"},
    {SDLK_END, "End", .action = {TF_DO_SEEK, SDL_MAX_SINT32}},
    {SDLK_LEFTBRACKET, "[  ]", {TF_DO_SPEED, -1}, .help = "Slower, faster"},
    {SDLK_RIGHTBRACKET, "]", .action = {TF_DO_SPEED, 1}},
    {SDLK_F5, "F5", {TF_DO_RESTART, 0}, .help = "Restart"},
};

static const tf_binding OVERLAY[] = {
    {SDLK_TAB, "Tab", {TF_DO_OVERLAY, 0}, .help = "The whole overlay"},
    {SDLK_g, "G", {TF_DO_LAYER, TF_LAYER_GOALS}, .help = "Goals beside each ship"},
    {SDLK_t, "T", {TF_DO_LAYER, TF_LAYER_TREE}, .help = "The selected ship's goal tree"},
    {SDLK_n, "N", {TF_DO_LAYER, TF_LAYER_GRAPH}, .help = "The navigation graph"},
    {SDLK_p, "P", {TF_DO_LAYER, TF_LAYER_PATHS}, .help = "Routes"},
    {SDLK_l, "L", {TF_DO_LAYER, TF_LAYER_LOS}, .help = "Shadows and lines of sight"},
    {SDLK_f, "F", {TF_DO_LAYER, TF_LAYER_FORCES}, .help = "Feelers and forces"},
    {SDLK_x, "X", {TF_DO_LAYER, TF_LAYER_PANIC}, .help = "Panic radius"},
    {SDLK_u, "U", {TF_DO_LAYER, TF_LAYER_FIELD}, .help = "The Laplace field"},
    {SDLK_k, "K", {TF_DO_LAYER, TF_LAYER_LAB}, .help = "The lab: sliders, tools and plots"},
    {SDLK_i, "I", {TF_DO_LAYER, TF_LAYER_TIME}, .help = "Where the time of a frame goes"},
    {SDLK_m, "M", {TF_DO_LAYER, TF_LAYER_TIMELINE}, .help = "The timeline; drag on it to rewind"},
};

static const tf_binding DEBUGGER[] = {
    {0, "Click a goal", .help = "Set a breakpoint; with Shift, for any ship"},
    {SDLK_v, "V", {TF_DO_STEPPER, TF_STEPPER_SEARCH}, .help = "Replay its last A* search"},
    {SDLK_b, "B", {TF_DO_STEPPER, TF_STEPPER_FLOOD}, .help = "Replay the flood fill"},
    {SDLK_c, "C", {TF_DO_FOLLOW, 0}, .help = "Follow it with the camera"},
    {TF_CTRL + SDLK_f, "Ctrl F", {TF_DO_FIND, 0}, .help = "Filter the event log by text"},
    {SDLK_F2, "F2", {TF_DO_EDIT, 0}, .help = "Edit this level"},
    {SDLK_F6, "F6", {TF_DO_KEEP_TICK, 0}, .help = "When the file is saved, stay at this tick"},
};

static const tf_binding WINDOW[] = {
    {0, "Right drag", .help = "Pan"},
    {0, "Wheel, + -", .help = "Zoom"},
    {SDLK_EQUALS, "+", {TF_DO_ZOOM, 1}, .repeats = true},
    {SDLK_PLUS, "+", {TF_DO_ZOOM, 1}, .repeats = true},
    {SDLK_KP_PLUS, "+", {TF_DO_ZOOM, 1}, .repeats = true},
    {SDLK_MINUS, "-", {TF_DO_ZOOM, -1}, .repeats = true},
    {SDLK_KP_MINUS, "-", {TF_DO_ZOOM, -1}, .repeats = true},
    {SDLK_0, "0", {TF_DO_FIT, 0}, .help = "Show the whole world"},
    {SDLK_F11, "F11", {TF_DO_FULLSCREEN, 0}, .help = "Full screen"},
    {SDLK_F12, "F12", {TF_DO_SCREENSHOT, 0}, .help = "Save a screenshot"},
    {SDLK_F10, "F10", {TF_DO_EXPORT_PLOTS, 0}, .help = "Save the populations as CSV and PNG"},
    {SDLK_h, "H", {TF_DO_HELP, 0}, .help = "This help"},
    {SDLK_F1, "F1", .action = {TF_DO_HELP, 0}},
    {SDLK_SLASH, "?", .action = {TF_DO_HELP, 0}},
    {SDLK_QUESTION, "?", .action = {TF_DO_HELP, 0}},
    {TF_CTRL + SDLK_q, "Ctrl Q", {TF_DO_QUIT, 0}, .help = "Quit"},
};

static const tf_binding PLACING[] = {
    {SDLK_1, "1", {TF_DO_TAKE_TOOL, TF_CIRCLE}, .help = "A circle"},
    {SDLK_2, "2", {TF_DO_TAKE_TOOL, TF_ELLIPSE}, .help = "An ellipse"},
    {SDLK_3, "3", {TF_DO_TAKE_TOOL, TF_RECTANGLE}, .help = "A box"},
    {SDLK_4, "4", {TF_DO_TAKE_TOOL, TF_TRIANGLE}, .help = "A triangle"},
    {SDLK_5, "5", {TF_DO_TAKE_TOOL, TF_PLACES_AGENTS}, .help = "An agent"},
    {SDLK_6, "6", {TF_DO_TAKE_TOOL, TF_PLACES_ZONES}, .help = "A zone"},
    {SDLK_s, "S", {TF_DO_SNAP, 0}, .help = "Snap to round numbers"},
};

static const tf_binding PICKING[] = {
    {0, "Click", .help = "Select; Shift adds, a drag takes many"},
    {TF_CTRL + SDLK_a, "Ctrl A", {TF_DO_PICK_ALL, 0}, .help = "Select everything"},
    {SDLK_q, "Q", {TF_DO_PICK_NEXT, 0}, .help = "Select the next, even an empty group"},
    {SDLK_ESCAPE, "Esc", {TF_DO_CANCEL, 0}, .help = "Select nothing, and show the level's keys"},
};

static const tf_binding CHANGING[] = {
    {0, "Drag", .help = "Move it; by a handle, resize or turn it"},
    {SDLK_RIGHT, "Arrows", {TF_DO_NUDGE, 0}, .help = "Move it a step", .repeats = true},
    {SDLK_DOWN, "", {TF_DO_NUDGE, 1}, .repeats = true},
    {SDLK_LEFT, "", {TF_DO_NUDGE, 2}, .repeats = true},
    {SDLK_UP, "", {TF_DO_NUDGE, 3}, .repeats = true},
    {SDLK_COMMA, ", .", {TF_DO_TURN, -1}, .help = "Turn it", .repeats = true},
    {SDLK_PERIOD, ".", {TF_DO_TURN, 1}, .repeats = true},
    {SDLK_LEFTBRACKET, "[ ]", {TF_DO_GROW, -1}, .help = "Shrink it, grow it", .repeats = true},
    {SDLK_RIGHTBRACKET, "]", {TF_DO_GROW, 1}, .repeats = true},
    {TF_CTRL + SDLK_d, "Ctrl D", {TF_DO_DUPLICATE, 0}, .help = "Duplicate it"},
    {SDLK_DELETE, "Delete", {TF_DO_DELETE, 0}, .help = "Delete it"},
    {SDLK_BACKSPACE, "", .action = {TF_DO_DELETE, 0}},
    {TF_CTRL + SDLK_z, "Ctrl Z", {TF_DO_UNDO, -1}, .help = "Undo", .repeats = true},
    {TF_CTRL + SDLK_y, "Ctrl Y", {TF_DO_UNDO, 1}, .help = "Redo", .repeats = true},
};

static const tf_binding TRYING[] = {
    {TF_CTRL + SDLK_s, "Ctrl S", {TF_DO_SAVE, 0}, .help = "Save"},
    {SDLK_F2, "F2", {TF_DO_EDIT, 0}, .help = "Play it, saved or not; F2 comes back"},
    {SDLK_TAB, "Tab", {TF_DO_OVERLAY, 0}, .help = "The whole overlay"},
    {SDLK_n, "N", {TF_DO_LAYER, TF_LAYER_GRAPH}, .help = "The graph, red where it cannot get to"},
    {SDLK_p, "P", {TF_DO_LAYER, TF_LAYER_PATHS}, .help = "First routes"},
    {SDLK_l, "L", {TF_DO_LAYER, TF_LAYER_LOS}, .help = "What the selected agent sees"},
    {SDLK_g, "G", {TF_DO_LAYER, TF_LAYER_GOALS}, .help = "Goals and names"},
};

static const tf_binding ANSWERS[] = {
    {SDLK_RETURN, "Enter", .action = {TF_DO_ANSWER, TF_ANSWER_SAFELY}},
    {SDLK_KP_ENTER, "Enter", .action = {TF_DO_ANSWER, TF_ANSWER_SAFELY}},
    {SDLK_d, "D", .action = {TF_DO_ANSWER, TF_ANSWER_DISCARD}},
    {SDLK_ESCAPE, "Esc", .action = {TF_DO_ANSWER, TF_ANSWER_CANCEL}},
    {SDLK_F12, "F12", .action = {TF_DO_SCREENSHOT, 0}},
};

#define ROWS(bindings) bindings, TF_COUNT_OF(bindings)
static const tf_binding_group GROUPS[] = {
    {"FLYING", ROWS(FLYING), TF_PLAYING},
    {"ORDERS, FOR THE SELECTED OR ELSE ONE IDLE FOLLOWER", ROWS(ORDERS), TF_PLAYING},
    {"TIME", ROWS(TIME), TF_PLAYING},
    {"DEBUGGING THE SHIP IN THE PANEL, AND THE LEVEL", ROWS(DEBUGGER), TF_PLAYING},
    {"OVERLAY", ROWS(OVERLAY), TF_PLAYING},
    {"PLACING: CLICK, OR DRAG TO SIZE; SHIFT KEEPS THE TOOL", ROWS(PLACING), TF_EDITING},
    {"SELECTING", ROWS(PICKING), TF_EDITING},
    {"CHANGING THE SELECTION", ROWS(CHANGING), TF_EDITING},
    {"TRYING IT OUT", ROWS(TRYING), TF_EDITING},
    {"WINDOW", ROWS(WINDOW), TF_PLAYING | TF_EDITING},
    {"ANSWERS", ROWS(ANSWERS), TF_ASKING},
};
/* clang-format on */

const tf_binding_group *tf_binding_group_at(tf_mode mode, int index)
{
    for (int i = 0; i < TF_COUNT_OF(GROUPS); i++)
        if ((GROUPS[i].modes & mode) && index-- == 0)
            return &GROUPS[i];
    return NULL;
}

const tf_binding *tf_binding_of_key(tf_mode mode, SDL_Keycode key)
{
    for (int group = 0; key && group < TF_COUNT_OF(GROUPS); group++)
        for (int row = 0; (GROUPS[group].modes & mode) && row < GROUPS[group].count; row++)
            if (GROUPS[group].rows[row].key == key)
                return &GROUPS[group].rows[row];
    return NULL;
}

const char *tf_binding_label(const tf_keymap *keys, const tf_binding *binding)
{
    SDL_Keycode actual = tf_actual_key(keys, binding->key);
    return actual == binding->key ? binding->label : SDL_GetKeyName(actual);
}

const char *tf_key_label(const tf_keymap *keys, tf_mode mode, tf_action action)
{
    for (int group = 0; group < TF_COUNT_OF(GROUPS); group++) {
        for (int row = 0; (GROUPS[group].modes & (mode | TF_ASKING)) && row < GROUPS[group].count;
             row++) {
            const tf_binding *binding = &GROUPS[group].rows[row];
            if (binding->action.verb == action.verb && binding->action.argument == action.argument)
                return GROUPS[group].modes & TF_PLAYING && mode == TF_PLAYING
                           ? tf_binding_label(keys, binding)
                           : binding->label;
        }
    }
    return action.verb == TF_DO_SCREEN ? "Esc" : "";
}

/* clang-format off */
static const tf_binding BUTTONS[] = {
    {SDL_CONTROLLER_BUTTON_DPAD_UP, "↑", .action = {TF_DO_ERRAND, TF_ERRAND_SEEK}},
    {SDL_CONTROLLER_BUTTON_DPAD_LEFT, "←", .action = {TF_DO_ERRAND, TF_ERRAND_SCOUT}},
    {SDL_CONTROLLER_BUTTON_DPAD_DOWN, "↓", .action = {TF_DO_ERRAND, TF_ERRAND_DIG}},
    {SDL_CONTROLLER_BUTTON_DPAD_RIGHT, "→", .action = {TF_DO_ERRAND, TF_ERRAND_POST}},
    {SDL_CONTROLLER_BUTTON_X, "X", .action = {TF_DO_ERRAND, TF_ERRAND_CHASE}},
    {SDL_CONTROLLER_BUTTON_Y, "Y", .action = {TF_DO_FORMATION, 0}},
    {SDL_CONTROLLER_BUTTON_B, "B", .action = {TF_DO_RECALL, 0}},
    {SDL_CONTROLLER_BUTTON_LEFTSHOULDER, "LB", .action = {TF_DO_SELECT_FLEET, 0}},
    {SDL_CONTROLLER_BUTTON_RIGHTSHOULDER, "RB", .action = {TF_DO_HURRY, 0}},
    {SDL_CONTROLLER_BUTTON_RIGHTSTICK, "RS", .action = {TF_DO_FIT, 0}},
    {SDL_CONTROLLER_BUTTON_BACK, "Back", .action = {TF_DO_PAUSE, 0}},
    {SDL_CONTROLLER_BUTTON_START, "Start", .action = {TF_DO_SCREEN, TF_PAUSE_SCREEN}},
};
/* clang-format on */

tf_action tf_action_of_button(int button)
{
    for (int i = 0; i < TF_COUNT_OF(BUTTONS); i++)
        if (BUTTONS[i].key == button)
            return BUTTONS[i].action;
    return (tf_action){0};
}

const char *tf_button_label(tf_action action)
{
    for (int i = 0; i < TF_COUNT_OF(BUTTONS); i++)
        if (BUTTONS[i].action.verb == action.verb && BUTTONS[i].action.argument == action.argument)
            return BUTTONS[i].label;
    return "";
}
