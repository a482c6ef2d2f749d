//! Buying, upgrading and browsing equipment, with a side-by-side comparison.

use super::{WIDE, stat_table::stat_table};
use crate::{
    app::{
        library::Library,
        play::{Intent, Mode, Session, Shown},
        ui::*,
    },
    domain::*,
    rules::{Command, Outfit, Refusal, Unit, UnitId, View},
};
use bevy::prelude::*;
use std::{collections::BTreeSet, sync::Arc};

#[derive(Clone, Default)]
pub struct Shop {
    errand: Errand,
    class: Option<Class>,
    chosen: Option<Arc<Equipment>>,
    /// The one chosen before, to compare with.
    previous: Option<Arc<Equipment>>,
    transport: Option<Arc<Equipment>>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Errand {
    #[default]
    Browse,
    Recruit,
    Upgrade(UnitId),
}

impl Shop {
    pub fn browsing() -> Self {
        Self::default()
    }

    pub fn recruiting() -> Self {
        Self {
            errand: Errand::Recruit,
            ..default()
        }
    }

    pub fn upgrading(unit: &Unit) -> Self {
        let Formation {
            equipment,
            transport,
            ..
        } = &unit.formation;
        Self {
            errand: Errand::Upgrade(unit.id),
            class: Some(equipment.class()),
            transport: transport.clone(),
            ..default()
        }
    }

    fn stock<'a>(
        &self,
        world: &'a World,
        view: Option<View<'a>>,
        unit: Option<&'a Unit>,
    ) -> Vec<&'a Arc<Equipment>> {
        let Some(view) = view else {
            let mut all: Vec<_> = world
                .resource::<Library>()
                .pack
                .catalog
                .equipment
                .values()
                .collect();
            all.sort_by_key(|it| {
                it.service
                    .as_ref()
                    .map(|service| (&service.nation, service.from))
            });
            return all;
        };
        let own = unit.map(|unit| &unit.formation.equipment);
        let fits = |it: &&Arc<Equipment>| {
            own.is_none_or(|own| own.class() == it.class() && own.id != it.id)
        };
        let mut stock: Vec<_> = view.for_sale().filter(fits).chain(own).collect();
        stock.sort_by_key(|it| (it.service.as_ref().map(|service| &service.nation), it.cost));
        stock
    }

    fn outfit(&self, equipment: &Equipment) -> Outfit {
        let transport = self
            .transport
            .as_ref()
            .filter(|_| equipment.has(Trait::TruckPortable));
        Outfit {
            equipment: equipment.id.clone(),
            transport: transport.map(|it| it.id.clone()),
        }
    }

    fn price(
        &self,
        view: Option<View>,
        unit: Option<&Unit>,
        equipment: &Equipment,
    ) -> Option<Prestige> {
        let outfit = self.outfit(equipment);
        match view.zip(unit) {
            Some((view, unit)) => view
                .upgrade_quote(&unit.formation, &outfit)
                .ok()
                .map(|(_, cost)| cost),
            None => Some(
                equipment.cost.plus(
                    outfit
                        .transport
                        .and(self.transport.as_ref())
                        .map_or(Prestige::ZERO, |it| it.cost),
                ),
            ),
        }
    }

    fn transports(&self, view: View, unit: Option<&Unit>, chosen: &Equipment) -> Option<El> {
        let owned = unit
            .and_then(|unit| unit.formation.transport.as_ref())
            .filter(|_| chosen.has(Trait::TruckPortable));
        let offered: Vec<_> = owned
            .into_iter()
            .chain(view.transports_for(chosen).filter(|it| Some(*it) != owned))
            .collect();
        let options = offered.iter().map(|&it| {
            let label = if Some(it) == owned {
                it.name.clone()
            } else {
                format!("{} +{}", it.name, it.cost)
            };
            chip(label, self.transport.as_ref() == Some(it)).shows(Self {
                transport: Some(it.clone()),
                ..self.clone()
            })
        });
        let none = chip("No transport", self.transport.is_none()).shows(Self {
            transport: None,
            ..self.clone()
        });
        (!offered.is_empty()).then(|| row().gap(6.0).wrap().child(none).children(options))
    }

    fn deal(&self, world: &World, view: View, unit: Option<&Unit>, chosen: &Arc<Equipment>) -> El {
        let (outfit, price) = (
            self.outfit(chosen),
            self.price(Some(view), unit, chosen).unwrap_or_default(),
        );
        let (button, allowed, intent) = match unit {
            Some(unit) => {
                let command = Command::Upgrade {
                    unit: unit.id,
                    outfit,
                };
                (
                    button("upgrade", format!("Upgrade for {price}")).pressable("Upgrade"),
                    view.check(&command),
                    Intent::Order(command),
                )
            }
            None => {
                let allowed = view.recruit(&outfit).map(drop);
                (
                    button("buy", format!("Buy for {price}")).pressable("Buy"),
                    allowed,
                    Intent::Enter(Mode::Buying(outfit)),
                )
            }
        };
        let allowed = world
            .resource::<Session>()
            .takes_orders()
            .and(allowed)
            .map_err(|refusal: Refusal| refusal.to_string());
        let has_site = (unit.is_some() || !view.sites(chosen).is_empty()).then_some(());
        let no_site = "There is no free hex by a supply town, or for aircraft an airfield, that is clear of the enemy.";
        button
            .confirming()
            .only_if(allowed.and(has_site.ok_or(no_site.into())))
            .does(move |world| {
                world.resource_mut::<Nav>().close_all_but_bottom();
                world.write_message(intent.clone());
            })
    }
}

