#include "app/actions.h"

#include <string.h>

#include "ui/keymap.h"
#include "app/menus/state.h"

static bool same_action(tf_action a, tf_action b)
{
    return a.verb == b.verb && a.argument == b.argument;
}

const char *tf_key_label(const tf_keymap *keys, tf_mode mode, tf_action action)
{
    if (action.verb == TF_DO_SCREEN)
        action = (tf_action){.verb = TF_DO_CANCEL};
    for (int i = 0; i < TF_BINDING_COUNT; i++)
        if ((TF_BINDINGS[i].modes & (mode | TF_ASKING)) &&
            same_action(TF_BINDINGS[i].action, action))
            return keys->labels[i];
    return "";
}

/* False if no command has the name. */
static bool add_key_named(tf_text *text, const tf_keymap *keys, const char *name, size_t length)
{
    int binding = tf_binding_named(name, length);
    if (binding != TF_NONE)
        tf_text_add(text, keys->labels[binding]);
    else if (length == strlen("steer") && memcmp(name, "steer", length) == 0)
        tf_text_add_prompt(text, keys,
                           "{key:steer_up} {key:steer_left} {key:steer_down} {key:steer_right}");
    else
        return false;
    return true;
}

void tf_text_add_prompt(tf_text *text, const tf_keymap *keys, const char *prompt)
{
    static const char opening[] = "{key:";
    for (const char *start = NULL; (start = strstr(prompt, opening));) {
        const char *name = start + strlen(opening);
        size_t length = strcspn(name, "{}");
        tf_text_add_bytes(text, prompt, (int)(start - prompt));
        bool is_replaced = name[length] == '}' && add_key_named(text, keys, name, length);
        tf_text_add(text, is_replaced ? "" : opening);
        prompt = is_replaced ? name + length + 1 : name;
    }
    tf_text_add(text, prompt);
}

/* clang-format off */
static const struct {
    int button;
    const char *label;
    tf_action action;
} BUTTONS[] = {
    {SDL_CONTROLLER_BUTTON_DPAD_UP, "↑", {TF_DO_ERRAND, TF_ERRAND_SEEK}},
    {SDL_CONTROLLER_BUTTON_DPAD_LEFT, "←", {TF_DO_ERRAND, TF_ERRAND_SCOUT}},
    {SDL_CONTROLLER_BUTTON_DPAD_DOWN, "↓", {TF_DO_ERRAND, TF_ERRAND_DIG}},
    {SDL_CONTROLLER_BUTTON_DPAD_RIGHT, "→", {TF_DO_ERRAND, TF_ERRAND_POST}},
    {SDL_CONTROLLER_BUTTON_X, "X", {TF_DO_ERRAND, TF_ERRAND_CHASE}},
    {SDL_CONTROLLER_BUTTON_Y, "Y", {TF_DO_FORMATION, 0}},
    {SDL_CONTROLLER_BUTTON_B, "B", {TF_DO_RECALL, 0}},
    {SDL_CONTROLLER_BUTTON_LEFTSHOULDER, "LB", {TF_DO_SELECT_FLEET, 0}},
    {SDL_CONTROLLER_BUTTON_RIGHTSHOULDER, "RB", {TF_DO_HURRY, 0}},
    {SDL_CONTROLLER_BUTTON_RIGHTSTICK, "RS", {TF_DO_FIT, 0}},
    {SDL_CONTROLLER_BUTTON_BACK, "Back", {TF_DO_PAUSE, 0}},
    {SDL_CONTROLLER_BUTTON_START, "Start", {TF_DO_SCREEN, TF_PAUSE_SCREEN}},
};
/* clang-format on */

tf_action tf_action_of_button(int button)
{
    for (int i = 0; i < TF_COUNT_OF(BUTTONS); i++)
        if (BUTTONS[i].button == button)
            return BUTTONS[i].action;
    return (tf_action){0};
}

const char *tf_button_label(tf_action action)
{
    for (int i = 0; i < TF_COUNT_OF(BUTTONS); i++)
        if (same_action(BUTTONS[i].action, action))
            return BUTTONS[i].label;
    return "";
}
