//! Follows a model's steps, which docs/art.md describes, to build its solids and paintwork.

use std::collections::BTreeMap;

use glam::{Affine3A, Quat, Vec3, vec3};

use super::{
    kit,
    markings::{Coat, Colour, Decal, DecalArt, parse_colour},
    mesh::{Facet, Ring, skin},
    model_set::ModelSet,
    running_gear::{ColouredSolid, Wheel, road_wheels, track},
    stage::Stage,
    step::{StepContext, leading_numbers, number, placements, wrong_numbers},
};

/// The part whose `let` steps stand wherever a model has none of its own.
const DEFAULTS: &str = "defaults";
const DEEPEST_NESTING: usize = 16;

/// A model, ready to be rendered.
pub struct Miniature<'a> {
    pub stage: Stage,
    pub facets: Vec<Facet>,
    /// One for each solid.
    pub coats: Vec<Coat>,
    pub decals: Vec<Decal<'a>>,
}

/// Builds the named model. An error names the file, the part and the step.
pub fn assemble<'a>(model_set: &'a ModelSet, name: &'a str) -> Result<Miniature<'a>, String> {
    let mut assembler = Assembler {
        model_set,
        bindings: BTreeMap::new(),
        defaults: BTreeMap::new(),
        miniature: Miniature {
            stage: Stage::LAND,
            facets: Vec::new(),
            coats: Vec::new(),
            decals: Vec::new(),
        },
    };
    assembler.part(DEFAULTS, StepContext::ORIGIN)?;
    assembler.defaults = std::mem::take(&mut assembler.bindings);
    assembler.part(name, StepContext::ORIGIN)?;
    assembler.miniature.stage =
        Stage::named(assembler.resolve("stage")).map_err(|cause| format!("`{name}`: {cause}"))?;
    if assembler.miniature.facets.is_empty() {
        return Err(format!("`{name}` has no shape"));
    }
    Ok(assembler.miniature)
}

struct Assembler<'a> {
    model_set: &'a ModelSet,
    bindings: BTreeMap<&'a str, &'a str>,
    defaults: BTreeMap<&'a str, &'a str>,
    miniature: Miniature<'a>,
}

