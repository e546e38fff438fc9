"""Seeded tunnel profiles, on sheets with other views and tables: each dimension is edited by 30% either way."""

import collections
import json
import random
import re
import subprocess
import sys

from support import BUILD, FOLDER, cli, new, save, steps
from tunnel import CORNERED, FLAT, SMOOTH, Arc, Line, Profile, bearing_of, independence, is_feasible, landmarks, point_on

SEEDS = range(*map(int, sys.argv[1:])) if sys.argv[1:] else range(12)
STYLE = {"dimtxt": 2.5, "dimscale": 100, "dimlfac": 1}


def invent(chance, floor, count):
    """An arch of 2 × count - 1 arcs."""
    while True:
        radius = chance.randrange(2500, 6500, 50)
        foot = chance.uniform(155, 168) if floor == SMOOTH else chance.uniform(108, 130)
        bearings = sorted(chance.uniform(30, min(foot, 125) - 10) for _ in range(count - 1)) + [foot]
        if chance.random() < 0.3:
            bearings[min(range(count - 1), key=lambda i: abs(bearings[i] - 90))] = 90
        shares = [1] + [chance.choice((0.6, 0.75, 1.4, 1.9)) * chance.uniform(0.9, 1.1) for _ in range(count - 1)]
        shares[-1] = chance.uniform(0.2, 0.4) if floor == SMOOTH else shares[-1]
        numbers = {f"r{i}": round(radius * share, -1) for i, share in enumerate(shares)}
        numbers |= {f"b{i}": bearing for i, bearing in enumerate(bearings)}
        numbers |= {"dip": chance.uniform(12, 28)} if floor == CORNERED else {}
        numbers |= {"lining": chance.randrange(250, 500, 50)} if chance.random() < 0.6 else {}
        profile = Profile(floor, numbers)
        if (profile.is_sound() and all(arc.end - arc.start > 12 and not 0 < abs(arc.end - 90) < 5 for arc in profile.half)
                and all(abs(a / b - 1) > 0.15 for a, b in zip(shares, shares[1:]))):
            return profile


def choose_sizes(chance, profile):
    """Enough to fix the profile, or one too few; and sometimes one that repeats them."""
    sizes = profile.sizes()
    others = sorted((key for key in sizes if key not in ("width", "lining") and sizes[key] > 10),
                    key=lambda key: chance.random() + (key.startswith("sweep") or key == "crown") * 0.7)
    chosen = ["width", *sizes.keys() & {"lining"}]
    for key in others:
        chosen += [key] if len(chosen) < len(profile.unknowns()) and independence(profile, [*chosen, key]) > 0.03 else []
    luck = chance.random()
    if luck < 0.25:
        return chosen[:-1], []
    spare = [key for key in others if key not in chosen and independence(profile, [*chosen, key]) < 1e-5]
    return chosen, spare[: luck > 0.7]


