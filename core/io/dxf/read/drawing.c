/* The storage behind a list of DXF entities. */
#include "core/io/dxf/read/drawing.h"

G_DEFINE_QUARK(adit - dxf - error, adit_dxf_error)

AditDxfDrawing *adit_dxf_drawing_new(void)
{
    AditDxfDrawing *drawing = g_new(AditDxfDrawing, 1);
    *drawing = (AditDxfDrawing){
        .entities = g_array_new(FALSE, FALSE, sizeof(AditDxfEntity)),
        .layers = g_ptr_array_new_with_free_func(g_free),
        .bounds = adit_box_empty(),
        .skipped = g_tree_new((GCompareFunc)g_strcmp0),
        .changed = g_tree_new((GCompareFunc)g_strcmp0),
        .font_styles = g_tree_new((GCompareFunc)g_strcmp0),
        .layouts = g_array_new(FALSE, FALSE, sizeof(AditDxfLayout)),
        .memory = g_ptr_array_new_with_free_func(g_free),
        .arrays = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
        .strings = g_string_chunk_new(4096),
        .paths = g_ptr_array_new_with_free_func((GDestroyNotify)adit_path_unref),
        .loops = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
    };
    return drawing;
}

void adit_dxf_drawing_free(AditDxfDrawing *drawing)
{
    g_array_unref(drawing->entities);
    g_ptr_array_unref(drawing->layers);
    g_tree_unref(drawing->skipped);
    g_tree_unref(drawing->changed);
    g_tree_unref(drawing->font_styles);
    g_array_unref(drawing->layouts);
    g_ptr_array_unref(drawing->memory);
    g_ptr_array_unref(drawing->arrays);
    g_string_chunk_free(drawing->strings);
    g_ptr_array_unref(drawing->paths);
    g_ptr_array_unref(drawing->loops);
    g_free(drawing);
}

const AditPath *adit_dxf_drawing_keep_path(AditDxfDrawing *drawing, const GArray *curves)
{
    if (curves->len == 0)
        return NULL;
    AditPath *path = adit_path_new(&g_array_index(curves, AditCurve, 0), curves->len);
    g_ptr_array_add(drawing->paths, path);
    drawing->kept_curves += curves->len;
    return path;
}

GPtrArray *adit_dxf_drawing_new_loops(AditDxfDrawing *drawing)
{
    GPtrArray *loops = g_ptr_array_new();
    g_ptr_array_add(drawing->loops, loops);
    return loops;
}

gpointer adit_dxf_drawing_keep(AditDxfDrawing *drawing, gconstpointer memory, gsize size)
{
    gpointer copy = g_memdup2(memory, size);
    g_ptr_array_add(drawing->memory, copy);
    return copy;
}

GArray *adit_dxf_drawing_new_array(AditDxfDrawing *drawing, guint element_size)
{
    GArray *array = g_array_new(FALSE, FALSE, element_size);
    g_ptr_array_add(drawing->arrays, array);
    return array;
}

static void count_in(AditDxfDrawing *drawing, GTree *counts, const char *what)
{
    const guint count = GPOINTER_TO_UINT(g_tree_lookup(counts, what));
    g_tree_insert(counts, g_string_chunk_insert_const(drawing->strings, what), GUINT_TO_POINTER(count + 1));
}

void adit_dxf_drawing_count_skipped(AditDxfDrawing *drawing, const char *what)
{
    count_in(drawing, drawing->skipped, what);
}

void adit_dxf_drawing_count_changed(AditDxfDrawing *drawing, const char *what)
{
    count_in(drawing, drawing->changed, what);
}

double adit_dxf_dimension_value(const AditDxfDimension *dimension)
{
    const AditVector span = adit_vector_subtract(dimension->b, dimension->a);
    const AditVector spoke = adit_vector_subtract(dimension->a, dimension->center);
    const double turn =
        adit_angle_wrap(adit_vector_turn(spoke, adit_vector_subtract(dimension->b, dimension->center)));
    const double values[] = {
        [ADIT_DXF_LINEAR] = fabs(adit_vector_dot(span, dimension->direction)),
        [ADIT_DXF_ALIGNED] = adit_vector_length(span),
        [ADIT_DXF_RADIUS] = adit_vector_length(spoke),
        [ADIT_DXF_DIAMETER] = 2 * adit_vector_length(spoke),
        [ADIT_DXF_ANGLE] = turn,
        [ADIT_DXF_ARC] = adit_vector_length(spoke) * turn * ADIT_RADIANS_PER_DEGREE,
    };
    return values[dimension->measure];
}
