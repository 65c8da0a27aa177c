#include "view/draw/canvas.h"

enum {
    RECT_SIDES = 4,
    MOST_CLIPPED_CORNERS = 16,
    MOST_BATCHED = 3 * 16384,
};

static Uint8 mix_channel(Uint8 a, Uint8 b, double share_of_b)
{
    return (Uint8)lround(a + (b - a) * tf_clamp(share_of_b, 0, 1));
}

tf_color tf_fade(tf_color color, double share)
{
    color.a = mix_channel(0, color.a, share);
    return color;
}

tf_color tf_mix(tf_color a, tf_color b, double share_of_b)
{
    return (tf_color){mix_channel(a.r, b.r, share_of_b), mix_channel(a.g, b.g, share_of_b),
                      mix_channel(a.b, b.b, share_of_b), mix_channel(a.a, b.a, share_of_b)};
}

bool tf_rect_contains(tf_rect rect, tf_vec2 point)
{
    return point.x >= rect.x && point.x <= rect.x + rect.width && point.y >= rect.y &&
           point.y <= rect.y + rect.height;
}

bool tf_rect_owns(tf_rect rect, tf_vec2 point)
{
    return tf_rect_contains(rect, point) && point.x < rect.x + rect.width &&
           point.y < rect.y + rect.height;
}

bool tf_rects_overlap(tf_rect a, tf_rect b)
{
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}

tf_rect tf_rect_grown(tf_rect rect, double by)
{
    return (tf_rect){rect.x - by, rect.y - by, rect.width + 2 * by, rect.height + 2 * by};
}

tf_rect tf_rect_around(tf_vec2 centre, double reach)
{
    return tf_rect_grown((tf_rect){centre.x, centre.y, 0, 0}, reach);
}

tf_rect tf_rect_between(tf_vec2 a, tf_vec2 b)
{
    return (tf_rect){tf_min(a.x, b.x), tf_min(a.y, b.y), fabs(a.x - b.x), fabs(a.y - b.y)};
}

tf_rect tf_rect_common(tf_rect a, tf_rect b)
{
    double x = tf_max(a.x, b.x);
    double y = tf_max(a.y, b.y);
    return (tf_rect){x, y, tf_max(0, tf_min(a.x + a.width, b.x + b.width) - x),
                     tf_max(0, tf_min(a.y + a.height, b.y + b.height) - y)};
}

tf_vec2 tf_rect_centre(tf_rect rect)
{
    return tf_vec(rect.x + rect.width / 2, rect.y + rect.height / 2);
}

void tf_canvas_begin(tf_canvas *canvas, tf_vec2 pixels, double scale, tf_color background)
{
    canvas->scale = scale;
    canvas->size = tf_scale(pixels, 1 / scale);
    canvas->clip = tf_rect_between(TF_ZERO, canvas->size);
    SDL_SetRenderDrawBlendMode(canvas->renderer, SDL_BLENDMODE_BLEND);
    SDL_SetRenderDrawColor(canvas->renderer, background.r, background.g, background.b,
                           background.a);
    SDL_RenderClear(canvas->renderer);
}

void tf_canvas_flush(tf_canvas *canvas)
{
    if (canvas->batch.count > 0)
        SDL_RenderGeometry(canvas->renderer, canvas->texture, canvas->batch.items,
                           canvas->batch.count, NULL, 0);
    canvas->batch.count = 0;
}

tf_rect tf_canvas_clip(tf_canvas *canvas, tf_rect rect)
{
    tf_rect old = canvas->clip;
    canvas->clip = tf_rect_common(old, rect);
    return old;
}

bool tf_canvas_shows(const tf_canvas *canvas, tf_vec2 centre, double reach)
{
    return tf_rect_contains(tf_rect_grown(canvas->clip, reach), centre);
}

static void emit(tf_canvas *canvas, tf_vertex vertex)
{
    tf_vec2 pixel = tf_scale(vertex.position, canvas->scale);
    TF_PUSH(canvas->batch, (SDL_Vertex){{(float)pixel.x, (float)pixel.y},
                                        vertex.color,
                                        {(float)vertex.texel.x, (float)vertex.texel.y}});
}

static double depth_inside(tf_rect clip, int side, tf_vec2 point)
{
    const double depths[RECT_SIDES] = {point.x - clip.x, clip.x + clip.width - point.x,
                                       point.y - clip.y, clip.y + clip.height - point.y};
    return depths[side];
}

static int clip_to_side(tf_rect clip, int side, tf_vertex *polygon, int count)
{
    tf_vertex kept[MOST_CLIPPED_CORNERS];
    int kept_count = 0;
    for (int i = 0; i < count && kept_count + 2 <= MOST_CLIPPED_CORNERS; i++) {
        tf_vertex a = polygon[i];
        tf_vertex b = polygon[(i + 1) % count];
        double depth_a = depth_inside(clip, side, a.position);
        double depth_b = depth_inside(clip, side, b.position);
        if (depth_a >= 0)
            kept[kept_count++] = a;
        if ((depth_a >= 0) != (depth_b >= 0)) {
            double share = depth_a / (depth_a - depth_b);
            kept[kept_count++] =
                (tf_vertex){tf_lerp(a.position, b.position, share), tf_mix(a.color, b.color, share),
                            tf_lerp(a.texel, b.texel, share)};
        }
    }
    SDL_memcpy(polygon, kept, (size_t)kept_count * sizeof *kept);
    return kept_count;
}

/* Clipping here keeps batches whole, and keeps far-off corners from overflowing SDL's software
 * rasteriser. */
void tf_canvas_triangle(tf_canvas *canvas, SDL_Texture *texture, const tf_vertex corners[3])
{
    if (texture != canvas->texture || canvas->batch.count >= MOST_BATCHED) {
        tf_canvas_flush(canvas);
        canvas->texture = texture;
    }
    tf_vertex polygon[MOST_CLIPPED_CORNERS];
    bool inside = true;
    int count = 0;
    for (; count < 3; count++) {
        polygon[count] = corners[count];
        inside = inside && tf_rect_contains(canvas->clip, corners[count].position);
    }
    for (int side = 0; !inside && side < RECT_SIDES; side++)
        count = clip_to_side(canvas->clip, side, polygon, count);
    for (int i = 2; i < count; i++) {
        emit(canvas, polygon[0]);
        emit(canvas, polygon[i - 1]);
        emit(canvas, polygon[i]);
    }
}

void tf_canvas_quad(tf_canvas *canvas, SDL_Texture *texture, const tf_vertex corners[4])
{
    tf_canvas_triangle(canvas, texture, corners);
    tf_canvas_triangle(canvas, texture, (tf_vertex[]){corners[0], corners[2], corners[3]});
}
