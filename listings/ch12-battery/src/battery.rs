//! Running every test in one pass. On testing at each doubling, see
//! Doty-Humphrey's PractRand.

use std::num::NonZero;
use std::thread;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::entry::{BLOCK, DEFAULT_LIMIT};
use crate::pass::Pass;
use crate::{BatteryError, Source, Summary, TestResult, Verdict};

// ANCHOR: progress
/// How far a run has got.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Progress {
    /// The bytes tested so far.
    pub bytes: u64,
    /// The most that will be read.
    pub limit: u64,
}
// ANCHOR_END: progress

// ANCHOR: checkpoint
/// The verdict so far, when the data have doubled.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checkpoint {
    /// The bytes tested so far.
    pub bytes: u64,
    /// It allows for there being many checkpoints.
    pub verdict: Verdict,
}

impl Checkpoint {
    /// More times than a count of bytes can double.
    pub const MOST: u32 = 64;

    fn of(summary: &Summary) -> Self {
        let ps = summary.results.iter().filter_map(TestResult::p_value);
        let worst = ps.map(|p| Verdict::of(p * f64::from(Self::MOST))).max();
        let verdict = worst.unwrap_or(Verdict::NotEnoughData);
        Self { bytes: summary.bytes, verdict }
    }
}
// ANCHOR_END: checkpoint

// ANCHOR: settings
/// The battery, and its settings.
///
/// ```
/// use prng_battery::{Battery, Source, Verdict};
///
/// let counter = Source::values(0.., 0..=u64::MAX);
/// let summary = Battery::new().stop_at_failure(true).run(counter)?;
/// assert_eq!((summary.verdict(), summary.bytes), (Verdict::Fail, 4 << 20));
/// # Ok::<(), prng_battery::BatteryError>(())
/// ```
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Battery {
    limit: u64,
    threads: usize,
    is_wanted: fn(&str) -> bool,
    stops_at_failure: bool,
}

impl Default for Battery {
    fn default() -> Self {
        Self::new()
    }
}

impl Battery {
    /// 256 MiB.
    pub const DEFAULT_LIMIT: u64 = DEFAULT_LIMIT;

    /// A battery that reads up to 256 MiB and uses every core.
    pub fn new() -> Self {
        Self {
            limit: Self::DEFAULT_LIMIT,
            threads: 0,
            is_wanted: |_| true,
            stops_at_failure: false,
        }
    }

    /// Reads at most this many bytes. Where the source is not a reader, a
    /// word of up to 32 bits counts as four bytes, and a longer one as eight.
    pub fn limit(self, bytes: u64) -> Self {
        Self { limit: bytes, ..self }
    }

    /// Uses at most this many threads, or one for each core if it is zero.
    /// The results are the same with any number.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Runs only the tests whose names are accepted by `is_wanted`.
    pub fn only(self, is_wanted: fn(&str) -> bool) -> Self {
        Self { is_wanted, ..self }
    }

    /// Whether to stop at the first [`Checkpoint`] whose verdict is a failure.
    pub fn stop_at_failure(self, stops_at_failure: bool) -> Self {
        Self { stops_at_failure, ..self }
    }

    fn pool(&self) -> Result<ThreadPool, BatteryError> {
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        let threads =
            NonZero::new(self.threads).map_or_else(cores, NonZero::get);
        // There are too few tests to keep more threads than this busy.
        let pool =
            ThreadPoolBuilder::new().num_threads(threads.min(32)).build();
        pool.map_err(|cause| BatteryError::Threads(cause.to_string()))
    }
}
// ANCHOR_END: settings

// ANCHOR: loop
impl Battery {
    /// Like [`Battery::run_with_progress`], and tells `watcher`, if there is
    /// one, the verdict at each doubling short of the limit.
    ///
    /// # Errors
    /// As for [`Battery::run`].
    pub fn run_with_checkpoints(
        &self,
        source: Source<'_>,
        mut progress: impl FnMut(Progress),
        watcher: Option<&dyn Fn(Checkpoint)>,
    ) -> Result<Summary, BatteryError> {
        let mut pass = Pass::new(source, self.is_wanted, self.pool()?)?;
        let most = self.limit / pass.word_bytes;
        loop {
            let wanted = (most - pass.words).min(BLOCK as u64);
            let got = pass.read_block(wanted as usize)?;
            let bytes = pass.words * pass.word_bytes;
            progress(Progress { bytes, limit: self.limit });
            if got < BLOCK || pass.words == most {
                return pass.summary();
            }
            let is_watched = watcher.is_some() || self.stops_at_failure;
            if is_watched && pass.words.is_power_of_two() {
                let summary = pass.summary()?;
                let checkpoint = Checkpoint::of(&summary);
                if let Some(tell) = watcher {
                    tell(checkpoint);
                }
                if self.stops_at_failure && checkpoint.verdict == Verdict::Fail
                {
                    return Ok(Summary { stopped_at_failure: true, ..summary });
                }
            }
        }
    }
}
// ANCHOR_END: loop

// ANCHOR: run
impl Battery {
    /// Tests a source, up to the limit or its end.
    ///
    /// # Errors
    /// If the source's range has fewer than two values, if a value is outside
    /// it, if a reader fails, or if threads cannot be started.
    pub fn run(&self, source: Source<'_>) -> Result<Summary, BatteryError> {
        self.run_with_progress(source, |_| ())
    }

    /// Like [`Battery::run`], calling `progress` after every few megabytes.
    ///
    /// # Errors
    /// As for [`Battery::run`].
    pub fn run_with_progress(
        &self,
        source: Source<'_>,
        progress: impl FnMut(Progress),
    ) -> Result<Summary, BatteryError> {
        self.run_with_checkpoints(source, progress, None)
    }
}
// ANCHOR_END: run
