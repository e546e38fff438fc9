"""An imported sheet prints what the file's own program shows: no less, no more, and the same numbers."""

import random
import re
import subprocess
from pathlib import Path

from support import FOLDER, audited, cli, lines, new, run_tests, save, steps

SHEETS = Path(__file__).parent / "sheets"


def run(*command):
    return subprocess.run(command, cwd=FOLDER, capture_output=True, check=True).stdout


def same(found, expected):
    assert found == expected, found


def printed(*arguments):
    cli(*arguments, "-o", "out.pdf")
    return " ".join(run("pdftotext", "-raw", "out.pdf", "-").decode().split())


def shown(dimension):
    (text,) = [entity for entity in dimension.virtual_entities() if entity.dxftype() == "MTEXT"]
    return text.text


def labels(*arguments):
    cli(*arguments, "-o", "out.dxf")
    return [shown(dimension).replace("\\P", " ") for dimension in audited("out.dxf").query("DIMENSION")]


def add_length(space, length, y=0, text="<>", **style):
    dimension = space.add_linear_dim((0, y - length / 9), (0, y), (length, y), text=text, override={"dimlfac": 1} | style)
    dimension.render()
    return dimension.dimension


def test_hairlines_print():
    cli(SHEETS / "zero-weight.dxf", "-o", "out.svg", "-o", "out.dxf")
    widths = re.findall(r'stroke-width[=:]"?([\d.]+)', (FOLDER / "out.svg").read_text())
    assert len(widths) == 4 and all(float(width) > 0 for width in widths), widths
    cli(SHEETS / "zero-weight.dxf", "-o", "out.pdf")
    paths = re.findall(rb'stroke-width[=:]"?([\d.]+)[^>]*? d="([^"]*)"', run("pdftocairo", "-svg", "out.pdf", "-"))
    widths = [width for width, path in paths for stroke in re.findall(rb"M [^M]*[LC]", path)]
    assert len(widths) == 4 and all(float(width) > 0 for width in widths), widths
    assert audited("out.dxf").doc.layers.get("holes").dxf.lineweight == 0


def test_layers_that_do_not_plot():
    assert "DRAFT" not in printed(SHEETS / "no-plot-layer.dxf", "-o", "out.svg", "-o", "out.dxf")
    assert (FOLDER / "out.svg").read_text().count("stroke-width") == 1
    space = audited("out.dxf")
    plots = {entity.dxf.layer: space.doc.layers.get(entity.dxf.layer).dxf.plot for entity in space}
    assert plots == {"0": 1, "notes": 0, "Defpoints": 0}


def test_a_layer_of_ours_does_not_reveal_one_of_the_same_name():
    document, space = new()
    document.layers.add("thin").dxf.plot = 0
    space.add_text("private", dxfattribs={"layer": "thin"})
    space.add_text("public", dxfattribs={"insert": (0, 9)})
    same(printed(save(document)), "public")


def test_inserts_on_frozen_and_switched_off_layers():
    document, space = new()
    document.layers.add("frozen").freeze()
    document.layers.add("off").off()
    for row, layer in enumerate(["frozen", "off", "on"]):
        inner, outer = document.blocks.new(f"inner-{layer}"), document.blocks.new(layer)
        inner.add_text(f"{layer}-nested", dxfattribs={"layer": "own", "insert": (0, 4)})
        outer.add_blockref(inner.name, (0, 0), dxfattribs={"layer": "own"})
        outer.add_text(f"{layer}-zero", dxfattribs={"insert": (0, 8)})
        outer.add_text(f"{layer}-invisible", dxfattribs={"layer": "unseen"})
        insert = space.add_blockref(layer, (0, 30 * row), dxfattribs={"layer": layer})
        insert.add_attrib("A", f"{layer}-attribute", (0, 30 * row + 12), dxfattribs={"layer": "own"})
        insert.add_attrib("B", f"{layer}-secret", (0, 30 * row + 16)).is_invisible = True
    file = FOLDER / save(document)
    file.write_text(file.read_text().replace("  8\nunseen\n", "  8\nunseen\n 60\n1\n"))  # ezdxf does not write the flag
    same(set(printed(file).split()), {"off-nested", "off-attribute", "on-nested", "on-zero", "on-attribute"})


def test_tolerances():
    assert not steps(cli(SHEETS / "stacked-tolerance.dxf", "--json"), "overtyped")
    same(labels(SHEETS / "stacked-tolerance.dxf"), ["3600 0/−50"])
    same(labels(SHEETS / "style-tolerance.dxf"), ["3600 +100/−50", "1630/1570"])
    limits = audited("out.dxf").query("DIMENSION")[1].override()
    assert [limits[key] for key in ("dimlim", "dimtp", "dimtm")] == [1, 30, 30]
    edit = lines("parametrize views: 1", "resize D1 = 4000", "resize D2 = 1700")
    same(labels(SHEETS / "style-tolerance.dxf", *edit, "-o", "kept.adit"), ["4000 +100/−50", "1730/1670"])
    same(labels("kept.adit"), ["4000 +100/−50", "1730/1670"])


