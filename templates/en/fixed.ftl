### The key `fixed`, and other keys that name the parameters of a form.

needs_one_form = `{ $key }` names parameters, and each form has its own
    .advice = name one `path`, or remove `{ $key }`
no_such_parameter = the { $form } path, { $formula }, has no parameter `{ $name }`
not_positive = this path's `{ $name }` must be above 0
    .advice = the sign of the first parameters says which way it moves
stands_still = with `{ $name }` at 0 the path never moves
    .advice = give it another value, or let it be estimated
nothing_left = every parameter of the path is fixed, so nothing is left to estimate
    .advice = remove one of them

one = { $name } = { $value }
held = Held as stated, and taken as exact: { $values }.
