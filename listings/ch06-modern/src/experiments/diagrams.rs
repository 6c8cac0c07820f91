//! How each generator is wired.

use prng_figures::{Ink, Mark, Outcome, Plot, Point, Report};
use prng_modern::Pcg32;
use prng_modern::pcg32::output;

fn word(at: Point, text: &str) -> [Mark; 2] {
    Mark::boxed(at, 76.0, Ink::Blue, text)
}

fn operation(at: Point, text: &str) -> [Mark; 2] {
    Mark::boxed(at, 76.0, Ink::Orange, text)
}

pub fn lfsr(report: &mut Report) -> Outcome {
    let bits = [
        (100.0, "bit 3"),
        (220.0, "bit 2"),
        (340.0, "bit 1"),
        (520.0, "bit 0"),
    ];
    let arrows = [
        ((480.0, 40.0), (454.0, 40.0)),
        ((406.0, 40.0), (380.0, 40.0)),
        ((300.0, 40.0), (260.0, 40.0)),
        ((180.0, 40.0), (140.0, 40.0)),
        ((430.0, 105.0), (430.0, 61.0)),
        ((588.0, 40.0), (560.0, 40.0)),
    ];
    let feedback = [
        (60.0, 40.0),
        (20.0, 40.0),
        (20.0, 105.0),
        (588.0, 105.0),
        (588.0, 40.0),
    ];
    let plot = Plot::diagram(600, 135)
        .with_all(bits.iter().flat_map(|&(x, text)| word((x, 40.0), text)))
        .with_all(Mark::boxed((430.0, 40.0), 44.0, Ink::Orange, "xor"))
        .with(Mark::line(feedback).ink(Ink::Black).size(1.25))
        .with_all(arrows.map(|(from, to)| Mark::arrow(from, to)))
        .with(Mark::text((220.0, 120.0), "feedback"));
    report.figure("lfsr", plot);
    Ok(())
}

pub fn twister(report: &mut Report) -> Outcome {
    let words = [(90.0, "x₀"), (172.0, "x₁"), (375.0, "x₃₉₇"), (535.0, "x₆₂₄")];
    let operations =
        [(131.0, "join"), (253.0, "twist"), (375.0, "xor"), (535.0, "temper")];
    let arrows = [
        ((90.0, 200.0), (115.0, 142.0)),
        ((172.0, 200.0), (147.0, 142.0)),
        ((171.0, 120.0), (212.0, 120.0)),
        ((293.0, 120.0), (334.0, 120.0)),
        ((375.0, 200.0), (375.0, 142.0)),
        ((415.0, 128.0), (505.0, 198.0)),
        ((535.0, 200.0), (535.0, 142.0)),
        ((535.0, 100.0), (535.0, 52.0)),
    ];
    let plot = Plot::diagram(600, 250)
        .with_all(words.iter().flat_map(|&(x, text)| word((x, 220.0), text)))
        .with_all([273.0, 455.0].map(|x| Mark::text((x, 220.0), "· · ·")))
        .with_all(
            operations.iter().flat_map(|&(x, t)| operation((x, 120.0), t)),
        )
        .with_all(arrows.map(|(from, to)| Mark::arrow(from, to)))
        .with(Mark::text((92.0, 170.0), "top bit").ending())
        .with(Mark::text((170.0, 170.0), "low 31 bits").starting())
        .with_all(word((535.0, 30.0), "output"));
    report.figure("twister", plot);
    Ok(())
}

/// One cell for each bit from `low` to `high`, strongly coloured for a one.
fn bit_row(
    y: f64,
    bits: u64,
    (low, high): (u32, u32),
    ink: impl Fn(u32) -> Ink,
) -> impl Iterator<Item = Mark> {
    (low..=high).map(move |k| {
        let x = 12.0 + 9.0 * f64::from(63 - k);
        Mark::rectangles([[(x, y), (x + 8.0, y + 24.0)]])
            .ink(ink(k))
            .opacity(if bits >> k & 1 == 1 { 1.0 } else { 0.22 })
    })
}

