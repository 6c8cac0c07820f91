//! Cycle detection, from Brent, "An improved Monte Carlo factorization
//! algorithm" (1980).

/// The shape of the path that a seed's states follow.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Orbit {
    /// The number of states before the cycle, counting the seed.
    pub tail: u64,
    /// The number of states in the cycle.
    pub period: u128,
}

fn find_period<S: Copy + PartialEq>(
    seed: S,
    step: impl Fn(S) -> S,
    max_steps: u64,
) -> Option<u64> {
    let mut hare = seed;
    let mut tortoise = seed;
    let mut tortoise_moved_at = 0;
    for steps in 1..=max_steps {
        hare = step(hare);
        if hare == tortoise {
            return Some(steps - tortoise_moved_at);
        }
        if steps.is_power_of_two() {
            tortoise = hare;
            tortoise_moved_at = steps;
        }
    }
    None
}

/// The tail and the period, or `None` if no cycle shows within `max_steps`.
/// Three times their sum is always enough steps.
///
/// ```
/// use prng_basics::{Orbit, find_orbit};
///
/// // Doubling, keeping the last digit: 1, then 2, 4, 8, 6, 2, ...
/// let orbit = find_orbit(1, |x| 2 * x % 10, 100);
/// assert_eq!(orbit, Some(Orbit { tail: 1, period: 4 }));
/// ```
pub fn find_orbit<S: Copy + PartialEq>(
    seed: S,
    step: impl Fn(S) -> S,
    max_steps: u64,
) -> Option<Orbit> {
    let period = find_period(seed, &step, max_steps)?;
    let mut hare = seed;
    for _ in 0..period {
        hare = step(hare);
    }
    let mut tortoise = seed;
    let mut tail = 0;
    while tortoise != hare {
        tortoise = step(tortoise);
        hare = step(hare);
        tail += 1;
    }
    Some(Orbit { tail, period: period.into() })
}
