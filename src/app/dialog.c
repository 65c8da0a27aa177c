#include "app/dialog.h"

#include "app/app.h"

void tf_show_dialog(tf_app *app, const tf_dialog *dialog)
{
    app->mode.dialog = dialog;
    app->mode.help_open = false;
    tf_release_input(app);
}

void tf_do_answer(tf_app *app, int answer)
{
    const tf_dialog *dialog = app->mode.dialog;
    if (!dialog || !dialog->answers[answer])
        return;
    app->mode.dialog = NULL;
    dialog->on_answer(app, answer);
}
