import io
import sys

import pytest

from normcheck.base.progress import counted, watched
from normcheck.cli import common, progress


def test_an_inner_task_repeats_the_outer_one():
    heard = []
    with watched(lambda *state: heard.append(state)):
        for _ in counted("ab", "size"):
            list(counted("xyz", "check"))
    assert list(dict.fromkeys(heard)) == [("size", 0, 2), ("size", 1, 2), ("size", 2, 2)]


@pytest.mark.parametrize("is_terminal", [True, False])
def test_only_a_terminal_shows_the_line_and_it_is_wiped(monkeypatch, is_terminal):
    screen = io.StringIO()
    screen.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(common.settings, "lang", "en")
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    monkeypatch.setattr(progress, "SECONDS_BETWEEN", 0)
    with progress.shown_progress():
        list(counted("ab", "check"))
    assert ("] 50 %" in screen.getvalue()) == is_terminal
    assert screen.getvalue().endswith(" \r") == is_terminal
