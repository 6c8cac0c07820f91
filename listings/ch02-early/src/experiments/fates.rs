//! Where the middle square's seeds end up, and how soon.

use std::error::Error;

use prng_basics::{Generator, SplitMix64, find_orbit};
use prng_early::MiddleSquare;
use prng_figures::{Ink, Mark, Outcome, Plot, Report, Table, grouped};

struct Fate {
    /// The number of different states, from the seed to the first repeat.
    rho_length: usize,
    /// The least member of its cycle, by which that is recognised.
    least: u64,
}

fn fate(width: u32, seed: u64) -> Result<Fate, Box<dyn Error>> {
    let mut generator = MiddleSquare::new(width, seed)?;
    let orbit = find_orbit(generator, MiddleSquare::stepped, u64::MAX)
        .ok_or("no cycle")?;
    let (tail, period) = (orbit.tail as usize, orbit.period as usize);
    let cycle = generator.values(tail + period).split_off(tail);
    let least = cycle.into_iter().min().ok_or("no cycle")?;
    Ok(Fate { rho_length: tail + period, least })
}

pub fn every_seed(report: &mut Report) -> Outcome {
    let fates =
        (0..10_000).map(|seed| fate(4, seed)).collect::<Result<Vec<_>, _>>()?;
    let ending_at =
        |least: u64| fates.iter().filter(|fate| fate.least == least).count();
    report.count("to-zero", ending_at(0));
    report.count("to-big-cycle", ending_at(2100));

    let longest = (0..fates.len())
        .max_by_key(|&seed| fates[seed].rho_length)
        .ok_or("no seeds")?;
    report.value("longest-seed", longest);
    report.value("longest-rho", fates[longest].rho_length);

    let mut plot =
        Plot::wide("seed", "rho length").size(600, 400).y_range(0.0, 120.0);
    type Test = fn(u64) -> bool;
    let groups: [(&str, Ink, Test); 3] = [
        ("ends in 2100, 4100, …", Ink::Blue, |least| least == 2100),
        ("at zero", Ink::Orange, |least| least == 0),
        ("elsewhere", Ink::Black, |least| least != 0 && least != 2100),
    ];
    for (label, ink, belongs) in groups {
        let members =
            fates.iter().enumerate().filter(|(_, fate)| belongs(fate.least));
        let points =
            members.map(|(seed, fate)| (seed as f64, fate.rho_length as f64));
        plot = plot.with(Mark::dots(points).size(1.25).ink(ink).label(label));
    }
    report.figure("fates", plot);
    Ok(())
}

pub fn rho_lengths(report: &mut Report) -> Outcome {
    let mut table = Table::new([
        "Digits",
        "States $M$",
        "Median rho length",
        r"$1.18\sqrt{M}$",
    ]);
    let mut generator = SplitMix64::new(1);
    for width in [2, 4, 6, 8] {
        let states = 10_u64.pow(width);
        let mut lengths = Vec::new();
        let seeds: Vec<u64> = if states <= 10_000 {
            (0..states).collect()
        } else {
            let units = generator.units(301).into_iter();
            units.map(|unit| (unit * states as f64) as u64).collect()
        };
        for seed in seeds {
            lengths.push(fate(width, seed)?.rho_length);
        }
        lengths.sort();
        let estimate = (1.18 * (states as f64).sqrt()).round();
        table.row([
            grouped(width),
            grouped(states),
            grouped(lengths[lengths.len() / 2]),
            grouped(estimate),
        ]);
    }
    report.table("rho-lengths", table);
    Ok(())
}
