//! What a figure shows, apart from how it is drawn.

use crate::stats::inference::estimate::Estimate;
use crate::stats::life::family::Kernel;
use crate::text::{Text, count, say};

#[derive(Debug, Clone)]
pub struct Figure {
    /// Part of the SVG file's name.
    pub id: &'static str,
    pub title: Text,
    /// How to read it.
    pub caption: Text,
    pub picture: Picture,
}

#[derive(Debug, Clone)]
pub enum Picture {
    Chart(Box<Chart>),
    Diagram(Diagram),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Scale {
    Linear,
    Log,
    /// A share, placed so that the kernel's distribution is a straight line.
    Probability(Kernel),
    /// A temperature, placed by −1/kelvin, where kelvin = factor·value + offset.
    Reciprocal {
        factor: f64,
        offset: f64,
    },
    /// Row i stands at the value i, the first at the top.
    Rows(Vec<Text>),
}

#[derive(Debug, Clone)]
pub struct Axis {
    pub label: Text,
    pub scale: Scale,
    /// Whether the values are shares, to be written as percentages.
    pub shares: bool,
    /// Without one, the axis holds all that is drawn.
    pub range: Option<(f64, f64)>,
}

impl Axis {
    pub fn new(label: Text, scale: Scale) -> Self {
        Self {
            label,
            shares: matches!(scale, Scale::Probability(_)),
            scale,
            range: None,
        }
    }

    pub fn linear(label: Text) -> Self {
        Self::new(label, Scale::Linear)
    }

    /// From 0 to 100 %.
    pub fn share(label: Text) -> Self {
        Self {
            shares: true,
            range: Some((0.0, 1.0)),
            ..Self::linear(label)
        }
    }

    /// Whether times from `first` to `last` span too many powers of ten for a linear axis.
    pub fn is_wide(first: f64, last: f64) -> bool {
        first > 0.0 && last > 200.0 * first
    }

    /// For times from `first` to `last`: logarithmic where they span many powers of ten.
    pub fn time(label: Text, first: f64, last: f64) -> Self {
        if Self::is_wide(first, last) {
            Self::new(label, Scale::Log)
        } else {
            Self::linear(label)
        }
    }

    #[must_use]
    pub fn within(self, range: Option<(f64, f64)>) -> Self {
        Self { range, ..self }
    }
}

/// A colour. Each comes with a marker and a dash of its own, so that none is told by colour alone.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Series(usize),
    Neutral,
    Good,
    Caution,
    Danger,
}

#[derive(Debug, Clone)]
pub struct Dot {
    pub x: f64,
    pub y: f64,
    /// Shown on hovering.
    pub hint: Text,
}

#[derive(Debug, Clone)]
pub enum Mark {
    Line(Vec<(f64, f64)>),
    /// A line in its tone's dash, for lines that cross one another.
    Patterned(Vec<(f64, f64)>),
    /// A thin line, one of many.
    Trace(Vec<(f64, f64)>),
    Dots(Vec<Dot>),
    /// Each dot's hint, written beside its place.
    Tags(Vec<Dot>),
    /// (x, low, high)
    Band(Vec<(f64, f64, f64)>),
    /// Horizontal bars as (from, to, y).
    Bars(Vec<(f64, f64, f64)>),
    /// A dashed line across the chart at this y.
    Level(f64),
    /// A dashed line up the chart at this x.
    Rule(f64),
    /// Hatching between two values of x, which may be infinite.
    Zone(f64, f64),
}

impl Mark {
    /// The band between the bounds of (x, y).
    pub fn band_of(points: &[(f64, Estimate)]) -> Self {
        Self::Band(points.iter().map(|(x, y)| (*x, y.lower, y.upper)).collect())
    }

    /// Says how many units stand at each place that has several, from (x, y, units). Where such
    /// places are many, their tags would only hide the points.
    pub fn ties(mut places: Vec<(f64, f64, f64)>) -> Self {
        const MOST: usize = 40;

        places.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let mut tags = Vec::new();
        for same in places.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let units: f64 = same.iter().map(|&(.., units)| units).sum();
            if units >= 1.5 {
                let (x, y, _) = same[0];
                let hint = say!(label::tied, units = count(units));
                tags.push(Dot { x, y, hint });
            }
        }
        Self::Tags(if tags.len() <= MOST { tags } else { Vec::new() })
    }

    /// The line through the estimates of (x, y).
    pub fn line_of(points: &[(f64, Estimate)]) -> Self {
        Self::Line(points.iter().map(|(x, y)| (*x, y.estimate)).collect())
    }
}

#[derive(Debug, Clone)]
pub struct Layer {
    /// Its entry in the legend. Layers with the same label share one, and an empty label has none.
    pub label: Text,
    pub tone: Tone,
    pub mark: Mark,
}

#[derive(Debug, Clone)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub layers: Vec<Layer>,
    /// The lines of a box within the plot, such as a fit's parameters.
    pub notes: Vec<Text>,
    /// Where it shows a single population: how it is laid over the like charts of other groups.
    pub overlay: Option<Overlay>,
}

/// What the charts of several groups make together.
#[derive(Debug, Clone)]
pub struct Overlay {
    /// Part of the SVG file's name.
    pub id: &'static str,
    pub caption: Text,
    /// What the box says of this group, in one line.
    pub note: Text,
}

impl Chart {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            layers: Vec::new(),
            notes: Vec::new(),
            overlay: None,
        }
    }

    pub fn add(&mut self, label: Text, tone: Tone, mark: Mark) {
        self.layers.push(Layer { label, tone, mark });
    }

    /// A layer that the legend leaves out.
    pub fn add_unlabelled(&mut self, tone: Tone, mark: Mark) {
        self.add(Text::default(), tone, mark);
    }

    pub fn titled(self, id: &'static str, title: Text, caption: Text) -> Figure {
        Figure {
            id,
            title,
            caption,
            picture: Picture::Chart(Box::new(self)),
        }
    }
}

/// A box in a diagram. Without a name it is a junction.
#[derive(Debug, Clone)]
pub struct Block {
    pub name: Text,
    pub detail: Text,
    pub tone: Tone,
    /// Boxes of one layer stand side by side, and layers follow one another downwards.
    pub layer: usize,
    /// The anchor that it links to.
    pub link: Option<String>,
}

#[derive(Debug, Clone, Default)]
pub struct Diagram {
    pub blocks: Vec<Block>,
    pub edges: Vec<(usize, usize)>,
}

/// At most `most` items, evenly spread, with the first and the last among them.
pub fn thinned<T>(items: &[T], most: usize) -> impl Iterator<Item = &T> + Clone {
    let kept = items.len().min(most);
    (0..kept).map(move |i| &items[i * (items.len() - 1) / (kept - 1).max(1)])
}
