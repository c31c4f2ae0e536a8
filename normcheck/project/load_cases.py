"""Gives each action what it does not say itself, from its category and from the load case of its name."""

from normcheck.base.problems import shorten
from normcheck.base.texts import suggestion
from normcheck.engine.subject import Record
from normcheck.project import values
from normcheck.project.declaration import STAGE_KEYS, Inputs, has_kinds, is_combined, points_to_action
from normcheck.project.entries import EntryReader
from normcheck.project.values import BadValue
from normcheck.rulebook.vocabulary import input_type

GROUP_NUMBER = "group_number"  # formulas read no texts, so rivals are also given one number


class LoadCases:
    def __init__(self, reader: EntryReader, records: list[Record], inputs: Inputs) -> None:
        self.reader, self.inputs = reader, inputs
        self.by_name = {record.values["name"]: record for record in records if "name" in record.values}
        self._groups: dict[str, str] = {}
        for record in records:
            self._settle(record, inputs)
            self._refuse_permanent_rival(record)

    def complete(self, element: Record, inputs: Inputs, declared: Inputs) -> None:
        """`inputs` are the element's as the file may hold them, `declared` as the rules declare them."""
        lists = {key: spec["inputs"] for key, spec in declared.items() if input_type(spec) == "list"}
        for key, item in lists.items():
            actions = element.values.get(key, [])
            if has_kinds(item) or is_combined(item):
                for action in actions:
                    self._complete(action, inputs[key]["inputs"], item)
            if has_kinds(item) and not is_combined(item):
                self._refuse_rivals(actions)
        for key, item in lists.items():
            if points_to_action(item):
                numbered = next((name for name, each in lists.items() if "load_case" in each and name != key), "")
                self._number_loads(element, key, item, numbered, inputs[numbered]["inputs"] if numbered else {})

    def _settle(self, record: Record, inputs: Inputs) -> None:
        """What a word such as a category gives, and one spelling for each exclusive group."""
        for key, word in list(record.values.items()):
            if "options" in inputs[key] and isinstance(word, str):
                for other, text in inputs[key]["options"][word].get("sets", {}).items():
                    if other in inputs:
                        record.values.setdefault(other, values.read_number(text, inputs[other], mark="."))
        if group := record.values.get("exclusive"):
            record.values["exclusive"] = self._groups.setdefault(values.fold(group), group)

    def _refuse_permanent_rival(self, record: Record) -> None:
        if "exclusive" in record.values and record.values.get("kind") == "permanent":
            self.reader.fault((*record.path, "exclusive"), "permanent_exclusive")

    def _complete(self, action: Record, inputs: Inputs, declared: Inputs) -> None:
        self._settle(action, inputs)
        name = action.values.get("name", "")
        case = self.by_name.get(name)
        if case is not None:
            _inherit(action, case, inputs)
        if not has_kinds(inputs):
            return
        if "kind" in action.values:
            if action.values["kind"] not in inputs["kind"]["options"]:
                self._refuse_kind(action, name)
            elif case is None or action.lines.keys() & {"kind", "exclusive"}:
                self._refuse_permanent_rival(action)
        elif "kind" not in action.lines and case is None and self.by_name and name:
            self._refuse_unknown((*action.path, "name"), name)
        elif "kind" not in action.lines and case is None and declared["kind"].get("required"):
            self.reader.fault((*action.path, "kind"), "required", name="kind", label=inputs["kind"]["label"])

    def _refuse_unknown(self, path: tuple[str | int, ...], name: str) -> None:
        key = "unknown_load_case" if self.by_name else "no_load_cases"
        self.reader.fault(path, key, name=shorten(name), hint=suggestion(name, self.by_name))

    def _refuse_kind(self, action: Record, name: str) -> None:
        kind = self.inputs["kind"]["options"][self.by_name[name].values["kind"]]
        self.reader.fault((*action.path, "name"), "kind_not_here", name=shorten(name), kind=kind)

    def _refuse_rivals(self, loads: list[Record]) -> None:
        """In a list whose variable loads all act at once, two that exclude each other would be added."""
        first: dict[str, str] = {}
        for load in loads:
            name = load.values.get("name", "")
            group = self.by_name[name].values.get("exclusive") if name in self.by_name else None
            if group and first.setdefault(group, name) != name:
                self.reader.fault((*load.path, "name"), "rivals_here", name=shorten(name), other=shorten(first[group]))

    def _number_loads(self, element: Record, key: str, declared: Inputs, numbered: str, action_inputs: Inputs) -> None:
        """The rules tie a raft's loads to its variable actions by numbers. A load case gets a number of its own."""
        loads, actions = element.values.get(key, []), list(element.values.get(numbered, []))
        own = {action.values.get("load_case") for action in actions}
        named = any("load_case" not in load.values and load.values.get("name") in self.by_name for load in loads)
        self.reader.distinct([load for load in loads if load.values.get("name") not in self.by_name], "name")
        for load in loads:
            typed, label = load.values.pop("load_case", None), load.values.get("name", "")
            name = label if typed is None else typed
            if name in self.by_name and not (typed and typed.isdecimal() and float(typed) in own):
                case = self.by_name[name]
                _inherit(load, case, STAGE_KEYS)
                if case.values.get("kind") == "variable":
                    load.values["load_case"] = _number_of(case, actions, (*element.path, numbered), action_inputs)
                elif case.values.get("kind", "permanent") == "permanent":
                    load.values["load_case"] = 0.0
                else:
                    self._refuse_kind(load, name)
            elif typed is not None:
                self._read_number(load, typed, declared)
            elif named and label:  # beside loads that go by their names, a slip of the pen must not become permanent
                self._refuse_unknown((*load.path, "name"), label)
        if actions:
            element.values[numbered] = actions
        groups = [action.values.get("exclusive", i) for i, action in enumerate(actions)]
        for action, group in zip(actions, groups, strict=True):
            action.values[GROUP_NUMBER] = float(groups.index(group))

    def _read_number(self, load: Record, typed: str, declared: Inputs) -> None:
        try:
            load.values["load_case"] = values.read_number(typed, declared["load_case"], mark=self.reader.mark)
        except BadValue as error:
            if typed.lstrip("+-")[:1].isdigit() and not self.by_name:
                self.reader.report((*load.path, "load_case"), error.text)
            else:
                self._refuse_unknown((*load.path, "load_case"), typed)


def _inherit(action: Record, case: Record, keys: Inputs | tuple[str, ...]) -> None:
    for key, value in case.values.items():
        if key in keys:
            action.values.setdefault(key, value)


def _number_of(case: Record, actions: list[Record], path: tuple[str | int, ...], inputs: Inputs) -> float:
    """The number of the action that stands for a load case. It is added to `actions` if there is none."""
    action = next((each for each in actions if each.values.get("name") == case.values["name"]), None)
    if action is None:
        number = max((each.values.get("load_case", 0.0) for each in actions), default=0.0) + 1
        action = Record({"load_case": number}, (*path, len(actions)), case.line)
        _inherit(action, case, inputs)
        actions.append(action)
    return float(action.values.get("load_case", 0.0))
