//! Every unit of measure that has a name of its own. Factors are those of NIST Special Publication 811.

use super::Dimension as D;
use crate::thermo::R;

const ATMOSPHERE: f64 = 101_325.0;
const POUND: f64 = 0.453_592_37;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const CUBIC_FOOT: f64 = FOOT * FOOT * FOOT;
const GRAVITY: f64 = 9.806_65;
const PSI: f64 = POUND * GRAVITY / (INCH * INCH);
const GALLON: f64 = 231.0 * INCH * INCH * INCH;
const BTU: f64 = 1_055.055_852_62;
const RANKINE: f64 = 5.0 / 9.0;
const HOUR: f64 = 3600.0;
const DAY: f64 = 24.0 * HOUR;
const MILLIMETER_OF_MERCURY: f64 = 133.322_387_415;
const STANDARD_CUBIC_FOOT: f64 = CUBIC_FOOT * ATMOSPHERE / (R * 519.67 * RANKINE);

/// A unit with one or more spellings: SI value = `scale` * number + `offset`.
pub struct Atom {
    pub names: &'static [&'static str],
    pub scale: f64,
    pub offset: f64,
    /// Its first letter is the prefix m or M, which letter case must not blur.
    pub has_m_prefix: bool,
}

const fn unit(names: &'static [&'static str], scale: f64) -> Atom {
    Atom { names, scale, offset: 0.0, has_m_prefix: false }
}

const fn prefixed(names: &'static [&'static str], scale: f64) -> Atom {
    Atom { has_m_prefix: true, ..unit(names, scale) }
}

const fn shifted(names: &'static [&'static str], scale: f64, offset: f64) -> Atom {
    Atom { offset, ..unit(names, scale) }
}

/// The units of one dimension.
pub struct Group {
    pub title: &'static str,
    pub dimension: D,
    pub atoms: &'static [Atom],
}

const fn group(title: &'static str, dimension: D, atoms: &'static [Atom]) -> Group {
    Group { title, dimension, atoms }
}

