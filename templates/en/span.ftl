### The keys `from` and `to` of the methods for degradation.

backwards = `to` must lie after `from`
    .advice = both are times on test, counted from 0
holds_nothing = No reading that the model can use lies between `from` and `to`.
    .advice = Widen that span, or check the unit of its times.

between = Only the readings from { $from } to { $to } are used.
only_from = Only the readings from { $from } on are used.
only_to = Only the readings up to { $to } are used.
