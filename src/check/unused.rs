//! Warns of what a file declares and nothing uses.

use super::Checker;
use crate::diagnostic::{Code, Diagnostic};
use crate::flowsheet::TOP_SCOPE;
use crate::source::MAIN_FILE;

impl Checker<'_> {
    pub fn warn_of_unused(&mut self) {
        // A line with a mistake may be the very one that uses it.
        if self.diagnostics.iter().any(Diagnostic::is_error) || self.sheet.units.is_empty() {
            return;
        }
        // A value that reads results is an answer in itself.
        let values = self.sheet.values.iter().zip(&self.values).filter(|(node, pending)| {
            node.span.file == MAIN_FILE && node.scope == TOP_SCOPE && !pending.is_used && !pending.reads_results
        });
        let values = values.map(|(node, _)| {
            Diagnostic::warning(
                Code::Unused,
                format!("nothing uses `{}`", node.name),
                node.span,
                "so changing it changes nothing",
            )
        });
        let listed = &self.components.listed;
        let components = listed.iter().filter(|component| listed.len() > 1 && !component.is_used).map(|component| {
            let message = format!("no stream holds `{}`", component.name.text);
            Diagnostic::warning(Code::Unused, message, component.name.span, "it is in no composition")
        });
        let names = self.definitions.iter().filter(|defined| !defined.is_used).map(|defined| &defined.definition.name);
        let definitions = names.filter(|name| name.span.file == MAIN_FILE).map(|name| {
            Diagnostic::warning(
                Code::Unused,
                format!("no unit is of the kind `{}`", name.text),
                name.span,
                "so its body is not checked",
            )
        });
        let warnings: Vec<Diagnostic> = values.chain(components).chain(definitions).collect();
        warnings.into_iter().for_each(|warning| self.report(warning));
    }
}
