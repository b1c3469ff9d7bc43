### The method `rating`.

title = Rating

## Failures and checks

no_stress = “{ $model }” has no stress to rate.
    .advice = Name a step that has `stress`. A system is rated part by part.
which_stress = `column` must name one of the stresses of “{ $model }”; { $help }.
no_effect = Under this model, { $stress } does not move that life, so it has no rating.
    .advice = If that life is never reached because too few units can fail, raise `reliability`.
out_of_reach =
    { $is_always_reached ->
        [yes] Under this model that life is reached at any { $stress }, so there is no rating.
       *[no] Under this model no { $stress } gives that life, so there is no rating.
    }
    .advice = Check `time` and its unit, and whether the data show this stress to move life.
no_safe_bound = At this confidence, no { $stress } is shown to give that life.
    .advice =
        The data leave the stress law too open, and the estimate is no safe limit. Test more units,
        or levels that lie further apart.
above_test = The rating, { $rating }, lies above the highest stress on test, { $highest }.
    .advice =
        Other ways of failing may set in there, and the bounds do not allow for them. Rate no higher
        than was tested, or test a higher level.
far_from_test =
    The rating, { $rating }, lies { $spans } times the span of the test below its lowest stress,
    { $lowest }.
    .advice =
        It rests on the stress law far more than on the test, and the bounds do not allow for a wrong
        law. Test a level nearer to it.
within_reach = The rating lies within reach of the tested stresses.

## The section

subject =
    The { $is_highest ->
        [yes] highest
       *[no] lowest
    } { $is_a_column ->
        [yes] value of { $stress }
       *[no] { $stress }
    } at which { $share } of the units last { $time }
others_in_use = The other stresses are as in use.
take_the_bound =
    { $is_heat ->
        [yes] As a thermal index, the data support { $bound }.
       *[no] As a derating limit, the data support { $bound }.
    }
halving = The rise from there that halves the life
rating = Rating
halving_interval = Halving interval
required = Required life
figure = Rating of { $stress }
caption = The rating is where the life crosses the required one, and its bounds are where the band does.

method =
    The stress at which the model's life equals the required one. Each bound is the stress at which a
    bound on that life does, and so holds as often.
symbols =
    S is the rating: the stress at which the life at the reliability R equals the required life T.
assumptions = The stress law holds from the tested stresses to the rated one, which is constant.
