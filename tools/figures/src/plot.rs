//! The description of one picture.

use std::path::Path;

use crate::axis::Axis;
use crate::mark::Mark;
use crate::report::say;
use crate::{Outcome, save, svg};

/// One picture: a pair of labelled axes and the marks on them.
///
/// For a figure of several panels, make several [`Plot::square`]s: the page
/// sets them side by side, and stacks them on a phone.
#[derive(Debug, Clone)]
#[must_use]
pub struct Plot {
    pub(crate) size: (u32, u32),
    pub(crate) font_size: f64,
    pub(crate) has_axes: bool,
    pub(crate) title: Option<String>,
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) marks: Vec<Mark>,
}

impl Plot {
    /// A plot that fills the column by itself.
    pub fn wide(x_label: &str, y_label: &str) -> Self {
        Self {
            size: (600, 320),
            // Large, because a phone shrinks this plot to little over half.
            font_size: 17.0,
            has_axes: true,
            title: None,
            x: Axis::new(x_label),
            y: Axis::new(y_label),
            marks: Vec::new(),
        }
    }

    /// A plot half as wide as the column.
    pub fn square(x_label: &str, y_label: &str) -> Self {
        Self {
            size: (350, 340),
            font_size: 14.0,
            ..Self::wide(x_label, y_label)
        }
    }

    /// A sheet without axes, measured in pixels from its bottom left corner.
    pub fn diagram(width: u32, height: u32) -> Self {
        let sheet =
            if width > 400 { Self::wide("", "") } else { Self::square("", "") };
        Self { size: (width, height), has_axes: false, ..sheet }
            .x_range(0.0, width.into())
            .y_range(0.0, height.into())
    }

    /// Adds a mark, on top of the earlier ones.
    pub fn with(self, mark: Mark) -> Self {
        self.with_all([mark])
    }

    /// Adds several marks.
    pub fn with_all(mut self, marks: impl IntoIterator<Item = Mark>) -> Self {
        self.marks.extend(marks);
        self
    }

    /// Names a panel. A lone figure has its caption and needs no title.
    pub fn title(mut self, title: impl ToString) -> Self {
        self.title = Some(title.to_string());
        self
    }

    /// Sets the size in pixels. Three panels of width 235 fit side by side.
    pub fn size(mut self, width: u32, height: u32) -> Self {
        self.size = (width, height);
        self
    }

    /// Fixes the ends of the x axis. Whatever lies beyond them is cut off.
    pub fn x_range(mut self, low: f64, high: f64) -> Self {
        self.x.range = Some((low, high));
        self
    }

    /// Fixes the ends of the y axis. Whatever lies beyond them is cut off.
    pub fn y_range(mut self, low: f64, high: f64) -> Self {
        self.y.range = Some((low, high));
        self
    }

    /// Makes both axes run from 0 to 1.
    pub fn unit_square(self) -> Self {
        self.x_range(0.0, 1.0).y_range(0.0, 1.0)
    }

    /// Makes the x axis logarithmic.
    pub fn log_x(mut self) -> Self {
        self.x.logarithmic = true;
        self
    }

    /// Makes the y axis logarithmic.
    pub fn log_y(mut self) -> Self {
        self.y.logarithmic = true;
        self
    }

    /// Replaces the automatic ticks of the x axis.
    pub fn x_ticks(
        mut self,
        ticks: impl IntoIterator<Item = (f64, impl ToString)>,
    ) -> Self {
        self.x.set_ticks(ticks);
        self
    }

    /// Replaces the automatic ticks of the y axis.
    pub fn y_ticks(
        mut self,
        ticks: impl IntoIterator<Item = (f64, impl ToString)>,
    ) -> Self {
        self.y.set_ticks(ticks);
        self
    }

    /// Writes the plot as an SVG file, and prints the file's name.
    ///
    /// ```no_run
    /// use prng_figures::{Mark, Plot};
    ///
    /// let parabola = Mark::curve(-1.0, 1.0, |x| x * x);
    /// Plot::square("x", "x²").with(parabola).save("parabola.svg")?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the plot cannot be drawn, as when a point is NaN, or the file cannot
    /// be written. Any old file of that name is then left as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Outcome {
        let path = path.as_ref();
        let failed =
            |cause: String| format!("cannot save {}: {cause}", path.display());
        let svg = svg::render(self).map_err(failed)?;
        save::replace_file(path, svg.as_bytes())
            .map_err(|cause| failed(cause.to_string()))?;
        say(format_args!("Saved {}", path.display()));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn a_plot_is_saved_whole_or_not_at_all() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("dot.svg");
        let plot =
            |y| Plot::wide("x", "y").with(Mark::dots([(0.0, 0.0), (1.0, y)]));
        plot(1.0).save(&path).unwrap();
        let saved = fs::read_to_string(&path).unwrap();
        assert!(
            saved.starts_with("<svg") && saved.trim_end().ends_with("</svg>")
        );

        let refusal = plot(f64::NAN).save(&path).unwrap_err().to_string();
        assert!(
            refusal.ends_with("dot.svg: axis `y` cannot show NaN"),
            "{refusal}"
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), saved);

        assert!(plot(1.0).save(folder.path().join("no/such.svg")).is_err());
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
