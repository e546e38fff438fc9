/* Finds what a legend has to explain. */
#include "core/scene/sheet/legend.h"

#include "core/formula/list.h"
#include "core/kinds/annotation/sheet-items.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/regions/hatch.h"
#include "core/scene/sheet/scope.h"
#include "core/scene/sheet/set.h"
#include "core/scene/sheet/symbol.h"

#include <glib/gi18n-lib.h>

#define LEAST_SHARE 0.35 /* Of the room for a symbol, which the smallest hole still takes */

typedef enum { HATCHES, PARTS, LINES, GROUP_COUNT } Group;

typedef struct {
    const AditDrawing *drawing;
    double text_height;
    const AditSheetScope *scope;
    GArray *windows;           /* The boxes of the model that the sheet shows; none for all of it */
    GHashTable *met;           /* The keys that have rows */
    GArray *rows[GROUP_COUNT]; /* In the order in which they are listed */
    const char *layer;         /* Of the value that is open */
    bool in_symbol;            /* That value is part of a fitting, whose lines need no rows */
    AditId id;                 /* The step that it is of */
} Search;

/* A library entry says whether it belongs in a legend. One that does not say belongs if it is a fitting. */
static const char *find_part_caption(const AditValue *value)
{
    const AditSetting *entry = value->type == &adit_type_part
                                   ? adit_drawing_setting(adit_part_steps(value), "library", "entry")
                                   : NULL;
    const char *group = adit_setting_text(entry, "group", "");
    const bool is_fitting = g_str_equal(group, "Fittings") ||
                            g_str_equal(group, g_dpgettext2(GETTEXT_PACKAGE, "library", "Fittings"));
    return adit_setting_number(entry, "legend", is_fitting) != 0 ? adit_setting_text(entry, "title", NULL)
                                                                 : NULL;
}

/* NULL for what needs no explaining. */
static char *make_key(const AditValue *value, const char *layer)
{
    static const char *const plain[] = {ADIT_LAYER_OUTLINE, ADIT_LAYER_THIN, ADIT_LAYER_DIMENSION, NULL};
    AditHatch look;
    if (value->type == &adit_type_part)
        return g_strconcat("part ", adit_part_name(value), NULL);
    if (!adit_hatch_describe(value, &look))
        return adit_value_is(value, ADIT_TRAIT_RUN) && !g_strv_contains(plain, layer)
                   ? g_strconcat("layer ", layer, NULL)
                   : NULL;
    if (!look.pattern)
        return g_strdup("hatch edge");
    return look.angle == 0 ? g_strconcat("hatch ", look.pattern->name, NULL)
                           : g_strdup_printf("hatch %s %.0f", look.pattern->name, look.angle);
}

static bool is_seen(const Search *search, const AditValue *shape)
{
    const AditBox bounds = adit_value_bounds(shape);
    for (guint i = 0; i < search->windows->len; i++)
        if (adit_box_overlaps(g_array_index(search->windows, AditBox, i), bounds))
            return true;
    return search->windows->len == 0 && !adit_box_is_empty(bounds) &&
           adit_sheet_scope_holds(search->scope, search->id, bounds);
}

static void add_found(const Search *search, const AditValue *value, Group group, const char *caption)
{
    g_autofree char *key = make_key(value, search->layer);
    AditHatch look;
    const AditValue *hatched = adit_hatch_describe(value, &look);
    if (!key || g_hash_table_contains(search->met, key) || !is_seen(search, hatched ? hatched : value))
        return;
    g_hash_table_add(search->met, g_strdup(key));
    const AditLegendRow row = {
        g_steal_pointer(&key), caption, caption, -1,
        group == LINES ? adit_symbol_new_line(search->drawing, search->layer, search->text_height)
                       : adit_symbol_new(search->drawing, value, search->layer, search->text_height, 1)};
    g_array_append_val(search->rows[group], row);
}

static void search_value(const AditValue *value, const char *name, gpointer data)
{
    Search search = *(const Search *)data;
    if (name) {
        const AditLayer layer = adit_layer_get(search.drawing, name);
        if (!layer.visible || !layer.prints)
            return;
        search.layer = name;
    }
    AditHatch look;
    const char *part_caption = find_part_caption(value);
    if (part_caption && !search.in_symbol)
        add_found(&search, value, PARTS, part_caption);
    search.in_symbol |= part_caption != NULL;
    if (value->type->visit_layers)
        value->type->visit_layers(value, search_value, &search);
    else if (adit_hatch_describe(value, &look))
        add_found(&search, value, HATCHES, look.pattern ? _(look.pattern->label) : _("Rock edge"));
    else if (adit_value_is(value, ADIT_TRAIT_RUN) && !search.in_symbol)
        add_found(&search, value, LINES, adit_layer_label(adit_look_get(search.drawing, search.layer).layer));
}

static GArray *find_windows(const AditDrawing *drawing, const AditSheet *sheet)
{
    GArray *windows = g_array_new(false, false, sizeof(AditBox));
    g_autoptr(GArray) ids = adit_ids_new();
    if (sheet->is_blank)
        adit_sheet_collect(drawing, sheet->key, ADIT_FACT_VIEW, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditView *view = adit_value_view(adit_drawing_value(drawing, adit_ids_get(ids, i)));
        if (!view)
            continue;
        const AditVector middle = adit_box_center(view->subject);
        const AditBox window = {adit_vector_advance(middle, view->size, -view->scale / 2),
                                adit_vector_advance(middle, view->size, view->scale / 2)};
        g_array_append_val(windows, window);
    }
    return windows;
}

