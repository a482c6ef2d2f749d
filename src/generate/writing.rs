//! Units and sets of hexes as a scenario's record has them.

use crate::{
    domain::{Formation, Hex},
    pack::native::records::{Area, Id, UnitRecord},
};

pub fn unit_record(formation: &Formation, hex: Hex) -> UnitRecord {
    let transport = formation.transport.as_ref();
    UnitRecord {
        equipment: Id::new(&formation.equipment.id),
        at: Some(hex.into()),
        name: None,
        nation: None,
        transport: transport.map(|transport| Id::new(&transport.id)),
        strength: None,
        experience: None,
        entrenchment: None,
        core: None,
        embarked: None,
        arrives: None,
        tag: formation.tag.as_ref().map(Id::new),
        leader: None,
    }
}

/// As runs down each column.
pub fn areas(mut hexes: Vec<Hex>) -> Vec<Area> {
    hexes.sort();
    let runs =
        hexes.chunk_by(|above, below| above.col() == below.col() && above.row() + 1 == below.row());
    runs.map(|run| Area::Rectangle {
        from: run[0].into(),
        to: run[run.len() - 1].into(),
    })
    .collect()
}
