/* Finding installed fonts with fontconfig. */
#include <fontconfig/fontconfig.h>

#include "platform/platform.h"

static const char *const PATTERNS[TF_FONT_STYLE_COUNT] = {
    [TF_FONT_SANS] = "DejaVu Sans,sans-serif",
    [TF_FONT_BOLD] = "DejaVu Sans,sans-serif:bold",
    [TF_FONT_MONO] = "DejaVu Sans Mono,monospace",
};

struct tf_font_list {
    FcConfig *config;
    FcFontSet *candidates[TF_FONT_STYLE_COUNT]; /* best match first */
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

tf_font_list *tf_font_list_open(void)
{
    tf_font_list *list = TF_NEW(tf_font_list, 1);
    list->config = FcInitLoadConfigAndFonts();
    for (int style = 0; style < TF_FONT_STYLE_COUNT; style++) {
        list->candidates[style] =
            list->config ? sort_candidates(list->config, PATTERNS[style]) : NULL;
        if (!list->candidates[style] || list->candidates[style]->nfont == 0) {
            tf_font_list_close(list);
            return NULL;
        }
    }
    return list;
}

void tf_font_list_close(tf_font_list *list)
{
    if (!list)
        return;
    for (int style = 0; style < TF_FONT_STYLE_COUNT; style++)
        if (list->candidates[style])
            FcFontSetDestroy(list->candidates[style]);
    if (list->config)
        FcConfigDestroy(list->config);
    free(list);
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

tf_font_file tf_font_list_find(const tf_font_list *list, tf_font_style style, uint32_t character)
{
    const FcPattern *pattern = pattern_with(list->candidates[style], character);
    FcChar8 *path = NULL;
    int index = 0;
    FcPatternGetString(pattern, FC_FILE, 0, &path);
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    return (tf_font_file){(const char *)path, index};
}

/* The C library's own functions depend on the locale; fontconfig has the Unicode tables. */
void tf_text_fold_case(tf_text *text)
{
    FcChar8 *folded = FcStrDowncase((const FcChar8 *)tf_text_string(text));
    if (!folded)
        return;
    tf_text_set(text, (const char *)folded);
    FcStrFree(folded);
}
