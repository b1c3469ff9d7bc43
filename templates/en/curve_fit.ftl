### The method `curve-fit`.

title = Fitted reliability curve

survivors_left_out = Survivors are left out of the observed points, which understates reliability.
    .advice = Remove `points` to count them.
the_form = the { $form } form

## The section

follows = The { $form } curve follows the { $points } observed points with R² = { $r2 }.
no_distribution =
    The curve is no life distribution: it starts at { $start } and falls to { $floor }.
    Reliabilities outside that range have no life.
figure = The curve and the observed points
caption = Each point is a failure, at the middle of its step of the observed curve.
fitted_curve = Fitted curve

## The method

method =
    Unweighted least squares, after a scan for local minima, clipped to the range 0 to 1. { $interval ->
        [none] No bounds were asked for.
        [bootstrap] The bounds are percentiles of refits under random weights.
       *[auto] The bounds are percentiles of refits under random weights, widened to those of the
            maximum-likelihood fit, or for a form that is no life distribution to those of the
            observed curve.
    }
assumptions =
    The form also holds beyond the last failure. A good R² on the fitted data does not show that.
