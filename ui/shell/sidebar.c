/* The side panels and their rail. */
#include "ui/shell/sidebar.h"

#include "ui/shell/window.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

struct _AditSidebar {
    GtkBox parent;
    AditWindow *window;
    GtkStack *stack;
    GtkWidget *caution;
    GtkBox *rail;
    GSList *panels;   /* In order */
    GHashTable *tabs; /* Name → toggle button */
};

G_DEFINE_FINAL_TYPE(AditSidebar, adit_sidebar, GTK_TYPE_BOX)

static int compare_panels(gconstpointer a, gconstpointer b)
{
    return ((const AditPanel *)a)->order - ((const AditPanel *)b)->order;
}

void adit_sidebar_add(AditSidebar *self, const AditPanel *panel)
{
    self->panels = g_slist_insert_sorted(self->panels, (gpointer)panel, compare_panels);
}

static GtkWidget *build_page(AditSidebar *self, const char *name)
{
    GtkWidget *sections = NULL;
    for (const GSList *item = self->panels; item; item = item->next) {
        const AditPanel *panel = item->data;
        if (!g_str_equal(panel->name, name))
            continue;
        if (!panel->section)
            return panel->build(self->window);
        if (!sections)
            sections = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
        gtk_box_append(GTK_BOX(sections), panel->build(self->window));
    }
    return adit_scroller_new(sections);
}

static void on_tab_toggled(GtkToggleButton *tab, AditSidebar *self)
{
    const char *name = gtk_widget_get_name(GTK_WIDGET(tab));
    if (!gtk_toggle_button_get_active(tab))
        return;
    /* Else the stack would hand the keyboard to the new panel's first field. */
    if (gtk_widget_get_focus_child(GTK_WIDGET(self->stack)))
        adit_window_focus_canvas(self->window);
    if (!gtk_stack_get_child_by_name(self->stack, name))
        gtk_stack_add_named(self->stack, build_page(self, name), name);
    gtk_stack_set_visible_child_name(self->stack, name);
}

static void add_tab(AditSidebar *self, const AditPanel *panel)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    GtkWidget *caption = gtk_label_new(_(panel->title));
    gtk_box_append(box, gtk_image_new_from_icon_name(panel->icon));
    gtk_box_append(box, caption);

    GtkWidget *tab = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", box, "name", panel->name, "has-frame",
                                  FALSE, "focus-on-click", FALSE, "group",
                                  gtk_widget_get_first_child(GTK_WIDGET(self->rail)), NULL);
    adit_widget_set_name(tab, _(panel->title));
    g_signal_connect(tab, "toggled", G_CALLBACK(on_tab_toggled), self);
    gtk_box_append(self->rail, tab);
    g_hash_table_insert(self->tabs, (gpointer)panel->name, tab);
}

void adit_sidebar_start(AditSidebar *self, AditWindow *window)
{
    self->window = window;
    for (const GSList *item = self->panels; item; item = item->next) {
        const AditPanel *panel = item->data;
        if (!g_hash_table_contains(self->tabs, panel->name))
            add_tab(self, panel);
    }
    if (self->panels)
        adit_sidebar_show(self, ((const AditPanel *)self->panels->data)->name);
}

void adit_sidebar_show(AditSidebar *self, const char *name)
{
    gtk_toggle_button_set_active(g_hash_table_lookup(self->tabs, name), true);
}

void adit_sidebar_caution(AditSidebar *self, const char *text)
{
    gtk_label_set_text(GTK_LABEL(self->caution), text ? text : "");
    gtk_widget_set_visible(self->caution, text != NULL);
    gtk_widget_set_opacity(GTK_WIDGET(self->stack), text ? 0.45 : 1);
}

static void adit_sidebar_finalize(GObject *object)
{
    AditSidebar *self = ADIT_SIDEBAR(object);
    g_slist_free(self->panels);
    g_hash_table_unref(self->tabs);
    G_OBJECT_CLASS(adit_sidebar_parent_class)->finalize(object);
}

static void adit_sidebar_class_init(AditSidebarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = adit_sidebar_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "sidebar");
}

static void adit_sidebar_init(AditSidebar *self)
{
    self->tabs = g_hash_table_new(g_str_hash, g_str_equal);
    self->stack = g_object_new(GTK_TYPE_STACK, "hexpand", TRUE, "vexpand", TRUE, "hhomogeneous", FALSE,
                               "vhomogeneous", FALSE, "width-request", 300, NULL);
    self->rail = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    GtkWidget *scroller = adit_scroller_new(GTK_WIDGET(self->rail));
    gtk_widget_add_css_class(scroller, "rail");
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    self->caution = adit_paragraph_new("", "caution");
    g_object_set(self->caution, "visible", FALSE, "max-width-chars", 1, NULL);
    gtk_box_append(GTK_BOX(column), self->caution);
    gtk_box_append(GTK_BOX(column), GTK_WIDGET(self->stack));
    gtk_box_append(GTK_BOX(self), column);
    gtk_box_append(GTK_BOX(self), scroller);
}
