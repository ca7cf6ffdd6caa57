//! Mistakes in `plot` statements, and flowsheets that are hard to draw.

use crate::picture::plotted;
use crate::support::Folder;

const PLANT: &str = "components methane, n-butane, water
let P0 = 5 bar
stream feed { T = 300 K, P = P0, flow = 1 mol/s, z = { methane: 0.5, n-butane: 0.5 } }
stream none { T = 300 K, P = 5 bar, flow = 0 mol/s, z = { methane: 1 } }
stream three { T = 300 K, P = 5 bar, z = { methane: 0.5, n-butane: 0.4, water: 0.1 } }
valve v: feed -> out { P = 1 bar }
sweep s: P0 in [2 bar, 3 bar] { out.phase, out.T }
";

#[test]
fn each_mistake_is_one_error_at_its_line_and_nothing_is_drawn() {
    for (statement, wanted) in [
        ("plot", "for example: `plot ph: feed, out`"),
        ("plot ph feed", "expected `:`"),
        ("plot ph:", "needs a stream"),
        ("plot P-h: feed", "write `ph`"),
        ("plot T-x-y: feed", "write `txy`"),
        ("plot out.T against P0", "`plot sweep: NAME`"),
        ("plot ph: feed -> out", "`plot` takes no `->`"),
        ("plot pt: feed", "did you mean `envelope`?"),
        ("plot ph: fed", "did you mean `feed`?"),
        ("plot ph: feed, feed", "in this plot twice"),
        ("plot ph: feed { T = 300 K }", "has no fields"),
        ("plot gibbs: feed, out", "at most 1 stream"),
        ("plot tq: v", "is a valve, not an exchanger"),
        ("plot sweep: s { y = out.phase }", "it gives `out.T`"),
        ("plot sweep: s { x = P0 }", "its only field is `y`"),
        ("plot ph: none", "`none` is empty"),
        ("plot ph: feed, three", "differ in composition"),
        ("plot txy: three", "for two components"),
        ("plot txy: feed, out", "`out` is at 1 bar"),
        ("plot convergence: out", "comes from no loop"),
        ("plot cubic: feed\nmodel ideal", "has no cubic"),
    ] {
        let (pictures, ran) = plotted(&format!("{PLANT}{statement}\n"), &[]);
        assert!(ran.err.contains(wanted) && ran.err.contains("plant.flow:8:"), "{statement}: {}", ran.err);
        assert_eq!((ran.status, ran.err.matches("error[").count(), pictures.len()), (1, 1, 0), "{statement}");
    }
}

#[test]
fn a_report_tells_of_a_plot_that_cannot_be_drawn() {
    let folder = Folder::with(&[("plant.flow", &format!("{PLANT}plot ph: none\nplot sweep: s\n"))]);
    let ran = folder.run(&["report", "plant.flow", "-o", "-"]);
    assert_eq!(ran.status, 1);
    assert!(ran.out.contains("`none` is empty") && ran.out.contains("Sweep s: out.T against P0"));
}

#[test]
fn names_make_safe_and_distinct_files() {
    let text =
        "components methane\nstream \"../<a&b>\" { T = 150 K, P = 5 bar }\nstream \"___-a-b-\" { T = 160 K, P = 5 bar }
plot pv: \"../<a&b>\"\nplot pv: \"../<a&b>\", \"___-a-b-\"\n";
    let (pictures, _) = plotted(text, &[]);
    assert_eq!(pictures.iter().map(|it| &it.file).collect::<Vec<_>>(), ["pv-----a-b-.svg", "pv-----a-b--2.svg"]);
    assert!((pictures[0].mark("../<a&b>").1 - 5.0).abs() < 0.01);
}

#[test]
fn hard_states_are_drawn_tidily_or_refused_in_words() {
    let pure = ["ph", "ts", "pv", "cubic", "envelope"];
    let binary = ["txy", "pxy", "xy", "gibbs", "envelope"];
    let mut drawn = 0;
    for (fluid, state, kinds) in [
        ("helium", "T = 4 K, vf = 0.5", pure),
        ("water", "T = 280 K, P = 1 Pa", pure),
        ("methane", "T = 2000 K, P = 5000 bar", pure),
        ("n-decane", "T = 250 K, P = 0 barg", pure),
        ("CO2\ncomponent CO2 { Tc = 304 K, Pc = 74 bar }", "T = 304 K, P = 74 bar", pure),
        ("propane\nmodel ideal", "T = 300 K, vf = 1", pure),
        ("propane\nmodel vdW", "T = -40 degF, vf = 0", pure),
        ("oil\nnew component oil { Tc = 700 K, Pc = 15 bar, omega = 0.7 }", "T = 400 K, P = 1 bar", pure),
        ("water, n-hexane", "T = 320 K, P = 1 bar, z = { water: 0.5, n-hexane: rest }", binary),
        ("benzene, toluene\nmodel ideal", "P = 1 atm, vf = 0.5, z = { benzene: 0.5, toluene: rest }", binary),
        ("benzene, toluene", "T = 300 K, P = 1 atm, z = { benzene: 1 }", binary),
    ] {
        let plots = kinds.map(|kind| format!("plot {kind}: s\n")).concat();
        let (pictures, ran) = plotted(&format!("components {fluid}\nstream s {{ {state} }}\n{plots}"), &[]);
        assert_eq!(pictures.len() + ran.err.matches("cannot be drawn").count(), kinds.len(), "{fluid}: {}", ran.err);
        pictures.iter().for_each(|picture| picture.assert_tidy(fluid));
        drawn += pictures.len();
    }
    assert!(drawn >= 50, "{drawn}");
}

#[test]
fn a_crowd_of_streams_keeps_its_labels_apart() {
    let stream = |index| format!("stream number_{index} {{ T = {} K, P = 10 bar }}\n", 300 + index);
    let names: Vec<_> = (0..30).map(|index| format!("number_{index}")).collect();
    let text =
        format!("components propane\n{}plot ph: {}\n", (0..30).map(stream).collect::<String>(), names.join(", "));
    let (pictures, _) = plotted(&text, &[]);
    pictures[0].assert_tidy("a crowd");
    assert_eq!(pictures[0].points("mark", "number_").len(), 30);
}

#[test]
fn a_sweep_that_is_flat_tiny_huge_or_full_of_gaps_has_sound_axes() {
    for column in ["1", "0 * a", "a * 1e-300", "a * 1e300", "1 + a * 1e-12", "sqrt(a - 2)", "1 / (a - 2)"] {
        for range in ["from 1 to 4 points 4", "in [3]"] {
            let (pictures, ran) =
                plotted(&format!("let a = 3\nsweep s: a {range} {{ y = {column} }}\nplot sweep: s\n"), &[]);
            assert_eq!(pictures.len(), 1, "{column}: {}", ran.err);
            pictures[0].assert_tidy(column);
        }
    }
}
