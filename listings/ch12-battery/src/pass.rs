//! One reading of a source, from its first block to its last.

use rayon::ThreadPool;
use rayon::prelude::*;

use crate::packing::Packing;
use crate::track::Track;
use crate::{BatteryError, Source, Strand, Summary};

// ANCHOR: pass
/// A source, and the tests that are reading it.
pub struct Pass<'a> {
    source: Source<'a>,
    packing: Packing,
    tracks: Vec<Track>,
    pool: ThreadPool,
    /// The words read so far, and what each counts for against the limit.
    pub words: u64,
    pub word_bytes: u64,
}

impl<'a> Pass<'a> {
    pub fn new(
        source: Source<'a>,
        is_wanted: fn(&str) -> bool,
        pool: ThreadPool,
    ) -> Result<Self, BatteryError> {
        let packing = source.packing()?;
        let track = |&strand| Track::new(strand, packing.bits, is_wanted);
        let tracks = Strand::all(packing.bits).iter().map(track).collect();
        let word_bytes = source.word_bytes(&packing);
        Ok(Self { source, packing, tracks, pool, words: 0, word_bytes })
    }
}
// ANCHOR_END: pass

// ANCHOR: read
impl Pass<'_> {
    /// Feeds up to `wanted` more words to every test, and says how many.
    pub fn read_block(&mut self, wanted: usize) -> Result<usize, BatteryError> {
        let bytes = self.words * self.word_bytes;
        let mut few = Vec::new();
        let mut got = 0;
        while got < wanted {
            // So few words stay in the processor's cache.
            let count = (wanted - got).min(8192);
            self.source.read(&mut few, count * self.packing.digits)?;
            self.packing.pack(&mut few);
            for track in &mut self.tracks {
                Track::take(track, &few, self.packing.bits, bytes);
            }
            got += few.len();
            if few.len() < count {
                break;
            }
        }
        let feed = |track: &mut Track| track.feed(bytes);
        self.pool.install(|| self.tracks.par_iter_mut().for_each(feed));
        self.words += got as u64;
        Ok(got)
    }
}
// ANCHOR_END: read

// ANCHOR: summary
impl Pass<'_> {
    /// What the tests make of the stream so far.
    pub fn summary(&mut self) -> Result<Summary, BatteryError> {
        let each =
            |track: &mut Track| track.results(self.words, self.word_bytes);
        let all = self.tracks.par_iter_mut().flat_map(each);
        Ok(Summary {
            results: self.pool.install(|| all.collect::<Result<_, _>>())?,
            bytes: self.words * self.word_bytes,
            stray_bytes: self.source.stray_bytes(&self.packing),
            bits: self.packing.bits,
            stopped_at_failure: false,
        })
    }
}
// ANCHOR_END: summary
