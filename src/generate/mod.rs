//! Random battles. A recipe always gives the same ordinary pack, on every platform.

mod briefing;
mod forces;
mod front;
mod names;
mod noise;
mod placement;
mod recipe;
mod region;
mod rivers;
mod roads;
mod scenario;
mod towns;

pub use crate::pack::native::Zone;
pub use recipe::{Mission, Recipe, RecipeOptions};

use crate::pack::{
    Folder, Pack, PackError, PackSource, Problem,
    native::{
        self,
        records::{Base, Id, Name, Named, PackFile},
    },
};
use rand::SeedableRng;

type Dice = rand_chacha::ChaCha8Rng;

/// The id of a generated pack's one scenario.
pub const SCENARIO: &str = "random";

/// On a small map the sea or a river may leave a side no room, and the land is drawn again.
const ATTEMPTS: usize = 200;

/// The pack, as if its [`files`] had been written and loaded.
pub fn pack(recipe: &Recipe) -> Result<Pack, PackError> {
    native::load(&Folder::in_memory(files(recipe)?), &PackSource::BuiltIn)
}

/// Each file's path and text.
pub fn files(recipe: &Recipe) -> Result<Vec<(String, String)>, PackError> {
    let catalog = native::built_in_catalog()?;
    let refusal = |cause| Problem::new("random battle", cause);
    let nations = recipe.check(&catalog).map_err(refusal)?;
    let mut dice = Dice::seed_from_u64(recipe.seed);
    let scenario = (0..ATTEMPTS)
        .find_map(|_| scenario::compose(recipe, &nations, &catalog, &mut dice))
        .ok_or_else(|| refusal("the mission does not fit on a map of this size".into()))?;
    let manifest = PackFile {
        id: Id::new(format!("random-{}", recipe.seed)),
        name: Name(format!("Random battle {}", recipe.seed)),
        extends: Some(Named(Base::BuiltIn)),
    };
    Ok(vec![
        ("pack.json".into(), native::file_text(&manifest)),
        (
            format!("scenarios/{SCENARIO}.json"),
            native::file_text(&scenario),
        ),
    ])
}

#[cfg(test)]
mod tests;
