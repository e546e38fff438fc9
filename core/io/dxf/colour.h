/* The AutoCAD Color Index. */
#pragma once

/* 0xRRGGBB for an index from 1 to 255. Index 7, and any outside that range, is ADIT_PLAIN_COLOUR. */
int adit_dxf_colour_from_index(int index);

/* The index whose colour is nearest to 0xRRGGBB. */
int adit_dxf_colour_to_index(int colour);
