//! Answers from the literature, the `thermo` package and exhaustive search.

use super::{assert_near, peng_robinson};
use crate::thermo::Branch::{Lower, Upper};
use crate::thermo::{Assumption, FlashError, Limit, PhaseLabel, RootKind, Spec, Verdict};

const CONDENSATE: &str = "methane ethane propane pentane heptane decane";
const CONDENSATE_Z: [f64; 6] = [0.8097, 0.0566, 0.0306, 0.0457, 0.033, 0.0244];

/// Pratt, "Beware of bogus roots with cubic equations of state".
#[test]
fn throttled_butane_is_wet_and_its_vapor_root_is_bogus() {
    let fluid = peng_robinson("butane", &[]);
    let feed = fluid.flash(Spec::TP { t: 430.0, p: 60e5 }, &[1.0]).unwrap();
    assert_eq!(feed.label(), PhaseLabel::Supercritical);
    let spec = Spec::PH { p: 10e5, h: feed.enthalpy().unwrap() };
    let Ok(Assumption::Bogus { assumed, stable, .. }) = fluid.assume(spec, &[1.0], RootKind::Vapor) else {
        panic!("the vapor root was not found bogus");
    };
    assert_near(stable.temperature(), 352.475, 1e-3);
    assert_near(stable.vapor_fraction(), 0.8434, 1e-4);
    assert_near(assumed.temperature(), 330.531, 1e-3);
    let verdicts = |state| fluid.roots(state).iter().map(|root| root.verdict).collect::<Vec<_>>();
    assert_eq!(verdicts(&assumed), [Verdict::Stable, Verdict::Unstable, Verdict::Bogus]);
    assert_eq!(verdicts(&stable), [Verdict::Stable, Verdict::Unstable, Verdict::Stable]);
    assert_near(fluid.roots(&assumed)[0].residual_gibbs_energy, -1724.2, 0.1);
}

#[test]
fn two_components_boil_in_three_phases_at_one_temperature() {
    let (fluid, z) = (peng_robinson("hexane water", &[(0, 1, 0.48)]), [0.5, 0.5]);
    let boiling = fluid.flash(Spec::PVf { p: 3e5, vf: 0.3, branch: Lower }, &z).unwrap();
    assert_eq!(boiling.label(), PhaseLabel::VaporLiquidLiquid);
    assert_near(boiling.temperature(), 368.4057, 2e-3);
    // The formation enthalpies, which these constants leave out, come to -204380 J/mol.
    let again = fluid.flash(Spec::PH { p: 3e5, h: -223454.776 + 204380.0 }, &z).unwrap();
    assert_near(again.vapor_fraction(), 0.3, 2e-5);
    assert!(again.liquid2().unwrap().composition()[1] > 0.99);
}

#[test]
fn a_condensate_has_two_dew_pressures() {
    let fluid = peng_robinson(CONDENSATE, &[]);
    let spec = |branch| Spec::TVf { t: 380.0, vf: 1.0, branch };
    let lower = fluid.flash(spec(Lower), &CONDENSATE_Z).unwrap();
    assert_near(lower.pressure(), 5.0346678e5, 1.0);
    assert_near(fluid.flash(spec(Upper), &CONDENSATE_Z).unwrap().pressure(), 203.87518e5, 20.0);
    assert_near(fluid.other_branch(spec(Lower), &CONDENSATE_Z, &lower).unwrap().pressure(), 203.87518e5, 20.0);
}

#[test]
fn bubble_points_reach_the_critical_composition() {
    let fluid = peng_robinson("methane ethane", &[]);
    let bubble = |x: f64| fluid.flash(Spec::TVf { t: 280.0, vf: 0.0, branch: Lower }, &[x, 1.0 - x]);
    for (x, bar) in [(0.0335, 32.237974), (0.2668, 58.221498), (0.3109, 61.856751)] {
        assert_near(bubble(x).unwrap().pressure(), bar * 1e5, 5.0);
    }
    assert!(matches!(bubble(0.5), Err(FlashError::NoSolution(Limit::VaporFraction { .. } | Limit::Cricondentherm(_)))));
}

#[test]
fn an_azeotrope_is_found_again_from_its_enthalpy() {
    let (fluid, z) = (peng_robinson("CO2 ethane", &[(0, 1, 0.13)]), [0.6, 0.4]);
    for (vf, t) in [(0.0, 238.31084), (0.001, 238.31089), (0.4, 238.3399), (1.0, 238.48881)] {
        let state = fluid.flash(Spec::PVf { p: 15e5, vf, branch: Lower }, &z).unwrap();
        assert_near(state.temperature(), t, 1e-4);
        let again = fluid.flash(Spec::PH { p: 15e5, h: state.enthalpy().unwrap() }, &z).unwrap();
        assert_near(again.vapor_fraction(), vf, 1e-9);
        assert_eq!(again.label(), state.label());
    }
}

#[test]
fn a_condensate_has_its_landmarks() {
    let fluid = peng_robinson(CONDENSATE, &[]);
    let envelope = fluid.envelope(&CONDENSATE_Z).unwrap();
    assert_near(envelope.cricondenbar.unwrap().1, 224.81696e5, 20.0);
    assert_near(envelope.cricondentherm.unwrap().0, 437.69477, 1e-4);
    let (traced, direct) = (envelope.critical.unwrap(), fluid.critical_point(&CONDENSATE_Z).unwrap());
    assert_near(traced.0, direct.0, 1e-6);
    assert_near(traced.1, direct.1, 1.0);
    assert_eq!(envelope.points.windows(2).filter(|pair| pair[0].is_dew != pair[1].is_dew).count(), 1);
}
