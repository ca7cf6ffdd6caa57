//! Why a unit gave no result.

use std::collections::HashSet;

use super::Explainer;
use super::page::Page;
use super::state::describe_spec;
use crate::flowsheet::UnitId;
use crate::solve::Node;
use crate::spelling::listed;

impl Explainer<'_> {
    pub(super) fn why_unsolved(&self, page: &mut Page, unit: UnitId) {
        let Some(working) = self.working(unit) else {
            return page
                .say(format!("This was not solved, because {}. The diagnostics say more.", self.first_cause(unit)));
        };
        page.say(match working.solved {
            Some(_) => "The result is withheld, because of an error:",
            None => "This has no answer, because of an error:",
        });
        page.list(working.errors.iter().map(|error| {
            let code = error.code.name();
            format!("{} (`tieline explain {code}` has a lesson on this)", error.message)
        }));
        if let Some(failed) = working.flashes.last().filter(|flash| flash.state.is_none()) {
            page.say(format!("The state that was asked for has {}.", describe_spec(page, failed.spec)));
        }
    }

    /// Goes upstream through what was not solved, to a reason.
    fn first_cause(&self, start: UnitId) -> String {
        if self.work.fluid.is_none() {
            return "the fluid is missing or has a mistake".to_string();
        }
        let (mut waiting, mut seen, loops) = (vec![start], HashSet::from([start]), self.loops());
        while let Some(unit) = waiting.pop() {
            let (node, name) = (&self.sheet.units[unit], self.unit_name(unit));
            let upstream = if unit == start { "" } else { ", which it depends on," };
            if node.is_broken {
                return format!("the statement of {name}{upstream} has a mistake");
            } else if let Some(error) = self.working(unit).and_then(|working| working.errors.first()) {
                return format!("{name}{upstream} failed: {}", error.message);
            }
            let around = loops.iter().find(|recycle| recycle.nodes.contains(&Node::Unit(unit)));
            let record = around.and_then(|recycle| self.work.loops.get(&recycle.tears[0]));
            let has_own_error = |node: &Node| node.unit().is_some_and(|unit| self.working(unit).is_some());
            if let Some(record) = record.filter(|record| !record.is_converged && record.residuals.len() > 1)
                && around.is_some_and(|recycle| !recycle.nodes.iter().any(has_own_error))
            {
                let tears = listed(record.tears.iter().map(|tear| tear.name(self.sheet)), "and");
                return format!("the loop that is torn at {tears} did not converge");
            }
            let makers = node.inlets.iter().filter_map(|port| self.sheet.streams[port.stream].made_by);
            waiting.extend(makers.filter(|&maker| self.work.units[maker].is_none() && seen.insert(maker)));
        }
        "a value that it needs is out of range, or could not be worked out".to_string()
    }
}
