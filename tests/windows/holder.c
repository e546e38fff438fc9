/* Holds a file open as a viewer does, until a line is typed: holder FILE. */
#include <stdio.h>
#include <windows.h>

int wmain(int count, wchar_t **arguments)
{
    if (count != 2 || CreateFileW(arguments[1], GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0,
                                  NULL) == INVALID_HANDLE_VALUE)
        return 1;
    return puts("held") < 0 || fflush(stdout) != 0 || getchar() == EOF;
}
