/* The tool that sets out a pattern. The pattern is exploded, so that its sizes are on the Design tab, its
 * tables on a sheet of their own, and each of its members can be selected. */
#include "core/editor/patterns.h"

#include "core/base/intern.h"
#include "core/editor/editor-private.h"
#include "core/editor/staging/enclosed.h"
#include "core/editor/staging/section.h"
#include "core/kinds/parts/part.h"
#include "core/results/areas.h"
#include "core/scene/sheet/sheet.h"

#include <glib/gi18n-lib.h>

enum { STRIDE = 500, MOST_STRIDES = 100 };

/* A click on a closed line, or on an arch that stands open on its floor, takes that line. */
static const char *find_outline(const AditToolSession *session, AditVector click)
{
    const AditId id =
        adit_scene_pick(session->scene, click, session->reach, ADIT_TRAIT_PATH | ADIT_TRAIT_CIRCLE);
    return id ? adit_text_copy(adit_drawing_step(session->drawing, id)->name) : NULL;
}

static void draw_section(const AditToolSession *session, AditVector cursor, AditDisplayList *list)
{
    const char *chosen = session->count ? session->answers->made : find_outline(session, cursor);
    chosen = chosen ? chosen : adit_section_at(session, cursor).rock;
    if (!chosen) {
        adit_enclosure_draw(session, cursor, true, list);
        return;
    }
    const AditValue shape = adit_reference_value(session->drawing, chosen);
    const AditVector shift =
        session->count ? adit_vector_subtract(cursor, session->answers->spot.at) : (AditVector){0, 0};
    const AditTransform move = adit_transform_placement(shift, (AditVector){1, 0}, false);
    guint count;
    const AditCurve *curves = adit_value_curves(&shape, &count);
    adit_display_list_set_pen(list, &(AditPen){.ink = ADIT_INK_HOVER, .weight = ADIT_WEIGHT_THICK});
    for (guint i = 0; i < count; i++)
        adit_display_list_add_curve(list, (AditCurve[]){adit_transform_curve(&move, &curves[i])});
}

static AditAsk ask_pattern(const AditToolSession *session)
{
    static const AditOption here[] = {{"h", N_("On the section")}, {0}};
    if (session->count == 0)
        return (AditAsk){ADIT_ANSWER_PLACE, N_("Click inside the section, or on its rock outline")};
    return (AditAsk){ADIT_ANSWER_PLACE, N_("An empty place for it"), .takes_enter = true, .options = here};
}

/* The new title block shows a sheet's name, so the section's sheet needs one. */
static void stage_first_title(AditToolSession *session)
{
    if (adit_sheet_name(session->drawing, ADIT_FIRST_SHEET))
        return;
    const char *title = adit_setting_text(adit_drawing_setting(session->drawing, "library", "entry"), "title",
                                          g_dpgettext2(GETTEXT_PACKAGE, "library", "Cross-section"));
    g_autofree char *name = adit_sheet_unused_name(session->drawing, title, false);
    adit_stage(session, "sheet rename %s", adit_text_quoted(name));
}

/* A drawing with nothing on its paper yet gives its first sheet to a pattern that is drawn on the section. */
static void stage_sheet(AditToolSession *session, const AditDrawing *pattern, bool is_beside)
{
    const char *title = adit_setting_text(adit_drawing_setting(pattern, "library", "entry"), "title", "");
    const AditSheet sheet = adit_sheet_get_at(pattern, ADIT_FIRST_SHEET);
    g_autoptr(GArray) items = adit_ids_new(), frames = adit_ids_new();
    adit_drawing_collect_facts(session->drawing, ADIT_FACT_TABLE | ADIT_FACT_VIEW, items);
    adit_sheet_collect(session->drawing, ADIT_FIRST_SHEET, ADIT_FACT_FRAME, frames);
    g_autoptr(GPtrArray) sheets = adit_sheets(session->drawing);
    if (frames->len == 0 && sheets->len == 1)
        adit_stage(session, "frame(\"%s\")", g_dpgettext2(GETTEXT_PACKAGE, "library", "iso"));
    g_autofree char *name = adit_sheet_unused_name(session->drawing, title, false),
                    *scale = adit_scale_name(sheet.least_scale);
    const bool takes_first = !is_beside && items->len + frames->len == 0 && sheets->len == 1;
    if (takes_first)
        adit_stage(session, "sheet rename %s", adit_text_quoted(name));
    else if (frames->len == 0 && sheets->len == 1)
        stage_first_title(session);
    adit_stage(session, "sheet %s %s %s auto %s text %s", takes_first ? "" : adit_text_quoted(name),
               sheet.paper->name, sheet.portrait ? "portrait" : "landscape", scale,
               adit_text_number(sheet.drafting.text_height));
}

/* The box round all the pattern's views, were it drawn on the section. */
static AditBox measure_pattern(const AditToolSession *session)
{
    g_autofree char *name = adit_drawing_make_name(session->drawing, "pattern");
    adit_document_begin_preview(session->document);
    adit_document_runf(session->document, NULL, "%s = part(%s, rock: %s)", name,
                       adit_text_quoted(session->line), session->answers->made);
    const AditValue extent = adit_reference_value(session->drawing, adit_text_printf("%s.extent", name));
    const AditBox box =
        extent.type ? adit_value_bounds(&extent) : adit_box_around(session->answers->spot.at, 0);
    adit_document_cancel(session->document);
    return box;
}

