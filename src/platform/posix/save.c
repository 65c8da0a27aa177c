/* Atomic saving. The contents go to a temporary file, which takes the old file's attributes and is
 * renamed over it. If this user may not set those attributes, as when the file is another's, the
 * finished temporary file is copied into the old one instead. */
#include "platform/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/posix/file_attributes.h"

struct tf_save {
    const char *path;
    tf_text target;    /* `path` with its links resolved; empty for a pipe or a device */
    tf_text temporary; /* empty unless that file exists */
    FILE *stream;
    bool replaces;   /* there is an old file */
    bool is_partial; /* the old file is partly overwritten, so the temporary one must stay */
    int failure;     /* the `errno` of the first step that failed, or 0 */
};

/* Records `errno` if a step failed. False if this step or an earlier one did. */
static bool check(tf_save *save, bool succeeded)
{
    if (!succeeded && !save->failure)
        save->failure = errno ? errno : EIO;
    return !save->failure;
}

static bool sync_file(int file)
{
    return fsync(file) == 0 || errno == EINVAL; /* some file systems cannot */
}

/* Ends with a slash. */
static tf_text folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    tf_text folder = {0};
    if (slash)
        tf_text_add_bytes(&folder, path, (int)(slash + 1 - path));
    else
        tf_text_add(&folder, "./");
    return folder;
}

/* A link stays a link, and a pipe or a device is written to directly. */
static void find_target(tf_save *save)
{
    struct stat existing;
    if (lstat(save->path, &existing) != 0) {
        tf_text_add(&save->target, save->path);
        return;
    }
    if (strncmp(save->path, "/dev/", strlen("/dev/")) == 0 && !S_ISREG(existing.st_mode))
        return;
    save->replaces = tf_text_add_real_path(&save->target, save->path) &&
                     tf_file_info_of(save->target.items).kind == TF_FILE_REGULAR;
    if (!save->replaces)
        tf_text_clear(&save->target);
}

static int create_temporary(tf_save *save)
{
    tf_text folder = folder_of(save->target.items);
    int file = -1;
    for (int number = 1; file < 0 && !save->failure; number++) {
        tf_text_clear(&save->temporary);
        tf_text_format(&save->temporary, "%s.trifleet-%ld-%d.tmp", folder.items, (long)getpid(),
                       number);
        file = open(save->temporary.items, O_RDWR | O_CREAT | O_EXCL, save->replaces ? 0600 : 0666);
        check(save, file >= 0 || errno == EEXIST);
    }
    if (file < 0)
        tf_text_clear(&save->temporary);
    TF_RELEASE(folder);
    return file;
}

/* Copies the bytes from `start` up to `end` to the same offsets. */
static bool copy_range(int from, int to, off_t start, off_t end)
{
    char block[1 << 14];
    while (start < end) {
        size_t size = end - start < (off_t)sizeof block ? (size_t)(end - start) : sizeof block;
        ssize_t got = pread(from, block, size, start);
        ssize_t written = got > 0 ? pwrite(to, block, (size_t)got, start) : -1;
        if (written < 0 && (got == 0 || errno != EINTR))
            return false;
        start += written > 0 ? written : 0;
    }
    return true;
}

/* What lies past the old end is written first, so a full disk shows before anything is lost. */
static void copy_in_place(tf_save *save, int temporary, int file)
{
    off_t old_size = lseek(file, 0, SEEK_END);
    off_t size = lseek(temporary, 0, SEEK_END);
    if (!check(save, old_size >= 0 && size >= 0))
        return;
    if (!check(save, copy_range(temporary, file, old_size, size) && sync_file(file))) {
        save->is_partial = ftruncate(file, old_size) != 0;
        return;
    }
    save->is_partial =
        !check(save, copy_range(temporary, file, 0, size < old_size ? size : old_size) &&
                         ftruncate(file, size) == 0 && sync_file(file));
}

static void overwrite(tf_save *save, int temporary)
{
    int file = open(save->target.items, O_WRONLY);
    if (!check(save, file >= 0))
        return;
    copy_in_place(save, temporary, file);
    close(file);
}

/* Without this, a power cut can undo a rename. The file is saved even if this is not allowed. */
static void sync_folder_of(const char *path)
{
    tf_text name = folder_of(path);
    int folder = open(name.items, O_RDONLY | O_DIRECTORY);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    TF_RELEASE(name);
}

static void commit(tf_save *save)
{
    int temporary = fileno(save->stream);
    bool may_rename = !save->replaces || tf_copy_file_attributes(save->target.items, temporary) ||
                      access(save->target.items, F_OK) != 0;
    if (!check(save, sync_file(temporary)))
        return;
    if (!may_rename) {
        overwrite(save, temporary);
    } else if (check(save, rename(save->temporary.items, save->target.items) == 0)) {
        tf_text_clear(&save->temporary);
        sync_folder_of(save->target.items);
    }
}

static bool clean_up(tf_save *save, tf_diagnostics *diagnostics)
{
    const tf_source source = {.name = save->path};
    if (save->is_partial)
        tf_error(diagnostics, tf_source_start(&source),
                 "cannot write this file: %s; it is partly written, and the whole is in %s",
                 strerror(save->failure), save->temporary.items);
    else if (save->failure)
        tf_error(diagnostics, tf_source_start(&source), "cannot write this file: %s%s",
                 strerror(save->failure), save->replaces ? "; it is as it was" : "");
    if (save->temporary.count > 0 && !save->is_partial)
        unlink(save->temporary.items);
    TF_RELEASE(save->temporary);
    TF_RELEASE(save->target);
    bool is_saved = !save->failure;
    free(save);
    return is_saved;
}

tf_save *tf_save_begin(const char *path, tf_diagnostics *diagnostics)
{
    tf_save *save = TF_NEW(tf_save, 1);
    save->path = path;
    find_target(save);
    int file = -1;
    if (save->target.count == 0)
        file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    else if (!save->replaces || access(save->target.items, W_OK) == 0)
        file = create_temporary(save);
    if (!check(save, file >= 0)) {
        clean_up(save, diagnostics);
        return NULL;
    }
    save->stream = fdopen(file, "w");
    if (!save->stream)
        tf_exit_out_of_memory();
    return save;
}

static void write_bytes(tf_save *save, const char *bytes, size_t size)
{
    if (!save->failure)
        check(save, fwrite(bytes, 1, size, save->stream) == size);
}

void tf_save_write(tf_save *save, const char *string)
{
    write_bytes(save, string, strlen(string));
}

bool tf_save_finish(tf_save *save, tf_diagnostics *diagnostics)
{
    bool is_direct = save->target.count == 0;
    if (check(save, fflush(save->stream) == 0) && !is_direct)
        commit(save);
    check(save, fclose(save->stream) == 0 || !is_direct); /* any other file is synced by now */
    return clean_up(save, diagnostics);
}

bool tf_save_file(const char *path, const tf_text *contents, tf_diagnostics *diagnostics)
{
    tf_save *save = tf_save_begin(path, diagnostics);
    if (!save)
        return false;
    write_bytes(save, tf_text_string(contents), (size_t)contents->count);
    return tf_save_finish(save, diagnostics);
}
