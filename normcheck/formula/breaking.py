"""Cuts a formula that is too wide for a line into pieces that read the same in a row."""

from normcheck.formula.layout import Box, number, operator, row

# Stands before an operator that opens a piece, so that it is not spaced as a sign.
CONTINUED = number("")
_LEAVES = ("number", "symbol", "function", "text")


def width(box: Box) -> float:
    """An estimate in em, on the wide side."""
    if box.kind == "operator":
        return 0.8 if box.text in "·;" else 0.8 + 0.55 * len(box.text)
    if box.kind == "symbol":
        return 0.65 * len(box.text) + 0.42 * len(box.subscript)
    parts = list(map(width, box.parts))
    match box.kind:
        case "fraction":
            return max(parts) + 0.3
        case "power":
            return parts[0] + 0.75 * parts[1]
        case "root" | "brackets" | "bars":
            return parts[0] + 1.0
    return sum(parts) + 0.5 * len(box.text)


def _fence(sign: str) -> Box:
    return Box("function", text=sign)


def _enclosed(box: Box) -> Box:
    return box if box.kind in ("brackets", "symbol") else Box("brackets", (box,))


def _opened(box: Box) -> Box | None:
    """The same on one level, where it can be cut. A quotient keeps its meaning only behind + − · and relations."""
    match box.kind:
        case "brackets":
            return row(_fence("("), box.parts[0], _fence(")"))
        case "fraction":
            return row(_enclosed(box.parts[0]), operator("/"), _enclosed(box.parts[1]))
        case "root" | "bars":
            return row(_fence("√" if box.kind == "root" else "abs"), Box("brackets", box.parts))
        case "power" if box.parts[0] == _fence("e"):
            return row(_fence("exp"), Box("brackets", box.parts[1:]))
        case "power":
            return row(box.parts[0], operator("^"), _enclosed(box.parts[1]))
    return None


def _narrow(box: Box, limit: float) -> list[Box]:
    if box.kind == "row":
        return [piece for part in box.parts for piece in _narrow(part, limit)]
    opened = None if box.kind in _LEAVES or width(box) <= limit else _opened(box)
    return [box] if opened is None else _narrow(opened, limit)


def _split(parts: list[Box], signs: str | None) -> list[list[Box]]:
    """Before each of `signs` that follows an operand; None stands for every operator."""
    groups: list[list[Box]] = [[]]
    for i, part in enumerate(parts):
        follows_operand = i > 0 and parts[i - 1].kind != "operator" and parts[i - 1] != _fence("(")
        breaks = part.kind == "operator" and part.text != ";" and (signs is None or part.text in signs)
        if (follows_operand and breaks) or (i > 0 and parts[i - 1] == operator(";")):
            groups.append([])
        groups[-1].append(part)
    return groups


def pieces(box: Box, limit: float) -> list[Box]:
    """The whole if it fits in `limit` em. Otherwise it is cut at sums, then at products, and then anywhere."""
    if width(box) <= limit:
        return [box]
    groups = []
    for group in _split(_narrow(box, limit - 2), "+−=<>≤≥≠"):
        for factor in [group] if width(row(*group)) <= limit else _split(group, None):
            groups += [factor] if width(row(*factor)) <= limit else [[part] for part in factor]
    return [row(*[CONTINUED] * (i > 0 and group[0].kind == "operator"), *group) for i, group in enumerate(groups)]
