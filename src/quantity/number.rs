//! Numbers as people read them.

/// At most `digits` significant digits, with no trailing zeros; very large and very small numbers get an exponent.
pub fn significant(value: f64, digits: usize) -> String {
    let scientific = format!("{value:.*e}", digits.max(1) - 1);
    let Some((mantissa, exponent)) = scientific.split_once('e') else { return scientific };
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let trimmed = |text: &str| {
        if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }.to_string()
    };
    if (-4..9).contains(&exponent) {
        trimmed(&fixed(value, (digits as i32 - 1 - exponent).max(0) as usize))
    } else {
        format!("{}e{exponent}", trimmed(mantissa))
    }
}

/// With `decimals` digits after the point, and no minus sign on a zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    match text.strip_prefix('-') {
        Some(size) if size.bytes().all(|digit| matches!(digit, b'0' | b'.')) => size.to_string(),
        _ => text,
    }
}

/// A fraction as a percentage, with enough digits to tell it from 100 %.
pub fn percent(fraction: f64) -> String {
    let shown = (3..10).map(|digits| significant(100.0 * fraction, digits)).find(|text| text != "100");
    format!("{} %", shown.unwrap_or_else(|| "100".to_string()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_their_significant_digits() {
        assert_eq!(significant(352.47531, 5), "352.48");
        assert_eq!(significant(10.0, 5), "10");
        assert_eq!(significant(-0.0, 5), "0");
        assert_eq!(significant(198_662.94, 5), "198663");
        assert_eq!(significant(4.14687e-7, 4), "4.147e-7");
        assert_eq!(percent(0.99996), "99.996 %");
    }
}
