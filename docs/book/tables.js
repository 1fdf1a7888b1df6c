// On a phone, each row of a look-up table is a card. Its cells then show their
// own headings, which course.css takes from here.
"use strict";

for (const table of document.querySelectorAll("main table:not(.rows)")) {
  const headings = [...table.rows[0].cells].map((th) => th.textContent);
  if (headings[0] !== "Spark" || headings[1] !== "Polars") continue;
  table.classList.add("look-up");
  for (const cell of table.querySelectorAll("td")) {
    cell.dataset.heading = headings[cell.cellIndex];
  }
}
