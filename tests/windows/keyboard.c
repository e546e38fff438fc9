/* A keyboard layout for Wine, which has none of the layout libraries that Windows has. GTK reads the letters
 * of the keys from one, so without it nothing can be typed. The structures are those of Windows' kbd.h. */
#include <windows.h>

enum { SHIFT = 1, CONTROL = 2, ALT = 4, NO_LEVEL = 15, NO_LETTER = 0xf000, KEYS = 256 };

typedef struct {
    BYTE key, bits;
} Modifier;

typedef struct {
    const Modifier *modifiers;
    WORD most_bits;
    BYTE levels[3];
} Levels;

typedef struct {
    BYTE key, attributes;
    WCHAR letters[2];
} Key;

typedef struct {
    const Key *keys;
    BYTE level_count, key_size;
} KeyTable;

typedef struct {
    const Levels *levels;
    const KeyTable *tables;
    const void *unused[11];
} Layout;

/* Wine itself knows which key gives each letter. */
__declspec(dllexport) const Layout *KbdLayerDescriptor(void)
{
    static const Modifier modifiers[] = {{VK_SHIFT, SHIFT}, {VK_CONTROL, CONTROL}, {VK_MENU, ALT}, {0}};
    static const Levels levels = {modifiers, CONTROL, {0, 1, NO_LEVEL}};
    static Key keys[KEYS];
    static const KeyTable tables[] = {{keys, 2, sizeof(Key)}, {0}};
    static const Layout layout = {&levels, tables};

    for (int letter = ' '; letter <= '~'; letter++) {
        const SHORT stroke = VkKeyScanW((WCHAR)letter);
        Key *key = keys;
        while (key->key && key->key != LOBYTE(stroke))
            key++;
        if (!key->key)
            *key = (Key){LOBYTE(stroke), 0, {NO_LETTER, NO_LETTER}};
        key->letters[HIBYTE(stroke) & SHIFT] = (WCHAR)letter;
    }
    return &layout;
}