class Sheet:
    def __init__(self, chance):
        self.document, self.space = new()
        self.document.dimstyles.new("Sheet", STYLE)
        self.chance, self.origin = chance, complex(chance.randrange(-9000, 9000), chance.randrange(-9000, 9000))

    def at(self, point):
        return (point + self.origin).real, (point + self.origin).imag

    def draw(self, curve):
        if isinstance(curve, Line):
            self.space.add_line(self.at(curve.a), self.at(curve.b))
        else:
            self.space.add_arc(self.at(curve.center), curve.radius, 90 - curve.end, 90 - curve.start)

    def box(self, corner, size):
        self.space.add_lwpolyline([self.at(corner + run) for run in (0, size.real, size, size.imag * 1j)], close=True)

    def straight(self, a, b, line, upright):
        """Half of them stand off, as far as just short of their own line."""
        if self.chance.random() < 0.5:
            a, b = (complex(line.real - 300, p.imag) if upright else complex(p.real, line.imag + 300) for p in (a, b))
        self.space.add_linear_dim(self.at(line), self.at(a), self.at(b), angle=90 * upright, dimstyle="Sheet").render()

    def dimension(self, profile, key, row):
        widest, crown = profile.widest(), profile.half[0]
        beside, below = widest + 1500 + 700 * row, profile.bottom - (1500 + 700 * row) * 1j
        ends = {"height": (profile.bottom, 0), "arch": (profile.foot, 0), "centre": (profile.bottom, crown.center),
                "lining": (0, profile.numbers.get("lining", 0) * 1j)}
        if key in ("width", "floor"):
            right = widest if key == "width" else profile.foot
            return self.straight(-right.conjugate(), right, below, False)
        if key in ends:
            return self.straight(*ends[key], beside, True)
        arc = profile.invert if key == "invert" else whole_crown(crown) if key == "crown" else profile.half[int(key[-1])]
        if key == "crown" or key.startswith("sweep"):
            return self.space.add_angular_dim_cra(self.at(arc.center), arc.radius, 90 - arc.end, 90 - arc.start, 900, dimstyle="Sheet").render()
        return self.space.add_radius_dim(self.at(arc.center), radius=arc.radius, angle=90 - (arc.start + 2 * arc.end) / 3, dimstyle="Sheet").render()

    def furnish(self, profile):
        """A centre line, a frame, a dimensioned plan in line with the profile, and a table against the frame."""
        half = profile.widest().real
        self.draw(Line(1500j, profile.bottom - 1000j))
        self.box(-16000 - 36000j, 48000 + 42000j)
        self.box(-half - 33000j, 2 * half + 3000j)
        self.straight(-half - 33000j, half - 33000j, -34500j, False)
        for row in range(12):
            self.draw(Line(22000 - (36000 - 700 * row) * 1j, 32000 - (36000 - 700 * row) * 1j))
        for column in range(5):
            self.draw(Line(22000 + 2000 * column - 36000j, 22000 + 2000 * column - 28300j))


def whole_crown(crown):
    return crown._replace(start=-crown.end)


def holes_of(profile):
    return [point_on(arc, arc.start + share * (arc.end - arc.start)) for arc in profile.outline() if isinstance(arc, Arc) for share in (0.3, 0.7)]


def draw_vehicle(sheet, profile):
    """It has sizes enough to use up all the names that Adit gives unasked."""
    corners = [(20 * step + 3 * step**2, 25 * rise + 2 * rise**2) for step in range(9) for rise in (step, step + 1)]
    sheet.space.add_lwpolyline([sheet.at(profile.bottom / 2 + complex(x + 70, y)) for x, y in corners])


def draw_sheet(chance, profile, keys, drilled):
    sheet = Sheet(chance)
    for curve in chance.sample(profile.curves(), len(profile.curves())):
        sheet.draw(curve)
    for hole in holes_of(profile) if drilled else []:
        sheet.space.add_circle(sheet.at(hole), 40)
    for row, key in enumerate(keys):
        sheet.dimension(profile, key, row)
    sheet.furnish(profile)
    if chance.random() < 0.3:
        draw_vehicle(sheet, profile)
    save(sheet.document)
    return sheet.origin


def mismatch(step, curve, crown):
    found = [complex(*step[key]) - crown for key in ("start", "middle", "end")]
    return min(max(abs(a - b) for a, b in zip(order, landmarks(curve))) for order in (found, found[::-1]))


def read_profile(profile, curves):
    """The tangent, closed and symmetric profile that has the radii and joints of the drawing's right half."""
    numbers = {}
    for i in range(len(profile.half)):
        step = curves[max(2 * i - 1, 0)]
        bearings = [bearing_of(complex(*step[end]) - complex(*step["center"])) for end in ("start", "end")]
        numbers |= {f"r{i}": step["radius"], f"b{i}": max(bearings) if i else min(bearings)}
    count = len(profile.outline())
    numbers |= {"dip": abs(curves[count - 1]["sweep"]) / 2} if profile.floor == CORNERED else {}
    numbers |= {"lining": curves[count]["radius"] - curves[0]["radius"]} if "lining" in profile.numbers else {}
    return Profile(profile.floor, numbers)


