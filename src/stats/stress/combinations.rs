//! The distinct stresses under which some rows were observed.

use foldhash::HashMap;
use std::cmp::Ordering;

/// A column of stresses: a code for each row, and a value for each code.
pub struct Column<'a> {
    pub codes: &'a [u32],
    pub values: &'a [f64],
}

/// The distinct combinations of stress among some rows.
pub struct Combinations {
    /// Each combination's stresses, in ascending order.
    pub values: Vec<Vec<f64>>,
    /// Each row's combination; empty where there are no stresses, and so only one.
    of_row: Vec<u32>,
}

impl Combinations {
    /// The columns are of one length.
    pub fn of(columns: &[Column]) -> Self {
        let rows = columns.first().map_or(0, |column| column.codes.len());
        let mut all = Self {
            values: vec![Vec::new()],
            of_row: vec![0; rows],
        };

        for column in columns {
            all.refine(column);
        }
        all.sort();
        all
    }

    /// Splits each combination by the values that one more stress takes within it.
    fn refine(&mut self, column: &Column) {
        let mut known = HashMap::default();
        let mut refined = Vec::new();

        // The last answer for each code spares nearly every look-up. A small group of a large file
        // may have fewer rows than the file has codes, and does without.
        let is_worthwhile = column.values.len() <= self.of_row.len();
        let mut last = vec![
            None;
            if is_worthwhile {
                column.values.len()
            } else {
                0
            }
        ];

        for (combination, &code) in self.of_row.iter_mut().zip(column.codes) {
            let before = *combination;
            let code = code as usize;
            if let Some(&Some((from, to))) = last.get(code)
                && from == before
            {
                *combination = to;
                continue;
            }

            let value = column.values[code];
            *combination = *known.entry((before, value.to_bits())).or_insert_with(|| {
                refined.push([&self.values[before as usize][..], &[value]].concat());
                refined.len() as u32 - 1
            });
            if is_worthwhile {
                last[code] = Some((before, *combination));
            }
        }
        self.values = refined;
    }

    fn sort(&mut self) {
        let mut order: Vec<usize> = (0..self.values.len()).collect();
        order.sort_by(|&a, &b| {
            let ordering = self.values[a].partial_cmp(&self.values[b]);
            ordering.unwrap_or(Ordering::Equal)
        });

        let mut places = vec![0; order.len()];
        for (place, &combination) in order.iter().enumerate() {
            places[combination] = place as u32;
        }
        for combination in &mut self.of_row {
            *combination = places[*combination as usize];
        }
        self.values = order.iter().map(|&old| self.values[old].clone()).collect();
    }

    pub fn of_row(&self, row: usize) -> usize {
        self.of_row.get(row).map_or(0, |&index| index as usize)
    }

    /// The rows of each combination, be they lifetimes or the paths of units.
    pub fn share_out<T: Copy>(&self, rows: &[T]) -> Vec<Vec<T>> {
        if self.of_row.is_empty() {
            return vec![rows.to_vec(); self.values.len()];
        }

        let mut sizes = vec![0; self.values.len()];
        for &combination in &self.of_row {
            sizes[combination as usize] += 1;
        }

        let mut shares: Vec<Vec<T>> = sizes.into_iter().map(Vec::with_capacity).collect();
        for (row, &combination) in rows.iter().zip(&self.of_row) {
            shares[combination as usize].push(*row);
        }
        shares
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_fall_into_ascending_combinations() {
        // "85" and "85.0" are two codes of one value.
        let heat = Column {
            codes: &[0, 1, 2, 0, 1],
            values: &[85.0, 60.0, 85.0],
        };
        let volts = Column {
            codes: &[0, 0, 0, 1, 0],
            values: &[12.0, 5.0],
        };
        let combinations = Combinations::of(&[heat, volts]);

        assert_eq!(
            combinations.values,
            [[60.0, 12.0], [85.0, 5.0], [85.0, 12.0]]
        );
        assert_eq!(
            combinations.share_out(&['a', 'b', 'c', 'd', 'e']),
            [vec!['b', 'e'], vec!['d'], vec!['a', 'c']]
        );
    }

    #[test]
    fn without_a_stress_all_rows_are_one_combination() {
        assert_eq!(Combinations::of(&[]).share_out(&[1, 2]), [[1, 2]]);
    }
}
