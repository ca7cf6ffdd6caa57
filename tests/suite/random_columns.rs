//! Seeded hydrocarbon columns that are feasible by construction: each is solved for a reflux ratio and a top flow, and
//! then from a cold start for the purities that those gave.

use fastrand::Rng;
use tieline::{Flowsheet, Outcome};

/// In order of their boiling points, each with its critical pressure in bar.
#[rustfmt::skip]
const HYDROCARBONS: [(&str, f64); 16] = [
    ("methane", 46.0), ("ethylene", 50.4), ("ethane", 48.7), ("propylene", 46.0), ("propane", 42.5), ("isobutane", 36.4),
    ("n-butane", 38.0), ("isopentane", 33.8), ("n-pentane", 33.7), ("n-hexane", 30.3), ("benzene", 49.0),
    ("n-heptane", 27.4), ("toluene", 41.1), ("n-octane", 24.9), ("o-xylene", 37.3), ("n-decane", 21.1),
];

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(rng.f64())
}

struct Drawn {
    components: Vec<&'static str>,
    /// The file, up to the column's specs.
    head: String,
    specs: String,
}

fn draw(rng: &mut Rng) -> Drawn {
    let (count, first) = (rng.usize(2..=8), rng.usize(..HYDROCARBONS.len() - 1));
    let mut picked = vec![HYDROCARBONS[first], HYDROCARBONS[first + 1]];
    picked.extend(HYDROCARBONS[first + 2..].iter().filter(|_| rng.u8(..3) > 0).take(count - 2));
    let flows: Vec<f64> = picked.iter().map(|_| between(rng, 2.0, 50.0)).collect();
    let highest = 0.75 * picked.iter().map(|(_, critical)| *critical).fold(f64::MAX, f64::min);
    let (p, total) = (between(rng, 1.0, highest), flows.iter().sum::<f64>());
    let (stages, vf) = (between(rng, 6.0, 80.0) as usize, [0.0, 0.0, rng.f64(), 1.0][rng.usize(..4)]);
    let feed_stage = (stages as f64 * (0.25 + 0.5 * rng.f64())).round();
    // Half of them cut between two components, where the split is sharpest.
    let cut = flows[..rng.usize(1..flows.len())].iter().sum::<f64>() / total;
    let top = if rng.bool() { (cut * (0.98 + 0.04 * rng.f64())).min(0.98) } else { 0.1 + 0.8 * rng.f64() };
    let reflux = between(rng, 0.5, 10.0) + (2.5 * vf / top - 1.0).max(0.0);
    let components: Vec<&str> = picked.iter().map(|(name, _)| *name).collect();
    let flows: Vec<String> = components.iter().zip(flows).map(|(name, flow)| format!("{name}: {flow} mol/s")).collect();
    let head = format!(
        "components {}\nmodel {}\nstream feed {{ P = {} bar, vf = {vf}, flows = {{ {} }} }}\n\
         column c: feed -> top, bottom {{ stages = {stages}, feed_stage = {feed_stage}, P = {p} bar, dP = {} bar, condenser = {}, ",
        components.join(", "),
        ["PR", "SRK"][rng.usize(..2)],
        1.05 * p,
        flows.join(", "),
        0.05 * p * rng.f64(),
        ["total", "partial"][rng.usize(..2)],
    );
    Drawn { components, head, specs: format!("reflux_ratio = {reflux}, top_flow = {} mol/s", top * total) }
}

/// Purities of the two components between which the column cuts, each with the result that it sets.
fn purities(rng: &mut Rng, components: &[&str], solved: &Outcome) -> Vec<(String, String, f64)> {
    let value = |name: String| solved.value(&name).unwrap();
    let to_top = |name: &str| value(format!("top.flows[{name}]")) / value(format!("feed.flows[{name}]"));
    let mut order = components.to_vec();
    order.sort_by(|a, b| to_top(b).total_cmp(&to_top(a)));
    let heavy = order.iter().position(|name| to_top(name) < 0.5).unwrap_or(order.len()).clamp(1, order.len() - 1);
    let spec = |(end, own, other): (&str, usize, usize)| {
        let of = |key: usize| (format!("{end}_z = {{ {}: ", order[key]), format!("{end}.z[{}]", order[key]));
        // A purity that is all nines has lost its digits, so there the impurity is posed.
        let key = if rng.bool() && value(of(other).1) > 1e-6 { own } else { other };
        (of(key).0, of(key).1, value(of(key).1))
    };
    [("top", heavy - 1, heavy), ("bottom", heavy, heavy - 1)].map(spec).into()
}

/// The error has the file that did not converge, and what it said.
fn trial(seed: u64) -> Result<(), String> {
    let rng = &mut Rng::with_seed(seed);
    let drawn = draw(rng);
    let solve = |specs: &str| {
        let text = format!("{}{specs} }}\n", drawn.head);
        let outcome = Flowsheet::new(&text).solve();
        let error = outcome.diagnostics().into_iter().find(|found| found.is_error());
        error.map_or(Ok(outcome), |error| Err(format!("{text}{error}")))
    };
    let posed = purities(rng, &drawn.components, &solve(&drawn.specs)?);
    let again =
        solve(&posed.iter().map(|(field, _, value)| format!("{field}{value:e} }}")).collect::<Vec<_>>().join(", "))?;
    for (_, result, value) in posed {
        crate::support::assert_close(again.value(&result), value, 1e-6);
    }
    Ok(())
}

#[test]
fn random_columns_converge_from_a_cold_start() {
    let count: u64 = std::env::var("TIELINE_COLUMNS").map_or(60, |count| count.parse().unwrap());
    let failures: Vec<_> = (0..count).filter_map(|seed| Some((seed, trial(seed).err()?))).collect();
    for (seed, failure) in &failures {
        println!("seed {seed}:\n{failure}");
    }
    println!("{} of {count} converged", count - failures.len() as u64);
    assert!(100 * failures.len() as u64 <= count);
}
