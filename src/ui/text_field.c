#include "ui/text_field.h"

#include <string.h>

#include "base/vec2.h"
#include "ui/keyboard.h"

/* Replaces the bytes between the cursor and `other`, or else the selection. */
static void replace(tf_text_field *field, int other, const char *text)
{
    const char *old = tf_text_string(&field->text);
    int from = field->is_selected ? 0 : tf_min_int(field->cursor, other);
    int to = field->is_selected ? field->text.count : tf_max_int(field->cursor, other);
    tf_text_field changed = {0};
    tf_text_add_bytes(&changed.text, old, from);
    tf_text_add_printable(&changed.text, text, (int)strcspn(text, "\r\n"));
    changed.cursor = changed.text.count;
    tf_text_add(&changed.text, old + to);
    TF_RELEASE(field->text);
    *field = changed;
}

void tf_field_insert(tf_text_field *field, const char *text)
{
    replace(field, field->cursor, text);
}

void tf_field_select_all(tf_text_field *field)
{
    field->cursor = field->text.count;
    field->is_selected = true;
}

/* The start of the character before or after the cursor. */
static int neighbour(const tf_text_field *field, int direction)
{
    const unsigned char *text = (const unsigned char *)tf_text_string(&field->text);
    int place = tf_max_int(0, tf_min_int(field->cursor + direction, field->text.count));
    while (place > 0 && (text[place] & 0xc0U) == 0x80)
        place += direction;
    return place;
}

static void move_cursor(tf_text_field *field, int to)
{
    field->cursor = to;
    field->is_selected = false;
}

static void paste(tf_text_field *field)
{
    char *text = SDL_GetClipboardText();
    tf_field_insert(field, text ? text : "");
    SDL_free(text);
}

void tf_field_press(tf_text_field *field, SDL_Keycode key)
{
    if (key == SDLK_BACKSPACE || key == SDLK_DELETE)
        replace(field, neighbour(field, key == SDLK_DELETE ? 1 : -1), "");
    else if (key == SDLK_LEFT || key == SDLK_RIGHT)
        move_cursor(field, neighbour(field, key == SDLK_RIGHT ? 1 : -1));
    else if (key == SDLK_HOME || key == SDLK_END)
        move_cursor(field, key == SDLK_END ? field->text.count : 0);
    else if (key == TF_CTRL + SDLK_a)
        tf_field_select_all(field);
    else if (key == TF_CTRL + SDLK_c)
        SDL_SetClipboardText(tf_text_string(&field->text));
    else if (key == TF_CTRL + SDLK_v)
        paste(field);
}
