import os

import pytest
from hypothesis import HealthCheck, Phase, settings

from normcheck.engine import firing
from normcheck.rulebook.library import load_library

settings.register_profile(
    "seeded",
    phases=[Phase.explicit, Phase.generate],
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_rule_cache(tmp_path_factory):
    """Keeps the tests out of the user's cache. Parallel workers share one."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    os.environ.setdefault("NORMCHECK_CACHE", str(shared / "rule-cache"))


def pytest_sessionstart():
    firing.fired = set()


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    firing.fired.update(getattr(node, "workeroutput", {}).get("fired", ()))


def _is_whole_suite(config):
    narrowed = config.option.keyword or config.option.collectonly or config.getoption("lf", False)
    return config.args_source is config.ArgsSource.TESTPATHS and not narrowed


def pytest_sessionfinish(session, exitstatus):
    """In a run of the whole suite, every case of every shipped clause must have fired."""
    if hasattr(session.config, "workeroutput"):
        session.config.workeroutput["fired"] = sorted(firing.fired)
    elif _is_whole_suite(session.config) and exitstatus in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
        clauses = (clause for of_edition in load_library()["clauses"].values() for clause in of_edition)
        for clause in clauses:
            for case in (case for case in firing.cases_of(clause) if case not in firing.fired):
                print(f"\nUNFIRED {clause['file']}:{clause['line']}: case {case.split()[-1]} of {clause['id']}", end="")
                session.exitstatus = pytest.ExitCode.TESTS_FAILED
