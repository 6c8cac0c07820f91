//! Turns each whole program in the chapters into a skeptic test, and into a
//! module that `examples/listing.rs` can run.

use std::env;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, UNIX_EPOCH};

fn main() -> io::Result<()> {
    println!("cargo:rerun-if-changed=src");
    println!("cargo:rerun-if-changed=redirects.txt");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("set by Cargo"));
    let mut pages = skeptic::markdown_files_of_directory("src");
    pages.sort();
    let (mut copies, mut examples) = (Vec::new(), Vec::new());
    for page in pages {
        let text = fs::read_to_string(&page)?;
        let text =
            text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
        examples.extend(whole_examples(&text));
        // Their own crates compile the included blocks. Retagging them keeps
        // the line numbers.
        let text = text.replace("rust\n{{#include", "text\n{{#include");
        let copy = out.join(page.file_name().expect("a page is a file"));
        write_backdated(&copy, &text)?;
        copies.push(copy);
    }
    skeptic::generate_doc_tests(&copies);
    let redirects = fs::read_to_string("redirects.txt")?;
    fs::write(out.join("listings.rs"), programs(&examples, &redirects))
}

/// skeptic has Cargo watch these files, so one that looked new would rerun
/// this script, and every example would be compiled a second time.
fn write_backdated(path: &Path, text: &str) -> io::Result<()> {
    let mut file = File::create(path)?;
    file.write_all(text.as_bytes())?;
    file.set_modified(UNIX_EPOCH + Duration::from_secs(1 << 30))
}

/// The label, without its `lst-`, and the code of each block with a `main`.
fn whole_examples(page: &str) -> Vec<(String, String)> {
    let example = |rest: &str| {
        let (block, rest) = rest.split_once("\n```")?;
        let code = match block.strip_prefix("{{#include ") {
            // Reading fails if there is an anchor, as it should.
            Some(link) => {
                let path = Path::new("src").join(link.strip_suffix("}}")?);
                let code = fs::read_to_string(&path).ok()?;
                println!("cargo:rerun-if-changed={}", path.display());
                code
            }
            None => block.to_owned(),
        };
        let caption = rest.trim_start().split("\n\n").next()?;
        let (label, _) =
            caption.split_once("{#lst-")?.1.split_once([' ', '}'])?;
        let has_main = code.lines().any(|line| line.starts_with("fn main()"));
        has_main.then(|| (label.to_owned(), code))
    };
    page.split("```rust\n").skip(1).filter_map(example).collect()
}

/// A module for each example, and a table of them all.
fn programs(examples: &[(String, String)], redirects: &str) -> String {
    let (mut modules, mut table) = (String::new(), String::new());
    for (n, (name, code)) in examples.iter().enumerate() {
        modules += &format!(
            "mod listing_{n} {{\n{code}\n\n\
             pub fn run() -> std::process::ExitCode {{ super::run(main) }}\n}}\n"
        );
        let (former, prints) = (
            former_names(name, redirects),
            code.contains("print") || code.contains(".save("),
        );
        table += &format!(
            "Listing {{ name: {name:?}, former_names: &{former:?}, \
             prints: {prints}, run: listing_{n}::run }},\n"
        );
    }
    format!("{modules}const LISTINGS: &[Listing] = &[\n{table}];\n")
}

/// The listings whose labels are redirected to this one.
fn former_names<'a>(name: &str, redirects: &'a str) -> Vec<&'a str> {
    let former = |line: &'a str| {
        let mut labels =
            line.split_whitespace().map(|it| it.strip_prefix("lst-"));
        let (old, new) = (labels.next()??, labels.next()??);
        (new == name).then_some(old)
    };
    redirects.lines().filter_map(former).collect()
}
