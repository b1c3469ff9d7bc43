### What is wrong with a study as a whole.

unreadable = cannot read the study { $file }: { $reason }
newer_format =
    this study is in format { $format }, and this runner reads up to format { $newest }
    .advice = install a newer runner
too_large = the study is past the limit of { $limit } sources, steps and requirements
    .advice = split it, or use `by`
empty = the study has no [data.NAME] and no [steps.NAME]
    .advice = `runner init` writes one to start from

## Names and methods

bad_name = "{ $name }" cannot be a name
    .advice = a name is up to 100 letters, digits, `-` and `_`; other words go into `title`
name_taken = `{ $name }` is the name of a source too
    .advice = sources and steps share one set of names; rename one
no_method = `{ $step }` needs the key `method`, as text
unknown_method = unknown method "{ $method }"
only_unknown = --only { $name }: there is no such step

## Edges

unknown_name = no source or step is named `{ $name }`
only_suffix = the only suffix is `.lower`: write `{ $base }` or `{ $base }.lower`
cycle = these steps form a cycle: { $cycle }
    .advice = point one of them at a source or an earlier step
needs = { $before } needs { $next }
wrong_kind =
    { $lower ->
        [yes]
            `{ $key }` takes { $taken }, but `{ $name }` gives { $given }, and `.lower` applies only
            where a life model is given and taken
       *[no] `{ $key }` takes { $taken }, but `{ $name }` gives { $given }
    }
nothing_to_take = nothing that a step can take
these_would_do = these would do: { $names }
none_would_do =
    nothing in the study gives that; `runner methods` lists what each method takes and gives
too_deep = steps are nested deeper than the limit of { $limit }
    .advice = put more parts into each system

## Variants of the study

vary_needs_a_key = `vary` must be a key of another part of the study
    .advice = such as "steps.lives.threshold"
in_variant = with { $key } = { $value }: { $fault }
no_such_result = the results hold no `{ $path }`
how_to_watch = write a path such as "steps.life.life.0.estimate"

data_for_study = { $file } holds data, and is not a study
    .advice = a study is a TOML file that names its data; draft one with: runner init --from "{ $file }"
