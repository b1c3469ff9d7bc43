//! What a signer must find in a report, and must not.

mod first_page;
mod qualifiers;
mod sections;

use crate::support::Folder;

/// Eight failures, of which two are tied, and a requirement that they meet.
const STUDY: &str = "
[study]
time_unit = 'h'

[data.bench]
kind = 'lifetimes'
failures = [380, 610, 740, 740, 970, 1090, 1210, 1400]
survivors = [1500, 1500]

[steps.life]
method = 'life-fit'
data = 'bench'
distribution = 'weibull'
reliability_at = [100]

[requirements.shift]
model = 'life'
reliability = 0.9
time = 100
";

/// Both reports of a study, and its run's summary.
struct Reports {
    html: String,
    markdown: String,
    summary: String,
}

impl Reports {
    #[track_caller]
    fn of(study: &str) -> Self {
        let folder = Folder::new();
        let run = folder.run(study);
        assert!(run.status <= 1, "{}", run.stderr);

        Self {
            html: folder.read("outputs/case/report.html"),
            markdown: folder.read("outputs/case/report.md"),
            summary: run.stdout,
        }
    }
}

/// The study with further keys in the table that has this header.
fn with_keys(study: &str, header: &str, keys: &str) -> String {
    assert!(study.contains(header));
    study.replace(header, &format!("{header}\n{keys}"))
}
