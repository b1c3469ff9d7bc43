### The method `compare`.

title = Comparison of models

## Keys, failures and checks

listed_twice = `{ $name }` is listed twice
    .advice = remove one
none_scored =
    No model can be scored: that takes two distinct failure times, and an estimate at each.
    .advice = For a model with only a bound, name "step.lower".
no_scores = Without `data` there are no scores and no best model.
fresh_data = No model was fitted to the scoring data.
same_data = The scoring data were also used to fit { $models }.
    .advice =
        That favours the most flexible model, not the one that predicts best. Score on later data.
unranked = { $models } cannot be ranked, for lack of an estimate at some failure times.
poor_fit =
    Even the best model predicts worse than a flat line, so what follows from it is unreliable.
    .advice = Conditions may have changed between the two sets of data.

## Sentences

best =
    Of { $models ->
        [one] { $models } model
       *[other] { $models } models
    }, “{ $best }” predicts the { $failures } observed failures best: R² is { $r2 }.
best_and_next =
    Of { $models } models, “{ $best }” predicts the { $failures } observed failures best: R² is
    { $r2 }, against { $next_r2 } for the next, “{ $next }”.
drawn_together = The models { $models } are drawn together. Without `data` none is scored or handed on.

## The table and the figure

best_model = Best model
scores = Scores, best first
model = Model
anova_r_squared = ANOVA R²
residual_squares = Residual sum of squares
figure = The models together
caption = Each line is one model's estimate of reliability.
models_drawn = Only the first { $most } models are drawn.

## The method

method =
    Each model predicts the reliability observed at each failure. R² is 1 for a perfect prediction,
    and negative for one worse than a flat line. The paper's ANOVA ratio flatters a wrong curve, and
    is shown beside it.
symbols =
    Y is an observed reliability, m the mean of those, and M what the model predicts. The second is
    the ANOVA ratio.
assumptions = The data for scoring are not those that the models were fitted to.
