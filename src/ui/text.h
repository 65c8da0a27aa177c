/* Text on the canvas. A position is the left end of a line, halfway up it. */
#ifndef TF_UI_TEXT_H
#define TF_UI_TEXT_H

#include "ui/fonts.h"

typedef struct tf_style {
    tf_face face;
    double size;
    tf_color color;
} tf_style;

double tf_text_width(tf_canvas *canvas, tf_style style, const char *text);

/** Each returns the width that it drew. */
double tf_write(tf_canvas *canvas, tf_vec2 at, tf_style style, const char *text);
double tf_write_right(tf_canvas *canvas, tf_vec2 right_end, tf_style style, const char *text);
double tf_write_centred(tf_canvas *canvas, tf_vec2 centre, tf_style style, const char *text);

/** Ends with an ellipsis if the text is wider than `room`. */
double tf_write_within(tf_canvas *canvas, tf_vec2 at, tf_style style, double room,
                       const char *text);

/** Wrapped text that is added run by run, each in its own style. */
typedef struct tf_paragraph {
    tf_vec2 origin; /* of its first line */
    double width, line_height;
    bool only_measures;
    tf_vec2 pen; /* where the next run goes, from the origin */
    double height;
} tf_paragraph;

/** An empty one, with lines spaced for `style`. */
tf_paragraph tf_paragraph_at(tf_vec2 origin, double width, tf_style style);
void tf_paragraph_add(tf_canvas *canvas, tf_paragraph *paragraph, tf_style style, const char *text);

/** Goes to a new line, unless nothing is on this one. */
void tf_paragraph_break(tf_paragraph *paragraph);

/** The paragraph that `text` alone would make, without drawing it. */
tf_paragraph tf_measure_wrapped(tf_canvas *canvas, tf_style style, double room, const char *text);

/** Breaks lines at spaces to fit `room`, and returns their height. `at` is for the first line. */
double tf_write_wrapped(tf_canvas *canvas, tf_vec2 at, tf_style style, double room,
                        const char *text);

/** The height that `tf_write_wrapped` would return. */
double tf_wrapped_height(tf_canvas *canvas, tf_style style, double room, const char *text);

#endif
