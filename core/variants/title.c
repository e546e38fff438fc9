/* The title block under a variant: its fields as targets, and the row's name in it. */
#include "core/base/intern.h"
#include "core/command/define.h"
#include "core/kinds/annotation/sheet-items.h"
#include "core/kinds/registry.h"
#include "core/scene/sheet/set.h"
#include "core/scene/sheet/sheet.h"
#include "core/variants/variants.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* The step that a drawing with no frame gains. */
#define NEW_FRAME "title_block"

AditId adit_title_block_find(const AditDrawing *drawing)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(AditId));
    if (!adit_sheet_get(drawing).has_own_border)
        adit_sheet_collect(drawing, ADIT_FIRST_SHEET, ADIT_FACT_FRAME, ids);
    adit_sheet_collect(drawing, adit_sheet_chosen(drawing), ADIT_FACT_FRAME, ids);
    return ids->len > 0 ? adit_ids_get(ids, ids->len - 1) : 0;
}

char *adit_title_block_target(const AditDrawing *drawing, const char *field)
{
    const AditStep *frame = adit_drawing_step(drawing, adit_title_block_find(drawing));
    return g_strjoin(".", frame ? frame->name : NEW_FRAME, field, NULL);
}

bool adit_title_block_describe(const AditDrawing *drawing, const char *step_name, AditTarget *target)
{
    const AditId id = !target->parameter.id && g_str_equal(step_name, NEW_FRAME)
                          ? adit_title_block_find(drawing)
                          : target->parameter.id;
    const AditStep *step = adit_drawing_step(drawing, id);
    if ((step ? !adit_step_is(step, ADIT_FACT_FRAME) : !g_str_equal(step_name, NEW_FRAME)) ||
        adit_kind_find_slot(adit_kind_frame, target->parameter.slot) < 1)
        return false;
    const AditFormula *formula = step ? adit_step_argument(step, target->parameter.slot) : NULL;
    *target = (AditTarget){{id, target->parameter.slot}, true, formula && !adit_formula_is_constant(formula)};
    return true;
}

AditId adit_title_block_add(AditDocument *document, GError **error)
{
    return adit_document_runf(document, error, NEW_FRAME " = frame(\"%s\")",
                              g_dpgettext2(GETTEXT_PACKAGE, "library", "iso"))
               ? adit_title_block_find(adit_document_drawing(document))
               : 0;
}

/* Whether the title is one of the row's texts, or is worked out from one. */
static bool is_titled(const AditVariants *variants, guint row, const AditDrawing *drawing, const char *title,
                      bool is_live)
{
    for (guint column = 0; column < variants->targets->len; column++) {
        const char *text = adit_table_cell(variants->table, row, column).text;
        AditTarget target;
        if (*text && adit_target_find(drawing, variants->targets->pdata[column], &target) && target.is_text &&
            (is_live ? strstr(title, text) != NULL : g_str_equal(title, text)))
            return true;
    }
    return false;
}

static bool entitle(const AditVariants *variants, guint row, AditDocument *document, AditId id,
                    GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    const char *name = adit_table_cell(variants->table, row, (guint)variants->name_column).text;
    const AditFormula *own = adit_step_argument(adit_drawing_step(drawing, id), adit_intern("title"));
    const AditFrame *frame = adit_value_frame(adit_drawing_value(drawing, id));
    const char *title = frame ? g_hash_table_lookup(frame->fields, "title") : NULL;
    if (title && is_titled(variants, row, drawing, title, !adit_formula_is_constant(own)))
        return true;
    g_autofree char *text = title && *title ? g_strjoin("\n", title, name, NULL) : g_strdup(name);
    g_autoptr(AditFormula) formula = adit_formula_new_string(text);
    return adit_redefine_argument(document, id, adit_intern("title"), formula, error);
}

bool adit_variants_entitle(const AditVariants *variants, guint row, AditDocument *document, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    if (!*adit_table_cell(variants->table, row, (guint)variants->name_column).text ||
        !adit_drawing_is_sound(drawing))
        return true;
    const char *chosen = adit_sheet_chosen(drawing);
    adit_sheet_choose(drawing, ADIT_FIRST_SHEET);
    bool done = adit_title_block_find(drawing) ||
                adit_document_run(document, "frame(\"margins 10 10 10\\nfield 0 0 90 8 3.5 title\")", error);
    adit_sheet_choose(drawing, chosen);
    g_autoptr(GArray) frames = adit_ids_new();
    adit_drawing_collect_facts(drawing, ADIT_FACT_FRAME, frames);
    for (guint i = 0; done && i < frames->len; i++)
        done = entitle(variants, row, document, adit_ids_get(frames, i), error);
    return done;
}
