"""Drawings go out as DXF, are shuffled, reversed and jittered, and come back parametric."""

import math
import random

from ezdxf.math import Vec2
from support import audited, cli, farthest, lines, new, outlines, run_tests, save, steps

SECTIONS = "semicircle three-centred segmental trapezoid rectangle rounded horseshoe circle invert".split()
JITTER = 0.5


def pieces(space):
    for entity in space.query("LINE ARC CIRCLE LWPOLYLINE"):
        yield from entity.virtual_entities() if entity.dxftype() == "LWPOLYLINE" else [entity]


def spoil(space, seed, annotated, shift=Vec2()):
    """Returns the name of a copy in which every curve is apart, out of order and slightly out of place."""
    chance = random.Random(seed)

    def jitter(point):
        return Vec2(point) + shift + Vec2(chance.uniform(-JITTER, JITTER), chance.uniform(-JITTER, JITTER))

    curves = list(pieces(space))
    chance.shuffle(curves)
    document, target = (space.doc, space) if annotated else new()
    for entity in curves:
        style = {"layer": entity.dxf.layer}
        if entity.dxftype() == "LINE":
            target.add_line(*chance.sample([jitter(entity.dxf.start), jitter(entity.dxf.end)], 2), style)
        elif entity.dxftype() == "CIRCLE":
            target.add_circle(jitter(entity.dxf.center), entity.dxf.radius + chance.uniform(-JITTER, JITTER), style)
        else:
            bulge = math.tan(math.radians((entity.dxf.end_angle - entity.dxf.start_angle) % 360) / 4)
            ends = [(*jitter(entity.start_point), bulge), (*jitter(entity.end_point), -bulge)]
            target.add_lwpolyline(chance.sample(ends, 2), "xyb", dxfattribs=style)
    return document


def ends(space):
    """Each end of a curve on the outline, with the direction in which the curve leaves it."""
    for entity in pieces(space):
        if entity.dxf.layer != "outline":
            continue
        if entity.dxftype() == "LINE":
            start, end = Vec2(entity.dxf.start), Vec2(entity.dxf.end)
            yield from ((start, (end - start).normalize()), (end, (start - end).normalize()))
        elif entity.dxftype() == "ARC":
            yield Vec2(entity.start_point), Vec2.from_deg_angle(entity.dxf.start_angle + 90)
            yield Vec2(entity.end_point), Vec2.from_deg_angle(entity.dxf.end_angle - 90)


def joints(space):
    """How many pairs of ends meet, and how many of those meet smoothly."""
    all_ends = list(ends(space))
    pairs = [(u + v).magnitude for i, (p, u) in enumerate(all_ends) for q, v in all_ends[:i] if p.distance(q) < 1e-4]
    return len(pairs), sum(kink < 1e-7 for kink in pairs)


def outline(space):
    return outlines(space.query("*[layer=='outline']"), 32)


def width_of(space):
    across = [point.x for line in outline(space) for point in line]
    return max(across) - min(across)


def check_round_trip(seed, annotated):
    original = audited("original.dxf")
    wanted = outline(original)
    old = original.query("LINE ARC CIRCLE LWPOLYLINE")
    spoilt = spoil(original, seed, annotated)
    for entity in old if annotated else []:
        original.delete_entity(entity)
    done = cli(save(spoilt), "--do", "parametrize", "-o", "rebuilt.dxf", "--print", "width",
               "--set", "width=4700", "-o", "wider.dxf")
    original, rebuilt, wider = audited("original.dxf"), audited("rebuilt.dxf"), audited("wider.dxf")

    assert max(farthest(wanted, outline(rebuilt)), farthest(outline(rebuilt), wanted)) < 3, done.stderr
    assert joints(wider) == joints(original), (joints(wider), joints(original), done.stderr)
    assert abs(width_of(wider) - width_of(rebuilt) - (4700 - float(done.stdout))) < 25, done.stderr
    middle = sum(extreme(point.x for line in outline(wider) for point in line) for extreme in (min, max)) / 2
    assert farthest([[Vec2(2 * middle - p.x, p.y) for p in line] for line in outline(wider)], outline(wider)) < 0.5
    assert "may open" not in done.stderr and "stay fixed" not in done.stderr, done.stderr
    return done


def test_library_sections_survive_jitter_and_then_a_wider_width():
    for seed, name in enumerate(SECTIONS):
        print(name)
        cli(f"library:section-{name}", "-o", "original.dxf")
        check_round_trip(seed, annotated=seed % 2 == 1)


if __name__ == "__main__":
    run_tests()
