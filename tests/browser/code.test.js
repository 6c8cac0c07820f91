// The ways from a page to its code, and from an old link to its text.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { BOOK, PAGES, PHONE, open } from "./browser.js";
import { builtExample } from "./cargo.js";
import { seriousFindings } from "./inspect.js";

const read = (name) => readFileSync(new URL(name, BOOK), "utf8");
const unescaped = (html) =>
    html
        .replaceAll("&lt;", "<")
        .replaceAll("&gt;", ">")
        .replaceAll("&amp;", "&");

test("a name leads to the listing that defines it", async (t) => {
    const { page } = await open(t, "ch03-lcg.html");
    await page
        .locator("#lst-flaws a.name", { hasText: /^gcd$/ })
        .last()
        .click();
    await page.waitForURL(/ch03-lcg\.html#lst-gcd$/);
    assert.match(await page.textContent(":target"), /pub fn gcd/);
});

test("a heading, or a name in the text, opens the whole file", async (t) => {
    const { page } = await open(t, "ch03-lcg.html", PHONE);
    await page.locator("#lst-gcd .origin a").click();
    await page.waitForURL(/gcd\.rs\.html/);
    assert.match(await page.textContent("main"), /^\/\/! Euclid's algorithm/m);

    await page.goto(new URL("ch01-basics.html", BOOK).href);
    await page.locator("a.source", { hasText: /^SplitMix64$/ }).click();
    await page.waitForURL(/split_mix\.rs\.html/);
    assert.match(await page.textContent(":target"), /pub struct SplitMix64/);
    const text = await page.textContent("main");
    assert.match(text, /impl SeedableRng for SplitMix64/);
    assert.deepEqual(await seriousFindings(page), []);
});

test("a figure leads to the function that drew it", async (t) => {
    const { page } = await open(t, "ch01-basics.html");
    await page.locator("#fig-anatomy .drawn-by").click();
    await page.waitForURL(/kinds\.rs\.html/);
    assert.match(await page.textContent(":target"), /fn anatomy/);
    const book = PAGES.map(read).join("");
    const figures = book.match(/<figure class="figure".*?<\/figure>/gs);
    const unlinked = (html) =>
        !/drawn-by" href="(#lst-|[^"]*\/(?!main)\w+\.rs)/.test(html);
    assert.deepEqual(figures.filter(unlinked), []);
});

test("the files keep out of the search", async (t) => {
    const { page } = await open(t, "preface.html");
    await page.locator("#mdbook-search-toggle").click();
    await page.waitForFunction(() => window.search.doc_urls);
    const searched = await page.evaluate(() => window.search.doc_urls);
    const files = new Set(searched.map((url) => url.split("#")[0]));
    assert.deepEqual([...files].toSorted(), PAGES.toSorted());
});

test("a released link follows its text, even into a fold", async (t) => {
    const { page } = await open(t, "ch03-lcg.html#jumping-ahead");
    await page.waitForURL(/ch03-jumps\.html#jumping-ahead$/);
    await page.goto(new URL("ch01-basics.html#lst-split-mix-new", BOOK).href);
    await page.waitForURL(/ch01-basics\.html#lst-split-mix$/);
    await page.goto(new URL("ch05-lattice.html#thm-true-modulus", BOOK).href);
    await page.waitForURL(/ch05-ranking\.html#thm-true-modulus$/);
    await page.locator("#thm-true-modulus").waitFor({ state: "visible" });
});

test("the command under each whole program prints what is shown", (t) => {
    const program = builtExample("listing");
    const cwd = mkdtempSync(join(tmpdir(), "listings-"));
    t.after(() => rmSync(cwd, { recursive: true }));
    const run = (name) => spawnSync(program, [name], { cwd, encoding: "utf8" });
    const figures = PAGES.map(read)
        .join("")
        .match(/"origin">A whole program.*?<\/figure>/gs);
    const names = new Set();
    for (const figure of figures) {
        const name = /cargo run --example listing (.+?)</.exec(figure)[1];
        const shown = /"printed"><code[^>]*>(.*?)<\/code>/s.exec(figure)?.[1];
        const { status, stdout, stderr } = run(name);
        assert.equal(status, 0, `${name}: ${stderr}`);
        if (!figure.includes("One recorded run"))
            assert.equal(unescaped(shown ?? ""), stdout.trimEnd(), name);
        names.add(name);
    }

    const list = new URL("../released-programs.txt", import.meta.url);
    const released = readFileSync(list, "utf8").trim().split("\n");
    for (const name of released.filter((it) => !names.has(it))) {
        const { status, stderr } = run(name);
        assert.equal(status, 0, `${name}: ${stderr}`);
        assert.match(stderr, /^That listing is now/);
    }
    const refusal = run("none");
    assert.equal(refusal.status, 2);
    assert.match(refusal.stderr, /^replay$/m);
});
