/* Shares the command line's width among the prompt, the entry and the options. */
#include "ui/command-line/input-row.h"

enum { PROMPT, ENTRY, OPTIONS, PARTS };

/* In pixels. Two lines hold less than twice as much as one, as they break between words. */
enum { SPACING = 8, ROOM_FOR_A_WORD = 45 };

typedef struct {
    GtkWidget *widget;
    int least, natural, width;
} Part;

/* The prompt goes on to a second line before any option is cut short. */
static void share(GtkWidget *row, int width, Part parts[PARTS])
{
    int spare = width - SPACING * (PARTS - 1);
    for (int i = 0; i < PARTS; i++) {
        parts[i].widget =
            i ? gtk_widget_get_next_sibling(parts[i - 1].widget) : gtk_widget_get_first_child(row);
        gtk_widget_measure(parts[i].widget, GTK_ORIENTATION_HORIZONTAL, -1, &parts[i].least,
                           &parts[i].natural, NULL, NULL);
        parts[i].width = parts[i].least;
        spare -= parts[i].least;
    }
    const struct {
        Part *part;
        int width;
    } claims[] = {{&parts[PROMPT], MIN(parts[PROMPT].natural, parts[PROMPT].natural / 2 + ROOM_FOR_A_WORD)},
                  {&parts[OPTIONS], parts[OPTIONS].natural},
                  {&parts[PROMPT], parts[PROMPT].natural},
                  {&parts[ENTRY], width}};
    for (gsize i = 0; i < G_N_ELEMENTS(claims); i++) {
        const int more = MAX(0, MIN(spare, claims[i].width - claims[i].part->width));
        claims[i].part->width += more;
        spare -= more;
    }
}

static GtkSizeRequestMode request_mode(GtkWidget *row)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *row, GtkOrientation orientation, int other, int *least, int *natural,
                    int *least_baseline, int *natural_baseline)
{
    const bool across = orientation == GTK_ORIENTATION_HORIZONTAL;
    Part parts[PARTS];
    share(row, across || other < 0 ? G_MAXINT : other, parts);
    *least = across ? SPACING * (PARTS - 1) : 0;
    for (const Part *part = parts; part < parts + PARTS; part++) {
        int height = 0;
        if (!across)
            gtk_widget_measure(part->widget, orientation, part == parts ? part->width : -1, &height, NULL,
                               NULL, NULL);
        *least = across ? *least + part->least : MAX(*least, height);
    }
    *natural = *least;
}

static void allocate(GtkWidget *row, int width, int height, int baseline)
{
    Part parts[PARTS];
    share(row, width, parts);
    for (int i = 0, x = 0; i < PARTS; x += parts[i++].width + SPACING)
        gtk_widget_size_allocate(parts[i].widget, &(GtkAllocation){x, 0, parts[i].width, height}, -1);
}

GtkLayoutManager *adit_input_row_layout_new(void)
{
    return gtk_custom_layout_new(request_mode, measure, allocate);
}
