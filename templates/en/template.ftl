### What report templates say themselves, as `say("entry", argument=value)`.
###
### Users' templates may ask for these too, so an entry keeps its name and its arguments.

language = en
kicker = Reliability assessment
overrides = Run with changes to the study: { $changes }.

## The first page

verdicts = Verdicts
warning_from = Warning from { $source }: { $seen }
warning_of_check = Warning from { $source } (`{ $check }`): { $seen }
failures = What could not be estimated
details = details
answers = Answers
warnings = What could make this wrong
no_warnings =
    No check gave a warning. Each section ends with what its method assumes, which the data cannot
    always show.
contents = Contents

## A step's section

step = Step `{ $name }`, method `{ $method }`
step_from = Step `{ $name }`, method `{ $method }`, from { $inputs }
check_badge =
    { $status ->
        [pass] ✓ pass
        [warn] ! warning
       *[not-tested] note
    }
check_status =
    { $status ->
        [pass] Pass
        [warn] Warning
       *[not-tested] Note
    }
method = Method.
assumes = Assumes.
reference = Reference.

## Tables

too_many_rows = { $title }: { $rows } rows are too many to write. Set `full_tables = true` for them.
rows = { $rows } rows
rows_and_shown = { $rows } rows, the first { $shown } here
first_rows = the first { $shown } of { $rows } rows

## Data and provenance

data = Data
source = { $name }: { $kind }, from { $file }
inline_source = { $name }: { $kind }, from the study itself
provenance = Provenance
study_digest = study SHA-256
seed = seed
set = set
only = only
written_by = Written by runner { $version }. Bounds are rounded outwards.
full_numbers = Every number in full:
