### The method `life-model`.

title = Stated life model

## Keys

missing = `parameters` needs `{ $name }`
unknown = unknown parameter `{ $name }`
takes_one = the { $family } distribution takes { $name }
takes_two = the { $family } distribution takes { $first } and { $second }
not_positive = `{ $name }` must be above 0, and is { $value }
    .advice = correct it

## The section

stated = The study states this { $family } distribution; no data stand behind it here.
method = The parameters are taken as exact.
assumptions = The source of the parameters is right for these units and conditions.
