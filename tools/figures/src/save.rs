//! Puts a finished report on disk.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// `--out DIR` if given, else `figures/NAME` for the crate `listings/NAME`.
pub(crate) fn destination() -> Result<PathBuf, String> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    match arguments.as_slice() {
        [] => env::var_os("CARGO_MANIFEST_DIR")
            .and_then(|folder| figures_of(Path::new(&folder)))
            .ok_or("start this with `cargo run` in the book's checkout, or pass `--out DIR`".into()),
        [flag, folder] if flag == "--out" => {
            // Saving removes whatever else is there, so it must not be anyone's.
            match fs::read_dir(folder).is_ok_and(|mut entries| entries.next().is_some()) {
                true => Err(format!("{} is not empty", folder.display())),
                false => Ok(folder.into()),
            }
        }
        _ => Err("the only option is `--out DIR`, a new or empty folder".into()),
    }
}

fn figures_of(listing: &Path) -> Option<PathBuf> {
    let (root, name) = (listing.parent()?.parent()?, listing.file_name()?);
    let in_checkout = root.join("book.toml").is_file();
    in_checkout.then(|| root.join("figures").join(name))
}

/// Writes the whole file, or leaves what was there.
pub(crate) fn replace_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = path.with_added_extension("draft");
    let outcome =
        fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    if outcome.is_err() {
        let _ = fs::remove_file(&draft);
    }
    outcome
}

/// Leaves exactly `files` in `folder`. All are written under other names
/// first, so a full disk leaves the old ones as they were.
pub(crate) fn replace_contents(
    folder: &Path,
    files: &BTreeMap<String, Vec<u8>>,
) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let draft = |name: &str| folder.join(format!("{name}.draft"));
    if let Err(cause) =
        files.iter().try_for_each(|(name, bytes)| fs::write(draft(name), bytes))
    {
        for name in files.keys() {
            let _ = fs::remove_file(draft(name));
        }
        return Err(cause);
    }
    for name in files.keys() {
        fs::rename(draft(name), folder.join(name))?;
    }
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if !files.contains_key(entry.file_name().to_string_lossy().as_ref()) {
            fs::remove_file(entry.path())?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn files(names: &[&str], text: &str) -> BTreeMap<String, Vec<u8>> {
        names.iter().map(|&name| (name.to_owned(), text.into())).collect()
    }

    fn contents(folder: &Path) -> BTreeMap<String, Vec<u8>> {
        let read = |entry: io::Result<fs::DirEntry>| {
            let entry = entry.unwrap();
            (
                entry.file_name().into_string().unwrap(),
                fs::read(entry.path()).unwrap(),
            )
        };
        fs::read_dir(folder).unwrap().map(read).collect()
    }

    #[test]
    fn saving_is_all_or_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        replace_contents(folder, &files(&["a", "b"], "old")).unwrap();

        assert!(
            replace_contents(folder, &files(&["a", "no/such"], "new")).is_err()
        );
        assert_eq!(contents(folder), files(&["a", "b"], "old"));

        replace_contents(folder, &files(&["a"], "new")).unwrap();
        assert_eq!(contents(folder), files(&["a"], "new"));
    }
}
