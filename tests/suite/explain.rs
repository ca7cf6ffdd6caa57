//! `tieline explain`: its numbers against other programs', and its arithmetic against itself.

mod calculator;
mod reactors_and_columns;

use std::path::Path;

use crate::support::{Folder, Ran, assert_close, codes, command, finish, project_path, tieline};
use calculator::{Rounded, calculate};

const CO2_BUTANE: &str = "components CO2, n-butane
component CO2 { Tc = 304.2 K, Pc = 73.76 bar, omega = 0.225 }
component n-butane { Tc = 425.2 K, Pc = 38 bar, omega = 0.193 }
kij CO2, n-butane = 0.13\n";

/// On a terminal so wide that no line is broken.
fn explain_in(folder: &Path, arguments: &[&str]) -> Ran {
    finish(command(folder, &[&["explain"], arguments].concat()).env("COLUMNS", "100000"))
}

fn explain(text: &str, arguments: &[&str]) -> Ran {
    explain_in(Folder::with(&[("f.flow", text)]).path(), &[&["f.flow"], arguments].concat())
}

fn example(name: &str, arguments: &[&str]) -> String {
    explain_in(&project_path("flowsheets"), &[&[name], arguments].concat()).out
}

fn first_number(text: &str) -> Option<f64> {
    text.split_whitespace().next()?.trim_end_matches([',', '.']).parse().ok()
}

fn number_after(page: &str, words: &str) -> Option<f64> {
    first_number(page.split_once(words).unwrap_or_else(|| panic!("no `{words}` in\n{page}")).1)
}

/// The answer, in SI units, of each formula for this symbol.
fn answers(page: &str, symbol: &str) -> Vec<f64> {
    let is_answer = |link: &&str| link.split(' ').count() <= 2;
    let formulas = page.lines().filter_map(|line| line.strip_prefix(&format!("  {symbol} = ")));
    formulas.filter_map(|links| links.split(" = ").filter(is_answer).find_map(first_number)).collect()
}

fn last_answer(page: &str, symbol: &str) -> Option<f64> {
    answers(page, symbol).pop()
}

/// The numbers in each row of the first table whose headings hold `heading`.
fn table(page: &str, heading: &str) -> Vec<Vec<f64>> {
    let is_wanted = |block: &&str| block.contains('─') && block.lines().next().unwrap().contains(heading);
    let block = page.split("\n\n").find(is_wanted).unwrap_or_else(|| panic!("no table with `{heading}` in\n{page}"));
    block.lines().skip(2).map(|row| row.split("  ").filter_map(|cell| cell.trim().parse().ok()).collect()).collect()
}

/// Puts every line of numbers through a calculator, and says how many there were.
#[track_caller]
fn check_arithmetic(page: &str) -> usize {
    assert!(!page.split(|c: char| !c.is_alphabetic()).any(|word| ["NaN", "inf"].contains(&word)), "{page}");
    let mut checked = 0;
    for line in page.lines().filter(|line| line.starts_with("  ") && !line.trim_start().starts_with("- ")) {
        let links: Vec<&str> = line.trim_start().split(" = ").collect();
        let Some((at, Rounded(value, error))) = (1..links.len() - 1).find_map(|at| Some((at, calculate(links[at])?)))
        else {
            // A chain this long has numbers put in, or else is a value with its conversion.
            assert!(links.len() < 4 || first_number(links[2]).is_some() && links[2].split(' ').count() == 2, "{line}");
            continue;
        };
        let answer = Rounded::shown(first_number(links[at + 1]).unwrap());
        assert!(
            error.is_infinite() || (value - answer.0).abs() <= error + answer.1 + 1e-9 * f64::from(answer.0 == 0.0),
            "{line}\ngives {value}"
        );
        checked += usize::from(error.is_finite());
    }
    checked
}

