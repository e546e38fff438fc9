"""Runs adit-cli, and reads and writes DXF with ezdxf."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import ezdxf
from ezdxf.math import Vec2
from ezdxf.path import make_path

BUILD = Path(os.environ.get("ADIT_BUILD", Path(__file__).parents[2] / "build")).resolve()
CURVES = "LINE ARC CIRCLE LWPOLYLINE POLYLINE ELLIPSE SPLINE".split()
_folder = tempfile.TemporaryDirectory(prefix="adit-")
FOLDER = Path(_folder.name)


def cli(*arguments, status=0):
    done = subprocess.run([BUILD / "app/adit-cli", *arguments], cwd=FOLDER, capture_output=True, encoding="utf-8")
    assert done.returncode == status, f"{arguments}: exit {done.returncode}\n{done.stderr}"
    return done


def lines(*steps):
    return [word for step in steps for word in ("--do", step)]


def steps(done, kind=""):
    return {name: step for name, step in json.loads(done.stdout)["steps"].items() if step["kind"].startswith(kind)}


def new(version="R2010"):
    document = ezdxf.new(version)
    document.header["$INSUNITS"] = 4
    return document, document.modelspace()


def save(document, name="in.dxf", **options):
    document.saveas(FOLDER / name, **options)
    return name


def audited(name):
    """The file's model space, which must pass ezdxf's audit with nothing to fix."""
    document = ezdxf.readfile(FOLDER / name)
    audit = document.audit()
    assert not audit.errors and not audit.fixes, [entry.message for entry in audit.errors + audit.fixes]
    return document.modelspace()


def paths(entities):
    """By matrices alone, since ezdxf misplaces a turned block within a stretched one when it explodes them."""
    for entity in entities:
        if entity.dxftype() == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from (path.transform(copy.matrix44()) for path in paths(copy.block()))
        elif entity.dxftype() in CURVES:
            yield make_path(entity)


def outlines(entities, segments=16):
    return [Vec2.list(path.flattening(1e9, segments)) for path in paths(entities)]


def farthest(these, those):
    """How far the worst sample of some outlines lies from others."""
    chords = [(complex(*a), complex(*b - a)) for line in those for a, b in zip(line, line[1:]) if a != b]

    def distance(point):
        return min(abs(point - a - run * min(max(((point - a) / run).real, 0), 1)) for a, run in chords)

    return max(distance(complex(*point)) for line in these for point in line[:: len(line) // 6 + 1] + line[-1:])


def run_tests():
    for name, test in list(vars(sys.modules["__main__"]).items()):
        if name.startswith("test_"):
            test()
