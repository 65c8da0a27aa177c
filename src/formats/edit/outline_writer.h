/* Turning an edited outline back into YAML, and into the text of a level that loads. */
#ifndef TF_FORMATS_EDIT_OUTLINE_WRITER_H
#define TF_FORMATS_EDIT_OUTLINE_WRITER_H

#include "formats/edit/draft.h"
#include "formats/edit/outline.h"
#include "trifleet/level.h"

/** Whatever has not changed is the very YAML that was read. */
const tf_yaml *tf_yaml_of_node(tf_tree_outline *outline, const tf_tree_node *node);

/**
 * Puts in `text` the level that the outline now describes. First it marks as unfinished just those
 * nodes that lack a value or that the loader refuses, and notes their faults. A fault that is in no
 * node is put down to `suspect`, which may be NULL. False, with the cause in `text`, if the level
 * still does not load.
 */
bool tf_write_outline(tf_tree_outline *outline, const tf_draft *draft,
                      const tf_level_options *options, tf_tree_node *suspect, tf_text *text);

#endif
