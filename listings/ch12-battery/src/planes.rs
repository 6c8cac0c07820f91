//! The spectral test turned round: looking for planes in the output alone. See
//! Stern, "Secret linear congruential generators are not cryptographically
//! secure" (1987).

use crate::adapters::Opening;
use crate::confirm::confirm;
use crate::entry::Entry;
use crate::order::Order;
use crate::reduce::reduce;
use crate::summary::Section;
use crate::test::Judged;
use crate::view::View;

// ANCHOR: guess
/// Small coefficients that bring each tuple of `terms` values close to a
/// multiple of 2^bits.
fn guess_relation(values: &[u32], terms: usize, bits: u32) -> Vec<i32> {
    let tuples = values.len() / terms;
    let mut basis = vec![vec![0.0; terms + tuples]; terms + tuples];
    for (j, tuple) in values.chunks_exact(terms).enumerate() {
        // Any multiple of the modulus may be taken off the sum for tuple j...
        basis[j][terms + j] = (1_u64 << bits) as f64;
        for (i, &value) in tuple.iter().enumerate() {
            // ...to which coefficient i contributes value i.
            basis[tuples + i][terms + j] = value.into();
            basis[tuples + i][i] = 1.0;
        }
    }
    reduce(&mut basis);
    let coefficients = |vector: &Vec<f64>| -> Vec<i32> {
        vector[..terms].iter().map(|&q| q as i32).collect()
    };
    // An odd coefficient makes the sums uniform when the values are.
    let usable = |q: &Vec<i32>| q.iter().any(|q| q % 2 != 0);
    basis.iter().map(coefficients).find(usable).unwrap_or(vec![1])
}
// ANCHOR_END: guess

// ANCHOR: find
/// Small coefficients for up to 16 successive words. If the words come from a
/// linear congruential generator, the sum of the products should be near a
/// multiple of 2^32 wherever it is taken. If not, they mean nothing.
pub fn find_relation(words: &[u32; 256]) -> Vec<i32> {
    guess_relation(words, 16, 32)
}
// ANCHOR_END: find

// ANCHOR: shape
/// The shape of a search for a relation.
#[derive(Debug, Clone, Copy)]
struct Shape {
    /// The number of successive words that the relation may involve.
    terms: usize,
    /// The number of tuples from which it is guessed.
    tuples: usize,
    /// The number of words on which it is confirmed.
    fresh: usize,
    sharpness: u32,
}

/// For a relation that always holds, and for one that holds now and then.
const ALWAYS: Shape = Shape { terms: 16, tuples: 16, fresh: 256, sharpness: 4 };
const SOMETIMES: Shape =
    Shape { terms: 24, tuples: 8, fresh: 16_384, sharpness: 12 };
// ANCHOR_END: shape

// ANCHOR: judge
/// Looks for planes in a view of single words.
fn judge_planes(words: &[u32], shape: Shape, view: View, what: &str) -> Judged {
    let values: Vec<u32> = view.cells(words).collect();
    let (known, fresh) = values.split_at(shape.terms * shape.tuples);
    let guessed = guess_relation(known, shape.terms, view.take);
    let start = guessed.iter().position(|&h| h != 0).unwrap_or(0);
    let end = guessed.iter().rposition(|&h| h != 0).unwrap_or(0);
    let coefficients = &guessed[start..=end];
    let residual = |tuple: &[u32]| {
        let terms = tuple.iter().zip(coefficients);
        let terms = terms.map(|(x, &h)| x.wrapping_mul(h as u32));
        terms.fold(0, u32::wrapping_add) << (32 - view.take)
    };
    let relation = format!(
        "Points fall in planes: with {what} as a fraction, successive \
         fractions times {coefficients:?} add up to nearly a whole number"
    );
    let residuals = fresh.windows(coefficients.len()).map(residual);
    confirm(&relation, shape.sharpness, residuals)
}
// ANCHOR_END: judge

// ANCHOR: entry
/// One search, on a view of the words or of the words in another order.
fn plane_test(
    name: &str,
    shape: Shape,
    view: View,
    order: Option<Order>,
) -> Entry {
    let judge = move |words: &[u32]| match order {
        None => judge_planes(words, shape, view, &view.to_string()),
        Some(order) => {
            let what = format!("each word, its {},", order.name);
            judge_planes(&Order::apply(order, words), shape, view, &what)
        }
    };
    let section =
        Section { page: "ch12-searches", heading: "Finding the planes" };
    let needs = shape.terms * shape.tuples + shape.fresh;
    Entry::new(name, section, needs, Opening::new(needs, judge))
}

/// The searches for planes at the opening of a stream of `width` bits.
pub fn plane_tests(width: u32) -> Vec<Entry> {
    let whole = View::top(width, 1);
    let mut all = vec![
        plane_test("planes", ALWAYS, whole, None),
        plane_test("planes, sometimes", SOMETIMES, whole, None),
    ];
    if width > 16 {
        let (top, low) = (View::top(16, 1), View::low(width, 16, 1));
        all.push(plane_test("planes, top 16", ALWAYS, top, None));
        all.push(plane_test("planes, low 16", ALWAYS, low, None));
    }
    all
}

/// The searches among words that are far apart, or in other orders.
pub fn more_plane_tests(width: u32) -> Vec<Entry> {
    let whole = View::top(width, 1);
    let far = plane_test("planes, far apart", ALWAYS, whole, None);
    let mut all = vec![far.strided(1 << 14)];
    for order in Order::others(width) {
        let name = format!("planes, {}", order.name);
        all.push(plane_test(&name, SOMETIMES, whole, Some(order)));
    }
    all
}
// ANCHOR_END: entry
