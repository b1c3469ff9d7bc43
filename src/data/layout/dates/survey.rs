//! What the cells of some columns say about the order of their dates and about their offsets.

use super::date_order::{ByOrder, Order};
use super::stamp::{Day, Stamp};

#[derive(Default)]
pub struct Survey {
    ruled_out: ByOrder<bool>,
    /// Whether the two other orders give different dates for some cell.
    others_differ: ByOrder<bool>,
    pub needs_order: bool,
    pub with_offset: bool,
    pub without_offset: bool,
    /// Of dates such as 24-Jan-13, a bit for each first and for each last number.
    first_numbers: u32,
    last_numbers: u32,
}

/// What the cells leave open.
pub enum Verdict {
    Settled(Order),
    /// Either end could be the year, and the last looks far more like one.
    DayFirstAssumed,
    Ambiguous(Vec<Order>),
    /// No order fits all cells.
    Mixed,
}

impl Survey {
    pub fn note(&mut self, stamp: &Stamp) {
        self.with_offset |= stamp.offset.is_some();
        self.without_offset |= stamp.offset.is_none();
        if let Day::Plain(_) = stamp.day {
            return;
        }
        if let Day::Around {
            day_first,
            year_first,
        } = stamp.day
        {
            self.first_numbers |= 1 << day_first.day();
            self.last_numbers |= 1 << year_first.day();
        }

        let others_differ = |order: Order| {
            let [one, another] = order.others();
            stamp.day.in_order(one) != stamp.day.in_order(another)
        };
        self.add(&Self {
            ruled_out: ByOrder::from_fn(|order| stamp.day.in_order(order).is_none()),
            others_differ: ByOrder::from_fn(others_differ),
            needs_order: true,
            ..Self::default()
        });
    }

    pub fn add(&mut self, other: &Self) {
        let either = |a: ByOrder<bool>, b: ByOrder<bool>| {
            ByOrder::from_fn(|order| a.get(order) || b.get(order))
        };

        self.ruled_out = either(self.ruled_out, other.ruled_out);
        self.others_differ = either(self.others_differ, other.others_differ);
        self.needs_order |= other.needs_order;
        self.with_offset |= other.with_offset;
        self.without_offset |= other.without_offset;
        self.first_numbers |= other.first_numbers;
        self.last_numbers |= other.last_numbers;
    }

    pub fn names_months(&self) -> bool {
        self.first_numbers != 0
    }

    /// The one order that every cell allows, or the first of two that give the same dates.
    pub fn verdict(&self) -> Verdict {
        let is_possible = |&order: &Order| !self.ruled_out.get(order);
        let mut open: Vec<Order> = Order::ALL.into_iter().filter(is_possible).collect();

        for third in Order::ALL {
            let [one, another] = third.others();
            if open.contains(&one) && !self.others_differ.get(third) {
                open.retain(|&order| order != another);
            }
        }

        let days_vary_more = self.first_numbers.count_ones() > self.last_numbers.count_ones();
        match open[..] {
            [] => Verdict::Mixed,
            [order] => Verdict::Settled(order),
            [Order::YearMonthDay, Order::DayMonthYear] if days_vary_more => {
                Verdict::DayFirstAssumed
            }
            _ => Verdict::Ambiguous(open),
        }
    }
}
