"use strict";

// Paper cannot unfold, so folds open for printing and close again after.
addEventListener("beforeprint", () => {
    for (const answer of document.querySelectorAll("details:not([open])")) {
        answer.toggleAttribute("open", true);
        addEventListener("afterprint", () => answer.removeAttribute("open"), {
            once: true,
        });
    }
});

// A link to text that has since moved is sent on to where it now stands.
function followMove() {
    const list = document.querySelector("[data-moves]");
    if (!list || /\/print(\.html)?$/.test(location.pathname)) return;
    const moves = JSON.parse(list.getAttribute("data-moves") ?? "{}");
    const target = moves[location.hash];
    if (target) location.replace(target);
}
followMove();
addEventListener("hashchange", followMove);

// Not every browser unfolds what a link points into.
function unfoldTarget() {
    const target = document.getElementById(location.hash.slice(1));
    const fold = target?.closest("details");
    if (!fold || fold.open) return;
    fold.open = true;
    target?.scrollIntoView();
}
unfoldTarget();
addEventListener("hashchange", unfoldTarget);

// Whatever is too wide for the page scrolls, and so must a keyboard reach it.
function makeScrollersFocusable() {
    const candidates = "pre > code, .table-wrapper, .display-formula";
    for (const element of document.querySelectorAll(candidates)) {
        if (!(element instanceof HTMLElement)) continue;
        if (element.scrollWidth <= element.clientWidth) continue;
        element.tabIndex = 0;
        // Otherwise mdBook takes the arrow keys to mean "turn the page".
        element.onkeydown = (event) => {
            if (event.key.startsWith("Arrow")) event.stopPropagation();
        };
    }
}

// The page changes size when fonts arrive, answers unfold or a phone turns.
new ResizeObserver(makeScrollersFocusable).observe(
    document.querySelector("main") ?? document.body,
);

// mdBook's sidebar toggle is a bare label, which a keyboard cannot press.
{
    const toggle = document.getElementById("mdbook-sidebar-toggle");
    toggle?.setAttribute("role", "button");
    toggle?.setAttribute("tabindex", "0");
    toggle?.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        toggle.click();
    });
}

// A published site may have the PDF beside it; a copy on disk has not.
if (document.querySelector(".start") && location.protocol === "https:") {
    const link = document.createElement("a");
    link.href = "random-by-arithmetic.pdf";
    link.textContent = "Download the PDF";
    fetch(link.href, { method: "HEAD" }).then(({ ok }) => {
        if (ok) document.querySelector(".start p")?.append(link);
    });
}
