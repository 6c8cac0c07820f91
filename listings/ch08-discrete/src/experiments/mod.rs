pub mod diagrams;
pub mod draws;
pub mod shuffles;
pub mod subsets;

/// The chapter's running example.
const WEIGHTS: [f64; 4] = [0.1, 0.3, 0.2, 0.4];

/// The middle word of those that make `up_to` give `choice`, out of `options`.
fn word_for(choice: u128, options: u128) -> u64 {
    (((2 * choice + 1) << 63) / options) as u64
}
