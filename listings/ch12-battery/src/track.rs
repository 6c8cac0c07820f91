//! One strand of a source, and its tests.

use prng_fit::FitError;
use rayon::prelude::*;

use crate::catalogue::{of_algebra, of_bytes, of_words};
use crate::entry::{DEFAULT_LIMIT, Entry, FEED};
use crate::{Strand, TestResult};

// ANCHOR: track
/// One strand, its tests, and its share of the latest block.
pub struct Track {
    strand: Strand,
    entries: Vec<Entry>,
    block: Vec<u32>,
}

impl Track {
    pub fn new(strand: Strand, bits: u32, is_wanted: fn(&str) -> bool) -> Self {
        let width = bits.min(32);
        let mut entries = match strand {
            Strand::Even | Strand::Odd => Vec::new(),
            Strand::Halves => of_bytes(width),
            Strand::High | Strand::Low if bits == 64 => of_words(width),
            _ => of_words(width).into_iter().chain(of_bytes(width)).collect(),
        };
        entries.extend(of_algebra(width));
        entries.retain(|entry| is_wanted(&entry.name));
        Self { strand, entries, block: Vec::new() }
    }
}
// ANCHOR_END: track

// ANCHOR: feed
impl Track {
    /// Adds its share of some words to the block that starts `bytes` in.
    pub fn take(&mut self, words: &[u64], bits: u32, bytes: u64) {
        if bytes == 0 || !matches!(self.strand, Strand::Even | Strand::Odd) {
            self.strand.take(words, bits, &mut self.block);
        }
    }

    /// Hands that block to the tests, and empties it.
    pub fn feed(&mut self, bytes: u64) {
        let is_late = bytes >= DEFAULT_LIMIT;
        self.entries.par_iter_mut().for_each(|entry| {
            let reads_all = bytes == 0 || is_late && entry.reads_all_later;
            let most = if reads_all { usize::MAX } else { entry.per_block };
            let share = &self.block[..most.min(self.block.len())];
            share.chunks(FEED).for_each(|few| entry.test.feed(few));
        });
        self.block.clear();
    }
}
// ANCHOR_END: feed

// ANCHOR: results
impl Track {
    /// What each test makes of the source's first `words`.
    pub fn results(
        &mut self,
        words: u64,
        word_bytes: u64,
    ) -> Vec<Result<TestResult, FitError>> {
        let strand = self.strand;
        let result = |entry: &mut Entry| {
            let needs = strand.source_words(entry.needs as u64);
            let outcome = if words >= needs {
                Ok(entry.test.judge()?)
            } else {
                Err(needs * word_bytes)
            };
            let name = entry.name.clone();
            Ok(TestResult::new(name, strand, entry.section, outcome))
        };
        self.entries.par_iter_mut().map(result).collect()
    }
}
// ANCHOR_END: results
