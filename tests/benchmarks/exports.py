"""The peak memory of exporting placed designs, against that of only opening them. Counts may follow the program."""
import os
import subprocess
import sys
import tempfile

TARGET = 2
ENDINGS = {"dxf": b"EOF\n", "svg": b"</svg>\n", "pdf": b"%%EOF\n", "png": b"IEND\xaeB`\x82", "json": b"}\n"}


def peak(*arguments):
    """In megabytes. What the program prints goes to out.json."""
    with open("out.json", "wb") as printed:
        child = subprocess.Popen([CLI, "designs.steps", *arguments], stdout=printed, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0, arguments
    return usage.ru_maxrss / 1024


def measure(count):
    with open("designs.steps", "w") as script:
        for i in range(count):
            place = (i % 20 * 20000, i // 20 * 20000)
            print(f'part("design-double-track", {place}, width: {3600 + i / 10})', file=script)
    own, met = peak(), True
    for extension, ending in ENDINGS.items():
        used = peak("--json") if extension == "json" else peak("-o", "out." + extension)
        with open("out." + extension, "rb") as written:
            assert written.seek(-len(ending), os.SEEK_END) > 1000 * count ** 0.5 and written.read() == ending
        met &= used <= TARGET * own
        print(f"{count} designs to {extension}: {used / own:.2f} (target {TARGET}), {used:.0f} MB against {own:.0f} MB",
              flush=True)
    return met


CLI = os.path.abspath(sys.argv[1])
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    sys.exit(not all([measure(int(count)) for count in sys.argv[2:] or (300, 3000)]))
