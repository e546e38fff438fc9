"""Blocks, looks, lettering and layouts come in and go out again, as ezdxf reads them."""

import math
import random
import subprocess

import drawings
from ezdxf.enums import TextEntityAlignment as Align
from ezdxf.math import Vec2
from support import FOLDER, audited, cli, farthest, lines, new, outlines, run_tests, save, steps


def close(found, wanted, within=1e-6):
    assert all(abs(a - b) <= within for a, b in zip(found, wanted, strict=True)), (found, wanted)


def alike(these, those, within):
    assert max(farthest(these, those), farthest(those, these)) < within


def printed(*arguments):
    cli(*arguments, "-o", "out.pdf")
    return subprocess.run(["pdftotext", "-raw", "out.pdf", "-"], cwd=FOLDER, capture_output=True, encoding="utf-8").stdout


def edge(boxes, word, side):
    line = next(line for line in boxes.splitlines() if f">{word}<" in line)
    return float(line.split(f'{side}="')[1].split('"')[0]) * 25.4 / 72


def seeded_inserts():
    chance = random.Random(3)
    document, space = new()
    plate, bolt = document.blocks.new("Пластина", (5, 5)), document.blocks.new("Bolt")
    plate.add_lwpolyline([(0, 0, 0), (40, 0, 0.4), (40, 10, 0)], "xyb", close=True)
    plate.add_arc((5, 5), 30, 10, 100)
    hatch = plate.add_hatch()
    hatch.set_pattern_fill("ANSI31", angle=20)
    hatch.paths.add_polyline_path([(0, 0), (40, 0), (0, 40)])
    hatch.paths.add_polyline_path([(5, 5), (15, 5), (5, 15)])
    bolt.add_line((0, 0), (0, 200))
    bolt.add_blockref("Пластина", (0, 20), {"rotation": 90, "xscale": -2, "yscale": 2})
    bolt.add_attdef("No", (10, 100), "?", dxfattribs={"height": 20, "prompt": "Number"})
    for row in range(12):
        x = chance.choice([-1, 1]) * chance.choice([0.5, 1, 3])
        scales = {"xscale": x, "yscale": abs(x) * chance.choice([1, 1, -1, 2]), "rotation": chance.uniform(0, 360)}
        space.add_blockref("Bolt", (2000 * row, 500), scales).add_auto_attribs({"No": f"{row:03} %%% ^"})
    return document


def test_blocks_go_out_under_their_own_names():
    document = seeded_inserts()
    cli(save(document), "--blocks", "-o", "kept.adit", "-o", "kept.steps")
    for source in "in.dxf", "kept.adit", "kept.steps":
        cli(source, "-o", "out.dxf")
        space = audited("out.dxf")
        assert [entity.dxf.name for entity in space] == ["Bolt"] * 12
        assert {block.name for block in space.doc.blocks if not block.name.startswith("*")} == {"Bolt", "Пластина"}
        (blank,) = space.doc.blocks["Bolt"].attdefs()
        assert (blank.dxf.tag, blank.dxf.prompt, blank.dxf.text) == ("No", "Number", "?")
        for row, (found, given) in enumerate(zip(space, document.modelspace())):
            close(list(found.matrix44().rows())[0][:2] + list(found.matrix44().rows())[1][:2], list(given.matrix44().rows())[0][:2] + list(given.matrix44().rows())[1][:2])
            assert found.get_attrib("No").plain_text().startswith(f"{row:03} %")
            close([found.get_attrib("No").dxf.height], [given.get_attrib("No").dxf.height])
        alike(outlines(space), outlines(document.modelspace()), 0.5)


