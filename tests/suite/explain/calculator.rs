//! Works out a line of numbers as a student would, keeping track of how much their rounding can matter.

/// A value, and a bound on its error.
#[derive(Clone, Copy, Debug)]
pub struct Rounded(pub f64, pub f64);

impl Rounded {
    /// A number that is shown to six digits.
    pub fn shown(value: f64) -> Self {
        Self(value, 5e-6 * value.abs())
    }

    fn map(self, function: impl Fn(f64) -> f64) -> Self {
        self.with(Self(0.0, 0.0), |value, _| function(value))
    }

    /// Where the rounding reaches outside a function's domain, the result could be anything.
    fn with(self, other: Self, function: impl Fn(f64, f64) -> f64) -> Self {
        let value = function(self.0, other.0);
        let corners = [(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0)];
        let errors = corners.map(|(a, b)| (function(self.0 + a * self.1, other.0 + b * other.1) - value).abs());
        let error =
            errors.iter().fold(0.0, |most: f64, &error| if error.is_nan() { f64::INFINITY } else { most.max(error) });
        Self(value, error)
    }
}

/// `None` unless the whole text is arithmetic on numbers.
pub fn calculate(mut text: &str) -> Option<Rounded> {
    sum(&mut text).filter(|_| text.is_empty())
}

fn takes(text: &mut &str, token: &str) -> bool {
    text.strip_prefix(token).map(|rest| *text = rest).is_some()
}

fn sum(text: &mut &str) -> Option<Rounded> {
    let mut total = product(text)?;
    while let Some(sign) = [(" + ", 1.0), (" - ", -1.0)].iter().find(|sign| takes(text, sign.0)) {
        total = total.with(product(text)?, |a, b| a + sign.1 * b);
    }
    Some(total)
}

fn product(text: &mut &str) -> Option<Rounded> {
    let mut total = power(text)?;
    while let Some(sign) = [(" × ", 1), (" / ", -1)].iter().find(|sign| takes(text, sign.0)) {
        total = total.with(power(text)?, |a, b| a * b.powi(sign.1));
    }
    Some(total)
}

fn power(text: &mut &str) -> Option<Rounded> {
    if takes(text, "-") {
        return Some(power(text)?.map(|value| -value));
    }
    let base = atom(text)?;
    let exponent = match [("²", 2.0), ("³", 3.0)].iter().find(|raised| takes(text, raised.0)) {
        Some(raised) => raised.1,
        None if takes(text, "^") => atom(text)?.0,
        None => 1.0,
    };
    Some(base.map(|value| value.powf(exponent)))
}

fn atom(text: &mut &str) -> Option<Rounded> {
    let names = ["√", "∛", "ln", "exp", "cos", "arccos"];
    if let Some(index) = names.iter().position(|name| takes(text, name)) {
        return Some(atom(text)?.map([f64::sqrt, f64::cbrt, f64::ln, f64::exp, f64::cos, f64::acos][index]));
    }
    if takes(text, "(") {
        return sum(text).filter(|_| takes(text, ")"));
    }
    let (number, rest) = text.split_at(text.find([' ', ')', '²', '³', '^']).unwrap_or(text.len()));
    *text = rest;
    number.parse().ok().map(Rounded::shown)
}
