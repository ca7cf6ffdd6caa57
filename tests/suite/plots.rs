//! What each kind of plot draws, read back from the SVG.

use crate::picture::{Picture, heights, highest, picture, plotted};
use crate::support::{Folder, examples};

/// Its outlet is at 352.475 K, and its bogus root at 330.531 K, by Pratt.
const THROTTLE: &str = "components n-butane
component n-butane { Tc = 425.1 K, Pc = 37.96 bar, omega = 0.2, cp = R * (1.935 + 36.915e-3 T - 11.402e-6 T^2) }
stream feed { T = 430 K, P = 60 bar, flow = 1 mol/s }\nvalve v1: feed -> out { P = 10 bar }\n";
const BINARY: &str = "components propane, n-pentane
stream feed { T = 330 K, P = 6 bar, z = { propane: 0.4, n-pentane: rest } }\n";

#[track_caller]
fn assert_near(found: f64, wanted: f64, tolerance: f64) {
    assert!((found - wanted).abs() <= tolerance, "{found} is not {wanted}");
}

/// What the solver gives for an expression, in SI.
fn value(text: &str, expression: &str) -> f64 {
    let folder = Folder::with(&[("plant.flow", &format!("{text}let asked = {expression}\n"))]);
    folder.run(&["run", "plant.flow", "--format", "json"]).json()["values"]["asked"].as_f64().unwrap()
}

fn example(name: &str) -> String {
    examples().into_iter().find(|(known, _)| known == name).unwrap().1
}

fn from_example(name: &str, file: &str) -> Picture {
    plotted(&example(name), &[]).0.into_iter().find(|picture| picture.file == file).unwrap()
}

#[test]
fn the_top_of_the_dome_is_the_critical_point() {
    for (kind, critical) in [("ph", 37.96), ("ts", 425.1), ("pv", 37.96)] {
        let picture = picture(&format!("{THROTTLE}plot {kind}: out\n"));
        let (top, mark) = (highest(&picture.line("saturation")), picture.mark("critical point"));
        assert_near(top.1, critical, 0.02);
        assert_near(mark.1, critical, 0.02);
        assert_near(heights(&picture.line("saturation"), mark.0).into_iter().fold(0.0, f64::max), critical, 0.02);
    }
}

#[test]
fn a_valve_is_an_upright_line_into_the_dome() {
    let picture = picture(&format!("{THROTTLE}plot ph: feed, out\n"));
    let (path, enthalpy) = (picture.line("process"), value(THROTTLE, "feed.h") / 1e3);
    path.iter().for_each(|at| assert_near(at.0, enthalpy, 0.002));
    assert_near(path[0].1, 60.0, 0.01);
    assert_near(path[path.len() - 1].1, 10.0, 0.01);
    // The lever rule, across the dome at 10 bar.
    let turned: Vec<_> = picture.line("saturation").iter().map(|at| (at.1, at.0)).collect();
    let [vapor, liquid] = heights(&turned, 10.0)[..] else { panic!("the dome has two sides") };
    assert_near((picture.mark("out").0 - liquid) / (vapor - liquid), 0.8434, 0.001);
}

#[test]
fn the_bogus_state_is_beside_the_true_one_whatever_is_assumed() {
    for (phase, truth, bogus) in
        [("", "out", "bogus"), (", phase = vapor", "out", "bogus"), (", phase = metastable vapor", "stable", "out")]
    {
        let picture = picture(&(THROTTLE.replace("10 bar", &format!("10 bar{phase}")) + "plot ts: feed, out\n"));
        assert_near(picture.mark(truth).1, 352.475, 0.01);
        assert_near(picture.mark(bogus).1, 330.531, 0.01);
        assert_near(highest(&picture.line("metastable isobar")).1, 352.475, 0.01);
    }
}

#[test]
fn a_cycle_is_drawn_closed_with_sharp_corners() {
    let (text, path) = (example("rankine"), from_example("rankine", "ts-condensate.svg").line("process"));
    assert_eq!(path[0], path[path.len() - 1]);
    let boiling = format!("{text}stream boiling {{ P = 86 bar, vf = 0 }}\n");
    let corner = (value(&boiling, "boiling.s"), value(&boiling, "boiling.T"));
    assert!(path.iter().any(|at| (at.0 - corner.0).hypot(at.1 - corner.1) < 0.3), "{corner:?}");
}

