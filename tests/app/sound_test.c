#include "app/sound.h"
#include "support/testing.h"

enum {
    SAMPLES = 2 * TF_SAMPLE_RATE
};

static float samples[SAMPLES];

static double peak_of(unsigned sounds, double volume)
{
    tf_speaker speaker = {0};
    tf_speaker_play(&speaker, sounds, volume);
    tf_speaker_mix(&speaker, samples, SAMPLES);
    double peak = 0;
    for (int i = 0; i < SAMPLES; i++) {
        assert_true(isfinite(samples[i]));
        peak = fmax(peak, fabs((double)samples[i]));
    }
    return peak;
}

TEST(every_sound_is_heard_starts_and_ends_in_silence_and_never_clicks)
{
    for (unsigned sound = 0; sound < TF_SOUNDS; sound++) {
        assert_between(peak_of(1U << sound, 1), 0.05, 0.95);
        assert_near((double)samples[0], 0, 0);
        assert_near((double)samples[SAMPLES - 1], 0, 0);
        for (int i = 1; i < SAMPLES; i++)
            assert_near((double)samples[i], (double)samples[i - 1], 0.15);
    }
}

TEST(all_at_once_stay_within_the_volume)
{
    assert_between(peak_of((1U << TF_SOUNDS) - 1, 0.5), 0.25, 0.5);
    assert_near(peak_of((1U << TF_SOUNDS) - 1, 0), 0, 0);
}

TEST(with_no_audio_device_it_goes_on_in_silence)
{
    setenv("SDL_AUDIODRIVER", "none-such", 1);
    tf_speaker speaker = {0};
    tf_speaker_open(&speaker);
    assert_int_equal(speaker.device, 0);
    tf_speaker_play(&speaker, 1, 1);
    tf_speaker_close(&speaker);
    SDL_Quit();
}

RUN_TESTS(T(every_sound_is_heard_starts_and_ends_in_silence_and_never_clicks),
          T(all_at_once_stay_within_the_volume), T(with_no_audio_device_it_goes_on_in_silence))
