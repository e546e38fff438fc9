"""How a DWG converter is found and run, and each way in which it can fail, with mock programs."""

import os

from support import FOLDER, cli, new, run_tests, save

document, space = new()
space.add_line((0, 0), (3600, 0))
GOOD = FOLDER / save(document, "good.dxf")
DWG = "-штрек; $(1).dxf"  # Its content decides, and its name never reaches the converter
(FOLDER / DWG).write_bytes(b"AC1032" + bytes(100))
for folder in "bin", "tmp", "config/adit":
    (FOLDER / folder).mkdir(parents=True)
os.environ.pop("ADIT_DWG_CONVERTER", None)
os.environ.update(PATH=f"{FOLDER}/bin", TMPDIR=f"{FOLDER}/tmp", XDG_CONFIG_HOME=f"{FOLDER}/config", XDG_DATA_HOME=f"{FOLDER}/data")
WRITE = "open(sys.argv[2], 'w').write(good)"


def mock(body, name="bin/dwg2dxf"):
    path = FOLDER / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/usr/bin/python3 -S\nimport os, sys, time\ngood = open({str(GOOD)!r}).read()\n{body}\n")
    path.chmod(0o755)
    return path


def opened(status=0):
    done = cli(f"./{DWG}", "--print", "L1.length", status=status)
    assert not list((FOLDER / "tmp").iterdir())
    return done


def test_with_none_the_message_says_how_to_get_one():
    message = opened(2).stderr
    assert "ODA File Converter" in message and "libredwg" in message and "Preferences" in message


def test_the_places_are_searched_in_order():
    def giving(length, name):
        path = mock(f"good = good.replace('3600.0', '{length}')\n{WRITE}", name)
        return str(path)

    giving(1, "data/adit/libredwg/bin/dwg2dxf")
    assert float(opened().stdout) == 1
    giving(2, "bin/dwg2dxf")
    assert float(opened().stdout) == 2
    preferences = FOLDER / "config/adit/preferences.ini"
    preferences.write_text(f"[Preferences]\ndwg-converter={giving(3, 'my own/program')}\n")
    assert float(opened().stdout) == 3
    os.environ["ADIT_DWG_CONVERTER"] = giving(4, "other")
    assert float(opened().stdout) == 4
    os.remove(os.environ["ADIT_DWG_CONVERTER"])
    assert "other”, is missing" in opened(2).stderr
    del os.environ["ADIT_DWG_CONVERTER"]
    preferences.unlink()


def test_it_works_on_a_private_copy():
    mock(f"assert sys.argv[3] == 'drawing.dwg' and open(sys.argv[3]).read(6) == 'AC1032'\n"
         f"assert os.stat('.').st_mode & 0o77 == 0\nos.symlink({str(FOLDER / 'bin')!r}, 'link')\n{WRITE}")
    assert float(opened().stdout) == 3600 and (FOLDER / "bin/dwg2dxf").exists()


def test_each_failure_is_told():
    for body, words in [
        (f"{WRITE}\nprint('ERROR: Bad page map\\nGoodbye')\nsys.exit(3)", "(exit status 3). (dwg2dxf: ERROR: Bad page map)"),
        ("os.kill(os.getpid(), 9)", "crashed"),
        ("os.write(2, b'\\xff no room')", "wrote nothing. (dwg2dxf: � no room)"),
        (f"good = good[:-500]\n{WRITE}", "only part"),
        ("open(sys.argv[2], 'w').truncate(1001 * 10**6)\ntime.sleep(100)", "more than Adit can read"),
        ("while True: os.write(1, b'x' * 10**6)", "more than Adit can read"),
    ]:
        mock(body)
        assert words in opened(2).stderr, body
    mock("time.sleep(100)")
    os.environ["ADIT_DWG_SECONDS"] = "0.2"
    assert "stopped after 0.2 seconds" in opened(2).stderr
    del os.environ["ADIT_DWG_SECONDS"]


def test_what_it_dropped_is_counted():
    log = """ERROR: bit_read_RC buffer overflow at 174
Warning: Unhandled Class object 508 DIMASSOC (0x0) 498/0
Warning: Unhandled Class entity 510 GEOPOSITIONMARKER (0x401) 70/0
Warning: Unhandled Class entity 510 GEOPOSITIONMARKER (0x401) 71/0
ERROR: Invalid class index 40 >= 12
Warning: Unhandled Class entity 510 GEOPOSITIONMARKER (0x401) 70/9A"""
    mock(f"{WRITE}\nprint({log!r}, file=sys.stderr)")
    assert [line.removeprefix("adit-cli: ") for line in opened().stderr.splitlines() if "Left out" in line] == [
        "Left out: 2 × GEOPOSITIONMARKER.",
        "Left out: 1 × UNREADABLE_DWG_DATA.",
    ]


def test_oda_is_given_folders_and_may_crash_as_it_closes():
    (FOLDER / "bin/dwg2dxf").unlink()
    check = "assert sys.argv[3:] == ['ACAD2018', 'DXF', '0', '1', 'drawing.dwg'] and 'drawing.dwg' in os.listdir(sys.argv[1])\n"
    mock(check + "with open(sys.argv[2] + '/drawing.dxf', 'w') as out: out.write(good)\nos.kill(os.getpid(), 9)", "bin/ODAFileConverter")
    assert float(opened().stdout) == 3600
    mock(check + "open(sys.argv[2] + '/drawing.dxf.err', 'w').write('Drawing needs recovery')", "bin/ODAFileConverter")
    assert "Drawing needs recovery" in opened(2).stderr


run_tests()
