#include "app/tree_editor/numbers.h"

#include "base/number.h"

/* Each run of the scale has its own step, so that small numbers are as easy to hit as large ones.
 */
static const struct {
    double up_to, step;
} SCALE[] = {{1, 0.1}, {3, 0.5}, {20, 1}, {60, 5}, {200, 10}, {500, 25}, {1000, 100}, {3000, 500}};

static const double ANGLE_STEP = 15;
enum {
    ANGLE_STEPS = 12,
    NEGATIVE_STEPS = 20
};

double tf_number_in_cell(const tf_tree_cell *cell)
{
    const tf_yaml *value = tf_value_at(cell->path);
    const char *text = value ? value->text : cell->path.slot->parameter.fallback;
    double number = 0;
    return text && (tf_parse_number(text, &number) || tf_parse_duration(text, &number)) ? number
                                                                                        : 0;
}

/* NaN past the end of the scale. */
static double number_at(tf_parameter_type type, int index)
{
    if (type == TF_TAKES_ANGLE)
        return index <= ANGLE_STEPS ? index * ANGLE_STEP : (double)NAN;
    if (index < 0)
        return -number_at(type, -index);
    double from = 0;
    for (int i = 0; i < TF_COUNT_OF(SCALE); i++) {
        bool is_whole = type == TF_TAKES_COUNT || type == TF_TAKES_NUMBER;
        double step = is_whole ? ceil(SCALE[i].step) : SCALE[i].step;
        int steps = (int)lround((SCALE[i].up_to - from) / step);
        if (index <= steps)
            return round(10 * (from + index * step)) / 10;
        index -= steps;
        from = SCALE[i].up_to;
    }
    return NAN;
}

static int first_index(tf_parameter_type type)
{
    return type == TF_TAKES_ANGLE ? -ANGLE_STEPS : type == TF_TAKES_NUMBER ? -NEGATIVE_STEPS : 0;
}

/* The last index whose number is at most this one, or else the first. */
static int index_of(tf_parameter_type type, double number)
{
    int index = first_index(type);
    while (number_at(type, index + 1) <= number)
        index++;
    return index;
}

double tf_stepped_number(tf_parameter_type type, double number, int direction)
{
    int index = index_of(type, number);
    if (direction > 0)
        index += number_at(type, index) <= number;
    else
        index -= number_at(type, index) >= number;
    return index < first_index(type) || isnan(number_at(type, index)) ? number
                                                                      : number_at(type, index);
}

double tf_share_of_number(tf_parameter_type type, double number)
{
    int first = first_index(type);
    return (double)(index_of(type, number) - first) / (index_of(type, INFINITY) - first);
}

double tf_number_at_share(tf_parameter_type type, double share)
{
    int first = first_index(type);
    return number_at(
        type, first + (int)lround(tf_clamp(share, 0, 1) * (index_of(type, INFINITY) - first)));
}
