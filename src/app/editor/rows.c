#include "app/editor/rows.h"

#include <string.h>

#include "formats/edit/variable_edits.h"

enum {
    MAX_MEMBERS = 100, /* of a list; a recording has thousands of orders */
    FEW_KEYS = 2       /* a section with no more than this is not worth folding */
};

const tf_section *tf_section_shown(const tf_editor *editor)
{
    const tf_picks *picks = &editor->picks;
    for (int i = 1; i < picks->count; i++)
        if (picks->items[i].roll != picks->items[0].roll)
            return NULL;
    return picks->count > 0 ? tf_section_of(picks->items[0].roll) : &TF_LEVEL_SECTION;
}

const tf_yaml *tf_value_shown(const tf_editor *editor, const tf_property *property)
{
    return tf_property_in(tf_owner_shown(editor->app, 0), property);
}

static tf_property within(tf_property parent, const tf_field *field)
{
    parent.path[parent.depth++] = field;
    return parent;
}

static void list_keys(tf_editor *editor, tf_property row, const tf_section *section)
{
    TF_PUSH(editor->rows, row);
    for (int i = 0; section && i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        list_keys(editor, within(row, field),
                  field->type == TF_FIELD_SECTION ? field->section : NULL);
    }
}

static void list_members(tf_editor *editor, tf_property row)
{
    const tf_yaml *list = editor->picks.count <= 1 ? tf_value_shown(editor, &row) : NULL;
    for (row.member = 1; list && row.member <= tf_min_int(list->count, MAX_MEMBERS); row.member++) {
        if (row.path[0]->section) {
            list_keys(editor, row, row.path[0]->section);
            continue;
        }
        TF_PUSH(editor->rows, within(row, &TF_VARIABLE_NAME));
        TF_PUSH(editor->rows, within(row, tf_variable_field(list->items[row.member - 1].value)));
    }
}

static bool is_picked_elsewhere(const tf_field *field)
{
    for (tf_entry_list roll = 0; field->holds == TF_HOLDS_ENTRIES && roll < TF_ENTRY_LISTS; roll++)
        if (field->section == tf_section_of(roll))
            return true;
    return false;
}

static const char *group_at(const tf_section *section, int index)
{
    while (index > 0 && !section->fields[index].group)
        index--;
    return section->fields[index].group;
}

bool tf_same_group(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static void list_group(tf_editor *editor, const tf_section *section, const char *group)
{
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        tf_property row = {{field}, .depth = 1};
        if (!tf_same_group(group_at(section, i), group) || is_picked_elsewhere(field))
            continue;
        list_keys(editor, row, field->type == TF_FIELD_SECTION ? field->section : NULL);
        if (field->holds == TF_HOLDS_ENTRIES || field->holds == TF_HOLDS_VARIABLES)
            list_members(editor, row);
    }
}

/* Groups come in the order in which their last keys do, which leaves the file's own to the end. */
void tf_list_rows(tf_editor *editor)
{
    const tf_section *section = tf_section_shown(editor);
    editor->rows.count = 0;
    for (int i = 0; section && i < section->count; i++) {
        bool is_last = true;
        for (int later = i + 1; later < section->count; later++)
            is_last = is_last && !tf_same_group(group_at(section, later), group_at(section, i));
        if (is_last)
            list_group(editor, section, group_at(section, i));
    }
}

const char *tf_group_of(const tf_editor *editor, const tf_property *property)
{
    const tf_section *section = tf_section_shown(editor);
    for (int i = 0; section && i < section->count; i++)
        if (&section->fields[i] == property->path[0])
            return group_at(section, i);
    return NULL;
}

/* A mind is what a level is made for, so its keys never fold. */
static bool is_foldable(const tf_editor *editor, const tf_property *property)
{
    const tf_field *field = tf_field_of(property);
    bool is_of_mind = field->holds == TF_HOLDS_VARIABLES || field->holds == TF_HOLDS_NAMED_GOALS ||
                      (field->holds == TF_HOLDS_GOAL && !field->one_of);
    return !field->required && !is_of_mind && !tf_value_shown(editor, property);
}

int tf_count_foldable(const tf_editor *editor, const char *group)
{
    int count = 0;
    for (int i = 0; i < editor->rows.count; i++) {
        const tf_property *row = &editor->rows.items[i];
        count += row->depth == 1 && tf_same_group(tf_group_of(editor, row), group) &&
                 is_foldable(editor, row);
    }
    return count;
}

static int find_group(const tf_editor *editor, const char *group)
{
    for (int i = 0; i < editor->unfolded_groups.count; i++)
        if (tf_same_group(editor->unfolded_groups.items[i], group))
            return i;
    return TF_NONE;
}

bool tf_is_group_unfolded(const tf_editor *editor, const char *group)
{
    return !group || find_group(editor, group) != TF_NONE;
}

void tf_toggle_group(tf_editor *editor, const char *group)
{
    tf_strings *groups = &editor->unfolded_groups;
    int index = find_group(editor, group);
    if (index == TF_NONE)
        TF_PUSH(*groups, group);
    else
        groups->items[index] = groups->items[--groups->count];
}

static int find_fold(const tf_editor *editor, const tf_property *property)
{
    for (int i = 0; i < editor->unfolded.count; i++)
        if (tf_same_property(&editor->unfolded.items[i], property))
            return i;
    return TF_NONE;
}

bool tf_is_unfolded(const tf_editor *editor, const tf_property *property)
{
    return find_fold(editor, property) != TF_NONE;
}

void tf_toggle_fold(tf_editor *editor, const tf_property *property)
{
    int index = find_fold(editor, property);
    if (index == TF_NONE)
        TF_PUSH(editor->unfolded, *property);
    else
        editor->unfolded.items[index] = editor->unfolded.items[--editor->unfolded.count];
}

bool tf_is_being_typed(const tf_editor *editor, const tf_property *property)
{
    return editor->typing.is_open && tf_same_property(&editor->typing.property, property);
}

bool tf_is_row_shown(const tf_editor *editor, const tf_property *property)
{
    if (tf_is_being_typed(editor, property) || tf_value_shown(editor, property))
        return true;
    if (property->depth == 1)
        return !is_foldable(editor, property) ||
               tf_is_group_unfolded(editor, tf_group_of(editor, property));
    tf_property parent = *property;
    parent.depth--;
    const tf_section *section = tf_field_of(&parent)->section;
    return section && tf_is_row_shown(editor, &parent) &&
           (tf_is_unfolded(editor, &parent) ||
            (section->count <= FEW_KEYS && tf_value_shown(editor, &parent)));
}
