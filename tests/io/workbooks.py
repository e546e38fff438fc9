"""Workbooks as people keep them, and as Adit writes them. openpyxl is the other party."""

import csv
import random
import sys
import zipfile
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

import openpyxl
from support import FOLDER, run, run_tests

DRAWING = 'width = 3000\nmark = "none"\n'


def book(rows, hidden_rows=(), hidden_columns=()):
    """A cell is a value, or a value and its format."""
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    for line, row in enumerate(rows, 1):
        for column, cell in enumerate(row, 1):
            value, pattern = cell if isinstance(cell, tuple) else (cell, None)
            sheet.cell(line, column, value)
            if pattern:
                sheet.cell(line, column).number_format = pattern
    for line in hidden_rows:
        sheet.row_dimensions[line].hidden = True
    for first, last in hidden_columns:
        sheet.column_dimensions.group(first, last, hidden=True)
    workbook.save(FOLDER / "book.xlsx")


def script(text, *options, status=0):
    (FOLDER / "in.steps").write_text(text)
    return run("in.steps", *options, status=status)


def variants(*options, status=0):
    return script(DRAWING, "--table", "book.xlsx", *options, status=status)


def test_hidden_rows_and_columns_are_left_out_and_listed():
    rows = [["name", "width", "mark", "width"], *([f"r{i}", 3000 + i, "old", 4000 + i] for i in range(2, 8))]
    book(rows, (3, 5, 6), [("B", "C"), ("H", "K")])
    done = variants("--print", '"{width} {mark}"')
    assert done.stdout.splitlines() == ["4002 none", "4004 none", "4007 none"]
    assert "Hidden rows left out: 3, 5–6. Hidden columns left out: B–C." in done.stderr


def test_hidden_shot_is_no_overbreak():
    shots = [[-1000, 0], [-1000, 2000], [0, 5000], [1000, 2000], [1000, 0]]
    book([["x", "y"], *shots], [4])
    done = script('shots = survey("book.xlsx")\ndug = region(shots)\n', "--print", "dug.area")
    assert float(done.stdout) == 2000 * 2000 and "Hidden rows left out: 4." in done.stderr

    book([["station", "x", "y"], *([None if i else station, *shot] for station in (1, 2) for i, shot in enumerate(shots))], [7])
    assert "Line 8 takes its station from a hidden row" in script('dug = survey("book.xlsx")\n', status=2).stderr


def test_catalogue_has_names_as_shown_and_no_hidden_rows():
    book([["type", "size"], [(7, "000"), (1.25, "0")], ["old", 2]], [3])
    done = script('row = lookup("book.xlsx", "007")\n', "--print", "row.size")
    assert done.stdout == "1.25\n" and "Hidden rows left out: 3." in done.stderr


def test_text_is_as_the_cell_shows_it():
    cases = [
        (7, "000", "007"),
        (12, '"R-"0000', "R-0012"),
        (12345, r"\R\-000", "R-12345"),
        (1.1, "0.00", "1.10"),
        (1.005, "0.00", "1.01"),
        (0.5, "#.0#", ".5"),
        (1250, '"K"0"+"000', "K1+250"),
        (-450, '0;"minus "0', "minus 450"),
        (-450, '[Red]0" m"_)', "-450 m"),
        (0, '0;-0;"nil"', "nil"),
        (1234567, "#,##0", "1,234,567"),
        (3600, "0.0,", "3.6"),
        (3, '"No. "General', "No. 3"),
        (0.035, "0.0%", "3.5%"),
        (1.5, "# ?/?", "1.5"),
        (date(2026, 12, 1), '[$-804]yyyy"年"m"月"d"日";@', "2026年12月1日"),
        (date(2026, 2, 1), "dd.mm.yy", "01.02.26"),
        (date(2026, 2, 1), "d mmmm yyyy", "2026-02-01"),
    ]
    generator = random.Random(1)
    for _ in range(200):
        value, decimals = Decimal(generator.randrange(1, 10**9)) / 10**4, generator.randrange(1, 4)
        rounded = value.quantize(Decimal(10) ** -decimals, ROUND_HALF_UP)
        cases.append((float(value), "#,##0." + "0" * decimals, f"{rounded:,}"))
    book([["mark", "width"], *([(value, pattern), (3600.25, "0")] for value, pattern, _ in cases)])
    assert variants("--print", '"{mark}|{width : 2}"').stdout.splitlines() == [f"{shown}|3600.25" for *_, shown in cases]


def assert_is_no_size():
    done = variants("--print", "width", status=2)
    assert "4000" not in done.stdout and "not a number" in done.stderr, done.stderr


