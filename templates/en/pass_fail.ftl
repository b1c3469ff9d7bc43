### The method `pass-fail`.

title = Pass-fail test

too_many_failures = there are more `failures` than `trials`
    .advice = correct one of them

survived =
    { $units ->
        [one] { $survivors } of { $units } unit survived.
       *[other] { $survivors } of { $units } units survived.
    } The test says nothing about other times.

method = The bounds are Clopper and Pearson's, which hold at least as often as they state.
symbols = Of n units, r failed.
assumptions = The units are a random sample, and pass or fail independently.
