//! Polynomials over GF(2), and the test for a primitive one. See Golomb, *Shift
//! Register Sequences* (1967), and Knuth, *The Art of Computer Programming*,
//! volume 2.

use std::fmt::{self, Display};
use std::ops::{Add, Mul};

use num_bigint::BigUint;
use prng_mcg::is_prime;

use crate::PolynomialError;

/// A polynomial in z whose coefficients are bits, added by xor.
///
/// ```
/// use prng_modern::Polynomial;
///
/// let sum = Polynomial::new(0b11_u8);
/// assert_eq!((&sum * &sum).to_string(), "z^2 + 1");
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Polynomial {
    /// Bit `k` is the coefficient of z^k.
    pub coefficients: BigUint,
}

impl Polynomial {
    /// The polynomial whose coefficients are these bits.
    pub fn new(coefficients: impl Into<BigUint>) -> Self {
        Self { coefficients: coefficients.into() }
    }

    /// The highest power of z that it has, or 0 if it has none.
    pub fn degree(&self) -> u64 {
        self.coefficients.bits().saturating_sub(1)
    }

    /// The powers of z that it has, lowest first.
    pub fn exponents(&self) -> impl Iterator<Item = u64> {
        (0..=self.degree()).filter(|&k| self.coefficients.bit(k))
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    #[allow(clippy::suspicious_arithmetic_impl)]
    fn add(self, other: Self) -> Polynomial {
        Polynomial::new(&self.coefficients ^ &other.coefficients)
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        let mut product = BigUint::ZERO;
        for k in self.exponents() {
            product ^= &other.coefficients << k;
        }
        Polynomial::new(product)
    }
}

impl Polynomial {
    /// The remainder of z^n on division by this polynomial.
    ///
    /// ```
    /// use prng_modern::Polynomial;
    ///
    /// let modulus = Polynomial::new(0b10011_u8);
    /// assert_eq!(modulus.power_of_z(4_u8)?.to_string(), "z + 1");
    /// # Ok::<(), prng_modern::PolynomialError>(())
    /// ```
    ///
    /// # Errors
    /// If this polynomial is 0 or 1.
    pub fn power_of_z(
        &self,
        n: impl Into<BigUint>,
    ) -> Result<Self, PolynomialError> {
        if self.degree() == 0 {
            return Err(PolynomialError::Constant);
        }
        let n: BigUint = n.into();
        let mut power = Self::new(1_u8);
        for k in (0..n.bits()).rev() {
            power = &power * &power;
            if n.bit(k) {
                power.coefficients <<= 1;
            }
            // Long division: cancel the leading term until it is too low.
            while power.degree() >= self.degree() {
                let shift = power.degree() - self.degree();
                power.coefficients ^= &self.coefficients << shift;
            }
        }
        Ok(power)
    }

    /// Has z the order 2^p - 1 modulo this polynomial, whose degree is p?
    /// `primes` are the prime factors of 2^p - 1, repeats included. One above
    /// 2^64 is taken on trust to be prime.
    ///
    /// ```
    /// use prng_modern::Polynomial;
    ///
    /// assert_eq!(Polynomial::new(0b10011_u8).is_primitive(&[3, 5]), Ok(true));
    /// assert!(Polynomial::new(0b10011_u8).is_primitive(&[15]).is_err());
    /// ```
    ///
    /// # Errors
    /// If `primes` are not those factors, as they cannot be when p is 0.
    pub fn is_primitive(
        &self,
        primes: &[u128],
    ) -> Result<bool, PolynomialError> {
        let full = (BigUint::from(1_u8) << self.degree()) - 1_u8;
        let product: BigUint = primes.iter().product();
        let not_prime = |&q: &u128| q.try_into().is_ok_and(|q| !is_prime(q));
        if product != full || primes.iter().any(not_prime) {
            return Err(PolynomialError::Factors(self.degree()));
        }

        let one = Self::new(1_u8);
        for q in primes {
            if self.power_of_z(&full / q)? == one {
                return Ok(false);
            }
        }
        Ok(self.power_of_z(full)? == one)
    }
}

impl Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let term = |k| match k {
            0 => "1".to_owned(),
            1 => "z".to_owned(),
            _ => format!("z^{k}"),
        };
        let mut terms: Vec<String> = self.exponents().map(term).collect();
        terms.reverse();
        if terms.is_empty() { f.pad("0") } else { f.pad(&terms.join(" + ")) }
    }
}
