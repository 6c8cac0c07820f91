//! Linear maps, and what linearity does for the Twister and to it.

use prng_basics::Generator;
use prng_figures::{Mark, Outcome, Plot, Report, grouped};
use prng_modern::mt19937::{M, N, TOP_BIT, next_word, temper, twist};
use prng_modern::{LinearMap, Mt19937};

pub fn period(report: &mut Report) -> Outcome {
    // No power of two ends in 0, so taking 1 away loses no digit.
    let digits = (32 * (N - 1) + 1) as f64 * std::f64::consts::LOG10_2;
    report.count("period-digits", digits.ceil());

    let terms: Vec<u64> =
        Mt19937::characteristic_polynomial().exponents().collect();
    let [.., second, first] = terms[..] else { Err("too few terms")? };
    report.value("twister-lag", first - second);
    Ok(())
}

pub fn matrices(report: &mut Report) -> Outcome {
    for (name, title, map) in [
        ("xorshift", "x ^ (x >> 11)", LinearMap::of(|x| x ^ (x >> 11))),
        ("twist", "A 32-bit LFSR", LinearMap::of(|x| next_word(x, x, 0))),
    ] {
        let entries = (0..32).flat_map(|k| (0..32).map(move |j| (k, j)));
        let cells = entries
            .filter(|&(k, j)| map.apply(1 << k) >> j & 1 == 1)
            .map(|(k, j)| (f64::from(k), f64::from(j)))
            .map(|(x, y)| [(x - 0.46, y - 0.46), (x + 0.46, y + 0.46)]);
        let ticks = [0, 8, 16, 24, 31].map(|k| (f64::from(k), k));
        let plot = Plot::square("input bit", "output bit")
            .title(title)
            .x_range(-1.0, 32.0)
            .y_range(-1.0, 32.0)
            .x_ticks(ticks)
            .y_ticks(ticks)
            .with(Mark::rectangles(cells));
        report.figure(&format!("matrix-{name}"), plot);
    }
    Ok(())
}

pub fn tempering(report: &mut Report) -> Outcome {
    let mut state = *Mt19937::new(5489).state();
    let mut raw = Vec::new();
    for _ in 0..8 {
        twist(&mut state);
        raw.extend(state);
    }
    let tempered = raw.iter().copied().map(temper).collect();
    for (name, title, words) in
        [("raw", "Raw words", raw), ("tempered", "Tempered words", tempered)]
    {
        let unit = |word: u32| f64::from(word) / (1_u64 << 32) as f64;
        let points = words
            .windows(N + 1)
            .filter(|x| x[0] & TOP_BIT == 0)
            .map(|x| (unit(x[M]), unit(x[N])));
        let plot = Plot::square("word k + 397", "word k + 624")
            .title(title)
            .unit_square()
            .with(Mark::dots(points));
        report.figure(name, plot);
    }
    Ok(())
}

pub fn nearly_zero(report: &mut Report) -> Outcome {
    const BATCH: u32 = 5000;
    let mut words = [0; N];
    words[0] = TOP_BIT;
    let mut twister = Mt19937::from_state(words)?;
    let shares: Vec<(f64, f64)> = (1..=200)
        .map(|batch| {
            let ones: u32 =
                (0..BATCH).map(|_| twister.next_value().count_ones()).sum();
            (f64::from(batch * BATCH), f64::from(ones) / f64::from(32 * BATCH))
        })
        .collect();
    let (recovered, _) =
        shares.iter().find(|(_, share)| *share >= 0.49).ok_or("no recovery")?;
    report.count("recovery", recovered);
    let ticks = [0, 250, 500, 750, 1000];
    let plot = Plot::wide("outputs, in thousands", "share of ones")
        .x_ticks(ticks.map(|n| (f64::from(1000 * n), grouped(n))))
        .y_range(0.0, 0.6)
        .with(Mark::level(0.5))
        .with(Mark::line(shares));
    report.figure("nearly-zero", plot);
    Ok(())
}