static void add_drawn_rows(Search *search, GArray *rows)
{
    for (Group group = 0; group < GROUP_COUNT; group++)
        search->rows[group] = g_array_new(false, false, sizeof(AditLegendRow));
    for (AditId id = 1; id < adit_drawing_end(search->drawing); id++) {
        const AditStep *step = adit_drawing_step(search->drawing, id);
        const AditValue *value = step ? adit_drawing_value(search->drawing, id) : NULL;
        search->id = id;
        if (value && adit_drawing_state(search->drawing, id) == ADIT_STATE_OK &&
            adit_value_is(value, ADIT_TRAIT_SHAPE))
            search_value(value, adit_step_layer(step), search);
    }
    for (Group group = 0; group < GROUP_COUNT; group++) {
        g_array_append_vals(rows, search->rows[group]->data, search->rows[group]->len);
        g_array_unref(search->rows[group]);
    }
}

static const AditLegendEntry *entry_at(const AditLegend *legend, guint index)
{
    return &g_array_index(legend->entries, AditLegendEntry, index);
}

/* That of the first step which the symbol's formula names. */
static const char *find_entry_layer(const AditDrawing *drawing, AditId id, guint entry)
{
    const AditFormula *formula =
        adit_drawing_step(drawing, id)->arguments[ADIT_LEGEND_FIRST_ENTRY + 2 * entry].formula;
    for (guint i = 0; i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP)
            return adit_step_layer(adit_drawing_step(drawing, formula->code[i].id));
    return ADIT_LAYER_OUTLINE;
}

/* Holes keep their sizes in proportion, since that may be all that tells them apart. A row that is given
 * takes the place of the one that would be found. */
static void add_given_rows(const Search *search, AditId id, const AditLegend *legend, GArray *rows)
{
    double largest = 0;
    for (guint i = 0; i < legend->entries->len; i++)
        if (adit_value_is(&entry_at(legend, i)->symbol, ADIT_TRAIT_SHAPE))
            largest = fmax(largest, adit_symbol_spot_size(&entry_at(legend, i)->symbol));
    for (guint i = 0; i < legend->entries->len; i++) {
        const AditValue *shape = &entry_at(legend, i)->symbol;
        if (!adit_value_is(shape, ADIT_TRAIT_SHAPE))
            continue;
        const char *layer = find_entry_layer(search->drawing, id, i);
        const double size = adit_symbol_spot_size(shape),
                     share = size > 0 ? MAX(0.8 * size / largest, LEAST_SHARE) : 1;
        const AditLegendRow row = {
            .caption = entry_at(legend, i)->caption,
            .entry = (int)i,
            .symbol = adit_symbol_new(search->drawing, shape, layer, search->text_height, share)};
        g_array_append_val(rows, row);
        char *key = make_key(shape, layer);
        if (key)
            g_hash_table_add(search->met, key);
    }
}

static void take_caption(AditLegendRow *row, const AditLegend *legend)
{
    for (guint i = 0; row->key && i < legend->entries->len; i++) {
        const AditLegendEntry *entry = entry_at(legend, i);
        if (adit_value_is(&entry->symbol, ADIT_TRAIT_STRING) && g_str_equal(entry->symbol.string, row->key)) {
            row->caption = entry->caption;
            row->entry = (int)i;
        }
    }
}

static AditSchedule tabulate(const AditLegend *legend, GArray *rows)
{
    AditSchedule schedule = {.title = legend->title,
                             .columns = 2,
                             .cells = g_new(AditScheduleCell, 2 * (gsize)rows->len + 1),
                             .at = legend->at,
                             .width = legend->width,
                             .title_points = legend->title_points};
    for (guint i = 0; i < rows->len; i++) {
        AditLegendRow *row = &g_array_index(rows, AditLegendRow, i);
        take_caption(row, legend);
        if (!*row->caption)
            continue;
        AditScheduleCell *cells = &schedule.cells[2 * (gsize)schedule.rows++];
        cells[0] = (AditScheduleCell){(char *)"", NAN, .symbol = row->symbol};
        cells[1] = (AditScheduleCell){(char *)row->caption, NAN};
        if (row->entry >= 0)
            cells[1].points = entry_at(legend, (guint)row->entry)->points;
    }
    return schedule;
}

static void row_clear(gpointer data)
{
    AditLegendRow *row = data;
    g_free(row->key);
    adit_display_list_free(row->symbol);
}

AditLegendTable *adit_legend_table_new(const AditDrawing *drawing, AditId id, const AditSheet *sheet)
{
    const AditLegend *legend = adit_value_legend(adit_drawing_value(drawing, id));
    g_autoptr(GArray) windows = find_windows(drawing, sheet);
    g_autoptr(GHashTable) met = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(AditSheetScope) scope = adit_sheet_scope(drawing, sheet->key);
    Search search = {drawing, sheet->drafting.text_height, &scope, windows, met};
    AditLegendTable *table = g_new(AditLegendTable, 1);
    table->rows = g_array_new(false, false, sizeof(AditLegendRow));
    g_array_set_clear_func(table->rows, row_clear);
    add_given_rows(&search, id, legend, table->rows);
    if (legend->is_automatic)
        add_drawn_rows(&search, table->rows);
    table->schedule = tabulate(legend, table->rows);
    return table;
}

void adit_legend_table_free(AditLegendTable *table)
{
    g_array_unref(table->rows);
    g_free(table->schedule.cells);
    g_free(table);
}
