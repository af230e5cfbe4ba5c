// Draws groups of journals over the diagram. Heights are measured up from the baseline.
"use strict";

const diagram = document.querySelector("#diagram .scroll > svg");

const { highlight, foldedJournals } = (() => {
  const THINNEST = 1.6;
  const LIGHT = 0.4;
  const plot = diagram.querySelector(".plot");
  const layer = plot.querySelector(".highlight");
  const scale = Number(plot.dataset.scale);
  const blockWidth = Number(plot.dataset.blockWidth);

  // `divides` has, for each block, the height at which its core meets the rest. "Other" is 0.
  const columns = [...plot.querySelectorAll(".column")].map((element, index) => ({
    data: fieldshiftData.years[index],
    x: Number(element.dataset.x),
    divides: new Map(
      [...element.children].map(({ dataset }) => [Number(dataset.module), Number(dataset.divide)]),
    ),
    labels: [...plot.querySelectorAll(`.labels [data-year="${element.dataset.year}"] text`)],
  }));

  const blockOf = (column, journal) => {
    const module = column.data.module[journal];
    return module === 0 ? null : column.divides.has(module) ? module : 0;
  };

  // A diagram of some fields leaves out the journals that are never in one of them.
  const leavesOut = "partial" in plot.dataset;
  const isDrawn = (journal) => !leavesOut || columns.some((column) => blockOf(column, journal));

  const heightOf = (column, journal) =>
    scale * (fieldshiftData.height === "flow" ? column.data.flow[journal] : 1);

  // One band for each group's journals in each part of a block, growing away from the divide.
  // The last group, which in a change is the one that moves, lies on top.
  function bandsOf(column, groups) {
    const bands = new Map();
    const bandOf = new Map();
    groups.forEach(({ journals, colour }, group) => {
      for (const journal of journals) {
        const block = blockOf(column, journal);
        if (block === null) continue;
        const core = block !== 0 && column.data.core?.[journal] === 1;
        const key = `${block} ${core} ${group}`;
        if (!bands.has(key)) {
          const strength = core ? 1 : column.data.core && block ? LIGHT : 0.7;
          bands.set(key, { block, core, colour, strength, height: 0 });
        }
        bands.get(key).height += heightOf(column, journal);
        bandOf.set(journal, bands.get(key));
      }
    });
    const filled = new Map();
    for (const band of [...bands.values()].sort((a, b) => b.core - a.core)) {
      if (!filled.has(band.block)) {
        let bottom = column.divides.get(band.block);
        for (const other of bands.values()) {
          if (other.core && other.block === band.block) bottom -= other.height;
        }
        filled.set(band.block, bottom);
      }
      band.bottom = filled.get(band.block);
      filled.set(band.block, band.bottom + band.height);
    }
    return { column, bands: [...bands.values()], bandOf };
  }

  function streamsBetween(left, right) {
    const streams = new Map();
    for (const [journal, source] of left.bandOf) {
      const target = right.bandOf.get(journal);
      if (!target) continue;
      const key = `${source.bottom} ${target.bottom}`;
      if (!streams.has(key)) streams.set(key, [source, target].map((band) => ({ band, height: 0 })));
      streams.get(key)[0].height += heightOf(left.column, journal);
      streams.get(key)[1].height += heightOf(right.column, journal);
    }
    const all = [...streams.values()];
    for (const side of [0, 1]) {
      const filled = new Map();
      for (const ends of all.sort((a, b) => a[1 - side].band.bottom - b[1 - side].band.bottom)) {
        const end = ends[side];
        end.bottom = filled.get(end.band) ?? end.band.bottom;
        filled.set(end.band, end.bottom + end.height);
      }
    }
    return all;
  }

  function edges({ bottom, height }, thinnest) {
    const extra = Math.max(thinnest - height, 0) / 2;
    return [-(bottom - extra), -(bottom + height + extra)];
  }

  function shape(kind, d, { colour, strength }, opacity) {
    const path = document.createElementNS(diagram.namespaceURI, "path");
    path.setAttribute("class", kind);
    path.setAttribute("d", d);
    path.style.fill = `color-mix(in srgb, ${colour} ${strength * 100}%, white)`;
    path.style.fillOpacity = opacity;
    return path;
  }

  function ribbon(left, right, [source, target], thinnest) {
    const [x0, x1] = [left.column.x + blockWidth, right.column.x];
    const middle = (x0 + x1) / 2;
    const [[a, d], [b, c]] = [edges(source, thinnest), edges(target, thinnest)];
    const outline =
      `M${x0} ${a}C${middle} ${a} ${middle} ${b} ${x1} ${b}` +
      `V${c}C${middle} ${c} ${middle} ${d} ${x0} ${d}z`;
    const strength = (source.band.strength + target.band.strength) / 2;
    const path = shape("stream", outline, { colour: source.band.colour, strength }, 0.55);
    // A steep ribbon has almost no width, so a lone journal's path gets an outline.
    if (thinnest) path.style.stroke = source.band.colour;
    return path;
  }

  // `groups` is a list of {journals, colour}. Returns whether any of them is in the diagram.
  function highlight(groups) {
    const drawn = groups.map((group) => ({ ...group, journals: group.journals.filter(isDrawn) }));
    const stacks = columns.map((column) => bandsOf(column, drawn));
    const thinnest = drawn.length === 1 && drawn[0].journals.length === 1 ? THINNEST : 0;
    const shapes = document.createDocumentFragment();
    stacks.slice(1).forEach((right, index) => {
      for (const ends of streamsBetween(stacks[index], right)) {
        shapes.append(ribbon(stacks[index], right, ends, thinnest));
      }
    });
    for (const { column, bands } of stacks) {
      for (const band of bands) {
        const [bottom, top] = edges(band, THINNEST + thinnest);
        const outline = `M${column.x} ${bottom}h${blockWidth}V${top}h${-blockWidth}z`;
        shapes.append(shape("band", outline, band, 1));
      }
      const held = new Set(bands.map((band) => band.block));
      for (const label of column.labels) {
        label.classList.toggle("held", held.has(Number(label.dataset.module)));
      }
    }
    layer.replaceChildren(shapes);
    diagram.classList.toggle("highlighting", layer.hasChildNodes());
    return layer.hasChildNodes();
  }

  const foldedJournals = (index) =>
    [...fieldshiftData.names.keys()].filter(
      (journal) => blockOf(columns[index], journal) === 0 && isDrawn(journal),
    );

  return { highlight, foldedJournals };
})();
