/* The kind `overbreak`: every profile of some surveyors' files, compared with the design along a centre line.
 */
#include "core/kinds/survey/overbreak.h"

#include "core/formula/error.h"
#include "core/formula/list.h"
#include "core/geometry/survey/datum.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/survey/books.h"
#include "core/kinds/survey/centre-line.h"

#include <glib/gi18n-lib.h>

enum { FILES, ROAD, DESIGN, EVERY, EXCEPT, ALLOWANCE, LINING, TOLERANCE, ORIGIN, SLOT_COUNT };

static void overbreak_clear(gpointer block)
{
    AditOverbreak *overbreak = block;
    g_clear_pointer(&overbreak->drive, adit_drive_free);
    g_ptr_array_unref(overbreak->books);
    g_ptr_array_unref(overbreak->names);
}

static void overbreak_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, overbreak_clear);
}

#define GETTER(name, number)                                                                                 \
    static AditValue get_##name(const AditValue *value)                                                      \
    {                                                                                                        \
        const AditDrive *drive = adit_value_overbreak(value)->drive;                                         \
        return adit_value_number(number);                                                                    \
    }

GETTER(count, drive->stations->len)
GETTER(length, drive->length)
GETTER(over, drive->volumes.over)
GETTER(under, drive->volumes.under)
GETTER(within, drive->volumes.over - drive->volumes.beyond)
GETTER(beyond, drive->volumes.beyond)
GETTER(designed, drive->volumes.design)
GETTER(dug, adit_amounts_dug(drive->volumes))

static const AditType overbreak_type = {
    .name = N_("a surveyed roadway"),
    .traits = ADIT_TRAIT_RESULT,
    .properties = (const AditProperty[]){{"count", get_count, ADIT_QUANTITY_RATIO},
                                         {"length", get_length, ADIT_QUANTITY_LENGTH},
                                         {"over", get_over, ADIT_QUANTITY_VOLUME},
                                         {"under", get_under, ADIT_QUANTITY_VOLUME},
                                         {"within", get_within, ADIT_QUANTITY_VOLUME},
                                         {"beyond", get_beyond, ADIT_QUANTITY_VOLUME},
                                         {"designed", get_designed, ADIT_QUANTITY_VOLUME},
                                         {"dug", get_dug, ADIT_QUANTITY_VOLUME},
                                         {0}},
    .keep = adit_block_keep,
    .release = overbreak_release,
};

const AditOverbreak *adit_value_overbreak(const AditValue *value)
{
    return value->type == &overbreak_type ? value->block : NULL;
}

static double number_in(const AditValue *inputs, guint slot)
{
    return adit_value_is(&inputs[slot], ADIT_TRAIT_NUMBER) ? inputs[slot].number : 0;
}

/* The design. */

/* As it was given, or else the one that the stretches lie on. */
static const AditRoad *find_road(const AditValue *inputs)
{
    const AditStretch *stretch = adit_value_stretch(adit_value_sample(&inputs[DESIGN]));
    return adit_value_road(!inputs[ROAD].type && stretch ? &stretch->road : &inputs[ROAD]);
}

static bool add_range(AditDriveDesign *design, const AditValue *given, const AditValue *inputs,
                      GError **error)
{
    const AditStretch *stretch = adit_value_stretch(given);
    if (!stretch && !(adit_value_is(given, ADIT_TRAIT_REGION) && given->region->count > 0))
        return adit_refuse(error, ADIT_ERROR_TYPE, _("The design is a region with an area, or stretches."));
    if (stretch && adit_value_road(&stretch->road)->alignment != design->line)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("A stretch lies on another centre line."));
    const AditVector datum =
        stretch ? stretch->datum
                : adit_section_datum(given->region, adit_value_is(&inputs[ORIGIN], ADIT_TRAIT_POINT)
                                                        ? &inputs[ORIGIN].point
                                                        : NULL);
    g_autoptr(AditRegion) section =
        stretch ? adit_region_ref(stretch->section) : adit_section_from_datum(given->region, datum);
    g_autoptr(AditRegion) except = adit_value_is(&inputs[EXCEPT], ADIT_TRAIT_REGION)
                                       ? adit_section_from_datum(inputs[EXCEPT].region, datum)
                                       : NULL;
    const double first = design->line ? design->line->first : -INFINITY,
                 last = design->line ? design->line->last : INFINITY;
    return adit_drive_design_add(design, stretch ? stretch->from : first, stretch ? stretch->to : last,
                                 section, except) ||
           adit_refuse(error, ADIT_ERROR_REFUSED,
                       _("Nothing is left of the design, or the allowance cannot be drawn round it."));
}

