/* Between the model and a device. */
#include "core/display/painter.h"

AditViewport adit_viewport_fit(AditBox box, double width, double height, double margin)
{
    if (adit_box_is_empty(box))
        box = adit_box_around((AditVector){0, 0}, 0);
    if (adit_vector_coincide(box.low, box.high))
        box = adit_box_grow(box, 1000);
    const AditVector size = adit_box_size(box), center = adit_box_center(box);
    const double zoom = 1 / MAX(size.x / MAX(width - 2 * margin, 1), size.y / MAX(height - 2 * margin, 1));
    return (AditViewport){{center.x - width / 2 / zoom, center.y + height / 2 / zoom}, zoom, width, height};
}

AditVector adit_viewport_to_device(const AditViewport *viewport, AditVector point)
{
    return (AditVector){(point.x - viewport->origin.x) * viewport->zoom,
                        (viewport->origin.y - point.y) * viewport->zoom};
}

AditVector adit_viewport_to_model(const AditViewport *viewport, AditVector device)
{
    return (AditVector){viewport->origin.x + device.x / viewport->zoom,
                        viewport->origin.y - device.y / viewport->zoom};
}

AditBox adit_viewport_box(const AditViewport *viewport)
{
    const AditVector corner = {viewport->width, viewport->height};
    return adit_box_from_corners(viewport->origin, adit_viewport_to_model(viewport, corner));
}
