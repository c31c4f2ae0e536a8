// What all pages share: requests, notices, the sheet with a derivation, and downloads.
"use strict";

const page = {
  byId: (id) => document.getElementById(id),
  // The editor replaces these: it has edits to send first, and a state to bring up to date.
  settled: async () => {},
  refresh: () => {},
  revision: () => document.querySelector("[data-revision]").dataset.revision,
  channel: new BroadcastChannel("normcheck"),

  async request(url, options = {}) {
    const address = new URL(url, location.href);
    address.searchParams.set("lang", document.documentElement.lang);
    let response;
    const stopWatching = page.watch();
    try {
      response = await fetch(address, { ...options, headers: { "X-Normcheck": "1", ...options.headers } });
    } catch {
      throw { offline: true, lines: [document.body.dataset.offline] };
    } finally {
      stopWatching();
    }
    if (!response.ok) {
      const answer = await response.json().catch(() => ({ errors: [response.statusText] }));
      throw { status: response.status, lines: answer.errors };
    }
    return response;
  },

  // Shows how far the server has come, once a request takes long. Gives the function that ends this.
  watch() {
    let ended = false;
    const look = async () => {
      const state = await fetch(`/progress?lang=${document.documentElement.lang}`).then((it) => it.json(), () => null);
      if (ended || !state) return;
      page.byId("progress-text").textContent = state.text || document.body.dataset.working;
      const bar = page.byId("progress-bar");
      if (state.total) Object.assign(bar, { max: state.total, value: state.done });
      else bar.removeAttribute("value");
      page.byId("progress").hidden = false;
      timer = setTimeout(look, 400);
    };
    let timer = setTimeout(look, 800);
    return () => {
      ended = true;
      clearTimeout(timer);
      page.byId("progress").hidden = true;
    };
  },

  async ofThisRevision(url) {
    await page.settled();
    const address = new URL(url, location.href);
    address.searchParams.set("revision", page.revision());
    return page.request(address);
  },

  notify(html) {
    page.byId("notice-body").innerHTML = html;
    page.byId("notice").hidden = !html;
  },

  tell(lines, tone = "fail") {
    const paragraphs = lines.map((line) => Object.assign(document.createElement("p"), { textContent: line }));
    paragraphs[0].className = `headline ${tone}`;
    page.byId("notice-body").replaceChildren(...paragraphs);
    page.byId("notice").hidden = false;
  },

  async working(task) {
    try {
      await task();
    } catch (fault) {
      page.tell(fault.lines ?? [String(fault)]);
    }
  },

  // Each place in a derivation is an entry of the browser's history, so Back leads to the place before and then out.
  places: new Map(), // where each derivation was left

  async openSheet(url) {
    await page.showSheet({ url, top: page.places.get(url) ?? 0, depth: 1 });
    history.pushState({ url, top: page.byId("sheet-body").scrollTop, depth: 1 }, "");
  },

  async showSheet({ url, top, depth }) {
    const [sheet, body] = [page.byId("sheet"), page.byId("sheet-body")];
    if (!sheet.open || body.dataset.url !== url) {
      body.innerHTML = await (await page.ofThisRevision(url)).text();
      body.dataset.url = url;
      sheet.showModal();
    }
    page.byId("sheet-back").hidden = depth < 2;
    body.scrollTop = top;
    body.focus({ preventScroll: true });
  },

  keepPlace() {
    if (history.state?.url) history.replaceState({ ...history.state, top: page.byId("sheet-body").scrollTop }, "");
  },

  async download(url) {
    const response = await page.ofThisRevision(url);
    const header = response.headers.get("Content-Disposition");
    const encoded = header.match(/filename\*=UTF-8''([^;]+)/);
    const link = document.createElement("a");
    link.download = encoded ? decodeURIComponent(encoded[1]) : header.match(/filename="?([^";]+)/)[1];
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    page.refresh();
  },

  async follow(url, body) {
    location.href = (await (await page.request(url, { method: "POST", body })).json()).url;
  },

  jumpInSheet(link) {
    const body = page.byId("sheet-body");
    const target = body.querySelector(`#${CSS.escape(link.hash.slice(1))}`);
    if (!target) return;
    page.keepPlace();
    body.querySelector(".found")?.classList.remove("found");
    target.classList.add("found");
    for (let fold = target; (fold = fold.parentElement.closest("details")); ) fold.open = true;
    target.scrollIntoView({ block: "center" });
    history.pushState({ ...history.state, top: body.scrollTop, depth: history.state.depth + 1 }, "");
    page.byId("sheet-back").hidden = false;
  },
};

