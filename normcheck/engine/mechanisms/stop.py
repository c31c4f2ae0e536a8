"""`open`, `not_applicable` and `fails`: no value, with the reason and the inputs that would help."""

from normcheck.base.structs import struct
from normcheck.base.texts import Text, both
from normcheck.engine import inputs
from normcheck.engine.columns import NAN, Column, Gap, Rows
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.trace import Work
from normcheck.engine.tracer import Tracer
from normcheck.rulebook.language.mechanisms import stop as model


@struct
class StopWork(Work):
    method = "stop"

    kind: str
    reason: Text


class Stop:
    def __init__(self, program: Program, body: model.Stop, rule: str) -> None:
        self.body, self.rule = body, rule

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        run = frame.run
        gap: Gap = run.gaps.of(self.body.key, self.body.reason, self.rule)
        for name in self.body.missing:
            slot = run.program.inputs[name]
            if slot["axis"]:
                label = both("engine.of_item", label=slot["spec"]["label"], item=slot["axis"])
                lack: Gap = run.gaps.of("missing", label, "", ".".join(slot["path"]), run.element.record.path)
            else:
                lack = inputs.of_members(frame, name, rows)[1]
            gap = run.gaps.union(gap, lack)
        return NAN, gap

    def explain(self, tracer: Tracer, frame: Frame, row: int) -> Work:
        return StopWork(self.body.key, self.body.reason)


build = Stop
