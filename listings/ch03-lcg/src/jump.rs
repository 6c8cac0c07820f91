//! Jumping ahead, from Brown, "Random number generation with arbitrary strides"
//! (1994).

use crate::Recurrence;
use crate::recurrence::multiply_add;

impl Recurrence {
    /// The value `steps` places after `x`, by repeated doubling.
    ///
    /// ```
    /// let recurrence = prng_lcg::Recurrence::new(5, 1, 8)?;
    /// assert_eq!(recurrence.after(0, 3), 7);
    /// # Ok::<(), prng_lcg::LcgError>(())
    /// ```
    pub fn after(&self, mut x: u64, mut steps: u128) -> u64 {
        let m = self.m();
        // These constants take 1 step at a time, then 2, then 4, and so on.
        let mut a = self.a();
        let mut c = self.c();
        while steps > 0 {
            if steps % 2 == 1 {
                x = multiply_add(a, x, c, m);
            }
            c = multiply_add(a, c, c, m);
            a = multiply_add(a, a, 0, m);
            steps /= 2;
        }
        x
    }
}
