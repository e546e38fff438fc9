"""Runs adit-cli in a scratch folder, for the tests of files."""

import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

BUILD = Path(os.environ.get("ADIT_BUILD", Path(__file__).parents[2] / "build")).resolve()
CLI = BUILD / "app/adit-cli"
SAMPLES = Path(__file__).resolve().parent / "formats"
_folder = tempfile.TemporaryDirectory(prefix="adit-")
FOLDER = Path(_folder.name)
os.environ.update(XDG_DATA_HOME=str(FOLDER))

MOST_SECONDS, MOST_MEGABYTES = 20, 1000  # Of processor time and memory, with room for the sanitizers
SANITIZED = b"__asan_init" in CLI.read_bytes()


def cap():
    resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))
    if SANITIZED:  # It reserves terabytes of addresses, so it has to keep the count itself
        os.environ["ASAN_OPTIONS"] = f"{os.environ.get('ASAN_OPTIONS', '')}:hard_rss_limit_mb={MOST_MEGABYTES}"
    else:
        resource.setrlimit(resource.RLIMIT_AS, (MOST_MEGABYTES << 20, MOST_MEGABYTES << 20))


def run(*arguments, status=0, capped=False, **options):
    options = {"cwd": FOLDER, "preexec_fn": cap if capped else None, **options}
    done = subprocess.run([CLI, *arguments], capture_output=True, encoding="utf-8", **options)
    assert done.returncode == status, f"{str(arguments)[:300]}: exit {done.returncode}\n{done.stderr[:2000]}"
    return done


def run_tests(only):
    for name, test in list(vars(sys.modules["__main__"]).items()):
        if name.startswith("test_") and (not only or name in only):
            test()
