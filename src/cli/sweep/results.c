#include "cli/sweep/results.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

#include "base/diagnostics.h"
#include "cli/output/printing.h"
#include "platform/platform.h"
#include "trifleet/diagnostics.h"

static bool report_failure(const tf_sweep_results *results)
{
    return tf_print_error(false, "cannot write %s: %s",
                          results->path ? results->path : "the output", strerror(errno));
}

static bool write_text(const tf_sweep_results *results, const char *text)
{
    if (fputs(text, results->file) >= 0 && fflush(results->file) == 0)
        return true;
    report_failure(results);
    clearerr(results->file); /* or `main` would report standard output a second time */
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

static const char *keep_row(tf_sweep_results *results, const char *row)
{
    int cells = 0;
    const char *key =
        tf_arena_substring(&results->arena, row, length_of_cells(row, results->key_cells, &cells));
    tf_dictionary_set(
        &results->by_key, key,
        TF_PUSH(results->rows, tf_arena_substring(&results->arena, row, strcspn(row, "\n") + 1)));
    return key;
}

static bool refuse(const tf_sweep_results *results, const char *cause)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_error(
        diagnostics, (tf_place){&(tf_source){.name = results->path}, results->rows.count + 1, 1, 0},
        "%s, so this sweep cannot carry it on; write to another file, or remove this one", cause);
    tf_print_diagnostics(diagnostics);
    return false;
}

/* A last line with no end was cut off as it was written, and is dropped. */
static bool keep_existing_rows(tf_sweep_results *results, const tf_text *contents)
{
    const char *text = tf_text_string(contents);
    size_t header_length = strlen(results->header);
    size_t size = (size_t)contents->count;
    if (strlen(text) != size ||
        strncmp(text, results->header, size < header_length ? size : header_length) != 0)
        return refuse(results, "this file does not have the columns of this study");
    int columns = 0;
    length_of_cells(results->header, 0, &columns);
    const char *line = size < header_length ? text : text + header_length;
    for (; strchr(line, '\n'); line = strchr(line, '\n') + 1) {
        int cells = 0;
        length_of_cells(line, 0, &cells);
        const char *setup = strrchr(keep_row(results, line), ',');
        if (cells != columns || !setup)
            return refuse(results, "this row is damaged");
        if (strcmp(setup + 1, results->setup) != 0)
            return refuse(results,
                          "this row is of another level, --set, --ticks, --mean-from or version");
    }
    if (!tf_file_truncate(results->file, line - text))
        return report_failure(results);
    return line > text || write_text(results, results->header);
}

static bool resume(tf_sweep_results *results)
{
    if (!tf_file_try_lock(results->file))
        return tf_print_error(
            false, "another sweep is writing %s; give each shard a file of its own", results->path);
    tf_text contents = {0};
    char block[1 << 14];
    size_t size = 0;
    rewind(results->file);
    while (contents.count < INT_MAX / 2 &&
           (size = fread(block, 1, sizeof block, results->file)) > 0)
        tf_text_add_bytes(&contents, block, (int)size);
    errno = size > 0 ? EFBIG : errno;
    bool ok = size == 0 && !ferror(results->file) ? keep_existing_rows(results, &contents)
                                                  : report_failure(results);
    TF_RELEASE(contents);
    return ok;
}

bool tf_sweep_results_open(tf_sweep_results *results)
{
    const char *path = results->path;
    tf_file_kind kind = path ? tf_file_info_of(path).kind : TF_FILE_SPECIAL;
    results->is_regular = kind != TF_FILE_SPECIAL && kind != TF_FILE_FOLDER;
    results->file = path ? tf_file_open(path, results->is_regular ? "a+b" : "ab") : stdout;
    if (!results->file)
        return report_failure(results);
    return results->is_regular ? resume(results) : write_text(results, results->header);
}

void tf_sweep_results_close(tf_sweep_results *results)
{
    if (results->path && results->file)
        fclose(results->file);
    TF_RELEASE(results->rows);
    tf_dictionary_release(&results->by_key);
    tf_arena_release(&results->arena);
}

int tf_sweep_results_find(const tf_sweep_results *results, const char *key)
{
    return tf_dictionary_find(&results->by_key, key);
}

bool tf_sweep_results_add(tf_sweep_results *results, const char *row)
{
    if (results->is_regular)
        keep_row(results, row);
    return write_text(results, row);
}

bool tf_sweep_results_arrange(tf_sweep_results *results, const tf_ints *order)
{
    bool *is_ordered = TF_NEW(bool, results->rows.count);
    for (int i = 0; i < order->count; i++)
        is_ordered[order->items[i]] = true;
    tf_text contents = {0};
    tf_text_add(&contents, results->header);
    for (int row = 0; row < results->rows.count; row++)
        tf_text_add(&contents, is_ordered[row] ? "" : results->rows.items[row]);
    for (int i = 0; i < order->count; i++)
        tf_text_add(&contents, results->rows.items[order->items[i]]);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool saved = tf_save_file(results->path, &contents, diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(contents);
    free(is_ordered);
    return saved;
}
