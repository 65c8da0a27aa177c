/* Sounds, synthesised as they play. */
#ifndef TF_APP_SOUND_H
#define TF_APP_SOUND_H

#include <SDL.h>

typedef enum tf_sound {
    TF_SOUND_ORDER,
    TF_SOUND_TASK,
    TF_SOUND_REFUSAL,
    TF_SOUND_JOIN,
    TF_SOUND_BREAK,
    TF_SOUND_ALARM,
    TF_SOUND_LOSS,
    TF_SOUND_OBJECTIVE,
    TF_SOUND_WIN,
    TF_SOUND_DEFEAT,
    TF_SOUND_MENU,
    TF_SOUNDS
} tf_sound;

enum {
    TF_SAMPLE_RATE = 44100
};

/** All zeros is silent. Each sound has one voice, so playing it again starts it over. */
typedef struct tf_speaker {
    SDL_AudioDeviceID device; /* 0 if there is none */
    double volume;
    int samples_left[TF_SOUNDS];
    Uint32 noise;
    double rumble;
} tf_speaker;

/** With no audio device it stays silent. It must not move until it is closed. */
void tf_speaker_open(tf_speaker *speaker);
/** Opens the default device again, if there was none or it has been unplugged. */
void tf_speaker_reconnect(tf_speaker *speaker);
void tf_speaker_close(tf_speaker *speaker);

/** `sounds` has a bit for each. */
void tf_speaker_play(tf_speaker *speaker, unsigned sounds, double volume);

/** What the device is fed with. */
void tf_speaker_mix(tf_speaker *speaker, float *samples, int count);

#endif
