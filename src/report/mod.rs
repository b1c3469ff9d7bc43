//! From one outcome to JSON, Markdown, HTML, SVG and CSV.

mod answers;
mod as_read;
mod csv;
mod escape;
mod file;
mod flowchart;
mod folder;
mod grounds;
mod groups;
mod headlines;
mod overlays;
mod overview;
mod reasons;
mod render;
mod requirements;
mod summary;
mod svg;
mod tables;
mod templates;
mod title_block;
mod view;

pub use file::File;
pub use flowchart::{FlowNode, mermaid};
pub use folder::{folder_name, replace};
pub use render::{json, render};
pub use summary::{Paint, failure_lines, has_open_warnings, summary, warning_lines};
pub use templates::Templates;
