//! Pairs and triples, plotted.

use prng_figures::{Cube, Mark, Outcome, Plot, Point, Report};
use prng_lattice::overlapping;
use prng_lcg::Lcg;

pub const TRIPLE: [&str; 3] = ["Uₙ", "Uₙ₊₁", "Uₙ₊₂"];

fn scatter(pairs: Vec<[f64; 2]>) -> Plot {
    let dots = Mark::dots(pairs.into_iter().map(Point::from));
    Plot::square("Uₙ", "Uₙ₊₁").unit_square().with(dots)
}

pub fn rods(report: &mut Report) -> Outcome {
    let mut lcg = Lcg::new(1229, 1, 2048, 4)?;
    let cube = Cube::new(overlapping(&mut lcg, 2048), TRIPLE);
    report.rotation("rods", cube.facing([1.0, -5.0, 0.0]));
    Ok(())
}

pub fn pairs(report: &mut Report) -> Outcome {
    for (name, title, a, c, m) in [
        ("pairs-small", "(401, 101, 1024)", 401, 101, 1024),
        ("pairs-large", "(1103515245, 12345, 2³²)", 1103515245, 12345, 1 << 32),
    ] {
        // A thousand values make 999 overlapping pairs.
        let pairs = overlapping(&mut Lcg::new(a, c, m, 7)?, 999);
        report.figure(name, scatter(pairs).title(title));
    }
    Ok(())
}
