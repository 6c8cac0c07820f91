//! The running example, cut up and then rearranged.

use prng_discrete::{AliasTable, SumTree};
use prng_figures::{Ink, Mark, Outcome, Plot, Point, Report};
use prng_uniform::Scripted;
use rand::RngExt;

use super::WEIGHTS;

/// A rectangle that belongs to an outcome, and carries its number.
fn block(outcome: usize, from: Point, to: Point) -> [Mark; 2] {
    let centre: Point = (from.0.midpoint(to.0), from.1.midpoint(to.1));
    [
        Mark::rectangles([[from, to]]).ink(Ink::SERIES[outcome]).opacity(0.45),
        Mark::text(centre, outcome),
    ]
}

pub fn pieces(report: &mut Report) -> Outcome {
    let x = |u: f64| 30.0 + 540.0 * u;
    let cut = |u: f64| {
        [
            Mark::line([(x(u), 34.0), (x(u), 84.0)]).ink(Ink::Black),
            Mark::text((x(u), 18.0), format!("{u:.1}")),
        ]
    };
    let mut plot = Plot::diagram(600, 150).with_all(cut(0.0));
    let mut start: f64 = 0.0;
    for (outcome, weight) in WEIGHTS.into_iter().enumerate() {
        let end: f64 = start + weight;
        plot = plot
            .with_all(block(outcome, (x(start), 42.0), (x(end), 84.0)))
            .with_all(cut(end));
        start = end;
    }
    let plot = plot
        .with(Mark::arrow((x(0.55), 120.0), (x(0.55), 88.0)))
        .with(Mark::text((x(0.55), 134.0), "U = 0.55"));
    report.figure("pieces", plot);
    Ok(())
}

pub fn columns(report: &mut Report) -> Outcome {
    let axes = |title: &str| {
        Plot::square("column", "height")
            .title(title)
            .x_range(-0.6, 3.6)
            .y_range(0.0, 1.7)
            .x_ticks((0..4).map(|column| (f64::from(column), column)))
            .y_ticks([0.0, 0.4, 0.8, 1.2, 1.6].map(|height| (height, height)))
            .with(Mark::level(1.0))
    };
    let part = |outcome: usize, column: usize, low: f64, high: f64| {
        block(
            outcome,
            (column as f64 - 0.42, low),
            (column as f64 + 0.42, high),
        )
    };
    let (mut before, mut after) = (axes("Before"), axes("After"));
    for (owner, column) in
        AliasTable::new(&WEIGHTS)?.columns().iter().enumerate()
    {
        before = before.with_all(part(owner, owner, 0.0, 4.0 * WEIGHTS[owner]));
        let cut: f64 = column.cut as f64 / (1_u128 << 64) as f64;
        after = after.with_all(part(owner, owner, 0.0, cut));
        // A sliver left by rounding has no room for a label.
        if cut < 0.999 {
            after = after.with_all(part(column.alias, owner, cut, 1.0));
        }
    }
    report.figure("before", before);
    report.figure("after", after);
    Ok(())
}

pub fn sum_tree(report: &mut Report) -> Outcome {
    let word = (0.55 * (1_u128 << 64) as f64) as u64;
    let leaf: usize =
        4 + Scripted::new([word]).sample(SumTree::new(&WEIGHTS)?)?;
    let centre = |node: usize| -> Point {
        let across = f64::from(1 << node.ilog2());
        let x = 10.0 + 400.0 * (node as f64 - across + 0.5) / across;
        (x, 205.0 - 78.0 * f64::from(node.ilog2()))
    };
    let mut plot = Plot::diagram(420, 250);
    for node in 1..8_usize {
        let height: u32 = 2 - node.ilog2();
        let leaves = (node << height) - 4..((node + 1) << height) - 4;
        let sum: f64 = WEIGHTS[leaves].iter().sum();
        let ink = if leaf >> height == node { Ink::Orange } else { Ink::Blue };
        let (x, y) = centre(node);
        let corners = [(x - 26.0, y - 16.0), (x + 26.0, y + 16.0)];
        plot = plot
            .with(Mark::rectangles([corners]).ink(ink).opacity(0.35))
            .with(Mark::text((x, y), format!("{sum:.1}")))
            .with(
                Mark::text((x - 31.0, y), node)
                    .size(0.8)
                    .ink(Ink::Grey)
                    .ending(),
            );
        if node > 1 {
            let (parent_x, parent_y) = centre(node / 2);
            let edge = Mark::line([(parent_x, parent_y - 16.0), (x, y + 16.0)]);
            plot = plot.with(edge.ink(ink));
        }
        if node >= 4 {
            let outcome = format!("outcome {}", node - 4);
            plot = plot.with(Mark::text((x, y - 32.0), outcome).size(0.9));
        }
    }
    report.figure("sum-tree", plot);
    Ok(())
}
