//! Lattice reduction, where it can be drawn.

use prng_figures::{Ink, Mark, Outcome, Plot, Report};
use prng_lattice::Lattice;

type Pair = [i64; 2];

fn dot(u: Pair, v: Pair) -> i64 {
    u[0] * v[0] + u[1] * v[1]
}

/// The whole number nearest to (u . v) / (u . u).
fn best_multiple(u: Pair, v: Pair) -> i64 {
    (2 * dot(u, v) + dot(u, u)).div_euclid(2 * dot(u, u))
}

pub fn two_dimensions(report: &mut Report) -> Outcome {
    let (a, m) = (401, 1024);
    let (mut u, mut v) = ([-a, 1], [m, 0]);
    let mut found = Vec::new();
    while dot(u, u) < dot(v, v) {
        let q = best_multiple(u, v);
        (u, v) = ([v[0] - q * u[0], v[1] - q * u[1]], u);
        found.push(u);
    }
    let test = Lattice::new(a as u64, m as u128)?.spectral_test(2)?;
    assert_eq!(test.nu_squared, dot(v, v) as u128);
    report.count("pair-nu-squared", test.nu_squared);

    let point = |[x, y]: Pair| (x as f64, y as f64);
    let grid = (-200..=200).flat_map(|x| (-70..=70).map(move |y| [x, y]));
    let relations = grid.filter(|[x, y]| (x + a * y) % m == 0).map(point);
    let arrow = |to, ink| Mark::arrow((0.0, 0.0), point(to)).ink(ink).size(2.0);
    let plot = Plot::wide("h₀", "h₁")
        .size(600, 300)
        .x_range(-190.0, 90.0)
        .y_range(-58.0, 58.0)
        .with(Mark::dots(relations).size(3.0))
        .with(arrow(found[0], Ink::Grey).label("after one round"))
        .with(arrow(found[1], Ink::Green).label("two"))
        .with(arrow(found[2], Ink::Orange).label("three"));
    report.figure("relations", plot);
    Ok(())
}

pub fn gram_schmidt(report: &mut Report) -> Outcome {
    let at = |x: f64, y: f64| (70.0 + 150.0 * x, 50.0 + 130.0 * y);
    let row = |y: f64, shift: f64| {
        (0..4).map(move |step| at(f64::from(step) + shift, y))
    };
    let guide = |from, to| Mark::line([from, to]).ink(Ink::Grey).size(1.0);
    let origin = at(0.0, 0.0);
    let plot = Plot::diagram(600, 230)
        .with(guide(at(-0.3, 0.0), at(3.45, 0.0)))
        .with(guide(at(-0.3, 1.0), at(3.45, 1.0)))
        .with(Mark::arrow(at(2.3, 0.0), at(2.3, 1.0)).ink(Ink::Green).size(2.0))
        .with(Mark::dots(row(0.0, 0.0).chain(row(1.0, 0.3))))
        .with(Mark::arrow(origin, at(1.0, 0.0)).size(2.0))
        .with(Mark::arrow(origin, at(2.3, 1.0)).size(2.0))
        .with(Mark::arrow(origin, at(0.3, 1.0)).size(2.0).ink(Ink::Orange))
        .with(Mark::text(at(1.0, -0.17), "b₀ = b₀*"))
        .with(Mark::text(at(2.3, 1.17), "b₁"))
        .with(Mark::text(at(0.3, 1.17), "b₁ − 2b₀").ink(Ink::Orange))
        .with(Mark::text(at(2.36, 0.5), "b₁*").starting().ink(Ink::Green))
        .with(Mark::text(at(2.3, -0.17), "μ₁₀ b₀ = 2.3 b₀"));
    report.figure("gram-schmidt", plot);
    Ok(())
}
