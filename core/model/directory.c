/* A hash table with linear probing, at most half full. */
#include "core/model/directory.h"

/* FNV-1a, with its high bits folded into the low ones that choose the place. The last character is only
 * added, so that L41, L42 and L43, which are made and deleted together, lie side by side. */
static guint32 hash_name(const char *name)
{
    guint32 hash = 2166136261U;
    for (; name[0] && name[1]; name++)
        hash = (hash ^ (guchar)*name) * 16777619U;
    return (hash ^ hash >> 15) + (guchar)*name;
}

AditId adit_directory_find(const AditDirectory *directory, AditStep *const *steps, const char *name)
{
    const guint32 hash = hash_name(name);
    const guint32 mask = directory->capacity - 1;
    for (guint32 place = hash & mask; directory->count && directory->entries[place].id;
         place = (place + 1) & mask) {
        const AditDirectoryEntry entry = directory->entries[place];
        if (entry.hash == hash && strcmp(steps[entry.id]->name, name) == 0)
            return entry.id;
    }
    return 0;
}

static void put(AditDirectory *directory, AditDirectoryEntry entry)
{
    const guint32 mask = directory->capacity - 1;
    guint32 place = entry.hash & mask;
    while (directory->entries[place].id)
        place = (place + 1) & mask;
    directory->entries[place] = entry;
}

static void grow(AditDirectory *directory)
{
    g_autofree AditDirectoryEntry *old = directory->entries;
    const guint32 old_capacity = directory->capacity;
    directory->capacity = MAX(32, 2 * old_capacity);
    directory->entries = g_new0(AditDirectoryEntry, directory->capacity);
    for (guint32 place = 0; place < old_capacity; place++)
        if (old[place].id)
            put(directory, old[place]);
}

void adit_directory_add(AditDirectory *directory, const char *name, AditId id)
{
    if (2 * ++directory->count > directory->capacity)
        grow(directory);
    put(directory, (AditDirectoryEntry){hash_name(name), id});
}

void adit_directory_remove(AditDirectory *directory, const char *name, AditId id)
{
    AditDirectoryEntry *entries = directory->entries;
    const guint32 mask = directory->capacity - 1;
    guint32 hole = hash_name(name) & mask;
    while (entries[hole].id != id)
        hole = (hole + 1) & mask;
    /* Each later entry that probed past the hole moves back into it. */
    for (guint32 place = (hole + 1) & mask; entries[place].id; place = (place + 1) & mask)
        if (((place - entries[place].hash) & mask) >= ((place - hole) & mask)) {
            entries[hole] = entries[place];
            hole = place;
        }
    entries[hole].id = 0;
    directory->count--;
}
