// Draws the report from the JSON in the page. Data reaches the document as text nodes only.
"use strict";

const PAGE_ROWS = 100;
const VERDICTS = {
  exact: "the same bytes",
  equivalent: "the same but for layout and order",
  comments: "other comments",
  differs: "other code",
  broken: "does not parse",
  clean: "clean",
  conflict: "in conflict",
  stopped: "stopped, as expected",
  missed: "should conflict",
};

const byId = (id) => document.getElementById(id);
const read = (script) => JSON.parse(script.textContent);
const number = (value) => value.toLocaleString("en");
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
const duration = (seconds) => (seconds < 1 ? `${(seconds * 1e3).toFixed(1)} ms` : `${seconds.toFixed(2)} s`);
const sum = (values) => values.reduce((total, value) => total + value, 0);

const summary = read(document.querySelector("script.summary"));
const modes = summary.modes.map((totals) => totals.mode);
const files = [...document.querySelectorAll("script.file")].map((script, index) => {
  const next = script.nextElementSibling;
  return { ...read(script), index, source: next.matches(".source") ? next : null };
});

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function coloured(node, name) {
  node.style.setProperty("--colour", `var(--${{ stopped: "exact", missed: "broken" }[name] ?? name})`);
  return node;
}

function table(className, header, rows) {
  const row = (tag, cells) => element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
  const node = element("table", className, row("th", header));
  for (const cells of rows) node.append(row("td", cells));
  return node;
}

// ---------------------------------------------------------------- Charts

function bar(colour, share, title) {
  const node = coloured(element("span"), colour);
  node.style.width = `${100 * share}%`;
  node.title = title;
  return node;
}

function chart(className, caption, ...content) {
  return element("figure", className, element("figcaption", "", caption), ...content);
}

// A line for each mode: its name, the bars that `draw` gives, and a figure.
function barsPerMode(draw, label) {
  const line = (totals) => [
    element("span", "", totals.mode),
    element("div", "track", ...draw(totals)),
    element("span", "figure", label(totals)),
  ];
  return element("div", "bars", ...summary.modes.flatMap(line));
}

function costChart(caption, field, format) {
  const largest = Math.max(...summary.modes.map((totals) => totals[field]));
  const label = (totals) => format(totals[field]);
  const draw = (totals) => (totals[field] ? [bar(totals.mode, totals[field] / largest, label(totals))] : []);
  return chart("", caption, barsPerMode(draw, label));
}

function verdictChart() {
  const used = Object.keys(VERDICTS).filter((verdict) => summary.modes.some((totals) => totals.verdicts[verdict]));
  const draw = ({ verdicts }) =>
    Object.entries(verdicts).map(([name, count]) => bar(name, count / summary.files, `${count}: ${VERDICTS[name]}`));
  const right = ({ verdicts }) => sum(["exact", "equivalent", "stopped"].map((name) => verdicts[name] ?? 0));
  const judged = used.some((verdict) => verdict !== "clean" && verdict !== "conflict");
  const label = (totals) =>
    judged ? `${number(right(totals))} right` : `${number(summary.files - totals.conflicting_files)} clean`;
  const legend = used.map((verdict) => coloured(element("span", "dot", VERDICTS[verdict]), verdict));
  const caption = summary.history ? "Files, beside what was committed" : "Files, by result";
  return chart("wide", caption, barsPerMode(draw, label), element("div", "legend", ...legend));
}

function kindChart() {
  const counts = (kind) => summary.modes.map((totals) => totals.kinds[kind] ?? 0);
  const kinds = [...new Set(summary.modes.flatMap((totals) => Object.keys(totals.kinds)))];
  kinds.sort((a, b) => sum(counts(b)) - sum(counts(a)));
  const largest = Math.max(...kinds.flatMap(counts));
  const cell = (count, column) => {
    const amount = coloured(element("span", "amount", number(count)), modes[column]);
    amount.style.setProperty("--share", `max(2px, ${(100 * count) / largest}%)`);
    return count ? amount : "";
  };
  const rows = kinds.map((kind) => [kind, ...counts(kind).map(cell)]);
  const content = kinds.length ? table("kinds", ["", ...modes], rows) : element("p", "note", "There are none.");
  return chart("wide", "Conflicts by kind", content);
}

// ---------------------------------------------------------------- One file, opened

function placesTable(file) {
  const row = (place) => {
    const kinds = (mode) => new Set(place.conflicts.filter((it) => it.mode === mode).map((it) => it.kind));
    const cause = place.conflicts.findLast((it) => it.kind !== "lines") ?? place.conflicts[0];
    const cells = modes.map((mode) => {
      const found = [...kinds(mode)].join(", ");
      return coloured(element("span", "dot", found || "merged"), found ? "conflict" : "exact");
    });
    return [String(place.line), place.declaration, ...cells, cause.cause];
  };
  return table("places", ["left's line", "declaration", ...modes, "cause"], file.places.map(row));
}

// Gives a function that draws the lines of one column, and remembers which side of a conflict it is in.
function painter() {
  let side = "";
  return (text, className) => {
    const marker = /^(<{7} left|={7}|>{7} right)$/.test(text) && (side || text[0] === "<");
    if (marker) side = { "<": "left", "=": "right", ">": "" }[text[0]];
    return element("div", marker ? "marker" : side || className, text);
  };
}

