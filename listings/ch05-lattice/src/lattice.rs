//! Which lattice a generator's points lie on; see Knuth, *The Art of Computer
//! Programming*, volume 2, section 3.3.4.

use prng_lcg::{Lcg, Recurrence, gcd};

use crate::LatticeError;

/// The lattices of an LCG's pairs, triples, and so on.
///
/// ```
/// let lattice = prng_lattice::Lattice::new(401, 1024)?;
/// assert_eq!(lattice.spectral_test(2)?.nu_squared, 578);
/// # Ok::<(), prng_lattice::LatticeError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Lattice {
    recurrence: Recurrence,
    /// One value of the generator, which fixes where the planes lie.
    start: u64,
    modulus: u128,
}

impl Lattice {
    /// The lattice of the multiplier `a` for the modulus `m` just as given, as
    /// in published tables. Its planes are counted for `c = 0`.
    ///
    /// # Errors
    /// Unless `2 <= m <= 2^64` and `0 < a < m`.
    pub fn new(a: u64, m: u128) -> Result<Self, LatticeError> {
        Ok(Self { recurrence: Recurrence::new(a, 0, m)?, start: 1, modulus: m })
    }

    /// The multiplier, reduced by the lattice's modulus.
    pub fn multiplier(&self) -> u64 {
        (u128::from(self.recurrence.a()) % self.modulus) as u64
    }

    /// The number of the lattice's points in the unit cube. It divides `m`.
    pub fn modulus(&self) -> u128 {
        self.modulus
    }

    /// The coarsest lattice that holds the cycle which this generator enters.
    /// With `c = 0`, `m` a power of two and an odd seed, its modulus is `m / 4`
    /// if `a mod 8` is 5, and `m / 2` if it is 3.
    ///
    /// ```
    /// use prng_lattice::Lattice;
    /// use prng_lcg::Lcg;
    ///
    /// let lcg = Lcg::new(69069, 0, 1 << 32, 1)?;
    /// assert_eq!(Lattice::of(&lcg)?.modulus(), 1 << 30);
    /// # Ok::<(), prng_lattice::LatticeError>(())
    /// ```
    ///
    /// # Errors
    /// If the cycle is a single value.
    pub fn of(lcg: &Lcg) -> Result<Self, LatticeError> {
        let recurrence = lcg.recurrence();
        // No tail is longer than 64 steps.
        let start = recurrence.after(lcg.state(), 64);
        let difference = recurrence.step(start).abs_diff(start);
        match recurrence.m() / gcd(recurrence.m(), difference.into()) {
            1 => Err(LatticeError::FixedPoint(start)),
            modulus => Ok(Self { recurrence, start, modulus }),
        }
    }

    /// How many planes of a short relation's family there is room for. Its
    /// first entry other than zero must be positive.
    pub(crate) fn planes(&self, relation: &[i64]) -> u64 {
        let mut x = self.start;
        let mut sum = 0;
        for &h in relation {
            sum += i128::from(h) * i128::from(x);
            x = self.recurrence.step(x);
        }
        let through_corners =
            sum.unsigned_abs().is_multiple_of(self.recurrence.m());
        let mixed_signs = relation.iter().any(|&h| h < 0);
        let never_zero = self.recurrence.c() == 0
            && gcd(self.multiplier().into(), self.modulus) == 1;
        if through_corners && (mixed_signs || never_zero) {
            one_norm(relation) - 1
        } else {
            one_norm(relation)
        }
    }
}

pub(crate) fn one_norm(relation: &[i64]) -> u64 {
    relation.iter().map(|h| h.unsigned_abs()).sum()
}
