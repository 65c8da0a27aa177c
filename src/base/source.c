#include "base/source.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>

enum {
    MOST_MEBIBYTES = 16,
    MOST_BYTES = MOST_MEBIBYTES * 1024 * 1024,
};

/* UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
static const struct marked_encoding {
    const char *mark;
    int mark_size;
    const char *name;
} MARKED_ENCODINGS[] = {
    {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
    {"\xfe\xff", 2, "UTF-16BE"},     {"\xef\xbb\xbf", 3, "UTF-8"},
};

static bool read_bytes(const tf_source *source, tf_text *bytes, tf_diagnostics *diagnostics)
{
    FILE *file = fopen(source->name, "rb");
    int failure = file ? 0 : errno;
    if (file) {
        char block[BUFSIZ];
        size_t size = 0;
        while (bytes->count <= MOST_BYTES && (size = fread(block, 1, sizeof block, file)) > 0)
            tf_text_add_bytes(bytes, block, (int)size);
        failure = ferror(file) ? errno : 0;
        fclose(file);
    }
    if (failure)
        tf_error(diagnostics, tf_source_start(source), "cannot read this file: %s",
                 strerror(failure));
    else if (bytes->count > MOST_BYTES)
        tf_error(diagnostics, tf_source_start(source), "this file is over the limit of %d MiB",
                 MOST_MEBIBYTES);
    return !failure && bytes->count <= MOST_BYTES;
}

/* Converts as much as is well formed, and marks where it stopped with a byte that is not. */
static void convert(tf_text *bytes, const struct marked_encoding *encoding)
{
    char *input = bytes->items + encoding->mark_size;
    size_t input_left = (size_t)(bytes->count - encoding->mark_size);
    tf_text converted = {0};
    TF_RESERVE(converted, 2 * bytes->count);
    char *output = converted.items;
    size_t output_left = (size_t)converted.capacity;
    iconv_t converter = iconv_open("UTF-8", encoding->name);
    if ((intptr_t)converter != -1) {
        iconv(converter, &input, &input_left, &output, &output_left);
        iconv_close(converter);
    }
    converted.count = (int)(output - converted.items);
    tf_text_add(&converted, input_left ? "\xff" : "");
    TF_RELEASE(*bytes);
    *bytes = converted;
}

static void convert_if_marked(tf_text *bytes)
{
    for (int i = 0; i < TF_COUNT_OF(MARKED_ENCODINGS); i++) {
        const struct marked_encoding *encoding = &MARKED_ENCODINGS[i];
        if (bytes->count >= encoding->mark_size &&
            memcmp(tf_text_string(bytes), encoding->mark, (size_t)encoding->mark_size) == 0) {
            convert(bytes, encoding);
            return;
        }
    }
}

static bool check_is_text(const tf_source *source, int size, tf_diagnostics *diagnostics)
{
    for (const char *cursor = source->text; cursor < source->text + size;) {
        size_t offset = (size_t)(cursor - source->text);
        uint32_t character = tf_next_character(&cursor);
        if (character == 0 || character == TF_BAD_CHARACTER) {
            tf_error(diagnostics, tf_source_place(source, offset),
                     "this is not UTF-8 text; save the file with the UTF-8 encoding");
            return false;
        }
    }
    return true;
}

const tf_source *tf_source_read(tf_arena *arena, const char *path, tf_diagnostics *diagnostics)
{
    tf_source *source = TF_ARENA_NEW(arena, tf_source, 1);
    source->name = tf_arena_string(arena, path);
    tf_text bytes = {0};
    bool ok = read_bytes(source, &bytes, diagnostics);
    if (ok) {
        convert_if_marked(&bytes);
        source->text = tf_arena_copy(arena, tf_text_string(&bytes), (size_t)bytes.count + 1, 1);
        ok = check_is_text(source, bytes.count, diagnostics);
    }
    TF_RELEASE(bytes);
    return ok ? source : NULL;
}

const tf_source *tf_source_copy(tf_arena *arena, const char *name, const char *text)
{
    tf_source *source = TF_ARENA_NEW(arena, tf_source, 1);
    source->name = tf_arena_string(arena, name);
    source->text = tf_arena_string(arena, text);
    return source;
}
