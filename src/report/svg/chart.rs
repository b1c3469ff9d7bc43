//! A chart, with its legend above the plot so that it covers no data.

use super::axis::{Ruler, Tick};
use super::marks;
use super::pen::{Drawing, FONT, fitted, label, text_width};
use crate::findings::{Chart, Layer, Mark, Scale};
use crate::text::Text;

const WIDTH: f64 = 540.0;

/// The legend, and its height.
fn legend(layers: &[&Layer]) -> (String, f64) {
    const MARGIN: f64 = 12.0;

    let mut legend = String::new();
    let mut seen: Vec<&Text> = Vec::new();
    let (mut x, mut y) = (MARGIN, 16.0);
    for layer in layers {
        if layer.label.is_empty() || seen.contains(&&layer.label) {
            continue;
        }
        seen.push(&layer.label);

        let text = fitted(&layer.label, WIDTH - 60.0);
        if x + 30.0 + text_width(&text) > WIDTH {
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
}

impl<'a> Plot<'a> {
    fn new(chart: &'a Chart, layers: &[&Layer], top: f64) -> Self {
        let points: Vec<_> = layers
            .iter()
            .flat_map(|layer| marks::points(&layer.mark))
            .collect();
        let mut x = Ruler::new(&chart.x, points.iter().map(|&(x, _)| x));
        let mut y = Ruler::new(&chart.y, points.iter().map(|&(_, y)| y));

        let height = match &chart.y.scale {
            Scale::Rows(rows) => 60.0 + 22.0 * rows.len() as f64,
            _ => 280.0,
        };
        y.pixels = (top + height, top);

        // The plot begins to the right of the widest label.
        let mut y_ticks = y.ticks(|_| 1.5 * FONT);
        let mut widest = 0.0_f64;
        for tick in &mut y_ticks {
            tick.label = fitted(&tick.label, 130.0);
            widest = widest.max(text_width(&tick.label));
        }
        x.pixels = (34.0 + widest, WIDTH - 22.0);

        Self { x, y, y_ticks }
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
        for Tick { pixel, label: text } in self.x.ticks(|text| text_width(text) + 8.0) {
            let rightmost = WIDTH - 2.0 - text_width(&text) / 2.0;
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
        let below = fitted(&chart.x.label, right - left);
        let beside = fitted(&chart.y.label, bottom - top + 50.0);

        let below = label((left + right) / 2.0, bottom + 40.0, "middle", &below);
        let beside = label(-(top + bottom) / 2.0, 17.0, "middle", &beside);
        format!("{below}<g transform=\"rotate(-90)\">{beside}</g>\n")
    }
}

pub fn draw(chart: &Chart, id: usize) -> Drawing {
    let visible = chart
        .layers
        .iter()
        .filter(|layer| marks::is_visible(&layer.mark));
    let layers: Vec<&Layer> = visible.collect();
    let (mut body, top) = legend(&layers);

    let plot = Plot::new(chart, &layers, top);
    body += &plot.grid();
    body += &plot.titles(chart);
    body += &format!(
        "<clipPath id=\"plot{id}\"><rect {}/></clipPath>\n",
        plot.frame()
    );

    for layer in layers {
        // A marker on the frame stays whole.
        let clip = match layer.mark {
            Mark::Dots(_) => String::new(),
            _ => format!(" clip-path=\"url(#plot{id})\""),
        };
        let drawn = marks::draw(layer, &plot.x, &plot.y);
        body += &layer.tone.around(&format!("<g{clip}>{drawn}</g>"));
        body.push('\n');
    }

    let (bottom, _) = plot.y.pixels;
    Drawing {
        width: WIDTH,
        height: bottom + 50.0,
        body,
    }
}