def test_exploding_gives_dead_geometry_where_it_was():
    document = seeded_inserts()
    whole = steps(cli(save(document), "--json"))
    explode = [f"explode part{number}" for number in range(1, 13)]
    rest = steps(cli("in.dxf", "--blocks", *lines(*explode), "--json", "-o", "half.adit"), "part")
    flat = steps(cli("half.adit", *lines(*(f"explode {name}" for name in rest)), "--json", "-o", "out.dxf"))
    assert {step["kind"] for step in flat.values()} == {step["kind"] for step in whole.values()}
    space = audited("out.dxf")
    alike(outlines(space), outlines(document.modelspace()), 0.5)
    areas = sorted(step["area"] for step in flat.values() if step["kind"] == "region")
    close(areas, sorted(750 * 4 * abs(insert.dxf.xscale * insert.dxf.yscale) for insert in document.modelspace()), 1e-3)
    for hatch, insert in zip(space.query("HATCH"), document.modelspace()):
        plate = next(entity for entity in document.blocks["Bolt"] if entity.dxftype() == "INSERT")
        along = insert.matrix44().transform_direction(plate.matrix44().transform_direction(Vec2.from_deg_angle(65)))
        if abs(insert.dxf.xscale) == abs(insert.dxf.yscale):
            close([math.remainder(hatch.pattern.lines[0].angle - along.angle_deg, 180)], [0])


def test_scripts_keep_the_names_of_exploded_steps():
    document, space = new()
    document.blocks.new("B").add_line((0, 0), (7, 0))
    space.add_3dface([(0, 0), (1, 0), (0, 1)])
    space.add_ordinate_x_dim((50, 0), (0, 9)).render()
    space.add_blockref("B", (0, 0))
    space.add_leader([(0, 0), (9, 9)])
    space.add_line((0, 0), (11, 0))
    space.add_linear_dim((0, 5), (0, 0), (30, 0), override={"dimlfac": 1}).render()
    done = cli(save(document), *(word for name in ("L1.length", "L2.length", "polyline1.end.x", "D1.value") for word in ("--print", name)))
    assert done.stdout.split() == ["7", "11", "9", "30"] and "--blocks" in done.stderr


def clip(insert, corners):
    """As XCLIP stores it: in the coordinates around the insert, with the matrix that undoes the insert."""
    inverse = insert.matrix44()
    inverse.inverse()
    terms = [term for column in list(inverse.columns())[:3] for term in column] + [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]
    filters = insert.new_extension_dict().dictionary.add_new_dict("ACAD_FILTER", hard_owned=True)
    tags = [(0, "SPATIAL_FILTER"), (5, "FFFF"), (330, filters.dxf.handle), (70, len(corners))]
    tags += [tag for x, y in corners for tag in ((10, x), (20, y))] + [(71, 1), (72, 0), (73, 0)] + [(40, term) for term in terms]
    return "".join(f"{code}\n{value}\n" for code, value in tags)


def test_a_clipped_block_shows_only_what_is_within():
    document, space = new()
    block = document.blocks.new("Plan", (10, 0))
    block.add_line((10, 0), (110, 0))
    block.add_circle((60, 0), 20)
    block.add_text("outside").set_placement((100, 0))
    block.add_solid([(10, -5), (110, -5), (10, 5), (110, 5)])
    tags = clip(space.add_blockref("Plan", (1000, 0), {"xscale": 2, "yscale": 2}), [(900, -100), (1100, 100)])
    file = FOLDER / save(document)
    file.write_text(file.read_text().replace("  0\nENDSEC\n  0\nEOF", tags + "  0\nENDSEC\n  0\nEOF"))
    cli(file, "-o", "again.dxf")
    assert [entity.dxf.name for entity in audited("again.dxf")] == ["Plan"] and len(audited("again.dxf").doc.blocks["Plan"]) == 4
    for arguments in [file], ["again.dxf"], [file, "--blocks", "--do", "explode part1"]:
        found = steps(cli(*arguments, "--json")).values()
        shown = {step["kind"]: step for step in found}
        close([shown["segment"]["length"], shown["arc_sweep"]["length"], shown["region"]["area"]], [100, 40 * math.pi, 2000])
        assert "text" not in shown


