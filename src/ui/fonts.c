#include "ui/fonts.h"

#include <SDL_ttf.h>
#include <fontconfig/fontconfig.h>

#include "base/random.h"
#include "ui/texture.h"

enum {
    GLYPH_SLOTS = 8192,
    MAX_OPEN_FONTS = 48,
    PADDING = 1, /* transparent pixels round each glyph, so that neighbours never bleed in */
};

static const char *const PATTERNS[TF_FACE_COUNT] = {
    [TF_SANS] = "DejaVu Sans,sans-serif",
    [TF_BOLD] = "DejaVu Sans,sans-serif:bold",
    [TF_MONO] = "DejaVu Sans Mono,monospace",
};

typedef struct open_font {
    const FcPattern *pattern;
    int pixel_size;
    TTF_Font *font;
} open_font;

typedef struct glyph_slot {
    uint64_t key; /* 0 if empty */
    tf_glyph glyph;
} glyph_slot;

struct tf_fonts {
    FcConfig *config;
    FcFontSet *candidates[TF_FACE_COUNT]; /* best match first */
    TF_ARRAY(open_font) open;
    SDL_Texture *atlas;
    SDL_Point collection; /* where the next glyph goes */
    int collection_height;
    glyph_slot slots[GLYPH_SLOTS];
    int glyph_count;
};

static FcFontSet *sort_candidates(FcConfig *config, const char *description)
{
    FcPattern *pattern = FcNameParse((const FcChar8 *)description);
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcResult result = FcResultNoMatch;
    FcFontSet *sorted = FcFontSort(config, pattern, FcTrue, NULL, &result);
    FcPatternDestroy(pattern);
    return sorted;
}

tf_fonts *tf_fonts_open(SDL_Renderer *renderer)
{
    if (TTF_Init() != 0)
        return NULL;
    tf_fonts *fonts = TF_NEW(tf_fonts, 1);
    fonts->config = FcInitLoadConfigAndFonts();
    for (int face = 0; face < TF_FACE_COUNT; face++) {
        fonts->candidates[face] =
            fonts->config ? sort_candidates(fonts->config, PATTERNS[face]) : NULL;
        if (!fonts->candidates[face] || fonts->candidates[face]->nfont == 0) {
            tf_fonts_close(fonts);
            SDL_SetError("no font is installed; install one, such as fonts-dejavu-core");
            return NULL;
        }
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
    for (int face = 0; face < TF_FACE_COUNT; face++)
        if (fonts->candidates[face])
            FcFontSetDestroy(fonts->candidates[face]);
    if (fonts->config)
        FcConfigDestroy(fonts->config);
    tf_texture_destroy(fonts->atlas);
    free(fonts);
    TTF_Quit();
}

SDL_Texture *tf_fonts_atlas(const tf_fonts *fonts)
{
    return fonts->atlas;
}

static const FcPattern *pattern_with(const FcFontSet *candidates, uint32_t character)
{
    for (int i = 0; i < candidates->nfont; i++) {
        FcCharSet *characters = NULL;
        FcBool has_outlines = FcFalse; /* a bitmap font, as for emoji, comes in one size only */
        FcPatternGetBool(candidates->fonts[i], FC_OUTLINE, 0, &has_outlines);
        FcPatternGetCharSet(candidates->fonts[i], FC_CHARSET, 0, &characters);
        if (has_outlines && characters && FcCharSetHasChar(characters, character))
            return candidates->fonts[i];
    }
    return candidates->fonts[0];
}

static TTF_Font *font_for(tf_fonts *fonts, const FcPattern *pattern, int pixel_size)
{
    for (int i = 0; i < fonts->open.count; i++)
        if (fonts->open.items[i].pattern == pattern &&
            fonts->open.items[i].pixel_size == pixel_size)
            return fonts->open.items[i].font;
    if (fonts->open.count == MAX_OPEN_FONTS) /* resizing a window asks for many sizes */
        close_open_fonts(fonts);
    FcChar8 *path = NULL;
    int index = 0;
    FcPatternGetString(pattern, FC_FILE, 0, &path);
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    TTF_Font *font = path ? TTF_OpenFontIndex((const char *)path, pixel_size, index) : NULL;
    if (font) {
        TTF_SetFontHinting(font, TTF_HINTING_LIGHT);
        TF_PUSH(fonts->open, (open_font){pattern, pixel_size, font});
    }
    return font;
}

static void forget_glyphs(tf_canvas *canvas)
{
    tf_fonts *fonts = canvas->fonts;
    tf_canvas_flush(canvas); /* the batch may still use them */
    SDL_memset(fonts->slots, 0, sizeof fonts->slots);
    fonts->glyph_count = fonts->collection_height = 0;
    fonts->collection = (SDL_Point){0, 0};
}

static SDL_Rect shelve(tf_canvas *canvas, SDL_Surface *image)
{
    tf_fonts *fonts = canvas->fonts;
    SDL_Rect place = {.w = image->w + 2 * PADDING, .h = image->h + 2 * PADDING};
    if (fonts->collection.x + place.w > TF_ATLAS_SIDE) {
        fonts->collection = (SDL_Point){0, fonts->collection.y + fonts->collection_height};
        fonts->collection_height = 0;
    }
    if (fonts->collection.y + place.h > TF_ATLAS_SIDE)
        forget_glyphs(canvas);
    place.x = fonts->collection.x;
    place.y = fonts->collection.y;
    fonts->collection.x += place.w;
    fonts->collection_height = tf_max_int(fonts->collection_height, place.h);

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
    TTF_Font *font = font_for(fonts, pattern_with(fonts->candidates[face], character), pixel_size);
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

/* The C library's own functions depend on the locale; fontconfig has the Unicode tables. */
void tf_fold_case(tf_text *text)
{
    FcChar8 *folded = FcStrDowncase((const FcChar8 *)tf_text_string(text));
    if (!folded)
        return;
    tf_text_clear(text);
    tf_text_add(text, (const char *)folded);
    FcStrFree(folded);
}
