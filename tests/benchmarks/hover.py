"""Times hovering, picking and snapping over 100 and 100,000 members, in processor time from an event to the end of its frame."""

import sys
from collections.abc import Callable
from statistics import median

from frames import glide, rest
from harness import Adit, near, scratch_folder

SAMPLES = 11
PITCH, RADIUS = 1000, 300
SCRIPTS = {
    "an array": "hole = circle((0, 0), {radius})\nrow = array(hole, {columns}, {pitch}, 0)\nmany = array(row, {rows}, 0, {pitch})\n",
    "a list": "n = range({columns} * {rows}) - 1\n"
    "many = circle(((n - {columns} * floor(n / {columns})) * {pitch}, floor(n / {columns}) * {pitch}), {radius})\n",
}
# How many members wide each view is. The second shows nearly the most that are lit one by one.
VIEWS = {"close": 10, "middle": 17, "whole": 400}


def sample(adit: Adit, act: Callable[[int], None]) -> float:
    times = []
    for i in range(SAMPLES):
        act(i)
        times.append(adit.ask("latency")["effort"])
    return median(times)


def time_view(adit: Adit, width: int) -> dict[str, float]:
    adit.show((-PITCH, -PITCH), (width * PITCH, width * PITCH * 0.625))

    def rim(i: int) -> tuple[float, float]:
        return (2 + 5 * (i % 2)) * PITCH + RADIUS, 4 * PITCH

    times = {"Hover": sample(adit, lambda i: glide(adit, rim(i)))}

    def pick(i: int) -> None:
        adit.key("Escape")
        adit.move(rim(i))
        adit.ask("latency")
        rest()
        adit.xdotool("click", 1)

    times["Pick"] = sample(adit, pick)
    assert adit.selection() == ["many"]
    adit.key("Escape")
    adit.enter("l", "-500,-500")
    times["Snap"] = sample(adit, lambda i: glide(adit, rim(i)))
    adit.key("Escape")
    return times


def time_views(script: str, columns: int, rows: int) -> dict[str, float]:
    path = scratch_folder() / "many.steps"
    path.write_text(script.format(columns=columns, rows=rows, pitch=PITCH, radius=RADIUS))
    with Adit(path) as adit:
        adit.ask("latency")
        times = {f"{work}, {view} view": spent for view, width in VIEWS.items()
                 for work, spent in time_view(adit, width).items()}
        adit.show((0, 0), (8 * PITCH, 5 * PITCH))
        adit.enter("l", "-500,-500")
        adit.click((3 * PITCH + 15, 2 * PITCH + 15))
        assert near(adit.value("L1.end.x"), 3 * PITCH) and near(adit.value("L1.end.y"), 2 * PITCH)
        return times


def main() -> bool:
    ratios = []
    for name, script in SCRIPTS.items():
        small, large = time_views(script, 10, 10), time_views(script, 400, 250)
        for work in small:
            ratios.append(large[work] / small[work])
            print(f"{work}: {small[work]:.1f} ms over {name} of 100, {large[work]:.1f} ms over 100,000: {ratios[-1]:.2f} times (at most 2)")
    return max(ratios) <= 2


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
