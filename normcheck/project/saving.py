"""Writes a changed project. In the same kind of file, all that did not change stays: comments, formulas, own sheets."""

from collections.abc import Iterator, Sequence
from pathlib import Path as FilePath

from normcheck.base import files
from normcheck.base.problems import Path
from normcheck.project import editing
from normcheck.project.declaration import Tree, Written
from normcheck.project.reader import is_workbook
from normcheck.project.values import fold
from normcheck.project.writer import write_project
from normcheck.rulebook.schema import Vocabulary


def save_project(
    target: FilePath, source: str | None, written: Written, vocabulary: Vocabulary, lang: str, notes: Sequence[str] = ()
) -> list[str]:
    """`source` is the file that the project came from. Returns what the user must still do.

    `notes` go into a workbook, and into a YAML file that is written anew.
    """
    original = files.read_bytes(FilePath(source)) if source else None
    if original is None or is_workbook(original) != (target.suffix.lower() == ".xlsx"):
        write_project(target, written, vocabulary, lang, notes)
    elif is_workbook(original):
        from normcheck.project.workbook.updating import updated_workbook  # openpyxl is slow to import

        content, advice = updated_workbook(original, str(source), written, vocabulary, lang, notes)
        files.write_bytes(target, content)
        return advice
    else:
        text = rewritten(files.decode(original, str(source)), written)
        files.write_bytes(target, editing.encoded_like(original, text, str(source)))
    return []


def rewritten(text: str, written: Written) -> str:
    """The YAML text, changed just so far that it says what `written` says."""
    changes = dict(_differences(editing.read(text), written, ()))
    for path in (path for path, value in changes.items() if value is None):
        text = editing.remove(text, path)
    return editing.put_all(text, {path: value for path, value in changes.items() if value is not None})


def _differences(old: Tree, new: Tree, path: Path) -> Iterator[tuple[Path, Tree]]:
    """Paths as the file spells its keys. None takes an entry out; one that was left blank stays."""
    if isinstance(old, dict) and isinstance(new, dict):
        by_folded = {fold(key): str(key) for key in old if key not in new}
        spelled = {str(key): by_folded.get(fold(key), str(key)) for key in new}
        for key, was in spelled.items():
            yield from _differences(old.get(was), new[key], (*path, was))
        kept = set(spelled.values())
        gone = (key for key, value in old.items() if key not in kept and value not in ("", "~", "null"))
        yield from (((*path, key), None) for key in gone)
    elif isinstance(old, list) and isinstance(new, list) and 0 < len(old) <= len(new):
        for i, value in enumerate(new):
            yield from _differences(old[i] if i < len(old) else None, value, (*path, i))
    elif old != new:
        yield path, new
