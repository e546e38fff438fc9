"""The catalogues are sound, and messages and sheets follow the language while figures do not.

Usage: language.py ADIT-CLI
"""

import gettext
import io
import math
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CLI = Path(sys.argv.pop()).resolve()
FOLDER = Path(__file__).resolve().parents[1] / "data/po"
CATALOGUES = {language: (FOLDER / f"{language}.po").read_bytes() for language in (FOLDER / "LINGUAS").read_text().split()}

# What the reader is told to type: live formulas, options, file endings and the named slots of a step.
TYPED = re.compile(r"\{[^}]*\}|--[a-z]+|(?<!\w)\.[a-z]{3,5}\b|\b(?:near|station|tolerance|colour|weight):|library:NAME")


def compile_catalogue(text):
    return subprocess.run(["msgfmt", "--check", "--output-file=-", "-"], input=text, capture_output=True)


def run(language, *arguments):
    """A bare machine has only C.UTF-8, in which gettext ignores LANGUAGE unless a country is added to the name."""
    environment = os.environ | {"LC_ALL": "C_ZZ.UTF-8", "LANGUAGE": language}
    return subprocess.run([CLI, *arguments], env=environment, capture_output=True, encoding="utf-8")


class Catalogues(unittest.TestCase):
    def test_msgfmt_accepts_them(self):
        for text in CATALOGUES.values():
            result = compile_catalogue(text)
            self.assertEqual(result.returncode, 0, result.stderr.decode())

    def test_a_wrong_directive_is_refused(self):
        for text in CATALOGUES.values():
            spoilt = re.sub(rb'(msgid "%s m"\nmsgstr ")%s', rb"\1%d", text)
            self.assertNotEqual(compile_catalogue(spoilt).returncode, 0)

    def test_what_is_typed_stays(self):
        for text in CATALOGUES.values():
            messages = gettext.GNUTranslations(io.BytesIO(compile_catalogue(text).stdout))._catalog
            for english, translation in messages.items():
                for words in TYPED.findall(english if isinstance(english, str) else english[0]):
                    self.assertIn(words, translation, english)

    def test_the_log_can_translate_every_command(self):
        reference = (FOLDER.parents[1] / "docs/reference.md").read_text()
        usages = re.findall(r"^\| `(.*?)` \|", reference.split("## Commands")[1].split("\n## ")[0], re.MULTILINE)
        words = set(re.findall(r"\b[a-z_]{2,}\b", " ".join(usages))) - {"or"}
        self.assertIn("undo", words)
        for text in CATALOGUES.values():
            messages = gettext.GNUTranslations(io.BytesIO(compile_catalogue(text).stdout))
            english = [word for word in words if messages.pgettext("name", word) == messages.pgettext("command", word)]
            self.assertEqual(english, [])

    def test_they_say_who_translated_them(self):
        for text in CATALOGUES.values():
            self.assertIn(b"model-translated", text.splitlines()[0])


class Program(unittest.TestCase):
    def test_messages(self):
        for language, words in ("ru", "Шага «nothing» нет."), ("zh_CN", "没有名为“nothing”的步骤。"):
            self.assertIn(words, run(language, "--do", "a = nothing").stderr)

    def test_title_block(self):
        for language, caption in ("en", "Checked"), ("ru", "Проверил"), ("zh_CN", "校核"):
            with tempfile.TemporaryDirectory() as folder:
                sheet = Path(folder) / "sheet.pdf"
                run(language, "--translate", "--do", "circle((0, 0), 900)", "--do", 'frame("iso", title: "Title")', "-o", sheet).check_returncode()
                words = subprocess.check_output(["pdftotext", sheet, "-"], encoding="utf-8")
            self.assertIn(caption, words)
            self.assertIn("Title", words, "the user's own text is never translated")

    def test_library_figures(self):
        sizes = ["--set", "width=3600", "--set", "wall=1800", "--set", "ballast=200"]
        areas = {run(language, "library:section-semicircle", *sizes, "--print", "net.area").stdout for language in ("en", *CATALOGUES)}
        self.assertEqual(len(areas), 1)
        self.assertAlmostEqual(float(areas.pop()), 3600 * 1600 + math.pi * 1800**2 / 2, places=3)


unittest.main()
