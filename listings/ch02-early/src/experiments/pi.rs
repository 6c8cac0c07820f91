//! A fluke in the digits of pi.

use prng_early::digits_of_pi;
use prng_figures::{Outcome, Report};

pub fn six_nines(report: &mut Report) -> Outcome {
    let digits = digits_of_pi(1000)?;
    let offset = digits.windows(6).position(|run| run == [9; 6]);
    report.value("six-nines", offset.ok_or("no run of nines")?);
    Ok(())
}
