// The sidebar, and the links to the next and the previous page.
"use strict";

// mdBook marks the heading that is being read, but may leave it out of sight.
function followTheReader() {
  const list = document.querySelector(".sidebar-scrollbox");
  const margin = 80;
  const follow = () => {
    const current =
      list.querySelector(".current-header") ?? list.querySelector(".active");
    if (!current) return;
    const { top, bottom } = current.getBoundingClientRect();
    if (top < margin) list.scrollTop -= margin - top;
    else list.scrollTop += Math.max(0, bottom + margin - list.clientHeight);
  };
  // These run after mdBook's own listeners, which move the mark.
  document.addEventListener("DOMContentLoaded", follow);
  document.addEventListener("scroll", follow, { passive: true });
  const isOpen = document.getElementById("mdbook-sidebar-toggle-anchor");
  isOpen.addEventListener("change", follow);
}

// On a phone the sidebar pushes the page aside, and would hide the section.
function closeTheSidebarAfterAChoice() {
  const sidebar = document.getElementById("mdbook-sidebar");
  sidebar.addEventListener("click", ({ target }) => {
    if (innerWidth < 620 && target.closest(".header-in-summary")) {
      document.getElementById("mdbook-sidebar-toggle").click();
    }
  });
}

function openAGroupByItsName() {
  for (const name of document.querySelectorAll(".chapter-link-wrapper > span")) {
    name.addEventListener("click", () => name.nextElementSibling?.click());
  }
}

// mdBook shows only an arrow.
function nameTheNeighbours() {
  const chapters = [...document.querySelectorAll(".chapter a[href]")];
  for (const link of document.querySelectorAll(".mobile-nav-chapters")) {
    const chapter = chapters.find(({ href }) => href === link.href);
    const direction = link.matches(".next") ? "Next" : "Previous";
    link.append(`${direction}: ${chapter?.textContent.trim() ?? "page"}`);
    link.removeAttribute("aria-label");
    link.removeAttribute("title");
  }
}

followTheReader();
closeTheSidebarAfterAChoice();
openAGroupByItsName();
nameTheNeighbours();
