//! The judge's test for a CDF that is slow, or that jumps: the CDF places the
//! bins beforehand, and the draws are only counted.

use prng_modern::Pcg32;
use rand::SeedableRng;

use crate::judge::{DRAWS, THRESHOLD, p_value};

/// A bin holds the values up to and including its edge. One more holds the rest.
pub struct Bins {
    edges: Vec<f64>,
    /// The CDF at each edge, and then 1.
    below: Vec<f64>,
}

/// The least float from `low` to `high` at which `cdf` reaches `share`.
fn quantile(
    cdf: impl Fn(f64) -> f64,
    share: f64,
    mut low: f64,
    mut high: f64,
) -> f64 {
    if cdf(low) >= share {
        return low;
    }
    while low.next_up() < high {
        // Halving the bits, and not the value, soon reaches 10^-300.
        let middle = if low > 0.0 {
            f64::from_bits(low.to_bits().midpoint(high.to_bits()))
        } else {
            low.midpoint(high)
        };
        if cdf(middle) >= share { high = middle } else { low = middle }
    }
    high
}

impl Bins {
    /// 64 equal bins, and ever rarer ones in the tails, with no edge outside
    /// `low..=high`.
    pub fn by_quantiles(cdf: impl Fn(f64) -> f64, low: f64, high: f64) -> Self {
        let rare = (7..=16).map(|halvings| 0.5_f64.powi(halvings));
        let shares = rare
            .clone()
            .rev()
            .chain((1..64).map(|i| f64::from(i) / 64.0))
            .chain(rare.map(|share| 1.0 - share));
        Self::at(shares.map(|share| quantile(&cdf, share, low, high)), &cdf)
    }

    /// Bins with these edges, joined where they would expect under ten draws.
    pub fn at(
        edges: impl IntoIterator<Item = f64>,
        cdf: impl Fn(f64) -> f64,
    ) -> Self {
        let least = 10.0 / f64::from(DRAWS);
        let mut bins = Self { edges: Vec::new(), below: Vec::new() };
        for edge in edges {
            let (below, before) =
                (cdf(edge), bins.below.last().unwrap_or(&0.0));
            if below - before >= least && 1.0 - below >= least {
                bins.edges.push(edge);
                bins.below.push(below);
            }
        }
        assert!(!bins.edges.is_empty(), "one bin tests nothing");
        bins.below.push(1.0);
        bins
    }

    /// The lesser of two p-values: for all the bins, and for the tails alone.
    fn score(&self, mut draw: impl FnMut(&mut Pcg32) -> f64) -> f64 {
        let mut rng = Pcg32::seed_from_u64(1958);
        let mut counts = vec![0; self.below.len()];
        for _ in 0..DRAWS {
            let x = draw(&mut rng);
            assert!(x.is_finite());
            counts[self.edges.partition_point(|&edge| edge < x)] += 1;
        }
        let (mut all, mut tails, mut middle) = (vec![], vec![], (0, 0.0));
        let mut from = 0.0;
        for (count, &to) in counts.into_iter().zip(&self.below) {
            all.push((count, to - from));
            if to < 0.016 || from > 0.984 {
                tails.push((count, to - from));
            } else {
                middle = (middle.0 + count, middle.1 + to - from);
            }
            from = to;
        }
        let whole = p_value(all.into_iter());
        if tails.is_empty() {
            whole
        } else {
            whole.min(p_value(tails.into_iter().chain([middle])))
        }
    }

    #[track_caller]
    pub fn assert_fits(&self, case: &str, draw: impl FnMut(&mut Pcg32) -> f64) {
        let score = self.score(draw);
        assert!(
            score > THRESHOLD,
            "{case}: a right sampler failed: p = {score:e}"
        );
    }

    #[track_caller]
    pub fn assert_caught(
        &self,
        case: &str,
        draw: impl FnMut(&mut Pcg32) -> f64,
    ) {
        let score = self.score(draw);
        assert!(
            score < THRESHOLD,
            "{case}: a wrong sampler passed: p = {score:e}"
        );
    }
}
