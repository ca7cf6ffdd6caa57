//! Reads a unit of measure such as `kJ/(kg*K)` or `kmol·h⁻¹`.

use super::unit_table::{Atom, unit_names};
use super::{Dimension, Measure};
use crate::source::{lowered, plain_spelling};
use crate::spelling::{self, Match};

/// A unit of measure: SI value = `scale` * number + `offset`.
#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub name: String,
    pub dimension: Dimension,
    pub scale: f64,
    /// Not 0 only for degC, degF or a gauge pressure that stands alone.
    pub offset: f64,
}

#[derive(Debug, PartialEq)]
pub enum UnitError {
    /// `part` names no unit; `meant` is what it may be a slip for.
    Unknown { part: String, meant: Vec<String> },
    /// The parts are not put together as a unit's are.
    Malformed,
}

/// Everyday abbreviations that are refused, since each could be read in another way, and what to offer.
const UNCLEAR: &[(&str, &[&str])] = &[
    ("c", &["degC"]),
    ("celsius", &["degC"]),
    ("f", &["degF"]),
    ("fahrenheit", &["degF"]),
    ("deg", &["degC", "degF"]),
    ("degrees", &["degC", "degF"]),
    ("°", &["degC", "degF"]),
    ("ton", &["t", "TR"]),
    ("tons", &["t", "TR"]),
    ("mol%", &["%"]),
    ("wt%", &["%"]),
];

impl Unit {
    pub fn parse(written: &str) -> Result<Self, UnitError> {
        let text = with_plain_exponents(&plain_spelling(written));
        let text = text.replace("lb-mol", "lbmol").replace("kg-mol", "kgmol").replace("g-mol", "gmol");
        if let Ok((dimension, atom, name)) = atom(&text) {
            return Ok(Self { name: name.to_string(), dimension, scale: atom.scale, offset: atom.offset });
        }
        let mut reader = Reader { rest: &text, name: String::new() };
        let (dimension, scale) = reader.product()?;
        if !reader.rest.is_empty() || !scale.is_normal() {
            return Err(UnitError::Malformed);
        }
        Ok(Self { name: reader.name, dimension, scale, offset: 0.0 })
    }

    /// The unit in which numbers of this measure are held.
    pub fn base(measure: Measure) -> Self {
        Self { name: measure.base_unit(), dimension: measure.dimension, scale: 1.0, offset: 0.0 }
    }

    pub fn has_offset(&self) -> bool {
        self.offset != 0.0
    }

    /// Whether it can only measure a difference.
    pub fn is_difference(&self) -> bool {
        self.name.starts_with("delta_") && self.dimension == Dimension::TEMPERATURE
    }

    /// The unit of the same size that measures differences.
    pub fn for_differences(&self) -> Self {
        let name = match self.name.as_str() {
            "psia" => "psi",
            "bara" => "bar",
            name if !self.has_offset() => name,
            gauge if self.dimension == Dimension::PRESSURE => gauge.trim_end_matches('g'),
            _ if self.scale == 1.0 => "delta_degC",
            _ => "delta_degF",
        };
        Self { name: name.to_string(), offset: 0.0, ..*self }
    }

    pub fn to_si(&self, number: f64) -> f64 {
        number * self.scale + self.offset
    }

    pub fn number_for(&self, si_value: f64) -> f64 {
        let number = (si_value - self.offset) / self.scale;
        // 32 degF is 0 degC, not 6e-14 degC.
        if number.abs() < 1e-13 * self.offset { 0.0 } else { number }
    }

    /// The number to at most `digits` significant digits, and this unit's name.
    pub fn show(&self, si_value: f64, digits: usize) -> String {
        let number = super::significant(self.number_for(si_value), digits);
        if self.name.is_empty() { number } else { format!("{number} {}", self.name) }
    }
}

/// `h⁻¹` as `h^-1`, and `m³` as `m3`.
fn with_plain_exponents(text: &str) -> String {
    let spell = |character| match lowered(character) {
        Some('-') => "^-".to_string(),
        plain => plain.unwrap_or(character).to_string(),
    };
    text.chars().map(spell).collect()
}

/// Looks up one name, and gives its proper spelling too.
fn atom(written: &str) -> Result<(Dimension, &'static Atom, &'static str), UnitError> {
    let unknown = |meant| UnitError::Unknown { part: written.to_string(), meant };
    let keeps_prefix = |name: &str, atom: &Atom| !atom.has_m_prefix || written.starts_with(&name[..1]);
    let candidates = unit_names().filter(|(name, (_, atom))| keeps_prefix(name, atom));
    match spelling::find(written, candidates.map(|(name, (dimension, atom))| (name, (dimension, atom, name)))) {
        Match::One(found) => Ok(found),
        Match::Several(names) => Err(unknown(names)),
        Match::None => Err(unknown(Vec::new())),
    }
}

fn likely_meant(written: &str) -> Vec<String> {
    match UNCLEAR.iter().find(|(unclear, _)| unclear.eq_ignore_ascii_case(written)) {
        Some((_, meant)) => meant.iter().map(|name| name.to_string()).collect(),
        None => {
            spelling::nearest(written, unit_names().map(|(name, _)| name)).map(str::to_string).into_iter().collect()
        }
    }
}

