/* What a tool must know of polygons before it has drawn one. */
#pragma once

#define ADIT_POLYGON_LIMIT 1024 /* Sides */
