/* Numbers as text, in a host program that has set a locale with another decimal point. */
#include <locale.h>

#include "base/number.h"
#include "base/random.h"
#include "support/programs.h"

/* A comma, and the Arabic decimal separator, which is two bytes long. */
static const struct {
    const char *code, *half;
} LOCALES[] = {{"U002C", "0,5"}, {"U066B", "0\u066b5"}};

/* It is compiled here, as a machine need have no locale installed. `localedef` warns of the
 * categories that are left out, and fails for that alone. */
static void use_locale(int index)
{
    write_file("charmap",
               "<code_set_name> UTF-8\n<escape_char> /\n<mb_cur_min> 1\n<mb_cur_max> 6\nCHARMAP\n"
               "<U0000>..<U007F> /x00\n<U066B> /xd9/xab\nEND CHARMAP\n");
    shell("printf 'LC_NUMERIC\\ndecimal_point \"<%s>\"\\nthousands_sep \"\"\\ngrouping -1\\n"
          "END LC_NUMERIC\\n' \"$1\" > source; localedef -c -f ./charmap -i ./source \"./$1\"",
          LOCALES[index].code);
    setenv("LOCPATH", ".", true);
    require(setlocale(LC_NUMERIC, LOCALES[index].code), "localedef made no locale");
    char half[16];
    snprintf(half, sizeof half, "%.1f", 0.5);
    assert_string_equal(half, LOCALES[index].half);
}

TEST(formatted_numbers_have_a_point_and_other_text_is_left_alone)
{
    for (int i = 0; i < TF_COUNT_OF(LOCALES); i++) {
        use_locale(i);
        tf_text text = {0};
        tf_text_add(&text, "1,5 ");
        tf_text_format(&text, "%g,%g,%s %%f [%6.*f] %d,%.1e ", 3.0, 0.25, "2,5\u066b", 2, -1.5, 7,
                       1500.0);
        tf_text_add_number(&text, 0.1 + 0.2);
        assert_string_equal(text.items,
                            "1,5 3,0.25,2,5\u066b %f [ -1.50] 7,1.5e+03 0.30000000000000004");
        assert_int_equal(text.count, strlen(text.items));
        TF_RELEASE(text);
    }
}

static void expect_as_strtod(const char *string, int locale)
{
    setlocale(LC_NUMERIC, "C");
    char *end = NULL;
    double wanted = strtod(string, &end) + 0.0;
    assert_non_null(setlocale(LC_NUMERIC, LOCALES[locale].code));
    double number = 0;
    bool is_number = tf_parse_number(string, &number);
    require(is_number == (*end == '\0' && isfinite(wanted)), "\"%s\"", string);
    require(number == wanted && !signbit(number) == !signbit(wanted), "\"%s\" gave %a, not %a",
            string, number, wanted);
}

TEST(numbers_are_read_exactly_as_in_the_c_locale)
{
    static const char *const edges[] = {"-0.0",
                                        "4.9406564584124654e-324",
                                        "2.4703282292062327e-324",
                                        "1.7976931348623158e308",
                                        "1.7976931348623159e308",
                                        "9007199254740993.0000000000000000000000000000001",
                                        "1.5e99999999999999999999",
                                        "1.5e-99999999999999999999",
                                        "0.0e99999999999999999999"};
    static const char alphabet[] = "00123456789..+-eE";
    tf_random random = tf_random_stream(3, 0);
    for (int locale = 0; locale < TF_COUNT_OF(LOCALES); locale++) {
        use_locale(locale);
        for (int i = 0; i < TF_COUNT_OF(edges); i++)
            expect_as_strtod(edges[i], locale);
        for (int i = 0; i < 10000; i++) {
            char string[24] = "";
            for (int at = 0; at <= i % 20; at++)
                string[at] = alphabet[(int)tf_random_range(&random, 0, sizeof alphabet - 1)];
            expect_as_strtod(string, locale);
        }
    }
}

RUN_TESTS(T(formatted_numbers_have_a_point_and_other_text_is_left_alone),
          T(numbers_are_read_exactly_as_in_the_c_locale))
