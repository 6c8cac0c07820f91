//! Compiles and runs the chapters' experiments, without touching `figures/`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Mutex;
use std::thread;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::files::{Tree, read_tree, relative};
use crate::workspace::{Package, Target, Workspace, cargo};

/// Executables, by the names of their targets.
#[derive(Default)]
pub struct Built(BTreeMap<String, PathBuf>);

impl Built {
    pub fn path_of(&self, name: &str) -> Result<&Path> {
        let path = self.0.get(name).map(PathBuf::as_path);
        path.with_context(|| format!("Cargo built no program named `{name}`"))
    }
}

/// Builds the chapters, and with them one more example, if it is named.
pub fn compile(
    workspace: &Workspace,
    chapters: &[&Package],
    example: Option<&str>,
) -> Result<Built> {
    #[derive(Deserialize)]
    struct Artifact {
        target: Target,
        executable: PathBuf,
    }

    if chapters.is_empty() && example.is_none() {
        return Ok(Built::default());
    }
    eprintln!("Compiling and running the listings");
    let examples = chapters.iter().filter_map(|chapter| chapter.example());
    let targets = chapters.iter().flat_map(|chapter| &chapter.targets);
    let binaries = targets.filter(|target| target.is("bin"));
    // Selecting the workspace reuses what `cargo test --workspace` compiled.
    let output = cargo(&workspace.root)
        .args([
            "build",
            "--workspace",
            "--message-format=json-render-diagnostics",
        ])
        .args(binaries.flat_map(|binary| ["--bin", &binary.name]))
        .args(examples.chain(example).flat_map(|name| ["--example", name]))
        .stderr(Stdio::inherit())
        .output()?;
    ensure!(
        output.status.success(),
        "a listing does not compile, so figures/ is unchanged"
    );
    let messages = output.stdout.split(|&byte| byte == b'\n');
    let artifacts = messages
        .filter_map(|line| serde_json::from_slice::<Artifact>(line).ok());
    Ok(Built(artifacts.map(|it| (it.target.name, it.executable)).collect()))
}

/// Everything these chapters produce, by path below `figures/`.
pub fn run(
    workspace: &Workspace,
    chapters: &[&Package],
    built: &Built,
) -> Result<Tree> {
    let staging = tempfile::tempdir()?;
    in_parallel(chapters, |chapter| {
        let started = Instant::now();
        let source = relative(chapter.directory(), &workspace.root);
        let program = built.path_of(chapter.program())?;
        let folder = staging.path().join(chapter.folder());
        run_to_end(Command::new(program).arg("--out").arg(folder))
            .with_context(|| {
                format!(
                    "{source}: the listing failed, so figures/ is unchanged"
                )
            })?;
        let seconds = started.elapsed().as_secs_f64();
        eprintln!("  ran {} in {seconds:.1} s", chapter.name);
        Ok(())
    })?;
    read_tree(staging.path())
}

/// What the command printed, if it succeeded.
pub fn run_to_end(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output()?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "{}\n{}",
        output.status,
        complaint.trim_end()
    );
    Ok(output.stdout)
}

/// Does the work for every item, on all the cores, in no fixed order.
pub fn in_parallel<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let queue = Mutex::new(items.iter());
    let worker = || -> Result<Vec<R>> {
        std::iter::from_fn(|| queue.lock().ok()?.next()).map(&work).collect()
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(worker)).collect();
        let mut results = Vec::new();
        for worker in workers {
            results
                .extend(worker.join().expect("workers return their errors")?);
        }
        Ok(results)
    })
}
