#include "app/shell/features.h"
#include "base/random.h"
#include "support/testing.h"
#include "ui/key_labels.h"

static int binding_named(const char *name)
{
    tf_keymap keys = tf_default_preferences().keys;
    return tf_binding_named(&keys, name, strlen(name));
}

static void require_a_key_of_its_own_for_each(const tf_keymap *keys, int seed)
{
    for (int i = 0; i < keys->count; i++) {
        require(keys->chords[i].position, "seed %d: %s has no key", seed, keys->commands[i].name);
        for (unsigned mode = 1; mode <= TF_IN_MENU; mode *= 2)
            require(!(keys->commands[i].modes & mode) ||
                        tf_command_of_chord(keys, (tf_mode)mode, keys->chords[i]) ==
                            &keys->commands[i],
                    "seed %d: %s shares %s", seed, keys->commands[i].name, keys->labels[i]);
    }
}

/* The US characters shuffled, with some replaced by Cyrillic letters and some by dead keys. */
static tf_layout random_layout(tf_random *random)
{
    tf_layout layout = tf_us_layout();
    tf_ints positions = {0};
    for (int position = 0; position <= SDL_SCANCODE_SLASH; position++)
        if (layout.characters[position] && !SDL_isdigit((int)layout.characters[position]))
            TF_PUSH(positions, position);
    int foreign = tf_random_below(random, positions.count + 1);
    int dead = tf_random_below(random, 6);
    for (int i = 0; i < positions.count; i++) {
        Uint32 *here = &layout.characters[positions.items[i]];
        Uint32 *there =
            &layout.characters[positions.items[i + tf_random_below(random, positions.count - i)]];
        Uint32 drawn = *there;
        *there = *here;
        *here = tf_random_below(random, positions.count) < foreign ? 0x430 + (Uint32)i : drawn;
    }
    for (int i = 0; i < dead; i++)
        layout.is_dead[positions.items[tf_random_below(random, positions.count)]] = true;
    TF_RELEASE(positions);
    return layout;
}

TEST(on_any_layout_and_after_any_rebinding_each_command_has_a_key_of_its_own)
{
    for (int seed = 0; seed < seeds_to_try(200); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        tf_keymap keys = tf_default_preferences().keys;
        keys.layout = random_layout(&random);
        tf_assign_keys(&keys);
        require_a_key_of_its_own_for_each(&keys, seed);
        for (int i = 0; i < keys.count; i++)
            assert_false(keys.layout.is_dead[keys.chords[i].position]);
        for (int i = 0; i < 20; i++) {
            int binding = tf_random_below(&random, keys.count);
            tf_chord chord = keys.chords[tf_random_below(&random, keys.count)];
            tf_rebind(&keys, binding, chord);
            assert_true(tf_same_chord(keys.chords[binding], chord));
            require_a_key_of_its_own_for_each(&keys, seed);
        }
        keys.layout = random_layout(&random);
        tf_assign_keys(&keys);
        require_a_key_of_its_own_for_each(&keys, seed);
    }
}

TEST(a_us_keyboard_has_every_default_and_taking_a_key_in_use_exchanges_the_two)
{
    tf_keymap keys = tf_default_preferences().keys;
    for (int i = 0; i < keys.count; i++) {
        assert_int_equal(keys.chords[i].position,
                         tf_us_position_of(keys.commands[i].key & ~TF_CTRL));
        assert_int_equal(binding_named(keys.commands[i].name), i);
    }
    tf_rebind(&keys, binding_named("recall"), (tf_chord){SDL_SCANCODE_W, false});
    assert_string_equal(keys.labels[binding_named("steer_up_2")], "R");
    tf_rebind(&keys, binding_named("pause"), (tf_chord){SDL_SCANCODE_F1, false});
    tf_chord f1 = {SDL_SCANCODE_F1, false};
    assert_string_equal(tf_command_of_chord(&keys, TF_PLAYING, f1)->name, "pause");
    assert_string_equal(tf_command_of_chord(&keys, TF_EDITING, f1)->name, "help");
    tf_reset_keys(&keys);
    assert_string_equal(keys.labels[binding_named("recall")], "R");
}

TEST(a_prompt_names_the_present_keys_and_other_text_stays_as_written)
{
    static const char *const cases[][2] = {
        {"Press {key:pause}, or {key:undo}{key:seek}", "Press J, or Ctrl Z1"},
        {"{key:steer}", "↑ ← ↓ →"},
        {"", ""},
        {"100%s {go_to: x} {key:} {key:jump} {key:pause",
         "100%s {go_to: x} {key:} {key:jump} {key:pause"},
        {"{key:{key:pause}}", "{key:J}"}};
    tf_keymap keys = tf_default_preferences().keys;
    tf_rebind(&keys, binding_named("pause"), (tf_chord){SDL_SCANCODE_J, false});
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        tf_text text = {0};
        tf_text_add_prompt(&text, &keys, cases[i][0]);
        assert_string_equal(tf_text_string(&text), cases[i][1]);
        TF_RELEASE(text);
    }
}

RUN_TESTS(T(on_any_layout_and_after_any_rebinding_each_command_has_a_key_of_its_own),
          T(a_us_keyboard_has_every_default_and_taking_a_key_in_use_exchanges_the_two),
          T(a_prompt_names_the_present_keys_and_other_text_stays_as_written))
