"""One file for each mechanism: its keys, its type check, and what it rests on. Every file here is found by itself.

The file of the same name in engine/mechanisms evaluates it.
"""

from importlib import import_module
from pathlib import Path

for _file in sorted(Path(__file__).parent.glob("[a-z]*.py")):
    import_module(f"{__name__}.{_file.stem}")
