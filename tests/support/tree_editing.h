/* Working the tree editor with the mouse. */
#ifndef TF_TESTS_SUPPORT_TREE_EDITING_H
#define TF_TESTS_SUPPORT_TREE_EDITING_H

#include "app/tree_editor/tree_editor.h"
#include "support/editing.h"

/** The last cell of a kind whose node has the name ("" for a row or a root). For a value or a gap,
 * `key` may name its slot. */
static inline int tree_cell(const user *u, tf_cell_kind kind, const char *name, const char *key)
{
    const tf_tree_editor *editor = u->app->tree_editor;
    for (int i = editor->cells.count - 1; i >= 0; i--) {
        const tf_tree_cell *cell = &editor->cells.items[i];
        if (cell->kind == kind && !cell->adds_otherwise &&
            (!name || strcmp(cell->node->name, name) == 0) &&
            (!key || cell->path.slot == tf_slot_named(cell->node, key)))
            return i;
    }
    fail_at(__FILE__, __LINE__, "no cell is of %s in\n%s", name ? name : "any",
            u->app->file.draft.text.items);
}

/** Turns the wheel over the panel until the widget shows. */
static inline tf_vec2 tree_find(user *u, tf_widget_id id, int way)
{
    const tf_ui *ui = u->app->ui;
    for (int turn = 0; turn < 100; turn++) {
        const tf_hit_area *area = widget_on_screen(ui, id);
        if (area && area->rect.height >= 14)
            break;
        if (turn == 0)
            user_point(u, SDL_MOUSEMOTION, tf_vec(ui->canvas.size.x - 2, 200));
        user_send(u, (SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = -3 * way}});
    }
    return tf_rect_centre(require_widget(ui, id).rect);
}

static inline tf_vec2 tree_place_of(user *u, int cell)
{
    const tf_tree_editor *editor = u->app->tree_editor;
    return tree_find(u, TF_ID("tree_cell", cell),
                     editor->cells.items[cell].rect.y < editor->view.y + 20 ? -1 : 1);
}

static inline void tree_click(user *u, tf_cell_kind kind, const char *name, const char *key)
{
    int cell = tree_cell(u, kind, name, key);
    tree_place_of(u, cell);
    user_press(u, TF_ID("tree_cell", cell));
}

static inline int tree_choice(const user *u, const char *label)
{
    const tf_tree_menu *menu = &u->app->tree_editor->menu;
    for (int i = 0; menu->fill && i < menu->choices.count; i++)
        if (strcmp(menu->choices.items[i].label, label) == 0)
            return i;
    fail_at(__FILE__, __LINE__, "%s is not offered by \"%s\" in\n%s", label,
            menu->fill ? menu->title : "", u->app->file.draft.text.items);
}

/** Clicks an item in each of the menus that follow one another. */
static inline void tree_choose_all(user *u, const char *const *labels)
{
    for (; *labels; labels++) {
        tf_widget_id id = TF_ID("tree_choice", tree_choice(u, *labels));
        tree_find(u, id, 1);
        user_press(u, id);
    }
}
#define tree_choose(u, ...) tree_choose_all(u, WORDS(__VA_ARGS__))

static inline void tree_drag(user *u, tf_vec2 from, tf_vec2 to)
{
    user_point(u, SDL_MOUSEBUTTONDOWN, from);
    user_point(u, SDL_MOUSEMOTION, to);
    user_point(u, SDL_MOUSEBUTTONUP, to);
}

#endif
