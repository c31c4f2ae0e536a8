"""What the commands that write a report check before they compute anything."""

from collections.abc import Mapping, Sequence

from normcheck.cli.common import Misuse
from normcheck.report.render.house_style import HouseStyle
from normcheck.report.render.writing import format_of, refuse_clashes


def style_for(reports: Sequence[str], inputs: Sequence[str | None], looks: Mapping[str, str | None]) -> HouseStyle:
    """`looks` are the options `logo` and `templates`."""
    if not reports and (idle := [name for name, value in looks.items() if value is not None]):
        raise Misuse("report.needs_report", name=f"--{idle[0]}")
    for path in reports:
        format_of(path)
    refuse_clashes(reports, [*inputs, looks["logo"]])
    return HouseStyle.read(looks["logo"], looks["templates"])
