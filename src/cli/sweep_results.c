#include "cli/sweep_results.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/diagnostics.h"
#include "base/save.h"
#include "cli/printing.h"
#include "cli/session.h"
#include "trifleet/diagnostics.h"

static bool report_failure(const tf_sheet *sheet)
{
    return tf_complain(false, "cannot write %s: %s", sheet->path ? sheet->path : "the output",
                       strerror(errno));
}

static bool write_text(const tf_sheet *sheet, const char *text)
{
    for (size_t left = strlen(text); left > 0;) {
        ssize_t written = write(sheet->file, text, left);
        if (written < 0 && errno != EINTR)
            return report_failure(sheet);
        text += written > 0 ? written : 0;
        left -= written > 0 ? (size_t)written : 0;
    }
    return true;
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

static char *keep(tf_sheet *sheet, const char *text, size_t length)
{
    return memcpy(tf_arena_allocate(&sheet->arena, length + 1, 1), text, length);
}

static const char *take_in(tf_sheet *sheet, const char *row)
{
    int cells = 0;
    const char *key = keep(sheet, row, length_of_cells(row, sheet->key_cells, &cells));
    tf_dictionary_set(&sheet->by_key, key,
                      TF_PUSH(sheet->rows, keep(sheet, row, strcspn(row, "\n") + 1)));
    return key;
}

static bool refuse(const tf_sheet *sheet, const char *cause)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_error(
        diagnostics, (tf_place){&(tf_source){.name = sheet->path}, sheet->rows.count + 1, 1, 0},
        "%s, so this sweep cannot carry it on; write to another file, or remove this one", cause);
    tf_print_diagnostics(diagnostics);
    return false;
}

/* A last line with no end was cut off as it was written, and is dropped. */
static bool take_in_all(tf_sheet *sheet, const tf_text *contents)
{
    const char *text = tf_text_string(contents);
    size_t header_length = strlen(sheet->header);
    size_t size = (size_t)contents->count;
    if (strlen(text) != size ||
        strncmp(text, sheet->header, size < header_length ? size : header_length) != 0)
        return refuse(sheet, "this file does not have the columns of this study");
    int columns = 0;
    length_of_cells(sheet->header, 0, &columns);
    const char *line = size < header_length ? text : text + header_length;
    for (; strchr(line, '\n'); line = strchr(line, '\n') + 1) {
        int cells = 0;
        length_of_cells(line, 0, &cells);
        const char *setup = strrchr(take_in(sheet, line), ',');
        if (cells != columns || !setup)
            return refuse(sheet, "this row is damaged");
        if (strcmp(setup + 1, sheet->setup) != 0)
            return refuse(sheet,
                          "this row is of another level, --set, --ticks, --mean-from or version");
    }
    if (ftruncate(sheet->file, line - text) != 0)
        return report_failure(sheet);
    return line > text || write_text(sheet, sheet->header);
}

static bool carry_on(tf_sheet *sheet)
{
    /* Some network file systems have no locks, which is no reason to stop. */
    if (fcntl(sheet->file, F_SETLK, &(struct flock){.l_type = F_WRLCK}) != 0 &&
        (errno == EACCES || errno == EAGAIN))
        return tf_complain(false, "another sweep is writing %s; give each shard a file of its own",
                           sheet->path);
    tf_text contents = {0};
    char block[1 << 14];
    ssize_t size = 0;
    while (contents.count < INT_MAX / 2 && (size = read(sheet->file, block, sizeof block)) > 0)
        tf_text_add_bytes(&contents, block, (int)size);
    errno = size > 0 ? EFBIG : errno;
    bool ok = size == 0 ? take_in_all(sheet, &contents) : report_failure(sheet);
    TF_RELEASE(contents);
    return ok;
}

bool tf_sheet_open(tf_sheet *sheet)
{
    struct stat status;
    sheet->is_regular = sheet->path && (stat(sheet->path, &status) != 0 || S_ISREG(status.st_mode));
    sheet->file =
        sheet->path
            ? open(sheet->path, O_CREAT | O_APPEND | (sheet->is_regular ? O_RDWR : O_WRONLY), 0666)
            : STDOUT_FILENO;
    if (sheet->file < 0)
        return report_failure(sheet);
    return sheet->is_regular ? carry_on(sheet) : write_text(sheet, sheet->header);
}

void tf_sheet_close(tf_sheet *sheet)
{
    if (sheet->path && sheet->file >= 0)
        close(sheet->file);
    TF_RELEASE(sheet->rows);
    tf_dictionary_release(&sheet->by_key);
    tf_arena_release(&sheet->arena);
}

int tf_sheet_find(const tf_sheet *sheet, const char *key)
{
    return tf_dictionary_find(&sheet->by_key, key);
}

bool tf_sheet_add(tf_sheet *sheet, const char *row)
{
    if (sheet->is_regular)
        take_in(sheet, row);
    return write_text(sheet, row);
}

bool tf_sheet_arrange(tf_sheet *sheet, const tf_ints *order)
{
    bool *is_ordered = TF_NEW(bool, sheet->rows.count);
    for (int i = 0; i < order->count; i++)
        is_ordered[order->items[i]] = true;
    tf_text contents = {0};
    tf_text_add(&contents, sheet->header);
    for (int row = 0; row < sheet->rows.count; row++)
        tf_text_add(&contents, is_ordered[row] ? "" : sheet->rows.items[row]);
    for (int i = 0; i < order->count; i++)
        tf_text_add(&contents, sheet->rows.items[order->items[i]]);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool saved = tf_save_file(sheet->path, &contents, diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(contents);
    free(is_ordered);
    return saved;
}
