#include "app/editor/object_list.h"

#include <string.h>

#include "app/app.h"
#include "app/editor/panels.h"
#include "ui/keyboard.h"
#include "ui/widgets.h"

static const double LINE_HEIGHT = 21;
static const double SEARCH_HEIGHT = 34;
enum {
    LINES_PER_NOTCH = 3
};

static const char *const KINDS[TF_ENTRY_LISTS] = {"planet",    "agent",  "zone",
                                                  "objective", "defeat", "trigger"};

static bool contains(const char *text, const char *part)
{
    size_t length = strlen(part);
    for (; *text; text++)
        if (tf_lower(*text) == tf_lower(*part) && SDL_strncasecmp(text, part, length) == 0)
            return true;
    return length == 0;
}

/* Planets come last, since there may be thousands. */
static void find(tf_editor *editor)
{
    tf_object_list *list = &editor->objects;
    const tf_level *level = editor->app->session.world->level;
    const char *wanted = tf_text_string(&list->search.text);
    list->found.count = 0;
    for (int i = 1; i <= TF_ENTRY_LISTS; i++) {
        tf_pick pick = {(tf_entry_list)(i % TF_ENTRY_LISTS), 0};
        bool wants_all = tf_same_word(KINDS[pick.roll], wanted);
        for (int count = tf_count_of(level, pick.roll); pick.index < count; pick.index++)
            if (wants_all || contains(tf_entry_of(level, pick)->name, wanted))
                TF_PUSH(list->found, pick);
    }
}

static void set_focus(tf_object_list *list, bool has_focus)
{
    list->has_focus = has_focus;
    if (has_focus) {
        tf_field_select_all(&list->search);
        SDL_StartTextInput();
    } else {
        SDL_StopTextInput();
    }
}

void tf_do_list_objects(tf_app *app, int unused)
{
    (void)unused;
    tf_object_list *list = &app->editor->objects;
    list->is_open = !list->is_open;
    if (list->is_open && app->mode.edits_tree) /* which would take its keys */
        tf_run_command(app, "edit_tree");
    set_focus(list, list->is_open);
}

static void choose(tf_app *app, tf_pick pick)
{
    if (app->editor->gesture.kind != TF_NO_GESTURE)
        return;
    tf_editor_pick_only(app->editor, &pick);
    tf_centre_on(app, pick);
}

/* With a `direction` of 0, it keeps to the one that is selected, or else takes the first. */
static void choose_next(tf_app *app, int direction)
{
    tf_object_list *list = &app->editor->objects;
    find(app->editor);
    int index = 0;
    while (index < list->found.count &&
           !tf_is_picked(&app->editor->picks, list->found.items[index]))
        index++;
    if (list->found.count == 0)
        return;
    index = index == list->found.count
                ? 0
                : tf_max_int(0, tf_min_int(index + direction, list->found.count - 1));
    list->first = tf_min_int(index, tf_max_int(list->first, index - list->shown + 1));
    choose(app, list->found.items[index]);
}

static bool press_key(tf_app *app, SDL_Keysym keysym)
{
    tf_object_list *list = &app->editor->objects;
    SDL_Keycode key = tf_keycode_of(keysym);
    switch (key) {
    case SDLK_UP:
    case SDLK_DOWN:
        choose_next(app, key == SDLK_UP ? -1 : 1);
        return true;
    case SDLK_RETURN:
    case SDLK_KP_ENTER:
        choose_next(app, 0);
        set_focus(list, false);
        return true;
    case SDLK_ESCAPE:
        tf_do_list_objects(app, 0);
        return true;
    case SDLK_BACKSPACE:
    case SDLK_DELETE:
    case SDLK_LEFT:
    case SDLK_RIGHT:
    case SDLK_HOME:
    case SDLK_END:
    case TF_CTRL + SDLK_a:
    case TF_CTRL + SDLK_c:
    case TF_CTRL + SDLK_v:
        tf_field_press(&list->search, key);
        return true;
    default:
        return tf_types_text(tf_chord_of(&app->preferences.keys.layout, keysym));
    }
}

