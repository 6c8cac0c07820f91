//! How the period depends on the multiplier.

use std::f64::consts::TAU;

use prng_basics::Generator;
use prng_figures::{Ink, Mark, Outcome, Plot, Point, Report, Table, listed};
use prng_lcg::Recurrence;
use prng_mcg::{
    Mcg, Minstd, is_primitive_root, least_primitive_root, order, prime_factors,
};

pub fn circles(report: &mut Report) -> Outcome {
    const M: u64 = 13;
    let place = |x: u64, radius: f64| -> Point {
        let angle = TAU * x as f64 / M as f64;
        (117.0 + radius * libm::sin(angle), 118.0 + radius * libm::cos(angle))
    };
    for a in [2, 5, 3] {
        let period = order(a, M)?;
        let lap = Mcg::new(a, M, 1)?.values(period as usize);
        report.value(&format!("lap-{a}"), listed(&lap));
        let arrow =
            |x: u64| Mark::arrow(place(x, 88.0), place(a * x % M, 88.0));
        let others = (1..M).filter(|x| !lap.contains(x));
        let plot = Plot::diagram(235, 260)
            .title(format!("a = {a}: period {period}"))
            .with_all(
                others.map(|x| arrow(x).ink(Ink::Grey).size(1.0).opacity(0.6)),
            )
            .with_all(lap.iter().map(|&x| arrow(x).ink(Ink::Blue).size(2.0)))
            .with(
                Mark::dots((0..M).map(|x| place(x, 88.0)))
                    .ink(Ink::Black)
                    .size(2.5),
            )
            .with_all((0..M).map(|x| Mark::text(place(x, 104.0), x)));
        report.figure(&format!("circle-{a}"), plot);
    }
    report.value(
        "roots-of-13",
        listed((1..M).filter(|&a| is_primitive_root(a, M) == Ok(true))),
    );
    Ok(())
}

pub fn every_multiplier(report: &mut Report) -> Outcome {
    const M: u64 = 3719;
    let orders = (1..M).map(|a| order(a, M)).collect::<Result<Vec<_>, _>>()?;
    let dots = |full: bool| {
        let chosen = (1..M)
            .zip(&orders)
            .filter(move |&(_, &order)| (order == M - 1) == full);
        Mark::dots(chosen.map(|(a, &order)| (a as f64, order as f64))).size(2.0)
    };
    let mut periods = orders.clone();
    periods.sort();
    periods.dedup();
    let plot = Plot::wide("multiplier a", "period")
        .size(600, 380)
        .log_y()
        .with(dots(true).ink(Ink::Orange).label("primitive roots"))
        .with(dots(false).label("other multipliers"));
    report.figure("every-multiplier", plot);
    report.value("possible-periods", listed(periods));
    report.count(
        "root-count",
        orders.iter().filter(|&&order| order == M - 1).count(),
    );
    report.value("order-of-7", order(7, M)?);
    report.value("order-of-2", order(2, M)?);
    report.value("least-root", least_primitive_root(M)?);

    let mut table = Table::new([
        "Prime $q$",
        "$n = 3718/q$",
        r"$2^n \bmod 3719$",
        r"$7^n \bmod 3719$",
    ]);
    let mut primes = prime_factors(M - 1);
    primes.dedup();
    let (two, seven) =
        (Recurrence::new(2, 0, M.into())?, Recurrence::new(7, 0, M.into())?);
    for q in primes {
        let n = (M - 1) / q;
        table.row([q, n, two.after(1, n.into()), seven.after(1, n.into())]);
    }
    report.table("root-test", table);
    Ok(())
}

pub fn squaring(report: &mut Report) -> Outcome {
    const M: u64 = 3719;
    let mut table =
        Table::new(["Power", "Modulo 3719", "Part of 13?", "Product so far"]);
    let (mut square, mut product) = (7, 1);
    for n in [1, 2, 4, 8] {
        let is_used = 13 & n != 0;
        if is_used {
            product = product * square % M;
        }
        table.row([
            format!("$7^{n}$"),
            square.to_string(),
            if is_used { "yes" } else { "no" }.to_owned(),
            product.to_string(),
        ]);
        square = square * square % M;
    }
    assert_eq!(product, 7_u64.pow(13) % M);
    report.table("squaring", table);
    Ok(())
}

pub fn park_miller(report: &mut Report) -> Outcome {
    report.value("minstd-least-root", least_primitive_root(Minstd::MODULUS)?);
    report.value(
        "small-seed-unit",
        format!("{:.4}", Minstd::new(1000)?.next_unit()),
    );
    Ok(())
}
