//! What all generators share: a state, a transition function and an output
//! function. See L'Ecuyer, "Uniform random number generation" (1994).

/// A source of whole numbers that stand in for random ones.
///
/// ```
/// use prng_basics::{Counter, Generator};
///
/// let mut quarters = Counter::new(0, 1 << 62);
/// assert_eq!(quarters.units(4), [0.25, 0.5, 0.75, 0.0]);
/// ```
pub trait Generator {
    /// Takes one step and returns the new output.
    fn next_value(&mut self) -> u64;

    /// Every output is less than this, which is at most 2^64.
    fn bound(&self) -> u128;

    /// The next output as a fraction of the bound, in [0, 1).
    fn next_unit(&mut self) -> f64 {
        let unit = self.next_value() as f64 / self.bound() as f64;
        // Beyond 53 bits, rounding can carry the quotient up to 1.
        unit.min(1.0_f64.next_down())
    }

    /// The next `count` outputs.
    fn values(&mut self, count: usize) -> Vec<u64> {
        (0..count).map(|_| self.next_value()).collect()
    }

    /// The next `count` outputs as fractions.
    fn units(&mut self, count: usize) -> Vec<f64> {
        (0..count).map(|_| self.next_unit()).collect()
    }
}
