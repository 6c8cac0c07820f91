//! Successive values as points, as in Marsaglia, "Random numbers fall mainly in
//! the planes" (1968).

use prng_basics::Generator;

/// `count` points of `K` fractions each, with no value used twice.
///
/// ```
/// let mut counter = prng_basics::Counter::new(0, 1 << 62);
/// let pairs: Vec<[f64; 2]> = prng_lattice::disjoint(&mut counter, 2);
/// assert_eq!(pairs, [[0.25, 0.5], [0.75, 0.0]]);
/// ```
pub fn disjoint<const K: usize>(
    generator: &mut impl Generator,
    count: usize,
) -> Vec<[f64; K]> {
    (0..count).map(|_| std::array::from_fn(|_| generator.next_unit())).collect()
}

/// `count` points of `K` fractions each, one starting at every value.
pub fn overlapping<const K: usize>(
    generator: &mut impl Generator,
    count: usize,
) -> Vec<[f64; K]> {
    let units = generator.units(count + K.saturating_sub(1));
    (0..count).map(|n| std::array::from_fn(|i| units[n + i])).collect()
}
