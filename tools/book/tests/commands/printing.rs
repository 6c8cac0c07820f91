//! Whatever a listing uses has been printed, or else explained and linked.

use crate::fixture::{Book, PAGE};

const LIBRARY: &str = "listings/ch01-toy/src/lib.rs";
const DICE: &str = "listings/ch01-toy/src/dice.rs";
const LATER: &str = "src/ch01-later.md";

/// Each item has an anchor of its own.
const ITEMS: [(&str, &str); 10] = [
    ("faces", "pub const FACES: u32 = 6;"),
    ("die", "pub struct Die {\n    pub state: u32,\n}"),
    ("new", "impl Die {\n    pub fn new() -> Self { Self { state: 1 } }\n}"),
    ("roll", "impl Die {\n    pub fn roll(&self) -> u32 { 4 }\n}"),
    ("coin", "pub struct Coin;\nimpl Coin {\n    pub fn roll(&self) {}\n}"),
    ("mix", "pub fn mix(x: u32) -> u32 {\n    x ^ 5\n}"),
    ("twice", "macro_rules! twice { ($x:expr) => { 2 * $x } }"),
    ("error", "pub struct DieError;"),
    ("glue", "impl Default for Die {\n    fn default() -> Self { todo!() }\n}"),
    (
        "play",
        "pub fn play() -> Result<u32, DieError> {
    let (die, _) = (Die::new(), Die::default());
    let die: Die = die;
    assert!(mix(die.roll()) > 0);
    Ok(twice!(FACES))
}",
    ),
];

/// What `play` needs, but for the error type and the glue.
const NEEDED: [&str; 6] = ["faces", "die", "new", "roll", "mix", "twice"];

fn listings(anchors: &[&str]) -> String {
    let listing = |anchor: &&str| {
        format!(
            "```rust\n{{{{#include ../{DICE}:{anchor}}}}}\n```\n\n\
             Listing: Code. {{#lst-{anchor}}}\n\n"
        )
    };
    anchors.iter().map(listing).collect()
}

/// A book whose chapter has a library and two pages with these listings.
fn book(first: &[&str], later: &[&str]) -> Book {
    let book = Book::new();
    let item = |(anchor, code): &(&str, &str)| {
        format!("// ANCHOR: {anchor}\n{code}\n// ANCHOR_END: {anchor}\n")
    };
    book.write(LIBRARY, "mod dice;\npub use dice::*;");
    book.write(DICE, &ITEMS.iter().map(item).collect::<String>());
    book.append("src/SUMMARY.md", "  - [Later](ch01-later.md)");
    book.append(PAGE, &listings(first));
    book.write(LATER, &format!("# Later\n\n{}", listings(later)));
    book
}

fn make_optional(book: &Book) {
    book.replace(LATER, "# Later\n", "# Later\n\n::: optional\nDetail.\n:::\n");
}

#[test]
fn each_kind_of_unexplained_name_is_named() {
    let book = book(&["play"], &[]);
    let messages = book.fails(
        &["check"],
        &["`FACES`", "`Die`", "`Die::new`", "`Die::roll`", "`mix`", "`twice!`"]
            .map(|name| (PAGE, name)),
    );
    for exempt_or_unused in ["DieError", "default", "Coin"] {
        assert!(!messages.contains(exempt_or_unused), "{messages}");
    }
}

#[test]
fn printed_names_pass_and_link_to_their_listings() {
    let book = book(&NEEDED, &["play", "coin"]);
    book.succeeds(&[]);
    book.succeeds(&["check"]);
    let page = book.read("book/ch01-later.html");
    for link in [
        r#"href="ch01-toy.html#lst-faces">FACES</a>"#,
        r#"href="ch01-toy.html#lst-roll">roll</a>"#,
        r#"href="ch01-toy.html#lst-twice">twice</a>"#,
        // What is not printed links to its file.
        r#"dice.rs.html#L34">DieError</a>"#,
    ] {
        assert!(page.contains(link), "no {link} in {page}");
    }
    let file = book.read(&format!("book/assets/source/{DICE}.html"));
    assert!(
        file.contains(r#"data-line="34"><b>pub</b> <b>struct</b> DieError"#)
    );
}

#[test]
fn a_later_page_is_too_late() {
    book(&["play"], &NEEDED).fails(&[], &[("`mix`", "unexplained name")]);
}

#[test]
fn half_a_function_is_not_printed() {
    let book = book(&NEEDED, &["play", "coin"]);
    book.replace(DICE, "// ANCHOR_END: mix\n", "");
    book.replace(DICE, "    x ^ 5\n", "// ANCHOR_END: mix\n    x ^ 5\n");
    book.fails(&[], &[("`mix`", "unexplained name")]);
}

#[test]
fn a_name_need_not_be_printed_if_the_text_links_to_it() {
    let book = book(&["play"], &[]);
    book.append(PAGE, "`mix`, `FACES` and `twice!` go with a `Die`.");
    book.fails(&[], &[(PAGE, "`mix`"), (PAGE, "`FACES`"), (PAGE, "`Die`")]);

    book.append(
        PAGE,
        "[`mix`], [`dice::FACES`] and [`twice!`] go with a [`Die`].",
    );
    let messages =
        book.fails(&[], &[(PAGE, "`Die::new`"), (PAGE, "`Die::roll`")]);
    assert!(messages.contains("2 problems"), "{messages}");

    // Once its type has been linked, a method need only be named.
    book.append(PAGE, "Make one with `new`, and [`Die::roll`] it.");
    book.succeeds(&[]);
    let link = r#"dice.rs.html#L26"><code>mix</code></a>"#;
    assert!(book.read("book/ch01-toy.html").contains(link));
}

#[test]
fn a_link_must_mean_one_thing() {
    let book = book(&[], &[]);
    book.append(LIBRARY, "pub fn mix() {}");
    book.append(
        PAGE,
        "[`stir`], [`mix`] and [`Coin::new`], but [`dice::mix`].",
    );
    let causes = ["defines `stir`", "`mix` has several", "defines `Coin::new`"];
    let messages = book.fails(&[], &causes.map(|cause| (PAGE, cause)));
    assert!(messages.contains("3 problems"), "{messages}");
}

#[test]
fn the_main_path_cannot_lean_on_an_optional_page() {
    let book = book(&["die", "new", "roll", "twice"], &["mix"]);
    make_optional(&book);
    book.append(LATER, "[`FACES`] is six.");
    book.append("src/SUMMARY.md", "  - [Last](ch01-last.md)");
    let last = "src/ch01-last.md";
    book.write(last, &format!("# Last\n\n{}", listings(&["play"])));
    book.fails(&[], &[(last, "`mix`"), (last, "`FACES`")]);
    book.append(last, "::: optional\nDetail.\n:::");
    book.succeeds(&[]);
}

#[test]
fn a_whole_program_is_checked_too_but_need_not_state_its_types() {
    let book = book(&["die", "new"], &[]);
    // The closure hides the receiver's type, so either `roll` may be meant.
    let body = r#"println!("{:?}", Some(Die::new()).map(|x| x.roll()));"#;
    book.add_program(LATER, "x", "use toy::Die;", body);
    book.fails(&[], &[(LATER, "may use `Die::roll`")]);
    book.append(PAGE, &listings(&["roll"]));
    book.succeeds(&[]);
}
