"""`stabilitybook homework`, with a lecturer's own problem whose answer the test can work out from the sheet."""

import csv
import json
import math
import os
import re
import subprocess
import sys
import zipfile
from xml.etree import ElementTree as ET

import pypdf
import pytest

from stabilitybook.cli import main
from stabilitybook.homework.problems import catalogue, choose

OWN = r'''
from stabilitybook.columns import Column, Panel
from stabilitybook.live import Exercise, Part

def bar(sheet):
    """A bar."""
    sheet.drawing((0, 1), (0, 1), width=100, height=100).plot([0.5, 0.5], [0, 1])

def strut(numbers):
    L, EI = numbers.between(2, 9, 0.25), numbers.between(400, 900, 10)
    P = Column([Panel(L, EI, load=1)]).load_factors()[0]
    parts = [Part("Load $P$", P, "kN"), Part("Flexibility", -1e-3 / P, "1/N", any_sign=True)]
    return Exercise(
        "A strut", r"A strut of [[L]] m has $EI < \,\infty$, namely [[EI]] kN·m².", "Euler's secret is [[P:.1f]].",
        parts=parts, hints=["A whisper."], sketch=bar, L=L, EI=EI, P=P,
    )

HOMEWORK = [strut]
'''
ROSTER = "ID,Name\ns1,Ann\n../x,<script>alert(1)</script> & Co\nCON,=1+1\n=2+2,Dee\n"


@pytest.fixture
def homework(tmp_path):
    (tmp_path / "own.py").write_text(OWN, encoding="utf-8")

    def run(*options, roster=ROSTER, folder="out"):
        (tmp_path / "class.csv").write_text(roster, encoding="utf-8")
        files = ["--roster", tmp_path / "class.csv", "--problem", tmp_path / "own.py", "--output", tmp_path / folder]
        return main(["homework", *map(str, files), *options])

    return run


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def euler(text):
    L, EI = (float(re.search(pattern, text)[1]) for pattern in (r"strut of ([\d.]+)", r"namely (\d+)"))
    return math.pi**2 * EI / L**2


def test_each_sheet_has_the_data_of_its_key_and_no_answer(homework, tmp_path):
    assert homework() == 0
    out = tmp_path / "out"
    key = {(row["student"], row["part"]): row for row in rows(out / "key.csv")}
    assert list(key["s1", "a"]) == ["student", "exercise", "part", "answer", "unit", "tolerance", "sign"]
    assert [key["s1", part]["sign"] for part in "ab"] == ["as given", "either"]
    assert len({row["answer"] for row in key.values()}) == 8
    for student in rows(out / "class.csv"):
        sheet, row = (out / student["sheet"]).read_text(encoding="utf-8"), key[student["student"], "a"]
        assert [float(row["answer"]), float(row["tolerance"])] == pytest.approx([euler(sheet), euler(sheet) / 100])
        assert not re.search(rf"secret|whisper|<script|\\|{euler(sheet):.1f}", sheet)
        assert "<mi>E</mi><mi>I</mi><mo>&lt;</mo>" in sheet
        solution = (out / student["sheet"].replace("students/", "solutions/")).read_text(encoding="utf-8")
        assert f"secret is {euler(sheet):.1f}" in solution
    assert json.loads((out / "homework.json").read_text())["version"] == 2


def test_names_stay_text(homework, tmp_path):
    homework()
    listed = rows(tmp_path / "out/class.csv")
    assert not [cell for row in listed for cell in row.values() if cell.startswith("=")]
    assert all(re.fullmatch(r"students/(?!CON\.)\w+\.html", row["sheet"]) for row in listed)
    assert "&lt;script&gt;alert(1)&lt;/script&gt; &amp; Co" in (tmp_path / "out" / listed[0]["sheet"]).read_text(
        "utf-8"
    )


