/* Reads dimensions. */
#include "core/geometry/intersect.h"
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

enum { MOST_IN_PICTURE = 64 }; /* The entities of a dimension's block that are looked at */

static double turn_about(AditVector center, AditVector from, AditVector to)
{
    return adit_angle_wrap(
        adit_vector_turn(adit_vector_subtract(from, center), adit_vector_subtract(to, center)));
}

/* Of the two angles between the arms, the one meant is that which the dimension line crosses. */
static void order_arms(AditDxfDimension *dimension)
{
    const AditVector a = dimension->a;
    if (turn_about(dimension->center, a, dimension->line) > turn_about(dimension->center, a, dimension->b)) {
        dimension->a = dimension->b;
        dimension->b = a;
    }
}

/* The point of `line` that marks the arm on the same side of `other` as the dimension line. */
static AditVector arm_of(const AditCurve *line, const AditCurve *other, const AditDxfDimension *dimension)
{
    const AditVector center = dimension->center;
    const bool end_is_farther =
        adit_vector_distance(line->end, center) > adit_vector_distance(line->start, center);
    const AditVector arm = end_is_farther ? line->end : line->start;
    const bool same_side = adit_curve_side(other, arm) * adit_curve_side(other, dimension->line) >= 0;
    return same_side ? arm : adit_vector_add(center, adit_vector_subtract(center, arm));
}

static bool cross_lines(AditVector second_end, AditVector on_arc, AditDxfDimension *dimension)
{
    const AditCurve first = adit_curve_segment(dimension->a, dimension->b);
    const AditCurve second = adit_curve_segment(dimension->center, second_end);
    AditVector crossings[2];
    if (adit_curve_intersect_whole(&first, &second, crossings) == 0)
        return false;
    dimension->center = crossings[0];
    dimension->line = on_arc;
    dimension->a = arm_of(&first, &second, dimension);
    dimension->b = arm_of(&second, &first, dimension);
    order_arms(dimension);
    return true;
}

/* LibreDWG 0.11 writes the second line's end and the point on the arc under each other's codes. The angle
 * that the file records tells which way round they are. */
static bool read_two_lines(const AditDxfRecord *record, AditDxfDimension *dimension)
{
    const AditVector end = adit_dxf_record_point(record, 10), on_arc = adit_dxf_record_point(record, 16);
    const double recorded = adit_dxf_record_number(record, 42, NAN) / ADIT_RADIANS_PER_DEGREE;
    AditDxfDimension swapped = *dimension;
    const bool is_sound = cross_lines(end, on_arc, dimension);
    if ((is_sound && fabs(adit_dxf_dimension_value(dimension) - recorded) < 1e-6) ||
        !cross_lines(on_arc, end, &swapped) || !(fabs(adit_dxf_dimension_value(&swapped) - recorded) < 1e-6))
        return is_sound;
    *dimension = swapped;
    return true;
}

/* The type is in the low bits of the flags. A dimension along an arc is an entity of its own. */
enum { ROTATED, ALIGNED, TWO_LINES, DIAMETER, RADIUS, THREE_POINTS, ORDINATE, ALONG_ARC };

static bool read_points(const AditDxfRecord *record, int type, AditDxfDimension *dimension)
{
    dimension->a = adit_dxf_record_point(record, 13);
    dimension->b = adit_dxf_record_point(record, 14);
    dimension->center = adit_dxf_record_point(record, 15);
    dimension->line = adit_dxf_record_point(record, 10);
    /* The points are in world coordinates, but the angle of the line is in the entity's plane. */
    const AditDxfFrame plane = adit_dxf_frame_of_record(record, 0);
    const AditVector direction = adit_vector_from_angle(adit_dxf_record_number(record, 50, 0));
    dimension->direction = adit_vector_unit(adit_dxf_frame_point(&plane, direction));
    if (type == RADIUS || type == DIAMETER) {
        dimension->a = dimension->b = dimension->center;
        dimension->center =
            type == RADIUS ? dimension->line : adit_vector_middle(dimension->line, dimension->a);
        dimension->line = adit_dxf_record_find(record, 11) ? adit_dxf_record_point(record, 11) : dimension->a;
    }
    if (type == TWO_LINES && !read_two_lines(record, dimension))
        return false;
    if (dimension->measure >= ADIT_DXF_ANGLE)
        order_arms(dimension);
    return adit_dxf_dimension_value(dimension) > 0;
}

