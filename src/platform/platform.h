/* The operating system: files, folders, safe saving, text encodings, the clock, the environment,
 * signals, fonts and the keyboard. The rest of Trifleet uses only this header, ISO C and portable
 * libraries. A port adds a folder like posix/, and keeps the portable files beside this one.
 *
 * Every string is UTF-8, and paths have '/' between their parts; a port converts them. A function
 * that fails without diagnostics leaves the cause in `errno`. */
#ifndef TF_PLATFORM_PLATFORM_H
#define TF_PLATFORM_PLATFORM_H

#include <stdio.h>

#include "base/arena.h"
#include "base/diagnostics.h"

/* Files (files.c). Symbolic links are followed. */

typedef enum tf_file_kind {
    TF_FILE_MISSING,
    TF_FILE_UNREACHABLE, /* it may exist, such as in a folder that this user may not enter */
    TF_FILE_REGULAR,
    TF_FILE_FOLDER,
    TF_FILE_SPECIAL, /* a pipe or a device, which cannot be read twice */
} tf_file_kind;

typedef struct tf_file_info {
    tf_file_kind kind;
    int64_t size;   /* of a regular file, in bytes */
    uint64_t stamp; /* changes when a regular file is written or replaced; 0 for other kinds */
} tf_file_info;

tf_file_info tf_file_info_of(const char *path);

/** Whether anything is known to be at `path`, a folder included. */
bool tf_file_exists(const char *path);

/** Whether both lead to one regular file. Either may be NULL. */
bool tf_is_same_file(const char *a, const char *b);

/** Use these in place of `fopen`, `rename` and `remove`, which do not take UTF-8 everywhere. Give a
 * binary `mode`, such as "rb". Renaming replaces any file at `to`. */
FILE *tf_file_open(const char *path, const char *mode);
bool tf_file_rename(const char *from, const char *to);
bool tf_file_remove(const char *path);

/** Locks a file that is open for writing, until it is closed. False only if another process holds
 * the lock: a file system without locks counts as success. */
bool tf_file_try_lock(FILE *file);

/** Cuts an open file, with no unflushed output, to `size` bytes. */
bool tf_file_truncate(FILE *file, int64_t size);

/* Folders and paths (folders.c) */

typedef enum tf_user_folder {
    TF_CONFIG_FOLDER,
    TF_DATA_FOLDER,
    TF_STATE_FOLDER
} tf_user_folder;

/** Adds Trifleet's folder for this user to an empty `path`, with a slash at its end. False if the
 * user has no home. */
bool tf_text_add_user_folder(tf_text *path, tf_user_folder folder);

/** Adds the folder of the running program, with no slash at its end. False if it is unknown. */
bool tf_text_add_program_folder(tf_text *path);

/** Adds the absolute form of `path`, with links resolved. False if nothing is there. */
bool tf_text_add_real_path(tf_text *text, const char *path);

bool tf_is_absolute_path(const char *path);

/** Makes each missing folder on the way to a file. A failure shows when the file is written. */
void tf_make_folders_for(const char *path);

/** The names in a folder, unsorted and without "." and ".."; none if it cannot be read. The names
 * live in `arena`; release the array with `TF_RELEASE`. */
tf_strings tf_list_folder(const char *path, tf_arena *arena);

/* Safe saving (save.c). A failed or interrupted save leaves the old file whole, and a successful
 * one keeps its owner and permissions. */

/** Replaces the file at `path` with `contents`. */
bool tf_save_file(const char *path, const tf_text *contents, tf_diagnostics *diagnostics);

/** The same in steps, for contents too long to hold in memory. `path` must outlive the save.
 * Beginning returns NULL after an error. Finishing reports any failed write, and frees the save. */
typedef struct tf_save tf_save;
tf_save *tf_save_begin(const char *path, tf_diagnostics *diagnostics);
void tf_save_write(tf_save *save, const char *string);
bool tf_save_finish(tf_save *save, tf_diagnostics *diagnostics);

/* Character set conversion (charsets.c) */

