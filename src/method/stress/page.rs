//! The tables and figures of schedules and missions, and the laws in words.

use super::found::{PhaseFound, StageFound, StressFound};
use super::levels::Levels;
use super::sorter::Course;
use crate::findings::{Axis, Cell, Chart, Dot, Figure, Mark, Page, Scale, Table, Tone, thinned};
use crate::flow::{Phase, Service, Stressor};
use crate::method::charts::MOST_DOTS;
use crate::stats::inference::estimate::Estimate;
use crate::stats::life::lifetimes::Observation;
use crate::stats::stress::Law;
use crate::text::{Equation, Measure, Text, Wording, count, listed, percent, say, share, short};

fn axis_label(stressor: &Stressor) -> Text {
    let Some(unit) = stressor.unit() else {
        return stressor.quantity();
    };

    let kind = match (stressor.term.unit, stressor.term.law) {
        (None, _) => "other",
        (Some(_), Law::CoffinManson) => "swing",
        (Some(_), _) => "temperature",
    };
    say!(stress::axis, kind, stress = stressor.quantity(), unit)
}

/// An axis on which the stress's law is a straight line.
pub fn axis(stressor: &Stressor) -> Axis {
    let (factor, offset) = stressor.term.degrees().conversion();
    let scale = match stressor.term.law {
        Law::Arrhenius | Law::Eyring => Scale::Reciprocal { factor, offset },
        Law::InversePower | Law::Peck | Law::CoffinManson => Scale::Log,
        Law::Exponential => Scale::Linear,
    };
    Axis::new(axis_label(stressor), scale)
}

/// μ as a function of the stresses, with a sentence for the symbol of each.
pub fn formula_of_location(service: &Service) -> (Equation, Text) {
    let mut location = String::from(r"\mu = a_0");
    let mut symbols = Text::default();
    for (index, stressor) in service.stressors.iter().enumerate() {
        let (law, at) = (stressor.term.law, index + 1);
        location += &match law {
            Law::Arrhenius => format!(" + a_{at}/S_{at}"),
            Law::Eyring => format!(r" + a_{at}/S_{at} - \ln S_{at}"),
            Law::InversePower | Law::Peck | Law::CoffinManson => format!(r" + a_{at} \ln S_{at}"),
            Law::Exponential => format!(" + a_{at} S_{at}"),
        };

        symbols = symbols.then(say!(
            stress::symbol,
            symbol = Equation::new(format!("S_{at}")).plain(),
            stress = stressor.quantity(),
            is_thermal = law.is_thermal(),
        ));
    }
    (Equation::new(location), symbols)
}

impl Levels {
    /// The one level of a test, as it follows a length of time; empty without stress.
    pub fn on_test(&self) -> Text {
        match (self.has_stress(), &self.courses) {
            (false, _) => Text::default(),
            (true, None) => say!(stress::on_test, stress = self.label(0)),
            (true, Some(_)) => say!(stress::on_schedule),
        }
    }

    /// The same for the use.
    pub fn in_service(&self) -> Text {
        if !self.has_stress() {
            return Text::default();
        }
        say!(stress::in_service, stress = self.service.label())
    }

    /// What the clock takes for granted beyond the laws, for a method's explanation.
    pub fn assumptions(&self) -> Option<Text> {
        let is_any_known = self.laws.0.iter().any(|term| term.known.is_some());
        let sentences = [
            is_any_known.then(|| say!(stress::known_assumptions)),
            self.courses
                .is_some()
                .then(|| say!(stress::schedule_assumptions)),
            (self.service.phases.len() > 1).then(|| say!(stress::mission_assumptions)),
        ];
        sentences.into_iter().flatten().reduce(Text::then)
    }
}

impl StressFound {
    /// `rows` are those from which the levels were made.
    pub fn present(
        &self,
        levels: &Levels,
        rows: &[Observation],
        wording: &Wording,
        page: &mut Page,
    ) {
        let phases = levels.service.phases.iter().zip(&self.mission);
        if let Some((phase, found)) = phases.max_by(|(_, a), (_, b)| a.damage.total_cmp(&b.damage))
        {
            page.remark(
                say!(
                    stress::most_damage,
                    stress = levels.service.describe_phase(phase),
                    share = percent(phase.share),
                    damage = share(found.damage),
                )
                .then(say!(stress::mission_time)),
            );
            page.table(|| mission_table(&self.mission, levels));
        }

        if let Some(courses) = &levels.courses {
            page.table(|| stages_table(&self.stages, levels, wording));
            let changes =
                |&stress: &usize| courses.iter().any(|course| course.schedule.changes(stress));
            for stress in (0..levels.laws.0.len()).filter(changes) {
                page.figure(|| schedule_figure(levels, courses, stress, rows, wording));
            }
        }
    }
}

