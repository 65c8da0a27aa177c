/* What the editor has in hand, as far as it shows. */
#ifndef TF_APP_EDITOR_STATE_H
#define TF_APP_EDITOR_STATE_H

#include "formats/edit/properties.h"
#include "app/debugger/state.h"

/** A tool is one of these, or the `tf_shape_kind` of the planets that it places. */
enum {
    TF_PICKS = TF_NONE,
    TF_PLACES_AGENTS = TF_TRIANGLE + 1,
    TF_PLACES_ZONES
};

/** The property that is being typed. */
typedef struct tf_typing {
    bool is_open;
    tf_property property;
    tf_text_field field; /* selected until it is changed */
    int chosen;          /* the offer that Enter takes, or `TF_NONE` */
    tf_text refusal;     /* why it was not accepted */
} tf_typing;

typedef struct tf_editor_state {
    bool is_open;
    int tool;
    bool snaps;
    tf_picks picks;
    tf_typing typing;
    TF_ARRAY(tf_property) rows;    /* of the panel, as last drawn */
    TF_ARRAY(tf_property) toggled; /* sections that are folded otherwise than by default */
    double scroll;

    /* Told by the game. */
    const char *path;
    bool is_unsaved, can_undo, can_redo;
    tf_diagnostics *warnings; /* of the level that is shown */
} tf_editor_state;

#endif
