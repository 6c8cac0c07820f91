use std::collections::BTreeMap;

use prng_basics::SplitMix64;

use super::select;

fn selected(n: u64, k: u64, rng: &mut SplitMix64) -> Vec<u64> {
    let mut kept: Vec<u64> = Vec::new();
    select(n, k, rng, |number| kept.push(number));
    kept
}

#[test]
fn every_set_is_equally_likely() {
    let mut rng = SplitMix64::new(1);
    let mut counts: BTreeMap<Vec<u64>, u32> = BTreeMap::new();
    for _ in 0..200_000 {
        let set: Vec<u64> = selected(6, 3, &mut rng);
        assert!(
            set.len() == 3 && set[0] < set[1] && set[1] < set[2],
            "{set:?}"
        );
        *counts.entry(set).or_default() += 1;
    }
    // There are 20 sets, and 500 is five standard deviations.
    assert!(
        counts.values().all(|count| count.abs_diff(10_000) < 500),
        "{counts:?}"
    );
}

#[test]
fn all_and_none() {
    let mut rng = SplitMix64::new(2);
    assert_eq!(selected(3, 3, &mut rng), [0, 1, 2]);
    assert!(selected(3, 0, &mut rng).is_empty());
    assert!(selected(0, 0, &mut rng).is_empty());
}
