//! A player who sends random commands of every kind, legal and not, and a battle that offers all.

use super::*;
use rand::{RngExt, SeedableRng, seq::IteratorRandom};
use rand_chacha::ChaCha8Rng;
use std::sync::Arc;
use strum::VariantArray;

pub struct Monkey(ChaCha8Rng);

/// A coast, a river, ports and airfields, with two like armies of most kinds, for six turns.
pub fn combined_arms() -> Arc<Scenario> {
    let columns =
        |cols: std::ops::Range<u8>| cols.flat_map(|col| (0..12).map(move |row| (col, row)));
    let mut field = Field::open()
        .pools(2)
        .tiles(columns(0..2), "o")
        .tiles(columns(10..11), "e");
    field = field
        .tiles((2..10).map(|col| (col, 6)), ".~")
        .tile((5, 6), ".+");
    field = field
        .tiles([(3, 5), (7, 7)], "f")
        .tile((8, 5), "m")
        .tile((4, 7), "s")
        .tile((6, 4), "d");
    for (side, owner, flip) in [(First, "red", false), (Second, "blue", true)] {
        let at = |col, row: u8| (col, if flip { 11 - row } else { row });
        field = field
            .town(at(2, 2), "p", owner)
            .town(at(8, 1), "a", owner)
            .objective(at(5, 1), owner)
            .objective(at(6, 3), owner);
        field = field.zone(side, (1..9).map(|col| at(col, 3)));
        let here = |col, row| Arrival::Present(hex(at(col, row)));
        for (unit, col, row) in [
            ("paras", 8, 1),
            ("tank", 2, 2),
            ("scout", 4, 3),
            ("pontoons", 4, 5),
            ("mobile-gun", 6, 4),
            ("at-gun", 7, 4),
            ("flak", 6, 2),
            ("fort", 9, 4),
            ("fighter", 7, 1),
            ("dive-bomber", 5, 3),
            ("submarine", 0, 4),
            ("destroyer", 1, 4),
            ("battleship", 0, 1),
            ("carrier", 1, 0),
        ] {
            field = field.post(side, unit, here(col, row));
        }
        field = field.post(side, "bomber", here(6, 8));
        field = field
            .post(side, "rifles", here(5, 4))
            .owning("truck")
            .strength(6)
            .core();
        field = field
            .post(side, "howitzer", here(5, 3))
            .owning("half-track")
            .stars(2)
            .tagged("guns");
        field = field.post(side, "rifles", here(1, 3)).aboard("barge");
        field = field.post(side, "paras", here(8, 3)).aboard("airliner");
        field = field.post(side, "sappers", Arrival::Reserve(Turn::clamped(2)));
        field = field.post(
            side,
            "heavy-tank",
            Arrival::Marches(Turn::clamped(3), hex(at(5, 1))),
        );
    }
    let field = field.with(|scenario| {
        scenario.last_turn = Turn::clamped(6);
        scenario.weather = WeatherPlan::Climate {
            months: [Climate {
                precipitation: 30,
                snow: true,
            }; 12],
            opening: Weather::default(),
        };
        scenario.victory = Victory::from(Offensive {
            attacker: First,
            major_by: Turn::clamped(4),
            last_turn: scenario.last_turn,
            minor_objectives: Some(3),
            objectives: 4,
            attacker_starts_with: 2,
            defender_starts_with: 2,
        });
        for army in scenario.armies.values_mut() {
            army.purse = Prestige(300);
            army.income = vec![Prestige(150); 5];
            army.unit_limit = Some(23);
        }
    });
    field.without_outposts().finish()
}

