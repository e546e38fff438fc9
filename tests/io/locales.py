"""adit-cli writes the same bytes under the C, German, Russian and Chinese locales, unless asked to translate."""

import os
import subprocess

from support import FOLDER, SAMPLES, run

LOCALES = {"C": None, "de_DE.UTF-8": ("de_DE", "UTF-8"), "ru_RU.CP1251": ("ru_RU", "CP1251"), "zh_CN.GBK": ("zh_CN", "GBK")}
EXTENSIONS = "adit steps pdf calc.pdf svg png dxf csv xlsx".split()

(FOLDER / "rows.csv").write_text("name;净宽\nа;3,2 m\nb;-1\n")


def environment(locale):
    plain = {name: value for name, value in os.environ.items() if not name.startswith(("LC_", "LANG"))}
    return {**plain, "LOCPATH": str(FOLDER), "LANG": locale}


def outputs(locale):
    folder = FOLDER / f"under {locale}"
    folder.mkdir()
    lines = 'part("section-semicircle", at: (9000, 0))', 'set frame1 = frame("iso")', "sheet dpi 50"
    done = run(
        SAMPLES / "1.adit",
        *(word for line in lines for word in ("--do", line)),
        *(word for extension in EXTENSIONS for word in ("-o", f"out.{extension}")),
        *("--print", "net.area", "--json", "--table", "../rows.csv", "-o", "rows.xlsx"),
        cwd=folder,
        env=environment(locale),
        status=3,
    )
    return {"standard output": done.stdout} | {path.name: path.read_bytes() for path in folder.iterdir()}


for locale, source in LOCALES.items():
    if source:
        subprocess.run(["localedef", "-i", source[0], "-f", source[1], FOLDER / locale], check=True)

plain, *others = map(outputs, LOCALES)
assert len(plain) == len(EXTENSIONS) + 2
for locale, other in zip(list(LOCALES)[1:], others):
    assert other == plain, (locale, [name for name in plain if other[name] != plain[name]])

# The locales are in force: translation works under them, for a sheet that is asked for and for messages.
for locale, first, last in ("ru_RU.CP1251", "а", "я"), ("zh_CN.GBK", "一", "龥"):
    done = run("library:pipe", "--translate", "-o", "pipe.steps", env=environment(locale))
    refusal = run("--do", "a = b", env=environment(locale), status=2).stderr
    for text in (FOLDER / "pipe.steps").read_text(), refusal:
        assert any(first <= letter <= last for letter in text), text
