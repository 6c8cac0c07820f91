//! Exercise: a fair sample, in order and with nothing stored.
//! Check your answer with `cargo test -p prng-discrete --test in-order`.

mod checks;

use rand::Rng;

// ANCHOR: starter
/// Calls `keep` on `k` of the numbers `0..n`, in rising order. Every set of `k`
/// must be equally likely. You may suppose that `k <= n`.
fn select(n: u64, k: u64, rng: &mut impl Rng, mut keep: impl FnMut(u64)) {
    keep(rng.next_u64());
    todo!("select {k} of {n}")
}
// ANCHOR_END: starter
