"""Holds the includes to the layers of docs/architecture.md: a folder uses only those above it in the table."""
import re
import sys
from pathlib import Path

root = Path(__file__).resolve().parent.parent
layers = re.findall(r"^\| `(core/[a-z]+|ui|app)` \|", (root / "docs/architecture.md").read_text(), re.M)
assert layers[0] == "core/base" and layers[-1] == "app", layers


def rank(path):
    return next((i for i, layer in enumerate(layers) if path.startswith(layer + "/")), None)


faults = []
for source in sorted(file for top in ("core", "ui", "app") for file in (root / top).rglob("*.[ch]")):
    name = source.relative_to(root).as_posix()
    text = source.read_text()
    if rank(name) is None:
        faults.append(f"{name} is in no layer")
        continue
    if not text.startswith("/*"):
        faults.append(f"{name} has no purpose line")
    for header in re.findall(r'^#include [<"](.*)[>"]', text, re.M):
        uses_toolkit = name.startswith("core/") and re.match("g[dst]k/|adwaita", header)
        if uses_toolkit or (rank(header) or 0) > rank(name):
            faults.append(f"{name} includes {header}")
sys.exit("\n".join(faults) or None)