/// Checks the plan, and the page of each stream and unit that was solved.
fn check_every_page(folder: &Path, file: &str) -> usize {
    let ran = tieline(folder, &["run", file, "--format", "json"]);
    let document = ran.json();
    let names = ["streams", "units"].into_iter().filter_map(|key| document[key].as_object()).flat_map(|all| all.keys());
    let pages = names.map(|name| vec![file, name]).chain([vec![file]]);
    let check = |arguments: Vec<&str>| {
        let explained = explain_in(folder, &arguments);
        assert_eq!(explained.status, ran.status, "{arguments:?}: {}", explained.err);
        check_arithmetic(&explained.out)
    };
    pages.map(check).sum()
}

#[test]
fn the_butane_valve_has_the_numbers_of_the_paper() {
    let page = example("butane.flow", &["out"]);
    let band = page.split_once("three roots from").unwrap().1;
    assert!((first_number(band).unwrap() - 292.8).abs() < 0.05, "{band}");
    assert!((number_after(band, " to ").unwrap() - 396.0).abs() < 0.05, "{band}");
    assert_close(last_answer(&page, "β"), 0.8434, 1e-4);
    for page in [
        page,
        example("butane.flow", &["v1"]),
        example("bogus-root.flow", &["out"]),
        example("bogus-root.flow", &["v1"]),
    ] {
        assert_eq!(number_after(&page, "It ends at"), Some(330.53));
        assert_eq!(number_after(&page, "below its boiling point,"), Some(352.48));
    }
}

/// The roots and g_res are the thermo package's, and D comes from the differences of numpy's roots.
#[test]
fn the_roots_and_the_discriminant_match_another_program() {
    let fluid = "components n-butane\ncomponent n-butane { Tc = 425.1 K, Pc = 37.96 bar, omega = 0.2 }\n";
    let page = explain(&format!("{fluid}stream s {{ T = 330 K, P = 10 bar }}"), &["s"]).out;
    assert_close(last_answer(&page, "D"), -3.31091978e-5, 1e-5);
    let roots = table(&page, "verdict");
    for (row, wanted) in roots.iter().zip([[0.03816033, 0.10470327], [0.19162174, 0.52576649], [0.74381764, 2.0408665]])
    {
        (0..2).for_each(|column| assert_close(Some(row[column]), wanted[column], 1e-5));
    }
    assert_close(Some(roots[0][2]), -1753.8248, 1e-5);
    assert_close(Some(roots[2][2]), -622.80777, 1e-5);
    assert!(page.contains("That is the liquid, so the vapor root is bogus"));
}

/// From the thermo package: a, b, Z, ln phi of n-butane, h_res and s_res; then the vapor pressure of CO2.
/// Its ln phi for van der Waals leaves out kij, so that one is the numerical derivative of its Gibbs energy.
#[test]
fn each_equation_of_state_matches_another_program() {
    for (model, wanted, vapor_pressure) in [
        ("PR", [1.251022, 5.866698e-5, 0.3286634, -3.303185, -17338.3, -37.86658], 41.500806),
        ("SRK", [1.203058, 6.533656e-5, 0.3696866, -3.251277, -17513.06, -38.78415], 41.894041),
        ("RK", [1.142655, 6.533656e-5, 0.3785689, -2.96233, -15345.12, -33.19358], 45.542442),
        ("vdW", [0.9731976, 9.426405e-5, 0.5302996, -2.074259, -8528.99, -15.64223], 52.492711),
    ] {
        let text = format!(
            "{CO2_BUTANE}model {model}\nstream s {{ T = 300 K, P = 100 bar, z = {{ CO2: 0.3, n-butane: 0.7 }} }}
             stream boiling {{ T = 280 K, vf = 0, z = {{ CO2: 1 }} }}"
        );
        let page = explain(&text, &["s"]).out;
        for (symbol, wanted) in ["a", "b", "Z", "ln φ_i", "h_res", "s_res"].into_iter().zip(wanted) {
            assert_close(last_answer(&page, symbol), wanted, 1e-5);
        }
        let trials = table(&explain(&text, &["boiling"]).out, "φ_L");
        let last = trials.last().unwrap();
        assert!(trials.len() > 2 && trials[0][4] != trials[0][5] && last[4] == last[5], "{trials:?}");
        assert_close(Some(last[1]), vapor_pressure, 1e-5);
    }
}

