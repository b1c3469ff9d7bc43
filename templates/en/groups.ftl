### A step that ran for each value of the column $by.

name = { $by } { $group }
headline = { $by } { $group }: { $sentence }
for_group = For { $by } { $group }: { $message }
for_groups = For { $by } { $group } (and likewise { $others }): { $message }
ran_for_each = The step ran for each of the { $groups } values of { $by }.
only_first_shown =
    Only the first { $shown } are drawn and shown in full; results.json holds them all.
others_differ = For { $group }; other groups differ.

## The table and the figures

table = The groups compared
status = Status
status_word =
    { $status ->
        [ok] ok
        [skipped] skipped
       *[failed] failed
    }
warning = warning
together = { $title }: the groups together
curves = Each line is one group's estimate of reliability, within its { $interval } if it has any.
for_worst_group =
    For { $by } { $group }, the worst group: { $message } The verdict is the same for { $others }.
some_of =
    Of the { $groups } groups, these { $order ->
        [lowest] have the lowest answers
        [highest] have the highest answers
       *[first] come first
    }; the step's table compares them all.
some_drawn = It shows only { $drawn } of the { $groups } groups, and may lack the worst.
