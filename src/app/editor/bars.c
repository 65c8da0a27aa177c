/* The editor's buttons: the file's along the top of the stage, and the tools along the bottom. */
#include <string.h>

#include "app/app.h"
#include "app/editor/commands.h"
#include "app/editor/panels.h"
#include "ui/widgets.h"

static const double MARGIN = 8;
static const double GAP = 5;
static const double LEAST_NAME_ROOM = 125;

typedef struct tool_button {
    const char *title, *command;
    bool lit;
} tool_button;

/* In a narrow window the buttons shrink to their titles, and so lose their keys. */
static void draw_tools(tf_app *app, tf_rect stage)
{
    const tf_keymap *keys = app->ui->keys;
    tool_button buttons[TF_MAX_COMMANDS + 1];
    int count = 0;
    for (int i = 0; i < keys->count; i++) {
        const tf_ui_command *command = &keys->commands[i];
        if (command->action.run == tf_do_choose_tool)
            buttons[count++] = (tool_button){command->title, command->name,
                                             app->editor->tool == command->action.argument};
    }
    char snap[32];
    SDL_snprintf(snap, sizeof snap, app->editor->snaps ? "Snap %g" : "Snap off", tf_snap_step(app));
    buttons[count++] = (tool_button){snap, "snap", app->editor->snaps};
    double room = stage.width - 2 * MARGIN - (count - 1) * GAP;
    double wanted = 0;
    double titles = 0;
    for (int i = 0; i < count; i++) {
        wanted += tf_button_width(app->ui, buttons[i].command, buttons[i].title);
        titles += tf_text_width(&app->ui->canvas, TF_BODY_TEXT, buttons[i].title);
    }
    tf_rect rect = {stage.x + MARGIN, stage.y + stage.height - MARGIN - TF_BUTTON_HEIGHT, 0,
                    TF_BUTTON_HEIGHT};
    for (int i = 0; i < count; i++) {
        double title = tf_text_width(&app->ui->canvas, TF_BODY_TEXT, buttons[i].title);
        rect.width = wanted <= room ? tf_button_width(app->ui, buttons[i].command, buttons[i].title)
                     : titles <= room ? title + (room - titles) / count
                                      : title * room / titles;
        if (tf_button(app->ui, buttons[i].command, rect, buttons[i].title, buttons[i].lit))
            tf_run_command(app, buttons[i].command);
        rect.x += rect.width + GAP;
    }
}

static bool is_unsaved(const tf_draft *draft)
{
    return draft->is_new || tf_draft_is_unsaved(draft);
}

static void draw_file_name(tf_app *app, tf_rect room)
{
    const tf_draft *draft = &app->file.draft;
    const tf_style style = {TF_BOLD, 14, TF_INK};
    const char *name = strrchr(draft->path, '/') ? strrchr(draft->path, '/') + 1 : draft->path;
    const char *status = is_unsaved(draft) ? "unsaved" : "saved";
    double status_room = tf_text_width(&app->ui->canvas, TF_NOTE_TEXT, status) + 34;
    room.width = tf_min(room.width, tf_text_width(&app->ui->canvas, style, name) + status_room);
    tf_card(app->ui, room);
    tf_vec2 at = tf_vec(room.x + 12, tf_rect_centre(room).y);
    at.x += 10 + tf_write_within(&app->ui->canvas, at, style, room.width - status_room, name);
    tf_write(&app->ui->canvas, at, (tf_style){TF_SANS, 12, is_unsaved(draft) ? TF_AMBER : TF_MUTED},
             status);
}

void tf_draw_editor_bars(tf_app *app, tf_rect stage)
{
    const tf_draft *draft = &app->file.draft;
    const struct {
        const char *title, *command;
        bool applies;
    } buttons[] = {
        {"Play", "edit", true},
        {"Save", "save", is_unsaved(draft)},
        {"Redo", "redo", draft->done < draft->revisions.count},
        {"Undo", "undo", draft->done > 0 || app->editor->corners.count > 0},
        {"Objects", "objects", true},
        {"Help", "help", true},
    };
    tf_rect rect = {stage.x + stage.width - MARGIN + GAP, stage.y + MARGIN, 0, TF_BUTTON_HEIGHT};
    for (int i = 0; i < TF_COUNT_OF(buttons); i++) {
        rect.width = tf_button_width(app->ui, buttons[i].command, buttons[i].title);
        if (rect.x - rect.width < stage.x + LEAST_NAME_ROOM)
            break;
        rect.x -= rect.width + GAP;
        if (tf_button(app->ui, buttons[i].command, rect, buttons[i].title, i == 0))
            tf_run_command(app, buttons[i].command);
        if (!buttons[i].applies)
            tf_paint_rounded_rect(&app->ui->canvas, rect, 7, tf_fade(TF_VOID, 0.55), TF_CLEAR);
    }
    draw_file_name(
        app, (tf_rect){stage.x + MARGIN, rect.y, rect.x - GAP - stage.x - MARGIN, rect.height});
    draw_tools(app, stage);
}
