// What the book adds to mdBook's pages once they are in the browser.
"use strict";

// Each cell learns its heading, for the widths at which a row is a card.
function labelLookUpTables() {
  for (const table of document.querySelectorAll("main table")) {
    const headings = [...table.rows[0].cells].map((th) => th.textContent);
    if (headings[0] !== "Spark" || headings[1] !== "Polars") continue;
    table.classList.add("look-up");
    for (const cell of table.querySelectorAll("td")) {
      cell.dataset.heading = headings[cell.cellIndex];
    }
  }
}

// The elements from a heading to the next.
function sectionOf(heading) {
  const parts = [];
  let part = heading.nextElementSibling;
  while (part && !/^H[1-4]$/.test(part.tagName)) {
    parts.push(part);
    part = part.nextElementSibling;
  }
  return parts;
}

// mdBook stops at the section's heading, which may be far above the match.
function scrollToMatch() {
  const query = new URLSearchParams(location.search).get("highlight");
  const heading = document.querySelector("main :target");
  if (!query || !heading || heading.querySelector("mark")) return;
  const all = (selector) =>
    sectionOf(heading).flatMap((part) => [...part.querySelectorAll(selector)]);
  const holdsQuery = (cell) =>
    cell.textContent.toLowerCase().includes(query.toLowerCase());
  // A row that is about the name comes before one that only uses it.
  const cell =
    all("td:first-child").find(holdsQuery) ?? all("td").find(holdsQuery);
  cell?.parentElement.classList.add("found");
  (cell ?? all("mark")[0])?.scrollIntoView({ block: "center" });
}

// The browser's half of tools/book/src/search.rs.
function searchForCode() {
  // A query is cut where the pages' code is, so that `F.sum(` finds `sum`.
  elasticlunr.tokenizer.setSeperator(/[\s\-.([:=]+/);
  // In a sentence `when` is ignored. Alone, it is the name of a function.
  const box = document.getElementById("mdbook-searchbar");
  const filter = elasticlunr.stopWordFilter;
  const commonWords = filter.stopWords;
  Object.defineProperty(filter, "stopWords", {
    get: () => (box.value.trim().includes(" ") ? commonWords : { "": true }),
  });
}

searchForCode();
labelLookUpTables();
addEventListener("load", () => document.fonts.ready.then(scrollToMatch));
