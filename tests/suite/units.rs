//! Each way to specify a unit gives the state that another way does.

use crate::support::{codes, solved};

const FEED: &str = "components propane, n-pentane
    stream feed { T = 340 K, P = 20 bar, flow = 10 mol/s, z = { propane: 0.5, n-pentane: rest } }
    stream twin { T = feed.T, P = feed.P, flows = feed.flows }\n";

#[test]
fn every_pair_of_flash_specs_finds_the_same_state() {
    let specs = ["T = gas.T", "P = gas.P", "vf = gas.flow / feed.flow", "duty = drum.duty"];
    for (index, first) in specs.iter().enumerate() {
        for second in &specs[index + 1..] {
            solved(&format!(
                "{FEED}flash drum: feed -> gas, oil {{ T = 330 K, P = 6 bar }}
                 flash other: twin -> gas2, oil2 {{ {first}, {second} }}
                 expect gas2.T = gas.T\nexpect gas2.P = gas.P\nexpect oil2.flows[propane] = oil.flows[propane]"
            ));
        }
    }
}

#[test]
fn a_valve_finds_the_pressure_that_gives_a_temperature() {
    solved(&format!(
        "{FEED}valve v1: feed -> a {{ P = 3 bar }}\nvalve v2: twin -> b {{ T = a.T }}\nexpect b.P = 3 bar"
    ));
}

#[test]
fn flows_by_mass_and_by_volume_agree_with_moles() {
    solved(&format!(
        "{FEED}stream by_mass {{ P = feed.P, h = feed.h_mass, flow = feed.mass_flow, w = feed.w }}
         stream by_volume {{ P = feed.P, s = feed.s, flow = feed.volume_flow, z = feed.z }}
         expect by_mass.flows[propane] = 5 mol/s\nexpect by_volume.flows[propane] = 5 mol/s\nexpect by_mass.T = 340 K"
    ));
}

#[test]
fn a_failure_stops_only_what_depends_on_it() {
    let text = format!(
        "{FEED}valve v1: feed -> a {{ P = 30 bar }}\nheater h1: a -> b {{ T = 400 K }}\nvalve v2: twin -> c {{ P = 1 bar }}"
    );
    let outcome = tieline::Flowsheet::new(&text).solve();
    assert_eq!(codes(&text), ["wrong-direction"]);
    assert_eq!((outcome.value("b.T"), outcome.value("c.P")), (None, Some(1e5)));
}

const ARGON: &str = "components argon\nstream hot { T = 500 K, P = 10 Pa, flow = 1 mol/s }\nstream cold { T = 300 K, P = 10 Pa, flow = 2 mol/s }\n";

#[test]
fn machines_follow_the_ideal_gas_formulas() {
    solved(&format!(
        "{ARGON}compressor k1: cold -> a {{ ratio = 4, efficiency = 0.8 }}\ncompressor k2: a -> b {{ ratio = 3, polytropic_efficiency = 0.8 }}
         expander x1: hot -> c {{ ratio = 2, efficiency = 0.8 }}\nturbine x2: c -> d {{ dP = 4 Pa, polytropic_efficiency = 0.8 }}
         expect a.T = 300 K * (1 + (4^0.4 - 1) / 0.8)\nexpect b.T = a.T * 3^(0.4 / 0.8)
         expect c.T = 500 K * (1 - 0.8 * (1 - 2^-0.4))\nexpect d.T = c.T * 5^(-0.4 * 0.8)"
    ));
}

#[test]
fn an_exchanger_follows_the_effectiveness_formula() {
    // Counter-current, with NTU = 2 and a ratio of heat capacity flows of 1/2.
    solved(&format!(
        "{ARGON}exchanger e: hot, cold -> cooled, warmed {{ UA = 2 * 2.5 * R * hot.flow }}
         expect cooled.T = 500 K - 200 K * (1 - exp(-1)) / (1 - exp(-1) / 2)\nexpect e.approach = cooled.T - cold.T within 0.0001 %"
    ));
}

#[test]
fn every_exchanger_spec_finds_the_same_duty_through_a_phase_change() {
    let specs =
        ["hot_T = a.T", "cold_T = b.T", "hot_vf = a.vf", "cold_vf = b.vf", "approach = e.approach", "UA = e.UA"];
    for spec in specs {
        solved(&format!(
            "{FEED}stream hot {{ T = 440 K, P = 15 bar, flows = feed.flows }}\nstream hot2 {{ T = 440 K, P = 15 bar, flows = feed.flows }}
             exchanger e: hot, feed -> a, b {{ duty = 110 kW, hot_dP = 1 bar, cold_dP = 8 bar }}
             exchanger other: hot2, twin -> c, d {{ {spec}, hot_dP = 1 bar, cold_dP = 8 bar }}
             expect other.duty = 110 kW within 0.001 %"
        ));
    }
}
