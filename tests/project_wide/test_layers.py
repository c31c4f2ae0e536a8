import ast

from support import ROOT

LAYERS = "base mechanics formula rulebook engine tabular project studies results audit report api web cli".split()  # noqa: SIM905


def test_imports_run_one_way():
    upwards = []
    for file in (ROOT / "normcheck").rglob("*.py"):
        own = file.relative_to(ROOT / "normcheck").with_suffix("").parts[0]
        rank = LAYERS.index(own) if own in LAYERS else len(LAYERS) if own.startswith("__") else -1
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("normcheck"):
                reached = {f"{node.module}.{alias.name}".split(".")[1] for alias in node.names}
                upwards += [(str(file), name) for name in reached & set(LAYERS[rank + 1 :])]
    assert upwards == []
