"""Where the Windows packages are, and how their programs are run."""

import os
import subprocess
import tempfile
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PACKAGES = SOURCE / "build/windows"
LINUX_CLI = SOURCE / "build/run/app/adit-cli"
DRIVE = Path(os.environ["WINEPREFIX"]) / "drive_c"
HOME = DRIVE / "users" / os.environ["USER"]
os.environ.pop("WINEPATH", None)  # A package must bring all that it needs


def package(ending):
    (path,) = PACKAGES.glob("adit-*" + ending)
    return path


def on_windows(path):
    return "C:\\" + str(path.relative_to(DRIVE)).replace("/", "\\")


def run(*command, status=0, **options):
    """Its output goes to files, since a service that Wine starts on the way would hold a pipe open."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        done = subprocess.run(command, stdout=output, stderr=errors, timeout=120, **options)
        output.seek(0)
        errors.seek(0)
        done.stdout, done.stderr = output.read(), errors.read()
    assert status is None or done.returncode == status, (command, done.returncode, done.stderr.decode())
    return done


def pdf_text(path):
    return run("pdftotext", "-layout", path, "-").stdout.decode()
