### The life distributions, as they stand in a sentence.

name =
    { $family ->
        [weibull] Weibull
        [lognormal] lognormal
        [exponential] exponential
        [normal] normal
        [loglogistic] loglogistic
        [logistic] logistic
       *[extreme-value] extreme-value
    }