/// The thermo package's answers.
#[test]
fn a_split_and_a_bubble_point_match_another_program() {
    let stream = "stream s { T = 320 K, P = 25 bar, z = { CO2: 0.5, n-butane: 0.5 } }";
    let page = explain(&format!("{CO2_BUTANE}{stream}"), &["s"]).out;
    assert_close(last_answer(&page, "β"), 0.50605232, 1e-5);
    for (component, (ratio, fugacity)) in [(3.5932975, 17.64515), (0.2845461, 3.581776)].into_iter().enumerate() {
        assert_close(Some(table(&page, "K = ")[component][1]), ratio, 1e-5);
        for phase in ["  y  ", "  x  "] {
            assert_close(table(&page, phase)[component].last().copied(), fugacity, 1e-5);
        }
    }
    let trials = table(&example("bubble-point.flow", &["liquid"]), "y[CO2]");
    assert!((trials[0][1] - 39.241).abs() > 1.0, "it starts from Wilson's estimate");
    assert_close(Some(trials.last().unwrap()[1]), 39.241, 2e-5);
    assert_close(Some(trials.last().unwrap()[2]), 0.8264, 1e-4);
}

/// The distances of that file come from an exhaustive search.
#[test]
fn the_trial_phases_include_the_deepest_one() {
    for (stream, wanted) in [("s1", 0.0), ("s2", -0.0039566657), ("s4", -0.082521197), ("s5", -0.0024624413)] {
        let page = explain_in(&project_path("tests/cases/phases"), &["tangent-plane-h2s-methane.flow", stream]).out;
        let distances = table(&page, "ends at");
        assert_close(Some(distances.iter().map(|row| row[0]).fold(0.0, f64::min)), wanted, 1e-4);
        assert_eq!(page.contains("so the mixture splits"), wanted < 0.0, "{page}");
    }
}

#[test]
fn the_arithmetic_of_the_examples_holds() {
    for name in
        ["butane", "cavett", "gas-cooler", "gas-letdown", "least-work", "metastable", "rankine", "turbo-expander"]
    {
        assert!(check_every_page(&project_path("flowsheets"), &format!("{name}.flow")) > 20, "{name}");
    }
}

#[test]
fn the_arithmetic_holds_for_every_model_spec_and_kind_of_unit() {
    let body = "components methane, n-decane, water, argon
        component methane { cp = R * (1.7 + 9.1e-3 T - 2.2e-6 T^2 + 10 T^-1 + 300 T^-2) }
        component n-decane { omega = 0.5 }
        stream oil { T = 320 K, P = 20 bar, flows = { methane: 3 mol/s, n-decane: 2 mol/s, water: 1 mol/s } }
        stream bubble { T = 350 K, vf = 0, z = { methane: 0.1, n-decane: rest } }
        stream dew { P = 2 bar, vf = 1, z = { methane: 0.6, n-decane: rest } }
        stream half { P = 1 bar, vf = 0.5, z = { water: 1 } }
        stream thin { T = 300 K, P = 0.01 Pa, z = { n-decane: 1 } }
        stream dense { T = 2000 K, P = 5000 bar, z = { argon: 1 } }
        stream entropic { P = 5 bar, s = oil.s, z = oil.z }
        stream superheated { T = half.T + 5 K, P = 1 bar, z = { water: 1 }, phase = metastable liquid }
        stream gas { T = 400 K, P = 30 bar, flows = { methane: 5 mol/s } }
        flash drum: oil -> vapor, liquid, aqueous { P = 10 bar, duty = 5 kW }
        pump p: liquid -> pumped { dP = 5 bar, efficiency = 0.7 }
        compressor k: vapor -> hot { ratio = 2, polytropic_efficiency = 0.8 }
        expander x: gas -> expanded { P = 20 bar }
        mixer m: hot, expanded -> mixed
        exchanger e: mixed, pumped -> cooled, warmed { duty = 1 kW }
        splitter s: cooled -> most, least, none { fractions = [0.9, 0.1, 0] }
        separator membrane: most -> light, heavy { split = { methane: 0.9 } }
        heater h: least -> heated { duty = 100 W }
        cooler idle: none -> nothing { T = 300 K }
        valve v: warmed -> out { P = 1 bar }";
    for model in ["PR", "PR78 { volume_shift = on }", "SRK", "RK", "vdW", "ideal"] {
        let folder = Folder::with(&[("f.flow", &format!("model {model}\n{body}"))]);
        assert_eq!(folder.run(&["run", "f.flow"]).status, 0, "{model}");
        assert!(check_every_page(folder.path(), "f.flow") > 200, "{model}");
    }
}

