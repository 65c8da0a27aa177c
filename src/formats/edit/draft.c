#include "formats/edit/draft.h"

#include <string.h>

#include "base/diagnostics.h"
#include "base/vec2.h"
#include "formats/edit/rewrite.h"
#include "formats/yaml/emit.h"
#include "platform/platform.h"

extern const unsigned char tf_data_new_level_yaml[];

static void start_from_template(tf_draft *draft)
{
    const char *text = (const char *)tf_data_new_level_yaml;
    draft->is_new = true;
    if (tf_ends_with(draft->path, ".json")) {
        tf_arena arena = {0};
        tf_diagnostics *diagnostics = tf_diagnostics_create();
        tf_emit(&draft->text, (tf_dialect){.is_json = true},
                tf_yaml_parse(&arena, tf_source_copy(&arena, "template", text), diagnostics));
        tf_diagnostics_destroy(diagnostics);
        tf_arena_release(&arena);
        text = "\n";
    }
    tf_text_add(&draft->text, text);
}

bool tf_draft_open(tf_draft *draft, const char *path, tf_diagnostics *diagnostics)
{
    *draft = (tf_draft){.path = memcpy(tf_allocate(strlen(path) + 1, 1), path, strlen(path) + 1),
                        .encoding = TF_UTF8};
    tf_arena arena = {0};
    const tf_source *source = NULL;
    if (tf_file_info_of(path).kind == TF_FILE_MISSING)
        start_from_template(draft);
    else if (tf_read_bytes(path, &draft->on_disk, diagnostics))
        source = tf_source_decode(&arena, path, &draft->on_disk, &draft->encoding, diagnostics);
    tf_text_add(&draft->text, source ? source->text : "");
    tf_text_assign(&draft->saved, &draft->text);
    tf_arena_release(&arena);
    return source || draft->is_new;
}

static void forget_undone(tf_draft *draft)
{
    for (; draft->revisions.count > draft->done; draft->revisions.count--) {
        TF_RELEASE(TF_LAST(draft->revisions).removed);
        TF_RELEASE(TF_LAST(draft->revisions).inserted);
    }
}

void tf_draft_release(tf_draft *draft)
{
    draft->done = 0;
    forget_undone(draft);
    TF_RELEASE(draft->revisions);
    TF_RELEASE(draft->text);
    TF_RELEASE(draft->saved);
    TF_RELEASE(draft->on_disk);
    free(draft->path);
}

/* A code page may lack a character, or be taken for another once it is there. */
static bool reads_back(const tf_encoding *encoding, const tf_text *text)
{
    tf_text bytes = {0};
    tf_text again = {0};
    if (tf_encode(encoding, text, &bytes))
        tf_decode(&bytes, &again);
    bool is_same = tf_same_text(text, &again);
    TF_RELEASE(bytes);
    TF_RELEASE(again);
    return is_same;
}

bool tf_draft_word(const tf_draft *draft, const tf_yaml *old, const tf_yaml *wanted, tf_text *text,
                   tf_diagnostics *diagnostics)
{
    if (!tf_rewrite(old, wanted, false, text, diagnostics))
        return false;
    if (strncmp(draft->encoding.name, "UTF", strlen("UTF")) == 0 ||
        reads_back(&draft->encoding, text))
        return true;
    tf_text_clear(text);
    return tf_rewrite(old, wanted, true, text, diagnostics);
}

static void exchange(tf_text *text, int offset, const tf_text *out, const tf_text *in)
{
    tf_text changed = {0};
    tf_text_add_bytes(&changed, tf_text_string(text), offset);
    tf_text_add(&changed, tf_text_string(in));
    tf_text_add(&changed, tf_text_string(text) + offset + out->count);
    TF_RELEASE(*text);
    *text = changed;
}

void tf_draft_change(tf_draft *draft, const char *text)
{
    const char *old = tf_text_string(&draft->text);
    if (strcmp(old, text) == 0)
        return;
    tf_revision revision = {0};
    while (old[revision.offset] == text[revision.offset])
        revision.offset++;
    int old_end = draft->text.count;
    int new_end = (int)strlen(text);
    for (; tf_min_int(old_end, new_end) > revision.offset && old[old_end - 1] == text[new_end - 1];
         old_end--)
        new_end--;
    tf_text_add_bytes(&revision.removed, old + revision.offset, old_end - revision.offset);
    tf_text_add_bytes(&revision.inserted, text + revision.offset, new_end - revision.offset);
    forget_undone(draft);
    TF_PUSH(draft->revisions, revision);
    tf_draft_redo(draft);
}

bool tf_draft_undo(tf_draft *draft)
{
    if (draft->done == 0)
        return false;
    const tf_revision *revision = &draft->revisions.items[--draft->done];
    exchange(&draft->text, revision->offset, &revision->inserted, &revision->removed);
    return true;
}

bool tf_draft_redo(tf_draft *draft)
{
    if (draft->done == draft->revisions.count)
        return false;
    const tf_revision *revision = &draft->revisions.items[draft->done++];
    exchange(&draft->text, revision->offset, &revision->removed, &revision->inserted);
    return true;
}

bool tf_draft_is_unsaved(const tf_draft *draft)
{
    return !tf_same_text(&draft->text, &draft->saved);
}

bool tf_draft_is_stale(const tf_draft *draft)
{
    if (!tf_file_exists(draft->path))
        return false;
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_text bytes = {0};
    bool is_stale =
        !tf_read_bytes(draft->path, &bytes, unseen) || !tf_same_text(&bytes, &draft->on_disk);
    TF_RELEASE(bytes);
    tf_diagnostics_destroy(unseen);
    return is_stale;
}

bool tf_draft_save(tf_draft *draft, tf_diagnostics *diagnostics)
{
    tf_text bytes = {0};
    /* Only a text from before the file changed its encoding can fail to fit it. */
    if (!tf_encode(&draft->encoding, &draft->text, &bytes)) {
        draft->encoding = TF_UTF8;
        tf_text_assign(&bytes, &draft->text);
    }
    bool is_saved = tf_save_file(draft->path, &bytes, diagnostics);
    if (is_saved) {
        draft->is_new = false;
        tf_text_assign(&draft->saved, &draft->text);
        tf_text_assign(&draft->on_disk, &bytes);
    }
    TF_RELEASE(bytes);
    return is_saved;
}

void tf_draft_adopt(tf_draft *draft, const tf_draft *fresh)
{
    tf_draft_change(draft, tf_text_string(&fresh->text));
    tf_text_assign(&draft->saved, &fresh->saved);
    tf_text_assign(&draft->on_disk, &fresh->on_disk);
    draft->encoding = fresh->encoding;
    draft->is_new = fresh->is_new;
}