static AditDriveDesign *make_design(const AditValue *inputs, GError **error)
{
    const AditRoad *road = find_road(inputs);
    guint count;
    const AditValue *given = adit_value_spread(&inputs[DESIGN], &count);
    if (count == 0 || (inputs[ROAD].type && !road)) {
        adit_refuse(error, ADIT_ERROR_TYPE, _("It needs a centre line, and a section with an area."));
        return NULL;
    }
    if (number_in(inputs, ALLOWANCE) < 0 || number_in(inputs, LINING) < 0 ||
        number_in(inputs, TOLERANCE) < 0 || (inputs[EVERY].type && !(number_in(inputs, EVERY) >= 100))) {
        adit_refuse(
            error, ADIT_ERROR_REFUSED,
            _("Allowance, lining and tolerance cannot be negative, and slices are at least 0.1 m apart."));
        return NULL;
    }
    g_autoptr(AditDriveDesign) design =
        adit_drive_design_new(road ? road->alignment : NULL, number_in(inputs, ALLOWANCE));
    for (guint i = 0; i < count; i++)
        if (!add_range(design, &given[i], inputs, error))
            return NULL;
    return g_steal_pointer(&design);
}

/* Copying the files. */

static void value_clear(gpointer value)
{
    adit_value_clear(value);
}

/* An array of AditValue, one for each slot; or NULL. */
static GArray *evaluate_inputs(AditDrawing *drawing, const AditStep *step)
{
    g_autoptr(GArray) inputs = g_array_new(false, true, sizeof(AditValue));
    g_array_set_clear_func(inputs, value_clear);
    g_array_set_size(inputs, SLOT_COUNT);
    for (guint i = 0; i < SLOT_COUNT; i++)
        if (step->arguments[i].formula && !adit_drawing_evaluate(drawing, step->arguments[i].formula,
                                                                 &g_array_index(inputs, AditValue, i), NULL))
            return NULL;
    return g_steal_pointer(&inputs);
}

bool adit_overbreak_copy_files(AditDrawing *drawing, const AditStep *step, bool again,
                               const AditLoader *loader, GError **error)
{
    /* What cannot be evaluated is reported when the step is solved. */
    g_autoptr(GArray) evaluated = evaluate_inputs(drawing, step);
    const AditValue *inputs = evaluated ? (const AditValue *)evaluated->data : NULL;
    g_autoptr(AditDriveDesign) design = inputs ? make_design(inputs, NULL) : NULL;
    guint count = 0;
    const AditValue *files = design ? adit_value_spread(&inputs[FILES], &count) : NULL;
    for (guint i = 0; i < count; i++) {
        const double every = number_in(inputs, EVERY);
        if (!adit_value_is(&files[i], ADIT_TRAIT_STRING) ||
            (!again && adit_book_is_kept(drawing, files[i].string, every)))
            continue;
        if (!loader || !loader->read_field_book)
            return adit_refuse(error, ADIT_ERROR_FILE, _("Files cannot be read from here."));
        g_autoptr(AditFieldBook) book =
            loader->read_field_book(loader, adit_book_path(drawing, files[i].string), design, every, error);
        if (!book)
            return false;
        adit_book_keep(drawing, files[i].string, every, book);
    }
    return true;
}

static AditStep *prepare_overbreak(AditDrawing *drawing, const AditStep *step, const AditLoader *loader,
                                   GError **error)
{
    return adit_overbreak_copy_files(drawing, step, false, loader, error) ? adit_step_copy(step) : NULL;
}

/* Solving. */

static bool recall_books(AditTask *task, AditOverbreak *overbreak)
{
    guint count;
    const AditValue *files = adit_value_spread(&task->inputs[FILES], &count);
    for (guint i = 0; i < count && !task->reason; i++) {
        const char *source = adit_value_is(&files[i], ADIT_TRAIT_STRING) ? files[i].string : "";
        AditFieldBook *book = adit_book_recall(task->drawing, source, number_in(task->inputs, EVERY));
        if (!book) {
            adit_task_fail(task, _("The drawing has no copy of “%s” at this spacing. Update this step."),
                           source);
            return false;
        }
        g_ptr_array_add(overbreak->books, book);
        g_ptr_array_add(overbreak->names, g_filename_display_basename(source));
        if (book->form != ADIT_BOOK_SECTIONS && !find_road(task->inputs))
            adit_task_fail(task, _("Points on the map need a centre line."));
    }
    return !task->reason;
}

