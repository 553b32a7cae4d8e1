"""The folder of homework: replaced whole or not at all, with nothing of the lecturer's lost."""

import csv
import errno
import itertools
import json
import os
import re
import shutil
import signal
import sys
from pathlib import Path

import pytest

from coursework import contents
from stabilitybook.cli import main
from stabilitybook.homework import _replace, command

pytestmark = pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="forks, and exchanges folders")
RELEASED = Path(__file__).with_name("first_release")  # by 1.0.0: seed oak, for s1 and s2, and then for s1 alone
OWN = {"notes.txt": b"mine", "students/formulas.html": b"<p>mine", "marks/week/s1.txt": b"7 of 9"}
MADE = {}


@pytest.fixture
def homework(tmp_path, monkeypatch):
    """The command, which solves each homework only once, so that it can be stopped at hundreds of places."""
    make, choose = command.make, command.choose

    def remembered(function):
        return lambda *args: dict(MADE.get(repr(args)) or MADE.setdefault(repr(args), function(*args)))

    monkeypatch.setattr(command, "make", remembered(make))
    monkeypatch.setattr(command, "choose", remembered(choose))
    monkeypatch.setattr(os, "fsync", lambda file: sys.audit("os.fsync"))
    monkeypatch.chdir(tmp_path)

    def run(ids, options="", folder="course/out"):
        roster = tmp_path / f"{ids}.csv"
        if not roster.exists():
            names = {"s1": "Ann", "s2": "Bo", "s3": "Cy"}
            roster.write_text("ID,Name\n" + "".join(f"{s},{names[s]}\n" for s in ids.split()), encoding="utf-8")
        return main(["homework", f"--roster={roster}", "--problem=unbraced_beam", "-o", folder, *options.split()])

    return run


@pytest.fixture
def out(tmp_path):
    return tmp_path / "course/out"


