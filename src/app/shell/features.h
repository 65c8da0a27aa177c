/* The tables of features and panels, and the key map that their commands make. */
#ifndef TF_APP_SHELL_FEATURES_H
#define TF_APP_SHELL_FEATURES_H

#include "app/app.h"

extern const tf_feature *const TF_FEATURES[];
extern const tf_panel *const TF_PANELS[TF_TOGGLE_COUNT];

/** With every command on its default key, and a US keyboard. */
tf_preferences tf_default_preferences(void);

/** The commands of the window as a whole. */
extern const tf_feature tf_feature_shell;

#endif
