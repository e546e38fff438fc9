"""Makes a target's seeds and dictionary from the cases and the library: seed.py TARGET ADIT-CLI FOLDER."""

import re
import subprocess
import sys
from ast import literal_eval
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).parents[2]
CASES = sorted(ROOT.glob("tests/cases/*/*.steps"))
LIBRARY = sorted(ROOT.glob("data/library/*.steps"))


def scripts() -> Iterable[str]:
    """With the lines that a case claims are refused, and without the comments."""
    for path in CASES + LIBRARY:
        text = re.sub(r"(?m)^#\? refuses (.*?)( => .*)?$", r"\1", path.read_text())
        yield re.sub(r"(?m)^#.*\n", "", text)


def examples() -> Iterable[str]:
    """Each kind's own."""
    for source in ROOT.glob("core/kinds/**/*.c"):
        for literals in re.findall(r'\.example =\s*((?:"(?:[^"\\]|\\.)*"\s*)+)', source.read_text()):
            yield literal_eval(f"({literals})")


def formulas() -> Iterable[str]:
    for script in scripts():
        for formula in re.findall(r"(?m)= (.+)$", script)[::8]:
            yield re.sub(r"\b(?<![.\d] )(?<!\.)[A-Za-z_]\w*\b(?!\()", "a", formula)
    yield from ["distance(l, w) + clearance(p, r)", "side(l.end, l)", '"{r.area / 1 m2 : 2} {s}"', "14°02'10\"", "3,6 m"]


def written(cli: str, folder: Path, extension: str) -> Iterable[bytes]:
    output = folder / f"written{extension}"
    for number, example in enumerate(examples()):
        (folder / "home" / f"{number}.steps").write_text(example)
    for path in [*CASES, *ROOT.glob("tests/io/formats/*"), *folder.glob("home/*.steps")]:
        subprocess.run([cli, path, "-o", output], capture_output=True)
        if output.exists():
            yield output.read_bytes()
            output.unlink()


def main(target: str, cli: str, folder: Path) -> None:
    seeds = list({
        "dxf": lambda: written(cli, folder, ".dxf"),
        "formula": lambda: map(str.encode, formulas()),
        "steps": lambda: map(str.encode, [*scripts(), *examples()]),
        "table": lambda: [*map(Path.read_bytes, ROOT.glob("data/library/*.csv")), *written(cli, folder, ".csv")],
        "xml": lambda: written(cli, folder, ".adit"),
    }[target]())
    (folder / "seeds").mkdir()
    for number, seed in enumerate(seeds):
        (folder / "seeds" / str(number)).write_bytes(seed)
    words = {b"1e12", b"1e308", b"1e-308", b"-1", b"1e-9", b"100000"}
    for source in [*ROOT.glob("core/kinds/**/*.c"), *ROOT.glob("core/command/*.c"), ROOT / "core/formula/function.c"]:
        words.update(re.findall(rb'"([a-z_]{2,24})"', source.read_bytes()))
    (folder / "words").write_bytes(b"".join(b'"%s"\n' % word for word in sorted(words)))


main(sys.argv[1], sys.argv[2], Path(sys.argv[3]))
