//! The players that a doctrine is tried against. Those with one trick move and fight as `hard`
//! does, and differ from it in that trick alone.

use clap::ValueEnum;
use hexfront::{
    ai::Doctrine,
    domain::{Class, Equipment, Scenario, Side, Turn},
    rules::View,
};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Opponent {
    Normal,
    Hard,
    /// Buys only the dearest tank
    BestTank,
    /// Buys only artillery
    Artillery,
    /// Buys only fighters and bombers
    Aircraft,
    /// Buys only the cheapest infantry
    Swarm,
    /// Runs for the enemy's objectives, whatever the danger, and guards none
    Rush,
    /// Digs in, and takes no risks
    Turtle,
}

impl Opponent {
    pub fn doctrine(self, view: View) -> Doctrine {
        let mut doctrine = Doctrine::hard(view);
        match self {
            Self::Normal => return Doctrine::NORMAL,
            Self::Rush => {
                doctrine.risk.attacking = 0.1;
                doctrine.risk.defending = 0.1;
                doctrine.march.advance = 0.6;
                doctrine.forces.garrisons = 0.0;
                doctrine.forces.counterattack = 0.0;
            }
            Self::Turtle => {
                doctrine.risk.attacking *= 3.0;
                doctrine.march.entrenchment = 0.1;
                doctrine.forces.counterattack = 100.0;
            }
            Self::Hard | Self::BestTank | Self::Artillery | Self::Aircraft | Self::Swarm => {}
        }
        doctrine
    }

    /// The same battle, in which `side` can buy only what this player would.
    pub fn restrict(self, scenario: &Scenario, side: Side) -> Scenario {
        let mut scenario = scenario.clone();
        let classes: &[Class] = match self {
            Self::BestTank => &[Class::Tank],
            Self::Artillery => &[Class::Artillery],
            Self::Aircraft => &[Class::Fighter, Class::Bomber],
            Self::Swarm => &[Class::Infantry],
            Self::Normal | Self::Hard | Self::Rush | Self::Turtle => return scenario,
        };
        let army = &mut scenario.armies[side];
        army.buys.retain(|class| classes.contains(class));
        let date = scenario.calendar.date(Turn::MIN);
        let is_offered = |equipment: &Equipment| {
            let seller = equipment.seller_on(date);
            army.buys.contains(&equipment.class())
                && seller.is_some_and(|nation| army.nation(nation).is_some())
        };
        let catalog = Arc::make_mut(&mut scenario.catalog).equipment.values_mut();
        let mut offers: Vec<_> = catalog.filter(|equipment| is_offered(equipment)).collect();
        offers.sort_by_key(|equipment| equipment.cost);
        match self {
            Self::BestTank => offers.reverse(),
            Self::Swarm => {}
            _ => offers.clear(),
        }
        for passed_over in offers.into_iter().skip(1) {
            Arc::make_mut(passed_over).service = None;
        }
        scenario
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hexfront::{
        pack::{Pack, PackSource},
        rules::Battle,
    };

    #[test]
    fn a_trick_narrows_its_own_shop_and_not_the_enemys() {
        let pack = Pack::load_scenario(&PackSource::BuiltIn, "barbarossa").unwrap();
        let plain = pack.scenario("barbarossa").unwrap();
        let shop = |scenario: &Scenario, side| -> Vec<String> {
            let battle = Battle::new(Arc::new(scenario.clone()), 1);
            let for_sale = battle.view(side).for_sale();
            for_sale.map(|equipment| equipment.id.to_string()).collect()
        };
        let narrowed = Opponent::BestTank.restrict(plain, Side::Second);
        assert_eq!(shop(&narrowed, Side::Second), ["kv-1"]);
        assert_eq!(shop(&narrowed, Side::First), shop(plain, Side::First));
    }
}
