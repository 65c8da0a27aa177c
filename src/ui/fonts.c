#include "ui/fonts.h"

#include <SDL_ttf.h>

#include "base/random.h"
#include "platform/platform.h"
#include "ui/texture.h"

enum {
    GLYPH_SLOTS = 8192,
    MAX_OPEN_FONTS = 48,
    PADDING = 1, /* transparent pixels round each glyph, so that neighbours never bleed in */
};

static const tf_font_style STYLES[TF_FACE_COUNT] = {
    [TF_SANS] = TF_FONT_SANS, [TF_BOLD] = TF_FONT_BOLD, [TF_MONO] = TF_FONT_MONO};

typedef struct open_font {
    tf_font_file file;
    int pixel_size;
    TTF_Font *font;
} open_font;

typedef struct glyph_slot {
    uint64_t key; /* 0 if empty */
    tf_glyph glyph;
} glyph_slot;

struct tf_fonts {
    tf_font_list *installed;
    TF_ARRAY(open_font) open;
    SDL_Texture *atlas;
    SDL_Point shelf; /* where the next glyph goes */
    int shelf_height;
    glyph_slot slots[GLYPH_SLOTS];
    int glyph_count;
};

tf_fonts *tf_fonts_open(SDL_Renderer *renderer)
{
    if (TTF_Init() != 0)
        return NULL;
    tf_fonts *fonts = TF_NEW(tf_fonts, 1);
    fonts->installed = tf_font_list_open();
    if (!fonts->installed) {
        tf_fonts_close(fonts);
        SDL_SetError("no font is installed; install one, such as fonts-dejavu-core");
        return NULL;
    }
    fonts->atlas =
        tf_texture_from(renderer, SDL_CreateRGBSurfaceWithFormat(0, TF_ATLAS_SIDE, TF_ATLAS_SIDE,
                                                                 32, SDL_PIXELFORMAT_ARGB8888));
    if (!fonts->atlas) {
        tf_fonts_close(fonts);
        return NULL;
    }

    return fonts;
}

static void close_open_fonts(tf_fonts *fonts)
{
    for (int i = 0; i < fonts->open.count; i++)
        TTF_CloseFont(fonts->open.items[i].font);
    TF_RELEASE(fonts->open);
}

void tf_fonts_close(tf_fonts *fonts)
{
    if (!fonts)
        return;
    close_open_fonts(fonts);
    tf_font_list_close(fonts->installed);
    tf_texture_destroy(fonts->atlas);
    free(fonts);
    TTF_Quit();
}

SDL_Texture *tf_fonts_atlas(const tf_fonts *fonts)
{
    return fonts->atlas;
}

static TTF_Font *font_for(tf_fonts *fonts, tf_font_file file, int pixel_size)
{
    for (int i = 0; i < fonts->open.count; i++)
        if (fonts->open.items[i].file.path == file.path &&
            fonts->open.items[i].file.index == file.index &&
            fonts->open.items[i].pixel_size == pixel_size)
            return fonts->open.items[i].font;
    if (fonts->open.count == MAX_OPEN_FONTS) /* resizing a window asks for many sizes */
        close_open_fonts(fonts);
    TTF_Font *font = file.path ? TTF_OpenFontIndex(file.path, pixel_size, file.index) : NULL;
    if (font) {
        TTF_SetFontHinting(font, TTF_HINTING_LIGHT);
        TF_PUSH(fonts->open, (open_font){file, pixel_size, font});
    }
    return font;
}

static void forget_glyphs(tf_canvas *canvas)
{
    tf_fonts *fonts = canvas->fonts;
    tf_canvas_flush(canvas); /* the batch may still use them */
    SDL_memset(fonts->slots, 0, sizeof fonts->slots);
    fonts->glyph_count = fonts->shelf_height = 0;
    fonts->shelf = (SDL_Point){0, 0};
}

static SDL_Rect shelve(tf_canvas *canvas, SDL_Surface *image)
{
    tf_fonts *fonts = canvas->fonts;
    SDL_Rect place = {.w = image->w + 2 * PADDING, .h = image->h + 2 * PADDING};
    if (fonts->shelf.x + place.w > TF_ATLAS_SIDE) {
        fonts->shelf = (SDL_Point){0, fonts->shelf.y + fonts->shelf_height};
        fonts->shelf_height = 0;
    }
    if (fonts->shelf.y + place.h > TF_ATLAS_SIDE)
        forget_glyphs(canvas);
    place.x = fonts->shelf.x;
    place.y = fonts->shelf.y;
    fonts->shelf.x += place.w;
    fonts->shelf_height = tf_max_int(fonts->shelf_height, place.h);

    SDL_Surface *atlas = tf_texture_pixels(fonts->atlas);
    SDL_FillRect(atlas, &place, 0);
    SDL_SetSurfaceBlendMode(image, SDL_BLENDMODE_NONE);
    SDL_BlitSurface(image, NULL, atlas, &(SDL_Rect){place.x + PADDING, place.y + PADDING, 0, 0});
    tf_texture_refresh(fonts->atlas, place);
    return place;
}

static tf_glyph make_glyph(tf_canvas *canvas, tf_face face, int pixel_size, uint32_t character)
{
    tf_fonts *fonts = canvas->fonts;
    TTF_Font *font =
        font_for(fonts, tf_font_list_find(fonts->installed, STYLES[face], character), pixel_size);
    tf_glyph glyph = {0};
    int left = 0;
    if (!font || TTF_GlyphMetrics32(font, character, &left, NULL, NULL, NULL, &glyph.advance) != 0)
        return glyph;
    SDL_Surface *image = TTF_RenderGlyph32_Blended(font, character, tf_rgb(0xffffff));
    if (image) {
        glyph.source = shelve(canvas, image);
        glyph.offset = (SDL_Point){tf_min_int(left, 0) - PADDING, -TTF_FontAscent(font) - PADDING};
        SDL_FreeSurface(image);
    }
    return glyph;
}

static glyph_slot *slot_for(tf_fonts *fonts, uint64_t key)
{
    for (uint64_t probe = tf_scramble(key);; probe++) {
        glyph_slot *slot = &fonts->slots[probe % GLYPH_SLOTS];
        if (slot->key == key || slot->key == 0)
            return slot;
    }
}

tf_glyph tf_find_glyph(tf_canvas *canvas, tf_face face, int pixel_size, uint32_t character)
{
    tf_fonts *fonts = canvas->fonts;
    uint64_t key = (uint64_t)pixel_size << 40U | (uint64_t)face << 32U | character;
    const glyph_slot *known = slot_for(fonts, key);
    if (known->key == key)
        return known->glyph;
    if (fonts->glyph_count >= GLYPH_SLOTS / 2)
        forget_glyphs(canvas);
    tf_glyph glyph = make_glyph(canvas, face, pixel_size, character);
    *slot_for(fonts, key) = (glyph_slot){key, glyph};
    fonts->glyph_count++;
    return glyph;
}