def test_the_banks_hold_pools_with_the_right_answers(homework, tmp_path):
    homework()
    quiz = ET.parse(tmp_path / "out/moodle.xml").getroot()
    assert [question.get("type") for question in quiz] == (["category"] + ["numerical"] * 4) * 2
    for question in quiz[1:5]:
        load = euler(question.findtext("questiontext/text"))
        assert float(question.findtext("answer[@fraction='100']/text")) == pytest.approx(load)
        assert float(question.findtext("answer/tolerance")) == pytest.approx(load / 100)
        assert question.findtext("name/text")
        assert f"@@PLUGINFILE@@/{question.find('questiontext/file').get('name')}" in question.findtext(
            "questiontext/text"
        )

    with zipfile.ZipFile(tmp_path / "out/canvas.zip") as package:
        files = [file.get("href") for file in ET.fromstring(package.read("imsmanifest.xml")).iterfind(".//{*}file")]
        assert set(files) <= set(package.namelist())
        assert any(name.endswith(".png") for name in files)
        loads, flexibilities = ET.fromstring(package.read(files[0])).findall(".//{*}section/{*}section")
    for pool in (loads, flexibilities):
        assert pool.findtext(".//{*}selection_number") == "1"
        assert len(pool.findall("{*}item")) == 4
        for item in pool.findall("{*}item"):
            text = item.findtext(".//{*}mattext")
            right = euler(text) if pool is loads else 1e-3 / euler(text) * 10 ** int(re.search(r"<sup>(\d+)", text)[1])
            bounds = [float(item.findtext(f".//{{*}}{tag}")) for tag in ("vargte", "varlte")]
            assert bounds == pytest.approx([0.99 * right, 1.01 * right], rel=1e-3)
            assert "<math" in text
            assert re.search(r'<img [^>]*style="width:\d+px;"', text)
            assert "mspace" not in text
            assert '<mpadded width="0.167em"></mpadded>' in text


def test_a_late_enrolment_changes_nobodys_sheet_and_nothing_is_overwritten_unasked(homework, tmp_path, capsys):
    homework("--seed", "spring")
    before = contents(tmp_path / "out")
    later = ROSTER.replace("Name\n", "Name\nlate,Eve\n")
    assert homework("--seed", "spring") == 0
    assert homework("--seed", "spring", roster=later) == 1
    assert "--overwrite" in capsys.readouterr().err
    assert contents(tmp_path / "out") == before
    assert homework("--seed", "spring", "--overwrite", roster=later) == 0
    after = contents(tmp_path / "out")
    assert {name for name in before if before[name] != after[name]} == {
        "key.csv",
        "class.csv",
        "moodle.xml",
        "canvas.zip",
        "homework.json",
    }
    assert after.keys() - before.keys() == {"students/late.html", "solutions/late.html"}
    homework("--seed", "autumn", folder="other")
    assert contents(tmp_path / "other")["students/s1.html"] != before["students/s1.html"]


def test_a_rerun_keeps_the_seed_unless_told_and_says_when_sheets_change(homework, tmp_path, capsys):
    homework("--seed", "spring", roster="ID\ns1\n")
    before = contents(tmp_path / "out")["students/s1.html"]
    assert homework("--overwrite", roster="ID\ns1\ns2\n") == 0
    assert contents(tmp_path / "out")["students/s1.html"] == before
    assert "earlier sheets changed" not in capsys.readouterr().out
    assert homework("--overwrite", "--seed", "sprnig", roster="ID\ns1\ns2\n") == 0
    assert re.search("2 of the earlier sheets changed.*The seed was 'spring'", capsys.readouterr().out)


def test_ids_that_a_spreadsheet_has_respelt_do_not_get_new_numbers(homework, tmp_path, capsys):
    homework(roster="ID,Name\n0012345,Al\n")
    before = contents(tmp_path / "out")
    for respelt in ("12345", '"12,345"'):
        assert homework("--overwrite", roster=f"ID,Name\n{respelt},Al\n7,Bo\n") == 1
        assert "is 0012345 in" in capsys.readouterr().err
    assert contents(tmp_path / "out") == before
    assert homework("--overwrite", roster="ID,Name\n0012345,Al\n12345,Bo\n") == 0


