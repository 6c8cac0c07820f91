//! Is each word made from two earlier ones? On lagged Fibonacci generators, see
//! Knuth, *The Art of Computer Programming*, volume 2, section 3.2.2.

use std::array::from_fn;
use std::iter::successors;

use crate::adapters::Opening;
use crate::confirm::{confirm, is_small};
use crate::entry::Entry;
use crate::order::Order;
use crate::summary::Section;
use crate::test::Judged;

// ANCHOR: operations
/// A way to make x from y and z.
#[derive(Clone, Copy)]
struct Operation {
    name: &'static str,
    /// From x and y, the z that would be needed.
    solve: fn(u32, u32) -> u32,
}

const OPERATIONS: [Operation; 4] = [
    Operation { name: "the sum", solve: |x, y| x.wrapping_sub(y) },
    Operation { name: "the difference", solve: |x, y| y.wrapping_sub(x) },
    Operation { name: "the exclusive or", solve: |x, y| x ^ y },
    Operation {
        name: "minus the sum",
        solve: |x, y| x.wrapping_add(y).wrapping_neg(),
    },
];
// ANCHOR_END: operations

// ANCHOR: guess
/// That each word is made from those `r` and `s` steps back.
#[derive(Clone, Copy)]
struct Guess {
    operation: Operation,
    r: usize,
    s: usize,
}

impl Guess {
    /// How far word `n` is from bearing it out.
    fn residual(self, words: &[u32], n: usize) -> u32 {
        let needed = (self.operation.solve)(words[n], words[n - self.r]);
        needed.wrapping_sub(words[n - self.s])
    }
}
// ANCHOR_END: guess

// ANCHOR: index
/// Lags, filed under the top six bits of three successive words. A carry from
/// far below seldom reaches those bits.
struct Index {
    /// The least lag under each key, or 0 if there is none.
    first: Vec<u32>,
    /// For each lag, the next under the same key, or 0.
    next: Vec<u32>,
}

impl Index {
    fn key([x, y, z]: [u32; 3]) -> usize {
        (x >> 26 << 12 | y >> 26 << 6 | z >> 26) as usize
    }

    fn new(end: usize, three_at: impl Fn(usize) -> [u32; 3]) -> Self {
        let mut first = vec![0; 1 << 18];
        let mut next = vec![0; end];
        for lag in (1..end).rev() {
            let slot = &mut first[Self::key(three_at(lag))];
            next[lag] = std::mem::replace(slot, lag as u32);
        }
        Self { first, next }
    }

    /// The lags at which words like these occur. Only a few are given, to keep
    /// us quick on a stream with few distinct values.
    fn like(&self, three: [u32; 3]) -> impl Iterator<Item = usize> {
        let link = |lag: u32| (lag != 0).then_some(lag as usize);
        let first = link(self.first[Self::key(three)]);
        successors(first, move |&lag| link(self.next[lag])).take(16)
    }
}
// ANCHOR_END: index

// ANCHOR: search
/// A guess that nearly explains each of the last 16 words.
fn search(words: &[u32]) -> Option<Guess> {
    let n = words.len() - 1;
    let index = Index::new(n - 16, |s| from_fn(|i| words[n - i - s]));
    for r in 1..n - 16 {
        for operation in OPERATIONS {
            let solve = operation.solve;
            let needed = from_fn(|i| solve(words[n - i], words[n - i - r]));
            for s in index.like(needed) {
                let guess = Guess { operation, r, s };
                let fits = |i| is_small(guess.residual(words, n - i), 4);
                if (0..16).rev().all(fits) {
                    return Some(guess);
                }
            }
        }
    }
    None
}
// ANCHOR_END: search

// ANCHOR: judge
/// The words that the search reaches back over, and those kept to confirm it.
const REACH: usize = 150_000;
const FRESH: usize = 256;

fn judge_lags(words: &[u32], what: &str) -> Judged {
    let known = words.len() - FRESH;
    // With nothing found, any guess will serve: it too is tried afresh.
    let any = Guess { operation: OPERATIONS[0], r: 1, s: 2 };
    let guess = search(&words[..known]).unwrap_or(any);
    let relation = format!(
        "{what} is close to {} of those {} and {} steps back",
        guess.operation.name, guess.r, guess.s
    );
    let residuals = (known..words.len()).map(|n| guess.residual(words, n));
    confirm(&relation, 4, residuals)
}

fn second_differences(words: &[u32]) -> Vec<u32> {
    let second = |w: &[u32]| w[0].wrapping_add(w[2]).wrapping_sub(w[1] << 1);
    words.windows(3).map(second).collect()
}
// ANCHOR_END: judge

// ANCHOR: tests
fn lag_test(
    name: &str,
    reach: usize,
    judge: impl Fn(&[u32]) -> Judged + Send + 'static,
) -> Entry {
    let section =
        Section { page: "ch12-searches", heading: "Finding the lags" };
    Entry::new(name, section, 2 * FRESH, Opening::new(reach + FRESH, judge))
}

/// The searches for lags in the words as they come.
pub fn lag_tests() -> [Entry; 2] {
    [
        lag_test("lags", REACH, |words| judge_lags(words, "A word")),
        lag_test("lags, differences", REACH, |words| {
            judge_lags(&second_differences(words), "A second difference")
        }),
    ]
}

/// The same search, with the `width` bits of each word in other orders.
pub fn more_lag_tests(width: u32) -> Vec<Entry> {
    let test = |order: Order| {
        let what = format!("A word with its {}", order.name);
        let judge = move |words: &[u32]| judge_lags(&order.apply(words), &what);
        lag_test(&format!("lags, {}", order.name), REACH / 3, judge)
    };
    Order::others(width).into_iter().map(test).collect()
}
// ANCHOR_END: tests
