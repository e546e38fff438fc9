/* Makes steps from text. */
#include "core/command/compose.h"

#include "core/command/define.h"

AditId adit_compose(AditDocument *document, const char *name, const char *definition, const char *layer,
                    GError **error)
{
    g_auto(AditParser) parser;
    adit_parser_init(&parser, definition, adit_drawing_names(adit_document_drawing(document)));
    g_auto(AditDefinition) parsed = {0};
    if (!adit_definition_parse(&parsed, document, &parser, error) || !adit_parser_expect_end(&parser, error))
        return 0;
    AditStep step = *parsed.step;
    step.name = name;
    step.attributes = &(AditAttribute){"layer", layer};
    step.attribute_count = layer != NULL;

    adit_document_begin(document);
    const AditId id = adit_define(document, &step, parsed.picked ? &parsed.near : NULL, error);
    if (id)
        return adit_document_commit(document, error) ? id : 0;
    adit_document_cancel(document);
    return 0;
}

void adit_point_write(AditVector point, GString *out)
{
    adit_number_write(point.x + 0.0, g_string_append_c(out, '('));
    adit_number_write(point.y + 0.0, g_string_append(out, ", "));
    g_string_append_c(out, ')');
}

void adit_pick_write(const AditCurve *curves, guint count, double depth, GString *out)
{
    const AditCurve *longest = curves;
    for (guint i = 1; i < count; i++)
        if (adit_curve_length(&curves[i]) > adit_curve_length(longest))
            longest = &curves[i];
    /* Off the middle, where a centre line may cross. */
    const AditVector on = adit_curve_point_at(longest, 0.4 * adit_curve_length(longest));
    adit_point_write(adit_vector_advance(on, adit_vector_left(adit_curve_tangent(longest, on)), depth),
                     g_string_append(out, ", near: "));
}
