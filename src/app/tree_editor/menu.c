#include "app/tree_editor/menu.h"

#include <string.h>

const char *tf_typed_in_menu(const tf_tree_editor *editor)
{
    return tf_text_string(&editor->menu.search.text);
}

/* A space matches an underscore. */
static bool starts_with(const char *text, const char *start)
{
    for (; *start; text++, start++)
        if (tf_lower(*text) != tf_lower(*start) && !(*text == '_' && *start == ' '))
            return false;
    return true;
}

static bool holds(const char *text, const char *part)
{
    for (; text && *text; text++)
        if (starts_with(text, part))
            return true;
    return false;
}

void tf_offer_always(tf_tree_editor *editor, tf_choice choice)
{
    choice.label = tf_arena_string(&editor->menu.arena, choice.label);
    choice.heading = *tf_typed_in_menu(editor) ? NULL : choice.heading;
    TF_PUSH(editor->menu.choices, choice);
}

void tf_offer(tf_tree_editor *editor, tf_choice choice)
{
    if (holds(choice.label, tf_typed_in_menu(editor)) ||
        holds(choice.help, tf_typed_in_menu(editor)))
        tf_offer_always(editor, choice);
}

static int closeness(const tf_choice *choice, const char *typed)
{
    if (starts_with(choice->label, typed))
        return strlen(choice->label) == strlen(typed) ? 3 : 2;
    return holds(choice->label, typed);
}

void tf_refill_tree_menu(tf_tree_editor *editor)
{
    tf_tree_menu *menu = &editor->menu;
    const char *typed = tf_typed_in_menu(editor);
    tf_arena_release(&menu->arena);
    menu->choices.count = menu->chosen = menu->first_shown = 0;
    menu->fill(editor);
    for (int i = 1; *typed && i < menu->choices.count; i++) {
        tf_choice choice = menu->choices.items[i];
        int place = i;
        for (; place > 0 &&
               closeness(&menu->choices.items[place - 1], typed) < closeness(&choice, typed);
             place--)
            menu->choices.items[place] = menu->choices.items[place - 1];
        menu->choices.items[place] = choice;
    }
}

void tf_open_tree_menu(tf_tree_editor *editor, tf_tree_cell cell, const char *title,
                       tf_menu_filler *fill)
{
    tf_tree_menu *menu = &editor->menu;
    tf_close_tree_menu(editor);
    editor->is_picking = false;
    menu->fill = fill;
    menu->title = title;
    menu->cell = cell;
    menu->before = NULL;
    tf_text_clear(&menu->search.text);
    menu->search.cursor = 0;
    SDL_StartTextInput();
    tf_refill_tree_menu(editor);
}

void tf_take_choice(tf_tree_editor *editor, int index)
{
    if (!editor->menu.fill || index >= editor->menu.choices.count)
        return;
    tf_choice choice = editor->menu.choices.items[index];
    tf_close_tree_menu(editor);
    choice.take(editor, &choice);
}
