### What flows from one step to the next.

kind =
    { $kind ->
        [lifetimes] lifetimes
        [degradation] degradation
        [outages] outages
        [repairs] repairs
        [prior] a Wiener prior
       *[model] a life model
    }

holds_names = `{ $header }` holds names

## Moments on the clock of a log

needs_date = the log holds timestamps, so this must be a date such as 2024-03-30
needs_number = the log holds plain numbers, so this must be a number too
not_a_date = "{ $text }" is not a date
