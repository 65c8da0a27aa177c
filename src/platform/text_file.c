/* Reading a user's text file, in any encoding, as UTF-8. */
#include <errno.h>
#include <string.h>

#include "base/diagnostics.h"
#include "platform/platform.h"

enum {
    MAX_MEBIBYTES = 16,
    MAX_BYTES = MAX_MEBIBYTES * 1024 * 1024,
};

bool tf_read_bytes(const char *path, tf_text *bytes, tf_diagnostics *diagnostics)
{
    const tf_source *source = &(tf_source){.name = path};
    FILE *file = tf_file_open(source->name, "rb");
    int failure = file ? 0 : errno;
    if (file) {
        char block[BUFSIZ];
        size_t size = 0;
        while (bytes->count <= MAX_BYTES && (size = fread(block, 1, sizeof block, file)) > 0)
            tf_text_add_bytes(bytes, block, (int)size);
        failure = ferror(file) ? errno : 0;
        fclose(file);
    }
    if (failure)
        tf_error(diagnostics, tf_source_start(source), "cannot read this file: %s",
                 strerror(failure));
    else if (bytes->count > MAX_BYTES)
        tf_error(diagnostics, tf_source_start(source), "this file is over the limit of %d MiB",
                 MAX_MEBIBYTES);
    return !failure && bytes->count <= MAX_BYTES;
}

static bool check_is_text(const tf_source *source, int size, const tf_encoding *encoding,
                          tf_diagnostics *diagnostics)
{
    for (const char *cursor = source->text; cursor < source->text + size;) {
        size_t offset = (size_t)(cursor - source->text);
        uint32_t character = tf_next_character(&cursor);
        if (character == 0 || character == TF_BAD_CHARACTER) {
            tf_error(diagnostics, tf_source_place(source, offset),
                     "this is not %s text; save the file with the UTF-8 encoding", encoding->name);
            return false;
        }
    }
    return true;
}

static void warn_of_guess(const tf_source *source, const tf_encoding *encoding,
                          tf_diagnostics *diagnostics)
{
    size_t offset = 0;
    while (source->text[offset] && (unsigned char)source->text[offset] < 0x80)
        offset++;
    tf_warning(diagnostics, tf_source_place(source, offset),
               "this file is not UTF-8, and was read as %s; save it as UTF-8, or name its encoding "
               "in a line such as \"# encoding: %s\"",
               encoding->name, encoding->name);
}

const tf_source *tf_source_decode(tf_arena *arena, const char *name, const tf_text *bytes,
                                  tf_encoding *encoding, tf_diagnostics *diagnostics)
{
    tf_text text = {0};
    *encoding = tf_decode(bytes, &text);
    const tf_source *source = tf_source_copy(arena, name, tf_text_string(&text));
    bool ok = check_is_text(source, text.count, encoding, diagnostics);
    if (ok && encoding->is_guess)
        warn_of_guess(source, encoding, diagnostics);
    TF_RELEASE(text);
    return ok ? source : NULL;
}

const tf_source *tf_source_read(tf_arena *arena, const char *path, tf_diagnostics *diagnostics)
{
    tf_text bytes = {0};
    tf_encoding encoding;
    const tf_source *source = tf_read_bytes(path, &bytes, diagnostics)
                                  ? tf_source_decode(arena, path, &bytes, &encoding, diagnostics)
                                  : NULL;
    TF_RELEASE(bytes);
    return source;
}
