/* Finding the widgets of the last frame. */
#ifndef TF_TESTS_SUPPORT_WIDGETS_H
#define TF_TESTS_SUPPORT_WIDGETS_H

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

#endif
