/* The round numbers that a stepper or a slider goes through. */
#ifndef TF_APP_TREE_EDITOR_NUMBERS_H
#define TF_APP_TREE_EDITOR_NUMBERS_H

#include "app/tree_editor/tree_editor.h"

/** What the cell says, or else its default; 0 if that is no number. */
double tf_number_in_cell(const tf_tree_cell *cell);

/** The next round number up (1) or down (-1). */
double tf_stepped_number(tf_parameter_type type, double number, int direction);

/** From a number to how far along a slider it is, from 0 to 1; and back. */
double tf_share_of_number(tf_parameter_type type, double number);
double tf_number_at_share(tf_parameter_type type, double share);

#endif
