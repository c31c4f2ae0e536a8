"""`check` and its result, `compare`, `size`, `size_all` and `batch`."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # each function imports what it needs, so that the command line starts with nothing else
    from normcheck.studies.check import Analysis

FilePath = str | os.PathLike[str]
Folders = Sequence[FilePath]
ProjectSource = FilePath | Mapping[str, object]
Json = dict[str, Any]


class Result:
    """What `check` found. Only `check` makes one."""

    def __init__(self, analysis: "Analysis") -> None:
        self._analysis = analysis

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `open`."""
        return self._analysis.verdict

    def to_dict(self, lang: str = "de") -> Json:
        """What `normcheck check --json` prints."""
        from normcheck.results.json_result import result

        return result(self._analysis, lang)

    def write_report(
        self,
        path: FilePath,
        *,
        lang: str = "de",
        form: str | None = None,
        role: str | None = None,
        remarks: FilePath | None = None,
        logo: FilePath | None = None,
        templates: FilePath | None = None,
    ) -> None:
        """HTML or PDF, by the file's ending. The rest is as for `normcheck check`. On InputError no file is touched."""
        from normcheck.report.documents.check import write_files
        from normcheck.report.render.house_style import HouseStyle

        style = HouseStyle.read(logo, templates)
        write_files(self._analysis, [path], lang=lang, form=form, role=role, remarks=remarks, style=style)

    def write_record(self, path: FilePath) -> None:
        """The audit record, which `normcheck verify` replays."""
        from normcheck.report.documents.check import write_files

        write_files(self._analysis, [], path)


def check(project: ProjectSource, *, code: str | None = None, rules: Folders = ()) -> Result:
    """Checks a project file, or a mapping with the same content. Raises InputError for bad input."""
    from normcheck.studies.check import analyse

    return Result(analyse(project, code, rules))


def compare(
    project: ProjectSource, codes: Sequence[str], *, stages: Sequence[str] = (), rules: Folders = (), lang: str = "de"
) -> Json:
    """One design under several codes, as `normcheck compare --json` prints it."""
    from normcheck.results.comparison_json import comparison_result
    from normcheck.studies.compare.comparison import compare_codes

    return comparison_result(compare_codes(project, codes, rules, stages), lang)


def size(
    project: ProjectSource,
    element: str | None = None,
    *,
    code: str | Sequence[str] | None = None,
    vary: str | None = None,
    ratio: float | None = None,
    step: str | None = None,
    between: tuple[str | None, str | None] = (None, None),
    rules: Folders = (),
    lang: str = "de",
) -> Json:
    """The smallest size that passes, as `normcheck size --json` prints it. Sizes carry their unit: `step="5 cm"`."""
    from normcheck.results.sizing import sizing_result
    from normcheck.studies.size.element import find_size
    from normcheck.studies.size.grid import Wishes

    typed = [None if value is None else str(value) for value in (vary, step, *between, ratio)]
    codes = [code] if code is None or isinstance(code, str) else code
    return sizing_result(find_size(project, element, codes, Wishes(*typed), rules), lang)


def size_all(
    project: ProjectSource,
    types: int | None = None,
    *,
    output: FilePath | None = None,
    schedule: FilePath | None = None,
    code: str | None = None,
    vary: str | None = None,
    step: str | None = None,
    between: tuple[str | None, str | None] = (None, None),
    retype: bool = False,
    rules: Folders = (),
    lang: str = "de",
) -> Json:
    """Every footing in at most `types` sizes, as `normcheck size --all --json` prints it. Files named are replaced."""
    from normcheck.project.writer import check_target
    from normcheck.results.schedule import check_schedule_target, schedule_result, write_schedule
    from normcheck.studies.size.building import size_building
    from normcheck.studies.size.grid import Wishes

    if output is not None:
        check_target(Path(output), force=True)
    if schedule is not None:
        check_schedule_target(Path(schedule), [output, None if isinstance(project, Mapping) else project])
    sizing = size_building(project, code, types, Wishes(vary, step, *between), rules, retype=retype)
    if output is not None:
        sizing.save(Path(output), lang)
    if schedule is not None:
        write_schedule(sizing, Path(schedule), lang)
    return schedule_result(sizing, lang)


def batch(
    project: ProjectSource,
    columns: Mapping[str, object],
    element: str | None = None,
    *,
    code: str | None = None,
    rules: Folders = (),
    lang: str = "de",
) -> Json:
    """Checks one element for each row of `columns`, such as `{"width [m]": array, "G.V [kN]": array}`.

    Returns the columns that `normcheck batch` adds, as NumPy arrays. A bad row has the verdict `error` and a `message`.
    """
    from normcheck.results.batch import added_columns, as_array
    from normcheck.studies.batch.arrays import check_arrays

    added = added_columns(*check_arrays(project, columns, element, code, rules), lang)
    return {heading: as_array(column) for heading, column in added.items()}
