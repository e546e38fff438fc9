/* Puts each class of result into words: a name, a figure, and a line of detail. */
#include "ui/results/row.h"

#include "core/base/intern.h"
#include "core/kinds/rules/check.h"
#include "core/kinds/survey/centre-line.h"
#include "core/kinds/survey/survey.h"
#include "core/results/areas.h"
#include "core/results/quantity.h"
#include "ui/results/fixes.h"
#include "ui/shell/wording.h"
#include "ui/survey/stations.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/tooltips.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditWindow *window;
    char *path;
    AditId id;
    GtkWidget *verdict, *name, *figure, *detail, *fix, *stations, *mark;
} Row;

/* Each is owned, and `detail` may be NULL. */
typedef struct {
    char *figure, *detail;
} Words;

static Row *row_of(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), "result");
}

static const char *sign_of(const AditFormula *test)
{
    switch (test->code[test->length - 1].operation) {
    case ADIT_OP_LESS:
        return "<";
    case ADIT_OP_LESS_EQUAL:
        return "≤";
    case ADIT_OP_GREATER:
        return ">";
    case ADIT_OP_GREATER_EQUAL:
        return "≥";
    default:
        return ":";
    }
}

static Words describe_comparison(const AditResult *result)
{
    const AditComparison *comparison = &((const AditCheck *)result->value->block)->comparison;
    const AditFormula *test = result->step->arguments[0].formula;
    const AditMeasure measure = adit_formula_measure(result->source, test);
    g_autofree char *found = adit_measure_format_drawn(measure, comparison->left);
    g_autofree char *limit = adit_measure_format_drawn(measure, comparison->right);
    if (comparison->passed != 0) {
        found[strcspn(found, " ")] = 0; /* The limit's unit serves for both */
        return (Words){g_strjoin(" ", found, sign_of(test), limit, NULL),
                       adit_check_doubt(result->value->block)};
    }
    return (Words){NULL, g_strdup_printf(_("%s, but must be %s %s"), found, sign_of(test), limit)};
}

static Words describe_rule(const AditResult *result)
{
    Words words = describe_comparison(result);
    g_autofree char *members = adit_check_failing_members(result->value->block);
    if (members) {
        g_autofree char *worst = words.detail;
        words.detail = g_strdup_printf(_("No. %s: %s"), members, worst);
    }
    if (result->failing > 0) {
        g_autofree char *worst = words.detail;
        words.detail = g_strdup_printf(_("Fails for %u of %u. No. %u: %s"), result->failing, result->members,
                                       result->member, worst);
    }
    return words;
}

static Words describe_region(const AditResult *result)
{
    return (Words){adit_quantity_format(ADIT_QUANTITY_AREA, result->value->region->area)};
}

static Words describe_number(const AditResult *result)
{
    const AditMeasure measure = adit_step_measure(result->source, result->step);
    const bool is_tagged = adit_step_attribute(result->step, "unit") != NULL;
    return (Words){
        (is_tagged ? adit_measure_format_drawn : adit_measure_format)(measure, result->value->number)};
}

static Words describe_deviation(const AditResult *result)
{
    const AditDeviation *deviation = adit_value_station(result->value)->deviation;
    g_autofree char *over = adit_quantity_format(ADIT_QUANTITY_AREA, deviation->over->area);
    g_autofree char *under = adit_quantity_format(ADIT_QUANTITY_AREA, deviation->under->area);
    g_autofree char *assumed =
        adit_quantity_format(ADIT_QUANTITY_LENGTH, round(deviation->assumed / 100) * 100);
    return (Words){
        NULL,
        g_strdup_printf(
            deviation->assumed > 0
                ? _("Overbreak %s, underbreak %s. With no shot on %s, the design’s shape is assumed there.")
                : _("Overbreak %s, underbreak %s"),
            over, under, assumed)};
}

static Words describe_volume(const AditResult *result)
{
    g_autofree char *over =
        adit_quantity_format(ADIT_QUANTITY_VOLUME, adit_value_property(result->value, "over").number);
    g_autofree char *under =
        adit_quantity_format(ADIT_QUANTITY_VOLUME, adit_value_property(result->value, "under").number);
    return (Words){NULL, g_strdup_printf(_("Overbreak %s\nUnderbreak %s"), over, under)};
}

static Words (*const describers[])(const AditResult *result) = {
    [ADIT_RESULT_RULE] = describe_rule,     [ADIT_RESULT_REGION] = describe_region,
    [ADIT_RESULT_NUMBER] = describe_number, [ADIT_RESULT_DEVIATION] = describe_deviation,
    [ADIT_RESULT_VOLUME] = describe_volume,
};