document.addEventListener("click", (event) => {
  const target = event.target.closest("button, a");
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (target || !menu.contains(event.target)) menu.open = false;
  }
  if (event.target === page.byId("sheet")) event.target.close();
  if (!target) return;
  const data = target.dataset;
  if (target.id === "sheet-back") history.back();
  else if (target.id === "cancel") fetch("/progress", { method: "POST", headers: { "X-Normcheck": "1" } });
  else if ("dismiss" in data) {
    if (target.closest("dialog")) page.byId("sheet").close();
    else page.notify("");
  } else if (data.sheet) page.working(() => page.openSheet(data.sheet));
  else if (data.download) page.working(() => page.download(data.download));
  else if (data.post && (!data.confirm || confirm(data.confirm))) page.working(() => page.follow(data.post));
  else if (target.matches("#sheet a[href^='#']")) {
    event.preventDefault();
    page.jumpInSheet(target);
  } else if (target.matches("#sheet a")) page.keepPlace();
});

page.byId("sheet-body").addEventListener("scroll", ({ target }) => {
  if (page.byId("sheet").open) page.places.set(target.dataset.url, target.scrollTop);
});
page.byId("sheet").addEventListener("close", () => history.state?.depth && history.go(-history.state.depth));
addEventListener("popstate", ({ state }) => (state?.url ? page.working(() => page.showSheet(state)) : page.byId("sheet").close()));
addEventListener("load", () => history.state?.url && page.working(() => page.showSheet(history.state)));

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || page.byId("sheet").open) return;
  const menu = document.querySelector("details.menu[open]");
  if (menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  } else page.notify("");
});

for (const input of document.querySelectorAll("[data-upload]")) {
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (!file) return;
    page.working(async () => {
      try {
        if (file.size > Number(document.body.dataset.limit)) throw { lines: [document.body.dataset.tooLarge] };
        await page.settled();
        await page.follow(`${input.dataset.upload}?name=${encodeURIComponent(file.name)}`, file);
      } finally {
        input.value = "";
      }
    });
  });
}

// A remark is sent as soon as one of its fields is left. They go one after the other.
for (const form of document.querySelectorAll("[data-remark]")) {
  const send = (afterwards) => {
    const [before, body] = [page.settled(), JSON.stringify(Object.fromEntries(new FormData(form)))];
    const sent = page.working(async () => {
      await before;
      await page.request("remark", { method: "POST", headers: { "Content-Type": "application/json" }, body });
      afterwards?.();
    });
    page.settled = () => sent;
  };
  if (form.elements.number) form.addEventListener("change", () => send());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send(() => (form.reset(), location.reload()));
  });
}

document.querySelector("form[data-slow]")?.addEventListener("submit", () => {
  document.body.dataset.state = "pending";
  page.watch();
});

// A page that comes back from the browser's memory may show an earlier state.
addEventListener("pageshow", (event) => event.persisted && location.reload());

// A comparison fades once its project is edited in another window, and is worked out anew when it is looked at again.
const follower = document.querySelector("[data-follows-draft]");
if (follower) {
  const renew = () => document.body.dataset.state === "outdated" && location.reload();
  page.channel.addEventListener("message", ({ data }) => {
    if (data.draft !== follower.dataset.draft || data.revision === follower.dataset.revision) return;
    document.body.dataset.state = "outdated";
    page.tell([follower.dataset.followsDraft], "open");
  });
  addEventListener("focus", renew);
}