def test_students_with_identical_numbers_are_named(homework, tmp_path, capsys):
    (tmp_path / "own.py").write_text(OWN.replace("2, 9, 0.25", "2, 3").replace("900, 10", "430, 10"), encoding="utf-8")
    assert homework(roster="ID\n" + "".join(f"s{n}\n" for n in range(9))) == 0
    alike, listed, said = {}, {}, capsys.readouterr().out
    for sheet in sorted((tmp_path / "out/students").iterdir()):
        alike.setdefault(euler(sheet.read_text(encoding="utf-8")), []).append(sheet.stem)
    for row in rows(tmp_path / "out/same-answers.csv"):
        listed.setdefault(row["group"], []).append(row["student"])
    assert list(listed.values()) == [group for group in alike.values() if len(group) > 1] != []
    assert all(f"own:strut: {', '.join(group)}\n" in said for group in listed.values())


def test_a_reader_who_leaves_the_pipe_gets_no_error_and_stops_no_work(homework, tmp_path):
    (tmp_path / "class.csv").write_text("ID\ns1\n", encoding="utf-8")
    reader, writer = os.pipe()
    os.close(reader)
    for options in ("--list", "--roster class.csv --problem own.py -o out"):
        command = [sys.executable, "-m", "stabilitybook", "homework", *options.split()]
        done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, cwd=tmp_path, check=False)
        assert (done.returncode, done.stderr) == (0, b"")
    os.close(writer)
    assert (tmp_path / "out/students/s1.html").exists()


def test_every_printed_page_names_its_student(homework, tmp_path):
    homework(roster="ID\na.b@example.org\n")
    sheet = (tmp_path / "out/students/a.b@example.org.html").read_text(encoding="utf-8")
    assert '@bottom-right { content: "a.b@example.org, page " counter(page)' in sheet


def test_a_faulty_problem_is_named_with_its_line_and_nothing_is_written(homework, tmp_path, capsys):
    (tmp_path / "own.py").write_text(OWN.replace("Panel(L,", "Panel(-L,"), encoding="utf-8")
    assert homework() == 1
    assert re.search(r"own:strut fails.*length must.*own\.py, line 11", capsys.readouterr().err)
    assert not (tmp_path / "out").exists()


def test_chapters_and_problems_by_name(homework, capsys):
    both = [name for name in catalogue() if name.startswith("kim/two-panels:")]
    for typed in ("kim/two-panels", "book/kim/two-panels.ipynb", "Two_panels"):
        assert list(choose([typed])) == both
    assert list(choose([both[1].partition(":")[2], "kim/two-panels"])) == both[::-1]
    assert homework("--chapter", "kim/two-panel") == 1
    assert "Did you mean kim/two-panels?" in capsys.readouterr().err


def test_every_problem_of_the_book_can_be_set(homework, tmp_path):
    assert homework("--problem", *catalogue(), roster="ID\ns1\n") == 0
    assert len({row["exercise"] for row in rows(tmp_path / "out/key.csv")}) == len(catalogue()) + 1
    for folder in ("students", "solutions"):
        page = (tmp_path / "out" / folder / "s1.html").read_text(encoding="utf-8")
        assert not re.findall(r"merror|\\[(\[a-z]|\*\*|\[\[", page)
    assert "href" not in (tmp_path / "out/students/s1.html").read_text(encoding="utf-8")


def test_pdf(homework, tmp_path, browser_path):
    # In a process of its own, since Playwright can run only once in a thread.
    homework()
    files = ["--roster", tmp_path / "class.csv", "--problem", tmp_path / "own.py", "--output", tmp_path / "out"]
    subprocess.run([sys.executable, "-m", "stabilitybook", "homework", "--pdf", *files], check=True)
    (page,) = pypdf.PdfReader(tmp_path / "out/students/s1.pdf").pages
    assert euler(page.extract_text()) == euler((tmp_path / "out/students/s1.html").read_text(encoding="utf-8"))
    subprocess.run([sys.executable, "-m", "stabilitybook", "homework", "--seed=2", "--overwrite", *files], check=True)
    for folder in (tmp_path / "out/students", tmp_path / "out/earlier/1/students"):
        (page,) = pypdf.PdfReader(folder / "s1.pdf").pages
        assert euler(page.extract_text()) == euler((folder / "s1.html").read_text(encoding="utf-8"))
