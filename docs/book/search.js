// What the book adds to mdBook's search.
"use strict";

const searchBox = document.getElementById("mdbook-searchbar");
const searchPanel = document.getElementById("mdbook-search-wrapper");
const isSearching = () => !searchPanel.classList.contains("hidden");

// mdBook puts the search above the text, and scrolls up to it.
function keepTheReadersPlace() {
  document.getElementById("mdbook-menu-bar").append(searchPanel);
  for (const type of ["click", "keydown"]) {
    let place = 0;
    // The first runs before mdBook's listener, and the second after it.
    addEventListener(type, () => (place = scrollY), { capture: true });
    addEventListener(type, () => {
      if (!isSearching()) return;
      if (scrollY === 0) scrollTo(0, place);
      if (type !== "keydown") return;
      searchPanel.querySelector(".focus")?.scrollIntoView({ block: "nearest" });
    });
  }
  document.querySelector("main").addEventListener("click", () => {
    if (isSearching()) document.getElementById("mdbook-search-toggle").click();
  });
}

// mdBook searches when a key comes up, and a paste by mouse or finger has none.
function searchForPastedText() {
  searchBox.addEventListener("input", () => {
    searchBox.dispatchEvent(new KeyboardEvent("keyup"));
  });
}

// The browser's half of tools/book/src/search.rs.
function searchForCode() {
  // A query is cut where the pages' code is, so that `F.sum(` finds `sum`.
  elasticlunr.tokenizer.setSeperator(/[\s\-.([:=]+/);
  // In a sentence `when` is ignored. Alone, it is the name of a function.
  const filter = elasticlunr.stopWordFilter;
  const commonWords = filter.stopWords;
  const isSentence = () => searchBox.value.trim().includes(" ");
  Object.defineProperty(filter, "stopWords", {
    get: () => (isSentence() ? commonWords : { "": true }),
  });
}

// One key for `left_semi`, `leftSemi`, `how="left_semi"` and `left semi join`,
// and one for `count_distinct` and `F.countDistinct("x")`.
function keyOf(spelling) {
  const [called] = spelling.toLowerCase().split("(");
  return called
    .replace(/\bna\.(drop|fill)$/, "$1na")
    .replace(/^.*[.=]| join$/g, "")
    .replace(/[^a-z0-9]/g, "");
}

// The rows that have this name, or else a few whose names start with it.
function guideRowsFor(query) {
  const key = keyOf(query);
  const rowsWhere = (fits) =>
    GUIDE_ROWS.filter((row) => row.names.map(keyOf).some(fits));
  const named = rowsWhere((name) => key !== "" && name === key);
  if (named.length > 0 || key.length < 3) return named;
  return rowsWhere((name) => name.startsWith(key)).slice(0, 3);
}

// mdBook says a page's title twice, and shows the words that search.rs hides.
function tidied({ ref, doc }) {
  const breadcrumbs = [...new Set(doc.breadcrumbs.split(" » "))].join(" » ");
  const hidden = / (all|any|get|least|like|not|when|where)_\b/g;
  return { ref, doc: { breadcrumbs, body: doc.body.replace(hidden, "") } };
}

// The browser's half of tools/book/src/guide_rows.rs.
function putTheGuidesRowsFirst() {
  const asResult = ({ url, section, spark, polars }) => {
    // mdBook writes the breadcrumbs as HTML, and the body as text.
    const title = document.createElement("span");
    const code = document.createElement("code");
    code.textContent = spark;
    title.append(`Spark to Polars » ${section} » `, code);
    const ref = window.search.doc_urls.push(url) - 1;
    return { ref, doc: { breadcrumbs: title.innerHTML, body: polars ?? "" } };
  };
  const searchPages = elasticlunr.Index.prototype.search;
  elasticlunr.Index.prototype.search = function (query, options) {
    const pages = searchPages.call(this, query, options);
    return [...guideRowsFor(query).map(asResult), ...pages.map(tidied)];
  };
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
  const heading = document.querySelector("main :is(h1, h2, h3, h4):target");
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

keepTheReadersPlace();
searchForPastedText();
searchForCode();
putTheGuidesRowsFirst();
addEventListener("load", () => document.fonts.ready.then(scrollToMatch));
