import re

from support import ROOT

README = (ROOT / "README.md").read_text(encoding="utf-8")


def test_the_rule_that_it_shows_is_shipped():
    shown = re.search(r"```yaml\n(.*?)```", README, re.DOTALL)[1]
    assert shown in (ROOT / "rules/din1054/2010/6.5.2-bearing.yaml").read_text(encoding="utf-8")


def test_its_commands_for_the_hall_are_those_of_the_guide():
    commands = re.findall(r"^normcheck .*", README, re.MULTILINE)
    guide = (ROOT / "docs/using/leitfaden.md").read_text(encoding="utf-8")
    assert commands
    assert [command for command in commands if command not in guide] == []