#[test]
fn the_shaded_areas_of_an_isotherm_are_equal() {
    let picture = picture("components CO2\nstream gas { T = 10 degC, P = 40 bar }\nplot pv: gas\n");
    // The reference equation of Span and Wagner gives 45.02 bar.
    let level = picture.line("Psat")[0].1;
    assert_near(level, 45.02, 0.1);
    let outline = picture.points("area", "equal areas");
    let strips: Vec<f64> =
        outline.windows(2).map(|it| (it[1].0 - it[0].0) * ((it[0].1 + it[1].1) / 2.0 - level)).collect();
    assert_near(strips.iter().sum::<f64>() / strips.iter().map(|strip| strip.abs()).sum::<f64>(), 0.0, 0.002);
    let roots = [picture.points("mark", "0."), picture.points("mark", "gas")].concat();
    assert_eq!(roots.len(), 3);
    roots.iter().for_each(|root| assert_near(heights(&picture.line("gas at"), root.0)[0], 40.0, 0.2));
}

#[test]
fn a_wet_mixture_lies_on_its_line_of_two_phases() {
    let picture = picture(&format!("{BINARY}plot pv: feed\n"));
    assert_near(heights(&picture.line("two phases"), picture.mark("feed").0)[0], 6.0, 0.01);
}

#[test]
fn the_cubic_crosses_zero_at_its_roots_inside_the_band() {
    let picture = picture(&format!("{THROTTLE}plot cubic: out\n"));
    let turned: Vec<_> = picture.line("out at").iter().map(|at| (at.1, at.0)).collect();
    let zeros = heights(&turned, 0.0);
    assert_eq!((zeros.len(), picture.points("mark", "Z = ").len()), (3, 3));
    for (zero, root) in zeros.into_iter().zip(1..) {
        assert_near(zero, value(THROTTLE, &format!("out.roots[{root}].Z")), 5e-4);
    }
    // At the cold edge of the band the vapor root is born, so the curve only touches zero.
    let least = picture.line("292.78 K").iter().filter(|at| at.0 > 0.2).map(|at| at.1).fold(f64::MAX, f64::min);
    assert_near(least, 0.0, 2e-5);
    assert!(picture.svg.contains("From 292.78 K to 396.04 K"));
}

#[test]
fn an_envelope_has_its_landmarks_and_its_streams() {
    let text =
        "components methane, n-butane\nstream wet { T = 280 K, P = 40 bar, z = { methane: 0.7, n-butane: 0.3 } }\n";
    let picture = picture(&format!("{text}plot envelope: wet\n"));
    let (dew, bubble) = (picture.line("dew points"), picture.line("bubble points"));
    assert_eq!(dew[dew.len() - 1], bubble[0]);
    assert_near(bubble[0].0, value(text, "wet.critical_T"), 0.02);
    assert!(picture.points("mark", "").contains(&bubble[0]));
    assert_near(highest(&[&dew[..], &bubble].concat()).1, value(text, "wet.cricondenbar") / 1e5, 0.02);
    assert_near(heights(&bubble, 280.0)[0], value(text, "wet.bubble_P") / 1e5, 0.2);
    assert_near(picture.mark("wet").0, 280.0, 0.02);
    assert_near(picture.mark("wet").1, 40.0, 0.02);
}

#[test]
fn a_tie_line_ends_on_the_curves_of_a_binary() {
    let (x, y) = (value(BINARY, "feed.x[propane]"), value(BINARY, "feed.y[propane]"));
    for (kind, level) in [("txy", 330.0), ("pxy", 6.0)] {
        let picture = picture(&format!("{BINARY}plot {kind}: feed\n"));
        for ((curve, share), end) in [("bubble", x), ("dew", y)].into_iter().zip(picture.line("tie line")) {
            assert_near(end.0, share, 1e-4);
            assert_near(heights(&picture.line(curve), share)[0], level, 0.02);
            assert!([0.001, 0.999].iter().all(|&edge| heights(&picture.line(curve), edge).len() == 1));
        }
    }
    assert_near(heights(&picture(&format!("{BINARY}plot xy: feed\n")).line("equilibrium"), x)[0], y, 1e-3);
}

#[test]
fn the_curves_touch_at_an_azeotrope() {
    let text = "components CO2, ethane\nkij CO2, ethane = 0.13\nstream s { T = 250 K, vf = 0, z = { CO2: 0.2, ethane: rest } }\n";
    let picture = picture(&format!("{text}plot pxy: s\n"));
    let (bubble, dew) = (highest(&picture.line("bubble")), highest(&picture.line("dew")));
    assert!((0.5..0.8).contains(&bubble.0));
    assert_near(bubble.0, dew.0, 0.01);
    assert_near(bubble.1, dew.1, 0.002);
}

