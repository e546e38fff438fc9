"""Keeps what differs between systems in core/base/system-*.c, so that the rest builds and acts alike on Windows.
It reads the source for tests of the system, and the compiled code for calls of the C library."""
import re
import subprocess
import sys
from pathlib import Path

# Standard C, gettext, and what <glib/gstdio.h> leaves to the library on Linux. Not qsort: see core/base/sort.h.
PORTABLE = set("""
    abs bsearch copysign ldexp errno_location fclose ferror fflush fprintf fputc fputs fread fwrite printf putchar puts setlocale stderr stdout
    memchr memcmp memcpy memmove memset strchr strcmp strcpy strcspn strlen strncmp strnlen strpbrk strrchr strspn strstr
    bind_textdomain_codeset bindtextdomain dcgettext dcngettext gettext ngettext textdomain
    fopen mkdir remove stat stack_chk_fail
""".split())
OWN_TO_A_SYSTEM = re.compile(
    r'G_OS_|_WIN32|__linux__|__GLIBC__|g_win32_|g_unix_|"/(proc|dev|tmp|usr)\b|<(sys/.*|unistd|fcntl|pthread|windows|glib-unix)\.h>')


def symbols(*arguments):
    listing = subprocess.run(["nm", "--portability", *arguments], check=True, capture_output=True, text=True).stdout
    return [line.split() for line in listing.splitlines()]


def plain(name):
    """Without a version, and without the marks of a large-file or fortified variant."""
    return re.sub(r"^_+|(64|_chk)?(@.*)?$", "", name)


root = Path(__file__).resolve().parent.parent
sources = [file for top in ("core", "ui", "app") for file in (root / top).rglob("*.[ch]") if not file.name.startswith("system-")]
faults = [f"{file.relative_to(root)} has {found[0]}" for file in sources if (found := OWN_TO_A_SYSTEM.search(file.read_text()))]

libc = subprocess.run(["cc", "-print-file-name=libc.so.6"], check=True, capture_output=True, text=True).stdout.strip()
forbidden = {plain(name) for name, *_ in symbols("--dynamic", "--defined-only", libc)} - PORTABLE
calls = [(Path(file.strip(":]").split("[")[-1]).name, plain(name))
         for file, name, *_ in symbols("--print-file-name", "--undefined-only", *sys.argv[1:])]
unportable = {(file, name) for file, name in calls if name in forbidden}
assert ("base_system-posix.c.o", "flock") in unportable, "the calls were not found"
faults += [f"{file} calls {name}" for file, name in sorted(unportable) if "system-posix" not in file]
sys.exit("\n".join(faults) or None)
