/* Working the editor's property panel with the mouse. A row's widgets have its index, and are named
 * "property" (its box or switch), "start", "reset", "range", "swatch", or by a choice or a colour.
 */
#ifndef TF_TESTS_SUPPORT_EDITING_H
#define TF_TESTS_SUPPORT_EDITING_H

#include "app/editor/rows.h"
#include "app/editor/sliders.h"
#include "app/editor/typing.h"
#include "support/user.h"
#include "support/widgets.h"

/** At a point of the screen. */
static inline void user_point(user *u, Uint32 type, tf_vec2 at)
{
    user_mouse(u, type, tf_to_world(&u->app->camera, at));
}

static inline void user_scroll_to(user *u, tf_widget_id id)
{
    const tf_ui *ui = u->app->ui;
    for (int turn = 0; turn < 60; turn++) {
        const tf_hit_area *area = widget_on_screen(ui, id);
        if (area && area->rect.height >= 18)
            return;
        user_point(u, SDL_MOUSEMOTION, tf_vec(ui->canvas.size.x - 360, 200));
        user_send(u, (SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = turn == 0 ? 100 : -3}});
    }
}

static inline void user_scroll_and_press(user *u, tf_widget_id id)
{
    user_scroll_to(u, id);
    user_press(u, id);
}

static inline void user_unfold(user *u, int row)
{
    tf_editor *editor = u->app->editor;
    tf_property property = editor->rows.items[row];
    const char *group = tf_group_of(editor, &property);
    if (!tf_is_row_shown(editor, &property) && !tf_is_group_unfolded(editor, group))
        user_scroll_and_press(u, TF_ID(group));
    for (int above = 0; above < row && !tf_is_row_shown(editor, &property); above++) {
        tf_property parent = property;
        parent.depth = editor->rows.items[above].depth;
        if (parent.depth < property.depth &&
            tf_same_property(&parent, &editor->rows.items[above]) &&
            !tf_is_unfolded(editor, &parent))
            user_scroll_and_press(u, TF_ID("section", above));
    }
}

/** The last row for a key such as "radius", "yields.group" or "variables.name", unfolded. */
static inline int user_unfold_row(user *u, const char *key)
{
    tf_editor *editor = u->app->editor;
    int row = editor->rows.count;
    for (char path[100] = ""; SDL_strcmp(path, key) != 0;) {
        require(--row >= 0, "no row is %s", key);
        *path = 0;
        for (int i = 0; i < editor->rows.items[row].depth; i++) {
            SDL_strlcat(path, i > 0 ? "." : "", sizeof path);
            SDL_strlcat(path, editor->rows.items[row].path[i]->key, sizeof path);
        }
    }
    user_unfold(u, row);
    return row;
}

/** That, and scrolled to its box. */
static inline int user_find_row(user *u, const char *key)
{
    int row = user_unfold_row(u, key);
    user_scroll_to(u, TF_ID("property", row));
    return row;
}

static inline void user_press_in_row(user *u, const char *key, const char *widget)
{
    user_scroll_and_press(u, TF_ID(widget, user_unfold_row(u, key)));
}

/** Opens the key's list, and clicks a word in it. */
static inline void user_choose(user *u, const char *key, const char *word)
{
    user_press_in_row(u, key, "property");
    tf_completions completions = tf_list_completions(u->app);
    int i = 0;
    while (i < completions.count && SDL_strcmp(completions.items[i], word) != 0)
        i++;
    require(i < completions.count, "%s does not offer %s", key, word);
    user_press(u, TF_ID("completion", i));
}

/** Drags a slider to `value`, and then clicks − or + if it has no stop there. `part` is 1 for the
 * second of a pair. */
static inline void user_slide(user *u, const char *key, int part, double value)
{
    static const char *const names[][3] = {{"slider", "less", "more"},
                                           {"slider_2", "less_2", "more_2"},
                                           {"slider_3", "less_3", "more_3"}};
    tf_editor *editor = u->app->editor;
    int row = user_unfold_row(u, key);
    tf_slider_of slider = {editor->rows.items[row], part};
    user_scroll_to(u, TF_ID(names[part][0], row));
    tf_vec2 at = tf_rect_centre(require_widget(u->app->ui, TF_ID(names[part][0], row)).rect);
    user_point(u, SDL_MOUSEBUTTONDOWN, at);
    at.x = editor->gesture.track.x +
           editor->gesture.track.width * tf_slider_share(editor, slider, value);
    user_point(u, SDL_MOUSEMOTION, at);
    user_point(u, SDL_MOUSEBUTTONUP, at);
    for (int clicks = 0; fabs(tf_slider_value(editor, slider) - value) > 1e-9; clicks++) {
        require(clicks < 10, "%s stays at %g", key, tf_slider_value(editor, slider));
        user_press(u, TF_ID(names[part][tf_slider_value(editor, slider) > value ? 1 : 2], row));
    }
}

#endif
