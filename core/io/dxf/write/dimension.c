/* Writes a dimension as a DIMENSION entity that other programs can edit, with its picture as a block. */
#include "core/io/dxf/settings.h"
#include "core/io/dxf/text.h"
#include "core/io/dxf/write/writer.h"

static void put_straight(AditDxfWriter *writer, const AditDimension *dimension)
{
    adit_dxf_put_text(writer, 100, "AcDbAlignedDimension");
    adit_dxf_put_point(writer, 13, dimension->a);
    adit_dxf_put_point(writer, 14, dimension->b);
    adit_dxf_put_number(writer, 50, dimension->angle);
    if (dimension->type == ADIT_DIMENSION_LINEAR)
        adit_dxf_put_text(writer, 100, "AcDbRotatedDimension");
}

static void put_ordinate(AditDxfWriter *writer, const AditDimension *dimension)
{
    adit_dxf_put_text(writer, 100, "AcDbOrdinateDimension");
    adit_dxf_put_point(writer, 13, dimension->b);
    adit_dxf_put_point(writer, 14, dimension->line);
}

static void put_radial(AditDxfWriter *writer, const AditDimension *dimension)
{
    adit_dxf_put_text(writer, 100,
                      dimension->type == ADIT_DIMENSION_RADIUS ? "AcDbRadialDimension"
                                                               : "AcDbDiametricDimension");
    adit_dxf_put_point(writer, 15, dimension->a);
    adit_dxf_put_number(writer, 40, 0);
}

static double radians_to(const AditDimension *dimension, AditVector point)
{
    return adit_angle_wrap(adit_vector_angle(adit_vector_subtract(point, dimension->center))) *
           ADIT_RADIANS_PER_DEGREE;
}

/* More programs know an angle between two lines than one by three points, but it stops short of 180°. */
static bool is_between_lines(const AditDimension *dimension)
{
    return dimension->type == ADIT_DIMENSION_ANGLE && dimension->value < 179;
}

static void put_between_lines(AditDxfWriter *writer, const AditDimension *dimension)
{
    adit_dxf_put_text(writer, 100, "AcDb2LineAngularDimension");
    adit_dxf_put_point(writer, 13, dimension->center);
    adit_dxf_put_point(writer, 14, dimension->a);
    adit_dxf_put_point(writer, 15, dimension->center);
    adit_dxf_put_point(writer, 16, dimension->line);
}

static void put_curved(AditDxfWriter *writer, const AditDimension *dimension)
{
    const bool along = dimension->type == ADIT_DIMENSION_ARC;
    adit_dxf_put_text(writer, 100, along ? "AcDbArcDimension" : "AcDb3PointAngularDimension");
    adit_dxf_put_point(writer, 13, dimension->a);
    adit_dxf_put_point(writer, 14, dimension->b);
    adit_dxf_put_point(writer, 15, dimension->center);
    if (!along)
        return;
    adit_dxf_put_number(writer, 40, radians_to(dimension, dimension->a));
    adit_dxf_put_number(writer, 41, radians_to(dimension, dimension->b));
    adit_dxf_put_fixed(writer, "70 0|71 0");
}

/* What DXF calls the definition point. */
static AditVector anchor_of(const AditDimension *dimension)
{
    if (dimension->is_ordinate)
        return dimension->a;
    if (dimension->type == ADIT_DIMENSION_RADIUS)
        return dimension->center;
    if (dimension->type == ADIT_DIMENSION_DIAMETER || is_between_lines(dimension))
        return dimension->b;
    if (dimension->type == ADIT_DIMENSION_ANGLE || dimension->type == ADIT_DIMENSION_ARC)
        return dimension->line;
    const AditCurve line =
        adit_curve_segment_along(dimension->line, adit_vector_from_angle(dimension->angle), 1);
    return adit_curve_foot(&line, dimension->b);
}

/* "<>" keeps the number live. */
static void put_label(AditDxfWriter *writer, const AditDimension *dimension)
{
    g_autofree char *prefix = adit_dxf_text_encode(dimension->prefix);
    g_autofree char *suffix = adit_dxf_text_encode(dimension->suffix);
    g_autofree char *label = g_strconcat(prefix, "<>", suffix, NULL);
    adit_dxf_put_text(writer, 1, *prefix || *suffix ? label : "");
}

