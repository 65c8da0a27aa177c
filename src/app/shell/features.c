#include "app/shell/features.h"

#include <assert.h>

#include "app/debugger/debugger.h"
#include "app/editor/commands.h"
#include "app/lab/lab.h"
#include "app/menus/menus.h"
#include "app/play/play.h"
#include "app/tree_editor/panels.h"

const tf_feature *const TF_FEATURES[] = {
    &tf_feature_session, &tf_feature_play,        &tf_feature_debugger,
    &tf_feature_editor,  &tf_feature_tree_editor, &tf_feature_lab,
    &tf_feature_menus,   &tf_feature_shell,       NULL,
};

#define ADDRESS(name, NAME) [TF_PANEL_##NAME] = &tf_panel_##name,
const tf_panel *const TF_PANELS[TF_TOGGLE_COUNT] = {TF_PANEL_ROWS(ADDRESS)};

typedef struct command_list {
    tf_ui_command items[TF_MAX_COMMANDS];
    int count, with_keys;
} command_list;

static bool comes_before(const tf_ui_command *a, const tf_ui_command *b)
{
    if (!a->key || !b->key)
        return a->key != 0;
    if (a->page != b->page)
        return a->page < b->page;
    return a->order != 0 && (b->order == 0 || a->order < b->order);
}

static void insert(command_list *list, tf_ui_command command)
{
    assert(list->count < TF_MAX_COMMANDS);
    int place = list->count++;
    for (; place > 0 && comes_before(&command, &list->items[place - 1]); place--)
        list->items[place] = list->items[place - 1];
    list->items[place] = command;
    list->with_keys += command.key != 0;
}

static tf_ui_command command_of_toggle(int index)
{
    const tf_toggle *toggle = tf_toggle_at(TF_PANELS, index);
    return (tf_ui_command){
        .name = toggle->name,
        .title = toggle->key_title ? toggle->key_title : toggle->title,
        .action = {tf_do_toggle, index},
        .key = toggle->key,
        .modes = toggle->key_works_in_editor ? TF_IN_WORLD : TF_PLAYING,
        .page = TF_DEBUGGER_KEYS,
        .order = toggle->order,
        .help = toggle->help,
    };
}

/* They are merged once, so that key maps can be copied and outlive any app. */
static const command_list *all_commands(void)
{
    static command_list list;
    if (list.count > 0)
        return &list;
    for (const tf_feature *const *feature = TF_FEATURES; *feature; feature++)
        for (int i = 0; i < (*feature)->command_count; i++)
            insert(&list, (*feature)->commands[i]);
    for (int toggle = 0; toggle < TF_TOGGLE_COUNT; toggle++)
        insert(&list, command_of_toggle(toggle));
    return &list;
}

tf_preferences tf_default_preferences(void)
{
    const command_list *list = all_commands();
    tf_preferences preferences = {
        .volume = 0.7,
        .ui_scale = 1,
        .keys = {list->items, list->with_keys, list->count, .layout = tf_us_layout()}};
    tf_assign_keys(&preferences.keys);
    return preferences;
}
