//! Why data give no estimate.

/// Why the data give no estimate, and what to do instead.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct NoEstimate {
    pub code: &'static str,
    pub message: String,
}

impl NoEstimate {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
        }
    }

    /// The likelihood or the sum of squares has no finite optimum.
    pub fn no_maximum(message: impl Into<String>) -> Self {
        Self::new("no-maximum", message)
    }

    /// The method does not apply to data of this kind.
    pub fn unsuitable(message: impl Into<String>) -> Self {
        Self::new("unsuitable-data", message)
    }
}
