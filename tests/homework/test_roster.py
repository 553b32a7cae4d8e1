"""Class lists as people save them."""

import datetime
import io
import zipfile

import openpyxl
import pytest

from stabilitybook._errors import CommandError
from stabilitybook.homework.roster import Student, read_roster

CLASS = [Student("007", "José Müller"), Student("b12", "Zoë O'Neil")]
PLAIN = "ID,Name\n007,José Müller\nb12,Zoë O'Neil\n"
FORMS = {
    "moodle": "First name,Last name,ID number,Institution,Email address\nJosé,Müller,007,,j@example.org\n"
    "Zoë,O'Neil,b12,,z@example.org\n",
    "canvas": "Student,ID,SIS User ID,SIS Login ID,Section\n,,,,\n    Points Possible,,,,\n"
    'José Müller,1,007,jm,"A, B"\nZoë O\'Neil,2,b12,zo,A\n"Student, Test",3,,f00,A\n',
    "title": "Students\nStructures 2, spring;;\n\nSurname;Given name;Student no.\n"
    ";;\nMüller;José;007\n\nO'Neil;Zoë;b12\n;;\n",
    "excel": 'sep=|\n STUDENT_ID | Full Name |\n="007"|José\u00a0 Müller |\n'
    "STUDENT_ID|Full Name|\nb12|Zoe\u0308 O'Neil|",
    "canvas-reordered": "SIS User ID,Student\n,    Points Possible\n007,José Müller\nb12,Zoë O'Neil\n"
    ',"Student, Test"\n',
    "canvas-two-cells": "LastName,FirstName,ID,SIS User ID,SIS Login ID\n    Points Possible,,,,\n"
    "Müller,José,1,007,jm\nO'Neil,Zoë,2,b12,zo\nStudent,Test,3,,9f86d081884c7d659a2feaa0c55ad015a3bf4f1b\n",
    "canvas-no-numbers": "Student,ID\nPoints Possible,\nJosé Müller,007\nZoë O'Neil,b12\nTest Student,3\n",
    "moodle-german": "Vorname;Nachname;ID-Nummer;Institution;E-Mail-Adresse\nJosé;Müller;007;;j@example.org\n"
    "Zoë;O'Neil;b12;;z@example.org\nGesamtdurchschnitt;;;;\n",
    "moodle-spanish": "Nombre,Apellido(s),Número de ID,Dirección de correo\nJosé,Müller,007,j@example.org\n"
    "Zoë,O'Neil,b12,z@example.org\n",
    "labels": "ID,Name,Quiz\n,Points,10\nMax. points,,10\n007,José Müller,4\nb12,Zoë O'Neil,6\n,Average,5\nTotal,2,\n",
    "student-is-id": "student\tname\r007\tJosé Müller\rb12\tZoë O'Neil\r",
}


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "class.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_roster(tmp_path / "class.csv", **options)

    return read


@pytest.mark.parametrize("form", FORMS)
def test_layouts(read, form):
    assert read(FORMS[form]).students == CLASS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_is_no_guess(read, encoding):
    students, notes, _ = read(PLAIN.replace("\n", "\r\n").encode(encoding))
    assert (students, len(notes)) == (CLASS, 1)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("José Müller", "cp1252"),
        ("José Müller", "mac_roman"),
        ("José Müller", "cp850"),
        ("山田 太郎", "cp932"),
        ("Иванова Мария", "cp1251"),
        ("Łukasz Żółć", "cp1250"),
    ],
)
def test_another_encoding_is_guessed_and_reported_unless_it_is_given(read, name, encoding):
    content = f"ID,Name\n1,{name}\n".encode(encoding)
    guessed, given = read(content), read(content, encoding=encoding)
    assert guessed.students == given.students == [Student("1", name)]
    assert f"which gives {name!r}; --encoding" in guessed.notes[-1]
    assert len(given.notes) == 1


def test_an_accent_at_the_end_of_a_long_list(read):
    content = "ID,Name,Notes\n" + "".join(f"s{n},Al,{'x' * 99}\n" for n in range(3000)) + "z,Zoë,\n"
    assert read(content).students[-1].name == "Zoë"


def workbook(**sheets):
    """Each cell is a value, or a value and its format."""
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for line, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                value, form = cell if isinstance(cell, tuple) else (cell, None)
                made = sheet.cell(line, column, value)
                made.number_format = form or made.number_format
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_a_workbook_gives_ids_as_its_sheet_shows_them(read):
    shown = {
        "00123": "00123",
        "00124": (124, "00000"),
        "1234567": 1234567,
        "7654321": (7654321.0, "0.00"),
        "1234568": (1234568, "#,##0_);[Red](#,##0)"),
        "1234569": (1234569, "00000"),
        "s01-23": (123, r'"s"00\-00'),
        "202612345678901": 202612345678901,
    }
    rows = [["Structures 2"], [], [None, "Student no.", "Name", "Born"], []]
    rows += [[None, cell, "Zoë", datetime.date(2005, 1, 2), "a remark"] for cell in shown.values()]
    assert read(workbook(Notes=[["Room 4"]], Class=rows)).students == [Student(text, "Zoë") for text in shown]


