#include "support/programs.h"

#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static char scratch[] = "/tmp/trifleet-test-XXXXXX";
static tf_text out, err, file_text;
static json_t *parsed;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void clean_up(void)
{
    nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    json_decref(parsed);
}

static void enter_scratch(void)
{
    static bool entered;
    if (entered)
        return;
    entered = true;
    require(mkdtemp(scratch) && chdir(scratch) == 0, "cannot make a scratch folder");
    atexit(clean_up);
    /* What the game keeps for the user goes there too. */
    setenv("XDG_CONFIG_HOME", scratch, 1);
    setenv("XDG_DATA_HOME", scratch, 1);
    setenv("XDG_STATE_HOME", scratch, 1);
}

static const char *slurp(const char *path, tf_text *text)
{
    tf_text_clear(text);
    FILE *file = fopen(path, "rb");
    char block[4096];
    for (size_t size = 0; file && (size = fread(block, 1, sizeof block, file)) > 0;)
        tf_text_add_bytes(text, block, (int)size);
    if (file)
        fclose(file);
    return tf_text_string(text);
}

const char *read_file(const char *path)
{
    enter_scratch();
    return slurp(path, &file_text);
}

void write_bytes(const char *path, const char *bytes, size_t size)
{
    enter_scratch();
    FILE *file = fopen(path, "wb");
    require(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0, "cannot write %s",
            path);
}

void write_file(const char *path, const char *text)
{
    write_bytes(path, text, strlen(text));
}

pid_t start_program(const char *stem, const char *const *words)
{
    enter_scratch();
    char paths[2][64];
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 2; i++) {
        snprintf(paths[i], sizeof paths[i], "%s.%s", stem, i ? "err" : "out");
        posix_spawn_file_actions_addopen(&actions, i + 1, paths[i], O_WRONLY | O_CREAT | O_TRUNC,
                                         0600);
    }
    pid_t program = 0;
    int failure = posix_spawnp(&program, words[0], &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    require(!failure, "cannot start %s: %s", words[0], strerror(failure));
    return program;
}

int wait_for_program(pid_t program)
{
    int status = 0;
    waitpid(program, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

outcome run_program(const char *const *words)
{
    int status = wait_for_program(start_program("program", words));
    outcome result = {status, slurp("program.out", &out), slurp("program.err", &err)};
    /* A sanitizer's exit status could pass for the product's own "failed". */
    require(!strstr(result.err, "Sanitizer") && !strstr(result.err, "runtime error"), "%s",
            result.err);
    return result;
}

outcome run_script(const char *const *script_and_argument)
{
    return run_program(
        WORDS("bash", "-ec", script_and_argument[0], TRIFLEET, script_and_argument[1]));
}

json_t *parse_lines(const char *text)
{
    json_decref(parsed);
    parsed = json_array();
    while (*text) {
        size_t length = strcspn(text, "\n");
        json_error_t error;
        json_t *record = json_loadb(text, length, JSON_REJECT_DUPLICATES, &error);
        require(record, "%s in: %.*s", error.text, (int)length, text);
        json_array_append_new(parsed, record);
        text += length + (text[length] == '\n');
    }
    return parsed;
}

json_t *last_of(const json_t *array)
{
    require(json_array_size(array) > 0, "the array is empty");
    return json_array_get(array, json_array_size(array) - 1);
}

double number_at(const json_t *object, const char *key)
{
    require(json_is_number(json_object_get(object, key)), "\"%s\" is no number", key);
    return json_number_value(json_object_get(object, key));
}

const char *string_at(const json_t *object, const char *key)
{
    require(json_is_string(json_object_get(object, key)), "\"%s\" is no string", key);
    return json_string_value(json_object_get(object, key));
}

tf_vec2 point_of(const json_t *pair)
{
    require(json_array_size(pair) == 2, "not a point");
    return tf_vec(json_number_value(json_array_get(pair, 0)),
                  json_number_value(json_array_get(pair, 1)));
}
