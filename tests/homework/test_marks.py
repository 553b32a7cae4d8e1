"""From the sheet in a browser to `stabilitybook mark`. The right answers are worked out here, from the sheets."""

import csv
import io
import json
import random
import re
import shutil
import zipfile
from html import unescape
from pathlib import Path

import pytest

from coursework import OWN, contents, euler, rows
from stabilitybook.cli import main
from stabilitybook.homework import inbox

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)
    Points Possible,,,,,10
"Müller, Ann",71,007,ann@example.org,A,
<script>alert(1)</script>,72,=2+2,bo@example.org,A,
=1+1,73,s3,cy@example.org,B,
"""
ANN, BO, CY = "007", "=2+2", "s3"


def set_homework(place, *options, roster=CANVAS, own=OWN):
    (place.parent / "own.py").write_text(own, encoding="utf-8")
    (place.parent / "class.csv").write_text(roster, encoding="utf-8")
    given = f"--roster={place.parent}/class.csv", f"--problem={place.parent}/own.py", f"-o{place}"
    assert main(["homework", *given, "--seed=oak", "--title=Week 3", *options]) == 0
    return place


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return set_homework(tmp_path_factory.mktemp("marks") / "week", "--points", "1a=2")


@pytest.fixture
def week(original, tmp_path):
    return Path(shutil.copytree(original, tmp_path / "week"))


def sheet_of(week, who):
    return week / next(row["sheet"] for row in rows(week / "class.csv") if row["student"].lstrip("'") == who)


def handed(week, who, *typed, saved="2027-03-01T10:00:00.000Z", **changes):
    """The file that the button saves. A number stands for so many times the right answer."""
    sheet = sheet_of(week, who).read_text(encoding="utf-8")
    about = {k: unescape(v) for k, v in re.findall(r' data-(student|sheet|numbers)="([^"]*)"', sheet)}

    def text(n, given):
        return given if isinstance(given, str) else f"{given * [euler(sheet), -1e-3 / euler(sheet)][n]:.7g}"

    names = re.findall(r'<input type="text" name="([^"]*)"', sheet)
    answers = {name: text(n, given) for n, (name, given) in enumerate(zip(names, typed, strict=True))}
    record = {"format": "stabilitybook-hand-in", "version": 1, **about, "saved": saved, "answers": answers}
    return json.dumps(record | changes, indent=1).encode()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(result := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return result.getvalue()


def mark(week, files, as_zip=False):
    """The points by student, after marking these files alone."""
    place = week.parent / "download"
    shutil.rmtree(place, ignore_errors=True)
    place.mkdir()
    for name, content in ({"all": zipped(files)} if as_zip else files).items():
        (place / name).parent.mkdir(exist_ok=True)
        (place / name).write_bytes(content)
    assert main(["mark", str(week), str(place / "all" if as_zip else place)]) == 0
    return {row["student"].lstrip("'"): float(row["points"]) for row in rows(week / "grades.csv")}


def text_of(path):
    return unescape(re.sub(r"<style.*?</style>|<[^>]*>", "", path.read_text(encoding="utf-8")))


def test_a_student_types_comes_back_in_two_tabs_and_hands_in(browser, week, tmp_path):
    sheet = sheet_of(week, ANN)
    load = euler(sheet.read_text(encoding="utf-8"))
    with browser.new_context(offline=True) as context:
        first, second = context.new_page(), context.new_page()
        for page in (first, second):
            page.goto(sheet.as_uri())
        first.locator(".sb-answer input").first.fill("3 m")
        assert "That is a length" in first.locator("output").first.inner_text()
        first.locator(".sb-answer input").first.fill(f"{load:.0f}×10³ N")
        assert first.locator("output").first.inner_text() == f"Read as {load:.0f} kN"
        second.locator(".sb-answer input").last.fill("½")
        first.reload()
        assert [box.input_value() for box in first.locator(".sb-answer input").all()] == [f"{load:.0f}×10³ N", "½"]
        assert not first.locator("[data-verdict]").count()
        first.locator(".sb-answer input").last.fill("")
        with first.expect_download() as saved:
            first.click(".sb-hand-in")
        assert "no number for 1b" in first.inner_text(".status")
        data = saved.value.path().read_bytes()
        first.emulate_media(media="print")
        assert first.locator(".sb-hand-in").is_hidden()
        second.goto(sheet_of(week, CY).as_uri())
        assert second.locator(".sb-answer input").first.input_value() == ""
    assert data.isascii()
    assert json.loads(data).keys() == json.loads(handed(week, ANN, 1, 1)).keys()
    assert mark(week, {saved.value.suggested_filename: data}) == {ANN: 2, BO: 0, CY: 0}


@pytest.mark.parametrize("as_zip", [False, True])
def test_grades_feedback_report_and_gradebooks(week, as_zip, capsys):
    files = {
        "Ann Müller_5_assignsubmission_file/answers (1).txt": handed(week, ANN, 1.009, -1),
        "bo_LATE_72_9_x": handed(week, BO, 4, "<img src=x onerror=alert(1)>"),
    }
    assert mark(week, files, as_zip) == {ANN: 3, BO: 0, CY: 0}
    assert re.search(r"Students: 3 of 3.*Missing.*: s3\.", capsys.readouterr().out, re.S)
    assert [[*row.values()] for row in rows(week / "grades.csv")][::2] == [
        [ANN, "Müller, Ann", "3", "3"],
        [CY, "'=1+1", "0", "3"],
    ]
    feedback = week / "feedback" / sheet_of(week, BO).name
    load = euler(sheet_of(week, BO).read_text(encoding="utf-8"))
    assert re.search(rf"0 of 3.*Both ends are pinned.*<img src=x.*secret is {load:.1f}", text_of(feedback), re.S)
    assert "secret" not in text_of(week / "feedback/s3.html")
    assert re.search(r"Load.*1 of 2 missed1=2\+2: .*Both ends are pinned", text_of(week / "report.html"))
    for page in (feedback, week / "report.html"):
        assert not re.search("<script|<img src=x", page.read_text(encoding="utf-8"))
    canvas, moodle = (
        [*csv.reader(io.StringIO(text_of(week / f"grades-{name}.csv")[1:]))] for name in ("canvas", "moodle")
    )
    assert canvas[:3] == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 3"],
        ["    Points Possible", "", "", "", "", "3"],
        ["Müller, Ann", "71", "007", "ann@example.org", "A", "3"],
    ]
    assert moodle[:2] == [["Student", "Name", "Week 3"], [ANN, "Müller, Ann", "3"]]
    assert not [cell for row in canvas + moodle for cell in row if cell.startswith("=")]


def test_gradebooks_for_a_list_from_moodle_or_of_ones_own(tmp_path):
    roster = "Identifier,Full name,Email address\nParticipant 5,Ann,Ann@example.org\n"
    mark(week := set_homework(tmp_path / "a", roster=roster), {})
    assert rows(week / "grades-moodle.csv")[0]["Email address"] == "Ann@example.org"
    mark(week := set_homework(tmp_path / "w4", "--title=", roster="ID,Name\n71,Ann\n"), {})
    row = {"Student": "Ann", "ID": "", "SIS User ID": "71", "SIS Login ID": "71", "Section": "", "Homework w4": "0"}
    assert rows(week / "grades-canvas.csv")[1] == row


def test_the_marks_of_a_random_class_follow_the_tolerance_and_the_sign(tmp_path):
    draw, ids = random.Random(1), [f"s{n}" for n in range(40)]
    week = set_homework(tmp_path / "week", roster="\n".join(["ID", *ids]))
    factors = {who: [draw.choice([1, -1]) * draw.uniform(0.98, 1.02) for _ in "ab"] for who in ids}
    expected = {who: (abs(a - 1) <= 0.01) + (abs(abs(b) - 1) <= 0.01) for who, (a, b) in factors.items()}
    assert mark(week, {who: handed(week, who, *factors[who]) for who in ids}) == expected
    assert {*expected.values()} == {0, 1, 2}


def test_a_finely_judged_part_is_not_spoilt_by_the_rounding_of_the_key(tmp_path):
    week = set_homework(tmp_path / "week", roster="ID\ns1\n", own=OWN.replace("mistakes=slips", "figures=9"))
    load = euler(sheet_of(week, "s1").read_text(encoding="utf-8"))
    assert mark(week, {"a": handed(week, "s1", f"{load:.9g}", "")}) == {"s1": 1}


def test_bad_files_are_named_and_stop_nobody(week, tmp_path, capsys):
    good = handed(week, CY, 1, 1)
    other = set_homework(tmp_path / "other", "--seed=elm")
    edited = set_homework(tmp_path / "edited", own=OWN.replace("400, 900", "1400, 1900"))
    bad = {
        "cut": (good[:-20], "is damaged"),
        "numbers": (handed(week, CY, 1, 1, answers={"own:strut(a)": 5}), "is damaged"),
        "deep": (b"[" * 90_000, "is not a file"),
        "empty": (b"", "is empty"),
        "photo.jpg": (bytes(range(256)) * 999, "is not a file"),
        "essay.docx": (zipped({"word/document.xml": "<a/>"}), "is not a file"),
        "sheet.html": (sheet_of(week, CY).read_bytes(), "is the sheet itself"),
        "later": (handed(week, CY, 1, 1, version=2), "is not of version 1"),
        "seed": (handed(other, CY, 1, 1), "names 's3', but is from another seed"),
        "data": (handed(edited, CY, 1, 1), "is from a sheet of 's3' that had other numbers"),
        "forged": (handed(week, BO, 1, 1, student=CY), "names 's3', but"),
        "stranger": (handed(week, CY, 1, 1, student="../\x1b[2J\ud800x"), "is by '../[2Jx', who is not in the key"),
        "broken.zip": (zipped({"a": good})[:-30], "cannot be read"),
        "bomb.zip": (zipped({"a": bytes(inbox.MOST_INNER)}, zipfile.ZIP_STORED), "cannot be read"),
        "many.zip": (zipped({str(n): good for n in range(101)}), "cannot be read (it holds over 100"),
        "thrice.zip": (zipped({"a.zip": zipped({"a": good})}), "is not a file"),
        "bzip.zip": (zipped({"a": good}, zipfile.ZIP_BZIP2), "is not a file"),
    }
    files = {name: content for name, (content, _) in bad.items()} | {"__MACOSX/._a": b"x"}
    files["../../ann"] = handed(week, ANN, 1, "\ud800" + "(" * 999, points=3, verdict="right")
    files["/bo.zip"] = zipped({"../mine.json": handed(week, BO, 1, 1)})
    outside = set(tmp_path.rglob("*"))
    assert mark(week, files, as_zip=True) == {ANN: 2, BO: 3, CY: 0}
    assert {path.name for path in set(tmp_path.rglob("*")) - outside if week not in path.parents} == {"download", "all"}
    said = capsys.readouterr().out
    assert "MACOSX" not in said
    mark(week, {})
    for name, (_, why) in bad.items():
        assert f"Not marked: {name} {why}" in said
        assert f"{name} {why}" in text_of(week / "report.html")


def test_a_zip_stops_opening_zips_when_its_allowance_is_spent(week, monkeypatch, capsys):
    monkeypatch.setattr(inbox, "MOST_UNPACKED", 150_000)
    files = {f"{n}.zip": zipped({"a": bytes(10**6)}) for n in range(4)} | {"z": handed(week, ANN, 1, 1)}
    assert mark(week, files, as_zip=True)[ANN] == 3
    assert re.search(r"0\.zip is not a file.*3\.zip .*past what may be unpacked", capsys.readouterr().out, re.S)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp932"])
def test_a_file_that_was_saved_again_reads_the_same(week, encoding):
    text = handed(week, ANN, f"{euler(sheet_of(week, ANN).read_text('utf-8')):.4g}×10³ N", 1).decode()
    again = "\r\n" + text.replace(" N", "\nN").replace("\n", " \r\n") + "\r\n\r\n"
    assert mark(week, {"ATT00001.txt": again.encode(encoding)})[ANN] == 3


def test_late_and_repeated_files_and_the_lecturers_own_marks(week, capsys):
    first = {"ann": handed(week, ANN, 1, 1), "bo": handed(week, BO, 1, 0)}
    assert mark(week, first) == {ANN: 3, BO: 2, CY: 0}
    before = contents(week)
    mark(week, first)
    assert contents(week) == before
    assert "has repeated" not in capsys.readouterr().out

    # As Excel saves it in Germany, with a total changed and a column added.
    edited = "student;name;points;out_of;why\r\n7;Müller, Ann;2,5;3;no working\r\n'=2+2;x;2;3;\r\ns3;x;0;3;\r\n"
    (week / "grades.csv").write_text(edited, encoding="cp1252")
    comment = week / "feedback" / sheet_of(week, BO).name
    comment.write_bytes(comment.read_bytes() + b"Well done")
    for _ in range(2):
        assert mark(week, {"cy": handed(week, CY, 0, 1)}) == {ANN: 2.5, BO: 2, CY: 1}
        assert rows(week / "grades.csv")[0]["why"] == "no working"
        assert rows(week / "grades-canvas.csv")[1]["Week 3"] == "2.5"
        assert comment.read_bytes().endswith(b"Well done")
    assert (week / "earlier/marks-1/grades.csv").read_bytes().startswith(b"student;name")

    worse = handed(week, BO, 0, 1, saved="2027-03-02T09:00:00.000Z")
    assert mark(week, {"again": worse})[BO] == mark(week, first)[BO] == 1
    assert re.search(r"=2\+2 has repeated files.*: again \(1\), received/\S+ \(2\)", capsys.readouterr().out)
    assert (week / "earlier/marks-2/feedback" / comment.name).read_bytes().endswith(b"Well done")
    (week / "grades.csv").write_bytes((week / "grades.csv").read_bytes().replace(b"2.5", b""))
    assert mark(week, {})[ANN] == 3


def test_a_late_enrolment_keeps_the_marks_and_a_new_seed_starts_afresh(week, capsys):
    files = {"ann": handed(week, ANN, 1, 1)}
    mark(week, files)
    set_homework(
        week, "--overwrite", "--due=May", roster=CANVAS + "Dee,74,s4,d,B,\n", own=OWN.replace("namely", "is namely")
    )
    assert mark(week, {"dee": handed(week, "s4", 1, 0)}) == {ANN: 3, BO: 0, CY: 0, "s4": 2}
    (week / "grades.csv").write_bytes((week / "grades.csv").read_bytes().replace(b",0,", b",1,"))
    set_homework(week, "--overwrite", "--seed=elm")
    assert mark(week, files) == {ANN: 0, BO: 0, CY: 0}
    assert str(week / "earlier/2") in capsys.readouterr().out.partition("marked in their own folder")[2]
    # What had been handed in and typed went along with the sheets.
    assert mark(week / "earlier/2", {}) == {ANN: 3, BO: 1, CY: 1, "s4": 2}


def test_the_order_of_the_problems_does_not_matter_but_another_problem_does(tmp_path, capsys):
    def setting(*problems):
        given = f"--roster={tmp_path}/class.csv", f"-o{tmp_path}/week", "--seed=oak", "--overwrite"
        assert main(["homework", *given, "--problem", *problems]) == 0
        return "still holds" in capsys.readouterr().out

    (tmp_path / "class.csv").write_text("ID\ns1\n", encoding="utf-8")
    setting("bowed_strut", "deck_column")
    files = {"a": handed(week := tmp_path / "week", "s1", *(row["answer"] for row in rows(week / "key.csv")))}
    assert setting("deck_column", "bowed_strut")
    assert mark(week, files) == {"s1": 6}
    assert not setting("deck_column", "bowed_strut", "laced_mast")
    assert mark(week / "earlier/2", {}) == {"s1": 6}
    assert "Homework week earlier 2" in rows(week / "earlier/2/grades-canvas.csv")[0]


def test_a_spoilt_id_is_known_by_its_name_and_a_row_of_ones_own_stays(week, capsys):
    mark(week, {"ann": handed(week, ANN, 1, 1)})
    edited = 'student,name,points,out_of\n7.00E+00,"Müller, Ann",1,3\ns9,On paper,2,3\n'
    (week / "grades.csv").write_text(edited, encoding="utf-8")
    for _ in range(2):
        assert mark(week, {}) == {ANN: 1, BO: 0, CY: 0, "s9": 2}
        assert "'s9' of grades.csv is nobody on the list" in capsys.readouterr().out


def test_a_mark_that_falls_and_a_damaged_copy_are_named(week, capsys):
    mark(week, {"ann": handed(week, ANN, 1, 1)})
    (kept,) = (week / "received").iterdir()
    kept.write_bytes(kept.read_bytes()[:-20])
    mark(week, {})
    assert re.search(rf"{kept.name} is damaged.*\n007 falls from 3 to 0", capsys.readouterr().out)


def test_a_part_leaves_the_key_for_everyone_or_for_nobody(week, capsys):
    files, lines = {"ann": handed(week, ANN, 1, 1)}, (week / "key.csv").read_bytes().splitlines(True)
    (week / "key.csv").write_bytes(b"".join(line for line in lines if b"strut,b" not in line))
    assert mark(week, files)[ANN] == 2
    for cut in (1, 2):
        (week / "key.csv").write_bytes(b"".join(lines[:-cut]))
        assert main(["mark", str(week), str(week.parent / "download")]) == 1
        assert re.search(r"has no row for \S+ of 's3'", capsys.readouterr().err)


def test_only_the_key_decides_as_a_spreadsheet_has_saved_it(week):
    files = {"ann": handed(week, ANN, 1.04, 1)}
    key = rows(week / "key.csv")
    key[0] |= {"tolerance": str(0.05 * float(key[0]["answer"])), "points": "4.5"}
    lines = [";".join(key[0]), *(";".join(row.values()).replace(".", ",").replace("007;", "7;") for row in key[::-1])]
    (week / "key.csv").write_text("\r\n".join(lines), encoding="cp1252")
    assert mark(week, files)[ANN] == 5.5


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("key.csv", b",kN,", b",kN,about ", "key.csv: tolerance of '007' must be a number"),
        ("key.csv", b"either", b"any", "the sign 'as given' or 'either'"),
        ("key.csv", b"s3,", b"s9,", "'s9', which was not set"),
        ("key.csv", b"strut,b", b"strut,a", "two rows"),
        ("key.csv", b"answer", b"value", "needs the columns"),
        ("grades.csv", b",3,3", b",all,3", "grades.csv: points of '007' must be a number"),
        ("marks.json", b'"version": 1', b'"version": 2', "has version 2"),
        ("marking.json", b'"version": 1', b'"version": 2', "has version 2"),
        ("homework.json", b"{", b"", "no whole homework.json"),
    ],
)
def test_a_fault_in_the_folder_is_named_and_nothing_is_written(week, capsys, name, old, new, message):
    mark(week, {"ann": handed(week, ANN, 1, 1)})
    (week / name).write_bytes((week / name).read_bytes().replace(old, new))
    before = contents(week)
    assert main(["mark", str(week), str(week.parent / "download")]) == 1
    assert message in capsys.readouterr().err
    assert contents(week) == before


def test_wrong_arguments_are_named(week, tmp_path, capsys):
    (tmp_path / "cut.zip").write_bytes(zipped({"a": "b"})[:-30])
    before = contents(tmp_path)
    for homework, handed_in, named in [
        ("typo", "week", "HOMEWORK"),
        ("week", "typo", "HANDED_IN"),
        ("week", "cut.zip", "HANDED_IN"),
    ]:
        assert main(["mark", str(tmp_path / homework), str(tmp_path / handed_in)]) == 1
        assert named in capsys.readouterr().err
    assert contents(tmp_path) == before


def test_a_folder_of_the_first_release_is_marked_against_its_own_key(tmp_path):
    old = Path(shutil.copytree(Path(__file__).with_name("first_release"), tmp_path / "old"))
    new = Path(shutil.copytree(old, tmp_path / "new"))
    options = f"--roster={old}/class.csv", "--id-column=student", "--problem=unbraced_beam", f"-o{new}", "--overwrite"
    assert main(["homework", *options]) == 0
    files = {"a": handed(new, "s1", "67.1", "-158", "11.2 kN/m")}
    assert mark(old, files) == mark(new, files) == {"s1": 2}
    # Its key has no signs, but its pages say where one does not matter.
    page = old / "solutions/s1.html"
    page.write_text(page.read_text("utf-8").replace("(b) ", "(b) <small>(either sign)</small>"), encoding="utf-8")
    assert mark(old, files) == {"s1": 3}