/* It may well measure nothing: the datum has one too. */
static bool read_ordinate(const AditDxfRecord *record, AditDxfDimension *dimension)
{
    enum { ALONG_X = 64 };
    const double angle =
        (adit_dxf_record_integer(record, 70, 0) & ALONG_X ? 0 : 90) - adit_dxf_record_number(record, 51, 0);
    dimension->is_ordinate = true;
    dimension->a = adit_dxf_record_point(record, 10);
    dimension->b = adit_dxf_record_point(record, 13);
    dimension->line = adit_dxf_record_point(record, 14);
    dimension->direction = adit_vector_from_angle(angle);
    return true;
}

static const char *read_dimension_text(AditDxfReader *reader, const AditDxfRecord *record,
                                       const char *style_text)
{
    const char *typed = adit_dxf_reader_text(reader, record, 1, ADIT_DXF_PARAGRAPH);
    g_autofree char *measurement = g_strconcat(strstr(style_text, "<>") ? "" : "<>", style_text, NULL);
    g_autoptr(GString) text = g_string_new(*typed ? typed : "<>");
    g_string_replace(text, "<>", measurement, 1);
    return g_string_chunk_insert_const(reader->drawing->strings, text->str);
}

static double round_to(double value, int decimals)
{
    return decimals < 0 ? value : round(value * pow(10, decimals)) / pow(10, decimals);
}

static AditDxfNotation read_notation(const AditDxfDimensionStyle *style, bool angular)
{
    const int places = style->tolerance_decimals;
    AditDxfNotation notation = {style->decimals, angular ? 0 : style->nearest};
    if (angular && style->angle_decimals != -1)
        notation.decimals = MAX(style->angle_decimals, -1);
    /* With minutes and seconds, one or two places stop at the minutes. */
    if (angular && style->angle_form != 0 && notation.decimals != 0)
        notation = (AditDxfNotation){-1, notation.decimals == 1 || notation.decimals == 2 ? 1. / 60 : 0};
    if (style->deviations)
        return (AditDxfNotation){notation.decimals, notation.nearest, ADIT_DXF_DEVIATIONS,
                                 round_to(style->plus, places), -round_to(style->minus, places)};
    if (style->limits)
        return (AditDxfNotation){places < 0 ? 4 : places, notation.nearest, ADIT_DXF_LIMITS, style->plus,
                                 -style->minus};
    return notation;
}

/* A dimension's block holds it as its program last drew it, and so as its author saw it. */
static const char *read_picture(AditDxfReader *reader, const AditDxfRecord *record)
{
    enum { LONGEST = 1000 };
    const AditDxfBlock *block = g_hash_table_lookup(reader->blocks, adit_dxf_reader_key(reader, record, 2));
    g_autoptr(GString) words = g_string_new(NULL);
    for (guint i = 0; block && i < MIN(block->entities->len, MOST_IN_PICTURE); i++) {
        const AditDxfEntity *entity = &g_array_index(block->entities, AditDxfEntity, i);
        if (entity->type == ADIT_DXF_TEXT && words->len + strlen(entity->text.string) < LONGEST)
            g_string_append_printf(words, "%s; ", entity->text.string);
    }
    return g_string_chunk_insert_const(reader->drawing->strings, words->str);
}

