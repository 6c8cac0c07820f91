//! The counts, the gamma family and the normal's relatives at the ends of their
//! ranges: a parameter is either refused by name, or gives sound draws from
//! any words at all.

use prng_continuous::{
    Beta, Binomial, BinomialByWaiting, CovarianceError, Gamma, Geometric,
    MultivariateNormal, ParameterError, Poisson, PoissonByWaiting, StudentT,
    TruncatedNormal,
};
use prng_uniform::Scripted;
use rand::distr::Distribution;

use crate::edges::AWKWARD;

const INFINITY: f64 = f64::INFINITY;
const NUMBERS: [f64; 22] = [
    f64::NAN,
    -INFINITY,
    -f64::MAX,
    -1.0,
    -0.0,
    0.0,
    5e-324,
    1e-300,
    2e-18,
    1e-15,
    1e-3,
    0.1,
    0.5,
    1.0 - f64::EPSILON / 2.0,
    1.0,
    40.0,
    1e4,
    1e15,
    1e18,
    1e305,
    f64::MAX,
    INFINITY,
];

/// Tries every pair of awkward words, if the parameters are accepted.
#[track_caller]
fn sound<T: std::fmt::Debug, D: Distribution<T> + std::fmt::Debug>(
    sampler: Result<D, ParameterError>,
    is_sound: impl Fn(&T) -> bool,
) {
    let Ok(sampler) = sampler else { return };
    for a in AWKWARD {
        for b in AWKWARD {
            let draw = sampler.sample(&mut Scripted::new([a, b]));
            assert!(is_sound(&draw), "{draw:?} from {a:x}, {b:x}: {sampler:?}");
        }
    }
}

#[test]
fn no_parameters_and_no_words_give_a_wild_draw() {
    let size = |x: &f64| (0.0..=f64::MAX).contains(x);
    for x in NUMBERS {
        let near = |&k: &u64| (k as f64 - x).abs() <= 11.0 * x.sqrt() + 31.0;
        sound(Geometric::new(x), |&k| k >= 1);
        sound(Poisson::new(x), near);
        sound(PoissonByWaiting::new(x), |&k| k as f64 <= 2.0 * x + 60.0);
        for n in [0, 1, 1000, 1 << 31, 1 << 53] {
            sound(Binomial::new(n, x), |&k| k <= n);
            sound(BinomialByWaiting::new(n, x), |&k| k <= n);
        }
        sound(Gamma::chi_squared(x), size);
        sound(StudentT::new(x), |t| t.is_finite());
        for y in NUMBERS {
            sound(Gamma::new(x, y), size);
            sound(Beta::new(x, y), |b| (0.0..=1.0).contains(b));
            for (mean, sd) in
                [(0.0, 1.0), (-1e300, 1e306), (1.0, 1e-300), (0.0, 5e-324)]
            {
                let inside = |z: &f64| z.is_finite() && (x..=y).contains(z);
                sound(TruncatedNormal::new(mean, sd, x, y), inside);
            }
        }
    }
}

#[track_caller]
fn refused<D: std::fmt::Debug>(
    sampler: Result<D, ParameterError>,
    cause: &str,
) {
    let message = sampler.unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn refusals_name_the_parameter() {
    for bad in [f64::NAN, -1e-9, INFINITY] {
        refused(Geometric::new(bad), "the probability");
        refused(Poisson::new(bad), "the mean");
        refused(PoissonByWaiting::new(bad), "the mean");
        refused(Binomial::new(5, bad), "the probability");
        refused(BinomialByWaiting::new(5, bad), "the probability");
        refused(Gamma::new(bad, 1.0), "the shape");
        refused(Gamma::new(1.0, bad), "the scale");
        refused(Gamma::chi_squared(bad), "degrees of freedom");
        refused(StudentT::new(bad), "degrees of freedom");
        refused(Beta::new(bad, 1.0), "alpha");
        refused(Beta::new(1.0, bad), "beta");
        refused(TruncatedNormal::new(0.0, bad, 0.0, 1.0), "deviation");
        refused(TruncatedNormal::new(0.0, 1.0, bad, -1.0), "low end");
    }
    refused(Geometric::new(0.0), "from 2e-18 to 1, but it is 0.0");
    refused(Poisson::new(1e306), "from 0 to 1e15");
    refused(Binomial::new(1 << 63, 0.5), "at most 2^53");
    refused(BinomialByWaiting::new(1 << 40, 0.5), "from 0 to 1e6");
    refused(Gamma::new(1e9, 1e300), "too large for an f64");
    refused(StudentT::new(0.01), "from 0.1");
    refused(TruncatedNormal::new(0.0, 1e-300, 1.0, 2.0), "distance");
    refused(TruncatedNormal::new(0.0, 1e300, 0.0, 1e-300), "width");
}

#[test]
fn a_matrix_that_is_no_covariance_matrix_is_refused() {
    use CovarianceError::{
        Empty, NotFinite, NotPositiveDefinite, NotSymmetric, Size,
    };
    let of = |rows: &[&[f64]]| {
        let rows: Vec<Vec<f64>> = rows.iter().map(|row| row.to_vec()).collect();
        MultivariateNormal::new(&vec![0.0; rows.len()], &rows).err()
    };
    assert_eq!(of(&[]), Some(Empty));
    assert_eq!(of(&[&[1.0, 0.0], &[1.0]]), Some(Size(2)));
    assert_eq!(of(&[&[f64::NAN]]), Some(NotFinite));
    assert_eq!(of(&[&[1.0, 0.5], &[0.4, 1.0]]), Some(NotSymmetric(1, 0)));
    assert_eq!(of(&[&[-1.0]]), Some(NotPositiveDefinite(0)));
    assert_eq!(of(&[&[1.0, 2.0], &[2.0, 1.0]]), Some(NotPositiveDefinite(1)));
    assert_eq!(
        of(&[&[1e-300, 1e300], &[1e300, 1.0]]),
        Some(NotPositiveDefinite(1))
    );
    // Singular on paper, whichever way the floats round.
    for x in (1..100).map(|i| f64::from(i) / 10.0) {
        assert_eq!(
            of(&[&[0.7, 0.7 * x], &[0.7 * x, 0.7 * x * x]]),
            Some(NotPositiveDefinite(1))
        );
    }
    // Each pair is possible, but not all three together.
    assert_eq!(
        of(&[&[1.0, 0.9, 0.9], &[0.9, 1.0, 0.0], &[0.9, 0.0, 1.0]]),
        Some(NotPositiveDefinite(2))
    );
    // Neither rounding in the symmetry nor a difference of scale is a fault.
    assert_eq!(of(&[&[1.0, 0.1 + 0.2], &[0.3, 1.0]]), None);
    assert_eq!(of(&[&[1e-200, 0.5], &[0.5, 1e200]]), None);
    let infinite_mean = MultivariateNormal::new(&[INFINITY], &[vec![1.0]]);
    assert_eq!(infinite_mean, Err(NotFinite));
}
