#include "base/random.h"
#include "support/testing.h"
#include "ui/raster.h"

enum {
    SIDE = 37,
    STRIDE = 40,
    TRIES = 300
};

static Uint32 pixels[SIDE * STRIDE];
static const tf_raster RASTER = {pixels, SIDE, SIDE, STRIDE};
static const SDL_Color BACKDROP = {40, 90, 200, 255};

static SDL_Vertex any_corner(tf_random *random)
{
    double values[8];
    for (int i = 0; i < 8; i++)
        values[i] = tf_random_range(random, 0, 1);
    return (SDL_Vertex){{(float)(values[0] * 57 - 10), (float)(values[1] * 57 - 10)},
                        {(Uint8)(values[2] * 256), (Uint8)(values[3] * 256),
                         (Uint8)(values[4] * 256), (Uint8)(values[5] * 256)},
                        {(float)values[6], (float)values[7]}};
}

static tf_vec2 place_of(SDL_Vertex corner)
{
    return tf_vec(corner.position.x, corner.position.y);
}

/* The barycentric weights of a pixel's centre. Returns the least. */
static double weigh(const SDL_Vertex corners[3], int x, int y, double weights[3])
{
    tf_vec2 centre = tf_vec(x + 0.5, y + 0.5);
    for (int i = 0; i < 3; i++) {
        tf_vec2 from = place_of(corners[(i + 1) % 3]);
        tf_vec2 side = tf_sub(place_of(corners[(i + 2) % 3]), from);
        weights[i] = tf_cross(side, tf_sub(centre, from)) /
                     tf_cross(side, tf_sub(place_of(corners[i]), from));
    }
    return fmin(weights[0], fmin(weights[1], weights[2]));
}

static double channel_of(SDL_Color color, int channel)
{
    return (const double[]){color.r, color.g, color.b, color.a}[channel];
}

static void expect_blend(const SDL_Vertex corners[3], SDL_Color texel, int x, int y)
{
    double weights[3];
    double least = weigh(corners, x, y, weights);
    double mixed[4] = {0};
    for (int channel = 0; channel < 4 && least > 0; channel++)
        for (int i = 0; i < 3; i++)
            mixed[channel] += weights[i] * channel_of(corners[i].color, channel) *
                              channel_of(texel, channel) / 255;
    for (int channel = 0; channel < 3 && fabs(least) > 1e-4; channel++) {
        double under = channel_of(BACKDROP, channel);
        assert_near(pixels[y * STRIDE + x] >> (16 - 8 * channel) & 0xff,
                    under + (mixed[channel] - under) * mixed[3] / 255, least > 0 ? 2.5 : 0);
    }
}

TEST(flat_fading_shaded_and_textured_triangles_blend_as_the_formula_says)
{
    const SDL_Color texel = {250, 120, 30, 180};
    SDL_Surface *texture = SDL_CreateRGBSurfaceWithFormat(0, 5, 3, 32, SDL_PIXELFORMAT_ARGB8888);
    SDL_FillRect(texture, NULL, SDL_MapRGBA(texture->format, texel.r, texel.g, texel.b, texel.a));
    tf_random random = tf_random_stream(1, 0);
    for (int i = 0; i < TRIES; i++) {
        SDL_Vertex corners[3];
        int kind = i % 5;
        for (int k = 0; k < 3; k++) {
            corners[k] = any_corner(&random);
            Uint8 alpha = kind == 0 ? 255 : corners[kind == 1 ? 0 : k].color.a;
            corners[k].color = corners[kind < 3 ? 0 : k].color;
            corners[k].color.a = alpha;
        }
        tf_raster_clear(&RASTER, BACKDROP);
        tf_raster_triangle(&RASTER, kind == 4 ? texture : NULL, corners);
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++)
            expect_blend(corners, kind == 4 ? texel : (SDL_Color){255, 255, 255, 255}, pixel % SIDE,
                         pixel / SIDE);
    }
    SDL_FreeSurface(texture);
}

TEST(a_fan_covers_each_pixel_once_even_with_edges_through_their_centres)
{
    const SDL_Color veil = {255, 255, 255, 128};
    const SDL_FPoint rim[] = {{-3.5F, -3.5F}, {18.5F, -3.5F}, {40.5F, -3.5F},
                              {40.5F, 18.5F}, {40.5F, 40.5F}, {-3.5F, 40.5F}};
    tf_random random = tf_random_stream(2, 0);
    for (int i = 0; i < TRIES; i++) {
        float x = (float)tf_random_range(&random, 0, SIDE);
        float y = (float)tf_random_range(&random, 0, SIDE);
        SDL_FPoint hub =
            i % 2 ? (SDL_FPoint){x, y} : (SDL_FPoint){floorf(x) + 0.5F, floorf(y) + 0.5F};
        tf_raster_clear(&RASTER, (SDL_Color){0});
        for (int k = 0; k < TF_COUNT_OF(rim); k++)
            tf_raster_triangle(&RASTER, NULL,
                               (SDL_Vertex[]){{hub, veil, {0, 0}},
                                              {rim[k], veil, {0, 0}},
                                              {rim[(k + 1) % TF_COUNT_OF(rim)], veil, {0, 0}}});
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++)
            assert_int_equal(pixels[pixel / SIDE * STRIDE + pixel % SIDE], 0x808080);
    }
}

TEST(a_texture_of_the_same_size_is_copied_texel_for_pixel)
{
    SDL_Surface *texture =
        SDL_CreateRGBSurfaceWithFormat(0, SIDE, SIDE, 32, SDL_PIXELFORMAT_ARGB8888);
    Uint32 *texels = texture->pixels;
    for (Uint32 i = 0; i < SIDE * SIDE; i++)
        texels[i] = 0xff000000U | i * 12251;
    const SDL_Color white = {255, 255, 255, 255};
    const SDL_Vertex quad[] = {{{0, 0}, white, {0, 0}},
                               {{SIDE, 0}, white, {1, 0}},
                               {{0, SIDE}, white, {0, 1}},
                               {{SIDE, SIDE}, white, {1, 1}}};
    tf_raster_clear(&RASTER, BACKDROP);
    tf_raster_triangle(&RASTER, texture, quad);
    tf_raster_triangle(&RASTER, texture, quad + 1);
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++)
        assert_int_equal(pixels[pixel / SIDE * STRIDE + pixel % SIDE], texels[pixel] & 0xffffff);
    SDL_FreeSurface(texture);
}

RUN_TESTS(T(flat_fading_shaded_and_textured_triangles_blend_as_the_formula_says),
          T(a_fan_covers_each_pixel_once_even_with_edges_through_their_centres),
          T(a_texture_of_the_same_size_is_copied_texel_for_pixel))
