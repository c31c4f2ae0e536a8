"""The browser interface. docs/using/browser.md describes it; its routes are internal."""
