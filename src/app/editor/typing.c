#include "app/editor/typing.h"

#include <string.h>

#include "app/app.h"
#include "app/editor/panels.h"
#include "formats/edit/variable_edits.h"
#include "formats/level/level_file.h"
#include "formats/level/names.h"
#include "formats/yaml/emit.h"
#include "ui/text_field.h"

static void add_completion(const tf_app *app, tf_completions *completions, const char *word)
{
    const tf_typing *typing = &app->editor->typing;
    bool matches =
        typing->field.is_selected || SDL_strncasecmp(word, tf_text_string(&typing->field.text),
                                                     (size_t)typing->field.text.count) == 0;
    if (matches && completions->count < TF_MAX_COMPLETIONS)
        completions->items[completions->count++] = word;
}

static void add_completion_names(const tf_app *app, tf_completions *completions, tf_entry_list roll)
{
    const tf_level *level = app->session.world->level;
    const tf_field *field = tf_field_of(&app->editor->typing.property);
    bool needs_group = field->required && field->holds == TF_HOLDS_NAME; /* as `yields` does */
    const char *needed_key = needs_group ? "count" : "name";
    for (tf_pick other = {roll, 0};
         other.index < tf_count_of(level, roll) && completions->count < TF_MAX_COMPLETIONS;
         other.index++)
        if (!tf_is_picked(&app->editor->picks, other) &&
            ((roll == TF_AGENT_LIST && !needs_group) ||
             tf_yaml_find(tf_owner_of(level, &other), needed_key)))
            add_completion(app, completions, tf_entry_of(level, other)->name);
}

/* A message can show a variable, and an order can set one or add to it. */
static void add_completion_variables(const tf_app *app, tf_completions *completions,
                                     const tf_field *field)
{
    const tf_level *level = app->session.world->level;
    bool is_text = tf_is_text_key(field->key, strlen(field->key)) && app->editor->picks.count > 0 &&
                   app->editor->picks.items[0].roll >= TF_TRIGGER_LISTS;
    tf_arena *arena = &app->editor->typing.words;
    tf_arena_release(arena);
    for (int i = 0;
         (is_text || field->holds >= TF_HOLDS_NAME_OR_ENTRY) && i < level->shared_variables.count;
         i++) {
        const char *name = level->variables[i].name;
        tf_text text = {0};
        if (is_text)
            tf_text_format(&text, "%s: $%s", name, name);
        else
            tf_text_format(&text, "{%s: 1}", name);
        const char *word = tf_arena_take_text(arena, &text);
        if (level->variables[i].initial.is_number)
            add_completion(app, completions, word);
    }
}

tf_completions tf_list_completions(const tf_app *app)
{
    const tf_level *level = app->session.world->level;
    const tf_field *field = tf_field_of(&app->editor->typing.property);
    bool is_apart = field->type == TF_FIELD_APART;
    tf_completions completions = {0};
    for (int i = 0; field->choices && field->choices[i]; i++)
        add_completion(app, &completions, field->choices[i]);
    for (int i = 0; field->suggestions && field->suggestions[i]; i++)
        if (field == &TF_VARIABLE_NAME ||
            tf_names_find(level, field->suggestions[i]).kind == TF_TARGET_NONE)
            add_completion(app, &completions, field->suggestions[i]);
    add_completion_variables(app, &completions, field);
    if (field->endless)
        add_completion(app, &completions, field->endless);
    if (is_apart && field->holds == TF_HOLDS_TARGET) {
        for (int roll = TF_ZONE_LIST; roll >= 0; roll--)
            add_completion_names(app, &completions, (tf_entry_list)roll);
    } else if (is_apart &&
               (field->holds <= TF_HOLDS_NAMES || field->holds == TF_HOLDS_NAME_OR_ENTRY)) {
        if (level->plants.grow && strcmp(field->key, "eats") == 0)
            add_completion(app, &completions, "plants");
        add_completion_names(app, &completions, TF_AGENT_LIST);
    }
    return completions;
}

static void touch(tf_typing *typing)
{
    typing->chosen = TF_NONE;
    tf_text_clear(&typing->refusal);
}

void tf_type_text(tf_editor *editor, const char *text)
{
    tf_field_insert(&editor->typing.field, text);
    touch(&editor->typing);
}