def find_fault(profile, names, found, wanted):
    curves = [found[name] for name in names["curves"]]
    edited, crown = read_profile(profile, curves), complex(*curves[0]["middle"])
    if max(mismatch(step, curve, crown) for step, curve in zip(curves, edited.curves())) > 0.05:
        return "it is no longer tangent, closed and symmetric"
    if any(abs(edited.numbers[key] - 90) > 1e-4 for key, number in profile.numbers.items() if number == 90):
        return "a square joint has turned"
    if any(abs(complex(*found[name]["center"]) - crown - hole) > 0.05 for name, hole in zip(names["holes"], holes_of(edited))):
        return "a hole has left its place on the contour"
    sizes = edited.sizes()
    if any(abs(found[name]["value"] - sizes[key]) > 0.05 for key, name in names["dimensions"].items()):
        return "a dimension shows something else"
    return next((f"{key} is {sizes[key]}, not {size}" for key, size in wanted.items() if abs(sizes[key] - size) > 0.05), None)


def try_edit(profile, names, wanted, key):
    """Returns what went wrong, or None, and whether Adit said that anything had."""
    line = f"resize {names['dimensions'][key]} = {wanted[key]:.6f}"
    done = subprocess.run([BUILD / "app/adit-cli", "rebuilt.adit", "--do", line, "--json"], cwd=FOLDER, capture_output=True, encoding="utf-8")
    assert done.returncode in (0, 2, 3), done.stderr
    if done.returncode:
        return done.stderr, True
    found = json.loads(done.stdout)["steps"]
    return find_fault(profile, names, found, wanted), any("warning" in step for step in found.values())


def rebuild(profile, keys, origin, drilled):
    """Parametrizes the view of the width. Returns the names of its steps, and the sizes that were not excused."""
    done = cli("in.dxf", "--do", "parametrize D1", "--json", "-o", "rebuilt.adit")
    found = steps(done)
    runs = [name for name, step in found.items() if "middle" in step]
    names = {"curves": [min(runs, key=lambda name: mismatch(found[name], curve, origin)) for curve in profile.curves()],
             "holes": list(steps(done, "circle")) if drilled else [], "dimensions": {key: f"D{i + 1}" for i, key in enumerate(keys)}}
    assert max(mismatch(found[name], curve, origin) for name, curve in zip(names["curves"], profile.curves())) < 3, done.stderr
    assert len(steps(done, "polyline")) == 2 and not found[f"D{len(keys) + 1}"]["parents"], "the frame and the plan stay dead"
    assert abs(found["width"]["value"] - profile.sizes()["width"]) < 0.05 and "may open" not in done.stderr, done.stderr
    return names, [key for key, name in names["dimensions"].items() if not re.search(rf"^{name} \(.*\) follows from ", done.stderr, re.M)]


def run_seed(seed, tally):
    chance = random.Random(seed)
    profile = invent(chance, (SMOOTH, CORNERED, FLAT)[seed % 3], 2 + seed // 3 % 3)
    chosen, spare = choose_sizes(chance, profile)
    drilled = chance.random() < 0.4
    names, held = rebuild(profile, chosen + spare, draw_sheet(chance, profile, chosen + spare, drilled), drilled)
    assert "width" in held and len(held) == len(chosen), (seed, chosen, spare, held)
    sizes = profile.sizes()
    for key, factor in ((key, factor) for key in held for factor in (0.7, 1.3)):
        fault, told = try_edit(profile, names, {other: sizes[other] for other in held} | {key: factor * sizes[key]}, key)
        feasible = is_feasible(profile, held, key, factor * sizes[key])
        outcome = "done" if not fault else "refused or warned" if told else "broken in silence"
        tally["feasible" if feasible else "other", outcome] += 1
        if fault and (feasible or not told):
            print(f"seed {seed}, {profile.floor}, {len(held)} of {len(profile.unknowns())} {held}: {key} × {factor}, {outcome}: {fault.strip()[:150]}")


def main():
    tally = collections.Counter()
    for seed in SEEDS:
        run_seed(seed, tally)
    print(*(f"{sort} edits {outcome}: {count}" for (sort, outcome), count in sorted(tally.items())), sep="\n")
    assert not any(outcome == "broken in silence" for _, outcome in tally)
    assert tally["feasible", "done"] >= max(49 * tally["feasible", "refused or warned"], 3 * len(SEEDS))


if __name__ == "__main__":
    main()
