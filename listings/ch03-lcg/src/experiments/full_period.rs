//! The Hull-Dobell theorem at work.

use prng_basics::find_orbit;
use prng_figures::{Outcome, Report, Table, listed};
use prng_lcg::Recurrence;

pub fn near_misses(report: &mut Report) -> Outcome {
    let mut table = Table::new(["$a$", "$c$", "From seed 0", "Period"]);
    for (a, c) in [(5, 1), (5, 2), (6, 1), (3, 1)] {
        let recurrence = Recurrence::new(a, c, 8)?;
        let orbit =
            find_orbit(0, |x| recurrence.step(x), 24).ok_or("no cycle")?;
        let values = listed((0..=8).map(|n| recurrence.after(0, n)));
        table.row([
            a.to_string(),
            c.to_string(),
            values,
            orbit.period.to_string(),
        ]);
    }
    report.table("near-misses", table);
    Ok(())
}

pub fn valuations(report: &mut Report) -> Outcome {
    let mut table =
        Table::new(["$n$", "$v_2(n)$", "$S_n(5)$", "$v_2(S_n(5))$"]);
    for n in 1..=8_u32 {
        let sum: u32 = (0..n).map(|power| 5_u32.pow(power)).sum();
        table.row([n, n.trailing_zeros(), sum, sum.trailing_zeros()]);
    }
    report.table("valuations", table);
    Ok(())
}

pub fn decimal(report: &mut Report) -> Outcome {
    let is_full = |&(a, c): &(u64, u64)| {
        Recurrence::new(a, c, 100).is_ok_and(|r| r.has_full_period())
    };
    let pairs = (1..100).flat_map(|a| (0..100).map(move |c| (a, c)));
    report.value(
        "hundred-multipliers",
        listed((1..100).filter(|&a| is_full(&(a, 1)))),
    );
    report.value("hundred-pairs", pairs.filter(is_full).count());
    Ok(())
}
