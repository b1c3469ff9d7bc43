### Lists, and help with spelling.

list = { $before }, { $last }
list_and_more = { $shown } and { $more } more
either = { $first } or { $second }
both = { $first } and { $second }
quoted = “{ $name }”

did_you_mean = did you mean `{ $nearest }`?
choices = the choices are { $choices }
no_choices = there is none to choose from
