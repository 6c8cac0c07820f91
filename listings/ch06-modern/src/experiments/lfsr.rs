//! A shift register of four bits, and its polynomials.

use std::f64::consts::TAU;
use std::iter::successors;

use prng_figures::{Ink, Mark, Outcome, Plot, Point, Report, Table, listed};
use prng_modern::{Polynomial, minimal_polynomial};

fn galois_lfsr(x: u64, constant: u64) -> u64 {
    let shifted = (x << 1) & 0b1111;
    if x >> 3 == 1 { shifted ^ constant } else { shifted }
}

fn states(seed: u64, constant: u64) -> impl Iterator<Item = u64> {
    successors(Some(seed), move |&x| Some(galois_lfsr(x, constant)))
}

/// The states from `seed` until it returns, as it does if `constant` is odd.
fn cycle(seed: u64, constant: u64) -> Vec<u64> {
    let later = states(seed, constant).skip(1).take_while(|&x| x != seed);
    [seed].into_iter().chain(later).collect()
}

/// The polynomial as a formula, for degrees below 10.
fn tex(polynomial: &Polynomial) -> String {
    format!("${polynomial}$")
}

/// A cycle, clockwise from the top of a circle.
fn ring(cycle: &[u64], (x, y): Point, radius: f64, ink: Ink) -> Vec<Mark> {
    let place = |n: f64| {
        let angle = TAU * n / cycle.len() as f64;
        (x + radius * libm::sin(angle), y + radius * libm::cos(angle))
    };
    // An arrow keeps clear of the labels, which are wider than they are tall.
    let is_clear = |from: f64, at: Point| {
        let label = place(from);
        (at.0 - label.0).abs() > 21.0 || (at.1 - label.1).abs() > 12.0
    };
    let mut marks = Vec::new();
    for (n, state) in (0..).map(f64::from).zip(cycle) {
        marks.push(Mark::text(place(n), format!("{state:04b}")));
        let arc = (0..100).map(|k| place(n + f64::from(k) / 100.0));
        let clear: Vec<Point> = arc
            .filter(|&at| is_clear(n, at) && is_clear(n + 1.0, at))
            .collect();
        marks.push(
            Mark::arrow(clear[0], clear[clear.len() - 1]).ink(ink).size(1.5),
        );
    }
    marks
}

pub fn rings(report: &mut Report) -> Outcome {
    let sheet = |title| Plot::diagram(350, 350).title(title);
    let whole = ring(&cycle(1, 0b0011), (175.0, 162.0), 146.0, Ink::Blue);
    report.figure("ring-0011", sheet("Constant 0011").with_all(whole));

    let mut plot = sheet("Constant 1111");
    let mut unseen: Vec<u64> = (1..16).collect();
    let centres = [(175.0, 236.0), (88.0, 78.0), (262.0, 78.0)];
    for (centre, ink) in
        centres.into_iter().zip([Ink::Blue, Ink::Grey, Ink::Grey])
    {
        let cycle = cycle(unseen[0], 0b1111);
        unseen.retain(|state| !cycle.contains(state));
        plot = plot.with_all(ring(&cycle, centre, 62.0, ink));
    }
    assert!(unseen.is_empty());
    report.figure("ring-1111", plot);
    Ok(())
}

pub fn powers(report: &mut Report) -> Outcome {
    let modulus = Polynomial::new(0b10011_u8);
    let mut table = Table::new(["$n$", "State $s_n$", "$z^n \\bmod P$"]);
    for (n, state) in (0..8_u8).zip(states(1, 0b0011)) {
        let power = tex(&modulus.power_of_z(n)?);
        table.row([n.to_string(), format!("`{state:04b}`"), power]);
    }
    report.table("powers", table);
    Ok(())
}

pub fn constants(report: &mut Report) -> Outcome {
    let mut table =
        Table::new(["Constant", "Polynomial", "Primitive", "Steps to return"]);
    let mut full = Vec::new();
    for constant in (1..16).step_by(2) {
        let step = |[x]: &mut [u64; 1]| *x = galois_lfsr(*x, constant);
        let polynomial = minimal_polynomial([1], step);
        let is_primitive = polynomial.is_primitive(&[3, 5])?;
        let period = cycle(1, constant).len();
        if period == 15 {
            full.push(format!("{constant:04b}"));
        }
        table.row([
            format!("`{constant:04b}`"),
            tex(&polynomial),
            if is_primitive { "yes" } else { "no" }.to_owned(),
            period.to_string(),
        ]);
    }
    report.table("constants", table);
    report.value("toy-constants", listed(full));
    Ok(())
}

pub fn elimination(report: &mut Report) -> Outcome {
    let mut table = Table::new(["State", "Sum", "Comes to", "Filed under"]);
    let mut filed: [Option<(u64, u32)>; 4] = [None; 4];
    for (n, state) in (0..=4).zip(states(0b1011, 0b0011)) {
        let (mut sum, mut terms) = (state, 1_u32 << n);
        let place = |sum: u64| Some(sum.checked_ilog2()? as usize);
        while let Some(other) = place(sum).and_then(|place| filed[place]) {
            (sum, terms) = (sum ^ other.0, terms ^ other.1);
        }
        let used = (0..=n).rev().filter(|k| terms >> k & 1 == 1);
        let used: Vec<String> = used.map(|k| format!("s_{k}")).collect();
        table.row([
            format!("$s_{n} = {state:04b}$"),
            format!("${}$", used.join(r" \oplus ")),
            format!("${sum:04b}$"),
            place(sum).map_or("nothing".to_owned(), |k| format!("place {k}")),
        ]);
        if let Some(place) = place(sum) {
            filed[place] = Some((sum, terms));
        }
    }
    report.table("elimination", table);
    Ok(())
}
