//! What an expression depends on, as its text shows. That decides how it is read.

/// What an expression depends on besides the plain parameters.
#[derive(Clone, Copy)]
pub(crate) struct Dependence {
    pub x: bool,
    pub y: bool,
    pub unknowns: bool,
    /// On anything that only the algebra can work out, such as a derivative or a mean.
    pub algebra: bool,
    /// On a function of y that is no polynomial.
    pub function_of_y: bool,
}

impl Dependence {
    pub(crate) const NONE: Self = Self {
        x: false,
        y: false,
        unknowns: false,
        algebra: false,
        function_of_y: false,
    };

    pub(crate) fn is_data(self) -> bool {
        self.x && !(self.y || self.unknowns || self.algebra)
    }

    /// Whether it is a known shape that is no polynomial in y.
    pub(crate) fn is_formula(self) -> bool {
        self.function_of_y && !self.unknowns
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            x: self.x || other.x,
            y: self.y || other.y,
            unknowns: self.unknowns || other.unknowns,
            algebra: self.algebra || other.algebra,
            function_of_y: self.function_of_y || other.function_of_y,
        }
    }
}
