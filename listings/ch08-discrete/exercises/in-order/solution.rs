//! Solution: a fair sample, in order and with nothing stored.

mod checks;

use prng_uniform::up_to;
use rand::Rng;

// ANCHOR: solution
fn select(n: u64, k: u64, rng: &mut impl Rng, mut keep: impl FnMut(u64)) {
    let mut wanted: u64 = k;
    for number in 0..n {
        let left: u64 = n - number;
        if up_to(rng, left - 1) < wanted {
            keep(number);
            wanted -= 1;
        }
    }
}
// ANCHOR_END: solution
