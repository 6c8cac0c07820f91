//! What a sum tree promises when its weights change.

use prng_basics::Counter;
use prng_discrete::{ChoiceError, DiscreteError, SumTree};
use prng_uniform::Scripted;
use proptest::collection::vec;
use proptest::prelude::{Strategy, prop_assert, prop_assert_eq, proptest};
use rand::RngExt;

fn weight() -> impl Strategy<Value = f64> {
    (0..3, -1074..1000)
        .prop_map(|(size, power)| f64::from(size) * f64::from(power).exp2())
}

proptest! {
    #[test]
    fn changes_leave_no_trace_and_a_zero_is_never_drawn(
        mut weights in vec(weight(), 1..20),
        changes in vec((0_usize..20, weight()), 0..40),
        word: u64,
    ) {
        weights[0] = 1.0;
        let mut tree = SumTree::new(&weights).unwrap();
        for (index, weight) in changes {
            let index = index % weights.len();
            weights[index] = weight;
            tree.set(index, weight).unwrap();
            prop_assert_eq!(tree.weights(), &weights);
            match SumTree::new(&weights) {
                Ok(fresh) => prop_assert_eq!(&tree, &fresh),
                Err(_) => prop_assert_eq!(tree.total(), 0.0),
            }
            for word in [0, word, u64::MAX] {
                match Scripted::new([word]).sample(&tree) {
                    Ok(index) => prop_assert!(weights[index] > 0.0),
                    Err(_) => prop_assert!(weights.iter().all(|&w| w == 0.0)),
                }
            }
        }
    }
}

#[test]
fn evenly_spaced_words_are_shared_exactly_at_any_scale() {
    for scale in [1.0, 5e-324, 2_f64.powi(1020)] {
        let weights = [1.0, 0.0, 3.0, 2.0, 2.0].map(|weight| weight * scale);
        let draws = Counter::new(1 << 53, 1 << 54)
            .sample_iter(SumTree::new(&weights).unwrap());
        let mut counts = [0; 5];
        draws.take(1024).for_each(|index| counts[index.unwrap()] += 1);
        assert_eq!(counts, [128, 0, 384, 256, 256]);
    }
}

#[test]
fn a_refused_change_names_its_cause_and_changes_nothing() {
    let before = SumTree::new(&[f64::MAX, 1.0, 2.0]).unwrap();
    for (index, weight, cause) in [
        (3, 1.0, ChoiceError::NoSuchIndex(3, 3)),
        (1, -1.0, DiscreteError::Negative(1).into()),
        (2, f64::NAN, DiscreteError::NotANumber(2).into()),
        (1, f64::MAX, DiscreteError::InfiniteSum.into()),
        (0, f64::INFINITY, DiscreteError::InfiniteSum.into()),
    ] {
        let mut tree = before.clone();
        assert_eq!(tree.set(index, weight), Err(cause));
        assert_eq!(tree, before);
    }
    assert_eq!(SumTree::new(&[]), Err(DiscreteError::Empty));
    assert_eq!(SumTree::new(&[0.0]), Err(DiscreteError::AllZero));
    // One at a time the small weights are rounded away, but not together.
    let small = 2_f64.powi(969);
    let heavy = SumTree::new(&[f64::MAX, 0.0, small, small]);
    assert_eq!(heavy, Err(DiscreteError::InfiniteSum));
}
