//! What stands under a whole program is what running it gave.

use crate::fixture::{Book, PAGE, RUNNER};

const PRINTED: &str = "figures/programs/dice.txt";
const CLOCK: &str = r#"println!("{:?}", std::time::SystemTime::now());"#;

fn book(label: &str, body: &str) -> Book {
    let book = Book::new();
    book.add_program(PAGE, label, "", body);
    book
}

#[test]
fn the_page_shows_what_was_printed_as_text() {
    let book = book("dice", r#"println!("<b>4</b> and $5\n\n*6* @fig-x");"#);
    book.succeeds(&[]);
    let page = book.read("book/ch01-toy.html");
    let printed = "&lt;b&gt;4&lt;/b&gt; and $5\n\n*6* @fig-x</code></pre>";
    let command = page.find("cargo run --example listing dice<");
    assert!(command.is_some() && command < page.find(printed), "{page}");
    assert!(!page.contains("run-note"));
}

#[test]
fn output_that_has_drifted_is_stale() {
    let book = book("dice", r#"println!("4");"#);
    book.succeeds(&[]);
    book.replace(RUNNER, r#""4""#, r#""5""#);
    book.fails(&["check"], &[(PRINTED, "stale")]);
    book.succeeds(&[]);
    assert_eq!(book.read(PRINTED), "5\n");
}

#[test]
fn a_failing_program_is_named_and_changes_nothing() {
    let book = book("dice", r#"println!("4");"#);
    book.succeeds(&[]);
    book.replace(RUNNER, r#"println!("4");"#, r#"panic!("loaded");"#);
    let before = book.contents();
    book.fails(&[], &[(PAGE, "the program `dice` failed"), ("", "loaded")]);
    assert!(book.contents() == before);
}

#[test]
fn a_saved_picture_must_come_next() {
    let book =
        book("dice", r#"std::fs::write("pips.svg", "<svg/>").unwrap();"#);
    book.fails(&[], &[(PAGE, "figures/programs/dice/pips.svg")]);
    book.append(
        PAGE,
        "![Pips.](../figures/programs/dice/pips.svg)\n\nFigure: Pips.",
    );
    book.succeeds(&[]);
    assert_eq!(
        book.read("book/assets/figures/programs/dice/pips.svg"),
        "<svg/>"
    );
    assert!(
        book.read("book/ch01-toy.html").contains("drawn-by\" href=\"#lst-dice")
    );

    book.replace(PAGE, "![Pips.]", "Later on.\n\n![Pips.]");
    book.fails(&[], &[(PAGE, "must come next")]);
}

#[test]
fn a_silent_program_is_refused_unless_its_chapter_is_excused() {
    let book = book("dice", "println!();");
    book.fails(&[], &[(PAGE, "silent program")]);

    let table = "[preprocessor.typeset]\n";
    book.replace(
        "book.toml",
        table,
        &format!("{table}may-be-silent = ['ch01-toy']\n"),
    );
    book.succeeds(&[]);
    assert!(book.read("book/ch01-toy.html").contains("It prints nothing"));

    book.replace(RUNNER, "println!()", "println!(\"4\")");
    book.fails(&[], &[("book.toml", "`ch01-toy` has no silent program")]);
}

#[test]
fn output_that_varies_must_be_marked() {
    book("dice", CLOCK).fails(&[], &[(PAGE, "{#lst-dice .varies}")]);
}

#[test]
fn a_recording_lasts_until_it_or_its_program_is_edited() {
    let book = book("dice .varies", CLOCK);
    book.succeeds(&[]);
    let recorded = book.read(PRINTED);
    book.succeeds(&[]);
    assert_eq!(book.read(PRINTED), recorded);
    let page = book.read("book/ch01-toy.html");
    assert!(page.contains(recorded.trim()) && page.contains("recorded run"));

    book.write(PRINTED, "typed by hand\n");
    book.fails(&["check"], &[(PRINTED, "stale")]);
    book.write(PRINTED, &recorded);
    book.replace(PAGE, "{:?}", "now {:?}");
    book.fails(&["check"], &[(PRINTED, "stale")]);
}

#[test]
fn a_released_name_must_lead_to_a_whole_program() {
    let released = "tests/released-programs.txt";
    let book = book("dice", r#"println!("4");"#);
    book.write(released, "dice\ncubes\n");
    book.fails(&[], &[(released, "`cubes` no longer runs")]);
    book.write("redirects.txt", "lst-cubes lst-double\n");
    book.fails(&[], &[(released, "`cubes` no longer runs")]);
    book.write("redirects.txt", "lst-cubes lst-dice\n");
    book.succeeds(&[]);
}
