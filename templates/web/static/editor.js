// Sends edits to the server and shows its answer.
//
// One request is under way at a time, so answers cannot overtake each other. From the first keystroke until the answer
// to the last one the page is "pending", and shows no verdict. An answer that later input has outdated is dropped.
"use strict";

(() => {
  const LONGEST_PAUSE = 400;
  const RETRY_PAUSE = 2000;
  const SHIFTING = ["remove", "up", "undo", "redo", "read_again"];
  const bench = page.byId("workbench");
  const draft = bench.dataset.draft;
  const storeKey = `normcheck ${draft}`;
  const stored = JSON.parse(sessionStorage.getItem(storeKey) ?? "null");

  let operations = stored?.operations ?? []; // not yet confirmed; kept across a reload
  let revision = operations.length ? stored.revision : Number(bench.dataset.revision);
  let view = { section: JSON.parse(bench.dataset.section), opened: {}, search: "", stage: "", page: 0, reveal: null, fresh: false };
  let element = JSON.parse(bench.dataset.element); // whose findings are shown
  let visit = crypto.randomUUID(); // to a field; its keystrokes are one step of undo
  let sentCount = operations.length; // these may have arrived, so they must stay as they are
  let wishes = 0; // counts everything that outdates an answer
  let underWay = false;
  let timer = null;
  let waiting = [];
  let locked = false; // items are being moved or removed, so the places that the fields name are about to change
  let lastTypedIn = null;
  let typingPause = 0; // where an answer takes long, it pays to wait for the next keystroke
  let line = null; // of the YAML text, where a fault is to be shown

  const setState = (state) => {
    document.body.dataset.state = state;
    page.byId("findings").setAttribute("aria-busy", state !== "current");
  };

  function remember() {
    try {
      sessionStorage.setItem(storeKey, JSON.stringify({ revision, operations }));
    } catch {
      sessionStorage.removeItem(storeKey); // too large to keep; leaving the page asks first
    }
  }

  function ask(pause = 0) {
    wishes += 1;
    clearTimeout(timer);
    timer = setTimeout(send, pause);
  }

  function queue(operation, pause = 0) {
    const last = operations.length > sentCount && operations.at(-1);
    const typed = ["enter", "source"].includes(operation.do);
    if (typed && last.do === operation.do && last.visit === visit && String(last.path) === String(operation.path)) operations.pop();
    operations.push({ ...operation, visit, id: crypto.randomUUID() });
    if (!["size", "size_all", "drop_sizes"].includes(operation.do)) page.byId("saved").textContent = page.byId("saved").dataset.unsaved;
    remember();
    page.notify("");
    if (document.body.dataset.state !== "offline") setState("pending");
    ask(pause);
  }

  // Fields in view keep their place, so that none moves while it is being filled in.
  function placedFields() {
    const fields = view.fresh ? [] : [...bench.querySelectorAll("[data-field]")];
    const open = fields.filter((field) => view.opened[field.parentElement.parentElement.id] !== false);
    return Object.fromEntries(open.map((field) => [field.dataset.field, field.parentElement.dataset.place]));
  }

  async function send() {
    timer = null;
    if (underWay) return;
    underWay = true;
    const asked = wishes;
    sentCount = operations.length;
    const body = JSON.stringify({ ...view, element, fields: placedFields(), revision, operations });
    const start = performance.now();
    let answer;
    try {
      const headers = { "Content-Type": "application/json" };
      answer = await (await page.request("edit", { method: "POST", headers, body })).json();
    } catch (fault) {
      underWay = false;
      return failed(fault);
    }
    underWay = false;
    const took = performance.now() - start;
    if (sentCount) typingPause = took > 2 * LONGEST_PAUSE ? LONGEST_PAUSE : 0;
    if (answer.revision !== revision) page.channel.postMessage({ draft, revision: String(answer.revision) });
    // Edits that were made meanwhile build on those just sent, and on nothing that another window did.
    if (answer.in_step || asked === wishes) revision = answer.revision;
    operations = operations.slice(sentCount);
    sentCount = 0;
    remember();
    // Entries that were typed meanwhile would make an answer such as a size's untrue.
    if (answer.notice && !(answer.taken && operations.length)) page.notify(answer.notice);
    if (asked === wishes) show(answer);
    else if (timer === null) send();
  }

  function failed(fault) {
    setState("offline");
    if (fault.offline || !fault.lines) ask(RETRY_PAUSE);
    else page.tell(fault.lines);
    if ([400, 413, 500].includes(fault.status) && operations.length) {
      operations = []; // the server will never take these, so the page goes back to what it holds
      sentCount = 0;
      lastTypedIn = null;
      remember();
      ask();
    }
    locked = locked && Boolean(fault.offline);
    for (const { reject } of waiting.splice(0)) reject(fault);
  }

  function show(answer) {
    const template = document.createElement("template");
    template.innerHTML = answer.html;
    const [before, active] = [bench.dataset.section, document.activeElement];
    const typing = answer.taken && !locked && active === lastTypedIn;
    morph.typedIn = typing || active.matches("#search, [data-fill]") ? active : null;
    morph(bench, template.content.firstElementChild);
    const moved = before !== bench.dataset.section;
    const search = page.byId("search")?.value ?? "";
    const section = JSON.parse(bench.dataset.section);
    view = { ...view, section, opened: moved ? {} : view.opened, search, page: Number(bench.dataset.page), reveal: null, fresh: false };
    element = JSON.parse(bench.dataset.element);
    for (const toggle of bench.querySelectorAll('[data-fold][aria-expanded="true"]')) {
      if (!search) view.opened[toggle.dataset.fold] = true;
    }
    if (moved) page.byId("main").scrollTop = 0;
    locked = false;
    setState("current");
    keepAddress();
    if (answer.focus) focusOn(page.byId(answer.focus));
    else if (!active.isConnected || active.disabled) (page.byId(active.id) ?? page.byId("main")).focus();
    for (const { resolve } of waiting.splice(0)) resolve();
  }

  function keepAddress() {
    const query = new URLSearchParams({ section: bench.dataset.section, element: bench.dataset.element });
    history.replaceState(history.state, "", `?${query}`);
    for (const link of document.querySelectorAll("[data-lang]")) link.search = `${query}&lang=${link.dataset.lang}`;
  }

  function focusOn(found) {
    if (!found) return;
    const first = found.querySelector(".missing [data-enter]") ?? found.querySelector("[data-enter], input");
    const control = found.matches("input, select, textarea, button") ? found : (first ?? page.byId("main"));
    control.focus({ preventScroll: true });
    control.scrollIntoView({ block: "center" });
    if (control.id === "source" && line) {
      const lines = control.value.split("\n");
      const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
      control.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
      control.scrollTop = ((line - 6) * control.scrollHeight) / lines.length;
    }
  }

  function chosenWords(group, clicked) {
    const boxes = [...group.querySelectorAll("input")];
    for (const box of boxes) {
      if (clicked.checked && box !== clicked && !(box.value && clicked.value)) box.checked = false;
    }
    const checked = boxes.filter((box) => box.checked).map((box) => box.value);
    return checked.length ? checked.filter(Boolean) : null;
  }

  bench.addEventListener("beforeinput", (event) => locked && event.preventDefault());
  bench.addEventListener("focusin", () => (visit = crypto.randomUUID()));
  bench.addEventListener("input", ({ target }) => {
    const field = target.closest("[data-enter]");
    lastTypedIn = target;
    if (target.id === "search") {
      view = { ...view, search: target.value, page: 0, fresh: true };
      ask(typingPause);
    } else if (target.id === "code") queue({ do: "code", value: target.value });
    else if (locked) return;
    else if (target.id === "source") queue({ do: "source", value: target.value }, LONGEST_PAUSE);
    else if (target.id === "paste") page.tell([target.placeholder], "open"), (target.value = "");
    else if (field) {
      const value = field === target ? target.value : chosenWords(field, target);
      queue({ do: "enter", path: JSON.parse(field.dataset.enter), value }, typingPause);
    }
  });

  const gridOf = (target) => JSON.parse(target.closest("[data-grid]").dataset.grid);

  bench.addEventListener("change", ({ target }) => {
    if (!target.dataset.fill || !target.value) return;
    queue({ do: "fill", grid: gridOf(target), column: Number(target.dataset.fill), value: target.value });
    target.value = "";
  });

  // Rows go into the box above a grid. In a cell, more than one value spreads to the right and down.
  bench.addEventListener("paste", (event) => {
    const [value, cell] = [event.clipboardData.getData("text/plain"), event.target.closest("[data-column]")];
    if (event.target.id !== "paste" && !(cell && /[\t\n]/.test(value.trimEnd()))) return;
    event.preventDefault();
    const from = cell && { row: JSON.parse(cell.parentElement.dataset.row), column: Number(cell.dataset.column) };
    lastTypedIn = null;
    queue({ do: "paste", grid: gridOf(event.target), value, ...from });
  });

  bench.addEventListener("keydown", (event) => {
    const cell = event.target.closest("[data-column]");
    const step = event.key === "Enter" ? (event.shiftKey ? -1 : 1) : { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!cell || !step || (event.key !== "Enter" && event.target.localName === "select")) return;
    event.preventDefault();
    const next = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + step]?.cells[cell.cellIndex].firstElementChild;
    next?.focus();
    next?.select?.();
  });

  function act(data) {
    const shifts = SHIFTING.includes(data.do);
    if (locked && data.path) return;
    const value = data.do === "size" ? page.byId("vary").value : JSON.parse(data.value ?? "null");
    locked ||= shifts;
    if (["remove", "up"].includes(data.do)) view = { ...view, opened: {}, fresh: true };
    queue({ do: data.do, path: JSON.parse(data.path ?? "null"), value, types: page.byId("types")?.value });
  }

  document.addEventListener("click", (event) => {
    const target = event.target.closest("button, [data-pick], header a, #sheet a[href^='/']");
    const data = target?.dataset ?? {};
    // The second click of a double click would meet whatever has moved up.
    if (data.do) (event.detail < 2 || !data.path) && act(data);
    else if (data.go || (data.pick && event.detail > 1)) {
      view = { ...view, section: JSON.parse(data.go ?? data.pick), opened: {}, search: "", page: 0, reveal: null, fresh: true };
      ask();
    } else if (data.pick || data.stage || data.turn) {
      if (data.pick) element = JSON.parse(data.pick);
      view = { ...view, stage: data.stage ?? view.stage, page: Number(data.turn ?? view.page) };
      ask();
    } else if (data.reveal) {
      view.reveal = JSON.parse(data.reveal);
      line = view.reveal.at(-1);
      ask();
    } else if (data.fold) {
      view.opened[data.fold] = target.getAttribute("aria-expanded") !== "true";
      ask();
    } else if (target?.href && operations.length && document.body.dataset.state !== "offline") {
      event.preventDefault();
      page.working(async () => {
        await page.settled();
        location.href = target.href;
      });
    }
  });

  document.addEventListener("keydown", (event) => {
    if (event.repeat && event.target.dataset.path) event.preventDefault();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || page.byId("sheet").open) return;
    const key = event.key.toLowerCase();
    const inText = event.target.matches("#source, #search");
    const name = key === "s" ? "save" : inText ? null : { z: event.shiftKey ? "redo" : "undo", y: "redo" }[key];
    if (name) {
      event.preventDefault();
      // The button may not know yet of what was just typed.
      if (name === "save") page.byId(name).click();
      else act({ do: name });
    }
  });

  page.refresh = () => ask();
  page.settled = () =>
    new Promise((resolve, reject) => {
      if (document.body.dataset.state === "current") return resolve();
      waiting.push({ resolve, reject });
      if (!underWay && timer === null) ask();
    });

  page.channel.addEventListener("message", ({ data }) => {
    if (data.draft !== draft || data.revision === String(revision)) return;
    page.byId("sheet").close();
    page.notify("");
    setState("pending");
    ask();
  });
  // Another browser may have edited the project, or another program its file or the rules.
  addEventListener("focus", () => ask());
  addEventListener("beforeunload", (event) => {
    if (operations.length && !sessionStorage.getItem(storeKey)) event.preventDefault();
  });

  setState(operations.length ? "pending" : "current");
  keepAddress();
  if (operations.length) ask();
})();
