#include "app/profile.h"
#include "harness.h"
#include "platform/platform.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "app/shell/features.h"

/* Each input is tried as the progress and as the settings. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char here[PATH_MAX];
    if (!*here) {
        must(getcwd(here, sizeof here) != NULL, "there is a folder to work in");
        setenv("XDG_DATA_HOME", here, true);
        setenv("XDG_CONFIG_HOME", here, true);
        tf_make_folders_for("trifleet/");
    }
    write_input("trifleet/progress.yaml", data, size);
    write_input("trifleet/settings.yaml", data, size);
    tf_text trouble = {0};
    tf_progress_record progress = {0};
    tf_preferences preferences = tf_default_preferences();
    tf_load_progress(&progress, &trouble);
    tf_load_preferences(&preferences, &trouble);
    tf_record_win(&progress, (tf_best){.level = "new", .seconds = 1}, &trouble);
    tf_save_preferences(&preferences, &trouble);
    if (!strstr(tf_text_string(&trouble), "newer")) {
        tf_text_clear(&trouble);
        tf_progress_record again = {0};
        tf_load_progress(&again, &trouble);
        tf_load_preferences(&preferences, &trouble);
        must(trouble.count == 0 && again.levels.count == progress.levels.count,
             "what is saved opens whole");
        tf_release_progress(&again);
    }
    remove("trifleet/progress.yaml.damaged-1");
    remove("trifleet/settings.yaml.damaged-1");
    tf_release_progress(&progress);
    TF_RELEASE(trouble);
    return 0;
}
