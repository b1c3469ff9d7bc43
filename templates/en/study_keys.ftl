### What is wrong with a key of the study, or with its value.

## Keys

unknown_key = unknown key `{ $key }`
missing_key = `{ $path }` needs the key `{ $key }`

# $about is the key's description in the schema.
about_key = `{ $key }`: { $about }
about_key_with_choices = `{ $key }`: { $about } One of: { $choices }.
add_key = `{ $key }`: add it
add_key_with_choices = `{ $key }`: add it. One of: { $choices }.

## Types

# $types is a list of `type_name`, joined by `either`.
wrong_type = `{ $key }` must be { $types }
type_name =
    { $kind ->
        [integer] a whole number
        [number] a number
        [string] text in quotes
        [boolean] true or false
        [array] a list in [ ]
       *[object] a table
    }
either = { $first } or { $second }

leave_out_quotes = leave out the quotes
add_brackets = put the value in square brackets, even if it is the only one

## Text

not_a_choice = `{ $key }` cannot be "{ $text }"
time_too_large = this time is too large
not_a_b_life = "{ $text }" is not a B-life
    .advice = write "B10" for the time by which 10 % fail, or the reliability 0.9

## Lists

too_short = `{ $key }` needs at least { $least } here, and has { $length }
too_long = `{ $key }` has { $length } entries, and the limit is { $most }

## Numbers

# $range is a list of the limits below, joined by `both`.
out_of_range = `{ $key }` must be { $range }, and is { $value }
at_least = at least { $limit }
above = above { $limit }
at_most = at most { $limit }
below = below { $limit }
both = { $first } and { $second }

write_b_life =
    write "B{ $percent }" for the time by which { $percent } % fail, or a reliability such as 0.9
write_fraction = it is a fraction: write { $fraction }
write_complement = if that is the risk, write { $fraction }
