### What report templates say themselves, as `say("entry", argument=value)`.
###
### Users' templates may ask for these too, so an entry keeps its name and its arguments.

language = en
kicker = Reliability assessment
overrides = Run with changes to the study: { $changes }.
only_run = Only this part of the study was run: { $names }.

## Punctuation

comma = ,{ " " }
semicolon = ;{ " " }
colon = :{ " " }
full_stop = .
gap = { " " }
in_brackets = ({ $words })
quoted = “{ $words }”

## The first page

verdicts = Verdicts
with_open_warnings = { $verdict }, with open warnings
open_warnings =
    See open { $many ->
        [yes] warnings
       *[no] warning
    } { $numbers }.
accepted_warnings =
    See accepted { $many ->
        [yes] warnings
       *[no] warning
    } { $numbers }.
failures = What could not be estimated
details = details
answers = Answers
quantity = Quantity
estimate = Estimate
bounds = Bounds
confidence = Confidence
required = Required
picture =
    { $has_targets ->
        [yes] Interval and target
       *[no] Interval
    }
warnings = What could make this wrong
no_warnings =
    No check gave a warning on anything that the answers rest on. Each section ends with what its
    method assumes, which the data cannot always show.
open = open
accepted = accepted
reason = Accepted because:
contents = Contents

## A step's section

inputs = Inputs
step = name and method
default = default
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
see_warning = See warning { $number }.
method = Method.
same_method = As under { $title }, with the same assumptions.
assumes = Assumes.
reference = Reference.
outranked = The models that were not chosen
model = Model
parameters = Parameters
their_warnings = Warnings, on which nothing rests

## Tables

too_many_rows = { $title }: { $rows } rows are too many to write. Set `full_tables = true` for them.
rows = { $rows } rows
first_rows = the first { $shown } of { $rows } rows
in_file = in `{ $file }`
as_csv = As CSV:

## The appendix

appendix = Appendix
data = Data
study_text = The study's text
study_is_cut = The rest is too long to print. The hash below is that of the whole file.
provenance = Provenance
study_digest = study SHA-256
seed = seed
written_by = Written by runner { $version }. Bounds are rounded outwards.
full_numbers = Every number in full:
signatures = Signatures
role = Role
name = Name
signature = Signature
date = Date
