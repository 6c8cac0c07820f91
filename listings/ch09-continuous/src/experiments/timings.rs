//! The times that `benches/samplers.rs` recorded.

use std::error::Error;

use prng_figures::{Outcome, Report, Table};

/// The nanoseconds in the row that begins with these fields.
fn nanoseconds(fields: [&str; 4]) -> Result<f64, Box<dyn Error>> {
    let start = fields.join("\t") + "\t";
    let mut rows = include_str!("../../data/timings.tsv").lines();
    let time = rows.find_map(|row| row.strip_prefix(&start));
    Ok(time.ok_or(format!("data/timings.tsv has no row {start}"))?.parse()?)
}

pub fn draws(report: &mut Report) -> Outcome {
    let mut table = Table::new(["Draw", "Ours", "`rand_distr`"]);
    for (name, law, parameter) in [
        ("Poisson, mean 0.1", "poisson", "1e-1"),
        ("mean 12", "poisson", "1.2e1"),
        ("mean 1,000", "poisson", "1e3"),
        ("mean $10^{15}$", "poisson", "1e15"),
        ("Binomial, mean 0.1", "binomial", "1e-1"),
        ("mean 12", "binomial", "1.2e1"),
        ("mean 1,000", "binomial", "1e3"),
        ("mean $10^{15}$", "binomial", "1e15"),
        ("Gamma, shape 0.5", "gamma", "5e-1"),
        ("shape 1", "gamma", "1e0"),
        ("shape 2.5", "gamma", "2.5e0"),
        ("shape $10^9$", "gamma", "1e9"),
    ] {
        let time = |whose| nanoseconds([law, parameter, whose, "draw"]);
        let (ours, theirs) = (time("ours")?, time("crate")?);
        table.row([
            name.to_owned(),
            format!("{ours:.1}"),
            format!("{theirs:.1}"),
        ]);
    }
    report.table("timings", table);

    let time = |whose, work| nanoseconds(["poisson", "1e3", whose, work]);
    let (ours, theirs) = (time("ours", "new")?, time("crate", "new")?);
    report.value("setup-ours-us", (ours / 1e3).round());
    report.value("setup-crate-ns", theirs.round());
    let saving = time("crate", "draw")? - time("ours", "draw")?;
    report.count("break-even", ((ours - theirs) / saving / 1e3).round() * 1e3);
    Ok(())
}
