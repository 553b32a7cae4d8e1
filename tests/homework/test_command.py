"""`stabilitybook homework`."""

import os
import re
import subprocess
import sys
import zipfile
from html import unescape
from xml.etree import ElementTree as ET

import pypdf
import pytest

from coursework import OWN, ROSTER, contents, euler, rows
from stabilitybook.cli import main
from stabilitybook.homework.problems import catalogue, choose


@pytest.fixture
def homework(tmp_path):
    (tmp_path / "own.py").write_text(OWN, encoding="utf-8")

    def run(*options, roster=ROSTER, folder="out"):
        (tmp_path / "class.csv").write_text(roster, encoding="utf-8")
        files = ["--roster", tmp_path / "class.csv", "--problem", tmp_path / "own.py", "--output", tmp_path / folder]
        return main(["homework", *map(str, files), *options])

    return run


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """One run, for the tests that only read it."""
    folder = tmp_path_factory.mktemp("homework")
    (folder / "own.py").write_text(OWN, encoding="utf-8")
    (folder / "class.csv").write_text(ROSTER, encoding="utf-8")
    assert main(["homework", f"--roster={folder}/class.csv", f"--problem={folder}/own.py", f"-o{folder}/out"]) == 0
    return folder / "out"


def test_each_sheet_has_the_data_of_its_key_and_no_answer(out):
    key = {(row["student"], row["part"]): row for row in rows(out / "key.csv")}
    assert [key["s1", part]["sign"] for part in "ab"] == ["as given", "either"]
    assert len({row["answer"] for row in key.values()}) == 8
    for student in rows(out / "class.csv"):
        sheet, row = (out / student["sheet"]).read_text(encoding="utf-8"), key[student["student"], "a"]
        assert [float(row["answer"]), float(row["tolerance"])] == pytest.approx([euler(sheet), euler(sheet) / 100])
        assert not re.search(rf"secret|whisper|pinned|{euler(sheet):.1f}|{row['answer']}|{row['tolerance']}", sheet)
        assert sheet.count("<script") == 1
        assert "\\" not in sheet.partition("<script")[0]
        assert "<mi>E</mi><mi>I</mi><mo>&lt;</mo>" in sheet
        solution = (out / student["sheet"].replace("students/", "solutions/")).read_text(encoding="utf-8")
        assert f"secret is {euler(sheet):.1f}" in solution


def test_names_stay_text(out):
    listed = rows(out / "class.csv")
    assert not [cell for row in listed for cell in row.values() if cell.startswith("=")]
    assert all(re.fullmatch(r"students/(?!CON\.)\w+\.html", row["sheet"]) for row in listed)
    assert "&lt;script&gt;alert(1)&lt;/script&gt; &amp; Co" in (out / listed[0]["sheet"]).read_text("utf-8")


def boxes(text):
    """Moodle's embedded answers, read by the rules of its manual: (weight, [(credit, value, tolerance, reply)])."""
    for weight, inside in re.findall(r"\{(\d+):NUMERICAL:(.*?)(?<!\\)\}", text):
        choices = [re.fullmatch(r"(=|%0%)([-+.e\d]+):([-+.e\d]+)#(.*)", one).groups() for one in inside.split("~")]
        yield (
            int(weight),
            [(c == "=", float(v), float(t), re.sub(r"\\([}#])", r"\1", unescape(said))) for c, v, t, said in choices],
        )


def test_in_moodle_the_parts_of_a_problem_share_its_data_and_reply_to_mistakes(out):
    quiz = ET.parse(out / "moodle.xml").getroot()
    assert [question.get("type") for question in quiz] == ["category"] + ["cloze"] * 4
    for question in quiz[1:]:
        text = question.findtext("questiontext/text")
        load, ((_, (right, slip)), (_, signs)) = euler(text), boxes(text)
        assert right[:3] == pytest.approx((True, load, load / 100))
        assert slip[:3] == pytest.approx((False, 4 * load, load / 25))
        assert r"\(\frac{1}{4}~P &lt; \{x\}\)</span>,</span> #1 &amp; all." in slip[3]
        assert [choice[1] for choice in signs if choice[0]] == pytest.approx([-1e-3 / load, 1e-3 / load])
        assert f"secret is {load:.1f}" in question.findtext("generalfeedback/text")
        assert question.findtext("name/text")
        assert f"@@PLUGINFILE@@/{question.find('questiontext/file').get('name')}" in text


