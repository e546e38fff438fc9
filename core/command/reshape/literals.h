/* Reshapes a step by writing new numbers in place of its own. */
#pragma once

#include "core/command/document.h"
#include "core/command/reshape/mapping.h"

/* Changes the step's record, and leaves the drawing to be solved. `hosts` holds the AditCurve that its arcs
 * may ride on, or is NULL. Returns whether anything changed. */
bool adit_literals_map(AditDrawing *drawing, AditId id, const AditMapping *mapping, const GArray *hosts);

/* A path with no corners of its own, such as a polygon, becomes a polyline if only part of it is stretched.
 */
bool adit_literals_unbind(AditDocument *document, AditId id, const AditMapping *mapping, GError **error);
