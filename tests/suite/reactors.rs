//! Reactors against closed forms. Made-up isomers on Raoult's law, whose gas is ideal, make those exact.

use crate::support::{assert_close, codes, solved};

const R: f64 = 8.314_462_618_153_24;

/// A, B and C have one heat capacity, so each reaction's heat and entropy are the same at any temperature.
fn isomers(gibbs_of_b: f64, rest: &str) -> String {
    let component = |name: &str, tc: f64, heat: f64, gibbs: f64| {
        format!(
            "new component {name} {{ Tc = {tc} K, Pc = 35 bar, omega = 0.2, M = 58 g/mol, cp = 100 J/(mol*K) * (1), \
             Hf = {heat} kJ/mol, Gf = {gibbs} J/mol, formula = C4H10 }}\n"
        )
    };
    let data =
        [component("A", 300.0, 0.0, 0.0), component("B", 280.0, -20.0, gibbs_of_b), component("C", 260.0, -30.0, 0.0)];
    format!("components A, B, C\nmodel ideal\n{}reaction first: A -> B\nreaction second: B -> C\n{rest}", data.concat())
}

const GAS: &str = "stream feed { T = 400 K, P = 1 bar, flows = { A: 1 mol/s } }\n";
/// The feed's volume flow, m3/s.
const FLOW: f64 = R * 400.0 / 1e5;

fn kinetic(unit: &str) -> tieline::Outcome {
    solved(&isomers(0.0, &format!("{GAS}{unit}")))
}

#[test]
fn equilibrium_holds_for_constants_from_tiny_to_huge() {
    for power in [-60, -30, -12, -1, 0, 3, 17, 30, 60] {
        let constant = 10_f64.powi(power);
        for (unit, fed) in [("equilibrium_reactor", "reactions = [first]"), ("gibbs_reactor", "inert = [C]")] {
            let rest = format!("{GAS}{unit} r: feed -> out {{ {fed}, T = 298.15 K }}");
            let outcome = solved(&isomers(-R * 298.15 * constant.ln(), &rest));
            assert_close(outcome.value("out.z[A]"), 1.0 / (1.0 + constant), 1e-9);
            assert_close(outcome.value("out.z[B]"), constant / (1.0 + constant), 1e-9);
        }
    }
}

/// Each phase is at the same ratio of fugacities, so two isomers boil like one pure fluid.
#[test]
fn an_adiabatic_equilibrium_may_end_in_two_phases() {
    let rest = "stream feed { T = 150 K, P = 2 bar, flows = { A: 1 mol/s } }
        equilibrium_reactor r: feed -> out { reactions = [first], duty = -3 kW }";
    let outcome = solved(&isomers(6000.0, rest));
    let value = |name: &str| outcome.value(name).unwrap();
    assert!((0.05..0.95).contains(&value("out.vf")), "{outcome}");
    let ln_constant = -6000.0 / (R * 298.15) + 20e3 / R * (1.0 / value("out.T") - 1.0 / 298.15);
    assert_close(Some(value("out.y[B]") / value("out.y[A]")), ln_constant.exp(), 1e-6);
}

/// The dissociation of steam, where both products are traces in an exact ratio. K is Cantera's, from GRI-Mech 3.0.
#[test]
fn a_stoichiometric_feed_leaves_the_right_traces() {
    let text = "components hydrogen, oxygen, water\nmodel ideal
        stream feed { T = 500 K, P = 1 bar, flows = { hydrogen: 2 mol/s, oxygen: 1 mol/s } }
        gibbs_reactor r: feed -> out { T = 500 K }";
    let (outcome, constant) = (solved(text), 10_f64.powf(-22.8828) * 1.01325_f64.sqrt());
    let oxygen = (constant / 2.0).powf(2.0 / 3.0);
    assert_close(outcome.value("out.z[oxygen]"), oxygen, 0.02);
    assert_close(outcome.value("out.z[hydrogen]"), 2.0 * outcome.value("out.z[oxygen]").unwrap(), 1e-9);
}

/// Cantera's answer for the same species, from GRI-Mech 3.0.
#[test]
fn a_flame_has_its_known_temperature() {
    let text = "components methane, oxygen, nitrogen, CO2, water, CO, hydrogen, nitric oxide
        stream feed { T = 298.15 K, P = 1 atm, flows = { methane: 1 mol/s, oxygen: 2 mol/s, nitrogen: 7.52 mol/s } }
        gibbs_reactor r: feed -> out";
    assert_close(solved(text).value("out.T"), 2238.55, 0.002);
    assert_close(solved(text).value("out.z[CO]"), 0.009115, 0.03);
}