pub fn pcg(report: &mut Report) -> Outcome {
    let state = Pcg32::new(42, 54).state();
    let rotation = (state >> 59) as u32;
    let field = |k| match k {
        59.. => Ink::Orange,
        _ if k >= 27 + rotation => Ink::Blue,
        27.. => Ink::Green,
        _ => Ink::Grey,
    };
    let rotated = |k| if k >= 59 - rotation { Ink::Green } else { Ink::Blue };
    let plot = Plot::diagram(600, 290)
        .with(Mark::text((12.0, 272.0), "state, top bit first").starting())
        .with_all(bit_row(232.0, state, (0, 63), |_| Ink::Grey))
        .with(Mark::arrow((200.0, 226.0), (200.0, 176.0)))
        .with(Mark::text((212.0, 202.0), "state ^ (state >> 18)").starting())
        .with_all(bit_row(146.0, state ^ (state >> 18), (0, 63), field))
        .with(Mark::text((40.0, 130.0), "rotation"))
        .with(Mark::text((200.0, 130.0), "window"))
        .with(Mark::text((466.0, 130.0), "dropped"))
        .with(Mark::arrow((200.0, 116.0), (200.0, 66.0)))
        .with(
            Mark::text((212.0, 92.0), format!("rotate right by {rotation}"))
                .starting(),
        )
        .with_all(bit_row(
            36.0,
            u64::from(output(state)) << 27,
            (27, 58),
            rotated,
        ))
        .with(Mark::text((200.0, 20.0), "output"));
    report.figure("pcg", plot);
    Ok(())
}

pub fn philox(report: &mut Report) -> Outcome {
    let mut plot = Plot::diagram(600, 250);
    for (left, [plain, factor, key, first, second]) in [
        (105.0, ["x[1]", "x[2]", "key[0]", "new[0]", "new[1]"]),
        (405.0, ["x[3]", "x[0]", "key[1]", "new[2]", "new[3]"]),
    ] {
        let right = left + 135.0;
        for x in [left, right] {
            plot = plot
                .with(Mark::arrow((x, 200.0), (x, 147.0)))
                .with(Mark::arrow((x, 105.0), (x, 52.0)));
        }
        plot = plot
            .with_all(word((left, 220.0), plain))
            .with_all(word((right, 220.0), factor))
            .with_all(Mark::boxed((left, 125.0), 56.0, Ink::Orange, "xor"))
            .with_all(Mark::boxed(
                (right, 125.0),
                86.0,
                Ink::Orange,
                "multiply",
            ))
            .with(Mark::arrow((right - 45.0, 125.0), (left + 31.0, 125.0)))
            .with(Mark::text((left + 61.0, 143.0), "high"))
            .with(Mark::text((right + 8.0, 80.0), "low").starting())
            .with(Mark::arrow((left - 62.0, 158.0), (left - 31.0, 132.0)))
            .with(Mark::text((left - 62.0, 173.0), key))
            .with_all(word((left, 30.0), first))
            .with_all(word((right, 30.0), second));
    }
    report.figure("philox", plot);
    Ok(())
}

pub fn chacha(report: &mut Report) -> Outcome {
    let inks = [Ink::Blue, Ink::Orange, Ink::Green, Ink::Purple];
    let part = |i: usize| match i {
        0..4 => ("constant", 0),
        4..12 => ("key", 1),
        12..14 => ("counter", 2),
        _ => ("stream", 3),
    };
    for (name, title, width) in [
        ("input", "Input", 72.0),
        ("columns", "Columns", 34.0),
        ("diagonals", "Diagonals", 34.0),
    ] {
        let cell = |i: usize| {
            let (row, column) = (i / 4, i % 4);
            let x = 6.0 + (width + 4.0) * (column as f64 + 0.5);
            let (text, group) = match name {
                "input" => part(i),
                "columns" => (["A", "B", "C", "D"][column], column),
                _ => {
                    let group = (column + 4 - row) % 4;
                    (["A", "B", "C", "D"][group], group)
                }
            };
            Mark::boxed(
                (x, 144.0 - 40.0 * row as f64),
                width,
                inks[group],
                text,
            )
        };
        let across = 12.0 + 4.0 * (width + 4.0);
        let plot = Plot::diagram(across as u32, 196)
            .with_all((0..16).flat_map(cell))
            .with(Mark::text((across / 2.0, 181.0), title));
        report.figure(&format!("chacha-{name}"), plot);
    }
    Ok(())
}
