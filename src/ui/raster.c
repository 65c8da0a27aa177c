#include "ui/raster.h"

#include <string.h>

#include "base/vec2.h"

typedef float floats __attribute__((vector_size(16)));
typedef int32_t ints __attribute__((vector_size(16)));
typedef uint16_t shorts __attribute__((vector_size(16)));

static const ints LANES = {0, 1, 2, 3};
static const int EVEN_BYTES = 0x00ff00ff;

/* Four values that vary linearly over the triangle: a colour, or a place in the texture. */
typedef struct gradient {
    floats at_origin, across, down;
} gradient;

typedef struct shading {
    SDL_FPoint origin;
    gradient color, texel;
    const SDL_Surface *texture;
    bool is_flat;
} shading;

/* A run of pixels in one row. */
typedef struct span {
    Uint32 *row;
    int y, first, end;
} span;

static floats color_of(const SDL_Vertex *v)
{
    return __builtin_convertvector(((ints){v->color.r, v->color.g, v->color.b, v->color.a}),
                                   floats);
}

static floats texel_of(const SDL_Vertex *v, const SDL_Surface *texture)
{
    return (floats){v->tex_coord.x * (float)texture->w, v->tex_coord.y * (float)texture->h};
}

static inline gradient gradient_of(const SDL_Vertex v[3], float per_area, floats first,
                                   floats second, floats third)
{
    SDL_FPoint a = {v[1].position.x - v[0].position.x, v[1].position.y - v[0].position.y};
    SDL_FPoint b = {v[2].position.x - v[0].position.x, v[2].position.y - v[0].position.y};
    return (gradient){first, ((second - first) * b.y - (third - first) * a.y) * per_area,
                      ((third - first) * a.x - (second - first) * b.x) * per_area};
}

static inline floats value_at(const shading *s, const gradient *g, int x, int y)
{
    return g->at_origin + g->across * ((float)x + 0.5F - s->origin.x) +
           g->down * ((float)y + 0.5F - s->origin.y);
}

/* In a sliver, and in lanes beyond the span, a gradient runs far out of range. */
static inline ints within(floats value, float most)
{
    ints is_over = value > most;
    floats limit = {most, most, most, most};
    return __builtin_convertvector(
        (floats)((((ints)value & ~is_over) | ((ints)limit & is_over)) & (value > 0)), ints);
}

/* a * b / 255 in each half of each lane, rounded. */
static inline shorts shrink(shorts product)
{
    product += 128;
    return (product + (product >> 8)) >> 8;
}

/* `red_blue` is 0x00RR00BB. Lanes outside the span are left as they are. */
static inline void blend(span run, int x, ints red_blue, ints green, ints alpha)
{
    alpha &= (LANES + x >= run.first) & (LANES + x < run.end);
    shorts share = (shorts)(alpha | alpha << 16);
    ints old;
    memcpy(&old, run.row + x, sizeof old);
    shorts outer = shrink((shorts)red_blue * share + (shorts)(old & EVEN_BYTES) * (255 - share));
    shorts middle = shrink((shorts)green * share + ((shorts)old >> 8) * (255 - share));
    ints mixed = (ints)(outer | middle << 8);
    memcpy(run.row + x, &mixed, sizeof mixed);
}

static int first_lane(span run)
{
    return run.first - run.first % TF_RASTER_LANES;
}

static void fill_flat(span run, SDL_Color color)
{
    const ints none = {0};
    const ints packed = none + (color.r << 16 | color.g << 8 | color.b);
    for (int x = first_lane(run); x < run.end; x += TF_RASTER_LANES) {
        if (color.a == SDL_ALPHA_OPAQUE && x >= run.first && x + TF_RASTER_LANES <= run.end)
            memcpy(run.row + x, &packed, sizeof packed);
        else
            blend(run, x, packed & EVEN_BYTES, none + color.g, none + color.a);
    }
}

/* One of a gradient's four values, in each lane. */
static inline floats spread(floats start, const gradient *g, int which)
{
    return start[which] + g->across[which] * (floats){0, 1, 2, 3};
}

static inline ints channel(floats start, const gradient *g, int which)
{
    return within(spread(start, g, which) + 0.5F, 255);
}

/* Only the opacity varies, as in the fringes of lines and in glows. */
static void fill_fading(span run, const shading *s, SDL_Color color)
{
    const ints none = {0};
    for (int x = first_lane(run); x < run.end; x += TF_RASTER_LANES)
        blend(run, x, none + (color.r << 16 | color.b), none + color.g,
              channel(value_at(s, &s->color, x, run.y), &s->color, 3));
}

