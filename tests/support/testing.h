/* cmocka, and the assertions that it lacks. */
#ifndef TESTS_TESTING_H
#define TESTS_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "base/text.h"
#include "base/vec2.h"

/** Fails the test; never returns. */
_Noreturn void fail_at(const char *file, int line, const char *format, ...) TF_PRINTF(3, 4);

void check_between(double value, double low, double high, const char *text, const char *file,
                   int line);
void check_contains(const char *text, const char *part, const char *file, int line);

#define require(condition, ...) ((condition) ? (void)0 : fail_at(__FILE__, __LINE__, __VA_ARGS__))
#define assert_between(value, low, high) check_between(value, low, high, #value, __FILE__, __LINE__)
#define assert_near(value, wanted, slack)                                                          \
    assert_between(value, (wanted) - (slack), (wanted) + (slack))
#define assert_at_most(value, most) assert_between(value, -INFINITY, most)
#define assert_at_least(value, least) assert_between(value, least, INFINITY)
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

#define TEST(name) static void name(void **state __attribute__((unused)))
#define T(name) cmocka_unit_test(name)
#define RUN_TESTS(...)                                                                             \
    int main(void)                                                                                 \
    {                                                                                              \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(tests, NULL, NULL);                                          \
    }

/** How many seeds a property test tries: `usual`, times TRIFLEET_EFFORT if that is set. */
int seeds_to_try(int usual);

#endif
