"""Drives the real window on a private 1366 x 768 screen, with real clicks and keys.

    with Adit("library:section-semicircle") as adit:
        adit.click("Line")            # a control, by its accessible name or its text
        adit.click((0, 0))            # a point of the model
        adit.enter("@400,0")          # types, and presses Enter
        assert near(adit.value("L1.length"), 400)

Every question waits until all that was sent has been handled and painted, so a test never sleeps.
"""

import atexit
import contextlib
import ctypes
import functools
import json
import math
import os
import select
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ADIT_BUILD", SOURCE / "build")).resolve()
PATIENCE = 60  # Seconds after which a wait is a failure
BUTTONS = {"left": 1, "middle": 2, "right": 3}

Point = tuple[float, float]
Target = str | Point | dict[str, Any]  # A control's name or text, a model point, or one of widgets()


def near(actual: float, expected: float, tolerance: float = 1e-6) -> bool:
    return math.isclose(actual, expected, abs_tol=tolerance)


def _keep(process: subprocess.Popen) -> None:
    atexit.register(process.wait)
    atexit.register(process.terminate)


@functools.cache
def screen() -> str:
    """Starts the screen and its window manager, once, and returns the display's name."""
    quiet = {"stderr": subprocess.DEVNULL, "stdout": subprocess.PIPE, "text": True}
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"], **quiet
    )
    _keep(server)
    display = ":" + server.stdout.readline().strip()
    manager = subprocess.Popen(
        ["openbox", "--sm-disable", "--config-file", SOURCE / "tests/window/openbox.xml", "--startup", "echo ready"],
        env=os.environ | {"DISPLAY": display},
        **quiet,
    )
    _keep(manager)
    while manager.stdout.readline() not in ("ready\n", ""):
        pass
    return display


def scratch_folder() -> Path:
    folder = tempfile.TemporaryDirectory(prefix="adit-")
    atexit.register(folder.cleanup)
    return Path(folder.name)


def home_preferring(language: str) -> Path:
    home = scratch_folder()
    (home / ".config/adit").mkdir(parents=True)
    (home / ".config/adit/preferences.ini").write_text(f"[Preferences]\nlanguage={language}\n")
    return home


