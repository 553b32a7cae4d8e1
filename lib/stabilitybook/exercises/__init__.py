"""The book's exercises, predictions and homework problems. Each chapter's are in book/exercises/PART/CHAPTER.py."""

from stabilitybook._working import search_path
from stabilitybook.exercises._homework import Numbers, Problem, homework_problems, variant
from stabilitybook.exercises._progress import progress

__all__ = ["Numbers", "Problem", "homework_problems", "progress", "variant"]
__path__ = search_path(__name__)
