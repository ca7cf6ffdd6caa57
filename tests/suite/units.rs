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
