// What several kinds of test do to an open page.

import axe from "axe-core";

/**
 * Runs axe-core in the page. Its check of contrast is slow, so that sees three
 * pieces of text for each combination of colour, backgrounds and size.
 */
async function violationsOf(runOnly) {
    const settings = {
        iframes: false,
        preload: false,
        resultTypes: ["violations"],
    };
    const samples = new Map();
    const texts = document.createTreeWalker(
        document.body,
        NodeFilter.SHOW_TEXT,
    );
    const parts = [...document.querySelectorAll("input, select, textarea")];
    // It passes no judgement on a single character.
    while (texts.nextNode())
        if (/\w.*\w/s.test(texts.currentNode.data))
            parts.push(texts.currentNode.parentElement);
    for (const part of parts.filter((it) => it.checkVisibility())) {
        const { color, fontSize, fontWeight } = getComputedStyle(part);
        const look = new Set([color, fontSize, fontWeight]);
        for (let box = part; box; box = box.parentElement) {
            const { backgroundColor, opacity } = getComputedStyle(box);
            look.add(`${backgroundColor} ${opacity}`);
        }
        const key = [...look].join();
        samples.set(key, [...(samples.get(key) ?? []), part].slice(0, 3));
    }
    const contrast = await window.axe.run([...samples.values()].flat(), {
        ...settings,
        runOnly: ["color-contrast"],
    });
    // The highlighter's spans matter only for their colour, and slow the rest.
    for (const span of document.querySelectorAll("pre code span"))
        span.replaceWith(...span.childNodes);
    const others = await window.axe.run({
        ...settings,
        ...(runOnly && { runOnly }),
        rules: { "color-contrast": { enabled: false } },
    });
    return [...contrast.violations, ...others.violations];
}

/** What axe-core rates serious or critical: by all rules, or contrast and `only`. */
export async function seriousFindings(page, only) {
    await page.evaluate(axe.source);
    const violations = await page.evaluate(violationsOf, only);
    return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(
            ({ id, nodes }) =>
                `${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`,
        );
}

/** Opens every answer, and waits for the page to settle. */
export async function unfold(page) {
    await page.$$eval("details", (all) =>
        all.forEach((answer) => (answer.open = true)),
    );
    await page.evaluate(
        () =>
            new Promise((done) =>
                requestAnimationFrame(() => setTimeout(done)),
            ),
    );
}
