/* The rows of the property panel: their order, their groups, and which are folded away. */
#ifndef TF_APP_EDITOR_ROWS_H
#define TF_APP_EDITOR_ROWS_H

#include "app/editor/editor.h"

/** NULL for several kinds of thing together. */
const tf_section *tf_section_shown(const tf_editor *editor);

/** Fills `rows` with every key of the picks, group by group. */
void tf_list_rows(tf_editor *editor);

/** Its value in the first of the picks, or in the level; NULL if it is left out. */
const tf_yaml *tf_value_shown(const tf_editor *editor, const tf_property *property);
bool tf_is_being_typed(const tf_editor *editor, const tf_property *property);
bool tf_is_row_shown(const tf_editor *editor, const tf_property *property);

/** NULL for a key that comes before every group. */
const char *tf_group_of(const tf_editor *editor, const tf_property *property);
bool tf_same_group(const char *a, const char *b);
/** The keys of the group that show only while it is unfolded. */
int tf_count_foldable(const tf_editor *editor, const char *group);
bool tf_is_group_unfolded(const tf_editor *editor, const char *group);
void tf_toggle_group(tf_editor *editor, const char *group);

/** For a section, an entry of a list or a colour. */
bool tf_is_unfolded(const tf_editor *editor, const tf_property *property);
void tf_toggle_fold(tf_editor *editor, const tf_property *property);

#endif
