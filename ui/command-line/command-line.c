/* The command line's entry, with its history and completion. */
#include "ui/command-line/command-line.h"

#include "ui/command-line/input-row.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

enum { MOST_LOG_LINES = 200, SHORT_LOG_LINES = 2, EXPANDED_LOG_HEIGHT = 260 };

struct _AditCommandLine {
    GtkBox parent;
    GtkScrolledWindow *scroller;
    GtkBox *log, *options;
    GtkLabel *prompt;
    GtkEditable *entry;
    AditSuggestions *suggestions;
    GPtrArray *history;
    guint recalled; /* The history's length when no old line is shown */
    guint log_lines;
    bool composing, expanded, setting_text;
    guint option_count;
};

G_DEFINE_FINAL_TYPE(AditCommandLine, adit_command_line, GTK_TYPE_BOX)

AditSuggestions *adit_command_line_suggestions(AditCommandLine *self)
{
    return self->suggestions;
}

GtkWidget *adit_command_line_entry(AditCommandLine *self)
{
    return GTK_WIDGET(self->entry);
}

const char *adit_command_line_text(AditCommandLine *self)
{
    return gtk_editable_get_text(self->entry);
}

void adit_command_line_set_text(AditCommandLine *self, const char *text)
{
    self->setting_text = true;
    gtk_editable_set_text(self->entry, text);
    gtk_editable_set_position(self->entry, -1);
    self->setting_text = false;
}

bool adit_command_line_is_composing(AditCommandLine *self)
{
    return self->composing;
}

bool adit_command_line_is_empty(AditCommandLine *self)
{
    return !self->composing && !*adit_command_line_text(self);
}

const char *adit_last_word(const char *text)
{
    const char *end = text + strlen(text), *start = end;
    for (const char *before; (before = g_utf8_find_prev_char(text, start)); start = before) {
        if (!g_unichar_isalnum(g_utf8_get_char(before)) && *before != '_')
            break;
    }
    return g_unichar_isdigit(g_utf8_get_char(start)) ? end : start;
}

static bool take_suggestion(AditCommandLine *self)
{
    const char *word = adit_suggestions_selected(self->suggestions);
    if (!word)
        return false;

    const char *text = adit_command_line_text(self);
    g_autofree char *completed = g_strdup_printf("%.*s%s", (int)(adit_last_word(text) - text), text, word);
    adit_command_line_set_text(self, completed);
    return true;
}

void adit_command_line_submit(AditCommandLine *self)
{
    take_suggestion(self);
    g_autofree char *line = g_strdup(adit_command_line_text(self));
    if (*line &&
        (self->history->len == 0 || !g_str_equal(self->history->pdata[self->history->len - 1], line)))
        g_ptr_array_add(self->history, g_strdup(line));
    self->recalled = self->history->len;
    adit_command_line_set_text(self, "");
    g_signal_emit_by_name(self, "submitted", line);
}

static void recall(AditCommandLine *self, int lines)
{
    self->recalled = CLAMP((int)self->recalled + lines, 0, (int)self->history->len);
    adit_command_line_set_text(
        self, self->recalled < self->history->len ? self->history->pdata[self->recalled] : "");
}

static gboolean on_key_pressed(AditCommandLine *self, guint key, guint code, GdkModifierType state)
{
    if (self->composing || (state & gtk_accelerator_get_default_mod_mask()))
        return GDK_EVENT_PROPAGATE;

    if (key == GDK_KEY_Up || key == GDK_KEY_Down) {
        const int rows = key == GDK_KEY_Up ? -1 : 1;
        if (!adit_suggestions_move(self->suggestions, rows))
            recall(self, rows);
        return GDK_EVENT_STOP;
    }
    if (key == GDK_KEY_Tab)
        return take_suggestion(self) ||
               (adit_suggestions_move(self->suggestions, 1) && take_suggestion(self));
    return GDK_EVENT_PROPAGATE;
}

static void on_changed(AditCommandLine *self)
{
    const char *text = adit_command_line_text(self);
    adit_suggestions_clear(self->suggestions);
    if (!self->setting_text && *adit_last_word(text))
        g_signal_emit_by_name(self, "complete");
    g_signal_emit_by_name(self, "typed", text);
}

static void on_preedit_changed(AditCommandLine *self, const char *preedit)
{
    self->composing = *preedit;
    g_signal_emit_by_name(self, "typed", adit_command_line_text(self));
}

static void on_suggestion_chosen(AditCommandLine *self)
{
    take_suggestion(self);
}

void adit_command_line_set_prompt(AditCommandLine *self, const char *prompt)
{
    gtk_label_set_text(self->prompt, prompt);
    adit_box_remove_all(self->options);
    self->option_count = 0;
}

/* More options than this go in a menu, and only words this short are shown beside their labels. */
enum { OPTIONS_IN_LINE = 5, LONGEST_KEYS = 3 };

static void on_option_clicked(GtkWidget *button, AditCommandLine *self)
{
    g_autofree char *word = g_strdup(gtk_widget_get_name(button));
    GtkWidget *menu = gtk_widget_get_ancestor(button, GTK_TYPE_POPOVER);
    if (menu) {
        gtk_popover_popdown(GTK_POPOVER(menu));
        gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    }
    adit_command_line_set_text(self, "");
    g_signal_emit_by_name(self, "submitted", word);
}

