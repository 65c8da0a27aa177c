#include "view/draw/lettering.h"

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
    while (text < end) {
        tf_glyph glyph = next_glyph(canvas, style, &text);
        draw_glyph(canvas, pen, glyph, style.color);
        pen.x += glyph.advance;
    }
    return (pen.x - start.x) / canvas->scale;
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

static const char *end_of_line(tf_canvas *canvas, tf_style style, double room, const char *text)
{
    const char *end = fit(canvas, style, text, &room);
    for (const char *space = end; *end && space > text; space--)
        if (*space == ' ')
            return space;
    if (end == text)
        tf_next_character(&end);
    return end;
}

static double wrap(tf_canvas *canvas, const tf_vec2 *at, tf_style style, double room,
                   const char *text)
{
    double height = 0;
    while (*text) {
        const char *end = end_of_line(canvas, style, room, text);
        if (at)
            write_range(canvas, tf_vec(at->x, at->y + height), style, text, end);
        height += LINE_HEIGHT * style.size;
        text = end + (*end == ' ');
    }
    return height;
}

double tf_write_wrapped(tf_canvas *canvas, tf_vec2 at, tf_style style, double room,
                        const char *text)
{
    return wrap(canvas, &at, style, room, text);
}

double tf_wrapped_height(tf_canvas *canvas, tf_style style, double room, const char *text)
{
    return wrap(canvas, NULL, style, room, text);
}
