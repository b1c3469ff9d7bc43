### What flows from one step to the next.

kind =
    { $kind ->
        [lifetimes] lifetimes
        [degradation] degradation
        [outages] outages
        [repairs] repairs
        [specimens] specimens
        [prior] a Wiener prior
       *[model] a life model
    }

holds_names = `{ $header }` holds names

## Moments on the clock of a log

needs_date = the data hold dates, so this must be a date such as 2024-03-30
needs_number = the data hold plain numbers, so this must be a number too
not_a_date = "{ $text }" is not a date