function sideBySide({ columns, rows, cut }) {
  if (!rows.length) return element("p", "note", "No line differs.");
  const grid = element("div", "source", ...columns.map((names) => element("b", "", names.join(", "))));
  grid.style.gridTemplateColumns = `repeat(${columns.length}, minmax(0, 1fr))`;
  grid.style.minWidth = `${columns.length * 260}px`;
  const painters = columns.map(painter);
  for (const { gap, shared, apart } of rows) {
    if (gap) grid.append(element("div", "note", `⋯ ${counted(gap, "equal line")}`));
    if (shared) grid.append(...painters.map((paint) => element("div", "code shared", ...shared.map((it) => paint(it)))));
    apart?.forEach(({ lines, omitted }, column) => {
      const drawn = lines.map((line) => painters[column](line.slice(1), line[0] === "+" ? "new" : ""));
      if (omitted) {
        drawn.push(element("div", "note", `⋯ ${counted(omitted, "more line")}`));
        painters[column] = painter();
      }
      grid.append(element("div", "code", ...drawn));
    });
  }
  if (cut) grid.append(element("div", "note", "⋯ Further differences are left out."));
  return grid;
}

function detail(file) {
  const node = element("div", "detail", element("p", "", file.path));
  if (file.commit) node.append(element("p", "note", `${file.commit.id} ${file.commit.subject}`));
  const warnings = new Set(file.modes.flatMap((outcome) => outcome.warnings));
  for (const warning of warnings) node.append(element("p", "note", `Warning: ${warning}`));
  if (file.places.length) node.append(element("div", "scroll", placesTable(file)));
  const absent = "The report is full. To see this file's text, make one of fewer files.";
  node.append(element("div", "scroll", file.source ? sideBySide(read(file.source)) : element("p", "note", absent)));
  return node;
}

// ---------------------------------------------------------------- The list

const outcome = (file, mode) => file.modes.find((it) => it.mode === mode);
const conflicts = (file, mode) => outcome(file, mode).conflicts > 0;
const baseName = (file) => file.path.split("/").pop();

const SELECTIONS = {
  "All listed": () => true,
  "Resolved by auto": (file) => conflicts(file, "line") && !conflicts(file, "auto"),
  "Still in conflict": (file) => conflicts(file, "line") && conflicts(file, "auto"),
  "Caught by the check": (file) => !conflicts(file, "line") && conflicts(file, "auto"),
  "Clean, but different": (file) => ["comments", "differs", "broken", "missed"].includes(outcome(file, "auto").verdict),
};

// A mode's column sorts by conflicts, and among clean files by verdict.
const severity = ({ conflicts, verdict }) => 10 * conflicts + Object.keys(VERDICTS).indexOf(verdict);
const SORT_KEYS = {
  file: (file) => baseName(file).toLowerCase(),
  date: (file) => file.commit?.date ?? "",
  ...Object.fromEntries(modes.map((mode) => [mode, (file) => severity(outcome(file, mode))])),
};

const view = { key: (file) => file.index, order: 1, rows: [] };

function fileRow(file) {
  const origin = file.commit ? `${file.commit.id.slice(0, 10)} ${file.commit.subject}` : file.path;
  const name = element("span", "name", element("b", "", baseName(file)), element("small", "", origin));
  const outcomes = file.modes.map(({ mode, verdict, conflicts, lines }) => {
    const text = conflicts ? counted(conflicts, "conflict") : verdict;
    const node = coloured(element("span", "outcome dot", element("small", "", mode), text), verdict);
    node.title = conflicts ? counted(lines, "conflicting line") : VERDICTS[verdict];
    return node;
  });
  const head = element("summary", "row", name, element("small", "date", file.commit?.date ?? ""), ...outcomes);
  const row = element("details", "", head);
  const fill = () => row.childElementCount === 1 && row.append(detail(file));
  head.addEventListener("click", fill);
  row.addEventListener("toggle", fill);
  return row;
}

function showMore() {
  const shown = byId("list").childElementCount;
  byId("list").append(...view.rows.slice(shown, shown + PAGE_ROWS).map(fileRow));
  byId("more").hidden = shown + PAGE_ROWS >= view.rows.length;
}

function showList() {
  const wanted = byId("search").value.toLowerCase();
  const words = ({ path, commit }) => [path, commit?.id, commit?.subject].join(" ").toLowerCase();
  view.rows = files.filter(SELECTIONS[byId("selection").value]).filter((file) => words(file).includes(wanted));
  view.rows.sort((a, b) => view.order * ((view.key(a) > view.key(b)) - (view.key(a) < view.key(b))));
  byId("count").textContent = `${number(view.rows.length)} of ${counted(summary.files, "file")}`;
  byId("list").replaceChildren();
  showMore();
}

function sorter([name, key]) {
  if (name === "date" && !summary.history) return element("span");
  const button = element("button", "", name);
  button.addEventListener("click", () => {
    view.order = view.key === key ? -view.order : name === "file" ? 1 : -1;
    view.key = key;
    for (const other of byId("sorters").children) delete other.dataset.order;
    button.dataset.order = view.order;
    showList();
  });
  return button;
}

// ---------------------------------------------------------------- The page

document.title = `pleach: ${summary.title}`;
byId("title").textContent = summary.title;
if (summary.files) {
  byId("charts").append(
    costChart("Conflicts", "conflicts", number),
    costChart("Conflicting lines", "lines", number),
    costChart("Time", "seconds", duration),
    verdictChart(),
    kindChart(),
  );
}
if (files.length) {
  for (const [name, holds] of Object.entries(SELECTIONS)) {
    byId("selection").append(new Option(`${name} (${number(files.filter(holds).length)})`, name));
  }
  byId("sorters").append(...Object.entries(SORT_KEYS).map(sorter));
  byId("selection").addEventListener("change", showList);
  byId("search").addEventListener("input", showList);
  byId("more").addEventListener("click", showMore);
  byId("files").hidden = false;
  showList();
  if (files.length === 1) document.querySelector("#list summary").click();
}
