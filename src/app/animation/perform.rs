//! Acting out the beats with the tokens on the board.

use super::{Playback, effects::Effects, script::Beat};
use crate::{
    app::{
        audio::Sound,
        board::{Lens, Look, Tokens, centre_of},
        platform::Awake,
        profile::Profile,
        ui::{Nav, theme},
    },
    domain::{Facing, Hex},
    rules::UnitId,
    save::Speed,
};
use bevy::{ecs::system::SystemParam, prelude::*};

#[derive(SystemParam)]
pub(super) struct Scene<'w, 's> {
    effects: Effects<'w, 's>,
    tokens: ResMut<'w, Tokens>,
    placed: Query<
        'w,
        's,
        (
            &'static mut Look,
            &'static mut Transform,
            &'static mut Visibility,
        ),
    >,
    lens: ResMut<'w, Lens>,
    sounds: MessageWriter<'w, Sound>,
}

/// How many times faster than normal; `None` for no animation at all.
pub(super) fn pace(speed: Speed) -> Option<f32> {
    match speed {
        Speed::Slow => Some(0.6),
        Speed::Normal => Some(1.0),
        Speed::Fast => Some(2.5),
        Speed::Instant => None,
    }
}

pub(super) fn perform(
    mut playback: ResMut<Playback>,
    mut scene: Scene,
    (time, profile, nav): (Res<Time>, Res<Profile>, Res<Nav>),
    mut awake: ResMut<Awake>,
) {
    if !playback.is_busy() {
        return;
    }
    awake.stay();
    // Behind a page there is nothing to watch.
    let Some(pace) = pace(profile.settings.speed).filter(|_| nav.pages().len() == 1) else {
        return (playback.beats, playback.elapsed) = default();
    };
    let Playback { beats, elapsed, .. } = &mut *playback;
    let mut time_left = time.delta_secs() * pace;
    while let Some(beat) = beats.front() {
        if elapsed.is_none() && !scene.begin(beat) {
            return;
        }
        let so_far = elapsed.unwrap_or(0.0) + time_left;
        if let Beat::Glide(unit, path) = beat {
            scene.glide(*unit, path, (so_far / beat.length()).min(1.0));
        }
        if so_far < beat.length() || matches!(beat, Beat::Watch(_)) && scene.lens.is_gliding() {
            return *elapsed = Some(so_far);
        }
        time_left = (so_far - beat.length()).min(time_left);
        *elapsed = None;
        beats.pop_front();
    }
}

impl Scene<'_, '_> {
    fn token(
        &mut self,
        unit: UnitId,
    ) -> Option<(Mut<'_, Look>, Mut<'_, Transform>, Mut<'_, Visibility>)> {
        self.placed.get_mut(self.tokens.get(unit)?).ok()
    }

    /// Where a unit's miniature is, on `hex`.
    fn spot(&mut self, unit: UnitId, hex: Hex) -> Vec2 {
        centre_of(hex)
            + self
                .token(unit)
                .map_or(Vec2::ZERO, |(look, ..)| look.lift())
    }

    /// False if the beat must wait a frame for a token to appear.
    fn begin(&mut self, beat: &Beat) -> bool {
        match *beat {
            Beat::Watch(hex) => self.lens.bring_into_view(centre_of(hex)),
            Beat::Show(unit, ref new, hex) => {
                let Some((mut look, ..)) = self.token(unit) else {
                    self.tokens.despawn(&mut self.effects.commands, unit);
                    self.tokens
                        .spawn(&mut self.effects.commands, unit, new.clone(), hex);
                    return false;
                };
                if look.equipment != new.equipment {
                    look.equipment = new.equipment.clone();
                }
            }
            Beat::Glide(unit, _) => {
                if let Some((mut look, ..)) = self.token(unit).filter(|(look, ..)| look.stacked) {
                    look.stacked = false;
                }
            }
            Beat::Fire { unit, from, at } => {
                let (muzzle, aim) = (self.spot(unit, from), centre_of(at) - centre_of(from));
                if let Some((look, ..)) = self.token(unit) {
                    turn(look, aim);
                }
                self.effects
                    .flash(muzzle, aim.try_normalize().unwrap_or(Vec2::Y));
            }
            Beat::Hit {
                unit,
                at,
                kills,
                suppressed,
                at_sea,
            } => self.hit(unit, at, kills, suppressed, at_sea),
            Beat::Say(hex, ref text, colour) => {
                self.effects.float(centre_of(hex), text, 16.0, colour)
            }
            Beat::Vanish { unit, at, smoking } => {
                if smoking {
                    let spot = self.spot(unit, at);
                    self.effects.smoke(spot);
                }
                self.tokens.despawn(&mut self.effects.commands, unit);
            }
            Beat::Play(sound) => _ = self.sounds.write(sound),
        }
        true
    }

    fn hit(&mut self, unit: UnitId, hex: Hex, kills: u8, suppressed: u8, at_sea: bool) {
        let spot = self.spot(unit, hex);
        if kills == 0 {
            self.effects.near_miss(spot, at_sea);
            let text = if suppressed > 0 {
                format!("{suppressed} suppressed")
            } else {
                "No effect".into()
            };
            return self.effects.float(spot, &text, 14.0, theme::PAPER);
        }
        if let Some((mut look, ..)) = self.token(unit) {
            look.strength = look.strength.saturating_sub(kills);
        }
        self.effects.explode(spot);
        self.effects
            .float(spot, &format!("−{kills}"), 26.0, theme::BAD);
        self.sounds.write(Sound::Explosion);
    }

    /// `progress` runs from 0 to 1.
    fn glide(&mut self, unit: UnitId, path: &[Hex], progress: f32) {
        let Some((look, mut place, mut visibility)) = self.token(unit).filter(|_| path.len() > 1)
        else {
            return;
        };
        let along = EaseFunction::SineInOut.sample_clamped(progress) * (path.len() - 1) as f32;
        let step = (along as usize).min(path.len() - 2);
        let (from, to) = (centre_of(path[step]), centre_of(path[step + 1]));
        *place = look.at(from.lerp(to, along - step as f32));
        // A gap in an enemy's path is ground that the viewer cannot see.
        let is_hidden = path[step].distance(path[step + 1]) > 1 && progress < 1.0;
        visibility.set_if_neq(if is_hidden {
            Visibility::Hidden
        } else {
            Visibility::Inherited
        });
        turn(look, to - from);
    }
}

fn turn(look: Mut<Look>, towards: Vec2) {
    if towards.x != 0.0 {
        let facing = if towards.x < 0.0 {
            Facing::Left
        } else {
            Facing::Right
        };
        look.map_unchanged(|look| &mut look.facing)
            .set_if_neq(facing);
    }
}