/* A step beside the result, by its path from the drawing, by which the window knows its label. */
static const char *path_beside(gconstpointer data, AditId id)
{
    const AditResult *result = data;
    const int holders = (int)(strlen(result->path) - strlen(result->step->name));
    g_autofree char *path =
        g_strdup_printf("%.*s%s", holders, result->path, adit_drawing_step(result->source, id)->name);
    return adit_intern(path);
}

/* A region's other measures, or the formula behind any other result. */
static char *explain(const AditResult *result)
{
    GString *text = g_string_new(result->path);
    if (result->class == ADIT_RESULT_REGION && result->value) {
        g_autofree char *perimeter =
            adit_quantity_format(ADIT_QUANTITY_LENGTH, result->value->region->perimeter);
        g_autofree char *volume =
            adit_quantity_format(ADIT_QUANTITY_VOLUME, result->value->region->area * 1000);
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Perimeter %s; %s for each metre of roadway"), perimeter, volume);
    } else if (result->step->argument_count == 1) {
        g_string_append(text, " = ");
        const AditNames paths = {.name = path_beside, .data = result};
        adit_step_write(result->step, adit_labels_are_shown() ? &paths : adit_drawing_names(result->source),
                        text);
    }
    return g_string_free(text, FALSE);
}

/* A step's label stands for its name, after those of the parts that hold it; so does a station. */
static char *title_of(const AditResult *result)
{
    const char *label = adit_step_attribute(result->step, "label");
    const int holders = (int)(strlen(result->path) - strlen(result->step->name));
    const AditStation *station = result->value ? adit_value_station(result->value) : NULL;
    if (label && holders == 0 && adit_labels_are_shown())
        return g_strdup(result->path); /* Its label is then made unique. */
    if (!label)
        return station && !isnan(station->station)
                   ? adit_station_write(station->station, adit_stations_are_pickets())
                   : g_strdup(result->path);
    return holders > 0 ? g_strdup_printf("%.*s: %s", holders - 1, result->path, label) : g_strdup(label);
}

static void show_text(GtkWidget *label, const char *text)
{
    if (g_strcmp0(text, gtk_label_get_text(GTK_LABEL(label))) != 0)
        gtk_label_set_text(GTK_LABEL(label), text);
    gtk_widget_set_visible(label, text != NULL);
}

static void show_verdict(const Row *row, const AditResult *result)
{
    const bool broken = adit_result_is_broken_rule(result), bad = broken || !result->value;
    const bool doubtful =
        !bad && result->class == ADIT_RESULT_RULE && ((const AditCheck *)result->value->block)->is_slant;
    g_autofree char *fix = g_strdup_printf(_("Fix %s"), result->path);
    gtk_widget_set_visible(row->verdict, result->class == ADIT_RESULT_RULE || bad);
    gtk_image_set_from_icon_name(GTK_IMAGE(row->verdict), bad        ? "dialog-error-symbolic"
                                                          : doubtful ? "dialog-warning-symbolic"
                                                                     : "object-select-symbolic");
    adit_widget_set_name(row->verdict, bad ? _("Fails") : _("Passes"));
    adit_widget_set_style(row->verdict, "success", !bad && !doubtful);
    adit_widget_set_style(row->verdict, "warning", doubtful);
    adit_widget_set_style(row->detail, "warning", doubtful);
    adit_widget_set_style(row->verdict, "error", bad);
    adit_widget_set_style(row->name, "error", bad);
    adit_widget_set_style(row->detail, "error", bad);
    gtk_widget_set_visible(row->fix, broken);
    adit_widget_set_name(row->fix, fix);
}

static void show_mark(const Row *row, const AditResult *result, char *const marked[ADIT_AREA_COUNT])
{
    g_autofree char *name = g_strdup_printf(_("Use %s as"), adit_window_word(row->window, result->path));
    gtk_widget_set_visible(row->mark, result->class == ADIT_RESULT_REGION);
    adit_widget_set_name(row->mark, name);
    g_autoptr(GString) uses = g_string_new(NULL);
    for (AditArea area = 0; area < ADIT_AREA_COUNT && result->value; area++)
        if (g_strcmp0(marked[area], result->path) == 0)
            g_string_append_printf(uses, "%s%s", uses->len ? ", " : "", adit_area_label(area));
    if (uses->len)
        show_text(row->detail, uses->str);
}