bool tf_type_in_search(tf_app *app, const SDL_Event *event)
{
    tf_object_list *list = &app->editor->objects;
    if (!list->has_focus)
        return false;
    if (event->type == SDL_MOUSEBUTTONDOWN)
        set_focus(list, false);
    if (event->type == SDL_TEXTINPUT) {
        tf_field_insert(&list->search, event->text.text);
        list->first = 0;
        return true;
    }
    return event->type == SDL_KEYDOWN && press_key(app, event->key.keysym);
}

static void draw_search(tf_app *app, tf_rect line)
{
    tf_object_list *list = &app->editor->objects;
    tf_vec2 end = tf_vec(line.x + line.width, tf_rect_centre(line).y);
    if (tf_chip(app->ui, TF_ID("close_objects"), &end, "Close", false))
        tf_do_list_objects(app, 0);
    tf_write_right(&app->ui->canvas, tf_vec(end.x - 4, end.y), TF_NOTE_TEXT,
                   tf_scratch_format(app->ui, "%d found", list->found.count));
    tf_rect box = {line.x, end.y - 12, end.x - line.x - 90, 24};
    if (tf_clickable(app->ui, TF_ID("search_objects"), box).clicked)
        set_focus(list, true);
    tf_text_box(app->ui, box, &list->search, list->has_focus);
    if (list->search.text.count == 0)
        tf_write(&app->ui->canvas, tf_vec(box.x + 11, end.y), TF_NOTE_TEXT,
                 "Search by name or kind");
}

static void draw_line(tf_app *app, int index, tf_rect line)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_pick pick = app->editor->objects.found.items[index];
    const tf_entry *entry = tf_entry_of(app->session.world->level, pick);
    tf_response response = tf_clickable(app->ui, TF_ID("object", index), line);
    bool is_picked = tf_is_picked(&app->editor->picks, pick);
    if (is_picked || response.hovered)
        tf_paint_rounded_rect(canvas, line, 4, is_picked ? TF_ACCENT : TF_RAISED, TF_CLEAR);
    double y = tf_rect_centre(line).y;
    bool is_group = pick.roll <= TF_AGENT_LIST && entry->count != 1;
    double taken = tf_write_right(
        canvas, tf_vec(line.x + line.width - 6, y), TF_NOTE_TEXT,
        is_group ? tf_scratch_format(app->ui, "%d %ss", entry->count, KINDS[pick.roll])
                 : KINDS[pick.roll]);
    tf_write_within(canvas, tf_vec(line.x + 6, y), TF_SMALL_CODE_TEXT(TF_INK),
                    line.width - taken - 20, entry->name);
    if (response.clicked && tf_shift_is_down())
        tf_editor_toggle_pick(app->editor, pick);
    else if (response.clicked)
        choose(app, pick);
}

void tf_draw_object_list(tf_app *app, tf_rect area)
{
    tf_object_list *list = &app->editor->objects;
    find(app->editor);
    draw_search(app, tf_take_top(&area, SEARCH_HEIGHT));
    tf_paint_rect(&app->ui->canvas, (tf_rect){area.x, area.y + area.height - 1, area.width, 1},
                  TF_BORDER);
    int count = list->found.count;
    list->shown = (int)((area.height - 4) / LINE_HEIGHT);
    tf_rect bar = {area.x + area.width + 2, area.y, 12, list->shown * LINE_HEIGHT};
    list->first += LINES_PER_NOTCH * tf_wheel(app->ui, TF_ID("object_list"), area);
    if (tf_clickable(app->ui, TF_ID("objects_bar"), bar).clicked)
        list->first = (int)((app->ui->pointer.y - bar.y) / bar.height * count) - list->shown / 2;
    list->first = tf_max_int(0, tf_min_int(list->first, count - list->shown));
    tf_scroll_bar(app->ui, (tf_rect){bar.x + 4, bar.y, 3, bar.height},
                  (double)list->first / tf_max_int(1, count),
                  (double)list->shown / tf_max_int(1, count));
    for (int i = list->first; i < tf_min_int(count, list->first + list->shown); i++)
        draw_line(app, i, tf_take_top(&area, LINE_HEIGHT));
}
