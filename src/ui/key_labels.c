#include "ui/key_labels.h"

#include <string.h>

const char *tf_key_label(const tf_keymap *keys, tf_mode mode, tf_action action)
{
    for (int i = keys->count; i < keys->total; i++)
        if (keys->commands[i].shows_key_of && tf_same_action(keys->commands[i].action, action))
            action = tf_action_named(keys, keys->commands[i].shows_key_of);
    for (int i = 0; i < keys->count; i++)
        if ((keys->commands[i].modes & (mode | TF_ASKING)) &&
            tf_same_action(keys->commands[i].action, action))
            return keys->labels[i];
    return "";
}

const char *tf_button_label(const tf_keymap *keys, tf_action action)
{
    static const char *const labels[SDL_CONTROLLER_BUTTON_MAX] = {
        [SDL_CONTROLLER_BUTTON_DPAD_UP] = "↑",
        [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = "←",
        [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = "↓",
        [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = "→",
        [SDL_CONTROLLER_BUTTON_X] = "X",
        [SDL_CONTROLLER_BUTTON_Y] = "Y",
        [SDL_CONTROLLER_BUTTON_B] = "B",
        [SDL_CONTROLLER_BUTTON_LEFTSHOULDER] = "LB",
        [SDL_CONTROLLER_BUTTON_RIGHTSHOULDER] = "RB",
        [SDL_CONTROLLER_BUTTON_RIGHTSTICK] = "RS",
        [SDL_CONTROLLER_BUTTON_BACK] = "Back",
        [SDL_CONTROLLER_BUTTON_START] = "Start",
    };
    for (int i = 0; i < keys->total; i++)
        if (labels[keys->commands[i].button] && tf_same_action(keys->commands[i].action, action))
            return labels[keys->commands[i].button];
    return "";
}

/* False if no command has the name. */
static bool add_key_named(tf_text *text, const tf_keymap *keys, const char *name, size_t length)
{
    int binding = tf_binding_named(keys, name, length);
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
