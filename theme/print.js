"use strict";

// Makes one volume of the page that holds the whole book.

if (/\/print(\.html)?$/.test(location.pathname)) {
    /** @param {string} selector */
    const all = (selector) => [...document.querySelectorAll(selector)];

    // The printed book has no files to open, so those links become plain text.
    for (const link of all("a.name, a.source, .origin a, a.drawn-by")) {
        link.replaceWith(...link.childNodes);
    }

    const LONG = 30;
    for (const listing of all("figure.listing")) {
        const lines = [...listing.querySelectorAll("pre")].flatMap(
            (block) => block.textContent?.trim().split("\n") ?? [],
        );
        listing.classList.toggle("long", lines.length > LONG);
    }

    /** @param {Element} title of a part or a page */
    function entry(title) {
        if (title.matches(".part")) {
            const part = document.createElement("p");
            part.className = "part";
            part.textContent = title.textContent;
            return part;
        }
        const link = document.createElement("a");
        link.href = `#${title.id}`;
        link.className = title.matches(".later")
            ? "section-entry"
            : "chapter-entry";
        link.innerHTML = title.querySelector("a")?.innerHTML ?? "";
        if (title.nextElementSibling?.matches(".optional"))
            link.append(" (optional)");
        return link;
    }

    const titles = all("main > h1, main > .part");
    const contents = document.createElement("nav");
    const heading = document.createElement("h1");
    heading.textContent = "Contents";
    contents.className = "contents";
    contents.append(heading, ...titles.map(entry));
    titles[0].before(contents);

    // A PDF's bookmarks nest as the headings' levels do.
    let depth = 0;
    for (const title of all("main > :is(.part, h1, h2, h3)")) {
        if (title.matches(".part")) {
            title.setAttribute("role", "heading");
            title.setAttribute("aria-level", "1");
            continue;
        }
        if (title.matches(".later")) depth = 2;
        else if (title.matches(".opening")) depth = 1;
        else if (title.matches("h1")) depth = 0;
        const level = depth + Number(title.tagName[1]);
        title.setAttribute("aria-level", String(level));
    }
}
