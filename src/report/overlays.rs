//! The like figures of a step's groups, laid over one another.

use crate::findings::{Axis, Chart, Figure, Mark, Overlay, Picture, Step, Tone};
use crate::stats::numeric::summary::range;
use crate::text::{Text, count, say};
use indexmap::IndexMap;

/// One group's part of an overlay.
struct Sheet<'a> {
    name: Text,
    tone: Tone,
    title: &'a Text,
    chart: &'a Chart,
    overlay: &'a Overlay,
}

/// A figure for each kind of chart that shows a single population.
pub fn of_groups(by: &str, step: &Step) -> Vec<Figure> {
    let shown = step.findings().filter(|(_, findings)| findings.page.shown);

    let mut kinds: IndexMap<&str, Vec<Sheet>> = IndexMap::new();
    for (series, (group, findings)) in shown.enumerate() {
        for figure in &findings.page.figures {
            if let Picture::Chart(chart) = &figure.picture
                && let Some(overlay) = &chart.overlay
            {
                kinds.entry(overlay.id).or_default().push(Sheet {
                    name: say!(groups::name, by, group = group.unwrap_or_default()),
                    tone: Tone::Series(series),
                    title: &figure.title,
                    chart,
                    overlay,
                });
            }
        }
    }

    let groups = step.attempts.members().count();
    kinds
        .values()
        .filter_map(|sheets| stacked(sheets, groups))
        .collect()
}

/// `None` where the groups chose different families, whose papers and parameters differ.
fn stacked(sheets: &[Sheet], groups: usize) -> Option<Figure> {
    let first = sheets.first()?;
    let is_alike = |sheet: &Sheet| {
        let (own, other) = (sheet.chart, first.chart);
        sheet.title == first.title && own.y.scale == other.y.scale && own.y.label == other.y.label
    };
    if !sheets.iter().all(is_alike) {
        return None;
    }

    let mut chart = Chart::new(
        widest(sheets.iter().map(|sheet| &sheet.chart.x))?,
        widest(sheets.iter().map(|sheet| &sheet.chart.y))?,
    );
    for sheet in sheets {
        add(sheet, &mut chart);
    }

    // No band may cover a point, and the legend shows each group's line.
    chart
        .layers
        .sort_by_key(|layer| !matches!(layer.mark, Mark::Band(_)));
    let title = say!(groups::together, title = first.title);
    let left_out = (sheets.len() < groups).then(|| {
        say!(
            groups::some_drawn,
            drawn = count(sheets.len()),
            groups = count(groups)
        )
    });
    let caption = first.overlay.caption.clone().then(left_out);
    Some(chart.titled(first.overlay.id, title, caption))
}

fn add(sheet: &Sheet, chart: &mut Chart) {
    for layer in &sheet.chart.layers {
        match &layer.mark {
            Mark::Line(points) | Mark::Patterned(points) => {
                chart.add(
                    sheet.name.clone(),
                    sheet.tone,
                    Mark::Patterned(points.clone()),
                );
            }
            other => chart.add_unlabelled(sheet.tone, other.clone()),
        }
    }

    let note = &sheet.overlay.note;
    if !note.is_empty() {
        chart
            .notes
            .push(say!(paper::of_group, group = &sheet.name, note));
    }
}

/// An axis that holds what each of these does.
fn widest<'a>(axes: impl Iterator<Item = &'a Axis> + Clone) -> Option<Axis> {
    let ranges: Option<Vec<(f64, f64)>> = axes.clone().map(|axis| axis.range).collect();
    let ends = ranges.and_then(|all| range(all.into_iter().flat_map(|(low, high)| [low, high])));

    // An axis that starts at 0 is a linear one, and only such a one can hold them all.
    let start = |axis: &Axis| axis.range.map_or(0.0, |(low, _)| low);
    let lowest = axes.min_by(|a, b| start(a).total_cmp(&start(b)))?;
    Some(lowest.clone().within(ends))
}
