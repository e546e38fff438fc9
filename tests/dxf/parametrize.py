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


def spoil(space, seed, annotated):
    """Returns a copy in which every curve is apart, out of order and slightly out of place."""
    chance = random.Random(seed)

    def jitter(point):
        return Vec2(point) + Vec2(chance.uniform(-JITTER, JITTER), chance.uniform(-JITTER, JITTER))

    curves = list(pieces(space))
    chance.shuffle(curves)
    document, target = (space.doc, space) if annotated else new()
    for entity in curves:
        style = {"layer": entity.dxf.layer}
        if entity.dxftype() == "LINE":
            target.add_line(*chance.sample([jitter(entity.dxf.start), jitter(entity.dxf.end)], 2), style)
        elif entity.dxftype() == "CIRCLE":
            target.add_circle(jitter(entity.dxf.center), entity.dxf.radius + chance.uniform(-JITTER, JITTER), style)
        elif chance.random() < 0.5:
            target.add_arc(jitter(entity.dxf.center), entity.dxf.radius + chance.uniform(-JITTER, JITTER),
                           entity.dxf.start_angle, entity.dxf.end_angle, dxfattribs=style)
        else:
            bulge = math.tan(math.radians((entity.dxf.end_angle - entity.dxf.start_angle) % 360) / 4)
            ends = [(*jitter(entity.start_point), bulge), (*jitter(entity.end_point), -bulge)]
            target.add_lwpolyline(chance.sample(ends, 2), "xyb", dxfattribs=style)
    return document


def ends(space):
    """Each end of a curve on the outline, with the direction in which the curve leaves it, and its other end."""
    for entity in pieces(space):
        if entity.dxf.layer != "outline":
            continue
        if entity.dxftype() == "LINE":
            start, end = Vec2(entity.dxf.start), Vec2(entity.dxf.end)
            yield from ((start, (end - start).normalize(), end), (end, (start - end).normalize(), start))
        elif entity.dxftype() == "ARC":
            yield Vec2(entity.start_point), Vec2.from_deg_angle(entity.dxf.start_angle + 90), Vec2(entity.end_point)
            yield Vec2(entity.end_point), Vec2.from_deg_angle(entity.dxf.end_angle - 90), Vec2(entity.start_point)


def joints(space):
    """How many pairs of ends meet, and how many of those meet smoothly."""
    # A curve may be drawn twice: by itself, and in a path.
    all_ends = list({(p.round(2), u.round(4), m.round(2)): (p, u) for p, u, m in ends(space)}.values())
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
        cli(f"library:section-{name}", "--set", "ballast=300", "-o", "original.dxf")
        check_round_trip(seed, annotated=seed % 2 == 1)


def rebuild(*source, options=(), edit=()):
    """Draws with some lines, and returns the run that parametrizes the DXF of them and then edits it."""
    cli(*lines(*source), "-o", "original.dxf")
    return cli("original.dxf", "--do", " ".join(("parametrize", *options)), *lines(*edit), "--json", "-o", "wider.dxf")


def numbers(done):
    return {name: step["value"] for name, step in steps(done, "number").items()}


def test_a_slot_on_a_slant_stays_smooth():
    done = rebuild("a = segment_polar((0, 0), 900, 30)", "b = arc_turn(a, 200, 180)", "c = segment_polar(b.end, 900, 210)",
                   "d = arc_tangent(c, a.start)", edit=["set incline = 40"])
    assert joints(audited("wider.dxf")) == (4, 4), done.stderr


def test_a_ditch_follows_the_wall_of_a_symmetric_section_at_survey_coordinates():
    done = rebuild("o = point(39480000 m, 4100000 m)",
                   "p = polyline((1300, 0), (-1800, 0), (-1800, 1800), -1, (1800, 1800), (1800, -450), (1300, -450), (1300, 0))",
                   "q = move(p, o.x, o.y)", "style p layer: construction", edit=["set width = 5000"])
    assert joints(audited("wider.dxf")) == (6, 2), done.stderr
    assert abs(width_of(audited("wider.dxf")) - 5000) < 0.01
    assert sorted(round(step["length"], 3) for step in steps(done, "segment").values()).count(500) == 1, done.stderr


def test_equal_corners_share_one_radius():
    q = math.tan(math.pi / 8)
    done = rebuild(f"polyline((50, 0), (550, 0), {q}, (600, 50), (600, 250), {q}, (550, 300), (50, 300), {q}, (0, 250), (0, 50), {q}, (50, 0))")
    assert numbers(done) == {"width": 600, "height": 300, "radius": 50}, done.stderr


