// Uses the report as a reader does, and leaves what it saw in the document's title.
{
  const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
  const change = (id, value, event) => {
    document.getElementById(id).value = value;
    document.getElementById(id).dispatchEvent(new Event(event));
    return texts("#list .name b");
  };
  const sort = (name) => {
    [...document.querySelectorAll("#sorters button")].find((button) => button.textContent === name).click();
    return texts("#list .name b");
  };
  const seen = { headline: texts("header :is(h1, h2)"), charts: texts("#charts figcaption"), listed: texts("#list .name b") };
  seen.merges = texts("#merges").join("");
  seen.sorted = sort("file");
  seen.reversed = sort("file");
  seen.caught = change("selection", "Caught by the check", "change");
  change("selection", "All listed", "change");
  seen.found = change("search", "<img", "input");
  document.querySelector("#list summary").click();
  seen.columns = texts("details[open] .source > b");
  seen.markers = texts("details[open] .marker");
  seen.opened = texts("details[open]").join("");
  seen.foreignElements = document.querySelectorAll("img, i, [src], [href]").length;
  seen.overflows = document.documentElement.scrollWidth > document.documentElement.clientWidth;
  seen.background = getComputedStyle(document.body).backgroundColor;
  document.title = JSON.stringify(seen).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
}
