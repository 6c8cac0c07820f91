//! The Twister's characteristic polynomial, and its jump. See Matsumoto and
//! Nishimura (1998), and Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer,
//! "Efficient jump ahead for F2-linear random number generators" (2008).

use num_bigint::BigUint;

use crate::mt19937::{M, N, TWIST, next_word};
use crate::sparse::sparse_power_of_z;
use crate::{Mt19937, Polynomial};

impl Mt19937 {
    /// The characteristic polynomial of the recurrence, of degree 19,937.
    pub fn characteristic_polynomial() -> Polynomial {
        let power = |k: usize| Polynomial::new(BigUint::from(1_u8) << k);
        let t = &power(N - 1) + &power(M - 1);
        let mut polynomial = power(0);
        for j in 0..32 {
            polynomial = &t * &polynomial;
            if j == 31 {
                polynomial.coefficients <<= 1;
            }
            polynomial = &polynomial + &Polynomial::new((TWIST >> j) & 1);
        }
        polynomial
    }
}

/// The `N` words that begin `distance` places after `words` do, which is at
/// least 1.
fn words_after(words: &[u32; N], distance: BigUint) -> [u32; N] {
    let modulus = Mt19937::characteristic_polynomial();
    let jump = sparse_power_of_z(&modulus, &(distance - 1_u8));
    let mut x = words.to_vec();
    for k in 0..=jump.degree() as usize {
        x.push(next_word(x[k], x[k + 1], x[k + M]));
    }
    let mut sum = [0; N];
    for k in jump.exponents() {
        for (total, word) in sum.iter_mut().zip(&x[1 + k as usize..]) {
            *total ^= word;
        }
    }
    sum
}

impl Mt19937 {
    /// Skips `steps` outputs, in time proportional to `log(steps)`. The state
    /// and the position are just those that drawing them would leave.
    ///
    /// ```
    /// use prng_basics::Generator;
    ///
    /// let mut twister = prng_modern::Mt19937::new(5489);
    /// twister.jump(9999_u32);
    /// assert_eq!(twister.next_value(), 4_123_659_995);
    /// ```
    pub fn jump(&mut self, steps: impl Into<BigUint>) {
        let mut words = *self.state();
        let mut position: BigUint = steps.into() + self.position();
        if position > N.into() {
            // Whole twists, leaving a position from 1 to N.
            let distance = (&position - 1_u8) / N * N;
            position -= &distance;
            words = words_after(&words, distance);
        }
        let position = position.try_into().expect("it is at most N");
        *self = Self::from_state_at(words, position)
            .expect("no step leads to the zero state");
    }
}
