/* Finding the widgets of the last frame, and the items of a menu. */
#ifndef TF_TESTS_SUPPORT_WIDGETS_H
#define TF_TESTS_SUPPORT_WIDGETS_H

#include "app/menus/commands.h"
#include "app/menus/menus.h"
#include "support/trial.h"
#include "ui/ui.h"

/** NULL if it was not there. */
static inline const tf_hit_area *widget_on_screen(const tf_ui *ui, tf_widget_id id)
{
    for (int i = 0; i < ui->hit_areas.count; i++) {
        const tf_hit_area *area = &ui->hit_areas.items[i];
        if (tf_is_widget(area, id.name) && area->id.index == id.index)
            return area;
    }
    return NULL;
}

static inline tf_hit_area require_widget(const tf_ui *ui, tf_widget_id id)
{
    const tf_hit_area *area = widget_on_screen(ui, id);
    require(area, "no widget on screen is \"%s\" %d", id.name, id.index);
    return *area;
}

static inline void take_menu_item(tf_app *app, const char *label)
{
    tf_menu *menu = &app->menus->menu;
    tf_refresh_menu(app);
    for (menu->chosen = 0; menu->chosen < menu->items.count; menu->chosen++) {
        if (SDL_strcmp(menu->items.items[menu->chosen].label, label) == 0) {
            tf_take_menu_item(app, 0);
            return;
        }
    }
    fail_at(__FILE__, __LINE__, "the menu has no \"%s\"", label);
}

#endif
