#include "formats/import/tile_data.h"

#include <string.h>
#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include "base/vec2.h"

enum {
    GID_BYTES = 4,
    ZLIB_OR_GZIP = MAX_WBITS + 32,
};

typedef struct decoder {
    uint32_t *gids;
    int wanted;
    size_t room; /* in bytes */
    const char *layer;
    tf_place place;
    tf_diagnostics *diagnostics;
} decoder;

static bool fail(const decoder *d, const char *fault, const char *detail)
{
    tf_error(d->diagnostics, d->place, "the data of the layer \"%s\" %s%s", d->layer, fault,
             detail);
    return false;
}

static bool check_count(const decoder *d, size_t found, size_t wanted, const char *unit)
{
    if (found != wanted)
        tf_error(d->diagnostics, d->place,
                 "the data of the layer \"%s\" has %zu %s, but its width and height need %zu",
                 d->layer, found, unit, wanted);
    return found == wanted;
}

static bool fail_too_large(const decoder *d)
{
    tf_error(
        d->diagnostics, d->place,
        "the data of the layer \"%s\" inflates past the limit of %zu bytes, %d for each of its "
        "tiles",
        d->layer, d->room, GID_BYTES);
    return false;
}

static bool read_csv(const decoder *d, const char *text, char closer)
{
    static const char separators[] = ", \t\r\n";
    int found = 0;
    for (text += strspn(text, separators); *text != closer; text += strspn(text, separators)) {
        const char *start = text;
        uint64_t gid = 0;
        for (; *text >= '0' && *text <= '9' && gid <= UINT32_MAX; text++)
            gid = gid * 10 + (uint64_t)(*text - '0');
        if (text == start || gid > UINT32_MAX) {
            tf_error(d->diagnostics, d->place,
                     "tile %d of the layer \"%s\" is not a whole number of at most 32 bits",
                     found + 1, d->layer);
            return false;
        }
        if (found++ < d->wanted)
            d->gids[found - 1] = (uint32_t)gid;
        if (strncmp(text, ".0", 2) == 0) /* as some JSON writers have it */
            text += 2;
    }
    return check_count(d, (size_t)found, (size_t)d->wanted, "tiles");
}

static bool read_list(const decoder *d, const tf_yaml *list)
{
    const char *written = list->place.source->text + list->start;
    if (list->count == 0 && *written == '[')
        return read_csv(d, written + 1, ']');
    tf_text csv = {0};
    for (int i = 0; i < list->count; i++)
        tf_text_format(&csv, "%s,", list->items[i].value->text);
    bool ok = read_csv(d, tf_text_string(&csv), '\0');
    TF_RELEASE(csv);
    return ok;
}

static bool read_base64(const decoder *d, const char *text, tf_text *bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    TF_RESERVE(*bytes, (int)strlen(text) + 1);
    uint32_t bits = 0;
    for (unsigned held = 0; *text; text++) {
        const char *digit = strchr(digits, *text);
        if (!digit && !strchr("= \t\r\n", *text))
            return fail(d, "is not valid base64", "");
        if (!digit)
            continue;
        bits = bits << 6U | (uint32_t)(digit - digits);
        held += 6;
        if (held >= 8) {
            held -= 8;
            bytes->items[bytes->count++] = (char)(bits >> held & 0xffU);
        }
    }
    return true;
}

static bool inflate_zlib(const decoder *d, const tf_text *bytes)
{
    z_stream stream = {.next_in = (const Bytef *)bytes->items,
                       .avail_in = (uInt)bytes->count,
                       .next_out = (Bytef *)d->gids,
                       .avail_out = (uInt)d->room};
    if (inflateInit2(&stream, ZLIB_OR_GZIP) != Z_OK)
        tf_exit_out_of_memory();
    int status = inflate(&stream, Z_FINISH);
    bool ok = false;
    if (status == Z_STREAM_END)
        ok = check_count(d, stream.total_out, d->room, "bytes");
    else if (status == Z_BUF_ERROR && stream.avail_in > 0)
        fail_too_large(d);
    else
        fail(d, "cannot be inflated: ", stream.msg ? stream.msg : "it is cut short");
    inflateEnd(&stream);
    return ok;
}

static bool inflate_zstd(const decoder *d, const tf_text *bytes)
{
    size_t size = ZSTD_decompress(d->gids, d->room, bytes->items, (size_t)bytes->count);
    if (ZSTD_getErrorCode(size) == ZSTD_error_dstSize_tooSmall)
        return fail_too_large(d);
    return ZSTD_isError(size) ? fail(d, "cannot be inflated: ", ZSTD_getErrorName(size))
                              : check_count(d, size, d->room, "bytes");
}

static bool unpack(const decoder *d, const tf_text *bytes, const char *compression)
{
    if (tf_same_word(compression, "zlib") || tf_same_word(compression, "gzip"))
        return inflate_zlib(d, bytes);
    if (tf_same_word(compression, "zstd"))
        return inflate_zstd(d, bytes);
    if (*compression)
        return fail(d, "has a compression other than zlib, gzip or zstd: ", compression);
    if (!check_count(d, (size_t)bytes->count, d->room, "bytes"))
        return false;
    memcpy(d->gids, bytes->items, d->room);
    return true;
}

bool tf_decode_tiles(const tf_yaml *layer, const tf_yaml *data, uint32_t *gids, int count,
                     tf_diagnostics *diagnostics)
{
    const decoder d = {
        gids,        count,      (size_t)count * GID_BYTES, tf_text_at(layer, "name"),
        data->place, diagnostics};
    const char *encoding = tf_text_at(layer, "encoding");
    if (data->kind == TF_YAML_LIST)
        return read_list(&d, data);
    if (!*encoding || tf_same_word(encoding, "csv"))
        return read_csv(&d, data->text, '\0');
    if (!tf_same_word(encoding, "base64"))
        return fail(&d, "has an encoding other than csv or base64: ", encoding);
    tf_text bytes = {0};
    bool ok =
        read_base64(&d, data->text, &bytes) && unpack(&d, &bytes, tf_text_at(layer, "compression"));
    TF_RELEASE(bytes);
    for (int i = 0; ok && i < count; i++) {
        const uint8_t *low = (const uint8_t *)&gids[i];
        gids[i] =
            low[0] | (uint32_t)low[1] << 8U | (uint32_t)low[2] << 16U | (uint32_t)low[3] << 24U;
    }
    return ok;
}
