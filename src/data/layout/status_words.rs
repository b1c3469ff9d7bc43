//! The words with which people mark failures and survivors.

use crate::data::sheets::cell::text;
use crate::data::spelling::folded;

/// Words with `|` between them.
#[derive(Clone, Copy)]
pub struct Words(pub &'static str);

impl Words {
    /// Whether the cell is one of them, however it is spaced and in whatever letter case.
    pub fn include(self, cell: &str) -> bool {
        let cell = folded(text(cell));
        let is_cell = |word: &str| word.chars().filter(|&c| c != ' ').eq(cell.chars());
        self.0.split('|').any(is_cell)
    }

    /// Whether any of them is a part of the header.
    pub fn occur_in(self, header: &str) -> bool {
        let header = header.to_lowercase();
        self.0.split('|').any(|stem| header.contains(stem))
    }
}

pub const FAILED: Words = Words(
    "f|fail|failed|failure|fault|faulty|broken|dead|event|exact|repair|repaired|replaced|\
     replacement|ausfall|ausgefallen|defekt|panne|失效|故障|失败|损坏",
);
pub const SURVIVED: Words = Words(
    "s|c|r|suspended|suspension|susp|censored|right|right-censored|right censored|survived|\
     survivor|surviving|running|working|alive|ok|pass|passed|unfailed|not failed|no failure|\
     runout|run-out|end|zensiert|intakt|durchläufer|截尾|删失|未失效|正常|打ち切り",
);
pub const YES: Words = Words("1|1.0|1,0|1.00|true|yes|y|wahr|ja|vrai|是");
pub const NO: Words = Words("0|0.0|0,0|0.00|false|no|n|falsch|nein|faux|否");

/// Parts of a header under which "yes" may mean a survivor.
pub const CENSORING: Words =
    Words("cens|susp|surviv|zens|alive|running|working|pass|runout|截尾|删失|打ち切り|unfailed");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Failed,
    Survived,
    Unknown,
}

pub fn meaning(cell: &str) -> Meaning {
    if FAILED.include(cell) || YES.include(cell) {
        Meaning::Failed
    } else if SURVIVED.include(cell) || NO.include(cell) {
        Meaning::Survived
    } else {
        Meaning::Unknown
    }
}
