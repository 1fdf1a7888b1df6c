// Opens a question's answer once the reader has made both of its choices.
"use strict";

for (const question of document.querySelectorAll(".quiz")) {
  question.addEventListener("change", () => {
    const chosen = [...question.querySelectorAll("input:checked")];
    if (chosen.length < question.querySelectorAll("fieldset").length) return;
    const [onPolars, onSpark] = chosen.map((input) => "right" in input.dataset);
    const praise = onSpark ? "Right." : "Half right.";
    const status = question.querySelector("[role=status]");
    status.textContent = onPolars ? praise : "Not quite.";
    question.querySelector("details").open = true;
  });
}
