//! Tests of the whole product, through the library and through the binary. One crate, so that it links once.

mod cases;
mod command;
mod docs;
mod language;
mod snapshots;
mod support;
mod units;