/// Reads products and quotients from left to right, and notes their proper spelling.
struct Reader<'a> {
    rest: &'a str,
    name: String,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, symbol: char) -> bool {
        let Some(rest) = self.rest.strip_prefix(symbol) else { return false };
        self.rest = rest;
        self.name.push(symbol);
        true
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn product(&mut self) -> Result<(Dimension, f64), UnitError> {
        let (mut dimension, mut scale) = if self.eat('1') { (Dimension::NONE, 1.0) } else { self.factor()? };
        loop {
            let is_divisor = self.eat('/');
            if !is_divisor && !self.eat('*') {
                return Ok((dimension, scale));
            }
            let (next, size) = self.factor()?;
            (dimension, scale) =
                if is_divisor { (dimension / next, scale / size) } else { (dimension * next, scale * size) };
        }
    }

    fn factor(&mut self) -> Result<(Dimension, f64), UnitError> {
        let (dimension, scale) = if self.eat('(') {
            let inner = self.product()?;
            self.eat(')').then_some(inner).ok_or(UnitError::Malformed)?
        } else {
            self.named()?
        };
        let has_caret = self.eat('^');
        let has_bracket = has_caret && self.eat('(');
        let exponent = self.take_while(|c| c.is_ascii_digit() || c == '-' || (has_caret && c == '.'));
        self.name += exponent;
        if exponent.is_empty() && !has_caret {
            return Ok((dimension, scale));
        }
        // Without a caret, `bar-1` could as well be a subtraction; `s-1` and `m-3` cannot be, in a flowsheet.
        let is_unclear = !has_caret && exponent.starts_with('-') && Measure::of(dimension).has_offset_units();
        let stands_alone = self.rest.is_empty() && !self.name.contains(['*', '/']);
        if (has_bracket && !self.eat(')')) || (is_unclear && stands_alone) {
            return Err(UnitError::Malformed);
        }
        let exponent: f64 = exponent.parse().map_err(|_| UnitError::Malformed)?;
        Ok((dimension.power(exponent).ok_or(UnitError::Malformed)?, scale.powf(exponent)))
    }

    /// A name, of which any last digits may be part (`Nm3`) or an exponent (`m3`).
    fn named(&mut self) -> Result<(Dimension, f64), UnitError> {
        let before = self.rest;
        let word = self.take_while(|c| !"*/^()-.".contains(c));
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        if stem.is_empty() {
            return Err(UnitError::Malformed);
        }
        let (dimension, found, name) = atom(word).or_else(|_| {
            self.rest = &before[stem.len()..];
            atom(stem).map_err(|error| match error {
                UnitError::Unknown { part, meant } if meant.is_empty() => {
                    UnitError::Unknown { meant: likely_meant(&part), part }
                }
                other => other,
            })
        })?;
        self.name += name;
        Ok((dimension, found.scale))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn si(number: f64, unit: &str) -> f64 {
        Unit::parse(unit).unwrap().to_si(number)
    }

    #[test]
    fn conversions_match_published_factors() {
        // NIST Special Publication 811, appendix B; molar volumes of the ideal gas from CODATA.
        let table = [
            (1.0, "psi", 6894.757),
            (0.0, "psig", 101_325.0),
            (-40.0, "degF", 233.15),
            (1.0, "hp", 745.6999),
            (1.0, "Btu/h", 0.293_071_1),
            (1.0, "Btu/(lb*degF)", 4186.8),
            (1.0, "lb/ft3", 16.018_46),
            (1.0, "gpm", 6.309_020e-5),
            (1.0, "TR", 3516.853),
            (22.413_97e-3, "Nm3", 1.0),
            (379.484_1, "scf", 453.592_37),
            (3.6, "kmol·h⁻¹", 1.0),
            (3600.0, "m³/h", 1.0),
            (1.0, "kJ/kg/degC", 1000.0),
            (10.0, "BAR", 1e6),
        ];
        for (number, unit, wanted) in table {
            assert!((si(number, unit) / wanted - 1.0).abs() < 1e-6, "{unit}: {}", si(number, unit));
        }
    }

    #[test]
    fn the_prefixes_m_and_capital_m_never_stand_for_each_other() {
        let offers = |written, meant: &str| UnitError::Unknown { part: written, meant: vec![meant.to_string()] };
        assert_eq!(Unit::parse("mpa"), Err(offers("mpa".into(), "MPa")));
        assert_eq!(Unit::parse("MBAR"), Err(offers("MBAR".into(), "mbar")));
        assert_eq!(si(1.0, "MPA"), 1e6);
        assert_eq!(si(1.0, "MOL/S"), 1.0);
    }

    #[test]
    fn every_unit_that_a_measure_is_shown_in_has_its_dimension() {
        for named in super::super::measure::NAMED.iter().skip(1) {
            for unit in named.units {
                assert_eq!(Unit::parse(unit).unwrap().dimension, named.measure.dimension, "{unit}");
            }
            assert_eq!(si(1.0, named.units[0]), 1.0);
        }
    }
}
