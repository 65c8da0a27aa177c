#include "ui/text.h"

#include "base/text.h"

/* Both as shares of the text's size. */
static const double MIDDLE_TO_BASELINE = 0.36;
static const double LINE_HEIGHT = 1.3;
/* Text that was measured to fit must fit, whatever the sums lost. */
static const double ROUNDING = 1e-6;

static tf_glyph next_glyph(tf_canvas *canvas, tf_style style, const char **cursor)
{
    uint32_t character = tf_next_character(cursor);
    if (character == TF_BAD_CHARACTER || tf_is_control(character))
        character = '?';
    int pixel_size = tf_max_int(1, (int)lround(style.size * canvas->scale));
    return tf_find_glyph(canvas, style.face, pixel_size, character);
}

/* The end of the longest start of `text` that fits in `*width`, which becomes its width. */
static const char *fit(tf_canvas *canvas, tf_style style, const char *text, double *width)
{
    double used = 0;
    while (*text) {
        const char *next = text;
        double advance = next_glyph(canvas, style, &next).advance / canvas->scale;
        if (used + advance > *width + ROUNDING)
            break;
        used += advance;
        text = next;
    }
    *width = used;
    return text;
}

double tf_text_width(tf_canvas *canvas, tf_style style, const char *text)
{
    double width = INFINITY;
    fit(canvas, style, text, &width);
    return width;
}

static void draw_glyph(tf_canvas *canvas, tf_vec2 pen, tf_glyph glyph, tf_color color)
{
    tf_vertex corners[4];
    for (int i = 0; i < 4; i++) {
        tf_vec2 within = tf_vec(i == 1 || i == 2 ? glyph.source.w : 0, i >= 2 ? glyph.source.h : 0);
        tf_vec2 pixel = tf_add(tf_add(pen, tf_vec(glyph.offset.x, glyph.offset.y)), within);
        tf_vec2 texel = tf_add(tf_vec(glyph.source.x, glyph.source.y), within);
        corners[i] = (tf_vertex){tf_scale(pixel, 1 / canvas->scale), color,
                                 tf_scale(texel, 1.0 / TF_ATLAS_SIDE)};
    }
    tf_canvas_quad(canvas, tf_fonts_atlas(canvas->fonts), corners);
}

/* The pen moves in whole pixels, which is what keeps the letters sharp. */
static double write_range(tf_canvas *canvas, tf_vec2 at, tf_style style, const char *text,
                          const char *end)
{
    tf_vec2 start = tf_vec(round(at.x * canvas->scale),
                           round((at.y + MIDDLE_TO_BASELINE * style.size) * canvas->scale));
    tf_vec2 pen = start;
    for (const char *cursor = text; cursor < end;) {
        tf_glyph glyph = next_glyph(canvas, style, &cursor);
        if (canvas->clip.height > 0)
            draw_glyph(canvas, pen, glyph, style.color);
        pen.x += glyph.advance;
    }
    tf_rect box = {at.x, at.y - style.size / 2, (pen.x - start.x) / canvas->scale, style.size};
    if (canvas->text_observer.see)
        canvas->text_observer.see(canvas->text_observer.context, box, text, (int)(end - text));
    return box.width;
}

double tf_write(tf_canvas *canvas, tf_vec2 at, tf_style style, const char *text)
{
    return write_range(canvas, at, style, text, text + SDL_strlen(text));
}

double tf_write_right(tf_canvas *canvas, tf_vec2 right_end, tf_style style, const char *text)
{
    right_end.x -= tf_text_width(canvas, style, text);
    return tf_write(canvas, right_end, style, text);
}

double tf_write_centred(tf_canvas *canvas, tf_vec2 centre, tf_style style, const char *text)
{
    centre.x -= tf_text_width(canvas, style, text) / 2;
    return tf_write(canvas, centre, style, text);
}

double tf_write_within(tf_canvas *canvas, tf_vec2 at, tf_style style, double room, const char *text)
{
    double width = room;
    if (!*fit(canvas, style, text, &width))
        return tf_write(canvas, at, style, text);
    width = room - tf_text_width(canvas, style, "…");
    if (width < 0)
        return 0;
    write_range(canvas, at, style, text, fit(canvas, style, text, &width));
    return width + tf_write(canvas, tf_vec(at.x + width, at.y), style, "…");
}

tf_paragraph tf_paragraph_at(tf_vec2 origin, double width, tf_style style)
{
    return (tf_paragraph){
        .origin = origin, .width = width, .line_height = LINE_HEIGHT * style.size};
}

void tf_paragraph_break(tf_paragraph *paragraph)
{
    if (paragraph->pen.x > 0)
        paragraph->pen = tf_vec(0, paragraph->pen.y + paragraph->line_height);
}

/* A word is broken only if it is longer than a whole line. */
static const char *end_of_line(tf_canvas *canvas, const tf_paragraph *paragraph, tf_style style,
                               const char *text)
{
    double room = paragraph->width - paragraph->pen.x;
    const char *end = fit(canvas, style, text, &room);
    if (!*end)
        return end;
    for (const char *space = end; space > text; space--)
        if (*space == ' ')
            return space;
    if (paragraph->pen.x > 0)
        return text;
    if (end == text)
        tf_next_character(&end);
    return end;
}

void tf_paragraph_add(tf_canvas *canvas, tf_paragraph *paragraph, tf_style style, const char *text)
{
    while (*text) {
        const char *end = end_of_line(canvas, paragraph, style, text);
        if (!paragraph->only_measures)
            write_range(canvas, tf_add(paragraph->origin, paragraph->pen), style, text, end);
        if (end > text)
            paragraph->height = paragraph->pen.y + paragraph->line_height;
        while (text < end)
            paragraph->pen.x += next_glyph(canvas, style, &text).advance / canvas->scale;
        if (*text)
            tf_paragraph_break(paragraph);
        while (*text == ' ')
            text++;
    }
}

double tf_write_wrapped(tf_canvas *canvas, tf_vec2 at, tf_style style, double room,
                        const char *text)
{
    tf_paragraph paragraph = tf_paragraph_at(at, room, style);
    tf_paragraph_add(canvas, &paragraph, style, text);
    return paragraph.height;
}

tf_paragraph tf_measure_wrapped(tf_canvas *canvas, tf_style style, double room, const char *text)
{
    tf_paragraph paragraph = tf_paragraph_at(TF_ZERO, room, style);
    paragraph.only_measures = true;
    tf_paragraph_add(canvas, &paragraph, style, text);
    return paragraph;
}

double tf_wrapped_height(tf_canvas *canvas, tf_style style, double room, const char *text)
{
    return tf_measure_wrapped(canvas, style, room, text).height;
}
