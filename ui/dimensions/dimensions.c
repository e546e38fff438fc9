/* The first thing in the sidebar: the drawing's named dimensions, and those of the selected part. */
#include "core/base/intern.h"
#include "core/formula/parser.h"
#include "core/panels/step-filter.h"
#include "core/results/results.h"
#include "ui/dimensions/inputs.h"
#include "ui/inspector/member.h"
#include "ui/shell/wording.h"
#include "ui/widgets/field.h"

#include <glib/gi18n-lib.h>

/* A long list is folded, so that the rules and results under it stay in sight. */
enum { FOLDED_ROWS = 7, FOLDED_PART_ROWS = 5, FEWEST_FOLDED_AWAY = 3, MOST_ROWS = 100 };

typedef struct {
    GtkWidget *rows, *unfold;
} List;

typedef struct {
    AditWindow *window;
    AditStepFilter numbers;
    List part, own;
    GtkWidget *part_heading, *hint, *member, *chooser;
    const char *group; /* Interned: the one whose dimensions are shown; NULL for those that have none */
    AditId newest;     /* A dimension that has just been made, and may yet be put in a group */
} Panel;

/* A calculated number with a label is a result, and one that was put on a layer is a working step. */
static bool is_listed(const AditDrawing *drawing, AditId id, gconstpointer data)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    if (step->kind->role == ADIT_ROLE_UNKNOWN)
        return step->argument_count == 1 && !step->kind->unlisted;
    /* A library drawing switches off the sizes that its other choices leave unused. */
    if (adit_drawing_state(drawing, id) == ADIT_STATE_OFF && adit_step_attribute(step, "group"))
        return false;
    return step->kind->role == ADIT_ROLE_NUMBER && !adit_step_is_scaffolding(drawing, step) &&
           (adit_step_is_input(step) ||
            (!adit_step_attribute(step, "label") && !adit_step_attribute(step, "layer")));
}

/* Returns how many of them are shown. */
static guint show_list(const List *list, GArray *inputs, guint room)
{
    const bool folds = room < MOST_ROWS && inputs->len >= room + FEWEST_FOLDED_AWAY;
    const bool folded = folds && !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(list->unfold));
    g_autofree char *all = g_strdup_printf(_("Show All %u"), inputs->len);
    adit_inputs_show(list->rows, g_array_set_size(inputs, MIN(inputs->len, folded ? room : MOST_ROWS)));
    g_object_set(list->unfold, "visible", folds, "label", folded ? all : _("Show Fewer"), NULL);
    return inputs->len;
}

/* A part's size that only names one of the drawing's would be listed twice. */
static GArray *list_part_inputs(const Panel *panel, AditId id)
{
    const AditDrawing *drawing = adit_window_drawing(panel->window);
    GArray *inputs =
        id ? adit_part_inputs(drawing, id, MOST_ROWS) : g_array_new(FALSE, FALSE, sizeof(AditInput));
    for (guint i = inputs->len; i-- > 0;) {
        const AditFormula *given =
            adit_step_argument(adit_drawing_step(drawing, id), g_array_index(inputs, AditInput, i).slot);
        const AditId named = given ? adit_formula_lone_step(given) : 0;
        if (named && is_listed(drawing, named, NULL))
            g_array_remove_index(inputs, i);
    }
    return inputs;
}

static guint show_part(const Panel *panel)
{
    const AditDrawing *drawing = adit_window_drawing(panel->window);
    const AditId id = adit_panel_subject(panel->window);
    g_autoptr(GArray) inputs = list_part_inputs(panel, id);
    g_autofree char *heading =
        inputs->len > 0
            ? g_strdup_printf(_("The selected part, %s"), adit_step_title(adit_drawing_step(drawing, id)))
            : NULL;

    adit_member_box_show(panel->member);
    adit_label_show(panel->part_heading, gtk_widget_get_visible(panel->member) ? NULL : heading);
    return show_list(&panel->part, inputs, FOLDED_PART_ROWS);
}

static const char *find_hint(guint count, guint shown)
{
    if (count == 0)
        return _("Type a size with a name as you draw, such as width=3600, and it can be changed here.");
    return shown == MOST_ROWS && count > shown
               ? _("There are more than can be listed here. The Steps tab has them all.")
               : NULL;
}

static const char *group_of(const Panel *panel, guint index)
{
    const AditStep *step =
        adit_drawing_step(adit_window_drawing(panel->window), adit_ids_get(panel->numbers.ids, index));
    return adit_intern(adit_step_attribute(step, "group"));
}

/* In the order in which they are met. */
static GPtrArray *list_groups(const Panel *panel)
{
    GPtrArray *groups = g_ptr_array_new();
    for (guint i = 0; i < panel->numbers.ids->len && groups->len < MOST_ROWS; i++)
        if (!g_ptr_array_find(groups, group_of(panel, i), NULL))
            g_ptr_array_add(groups, (gpointer)group_of(panel, i));
    return groups;
}

