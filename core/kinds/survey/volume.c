/* Overbreak and underbreak along a roadway, by the mean of the areas at the two ends of each stretch. */
#include "core/base/sort.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/registry.h"
#include "core/kinds/survey/centre-line.h"
#include "core/kinds/survey/survey.h"

#include <glib/gi18n-lib.h>

static AditValue get_over(const AditValue *value)
{
    return adit_value_number(((const AditVolume *)value->block)->over);
}

static AditValue get_under(const AditValue *value)
{
    return adit_value_number(((const AditVolume *)value->block)->under);
}

static AditValue get_length(const AditValue *value)
{
    const AditVolume *volume = value->block;
    return adit_value_number(volume->rows[volume->count - 1].station - volume->rows[0].station);
}

const AditType adit_type_volume = {
    .name = N_("a volume"),
    .traits = ADIT_TRAIT_RESULT,
    .properties = (const AditProperty[]){{"over", get_over, ADIT_QUANTITY_VOLUME},
                                         {"under", get_under, ADIT_QUANTITY_VOLUME},
                                         {"length", get_length, ADIT_QUANTITY_LENGTH},
                                         {0}},
    .keep = adit_block_keep,
    .release = g_atomic_rc_box_release,
};

static int compare_stations(const void *a, const void *b)
{
    const AditStation *first = a, *second = b;
    return (first->station > second->station) - (first->station < second->station);
}

static AditVolume *sum(const AditStation *stations, guint count)
{
    AditVolume *volume = g_atomic_rc_box_alloc0(sizeof(AditVolume) + count * sizeof(AditVolumeRow));
    volume->count = count;
    for (guint i = 0; i < count; i++) {
        const AditDeviation *deviation = stations[i].deviation;
        AditVolumeRow *row = &volume->rows[i];
        const AditVolumeRow *before = i > 0 ? row - 1 : row;
        *row = (AditVolumeRow){stations[i].station, deviation->over->area, deviation->under->area,
                               deviation->most};
        row->over = (before->over_area + row->over_area) / 2 * (row->station - before->station);
        row->under = (before->under_area + row->under_area) / 2 * (row->station - before->station);
        volume->over += row->over;
        volume->under += row->under;
    }
    return volume;
}

static void solve_volume(AditTask *task)
{
    g_autofree AditStation *stations = g_new(AditStation, task->input_count);
    for (guint i = 0; i < task->input_count; i++) {
        const AditStation *station = adit_value_station(&task->inputs[i]);
        if (!station || isnan(station->station)) {
            adit_task_fail(task, _("A volume takes deviations, each with its station."));
            return;
        }
        stations[i] = *station;
    }
    adit_sort(stations, task->input_count, sizeof(AditStation), compare_stations);
    for (guint i = 1; i < task->input_count; i++) {
        if (stations[i].station == stations[i - 1].station) {
            g_autofree char *chainage = adit_station_write(stations[i].station, adit_stations_are_pickets());
            adit_task_fail(task, _("Two of the deviations are at station %s."), chainage);
            return;
        }
    }
    adit_task_finish(task, adit_value_block(&adit_type_volume, sum(stations, task->input_count)));
}

const AditKind adit_kinds_volume[] = {
    {
        .name = "deviation_volume",
        .label = N_("Overbreak volume"),
        .help = N_("The volumes of overbreak and underbreak between stations, by the mean of the end areas."),
        .stem = "volume",
        .role = ADIT_ROLE_ANALYSIS,
        .result = &adit_type_volume,
        ADIT_SLOTS({"deviation", ADIT_TRAIT_RESULT, N_("Overbreak at a station"), ADIT_SLOT_REPEATS,
                    ADIT_CONSTRAINT_REFERENCE}),
        .solve = solve_volume,
        .example = "ring = circle((0, 0), 2000)\ndesign = region(ring)\n"
                   "near = survey((2080, 0), (0, 2120), (-1990, 0))\nfar = survey((2100, 0), (0, 2040), "
                   "(-2060, 0))\n"
                   "a = deviation(near, design, station: 0)\nb = deviation(far, design, station: 10 m)\n"
                   "dug = deviation_volume(a, b)",
    },
    {0},
};
