/* Changing a property in the editor's panel: by typing, from a list, or by a click in the world. */
#ifndef TF_APP_EDITOR_TYPING_H
#define TF_APP_EDITOR_TYPING_H

#include <SDL.h>

#include "app/editor/editor.h"

enum {
    TF_MAX_COMPLETIONS = 32
};

/** The words that the property being typed could take, and that match what is typed so far. */
typedef struct tf_completions {
    const char *items[TF_MAX_COMPLETIONS];
    int count;
} tf_completions;

tf_completions tf_list_completions(const tf_app *app);

/** A flag is turned over at once; anything else waits to be typed. */
void tf_open_property(tf_editor *editor, tf_property property);
void tf_close_property(tf_editor *editor);

/** Sets the property to what is typed, and closes it. False if that is refused, and it stays open.
 */
bool tf_accept_typing(tf_editor *editor);

void tf_type_text(tf_editor *editor, const char *text);
/** Moves the cursor, erases, pastes and so on. False for any other key; characters come as text. */
bool tf_type_key(tf_editor *editor, SDL_Keycode key);
/** Takes one of the completions. */
void tf_complete(tf_editor *editor, int index);

/** Fills in the name of what is at a point of the screen, or the point. False if the property takes
 * neither. */
bool tf_type_by_pointing(tf_editor *editor, tf_vec2 screen_point);

/** Whether opening it opens the tree editor, in place of a text box. */
bool tf_holds_tree(const tf_field *field);

#endif
