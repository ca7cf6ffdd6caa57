//! Times whole flowsheets, each beside a yardstick from the same run.

use std::fmt::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use tieline::{Flowsheet, Fluid, Spec};

const TIELINE: &str = env!("CARGO_BIN_EXE_tieline");
const CONDENSATE: &str = "components methane, ethane, propane, n-butane, n-pentane, n-hexane\n";
const FEED: &str = "flow = 1 mol/s, z = { C1: 0.7, C2: 0.1, C3: 0.05, nC4: 0.05, nC5: 0.05, nC6: 0.05 }";

/// The best of some runs, in milliseconds.
fn milliseconds(runs: usize, mut job: impl FnMut()) -> f64 {
    let once = |_| {
        let began = Instant::now();
        job();
        began.elapsed().as_secs_f64() * 1e3
    };
    (0..runs).map(once).fold(f64::MAX, f64::min)
}

fn process(runs: usize, command: &mut Command) -> f64 {
    milliseconds(runs, || assert!(command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().success()))
}

fn run(file: &Path) -> Command {
    let mut command = Command::new(TIELINE);
    command.arg("run").arg(file);
    command
}

fn solve(runs: usize, flowsheet: &Flowsheet) -> f64 {
    milliseconds(runs, || assert!(flowsheet.solve().is_ok()))
}

fn row(what: &str, own: f64, yardstick: &str, other: f64) {
    println!("{what:<34} {own:>9.2}   {yardstick:<26} {other:>9.2} {:>7.2}", own / other);
}

/// The most memory that a run holds, in MB, by way of Python's `resource`.
fn megabytes(python: &str, file: &Path) -> Option<f64> {
    let script = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL); \
                  print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)";
    let output = Command::new(python).args(["-I", "-c", script, TIELINE, "run"]).arg(file).output().ok()?;
    Some(String::from_utf8_lossy(&output.stdout).trim().parse::<f64>().ok()? / 1024.0)
}

fn chain(units: usize) -> String {
    let mut text = format!("{CONDENSATE}stream s0 {{ T = 300 K, P = 40 bar, {FEED} }}\n");
    for unit in 0..units {
        let _ = writeln!(text, "heater h{unit}: s{unit} -> s{} {{ T = {} K }}", unit + 1, 280 + unit % 50);
    }
    text
}

fn sweep() {
    const POINTS: u32 = 5000;
    let text = format!(
        "{CONDENSATE}let T0 = 300 K\nstream feed {{ T = T0, P = 40 bar, {FEED} }}\n\
         sweep s: T0 from 200 K to 400 K points {POINTS} {{ feed.vf }}"
    );
    let (fluid, z) = (Fluid::parse(CONDENSATE).unwrap(), [0.7, 0.1, 0.05, 0.05, 0.05, 0.05]);
    let flash =
        |point: u32| fluid.flash(Spec::TP { t: 200.0 + 200.0 * f64::from(point) / f64::from(POINTS - 1), p: 40e5 }, &z);
    let flashes = milliseconds(15, || assert!((0..POINTS).all(|point| flash(point).is_ok())));
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    row(
        "sweep of 5,000 points (ms)",
        one_thread.install(|| solve(15, &Flowsheet::new(&text))),
        "its flashes alone",
        flashes,
    );
}

fn main() {
    let (root, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")), tempfile::tempdir().unwrap());
    let written = |name: &str, text: &str| {
        std::fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    };
    let python = std::env::var("PYTHON").unwrap_or_else(|_| "python3".into());
    let idle = process(40, Command::new(&python).args(["-I", "-c", "pass"]));
    println!("{:<34} {:>9}   {:<26} {:>9} {:>7}", "workload", "", "beside", "", "ratio");

    let valve = "components n-butane\nstream feed { T = 430 K, P = 60 bar, flow = 1 mol/s }\nvalve v1: feed -> out { P = 10 bar }\n";
    row(
        "three-line file, process (ms)",
        process(40, &mut run(&written("valve.flow", valve))),
        "python -I -c pass",
        idle,
    );
    row("Cavett, process (ms)", process(40, &mut run(&root.join("flowsheets/cavett.flow"))), "python -I -c pass", idle);
    sweep();

    let [short, long] = [500, 5000].map(|units| written(&format!("chain{units}.flow"), &chain(units)));
    row("chain of 5,000 units (ms)", process(7, &mut run(&long)), "chain of 500", process(7, &mut run(&short)));
    if let Some((long, short)) = megabytes(&python, &long).zip(megabytes(&python, &short)) {
        row("chain of 5,000 units (MB)", long, "chain of 500", short);
    }

    for (what, case) in
        [("24-stage depropanizer (ms)", "depropanizer"), ("150-stage splitter (ms)", "propylene-splitter")]
    {
        let flowsheet = Flowsheet::read(root.join(format!("tests/cases/columns/{case}.flow"))).unwrap();
        row(what, solve(20, &flowsheet), "python -I -c pass", idle);
    }
}
