#include "app/bindings.h"

#include <string.h>

#include "app/editor/state.h"
#include "render/layers.h"
#include "app/debugger/stepper.h"

#define BOTH (TF_PLAYING | TF_EDITING)
#define ANYWHERE (BOTH | TF_IN_MENU)

/* clang-format off */
const tf_binding TF_BINDINGS[] = {
    {"steer_up", "Steer up", SDLK_UP, {TF_DO_STEER, 3}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"steer_left", "Steer left", SDLK_LEFT, {TF_DO_STEER, 2}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"steer_down", "Steer down", SDLK_DOWN, {TF_DO_STEER, 1}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"steer_right", "Steer right", SDLK_RIGHT, {TF_DO_STEER, 0}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"steer_up_2", "Steer up, too", SDLK_w, {TF_DO_STEER, 7}, TF_PLAYING, TF_FLEET_KEYS, TF_BY_POSITION},
    {"steer_left_2", "Steer left, too", SDLK_a, {TF_DO_STEER, 6}, TF_PLAYING, TF_FLEET_KEYS, TF_BY_POSITION},
    {"steer_down_2", "Steer down, too", SDLK_s, {TF_DO_STEER, 5}, TF_PLAYING, TF_FLEET_KEYS, TF_BY_POSITION},
    {"steer_right_2", "Steer right, too", SDLK_d, {TF_DO_STEER, 4}, TF_PLAYING, TF_FLEET_KEYS, TF_BY_POSITION},
    {"aim", "Aim", SDLK_RETURN, {TF_DO_AIM, 0}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"select_fleet", "Select all", SDLK_e, {TF_DO_SELECT_FLEET, 0}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"select_next", "Select next", SDLK_q, {TF_DO_SELECT_NEXT, 0}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"cancel", "Cancel, menu", SDLK_ESCAPE, {TF_DO_CANCEL, 0}, BOTH, TF_FLEET_KEYS, 0},
    {"seek", "Seek", SDLK_1, {TF_DO_ERRAND, TF_ERRAND_SEEK}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"scout", "Scout", SDLK_2, {TF_DO_ERRAND, TF_ERRAND_SCOUT}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"dig", "Dig", SDLK_3, {TF_DO_ERRAND, TF_ERRAND_DIG}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"post", "Post", SDLK_4, {TF_DO_ERRAND, TF_ERRAND_POST}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"chase", "Chase", SDLK_5, {TF_DO_ERRAND, TF_ERRAND_CHASE}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"formation", "Formation", SDLK_6, {TF_DO_FORMATION, 0}, TF_PLAYING, TF_FLEET_KEYS, 0},
    {"recall", "Recall", SDLK_r, {TF_DO_RECALL, 0}, TF_PLAYING, TF_FLEET_KEYS, 0},

    {"pause", "Pause", SDLK_SPACE, {TF_DO_PAUSE, 0}, TF_PLAYING, TF_TIME_KEYS, 0},
    {"fast_forward", "Fast-forward", SDLK_z, {TF_DO_HURRY, 0}, TF_PLAYING, TF_TIME_KEYS, 0},
    {"step_back", "Step back", SDLK_COMMA, {TF_DO_STEP, -1}, TF_PLAYING, TF_TIME_KEYS, TF_REPEATS | TF_FIRST_OF_PAIR},
    {"step_on", "Step on", SDLK_PERIOD, {TF_DO_STEP, 1}, TF_PLAYING, TF_TIME_KEYS, TF_REPEATS},
    {"slower", "Slower", SDLK_LEFTBRACKET, {TF_DO_SPEED, -1}, TF_PLAYING, TF_TIME_KEYS, TF_FIRST_OF_PAIR},
    {"faster", "Faster", SDLK_RIGHTBRACKET, {TF_DO_SPEED, 1}, TF_PLAYING, TF_TIME_KEYS, 0},
    {"rewind", "Rewind", SDLK_BACKSPACE, {TF_DO_SKIP, -1}, TF_PLAYING, TF_TIME_KEYS, TF_REPEATS},
    {"first_tick", "First tick", SDLK_HOME, {TF_DO_SEEK, 0}, TF_PLAYING, TF_TIME_KEYS, 0},
    {"last_tick", "Latest tick", SDLK_END, {TF_DO_SEEK, SDL_MAX_SINT32}, TF_PLAYING, TF_TIME_KEYS, 0},
    {"restart", "Restart", SDLK_F5, {TF_DO_RESTART, 0}, TF_PLAYING, TF_TIME_KEYS, 0},
    {"zoom_out", "Zoom out", SDLK_MINUS, {TF_DO_ZOOM, -1}, BOTH, TF_TIME_KEYS, TF_REPEATS | TF_FIRST_OF_PAIR},
    {"zoom_in", "Zoom in", SDLK_EQUALS, {TF_DO_ZOOM, 1}, BOTH, TF_TIME_KEYS, TF_REPEATS},
    {"map", "Map", SDLK_0, {TF_DO_FIT, 0}, BOTH, TF_TIME_KEYS, 0},
    {"fullscreen", "Full screen", SDLK_F11, {TF_DO_FULLSCREEN, 0}, ANYWHERE, TF_TIME_KEYS, 0},
    {"screenshot", "Screenshot", SDLK_F12, {TF_DO_SCREENSHOT, 0}, ANYWHERE | TF_ASKING, TF_TIME_KEYS, 0},
    {"export", "Save populations", SDLK_F10, {TF_DO_EXPORT_PLOTS, 0}, BOTH, TF_TIME_KEYS, 0},
    {"help", "Help", SDLK_h, {TF_DO_HELP, 0}, BOTH, TF_TIME_KEYS, 0},
    {"demo", "Demo, on the title", SDLK_d, {TF_DO_DEMO, 0}, TF_IN_MENU, TF_TIME_KEYS, 0},
    {"quit", "Quit", TF_CTRL + SDLK_q, {TF_DO_QUIT, 0}, ANYWHERE, TF_TIME_KEYS, 0},

    {"overlay", "Overlay", SDLK_TAB, {TF_DO_OVERLAY, 0}, BOTH, TF_DEBUGGER_KEYS, 0},
    {"goals", "Goals", SDLK_g, {TF_DO_LAYER, TF_LAYER_GOALS}, BOTH, TF_DEBUGGER_KEYS, 0},
    {"tree", "Tree", SDLK_t, {TF_DO_LAYER, TF_LAYER_TREE}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"graph", "Graph", SDLK_n, {TF_DO_LAYER, TF_LAYER_GRAPH}, BOTH, TF_DEBUGGER_KEYS, 0},
    {"paths", "Routes", SDLK_p, {TF_DO_LAYER, TF_LAYER_PATHS}, BOTH, TF_DEBUGGER_KEYS, 0},
    {"los", "Lines of sight", SDLK_l, {TF_DO_LAYER, TF_LAYER_LOS}, BOTH, TF_DEBUGGER_KEYS, 0},
    {"forces", "Forces", SDLK_f, {TF_DO_LAYER, TF_LAYER_FORCES}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"panic", "Panic radius", SDLK_x, {TF_DO_LAYER, TF_LAYER_PANIC}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"field", "Laplace field", SDLK_u, {TF_DO_LAYER, TF_LAYER_FIELD}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"lab", "Lab", SDLK_k, {TF_DO_LAYER, TF_LAYER_LAB}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"time", "Frame time", SDLK_i, {TF_DO_LAYER, TF_LAYER_TIME}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"timeline", "Timeline", SDLK_m, {TF_DO_LAYER, TF_LAYER_TIMELINE}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"search", "Replay A*", SDLK_v, {TF_DO_STEPPER, TF_STEPPER_SEARCH}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"flood_fill", "Replay flood fill", SDLK_b, {TF_DO_STEPPER, TF_STEPPER_FLOOD}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"follow", "Follow", SDLK_c, {TF_DO_FOLLOW, 0}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"find", "Filter the log", TF_CTRL + SDLK_f, {TF_DO_FIND, 0}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},
    {"edit", "Edit, play", SDLK_F2, {TF_DO_EDIT, 0}, BOTH, TF_DEBUGGER_KEYS, 0},
    {"keep_tick", "Keep the tick", SDLK_F6, {TF_DO_KEEP_TICK, 0}, TF_PLAYING, TF_DEBUGGER_KEYS, 0},

    {"place_circle", "Circle", SDLK_1, {TF_DO_TAKE_TOOL, TF_CIRCLE}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"place_ellipse", "Ellipse", SDLK_2, {TF_DO_TAKE_TOOL, TF_ELLIPSE}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"place_box", "Box", SDLK_3, {TF_DO_TAKE_TOOL, TF_RECTANGLE}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"place_triangle", "Triangle", SDLK_4, {TF_DO_TAKE_TOOL, TF_TRIANGLE}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"place_agent", "Agent", SDLK_5, {TF_DO_TAKE_TOOL, TF_PLACES_AGENTS}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"place_zone", "Zone", SDLK_6, {TF_DO_TAKE_TOOL, TF_PLACES_ZONES}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"snap", "Snap", SDLK_s, {TF_DO_SNAP, 0}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"pick_all", "Select everything", TF_CTRL + SDLK_a, {TF_DO_PICK_ALL, 0}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"pick_next", "Select next", SDLK_q, {TF_DO_PICK_NEXT, 0}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"nudge_up", "Move up", SDLK_UP, {TF_DO_NUDGE, 3}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"nudge_left", "Move left", SDLK_LEFT, {TF_DO_NUDGE, 2}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"nudge_down", "Move down", SDLK_DOWN, {TF_DO_NUDGE, 1}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"nudge_right", "Move right", SDLK_RIGHT, {TF_DO_NUDGE, 0}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"turn_left", "Turn left", SDLK_COMMA, {TF_DO_TURN, -1}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS | TF_FIRST_OF_PAIR},
    {"turn_right", "Turn right", SDLK_PERIOD, {TF_DO_TURN, 1}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"shrink", "Shrink", SDLK_LEFTBRACKET, {TF_DO_GROW, -1}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS | TF_FIRST_OF_PAIR},
    {"grow", "Grow", SDLK_RIGHTBRACKET, {TF_DO_GROW, 1}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"duplicate", "Duplicate", TF_CTRL + SDLK_d, {TF_DO_DUPLICATE, 0}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"delete", "Delete", SDLK_DELETE, {TF_DO_DELETE, 0}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"undo", "Undo", TF_CTRL + SDLK_z, {TF_DO_UNDO, -1}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"redo", "Redo", TF_CTRL + SDLK_y, {TF_DO_UNDO, 1}, TF_EDITING, TF_EDITOR_KEYS, TF_REPEATS},
    {"save", "Save", TF_CTRL + SDLK_s, {TF_DO_SAVE, 0}, TF_EDITING, TF_EDITOR_KEYS, 0},
    {"accept", "Answer: accept", SDLK_RETURN, {TF_DO_ANSWER, TF_ANSWER_SAFELY}, TF_ASKING, TF_EDITOR_KEYS, 0},
    {"discard", "Answer: discard", SDLK_d, {TF_DO_ANSWER, TF_ANSWER_DISCARD}, TF_ASKING, TF_EDITOR_KEYS, 0},
    {"dismiss", "Answer: cancel", SDLK_ESCAPE, {TF_DO_ANSWER, TF_ANSWER_CANCEL}, TF_ASKING, TF_EDITOR_KEYS, 0},
};
/* clang-format on */

const int TF_BINDING_COUNT = TF_COUNT_OF(TF_BINDINGS);
_Static_assert(TF_COUNT_OF(TF_BINDINGS) <= TF_MAX_BINDINGS, "a keymap has room for every binding");

int tf_binding_named(const char *name, size_t length)
{
    for (int i = 0; i < TF_BINDING_COUNT; i++)
        if (strlen(TF_BINDINGS[i].name) == length && memcmp(TF_BINDINGS[i].name, name, length) == 0)
            return i;
    return TF_NONE;
}