impl<'a> Assembler<'a> {
    fn resolve(&self, mut word: &'a str) -> &'a str {
        for _ in 0..DEEPEST_NESTING {
            match self.bindings.get(word).or_else(|| self.defaults.get(word)) {
                Some(meaning) => word = meaning,
                None => break,
            }
        }
        word
    }

    fn colour(&self, word: &'a str) -> Result<Colour, String> {
        parse_colour(self.resolve(word))
    }

    fn part(&mut self, name: &'a str, place: StepContext) -> Result<(), String> {
        let name = self.resolve(name);
        let script = self
            .model_set
            .scripts
            .get(name)
            .ok_or_else(|| format!("no part is called `{name}`"))?;
        if place.nesting > DEEPEST_NESTING {
            return Err(format!("`{name}` contains itself"));
        }
        let place = StepContext {
            first_solid: self.miniature.coats.len(),
            nesting: place.nesting + 1,
            ..place
        };
        script.steps.iter().try_for_each(|step| {
            self.step(&step.split_whitespace().collect::<Vec<_>>(), place)
                .map_err(|cause| format!("{cause}\n  in {}, `{name}`: {step}", script.file))
        })
    }

    fn step(&mut self, words: &[&'a str], place: StepContext) -> Result<(), String> {
        match *words {
            [] => Err("a step is missing".into()),
            [part] => self.part(part, place),
            ["let", name, meaning] => {
                // The first binding holds, so that a variant can override the model it is built on.
                self.bindings.entry(name).or_insert(meaning);
                Ok(())
            }
            ["both", ref rest @ ..] => place
                .both_sides()
                .into_iter()
                .try_for_each(|side| self.step(rest, side)),
            [verb @ ("at" | "fit" | "row"), ref rest @ ..] => {
                let (numbers, rest) = leading_numbers(rest);
                let moves = placements(verb, &numbers).ok_or_else(|| wrong_numbers(verb))?;
                moves
                    .into_iter()
                    .try_for_each(|by| self.step(rest, place.moved(by)))
            }
            [verb, first, ref rest @ ..] => {
                let (colour, rest) = if number(first).is_some() {
                    ("main", &words[1..])
                } else {
                    (first, rest)
                };
                match leading_numbers(rest) {
                    (numbers, []) => self.make(verb, colour, &numbers, place),
                    (_, [word, ..]) => Err(format!("`{word}` is not a number")),
                }
            }
        }
    }

    fn make(
        &mut self,
        verb: &str,
        colour: &'a str,
        numbers: &[f32],
        place: StepContext,
    ) -> Result<(), String> {
        match (verb, numbers) {
            ("wheel", &[x, z, radius]) => {
                self.add_pair(&Wheel::new(x, radius, radius).pieces(z, 0.58), place)
            }
            ("roller", &[x, y, z, radius]) => {
                self.add_pair(&Wheel::new(x, y, radius).pieces(z, 0.82), place)
            }
            ("track", &[z, count, x0, x1, radius, ref others @ ..]) => {
                let mut wheels = road_wheels(count as usize, x0, x1, radius);
                let others = kit::groups(others, 2).ok_or_else(|| wrong_numbers(verb))?;
                wheels.extend(
                    others
                        .iter()
                        .map(|&[x, y, radius]| Wheel::new(x, y, radius)),
                );
                self.add_pair(&track(z, &wheels), place)
            }
            ("limb", joints) => {
                let solids = kit::limb(kit::groups(joints, 2).ok_or_else(|| wrong_numbers(verb))?);
                self.add(colour, &solids, place)
            }
            ("patch", &[x0, x1, y0, y1, z0, z1]) => {
                let low = vec3(x0, y0, z0);
                let high = vec3(x1, y1, z1);
                let cube = Affine3A::from_translation(low.midpoint(high))
                    * Affine3A::from_scale((high - low) / 2.0);
                for side in place.both_sides() {
                    self.apply(DecalArt::Patch(self.colour(colour)?), side.moved(cube));
                }
                Ok(())
            }
            ("mark", &[x, y, radius]) => self.mark(vec3(x, y, 0.0), radius, 0.0, place),
            ("mark", &[x, y, radius, tilt]) => self.mark(vec3(x, y, 0.0), radius, tilt, place),
            ("wing-mark", &[x, z, radius]) => [z, -z]
                .into_iter()
                .try_for_each(|z| self.mark(vec3(x, 0.0, z), radius, 90.0, place)),
            _ => self.add(
                colour,
                &[kit::shape(verb, numbers).ok_or_else(|| wrong_numbers(verb))?],
                place,
            ),
        }
    }

    /// Adds shapes that are shaded as one solid, with no line between them.
    fn add(
        &mut self,
        colour: &'a str,
        shapes: &[Vec<Ring>],
        place: StepContext,
    ) -> Result<(), String> {
        let camouflage = ["camouflage", "second-camouflage"]
            .map(|name| self.colour(name).ok().filter(|_| colour == "main"));
        let solid = self.miniature.coats.len();
        self.miniature.coats.push(Coat {
            base: self.colour(colour)?,
            camouflage,
        });
        let placed = |ring: &Ring| {
            ring.iter()
                .map(|&point| place.transform.transform_point3(point))
                .collect()
        };
        for rings in shapes {
            self.miniature
                .facets
                .extend(skin(&rings.iter().map(placed).collect::<Vec<_>>(), solid));
        }
        Ok(())
    }

    fn add_pair(&mut self, pieces: &[ColouredSolid], place: StepContext) -> Result<(), String> {
        for side in place.both_sides() {
            for (colour, rings) in pieces {
                self.add(colour, std::slice::from_ref(rings), side)?;
            }
        }
        Ok(())
    }

    /// Projects the insignia through `centre`, from `tilt` degrees above the side.
    fn mark(
        &mut self,
        centre: Vec3,
        radius: f32,
        tilt: f32,
        place: StepContext,
    ) -> Result<(), String> {
        const REACH: f32 = 40.0;
        let name = self.resolve("insignia");
        let insignia = self
            .model_set
            .insignia
            .get(name)
            .ok_or_else(|| format!("no insignia is called `{name}`"))?;
        let turn = Quat::from_rotation_x(-tilt.to_radians());
        let cube =
            Affine3A::from_scale_rotation_translation(vec3(radius, radius, REACH), turn, centre);
        self.apply(DecalArt::Insignia(insignia), place.moved(cube));
        Ok(())
    }

    fn apply(&mut self, art: DecalArt<'a>, place: StepContext) {
        let solids = place.first_solid..self.miniature.coats.len();
        self.miniature.decals.push(Decal {
            art,
            to_cube: place.transform.inverse(),
            solids,
        });
    }
}