/* Returns the dimensions of the chosen group. */
static GArray *show_groups(Panel *panel)
{
    g_autoptr(GPtrArray) groups = list_groups(panel);
    guint chosen = 0;
    g_ptr_array_find(groups, panel->group, &chosen);
    panel->group = groups->len ? groups->pdata[chosen] : NULL;
    for (guint i = 0; i < groups->len; i++)
        groups->pdata[i] = groups->pdata[i] ? groups->pdata[i] : (gpointer)_("Main sizes");
    gtk_widget_set_visible(panel->chooser, groups->len > 1);
    if (groups->len > 1)
        adit_choice_show(panel->chooser, (const char *const *)groups->pdata, groups->len, chosen);
    GArray *ids = adit_ids_new();
    for (guint i = 0; i < panel->numbers.ids->len; i++)
        if (group_of(panel, i) == panel->group)
            adit_ids_add(ids, adit_ids_get(panel->numbers.ids, i));
    return ids;
}

static void refresh(gpointer data)
{
    Panel *panel = data;
    g_autoptr(GArray) ids = show_groups(panel);
    g_autoptr(GArray) inputs = g_array_new(FALSE, FALSE, sizeof(AditInput));
    const guint taken = show_part(panel);
    const guint room = panel->group && taken == 0 ? MOST_ROWS : FOLDED_ROWS - MIN(taken, FOLDED_ROWS);

    for (guint i = 0; i < ids->len; i++)
        g_array_append_vals(inputs, &(AditInput){adit_ids_get(ids, i)}, 1);
    adit_label_show(panel->hint, find_hint(ids->len, show_list(&panel->own, inputs, room)));
}

static void choose_group(gpointer data, guint index)
{
    Panel *panel = data;
    g_autoptr(GPtrArray) groups = list_groups(panel);
    panel->group = index < groups->len ? groups->pdata[index] : NULL;
    refresh(panel);
}

static void on_changed(GtkWidget *widget, const AditChanges *changes)
{
    Panel *panel = adit_panel_data(widget);
    const AditSplice splice = adit_step_filter_follow(&panel->numbers, changes->steps, changes->count);
    if (splice.added > splice.removed) {
        panel->group = NULL;
        panel->newest = adit_ids_get(panel->numbers.ids, splice.position + splice.removed);
    }
    const AditStep *newest = adit_drawing_step(adit_window_drawing(panel->window), panel->newest);
    if (newest && adit_step_attribute(newest, "group")) {
        panel->group = adit_intern(adit_step_attribute(newest, "group"));
        panel->newest = 0;
    }
    if (splice.added == splice.removed + 1 && panel->numbers.ids->len >= FOLDED_ROWS + FEWEST_FOLDED_AWAY)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(panel->own.unfold), true); /* To show the new one */
}

static char *make_new_line(gpointer window, const char *typed, GError **error)
{
    g_auto(AditParser) parser;
    AditName name;

    adit_parser_init(&parser, typed, NULL);
    if (!adit_parser_name(&parser, &name, error))
        return NULL;
    if (parser.token.type != '=') {
        adit_refuse(error, ADIT_ERROR_SYNTAX, _("Give it a value too: %s = 300"), name.text);
        return NULL;
    }
    g_autofree char *formula =
        adit_field_read(adit_window_read(window, ADIT_WORDING_FORMULA, parser.token.end), error);
    return formula ? g_strdup_printf("%s = %s", name.text, g_strstrip(formula)) : NULL;
}

static GtkWidget *new_heading(AditWindow *window)
{
    GtkWidget *add = adit_field_button_new(window, "list-add-symbolic", make_new_line, window);
    adit_field_button_show(add, _("Add a Dimension"), _("Its name and value, such as depth = 300"), "");
    return adit_heading_new(_("Dimensions"), add);
}

static void panel_free(gpointer data)
{
    adit_step_filter_clear(&((Panel *)data)->numbers);
    g_free(data);
}

static List new_list(AditWindow *window, Panel *panel)
{
    GtkWidget *unfold = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "has-frame", FALSE, "focus-on-click", FALSE,
                                     "visible", FALSE, NULL);
    g_signal_connect_swapped(unfold, "toggled", G_CALLBACK(refresh), panel);
    return (List){adit_inputs_new(window), unfold};
}

static GtkWidget *build(AditWindow *window)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    Panel *panel = g_new(Panel, 1);

    *panel = (Panel){window,
                     adit_step_filter_start(adit_window_drawing(window), is_listed, NULL),
                     new_list(window, panel),
                     new_list(window, panel),
                     adit_paragraph_new("", "group-heading"),
                     adit_paragraph_new("", "dim-label"),
                     adit_member_box_new(window),
                     adit_choice_new(_("Group of dimensions"), choose_group, panel)};
    adit_step_filter_fill(&panel->numbers);
    GtkWidget *const parts[] = {panel->member,      panel->part_heading, panel->part.rows,
                                panel->part.unfold, new_heading(window), panel->chooser,
                                panel->own.rows,    panel->own.unfold,   panel->hint};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_box_append(GTK_BOX(box), parts[i]);
    adit_panel_follow(box, window, refresh, panel, panel_free);
    g_signal_connect_object(window, "changed", G_CALLBACK(on_changed), box, G_CONNECT_SWAPPED);
    return box;
}

void adit_component_dimensions_dimensions(AditWindow *window)
{
    static const AditPanel panel = {"design", N_("Design"), "adit-results-symbolic",
                                    10,       build,        .section = true};
    adit_window_add_panel(window, &panel);
}
