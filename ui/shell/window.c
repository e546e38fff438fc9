/* The window's layout, and the parts that its components share. */
#include "ui/shell/window.h"

#include "core/formula/error.h"
#include "ui/files/files.h"
#include "ui/files/start-page.h"
#include "ui/help/help.h"
#include "ui/shell/application.h"
#include "ui/shell/pending.h"
#include "ui/shell/previews.h"
#include "ui/shell/wording.h"
#include "ui/shell/work.h"
#include "ui/widgets/panel.h"

#include <glib/gi18n-lib.h>

struct _AditWindow {
    AdwApplicationWindow parent;
    AditWorkpiece *piece; /* NULL while a work has it */
    AditActions *actions;
    AditSettings *settings;
    char *name;
    bool may_close;

    AdwHeaderBar *header;
    GtkWidget *menu_bar, *workspace, *covered;
    GMenu *menus;
    GtkStack *pages;
    GtkOverlay *stage;
    GtkPaned *stage_and_drawer;
    GtkBox *tools, *banners, *status;
    AditCanvas *canvas;
    AditCommandLine *command_line;
    AditSidebar *sidebar;
};

G_DEFINE_FINAL_TYPE(AditWindow, adit_window, ADW_TYPE_APPLICATION_WINDOW)

static AditWorkpiece *piece_of(AditWindow *self)
{
    g_assert(self->piece);
    return self->piece;
}

AditWorkpiece *adit_window_hand_over(AditWindow *self)
{
    AditWorkpiece *piece = piece_of(self);
    self->piece = NULL;
    return piece;
}

void adit_window_take_back(AditWindow *self, AditWorkpiece *piece)
{
    self->piece = piece;
}

AditDocument *adit_window_document(AditWindow *self)
{
    return piece_of(self)->document;
}

AditDrawing *adit_window_drawing(AditWindow *self)
{
    return piece_of(self)->document ? adit_document_drawing(piece_of(self)->document) : NULL;
}

bool adit_window_has_drawing(AditWindow *self)
{
    return self->piece && self->piece->document;
}

AditScene *adit_window_scene(AditWindow *self)
{
    return piece_of(self)->scene;
}

AditEditor *adit_window_editor(AditWindow *self)
{
    return piece_of(self)->editor;
}

AditCanvas *adit_window_canvas(AditWindow *self)
{
    return self->canvas;
}

AditActions *adit_window_actions(AditWindow *self)
{
    return self->actions;
}

AditCommandLine *adit_window_command_line(AditWindow *self)
{
    return self->command_line;
}

AditSidebar *adit_window_sidebar(AditWindow *self)
{
    return self->sidebar;
}

AditSettings *adit_window_settings(AditWindow *self)
{
    return self->settings;
}

const char *adit_window_name(AditWindow *self)
{
    return self->name;
}

static void update_title(AditWindow *self)
{
    g_autofree char *title =
        g_strconcat(adit_document_is_modified(piece_of(self)->document) ? "• " : "", self->name, NULL);
    if (g_strcmp0(title, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), title);
}

void adit_window_set_name(AditWindow *self, const char *name)
{
    char *copy = g_strdup(name);
    g_free(self->name);
    self->name = copy;
    update_title(self);
}

void adit_window_add_actions(AditWindow *self, const AditAction *actions)
{
    adit_actions_add(self->actions, actions);
}

void adit_window_add_panel(AditWindow *self, const AditPanel *panel)
{
    adit_sidebar_add(self->sidebar, panel);
}

void adit_window_show_panel(AditWindow *self, const char *name)
{
    gtk_widget_set_visible(GTK_WIDGET(self->sidebar), true);
    adit_sidebar_show(self->sidebar, name);
    adit_actions_refresh(self->actions);
}

void adit_window_add_widget(AditWindow *self, AditPlace place, GtkWidget *widget)
{
    GtkBox *const boxes[] = {[ADIT_PLACE_BANNER] = self->banners,
                             [ADIT_PLACE_TOOLS] = self->tools,
                             [ADIT_PLACE_STATUS] = self->status};

    if (place == ADIT_PLACE_CANVAS)
        gtk_overlay_add_overlay(self->stage, widget);
    else if (place == ADIT_PLACE_DRAWER)
        gtk_paned_set_end_child(self->stage_and_drawer, widget);
    else
        gtk_box_append(boxes[place], widget);
}

