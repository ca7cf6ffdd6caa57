//! What an editor asks about a flowsheet. Places are offsets in the main file; `cli/lsp` speaks the protocol.

mod completion;
mod context;
mod hover;
mod names;
mod rename;
mod solved;
#[cfg(test)]
mod tests;
mod uses;
mod vocabulary;

pub use completion::complete;
pub use hover::hover;
pub use names::Names;
pub use rename::{renamable, rename};
pub use solved::hints;
pub use uses::{definition, place_in_main};
pub use vocabulary::{Category, Entry};
