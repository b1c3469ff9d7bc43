### The method `system`.

title = System

## Keys

unused_k = `{ $key }` has no meaning unless `structure` is "k-of-n"
needs_k = `k-of-n` needs `k`, from 1 to the { $parts } parts
    .advice = repeat a name in `parts` for each copy

## Checks

part_without_bounds =
    The part { $parts } is estimated without bounds, so the system has none either.
    .advice = Use a method that gives bounds, or state the part with `life-model`.
part_bound_only = The part { $parts } has only a lower bound, which is used in place of an estimate.
    .advice = The system's lower bound errs on the safe side, and it may have no estimate.
part_stated =
    The part { $parts } has stated parameters, and is taken as exact: the system's bounds allow for
    no error in it.
shared_data = The parts “{ $first }” and “{ $second }” rest on the same rows of data.
    .advice =
        { $is_allowed_for ->
            [yes] Their errors go together, and the bounds allow for that.
           *[no] Their errors go together, so the bounds are too narrow: leave `interval` at `auto`.
        } If the rows are tests of the whole system, its failures count twice: use one fit of them
        in place of the system, or give each part its own `mode`.

## Sentences

setting = For the system
works_while =
    The system works while { $needed } of its { $parts ->
        [one] { $parts } part
       *[other] { $parts } parts
    } { $needed ->
        [one] does
       *[other] do
    }.
most_risk = At { $time }, “{ $name }” carries most of the risk: { $share }.

## The table and the diagram

parts = The parts
part = Part
copies = Copies
taken_from = Taken from
basis =
    { $is_bound ->
        [yes] lower bound
       *[no] estimate
    }
risk_share = Share of the risk
diagram = Block diagram
diagram_caption = The system works while enough paths through working parts lead from top to bottom.
so_many = { $copies } copies
vote = { $needed } of { $parts }

## The method

method =
    The parts' reliabilities are joined at each time. { $interval ->
        [draws] Bounds are percentiles over draws of the parts' parameters, and copies of a part
            share each draw.
       *[auto] For each of the system's bounds, every part is taken at its own bound. Only in the
            lower bound of a series of parts with separate data may their errors offset one another,
            by draws.
    } A part's share of the risk is its part of the gains from making each perfect.
symbols =
    { $structure ->
        [k-of-n] N is the number of parts that work.
       *[other] The product is over the parts.
    }
assumptions = The parts fail independently, with no common cause, and none is repaired.
