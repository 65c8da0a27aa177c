#include "app/sound.h"

#include <math.h>

#include "base/vec2.h"

enum {
    MAX_NOTES = 5
};

/* Notes are struck one after another, and ring on. */
typedef struct tune {
    double hertz[MAX_NOTES];
    double gap, ring; /* seconds between notes, and for each to die away */
    double glide;     /* the share by which a note's pitch changes in a second */
    double loudness, rumble;
} tune;

/* clang-format off */
static const tune TUNES[TF_SOUNDS] = {
    [TF_SOUND_ORDER] =     {{520}, 0, 0.14, 2.5, 0.22, 0},
    [TF_SOUND_TASK] =    {{587, 784}, 0.06, 0.16, 0, 0.2, 0},
    [TF_SOUND_REFUSAL] =   {{196, 165}, 0.09, 0.18, 0, 0.28, 0},
    [TF_SOUND_JOIN] =      {{880, 1175}, 0.05, 0.3, 0, 0.16, 0},
    [TF_SOUND_BREAK] =     {{80}, 0, 0.9, -0.5, 0.3, 2.2},
    [TF_SOUND_ALARM] =     {{740, 622, 740}, 0.1, 0.14, 0, 0.18, 0},
    [TF_SOUND_LOSS] =      {{440}, 0, 0.4, -1.6, 0.25, 0.6},
    [TF_SOUND_OBJECTIVE] = {{659, 784, 988}, 0.08, 0.5, 0, 0.17, 0},
    [TF_SOUND_WIN] =       {{392, 523, 659, 784, 1047}, 0.11, 1.1, 0, 0.16, 0},
    [TF_SOUND_DEFEAT] =    {{392, 311, 262, 196}, 0.2, 0.9, 0, 0.2, 0},
    [TF_SOUND_MENU] =      {{1050}, 0, 0.05, 0, 0.09, 0},
};
/* clang-format on */

static const double ATTACK = 0.004; /* seconds; with none, a note would click */

static int length_of(const tune *t)
{
    return (int)((t->gap * (MAX_NOTES - 1) + t->ring) * TF_SAMPLE_RATE);
}

static double sample_of(const tune *t, double seconds, double rumble)
{
    double sum = 0;
    for (int i = 0; i < MAX_NOTES && t->hertz[i] > 0; i++) {
        double age = seconds - i * t->gap;
        if (age < 0 || age > t->ring)
            continue;
        double phase = 2 * TF_PI * t->hertz[i] * age * (1 + t->glide * age / 2);
        double left = 1 - age / t->ring;
        sum += tf_min(1, age / ATTACK) * left * left * left *
               (sin(phase) + 0.25 * left * sin(2 * phase) + t->rumble * rumble);
    }
    return t->loudness * sum;
}

void tf_speaker_mix(tf_speaker *speaker, float *samples, int count)
{
    for (int i = 0; i < count; i++) {
        speaker->noise = speaker->noise * 1664525U + 1013904223U;
        speaker->rumble +=
            0.04 * (8 * ((double)speaker->noise / SDL_MAX_UINT32 - 0.5) - speaker->rumble);
        double sum = 0;
        for (int sound = 0; sound < TF_SOUNDS; sound++)
            if (speaker->samples_left[sound] > 0)
                sum +=
                    sample_of(&TUNES[sound],
                              (double)(length_of(&TUNES[sound]) - speaker->samples_left[sound]--) /
                                  TF_SAMPLE_RATE,
                              speaker->rumble);
        samples[i] = (float)(speaker->volume * tanh(sum));
    }
}

static void SDLCALL feed(void *speaker, Uint8 *stream, int bytes)
{
    tf_speaker_mix(speaker, (float *)(void *)stream, bytes / (int)sizeof(float));
}

void tf_speaker_open(tf_speaker *speaker)
{
    SDL_AudioSpec wanted = {.freq = TF_SAMPLE_RATE,
                            .format = AUDIO_F32SYS,
                            .channels = 1,
                            .samples = 512,
                            .callback = feed,
                            .userdata = speaker};
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) == 0 && SDL_GetNumAudioDevices(SDL_FALSE) != 0)
        speaker->device = SDL_OpenAudioDevice(NULL, SDL_FALSE, &wanted, NULL, 0);
    SDL_PauseAudioDevice(speaker->device, SDL_FALSE);
}

void tf_speaker_reconnect(tf_speaker *speaker)
{
    if (speaker->device && SDL_GetAudioDeviceStatus(speaker->device) != SDL_AUDIO_STOPPED)
        return;
    tf_speaker_close(speaker);
    speaker->device = 0;
    tf_speaker_open(speaker);
}

void tf_speaker_close(tf_speaker *speaker)
{
    SDL_CloseAudioDevice(speaker->device);
}

void tf_speaker_play(tf_speaker *speaker, unsigned sounds, double volume)
{
    SDL_LockAudioDevice(speaker->device);
    speaker->volume = volume;
    for (unsigned sound = 0; sound < TF_SOUNDS; sound++)
        if (sounds >> sound & 1U)
            speaker->samples_left[sound] = length_of(&TUNES[sound]);
    SDL_UnlockAudioDevice(speaker->device);
}
