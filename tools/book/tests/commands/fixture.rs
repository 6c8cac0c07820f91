use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

pub const PAGE: &str = "src/ch01-toy.md";
pub const PROGRAM: &str = "listings/ch01-toy/src/main.rs";
pub const RUNNER: &str = "listings/ch01-toy/examples/listing.rs";
pub const FIGURE: &str = "figures/ch01-toy/dot.svg";

const SETTINGS: &str = "
[build]
create-missing = false
use-default-preprocessors = false

[preprocessor.typeset]
command = COMMAND

[output.html.playground]
runnable = false
";

const PAGE_TEXT: &str = "# Toy

@lst-double gives {{=answer}}, and $x_1 * y_2 = {{=answer}}$. See @fig-dot.

```rust
{{#include ../listings/ch01-toy/src/main.rs:double}}
```

Listing: Doubling. {#lst-double}

```text
{{#include ../figures/ch01-toy/run.txt}}
```

![A \"dot\" <b>.](../figures/ch01-toy/dot.svg)

Figure: One dot. {#fig-dot}
";

const PROGRAM_TEXT: &str = r#"
// ANCHOR: double
fn double(x: u32) -> u32 { 2 * x }
// ANCHOR_END: double

fn main() {
    let out = std::path::PathBuf::from(std::env::args().nth(2).unwrap());
    std::fs::create_dir_all(&out).unwrap();
    let write = |name, text: &str| std::fs::write(out.join(name), text).unwrap();
    write("dot.svg", "<svg/>");
    write("run.txt", "a <i>run</i>");
    write("values.txt", &format!("answer = {}\n", double(21)));
    write("origins.txt", "dot.svg = double in listings/ch01-toy/src/main.rs");
    // end
}
"#;

/// A sound one-chapter book, not yet built.
pub struct Book(TempDir);

impl Book {
    pub fn new() -> Self {
        let book = Self(tempfile::tempdir().unwrap());
        let tool = env!("CARGO_BIN_EXE_book-builder");
        let preprocess =
            format!("'\"{}\" preprocess'", tool.replace('\\', "/"));
        let settings = SETTINGS.replace("COMMAND", &preprocess);
        book.write("book.toml", &settings);
        book.write(
            "Cargo.toml",
            "[workspace]\nmembers = ['listings/*']\nresolver = '3'",
        );
        book.write(
            "listings/ch01-toy/Cargo.toml",
            "[package]\nname = 'toy'\nedition = '2024'\n",
        );
        book.write(PROGRAM, PROGRAM_TEXT);
        book.write("src/SUMMARY.md", "- [Toy](ch01-toy.md)");
        book.write(PAGE, PAGE_TEXT);
        book
    }

    pub fn built() -> Self {
        let book = Self::new();
        book.succeeds(&[]);
        book
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    pub fn write(&self, file: &str, text: &str) {
        fs::create_dir_all(self.path(file).parent().unwrap()).unwrap();
        fs::write(self.path(file), text).unwrap();
    }

    pub fn append(&self, file: &str, text: &str) {
        self.write(file, &format!("{}\n{text}\n", self.read(file)));
    }

    pub fn replace(&self, file: &str, old: &str, new: &str) {
        assert!(self.read(file).contains(old), "{file} lacks {old}");
        self.write(file, &self.read(file).replace(old, new));
    }

    /// Gives the book its one whole program. The real book's runner is made
    /// from the pages by a build script, and this one is written out.
    pub fn add_program(&self, page: &str, label: &str, uses: &str, body: &str) {
        let code = format!("{uses}\nfn main() {{ {body} }}");
        let caption = format!("Listing: A program. {{#lst-{label}}}");
        self.append(page, &format!("```rust\n{code}\n```\n\n{caption}"));
        self.write(RUNNER, &code);
    }

    /// Every file except Cargo's build products.
    pub fn contents(&self) -> BTreeMap<PathBuf, Vec<u8>> {
        fn add(path: &Path, files: &mut BTreeMap<PathBuf, Vec<u8>>) {
            if path.is_file() {
                files.insert(path.to_owned(), fs::read(path).unwrap());
            } else if !path.ends_with("target") {
                fs::read_dir(path)
                    .unwrap()
                    .for_each(|entry| add(&entry.unwrap().path(), files));
            }
        }
        let mut files = BTreeMap::new();
        add(self.0.path(), &mut files);
        files
    }

    /// The command, started from a subfolder as a reader might.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_book-builder"));
        command
            .args(arguments)
            .current_dir(self.path("src"))
            .env("CARGO_TARGET_DIR", self.path("target"));
        command
    }

    fn run(&self, arguments: &[&str], expected_code: i32) -> String {
        let output = self.command(arguments).output().unwrap();
        let messages = String::from_utf8(output.stderr).unwrap();
        assert_eq!(
            output.status.code(),
            Some(expected_code),
            "{arguments:?}: {messages}"
        );
        messages
    }

    pub fn succeeds(&self, arguments: &[&str]) -> String {
        self.run(arguments, 0)
    }

    /// Asserts a failure in which, for each `(file, cause)`, one line names both.
    pub fn fails(
        &self,
        arguments: &[&str],
        expected: &[(&str, &str)],
    ) -> String {
        let messages = self.run(arguments, 1);
        for (file, cause) in expected {
            let named = messages
                .lines()
                .any(|line| line.contains(file) && line.contains(cause));
            assert!(named, "no `{file}` with `{cause}` in:\n{messages}");
        }
        messages
    }
}
