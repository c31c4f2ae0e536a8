import os
import uuid

import pytest
from browser import LAPTOP, chromium, find_chromium, serving, shows

from normcheck.base.paths import EXAMPLES
from normcheck.web.app import create_app
from normcheck.web.workspace import Workspace


class Window:
    """Speaks to one draft as the page's script does."""

    def __init__(self, workspace, draft):
        self.draft, self.revision = draft, draft.revision
        self.client = create_app(workspace, "en").test_client()
        self.client.environ_base["HTTP_X_NORMCHECK"] = "1"

    def post(self, *operations, **view):
        named = [{"id": uuid.uuid4().hex, **operation} for operation in operations]
        return self.client.post(
            f"/p/{self.draft.id}/edit", json={"revision": self.revision, "operations": named, **view}
        )

    def send(self, *operations, **view):
        response = self.post(*operations, **view)
        assert response.status_code == 200, response.text
        self.revision = response.json["revision"]
        return response.json

    def enter(self, path, value, **view):
        return self.send({"do": "enter", "path": path, "value": value}, **view)

    def get(self, page, **query):
        return self.client.get(f"/p/{self.draft.id}/{page}", query_string=query)


@pytest.fixture(scope="session")
def shared_workspace(private_rule_cache):
    return Workspace()


@pytest.fixture
def workspace(shared_workspace):
    shared_workspace.drafts.clear()
    return shared_workspace


@pytest.fixture
def pad():
    return (EXAMPLES / "pad-on-sand.yaml").read_text(encoding="utf-8")


@pytest.fixture
def window(workspace, tmp_path):
    """Opens a text as the file that was named on the command line."""

    def opened(content, name="projekt.yaml", within=workspace):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return Window(within, within.open_file(tmp_path / name))

    opened.beside = lambda other: Window(workspace, other.draft)
    return opened


@pytest.fixture(scope="module")
def browser():
    if find_chromium() is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Chromium is not installed")
    with chromium() as started:
        yield started


@pytest.fixture
def page(browser, workspace):
    """Fails on a script error, a breach of the content security policy, or a request to anywhere else."""
    faults = []
    with serving(workspace) as url, browser.new_context(viewport=LAPTOP, base_url=url) as context:
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        context.on("request", lambda request: url not in request.url and faults.append(request.url))
        yield context.new_page()
    assert faults == []


@pytest.fixture
def editor(page, workspace, pad, tmp_path):
    (tmp_path / "halle.yaml").write_text(pad, encoding="utf-8")
    page.goto(f"/p/{workspace.open_file(tmp_path / 'halle.yaml').id}/")
    shows(page, "Erfüllt")
    return page
