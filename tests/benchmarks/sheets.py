"""Times a drag and a typed edit of the width on each finished sheet, in the real window, against a bare outline."""

import sys
import time
from statistics import median

from frames import Adit, glide, sample, scratch_folder

FRAME = 1000 / 60  # Milliseconds
OUTLINE = """\
width = 3600
floor = segment((-width / 2, 0), (width / 2, 0))
left = segment_polar(floor.start, 1800, 90)
right = segment_polar(floor.end, 1800, 90)
roof = arc((0, 1800), right.end, left.end)
"""

# Each sheet's width, the step that is clicked, and the grip that is then dragged.
SHEETS = {
    "design-bolted-arch": ("width", "section", "section.inner.start"),
    "design-double-track": ("width", "section", "section.inner.start"),
    "design-ramp": ("width", "section", "section.inner.start"),
    "design-steel-sets": ("width", "ballast_top", "ballast_top.end"),
    "design-support": ("width", "section", "section.inner.start"),
    "design-blast": ("width", "section", "section.inner.start"),
    "design-heading": ("width", "section", "section.inner.start"),
    "design-junction": ("B1", "junction", "junction.approach_wall.start"),
}


def time_drag(adit: Adit, width: str, step: str, grip: str) -> float:
    """To and fro, far enough that every move changes the width."""
    before = adit.value(width)
    adit.run(f"set {width} = {before}")  # The junction's is a formula, which no grip drags
    x, y = adit.point(grip)
    stride = 14 / adit.ask("view")["zoom"]
    along = (0, 1) if width == "B1" else (1, 0)
    adit.ask(f"select {step}")
    adit.xdotool("mousemove", *adit.on_screen((x, y)), "mousedown", 1)
    widths = set()

    def move(i: int) -> None:
        widths.add(adit.value(width))
        glide(adit, (x + along[0] * stride * (1 + i % 2), y + along[1] * stride * (1 + i % 2)))

    move(1)
    adit.ask("latency")
    spent = sample(adit, move)
    adit.xdotool("mouseup", 1)
    adit.key("Escape", "ctrl+z")
    assert len(widths) >= 3 and adit.value(width) == before, f"{grip} gave {widths}"
    return spent


def time_typed(adit: Adit, width: str) -> float:
    """Processor time from Enter until the flash is over."""
    before, times = adit.value(width), []
    for i in range(3):
        adit.type(f"set {width} = {before + 100 * (i + 1):.0f}")
        adit.settle()
        time.sleep(0.3)
        start = adit.processor_milliseconds()
        adit.xdotool("key", "Return")
        time.sleep(1.5)
        times.append(adit.processor_milliseconds() - start)
    assert adit.value(width) == before + 300
    return median(times)


def measure(source: str, width: str, step: str, grip: str) -> tuple[float, float]:
    with Adit(source) as adit:
        adit.ask("latency")
        return time_drag(adit, width, step, grip), time_typed(adit, width)


def main(names: list[str]) -> bool:
    script = scratch_folder() / "outline.steps"
    script.write_text(OUTLINE)
    bare, typed = measure(str(script), "width", "floor", "floor.end")
    print(f"A bare outline: drag {bare:.1f} ms; typed edit {typed:.0f} ms")
    met = True
    for name in names or SHEETS:
        drag, typed = measure(f"library:{name}", *SHEETS[name])
        print(f"{name}: drag {drag:.1f} ms, {drag / bare:.2f} times (at most 1.5); typed edit {typed:.0f} ms, {typed / FRAME:.1f} frames (at most 5)", flush=True)
        met &= drag <= 1.5 * bare and typed <= 5 * FRAME
    return met


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