def test_a_tolerance_in_a_named_style_and_in_typed_text():
    document, space = new()
    document.dimstyles.new("loose", dxfattribs={"dimtol": 1, "dimtp": 20, "dimtm": 20})
    space.add_linear_dim((0, -400), (0, 0), (3600, 0), dimstyle="loose", override={"dimpost": "B=<>"}).render()
    for text in r"\S3630^ 3570;", r"3600\S+100^ -50;", r"<>\S+0.5^ ;":
        add_length(space, 3600, text=text)
    same(labels(save(document)), ["B=3600 ±20", "3630/3570", "3600 +100/−50", "3600 +0.5"])


def test_a_tolerance_stays_in_the_unit_of_its_number():
    document, space = new()
    document.header["$INSUNITS"] = 6
    add_length(space, 3.6, dimdec=2, dimtol=1, dimtp=0.1, dimtm=0.05, dimtdec=2)
    add_length(space, 3.6, text="<>%%p0.05", dimdec=2, dimdsep=ord(","))
    add_length(space, 3.6, text="<> m", dimdec=2)
    same(labels(save(document)), ["3600 +100/−50", "3,6±0.05", "3600"])
    assert "now show millimetres: 2" in cli("in.dxf").stderr


def test_an_enlarged_detail_keeps_its_factor():
    detail = SHEETS / "enlarged-detail.dxf"
    same(labels(detail), ["3600", "800", "800"])
    same(labels(detail, *lines("parametrize views: 1")), ["3600", "800", "800"])
    same(labels(detail, *lines("parametrize views: 1", "resize D3 = 900")), ["3600", "800", "900"])
    edited = audited("out.dxf").query("DIMENSION")[2]
    assert abs(edited.get_measurement() - 1800) < 1e-6 and edited.override()["dimlfac"] == 0.5
    (FOLDER / "out.dxf").rename(FOLDER / "again.dxf")
    same(labels("again.dxf"), ["3600", "800", "900"])


def test_a_factor_far_away_excuses_no_typed_number():
    document, space = new()
    add_length(space, 1600, dimlfac=0.5)
    add_length(space, 1600, y=9000, text="800")
    assert [step["typed"] for step in steps(cli(save(document), "--json"), "overtyped").values()] == [800]


def test_random_styles_show_the_numbers_that_ezdxf_draws():
    def numbers(text):
        text = re.sub(r"\\[AH][^;]*;", "", text).replace("−", "-").replace(",", ".")
        return [float(number) for number in re.findall(r"-?\d*\.?\d+", text)]

    chance = random.Random(1)
    document, space = new()
    expected = []
    for row in range(150):
        style = {"dimlfac": chance.choice([1, 0.5, 0.1, 0.2, 2.5, 50]), "dimdec": chance.randrange(4), "dimtdec": chance.randrange(3)}
        style |= {"dimtp": chance.randrange(1, 40), "dimtm": chance.randrange(1, 40)}
        style |= chance.choice([{}, {"dimtol": 1}, {"dimlim": 1}, {"dimrnd": chance.choice([0.25, 5, 10])}])
        style["dimdec"] = 2 if "dimrnd" in style else style["dimdec"]
        expected.append(numbers(shown(add_length(space, chance.uniform(900, 9000), 2000 * row, **style))))
    assert not steps(cli(save(document), "--json"), "overtyped")
    found = [numbers(label) for label in labels(save(document))]
    assert found == expected, [pair for pair in zip(found, expected) if pair[0] != pair[1]]


def test_what_a_dimension_loses_is_reported():
    document, space = new()
    add_length(space, 3600, dimalt=1, dimlunit=4)
    add_length(space, 3600, text=" ")
    report = cli(save(document)).stderr
    assert all(words in report for words in ("Second unit", "Feet", "Blank text")), report


def test_a_picture_with_another_number_is_flagged():
    document, space = new()
    add_length(space, 3600).dxf.defpoint3 = (3500, 0)
    add_length(space, 0.75, dimzin=4, dimdec=2, dimdsep=ord("."))
    (flag,) = steps(cli(save(document), "--json"), "overtyped").values()
    assert (flag["typed"], flag["value"]) == (3600, 3500)


def test_signs_and_stacks_keep_their_meaning():
    cli(SHEETS / "text-codes.dxf", "-o", "out.dxf")
    heights = {text.plain_text(): text.dxf.char_height for text in audited("out.dxf").query("MTEXT")}
    assert {"4Ø(III)20 Ø(I)8@200", "12.5m² 10⁻³ B₁ 10⁴"} <= heights.keys(), heights
    assert abs(heights["Section A-A"] - 175) < 1e-6 and abs(heights["Section B-B"] - 175) < 1e-6
    meanings = {r"1\S1/2;3": "1 1/2 3", r"2\S0.5^ ;": "2^0.5", r"B\S^ max;": "B_max", r"4\U+008420": "4Ø(III)20", "4%%14020": "4\ufffd20"}
    meanings |= {r"{\K20}25": "2\u03360\u033625", r"4{\Fgdt;n}20 on": "4Ø20 on"}
    document, space = new()
    for code in meanings:
        space.add_mtext(code)
    cli(save(document), "-o", "out.dxf")
    assert [text.text.replace("^ ", "^") for text in audited("out.dxf").query("MTEXT")] == list(meanings.values())


if __name__ == "__main__":
    run_tests()
