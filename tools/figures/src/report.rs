//! Collects a chapter's results, and saves them only if all succeeded.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Display;
use std::io::Write;
use std::mem::take;
use std::process::ExitCode;

use crate::cube::Cube;
use crate::number::grouped;
use crate::plot::Plot;
use crate::table::Table;
use crate::{animation, save, svg};

/// What an experiment returns, or a `main` that saves a plot.
pub type Outcome = Result<(), Box<dyn Error>>;

/// A function that computes something and adds it to the report.
pub type Experiment = fn(&mut Report) -> Outcome;

/// The results of one chapter. Names are in lower case, with hyphens.
#[derive(Debug, Default)]
pub struct Report {
    files: BTreeMap<String, Vec<u8>>,
    values: BTreeMap<String, String>,
    /// The experiment that is running, if [`run!`](crate::run!) has named it.
    experiment: Option<String>,
    /// The experiment that drew each picture, to which its page links.
    origins: BTreeMap<String, String>,
    mistakes: Vec<String>,
}

impl Report {
    /// Records a number or phrase that the page quotes as `{{=name}}`.
    pub fn value(&mut self, name: &str, value: impl Display) {
        let value = value.to_string();
        say(format_args!("{name} = {value}"));
        if value.contains('\n') {
            self.mistakes.push(format!("the value `{name}` has several lines"));
        }
        if self.values.insert(name.to_owned(), value).is_some() {
            self.mistakes.push(format!("two values are named `{name}`"));
        }
    }

    /// Records an integer like [`Report::value`], grouped in thousands.
    pub fn count(&mut self, name: &str, integer: impl Display) {
        self.value(name, grouped(integer));
    }

    /// Records printed output as `name.txt`.
    pub fn output(&mut self, name: &str, text: impl Display) {
        self.text_file(format!("{name}.txt"), &text.to_string());
    }

    /// Records a table as `name.md`.
    pub fn table(&mut self, name: &str, table: Table) {
        self.text_file(format!("{name}.md"), &table.to_string());
    }

    /// Draws a plot as `name.svg`.
    pub fn figure(&mut self, name: &str, plot: Plot) {
        match svg::render(&plot) {
            Ok(svg) => self.drawing(name, svg),
            Err(cause) => {
                self.mistakes.push(format!("figure `{name}`: {cause}"))
            }
        }
    }

    /// Records a picture that was drawn by other means as `name.svg`.
    pub fn drawing(&mut self, name: &str, svg: String) {
        self.picture(format!("{name}.svg"), svg.into_bytes());
    }

    /// Draws a turning cube as `name.gif`, and the view on which it rests as
    /// `name.svg`.
    pub fn rotation(&mut self, name: &str, cube: Cube) {
        let drawn = cube.frames().and_then(|frames| {
            Ok((animation::render(&frames)?, svg::render(&frames[0])?))
        });
        match drawn {
            Ok((gif, still)) => {
                self.picture(format!("{name}.gif"), gif);
                self.drawing(name, still);
            }
            Err(cause) => {
                self.mistakes.push(format!("rotation `{name}`: {cause}"))
            }
        }
    }

    fn picture(&mut self, name: String, bytes: Vec<u8>) {
        if let Some(experiment) = &self.experiment {
            self.origins.insert(name.clone(), experiment.clone());
        }
        self.file(name, bytes);
    }

    /// Names the experiment that draws the next pictures, by its path as it is
    /// written in `file`. Unlike a line number, that outlasts an edit.
    #[doc(hidden)]
    pub fn credit(&mut self, path: &str, file: &str) {
        let (path, file) = (path.replace(' ', ""), file.replace('\\', "/"));
        self.experiment = Some(format!("{path} in {file}"));
    }

    fn text_file(&mut self, name: String, text: &str) {
        let text = format!("{}\n", text.trim_end());
        say(format_args!("\n{text}"));
        self.file(name, text.into_bytes());
    }

    fn file(&mut self, name: String, bytes: Vec<u8>) {
        if self.files.insert(name.clone(), bytes).is_some() {
            self.mistakes.push(format!("two results are named `{name}`"));
        }
    }

    fn into_files(mut self) -> Result<BTreeMap<String, Vec<u8>>, String> {
        let line = |(name, value)| format!("{name} = {value}\n");
        for (name, pairs) in [
            ("values.txt", take(&mut self.values)),
            ("origins.txt", take(&mut self.origins)),
        ] {
            if !pairs.is_empty() {
                let lines: String = pairs.into_iter().map(line).collect();
                self.file(name.to_owned(), lines.into_bytes());
            }
        }
        match self.mistakes.is_empty() {
            true => Ok(self.files),
            false => Err(self.mistakes.join("; ")),
        }
    }
}

/// Unlike `println!`, carries on when the output is piped into `head`.
pub(crate) fn say(line: impl Display) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

/// Runs a chapter's experiments, prints their results, and replaces the
/// chapter's folder under `figures/`, or the folder given as `--out DIR`.
/// If an experiment fails or panics, nothing is written.
pub fn run(experiments: &[Experiment]) -> ExitCode {
    match run_and_save(experiments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::FAILURE
        }
    }
}

/// Calls [`run()`] on the experiments that are listed, and records which of
/// them drew each picture, so that its caption can link to the code.
#[macro_export]
macro_rules! run {
    ($($experiment:path),* $(,)?) => {
        $crate::run(&[$(|report| {
            report.credit(stringify!($experiment), file!());
            $experiment(report)
        }),*])
    };
}

fn run_and_save(experiments: &[Experiment]) -> Outcome {
    let folder = save::destination()?;
    let mut report = Report::default();
    for experiment in experiments {
        experiment(&mut report)?;
    }
    let files = report.into_files()?;
    save::replace_contents(&folder, &files).map_err(|cause| {
        format!("cannot write to {}: {cause}", folder.display())
    })?;
    say(format_args!("\nWrote {} files to {}", files.len(), folder.display()));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Mark;

    #[test]
    fn a_picture_is_traced_to_the_experiment_that_drew_it() {
        let mut report = Report::default();
        report.credit("sheets :: blank", r"src\main.rs");
        report.figure("blank", Plot::diagram(10, 10));
        assert_eq!(
            report.into_files().unwrap()["origins.txt"],
            b"blank.svg = sheets::blank in src/main.rs\n"
        );
    }

    #[test]
    fn mistakes_stop_the_report_and_are_named() {
        let mut report = Report::default();
        report.value("period", 8);
        report.value("period", 9);
        report.figure(
            "gap",
            Plot::wide("x", "y").with(Mark::dots([(1.0, f64::NAN)])),
        );
        assert_eq!(
            report.into_files().unwrap_err(),
            "two values are named `period`; figure `gap`: axis `y` cannot show NaN"
        );
    }
}
