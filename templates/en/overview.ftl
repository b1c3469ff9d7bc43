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
