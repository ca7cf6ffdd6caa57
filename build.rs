//! `tieline new` has the examples built in, so one that is added must cause a new build.

fn main() {
    println!("cargo::rerun-if-changed=flowsheets");
}