class Adit:
    """One run of the program. `home` is its home and working folder; pass it on to start again there."""

    def __init__(self, *arguments: str | Path, home: Path | None = None, **environment: str) -> None:
        self.home = home or scratch_folder()
        self.clicks = self.entries = 0
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(self.home),
            "DISPLAY": screen(),
            "LC_ALL": "C.UTF-8",
            "ASAN_OPTIONS": "detect_leaks=0:malloc_context_size=8:quarantine_size_mb=64",  # GTK keeps memory to the end by design
            "UBSAN_OPTIONS": "halt_on_error=1:print_stacktrace=1",
            "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "G_DEBUG": "fatal-criticals",
            "GSETTINGS_BACKEND": "memory",
            "GSK_RENDERER": "cairo",
            "GTK_A11Y": "test",
        } | environment
        self.process = subprocess.Popen(
            [BUILD / "tests/window/adit-probe", *arguments],
            cwd=self.home, env=self.environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8",
        )
        self.settle()

    @classmethod
    def blank(cls, *lines: str, **options: Any) -> "Adit":
        """Starts on a new drawing, and runs these lines in it."""
        adit = cls(**options)
        adit.click("Blank Drawing")
        adit.run(*lines)
        adit.key("ctrl+0")
        adit.clicks = 0
        return adit

    def __enter__(self) -> "Adit":
        return self

    def __exit__(self, failure: type | None, *details: object) -> None:
        if failure:
            print(f"The screen at the failure is in {self.screenshot(BUILD / 'window-failure.png', settled=False)}")
            self.kill()
        self.process.stdin.close()
        status = self.process.wait(PATIENCE)
        assert failure or status in (0, -9), f"the program ended with status {status}"

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    # Questions

    def ask(self, question: str) -> dict[str, Any]:
        print(question, file=self.process.stdin, flush=True)
        assert select.select([self.process.stdout], [], [], PATIENCE)[0], f"no answer to {question!r}"
        line = self.process.stdout.readline()
        assert line, f"the program ended with status {self.process.wait()}"
        answer = json.loads(line)
        assert "error" not in answer, f"{question}: {answer['error']}"
        return answer

    def wait(self, condition: Callable[[], Any], what: str = "a condition") -> Any:
        """Asks again, a frame apart, until the condition gives something true."""
        deadline = time.monotonic() + PATIENCE
        while not (result := condition()):
            assert time.monotonic() < deadline, f"waited in vain for {what}; the window shows {self.texts()}"
        return result

    def settle(self) -> None:
        """Waits until the front window has the keyboard."""
        self.wait(lambda: self.ask("settle")["active"], "the keyboard")

    def processor_milliseconds(self) -> float:
        """Of all its threads. It asks the system, since a question would paint a frame."""
        clock = ctypes.c_int()
        assert ctypes.CDLL(None).clock_getcpuclockid(self.process.pid, ctypes.byref(clock)) == 0
        return 1000 * time.clock_gettime(clock.value)

    def title(self) -> str:
        return self.ask("settle")["title"]

    def value(self, formula: str) -> float:
        return self.ask(f"value {formula}")["value"]

    def point(self, formula: str) -> Point:
        return self.value(f"{formula}.x"), self.value(f"{formula}.y")

    def state(self) -> dict[str, Any]:
        """What `adit-cli --json` would print."""
        return self.ask("state")["state"]

    def steps(self, kind: str = "") -> list[str]:
        """The names of the steps whose kind begins so."""
        return [name for name, step in self.state()["steps"].items() if step["kind"].startswith(kind)]

    def label(self, value: float, near: Point = (0, 0)) -> Point:
        """Where the text of a dimension with this value is; of several, the nearest."""
        labels = self.ask("labels")["labels"]
        places = [(x, y) for shown, x, y in labels if abs(shown - value) < 0.51]
        assert places, f"no dimension shows {value}, only {[label[0] for label in labels]}"
        return min(places, key=lambda place: math.dist(place, near))

    def selection(self) -> list[str]:
        return self.ask("selection")["names"]

    def widgets(self) -> list[dict[str, Any]]:
        """The front window's shown widgets: type, name, text, tooltip, box, enabled, checked, focused, in_menu, clipped."""
        return self.ask("widgets")["widgets"]

    def texts(self) -> list[str]:
        return [widget["text"] for widget in self.widgets() if widget["text"]]

    def find(self, name: str) -> dict[str, Any]:
        """Waits for a widget with this accessible name, or else this text. An open menu comes first."""

        def look() -> dict[str, Any] | None:
            shown = [widget for widget in self.widgets() if widget["box"][2] > 0]
            menus = [i for i, widget in enumerate(shown) if "Popover" in widget["type"] and widget["in_menu"]]
            menu = [widget for widget in shown[menus[-1] :] if widget["in_menu"]] if menus else []
            return next((widget for among in (menu, shown) for key in ("name", "text") for widget in among if widget[key] == name), None)

        return self.wait(look, repr(name))

    def sees(self, words: str) -> str:
        """Waits for a text that holds these words, and returns it."""
        return self.wait(lambda: next((text for text in self.texts() if words in text), None), repr(words))

    def on_screen(self, target: Target) -> tuple[int, int]:
        if isinstance(target, tuple):
            view = self.ask("view")
            left, top, width, height = view["box"]
            x, y = (target[0] - view["x"]) * view["zoom"], (view["y"] - target[1]) * view["zoom"]
            assert 0 <= x < width and 0 <= y < height, f"{target} is out of view"
            return round(left + x), round(top + y)
        left, top, width, height = (self.find(target) if isinstance(target, str) else target)["box"]
        return round(left + width / 2), round(top + height / 2)

    def on_paper(self, x: float, y: float) -> dict[str, Any]:
        """The place of a point of A3 in the preview, given from its top left corner."""
        left, top, width, height = self.find("Preview of the Sheet")["box"]
        zoom = min((width - 28) / 420, (height - 28) / 297)
        return {"box": [left + width / 2 + (x - 210) * zoom, top + height / 2 + (y - 148.5) * zoom, 0, 0]}

    def screenshot(self, path: str | Path, settled: bool = True, whole: bool = True) -> Path:
        """Of the whole screen, or else of the front window alone, for the manual."""
        if settled:
            self.ask("settle")
        options = []
        if not whole:
            left, top, width, height = map(round, self.widgets()[1]["box"])
            options = ["-crop", f"{width}x{height}+{left}+{top}", "+repage",  "-strip"]
        subprocess.run(["import", "-silent", "-window", "root", "-depth", "8", *options, path], env=self.environment, check=True)
        return Path(path)

    # Doing

    def run(self, *lines: str) -> None:
        """Sets a scene without typing."""
        for line in lines:
            self.ask(f"run {line}")

    def show(self, low: Point, high: Point) -> None:
        """Brings a box of the model into view."""
        self.ask("show {} {} {} {}".format(*low, *high))

    @contextlib.contextmanager
    def holding_work(self) -> Iterator[None]:
        """Work that starts in here waits until it is cancelled or the block ends, however quick it is."""
        self.ask("hold")
        yield
        self.ask("release")

    def xdotool(self, *arguments: object) -> None:
        subprocess.run(["xdotool", *map(str, arguments)], env=self.environment, check=True)

    def move(self, target: Target) -> None:
        self.xdotool("mousemove", *self.on_screen(target))
        self.ask("settle")

    def aim(self, target: Target) -> tuple[int, int]:
        """Where to click. A new dialog or menu can still move, so a named control must stay under the mouse."""
        place = self.on_screen(target)
        while isinstance(target, str):
            self.xdotool("mousemove", *place)
            aimed, place = place, self.on_screen(target)
            if aimed == place:
                break
        return place

    def click(self, target: Target, button: str = "left", count: int = 1, holding: str = "") -> None:
        press = ["mousedown", BUTTONS[button], "mouseup", BUTTONS[button]] * count
        keys = (["keydown", holding], ["keyup", holding]) if holding else ([], [])
        self.xdotool("mousemove", *self.aim(target), *keys[0], *press, *keys[1])
        self.clicks += count

    def double_click(self, target: Target) -> None:
        self.click(target, count=2)

    def drag(self, start: Target, end: Target, button: str = "left") -> None:
        (x0, y0), (x1, y1) = self.on_screen(start), self.on_screen(end)
        self.xdotool("mousemove", x0, y0, "mousedown", BUTTONS[button])
        for x, y in ((x0 + x1) // 2, (y0 + y1) // 2), (x1, y1):
            self.xdotool("mousemove", x, y)
            self.ask("settle")
        self.xdotool("mouseup", BUTTONS[button])
        self.clicks += 1

    def wheel(self, target: Target, notches: int) -> None:
        """Positive notches zoom in."""
        self.xdotool("mousemove", *self.on_screen(target), "click", "--repeat", abs(notches), "--delay", 1, 4 if notches > 0 else 5)

    def key(self, *keys: str) -> None:
        """In xdotool's words: "ctrl+z", "Escape", "F8"."""
        self.settle()
        self.xdotool("key", "--delay", 0, *keys)

    def type(self, text: str) -> None:
        self.settle()
        if text.isascii():
            self.xdotool("type", "--delay", 0, "--", text)
            return
        # A key that the keyboard lacks goes through GTK's own input method, as a code point.
        for character in text:
            code = ["ctrl+shift+u", *f"{ord(character):x}", "space"]
            self.xdotool(*(["type", "--", character] if character.isascii() else ["key", "--delay", 0, *code]))

    def enter(self, *lines: str) -> None:
        for line in lines:
            self.type(line)
            self.xdotool("key", "--delay", 0, "Return")
            self.entries += 1

    def menu(self, *labels: str) -> None:
        """Picks from the menu bar: menu("File", "Save As…")."""
        for label in labels:
            self.click(label)

    def print_to_file(self) -> None:
        """From the Sheet tab, to output.pdf in the home folder."""
        self.key("ctrl+p")
        self.click("Print to File")
        self.click(self.wait(lambda: next((w for w in self.widgets() if w["text"] == "Print" and w["enabled"]), None)))
        self.wait(lambda: (self.home / "output.pdf").exists() and self.find("Centre the Drawing"))

    def choose_file(self, path: str | Path) -> None:
        """Answers the file chooser that has just been asked for."""
        self.wait(lambda: any(widget["type"] == "GtkFileChooserWidget" for widget in self.widgets()), "a file chooser")
        saving = "Save" in self.texts()
        name = str(self.home / path)

        def type_name() -> bool:
            """The chooser completes names as its folder loads, which can garble one that is typed this fast."""
            self.key("ctrl+a")
            self.type(name)
            return name in self.texts()

        if not saving:
            self.key("ctrl+l")
        self.wait(type_name, "the name to be typed")
        self.wait(lambda: self.find("Save" if saving else "Open")["enabled"], "the chooser to accept the name")
        self.key("Return")
        self.wait(lambda: all(widget["type"] != "GtkFileChooserWidget" for widget in self.widgets()), "the chooser to close")