/// The least Gibbs energy depends on the atoms alone, so not on a reactor that came before, nor on how T was set.
#[test]
fn random_equilibria_do_not_depend_on_the_way_there() {
    let pool = "methane ethane ethylene propane n-butane isobutane n-hexane benzene hydrogen oxygen nitrogen water CO CO2 methanol ammonia";
    for seed in 0..40 {
        let (rng, mut names) = (&mut fastrand::Rng::with_seed(seed), pool.split(' ').collect::<Vec<_>>());
        rng.shuffle(&mut names);
        names.truncate(rng.usize(4..12));
        let flows: Vec<String> = names[..3].iter().map(|name| format!("{name}: {} mol/s", rng.u8(1..4))).collect();
        let (t, p) = (300.0 * 5_f64.powf(rng.f64()), 100_f64.powf(rng.f64()));
        let outcome = solved(&format!(
            "components {}\nstream feed {{ T = 400 K, P = {p} bar, flows = {{ {} }} }}
            splitter s: feed -> one, other {{ fractions = [0.5, rest] }}
            gibbs_reactor direct: one -> first {{ T = {t} K }}
            gibbs_reactor before: other -> between {{ T = 1000 K }}
            gibbs_reactor after: between -> second {{ duty = direct.duty - before.duty }}",
            names.join(", "),
            flows.join(", "),
        ));
        for name in names {
            let [first, second] =
                ["first", "second"].map(|stream| outcome.value(&format!("{stream}.z[{name}]")).unwrap());
            assert!((first - second).abs() < 1e-7, "seed {seed}: {outcome}");
        }
    }
}

#[test]
fn what_cannot_be_made_stays_absent() {
    let text =
        "components methane, hydrogen, CO, water\nstream feed { T = 900 K, P = 1 bar, flows = { methane: 1 mol/s } }
        gibbs_reactor r: feed -> out { T = 900 K }";
    assert_eq!(solved(text).value("out.z[methane]"), Some(1.0));
    assert!(codes(text).contains(&"no-solution".to_string()));
}

#[test]
fn first_order_reactors_match_their_design_equations() {
    let damkohler = 0.5 * 0.2 / FLOW;
    for (kind, left) in [("cstr", 1.0 / (1.0 + damkohler)), ("pfr", (-damkohler).exp())] {
        let unit = |size: &str| {
            kinetic(&format!("{kind} r: feed -> out {{ rate = {{ first: 0.5 1/s * c[A] }}, {size}, T = 400 K }}"))
        };
        let rated = unit("volume = 200 L");
        assert_close(rated.value("out.z[A]"), left, 1e-8);
        assert_close(rated.value("r.duty"), -20e3 * (1.0 - left), 1e-8);
        assert_close(rated.value("r.space_time"), 0.2 / FLOW, 1e-12);
        assert_close(unit(&format!("conversion = {{ A: {} }}", 1.0 - left)).value("r.volume"), 0.2, 1e-7);
    }
}

/// B lives a billion times shorter than A.
#[test]
fn stiff_reactions_in_series_match_their_closed_form() {
    let (slow, fast, time) = (0.1_f64, 1e8, 0.3 / FLOW);
    let unit = |kind: &str| {
        kinetic(&format!(
            "{kind} r: feed -> out {{ rate = {{ first: 0.1 1/s * c[A], second: 1e8 1/s * c[B] }}, volume = 0.3 m3, T = 400 K }}"
        ))
    };
    assert_close(unit("pfr").value("out.z[A]"), (-slow * time).exp(), 1e-8);
    assert_close(unit("pfr").value("out.z[B]"), slow / (fast - slow) * (-slow * time).exp(), 1e-4);
    assert_close(unit("cstr").value("out.z[B]"), slow * time / ((1.0 + slow * time) * (1.0 + fast * time)), 1e-6);
}

#[test]
fn a_zero_order_reaction_stops_when_its_reactant_is_gone() {
    for kind in ["cstr", "pfr"] {
        let unit = |volume: f64| {
            kinetic(&format!(
                "{kind} r: feed -> out {{ rate = {{ first: 1 mol/(m3*s) }}, volume = {volume} m3, T = 400 K }}"
            ))
        };
        assert_close(unit(0.25).value("out.z[B]"), 0.25, 1e-8);
        assert_close(unit(3.0).value("out.z[B]"), 1.0, 1e-8);
    }
}

/// V = F / (k p0) ((1 + e) ln(1 / (1 - X)) - e X), with e = 1 for a pure gas that makes two moles of one.
#[test]
fn a_gas_expands_along_a_tube() {
    let text = "components ethane, ethylene, hydrogen\nmodel ideal\nreaction crack: ethane -> ethylene + hydrogen
        stream feed { T = 1100 K, P = 6 bar, flows = { ethane: 10 mol/s } }
        pfr r: feed -> out { rate = { crack: 3 mol/(m3*s*bar) * p[ethane] }, conversion = { ethane: 80 % }, T = 1100 K }";
    assert_close(solved(text).value("r.volume"), 10.0 / 18.0 * (2.0 * 5_f64.ln() - 0.8), 1e-7);
}

