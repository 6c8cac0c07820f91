//! Weighted sampling without replacement, against the chance of every order.

use libm::pow;
use prng_continuous::WeightedSubset;
use prng_discrete::{ChoiceError, DiscreteError};
use prng_uniform::Scripted;
use rand::RngExt;

use crate::bins::Bins;
use crate::judge::unit;

const WEIGHTS: [f64; 5] = [1.0, 0.0, 3.0, 2.0, 40.0];

/// The chance of drawing these indices in turn, by the definition.
fn chance(order: [usize; 3]) -> f64 {
    let mut left = WEIGHTS;
    let mut chance = 1.0;
    for index in order {
        chance *= left[index] / left.iter().sum::<f64>();
        left[index] = 0.0;
    }
    chance
}

fn number(order: &[usize]) -> f64 {
    (25 * order[0] + 5 * order[1] + order[2]) as f64
}

#[test]
fn every_order_has_its_chance_at_every_scale() {
    let cdf = |x: f64| {
        (0..=x as usize).map(|i| chance([i / 25, i / 5 % 5, i % 5])).sum()
    };
    let bins = Bins::at((0..125).map(f64::from), cdf);
    for scale in [1.0, 5e-324, 1e306] {
        let right =
            WeightedSubset::new(&WEIGHTS.map(|w| w * scale), 3).unwrap();
        bins.assert_fits(&format!("scale {scale:e}"), |rng| {
            let order = rng.sample(&right);
            assert!(chance([order[0], order[1], order[2]]) > 0.0);
            number(&order)
        });
    }
    // The textbook's keys, U^(1/w), which underflow when the weights are small.
    bins.assert_caught("underflow", |rng| {
        let keys = WEIGHTS.map(|w| pow(unit(rng), 500.0 / w));
        let mut order = [0, 2, 3, 4];
        order.sort_by(|&i, &j| keys[j].total_cmp(&keys[i]));
        number(&order)
    });
}

#[test]
fn a_stuck_generator_gives_the_heaviest_first() {
    let all = WeightedSubset::new(&WEIGHTS, 4).unwrap();
    for word in [0, u64::MAX] {
        assert_eq!(Scripted::new([word]).sample(&all), [4, 2, 3, 0]);
    }
}

#[test]
fn refusals_name_their_cause() {
    assert_eq!(
        WeightedSubset::new(&WEIGHTS, 5),
        Err(ChoiceError::TooFew(5, 4))
    );
    let infinite = WeightedSubset::new(&[1.0, f64::INFINITY], 1);
    assert_eq!(infinite, Err(DiscreteError::InfiniteSum.into()));
    let nan = WeightedSubset::new(&[1.0, f64::NAN], 1);
    assert_eq!(nan, Err(DiscreteError::NotANumber(1).into()));
}
