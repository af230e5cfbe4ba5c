// The URL's fragment is the selection: #journal=NAME, #module=YEAR-NUMBER, #change=KEY,
// #trend=KEY or #topic=NUMBER.
// #open=YEAR-NUMBER opens a module of a tree, and a `module` beside it is then one in that figure.
// `level` is that of the module opened or else chosen, if it is not the level shown.
"use strict";

(() => {
  const INK = "#14191e";
  const { names, years, nouns, events, eventOfChange, topics, trends } = fieldshiftData;
  const choices = document.querySelector("[data-change], [data-trend]") ? "a block or a change" : "a block";
  const again = years.some(({ level, levels }) => level < levels?.length) ? ", again to open it" : "";
  const hint = `Choose ${choices} to follow its ${nouns.nodes}${again}.`;
  const [panel, status, clear, toggle] = ["panel", "status", "clear", "open"].map((id) =>
    document.getElementById(id),
  );
  const findings = panel.parentNode;
  const wholeFigure = diagram.closest("figure");
  const whole = { svg: diagram, tracer: tracerOf(diagram) };
  let view = whole;
  let chosen = null;

  const blockAt = (svg, year, module) =>
    svg.querySelector(`.column[data-year="${year.year}"] [data-module="${module}"]`);

  // `scene` is where to look for a block that stands for several modules.
  function findModule(value, level, scene = whole) {
    const [, when, number] = (value.match(/^(\d+)-(\d+)$/) ?? []).map(Number);
    const shown = years.find((year) => year.year === when);
    if (!shown) return null;
    const year = atLevel(shown, level);
    const name = year.moduleNames[number - 1];
    const block = scene !== whole || year === shown ? blockAt(scene.svg, year, number) : null;
    const journals = name
      ? [...names.keys()].filter((journal) => year.module[journal] === number)
      : block && scene.tracer.journalsOf(years.indexOf(shown), number);
    if (!journals?.length) return null;
    journals.sort((a, b) => year.flow[b] - year.flow[a]);
    const title = `${name ?? block.dataset.name ?? "Other"}, ${year.label}`;
    const within = name && modulesWithin(shown, year.level, journals);
    return { title, year, number: name ? number : 0, journals, within, block };
  }

  // Each returns nothing if the report has no such thing.
  const selectors = {
    journal(name) {
      const journal = storedNames.indexOf(name);
      if (journal < 0) return null;
      const groups = [{ journals: [journal], colour: "#d55e00" }];
      return { title: names[journal], groups, content: describe.journal(journal) };
    },

    module(value, level) {
      const module = findModule(value, view.opened?.within.level ?? level, view);
      if (!module) return null;
      const { title, year, number, journals, block } = module;
      const isOpenedYear = year.year === view.opened?.year.year;
      const own = view.opened ? isOpenedYear && view.colourOf(number) : year.colours?.[number - 1];
      const groups = [{ journals, colour: own || INK }];
      return { title, groups, content: describe.module(module), block, module };
    },

    change(part) {
      if (!Object.hasOwn(eventOfChange, part)) return null;
      const key = eventOfChange[part];
      const link = document.querySelector(`[data-change="${key}"]`);
      const title = link.querySelector(".sentence").textContent;
      return { title, groups: events[key], content: describe.change(events[key]), link };
    },

    topic(number) {
      if (!Object.hasOwn(topics, number)) return null;
      const groups = [{ number, ...topics[number] }];
      return { title: topics[number].name, groups, content: describe.topics(groups) };
    },

    trend(key) {
      if (!Object.hasOwn(trends, key)) return null;
      const { title, numbers, node, topics: own } = trends[key];
      const lone = node !== null && { journals: [storedNames.indexOf(node)].filter((n) => n >= 0) };
      const groups = own.map((number) => ({ number, ...topics[number], ...lone }));
      const link = document.querySelector(`[data-trend="${key}"]`);
      const told = link ? [] : [element("h2", {}, title), element("p", {}, numbers)];
      return { title, groups, content: [...told, ...describe.topics(groups)], link };
    },

    open() {
      const { opened, colourOf } = view;
      return opened && { title: opened.title, content: describe.module(opened, colourOf) };
    },
  };

  // Draws the opened module in the place of the diagram, or brings the diagram back.
  function showView(value, level) {
    const key = `${value} ${level}`;
    if (view.key === key || (view === whole && !value)) return;
    const hadFocus = view.svg.contains(document.activeElement);
    const opened = value && findModule(value, level);
    view.figure?.remove();
    view = whole;
    if (opened?.within) {
      view = { key, opened, ...drawOpened(opened, wholeFigure.parentNode.clientWidth) };
      wholeFigure.after(view.figure);
      makeInteractive(view.svg, choose);
    }
    wholeFigure.hidden = view !== whole;
    if (hadFocus) view.svg.querySelector('[tabindex="0"]').focus({ preventScroll: true });
  }

  function show() {
    const address = new URLSearchParams(location.hash.slice(1));
    const level = Number.parseInt(address.get("level")) || undefined;
    showView(address.get("open"), level);
    const kinds = view === whole ? ["open", ...Object.keys(selectors)] : ["module", "open"];
    const asked = kinds.find((kind) => address.has(kind));
    chosen = asked && selectors[asked](address.get(asked), level);
    const drawn = view.tracer.highlight(chosen?.groups ?? []);
    const hadFocus = panel.contains(document.activeElement);

    document.querySelector(".block.chosen")?.classList.remove("chosen");
    chosen?.block?.classList.add("chosen");
    findings.querySelector("[aria-current]")?.removeAttribute("aria-current");
    panel.replaceChildren(...(chosen?.content ?? []));
    panel.hidden = !chosen;
    clear.hidden = !asked;
    toggle.hidden = view === whole && !chosen?.module?.within;
    toggle.textContent = view === whole ? "Open" : "Close";
    if (chosen?.link) {
      chosen.link.ariaCurrent = "true";
      chosen.link.closest("details")?.setAttribute("open", "");
      chosen.link.parentNode.append(panel);
    } else findings.prepend(panel);

    const kind = { journal: nouns.node, open: "modules within" }[asked] ?? asked;
    const state = asked === "open" ? "Opened" : drawn ? "Following" : "Not in this diagram";
    const missing = `This report has no ${kind} “${address.get(asked)}”.`;
    status.textContent = chosen ? `${state}: ${chosen.title}` : asked ? missing : hint;
    if (hadFocus) panel.querySelector(".scroll")?.focus({ preventScroll: true });
    if (drawn || view !== whole) reveal(drawn ? view.svg.querySelector(".highlight") : view.svg);
  }

  // Scrolls only if the middle of the drawing is off the screen.
  function reveal(drawing) {
    const { top, height } = drawing.getBoundingClientRect();
    const middle = top + height / 2;
    if (middle < 0 || middle > innerHeight) scrollBy(0, middle - innerHeight * 0.6);
  }

  function choose(block) {
    const value = `${block.parentNode.dataset.year}-${block.dataset.module}`;
    if (block === chosen?.block && chosen.module.within) {
      location.hash = moduleAddress("open", chosen.module);
    } else if (view === whole) location.hash = addressOf("module", value);
    else location.hash = moduleAddress("open", view.opened, { module: value });
  }

  function deselect() {
    history.pushState(null, "", location.pathname + location.search);
    document.getElementById("search").value = "";
    show();
  }

  makeInteractive(diagram, choose);
  addEventListener("hashchange", show);
  toggle.addEventListener("click", () => {
    location.hash = moduleAddress(view === whole ? "open" : "module", view.opened ?? chosen.module);
  });
  clear.addEventListener("click", () => {
    deselect();
    diagram.parentNode.focus({ preventScroll: true });
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !event.defaultPrevented && !clear.hidden) deselect();
  });
  show();
})();
