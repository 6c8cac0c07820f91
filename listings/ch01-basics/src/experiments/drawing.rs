//! The picture in the answer to the exercise on drawing.

use plotters::prelude::SVGBackend;
use prng_figures::{Outcome, Report};

use super::random_walk;

pub fn walk(report: &mut Report) -> Outcome {
    let mut svg = String::new();
    random_walk::draw_walk(SVGBackend::with_string(&mut svg, (500, 320)), 1)?;
    report.drawing("walk", svg);
    Ok(())
}
