"""Variants to PDF on two cores against one, by the clock, so it needs a quiet machine. A count may follow the program."""
import os
import pathlib
import subprocess
import sys
import tempfile
import time

TARGET = 1.7
PLAIN, FINISHED = "section-three-centred", "design-double-track"
CLI = os.path.abspath(sys.argv[1])
ROWS = int(sys.argv[2]) if len(sys.argv) > 2 else 300
CORES = sorted(os.sched_getaffinity(0))


def run(drawing, name, cores):
    """Returns the seconds by the clock and of the processor, and the bytes of each file."""
    with tempfile.TemporaryDirectory() as folder:
        table = pathlib.Path(folder, "rows.csv")
        table.write_text("name,width\n" + "".join(f"r{i},{3600 + 2 * i}\n" for i in range(ROWS)))
        os.sched_setaffinity(0, CORES[:cores])
        start = time.monotonic()
        child = subprocess.Popen([CLI, "library:" + drawing, "--table", table, "-o", name], cwd=folder,
                                 stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        clock = time.monotonic() - start
        files = {path.name: path.read_bytes() for path in pathlib.Path(folder).glob("*.pdf")}
    assert os.waitstatus_to_exitcode(status) in (0, 1) and len(files) == (ROWS if "{" in name else 1)
    return clock, usage.ru_utime + usage.ru_stime, files


met, cost = True, {}
for name in ("{name}.pdf", "all.pdf"):
    for drawing in (PLAIN, FINISHED):
        one, cost[drawing], alone = run(drawing, name, 1)
        two, _, together = run(drawing, name, 2)
        assert alone == together
        met &= one >= TARGET * two
        print(f"{drawing} to {name}, one core / two: {one / two:.2f} (target {TARGET}), {one:.1f} s against {two:.1f} s")
    met &= cost[PLAIN] < cost[FINISHED]
    print(f"A plain row / a finished one: {cost[PLAIN] / cost[FINISHED]:.2f} (target 1), "
          f"{1e3 * cost[PLAIN] / ROWS:.0f} ms against {1e3 * cost[FINISHED] / ROWS:.0f} ms", flush=True)
sys.exit(not met)
