
// ---------------------------------------------------------------- Whole merges, with the helpers of page.js

const FIRST_ROWS = 5;
const FATES = {
  as_committed: ["exact", "finished as committed"],
  finished: ["differs", "finished, but not as committed"],
  blocked: ["conflict", "left to a person"],
  newly_stopped: ["broken", "stopped by pleach alone"],
};

// The first few of `nodes`, and a button for the rest.
function folded(nodes, shown = FIRST_ROWS) {
  if (nodes.length <= shown + 1) return [];
  const button = element("button", "unfold", `Show ${number(nodes.length - shown)} more`);
  for (const node of nodes.slice(shown)) node.hidden = true;
  button.addEventListener("click", () => {
    for (const node of nodes) node.hidden = false;
    button.remove();
  });
  return [button];
}

function mergeList(merges, linesOf) {
  const item = (merge) => {
    const { id, date, subject } = merge.commit;
    const lines = linesOf(merge).map((parts) => element("div", "line", ...parts));
    const title = element("div", "commit", element("code", "", id.slice(0, 10)), ` ${date} `, element("b", "", subject));
    return element("div", "merge", title, ...lines, ...folded(lines, 2));
  };
  const items = merges.map(item);
  return [...items, ...folded(items)];
}

function fateChart({ stopped, finished, as_committed }) {
  const counts = { as_committed, finished: finished - as_committed, blocked: stopped - finished };
  const parts = Object.entries(counts).map(([fate, count]) => [...FATES[fate], count]);
  const bars = parts.filter(([, , count]) => count).map(([colour, text, count]) => bar(colour, count / stopped, text));
  const figures = parts.map(([colour, text, count]) =>
    element("div", "", element("strong", "", number(count)), coloured(element("span", "dot", text), colour)),
  );
  const caption = `The ${counted(stopped, "merge")} that git stopped at`;
  return chart("full", caption, element("div", "track thick", ...bars), element("div", "fates", ...figures));
}

function breakChart({ notable }) {
  const broken = notable.filter((merge) => merge.breaks.length);
  const line = ({ path, line, message }) => {
    const place = element("code", "", `${baseName({ path })}:${line}`);
    place.title = path;
    return [place, " ", ...message.split("`").map((part, at) => (at % 2 ? element("code", "", part) : part))];
  };
  const content = mergeList(broken, (merge) => merge.breaks.map(line));
  const none = element("p", "note", "There are none.");
  return chart("major", "Breaks that the check would have caught", ...(broken.length ? content : [none]));
}

function blockerChart({ blockers }) {
  const caption = "What blocks the rest";
  if (!blockers.length) return chart("", caption, element("p", "note", "Nothing."));
  const row = ({ file_type, merges, alone, files }) => {
    const amount = coloured(element("span", "amount", number(merges)), "conflict");
    amount.style.setProperty("--share", `max(2px, ${(100 * merges) / blockers[0].merges}%)`);
    return [file_type, amount, number(alone), number(files)];
  };
  const grid = table("kinds blockers", ["", "merges", "alone", "files"], blockers.map(row));
  const note = element("p", "note", "Alone: no other type blocks the merge.");
  return chart("", caption, grid, ...folded([...grid.children].slice(1), 2 * FIRST_ROWS), note);
}

// A list that opens, for each fate that some merge had.
function fateLists({ notable }) {
  const paths = ({ differences, blockers }) => [
    ...differences.map((path) => [element("code", "", path), " differs"]),
    ...blockers.map(({ path, file_type }) => [element("code", "", path), ` ${file_type}`]),
  ];
  const list = ([fate, [colour, text]]) => {
    const merges = notable.filter((merge) => merge.fate === fate);
    const head = element("summary", "", coloured(element("span", "dot", `${text} (${number(merges.length)})`), colour));
    return merges.length ? [element("details", "", head, ...mergeList(merges, paths))] : [];
  };
  return chart("full", "Merge by merge", ...Object.entries(FATES).flatMap(list));
}

if (summary.whole_merges?.notable.length) {
  const whole = summary.whole_merges;
  if (whole.stopped) byId("merges").append(fateChart(whole));
  byId("merges").append(breakChart(whole), blockerChart(whole));
  if (whole.stopped + whole.newly_stopped) byId("merges").append(fateLists(whole));
  byId("merges").hidden = false;
}
