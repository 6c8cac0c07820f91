//! Periods for moduli that are not prime.

use prng_figures::{Outcome, Report, Table, grouped};
use prng_lcg::Recurrence;
use prng_mcg::orbit;

pub fn decimal(report: &mut Report) -> Outcome {
    let orbit = orbit(Recurrence::new(2, 1, 1000)?, 0)?;
    report.value("decimal-tail", orbit.tail);
    report.value("decimal-period", orbit.period);
    Ok(())
}

pub fn powers_of_two(report: &mut Report) -> Outcome {
    let mut table = Table::new([
        r"$a \bmod 8$",
        "Longest with $c = 0$",
        "Longest with any $c$",
    ]);
    for residue in [1, 3, 5, 7] {
        let mut without = 0;
        let mut with = 0;
        for a in (residue..64).step_by(8) {
            for (c, seed) in
                (0..64).flat_map(|c| (0..64).map(move |seed| (c, seed)))
            {
                let period = orbit(Recurrence::new(a, c, 64)?, seed)?.period;
                with = with.max(period);
                if c == 0 {
                    without = without.max(period);
                }
            }
        }
        table.row([residue.into(), without, with]);
    }
    report.table("modulo-64", table);
    Ok(())
}

pub fn gallery(report: &mut Report) -> Outcome {
    let mut table = Table::new(["$a$", "$c$", "$m$", "Seed", "Tail", "Period"]);
    for (a, c, m, written, seed) in [
        (65_539, 0, 1 << 31, "2^{31}", 1),
        (65_539, 0, 1 << 31, "2^{31}", 2),
        (1_103_515_247, 12_345, 1 << 32, "2^{32}", 7),
        (6, 1, 1 << 64, "2^{64}", 0),
        (6, 1, 10_u128.pow(19), "10^{19}", 0),
        (3, 0, (1 << 64) - 59, "2^{64} - 59", 1),
    ] {
        let orbit = orbit(Recurrence::new(a, c, m)?, seed)?;
        let period = match orbit.period {
            period if period > 1 && period.is_power_of_two() => {
                format!("$2^{{{}}}$", period.ilog2())
            }
            period if period == m - 1 => "$m - 1$".to_owned(),
            period => grouped(period),
        };
        table.row([
            a.to_string(),
            c.to_string(),
            format!("${written}$"),
            seed.to_string(),
            orbit.tail.to_string(),
            period,
        ]);
    }
    report.table("gallery", table);
    Ok(())
}
