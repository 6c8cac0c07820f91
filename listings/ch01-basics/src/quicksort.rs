//! Quicksort with a choice of pivot, after Hoare, "Quicksort" (1962).

/// Sorts `items` and returns the number of comparisons made. `choose_pivot`
/// is given a length and returns a position, which is taken modulo the length.
///
/// ```
/// let mut items = [3, 1, 2];
/// let comparisons = prng_basics::quicksort(&mut items, |_| 0);
/// assert_eq!((items, comparisons), ([1, 2, 3], 3));
/// ```
pub fn quicksort(
    items: &mut [u64],
    mut choose_pivot: impl FnMut(usize) -> usize,
) -> u64 {
    let mut comparisons = 0;
    let mut unsorted = vec![items];
    while let Some(part) = unsorted.pop() {
        if part.len() < 2 {
            continue;
        }
        part.swap(0, choose_pivot(part.len()) % part.len());
        let mut smaller = 0;
        for i in 1..part.len() {
            comparisons += 1;
            if part[i] < part[0] {
                smaller += 1;
                part.swap(smaller, i);
            }
        }
        part.swap(0, smaller);
        let (left, pivot_and_right) = part.split_at_mut(smaller);
        unsorted.push(left);
        unsorted.push(&mut pivot_and_right[1..]);
    }
    comparisons
}
