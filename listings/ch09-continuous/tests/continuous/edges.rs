//! No words, however unlucky, hang a sampler or make it give a non-finite value.

use prng_continuous::{
    Archimedes, BoxMuller, Exponential, Flat, InverseTransform, Normal, Polar,
    Sphere, Ziggurat,
};
use prng_uniform::Scripted;
use proptest::prelude::{prop_assert, proptest};
use rand::distr::Distribution;
use rand::{Rng, RngExt};

/// Words that make a uniform 0, 1/2 or nearly 1, or the nearest to those; and
/// that put the ziggurat at its centre, in its tail and in its top layer.
pub const AWKWARD: [u64; 9] = [
    0,
    u64::MAX,
    1 << 11,
    1 << 63,
    (1 << 63) + (1 << 11),
    (1 << 63) - 1,
    1 << 55,
    (1 << 56) - 1,
    0xFF80 << 48,
];

type Check<'a> = &'a dyn Fn(&mut dyn Rng) -> bool;

fn on_the_sphere<const K: usize>(point: [f64; K]) -> bool {
    (point.iter().map(|x| x * x).sum::<f64>() - 1.0).abs() < 1e-14
}

/// Tries every sampler, at its widest, on a generator of no particular type.
fn all_are_sound(script: &Scripted) -> bool {
    let logistic = InverseTransform::new(|u| libm::log(u / (1.0 - u))).unwrap();
    let widest_wait = Exponential::new(37.001 / f64::MAX).unwrap();
    let widest_normal = Normal::new(0.0, f64::MAX / 14.001).unwrap();
    let checks: [Check; 10] = [
        &|rng| logistic.sample(rng).is_finite(),
        &|rng| (0.0..=f64::MAX).contains(&widest_wait.sample(rng)),
        &|rng| (1.0..2.0).contains(&Flat::new(1.0, 2.0).unwrap().sample(rng)),
        &|rng| {
            <[f64; 2]>::from(BoxMuller.pair(rng)).iter().all(|x| x.abs() < 9.0)
        },
        &|rng| <[f64; 2]>::from(Polar.pair(rng)).iter().all(|x| x.abs() < 13.0),
        &|rng| Ziggurat::new().sample(rng).abs() < 14.0,
        &|rng| widest_normal.sample(rng).is_finite(),
        &|rng| on_the_sphere(Archimedes.sample(rng)),
        &|rng| on_the_sphere(Sphere::<1>::new().sample(rng)),
        &|rng| on_the_sphere(Sphere::<3>::new().sample(rng)),
    ];
    checks.iter().all(|check| check(&mut script.clone()))
}

#[test]
fn every_cycle_of_three_awkward_words_gives_sound_draws() {
    for a in AWKWARD {
        for b in AWKWARD {
            for c in AWKWARD {
                let script = Scripted::new([a, b, c]);
                assert!(all_are_sound(&script), "{script:x?}");
            }
        }
    }
}

#[test]
fn a_uniform_of_exactly_zero_gives_zero() {
    assert_eq!(Scripted::new([0]).sample(Exponential::STANDARD), 0.0);
    assert_eq!(BoxMuller.pair(&mut Scripted::new([0])), (0.0, 0.0));
}

#[test]
fn the_greatest_uniform_gives_53_ln_2() {
    let greatest = Scripted::new([u64::MAX]).sample(Exponential::STANDARD);
    assert!((greatest - 53.0 * std::f64::consts::LN_2).abs() < 1e-13);
}

#[test]
fn endless_rejection_falls_back_on_box_muller() {
    let stuck = || Scripted::new([u64::MAX]);
    assert_eq!(Polar.pair(&mut stuck()), BoxMuller.pair(&mut stuck()));
    assert_eq!(stuck().sample(Ziggurat::new()), stuck().sample(BoxMuller));
}

proptest! {
    #[test]
    fn any_stuck_generator_gives_sound_draws(a: u64, b: u64) {
        prop_assert!(all_are_sound(&Scripted::new([a])));
        prop_assert!(all_are_sound(&Scripted::new([a, b])));
    }
}
