#include "app/preferences.h"

tf_preferences tf_default_preferences(void)
{
    tf_preferences preferences = {.volume = 0.7, .ui_scale = 1, .keys.layout = tf_us_layout()};
    tf_assign_keys(&preferences.keys);
    return preferences;
}