/// T = 400 K + 200 K X, and V = X / r(X) rises, falls and rises again.
#[test]
fn an_adiabatic_tank_names_its_other_steady_state() {
    let tank = |size: &str| {
        isomers(
            0.0,
            &format!(
                "{GAS}cstr r: feed -> out {{ rate = {{ first: 1e10 mol/(m3*s*bar) * exp(-11000 K / T) * p[A] }}, {size} }}"
            ),
        )
    };
    let volume = |x: f64| x / (1e10 * (-11000.0 / (400.0 + 200.0 * x)).exp() * (1.0 - x));
    for x in [0.02, 0.4, 0.99] {
        let outcome = solved(&tank(&format!("conversion = {{ A: {x} }}")));
        assert_close(outcome.value("r.volume"), volume(x), 1e-7);
        assert_close(outcome.value("out.T"), 400.0 + 200.0 * x, 1e-9);
    }
    let cold = tank(&format!("volume = {} m3", volume(0.02)));
    assert_close(solved(&cold).value("out.z[B]"), 0.02, 1e-7);
    assert!(codes(&cold).contains(&"several-states".to_string()));
}

/// The loop's balance: 1 mol/s of A is fed, and a tenth of what is left is purged.
#[test]
fn a_reactant_is_recycled_round_a_reactor() {
    let rest = "mixer m: feed, recycle -> mixed
        reactor r: mixed -> reacted { conversion = { first: 25 % }, T = 400 K }
        separator s: reacted -> left, product { split = { A: 100 % } }
        splitter bleed: left -> purge, recycle { fractions = [0.1, rest] }";
    assert_close(kinetic(rest).value("product.flow"), 0.25 / (1.0 - 0.75 * 0.9), 1e-8);
}

#[test]
fn names_and_coefficients_may_be_written_as_chemists_do() {
    let text = "components 1,3-butadiene, hydrogen, n-butane, carbon dioxide, 1-butene
        reaction saturate: 1/2 1,3-butadiene + H2 → ½ n-butane
        stream feed { T = 400 K, P = 1 bar, flows = { 1,3-butadiene: 1 mol/s, hydrogen: 3 mol/s, CO2: 1 mol/s } }
        reactor saturate: feed -> half { conversion = { saturate: 50 % }, T = 400 K }
        gibbs_reactor g: half -> out { inert = [1,3-butadiene, carbon dioxide, n-butane], T = 400 K }";
    assert_close(solved(text).value("out.flows[hydrogen]"), 2.0, 1e-12);
}

#[test]
fn each_mistake_is_one_error() {
    let lacking = "new component D { Tc = 300 K, Pc = 35 bar, omega = 0.2, M = 58 g/mol, cp = R * (9) }\nreaction third: A -> D\n";
    for (rest, code) in [
        ("reaction third: A -> 2 B", "unbalanced-reaction"),
        ("reaction third: A -> A", "unbalanced-reaction"),
        ("reaction third: 2A -> 2 B", "unknown-component"),
        ("reaction third: 0 A -> B", "out-of-range"),
        ("reaction third: A B", "syntax"),
        ("reaction first: B -> A", "duplicate"),
        ("reactor r: feed -> out { conversion = { frist: 90 % } }", "unknown-name"),
        ("reactor r: feed -> out { conversion = { first: 90 } }", "out-of-range"),
        ("reactor r: feed -> out { conversion = 90 % }", "dimension"),
        ("reactor r: feed -> out { conversion = { first: 90 %, second: 50 % } }", "no-solution"),
        ("reactor r: feed -> out { conversion = { first: 90 % }, T = 400 K, duty = 0 kW }", "overspecified"),
        ("equilibrium_reactor r: feed -> out { reactions = [first, first] }", "duplicate"),
        ("gibbs_reactor r: feed -> out { inert = [argon] }", "unknown-component"),
        ("cstr r: feed -> out { rate = { first: 2 1/s }, volume = 1 m3 }", "dimension"),
        ("cstr r: feed -> out { rate = { first: 2 1/s * c[A] } }", "underspecified"),
        ("pfr r: feed -> out { rate = { first: 2 1/s * c[A] * c[A] / c[B] }, volume = 1 m3 }", "out-of-range"),
        ("pfr r: feed -> out { rate = { first: 2 mol/(m3*s*bar) * p[A] }, volume = 1 m3, T = 120 K }", "wrong-phase"),
        ("pfr r: feed -> out { rate = { first: 2 1/s * (c[A] - c[B]) }, conversion = { A: 60 % } }", "no-solution"),
        ("cstr r: feed -> out { rate = { first: 2 1/s * (c[A] - c[B]) }, conversion = { A: 60 % } }", "no-solution"),
        ("cstr r: feed -> out { rate = { first: 2 1/s * c[A] }, conversion = { A: 100 % } }", "no-solution"),
        (&format!("{lacking}reactor r: feed -> out {{ conversion = {{ third: 90 % }} }}"), "missing-data"),
        (&format!("{lacking}equilibrium_reactor r: feed -> out {{ reactions = [third], T = 400 K }}"), "missing-data"),
    ] {
        let text = isomers(0.0, &format!("{GAS}{rest}"));
        let text = if rest.contains("component D") { text.replacen("A, B, C", "A, B, C, D", 1) } else { text };
        let outcome = tieline::Flowsheet::new(&text).solve();
        let errors: Vec<_> = outcome.diagnostics().into_iter().filter(|found| found.is_error()).collect();
        assert_eq!(errors.iter().map(|error| error.code()).collect::<Vec<_>>(), [code], "{rest}\n{outcome}");
        println!("{}", errors[0]);
    }
}
