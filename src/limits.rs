//! Sizes past which a study is refused at once.
//!
//! All lie far above real use; `docs/data.md` lists them.

pub const STUDY_BYTES: u64 = 64 << 20;
pub const FILE_BYTES: u64 = 2 << 30;
/// Files of one source, which share `FILE_BYTES`.
pub const FILES: usize = 10_000;
pub const WORKBOOK_UNPACKED_BYTES: u64 = 512 << 20;
pub const ROWS: usize = 50_000_000;
pub const COLUMNS: usize = 20_000;
pub const CELLS: usize = 200_000_000;
/// The last line that a key may name.
pub const HEADER_LINE: usize = 100_000;
pub const COUNT: f64 = 1e12;
pub const GROUPS: usize = 100_000;
/// Groups that one step compares with one another.
pub const COMPARED_GROUPS: usize = 100;
pub const STEPS: usize = 10_000;
pub const DRAWS: usize = 2_000_000;
/// The most to which a step raises its draws, unasked, for a high confidence.
pub const ADDED_DRAWS: usize = 200_000;
/// Entries of any one list of questions, values or parts.
pub const LIST: usize = 1_000;
/// Models that one model consults, through every level of nesting.
pub const MODEL_SIZE: usize = 2_000;
/// Systems, comparisons and lower curves built one on another.
pub const NESTING: usize = 50;
/// Rows of a table that is written without `full_tables`.
pub const TABLE_ROWS: usize = 100_000;