void adit_result_row_show(GtkWidget *widget, const AditResult *result, char *const marked[ADIT_AREA_COUNT])
{
    Row *row = row_of(widget);
    const Words words =
        result->value ? describers[result->class](result)
                      : (Words){NULL, adit_drawing_explain(adit_window_drawing(row->window), result->id)};
    g_autofree char *explanation = explain(result);
    g_autofree char *title = title_of(result);
    g_free(row->path);
    row->path = g_strdup(result->path);
    row->id = result->id;
    show_text(row->name, adit_window_word(row->window, title));
    show_text(row->figure, words.figure);
    show_text(row->detail, adit_window_word(row->window, words.detail));
    show_verdict(row, result);
    show_mark(row, result, marked);
    gtk_widget_set_visible(row->stations, result->class == ADIT_RESULT_VOLUME && result->value);
    adit_tooltip_show(widget, adit_window_show(row->window, ADIT_WORDING_SOURCE, explanation));
    adit_widget_set_name(widget, adit_window_word(row->window, result->path));
    g_free(words.figure);
    g_free(words.detail);
}

const char *adit_result_row_path(GtkWidget *widget)
{
    return row_of(widget)->path;
}

AditId adit_result_row_step(GtkWidget *widget)
{
    return row_of(widget)->id;
}

static void offer_fixes(GtkMenuButton *button, gpointer data)
{
    const Row *row = data;
    gtk_menu_button_set_popover(button, adit_fixes_popover_new(row->window, row->path));
}

static void show_stations(GtkButton *button, const Row *row)
{
    adit_stations_show(row->window, row->path);
}

static void commit(gpointer window)
{
    adit_document_commit(adit_window_document(window), NULL);
}

static void toggle_mark(GtkWidget *button, const Row *row)
{
    AditWindow *window = row->window;
    g_auto(GStrv) lines =
        adit_area_toggle_lines(adit_window_drawing(window),
                               GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "area")), row->path);
    gtk_menu_button_popdown(GTK_MENU_BUTTON(row->mark));
    adit_document_begin(adit_window_document(window));
    for (char **line = lines; *line; line++)
        adit_window_run(window, "%s", *line);
    adit_window_defer(window, ADIT_TURN_NEXT, NULL, commit, window);
}

static void offer_marks(GtkMenuButton *button, gpointer data)
{
    const Row *row = data;
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    for (AditArea area = 0; area < ADIT_AREA_COUNT; area++) {
        g_autofree char *marked = adit_area_marked(adit_window_drawing(row->window), area);
        GtkWidget *choice =
            g_object_new(GTK_TYPE_CHECK_BUTTON, "label",
                         area == ADIT_AREA_NET ? _("Use as the net area") : _("Use as the excavated area"),
                         "active", g_strcmp0(marked, row->path) == 0, NULL);
        g_object_set_data(G_OBJECT(choice), "area", GUINT_TO_POINTER(area));
        g_signal_connect(choice, "toggled", G_CALLBACK(toggle_mark), data);
        gtk_box_append(GTK_BOX(box), choice);
    }
    gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", box, NULL));
}

static void row_free(gpointer row)
{
    g_free(((Row *)row)->path);
    g_free(row);
}

static void make_buttons(Row *row)
{
    row->fix = g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Fix"), "valign", GTK_ALIGN_CENTER, NULL);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(row->fix), offer_fixes, row, NULL);
    row->mark = g_object_new(GTK_TYPE_MENU_BUTTON, "has-frame", FALSE, "valign", GTK_ALIGN_START,
                             "tooltip-text", _("Use as the net or the excavated area"), "css-classes",
                             (const char *[]){"area-mark", NULL}, NULL);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(row->mark), offer_marks, row, NULL);
    row->stations = g_object_new(GTK_TYPE_BUTTON, "label", _("Stations"), "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect(row->stations, "clicked", G_CALLBACK(show_stations), row);
}

GtkWidget *adit_result_row_new(AditWindow *window)
{
    Row *row = g_new0(Row, 1);
    *row = (Row){window, .verdict = gtk_image_new(), .name = adit_paragraph_new("", NULL),
                 .figure = gtk_label_new(""), .detail = adit_paragraph_new("", "caption")};
    make_buttons(row);
    gtk_widget_set_hexpand(row->name, true);
    gtk_widget_add_css_class(row->figure, "numeric");
    gtk_widget_set_margin_end(row->verdict, 6);
    gtk_widget_set_margin_start(row->figure, 6);
    GtkGrid *grid = GTK_GRID(gtk_grid_new());
    gtk_grid_attach(grid, row->verdict, 0, 0, 1, 1);
    gtk_grid_attach(grid, row->name, 1, 0, 1, 1);
    gtk_grid_attach(grid, row->figure, 2, 0, 1, 1);
    gtk_grid_attach(grid, row->detail, 1, 1, 2, 1);
    gtk_grid_attach(grid, row->fix, 3, 0, 1, 2);
    gtk_grid_attach(grid, row->stations, 4, 0, 1, 2);
    gtk_grid_attach(grid, row->mark, 5, 0, 1, 2);
    GtkWidget *widget = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", grid, NULL);
    g_object_set_data_full(G_OBJECT(widget), "result", row, row_free);
    return widget;
}
