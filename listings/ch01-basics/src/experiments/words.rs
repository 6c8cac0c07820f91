//! Decimal digits turned into a word.

use prng_basics::words;
use prng_figures::{Outcome, Report};

pub fn digits_needed(report: &mut Report) -> Outcome {
    let mut digits = 0;
    words::next_u32(10, || {
        digits += 1;
        Ok::<u64, String>(0)
    })?;
    report.value("digits-per-word", digits);
    Ok(())
}
