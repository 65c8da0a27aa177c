#include "formats/edit/autosave.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/hash.h"
#include "formats/level/level_file.h"
#include "platform/platform.h"

static const char OPENING[] = "# Unsaved work, format ";

/* A copy is the text in UTF-8, under a comment with a checksum of the file that it was made from.
 */
static void add_header(tf_text *text, const tf_draft *draft)
{
    tf_text_format(text, "%s%d, from %016" PRIx64 "\n", OPENING, TF_FORMAT,
                   tf_hash(0, tf_text_string(&draft->on_disk), (size_t)draft->on_disk.count));
}

/* The file itself may not exist yet, so it goes by its folder. With no home, the copy lies beside
 * it. */
static tf_text path_of_copy(const tf_draft *draft)
{
    const char *slash = strrchr(draft->path, '/');
    const char *name = slash ? slash + 1 : draft->path;
    tf_text folder = {0};
    tf_text path = {0};
    tf_text_format(&folder, "%.*s.", (int)(name - draft->path), draft->path);
    tf_text whole = {0};
    const char *key = tf_text_add_real_path(&whole, folder.items) ? whole.items : folder.items;
    if (tf_text_add_user_folder(&path, TF_STATE_FOLDER))
        tf_text_format(&path, "unsaved/%016" PRIx64 "-%.200s", tf_hash(0, key, strlen(key)), name);
    else
        tf_text_format(&path, "%s.unsaved", draft->path);
    TF_RELEASE(whole);
    TF_RELEASE(folder);
    return path;
}

static bool is_from_newer_version(const char *path)
{
    char header[64] = "";
    FILE *file = tf_file_open(path, "rb");
    bool is_read = file && fgets(header, sizeof header, file);
    if (file)
        fclose(file);
    return is_read && strncmp(header, OPENING, strlen(OPENING)) == 0 &&
           strtol(header + strlen(OPENING), NULL, 10) > TF_FORMAT;
}

void tf_delete_autosave(const tf_draft *draft)
{
    tf_text path = path_of_copy(draft);
    if (!is_from_newer_version(path.items))
        tf_file_remove(path.items);
    TF_RELEASE(path);
}

bool tf_write_autosave(const tf_draft *draft, tf_diagnostics *diagnostics)
{
    if (!tf_draft_is_unsaved(draft)) {
        tf_delete_autosave(draft);
        return true;
    }
    tf_text path = path_of_copy(draft);
    tf_text copy = {0};
    add_header(&copy, draft);
    tf_text_add(&copy, tf_text_string(&draft->text));
    tf_make_folders_for(path.items);
    bool is_taken = is_from_newer_version(path.items);
    if (is_taken)
        tf_error(diagnostics, tf_source_start(&(tf_source){.name = path.items}),
                 "unsaved work from a newer Trifleet is in the way, and is left as it is");
    bool is_kept = !is_taken && tf_save_file(path.items, &copy, diagnostics);
    TF_RELEASE(copy);
    TF_RELEASE(path);
    return is_kept;
}

/* Returns the text below the header, or NULL. */
static const char *read_copy(const tf_draft *draft, tf_text *copy)
{
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_text path = path_of_copy(draft);
    bool is_read = !is_from_newer_version(path.items) && tf_read_bytes(path.items, copy, unseen);
    const char *end_of_header = is_read ? strchr(tf_text_string(copy), '\n') : NULL;
    TF_RELEASE(path);
    tf_diagnostics_destroy(unseen);
    return end_of_header ? end_of_header + 1 : NULL;
}

bool tf_has_autosave(const tf_draft *draft)
{
    tf_text copy = {0};
    const char *text = read_copy(draft, &copy);
    bool differs = text && strcmp(text, tf_text_string(&draft->text)) != 0;
    TF_RELEASE(copy);
    return differs;
}

void tf_restore_autosave(tf_draft *draft)
{
    tf_text copy = {0};
    tf_text header = {0};
    const char *text = read_copy(draft, &copy);
    add_header(&header, draft);
    if (text)
        tf_draft_change(draft, text);
    if (text && strncmp(copy.items, header.items, (size_t)header.count) != 0)
        tf_text_clear(&draft->on_disk);
    TF_RELEASE(copy);
    TF_RELEASE(header);
}