def test_two_arcs_that_follow_no_rule_keep_their_smaller_radius():
    done = rebuild("w = segment((2000, 0), (2000, 1500))", "a = arc_turn(w, 700, 65)", "x = segment((0, 0), (0, 1))",
                   "j = mirror(a.end, x)", "c = arc_tangent(a, j)", "mirror(a, x)", "mirror(w, x)", "style x layer: construction",
                   edit=["set width = 5000"])
    assert numbers(done)["radius"] == 700, done.stderr
    assert joints(audited("wider.dxf")) == (4, 4)


def test_rounded_corners_of_sloping_walls_keep_their_radius():
    done = rebuild("f = segment((-2000, 0), (2000, 0))", "s = segment_polar(f.end, 900, 100)", "t = segment((0, 2600), (1, 2600))",
                   "c = fillet(s, t, 400, near: (1450, 2500))", "w = segment(f.end, c.start)", "x = segment((0, 0), (0, 1))",
                   "d = mirror(c, x)", "mirror(w, x)", "segment(c.end, d.end)", "style s t x layer: construction", edit=["set width = 5000"])
    assert numbers(done) == {"width": 5000, "height": 2600, "incline": 80, "radius": 400}, done.stderr
    assert joints(audited("wider.dxf")) == (6, 4)


def test_a_reverse_curve_between_parallel_tracks_stays_smooth():
    done = rebuild("a = segment((0, 0), (5000, 0))", "b = arc_turn(a, 9000, 20)", "c = arc_turn(b, 12000, -20)",
                   "d = segment_polar(c.end, 4000, 0)", "segment(a.start, (0, 3000))", "segment(d.end, (d.end.x, 3000))",
                   edit=["set radius = 8000"])
    assert joints(audited("wider.dxf")) == (5, 3), done.stderr


def test_a_ditch_stays_beside_its_own_wall():
    rebuild("r = segment((2100, 0), (2100, 1600))", "a = arc_turn(r, 2100, 180)", "segment(a.end, (-2100, 0))",
            "polyline((-2100, 0), (1500, 0), (1550, -350), (1850, -350), (1900, 0), (2100, 0))", edit=["set width = 3600"])
    points = [point for line in outline(audited("wider.dxf")) for point in line]
    lowest = min(point.y for point in points)
    bottom = [point.x for point in points if point.y < lowest + 1e-6]
    assert abs(max(point.x for point in points) - max(bottom) - 250) < 1e-3 and abs(max(bottom) - min(bottom) - 300) < 1e-3


def test_a_faceted_curve_is_not_straightened():
    corners = [f"({3000 * math.cos(i / 40)}, {3000 * math.sin(i / 40)})" for i in range(5, 45)]
    done = rebuild(f"polyline({', '.join(corners)})")
    wanted, found = outline(audited("original.dxf")), outline(audited("wider.dxf"))
    assert farthest(wanted, found) < 3 and "may open" not in done.stderr, done.stderr


def test_an_overtyped_number_can_become_the_true_one():
    document, space = new()
    space.add_lwpolyline([(0, 0), (3600, 0), (3600, 2000), (0, 2000)], close=True)
    space.add_linear_dim((0, -400), (0, 0), (3600, 0), text="3800").render()
    space.add_linear_dim((-400, 0), (0, 0), (0, 2000), angle=90).render()
    done = cli(save(document), "--do", "parametrize typed: 1", "--json")
    assert numbers(done) == {"width": 3800, "height": 2000}
    assert not steps(done, "overtyped") and "overtyped with" not in done.stderr
    assert len(steps(cli("in.dxf", "--do", "parametrize", "--do", "undo", "--json"), "polyline")) == 1


def test_a_frame_round_the_dimensioned_view_stays_fixed():
    done = rebuild("polyline((0, 0), (3600, 0), (3600, 2000), (0, 2000), (0, 0))", "dimension((0, 0), (3600, 0), -10)",
                   "polyline((-3000, -3000), (15000, -3000), (15000, 9000), (-3000, 9000), (-3000, -3000))")
    assert numbers(done) == {"width": 3600, "height": 2000} and "stay fixed: polyline2." in done.stderr


def test_only_the_selection_is_rebuilt():
    done = cli(*lines("a = circle((0, 0), 500)", "b = circle((5000, 0), 700)", "parametrize a"), "--json")
    assert numbers(done) == {"width": 1000} and "b" in steps(done) and "a" not in steps(done)
    assert "no dead geometry" in cli(*lines("w = 5", "circle((0, 0), w)", "parametrize"), status=2).stderr


if __name__ == "__main__":
    run_tests()
