// The whole book on paper.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { print } from "../../tools/pdf/print.js";
import { BOOK, PAGES, open } from "./browser.js";
import { unfold } from "./inspect.js";
import { readPdf } from "./pdf.js";

const html = readFileSync(new URL("print.html", BOOK), "utf8");
const count = (pattern) => html.match(pattern).length;
const letters = (text) => text.replace(/\W/g, "");

/** The lines of each page, with no blank ones. */
function linesOf(bytes) {
    const text = execFileSync("pdftotext", ["-layout", "-", "-"], {
        input: bytes,
        maxBuffer: 1e8,
    });
    const pages = text.toString().split("\f").slice(0, -1);
    return pages.map((page) => page.match(/\S.*/g) ?? []);
}

test("the printed book", async (t) => {
    // An A4 page, less its margins.
    const { page } = await open(t, "print.html", {
        viewport: { width: 612, height: 970 },
    });
    // Links to the files are of no use on paper.
    assert.equal(await page.locator('main a[href*="source/"]').count(), 0);
    assert.equal(await page.locator("a.name, a.source, .drawn-by").count(), 0);
    await page.emulateMedia({ media: "print" });

    const bytes = await print(page);
    const pages = linesOf(bytes);
    const { bookmarks, tagged } = await readPdf(bytes);

    await t.test("has a title page, and numbers on the rest", () => {
        assert.match(pages[0].join(" "), /^Random by Arithmetic/);
        for (const [i, lines] of [...pages.entries()].slice(1)) {
            assert.equal(lines.at(-1), `${i + 1}`);
            assert.ok(lines.length > 1, `page ${i + 1} is blank`);
        }
    });

    await t.test("has contents that give the right pages", () => {
        const preface = pages.findIndex((lines) => lines[0] === "Preface");
        const entries = pages
            .slice(1, preface)
            .flat()
            .map((line) => /^(.*?)(?: \(optional\))? {2,}(\d+)$/.exec(line))
            .filter(Boolean);
        assert.equal(entries.length, PAGES.length - 1);
        for (const [line, title, number] of entries) {
            const text = letters(pages[number - 1].join(""));
            assert.ok(text.includes(letters(title)), line);
        }
    });

    await t.test("has bookmarks by part, chapter and section", () => {
        assert.equal(bookmarks[0].title, "Random by Arithmetic");
        const part = bookmarks.find(({ title }) => /^Part I:/i.test(title));
        const chapter = part.children[4];
        assert.equal(chapter.title, "5 Random numbers fall in planes");
        const { page } = chapter.children.find(({ title }) =>
            title.startsWith("5.3"),
        );
        assert.ok(pages[page - 1].some((line) => /^5\.3 +Reducing/.test(line)));
    });

    await t.test("parts no heading or caption from its text", () => {
        const [headings, captions] = [tagged(/^H\d$/), tagged(/^Caption$/)];
        assert.ok(headings.length >= count(/<h2/g));
        assert.equal(captions.length, count(/<figcaption/g));
        assert.deepEqual(
            headings.filter(({ first, after }) => first !== after),
            [],
        );
        assert.deepEqual(
            captions.filter(({ before, last }) => before !== last),
            [],
        );
        // The titles of boxes and listings are not tagged as headings.
        const title =
            /^(▼|listings\/\S+$|A whole program$|Proof$|(Theorem|Lemma|Myth|Exercise) [\d.]+ +[A-Z“])/;
        const lastLines = pages.map((lines) => lines.at(-2));
        assert.deepEqual(
            lastLines.filter((line) => title.test(line)),
            [],
        );
    });

    await t.test("has every answer, and no explorer", () => {
        const text = pages.flat().join("\n");
        assert.equal(
            text.match(/^\W*Answer$/gm).length,
            count(/<summary>Answer/g),
        );
        assert.match(text, /Take the tosses two at a time/);
        assert.doesNotMatch(text, /^Try it$/m);
    });

    await t.test("cuts nothing off", async () => {
        await unfold(page);
        const cutOff = await page.$$eval(
            "pre > code, .table-wrapper, .display-formula",
            (all) =>
                all
                    .filter((part) => part.scrollWidth > part.clientWidth + 1)
                    .map((part) => part.textContent.slice(0, 60)),
        );
        assert.deepEqual(cutOff, []);
    });
});
