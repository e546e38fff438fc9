"""Times the real window from an event to the end of its frame, in a small drawing and a large one."""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).parents[1] / "window"))
from harness import Adit, near, scratch_folder

SAMPLES = 25
REST = 0.04  # Seconds
SECTION = """\
w{i} = 3600
f{i} = segment_polar(({x}, {y}), w{i}, 0)
l{i} = segment_polar(f{i}.start, 1800, 90)
r{i} = segment_polar(f{i}.end, 1800, 90)
c{i} = point_middle(l{i}.end, r{i}.end)
a{i} = arc(c{i}, r{i}.end, l{i}.end)
p{i} = path(r{i}, a{i}, l{i})
o{i} = offset(p{i}, 100, orientation: right)
d{i} = dimension(f{i}.start, f{i}.end, -10)
e{i} = dimension(l{i}.start, l{i}.end, 10)
"""
CURVES = """\
segment(({x}, {y}), ({x} + 3600, {y} + 300))
segment(({x}, {y}), ({x} + 100, {y} + 1800))
segment(({x} + 3600, {y} + 300), ({x} + 3700, {y} + 1800))
arc_sweep(({x} + 1900, {y} + 1800), ({x} + 3700, {y} + 1800), 180)
"""


def open_grid(pattern: str, count: int, pitch: int) -> Adit:
    script = scratch_folder() / "grid.steps"
    columns = round(1.3 * count**0.5)
    script.write_text("".join(pattern.format(i=i, x=i % columns * pitch, y=i // columns * pitch) for i in range(count)))
    adit = Adit(script)
    adit.ask("latency")
    return adit


def rest() -> None:
    """Asking the window anything paints a frame, and the next may not start until the screen has refreshed."""
    time.sleep(REST)


def sample(adit: Adit, act: Callable[[int], None]) -> float:
    times = []
    for i in range(SAMPLES):
        rest()
        act(i)
        times.append(adit.ask("latency")["milliseconds"])
    return median(times)


def glide(adit: Adit, point: tuple[float, float]) -> None:
    place = adit.on_screen(point)
    rest()
    adit.xdotool("mousemove", *place)


def time_edits(sections: int) -> dict[str, float]:
    with open_grid(SECTION, sections, 12000) as adit:
        adit.show((-1500, -1000), (6000, 4500))

        def edit(i: int) -> None:
            adit.type(f"set w0 = {3624 - i}")
            adit.settle()
            rest()
            adit.xdotool("key", "Return")

        times = {"Edit": sample(adit, edit)}
        assert near(adit.value("a0.radius"), 1800)
        times["Hover"] = sample(adit, lambda i: glide(adit, (500 + 40 * i, 400 * (i % 2))))

        adit.enter("l", "1000,1000")
        times["Snap"] = sample(adit, lambda i: glide(adit, (3600 - 300 * (i % 2), 1800)))
        adit.key("Escape")

        adit.click((900, 0))
        adit.xdotool("mousemove", *adit.on_screen((3600, 0)), "mousedown", 1)
        times["Drag"] = sample(adit, lambda i: glide(adit, (3760 + 60 * i, 0)))
        adit.xdotool("mouseup", 1)
        assert near(adit.value("w0"), 5200, 60)
        return times


def time_views() -> tuple[float, dict[str, float]]:
    with open_grid(CURVES, 25000, 5000) as adit:
        reference = median(adit.ask("stroke-all")["milliseconds"] for _ in range(3))
        x, y = adit.on_screen("Canvas")
        adit.xdotool("mousemove", x, y, "mousedown", 2)
        times = {"Pan": sample(adit, lambda i: adit.xdotool("mousemove", x + 20 * (i % 2 + 1), y + 10 * (i % 2)))}
        adit.xdotool("mouseup", 2)
        start = time.monotonic()
        times["Zoom"] = sample(adit, lambda i: adit.xdotool("click", "--delay", 0, 5 - i % 2))
        print(f"After a zoom the picture is sharp again in {((time.monotonic() - start) / SAMPLES - REST) * 1000:.0f} ms")
        return reference, times


def main() -> bool:
    small, large = time_edits(10), time_edits(10000)
    for work in small:
        print(f"{work}: {small[work]:.1f} ms with 100 steps, {large[work]:.1f} ms with 100,000: {large[work] / small[work]:.2f} times (at most 2)")
    reference, views = time_views()
    for work, spent in views.items():
        print(f"{work}: {spent:.1f} ms with 100,000 curves in view, Cairo {reference:.0f} ms: {reference / spent:.0f} times as fast (at least 10)")
    return all(large[work] <= 2 * small[work] for work in small) and all(10 * spent <= reference for spent in views.values())


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
