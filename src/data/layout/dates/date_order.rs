//! The orders in which a date's three numbers are written.

use crate::text::{Text, say};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    YearMonthDay,
    DayMonthYear,
    MonthDayYear,
}

impl Order {
    pub const ALL: [Self; 3] = [Self::YearMonthDay, Self::DayMonthYear, Self::MonthDayYear];

    /// The order in a `date_format`, where it gives all three.
    pub fn of_format(format: &str) -> Option<Self> {
        let format = format.replace("%-", "%");
        let place = |codes: &[&str]| codes.iter().filter_map(|code| format.find(code)).min();
        let year = place(&["%Y", "%y"])?;
        let month = place(&["%m", "%b", "%B"])?;
        let day = place(&["%d", "%e"])?;

        if year < month && month < day {
            Some(Self::YearMonthDay)
        } else if day < month && month < year {
            Some(Self::DayMonthYear)
        } else if month < day && day < year {
            Some(Self::MonthDayYear)
        } else {
            None
        }
    }

    /// A `date_format` that states it, for months that are named or numbered.
    pub fn format(self, names_months: bool) -> &'static str {
        match self {
            Self::YearMonthDay if names_months => "%y-%b-%d %H:%M",
            Self::DayMonthYear if names_months => "%d-%b-%y %H:%M",
            Self::YearMonthDay => "%y/%m/%d %H:%M",
            Self::DayMonthYear => "%d/%m/%Y %H:%M",
            Self::MonthDayYear => "%m/%d/%Y %H:%M",
        }
    }

    pub fn name(self) -> Text {
        match self {
            Self::YearMonthDay => say!(data_dates::year_month_day),
            Self::DayMonthYear => say!(data_dates::day_month_year),
            Self::MonthDayYear => say!(data_dates::month_day_year),
        }
    }

    pub fn others(self) -> [Self; 2] {
        match self {
            Self::YearMonthDay => [Self::DayMonthYear, Self::MonthDayYear],
            Self::DayMonthYear => [Self::YearMonthDay, Self::MonthDayYear],
            Self::MonthDayYear => [Self::YearMonthDay, Self::DayMonthYear],
        }
    }
}

/// Something for each order.
#[derive(Debug, Default, Clone, Copy)]
pub struct ByOrder<T> {
    year_first: T,
    day_first: T,
    month_first: T,
}

impl<T: Copy> ByOrder<T> {
    pub fn from_fn(value: impl Fn(Order) -> T) -> Self {
        Self {
            year_first: value(Order::YearMonthDay),
            day_first: value(Order::DayMonthYear),
            month_first: value(Order::MonthDayYear),
        }
    }

    pub fn get(&self, order: Order) -> T {
        match order {
            Order::YearMonthDay => self.year_first,
            Order::DayMonthYear => self.day_first,
            Order::MonthDayYear => self.month_first,
        }
    }
}
