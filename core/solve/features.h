/* Builds the feature graph of a measurement's ancestors. It knows no kinds: a point of a step's value is
 * the same feature as one that the step was given if they coincide, and is otherwise placed by the step. */
#pragma once

#include "core/model/drawing.h"
#include "core/solve/feature-graph.h"

typedef struct AditFeatures AditFeatures;

/* `steps` is an array of AditId, all sound, with their ancestors and parents first. */
AditFeatures *adit_features_new(const AditDrawing *drawing, const GArray *steps);
void adit_features_free(AditFeatures *features);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditFeatures, adit_features_free)

const AditFeatureGraph *adit_features_graph(const AditFeatures *features);

/* Adds a chord between the two features that a formula measures, and returns it; or -1 for a formula
 * that stands on numbers alone. A formula that only names measurements has the ends of the first. */
int adit_features_close(AditFeatures *features, const AditFormula *formula, AditId step);
