"""Where the ink lies on Adit's sheets, against ezdxf's drawing add-on."""

import logging
import random
import re
import subprocess
from pathlib import Path

import ezdxf
import numpy
import drawings
from ezdxf.addons.drawing import Frontend, RenderContext
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from ezdxf.addons.drawing.properties import LayoutProperties
from matplotlib.figure import Figure
from PIL import Image
from support import FOLDER, cli, new, run_tests, save

logging.getLogger("matplotlib").setLevel(logging.ERROR)  # It has none of the CAD fonts
SHEETS = Path(__file__).parent / "sheets"
PIXELS = 3  # To a millimetre of paper


def ink(image):
    return image.convert("L").point(lambda grey: 255 * (grey < 235))


def draw(entities, layout, corner, scale, size):
    figure = Figure((size[0] / 72, size[1] / 72), dpi=72)
    axes = figure.add_axes([0, 0, 1, 1])
    context, backend = RenderContext(layout.doc), MatplotlibBackend(axes, adjust_figure=False)
    context.set_current_layout(layout)
    context.current_layout_properties = LayoutProperties(layout.name, "#ffffff")
    frontend = Frontend(context, backend)
    frontend.draw_entities(entity for entity in entities if plots(entity))
    axes.set(xlim=(corner[0], corner[0] + size[0] * scale / PIXELS), ylim=(corner[1], corner[1] + size[1] * scale / PIXELS))
    figure.savefig(FOLDER / "theirs.png")
    return ink(Image.open(FOLDER / "theirs.png"))


def plots(entity):
    layers = entity.doc.layers
    return not layers.has_entry(entity.dxf.layer) or layers.get(entity.dxf.layer).dxf.plot


def stray(these, those, reach):
    """The share of one picture's ink that is farther than so many millimetres from the other's."""
    near = those
    for _ in range(round(reach * PIXELS)):
        near = Image.fromarray(spread(numpy.array(near) > 0))
    own = numpy.array(these) > 0
    assert own.sum() > 50
    return (own & ~numpy.array(near, dtype=bool)).sum() / own.sum()


def spread(mask):
    wide = mask | numpy.roll(mask, 1, 0) | numpy.roll(mask, -1, 0)
    return wide | numpy.roll(wide, 1, 1) | numpy.roll(wide, -1, 1)


def ours(file, *lines):
    """The first page, with the point at its lower left corner and its scale."""
    cli(file, "--blocks", *lines, "-o", "out.pdf", "-o", "out.steps")
    subprocess.run(["pdftoppm", "-r", str(25.4 * PIXELS), "-png", "-singlefile", "out.pdf", "ours"], cwd=FOLDER, check=True)
    sheet = re.search(r'^setting sheet "" .*', (FOLDER / "out.steps").read_text(), re.M)[0]
    x, y, scale = (float(re.search(rf' {key}: "([^"]+)"', sheet)[1]) for key in ("x", "y", "scale"))
    return ink(Image.open(FOLDER / "ours.png")), (x, y), scale


def compare(file, *lines, reach, share):
    picture, corner, scale = ours(file, *lines)
    space = ezdxf.readfile(FOLDER / file).modelspace()
    theirs = draw(space, space, corner, scale, picture.size)
    shares = stray(picture, theirs, reach), stray(theirs, picture, reach)
    assert max(shares) <= share, (file, shares)
    return picture, theirs


def test_an_old_sheet_and_its_export():
    document = drawings.old_sheet()
    picture, theirs = compare(save(document), reach=2, share=0.04)
    cli("in.dxf", "-o", "again.dxf")
    compare("again.dxf", reach=2, share=0.04)
    assert stray(picture.transform(picture.size, Image.AFFINE, (1, 0, 5 * PIXELS, 0, 1, 5 * PIXELS)), theirs, 2) > 0.3


def test_the_sheets_that_went_wrong():
    for name in "zero-weight", "no-plot-layer", "stacked-tolerance", "style-tolerance", "enlarged-detail", "two-views":
        compare(SHEETS / f"{name}.dxf", "--do", "sheet centre", reach=3, share=0.15)


def test_seeded_blocks_widths_and_islands():
    chance = random.Random(5)
    document, space = new()
    inner, outer = document.blocks.new("inner", (3, 2)), document.blocks.new("outer")
    inner.add_arc((3, 2), 8, 20, 250)
    inner.add_solid([(0, 0), (4, 0), (0, 3)])
    outer.add_line((0, 0), (15, 4))
    outer.add_blockref("inner", (15, 4), {"rotation": 90, "xscale": -1})
    for column in range(8):
        sizes = [chance.choice([-1, 1]) * chance.uniform(0.5, 1.3) for _ in range(2)]
        space.add_blockref("inner" if column % 2 else "outer", (40 + 45 * column, 240), {"xscale": sizes[0], "yscale": sizes[column % 2], "rotation": chance.uniform(0, 360)})
        x = 20 + 45 * column
        space.add_lwpolyline([(x, 120), (x + 30, 120 + chance.uniform(0, 20))], dxfattribs={"const_width": chance.uniform(2, 8)})
        space.add_3dface([(x, 80, 5), (x + 30, 85, -40), (x + 20, 105, 9)])
        hatch = space.add_hatch(dxfattribs={"hatch_style": column % 3})
        for inset, flags in (0, 1), (6, 16), (12, 0):
            hatch.paths.add_polyline_path([(x + inset, 20 + inset), (x + 36 - inset, 20 + inset), (x + 36 - inset, 56 - inset), (x + inset, 56 - inset)], flags=flags)
    compare(save(document), "--do", "sheet A3 1:1 at (0, 0)", reach=0.7, share=0.002)


def test_a_layout():
    document = drawings.with_layouts()
    picture, _, _ = ours(save(document))
    layout, space = document.layouts.get("断面"), document.modelspace()
    paper = draw(layout.query("*[layer!='VIEWPORTS']"), layout, (0, 0), 1, picture.size)
    model = draw(space, space, (-150 * 50, 1700 - 170 * 50), 50, picture.size)
    theirs = Image.fromarray(numpy.maximum(numpy.array(paper), numpy.array(model)))
    shares = stray(picture, theirs, 2), stray(theirs, picture, 2)
    assert max(shares) < 0.04, shares


if __name__ == "__main__":
    run_tests()
