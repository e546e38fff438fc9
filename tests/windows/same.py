"""The portable zip's adit-cli writes what the Linux one does, from the same drawings and tables."""

import json
import math
import re
import shutil
import zipfile

import openpyxl
from support import HOME, LINUX_CLI, SOURCE, on_windows, package, pdf_text, run

FOLDER = HOME / "比较 сравнение"
zipfile.ZipFile(package(".zip")).extractall(FOLDER)
PROGRAMS = {"linux": [LINUX_CLI], "windows": ["wine", on_windows(FOLDER / "Adit/bin/adit-cli.exe")]}
NUMBER = re.compile(rb"(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")
tally = {"same bytes": 0, "last digits": 0}


def unpack(path):
    """What a reader of the file gets from it."""
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as book:
            return b"".join(name.encode() + book.read(name) for name in sorted(book.namelist()))
    if path.suffix == ".pdf":
        return pdf_text(path).encode() + run("pdftoppm", "-r", "40", "-gray", path).stdout
    return path.read_bytes()


def assert_same(ours, theirs, what):
    """The systems' sines and cosines may differ in the last of sixteen digits, and so may what is made of them."""
    tally["same bytes" if ours == theirs else "last digits"] += 1
    if ours == theirs:
        return
    print("differs:", what)
    first, second = NUMBER.split(ours), NUMBER.split(theirs)
    assert first[::2] == second[::2], (what, next(pair for pair in zip(first[::2], second[::2]) if pair[0] != pair[1]))
    for a, b in zip(first[1::2], second[1::2]):
        assert math.isclose(float(a), float(b), rel_tol=1e-11, abs_tol=1e-8), (what, a, b)


def compare(*arguments, inputs=(), extensions=()):
    """Runs both programs, each in a folder with the inputs, and returns what Windows printed."""
    results = {}
    for system, program in PROGRAMS.items():
        folder = FOLDER / system
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        for name, content in dict(inputs).items():
            (folder / name).write_bytes(content)
        outputs = [word for extension in extensions for word in ("-o", f"图纸 чертёж.{extension}")]
        done = run(*program, *arguments, *outputs, cwd=folder, status=None)
        assert done.returncode in (0, 1), (system, arguments, done.stderr.decode())
        results[system] = {"status": b"%d" % done.returncode, "output": done.stdout, "errors": done.stderr}
        results[system] |= {path.name: unpack(path) for path in folder.iterdir() if path.name not in dict(inputs)}
    assert results["linux"].keys() == results["windows"].keys() and len(results["linux"]) >= 3 + len(extensions)
    for name, expected in results["linux"].items():
        assert_same(results["windows"][name], expected, (arguments, name))
    return results["windows"]["output"].decode()


for script in sorted((SOURCE / "data/library").glob("*.steps")):
    is_finished = script.name.startswith("design-")
    compare(f"library:{script.stem}", "--json", extensions=["adit", "dxf", "svg"] + is_finished * "steps csv xlsx pdf calc.pdf".split())
compare("library:section-semicircle", "--do", "sheet dpi 100", extensions=["png"])

for sample in [*sorted((SOURCE / "tests/io/formats").glob("*.adit")), SOURCE / "docs/samples/old-section.dxf"]:
    name = "旧 старый" + sample.suffix
    assert json.loads(compare(name, "--json", inputs={name: sample.read_bytes()}, extensions=["adit", "dxf"]))["steps"]

# Tables as Excel saves them in China and in Russia. The area is that of a rectangle under half a circle.
book = openpyxl.Workbook()
for row in ["name", "净宽", "wall"], ["Штрек", 4200, 1600]:
    book.active.append(row)
book.save(FOLDER / "book.xlsx")
for name, table in {
    "表 GBK.csv": "名称,净宽,墙高\r\n运输大巷,4200,1600\r\n".encode("gbk"),
    "таблица.csv": "название;ширина в свету;wall\r\nШтрек;4,2 м;1600\r\n".encode("cp1251"),
    "表 таблица.xlsx": (FOLDER / "book.xlsx").read_bytes(),
}.items():
    printed = compare("library:section-semicircle", "--set", "ballast=0", "--table", name, "--print", "net.area",
                      inputs={name: table}, extensions=["csv"])
    assert math.isclose(float(printed), 4200 * 1600 + math.pi * 2100**2 / 2), (name, printed)

assert compare("--do", "宽 = 7", "--do", 'имя = "巷道"', "--print", "宽 * 6", "--print", "имя") == "42\n巷道\n"
print(tally)
