#include "view/actions.h"

#include "base/memory.h"
#include "view/layers.h"
#include "view/stepper.h"

/* clang-format off */
static const tf_binding FLYING[] = {
    {0, "Click", .help = "Send the leader there"},
    {0, "Arrows, WASD", .help = "Steer the leader"},
    {0, "Click a ship", .help = "Select it; Shift adds, a drag takes many"},
    {SDLK_e, "E", {TF_DO_SELECT_FLEET, 0}, .help = "Select the whole fleet"},
    {SDLK_q, "Q", {TF_DO_SELECT_NEXT, 0}, .help = "Select the next ship"},
    {SDLK_ESCAPE, "Esc", {TF_DO_CANCEL, 0}, .help = "Select nothing"},
};

static const tf_binding ORDERS[] = {
    {SDLK_1, "1", {TF_DO_ERRAND, TF_ERRAND_SEEK}, .help = "Seek: fly to the pointer and back"},
    {SDLK_2, "2", {TF_DO_ERRAND, TF_ERRAND_SCOUT}, .help = "Scout: wander till a stranger is in sight"},
    {SDLK_3, "3", {TF_DO_ERRAND, TF_ERRAND_DIG}, .help = "Dig: destroy the planet at the pointer"},
    {0, "Right click", .help = "Seek, scout or dig, by what is there"},
    {SDLK_r, "R", {TF_DO_RECALL, 0}, .help = "Recall the selected, or else everyone"},
};

static const tf_binding TIME[] = {
    {SDLK_SPACE, "Space", {TF_DO_PAUSE, 0}, .help = "Pause"},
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
    {SDLK_m, "M", {TF_DO_LAYER, TF_LAYER_TIMELINE}, .help = "The timeline; drag on it to rewind"},
};

static const tf_binding DEBUGGER[] = {
    {0, "Click a goal", .help = "Set a breakpoint; with Shift, for any ship"},
    {SDLK_v, "V", {TF_DO_STEPPER, TF_STEPPER_SEARCH}, .help = "Replay its last A* search"},
    {SDLK_b, "B", {TF_DO_STEPPER, TF_STEPPER_FLOOD}, .help = "Replay the flood fill"},
    {SDLK_c, "C", {TF_DO_FOLLOW, 0}, .help = "Follow it with the camera"},
};

static const tf_binding WINDOW[] = {
    {0, "Right drag", .help = "Pan; or Shift with the arrows"},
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
    {0, "Ctrl Q", .help = "Quit"},
};

static const tf_binding_group GROUPS[] = {
    {"FLYING", FLYING, TF_COUNT_OF(FLYING)},
    {"ORDERS, FOR THE SELECTED OR ELSE ONE IDLE FOLLOWER", ORDERS, TF_COUNT_OF(ORDERS)},
    {"TIME", TIME, TF_COUNT_OF(TIME)},
    {"DEBUGGING THE SHIP IN THE PANEL", DEBUGGER, TF_COUNT_OF(DEBUGGER)},
    {"OVERLAY", OVERLAY, TF_COUNT_OF(OVERLAY)},
    {"WINDOW", WINDOW, TF_COUNT_OF(WINDOW)},
};
/* clang-format on */

const tf_binding_group *tf_binding_group_at(int index)
{
    return index < TF_COUNT_OF(GROUPS) ? &GROUPS[index] : NULL;
}

const tf_binding *tf_binding_of_key(SDL_Keycode key)
{
    for (int group = 0; key && group < TF_COUNT_OF(GROUPS); group++)
        for (int row = 0; row < GROUPS[group].count; row++)
            if (GROUPS[group].rows[row].key == key)
                return &GROUPS[group].rows[row];
    return NULL;
}

const char *tf_key_label(tf_action action)
{
    for (int group = 0; group < TF_COUNT_OF(GROUPS); group++) {
        for (int row = 0; row < GROUPS[group].count; row++) {
            const tf_binding *binding = &GROUPS[group].rows[row];
            if (binding->action.verb == action.verb && binding->action.argument == action.argument)
                return binding->label;
        }
    }
    return "";
}
