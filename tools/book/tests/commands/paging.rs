//! Chapters of several pages, and the addresses that were released.

use crate::fixture::{Book, PAGE};

const LATER: &str = "src/ch01-later.md";
const REDIRECTS: &str = "redirects.txt";
const RELEASED: &str = "tests/released-addresses.txt";

fn two_pages() -> Book {
    let book = Book::new();
    book.append("src/SUMMARY.md", "  - [Later](ch01-later.md)");
    book.write(
        LATER,
        "# Later\n\n::: optional\nDetail.\n:::\n\n\
         ![Again.](../figures/ch01-toy/dot.svg)\n\n\
         Figure: Like @fig-dot in @ch-toy, {{=answer}}. {#fig-again}\n",
    );
    book
}

#[test]
fn numbers_values_and_references_run_across_pages() {
    let book = two_pages();
    book.append(PAGE, "See @fig-again in @sec-later.");
    book.succeeds(&[]);
    for (page, expected) in [
        ("ch01-toy", "\"ch01-later.html#fig-again\">Figure\u{a0}1.2</a>"),
        ("ch01-toy", "\"ch01-later.html\">Section\u{a0}1.1</a>"),
        ("ch01-later", "\"ch01-toy.html\">Chapter\u{a0}1</a>, 42."),
        ("ch01-later", "Skip this page on a first reading"),
        ("ch01-toy", "<h1 id=\"toy\""),
        ("ch01-toy", "<span class=\"number\">1</span> Toy"),
        ("ch01-later", "<span class=\"number\">1.1</span> Later"),
        ("toc", "Later (optional)"),
    ] {
        let html = book.read(&format!("book/{page}.html"));
        assert!(html.contains(expected), "no {expected} in {html}");
    }
}

#[test]
fn the_publisher_supplies_the_addresses() {
    let book = Book::new();
    let repository = "https://example.invalid/someone/toy";
    let mut command = book.command(&[]);
    command.env("MDBOOK_OUTPUT__HTML__SITE_URL", "/toy/");
    command.env("MDBOOK_OUTPUT__HTML__GIT_REPOSITORY_URL", repository);
    assert!(command.output().unwrap().status.success());
    assert!(book.read("book/404.html").contains("<base href=\"/toy/\">"));
    assert!(book.read("book/ch01-toy.html").contains(repository));
}

#[test]
fn a_page_may_not_run_long_before_its_exercises() {
    let book = two_pages();
    let words = "word ".repeat(3400);
    book.append(LATER, &format!("## Exercises\n\n{words}"));
    book.succeeds(&[]);
    book.append(PAGE, &words);
    book.fails(&["check"], &[(PAGE, "too long")]);
}

#[test]
fn a_released_address_must_arrive_or_be_redirected() {
    let book = two_pages();
    book.write(RELEASED, "ch01-toy.html#toy\nch01-toy.html#later\ngone.html\n");
    book.fails(
        &[],
        &[(RELEASED, "`ch01-toy.html#later`"), (RELEASED, "`gone.html`")],
    );

    book.append(
        "book.toml",
        "[output.html.redirect]\n'/gone.html' = 'ch01-toy.html'",
    );
    book.write(REDIRECTS, "ch01-toy.html#later ch01-later.html#latter\n");
    book.fails(&[], &[(REDIRECTS, "broken redirect")]);
    book.replace(REDIRECTS, "#latter", "#later");
    book.succeeds(&[]);

    book.append(PAGE, "## Later");
    book.fails(&[], &[(REDIRECTS, "hides a heading")]);
}

#[test]
fn a_label_is_followed_to_its_new_page_or_its_successor() {
    let book = two_pages();
    book.write(RELEASED, "ch01-toy.html#fig-again\nch01-toy.html#fig-old\n");
    let messages = book.fails(&[], &[(RELEASED, "#fig-old`")]);
    assert!(!messages.contains("fig-again"), "{messages}");

    book.write(REDIRECTS, "# A comment.\n\nfig-old fig-again\n");
    book.succeeds(&[]);
    let page = book.read("book/ch01-toy.html").replace("&quot;", "'");
    for old in ["again", "old"] {
        let entry = format!("'#fig-{old}':'ch01-later.html#fig-again'");
        assert!(page.contains(&entry), "{page}");
    }

    book.append(
        REDIRECTS,
        "fig-old fig-dot\nfig-dot fig-again\nfig-x fig-y\nfig-z",
    );
    let causes = [
        "redirected twice",
        "hides a label",
        "labelled `fig-y`",
        "then the new",
    ];
    book.fails(&[], &causes.map(|cause| (REDIRECTS, cause)));
}
