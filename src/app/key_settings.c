#include "app/key_settings.h"

#include <string.h>

#include "base/number.h"
#include "formats/level/fields.h"
#include "formats/yaml/document.h"

/* SDL has no name for some positions, and the same name for others. */
static const char NUMBERED[] = "Scancode ";

static SDL_Scancode position_named(const char *name)
{
    uint64_t number = 0;
    if (strncmp(name, NUMBERED, strlen(NUMBERED)) != 0)
        return SDL_GetScancodeFromName(name);
    bool is_valid =
        tf_parse_unsigned(name + strlen(NUMBERED), &number) && number < SDL_NUM_SCANCODES;
    return is_valid ? (SDL_Scancode)number : SDL_SCANCODE_UNKNOWN;
}

/* SDL takes any text that starts with a character beyond ASCII for that character. */
static SDL_Keycode key_named(const char *name)
{
    const char *rest = name;
    bool has_more = *name && tf_next_character(&rest) > SDLK_DELETE && *rest;
    return has_more ? SDLK_UNKNOWN : SDL_GetKeyFromName(name);
}

static void read_binding(tf_reader *reader, const tf_yaml *entry, tf_keymap *keys)
{
    static const char *const known[] = {"command", "position", "key", "ctrl", NULL};
    if (entry->kind != TF_YAML_MAPPING) {
        tf_expected(reader, entry, "a binding", "like {command: pause, key: P}");
        return;
    }
    if (!tf_check_keys(reader, entry, "a binding", known))
        return;
    const char *name = tf_text_at(entry, "command");
    int binding = tf_binding_named(keys, name, strlen(name));
    int with_ctrl = tf_yaml_find(entry, "ctrl") ? tf_flag_in(tf_text_at(entry, "ctrl")) : 0;
    tf_key_choice choice = {{position_named(tf_text_at(entry, "position")), with_ctrl == 1},
                            key_named(tf_text_at(entry, "key"))};
    if (binding == TF_NONE)
        tf_error(reader->diagnostics, tf_place_of(entry, "command"), "no command is named \"%s\"",
                 name);
    else if (with_ctrl == TF_NONE)
        tf_expected(reader, tf_yaml_find(entry, "ctrl"), "ctrl", "true or false");
    else if (!choice.chord.position && !choice.key)
        tf_error(reader->diagnostics, entry->place,
                 "%s needs a \"key\" or a \"position\" that names a key, such as P or F7", name);
    else
        keys->choices[binding] = choice;
}

typedef struct moved_key {
    SDL_Keycode usual, now;
} moved_key;

typedef TF_ARRAY(moved_key) moved_keys;

/* Returns its index, adding it as unmoved if need be. */
static int find_moved(moved_keys *moved, SDL_Keycode key, bool by_usual)
{
    for (int i = 0; i < moved->count; i++)
        if ((by_usual ? moved->items[i].usual : moved->items[i].now) == key)
            return i;
    TF_PUSH(*moved, (moved_key){key, key});
    return moved->count - 1;
}

/* Each entry exchanges two keys, so that `now` does what `usual` does by default in a game. */
static void read_exchanges(tf_reader *reader, const tf_yaml *list, tf_keymap *keys)
{
    moved_keys moved = {0};
    for (int i = 0; i < list->count; i++) {
        const tf_yaml *entry = list->items[i].value;
        moved_key wanted = {key_named(tf_text_at(entry, "usual")),
                            key_named(tf_text_at(entry, "now"))};
        if (!wanted.usual || !wanted.now) {
            tf_error(reader->diagnostics, entry->place,
                     "\"usual\" and \"now\" must each name a key, such as Space or P");
            continue;
        }
        int taker = find_moved(&moved, wanted.usual, true);
        int giver = find_moved(&moved, wanted.now, false);
        moved.items[giver].now = moved.items[taker].now;
        moved.items[taker].now = wanted.now;
    }
    for (int i = 0; i < keys->count; i++) {
        const tf_ui_command *binding = &keys->commands[i];
        int index = find_moved(&moved, binding->key, true);
        if ((binding->modes & TF_PLAYING) && !(binding->flags & TF_BY_POSITION) &&
            moved.items[index].now != binding->key)
            keys->choices[i] = (tf_key_choice){.key = moved.items[index].now};
    }
    TF_RELEASE(moved);
}

void tf_read_key_settings(tf_reader *reader, const tf_yaml *root, tf_keymap *keys)
{
    read_exchanges(reader, tf_find_list(reader, root, "keys"), keys);
    const tf_yaml *bindings = tf_find_list(reader, root, "bindings");
    for (int i = 0; i < bindings->count; i++)
        read_binding(reader, bindings->items[i].value, keys);
    tf_assign_keys(keys);
}

static void write_choice(tf_text *text, tf_key_choice choice)
{
    SDL_Scancode position = choice.chord.position;
    const char *name = position ? SDL_GetScancodeName(position) : SDL_GetKeyName(choice.key);
    tf_text_add(text, position ? "position: " : "key: ");
    if (position && SDL_GetScancodeFromName(name) != position)
        tf_text_format(text, "\"%s%d\"", NUMBERED, (int)position);
    else
        tf_text_add_quoted(text, name);
    tf_text_add(text, choice.chord.with_ctrl ? ", ctrl: true" : "");
}

void tf_write_key_settings(tf_text *text, const tf_keymap *keys)
{
    for (int i = 0, written = 0; i < keys->count; i++) {
        if (!keys->choices[i].chord.position && !keys->choices[i].key)
            continue;
        tf_text_format(text, "%s  - {command: %s, ", written++ ? "" : "bindings:\n",
                       keys->commands[i].name);
        write_choice(text, keys->choices[i]);
        tf_text_add(text, "}\n");
    }
}