def test_an_entity_keeps_its_layer_and_its_own_look():
    document, space = new()
    document.layers.add("Track", color=5)
    document.layers.add("Other", color=2)
    space.add_lwpolyline([(0, 0), (900, 0)], dxfattribs={"layer": "Track", "color": 1, "lineweight": 70, "const_width": 12})
    block = document.blocks.new("B")
    for look in {"color": 0}, {}, {"color": 0, "layer": "Other"}:
        block.add_line((0, 0), (0, 500), dxfattribs=look)
    space.add_blockref("B", (0, 0), {"layer": "Track", "color": 3})
    cli(save(document), "-o", "out.dxf", "-o", "out.svg")
    line, insert = audited("out.dxf")
    assert (line.dxf.layer, line.dxf.color, line.dxf.lineweight, line.dxf.const_width) == ("Track", 1, 70, 12)
    assert (insert.dxf.layer, insert.dxf.color) == ("Track", 3)
    assert [(entity.dxf.layer, entity.dxf.color) for entity in insert.block()] == [("0", 0), ("0", 256), ("Other", 0)]
    cli("in.dxf", "--blocks", "--do", "explode part1", "-o", "out.dxf")
    assert [(entity.dxf.layer, entity.dxf.color) for entity in audited("out.dxf")][1:] == [("Track", 3), ("Track", 256), ("Other", 3)]
    done = cli("in.dxf", "--blocks", "--do", "layer Track visible: 0", "-o", "out.dxf")
    assert len(audited("out.dxf")) == 0 and "Track" in done.stderr


def test_a_tapering_polyline_is_filled():
    document, space = new()
    space.add_lwpolyline([(0, 0, 0, 0, 0), (100, 0, 40, 0, 0), (190, 0, 0, 0, 0)], "xyseb")
    close([step["area"] for step in steps(cli(save(document), "--json"), "region").values()], [40 * 90 / 2])


def test_chinese_stays_in_its_cell():
    printed(drawings.__file__.replace("drawings.py", "sheets/text-codes.dxf"))
    boxes = subprocess.run(["pdftotext", "-bbox", "out.pdf", "-"], cwd=FOLDER, capture_output=True, encoding="utf-8").stdout
    assert edge(boxes, "喷射混凝土厚度（毫米）", "xMax") < edge(boxes, "100", "xMin")


def test_lettering_is_kept():
    document, space = new()
    document.styles.new("HZ", {"font": "gbenor.shx", "bigfont": "gbcbig.shx"})
    space.add_text("narrow", dxfattribs={"height": 100, "width": 0.6, "oblique": 15, "style": "HZ"})
    space.add_text("usual", dxfattribs={"height": 100, "style": "HZ", "insert": (0, 400)})
    space.add_text("fitted between two points", dxfattribs={"height": 100}).set_placement((0, 500), (1000, 500), Align.FIT)
    space.add_mtext(r"{\H2x;\C1;Heading}\P\W0.5;first\Psecond", dxfattribs={"char_height": 60, "insert": (0, 2000), "line_spacing_factor": 1.5})
    done = cli(save(document), "--blocks", "--do", "sheet A4 1:10 at (-100, -100)", "-o", "out.dxf", "-o", "out.pdf")
    assert "gbenor.shx" in done.stderr
    texts = {text.plain_text(): text for text in audited("out.dxf")}
    assert texts["usual"].dxf.style == "HZ" != texts["narrow"].dxf.style
    style = lambda words: texts[words].doc.styles.get(texts[words].dxf.style).dxf
    assert (style("narrow").width, style("narrow").oblique, style("narrow").font, style("narrow").bigfont) == (0.6, 15, "gbenor.shx", "gbcbig.shx")
    assert (texts["Heading"].dxf.color, style("first\nsecond").width, texts["first\nsecond"].dxf.line_spacing_factor) == (1, 0.5, 1.5)
    close([texts["Heading"].dxf.char_height, texts["Heading"].dxf.insert.y, texts["first\nsecond"].dxf.insert.y], [120, 1880, 1880 - 2 * 150])
    boxes = subprocess.run(["pdftotext", "-bbox", "out.pdf", "-"], cwd=FOLDER, capture_output=True, encoding="utf-8").stdout
    close([edge(boxes, "fitted", "xMin"), edge(boxes, "points", "xMax")], [10, 110], 0.3)


