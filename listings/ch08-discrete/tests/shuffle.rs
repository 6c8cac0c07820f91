//! Shuffles and subsets, run through every choice that they can make.

use std::collections::{BTreeMap, BTreeSet};

use prng_basics::SplitMix64;
use prng_discrete::{
    ChoiceError, Permutation, Subset, partial_shuffle, reservoir, shuffle,
};
use prng_uniform::{MAX_TRIES, Scripted, up_to};
use rand::RngExt;

/// How many runs give each result. A run makes one choice for each entry of
/// `options`, which says how many ways that choice can go.
fn census<T: Ord>(
    options: &[u64],
    mut draw: impl FnMut(&mut Scripted) -> T,
) -> BTreeMap<T, u64> {
    let mut counts = BTreeMap::new();
    for mut run in 0..options.iter().product() {
        let mut words: Vec<u64> = Vec::new();
        for &n in options {
            words.push(
                ((u128::from(2 * (run % n) + 1) << 63) / u128::from(n)) as u64,
            );
            run /= n;
        }
        // A script may not be empty.
        words.push(0);
        let mut rng = Scripted::try_from(words).unwrap();
        *counts.entry(draw(&mut rng)).or_default() += 1;
        assert_eq!(rng.used(), options.len());
    }
    counts
}

/// Whether the runs fall equally on all the sets of `k` numbers below `n`.
fn is_fair(counts: &BTreeMap<BTreeSet<u64>, u64>, n: u64, k: u64) -> bool {
    let masks =
        (0_u64..1 << n).filter(|mask| u64::from(mask.count_ones()) == k);
    let sets: BTreeSet<BTreeSet<u64>> = masks
        .map(|mask| (0..n).filter(|i| mask >> i & 1 == 1).collect())
        .collect();
    counts.keys().eq(&sets) && counts.values().min() == counts.values().max()
}

fn small_cases() -> impl Iterator<Item = (u64, u64)> {
    (0..=7).flat_map(|n| (0..=n).map(move |k| (n, k)))
}

#[test]
fn the_720_runs_on_six_items_give_720_orders() {
    let orders = census(&[6, 5, 4, 3, 2], |rng| -> [usize; 6] {
        rng.sample(Permutation)
    });
    assert_eq!(orders.len(), 720);
}

#[test]
fn a_partial_shuffle_has_one_run_for_each_hand_in_each_order() {
    for (n, k) in small_cases() {
        let options: Vec<u64> = (n - k + 1..=n).rev().collect();
        let hands = census(&options, |rng| {
            let mut items: Vec<u64> = (0..n).collect();
            let hand =
                partial_shuffle(&mut items, k as usize, rng).unwrap().to_vec();
            items.sort_unstable();
            assert!(hand.len() as u64 == k && items.into_iter().eq(0..n));
            hand
        });
        assert!(hands.values().all(|&runs| runs == 1), "{k} of {n}");
    }
}

#[test]
fn floyd_s_method_is_exact() {
    for (n, k) in small_cases() {
        let options: Vec<u64> = (n - k + 1..=n).collect();
        let sets =
            census(&options, |rng| rng.sample(Subset::new(n, k).unwrap()));
        assert!(is_fair(&sets, n, k), "{k} of {n}");
    }
    // On a clash, this takes the next free number instead.
    let wrong = census(&[6, 6, 6], |rng| {
        let mut chosen = BTreeSet::new();
        for _ in 0..3 {
            let mut number = up_to(rng, 5);
            while !chosen.insert(number) {
                number = (number + 1) % 6;
            }
        }
        chosen
    });
    assert!(!is_fair(&wrong, 6, 3));
}

#[test]
fn the_reservoir_is_exact() {
    for (n, k) in small_cases() {
        let options: Vec<u64> = (k + 1..=n).collect();
        let sets = census(&options, |rng| {
            reservoir(0..n, k as usize, rng).into_iter().collect()
        });
        assert!(is_fair(&sets, n, k), "{k} of {n}");
    }
    // This draws from a range that is one too short.
    let wrong = census(&[3, 4, 5], |rng| {
        let mut kept = [0, 1, 2];
        for item in 3..6 {
            if let Some(slot) = kept.get_mut(up_to(rng, item - 1) as usize) {
                *slot = item;
            }
        }
        BTreeSet::from(kept)
    });
    assert!(!is_fair(&wrong, 6, 3));
}

#[test]
fn five_of_a_huge_range_take_five_words_and_reach_all_of_it() {
    for n in [1_000_000_000_000, u64::MAX] {
        let five = Subset::new(n, 5).unwrap();
        let mut rng = Scripted::new([u64::MAX]);
        assert!(rng.sample(five).into_iter().eq(n - 5..n));
        assert_eq!(rng.used(), 5);
        assert_eq!(Scripted::new([0]).sample(five).len(), 5);
    }
}

#[test]
fn asking_for_too_many() {
    let mut rng = SplitMix64::new(1);
    assert_eq!(Subset::new(3, 4), Err(ChoiceError::TooFew(4, 3)));
    let mut items = [1, 2, 3];
    assert_eq!(
        partial_shuffle(&mut items, 4, &mut rng),
        Err(ChoiceError::TooFew(4, 3))
    );
    assert_eq!(reservoir(items, usize::MAX, &mut rng), [1, 2, 3]);
}

#[test]
fn a_stuck_generator_loses_no_items_and_does_not_hang() {
    for word in [0, 1 << 63, u64::MAX] {
        for length in [0, 1, 2, 52] {
            let mut rng = Scripted::new([word]);
            let mut items: Vec<usize> = (0..length).collect();
            shuffle(&mut items, &mut rng);
            assert!(rng.used() <= length.saturating_sub(1) * MAX_TRIES);
            items.sort_unstable();
            assert!(items.into_iter().eq(0..length));
        }
    }
}
