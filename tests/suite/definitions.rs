//! Units of one's own, and the built-in modules.

use crate::support::{codes, solved};

const FEED: &str = "components propane\nstream feed { T = 350 K, P = 16 bar, flow = 1 mol/s }\n";

#[test]
fn definitions_nest_and_each_use_has_its_own_insides() {
    let outcome = solved(&format!(
        "{FEED}define halve(by = 2): in -> out {{ valve v: in -> out {{ P = in.P / by }} }}
         define twice(by): in -> out {{ halve first: in -> mid {{ by = by }}, halve second: mid -> out }}
         twice a: feed -> low {{ by = 4 }}
         expect a.mid.P = 4 bar\nexpect a.second.out.P = 2 bar\nexpect low.P = 2 bar"
    ));
    assert_eq!(outcome.value("a.mid.P"), Some(4e5));
}

#[test]
fn a_files_own_definition_wins_over_a_built_in_kind() {
    solved(&format!(
        "{FEED}define pump: in -> out {{ valve v: in -> out {{ dP = 1 bar }} }}\npump p: feed -> out\nexpect out.P = 15 bar"
    ));
}

#[test]
fn mistakes_in_a_definition_or_its_use_are_reported_once() {
    let wrong = [
        ("define d: a -> b { valve v: a -> c { dP = 1 bar } }\nd u: feed -> out\nprint out.T", "connection"),
        ("define d: a, e -> b { valve v: a -> b { dP = 1 bar } }\nd u: feed -> out\nprint out.T", "connection"),
        ("define d(P): a -> b { valve v: a -> b { P = P } }\nd u: feed -> out\nprint out.T", "underspecified"),
        ("define d: a -> b { valve v: a -> b { P = 1 K } }\nd u: feed -> mid\nd w: mid -> out", "dimension"),
        ("define d: a -> b { e v: a -> b }\ndefine e: a -> b { d v: a -> b }\nd u: feed -> out", "circular"),
        ("define d(: a -> b {\n valve v: a -> b { dP = 1 bar }\n}\nd u: feed -> out\nprint out.T", "syntax"),
    ];
    for (text, code) in wrong {
        assert_eq!(codes(&format!("{FEED}{text}")), [code], "{text}");
    }
}

#[test]
fn the_refrigeration_module_closes_its_cycle() {
    // The answer is the thermo package's, as in cases/processes/refrigeration.flow.
    solved(
        "use std/refrigeration\ncomponents propane\nstream suction { T = 248 K, vf = 1, flow = 50 kmol/h }
         refrigeration_loop fridge: suction -> suction { T_condenser = 313 K, efficiency = 0.8 }
         expect fridge.hot.T = 333.1 K +- 0.5 K\nexpect fridge.cop < 248 / (313 - 248)",
    );
}