def test_dates_times_and_percentages_are_no_sizes():
    for pattern in "0%", "0.0%", "h:mm", "[h]:mm:ss", "[$-804]yyyy年m月d日", '[DBNum1][$-804]m"月"', "mmm":
        book([["name", "width"], ["a", (4000, pattern)]])
        assert_is_no_size()
    book([["name", "width"], ["a", (4000, "mm-dd-yy")]])
    with zipfile.ZipFile(FOLDER / "book.xlsx") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for number in (*range(27, 37), *range(50, 59)):
        with zipfile.ZipFile(FOLDER / "book.xlsx", "w") as archive:
            for name, part in parts.items():
                archive.writestr(name, part.replace(b'numFmtId="14"', b'numFmtId="%d"' % number))
        assert_is_no_size()


def test_unit_that_only_the_format_shows():
    book([["name", "width"], ["a", (3.65, '0.0" m"')], ["b", (420, '0"см"')]])
    assert variants("--print", "width").stdout.split() == ["3650", "4200"]


def test_totals_in_any_column():
    totals = ["Итого", "ИТОГО по горизонту:", "合 计", "本页小计", "Grand total", "Total:"]
    rows = [["no", "name", "width", "mark"], [1, "Итоговый", 3100, "Total station"]]
    for index, word in enumerate(totals):
        rows.append([None, None, 9999, None])
        rows[-1][(0, 1, 3)[index % 3]] = word
    book([*rows, [2, "max", 3200, "x"]])
    done = variants("--print", "width")
    assert done.stdout.split() == ["3100", "3200"] and "totals: 3, 4, 5, 6, 7, 8." in done.stderr

    book([["no", "x", "y", "note"], [1, 0, 0], [2, 900, 0], [3, 0, 800], [4, 900, 800, "Итого"]])
    done = script('shots = survey("book.xlsx")\ndug = region(shots)\n', "--print", "dug.area")
    assert float(done.stdout) == 900 * 800 / 2 and "totals: 5." in done.stderr


def test_text_that_looks_like_a_number_is_exported_as_text():
    lines = 'no = "007"\nrev = "1.10"\nn = 10\nlive = "{n : 1}"\n'
    lines += 'T = table("Roads", 1, "No.", no, rev, "{no}", "00{n}", "1.{n}", "{n}{n}", "=1+1", "{n : 2}", live, n)\n'
    script(lines, "-o", "out.xlsx", "-o", "out.csv")
    texts = ["No.", "007", "1.10", "007", "0010", "1.10", "1010"]
    cells = [(row[0].value, row[0].data_type) for row in openpyxl.load_workbook(FOLDER / "out.xlsx").active]
    assert cells == [(text, "s") for text in (*texts, "=1+1")] + 3 * [(10, "n")]
    with open(FOLDER / "out.csv", encoding="utf-8-sig", newline="") as file:
        assert [row[0] for row in csv.reader(file)] == [*texts, "'=1+1", "10.00", "10.0", "10"]


def test_a_figure_that_an_if_chooses_is_a_number():
    cells = 'if(n > 0, "{-1000 / n : 2}", "–"), if(n < 0, "–", if(n > 9, "", "{n : 1}")), if(n > 0, "007", "{n}")'
    script(f'n = 7\ntable("Grades", 1, "Grade", {cells})\n', "-o", "out.xlsx", "-o", "out.csv")
    assert [row[0] for row in openpyxl.load_workbook(FOLDER / "out.xlsx").active.values] == ["Grade", -142.86, 7, "007"]
    assert "'" not in (FOLDER / "out.csv").read_text("utf-8-sig")


def test_summary_keeps_zeros():
    book([["name", "width", "mark", "code", "length"], [(7, "000"), 3600, "1.10", "0042", (40, "0.00")], ["b", "x", "1.10", (3, "00")]])
    variants("-o", "out.xlsx", status=2)
    rows = list(openpyxl.load_workbook(FOLDER / "out.xlsx").active.values)[1:]
    assert [row[:5] for row in rows] == [("007", 3600, "1.10", "0042", 40), ("b", "x", "1.10", "03", None)]


def test_sheet_names_are_ones_that_excel_takes():
    names = {
        "a[b]:c*d?e/f": "a_b__c_d_e_f",
        "'Miner's'": "_Miner's_",
        "History": "History 2",
        "Штрек": "Штрек",
        "ШТРЕК": "ШТРЕК 2",
        "x" * 40: "x" * 31,
        "X" * 41: "X" * 29 + " 2",
        "y" * 30 + "'s": "y" * 30 + "_",
        "𠀀" * 20: "𠀀" * 15,
        " ": "Table",
    }
    script("".join(f'table("{title}", 1, "a", 1)\n' for title in names), "-o", "out.xlsx")
    assert openpyxl.load_workbook(FOLDER / "out.xlsx").sheetnames == list(names.values())


run_tests(sys.argv[1:])
