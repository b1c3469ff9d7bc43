### What the reports and the terminal say of a run as a whole.

lost_comparison = This model lost its comparison, and nothing else rests on it.

## Steps without a result

step_failed = The step “{ $name }” failed.
step_skipped = The step “{ $name }” was skipped.
this_failed = This step failed.
this_skipped = This step was skipped.
needs_input = It needs “{ $input }”, which gave no result.

## The diagram of the study

graph = How the study is built
graph_caption = Arrows lead from the data to what is computed from them.
no_result = no result

## The summary

verdict_line = { $name }: { $words }. { $grounds }
carries_warnings = Its model carries warnings: { $warnings }.
check_in = { $check } in { $from }
accepted = Accepted: “{ $reason }”
accepted_check_in = { $check } in { $from } (accepted)
answer_line = { $name }: { $sentence }
report_at = Report: { $path }

## The first page

rests_on_lower_curve =
    This takes “{ $name }” at its { $level } one-sided lower confidence bound, and not at its
    estimate. What follows from that is a cautious value, and no estimate.
more_in_section = More answers stand in the step's own section.
data_named = The data “{ $name }”
requirement_named = The requirement “{ $name }”
on_lower_curve = { $quantity }, on the lower curve
lower_curve_is = The lower curve is this model's { $level } one-sided lower confidence bound at each time.