#[test]
fn the_arithmetic_holds_at_the_edges_of_the_model() {
    let text = "components methane, n-decane, helium
        stream critical { T = 190.5639 K, vf = 0.3, z = { methane: 1 } }
        stream vacuum { T = 100 K, vf = 0.5, z = { n-decane: 1 } }
        stream cold { T = 2 K, P = 1 bar, z = { methane: 0.5, n-decane: 0.5 } }
        stream hot { T = 50000 K, P = 1e-20 Pa, z = { methane: 0.5, helium: 0.5 } }
        stream crushed { T = 300 K, P = 1e11 Pa, z = { methane: 0.5, n-decane: 0.5 } }
        stream trace { T = 300 K, vf = 0, z = { methane: 1e-30, n-decane: rest } }";
    assert!(check_every_page(Folder::with(&[("f.flow", text)]).path(), "f.flow") > 100);
}

#[test]
fn a_stream_with_no_answer_says_why() {
    let text = "components propane, cut
        new component cut { Tc = 540 K, Pc = 27 bar, omega = 0.35 }
        stream hot { T = 400 K, vf = 0.5, flows = { propane: 1 mol/s } }
        heater h1: hot -> hotter { T = 500 K }
        stream cold { T = 200 K, P = 30 bar, z = { propane: 1 }, phase = vapor }
        stream gas { T = 300 K, P = 1 bar, flows = { propane: 1 mol/s } }
        flash drum: gas -> top, bottom { T = 310 K }
        valve lacking: top -> after
        stream oil { T = 300 K, P = 1 bar, z = { cut: 1 } }
        stream feed { T = 300 K, P = 5 bar, flows = { propane: 1 mol/s } }
        mixer m: feed, recycle -> mixed
        splitter s: mixed -> recycle, product { fractions = [0.99, rest] }
        solver { method = substitution, max_passes = 30 }";
    for (name, reason) in [
        ("hot", "no state of `hot` has T = 400 K and vf = 0.5"),
        ("hotter", "stream `hot`, which it depends on, failed"),
        ("h1", "stream `hot`, which it depends on, failed"),
        ("cold", "Why there is no vapor root"),
        ("bottom", "the mixture in flash `drum` is a vapor at 310 K and 1 bar"),
        ("after", "the statement of valve `lacking` has a mistake"),
        ("oil", "`cut` has no `cp`, so only the residual parts"),
        ("product", "the loop that is torn at `recycle` did not converge"),
    ] {
        let ran = explain(text, &[name]);
        assert!(ran.status == 1 && ran.out.contains(reason), "{name}: {}", ran.out);
    }
    // By substitution from an empty pipe, the recycle after n passes is 99 (1 - 0.99^n) times the feed.
    let passes = table(&explain(text, &[]).out, "recycle guessed");
    for row in passes.iter().filter(|row| !row.is_empty()) {
        assert_close(Some(row[2]), 99.0 * (1.0 - 0.99f64.powf(row[0])), 1e-5);
    }
    assert!(passes.len() > 10);
}