/* In the picture of a radius or a diameter, a line with the centre for its middle that is no diameter. */
static bool has_centre_mark(AditDxfReader *reader, const AditDxfRecord *record)
{
    const int type = adit_dxf_record_integer(record, 70, 0) & 7;
    const AditDxfBlock *block = g_hash_table_lookup(reader->blocks, adit_dxf_reader_key(reader, record, 2));
    const AditVector first = adit_dxf_record_point(record, 10), rim = adit_dxf_record_point(record, 15);
    const AditVector center = type == RADIUS ? first : adit_vector_middle(first, rim);
    const double radius = adit_vector_distance(center, rim);
    for (guint i = 0;
         block && (type == RADIUS || type == DIAMETER) && i < MIN(block->entities->len, MOST_IN_PICTURE);
         i++) {
        const AditDxfEntity *entity = &g_array_index(block->entities, AditDxfEntity, i);
        if (entity->type == ADIT_DXF_CURVE && adit_curve_length(&entity->curve) < radius &&
            adit_vector_distance(adit_curve_middle(&entity->curve), center) < 1e-6 * radius)
            return true;
    }
    return false;
}

/* Counts what the file shows and we cannot. */
static void count_losses(AditDxfReader *reader, const AditDxfRecord *record,
                         const AditDxfDimensionStyle *style, bool angular)
{
    enum { GRADS = 2, FEET = 3, FRACTIONS = 5 };
    const AditDxfTag *typed = adit_dxf_record_find(record, 1);
    if (typed && typed->length > 0 && !*adit_dxf_reader_text(reader, record, 1, ADIT_DXF_PARAGRAPH))
        adit_dxf_drawing_count_skipped(reader->drawing,
                                       _("Blank text of a dimension, which now shows its size"));
    if (has_centre_mark(reader, record))
        adit_dxf_drawing_count_skipped(reader->drawing, _("Centre mark of a dimension"));
    if (style->second_unit && !angular)
        adit_dxf_drawing_count_skipped(reader->drawing, _("Second unit of a dimension"));
    if (angular ? style->angle_form >= GRADS : style->length_form >= FEET && style->length_form <= FRACTIONS)
        adit_dxf_drawing_count_skipped(reader->drawing,
                                       _("Feet, fractions, grads or radians in a dimension"));
}

bool adit_dxf_parse_dimension(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    static const AditDxfMeasure measures[] = {
        [ROTATED] = ADIT_DXF_LINEAR,    [ALIGNED] = ADIT_DXF_ALIGNED, [TWO_LINES] = ADIT_DXF_ANGLE,
        [DIAMETER] = ADIT_DXF_DIAMETER, [RADIUS] = ADIT_DXF_RADIUS,   [THREE_POINTS] = ADIT_DXF_ANGLE,
        [ORDINATE] = ADIT_DXF_LINEAR,   [ALONG_ARC] = ADIT_DXF_ARC,
    };
    const int type =
        adit_dxf_tag_is(&record->type, "DIMENSION") ? adit_dxf_record_integer(record, 70, 0) & 7 : ALONG_ARC;
    enum { MOVED_TEXT = 128 };
    const AditDxfDimensionStyle style = adit_dxf_read_dimension_style(reader, record);
    const bool angular = measures[type] == ADIT_DXF_ANGLE;
    entity->type = ADIT_DXF_DIMENSION;
    entity->dimension = (AditDxfDimension){
        .measure = measures[type],
        .text = read_dimension_text(reader, record, angular ? "" : style.text),
        .factor = angular                               ? 1
                  : adit_dxf_reader_is_on_paper(reader) ? style.paper_factor
                                                        : style.factor,
        .height = style.height * style.scale,
        .notation = read_notation(&style, angular),
        .picture = read_picture(reader, record),
        .style = adit_dxf_read_drafting(reader, &style),
        .label = adit_dxf_record_integer(record, 70, 0) & MOVED_TEXT ? adit_dxf_record_point(record, 11)
                                                                     : (AditVector){NAN, NAN},
    };
    entity->dimension.notation.keeps_zeros = style.keeps_zeros && !angular;
    entity->comes_last = type == ORDINATE;
    count_losses(reader, record, &style, angular);
    return type == ORDINATE ? read_ordinate(record, &entity->dimension)
                            : read_points(record, type, &entity->dimension);
}