static ints sample(const shading *s, int x, int y)
{
    const SDL_Surface *texture = s->texture;
    floats start = value_at(s, &s->texel, x, y);
    ints columns = within(spread(start, &s->texel, 0), (float)texture->w - 1);
    ints rows = within(spread(start, &s->texel, 1), (float)texture->h - 1);
    ints places = rows * (texture->pitch / (int)sizeof(Uint32)) + columns;
    const int32_t *texels = texture->pixels;
    return (ints){texels[places[0]], texels[places[1]], texels[places[2]], texels[places[3]]};
}

static void fill_shaded(span run, const shading *s)
{
    for (int x = first_lane(run); x < run.end; x += TF_RASTER_LANES) {
        floats start = value_at(s, &s->color, x, run.y);
        ints red_blue = channel(start, &s->color, 0) << 16 | channel(start, &s->color, 2);
        ints green = channel(start, &s->color, 1);
        ints alpha = channel(start, &s->color, 3);
        if (s->texture) {
            ints texels = sample(s, x, run.y);
            red_blue = (ints)shrink((shorts)red_blue * (shorts)(texels & EVEN_BYTES));
            green = (ints)shrink((shorts)green * (shorts)(texels >> 8 & 0xff));
            alpha = (ints)shrink((shorts)alpha * (shorts)(texels >> 24 & 0xff));
        }
        blend(run, x, red_blue, green, alpha);
    }
}

static bool same_hue(SDL_Color a, SDL_Color b)
{
    return a.r == b.r && a.g == b.g && a.b == b.b;
}

/* The first pixel whose centre is at or beyond a coordinate, from 0 to `count`. */
static inline int pixel_from(float coordinate, int count)
{
    float edge = coordinate - 0.5F;
    edge = edge > 0 ? edge : 0;
    edge = edge < (float)count ? edge : (float)count;
    int whole = (int)edge;
    return whole + ((float)whole < edge);
}

/* Always from its upper end, so that both triangles along it work out the same crossings. */
typedef struct edge {
    SDL_FPoint top;
    float slope;
} edge;

static edge edge_between(SDL_FPoint top, SDL_FPoint bottom)
{
    return (edge){top, bottom.y > top.y ? (bottom.x - top.x) / (bottom.y - top.y) : 0};
}

static inline int crossing(edge e, int y, int width)
{
    return pixel_from(e.top.x + e.slope * ((float)y + 0.5F - e.top.y), width);
}

static void order_downwards(SDL_FPoint *upper, SDL_FPoint *lower)
{
    SDL_FPoint first = *upper;
    if (first.y > lower->y) {
        *upper = *lower;
        *lower = first;
    }
}

static shading shading_of(const SDL_Vertex v[3], const SDL_Surface *texture, float area)
{
    shading s = {.origin = v[0].position, .texture = texture};
    s.color = gradient_of(v, 1 / area, color_of(&v[0]), color_of(&v[1]), color_of(&v[2]));
    if (texture)
        s.texel = gradient_of(v, 1 / area, texel_of(&v[0], texture), texel_of(&v[1], texture),
                              texel_of(&v[2], texture));
    s.is_flat = v[0].color.a == v[1].color.a && v[0].color.a == v[2].color.a;
    return s;
}

void tf_raster_triangle(const tf_raster *raster, const SDL_Surface *texture,
                        const SDL_Vertex corners[3])
{
    SDL_FPoint top = corners[0].position;
    SDL_FPoint middle = corners[1].position;
    SDL_FPoint bottom = corners[2].position;
    float area = (middle.x - top.x) * (bottom.y - top.y) - (middle.y - top.y) * (bottom.x - top.x);
    order_downwards(&top, &middle);
    order_downwards(&middle, &bottom);
    order_downwards(&top, &middle);
    int first_row = pixel_from(top.y, raster->height);
    int bend_row = pixel_from(middle.y, raster->height);
    int end_row = pixel_from(bottom.y, raster->height);
    if (first_row == end_row || area == 0)
        return;

    const SDL_Color color = corners[0].color;
    const bool has_one_hue =
        !texture && same_hue(color, corners[1].color) && same_hue(color, corners[2].color);
    const shading s = shading_of(corners, texture, area);
    const edge tall = edge_between(top, bottom);
    const edge others[] = {edge_between(top, middle), edge_between(middle, bottom)};
    for (int y = first_row; y < end_row; y++) {
        int one = crossing(tall, y, raster->width);
        int other = crossing(others[y >= bend_row], y, raster->width);
        if (one == other)
            continue;
        span run = {raster->pixels + y * raster->stride, y, tf_min_int(one, other),
                    tf_max_int(one, other)};
        if (!has_one_hue)
            fill_shaded(run, &s);
        else if (s.is_flat)
            fill_flat(run, color);
        else
            fill_fading(run, &s, color);
    }
}

void tf_raster_clear(const tf_raster *raster, SDL_Color color)
{
    color.a = SDL_ALPHA_OPAQUE;
    for (int y = 0; y < raster->height; y++)
        fill_flat((span){raster->pixels + y * raster->stride, y, 0, raster->width}, color);
}
