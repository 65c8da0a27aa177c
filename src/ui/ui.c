#include "ui/ui.h"

#include "ui/fonts.h"

tf_ui *tf_ui_create(SDL_Renderer *renderer)
{
    struct tf_fonts *fonts = tf_fonts_open(renderer);
    if (!fonts)
        return NULL;
    tf_ui *ui = TF_NEW(tf_ui, 1);
    ui->canvas.renderer = renderer;
    ui->canvas.fonts = fonts;
    ui->pointer = tf_vec(-1, -1);
    return ui;
}

void tf_ui_destroy(tf_ui *ui)
{
    if (!ui)
        return;
    tf_fonts_close(ui->canvas.fonts);
    tf_canvas_release(&ui->canvas);
    TF_RELEASE(ui->scratch);
    TF_RELEASE(ui->scratch_points);
    TF_RELEASE(ui->hit_areas);
    TF_RELEASE(ui->wheel_areas);
    TF_RELEASE(ui->reserved);
    free(ui);
}

void tf_ui_forget_widgets(tf_ui *ui)
{
    ui->hit_areas.count = ui->wheel_areas.count = ui->reserved.count = 0;
}

const tf_hit_area *tf_hit_area_at(const tf_ui *ui, tf_vec2 screen_point)
{
    for (int i = ui->hit_areas.count - 1; i >= 0; i--)
        if (tf_rect_owns(ui->hit_areas.items[i].rect, screen_point))
            return &ui->hit_areas.items[i];
    return NULL;
}

bool tf_is_widget(const tf_hit_area *area, const char *name)
{
    return area && area->id.name && SDL_strcmp(area->id.name, name) == 0;
}

bool tf_ui_has_acted(const tf_ui *ui)
{
    return ui->is_delivering && !ui->event.to.name;
}

tf_text *tf_scratch_text(tf_ui *ui)
{
    tf_text_clear(&ui->scratch);
    return &ui->scratch;
}

const char *tf_scratch_format(tf_ui *ui, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(tf_scratch_text(ui), format, arguments);
    va_end(arguments);
    return tf_text_string(&ui->scratch);
}
