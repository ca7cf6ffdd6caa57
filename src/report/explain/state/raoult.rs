//! What stands in for the cubic under Raoult's law.

use super::Worked;
use crate::quantity::Measure;
use crate::report::explain::page::{Column, Page};
use crate::report::explain::term::{added, exp, power, sum, symbol};

impl Worked<'_> {
    /// Each species' vapor pressure and heat of vaporization.
    pub(super) fn saturations(&self) -> impl Iterator<Item = (f64, f64)> {
        self.species.iter().filter_map(|species| species.saturation)
    }

    fn correlation(&self, page: &mut Page) {
        let (own, component) = (&self.species[self.example()], self.component(self.example()));
        let Some((pressure, _)) = own.saturation else { return };
        page.say(format!("For `{}`, with its omega put into the coefficients:", component.name));
        let reduced = page.work_out("Tr", self.t / symbol("Tc", component.critical_temperature), "");
        let tau = page.work_out("τ", 1.0 - reduced, "");
        let terms = self.model.fluid.vapor_pressure_terms(own.component, self.t.value).into_iter();
        let terms = terms.map(|(factor, order)| if order == 1.0 { factor * tau } else { factor * power(tau, order) });
        let formula = symbol("Pc", component.critical_pressure) * exp(added(terms) / reduced);
        page.show(symbol("P_sat", pressure), formula, Measure::PRESSURE);
    }

    pub(super) fn vapor_pressures(&self, page: &mut Page) {
        page.step("Vapor pressures");
        page.say(
            "There is no cubic, and so there are no roots. Each vapor pressure comes from Tc, Pc and omega by Ambrose \
             and Walton's correlation, which near and past Tc is carried on as a straight line of ln P against 1/T. \
             Its slope gives the heat of vaporization, by the Clausius-Clapeyron equation.",
        );
        self.correlation(page);
        let ratios: Vec<f64> = self.saturations().map(|(pressure, _)| pressure / self.p.value).collect();
        let columns = [
            self.names(),
            Column::numbers("z", self.overall()),
            page.column("P_sat", Measure::PRESSURE, self.saturations().map(|(pressure, _)| pressure)),
            page.column("Δh_vap", Measure::MOLAR_ENERGY, self.saturations().map(|(_, heat)| heat)),
            Column::numbers("K = P_sat / P", ratios),
        ];
        page.table(1, columns);
        if self.is_pure() {
            return page.say("The fluid is a vapor below its vapor pressure, and a liquid above it.");
        }
        page.say("At this temperature the mixture is all liquid above its bubble pressure, and all vapor below its dew pressure:");
        let pairs = || {
            self.overall()
                .into_iter()
                .zip(self.saturations())
                .map(|(z, own)| (symbol("z_i", z), symbol("P_sat,i", own.0)))
        };
        page.work_out("P_bubble", sum("i", pairs().map(|(z, pressure)| z * pressure)), Measure::PRESSURE);
        page.work_out("P_dew", 1.0 / sum("i", pairs().map(|(z, pressure)| z / pressure)), Measure::PRESSURE);
    }
}