/** Adds `size` bytes to `output`, converted between two character sets such as "UTF-16LE" and
 * "windows-1252". It stops at the first that it cannot convert, and returns whether it did all. */
bool tf_convert_charset(const char *from, const char *to, const char *bytes, int size,
                        tf_text *output);

/* Detecting a file's encoding (encoding.c, portable) */

typedef struct tf_encoding {
    char name[32];    /* of the character set */
    const char *mark; /* the byte-order mark that the file begins with */
    int mark_size;
    bool is_guess;
} tf_encoding;

#define TF_UTF8 ((tf_encoding){.name = "UTF-8", .mark = ""})

/** Works out the encoding of `bytes`, and adds them to `text` as UTF-8. At malformed input it adds
 * one invalid byte and stops. */
tf_encoding tf_decode(const tf_text *bytes, tf_text *text);

/** Adds the mark and the text to `bytes`. False if the encoding lacks one of its characters. */
bool tf_encode(const tf_encoding *encoding, const tf_text *text, tf_text *bytes);

/* Reading users' text files (text_file.c, portable) */

/** Adds the whole of a file, of at most 16 MiB. */
bool tf_read_bytes(const char *path, tf_text *bytes, tf_diagnostics *diagnostics);

/** The text in `bytes`, whose encoding is worked out and stored. NULL after an error. */
const tf_source *tf_source_decode(tf_arena *arena, const char *name, const tf_text *bytes,
                                  tf_encoding *encoding, tf_diagnostics *diagnostics);

/** Reads and decodes a file. NULL after an error. */
const tf_source *tf_source_read(tf_arena *arena, const char *path, tf_diagnostics *diagnostics);

/* The process (process.c) */

/** The value of an environment variable; NULL if it is unset or empty. */
const char *tf_environment_variable(const char *name);

/** The bytes that this process may allocate, as `ulimit` sets; infinity if there is no limit. */
double tf_process_memory_limit(void);

/** Seconds from an arbitrary start, on a clock that is never set back. */
double tf_monotonic_seconds(void);

/** Whether `stream` is a terminal that takes ANSI escape sequences. */
bool tf_is_terminal(FILE *stream);

/* What follows is linked into the game, and not into libtrifleet. */

/* Start-up and signals (program.c) */

/** Call it first in `main`. Returns the arguments after the program's name, ended by NULL. */
char *const *tf_start_program(int argc, char **argv);

/** From now on Ctrl-C, a request to end and a closed pipe are only recorded, so that a command can
 * finish its files. A signal that the parent process ignores stays ignored. */
void tf_defer_interruptions(void);
bool tf_is_interrupted(void);

/** Ends the program by the signal that was recorded, if any, so that a shell's loop stops too. */
void tf_yield_to_interruption(void);

/* Installed fonts (fonts.c) */

typedef enum tf_font_style {
    TF_FONT_SANS,
    TF_FONT_BOLD,
    TF_FONT_MONO,
    TF_FONT_STYLE_COUNT
} tf_font_style;

typedef struct tf_font_file {
    const char *path; /* lives as long as the list; NULL if the font has no file */
    int index;        /* of the face within the file */
} tf_font_file;

typedef struct tf_font_list tf_font_list;

/** NULL if no font is installed. Closing takes NULL too. */
tf_font_list *tf_font_list_open(void);
void tf_font_list_close(tf_font_list *list);

/** The best scalable font of a style that has `character`; if none has it, the style's best. */
tf_font_file tf_font_list_find(const tf_font_list *list, tf_font_style style, uint32_t character);

/** Unicode case folding, for searches that ignore case. It does not depend on the locale. */
void tf_text_fold_case(tf_text *text);

/* The keyboard (keyboard.c) */

struct SDL_Window;

/** The accent printed on a dead key, which SDL 2 does not report; 0 if it is unknown. `us_key` is
 * the character that a US keyboard has in that position. */
uint32_t tf_dead_key_accent(struct SDL_Window *window, uint32_t us_key);

#endif
