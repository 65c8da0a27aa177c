#include "ui/canvas.h"

#include "ui/texture.h"

enum {
    RECT_SIDES = 4,
    MAX_CLIPPED_CORNERS = 16,
    MAX_BATCHED = 3 * 4096,
};

static Uint8 mix_channel(Uint8 a, Uint8 b, double share_of_b)
{
    return (Uint8)(0.5 + a + (b - a) * tf_clamp(share_of_b, 0, 1));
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

/* The raster is the memory of a texture, which is copied to the screen when the frame ends. */
static void open_raster(tf_canvas *canvas, int width, int height)
{
    SDL_RendererInfo info;
    if (SDL_GetRendererInfo(canvas->renderer, &info) != 0 || !(info.flags & SDL_RENDERER_SOFTWARE))
        return;
    if (!canvas->raster_texture || canvas->raster.width != width ||
        canvas->raster.height != height) {
        tf_texture_destroy(canvas->raster_texture);
        canvas->raster_texture =
            SDL_CreateTexture(canvas->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                              width + TF_RASTER_LANES, height);
    }
    void *pixels = NULL;
    int pitch = 0;
    if (canvas->raster_texture &&
        SDL_LockTexture(canvas->raster_texture, NULL, &pixels, &pitch) == 0)
        canvas->raster = (tf_raster){pixels, width, height, pitch / (int)sizeof(Uint32)};
}

void tf_canvas_begin(tf_canvas *canvas, tf_vec2 pixels, double scale, tf_color background)
{
    canvas->scale = scale;
    canvas->size = tf_scale(pixels, 1 / scale);
    canvas->clip = tf_rect_between(TF_ZERO, canvas->size);
    if (canvas->is_layout_only)
        return;
    open_raster(canvas, (int)pixels.x, (int)pixels.y);
    if (canvas->raster.pixels) {
        tf_raster_clear(&canvas->raster, background);
        return;
    }
    SDL_SetRenderDrawBlendMode(canvas->renderer, SDL_BLENDMODE_BLEND);
    SDL_SetRenderDrawColor(canvas->renderer, background.r, background.g, background.b,
                           background.a);
    SDL_RenderClear(canvas->renderer);
}

void tf_canvas_end(tf_canvas *canvas)
{
    tf_canvas_flush(canvas);
    if (!canvas->raster.pixels)
        return;
    canvas->raster.pixels = NULL;
    SDL_UnlockTexture(canvas->raster_texture);
    const SDL_Rect whole = {0, 0, canvas->raster.width, canvas->raster.height};
    SDL_RenderCopy(canvas->renderer, canvas->raster_texture, &whole, &whole);
}

void tf_canvas_release(tf_canvas *canvas)
{
    tf_texture_destroy(canvas->raster_texture);
    TF_RELEASE(canvas->batch);
    TF_RELEASE(canvas->outline);
    TF_RELEASE(canvas->sides);
}

void tf_canvas_flush(tf_canvas *canvas)
{
    const SDL_Surface *texels = tf_texture_pixels(canvas->texture);
    for (int i = 0; canvas->raster.pixels && i < canvas->batch.count; i += 3)
        tf_raster_triangle(&canvas->raster, texels, &canvas->batch.items[i]);
    if (!canvas->raster.pixels && !canvas->is_layout_only && canvas->batch.count > 0)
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

static inline SDL_Vertex in_pixels(const tf_canvas *canvas, const tf_vertex *vertex)
{
    tf_vec2 pixel = tf_scale(vertex->position, canvas->scale);
    return (SDL_Vertex){{(float)pixel.x, (float)pixel.y},
                        vertex->color,
                        {(float)vertex->texel.x, (float)vertex->texel.y}};
}

static inline void emit(tf_canvas *canvas, const tf_vertex *a, const tf_vertex *b,
                        const tf_vertex *c)
{
    if (canvas->batch.count + 3 > canvas->batch.capacity)
        TF_RESERVE(canvas->batch, canvas->batch.count + 3);
    canvas->batch.items[canvas->batch.count++] = in_pixels(canvas, a);
    canvas->batch.items[canvas->batch.count++] = in_pixels(canvas, b);
    canvas->batch.items[canvas->batch.count++] = in_pixels(canvas, c);
}

static double depth_inside(tf_rect clip, int side, tf_vec2 point)
{
    const double depths[RECT_SIDES] = {point.x - clip.x, clip.x + clip.width - point.x,
                                       point.y - clip.y, clip.y + clip.height - point.y};
    return depths[side];
}

static int clip_to_side(tf_rect clip, int side, tf_vertex *polygon, int count)
{
    tf_vertex kept[MAX_CLIPPED_CORNERS];
    int kept_count = 0;
    for (int i = 0; i < count && kept_count + 2 <= MAX_CLIPPED_CORNERS; i++) {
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

/* Clipping here keeps batches whole, and keeps far-off corners within single precision. */
static void emit_clipped(tf_canvas *canvas, const tf_vertex *a, const tf_vertex *b,
                         const tf_vertex *c)
{
    tf_vertex polygon[MAX_CLIPPED_CORNERS] = {*a, *b, *c};
    int count = 3;
    for (int side = 0; count > 0 && side < RECT_SIDES; side++)
        count = clip_to_side(canvas->clip, side, polygon, count);
    for (int i = 2; i < count; i++)
        emit(canvas, &polygon[0], &polygon[i - 1], &polygon[i]);
}

static void add_fan(tf_canvas *canvas, SDL_Texture *texture, const tf_vertex *corners, int count)
{
    if (texture != canvas->texture || canvas->batch.count >= MAX_BATCHED) {
        tf_canvas_flush(canvas);
        canvas->texture = texture;
    }
    tf_vec2 low = corners[0].position;
    tf_vec2 high = low;
    for (int i = 1; i < count; i++) {
        tf_vec2 corner = corners[i].position;
        low = tf_vec(tf_min(low.x, corner.x), tf_min(low.y, corner.y));
        high = tf_vec(tf_max(high.x, corner.x), tf_max(high.y, corner.y));
    }
    const tf_rect clip = canvas->clip;
    if (high.x < clip.x || high.y < clip.y || low.x > clip.x + clip.width ||
        low.y > clip.y + clip.height)
        return;
    bool is_inside = tf_rect_contains(clip, low) && tf_rect_contains(clip, high);
    for (int i = 2; i < count; i++)
        (is_inside ? emit : emit_clipped)(canvas, &corners[0], &corners[i - 1], &corners[i]);
}

void tf_canvas_triangle(tf_canvas *canvas, SDL_Texture *texture, const tf_vertex corners[3])
{
    add_fan(canvas, texture, corners, 3);
}

void tf_canvas_quad(tf_canvas *canvas, SDL_Texture *texture, const tf_vertex corners[4])
{
    add_fan(canvas, texture, corners, 4);
}
