### The life distributions, as they stand in a sentence.

name =
    { $family ->
        [weibull] Weibull
        [lognormal] lognormal
        [exponential] exponential
        [normal] normal
        [loglogistic] loglogistic
        [logistic] logistic
        [gamma] gamma
        [weibull-3] three-parameter Weibull
        [lognormal-3] three-parameter lognormal
       *[extreme-value] extreme-value
    }
