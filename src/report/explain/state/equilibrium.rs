//! Fugacities, K-values and the amounts of the phases.

use super::Worked;
use super::cubic::{ATTRACTION_UNIT, reduced};
use crate::quantity::Measure;
use crate::report::explain::page::{Column, Page};
use crate::report::explain::term::{R, exp, letters, ln, sum, symbol};
use crate::thermo::evidence::PhaseTerms;

impl Worked<'_> {
    pub(super) fn equilibrium(&self, page: &mut Page) {
        let is_split = self.phases.len() > 1;
        if self.is_ideal() && (self.is_pure() || !is_split) {
            return;
        }
        page.step(if is_split { "Equal fugacities" } else { "Fugacity" });
        if self.is_pure() {
            return self.pure_fugacities(page);
        }
        if self.is_ideal() {
            page.say("The fugacity of a component is y P in the vapor, and x P_sat in the liquid. They must be equal.");
        } else {
            self.fugacity_coefficients(page);
        }
        for (index, phase) in self.phases.iter().enumerate() {
            if is_split {
                page.say(format!("In the {}:", self.phase_name(index)));
            }
            self.fugacity_table(page, phase, self.fraction_letter(index));
        }
        if is_split {
            self.amounts(page);
            self.stability_of_split(page);
        }
    }

    fn fraction_letter(&self, phase: usize) -> &'static str {
        match self.phase_name(phase) {
            _ if self.phases.len() == 1 => "x = z",
            "vapor" => "y",
            _ => "x",
        }
    }

    fn pure_fugacities(&self, page: &mut Page) {
        page.say("The fugacity f is the Gibbs energy on the scale of a pressure, and φ is its ratio to P.");
        for (index, phase) in self.phases.iter().enumerate() {
            if self.phases.len() > 1 {
                page.say(format!("For the {}:", self.phase_name(index)));
            }
            let phi = symbol("φ", phase.ln_phi[0].exp());
            page.show(phi, exp(symbol("g_res", phase.residual_gibbs_energy) / (R * self.t)), "");
            page.work_out("f", phi * self.p, Measure::PRESSURE);
        }
        if self.phases.len() > 1 {
            page.say("The two are equal, which is what it means to boil.");
        }
    }

    fn fugacity_coefficients(&self, page: &mut Page) {
        let all = || self.phases.iter();
        if self.phases.len() > 1 {
            page.say(
                "Each phase has its own composition. The same mixing rules give it its own a and b, and so its own \
                 cubic, of which it takes the root with the least Gibbs energy:",
            );
            let columns = [
                self.phase_names(),
                Column::numbers("fraction", all().map(|phase| phase.fraction)),
                Column::numbers(format!("a ({ATTRACTION_UNIT})"), all().map(|phase| phase.attraction)),
                Column::numbers("b (m3/mol)", all().map(|phase| phase.covolume)),
                Column::numbers("A", all().map(|phase| phase.reduced.0)),
                Column::numbers("B", all().map(|phase| phase.reduced.1)),
                Column::numbers("Z", all().map(|phase| phase.compressibility)),
                Column::numbers("I", all().map(|phase| phase.integral)),
            ];
            page.table(1, columns);
        }
        let (example, phase) = (self.example(), &self.phases[0]);
        page.say(format!(
            "A component's fugacity coefficient φ says how far its fugacity f is from its partial pressure. For `{}` in \
             the {}:",
            self.component(example).name,
            self.phase_name(0)
        ));
        let (z, (a, b), own) = (symbol("Z", phase.compressibility), reduced(phase), &self.species[example]);
        let size = symbol("b_i", own.covolume) / symbol("b", phase.covolume);
        let pull = 2.0 * symbol("S_i", phase.attraction_sums[example]) / symbol("a", phase.attraction);
        let mut formula = size.clone() * (z - 1.0) - ln(z - b) - a * symbol("I", phase.integral) * (pull - size);
        if self.model.plan.volume_shift {
            formula = formula - symbol("c_i", own.shift) * self.p / (R * self.t);
        }
        page.show(symbol("ln φ_i", phase.ln_phi[example]), formula, "");
        let letter = if self.fraction_letter(0) == "y" { "y_i" } else { "x_i" };
        let (fraction, phi) = (symbol(letter, phase.x[example]), symbol("φ_i", phase.ln_phi[example].exp()));
        page.work_out("f_i", fraction * phi * self.p, Measure::PRESSURE);
    }

    fn fugacity_table(&self, page: &mut Page, phase: &PhaseTerms, letter: &str) {
        let phis = || phase.ln_phi.iter().map(|ln_phi| ln_phi.exp());
        let is_cubic = !self.is_ideal();
        let columns = [
            self.names(),
            Column::numbers(letter, phase.x.iter().copied()),
            Column::numbers(
                format!("S ({ATTRACTION_UNIT})"),
                phase.attraction_sums.iter().map(|&sum| is_cubic.then_some(sum)),
            ),
            Column::numbers("ln φ", phase.ln_phi.iter().map(|&ln_phi| is_cubic.then_some(ln_phi))),
            Column::numbers("φ", phis().map(|phi| is_cubic.then_some(phi))),
            page.column("f", Measure::PRESSURE, phis().zip(&phase.x).map(|(phi, x)| x * phi * self.p.value)),
        ];
        page.table(1, columns);
    }

    fn amounts(&self, page: &mut Page) {
        let (first, z) = (&self.phases[0], self.overall());
        let ratios = |other: &PhaseTerms| -> Vec<f64> {
            other.ln_phi.iter().zip(&first.ln_phi).map(|(other, first)| (other - first).exp()).collect()
        };
        page.say(format!(
            "Each component has the same fugacity in every phase. So the ratio K of its mole fraction in the {} to that \
             in {} is the inverse ratio of its fugacity coefficients:",
            self.phase_name(0),
            if self.phases.len() == 2 { format!("the {}", self.phase_name(1)) } else { "another phase".to_string() },
        ));
        let k_columns = self.phases.iter().enumerate().skip(1).map(|(index, other)| {
            let heading = format!("K = φ({}) / φ({})", self.phase_name(index), self.phase_name(0));
            Column::numbers(if self.is_ideal() { "K = y / x".to_string() } else { heading }, ratios(other))
        });
        page.table(1, [self.names(), Column::numbers("z", z.clone())].into_iter().chain(k_columns));
        let [_, second] = self.phases.as_slice() else {
            let example = self.example();
            page.say(format!(
                "The fractions β of the phases close the balance of every component. For `{}`:",
                self.component(example).name
            ));
            let held = self.phases.iter().map(|phase| symbol("β_k", phase.fraction) * symbol("x_ik", phase.x[example]));
            return page.show(symbol("z_i", z[example]), sum("k", held), "");
        };
        let pairs = || z.iter().zip(ratios(second)).map(|(&z, k)| (symbol("z_i", z), symbol("K_i", k)));
        if first.fraction == 0.0 {
            page.say(
                "At a bubble point the liquid is the whole mixture, and the first bubble's fractions z K add up to 1:",
            );
            page.check(sum("i", pairs().map(|(z, k)| z * k)), 1.0, "");
        } else if second.fraction == 0.0 {
            page.say(
                "At a dew point the vapor is the whole mixture, and the first drop's fractions z / K add up to 1:",
            );
            page.check(sum("i", pairs().map(|(z, k)| z / k)), 1.0, "");
        } else {
            let beta = symbol("β", first.fraction);
            page.say(format!(
                "With β as the fraction of the {}, a component's balance gives its x in the {}:",
                self.phase_name(0),
                self.phase_name(1)
            ));
            let [x, z, k] = letters(["x_i", "z_i", "K_i"]);
            page.state(x, z / (1.0 + beta * (k - 1.0)));
            page.say("The mole fractions of both phases must add up to 1. That is the Rachford-Rice equation, and β is its root:");
            page.given(beta, "");
            page.check(sum("i", pairs().map(|(z, k)| z * (k - 1.0) / (1.0 + beta * (k - 1.0)))), 0.0, "");
        }
    }
}
