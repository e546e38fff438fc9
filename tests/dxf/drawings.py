"""Drawings as an old office makes them, written with ezdxf."""

from ezdxf.enums import TextEntityAlignment as Align
from ezdxf.math import Vec2
from ezdxf.render import mleader
from support import new

STYLE = {"dimtxt": 3.5, "dimscale": 50, "dimasz": 2.5, "dimtsz": 1.2, "dimdec": 0, "dimlfac": 1, "dimtad": 1, "dimgap": 1, "dimdsep": 46}


def define_frame(document, whole=True):
    """An A3 frame in paper millimetres, or only its title block."""
    block = document.blocks.new("图框 A3")
    if whole:
        block.add_lwpolyline([(0, 0), (420, 0), (420, 297), (0, 297)], close=True)
        block.add_lwpolyline([(25, 5), (415, 5), (415, 292), (25, 292)], close=True, dxfattribs={"const_width": 0.7})
    block.add_lwpolyline([(235, 5), (415, 5), (415, 45), (235, 45)], close=True)
    block.add_line((235, 25), (415, 25))
    block.add_line((325, 5), (325, 25))
    block.add_text("Масштаб", dxfattribs={"height": 2.5}).set_placement((237, 21))
    for tag, at, height in ("图名", (325, 35), 6), ("SCALE", (280, 13), 4), ("DWG-NO", (370, 13), 4):
        block.add_attdef(tag, dxfattribs={"height": height, "prompt": tag.lower()}).set_placement(at, align=Align.MIDDLE_CENTER)
    return block


def insert_frame(space, at, scale):
    insert = space.add_blockref("图框 A3", at, {"xscale": scale, "yscale": scale, "zscale": scale})
    insert.add_auto_attribs({"图名": "运输巷断面", "SCALE": "1:50", "DWG-NO": "R-007"})
    return insert


def draw_section(document, space):
    document.dimstyles.new("矿用", dxfattribs=STYLE)
    document.layers.add("lining", color=5, lineweight=50)
    document.layers.add("holes", lineweight=0)
    bolt = document.blocks.new("Bolt")
    bolt.add_line((0, 0), (0, 900), dxfattribs={"color": 0})
    bolt.add_line((-60, 0), (60, 0))
    inner = [(1800, 0, 0), (1800, 1600, 1), (-1800, 1600, 0), (-1800, 0, 0)]
    outer = [(2000, 0, 0), (2000, 1600, 1), (-2000, 1600, 0), (-2000, 0, 0)]
    space.add_lwpolyline(inner, "xyb", dxfattribs={"layer": "lining", "const_width": 30})
    space.add_lwpolyline(outer, "xyb", dxfattribs={"layer": "lining", "color": 1})
    space.add_line((-2000, 0), (2000, 0), dxfattribs={"layer": "lining"})
    hatch = space.add_hatch()
    hatch.set_pattern_fill("ANSI37", scale=40, angle=10)
    hatch.paths.add_polyline_path([*inner, (-2000, 0, 0), (-2000, 1600, -1), (2000, 1600, 0), (2000, 0, 0)])
    for angle in 30, 60, 90, 120, 150:
        space.add_blockref("Bolt", Vec2(0, 1600) + Vec2.from_deg_angle(angle, 2000), {"rotation": angle - 90, "color": 3})
        space.add_circle(Vec2(0, 1600) + Vec2.from_deg_angle(angle, 1650), 21, dxfattribs={"layer": "holes"})
    space.add_linear_dim((0, -600), (-1800, 0), (1800, 0), dimstyle="矿用").render()
    space.add_linear_dim((-2700, 0), (-2000, 0), (-2000, 1600), angle=90, dimstyle="矿用").render()
    leader = space.add_multileader_mtext("Standard")
    leader.set_content("Shotcrete 200", char_height=175)
    leader.set_arrow_properties(size=150)
    leader.set_connection_properties(landing_gap=50, dogleg_length=300)
    leader.add_leader_line(mleader.ConnectionSide.left, [Vec2(2000, 1200)])
    leader.build(insert=Vec2(3100, 1900))


def draw_detail_and_table(space):
    space.add_lwpolyline([(7000, 3000), (7000, 2200), (7800, 2200), (7800, 3000)])
    space.add_linear_dim((0, 1700), (7000, 2200), (7800, 2200), dimstyle="矿用", override={"dimlfac": 0.5}).render()
    space.add_text("%%uDitch 2:1", dxfattribs={"height": 250}).set_placement((7400, 3400), align=Align.CENTER)
    for row, words in enumerate(["Name", "Rock bolts and plates, 4%%13220", "Holes"]):
        y = 7000 - 500 * row
        space.add_line((9000, y + 500), (13000, y + 500))
        space.add_text(words, dxfattribs={"height": 200, "width": 0.7, "oblique": 15}).set_placement((9100, y + 150))
    space.add_lwpolyline([(9000, 7500), (9000, 6000), (13000, 6000), (13000, 7500)])


def old_sheet():
    """Everything in the model, inside a frame that is inserted at 1:50."""
    document, space = new("R2018")
    define_frame(document)
    insert_frame(space, (-6500, -5000), 50)
    draw_section(document, space)
    draw_detail_and_table(space)
    return document


def with_layouts():
    """The section in the model, and the frame on paper round viewports at 1:50 and 1:10."""
    document, space = new("R2018")
    define_frame(document)
    draw_section(document, space)
    first = document.layouts.get("Layout1")
    document.layouts.rename("Layout1", "断面")
    first.page_setup((420, 297), (0, 0, 0, 0))
    insert_frame(first, (0, 0), 1)
    first.add_viewport((150, 170), (200, 180), (0, 1700), 180 * 50)
    first.add_mtext("{\\H5;Notes}\\P1. Sizes are in millimetres.", dxfattribs={"char_height": 3, "insert": (290, 120)})
    second = document.layouts.new("Узел")
    second.page_setup((210, 297), (0, 0, 0, 0))
    second.add_viewport((105, 150), (120, 100), (1900, 1500), 100 * 10).frozen_layers = ["holes"]
    second.add_circle((105, 260), 10)
    return document