#[test]
fn a_curve_dips_below_the_tangent_only_for_a_bogus_state() {
    let dip = |text: &str, tangent: &str| {
        let picture = picture(&format!("{text}plot gibbs: feed\n"));
        let (tangent, curves) = (picture.line(tangent), [picture.line("liquid root"), picture.line("vapor root")]);
        let gaps = curves.iter().flatten().filter_map(|at| Some(at.1 - heights(&tangent, at.0).first()?));
        gaps.fold(f64::MAX, f64::min)
    };
    assert_near(dip(BINARY, "common tangent"), 0.0, 1e-4);
    assert_near(dip(BINARY, "tangent as one phase"), value(BINARY, "feed.tpd"), 1e-3);
    let superheated = BINARY.replace("6 bar", "6 bar, phase = metastable liquid");
    assert_near(dip(&superheated, "tangent"), value(BINARY, "feed.tpd"), 1e-3);
}

#[test]
fn the_curves_of_an_exchanger_are_closest_at_its_approach() {
    let picture = from_example("gas-cooler", "tq-e.svg");
    let (hot, cold) = (picture.line("hot side"), picture.line("cold side"));
    let gaps: Vec<_> = hot.iter().filter_map(|at| Some((at.0, heights(&cold, at.0).first()? - at.1))).collect();
    assert_near(highest(&gaps).1, -5.0, 0.02);
    assert_near(picture.line("closest approach, 5 K")[0].0, highest(&gaps).0, 5.0);
    assert_near(picture.mark("gas").0, value(&example("gas-cooler"), "e.duty") / 1e3, 0.02);
    assert_near(picture.mark("water").1, 290.0, 0.01);
}

#[test]
fn a_sweep_has_a_curve_for_each_setting_and_a_chart_for_each_unit() {
    let text = "let a = 1 m\nlet b = 2\nsweep s: a in [3 m, 1 m, 2 m], b in [2, 5] { long = a * b, b * b }\n";
    let drawn = picture(&format!("{text}plot sweep: s {{ y = long }}\n"));
    for (name, b) in [("b = 2", 2.0), ("b = 5", 5.0)] {
        assert_eq!(drawn.line(name).len(), 3);
        for (at, a) in drawn.line(name).into_iter().zip([1.0, 2.0, 3.0]) {
            assert_near((at.0 - a).hypot(at.1 - a * b), 0.0, 1e-3);
        }
    }
    assert!(drawn.svg.contains(">long (m)<") && drawn.svg.contains(">a (m)<"));
    assert_eq!(plotted(&format!("{text}plot sweep: s\n"), &[]).0.len(), 2);
}

#[test]
fn substitution_converges_along_a_straight_line() {
    let text = example("purge").replace("wegstein", "substitution, max_passes = 300");
    let line = picture(&text).line("torn at recycle");
    let [early, late] = [100.0, 150.0].map(|pass| heights(&line, pass)[0]);
    // Each pass returns nine tenths of the nitrogen.
    assert_near((late / early).powf(1.0 / 50.0), 0.9, 1e-3);
}

#[test]
fn the_axes_follow_the_units_that_are_asked_for() {
    let (pictures, _) = plotted(&format!("{THROTTLE}plot ts: feed\n"), &["--units", "us"]);
    assert!(pictures[0].svg.contains(">Temperature T (°F)<"));
    assert_near(pictures[0].mark("feed").1, 430.0 * 1.8 - 459.67, 0.02);
}

#[test]
fn plots_that_suit_are_drawn_when_none_is_asked_for() {
    let files = |name: &str| plotted(&example(name), &[]).0.into_iter().map(|it| it.file).collect::<Vec<_>>().join(" ");
    assert_eq!(files("butane"), "ph-feed.svg ts-feed.svg pv-out.svg cubic-out.svg");
    assert_eq!(files("bogus-root"), files("butane"));
    assert_eq!(files("linde"), "ph-feed.svg ts-feed.svg convergence-boiloff.svg tq-recuperator.svg");
    assert_eq!(files("turbo-expander"), "envelope-feed.svg convergence-residue.svg tq-e.svg envelope-warm.svg");
}

#[test]
fn every_plot_of_every_example_is_tidy() {
    for (name, text) in examples() {
        let (pictures, ran) = plotted(&text, &[]);
        assert!(!ran.err.contains("cannot be drawn"), "{name}: {}", ran.err);
        pictures.iter().for_each(|picture| picture.assert_tidy(&name));
    }
}
