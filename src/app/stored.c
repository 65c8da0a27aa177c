#include "app/stored.h"

#include <stdio.h>

#include "formats/level/orders.h"
#include "platform/platform.h"

static bool find_path(const tf_stored *stored, tf_text *path, tf_text *problems)
{
    bool has_home = tf_text_add_user_folder(path, stored->folder);
    tf_text_add(path, stored->name);
    if (!has_home)
        tf_text_format(problems, "There is no home folder to keep %s in. ", stored->name);
    return has_home;
}

static bool set_aside(const char *path, tf_text *problems)
{
    tf_text aside = {0};
    for (int number = 1; aside.count == 0 || tf_file_exists(aside.items); number++) {
        tf_text_clear(&aside);
        tf_text_format(&aside, "%s.damaged-%d", path, number);
    }
    bool is_moved = tf_file_rename(path, aside.items);
    tf_text_format(problems,
                   is_moved ? "A damaged file is kept as %s. "
                            : "%s is damaged, and is left as it is. ",
                   is_moved ? aside.items : path);
    TF_RELEASE(aside);
    return is_moved;
}

static void report_bad_entry(const tf_stored *stored, tf_diagnostics *diagnostics,
                             tf_text *problems)
{
    tf_finding fault = tf_finding_at(diagnostics, true, 0);
    tf_text_format(problems, "%s, line %d is skipped: %s. ", stored->name, fault.line, fault.cause);
}

/* Returns whether the file may be written. */
static bool load(const tf_stored *stored, void *record, bool is_to_be_saved, tf_text *problems)
{
    tf_text path = {0};
    bool may_write = find_path(stored, &path, problems);
    if (may_write && tf_file_exists(path.items)) {
        tf_arena arena = {0};
        tf_reader reader = {.arena = &arena, .diagnostics = tf_diagnostics_create()};
        const tf_yaml *root = tf_yaml_parse(
            &arena, tf_source_read(&arena, path.items, reader.diagnostics), reader.diagnostics);
        may_write = !root || tf_check_format(&reader, root);
        if (!may_write)
            tf_text_format(problems, "%s is from a newer Trifleet, and is left as it is. ",
                           stored->name);
        else if (root)
            stored->read(&reader, root, record);
        bool is_damaged = may_write && tf_diagnostics_error_count(reader.diagnostics) > 0;
        if (is_damaged && (is_to_be_saved || !root))
            may_write = set_aside(path.items, problems);
        else if (is_damaged)
            report_bad_entry(stored, reader.diagnostics, problems);
        fputs(tf_diagnostics_text(reader.diagnostics), stderr);
        tf_diagnostics_destroy(reader.diagnostics);
        tf_arena_release(&arena);
    }
    TF_RELEASE(path);
    return may_write;
}

void tf_load_stored(const tf_stored *stored, void *record, tf_text *problems)
{
    load(stored, record, false, problems);
}

bool tf_prepare_to_save(const tf_stored *stored, void *record, tf_text *problems)
{
    return load(stored, record, true, problems);
}

void tf_save_stored(const tf_stored *stored, const tf_text *text, tf_text *problems)
{
    tf_text path = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (find_path(stored, &path, problems)) {
        tf_make_folders_for(path.items);
        if (!tf_save_file(path.items, text, diagnostics))
            tf_text_format(problems, "%s: %s. ", stored->name,
                           tf_finding_at(diagnostics, true, 0).cause);
    }
    tf_diagnostics_destroy(diagnostics);
    TF_RELEASE(path);
}

bool tf_text_add_own_levels_folder(tf_text *path)
{
    bool has_home = tf_text_add_user_folder(path, TF_DATA_FOLDER);
    tf_text_add(path, has_home ? "levels/" : "");
    return has_home;
}
