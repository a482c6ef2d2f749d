//! One good order for the player's side, and why. It is the order that `hard` would give next.

mod moves;
mod reasons;
#[cfg(test)]
mod tests;

use super::{doctrine::Doctrine, orders::commander, seat::Seat};
use crate::{
    domain::{Arrival, Hex},
    rules::{Command, Unit, View},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Advice {
    pub command: Command,
    /// Where on the map it takes effect, if it does anywhere.
    pub hex: Option<Hex>,
    /// One line for the player, which says what to do and why.
    pub reason: String,
}

/// `None` unless it is that side's turn in a battle that is not over.
pub fn advise(view: View) -> Option<Advice> {
    view.check(&Command::EndTurn).ok()?;
    let mut seat = Seat::advising(view);
    seat.hold_back(shifts_again);
    commander::play(&mut seat, Doctrine::hard(view));
    if let Some(unit) = view.own_units().find(|unit| needs_supplies(view, unit)) {
        seat.order(Command::Resupply { unit: unit.id });
    }
    let command = seat.end_turn().commands.pop()?;
    let reason = reasons::explain(view, &command)?;
    let hex = scene(view, &command);
    Some(Advice {
        command,
        hex,
        reason,
    })
}

fn scene(view: View, command: &Command) -> Option<Hex> {
    match *command {
        Command::Move { to, .. } | Command::Land { to, .. } | Command::Deploy { to, .. } => {
            Some(to)
        }
        Command::Buy { at, .. } | Command::Work { at, .. } => Some(at),
        Command::Attack { target, .. } => Some(view.unit(target)?.hex),
        _ => Some(view.unit(command.unit()?)?.hex),
    }
}

/// Deploying is free, so advice that was worked out afresh each time could go round in circles.
fn shifts_again(view: View, command: &Command) -> bool {
    let &Command::Deploy { unit, .. } = command else {
        return false;
    };
    let listed = view.army().units.get(usize::from(unit.number));
    view.unit(unit).is_some_and(|unit| {
        listed.is_none_or(|listed| listed.arrival != Arrival::Present(unit.hex))
    })
}

/// It would draw them as the turn ends, but a beginner should hear that it is short.
fn needs_supplies(view: View, unit: &Unit) -> bool {
    let tank = unit.formation.fuel_capacity().unwrap_or_default();
    let is_short = unit.ammo().0 < unit.max_ammo().0.div_ceil(2)
        || unit.fuel().is_some_and(|fuel| fuel.0 < tank.0.div_ceil(2));
    is_short && view.check(&Command::Resupply { unit: unit.id }).is_ok()
}
