title = Median life
median = The median life

unbounded = The median of “{ $model }” has no lower bound.
    .advice = No verdict can rest on it. Use a model that is fitted to data.