def test_ordinates_styles_and_things_seen_from_above():
    document, space = new()
    document.dimstyles.new("Big", {"dimtxt": 250, "dimtsz": 50, "dimlfac": 1})
    document.dimstyles.new("Usual", {"dimtxt": 125, "dimlfac": 1})
    space.add_ordinate_x_dim((1200, 300), (0, 700), origin=(200, 0), dimstyle="Usual").render()
    space.add_ordinate_y_dim((1200, -450), (700, 0), origin=(200, 0), dimstyle="Usual").render()
    space.add_linear_dim((0, -900), (0, 0), (3600, 0), dimstyle="Big").render()
    space.add_line((70, 80, 0), (70, 80, -9000))
    space.add_polyface().append_face([(0, 0, 0), (300, 0, 90), (300, 400, 5)])
    done = cli(save(document), "--blocks", "--json", "-o", "out.dxf")
    assert "Left out" not in done.stderr
    close([step["value"] for step in steps(done, "dimension").values()], [1000, 450, 3600])
    assert [step["length"] for step in steps(done, "polyline").values()] == [1200] and len(steps(done, "dot")) == 1
    found = audited("out.dxf").query("DIMENSION")
    assert [(dimension.dimtype, dimension.dxf.dimstyle) for dimension in found] == [(6, "Usual"), (6, "Usual"), (0, "Big")]
    for ours, theirs in zip(found, space.query("DIMENSION")):
        style, given = ours.get_dim_style().dxf, theirs.get_dim_style().dxf
        close([style.dimtxt * style.dimscale, style.dimtsz > 0], [given.dimtxt, given.dimtsz > 0], 3)
        close(ours.dxf.defpoint3, theirs.dxf.defpoint3, 0.5)


def test_an_old_sheet_is_widened_and_issued():
    edit = lines("titleblock part1", "parametrize views: 1", "resize D1 = 4600", 'set frame1.title = "Wider"')
    words = printed(save(drawings.old_sheet()), "--blocks", *edit, "-o", "out.dxf", "-o", "office.adt").split()
    assert {"4600", "1600", "400", "Wider", "1:50", "R-007", "Shotcrete", "Holes"} <= set(words), words
    space = audited("out.dxf")
    (frame,) = space.query("INSERT[name=='图框 A3']")
    close([*frame.dxf.insert.vec2, frame.dxf.xscale], [-6500, -5000, 50])
    assert {attribute.dxf.tag: attribute.dxf.text for attribute in frame.attribs} == {"图名": "Wider", "SCALE": "1:50", "DWG-NO": "R-007"}
    for bolt, angle in zip(space.query("INSERT[name=='Bolt']"), (30, 60, 90, 120, 150), strict=True):
        close([*bolt.dxf.insert.vec2, math.remainder(bolt.dxf.rotation - angle + 90, 360)], [*Vec2(0, 1600) + Vec2.from_deg_angle(angle, 2500), 0], 1e-2)
    (note,) = space.query("MTEXT[text=='Shotcrete 200']")
    close(note.dxf.insert.vec2, (3600, 1900), 1e-2)
    assert space.query("HATCH")[0].dxf.pattern_name == "ANSI37" and len(space.query("CIRCLE")) == 5
    words = printed(*lines("circle((0, 0), 9000)", 'template "office.adt"', "sheet 1:100")).split()
    assert {"Масштаб", "1:100"} <= set(words) and "Wider" not in words, words


def test_layouts_become_sheets_and_layouts_again():
    document = drawings.with_layouts()
    document.layouts.get("Узел").viewports()[1].dxf.view_twist_angle = 30
    document.layouts.get("断面").add_linear_dim((0, 200), (114, 136), (186, 136), override={"dimlfac": 50}).render()
    edit = lines("parametrize views: 1", "resize D1 = 4200")
    first, second, _ = printed(save(document), "--blocks", *edit, "-o", "out.dxf").split("\f")
    assert first.split().count("4200") == 2 and "运输巷断面" in first and "运输巷断面" not in second
    found = audited("out.dxf").doc
    assert found.layouts.names_in_taborder() == ["Model", "断面", "Узел"]
    for name in "断面", "Узел":
        (_, ours), (_, theirs) = found.layouts.get(name).viewports(), document.layouts.get(name).viewports()
        view = lambda port: [*port.dxf.center, port.dxf.width, port.dxf.view_height, *port.dxf.view_center_point, port.dxf.view_twist_angle]
        close(view(ours), view(theirs))
        assert ours.frozen_layers == theirs.frozen_layers
    assert found.layouts.get("断面").query("INSERT")[0].get_attrib_text("DWG-NO") == "R-007"
    assert printed("in.dxf", "--print", "1").count("\f") == 3


