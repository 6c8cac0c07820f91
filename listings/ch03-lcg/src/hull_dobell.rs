//! The conditions for full period, from Hull and Dobell, "Random number
//! generators" (1962).

use std::fmt;

use crate::{Recurrence, gcd};

/// A condition of the Hull-Dobell theorem that a recurrence breaks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Flaw {
    /// Condition 1: `c` and `m` share this factor.
    SharedFactor(u128),
    /// Condition 2: no prime of this factor of `m` divides `a - 1`.
    MissingFactor(u128),
    /// Condition 3: 4 divides `m` but not `a - 1`.
    MissingFour,
}

impl Recurrence {
    /// Every Hull-Dobell condition that fails, in order.
    ///
    /// ```
    /// use prng_lcg::{Flaw, Recurrence};
    ///
    /// assert_eq!(Recurrence::new(3, 1, 8)?.flaws(), [Flaw::MissingFour]);
    /// # Ok::<(), prng_lcg::LcgError>(())
    /// ```
    pub fn flaws(&self) -> Vec<Flaw> {
        let m = self.m();
        let a_minus_one = u128::from(self.a() - 1);
        let mut flaws = Vec::new();

        let shared = gcd(m, self.c().into());
        if shared > 1 {
            flaws.push(Flaw::SharedFactor(shared));
        }
        let mut rest = m;
        while gcd(rest, a_minus_one) > 1 {
            rest /= gcd(rest, a_minus_one);
        }
        if rest > 1 {
            flaws.push(Flaw::MissingFactor(rest));
        }
        if m.is_multiple_of(4) && !a_minus_one.is_multiple_of(4) {
            flaws.push(Flaw::MissingFour);
        }
        flaws
    }

    /// Whether all `m` values lie on one cycle.
    pub fn has_full_period(&self) -> bool {
        self.flaws().is_empty()
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SharedFactor(factor) => {
                write!(f, "c and m share the factor {factor}")
            }
            Self::MissingFactor(factor) => {
                write!(f, "{factor} divides m but is coprime to a - 1")
            }
            Self::MissingFour => write!(f, "4 divides m but not a - 1"),
        }
    }
}