def test_of_several_class_lists_one_must_be_chosen(read):
    content = workbook(Spring=[["ID"], [1]], Autumn=[["ID"], [2]])
    with pytest.raises(CommandError, match="'Spring' and 'Autumn'.*--sheet"):
        read(content)
    with pytest.raises(CommandError, match="--sheet 'Summer' must be one of.*'Autumn'"):
        read(content, sheet="Summer")
    assert read(content, sheet="Autumn").students == [Student("2", "")]


def test_what_stands_in_for_a_missing_column(read):
    assert read("Name,ID number,Email\nAl,,a@example.org\n").students == [Student("a@example.org", "Al")]
    assert read("Name\nAl Bo\n").students == [Student("Al Bo", "Al Bo")]
    assert read("id\n12.0\n").students == [Student("12", "")]
    assert read("Wer;Nr\nAl;5\n", id_column="nr", name_columns=["wer"]).students == [Student("5", "Al")]


def test_a_row_that_is_left_out_is_named(read):
    assert "Line 6 (Student, Test) is not a student" in read(FORMS["canvas"]).notes[-1]
    assert "Line 2 (Points) is not a student" in read(FORMS["labels"]).notes[1]


@pytest.mark.parametrize(
    "content",
    [
        "ID,Name\n7,Test Student\n",
        "ID,First name,Last name\n7,Test,Student\n",
        "Student,ID,SIS User ID,SIS Login ID\nPoints Possible,,,\nTest Student,1,7,abe\n",
        "Student,ID,SIS Login ID\nPoints Possible,,\nTest Student,7,tstudent\n",
    ],
)
def test_a_real_test_student_stays(read, content):
    assert read(content).students == [Student("7", "Test Student")]


def test_a_list_that_the_first_release_read_keeps_its_ids(read):
    assert read("Name,ID-Nummer,Email\nAl,7,a@example.org\n").students == [Student("a@example.org", "Al")]
    assert read("Name,ID-Nummer,Matrikelnummer\nAl,7,8\n").students == [Student("8", "Al")]
    assert read("Name,ID-Nummer,E-Mail-Adresse\nAl,,a@example.org\n").students == [Student("a@example.org", "Al")]


def test_the_limits(read, tmp_path):
    most = "ID\n" + "".join(f"s{n}\n" for n in range(5000))
    assert len(read(most + ",\n" * 9).students) == 5000
    with pytest.raises(CommandError, match="over 5,000 rows"):
        read(most + "late\n")
    with pytest.raises(CommandError, match="over 5,000 rows"):
        read(workbook(Class=[["ID"], *([n] for n in range(5001))]))
    with zipfile.ZipFile(large := io.BytesIO(workbook(Class=[["ID"], [1]])), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet9.xml", bytes(26_000_000))
    with pytest.raises(CommandError, match="may unpack to 25 MB"):
        read(large.getvalue())
    with (tmp_path / "class.csv").open("ab") as file:
        file.truncate(200_000_000)
    with pytest.raises(CommandError, match="may have 5 MB"):
        read_roster(tmp_path / "class.csv")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("ID,Name\na1,Al\n\nA1,Bo\n", "'A1' is a duplicate: it is on lines 2 and 4"),
        ("Student ID,Student number,Name\n1,2,Al\n", "'Student ID' and 'Student number'.*--id-column"),
        ("Code,Name\n1,Al\n", "'Code'.*--id-column"),
        ("1,Al\n2,Bo\n", "no row has a heading"),
        ("ID,Name\n1,Al\n,Bo\n", r"line 3 \(Bo\) has no 'ID'"),
        ("ID,Name\n1,Al\n,Bonus\n", "Delete the line if it is not a student"),
        ("ID,Name\n1,Al\n#N/A,Bo\n", r"line 3 \(Bo\) has no 'ID'"),
        ("Name,ID\nAl,1\nBo,2\nTotal,3\n", r"line 4 \(Total\) does not look like a student"),
        ("Name,ID\nBo, Al,1\n", "line 2 has more cells"),
        ("ID,Name\n1.23457E+11,Al\n", "rounded"),
        ("ID,Name\n1,Al\nExported on Monday\n", "line 3"),
        ('ID,Name\n1,"Al\n2,Bo\n', "line 2"),
        ("ID,Name\n1,Al\n---\n", "line 3"),
        (b"%PDF-1.4\n\xe2\xe3", "not text"),
        ("ID,Name\n", "no students"),
        (b"PK\x03\x04", "not a whole .xlsx"),
        pytest.param(workbook(Class=[["ID"], [1], [12345678901234567]]), "line 3.*rounded", id="17 digits"),
        pytest.param(workbook(Class=[["ID"], [], [datetime.date(2026, 3, 1)]]), "line 3.*a date", id="date"),
    ],
)
def test_refusals_name_the_cause(read, content, message):
    with pytest.raises(CommandError, match=message):
        read(content)