static void put_setting(AditDxfWriter *writer, int setting, int code, double value)
{
    adit_dxf_put_number(writer, 1070, setting);
    adit_dxf_put_number(writer, code, value);
}

static void put_overrides(AditDxfWriter *writer, const AditDimension *dimension)
{
    enum { REAL = 1040, INTEGER = 1070 };
    const AditReadout *readout = &dimension->readout;
    const guint decimals =
        dimension->is_sexagesimal ? adit_dxf_angle_places(&dimension->style) : MIN(dimension->decimals, 8);
    adit_dxf_put_fixed(writer, "1001 ACAD|1000 DSTYLE|1002 {");
    put_setting(writer, dimension->type == ADIT_DIMENSION_ANGLE ? DIMADEC : DIMDEC, INTEGER, decimals);
    if (dimension->type == ADIT_DIMENSION_ANGLE)
        put_setting(writer, DIMAUNIT, INTEGER, dimension->is_sexagesimal);
    if (readout->keeps_zeros)
        put_setting(writer, DIMZIN, INTEGER, 0);
    if (readout->factor > 0)
        put_setting(writer, DIMLFAC, REAL, readout->factor);
    if (readout->nearest > 0)
        put_setting(writer, DIMRND, REAL, readout->nearest);
    if (readout->limits) {
        put_setting(writer, DIMLIM, INTEGER, 1);
        put_setting(writer, DIMTP, REAL, readout->upper);
        put_setting(writer, DIMTM, REAL, -readout->lower);
        put_setting(writer, DIMTDEC, INTEGER, decimals);
    }
    adit_dxf_put_text(writer, 1002, "}");
}

typedef struct {
    int code;
    void (*put)(AditDxfWriter *writer, const AditDimension *dimension);
} Form;

void adit_dxf_write_dimension(AditDxfWriter *writer, const AditItem *group)
{
    enum { OWN_BLOCK = 32, ALONG_X = 64, PLACED_TEXT = 128 };
    static const Form forms[] = {
        [ADIT_DIMENSION_LINEAR] = {0, put_straight}, [ADIT_DIMENSION_ALIGNED] = {1, put_straight},
        [ADIT_DIMENSION_DIAMETER] = {3, put_radial}, [ADIT_DIMENSION_RADIUS] = {4, put_radial},
        [ADIT_DIMENSION_ANGLE] = {5, put_curved},    [ADIT_DIMENSION_ARC] = {5, put_curved},
    };
    const AditDimension *dimension = group->dimension;
    const bool is_along_y = fabs(remainder(dimension->angle - 90, 180)) < 1e-9;
    const Form form = dimension->is_ordinate        ? (Form){is_along_y ? 6 : 6 | ALONG_X, put_ordinate}
                      : is_between_lines(dimension) ? (Form){2, put_between_lines}
                                                    : forms[dimension->type];
    const char *style = adit_dxf_use_style(writer, &dimension->style);
    g_autofree char *block = g_strdup_printf("*D%u", writer->block_count - 1);
    adit_dxf_write_block(writer, block, (AditVector){0, 0}, group + 1, group->members);

    adit_dxf_begin_entity(writer, dimension->type == ADIT_DIMENSION_ARC ? "ARC_DIMENSION" : "DIMENSION",
                          &group->pen, "AcDbDimension");
    adit_dxf_put_text(writer, 2, block);
    adit_dxf_put_point(writer, 10, anchor_of(dimension));
    adit_dxf_put_point(writer, 11, dimension->label);
    adit_dxf_put_number(writer, 70, form.code | OWN_BLOCK | PLACED_TEXT);
    adit_dxf_put_number(writer, 71, 5);
    adit_dxf_put_number(writer, 42,
                        dimension->value *
                            (dimension->type == ADIT_DIMENSION_ANGLE ? ADIT_RADIANS_PER_DEGREE : 1));
    put_label(writer, dimension);
    /* A slanting ordinate is along the x of turned axes. */
    if (dimension->is_ordinate && !is_along_y)
        adit_dxf_put_number(writer, 51, -remainder(dimension->angle, 180));
    adit_dxf_put_text(writer, 3, style);
    form.put(writer, dimension);
    put_overrides(writer, dimension);
}
