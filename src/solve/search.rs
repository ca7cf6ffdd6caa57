//! Solves `adjust`, `minimize` and `maximize` by running part of the plan at trial values of their variables.

use super::graph::Node;
use super::plan::{self, Step};
use super::solver::{Failure, Solver};
use crate::diagnostic::{Code, Diagnostic};
use crate::flowsheet::{Adjust, Expr, Shown, Variable};
use crate::numeric::{Search, minimum_in_cube, nearest_root, root_in_cube};
use crate::quantity::Unit;
use crate::spelling::joined;

/// The range of a lone `adjust` is cut into this many cells.
const CELLS: usize = 32;
/// The target must come this near, relative to how much it changes over a cell.
const CLOSENESS: f64 = 1e-4;

/// How an `adjust`, `minimize` or `maximize` went.
#[derive(Clone, Debug, Default)]
pub struct SearchRecord {
    /// The ends of each variable's range.
    pub ranges: Vec<(f64, f64)>,
    pub trials: Vec<Trial>,
    /// The same at the answer, if there is one.
    pub answer: Option<Trial>,
}

#[derive(Clone, Debug)]
pub struct Trial {
    pub variables: Vec<Option<f64>>,
    /// The objective, or each target's two sides.
    pub targets: Vec<Option<f64>>,
}

/// A variable with its range and starting value worked out.
struct Interval<'a> {
    variable: &'a Variable,
    low: f64,
    high: f64,
    start: f64,
}

impl Interval<'_> {
    /// A range of several decades is searched evenly in its logarithm.
    fn is_logarithmic(&self) -> bool {
        self.low > 0.0 && self.high > 30.0 * self.low
    }

    fn value_at(&self, share: f64) -> f64 {
        let value = if self.is_logarithmic() {
            self.low * (self.high / self.low).powf(share)
        } else {
            self.low + share * (self.high - self.low)
        };
        value.clamp(self.low, self.high)
    }

    fn share_of(&self, value: f64) -> f64 {
        let value = value.clamp(self.low, self.high);
        if self.is_logarithmic() {
            (value / self.low).ln() / (self.high / self.low).ln()
        } else {
            (value - self.low) / (self.high - self.low)
        }
    }
}

impl<'a> Solver<'a> {
    pub fn adjust(&mut self, ids: &[usize], inner: &'a [Step]) {
        let adjusts: Vec<&Adjust> = ids.iter().map(|&id| &self.sheet.adjusts[id]).collect();
        let variables: Vec<&Variable> = adjusts.iter().map(|adjust| &adjust.variable).collect();
        let node = Node::Adjust(ids[0]);
        let targets: Vec<&Expr> = adjusts.iter().flat_map(|adjust| [&adjust.subject.expr, &adjust.wanted]).collect();
        self.search(node, &variables, &targets, inner, |solver, intervals| {
            let mut misses = |shares: &[f64]| {
                solver.try_at(intervals, shares, inner);
                solver.note_trial(node, intervals, &targets);
                adjusts.iter().map(|adjust| solver.miss(adjust).ok()).collect::<Option<Vec<f64>>>()
            };
            let start: Vec<f64> = intervals.iter().map(|interval| interval.share_of(interval.start)).collect();
            match adjusts[..] {
                [only] => nearest_root(&mut |share| Some(misses(&[share])?[0]), (0.0, 1.0), start[0], CELLS, CLOSENESS)
                    .map(|root| vec![root])
                    .map_err(|seen| solver.out_of_reach(only, intervals, &seen, inner)),
                _ => root_in_cube(&mut misses, &start)
                    .map_err(|closest| solver.not_all_met(&adjusts, intervals, closest, inner)),
            }
        });
    }

    pub fn optimize(&mut self, ids: &[usize], inner: &'a [Step]) {
        let all: Vec<_> = ids.iter().map(|&id| &self.sheet.optimizations[id]).collect();
        let variables: Vec<&Variable> = all.iter().flat_map(|optimization| &optimization.variables).collect();
        let (node, first, objective) = (Node::Optimization(ids[0]), all[0], &all[0].objective.expr);
        self.search(node, &variables, &[objective], inner, |solver, intervals| {
            if let Some(second) = all.get(1) {
                let error = Diagnostic::error(
                    Code::Overspecified,
                    "these two objectives depend on each other's variables",
                    second.objective.expr.span,
                    "a second objective",
                );
                return Err(Some(
                    error
                        .label(objective.span, "the first")
                        .help("write one, with all the variables: `minimize … over a from … to …, b from … to …`"),
                ));
            }
            let mut cost = |shares: &[f64]| {
                solver.try_at(intervals, shares, inner);
                solver.note_trial(node, intervals, &[objective]);
                solver.number(objective).ok().map(|value| if first.is_maximum { -value } else { value })
            };
            let start: Vec<f64> = intervals.iter().map(|interval| interval.share_of(interval.start)).collect();
            minimum_in_cube(&mut cost, &start)
                .ok_or_else(|| solver.nowhere(intervals, inner, |solver| solver.number(objective)))
        });
    }