impl Monkey {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.random_range(0..limit)
    }

    /// Mostly one of the likely ones, if there are any.
    fn either<T>(&mut self, likely: impl IntoIterator<Item = T>, wild: T) -> T {
        let likely = likely.into_iter().choose(&mut self.0);
        likely.filter(|_| self.below(8) > 0).unwrap_or(wild)
    }

    /// Now and then off the map.
    pub fn hex(&mut self, likely: impl IntoIterator<Item = Hex>) -> Hex {
        let wild = Grid::new(18, 14).and_then(|grid| grid.hex(self.below(18), self.below(14)));
        self.either(likely, wild.unwrap())
    }

    fn id(&mut self, likely: impl IntoIterator<Item = UnitId>) -> UnitId {
        let wild = UnitId {
            side: Side::BOTH[self.below(2)],
            number: self.below(40) as u16,
        };
        self.either(likely, wild)
    }

    fn loadout(&mut self, view: View, class: Option<Class>) -> Loadout {
        let alike = view
            .for_sale()
            .filter(|equipment| class.is_none_or(|class| equipment.class() == class));
        let equipment = self.either(
            alike.map(|equipment| equipment.id.clone()),
            EquipmentId::new("unicorn"),
        );
        let transport = ["truck", "half-track", "tank"].get(self.below(9));
        Loadout {
            equipment,
            transport: transport.map(EquipmentId::new),
        }
    }

    pub fn command(&mut self, view: View) -> Command {
        let reserves = view.reserves().iter().map(|reserve| reserve.id);
        let unit = self.id(view.own_units().map(|unit| unit.id).chain(reserves));
        let known = view.unit(unit);
        if !view.rules().is_empty() && self.below(10) == 0 {
            return self.optional_command(view, unit);
        }
        match self.below(150) {
            0..40 => {
                let reach = known.map(|unit| view.reach(unit)).unwrap_or_default();
                Command::Move {
                    unit,
                    to: self.hex(reach.stops().map(|stop| stop.hex)),
                }
            }
            40..80 => {
                let targets = known.into_iter().flat_map(|unit| view.targets(unit));
                Command::Attack {
                    unit,
                    target: self.id(targets.map(|target| target.id)),
                }
            }
            80..90 => Command::BombTown { unit },
            90..96 => Command::Resupply { unit },
            96..102 => Command::Replace {
                unit,
                with: [Replacements::Green, Replacements::Elite][self.below(2)],
            },
            102..120 => Command::Embark {
                unit,
                lift: [Lift::Sea, Lift::Air][self.below(2)],
            },
            120..130 => Command::Land {
                unit,
                to: self.hex(known.into_iter().flat_map(|unit| view.landings(unit))),
            },
            130..133 => {
                let loadout = self.loadout(view, None);
                let sites = view
                    .equipment(&loadout.equipment)
                    .map(|equipment| view.sites(equipment));
                Command::Buy {
                    loadout,
                    at: self.hex(sites.unwrap_or_default()),
                }
            }
            133..138 => Command::Upgrade {
                unit,
                loadout: self.loadout(view, known.map(Unit::class)),
            },
            138..146 => Command::Deploy {
                unit,
                to: self.hex(view.deployment_sites(unit)),
            },
            146 => Command::Disband { unit },
            147 => Command::Rename {
                unit,
                name: ["Łódź \"★\" \\", "", "a\nb"][self.below(3)].into(),
            },
            _ => Command::EndTurn,
        }
    }

    /// One of those that only optional rules and events allow.
    fn optional_command(&mut self, view: View, wild: UnitId) -> Command {
        match self.below(6) {
            0 => Command::Answer {
                answer: self.below(3),
            },
            1 => {
                let able = view
                    .own_units()
                    .filter(|unit| view.drop_target(unit).is_ok());
                Command::DropSupplies {
                    unit: self.either(able.map(|unit| unit.id), wild),
                }
            }
            _ => {
                let job = Job::VARIANTS[self.below(Job::VARIANTS.len())];
                let sites = |id| {
                    view.unit(id)
                        .map(|unit| view.work_sites(unit, job))
                        .unwrap_or_default()
                };
                let able = view
                    .own_units()
                    .map(|unit| unit.id)
                    .filter(|&id| !sites(id).is_empty());
                let unit = self.either(able, wild);
                Command::Work {
                    unit,
                    job,
                    at: self.hex(sites(unit)),
                }
            }
        }
    }

    /// Sends that many commands, or fewer if the battle ends.
    pub fn play(&mut self, journal: &mut Journal, commands: usize) {
        for _ in 0..commands {
            let battle = journal.battle();
            if battle.verdict().is_none() {
                let _ = journal.apply(self.command(battle.view(battle.active_side())));
            }
        }
    }
}
