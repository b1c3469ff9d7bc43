//! Stress as one clock: what must be equal under it, what is refused, and what the report tells.

mod identities;
mod refusals;
mod reports;

/// The entry of a temperature, open for further keys.
const HEAT: &str = "column = 'celsius', law = 'arrhenius', unit = 'C'";

/// Three ovens, each with a rig of its own.
const OVENS: &str = "
[study]
time_unit = 'h'

[data.d]
kind = 'lifetimes'
csv = '''
rig,celsius,time,status
a,80,2100,1
a,80,3300,1
a,80,4000,0
b,100,700,1
b,100,1150,1
b,100,1500,1
c,120,260,1
c,120,420,1
c,120,530,1
'''
";

/// The ovens with the Weibull fit `it`.
fn fit(keys: &str) -> String {
    format!(
        "{OVENS}[steps.it]\nmethod = 'life-fit'\ndata = 'd'\ndistribution = 'weibull'\n{keys}\n"
    )
}
