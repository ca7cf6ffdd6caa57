//! What stands in for the cubic under Raoult's law.

use super::Worked;
use crate::quantity::Measure;
use crate::report::explain::page::{Column, Page};
use crate::report::explain::term::{sum, symbol};

impl Worked<'_> {
    /// Each species' vapor pressure and heat of vaporization.
    pub(super) fn saturations(&self) -> impl Iterator<Item = (f64, f64)> {
        self.species.iter().filter_map(|species| species.saturation)
    }

    pub(super) fn vapor_pressures(&self, page: &mut Page) {
        page.step("Vapor pressures");
        page.say(
            "There is no cubic, and so there are no roots. Each vapor pressure comes from Tc, Pc and omega by Ambrose \
             and Walton's correlation, which is carried on past Tc as a straight line of ln P against 1/T. Its slope \
             gives the heat of vaporization, by the Clausius-Clapeyron equation.",
        );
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
