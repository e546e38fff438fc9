/* The command `update`: the only way in which a drawing follows its library, a catalogue or a survey. */
#include "core/command/command.h"
#include "core/kinds/parts/lookup.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/survey/overbreak.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/layer.h"

#include <glib/gi18n-lib.h>

static bool run_update(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const AditLoader *loader = adit_document_loader(document);
    const AditId id = adit_parser_step(parser, error);
    if (!id)
        return false;
    const AditStep *step = adit_drawing_step(drawing, id);
    if (step->kind->result == &adit_type_part && adit_step_source(step)) {
        if (!adit_part_embed(drawing, adit_step_source(step), loader, error))
            return false;
        adit_layers_adopt(drawing, adit_part_definition(drawing, step));
        return true;
    }
    if (step->kind->result == &adit_type_row && adit_step_source(step))
        return adit_catalogue_embed(drawing, adit_step_source(step), true, loader, error);
    if (step->kind == adit_kind_underlay && adit_step_source(step))
        return adit_underlay_embed(drawing, adit_step_source(step), loader, error);
    if (step->kind == adit_kind_overbreak)
        return adit_overbreak_copy_files(drawing, step, true, loader, error);
    return adit_refuse(error, ADIT_ERROR_TYPE, _("%s is neither a part nor a lookup."), step->name);
}

const AditCommand adit_commands_update[] = {
    {"update", "update NAME",
     N_("Reads a part, a catalogue, a survey or an underlay again from its source, for every step that uses "
        "it."),
     run_update},
    {0},
};
