//! Zeros that stand for "not seen yet", and empty cells that stand for zero.
//!
//! Each function takes a chart's rows of returns, in which NaN is an empty cell.

/// A row and a period.
type Place = (usize, usize);

/// How many periods a row reaches.
pub fn filled(cells: &[f64]) -> usize {
    cells
        .iter()
        .rposition(|cell| !cell.is_nan())
        .map_or(0, |last| last + 1)
}

/// By the calendar: the first of some last periods without a return, after one that had many.
pub fn first_idle_period(rows: &[Vec<f64>]) -> Option<usize> {
    /// After so many, none in the next period is a surprise.
    const MANY: f64 = 5.0;

    let periods = rows.first()?.len();
    let total = |period: usize| rows.iter().map(|row| row[period].max(0.0)).sum::<f64>();

    let last_busy = (0..periods).rfind(|&period| total(period) > 0.0)?;
    (last_busy + 1 < periods && total(last_busy) >= MANY).then_some(last_busy + 1)
}

/// By age: the first zero in the corner that later batches have not reached, if it has no returns.
pub fn in_the_future(rows: &[Vec<f64>]) -> Option<Place> {
    const FEWEST_ZEROS: usize = 3;

    let periods = rows.first()?.len();
    let oldest = periods.max(rows.len());
    let unreached = |row: usize| (oldest - row..periods).map(move |period| (row, period));
    let corner = (0..rows.len()).flat_map(unreached);

    let written: Vec<Place> = corner
        .filter(|&(row, period)| !rows[row][period].is_nan())
        .collect();
    let are_zeros = written
        .iter()
        .all(|&(row, period)| rows[row][period] == 0.0);
    (are_zeros && written.len() >= FEWEST_ZEROS).then(|| written[0])
}

/// By age: the empty cell that ends a row early. That shows in a longer row below it, in empty
/// cells within rows, which can only be zeros, or where the batches `are_consecutive`.
pub fn left_out(rows: &[Vec<f64>], are_consecutive: bool) -> Option<Place> {
    let lengths: Vec<usize> = rows.iter().map(|row| filled(row)).collect();
    let is_latest_first = lengths.is_sorted() && lengths.first() < lengths.last();
    let has_holes = rows
        .iter()
        .any(|row| row[..filled(row)].iter().any(|cell| cell.is_nan()));

    let ends_early = |&row: &usize| {
        let next = lengths.get(row + 1).copied().unwrap_or(0);
        lengths[row] < next || (has_holes || are_consecutive) && lengths[row] + row < lengths[0]
    };
    let row = (0..rows.len())
        .find(ends_early)
        .filter(|_| !is_latest_first)?;
    Some((row, lengths[row]))
}
