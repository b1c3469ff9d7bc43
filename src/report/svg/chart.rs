//! A chart, with its legend above the plot so that it covers no data.

use super::axis::{Ruler, Tick};
use super::pen::{Drawing, FONT, fitted, label, text_width};
use super::{marks, notes};
use crate::findings::{Chart, Layer, Mark, Scale};
use crate::text::{Language, Text};

/// How much of a page's width a chart is drawn for. Its text is as large in both.
#[derive(Clone, Copy)]
pub enum Size {
    Half,
    Whole,
}

impl Size {
    fn width(self) -> f64 {
        match self {
            Self::Half => 470.0,
            Self::Whole => 900.0,
        }
    }

    /// Of the plot within the axes.
    fn height(self) -> f64 {
        match self {
            Self::Half => 240.0,
            Self::Whole => 270.0,
        }
    }
}

/// The legend, and its height.
fn legend(layers: &[&Layer], width: f64, language: Language) -> (String, f64) {
    const MARGIN: f64 = 12.0;

    let mut legend = String::new();
    let mut seen: Vec<&Text> = Vec::new();
    let (mut x, mut y) = (MARGIN, 16.0);
    for layer in layers {
        if layer.label.is_empty() || seen.contains(&&layer.label) {
            continue;
        }
        seen.push(&layer.label);

        let text = fitted(&layer.label.told(language), width - 60.0);
        if x + 30.0 + text_width(&text) > width {
            (x, y) = (MARGIN, y + 20.0);
        }
        legend += &layer.tone.around(&marks::sample(layer, x, y));
        legend += &label(x + 29.0, y + 4.5, "start", &text);
        x += 38.0 + text_width(&text);
    }
    (legend, y + 18.0)
}

/// The rectangle within the axes.
struct Plot<'a> {
    x: Ruler<'a>,
    y: Ruler<'a>,
    y_ticks: Vec<Tick>,
    /// Of the whole chart.
    width: f64,
    language: Language,
}

impl<'a> Plot<'a> {
    fn new(chart: &'a Chart, layers: &[&Layer], top: f64, size: Size, language: Language) -> Self {
        let points: Vec<_> = layers
            .iter()
            .flat_map(|layer| marks::points(&layer.mark))
            .collect();
        let mut x = Ruler::new(&chart.x, points.iter().map(|&(x, _)| x));
        let mut y = Ruler::new(&chart.y, points.iter().map(|&(_, y)| y));

        let height = match &chart.y.scale {
            Scale::Rows(rows) => 60.0 + 22.0 * rows.len() as f64,
            _ => size.height(),
        };
        y.pixels = (top + height, top);

        // The plot begins to the right of the widest label.
        let mut y_ticks = y.ticks(language, |_| 1.5 * FONT);
        let mut widest = 0.0_f64;
        for tick in &mut y_ticks {
            tick.label = fitted(&tick.label, 130.0);
            widest = widest.max(text_width(&tick.label));
        }
        x.pixels = (34.0 + widest, size.width() - 22.0);

        Self {
            x,
            y,
            y_ticks,
            width: size.width(),
            language,
        }
    }

    /// The attributes of the rectangle.
    fn frame(&self) -> String {
        let ((left, right), (bottom, top)) = (self.x.pixels, self.y.pixels);
        let (width, height) = (right - left, bottom - top);
        format!(r#"x="{left:.1}" y="{top}" width="{width:.1}" height="{height}""#)
    }

    /// The ticks' labels, the grid and the frame.
    fn grid(&self) -> String {
        let ((left, right), (bottom, top)) = (self.x.pixels, self.y.pixels);
        let mut labels = String::new();
        let mut lines = String::new();

        for Tick { pixel, label: text } in &self.y_ticks {
            lines += &format!("M{left:.1} {pixel:.1}H{right}");
            labels += &label(left - 6.0, pixel + 4.5, "end", text);
        }
        for Tick { pixel, label: text } in
            self.x.ticks(self.language, |text| text_width(text) + 8.0)
        {
            let rightmost = self.width - 2.0 - text_width(&text) / 2.0;
            lines += &format!("M{pixel:.1} {top}V{bottom}");
            labels += &label(pixel.min(rightmost), bottom + 18.0, "middle", &text);
        }

        format!(
            "{labels}<path d=\"{lines}\" stroke=\"currentColor\" opacity=\".12\"/>\n\
             <rect {} fill=\"none\" stroke=\"currentColor\" opacity=\".45\"/>\n",
            self.frame()
        )
    }

    fn titles(&self, chart: &Chart) -> String {
        let ((left, right), (bottom, top)) = (self.x.pixels, self.y.pixels);
        let below = fitted(&chart.x.label.told(self.language), right - left);
        let beside = fitted(&chart.y.label.told(self.language), bottom - top + 50.0);

        let below = label((left + right) / 2.0, bottom + 40.0, "middle", &below);
        let beside = label(-(top + bottom) / 2.0, 17.0, "middle", &beside);
        format!("{below}<g transform=\"rotate(-90)\">{beside}</g>\n")
    }
}

pub fn draw(chart: &Chart, size: Size, id: &str, language: Language) -> Drawing {
    let visible = chart
        .layers
        .iter()
        .filter(|layer| marks::is_visible(&layer.mark));
    let layers: Vec<&Layer> = visible.collect();
    let (mut body, top) = legend(&layers, size.width(), language);

    let plot = Plot::new(chart, &layers, top, size, language);
    body += &plot.grid();
    body += &plot.titles(chart);
    body += &format!(
        "<clipPath id=\"plot{id}\"><rect {}/></clipPath>\n",
        plot.frame()
    );

    for layer in &layers {
        // A marker on the frame stays whole.
        let clip = match layer.mark {
            Mark::Dots(_) | Mark::Tags(_) => String::new(),
            _ => format!(" clip-path=\"url(#plot{id})\""),
        };
        let drawn = marks::draw(layer, &plot.x, &plot.y, language);
        body += &layer.tone.around(&format!("<g{clip}>{drawn}</g>"));
        body.push('\n');
    }

    let (bottom, _) = plot.y.pixels;
    let lines: Vec<String> = chart.notes.iter().map(|note| note.told(language)).collect();
    let (notes, below) = notes::draw(&lines, &layers, [&plot.x, &plot.y], bottom + 50.0);
    body += &notes;

    Drawing {
        width: size.width(),
        height: below,
        body,
    }
}
