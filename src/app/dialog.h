/* A modal dialog: a question with up to three answers. */
#ifndef TF_APP_DIALOG_H
#define TF_APP_DIALOG_H

#include "ui/action.h"

typedef enum tf_answer {
    TF_ANSWER_SAFELY,
    TF_ANSWER_DISCARD,
    TF_ANSWER_CANCEL,
    TF_ANSWERS
} tf_answer;

typedef struct tf_dialog {
    const char *title, *detail;
    const char *answers[TF_ANSWERS]; /* NULL for one that it lacks */
    tf_handler *on_answer;           /* takes a `tf_answer`, once the dialog has closed */
} tf_dialog;

void tf_show_dialog(tf_app *app, const tf_dialog *dialog);
void tf_do_answer(tf_app *app, int answer);

#endif
