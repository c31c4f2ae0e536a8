"""Puts a table of support forces into a project: load cases, actions and design combinations for all supports."""

from pathlib import Path

from normcheck.base.problems import listed, shorten
from normcheck.formula.units import unit
from normcheck.project import values
from normcheck.project.declaration import Written, load_case_inputs
from normcheck.project.importers import Draft
from normcheck.project.importers.force_table import ForceTable, Support
from normcheck.project.importers.mapping import DESIGN_ACTIONS, POSITION, Component, ForceMapping, forces, read_mapping


def import_forces(draft: Draft, table_file: Path, mapping_file: Path) -> None:
    mapping = read_mapping(mapping_file, draft.vocabulary, list(_by(draft.written.get("load_cases", []), "name")))
    table = ForceTable(table_file, mapping)
    supports = table.read()
    rows = sum(len(each.cases) + len(each.combinations) for each in supports.values())
    draft.note("forces_read", rows=rows, file=table_file.name, names=listed(supports))
    for each in (*mapping.components, *mapping.coordinates):
        draft.note("component", name=each.key, sign="−" if each.sign < 0 else "+", column=each.column, unit=each.unit)
    for what, names in table.ignored.items():
        if names:
            draft.note(f"ignored_{what}", names=listed(names))
    if mapping.ties_load_cases or "load_cases" in draft.written:
        _declare_load_cases(draft, mapping, supports)
    _fill_elements(draft, mapping, supports)
    if unmapped := [key for key in forces(mapping.inputs) if key not in (each.key for each in mapping.components)]:
        draft.lack("components_unmapped", names=", ".join(unmapped))
    if unused := [
        shorten(heading) for i, heading in enumerate(table.table.header) if heading and i not in table.places
    ]:
        draft.lack("columns_unused", names=listed(unused))
    if combinations := [name for each in supports.values() for name in each.combinations]:
        draft.note("design_read", names=listed(combinations))
    elif DESIGN_ACTIONS in mapping.typed:
        draft.lack("no_design_rows", pattern=shorten(mapping.typed[DESIGN_ACTIONS]))
    if any(each.cases for each in supports.values()):
        draft.note("forces_caution")
    draft.finish(str(table_file))


def _by(items: list[Written], key: str) -> dict[str, Written]:
    return {values.read_text(item.get(key, "")): item for item in items}


def _set(draft: Draft, owner: str, holder: Written, entries: Written) -> None:
    for key, typed in entries.items():
        if holder.get(key, typed) != typed:
            draft.note("replaced", owner=owner, name=key, old=str(holder[key]))
        holder[key] = typed


def _declare_load_cases(draft: Draft, mapping: ForceMapping, supports: dict[str, Support]) -> None:
    """What the mapping says of an action then stands once in the project, and not at each element."""
    cases, traits = draft.written.get("load_cases", []), load_case_inputs(draft.vocabulary)
    known, new = _by(cases, "name"), []
    for name, said in mapping.actions.items():
        if name not in known and "kind" in said:
            new.append(name)
            cases.append(known.setdefault(name, {"name": name}))
        if name in known:
            _set(draft, name, known[name], {key: said.pop(key) for key in list(said) if key in traits})
    if not new:
        return
    draft.written["load_cases"] = cases
    draft.note("load_cases_declared", names=listed(new))
    elements = (each for kind in draft.vocabulary["elements"].values() for each in draft.written.get(kind["key"], []))
    others = (each for each in elements if each.get("id") not in supports)
    if sharing := [each.get("id", "") for each in others if _by(each.get("actions", []), "name").keys() & set(new)]:
        draft.lack("load_cases_shared", names=listed(sharing))
    # Load cases read best above the elements that use them.
    for key in [kind["key"] for kind in draft.vocabulary["elements"].values() if kind["key"] in draft.written]:
        draft.written[key] = draft.written.pop(key)


def _fill_elements(draft: Draft, mapping: ForceMapping, supports: dict[str, Support]) -> None:
    elements = draft.written.setdefault(draft.vocabulary["elements"][mapping.kind]["key"], [])
    known = _by(elements, "id")
    replaced: dict[tuple[str, ...], list[str]] = {}
    for name, support in supports.items():
        if name not in known:
            elements.append({"id": name})
        element = known.get(name, elements[-1])
        _set(draft, name, element, mapping.typed.get("set", {}))
        for key, typed in mapping.typed.get("defaults", {}).items():
            element.setdefault(key, typed)
        if support.position:
            place = {each.key: _amount(x, each) for each, x in zip(mapping.coordinates, support.position, strict=True)}
            element[POSITION] = dict(element.get(POSITION, {}))  # it may be the mapping's, which all elements share
            _set(draft, name, element[POSITION], place)
        combinations = [{"name": key} | _forces([row], mapping) for key, row in support.combinations.items()]
        for key, items in ((mapping.list_key, _actions(support, mapping)), (DESIGN_ACTIONS, combinations)):
            if old := _merge(draft, element, key, items):
                replaced.setdefault(tuple(old), []).append(name)
        if absent := [typed for case, typed in mapping.cases.items() if case not in support.cases]:
            draft.lack("cases_absent", element=name, names=listed(absent))
    for names, owners in replaced.items():
        draft.note("actions_replaced", element=listed(owners), names=listed(names))
    if new := [name for name in supports if name not in known]:
        draft.lack("new_elements", names=listed(new))
    if untouched := [name for name in (*known, *mapping.ids.values()) if name not in supports]:
        draft.lack("not_in_table", names=listed(untouched))


def _merge(draft: Draft, element: Written, key: str, imported: list[Written]) -> list[str]:
    """An item takes the place of those of its name, which are returned. The others stay, and are named."""
    pending, merged, kept = _by(imported, "name"), [], []
    names = set(pending)
    for item in element.get(key, []):
        if (name := values.read_text(item.get("name", ""))) not in names:
            kept.append(name or "?")
            merged.append(item)
        elif name in pending:
            merged.append(pending.pop(name))
    if kept:
        draft.lack("actions_kept", element=element["id"], names=listed(kept))
    if imported:
        element[key] = [*merged, *pending.values()]
    return [item["name"] for item in imported if item["name"] not in pending]


def _actions(support: Support, mapping: ForceMapping) -> list[Written]:
    """Load cases that the mapping gives to one action act together, and are added."""
    return [
        {"name": name} | said | _forces(rows, mapping)
        for name, said in mapping.actions.items()
        if (rows := [row for case, row in support.cases.items() if mapping.action_of[case] == name])
    ]


def _forces(rows: list[list[float]], mapping: ForceMapping) -> dict[str, str]:
    """Zeros are left out, but not all of them: an action without any force counts as not yet filled in."""
    totals = zip(mapping.components, (round(sum(column), 9) for column in zip(*rows, strict=True)), strict=True)
    amounts = {each.key: _amount(total, each) for each, total in totals if total or "default" not in each.spec}
    return amounts or {mapping.components[0].key: _amount(0, mapping.components[0])}


def _amount(value: float, component: Component) -> str:
    of = values.declared_unit(component.spec, component.per_run)
    return values.write_number(value / float(unit(of).factor), of)
