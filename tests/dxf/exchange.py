"""DXF in and out, against what ezdxf writes and reads."""

import math

from ezdxf.math import Vec2, area
from ezdxf.path import from_hatch
from support import FOLDER, audited, cli, farthest, lines, new, outlines, run_tests, save, steps


def draw_curves(document, space):
    space.add_line((0, 0), (100, 50))
    space.add_arc((40, 0), 30, 20, 200, dxfattribs={"extrusion": (0, 0, -1)})
    space.add_polyline2d([(0, 0, 0), (50, 0, 0.5), (50, 80, -0.3)], "xyb", close=True)
    inner, outer = document.blocks.new("inner", (5, 5)), document.blocks.new("outer")
    inner.add_arc((5, 5), 10, 0, 120)
    outer.add_blockref("inner", (20, 0), {"rotation": 30, "xscale": -2, "yscale": 2})
    space.add_blockref("outer", (200, 100), {"rotation": 15}).grid((2, 3), (60, 70))
    if document.dxfversion > "AC1009":
        space.add_blockref("inner", (-80, 90), {"xscale": 3})
        space.add_ellipse((0, 200), (60, 20), 0.4, 1, 5)
        space.add_open_spline([(0, -50), (30, -90), (60, -20), (90, -80), (140, -60)])


def test_every_version_gives_the_curves_that_ezdxf_reads():
    for version, form in ("R12", "asc"), ("R12", "bin"), ("R2000", "bin"), ("R2018", "asc"):
        document, space = new(version)
        draw_curves(document, space)
        cli(save(document, fmt=form), "--units", "mm", "-o", "out.dxf")
        wanted, found = outlines(space), outlines(audited("out.dxf"))
        assert max(farthest(wanted, found), farthest(found, wanted)) < 0.15, version


def test_units_come_from_the_header_unless_they_are_given():
    document, space = new()
    document.header["$INSUNITS"] = 6
    space.add_line((39480000, 0), (39480003.6, 2))
    space.add_xline((0, 0), (1, 1))
    done = cli(save(document), "--print", "L1.start.x")
    assert float(done.stdout) == 39480000000
    assert "3.6 × 2 m" in done.stderr and "1 × XLINE" in done.stderr
    assert float(cli("in.dxf", "--print", "L1.end.y", "--units", "in").stdout) == 50.8
    assert "furlong" in cli("in.dxf", "--units", "furlong", status=2).stderr


def test_code_pages_and_layers_survive_a_round_trip():
    for encoding, words in ("gbk", "巷道断面"), ("cp1251", "Сечение {a}"):
        document, space = new("R2000")
        document.encoding = encoding
        document.linetypes.add("AXIS", [12, 9, -1, 1, -1])
        document.layers.add(words, color=1, linetype="AXIS", lineweight=35)
        space.add_text(words, dxfattribs={"layer": words, "height": 250, "rotation": 30, "insert": (10, 20)})
        cli(save(document), "-o", "out.dxf")
        space = audited("out.dxf")
        text, layer = space[0], space.doc.layers.get(words)
        assert (text.plain_text(), text.dxf.layer, text.dxf.insert) == (words, words, (10, 20))
        assert math.isclose(text.dxf.char_height, 250) and math.isclose(text.get_rotation(), 30)
        assert (layer.dxf.color, layer.dxf.linetype, layer.dxf.lineweight) == (1, "CENTER", 35)


def test_a_hatch_keeps_its_hole_and_its_clockwise_arcs():
    document, space = new()
    hatch = space.add_hatch()
    hatch.set_pattern_fill("ANSI31")
    edges = hatch.paths.add_edge_path()
    edges.add_arc((0, 0), 100, 0, 180, ccw=False)
    edges.add_line((100, 0), (-100, 0))
    hatch.paths.add_polyline_path([(-10, 10), (10, 10), (10, 30), (-10, 30)])
    (region,) = steps(cli(save(document), "--json"), "region").values()
    assert math.isclose(region["area"], 5000 * math.pi - 400) and region["centroid"][1] > 0


def test_the_audit_flags_only_numbers_that_disagree():
    sound = ["<>", "B=<> mm", "3600", "3,6", "3.6 m", "3 600", "4×900", "4x900=3600", "7200/2", "B1", " ", "３６００", "{\\C1;3600}"]
    wrong = {"3800": 3800, "B=3650": 3650, "3.7m": 3700, "5×800": 4000, "3601": 3601, "4×900=3700": 3700}
    document, space = new()
    for text in sound + list(wrong):
        space.add_linear_dim((0, -400), (0, 0), (3600.2, 0), text=text, override={"dimlfac": 1}).render()
    space.add_linear_dim((0, -400), (0, 0), (3600, 0), text="1800", override={"dimlfac": 0.5}).render()
    space.add_radius_dim((0, 0), radius=1800, angle=30, text="R1800", override={"dimlfac": 1}).render()
    for text in "14°15'", "15°":
        space.add_angular_dim_3p((900, 100), (0, 0), (1000, 0), Vec2.from_deg_angle(14.25, 1000), text=text).render()
    done = cli(save(document), "--json")
    assert [step["typed"] for step in steps(done, "overtyped").values()] == [*wrong.values(), 15]
    assert "overtyped with 3800, but measures 3600.2" in done.stderr


