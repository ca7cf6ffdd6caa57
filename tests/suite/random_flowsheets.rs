//! Random flowsheets with recycles: the balances close, and the answer depends on nothing but the flowsheet.

use fastrand::Rng;
use serde_json::Value;

const COMPONENTS: [&str; 7] = ["nitrogen", "methane", "ethane", "propane", "n-butane", "n-hexane", "n-decane"];

struct Drawn {
    statements: Vec<String>,
    products: Vec<String>,
    recycles: Vec<String>,
}

/// A row of stages. Each mixes, heats and parts its feed, sends one part on, and returns most of the other upstream.
fn draw(rng: &mut Rng) -> Drawn {
    let count = 2 + rng.usize(..3);
    let components = rng.choose_multiple(COMPONENTS, count);
    let flows: Vec<String> =
        components.iter().map(|name| format!("{name}: {} kmol/h", 10f64.powf(3.0 * rng.f64() - 1.0))).collect();
    let pressure = 2 + rng.u32(..30);
    let mut statements = vec![
        format!("components {}", components.join(", ")),
        format!("stream f0 {{ T = {} K, P = {pressure} bar, flows = {{ {} }} }}", rng.u32(270..400), flows.join(", ")),
    ];
    let stages = 1 + rng.usize(..4);
    let targets: Vec<usize> = (0..stages).map(|stage| rng.usize(..=stage)).collect();
    for stage in 0..stages {
        let returns: String =
            (0..stages).filter(|&from| targets[from] == stage).map(|from| format!(", r{from}")).collect();
        statements.push(format!("mixer m{stage}: f{stage}{returns} -> a{stage} {{ P = {pressure} bar }}"));
        let low = f64::from(pressure) * (0.3 + 0.7 * rng.f64());
        statements.push(match rng.u8(..4) {
            0 => format!("valve u{stage}: a{stage} -> b{stage} {{ P = {low} bar }}"),
            1 => {
                format!("heater u{stage}: a{stage} -> b{stage} {{ duty = f{stage}.flow * {} J/mol }}", rng.u32(..2000))
            }
            _ => format!("heater u{stage}: a{stage} -> b{stage} {{ T = {} K }}", rng.u32(250..420)),
        });
        let mut outlets = [format!("f{}", stage + 1), format!("c{stage}")];
        rng.shuffle(&mut outlets);
        let outlets = outlets.join(", ");
        statements.push(match rng.u8(..5) {
            0 => format!("separator d{stage}: b{stage} -> {outlets} {{ split = {{ {}: 0.9 }} }}", components[0]),
            _ => format!("flash d{stage}: b{stage} -> {outlets}"),
        });
        let purge = 10f64.powf(-0.3 - 2.2 * rng.f64());
        statements.push(format!("splitter s{stage}: c{stage} -> p{stage}, r{stage} {{ fractions = [{purge}, rest] }}"));
    }
    let products = (0..stages).map(|stage| format!("p{stage}")).chain([format!("f{stages}")]).collect();
    Drawn { statements, products, recycles: (0..stages).map(|stage| format!("r{stage}")).collect() }
}

fn streams(statements: &[String]) -> Result<Value, String> {
    let outcome = tieline::Flowsheet::new(&statements.join("\n")).solve();
    let errors: String =
        outcome.diagnostics().iter().filter(|found| found.is_error()).map(ToString::to_string).collect();
    let document: Value = serde_json::from_str(&outcome.to_json()).unwrap();
    if errors.is_empty() { Ok(document["streams"].clone()) } else { Err(errors) }
}

fn check(seed: u64) -> Result<(), String> {
    let mut rng = Rng::with_seed(seed);
    let Drawn { mut statements, products, recycles } = draw(&mut rng);
    let solved = streams(&statements)?;
    let flow = |streams: &Value, stream: &str, component: &str| streams[stream]["flows"][component].as_f64().unwrap();
    let components: Vec<&String> = solved["f0"]["flows"].as_object().unwrap().keys().collect();
    for component in &components {
        let out: f64 = products.iter().map(|product| flow(&solved, product, component)).sum();
        if (out / flow(&solved, "f0", component) - 1.0).abs() > 1e-6 {
            return Err(format!("{component} does not balance"));
        }
    }
    rng.shuffle(&mut statements);
    let shuffled = streams(&statements)?;
    statements.push(format!(
        "guess {} {{ flow = {} kmol/h, P = 1 bar }}",
        rng.choice(&recycles).unwrap(),
        rng.u32(1..500)
    ));
    statements.push("solver { tear = [a0] }".to_string());
    for (variant, other) in [("shuffling", shuffled), ("a guess and a tear", streams(&statements)?)] {
        let differs = |product: &String, component: &str| {
            (flow(&solved, product, component) - flow(&other, product, component)).abs()
                > 1e-5 * flow(&solved, "f0", component)
        };
        if products.iter().any(|product| components.iter().any(|component| differs(product, component))) {
            return Err(format!("{variant} changed the answer"));
        }
    }
    Ok(())
}

/// `FLOWSHEETS=5000 cargo test --release random_flowsheets` makes a long run of it.
#[test]
fn recycles_balance_whatever_the_order_tear_or_guess() {
    let count = std::env::var("FLOWSHEETS").map_or(150, |count| count.parse().unwrap());
    let failure = |seed| {
        Some(format!("seed {seed}:\n{}\n{}", draw(&mut Rng::with_seed(seed)).statements.join("\n"), check(seed).err()?))
    };
    let failures: Vec<String> = (0..count).filter_map(failure).collect();
    assert!(failures.is_empty(), "{} of {count} failed\n{}", failures.len(), failures.join("\n"));
}
