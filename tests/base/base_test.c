#include "base/angle.h"
#include "base/dictionary.h"
#include "base/number.h"
#include "base/random.h"
#include "base/suggest.h"
#include "support/testing.h"

TEST(our_sine_and_cosine_agree_with_libm)
{
    for (int i = -20000; i <= 20000; i++) {
        double degrees = i * 0.0537;
        assert_near(tf_direction(degrees).x, cos(degrees * TF_PI / 180), 1e-14);
        assert_near(tf_direction(degrees).y, sin(degrees * TF_PI / 180), 1e-14);
    }
    assert_true(tf_same(tf_direction(90), tf_vec(0, 1)));
    assert_true(tf_same(tf_direction(-540), tf_vec(-1, 0)));
}

TEST(a_turn_is_capped_and_takes_the_short_way)
{
    assert_at_most(
        tf_distance(tf_turn_toward(tf_direction(10), tf_direction(300), 9), tf_direction(1)),
        1e-12);
    assert_at_most(
        tf_distance(tf_turn_toward(tf_direction(10), tf_direction(15), 9), tf_direction(15)),
        1e-12);
    assert_true(tf_same(tf_turn_toward(tf_vec(0, 1), TF_ZERO, 9), tf_vec(0, 1)));
}

TEST(random_streams_are_even_and_unrelated)
{
    int bins[10] = {0};
    double covariance = 0;
    tf_random a = tf_random_stream(1, 0);
    tf_random b = tf_random_stream(1, 1);
    for (int i = 0; i < 100000; i++) {
        double x = tf_random_range(&a, -1, 1);
        covariance += x * tf_random_range(&b, -1, 1) / 100000;
        bins[(int)((x + 1) * 5)]++;
    }
    for (int i = 0; i < 10; i++)
        assert_near(bins[i], 10000, 400);
    assert_near(covariance, 0, 0.005);
}

TEST(numbers_read_back_exactly)
{
    tf_random random = tf_random_stream(2, 0);
    tf_text text = {0};
    for (int i = 0; i < 5000; i++) {
        double number = tf_random_range(&random, -1, 1) * pow(10, i % 20 - 12);
        tf_text_clear(&text);
        tf_text_add_number(&text, number);
        assert_true(strtod(text.items, NULL) == number);
    }
    tf_text_clear(&text);
    tf_text_add_number(&text, 91.5);
    assert_string_equal(text.items, "91.5");
    TF_RELEASE(text);
}

TEST(only_finite_numbers_of_yaml_are_numbers)
{
    static const char *const bad[] = {"",      "nan", ".nan", "inf", "1e999",
                                      "0x1p4", "1,5", "1 ",   "--1", "e"};
    double number = 0;
    for (int i = 0; i < TF_COUNT_OF(bad); i++)
        assert_false(tf_parse_number(bad[i], &number));
    assert_true(tf_parse_number("-1.5e2", &number) && number == -150);
}

TEST(quoting_escapes_what_json_and_terminals_cannot_take)
{
    tf_text text = {0};
    tf_text_add_quoted(&text, "a\"b\\c\n\x1b[0m é\xff");
    assert_string_equal(text.items, "\"a\\\"b\\\\c\\u000a\\u001b[0m é\\ufffd\"");
    TF_RELEASE(text);
}

static const char *hint_for(const char *typed)
{
    static const char *const known[] = {"at", "radius", "max_speed", "max_force", "count"};
    static tf_suggestion suggestion;
    suggestion = (tf_suggestion){.typed = typed};
    for (int i = 0; i < TF_COUNT_OF(known); i++)
        tf_suggestion_offer(&suggestion, known[i]);
    return tf_suggestion_hint(&suggestion, "none");
}

TEST(only_near_misses_get_a_suggestion)
{
    assert_contains(hint_for("raduis"), "radius");
    assert_contains(hint_for("maxSpeed"), "max_speed");
    assert_contains(hint_for("speed"), "max_speed");
    assert_string_equal(hint_for("banana"), "none");
    assert_string_equal(hint_for("x"), "none");
}

TEST(a_dictionary_keeps_every_key_as_it_grows)
{
    static char keys[1000][8];
    tf_dictionary dictionary = {0};
    for (int i = 0; i < 1000; i++) {
        snprintf(keys[i], sizeof keys[i], "k%d", i);
        assert_int_equal(tf_dictionary_find(&dictionary, keys[i]), TF_NONE);
        tf_dictionary_set(&dictionary, keys[i], i);
    }
    for (int i = 0; i < 1000; i++)
        assert_int_equal(tf_dictionary_find(&dictionary, keys[i]), i);
    tf_dictionary_release(&dictionary);
}

RUN_TESTS(T(our_sine_and_cosine_agree_with_libm), T(a_turn_is_capped_and_takes_the_short_way),
          T(random_streams_are_even_and_unrelated), T(numbers_read_back_exactly),
          T(only_finite_numbers_of_yaml_are_numbers),
          T(quoting_escapes_what_json_and_terminals_cannot_take),
          T(only_near_misses_get_a_suggestion), T(a_dictionary_keeps_every_key_as_it_grows))
