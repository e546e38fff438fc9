"""Installs Adit, works on a heading with real keys and clicks, kills it, recovers the work, and uninstalls."""

import math
import os
import re
import shlex
import shutil
import subprocess
import sys
import time

from support import DRIVE, HOME, LINUX_CLI, PACKAGES, on_windows, package, pdf_text, run

PATIENCE = 30  # Seconds after which a wait is a failure
INSTALLED = HOME / "AppData/Local/Programs/Adit"
OWN = HOME / "AppData/Local/adit"
SHORTCUT = HOME / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Adit.lnk"
NAME = "掘进 штрек"
DRAWING = HOME / "巷道设计 проекты" / f"{NAME}.adit"
WIDTH_FIELD, COMMAND_LINE = (1170, 160), (600, 664)  # On the screen
CLASSES = r"HKCU\Software\Classes"
QUIET = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def wait(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            run("import", "-window", "root", PACKAGES / "window-failure.png")
            sys.exit(f"waited in vain for {what}; the screen is in {PACKAGES / 'window-failure.png'}")
        time.sleep(0.1)
    return result


def xdotool(*arguments):
    return run("xdotool", *map(str, arguments), status=None).stdout.decode().strip()


def front_title():
    return xdotool("getactivewindow", "getwindowname")


def count_windows():
    return len(xdotool("search", "--onlyvisible", "--class", "adit.exe").split())


def await_title(title):
    wait(lambda: front_title() == title, f"the window {title!r}")


def answer_message(key):
    """Wine keeps a message from the window manager, so it is known only as a second window."""
    wait(lambda: count_windows() == 2, "a message")
    wait(lambda: xdotool("key", key, "sleep", 1) or count_windows() == 1, "the message to close")


def registry_value(key):
    """Through a file, since `reg` prints in a code page."""
    export = DRIVE / "key.reg"
    if run("wine", "reg", "export", key, on_windows(export), "/y", status=None).returncode != 0:
        return None
    return re.sub(r"\\(.)", r"\1", re.search(r'^@="(.*)"', export.read_text("utf-16"), re.M)[1])


def double_click(path):
    """As Explorer does it. Wine's own `start` ignores the user's file types."""
    kind = registry_value(rf"{CLASSES}\{path.suffix}")
    command = registry_value(rf"{CLASSES}\{kind}\shell\open\command")
    words = [word.strip('"').replace("%1", on_windows(path)) for word in shlex.split(command, posix=False)]
    return subprocess.Popen(["wine", *words], **QUIET)


def set_width(width):
    xdotool("type", f"set width = {width}")
    xdotool("key", "Return")
    await_title("• " + NAME)


def saved_width():
    return float(run(LINUX_CLI, DRAWING, "--print", "width", status=None).stdout)


def give_wine_a_keyboard():
    shutil.copy(PACKAGES / "build/tests/windows/keyboard.dll", DRIVE / "windows/system32")
    run("wine", "reg", "add", r"HKLM\System\CurrentControlSet\Control\Keyboard Layouts\00000409", "/v", "Layout File", "/d", "keyboard.dll", "/f")


give_wine_a_keyboard()
subprocess.run(["wine", package("-setup.exe"), "/S"], check=True, **QUIET)
assert SHORTCUT.exists() and (INSTALLED / "share/adit/html/tutorial-zh.html").exists()
assert "GNU Lesser General Public" in (INSTALLED / "notices/gtk4.txt").read_text().replace("Library", "Lesser")

OWN.mkdir(exist_ok=True)
(OWN / "preferences.ini").write_text("[Preferences]\nlanguage=zh_CN\n")
DRAWING.parent.mkdir()
run("wine", INSTALLED / "bin/adit-cli.exe", "library:design-heading", "--translate", "-o", on_windows(DRAWING),
    env=os.environ | {"LANGUAGE": "zh_CN"})

adit = double_click(DRAWING)
await_title(NAME)
# The mouse still works after a right click on the title bar: the width is changed in its field.
xdotool("mousemove", 500, 28, "click", 3, "sleep", 1, "key", "Escape", "mousemove", *WIDTH_FIELD, "sleep", 0.5, "click", 1, "sleep", 0.5)
xdotool("key", "ctrl+a", "4", "2", "0", "0", "Return")
await_title("• " + NAME)
xdotool("mousemove", *COMMAND_LINE, "sleep", 0.5, "click", 1, "sleep", 0.5)
xdotool("key", "ctrl+s")
await_title(NAME)
assert saved_width() == 4200

# The chooser starts beside the drawing. The net area is a rectangle under half a circle.
xdotool("key", "ctrl+e")
await_title("导出 PDF")
xdotool("key", "Return")
wait(DRAWING.with_suffix(".pdf").exists, "the PDF")
printed = pdf_text(DRAWING.with_suffix(".pdf"))
assert re.search(rf"净断面积? +m² +{4.2 * 1.6 + math.pi * 2.1**2 / 2:.2f}", printed) and "炮眼" in printed, printed
await_title(NAME)
wait(lambda: count_windows() == 1, "the chooser to close")

# With no printer, Print says so and no more.
xdotool("key", "ctrl+p")
answer_message("Escape")
await_title(NAME)

# Another program has the drawing open: saving is refused, and the work is still unsaved.
holder = subprocess.Popen(["wine", PACKAGES / "build/tests/windows/holder.exe", on_windows(DRAWING)],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE)
assert holder.stdout.readline().strip() == b"held"
set_width(4600)
xdotool("key", "ctrl+s")
answer_message("Escape")
await_title("• " + NAME)
holder.communicate(b"\n")
assert saved_width() == 4200 and len(list(DRAWING.parent.iterdir())) == 2

# An installer does not change a program that is running.
assert subprocess.run(["wine", package("-setup.exe"), "/S"], **QUIET).returncode != 0

run("wine", "taskkill", "/f", "/im", "adit.exe")
adit.wait(PATIENCE)
adit = subprocess.Popen(["wine", INSTALLED / "bin/adit.exe"], **QUIET)
answer_message("Return")
await_title("• " + NAME)
xdotool("key", "ctrl+s")
await_title(NAME)
assert saved_width() == 4600
xdotool("key", "ctrl+q")
assert adit.wait(PATIENCE) == 0 and not list((OWN / "drafts").iterdir())

(INSTALLED / "mine.adit").write_bytes(DRAWING.read_bytes())
subprocess.run(["wine", INSTALLED / "uninstall.exe", "/S"], check=True, **QUIET)
wait(lambda: registry_value(CLASSES + r"\Adit.Drawing") is None, "the uninstaller")
assert os.listdir(INSTALLED) == ["mine.adit"] and not SHORTCUT.exists() and (OWN / "preferences.ini").exists()
