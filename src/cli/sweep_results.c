#include "cli/sweep_results.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

#include "base/diagnostics.h"
#include "cli/printing.h"
#include "cli/session.h"
#include "platform/platform.h"
#include "trifleet/diagnostics.h"

static bool report_failure(const tf_sweep_results *sweep_results)
{
    return tf_print_error(false, "cannot write %s: %s",
                          sweep_results->path ? sweep_results->path : "the output",
                          strerror(errno));
}

static bool write_text(const tf_sweep_results *sweep_results, const char *text)
{
    if (fputs(text, sweep_results->file) >= 0 && fflush(sweep_results->file) == 0)
        return true;
    report_failure(sweep_results);
    clearerr(sweep_results->file); /* or `main` would report standard output a second time */
    return false;
}

/* The length of so many cells, or of all if the line has fewer. `found` says how many it has. */
static size_t length_of_cells(const char *line, int cells, int *found)
{
    size_t length = 0;
    *found = 1;
    for (bool is_quoted = false; line[length] && line[length] != '\n'; length++) {
        is_quoted = is_quoted != (line[length] == '"');
        if (line[length] == ',' && !is_quoted && *found == cells)
            break;
        *found += line[length] == ',' && !is_quoted;
    }
    return length;
}

static char *keep(tf_sweep_results *sweep_results, const char *text, size_t length)
{
    return memcpy(tf_arena_allocate(&sweep_results->arena, length + 1, 1), text, length);
}

static const char *take_in(tf_sweep_results *sweep_results, const char *row)
{
    int cells = 0;
    const char *key =
        keep(sweep_results, row, length_of_cells(row, sweep_results->key_cells, &cells));
    tf_dictionary_set(
        &sweep_results->by_key, key,
        TF_PUSH(sweep_results->rows, keep(sweep_results, row, strcspn(row, "\n") + 1)));
    return key;
}

static bool refuse(const tf_sweep_results *sweep_results, const char *cause)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_error(
        diagnostics,
        (tf_place){&(tf_source){.name = sweep_results->path}, sweep_results->rows.count + 1, 1, 0},
        "%s, so this sweep cannot carry it on; write to another file, or remove this one", cause);
    tf_print_diagnostics(diagnostics);
    return false;
}

/* A last line with no end was cut off as it was written, and is dropped. */
static bool take_in_all(tf_sweep_results *sweep_results, const tf_text *contents)
{
    const char *text = tf_text_string(contents);
    size_t header_length = strlen(sweep_results->header);
    size_t size = (size_t)contents->count;
    if (strlen(text) != size ||
        strncmp(text, sweep_results->header, size < header_length ? size : header_length) != 0)
        return refuse(sweep_results, "this file does not have the columns of this study");
    int columns = 0;
    length_of_cells(sweep_results->header, 0, &columns);
    const char *line = size < header_length ? text : text + header_length;
    for (; strchr(line, '\n'); line = strchr(line, '\n') + 1) {
        int cells = 0;
        length_of_cells(line, 0, &cells);
        const char *setup = strrchr(take_in(sweep_results, line), ',');
        if (cells != columns || !setup)
            return refuse(sweep_results, "this row is damaged");
        if (strcmp(setup + 1, sweep_results->setup) != 0)
            return refuse(sweep_results,
                          "this row is of another level, --set, --ticks, --mean-from or version");
    }
    if (!tf_file_truncate(sweep_results->file, line - text))
        return report_failure(sweep_results);
    return line > text || write_text(sweep_results, sweep_results->header);
}

static bool carry_on(tf_sweep_results *sweep_results)
{
    if (!tf_file_try_lock(sweep_results->file))
        return tf_print_error(false,
                              "another sweep is writing %s; give each shard a file of its own",
                              sweep_results->path);
    tf_text contents = {0};
    char block[1 << 14];
    size_t size = 0;
    rewind(sweep_results->file);
    while (contents.count < INT_MAX / 2 &&
           (size = fread(block, 1, sizeof block, sweep_results->file)) > 0)
        tf_text_add_bytes(&contents, block, (int)size);
    errno = size > 0 ? EFBIG : errno;
    bool ok = size == 0 && !ferror(sweep_results->file) ? take_in_all(sweep_results, &contents)
                                                        : report_failure(sweep_results);
    TF_RELEASE(contents);
    return ok;
}

bool tf_sweep_results_open(tf_sweep_results *sweep_results)
{
    const char *path = sweep_results->path;
    tf_file_kind kind = path ? tf_file_info_of(path).kind : TF_FILE_SPECIAL;
    sweep_results->is_regular = kind != TF_FILE_SPECIAL && kind != TF_FILE_FOLDER;
    sweep_results->file =
        path ? tf_file_open(path, sweep_results->is_regular ? "a+b" : "ab") : stdout;
    if (!sweep_results->file)
        return report_failure(sweep_results);
    return sweep_results->is_regular ? carry_on(sweep_results)
                                     : write_text(sweep_results, sweep_results->header);
}

void tf_sweep_results_close(tf_sweep_results *sweep_results)
{
    if (sweep_results->path && sweep_results->file)
        fclose(sweep_results->file);
    TF_RELEASE(sweep_results->rows);
    tf_dictionary_release(&sweep_results->by_key);
    tf_arena_release(&sweep_results->arena);
}

int tf_sweep_results_find(const tf_sweep_results *sweep_results, const char *key)
{
    return tf_dictionary_find(&sweep_results->by_key, key);
}

bool tf_sweep_results_add(tf_sweep_results *sweep_results, const char *row)
{
    if (sweep_results->is_regular)
        take_in(sweep_results, row);
    return write_text(sweep_results, row);
}

bool tf_sweep_results_arrange(tf_sweep_results *sweep_results, const tf_ints *order)
{
    bool *is_ordered = TF_NEW(bool, sweep_results->rows.count);
    for (int i = 0; i < order->count; i++)
        is_ordered[order->items[i]] = true;
    tf_text contents = {0};
    tf_text_add(&contents, sweep_results->header);
    for (int row = 0; row < sweep_results->rows.count; row++)
        tf_text_add(&contents, is_ordered[row] ? "" : sweep_results->rows.items[row]);
    for (int i = 0; i < order->count; i++)
        tf_text_add(&contents, sweep_results->rows.items[order->items[i]]);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool saved = tf_save_file(sweep_results->path, &contents, diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(contents);
    free(is_ordered);
    return saved;
}
