//! A square matrix as people type it: `1,0,0,1`, `1 0; 0 1`, `[[1,0],[0,1]]`.

use anyhow::{Context, Result, ensure};

use crate::number::real;

/// The rows. If the text does not mark where they end, the count decides.
pub fn parse(text: &str) -> Result<Vec<Vec<f64>>> {
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for row in text.split([';', ']', '\n']) {
        let entries =
            row.split(|c: char| c == ',' || c == '[' || c.is_whitespace());
        let entries = entries.filter(|entry| !entry.is_empty());
        rows.push(
            entries
                .map(|entry| {
                    real(entry).with_context(|| format!("at {entry:?}"))
                })
                .collect::<Result<_>>()?,
        );
    }
    rows.retain(|row| !row.is_empty());
    if let [all] = &rows[..] {
        rows = all.chunks(all.len().isqrt()).map(Vec::from).collect();
    }
    let is_square = rows.iter().all(|row| row.len() == rows.len());
    ensure!(
        is_square && !rows.is_empty(),
        "expected a square matrix, such as 1,0.5,0.5,1"
    );
    Ok(rows)
}
