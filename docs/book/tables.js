// Sorts the tables into kinds, which course.css lays out for a phone.
"use strict";

// A row becomes a card, in which each cell shows its own heading.
function makeCards(table, headings, kind) {
  table.classList.add(kind);
  for (const cell of table.querySelectorAll("td")) {
    cell.dataset.heading = headings[cell.cellIndex];
  }
}

// Whether the row's first cell is empty, or repeats the one above it.
function continuesGroup(row) {
  const above = row.previousElementSibling?.cells[0].textContent;
  return ["", above].includes(row.cells[0].textContent);
}

// Where the first column names a group of rows, the second names each row.
// Both would fill a phone, so there the group's name gets a row of its own.
function headGroups(table) {
  table.classList.add("grouped");
  const rows = [...table.tBodies[0].rows];
  for (const row of rows.filter((row) => !continuesGroup(row))) {
    const heading = table.tBodies[0].insertRow(row.sectionRowIndex);
    heading.className = "group";
    const cell = heading.insertCell();
    cell.colSpan = row.cells.length - 1;
    const name = cell.appendChild(document.createElement("b"));
    name.textContent = row.cells[0].innerText;
  }
}

for (const table of document.querySelectorAll("main table:not(.rows)")) {
  const headings = [...table.rows[0].cells].map((th) => th.textContent);
  const cells = [...table.querySelectorAll("td")];
  const isSentence = (cell) => cell.textContent.length > 40;
  const rows = [...table.querySelectorAll("tbody tr")];
  if (headings[0] === "Spark" && headings[1] === "Polars") {
    makeCards(table, headings, "look-up");
  } else if (headings.length > 2 && rows.some(continuesGroup)) {
    headGroups(table);
  } else if (headings.length > 2 && cells.some(isSentence)) {
    makeCards(table, headings, "wordy");
  }
}