static void replace_all(tf_editor *editor, const char *text)
{
    tf_field_select_all(&editor->typing.field);
    tf_type_text(editor, text);
}

void tf_close_property(tf_editor *editor)
{
    editor->typing.is_open = false;
    SDL_StopTextInput();
}

bool tf_accept_typing(tf_editor *editor)
{
    tf_typing *typing = &editor->typing;
    if (!typing->is_open || typing->field.is_selected) {
        tf_close_property(editor);
        return true;
    }
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_change change = tf_editor_begin_change(editor);
    const tf_yaml *value = tf_read_typed(change.builder, tf_field_of(&typing->property),
                                         tf_text_string(&typing->field.text), diagnostics);
    if (value)
        tf_set_for_picks(editor, &change, &typing->property, value);
    else
        tf_change_finish(&change);
    bool ok = value && tf_editor_try(editor, &change);
    tf_text_clear(&typing->refusal);
    if (ok) {
        tf_editor_keep_trial(editor);
        tf_close_property(editor);
    } else {
        tf_text_add(&typing->refusal,
                    value ? editor->refusal.items : tf_finding_at(diagnostics, true, 0).cause);
    }
    tf_diagnostics_destroy(diagnostics);
    return ok;
}

bool tf_holds_tree(const tf_field *field)
{
    return field->type == TF_FIELD_APART &&
           (field->holds == TF_HOLDS_GOAL || field->holds == TF_HOLDS_CONDITION ||
            field->holds == TF_HOLDS_NAMED_GOALS);
}

static void open_tree(tf_editor *editor, const tf_property *property)
{
    const tf_picks *picks = &editor->picks;
    editor->app->selection.tree =
        picks->count > 0
            ? (tf_tree_address){tf_key_of(picks->items[0].roll), picks->items[0].index}
            : (tf_tree_address){property->path[0]->key, tf_max_int(0, property->member - 1)};
    tf_run_command(editor->app, "edit_tree");
}

void tf_open_property(tf_editor *editor, tf_property property)
{
    if (tf_holds_tree(tf_field_of(&property))) {
        open_tree(editor, &property);
        return;
    }
    tf_typing *typing = &editor->typing;
    const tf_field *field = tf_field_of(&property);
    const tf_yaml *value = tf_property_in(tf_owner_shown(editor->app, 0), &property);
    tf_text_clear(&typing->field.text);
    if (value)
        tf_text_add_typed(&typing->field.text, field, value);
    else
        tf_text_add_default(&typing->field.text, field);
    touch(typing);
    typing->is_open = true;
    typing->property = property;
    tf_field_select_all(&typing->field);
    SDL_StartTextInput();
    if (field->type == TF_FIELD_FLAG) {
        bool is_set = value ? tf_flag_in(value->text) == 1 : field->fallback != 0;
        replace_all(editor, is_set ? "false" : "true");
        tf_accept_typing(editor);
    }
}

/* Adds the list that the property holds, with `word` put in or, if it is there, taken out. */
static void add_toggled_list(tf_editor *editor, tf_text *typed, const char *word)
{
    const tf_yaml *old = tf_property_in(tf_owner_shown(editor->app, 0), &editor->typing.property);
    bool is_list = old && old->kind == TF_YAML_LIST;
    int count = is_list ? old->count : old != NULL;
    bool was_there = false;
    for (int i = 0; i <= count; i++) {
        const char *next = i == count ? word : (is_list ? old->items[i].value : old)->text;
        was_there = was_there || (i < count && strcmp(next, word) == 0);
        if (was_there && strcmp(next, word) == 0)
            continue;
        tf_text_add(typed, typed->count > 0 ? ", " : "");
        tf_yaml_write_string(typed, next);
    }
}

void tf_complete(tf_editor *editor, int index)
{
    tf_completions completions = tf_list_completions(editor->app);
    if (index >= completions.count)
        return;
    const tf_field *field = tf_field_of(&editor->typing.property);
    tf_text typed = {0};
    const char *word = completions.items[index];
    if (field->type == TF_FIELD_CHOICES || field->holds == TF_HOLDS_NAMES)
        add_toggled_list(editor, &typed, word);
    else if (*word == '{' && field->holds >= TF_HOLDS_NAME_OR_ENTRY)
        tf_text_add(&typed, word);
    else
        tf_text_add_typed(&typed, field, &(tf_yaml){TF_YAML_SCALAR, .text = word});
    replace_all(editor, tf_text_string(&typed));
    if (!tf_accept_typing(editor))
        tf_field_select_all(&editor->typing.field); /* so that the list stays whole */
    TF_RELEASE(typed);
}