/// Under known laws there are no bounds to show.
fn factor_cell(factor: Estimate, levels: &Levels) -> Cell {
    if levels.laws.are_known() {
        Cell::number(factor.estimate)
    } else {
        Cell::Estimate(Measure::Number, factor)
    }
}

fn mission_table(phases: &[PhaseFound], levels: &Levels) -> Table {
    let headers = [
        say!(stress::phase_heading),
        say!(stress::time_share),
        say!(stress::damage_share),
        say!(stress::speed),
    ];
    let row = |(phase, found): (&Phase, &PhaseFound)| {
        let stress = levels.service.describe_phase(phase);
        let label = match &phase.name {
            Some(name) => say!(stress::named_phase, name, stress),
            None => stress,
        };
        vec![
            label.into(),
            Cell::share(found.share),
            Cell::share(found.damage),
            factor_cell(found.acceleration_factor, levels),
        ]
    };
    Table::new("mission", say!(stress::mission), headers)
        .rows(levels.service.phases.iter().zip(phases).map(row))
}

fn stages_table(stages: &[StageFound], levels: &Levels, wording: &Wording) -> Table {
    let is_named = levels.count() > 1;

    let mut headers = Vec::from_iter(is_named.then(|| say!(stress::schedule)));
    headers.extend([
        wording.titled(say!(stress::from)),
        wording.titled(say!(stress::to)),
        say!(stress::level),
        say!(stress::acceleration),
    ]);
    headers.extend(levels.has_data.then(|| say!(label::failures)));

    let row = |stage: &StageFound| {
        let each = levels.service.stressors.iter().zip(&stage.stress);
        let reached = listed(
            each.map(|(stressor, &value)| stressor.dressed(short(value))),
            usize::MAX,
        );

        let mut cells = Vec::from_iter(is_named.then(|| levels.label(stage.level).into()));
        cells.extend([
            Cell::time(stage.from),
            Cell::time(stage.to),
            say!(stress::stage, is_ramp = stage.ramp, stress = reached).into(),
            factor_cell(stage.acceleration_factor, levels),
        ]);
        cells.extend(stage.failures.map(Cell::count));
        cells
    };
    Table::new("stages", say!(stress::stages), headers).rows(stages.iter().map(row))
}

/// One stress over time, with each unit where it failed or left.
fn schedule_figure(
    levels: &Levels,
    courses: &[Course],
    stress: usize,
    rows: &[Observation],
    wording: &Wording,
) -> Figure {
    const MOST_COURSES: usize = 6;

    let stressor = &levels.service.stressors[stress];
    let mut chart = Chart::new(
        Axis::linear(wording.titled(say!(label::time))),
        Axis::linear(axis_label(stressor)),
    );

    let mut failures = Vec::new();
    let mut survivors = Vec::new();
    let mut failed_units = Vec::new();
    let all = courses.iter().zip(levels.combinations.share_out(rows));
    for (level, (course, rows)) in all.take(MOST_COURSES).enumerate() {
        let corners = course.schedule.corners(course.end).into_iter();
        let line = corners
            .map(|(time, values)| (time, values[stress]))
            .collect();
        // The second colour is that of the failures.
        let tone = Tone::Series(level + usize::from(level > 0));
        chart.add(levels.label(level), tone, Mark::Patterned(line));

        for row in thinned(&rows, MOST_DOTS / courses.len().min(MOST_COURSES)) {
            let time = row.last_seen();
            let value = course.schedule.within(course.stage_of(row), time)[stress];
            let hint = say!(
                stress::units_at,
                units = count(row.count),
                time = wording.time(time),
                stress = stressor.dressed(short(value))
            );

            let kind = if row.failed() {
                failed_units.push((time, value, row.count));
                &mut failures
            } else {
                &mut survivors
            };
            kind.push(Dot {
                x: time,
                y: value,
                hint,
            });
        }
    }
    if levels.has_data {
        let ties = Mark::ties(failed_units);
        chart.add(
            say!(label::failed_units),
            Tone::Series(1),
            Mark::Dots(failures),
        );
        chart.add_unlabelled(Tone::Series(1), ties);
        chart.add(
            say!(label::surviving_units),
            Tone::Neutral,
            Mark::Dots(survivors),
        );
    }

    let is_inspected = rows.iter().any(Observation::is_inspected);
    let left_out = (courses.len() > MOST_COURSES).then(|| {
        say!(
            stress::schedules_drawn,
            drawn = count(MOST_COURSES),
            all = count(courses.len())
        )
    });
    let caption = say!(
        stress::schedule_caption,
        has_data = levels.has_data,
        is_inspected
    )
    .then(left_out);
    chart.titled(
        "schedule",
        say!(stress::schedule_figure, stress = stressor.quantity()),
        caption,
    )
}
