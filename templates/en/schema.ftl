### The headings of the JSON Schemas. Each key and field is described by its doc comment.

study = A runner study
data = The sources of data, by name.
steps = The steps of estimation, by name.
requirements = What the product must achieve, by name.
method = What the step does.

results = The results of a runner study