/* The menu takes the name of the option in it that is chosen. */
static void add_to_menu(AditCommandLine *self, GtkWidget *button, const char *chosen)
{
    if (self->option_count == OPTIONS_IN_LINE) {
        GtkWidget *popover =
            g_object_new(GTK_TYPE_POPOVER, "child", gtk_box_new(GTK_ORIENTATION_VERTICAL, 0), NULL);
        gtk_box_append(self->options,
                       g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("More"), "direction", GTK_ARROW_UP,
                                    "popover", popover, "focus-on-click", FALSE, NULL));
    }
    GtkMenuButton *menu = GTK_MENU_BUTTON(gtk_widget_get_last_child(GTK_WIDGET(self->options)));
    gtk_box_append(GTK_BOX(gtk_popover_get_child(gtk_menu_button_get_popover(menu))), button);
    if (chosen) {
        gtk_menu_button_set_label(menu, chosen);
        gtk_widget_add_css_class(gtk_widget_get_first_child(GTK_WIDGET(menu)), "chosen");
    }
}

void adit_command_line_add_option(AditCommandLine *self, const char *label, const char *word, bool chosen)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4));
    g_autofree char *keys = g_ascii_strup(word, -1);
    g_autofree char *tooltip = g_strdup_printf("%s (%s)", label, keys);
    GtkWidget *hint = gtk_label_new(keys);
    gtk_widget_add_css_class(hint, "keys");
    gtk_widget_set_visible(hint, strlen(keys) <= LONGEST_KEYS);
    gtk_box_append(box, adit_label_new(label, NULL));
    gtk_box_append(box, hint);

    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", box, "name", word, "tooltip-text", tooltip,
                                     "focus-on-click", FALSE, NULL);
    adit_widget_set_name(button, label);
    if (chosen)
        gtk_widget_add_css_class(button, "chosen");
    g_signal_connect(button, "clicked", G_CALLBACK(on_option_clicked), self);
    if (self->option_count < OPTIONS_IN_LINE)
        gtk_box_append(self->options, button);
    else
        add_to_menu(self, button, chosen ? label : NULL);
    self->option_count++;
}

void adit_command_line_log(AditCommandLine *self, AditMessageKind kind, const char *text)
{
    static const char *const styles[] = {[ADIT_MESSAGE_ECHO] = "dim-label", [ADIT_MESSAGE_ERROR] = "error"};
    GtkWidget *line = adit_paragraph_new(text, styles[kind]);

    gtk_box_append(self->log, line);
    if (self->log_lines < MOST_LOG_LINES)
        self->log_lines++;
    else
        gtk_box_remove(self->log, gtk_widget_get_first_child(GTK_WIDGET(self->log)));
}

bool adit_command_line_is_expanded(AditCommandLine *self)
{
    return self->expanded;
}

void adit_command_line_set_expanded(AditCommandLine *self, bool expanded)
{
    /* In the user's script, since a line of Chinese is taller than one of figures. */
    g_autoptr(PangoLayout) sample = gtk_widget_create_pango_layout(GTK_WIDGET(self->log), _("Command line"));
    int line_height;
    pango_layout_get_pixel_size(sample, NULL, &line_height);
    self->expanded = expanded;
    gtk_scrolled_window_set_min_content_height(self->scroller, expanded ? EXPANDED_LOG_HEIGHT
                                                                        : SHORT_LOG_LINES * line_height);
    gtk_scrolled_window_set_policy(self->scroller, GTK_POLICY_NEVER,
                                   expanded ? GTK_POLICY_AUTOMATIC : GTK_POLICY_EXTERNAL);
}

static gboolean lay_out_again(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    gtk_widget_queue_allocate(widget);
    return G_SOURCE_REMOVE;
}

/* The log has already been placed when its new height is told, so the scroll shows only in the next frame. */
static void scroll_to_end(GtkScrolledWindow *scroller, GtkAdjustment *adjustment)
{
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_upper(adjustment));
    gtk_widget_add_tick_callback(gtk_scrolled_window_get_child(scroller), lay_out_again, NULL, NULL);
}

static void adit_command_line_finalize(GObject *object)
{
    AditCommandLine *self = ADIT_COMMAND_LINE(object);
    g_ptr_array_unref(self->history);
    g_object_unref(self->suggestions);
    G_OBJECT_CLASS(adit_command_line_parent_class)->finalize(object);
}

static void adit_command_line_class_init(AditCommandLineClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = adit_command_line_finalize;
    gtk_widget_class_set_css_name(widget, "commandline");
    gtk_widget_class_set_template_from_resource(widget, "/org/adit/Adit/command-line/command-line.ui");
    gtk_widget_class_bind_template_child(widget, AditCommandLine, scroller);
    gtk_widget_class_bind_template_child(widget, AditCommandLine, log);
    gtk_widget_class_bind_template_child(widget, AditCommandLine, prompt);
    gtk_widget_class_bind_template_child(widget, AditCommandLine, options);
    gtk_widget_class_bind_template_child(widget, AditCommandLine, entry);
    gtk_widget_class_bind_template_callback(widget, adit_command_line_submit);
    gtk_widget_class_bind_template_callback(widget, on_changed);
    gtk_widget_class_bind_template_callback(widget, on_key_pressed);
    gtk_widget_class_bind_template_callback(widget, on_preedit_changed);
    adit_signal_new(class, "typed", G_TYPE_STRING);
    adit_signal_new(class, "submitted", G_TYPE_STRING);
    adit_signal_new(class, "complete", G_TYPE_NONE);
}

static void adit_command_line_init(AditCommandLine *self)
{
    self->history = g_ptr_array_new_with_free_func(g_free);
    self->suggestions = g_object_ref_sink(g_object_new(ADIT_TYPE_SUGGESTIONS, NULL));
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_layout_manager(gtk_widget_get_parent(GTK_WIDGET(self->prompt)),
                                  adit_input_row_layout_new());
    g_signal_connect_object(self->suggestions, "chosen", G_CALLBACK(on_suggestion_chosen), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "changed",
                            G_CALLBACK(scroll_to_end), self->scroller, G_CONNECT_SWAPPED);
    adit_command_line_set_expanded(self, false);
}
