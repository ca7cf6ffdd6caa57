//! `sweep`, `adjust` and `minimize`.

use crate::support::{Folder, codes, command, finish, solved};

const DRUM: &str = "components propane, n-pentane\nlet T0 = 300 K\nlet P0 = 6 bar
    stream feed { T = 290 K, P = 10 bar, flow = 100 kmol/h, z = { propane: 0.5, n-pentane: rest } }
    flash drum: feed -> gas, oil { T = T0, P = P0 }\n";

#[test]
fn every_form_of_sweep_gives_its_rows_in_order() {
    solved(
        "let a = 1\nlet b = 0 degC\nlet product = a * b
         sweep steps: a from 0.1 to 0.7 step 0.2 { square = a^2 }
         sweep down: b from 30 degC to 0 degC step 10 degC { product }
         sweep grid: a from 1 to 3 points 3, b in [100 K, 200 K] { product }
         sweep rows: (a, b) in [(2, 10 K), (3, 20 K)] { a * b, half = product / 2 }
         let best = grid[6].product
         expect steps[4].square = 0.49\nexpect down[2].b = 20 degC\nexpect grid[3].product = 200 K
         expect rows[2].half = 30 K\nexpect best = 600 K\nexpect product = 273.15 K",
    );
}

#[test]
fn a_sweep_can_vary_the_fluid() {
    solved(
        "components CO2, n-butane\nlet k = 0\nkij CO2, n-butane = k
         stream liquid { T = 50 degC, vf = 0, z = { CO2: 0.3585, n-butane: rest } }
         sweep fit: k in [0, 0.13] { liquid.P }
         expect fit[1].liquid.P = liquid.P\nexpect fit[2].liquid.P = 39.24 bar within 0.5 %",
    );
}

#[test]
fn rows_are_the_same_on_any_number_of_threads_and_a_failed_one_is_marked() {
    let sweep = "sweep grid: T0 from 280 K to 370 K points 30, P0 in [3 bar, 6 bar] { gas.z[propane] }";
    let folder = Folder::with(&[("a.flow", &format!("{DRUM}{sweep}"))]);
    let run = |threads| {
        finish(command(folder.path(), &["run", "a.flow", "--format", "csv"]).env("RAYON_NUM_THREADS", threads))
    };
    let (one, many) = (run("1"), run("7"));
    assert_eq!((one.status, &one.out, &one.err), (0, &many.out, &many.err));
    assert!(
        one.out.starts_with("T0 (K),P0 (bar),gas.z[propane],failed\n") && one.out.contains("\n280,6,,no-solution\n"),
        "{}",
        one.out
    );
    assert!(one.out.ends_with("370,6,0.5,\n") && one.err.contains("warning[no-solution]"), "{}", one.out);
}

#[test]
fn two_targets_are_met_together_from_a_flat_start() {
    solved(&format!(
        "{DRUM}stream known {{ T = 335 K, P = 8 bar, z = feed.z }}
         adjust T0 from 280 K to 380 K until gas.flow = known.vf * feed.flow
         adjust P0 from 2 bar to 10 bar until oil.z[propane] = known.x[propane]
         expect T0 = 335 K\nexpect P0 = 8 bar"
    ));
}

#[test]
fn a_design_spec_works_around_a_loop_and_in_each_row() {
    solved(
        "components argon\nlet share = 0.1\nlet wanted = 3 mol/s\nstream feed { T = 300 K, P = 1 bar, flow = 1 mol/s }
         mixer m: feed, recycle -> mixed\nsplitter s: mixed -> recycle, out { fractions = [share, rest] }
         adjust share from 0 to 1 until recycle.flow = wanted
         sweep more: wanted in [1 mol/s, 9 mol/s] { share }
         expect share = 0.75\nexpect more[1].share = 0.5\nexpect more[2].share = 0.9",
    );
}

#[test]
fn equal_ratios_take_the_least_work_for_an_ideal_gas() {
    solved(
        "components argon\nlet P_mid = 2 Pa\nstream feed { T = 300 K, P = 1 Pa, flow = 1 mol/s }
         compressor k1: feed -> a { P = P_mid }\ncooler c: a -> b { T = 300 K }\ncompressor k2: b -> out { P = 25 Pa }
         minimize k1.work + k2.work over P_mid from 1 Pa to 25 Pa
         expect P_mid = 5 Pa within 0.001 %",
    );
}

#[test]
fn an_optimum_goes_around_a_design_spec() {
    solved(
        "let x = 0\nlet y = 0\nadjust y from -9 to 9 until x + y = 4\nmaximize x * y over x from 0 to 3\nexpect y = 2 +- 1e-6",
    );
}

#[test]
fn a_search_that_fails_leaves_no_numbers() {
    let failing = [
        ("adjust T0 from 280 K to 380 K until feed.T = 300 K", "no-solution"),
        ("adjust T0 from 280 K to 380 K until gas.flow = 200 kmol/h", "no-solution"),
        ("adjust T0 from 280 K to 380 bar until gas.flow = 20 kmol/h", "dimension"),
        ("adjust T0 from 280 K until gas.flow = 20 kmol/h", "syntax"),
        ("adjust T0 from gas.T to 380 K until gas.flow = 20 kmol/h", "circular"),
        ("minimize feed.T over T0 from 280 K to 380 K", "no-solution"),
    ];
    for (statement, code) in failing {
        let text = format!("{DRUM}{statement}");
        assert_eq!(codes(&text), [code], "{statement}");
        assert_eq!(tieline::Flowsheet::new(&text).solve().value("gas.T"), None, "{statement}");
    }
}