static void conclude(AditTask *task, const AditValue *value)
{
    const AditOverbreak *overbreak = value->block;
    g_autofree char *omitted = adit_overbreak_tell_omissions(overbreak);
    if (overbreak->drive->stations->len == 0) {
        adit_task_fail(
            task, _("No profile fits the design. Check the centre line, its levels and the file’s unit. %s"),
            omitted ? omitted : "");
        return;
    }
    if (overbreak->drive->doubts_north)
        adit_task_warn(task,
                       _("The centre line does not show which coordinate is north. Check left and right. %s"),
                       omitted ? omitted : "");
    else if (omitted)
        adit_task_warn(task, "%s", omitted);
    adit_task_finish(task, adit_value_copy(value));
}

static void solve_overbreak(AditTask *task)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AditDriveDesign) design = make_design(task->inputs, &error);
    if (!design) {
        adit_task_fail(task, "%s", error->message);
        return;
    }
    const AditRoad *road = find_road(task->inputs);
    AditOverbreak *overbreak = g_atomic_rc_box_new(AditOverbreak);
    *overbreak = (AditOverbreak){NULL,
                                 g_ptr_array_new_with_free_func((GDestroyNotify)adit_field_book_free),
                                 g_ptr_array_new_with_free_func(g_free),
                                 road ? road->pickets : adit_stations_are_pickets(),
                                 number_in(task->inputs, LINING),
                                 number_in(task->inputs, TOLERANCE)};
    g_auto(AditValue) value = adit_value_block(&overbreak_type, overbreak);
    if (!recall_books(task, overbreak))
        return;
    overbreak->drive = adit_drive_new(g_steal_pointer(&design), overbreak->books);
    conclude(task, &value);
}

const AditKind adit_kinds_overbreak[] = {
    {
        .name = "overbreak",
        .label = N_("Surveyed roadway"),
        .help =
            N_("Compares every profile of a surveyor’s file, or slices of a cloud, with the design along a "
               "centre line. Join several files, from the earliest. They are copied into the drawing."),
        .stem = "dug",
        .role = ADIT_ROLE_ANALYSIS,
        .result = &overbreak_type,
        .reads_settings = ADIT_BOOK_GROUP,
        ADIT_SLOTS(
            {"files", ADIT_TRAIT_STRING | ADIT_TRAIT_LIST, N_("Survey files")},
            {"road", ADIT_TRAIT_RESULT, N_("Centre line"), ADIT_SLOT_OPTIONAL, ADIT_CONSTRAINT_REFERENCE},
            {"design", ADIT_TRAIT_REGION | ADIT_TRAIT_GROUP | ADIT_TRAIT_LIST,
             N_("Designed region, or stretches"), ADIT_SLOT_OPTIONAL, ADIT_CONSTRAINT_REFERENCE},
            {"every", ADIT_TRAIT_NUMBER, N_("Distance between a cloud’s slices"), ADIT_SLOT_NAMED},
            {"except", ADIT_TRAIT_REGION, N_("Region to leave out"), ADIT_SLOT_NAMED,
             ADIT_CONSTRAINT_REFERENCE},
            {"allowance", ADIT_TRAIT_NUMBER, N_("Overbreak allowed"), ADIT_SLOT_NAMED},
            {"lining", ADIT_TRAIT_NUMBER, N_("Thickness of the lining"), ADIT_SLOT_NAMED},
            {"tolerance", ADIT_TRAIT_NUMBER, N_("Underbreak allowed"), ADIT_SLOT_NAMED},
            {"origin", ADIT_TRAIT_POINT, N_("Where the centre line lies in the section"), ADIT_SLOT_NAMED}),
        .solve = solve_overbreak,
        .prepare = prepare_overbreak,
        .example = ADIT_OVERBREAK_EXAMPLE,
    },
    {0},
};

const AditKind *const adit_kind_overbreak = &adit_kinds_overbreak[0];