def test_a_section_that_is_a_block_can_be_widened():
    document, space = new()
    document.blocks.new("Section").add_lwpolyline([(0, 0), (1800, 0), (1800, 1500), (0, 1500)], close=True)
    space.add_blockref("Section", (100, 0), {"xscale": 2, "yscale": 2})
    space.add_linear_dim((0, -500), (100, 0), (3700, 0), override={"dimlfac": 1}).render()
    cli(save(document), "--blocks", *lines("parametrize D1", "resize D1 = 4000"), "-o", "out.dxf")
    corners = [point for line in outlines(audited("out.dxf")) for point in line]
    close([min(x for x, _ in corners), max(x for x, _ in corners), max(y for _, y in corners)], [-100, 3900, 3000])


def test_zeros_stay_and_a_cut_figure_goes():
    document, space = new()
    space.add_linear_dim((0, -500), (0, 0), (1800, 0), override={"dimlfac": 0.001, "dimdec": 3, "dimzin": 0, "dimdsep": 44}).render()
    assert printed(save(document)).split() == ["1,800"]
    narrow = lines("dimension((0, 0), (60, 0), shift: 5)", "sheet blank")
    assert "60" in printed(*narrow, *lines("view((0, 0), 50, width: 30, height: 60, bare: 1)"))
    assert printed(*narrow, *lines("view((0, 0), 50, width: 12.4, height: 60, bare: 1)")).split() == []


def test_stretch_changes_the_size_that_is_named():
    document, space = new()
    space.add_lwpolyline([(0, 0), (2000, 0), (2050, -300), (2350, -300), (2400, 0), (2400, 2000), (0, 2000)], close=True)
    space.add_linear_dim((0, -900), (0, 0), (2400, 0), override={"dimlfac": 1}).render()
    cli(save(document), "--blocks", "--do", "parametrize views: 1", "-o", "rebuilt.adit")
    before = steps(cli("rebuilt.adit", "--json"), "number")
    (depth,) = [name for name, step in before.items() if step["value"] == 300 and name.startswith("height")]
    done = cli("rebuilt.adit", "--do", "stretch from (1900, -400) to (2500, -200) by (0, -100)", "--print", depth)
    close([float(done.stdout)], [400])


def test_a_shaft_keeps_its_centre():
    document, space = new()
    for radius in 2500, 2800:
        space.add_circle((500, 700), radius)
    space.add_radius_dim((500, 700), radius=2500, angle=30, override={"dimlfac": 1}).render()
    circles = steps(cli(save(document), *lines("parametrize D1", "resize D1 = 2000"), "--json"), "circle").values()
    close([number for circle in circles for number in (*circle["center"], circle["radius"])], [500, 700, 2000, 500, 700, 2300])


def test_the_chosen_sheet_shows_everything():
    assert printed(drawings.__file__.replace("drawings.py", "sheets/two-views.dxf")).split() == ["3600", "3600"]
    document, space = new()
    space.add_linear_dim((0, -500), (0, 0), (3600, 0), override={"dimlfac": 1, "dimtxt": 125}).render()
    space.add_text("stray", dxfattribs={"height": 3000}).set_placement((900000, 0))
    close_up, whole, _ = printed(save(document)).split("\f")
    assert "3600" in close_up and "stray" in whole


def test_scale_enlarges_blocks_widths_and_patterns():
    cli(save(drawings.old_sheet()), "--blocks", *lines("scale part2 polyline1 H1 by 2 about (0, 0)"), "-o", "out.dxf")
    space = audited("out.dxf")
    bolt = space.query("INSERT[name=='Bolt']")[0]
    close([bolt.dxf.xscale, bolt.dxf.insert.y, space.query("LWPOLYLINE")[0].dxf.const_width, space.query("HATCH")[0].dxf.pattern_scale], [2, 5200, 60, 80])


if __name__ == "__main__":
    run_tests()