def test_a_dwg_gets_advice():
    (FOLDER / "old.dwg").write_bytes(b"AC1032" + bytes(100))
    assert "Save As" in cli("old.dwg", status=2).stderr


DRAWING = [
    "inner = polyline((1800, 0), (1800, 1800), 1, (-1800, 1800), (-1800, 0))", "outer = offset(inner, 100, orientation: right)",
    "floor = segment(outer.end, outer.start)", "support = region(inner, outer, floor, near: (1850, 500))", 'hatch(support, "concrete")',
    "pipe = circle((900, 2500), 150)", "bend = arc_sweep((0, 0), (500, 0), -70)", "guide = segment((0, 0), (0, 9000))",
    "style guide layer: construction", "bolt = segment((0, 0), (0, 1800))", "style bolt layer: construction",
    "bolts = array_along(bolt, outer, 800)", "style bolts layer: thin",
    'dimension_horizontal(inner.end, inner.start, -10, prefix: "B=")', "dimension((0, 0), (300, 400))", "dimension_vertical((0, 0), (50, 700))",
    "dimension_radius(bend)", "dimension_diameter(pipe)", "dimension_angle(bend)", "dimension_along(bend)",
    "dimension_angle((0, 9), (9, 0), vertex: (0, 0))",
    r'text((0, -900), "=1+1 <b> {{\\P 净断面 %%c")',
]


def test_an_export_is_made_of_entities_that_stay_editable():
    done = cli(*lines(*DRAWING), "--print", "bolts.count", "--print", "support.area", "-o", "out.dxf")
    count, support = map(float, done.stdout.split())
    space = audited("out.dxf")
    assert space.doc.dxfversion == "AC1021" and space.doc.units == 4 and "construction" not in space.doc.layers
    assert math.isclose(space.query("LWPOLYLINE")[0][1][4], 1)
    (arc,) = space.query("ARC")
    assert (arc.dxf.radius, arc.dxf.start_angle, arc.dxf.end_angle) == (500, 290, 0)

    inserts = space.query("INSERT")
    assert len(inserts) == count and len({insert.dxf.name for insert in inserts}) == 1
    assert farthest([[Vec2(0, 3700), Vec2(0, 5500)]], outlines(inserts)) < 1e-6

    (hatch,) = space.query("HATCH")
    assert sum(type(edge).__name__ == "ArcEdge" for edge in hatch.paths[0].edges) == 2
    assert math.isclose(area(next(from_hatch(hatch)).flattening(0.01)), support, rel_tol=1e-3)

    dimensions = space.query("DIMENSION")
    measured = [dimension.get_measurement() for dimension in dimensions]
    assert [round(value, 6) for value in measured] == [3600, 500, 700, 500, 300, 70, 270], measured
    assert dimensions[0].dxf.text == "B=<>" and all(len(dimension.get_geometry_block()) > 2 for dimension in dimensions)
    assert space.query("MTEXT")[0].plain_text() == "=1+1 <b> {\\P 净断面 %%c"

    again = cli("out.dxf", "--json")
    assert [round(step["value"], 6) for step in steps(again, "dimension").values()] == [3600, 500, 700, 500, 300, 70, round(500 * math.radians(70), 6), 270]
    assert "Left out" not in again.stderr and not steps(again, "overtyped")


def test_a_part_is_a_block_where_it_is_placed():
    (FOLDER / "支架.steps").write_text(
        "w = 400\nbeam = segment_polar((0, 0), w, 0)\nstud = segment((0, 0), (0, 50))\n"
        "studs = array(stud, 2, w, 0)\nsize = dimension(beam.start, beam.end)\n",
        encoding="utf-8",
    )
    cli(*lines('part("支架.steps", (1000, 500), 90, mirrored: 1, w: 300)'), "-o", "out.dxf")
    space = audited("out.dxf")
    (insert,) = space.query("INSERT")
    assert insert.dxf.name.startswith("支架") and not space.query("LINE")
    wanted = [[Vec2(1000, 500), Vec2(1000, 200)], [Vec2(1000, 500), Vec2(950, 500)], [Vec2(1000, 200), Vec2(950, 200)]]
    assert farthest(wanted, outlines([insert])) < 1e-6 and farthest(outlines([insert]), wanted) < 1e-6
    assert [round(dimension.get_measurement(), 6) for dimension in space.query("DIMENSION")] == [300]


if __name__ == "__main__":
    run_tests()
