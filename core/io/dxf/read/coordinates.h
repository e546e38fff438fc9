/* Moves DXF entities from a block's or an object's own coordinates to those around it. */
#pragma once

#include "core/io/dxf/read/drawing.h"
#include "core/io/dxf/read/record.h"

AditVector adit_dxf_frame_point(const AditDxfFrame *frame, AditVector point);

AditBox adit_dxf_frame_box(const AditDxfFrame *frame, AditBox box);
const AditPath *adit_dxf_frame_path(const AditDxfFrame *frame, const AditPath *path, AditDxfDrawing *drawing);

/* How a part is placed in a frame whose axes are square. */
AditTransform adit_dxf_frame_placement(const AditDxfFrame *frame);

/* The plane that a record's extrusion direction gives, at an elevation, as seen from above. */
AditDxfFrame adit_dxf_frame_of_record(const AditDxfRecord *record, double elevation);

/* Arcs that the frame stretches are fitted afresh. Text stays readable under a mirror. */
void adit_dxf_frame_apply(const AditDxfFrame *frame, AditDxfEntity *entity, AditDxfDrawing *drawing);