def test_points_and_a_due_date_reach_the_sheet_the_key_and_the_banks_and_stay(homework, tmp_path, capsys):
    out = tmp_path / "out"
    assert homework("--points", "2", "1b=0.5", "--due", "<3> May", roster="ID\ns1\n") == 0
    assert homework("--overwrite", roster="ID\ns1\ns2\n") == 0
    sheet = (out / "students/s2.html").read_text(encoding="utf-8")
    assert re.search(r"Due: <bdi>&lt;3&gt; May.*2\.5 points in all.*\[2 points\].*\[0\.5 points\]", sheet, re.S)
    assert [row["points"] for row in rows(out / "key.csv")] == ["2", "0.5"] * 2
    assert [weight for weight, _ in boxes(ET.parse(out / "moodle.xml").findtext(".//questiontext/text"))] == [4, 1]
    before = contents(out)
    for bad in ("1c=2", "2=1", "0", "two", "nan", "1 2"):
        assert homework("--overwrite", "--points", *bad.split(), roster="ID\ns1\ns2\n") == 1
        assert "--points" in capsys.readouterr().err
    assert contents(out) == before


def test_in_canvas_each_part_is_a_pool_with_the_right_answers(out):
    with zipfile.ZipFile(out / "canvas.zip") as package:
        files = [file.get("href") for file in ET.fromstring(package.read("imsmanifest.xml")).iterfind(".//{*}file")]
        assert set(files) <= set(package.namelist())
        assert any(name.endswith(".png") for name in files)
        meta = next(name for name in files if name.endswith("assessment_meta.xml"))
        assert {float(e.text) for e in ET.fromstring(package.read(meta)).iterfind(".//{*}points_possible")} == {2}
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
            assert f"secret is {euler(text):.1f}" in item.findtext("{*}itemfeedback//{*}mattext")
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
        "marking.json",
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


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Panel(L,", "Panel(-L,", r"own:strut fails.*length must.*own\.py, line 11\)"),
        ("sheet.drawing(", "sheet.drawnig(", r"drawnig.*own\.py, line 7\)"),
        (r"\infty", r"\infinity", r"formula cannot be read.*\\infinity"),
        ("[strut]", "['strut']", "must list its problems"),
    ],
)
def test_a_faulty_problem_gets_one_line_and_nothing_is_written(homework, tmp_path, capsys, old, new, message):
    (tmp_path / "own.py").write_text(OWN.replace(old, new), encoding="utf-8")
    assert homework() == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert re.search(message, line)
    assert not (tmp_path / "out").exists()


def test_a_fault_in_the_working_book_gets_one_line_with_its_place(tmp_path):
    (tmp_path / "book/exercises").mkdir(parents=True)
    for name in ("_config.yml", "_toc.yml"):
        (tmp_path / name).touch()
    chapter = tmp_path / "book/exercises/a_chapter.py"
    for fault, kind in (("def a(:", "SyntaxError"), ("import json; json.loads('')", "JSONDecodeError")):
        chapter.write_text(f"\n{fault}\n")
        command = [sys.executable, "-m", "stabilitybook", "homework", "--list", "--book", tmp_path]
        (line,) = subprocess.run(command, capture_output=True, text=True).stderr.splitlines()
        assert kind in line
        assert line.endswith(f"({chapter}, line 2)")


def test_no_book_is_made_for_homework(tmp_path, capsys):
    assert main(["homework", "--list", "--book", str(tmp_path / "typo")]) == 1
    assert "is not a book" in capsys.readouterr().err
    assert not (tmp_path / "typo").exists()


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
        assert not re.findall(r"merror|\\[(\[a-z]|\*\*|\[\[", page.partition("<script")[0])
    assert " href" not in (tmp_path / "out/students/s1.html").read_text(encoding="utf-8")


def test_pdfs_follow_their_sheets_and_a_reader_who_leaves_the_pipe_stops_no_work(tmp_path, browser_path):
    (tmp_path / "own.py").write_text(OWN, encoding="utf-8")
    (tmp_path / "class.csv").write_text("ID\na.b@example.org\n")
    reader, writer = os.pipe()
    os.close(reader)
    for options in ("--pdf", "--seed=2 --overwrite"):
        # In a process of its own, since Playwright can run only once in a thread.
        arguments = f"-m stabilitybook homework --roster class.csv --problem own.py -o out {options}"
        done = subprocess.run([sys.executable, *arguments.split()], stdout=writer, stderr=subprocess.PIPE, cwd=tmp_path)
        assert (done.returncode, done.stderr) == (0, b"")
    os.close(writer)
    for folder in (tmp_path / "out/students", tmp_path / "out/earlier/1/students"):
        (page,) = pypdf.PdfReader(folder / "a.b@example.org.pdf").pages
        assert euler(page.extract_text()) == euler((folder / "a.b@example.org.html").read_text(encoding="utf-8"))
        assert "a.b@example.org, page 1" in page.extract_text()