impl Page for Shop {
    fn draw(&self, world: &World) -> El {
        let view = world
            .get_resource::<Shown>()
            .filter(|_| self.errand != Errand::Browse)
            .map(Shown::view);
        let unit = if let Errand::Upgrade(id) = self.errand {
            view.and_then(|view| view.unit(id))
        } else {
            None
        };
        let title = match (view, unit) {
            (Some(view), Some(_)) => format!("Upgrade · {} prestige", view.prestige()),
            (Some(view), None) => format!("Buy · {} prestige", view.prestige()),
            (None, _) => "Equipment".into(),
        };
        let mut stock = self.stock(world, view, unit);
        let classes: BTreeSet<_> = stock.iter().map(|it| it.class()).collect();
        let class = self.class.or(classes.first().copied());
        stock.retain(|it| Some(it.class()) == class);
        let Some(chosen) = self.chosen.as_ref().or(stock
            .last()
            .filter(|_| unit.is_some())
            .or(stock.first())
            .copied())
        else {
            return sheet(
                world,
                title,
                WIDE,
                text("Nothing is for sale in this battle."),
                Vec::new(),
            );
        };

        let catalog = view.map_or(&*world.resource::<Library>().pack.catalog, View::catalog);
        let is_narrow = world.resource::<Layout>().is_narrow();
        let list = stock.iter().map(|&it| {
            let price = self.price(view, unit, it);
            let is_dear = view
                .zip(price)
                .is_some_and(|(view, price)| price > view.prestige());
            let price = price.map_or(text("owned").muted(), |price| {
                text(price)
                    .bold()
                    .colour(if is_dear { theme::BAD } else { theme::BRASS })
            });
            let nation = it
                .service
                .as_ref()
                .and_then(|service| catalog.nations.get(&service.nation));
            let previous = if it == chosen {
                self.previous.clone()
            } else {
                Some(chosen.clone())
            };
            entry(&it.name, it == chosen)
                .pad(5.0, 3.0)
                .gap(if is_narrow { 5.0 } else { 8.0 })
                .shows(Self {
                    chosen: Some(it.clone()),
                    previous,
                    class,
                    ..self.clone()
                })
                .child(miniature(it, if is_narrow { 44.0 } else { 58.0 }))
                .child(titled(&it.name, words(it.kind)))
                .children(nation.map(|nation| flag(nation, 12.0)))
                .child(price.one_line().rigid())
        });
        let rival = unit
            .map(|unit| &unit.formation.equipment)
            .or(self.previous.as_ref())
            .filter(|rival| *rival != chosen);
        let hint = (rival.is_none() && stock.len() > 1)
            .then(|| text("Choose another to compare the two.").small().muted());
        let transports = view.and_then(|view| self.transports(view, unit, chosen));
        let details = scroller(
            transports
                .into_iter()
                .chain([stat_table(chosen, rival)])
                .chain(hint),
        );

        let tabs = classes.iter().map(|&tab| {
            chip(words(tab), Some(tab) == class).shows(Self {
                errand: self.errand,
                class: Some(tab),
                ..default()
            })
        });
        let (list, layout) = (
            scroller(list).key(format!("{class:?}")),
            world.resource::<Layout>(),
        );
        let tabs = (classes.len() > 1).then(|| {
            scroller(tabs)
                .style(|node| (node.flex_grow, node.flex_basis) = (0.0, px(116)))
                .rigid()
        });
        let shelves = row()
            .gap(4.0)
            .align(AlignItems::Stretch)
            .children(tabs)
            .child(list);
        let body = split(
            world,
            shelves,
            details,
            if layout.is_narrow() { 1.3 } else { 0.85 },
        );
        sheet(
            world,
            title,
            WIDE.with_y(640.0),
            body,
            view.map(|view| self.deal(world, view, unit, chosen))
                .into_iter()
                .collect(),
        )
    }
}
