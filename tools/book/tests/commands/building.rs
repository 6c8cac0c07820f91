use mdbook_driver::MDBook;

use crate::fixture::{Book, PAGE, PROGRAM};

#[test]
fn a_page_gets_its_code_results_and_numbers() {
    let book = Book::new();
    assert!(book.succeeds(&[]).contains("index.html"));
    let page = book.read("book/ch01-toy.html");
    for expected in [
        "#lst-double\">Listing\u{a0}1.1</a> gives 42",
        "#fig-dot\">Figure\u{a0}1.1</a>",
        "main.rs.html#L3\">listings/ch01-toy/src/main.rs</a></div>",
        "drawn-by\" href=\"assets/source/listings/ch01-toy/src/main.rs.html#L3",
        "{ 2 * x }",
        "<mn>42</mn>",
        "a &lt;i&gt;run&lt;/i&gt;",
        "alt=\"A &quot;dot&quot; &lt;b&gt;.\"",
    ] {
        assert!(page.contains(expected), "no {expected} in {page}");
    }
    assert!(!page.contains("ANCHOR") && !page.contains("class=\"playground"));
    assert_eq!(book.read("book/assets/figures/ch01-toy/dot.svg"), "<svg/>");
}

#[test]
fn references_follow_renumbering() {
    let book = Book::new();
    let earlier = "```sh\nls\n```\n\nListing: A command.";
    book.replace(PAGE, "# Toy\n", &format!("# Toy\n\n{earlier}\n"));
    book.succeeds(&[]);
    let page = book.read("book/ch01-toy.html");
    assert!(page.contains("Listing\u{a0}1.2</a> gives"));
}

#[test]
fn a_figure_follows_its_experiment_when_the_lines_move() {
    let book = Book::built();
    book.replace(
        PROGRAM,
        "// ANCHOR: double",
        "// A remark.\n// ANCHOR: double",
    );
    book.succeeds(&["check"]);
    book.succeeds(&[]);
    let link =
        "drawn-by\" href=\"assets/source/listings/ch01-toy/src/main.rs.html#L4";
    assert!(book.read("book/ch01-toy.html").contains(link));
}

#[test]
fn plain_mdbook_gives_the_same_book_without_running_anything() {
    let book = Book::new();
    book.add_program(PAGE, "dice", "", r#"println!("{}", 6 * 111);"#);
    book.write("redirects.txt", "ch01-toy.html#old fig-dot\n");
    book.succeeds(&[]);
    let ours = book.read("book/ch01-toy.html");
    assert!(ours.contains(">666<") && ours.contains("data-moves"));
    book.replace(PROGRAM, "// end", "does_not_compile();");
    MDBook::load(book.path("")).unwrap().build().unwrap();
    assert_eq!(book.read("book/ch01-toy.html"), ours);
    assert_eq!(book.read("book/assets/figures/ch01-toy/dot.svg"), "<svg/>");
}

#[test]
fn an_exercise_needs_a_failing_starter_and_a_passing_solution() {
    let book = Book::new();
    let [starter, solution] = ["starter", "solution"].map(|name| {
        let path = format!("exercises/sum/{name}.rs");
        book.append(
            "listings/ch01-toy/Cargo.toml",
            &format!("[[test]]\nname = '{name}'\npath = '{path}'"),
        );
        format!("listings/ch01-toy/{path}")
    });
    let (wrong, right) = (
        "#[test] fn sum() { todo!() }",
        "#[test] fn sum() { assert_eq!(1 + 1, 2) }",
    );
    book.write(&starter, right);
    book.write(&solution, wrong);
    book.fails(
        &["exercises"],
        &[(&starter, "already passes"), (&solution, "fails its checks")],
    );

    book.write(&starter, wrong);
    book.write(&solution, right);
    book.succeeds(&["exercises"]);

    book.write(&starter, "not Rust");
    book.fails(&["exercises"], &[(&starter, "does not compile")]);
}
