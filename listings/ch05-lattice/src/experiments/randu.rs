//! RANDU's fifteen planes, and a wrong answer that they cause.

use std::f64::consts::PI;

use prng_figures::{Cube, Ink, Outcome, Report};
use prng_lattice::{Lattice, disjoint};
use prng_lcg::Lcg;

use super::pictures::TRIPLE;

pub fn planes(report: &mut Report) -> Outcome {
    let mut randu = Lcg::new(65_539, 0, 1 << 31, 1)?;
    let gap = Lattice::of(&randu)?.spectral_test(3)?.gap();
    report.value("randu-gap", format!("{gap:.3}"));
    let cube = Cube::new(disjoint(&mut randu, 2000), TRIPLE);
    report.rotation("randu", cube.facing([9.0, -6.0, 1.0]));
    Ok(())
}

/// The book's front page: the same points from two sides, coloured by plane.
pub fn cover(report: &mut Report) -> Outcome {
    let mut randu = Lcg::new(65_539, 0, 1 << 31, 1)?;
    let cube = Cube::new(disjoint(&mut randu, 4000), [""; 3]);
    let cube = cube.facing([9.0, -6.0, 1.0]);
    let ink = |[x, y, z]: [f64; 3]| {
        let plane = (9.0 * x - 6.0 * y + z).round();
        Ink::SERIES[plane.rem_euclid(3.0) as usize]
    };
    report.figure("cover-cloud", cube.still(1.4, ink)?);
    report.figure("cover-planes", cube.still(0.0, ink)?);
    Ok(())
}

/// By how much chance alone would make the darts miss their expected score.
pub fn ball(report: &mut Report) -> Outcome {
    let (darts, radius) = (1e6, 0.045);
    let expected: f64 = darts * 4.0 / 3.0 * PI * radius * radius * radius;
    report.value("ball-spread", format!("{:.0}", expected.sqrt()));
    Ok(())
}
