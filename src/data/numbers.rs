//! Numbers as people write them. The decimal mark is decided from a whole column, never from its first rows.

use super::keys::DecimalMark;
use super::spelling::narrow;
use super::table::{TYPED, Table, text};
use crate::study::Problem;

pub fn is_missing(cell: &str) -> bool {
    const MARKERS: [&str; 18] = [
        "", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "nat", "null", "none", "nil", "-",
        "--", "–", "—", "?", "\\n",
    ];
    let cell = text(cell);
    cell.len() <= 4
        && (cell == "."
            || MARKERS
                .iter()
                .any(|marker| cell.eq_ignore_ascii_case(marker)))
}

/// The value under one decimal mark. Other marks must stand between groups of three digits.
pub fn parse(cell: &str, mark: DecimalMark) -> Option<f64> {
    let finite = |text: &str| {
        fast_float2::parse::<f64, _>(text)
            .ok()
            .filter(|value| value.is_finite())
    };
    if let Some(typed) = cell.strip_prefix(TYPED) {
        return finite(typed);
    }
    let (decimal, other) = if mark == DecimalMark::Point {
        ('.', ',')
    } else {
        (',', '.')
    };
    let plain = |c: char| {
        if matches!(c, '−' | '–') {
            '-'
        } else {
            narrow(c)
        }
    };
    let cell: String = cell
        .strip_prefix('\'')
        .unwrap_or(cell)
        .chars()
        .take(400)
        .map(plain)
        .collect();
    let (sign, unsigned) = cell.split_at(usize::from(cell.starts_with(['+', '-'])));
    let (whole, rest) =
        unsigned.split_at(unsigned.find([decimal, 'e', 'E']).unwrap_or(unsigned.len()));
    let groups: Vec<&str> = whole
        .split([other, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'])
        .collect();
    if let [first, middle @ .., last] = groups.as_slice() {
        // India groups by two above the thousands.
        let regular = middle.iter().all(|group| group.len() == 3)
            || (other == ',' && middle.iter().all(|group| group.len() == 2));
        if !regular || last.len() != 3 || !(1..=3).contains(&first.len()) || first.starts_with('0')
        {
            return None;
        }
    }
    if rest.contains(other) || cell.len() >= 400 {
        return None;
    }
    finite(&format!(
        "{sign}{}{}",
        groups.concat(),
        rest.replace(decimal, ".")
    ))
}

/// What the cells of a column say about its decimal mark.
#[derive(Default, Clone, Copy)]
struct Votes {
    point: bool,
    comma: bool,
    /// Cells such as 1.234, which are numbers either way.
    doubtful_point: bool,
    doubtful_comma: bool,
    /// A whole number of four digits or more suggests that thousands are not grouped. Typed lists mix both.
    ungrouped: bool,
}

impl Votes {
    /// Notes a cell, and returns its value under a decimal point: NaN if it is missing, infinity if it is no number.
    #[inline]
    fn read(&mut self, cell: &str) -> f64 {
        let bytes = cell.as_bytes();
        if let Some(value) = fast_float2::parse::<f64, _>(bytes)
            .ok()
            .filter(|value| value.is_finite())
        {
            if !self.point {
                match bytes.iter().rposition(|byte| *byte == b'.') {
                    Some(at)
                        if at + 4 == bytes.len()
                            && (1.0..1000.0).contains(&value.abs())
                            && !cell.contains(['e', 'E']) =>
                    {
                        self.doubtful_point = true
                    }
                    Some(_) => self.point = true,
                    None => self.ungrouped |= value.abs() >= 1000.0,
                }
            }
            return value;
        }
        if is_missing(cell) {
            return f64::NAN;
        }
        let [by_point, by_comma] =
            [DecimalMark::Point, DecimalMark::Comma].map(|mark| parse(cell, mark));
        match (by_point, by_comma) {
            (Some(_), None) => self.point = true,
            (None, Some(_)) => self.comma = true,
            (Some(a), Some(b)) if a != b => {
                *if a.abs() > b.abs() {
                    &mut self.doubtful_comma
                } else {
                    &mut self.doubtful_point
                } = true
            }
            _ => {}
        }
        by_point.unwrap_or(f64::INFINITY)
    }

    fn of(table: &Table, column: usize) -> (Vec<f64>, Self) {
        let (values, pieces) = table.scan(column, Self::read);
        let join = |a: Self, (b, _): (Self, usize)| Self {
            point: a.point || b.point,
            comma: a.comma || b.comma,
            doubtful_point: a.doubtful_point || b.doubtful_point,
            doubtful_comma: a.doubtful_comma || b.doubtful_comma,
            ungrouped: a.ungrouped || b.ungrouped,
        };
        (values, pieces.into_iter().fold(Self::default(), join))
    }

    fn certain(self) -> Option<DecimalMark> {
        match (self.point, self.comma) {
            (true, _) => Some(DecimalMark::Point),
            (_, true) => Some(DecimalMark::Comma),
            _ => None,
        }
    }
}

pub struct Numbers {
    /// NaN where missing, and infinite where the cell is no number.
    pub values: Vec<f64>,
    /// `None` where no cell has a mark.
    pub mark: Option<DecimalMark>,
    /// A row whose reading rests on the custom of the separator alone.
    pub assumed: Option<usize>,
}

pub fn read(table: &Table, column: usize, stated: Option<DecimalMark>) -> Result<Numbers, Problem> {
    let (values, votes) = Votes::of(table, column);
    let (mark, assumed) = match stated.or(votes.certain()) {
        None if votes.doubtful_point || votes.doubtful_comma => settle(table, column, votes)?,
        mark => (mark, None),
    };
    let by_comma = |cell: &str| {
        if is_missing(cell) {
            f64::NAN
        } else {
            parse(cell, DecimalMark::Comma).unwrap_or(f64::INFINITY)
        }
    };
    Ok(Numbers {
        values: if mark == Some(DecimalMark::Comma) {
            table.map(column, by_comma)
        } else {
            values
        },
        mark,
        assumed,
    })
}

/// The mark on which all columns of numbers agree, of those that show theirs.
fn shared_mark(table: &Table) -> Option<DecimalMark> {
    let columns = (0..table.headers.len()).map(|column| Votes::of(table, column));
    let numeric = columns.filter(|(values, votes)| {
        !(votes.point && votes.comma) && (votes.comma || !values.contains(&f64::INFINITY))
    });
    let mut marks = numeric.filter_map(|(_, votes)| votes.certain());
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// Decides a column whose every mark could be either kind: by the other columns of numbers, or else by the separator.
fn settle(
    table: &Table,
    column: usize,
    votes: Votes,
) -> Result<(Option<DecimalMark>, Option<usize>), Problem> {
    if table.separator == Some(b',') && !votes.doubtful_comma {
        return Ok((Some(DecimalMark::Point), None));
    }
    if let Some(mark) = *table.decimal_mark.get_or_init(|| shared_mark(table)) {
        return Ok((Some(mark), None));
    }
    let doubtful = table.map(column, |cell| {
        parse(cell, DecimalMark::Point) != parse(cell, DecimalMark::Comma)
    });
    let row = doubtful.iter().position(|doubtful| *doubtful).unwrap_or(0);
    // 812 beside 1.500 is how grouped thousands look, and how neither fixed nor shortest decimals do.
    let looks_grouped = || {
        let ends_in_zero = table.map(column, |cell| cell.ends_with('0'));
        let bare = table.map(column, |cell| {
            cell != "0" && !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
        });
        bare.contains(&true)
            && doubtful
                .iter()
                .zip(ends_in_zero)
                .any(|(doubtful, zero)| *doubtful && zero)
    };
    match (table.separator, votes.doubtful_point, votes.doubtful_comma) {
        (Some(b','), false, true) if !votes.ungrouped => Ok((Some(DecimalMark::Point), Some(row))),
        (Some(b';'), false, true) if !looks_grouped() => Ok((Some(DecimalMark::Comma), Some(row))),
        (separator, true, false) if separator != Some(b';') && !looks_grouped() => {
            Ok((Some(DecimalMark::Point), Some(row)))
        }
        _ => Err(table
            .problem(
                column,
                row,
                "is ambiguous: its mark may be a decimal mark or may group thousands, and no other cell tells",
            )
            .help("set `decimal = \".\"` or `decimal = \",\"` for this source")),
    }
}
