//! The shape that every chapter and its crate must have.

use std::fs;
use std::process::Command;

use prng_battery::{Battery, Source};

/// The names that pages share with their crates, in reading order.
fn chapters() -> Vec<String> {
    let entries = fs::read_dir("listings").unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    assert!(!names.is_empty());
    names
}

/// The text of a chapter's pages, in the order of the contents.
fn pages(chapter: &str) -> String {
    let contents = fs::read_to_string("src/SUMMARY.md").unwrap();
    let first = format!("({chapter}.md)");
    let mut entries = contents.lines().skip_while(|it| !it.ends_with(&first));
    let first = entries.next();
    let read = |entry: &str| {
        let file = entry.rsplit_once('(').unwrap().1.trim_end_matches(')');
        assert_eq!(file[..5], chapter[..5], "a page is named for its chapter");
        fs::read_to_string(format!("src/{file}")).unwrap()
    };
    let later = entries.take_while(|entry| entry.starts_with(' '));
    first.into_iter().chain(later).map(read).collect()
}

fn package(chapter: &str) -> String {
    format!("prng-{}", chapter.split_once('-').unwrap().1)
}

#[test]
fn every_chapter_has_an_example_and_answered_exercises() {
    for chapter in chapters() {
        let page = pages(&chapter);
        assert!(page.contains("\nfn main()"), "{chapter} has no whole program");
        let ending =
            ["\n## Recap\n", "\n## Exercises\n", "\n## Further reading\n"]
                .map(|heading| page.find(heading));
        assert!(
            ending[0].is_some() && ending.is_sorted(),
            "{chapter} does not end as the others do"
        );

        let exercises: Vec<_> = page.split("\n::: exercise ").skip(1).collect();
        assert!(exercises.len() >= 4, "{chapter} has too few exercises");
        assert!(
            exercises.iter().all(|text| text.contains("\n::: answer")),
            "{chapter} lacks an answer"
        );
        for folder in
            fs::read_dir(format!("listings/{chapter}/exercises")).unwrap()
        {
            let name = folder.unwrap().file_name().into_string().unwrap();
            let command =
                format!("cargo test -p {} --test {name}\n", package(&chapter));
            assert!(
                exercises.iter().any(|text| text.contains(&command)),
                "{chapter} never says: {command}"
            );
        }
    }
}

#[test]
fn every_test_of_the_battery_links_to_a_heading() {
    let source = Source::values(0.., 0..=u32::MAX.into());
    let results = Battery::new().limit(0).run(source).unwrap().results;
    assert!(!results.is_empty());
    for test in results {
        let path = format!("src/{}.md", test.section.page);
        let heading = format!("\n## {}\n", test.section.heading);
        assert!(
            fs::read_to_string(path).unwrap().contains(&heading),
            "{heading}"
        );
    }
}

#[test]
fn twelve_chapters_have_something_to_play_with() {
    let has_one = |it: &&String| pages(it).contains("\n::: explorer ");
    assert!(chapters().iter().filter(has_one).count() >= 12);
}

#[test]
fn the_versions_that_pages_name_are_those_that_are_tested() {
    let locked = fs::read_to_string("Cargo.lock").unwrap();
    for page in ["src/ch01-drawing.md", "src/appendix-choosing.md"] {
        let text = fs::read_to_string(page).unwrap();
        let block = text.split("```toml\n").nth(1).unwrap();
        let lines = block.lines().take_while(|line| *line != "```");
        let published = lines.filter(|line| !line.starts_with("prng-"));
        for (name, rest) in published.filter_map(|line| line.split_once(" = "))
        {
            let version = rest.split('"').nth(1).unwrap();
            let entry = format!("name = \"{name}\"\nversion = \"{version}.");
            assert!(locked.contains(&entry), "{page}: {name} {version}");
        }
    }
}

#[test]
fn a_library_needs_only_earlier_chapters_and_no_book_tools() {
    let packages: Vec<_> =
        chapters().iter().map(|chapter| package(chapter)).collect();
    for (index, package) in packages.iter().enumerate() {
        let tree = Command::new(env!("CARGO"))
            .args([
                "tree",
                "--package",
                package,
                "--no-default-features",
                "--edges=no-dev",
                "--prefix=none",
            ])
            .output()
            .unwrap();
        assert!(
            tree.status.success(),
            "{}",
            String::from_utf8_lossy(&tree.stderr)
        );
        for line in String::from_utf8(tree.stdout).unwrap().lines() {
            let name = line.split(' ').next().unwrap().to_owned();
            let is_tool =
                name.starts_with("plotters") || name.starts_with("mdbook");
            assert!(
                !is_tool && !packages[index + 1..].contains(&name),
                "{package} needs {name}"
            );
        }
    }
}
