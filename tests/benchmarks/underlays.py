"""Measures what a line of an underlay takes, and times the real window over half a million of them."""

import math
import random
import re
import resource
import subprocess
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "window"))
from frames import SECTION, glide, sample
from harness import BUILD, Adit, near, scratch_folder

LINES = 500_000
MOST_BYTES = 200
MOST_TIMES = 1.5
EAST, NORTH = 512340, 6123450


def write_plan(path: Path) -> None:
    """In metres: wandering drives of 250 rounds, two walls each, with a peg and its name every tenth round."""
    generator = random.Random(1)
    with path.open("w") as file:
        file.write("0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n6\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n")
        for drive in range(LINES // 500):
            at = complex(EAST + generator.uniform(-3000, 3000), NORTH + generator.uniform(-2000, 2000))
            at, heading = at if drive else complex(EAST, NORTH), generator.uniform(0, math.tau)
            before = None
            for peg in range(251):
                heading += generator.gauss(0, 0.04)
                ahead = complex(math.cos(heading), math.sin(heading))
                walls = [at + side * generator.gauss(2.2, 0.1) * ahead for side in (1j, -1j)]
                for a, b in zip(before or [], walls):
                    file.write(f"0\nLINE\n8\n0\n62\n{1 + drive % 7}\n10\n{a.real:.3f}\n20\n{a.imag:.3f}\n11\n{b.real:.3f}\n21\n{b.imag:.3f}\n")
                if peg % 10 == 5:
                    file.write(f"0\nTEXT\n8\n0\n10\n{at.real:.3f}\n20\n{at.imag:.3f}\n40\n1\n1\n{drive}/{peg}\n")
                before, at = walls, at + 3 * ahead
        file.write("0\nENDSEC\n0\nEOF\n")


def memory(adit: Adit) -> int:
    return 1024 * int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{adit.process.pid}/status").read_text())[1])


def time_frames(adit: Adit) -> dict[str, float]:
    """With the whole plan in view, and a section on it that is large enough to be worked on."""
    x, y = 1000 * EAST, 1000 * NORTH
    adit.show((x - 3.5e6, y - 2.5e6), (x + 3.5e6, y + 2.5e6))
    adit.ask("latency")
    times = {"Hover": sample(adit, lambda i: glide(adit, (x + 5e5 + 4e4 * i, y + 4e5 * (i % 2))))}
    adit.enter("l")
    adit.click((x - 1e6, y - 1e6))
    times["Snap"] = sample(adit, lambda i: glide(adit, (x - 2e6 + 1e5 * i, y + 5e5)))
    adit.key("Escape")
    adit.click((x + 5e5, y))
    adit.xdotool("mousemove", *adit.on_screen((x + 2e6, y)), "mousedown", 1)
    times["Drag"] = sample(adit, lambda i: glide(adit, (x + 2.1e6 + 2e4 * i, y)))
    adit.xdotool("mouseup", 1)
    assert near(adit.value("w0"), 2.58e6, 6e4)
    across, down = adit.on_screen("Canvas")
    adit.xdotool("mousemove", across, down, "mousedown", 2)
    times["Pan"] = sample(adit, lambda i: adit.xdotool("mousemove", across + 20 * (i % 2 + 1), down + 10 * (i % 2)))
    adit.xdotool("mouseup", 2)
    times["Zoom"] = sample(adit, lambda i: adit.xdotool("click", "--delay", 0, 5 - i % 2))
    start = time.monotonic()
    adit.xdotool("click", "--delay", 0, 4)
    adit.settle()
    print(f"After a zoom the picture is sharp again in {(time.monotonic() - start) * 1000:.0f} ms")
    return times


def main() -> bool:
    home = scratch_folder()
    write_plan(home / "level.dxf")
    section = SECTION.format(i=0, x=1000 * EAST, y=1000 * NORTH).replace("3600", "2000000").replace("1800", "800000")
    (home / "bare.steps").write_text(section)
    (home / "over.steps").write_text(section + 'plan = underlay("level.dxf")\n')
    for name in "bare", "over":
        start = time.monotonic()
        subprocess.run([BUILD / "app/adit-cli", f"{name}.steps", "-o", f"{name}.adit"], cwd=home, check=True)
    print(f"Reading and saving the plan takes {time.monotonic() - start:.1f} s, and peaks at {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024:.0f} MB")
    held, times = {}, {}
    for name in "bare", "over":
        with Adit(home / f"{name}.adit") as adit:
            times[name] = time_frames(adit)
            held[name] = memory(adit)
    sizes = {"memory": (held["over"] - held["bare"]) / LINES, "the file": (home / "over.adit").stat().st_size / LINES}
    for place, size in sizes.items():
        print(f"A line takes {size:.0f} bytes in {place} (at most {MOST_BYTES})")
    for work, bare in times["bare"].items():
        over = times["over"][work]
        print(f"{work}: {bare:.1f} ms without, {over:.1f} ms with: {over / bare:.2f} times (at most {MOST_TIMES})")
    return max(sizes.values()) <= MOST_BYTES and all(times["over"][work] <= MOST_TIMES * bare for work, bare in times["bare"].items())


sys.exit(0 if main() else 1)