#[test]
fn a_bogus_root_inside_a_loop_is_still_worked_out() {
    let text = "components n-butane
        component n-butane { Tc = 425.1 K, Pc = 37.96 bar, omega = 0.2, cp = R * (1.935 + 36.915e-3 T - 11.402e-6 T^2) }
        stream feed { T = 430 K, P = 60 bar, flow = 1 mol/s }
        mixer m: feed, back -> mixed
        valve v: mixed -> out { P = 10 bar, phase = vapor }
        splitter s: out -> product, part { fractions = [0.5, rest] }
        heater h: part -> back { T = 430 K, P = 60 bar }";
    assert_eq!(number_after(&explain(text, &["out"]).out, "It ends at"), Some(330.53));
    assert!(explain(text, &["product"]).out.contains("valve `v`, which it depends on, failed"));
}

#[test]
fn every_faulty_file_has_a_plan() {
    let folder = project_path("tests/diagnostics");
    for entry in std::fs::read_dir(&folder).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        check_every_page(&folder, &name);
        assert!(explain_in(&folder, &[&name]).out.starts_with("The plan of"), "{name}");
    }
}

#[test]
fn the_plan_counts_the_freedoms_of_every_kind() {
    let text = "components methane, ethane, propane
        stream a { T = 250 K, P = 20 bar, flow = 1 mol/s, z = { methane: 0.3, ethane: 0.3, propane: rest } }
        flash drum: a -> b, c, d
        splitter s: b -> e, f, g { fractions = [0.2, 0.3, rest] }
        separator t: e -> h, i { split = { methane: 1 } }
        compressor k: f -> j { ratio = 2 }
        exchanger x: j, c -> l, m { approach = 10 K }
        mixer joint: l, m -> n
        valve v: n -> o { dP = 1 bar }
        heater w: o -> p { T = 400 K }";
    let page = explain(text, &[]).out;
    let freedoms = [("a", 5), ("drum", 2), ("s", 2), ("t", 3), ("k", 2), ("x", 3), ("joint", 1), ("v", 1), ("w", 2)];
    for (name, free) in freedoms {
        let row = page.lines().find(|line| line.starts_with(&format!("  {name} "))).unwrap();
        assert_eq!(row.split_whitespace().nth(4), Some(free.to_string().as_str()), "{row}");
    }
}

/// Argon at low pressure is an ideal gas with cp = 2.5 R.
#[test]
fn a_search_shows_its_trials_and_follows_set_and_units() {
    let text = "components argon\nlet T0 = 310 K\nlet Q = 1 kW
        stream feed { T = 300 K, P = 1 Pa, flow = 1 mol/s }
        heater h: feed -> hot { T = T0 }
        adjust T0 from 300 K to 500 K until h.duty = Q";
    let heat_capacity = 2.5 * 8.314462618;
    for arguments in [&[][..], &["T0"]] {
        let page = explain(text, arguments).out;
        for row in table(&page, "h.duty").iter().filter(|row| !row.is_empty()) {
            assert!((row[2] - heat_capacity * (row[1] - 300.0) / 1e3).abs() < 1e-4, "{row:?}");
        }
        assert_close(number_after(&page, "the answer is `T0` ="), 300.0 + 1e3 / heat_capacity, 1e-5);
    }
    let page = explain(text, &["h", "--set", "Q = 2 kW", "--units", "us"]).out;
    assert_close(number_after(&page, "= 2000 W ="), 6824.28, 1e-5);
    assert_close(number_after(&page, "`T = T0`, which is"), (300.0 + 2e3 / heat_capacity) * 1.8 - 459.67, 1e-5);
}

