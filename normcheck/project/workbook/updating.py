"""Writes a changed project into the workbook that it came from. Only the cells that differ are touched."""

from collections import Counter
from collections.abc import Iterable, Sequence

from normcheck.base.problems import InputError, Problem, listed
from normcheck.base.texts import pick, say
from normcheck.project.declaration import Written
from normcheck.project.workbook.layout import SheetLayout, SheetPlan, dotted
from normcheck.project.workbook.reading import BookReader
from normcheck.project.workbook.writing import cell_value, heading_of, rows_of, sheet_name
from normcheck.rulebook.schema import Vocabulary
from normcheck.tabular.editing import EditedWorkbook, Place


def _identities(rows: Iterable[Written], plan: SheetPlan) -> list[tuple[str, str, int]]:
    """A row is known by its owner and its name, and else by its count."""
    seen, found = Counter[tuple[str, str]](), []
    for row in rows:
        key = str(row.get(plan.link) or ""), str(row.get("id") or row.get("name") or "")
        seen[key] += 1
        found.append((*key, seen[key]))
    return found


class _Updater:
    def __init__(self, content: bytes, file: str, vocabulary: Vocabulary, lang: str) -> None:
        self.lang, self.edited, problems = lang, EditedWorkbook(content, file), list[Problem]()
        self.reader = BookReader(file, vocabulary, problems)
        self.old: Written = self.reader.read(content).plain()
        if problems:
            raise InputError(problems)

    def _put(self, place: Place, typed: object, plan: SheetPlan, key: str, heading: str) -> None:
        """A number is right only under the heading that we wrote. Under another unit the text names its own."""
        value = typed if typed is None or key == plan.link else cell_value(typed, plan.columns[key], self.lang)
        is_ours = key != plan.link and heading == heading_of(key, plan.columns[key])
        if isinstance(value, float):
            self.edited.put(place, str(typed), value if is_ours else None)
        else:
            self.edited.put(place, "" if value is None else str(value))

    def single_entries(self, plan: SheetPlan, written: Written) -> None:
        sheet = self.reader.layouts[plan.key]
        for key, spec in plan.columns.items():
            if (typed := dotted(written, key)) != dotted(self.old, key):
                if key not in sheet.keys:
                    sheet.end += 1
                    sheet.keys[key] = sheet.end, heading_of(key, spec)
                    self.edited.put((sheet.name, sheet.end, sheet.start), sheet.keys[key][1])
                line, heading = sheet.keys[key]
                self._put((sheet.name, line, sheet.start + 1), typed, plan, key, heading)

    def _sheet(self, plan: SheetPlan) -> SheetLayout:
        if plan.key not in self.reader.layouts:
            name = self.edited.add_sheet(sheet_name(plan, self.lang))
            self.edited.put((name, 1, 0), f"{pick(plan.spec['label'], self.lang)} [{plan.key}]")
            self.reader.layouts[plan.key] = SheetLayout(name, start=2, end=2)
        return self.reader.layouts[plan.key]

    def _cell(self, plan: SheetPlan, line: int, key: str, typed: object) -> None:
        sheet = self._sheet(plan)
        if key not in sheet.keys:
            sheet.keys[key] = sheet.width, key if key == plan.link else heading_of(key, plan.columns[key])
            self.edited.put((sheet.name, sheet.start, sheet.width), sheet.keys[key][1])
            sheet.width += 1
        column, heading = sheet.keys[key]
        self._put((sheet.name, line, column), typed, plan, key, heading)

    def list_entries(self, plan: SheetPlan, written: Written) -> None:
        stood = self.reader.layouts[plan.key].rows if plan.key in self.reader.layouts else []
        before = [
            {key: dotted(row.item.plain(), key) for key in plan.columns} | {plan.link: row.owner} for row in stood
        ]
        known = dict(zip(_identities(before, plan), zip(stood, before, strict=True), strict=True))
        rows = list(rows_of(plan, written))
        several = self._owners(plan, written) > 1
        for identity, row in zip(_identities(rows, plan), rows, strict=True):
            if identity in known:
                place, old = known.pop(identity)
                line = place.line
                old = old | {plan.link: None} if several and not place.names_owner else old
            else:
                self._sheet(plan).end += 1
                line, old = self._sheet(plan).end, {}
            for key in filter(None, (plan.link, *plan.columns)):
                if row.get(key) != old.get(key):
                    self._cell(plan, line, key, row.get(key))
        for place, old in known.values():
            for key in (key for key in self._sheet(plan).keys if old.get(key) is not None):
                self._cell(plan, place.line, key, None)

    @staticmethod
    def _owners(plan: SheetPlan, written: Written) -> int:
        """With one owner, a row need not name it."""
        return len(list(rows_of(plan.parent, written))) if plan.parent else 0


def updated_workbook(
    content: bytes, file: str, written: Written, vocabulary: Vocabulary, lang: str, notes: Sequence[str] = ()
) -> tuple[bytes, list[str]]:
    """The workbook, and what its user must do before it can be read again."""
    updater = _Updater(content, file, vocabulary, lang)
    for plan in updater.reader.plans:
        (updater.list_entries if plan.path else updater.single_entries)(plan, written)
    stale = updater.edited.outdate_formulas()
    advice = [say("forms.formulas_outdated", lang, cells=listed(stale, 10))] if stale else []
    if notes:
        sheet = updater.edited.add_sheet(say("forms.sheet_notes", lang), width=140)
        for line, note in enumerate([*notes, *advice], 1):
            updater.edited.put((sheet, line, 0), note)
    return updater.edited.saved(), advice
