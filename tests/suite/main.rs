//! Tests of the whole product, through the library and through the binary. One crate, so that it links once.

mod cases;
mod command;
mod definitions;
mod docs;
mod language;
mod loops;
mod random_flowsheets;
mod snapshots;
mod studies;
mod support;
mod units;
