//! The words with which people mark failures and survivors.

use crate::data::spelling::folded;

/// Words with `|` between them.
#[derive(Clone, Copy)]
pub struct Words(pub &'static str);

impl Words {
    /// Whether the text is one of them, however it is spaced and in whatever letter case.
    pub fn include(self, text: &str) -> bool {
        let is_letter = |c: &char| !matches!(c, ' ' | '_');
        let text = folded(text);

        let is_text = |word: &str| {
            word.chars()
                .filter(is_letter)
                .eq(text.chars().filter(is_letter))
        };
        self.0.split('|').any(is_text)
    }

    /// Whether any of them is a part of the text.
    pub fn occur_in(self, text: &str) -> bool {
        let text = text.to_lowercase().replace(['_', '-'], " ");
        self.0.split('|').any(|stem| text.contains(stem))
    }

    /// Whether any of them is a whole word of the text.
    pub fn stand_in(self, text: &str) -> bool {
        let mut words = text.split(|c: char| !c.is_alphanumeric());
        self.include(text) || words.any(|word| self.include(word))
    }
}

pub const FAILED: Words = Words(
    "f|fail|failed|failure|fault|faulty|broken|dead|event|exact|repair|repaired|replaced|\
     replacement|ausfall|ausgefallen|defekt|bruch|panne|失效|故障|失败|损坏",
);
pub const SURVIVED: Words = Words(
    "s|c|r|suspended|suspension|susp|censored|right|right-censored|right censored|survived|\
     survivor|surviving|running|working|alive|ok|pass|passed|unfailed|not failed|no failure|\
     no fail|did not fail|still running|still working|still alive|still ok|still in service|\
     in service|in-service|in operation|in use|on test|operating|operational|ongoing|active|intact|\
     runout|run-out|end|zensiert|intakt|in betrieb|läuft|läuft noch|durchläufer|en service|\
     截尾|删失|右删失|未失效|正常|运行中|打ち切り",
);
/// Found failed at the first look.
pub const LEFT: Words = Words("left|left-censored|left censored|linkszensiert|左删失|左截尾");
pub const INTERVAL: Words = Words("interval|interval-censored|interval censored|区间删失");
/// Opens the time in which a repairable unit is watched.
pub const START: Words = Words(
    "start|started|begin|install|installed|installation|commissioned|commissioning|beginn|\
     inbetriebnahme|début|开始|投运",
);
/// Ends that time, where another word may only mark an inspection.
pub const ENDS: Words = Words(
    "end|ended|ende|fin|0|s|c|false|no|censored|suspended|suspension|survived|right|retired|\
     scrapped|removed|sold|decommissioned|end of observation|end of test|结束|截尾",
);
pub const YES: Words = Words("1|1.0|1,0|1.00|true|yes|y|wahr|ja|vrai|是");
pub const NO: Words = Words("0|0.0|0,0|0.00|false|no|n|falsch|nein|faux|否");

/// Parts of a header under which "yes" may mean a survivor.
pub const CENSORING: Words = Words(
    "cens|susp|surviv|zens|alive|running|working|pass|runout|run out|unfailed|not fail|no fail|\
     in service|inservice|in use|in operation|operating|operational|functional|functioning|\
     active|intact|healthy|good|still|in betrieb|截尾|删失|打ち切り|在用|正常",
);

/// Phrases that tell of a survivor even within a remark.
pub const SURVIVAL: Words = Words(
    "still |suspended|censored|surviv|no fail|not fail|unfailed|runout|run out|in service|\
     did not|dnf|test stop|test end|end of test|terminated|withdrawn|unbroken|\
     läuft noch|zensiert|未失效|删失|截尾",
);

/// Words of a header over the names of units.
pub const UNIT_NAMES: Words = Words(
    "unit|serial|sn|s/n|id|specimen|sample|device|dut|part|item|machine|asset|equipment|node|host|\
     server|turbine|vehicle|engine|pump|cell|system|tag|gerät|maschine|probe|prüfling|anlage|\
     seriennr|seriennummer|样品|编号|设备|序列号",
);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Failed,
    Survived,
    Unknown,
}

pub fn meaning(text: &str) -> Meaning {
    if FAILED.include(text) || YES.include(text) {
        Meaning::Failed
    } else if SURVIVED.include(text) || NO.include(text) {
        Meaning::Survived
    } else {
        Meaning::Unknown
    }
}
