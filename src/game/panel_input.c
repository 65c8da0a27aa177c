#include "game/panel_input.h"

bool tf_handle_panel_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    (void)points_per_unit;
    tf_log_state *log = &app->view->log;
    if (log->is_typing && event->type == SDL_TEXTINPUT)
        tf_text_add(&log->query, event->text.text);
    return log->is_typing && (event->type == SDL_TEXTINPUT || event->type == SDL_KEYDOWN);
}