static void log_text(AditWindow *self, AditMessageKind kind, const char *text)
{
    const AditWording wording = kind == ADIT_MESSAGE_ECHO ? ADIT_WORDING_SOURCE : ADIT_WORDING_MESSAGE;
    adit_command_line_log(self->command_line, kind, adit_window_show(self, wording, text));
}

void adit_window_say(AditWindow *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    log_text(self, ADIT_MESSAGE_NOTE, text);
}

void adit_window_echo(AditWindow *self, const char *line)
{
    log_text(self, ADIT_MESSAGE_ECHO, line);
}

void adit_window_report(AditWindow *self, const GError *error)
{
    log_text(self, ADIT_MESSAGE_ERROR, error->message);
    if (g_error_matches(error, ADIT_ERROR, ADIT_ERROR_CONFLICT))
        g_signal_emit_by_name(self, "conflicted", error->message);
}

static void run_line(const AditWorkpiece *piece, gpointer line, GError **error)
{
    adit_document_run(piece->document, line, error);
}

static void log_outcome(AditWindow *self, gpointer line, const GError *error)
{
    const char *remark = adit_document_remark(adit_window_document(self));
    if (error)
        adit_window_report(self, error);
    else if (remark)
        adit_window_say(self, "%s", remark);
}

void adit_window_run(AditWindow *self, const char *format, ...)
{
    static const AditWork work = {N_("Solving…"), run_line, log_outcome, g_free};
    va_list arguments;
    va_start(arguments, format);
    char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    adit_window_echo(self, line);
    adit_window_work(self, &work, line);
}

const GArray *adit_window_selection(AditWindow *self)
{
    return adit_editor_selection(piece_of(self)->editor);
}

void adit_window_select(AditWindow *self, const AditId *ids, guint count)
{
    adit_editor_select(piece_of(self)->editor, ids, count);
}

typedef struct {
    AditEditorEvent event;
    const char *text;
} EditorNews;

static void follow_editor(gpointer window, gpointer data)
{
    static const AditMessageKind kinds[] = {[ADIT_EDITOR_RAN] = ADIT_MESSAGE_ECHO,
                                            [ADIT_EDITOR_SAID] = ADIT_MESSAGE_NOTE,
                                            [ADIT_EDITOR_REFUSED] = ADIT_MESSAGE_ERROR,
                                            [ADIT_EDITOR_CONFLICTED] = ADIT_MESSAGE_ERROR};
    AditWindow *self = window;
    const EditorNews *news = data;

    if (news->event == ADIT_EDITOR_PROMPTED)
        g_signal_emit_by_name(self, "prompted");
    else if (news->event == ADIT_EDITOR_SELECTED)
        g_signal_emit_by_name(self, "selection-changed");
    else
        log_text(self, kinds[news->event], news->text);
    if (news->event == ADIT_EDITOR_CONFLICTED)
        g_signal_emit_by_name(self, "conflicted", news->text);
    adit_actions_refresh(self->actions);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_editor_event(AditEditorEvent event, const char *text, gpointer window)
{
    adit_window_call(window, follow_editor, &(EditorNews){event, text});
}

void adit_window_focus_canvas(AditWindow *self)
{
    gtk_text_grab_focus_without_selecting(GTK_TEXT(adit_command_line_entry(self->command_line)));
}

static void update_picture(gpointer window, gpointer data)
{
    AditWindow *self = window;
    const AditChanges *changes = data;
    adit_canvas_invalidate(self->canvas, adit_scene_update(piece_of(self)->scene, changes->steps,
                                                           changes->count, changes->settings));
}

static void on_picture_changed(AditDocument *document, const AditChanges *changes, gpointer window)
{
    adit_window_call(window, update_picture, (gpointer)changes);
}

static void follow_changes(gpointer window, gpointer data)
{
    AditWindow *self = window;

    g_signal_emit_by_name(self, "changed", data);
    adit_actions_refresh(self->actions);
    update_title(self);
}

static void on_document_changed(AditDocument *document, const AditChanges *changes, gpointer window)
{
    adit_window_call(window, follow_changes, (gpointer)changes);
}

void adit_window_cover(AditWindow *self, GtkWidget *cover)
{
    if (cover) {
        self->covered = gtk_stack_get_visible_child(self->pages);
        gtk_stack_add_child(self->pages, cover);
        gtk_stack_set_visible_child(self->pages, cover);
    } else {
        GtkWidget *old = gtk_stack_get_visible_child(self->pages);
        gtk_stack_set_visible_child(self->pages, g_steal_pointer(&self->covered));
        gtk_stack_remove(self->pages, old);
        adit_window_focus_canvas(self);
    }
    gtk_widget_set_sensitive(GTK_WIDGET(self->header), !cover);
    adit_widget_set_style(GTK_WIDGET(self), "busy", cover != NULL);
}

static void close_unless_refused(gpointer window, const GError *error)
{
    AditWindow *self = window;
    self->may_close = true;
    if (!error)
        gtk_window_close(window);
    self->may_close = false;
}

static void prepare_to_close(gpointer window)
{
    if (adit_pending_give(window))
        adit_window_then(window, NULL, close_unless_refused, window);
}

static gboolean on_close_request(AditWindow *self)
{
    if (!self->may_close)
        adit_window_defer(self, ADIT_TURN_NEXT, NULL, prepare_to_close, self);
    return !self->may_close;
}

static bool shows_panels(AditWindow *self)
{
    return gtk_widget_get_visible(GTK_WIDGET(self->sidebar));
}

static void toggle_panels(AditWindow *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->sidebar), !shows_panels(self));
}

