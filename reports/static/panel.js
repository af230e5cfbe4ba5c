// Builds the lists that describe a selection. Names only ever become text nodes.
"use strict";

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Addresses carry names as the store has them, which may be in capitals.
const storedNames = fieldshiftData.storedNames ?? fieldshiftData.names;

const addressOf = (kind, value) => `#${new URLSearchParams({ [kind]: value })}`;

function moduleAddress(kind, { year, number }, more = {}) {
  const isShown = fieldshiftData.years.includes(year);
  const parts = { [kind]: `${year.year}-${number}`, ...(!isShown && { level: year.level }) };
  return `#${new URLSearchParams({ ...parts, ...more })}`;
}

function percent(share) {
  if (share === undefined) return "unknown";
  if (share > 0 && share < 0.00001) return "<0.001%";
  if (share >= 0.9995 && share < 1 - 1e-5) return ">99.9%";
  const digits = share === 0 || share >= 0.9995 ? 0 : share >= 0.01 ? 1 : share >= 0.001 ? 2 : 3;
  return `${(share * 100).toFixed(digits)}%`;
}

function counted({ length }) {
  const { node, nodes } = fieldshiftData.nouns;
  return `${length.toLocaleString("en")} ${length === 1 ? node : nodes}`;
}

const describe = (() => {
  const FIRST_ROWS = 30;
  const { names, years, nouns, home, works, moduleWords } = fieldshiftData;

  const heading = (noun) => noun[0].toUpperCase() + noun.slice(1);
  const link = (href, text) => element("a", { href }, text);
  const journalLink = (journal) =>
    link(addressOf("journal", storedNames[journal]), names[journal]);
  const moduleLink = (year, module) =>
    link(addressOf("module", `${year.year}-${module}`), year.moduleNames[module - 1]);

  const NUMBERS = ["Flow", "Core", "Support"];
  const RIGHT = [...NUMBERS, "Core flow", heading(nouns.nodes)];
  const numbers = (year, journal) => [
    percent(year.flow[journal]),
    year.core ? (year.core[journal] ? "yes" : "no") : "unknown",
    percent(year.support?.[journal]),
  ];

  // Long lists wait for a click, so that a highlight is never held up by its table.
  function table(label, headings, items, cellsOf) {
    const row = (tag, cells) =>
      element(
        "tr",
        {},
        ...cells.map((cell, index) =>
          element(tag, { className: index && RIGHT.includes(headings[index]) ? "n" : "" }, cell),
        ),
      );
    const rows = (some) => some.map((item) => row("td", cellsOf(item)));
    const body = element("tbody", {}, ...rows(items.slice(0, FIRST_ROWS)));
    const head = element("thead", {}, row("th", headings));
    const box = element(
      "div",
      { className: "scroll", tabIndex: 0, role: "group", ariaLabel: label },
      element("table", {}, head, body),
    );
    if (items.length > FIRST_ROWS) {
      const more = element("button", { type: "button" }, `Show all ${items.length}`);
      more.addEventListener("click", () => {
        for (const added of rows(items.slice(FIRST_ROWS))) body.append(added);
        body.children[FIRST_ROWS].querySelector("a").focus();
        more.remove();
      });
      box.append(more);
    }
    return box;
  }

  function chip(colour) {
    const made = element("span", { className: "chip" });
    made.style.background = colour;
    return made;
  }

  const sum = (year, journals) => journals.reduce((flow, journal) => flow + year.flow[journal], 0);
  const shownYear = ({ year }) => years.find((shown) => shown.year === year);

  // Links that open each module that holds this one, from the top.
  function parents({ year, number, journals: [first] }) {
    const links = [];
    for (let level = 1; number && level < year.level; level++) {
      const above = atLevel(shownYear(year), level);
      const parent = { year: above, number: above.module[first] };
      const held = [...names.keys()].filter((journal) => above.module[journal] === parent.number);
      if (modulesWithin(shownYear(year), level, held)?.level !== level + 1) continue;
      const name = above.moduleNames[parent.number - 1];
      links.push(links.length ? ", then in " : "Within ", link(moduleAddress("open", parent), name));
    }
    return links.length ? [element("p", {}, ...links)] : [];
  }

  // `colourOf` is given if the module is open in the diagram.
  function children(parent, colourOf) {
    if (!parent.within) return [];
    const { level, modules } = parent.within;
    const year = atLevel(shownYear(parent.year), level);
    const title = `${modules.length} modules within it`;
    const cells = ({ number, journals }) => [
      element(
        "span",
        {},
        colourOf ? chip(colourOf(number)) : "",
        link(
          moduleAddress("open", parent, { module: `${year.year}-${number}` }),
          year.moduleNames[number - 1],
        ),
      ),
      journals.length.toLocaleString("en"),
      percent(sum(year, journals)),
      percent(year.core ? sum(year, journals.filter((journal) => year.core[journal])) : undefined),
    ];
    return [
      element("h3", {}, colourOf ? title : link(moduleAddress("open", parent), `Open the ${title}`)),
      table(title, ["Module", heading(nouns.nodes), "Flow", "Core flow"], modules, cells),
      element("h3", {}, `Its ${nouns.nodes}`),
    ];
  }

  function work(journal) {
    if (!works[journal]) return [];
    const [title, reference, address] = works[journal];
    const lines = [title, reference, address && link(address, "Open it by its DOI")];
    return lines.filter(Boolean).map((line) => element("p", {}, line));
  }

  const topicLink = ({ number, name, hasPage }) =>
    hasPage ? link(`${home}topics/${number}.html`, name) : name;

  return {
    journal: (journal) => [
      element("h2", {}, names[journal]),
      ...work(journal),
      table("History", [heading(nouns.unit), "Module", ...NUMBERS], years, (year) =>
        year.module[journal]
          ? [year.label, moduleLink(year, year.module[journal]), ...numbers(year, journal)]
          : [year.label, nouns.absent, "", "", ""],
      ),
    ],

    module(module, colourOf) {
      const { title, year, number, journals } = module;
      const anchor = years.includes(year) ? "module" : `level-${year.level}`;
      const words = years.includes(year) && moduleWords[`${year.year}-${number}`];
      const page = `${home}years/${year.year}.html${number ? `#${anchor}-${number}` : ""}`;
      const summary = `${counted(journals)}, ${percent(sum(year, journals))} of the flow. `;
      return [
        element("h2", {}, title),
        element("p", {}, summary, link(page, `More on ${year.label}`)),
        ...(words ? [element("p", {}, `Its words: ${words.join("; ")}`)] : []),
        ...parents(module),
        ...children(module, colourOf),
        table(heading(nouns.nodes), [heading(nouns.node), ...NUMBERS], journals, (journal) => [
          journalLink(journal),
          ...numbers(year, journal),
        ]),
      ];
    },

    // Each group is a topic, or the one node of it that a trend is about.
    topics: (groups) =>
      groups.flatMap((group) => [
        element("h3", {}, chip(group.colour), "Topic: ", topicLink(group)),
        group.journals.length
          ? table(group.name, [`${counted(group.journals)} in the diagram`], group.journals, (journal) => [
              journalLink(journal),
            ])
          : element("p", {}, `No ${nouns.unit} of the diagram has it.`),
      ]),

    change: (groups) =>
      groups.toReversed().flatMap(({ name, colour, journals }) => [
        element("h3", {}, chip(colour), name),
        table(name, [counted(journals)], journals, (journal) => [journalLink(journal)]),
      ]),
  };
})();
