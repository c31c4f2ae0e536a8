"""Which module may import which. docs/extending/architecture.md gives the reasons."""

import ast
import graphlib

from support import ROOT

LAYERS = "base mechanics formula rulebook engine tabular project studies results audit report api web cli".split()  # noqa: SIM905
FILES = {
    ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file
    for file in (ROOT / "normcheck").rglob("*.py")
}


def imported_by(module):
    """Also inside functions and under TYPE_CHECKING."""
    for node in ast.walk(ast.parse(FILES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("normcheck"):
            for alias in node.names:
                yield (inner if (inner := f"{node.module}.{alias.name}") in FILES else node.module), alias.name


IMPORTS = {module: list(imported_by(module)) for module in FILES}


def layer(module):
    return [*module.split("."), "__init__"][1]


def test_imports_run_one_way():
    rank = {name: place for place, name in enumerate([*LAYERS, "__init__", "__main__"])}
    pairs = ((module, other) for module, found in IMPORTS.items() for other, _ in found)
    assert [(module, other) for module, other in pairs if rank[layer(other)] > rank[layer(module)]] == []


def test_no_modules_import_each_other_in_a_circle():
    graph = {module: {other for other, _ in found} - {module} for module, found in IMPORTS.items()}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(FILES)


def test_the_shells_leave_the_engine_to_the_studies():
    """They may name its types, which the studies hand them, but call none of its functions."""
    shells = (module for module in FILES if layer(module) in ("api", "cli", "web"))
    reached = ((module, other, name) for module in shells for other, name in IMPORTS[module])
    assert [each for each in reached if layer(each[1]) in ("engine", "mechanics") and not each[2][0].isupper()] == []