static void focus_menus(AditWindow *self)
{
    gtk_widget_activate(gtk_widget_get_first_child(self->menu_bar));
}

static void add_header_button(AditWindow *self, const char *action, const char *icon, const char *name)
{
    GtkWidget *button = adit_icon_button_new(icon, name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    adw_header_bar_pack_end(self->header, button);
}

static void add_components(AditWindow *self)
{
    static const AditAction actions[] = {{"panels", N_("Side Panels"), ADIT_MENU_VIEW_SHOW, toggle_panels,
                                          "<Control><Shift>h", .is_on = shows_panels},
                                         {0}};

    adit_files_follow_document(self);
    adit_window_add_actions(self, actions);
#define ADIT_COMPONENT(name) adit_component_##name(self);
#include "ui/component-list.h"
#undef ADIT_COMPONENT

    add_header_button(self, "win.save", "media-floppy-symbolic", _("Save"));
    add_header_button(self, "win.open", "document-open-symbolic", _("Open"));
    add_header_button(self, "win.zoom-fit", "zoom-fit-best-symbolic", _("Zoom to Fit"));
    add_header_button(self, "win.redo", "edit-redo-symbolic", _("Redo"));
    add_header_button(self, "win.undo", "edit-undo-symbolic", _("Undo"));
}

static void take_document(AditWindow *self, AditDocument *document, const char *name)
{
    GtkWidget *start_page = gtk_stack_get_child_by_name(self->pages, "start");

    piece_of(self)->document = document;
    piece_of(self)->scene = adit_scene_new(adit_document_drawing(document));
    self->canvas = adit_canvas_new(piece_of(self)->scene);
    gtk_overlay_set_child(self->stage, GTK_WIDGET(self->canvas));

    /* In this order: the editor needs the scene up to date, and the components need its selection to be. */
    adit_document_listen(document, on_picture_changed, self);
    piece_of(self)->editor = adit_editor_new(document, piece_of(self)->scene, on_editor_event, self);
    adit_document_listen(document, on_document_changed, self);
    adit_window_set_name(self, name);

    add_components(self);
    g_signal_emit_by_name(self, "ready");
    adit_sidebar_start(self->sidebar, self);
    adit_actions_refresh(self->actions);
    adit_actions_fill_menu_bar(self->actions, self->menus);
    gtk_stack_set_visible_child(self->pages, self->workspace);
    adit_window_focus_canvas(self);
    if (start_page)
        gtk_stack_remove(self->pages, start_page);
}

static AditWindow *new_bare_window(GtkApplication *application)
{
    static const AditAction actions[] = {
        {"menus", N_("Open the Menus"), ADIT_MENU_NONE, focus_menus, "<Alt>f"}, {0}};
    AditWindow *self = g_object_new(ADIT_TYPE_WINDOW, "application", application, NULL);

    self->settings = adit_application_settings(ADIT_APPLICATION(application));
    adit_files_attach(self);
    adit_help_attach(self);
    adit_window_add_actions(self, actions);
    return self;
}

AditWindow *adit_window_new(GtkApplication *application)
{
    AditWindow *self = new_bare_window(application);
    adit_actions_fill_menu_bar(self->actions, self->menus);
    gtk_stack_add_named(self->pages, adit_start_page_new(self), "start");
    gtk_stack_set_visible_child_name(self->pages, "start");
    return self;
}

AditWindow *adit_window_show_document(AditWindow *self, AditDocument *document, const char *name)
{
    AditWindow *window =
        piece_of(self)->document ? new_bare_window(gtk_window_get_application(GTK_WINDOW(self))) : self;
    if (gtk_window_is_maximized(GTK_WINDOW(self)))
        gtk_window_maximize(GTK_WINDOW(window));
    take_document(window, document, name);
    gtk_window_present(GTK_WINDOW(window));
    return window;
}

static void adit_window_finalize(GObject *object)
{
    AditWindow *self = ADIT_WINDOW(object);

    /* This frees the components' state, which may still need the document. */
    G_OBJECT_CLASS(adit_window_parent_class)->finalize(object);
    g_clear_pointer(&self->piece->editor, adit_editor_free);
    g_clear_pointer(&self->piece->scene, adit_scene_free);
    g_clear_pointer(&self->piece->document, adit_document_free);
    g_free(self->piece);
    adit_actions_free(self->actions);

    g_free(self->name);
}

static void adit_window_class_init(AditWindowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = adit_window_finalize;
    adit_signal_new(class, "changed", G_TYPE_POINTER);
    adit_signal_new(class, "selection-changed", G_TYPE_NONE);
    adit_signal_new(class, "prompted", G_TYPE_NONE);
    adit_signal_new(class, "conflicted", G_TYPE_STRING);
    adit_signal_new(class, "ready", G_TYPE_NONE);
    adit_signal_new(class, "saved", G_TYPE_NONE);

    g_type_ensure(ADIT_TYPE_COMMAND_LINE);
    g_type_ensure(ADIT_TYPE_SIDEBAR);
    gtk_widget_class_set_template_from_resource(widget, "/org/adit/Adit/shell/window.ui");
    gtk_widget_class_bind_template_child(widget, AditWindow, header);
    gtk_widget_class_bind_template_child(widget, AditWindow, menu_bar);
    gtk_widget_class_bind_template_child(widget, AditWindow, menus);
    gtk_widget_class_bind_template_child(widget, AditWindow, pages);
    gtk_widget_class_bind_template_child(widget, AditWindow, workspace);
    gtk_widget_class_bind_template_child(widget, AditWindow, tools);
    gtk_widget_class_bind_template_child(widget, AditWindow, stage);
    gtk_widget_class_bind_template_child(widget, AditWindow, stage_and_drawer);
    gtk_widget_class_bind_template_child(widget, AditWindow, banners);
    gtk_widget_class_bind_template_child(widget, AditWindow, command_line);
    gtk_widget_class_bind_template_child(widget, AditWindow, sidebar);
    gtk_widget_class_bind_template_child(widget, AditWindow, status);
}

static void adit_window_init(AditWindow *self)
{
    self->piece = g_new0(AditWorkpiece, 1);
    adit_turns_attach(self);
    adit_previews_attach(self);
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "close-request", G_CALLBACK(on_close_request), NULL);
    self->actions = adit_actions_new(self);

    gtk_widget_add_controller(GTK_WIDGET(self),
                              gtk_shortcut_controller_new_for_model(adit_actions_shortcuts(self->actions)));
    gtk_overlay_add_overlay(self->stage, GTK_WIDGET(adit_command_line_suggestions(self->command_line)));
}
