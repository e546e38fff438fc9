"""Installs into a scratch prefix, and uses the programs there: install.py BUILD_FOLDER."""

import gettext
import re
import subprocess
import sys
import tempfile
from pathlib import Path


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


with tempfile.TemporaryDirectory() as folder:
    run("meson", "install", "-C", sys.argv[1], "--no-rebuild", "--quiet", "--destdir", folder)
    [cli] = Path(folder).rglob("bin/adit-cli")
    prefix, share = cli.parents[1], cli.parents[1] / "share"

    run(cli, "library:section-semicircle", "--set", "width=4200", "-o", "section.pdf", cwd=folder)
    assert "4200" in run("pdftotext", "section.pdf", "-", cwd=folder)
    assert run(prefix / "bin/adit", "--version").startswith("adit ")

    assert run("desktop-file-validate", share / "applications/org.adit.Adit.desktop") == ""
    run("xmllint", "--noout", share / "mime/packages/org.adit.Adit.xml", share / "icons/hicolor/scalable/apps/org.adit.Adit.svg")
    report = subprocess.run(
        ["appstreamcli", "validate", "--no-net", share / "metainfo/org.adit.Adit.metainfo.xml"],
        capture_output=True, text=True,
    ).stdout
    # The project has no licence or home page yet, so neither has this file. AppStream 1.0 asks for both.
    assert set(re.findall(r"^[EW]: \S+ (\S+)", report, re.MULTILINE)) - {"url-homepage-missing"} == {"metadata-license-missing"}, report

    # Every option is in the manual page, and completes.
    page = (share / "man/man1/adit-cli.1").read_text().replace("\\-", "-")
    completion = f"source {share}/bash-completion/completions/adit-cli; _adit {cli} -- ''; echo ${{COMPREPLY[@]}}"
    options = run("bash", "-c", completion).split()
    assert "--json" in options and [option for option in options if option not in page] == []

    # Nothing that the manual links to or shows is missing.
    for page in (share / "adit/html").glob("*.html"):
        for target in re.findall(r'(?:href|src)="([\w./-]+\.(?:html|png|svg|css))', page.read_text()):
            assert (page.parent / target).exists(), f"{page.name} needs {target}"
    assert (share / "adit/html/index.html").exists()

    for language in ("ru", "zh_CN"):
        assert gettext.translation("adit", share / "locale", [language]).info()["language"] == language
