/* Running programs, in a scratch folder that goes when the test program ends. */
#ifndef TESTS_PROGRAMS_H
#define TESTS_PROGRAMS_H

#include <jansson.h>
#include <sys/types.h>

#include "support/testing.h"

/** Valid until the next program is run. */
typedef struct outcome {
    int status;
    const char *out, *err;
} outcome;

/** `words` ends with NULL. Its output goes to the files `stem`.out and `stem`.err. */
pid_t start_program(const char *stem, const char *const *words);

/** The exit status; 128 and the number if a signal ended it. */
int wait_for_program(pid_t program);
outcome run_program(const char *const *words);

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define trifleet(...) run_program(WORDS(TRIFLEET, __VA_ARGS__))
/** A bash script that stops at a failure, in which $0 is the program, and $1 the argument if there
 * is one. */
#define shell(...) run_script(WORDS(__VA_ARGS__))
outcome run_script(const char *const *script_and_argument);

void write_file(const char *path, const char *text);
void write_bytes(const char *path, const char *bytes, size_t size);

/** Valid until it is next called; "" if there is no such file. */
const char *read_file(const char *path);

/** Parses JSON Lines into an array, which is valid until it is next called. */
json_t *parse_lines(const char *text);
json_t *last_of(const json_t *array);
double number_at(const json_t *object, const char *key);
const char *string_at(const json_t *object, const char *key);
tf_vec2 point_of(const json_t *pair);

#endif
