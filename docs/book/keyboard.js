// Lets the keyboard do all that the mouse does.
"use strict";

function actAsAButton(element) {
  element.tabIndex = 0;
  element.setAttribute("role", "button");
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    event.stopPropagation();
    element.click();
  });
}

// In mdBook these are a label and links to nowhere, which Tab passes over.
function reachTheSidebarsButtons() {
  actAsAButton(document.getElementById("mdbook-sidebar-toggle"));
  for (const arrow of document.querySelectorAll(".chapter-fold-toggle")) {
    const name = arrow.previousElementSibling.textContent.trim();
    const isOpen = () => arrow.closest("li").classList.contains("expanded");
    const tell = () => arrow.setAttribute("aria-expanded", isOpen());
    actAsAButton(arrow);
    arrow.setAttribute("aria-label", `Pages under ${name}`);
    arrow.addEventListener("click", tell);
    tell();
  }
}

// On the guide's page, the sidebar has over a hundred links to Tab through.
function offerToSkipTheSidebar() {
  const main = document.querySelector("main");
  const skip = document.createElement("button");
  skip.className = "skip";
  skip.textContent = "Skip to the text";
  skip.addEventListener("click", () => {
    main.tabIndex = -1;
    main.addEventListener("blur", () => main.removeAttribute("tabindex"));
    main.focus({ preventScroll: true });
  });
  document.body.prepend(skip);
}

// mdBook turns the page at Left and Right, even where they have work to do.
function leaveArrowsToWhatHasTheFocus() {
  document.querySelector("main").addEventListener("keydown", (event) => {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    const box = event.target.closest("pre > code, .table-wrapper, p");
    const scrolls = box && box.scrollWidth > box.clientWidth;
    if (scrolls || event.target.matches("input")) event.stopPropagation();
  });
}

reachTheSidebarsButtons();
offerToSkipTheSidebar();
leaveArrowsToWhatHasTheFocus();