static void go_to_next_row(tf_editor *editor, int direction)
{
    int row = 0;
    while (row < editor->rows.count &&
           !tf_same_property(&editor->rows.items[row], &editor->typing.property))
        row++;
    do
        row += direction;
    while (row >= 0 && row < editor->rows.count &&
           (tf_field_of(&editor->rows.items[row])->type == TF_FIELD_FLAG ||
            tf_holds_tree(tf_field_of(&editor->rows.items[row]))));
    if (tf_accept_typing(editor) && row >= 0 && row < editor->rows.count)
        tf_open_property(editor, editor->rows.items[row]);
}

bool tf_type_key(tf_editor *editor, SDL_Keycode key)
{
    tf_typing *typing = &editor->typing;
    int direction = key == SDLK_UP ? -1 : 1;
    switch (key) {
    case SDLK_RETURN:
    case SDLK_KP_ENTER:
        if (typing->chosen == TF_NONE)
            tf_accept_typing(editor);
        else
            tf_complete(editor, typing->chosen);
        return true;
    case SDLK_ESCAPE:
        tf_close_property(editor);
        return true;
    case SDLK_TAB:
        go_to_next_row(editor, SDL_GetModState() & KMOD_SHIFT ? -1 : 1);
        return true;
    case SDLK_UP:
    case SDLK_DOWN:
        typing->chosen =
            tf_max_int(TF_NONE, tf_min_int(typing->chosen + direction,
                                           tf_list_completions(editor->app).count - 1));
        return true;
    case SDLK_BACKSPACE:
    case SDLK_DELETE:
    case TF_CTRL + SDLK_v:
        tf_field_press(&typing->field, key);
        touch(typing);
        return true;
    case SDLK_LEFT:
    case SDLK_RIGHT:
    case SDLK_HOME:
    case SDLK_END:
    case TF_CTRL + SDLK_a:
    case TF_CTRL + SDLK_c:
        tf_field_press(&typing->field, key);
        return true;
    default:
        return false;
    }
}

/* A made-up name would pass to another entry once an earlier one was deleted, so it gets a real one
 * first. */
static const char *lasting_name(tf_editor *editor, tf_pick pick)
{
    if (!tf_yaml_find(tf_yaml_of(tf_entry_of(editor->settled.level, pick)), "name")) {
        tf_change change = tf_editor_begin_change(editor);
        tf_name_entry(&change, pick);
        tf_editor_make(editor, &change);
    }
    return tf_entry_of(editor->settled.level, pick)->name;
}

static void add_target_at(tf_editor *editor, tf_text *text, tf_vec2 screen_point)
{
    tf_pick pick;
    tf_vec2 point = tf_snapped(editor->app, tf_to_world(&editor->app->camera, screen_point));
    if (tf_pick_at(editor->app, screen_point, &pick))
        tf_yaml_write_string(text, lasting_name(editor, pick));
    else
        tf_text_format(text, "[%.10g, %.10g]", point.x, point.y);
}

bool tf_type_by_pointing(tf_editor *editor, tf_vec2 screen_point)
{
    tf_typing *typing = &editor->typing;
    const tf_field *field = tf_field_of(&typing->property);
    tf_pick pick = {0};
    if (field->type != TF_FIELD_APART || field->holds > TF_HOLDS_TARGET ||
        (field->holds <= TF_HOLDS_NAMES && !tf_pick_at(editor->app, screen_point, &pick)))
        return false;
    tf_text typed = {0};
    if (field->holds == TF_HOLDS_TARGET)
        add_target_at(editor, &typed, screen_point);
    else
        tf_text_add_typed(&typed, field,
                          &(tf_yaml){TF_YAML_SCALAR, .text = lasting_name(editor, pick)});
    replace_all(editor, typed.items);
    TF_RELEASE(typed);
    tf_accept_typing(editor);
    return true;
}