#[rustfmt::skip]
const GROUPS: &[Group] = &[
    group("fraction", D::NONE, &[unit(&["%", "percent"], 0.01), unit(&["ppm"], 1e-6), unit(&["ppb"], 1e-9)]),
    group("temperature", D::TEMPERATURE, &[
        unit(&["K", "kelvin", "°K", "degK"], 1.0), unit(&["degR", "°R"], RANKINE),
        shifted(&["degC", "°C", "℃"], 1.0, 273.15), shifted(&["degF", "°F", "℉"], RANKINE, 459.67 * RANKINE),
        unit(&["delta_degC"], 1.0), unit(&["delta_degF"], RANKINE),
    ]),
    group("pressure", D::PRESSURE, &[
        unit(&["Pa"], 1.0), unit(&["hPa"], 1e2), unit(&["kPa"], 1e3), prefixed(&["MPa"], 1e6), unit(&["GPa"], 1e9),
        unit(&["bar", "bara"], 1e5), prefixed(&["mbar"], 1e2), unit(&["kbar"], 1e8), unit(&["atm"], ATMOSPHERE),
        unit(&["psi", "psia"], PSI), unit(&["mmHg"], MILLIMETER_OF_MERCURY), unit(&["torr"], ATMOSPHERE / 760.0),
        unit(&["inHg"], 25.4 * MILLIMETER_OF_MERCURY), unit(&["mmH2O"], GRAVITY), unit(&["inH2O"], 25.4 * GRAVITY),
        shifted(&["barg"], 1e5, ATMOSPHERE), shifted(&["psig"], PSI, ATMOSPHERE),
        shifted(&["kPag"], 1e3, ATMOSPHERE), Atom { has_m_prefix: true, ..shifted(&["MPag"], 1e6, ATMOSPHERE) },
    ]),
    group("amount", D::AMOUNT, &[
        unit(&["mol", "gmol", "mole"], 1.0), prefixed(&["mmol"], 1e-3), unit(&["kmol", "kgmol", "kgmole"], 1e3),
        prefixed(&["Mmol"], 1e6), unit(&["lbmol", "lbmole"], 1e3 * POUND),
        unit(&["Nm3"], ATMOSPHERE / (R * 273.15)), unit(&["Sm3"], ATMOSPHERE / (R * 288.15)),
        unit(&["scf"], STANDARD_CUBIC_FOOT), unit(&["MMscf"], 1e6 * STANDARD_CUBIC_FOOT),
    ]),
    group("molar flow", D::AMOUNT.per(D::TIME), &[
        unit(&["scfm"], STANDARD_CUBIC_FOOT / 60.0), unit(&["scfh"], STANDARD_CUBIC_FOOT / HOUR),
        unit(&["scfd"], STANDARD_CUBIC_FOOT / DAY), unit(&["MMscfd"], 1e6 * STANDARD_CUBIC_FOOT / DAY),
    ]),
    group("mass", D::MASS, &[
        unit(&["kg"], 1.0), unit(&["g"], 1e-3), prefixed(&["mg"], 1e-6), unit(&["t", "tonne"], 1e3), unit(&["kt"], 1e6),
        unit(&["lb", "lbm", "lbs"], POUND), unit(&["klb"], 1e3 * POUND),
    ]),
    group("time", D::TIME, &[
        unit(&["s", "sec"], 1.0), prefixed(&["ms"], 1e-3), unit(&["min"], 60.0), unit(&["h", "hr", "hour"], HOUR),
        unit(&["d", "day"], DAY), unit(&["yr", "year"], 365.25 * DAY),
    ]),
    group("length", D::LENGTH, &[
        unit(&["m"], 1.0), unit(&["km"], 1e3), unit(&["dm"], 0.1), unit(&["cm"], 1e-2), prefixed(&["mm"], 1e-3),
        unit(&["ft"], FOOT), unit(&["inch"], INCH),
    ]),
    group("volume", D::VOLUME, &[
        unit(&["L", "liter", "litre"], 1e-3), prefixed(&["mL"], 1e-6), unit(&["cc"], 1e-6), unit(&["gal"], GALLON),
        unit(&["bbl"], 42.0 * GALLON),
    ]),
    group("volume flow", D::VOLUME.per(D::TIME), &[
        unit(&["gpm"], GALLON / 60.0), unit(&["cfm"], CUBIC_FOOT / 60.0), unit(&["bpd"], 42.0 * GALLON / DAY),
    ]),
    group("force", D::FORCE, &[
        unit(&["N"], 1.0), unit(&["kN"], 1e3), unit(&["kgf"], GRAVITY), unit(&["lbf"], POUND * GRAVITY),
    ]),
    group("energy", D::ENERGY, &[
        unit(&["J"], 1.0), unit(&["kJ"], 1e3), prefixed(&["MJ"], 1e6), unit(&["GJ"], 1e9),
        unit(&["cal"], 4.184), unit(&["kcal"], 4184.0), prefixed(&["Mcal"], 4.184e6), unit(&["Gcal"], 4.184e9),
        unit(&["Wh"], HOUR), unit(&["kWh"], 1e3 * HOUR), prefixed(&["MWh"], 1e6 * HOUR),
        unit(&["Btu"], BTU), unit(&["kBtu"], 1e3 * BTU), unit(&["MMBtu"], 1e6 * BTU),
    ]),
    group("power", D::POWER, &[
        unit(&["W"], 1.0), unit(&["kW"], 1e3), prefixed(&["MW"], 1e6), unit(&["GW"], 1e9),
        unit(&["hp"], 550.0 * FOOT * POUND * GRAVITY), unit(&["TR"], 12_000.0 * BTU / HOUR),
    ]),
];

pub fn unit_groups() -> &'static [Group] {
    GROUPS
}

/// Every spelling of every unit.
pub fn unit_names() -> impl Iterator<Item = (&'static str, (D, &'static Atom))> {
    let atoms = GROUPS.iter().flat_map(|group| group.atoms.iter().map(|atom| (group.dimension, atom)));
    atoms.flat_map(|found| found.1.names.iter().map(move |name| (*name, found)))
}