#[test]
fn every_code_has_a_lesson_whose_example_raises_it_and_whose_mended_form_does_not() {
    let reference = tieline(&project_path(""), &["reference"]).out;
    let rows = reference.split("## Diagnostic codes").nth(1).unwrap().lines();
    let all: Vec<&str> = rows.filter_map(|row| row.split('`').nth(1)).collect();
    assert!(all.len() > 20);
    let nowhere = Folder::with(&[]);
    for code in all {
        let lesson = nowhere.run(&["explain", code, "--format", "markdown"]).out;
        let examples = lesson.split("```flow\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        let raised: Vec<Vec<String>> = examples.map(codes).collect();
        assert_eq!(raised, [vec![code], vec![]], "{lesson}");
        assert!(lesson.contains(&format!("[{code}]: ")), "{lesson}");
    }
}

#[test]
fn a_wrong_name_or_code_is_a_usage_error() {
    let folder =
        Folder::with(&[("f.flow", "components argon\nstream feed { T = 300 K, P = 1 bar }"), ("solid", "let x = 1")]);
    for (arguments, message) in [
        (&["f.flow", "fed"][..], "did you mean `feed`?"),
        (&["f.flow", "product"], "it has `feed`"),
        (&["bogus-roots"], "did you mean `bogus-root`?"),
        (&["f"], "did you mean `f.flow`?"),
        (&["g.flow"], "cannot read g.flow"),
        (&["syntax", "feed"], "takes no name"),
    ] {
        let ran = explain_in(folder.path(), arguments);
        assert!(ran.status == 2 && ran.out.is_empty() && ran.err.contains(message), "{arguments:?}: {}", ran.err);
    }
    assert!(explain_in(folder.path(), &["f.flow", "FEED"]).out.starts_with("Stream `feed`"));
    assert!(explain_in(folder.path(), &["solid"]).out.starts_with("The plan of `solid`"));
}

#[test]
fn names_from_the_file_stay_text() {
    let name = "<b>$x$`<i>``[a](b)|\u{1b}[31m";
    let text = format!(
        "components \"{name}\", argon\nnew component \"{name}\" {{ Tc = 400 K, Pc = 40 bar, omega = 0.2, cp = R * (4) }}
         stream \"{name}\" {{ T = 300 K, P = 10 bar, flows = {{ \"{name}\": 1 mol/s, argon: 1 mol/s }} }}
         valve v: \"{name}\" -> out {{ P = 5 bar }}"
    );
    for subject in [&[][..], &["v"], &["out"]] {
        let [terminal, markdown] =
            ["text", "markdown"].map(|format| explain(&text, &[subject, &["--format", format]].concat()));
        assert!(
            terminal.status == 0 && terminal.out.contains("<b>") && !terminal.out.contains('\u{1b}'),
            "{}",
            terminal.err
        );
        for line in markdown.out.lines().filter(|line| *line != "$$") {
            let parts: Vec<&str> = line.split("\\`").flat_map(|part| [part, " "]).collect();
            let outside_code: String = parts.concat().split('`').step_by(2).collect::<String>().replace("\\$", "");
            assert!(!outside_code.contains(['<', '$', '\u{1b}']) && !outside_code.contains("[a]"), "{line}");
        }
    }
}

#[test]
fn pages_read_as_they_did() {
    for (name, arguments) in [
        ("pure_stream", &["butane.flow", "out"][..]),
        ("mixture_in_markdown", &["bubble-point.flow", "liquid", "--format", "markdown"]),
        ("exchanger", &["gas-cooler.flow", "e"]),
        ("defined_unit", &["least-work.flow", "s1"]),
        ("plan", &["purge.flow"]),
        ("lesson", &["no-such-root"]),
    ] {
        insta::assert_snapshot!(name, tieline(&project_path("flowsheets"), &[&["explain"], arguments].concat()).out);
    }
}