def put(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def key(folder):
    return list(csv.reader((folder / "key.csv").read_text(encoding="utf-8-sig").splitlines()))[1:]


def stopped(run, step, stop):
    """The exit status of a process that calls `stop` before its step-th change to the disk. None if it has no more."""
    if not (child := os.fork()):
        steps, status = itertools.count(1), 98

        def hook(event, args):
            changes = re.fullmatch(r"os\.(rename|remove|mkdir|rmdir|link|fsync)|ctypes\.dlsym", event)
            idle = event == "os.mkdir" and os.path.isdir(args[0])
            frees_room = event in ("os.remove", "os.rmdir") and stop is not kill
            if changes and not idle and not frees_room and next(steps) == step:
                stop()

        try:
            sys.addaudithook(hook)
            status = run()
            status = status if next(steps) > step else 99
        finally:
            os._exit(status)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return None if status == 99 else status


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def fill_the_disk():
    raise OSError(errno.ENOSPC, "No space left on device")


@on_linux
@pytest.mark.parametrize(
    ("case", "stop"),
    [
        ("first run", kill),
        ("replacement", kill),
        ("late enrolment", fill_the_disk),
        ("a disk that cannot exchange", kill),
        ("a disk that cannot exchange", fill_the_disk),
    ],
)
def test_a_run_that_is_stopped_at_any_step(homework, out, monkeypatch, case, stop):
    if case != "first run":
        homework("s1 s2", "--seed oak")
        put(out, OWN)
    if in_place := case.startswith("a disk"):
        monkeypatch.setattr(_replace, "_stand_in", lambda *folders: False)

    def run():
        late = case == "late enrolment"
        return homework("s1 s2 s3", "--overwrite") if late else homework("s1 s3", "--seed elm --overwrite")

    before = contents(out)
    assert run() == 0
    after = contents(out)
    for step in itertools.count(1):
        shutil.rmtree(out.parent)
        put(out, before)
        if (status := stopped(run, step, stop)) is None:
            break
        now = contents(out)
        if stop is fill_the_disk:
            assert now == {0: after, 1: before}[status], step
        elif in_place:
            seen = {name: data for name, data in now.items() if not name.startswith("earlier/")}.items()
            assert seen <= before.items() or seen <= after.items(), step
            assert OWN.items() <= seen
            assert {"key.csv", "homework.json"} <= now.keys() or not list(out.glob("students/s*")), step
        else:
            assert now in (before, after), step
        assert run() == 0
        assert contents(out) == after, step
        assert os.listdir(out.parent) == ["out"], step
    assert step > 15


@on_linux
def test_a_second_run_at_any_step_is_turned_away(homework, out):
    homework("s1 s3", "--seed elm", "alone")
    homework("s1 s2", "--seed oak")
    before = contents(out)

    def second():
        if (out.parent / ".out.stabilitybook-new").exists() and homework("s2", "--seed ash --overwrite") != 1:
            kill()

    for step in itertools.count(1):
        shutil.rmtree(out.parent)
        put(out, before)
        if (status := stopped(lambda: homework("s1 s3", "--seed elm --overwrite"), step, second)) is None:
            break
        assert status == 0
        assert contents(Path("alone")).items() <= contents(out).items()
    assert step > 15


def test_a_dropped_student_leaves_sheets_and_key_together_and_can_come_back(homework, out, capsys):
    homework("s1 s2", "--seed oak")
    before = contents(out)
    assert homework("s1") == 1
    assert contents(out) == before
    assert homework("s1", "--overwrite") == 0
    assert re.search(r"No longer on the list.*s2\.\n.*earlier.1", capsys.readouterr().out)
    assert {row[0] for row in key(out)} == {page.stem for page in out.glob("s*s/*")} == {"s1"}
    kept = contents(out / "earlier/1")
    assert kept.items() <= before.items()
    assert {"students/s2.html", "solutions/s2.html", "key.csv", "homework.json"} <= kept.keys()
    assert homework("s1 s2", "--overwrite") == 0
    assert contents(out) == before | {f"earlier/1/{name}": data for name, data in kept.items()}


def test_the_key_and_seed_of_sheets_that_were_taken_away_are_kept(homework, out):
    homework("s1", "--seed oak")
    old = key(out)
    for folder in ("students", "solutions"):
        shutil.rmtree(out / folder)
    assert homework("s1", "--seed elm --overwrite") == 0
    assert key(out / "earlier/1") == old != key(out)
    assert json.loads((out / "earlier/1/homework.json").read_bytes())["seed"] == "oak"


@pytest.mark.parametrize("name", ["key.csv", "homework.json", "students/s1.html"])
def test_what_the_lecturer_wrote_is_never_lost(homework, out, capsys, name):
    homework("s1 s2", "--seed oak")
    old = (out / name).read_bytes()
    edited = old.replace(b"{", b'{"note": "mine",', 1) if name.endswith("json") else old + b"mine"
    own = OWN | {"students/s2 copy.html": (out / "students/s2.html").read_bytes(), "earlier/1/notes.txt": b"mine"}
    put(out, own | {name: edited})
    assert homework("s1 s2", "--overwrite") == 0
    assert (out / name).read_bytes() == edited
    assert homework("s1 s2 s3", "--overwrite") == 0
    assert (out / ("" if "/" in name else "earlier/2") / name).read_bytes() == edited
    assert homework("s1 s3", "--seed elm --overwrite") == 0
    assert (out / "earlier/2" / name).read_bytes() == edited
    assert own.items() <= contents(out).items()
    assert f"You had edited {name}" in capsys.readouterr().out or name.endswith("json")


@on_linux
def test_a_note_saved_while_the_folder_is_replaced_is_kept(homework, out, monkeypatch):
    homework("s1 s2", "--seed oak")
    put(out, OWN)
    rename, saved = _replace._rename, {"new/note.txt": b"new", "notes.txt": b"saved again"}

    def meanwhile(renames):
        (out / "notes.txt").unlink()
        put(out, saved)
        rename(renames)

    os.utime(out / "notes.txt", (1e9, 1e9))
    monkeypatch.setattr(_replace, "_rename", meanwhile)
    assert homework("s1 s3", "--seed elm --overwrite") == 0
    assert (OWN | saved).items() <= contents(out).items()


def test_a_shell_in_the_folder_sees_the_new_homework(homework, out, monkeypatch):
    homework("s1 s2", "--seed oak")
    monkeypatch.chdir(out)
    assert homework("s1 s3", "--seed elm --overwrite", ".") == 0
    assert sorted(os.listdir("students")) == ["s1.html", "s3.html"]
    assert Path.cwd() == out


def test_a_folder_of_the_first_release_keeps_its_seed_title_and_numbers(homework, out, capsys):
    shutil.copytree(RELEASED, out)
    assert homework("s1 s3", "--overwrite") == 0
    assert re.search(r"every earlier answer still holds.*\n.*No longer on the list.*s2", capsys.readouterr().out)
    assert [row[:6] for row in key(out) if row[0] == "s1"] == key(RELEASED)
    assert sorted(os.listdir(out / "students")) == ["s1.html", "s3.html"]
    assert "<h1>Week 3</h1>" in (out / "students/s3.html").read_text(encoding="utf-8")
    assert contents(out / "earlier/1") == contents(RELEASED)


@pytest.mark.parametrize(
    ("record", "options", "message"),
    [
        (b'{"format": "stabilitybook-homework", "version": 4, "seed": "oak"}', "--seed oak", "has version 4"),
        (b'{"format": "stabilitybook-homework", "ver', "", "seed .* is unknown"),
        (b"[]", "", "seed .* is unknown"),
        (None, "", "seed .* is unknown"),
    ],
)
def test_a_later_or_lost_record_spoils_nothing(homework, out, capsys, record, options, message):
    shutil.copytree(RELEASED, out)
    (out / "homework.json").unlink()
    put(out, {"homework.json": record} if record else {})
    before = contents(out)
    assert homework("s1", f"--overwrite {options}") == 1
    assert re.search(message, capsys.readouterr().err)
    assert contents(out) == before
