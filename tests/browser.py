"""A server on this machine and the system's Chromium, for the browser tests and their benchmark."""

import shutil
import threading
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from normcheck.web.app import create_app
from normcheck.web.server import listen

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
LAPTOP = {"width": 1366, "height": 768}
WIDTH = "#f-footings-0-width"
expect.set_options(timeout=30_000)


def find_chromium():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=FLAGS)
        yield browser
        browser.close()


@contextmanager
def serving(workspace):
    server = listen(create_app(workspace), 0)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.port}"
    finally:
        server.shutdown()


def shows(page, verdict):
    expect(page.locator("[data-state] #verdict strong:visible")).to_have_text(verdict)


def settle(page):
    page.wait_for_selector("body[data-state=current]")


def hold_edits(page):
    held = []
    page.route("**/edit?*", lambda route: held.append(route))
    return held


def wait_for_request(page, held, count):
    for _ in range(1000):
        if len(held) >= count:
            return held[count - 1]
        page.wait_for_timeout(20)
    raise AssertionError("no request came")


def enter(page, prefix, **entries):
    for key, value in entries.items():
        field = page.locator(f"#f-{prefix}-{key}")
        if field.evaluate("field => field.localName") == "select":
            field.select_option(label=value)
        else:
            field.fill(value)


def follow(page, words):
    """Clicks what the findings name as missing, and gives the field that then has the focus."""
    settle(page)
    page.locator("#checks").get_by_role("button", name=words, exact=True).first.click()
    expect(focused := page.locator("[data-enter]:focus")).to_be_in_viewport()
    return focused


def paste(page, selector, rows):
    """As from Excel: tabs between cells, and a line end after each row."""
    text = "".join("\t".join(map(str, row)) + "\r\n" for row in rows)
    page.focus(selector)
    page.locator(selector).evaluate(
        """(field, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )
    settle(page)