static bool is_taken(const AditToolSession *session, AditBox box)
{
    g_autoptr(GArray) near = adit_ids_new();
    adit_scene_collect(session->scene, box, near);
    for (guint i = 0; i < near->len; i++)
        if (adit_box_overlaps(box, adit_scene_step_bounds(session->scene, adit_ids_get(near, i))))
            return true;
    return false;
}

/* The pattern is larger than the outline that the user has placed, so it goes on the same way until it is
 * clear of what is drawn. */
static AditVector find_room(const AditToolSession *session, AditVector place)
{
    const AditBox box = measure_pattern(session);
    const AditVector asked = adit_vector_subtract(place, session->answers->spot.at),
                     way = fabs(asked.x) >= fabs(asked.y) ? (AditVector){copysign(1, asked.x), 0}
                                                          : (AditVector){0, copysign(1, asked.y)};
    for (int i = 0; i < MOST_STRIDES; i++) {
        const AditVector shift = adit_vector_advance(asked, way, i * STRIDE);
        if (!is_taken(session, adit_box_place(box, shift, 1)))
            return shift;
    }
    return asked;
}

/* The shift as two formulas. The longer is the section's size that way and a gap, so that the pattern makes
 * way when the section grows. */
static const char *stage_shift(AditToolSession *session, AditVector shift)
{
    const bool is_level = fabs(shift.x) >= fabs(shift.y);
    const double along = is_level ? shift.x : shift.y;
    const int way = (is_level ? 0 : 90) + (along < 0 ? 180 : 0);
    const AditValue rock = adit_reference_value(session->drawing, session->answers->made);
    const AditVector size = rock.type ? adit_box_size(adit_value_bounds(&rock)) : (AditVector){0, 0};
    const char *edge = adit_stage_helper(session, "outline(%s)", session->answers->made),
               *front = adit_stage_helper(session, "point_extreme(%d, %s)", way, edge),
               *back = adit_stage_helper(session, "point_extreme(%d, %s)", (way + 180) % 360, edge),
               *axis = is_level ? "x" : "y", *across = adit_text_number(round(is_level ? shift.y : shift.x));
    const char *formula =
        adit_text_printf("%s.%s - %s.%s %c %s", front, axis, back, axis, along < 0 ? '-' : '+',
                         adit_text_number(round(fabs(along) - (is_level ? size.x : size.y))));
    return adit_text_printf("%s, %s", is_level ? formula : across, is_level ? across : formula);
}

static const char *stage_shifted(AditToolSession *session, const char *shape, const char *shift)
{
    return shift ? adit_stage_helper(session, "move(%s, %s)", shape, shift) : shape;
}

/* They go on the pattern's own hidden layer, which keeps them out of the list of areas too. */
static void hide_helpers(AditToolSession *session, AditId first, AditId end)
{
    for (AditId id = first; id < end && !session->error; id++)
        if (adit_drawing_step(session->drawing, id))
            adit_stage_layer(session, adit_text_copy(adit_drawing_step(session->drawing, id)->name),
                             ADIT_LAYER_SCAFFOLD);
}

static void stage_pattern(AditToolSession *session, const AditAnswer *place)
{
    const AditLoader *loader = adit_document_loader(session->document);
    g_autoptr(AditDrawing) pattern = loader->read_drawing(loader, session->line, &session->error);
    if (!pattern)
        return;
    const bool is_beside = place->type == ADIT_ANSWER_PLACE;
    const char *lining = adit_drawing_find(pattern, ADIT_NAME_LINING) ? session->answers->text : NULL;
    g_autofree char *stem = g_strndup(session->line, strcspn(session->line, "-"));
    g_autofree char *name = adit_drawing_make_name(session->drawing, stem);
    const AditVector room = is_beside ? find_room(session, place->spot.at) : (AditVector){0, 0};
    const AditId first_helper = adit_drawing_end(session->drawing);
    const char *shift = is_beside ? stage_shift(session, room) : NULL;
    const char *given =
        adit_text_printf("rock: %s%s%s", stage_shifted(session, session->answers->made, shift),
                         lining ? ", lining: " : "", lining ? stage_shifted(session, lining, shift) : "");
    const AditId helpers_end = adit_drawing_end(session->drawing);
    stage_sheet(session, pattern, is_beside);
    adit_stage(session, "%s = part(%s, %s, beside: %d)", name, adit_text_quoted(session->line), given,
               is_beside);
    adit_stage(session, "explode %s", name);
    hide_helpers(session, first_helper, helpers_end);
    if (!session->error)
        adit_session_say(session, "%s",
                         _("Its sizes are on the Design tab, and its tables on the Sheet tab."));
}

static AditOutcome take_pattern(AditToolSession *session)
{
    AditAnswer *last = adit_session_last(session);
    if (session->previewing)
        return ADIT_OUTCOME_MORE;
    if (session->count > 1) {
        stage_pattern(session, last);
        return ADIT_OUTCOME_DONE;
    }
    const char *outline = find_outline(session, last->spot.at);
    const AditSection section = outline ? (AditSection){outline} : adit_section_at(session, last->spot.at);
    last->made = section.rock ? section.rock : adit_stage_enclosure(session, last->spot.at, true);
    last->text = section.lining;
    return ADIT_OUTCOME_MORE;
}

void adit_editor_set_out_pattern(AditEditor *editor, const char *source)
{
    static const AditTool tool = {.name = "pattern",
                                  .aliases = "",
                                  .label = N_("Set out a pattern"),
                                  .one_undo = true,
                                  .ask = ask_pattern,
                                  .take = take_pattern,
                                  .draw = draw_section};
    adit_running_start(editor, &(AditToolSession){.tool = &tool, .line = adit_intern(source)});
}