    /// Leaves `inner` solved at the values that `find` gives, or else withholds all that depends on them.
    fn search(
        &mut self,
        node: Node,
        variables: &[&'a Variable],
        targets: &[&Expr],
        inner: &'a [Step],
        find: impl FnOnce(&mut Self, &[Interval<'a>]) -> Result<Vec<f64>, Failure>,
    ) {
        let nodes = plan::nodes(inner);
        self.work.remarks.remove(&node);
        self.work.searches.remove(&node);
        let intervals: Result<Vec<Interval<'_>>, Failure> =
            variables.iter().map(|variable| self.interval_of(variable, node, &nodes)).collect();
        let result = intervals.and_then(|intervals| {
            if self.options.stops_before_solving {
                self.try_at(
                    &intervals,
                    &intervals.iter().map(|interval| interval.share_of(interval.start)).collect::<Vec<_>>(),
                    inner,
                );
                return Ok(());
            }
            let shares = find(self, &intervals)?;
            self.try_at(&intervals, &shares, inner);
            self.note_trial(node, &intervals, targets);
            self.work.searches.entry(node).and_modify(|record| record.answer = record.trials.pop());
            Ok(())
        });
        if let Err(failure) = result {
            variables.iter().for_each(|variable| self.work.overrides[variable.value] = Some(None));
            self.run(inner);
            self.set_remarks(node, failure.into_iter().collect());
        }
    }

    fn note_trial(&mut self, node: Node, intervals: &[Interval<'_>], targets: &[&Expr]) {
        if !self.keeps_working() {
            return;
        }
        let variables = intervals.iter().map(|interval| self.work.values[interval.variable.value]?.number()).collect();
        let targets = targets.iter().map(|target| self.number(target).ok()).collect();
        let record = self.work.searches.entry(node).or_default();
        record.ranges = intervals.iter().map(|interval| (interval.low, interval.high)).collect();
        record.trials.push(Trial { variables, targets });
    }

    fn interval_of(&self, variable: &'a Variable, node: Node, inner: &[Node]) -> Result<Interval<'a>, Failure> {
        let value = &self.sheet.values[variable.value];
        let (start, _) = value.definition.as_ref().filter(|_| !value.is_withheld).ok_or(None)?;
        if !inner.contains(&Node::Value(variable.value)) {
            let target = if matches!(node, Node::Adjust(_)) { "target" } else { "objective" };
            let error = Diagnostic::error(
                Code::NoSolution,
                format!("the {target} does not depend on `{}`", value.name),
                variable.span,
                "so varying this changes nothing",
            );
            return Err(Some(
                error.help(format!("use `{}` in a field of a stream or unit that leads to the {target}", value.name)),
            ));
        }
        let mut is_circular = false;
        for expr in [start, &variable.from, &variable.to] {
            expr.for_each_input(&mut |input| {
                is_circular |= super::graph::maker(self.sheet, input).is_some_and(|maker| inner.contains(&maker))
            });
        }
        if is_circular {
            let message =
                format!("the range or the starting value of `{}` depends on what is being solved for", value.name);
            return Err(Some(
                Diagnostic::error(Code::Circular, message, variable.span, "")
                    .help("give them as numbers, or from streams upstream"),
            ));
        }
        let (from, to) = (self.number(&variable.from)?, self.number(&variable.to)?);
        if from == to || !(to - from).is_finite() {
            let span = variable.from.span.to(variable.to.span);
            return Err(Some(Diagnostic::error(
                Code::OutOfRange,
                "this range cannot be searched",
                span,
                if from == to { "its ends are the same" } else { "it is too wide" },
            )));
        }
        Ok(Interval { variable, low: from.min(to), high: from.max(to), start: self.number(start)? })
    }

    fn try_at(&mut self, intervals: &[Interval<'_>], shares: &[f64], inner: &'a [Step]) {
        for (interval, &share) in intervals.iter().zip(shares) {
            let is_start =
                (interval.low..=interval.high).contains(&interval.start) && share == interval.share_of(interval.start);
            self.work.overrides[interval.variable.value] =
                Some(Some(if is_start { interval.start } else { interval.value_at(share) }));
        }
        self.run(inner);
    }

    fn miss(&self, adjust: &Adjust) -> Result<f64, Failure> {
        Ok(self.number(&adjust.subject.expr)? - self.number(&adjust.wanted)?)
    }

    fn unit_of(&self, shown: &Shown) -> Unit {
        shown.unit.clone().unwrap_or_else(|| shown.ty.unit(&self.sheet.display))
    }

    /// "T0 = 290 K".
    fn setting(&self, interval: &Interval<'_>, share: f64) -> String {
        format!(
            "{} = {}",
            self.sheet.values[interval.variable.value].name,
            self.sheet.value_unit(interval.variable.value).show(interval.value_at(share), 5)
        )
    }

    /// What the two sides of a target are, as things now stand.
    fn target_now(&self, adjust: &Adjust, inner: &[Step]) -> String {
        let unit = self.unit_of(&adjust.subject);
        match (self.number(&adjust.subject.expr), self.number(&adjust.wanted)) {
            (Ok(found), Ok(_)) if adjust.subject.unit.is_some() => {
                format!("`{}` is {}", adjust.subject.label, unit.show(found, 5))
            }
            (Ok(found), Ok(wanted)) => {
                format!("`{}` is {}, against {}", adjust.subject.label, unit.show(found, 5), unit.show(wanted, 5))
            }
            (Err(failure), _) | (_, Err(failure)) => match failure.as_ref().or(self.first_error(&plan::nodes(inner))) {
                Some(error) => format!("it has no value: {}", error.message),
                None => "it has no value".to_string(),
            },
        }
    }

    /// The target has no value anywhere, so the reason is the error that the starting values give.
    fn nowhere(
        &mut self,
        intervals: &[Interval<'_>],
        inner: &'a [Step],
        target: impl Fn(&Self) -> Result<f64, Failure>,
    ) -> Failure {
        let start: Vec<f64> = intervals.iter().map(|interval| interval.share_of(interval.start)).collect();
        self.try_at(intervals, &start, inner);
        let error = target(self).err().flatten().or_else(|| self.first_error(&plan::nodes(inner)).cloned())?;
        let settings =
            joined(intervals.iter().zip(start).map(|(interval, share)| self.setting(interval, share)), "and");
        Some(
            error
                .label(intervals[0].variable.span, "no value in this range does better")
                .note(format!("this is at {settings}")),
        )
    }

    fn out_of_reach(
        &mut self,
        adjust: &Adjust,
        intervals: &[Interval<'_>],
        seen: &Search,
        inner: &'a [Step],
    ) -> Failure {
        let Some(closest) = seen.points.iter().min_by(|a, b| a.1.abs().total_cmp(&b.1.abs())) else {
            return self.nowhere(intervals, inner, |solver| solver.miss(adjust));
        };
        let (interval, name) = (&intervals[0], &self.sheet.values[adjust.variable.value].name);
        let mut at = |share: f64| {
            self.try_at(intervals, &[share], inner);
            (self.setting(interval, share), self.target_now(adjust, inner))
        };
        let target = adjust.subject.expr.span.to(adjust.wanted.span);
        let mut error = Diagnostic::error(
            Code::NoSolution,
            format!("no `{name}` in this range meets the target"),
            target,
            "this is never met",
        );
        for (setting, found) in [at(0.0), at(1.0)] {
            error = error.note(format!("at {setting}, {found}"));
        }
        let ends = || seen.points.iter().filter(|(share, _)| *share == 0.0 || *share == 1.0);
        if let Some(&jump) = seen.jumps.first() {
            let ((setting, before), (_, after)) = (at((jump - 1e-9).max(0.0)), at((jump + 1e-9).min(1.0)));
            let help = "a pure fluid boils at one temperature, so give `vf` or `duty` there in place of `T`";
            return Some(
                error.note(format!("at {setting} it jumps past the target: {before}, and then {after}")).help(help),
            );
        } else if ends().all(|(_, miss)| closest.1.abs() < 0.999 * miss.abs()) {
            let (setting, found) = at(closest.0);
            error = error.note(format!("it comes closest at {setting}, where {found}"));
        }
        Some(error.help("widen the range, or change the target"))
    }

    fn not_all_met(
        &mut self,
        adjusts: &[&Adjust],
        intervals: &[Interval<'_>],
        closest: Option<Vec<f64>>,
        inner: &'a [Step],
    ) -> Failure {
        let Some(closest) = closest else {
            return self.nowhere(intervals, inner, |solver| adjusts.iter().map(|adjust| solver.miss(adjust)).sum());
        };
        self.try_at(intervals, &closest, inner);
        let mut labels = adjusts
            .iter()
            .rev()
            .map(|adjust| (adjust.subject.expr.span.to(adjust.wanted.span), self.target_now(adjust, inner)));
        let (span, label) = labels.next()?;
        let error =
            Diagnostic::error(Code::NoSolution, "no values were found that meet these targets together", span, label);
        let settings =
            joined(intervals.iter().zip(closest).map(|(interval, share)| self.setting(interval, share)), "and");
        let error = labels
            .fold(error, |error, (span, label)| error.label(span, label))
            .note(format!("that is at the closest point found: {settings}"));
        Some(error.help("widen the ranges, and check that the targets do not fix the same thing twice"))
    }
}
