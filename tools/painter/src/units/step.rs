//! The numbers in a step, and the moves that place it.

use glam::{Affine3A, EulerRot, Quat, Vec3, vec3};

/// Where a step is carried out.
#[derive(Clone, Copy)]
pub struct StepContext {
    pub transform: Affine3A,
    /// The first solid of the enclosing part: a decal covers that part alone.
    pub first_solid: usize,
    pub nesting: usize,
}

impl StepContext {
    pub const ORIGIN: Self = Self {
        transform: Affine3A::IDENTITY,
        first_solid: 0,
        nesting: 0,
    };

    pub fn moved(self, by: Affine3A) -> Self {
        Self {
            transform: self.transform * by,
            ..self
        }
    }

    pub fn both_sides(self) -> [Self; 2] {
        [self, self.moved(Affine3A::from_scale(vec3(1.0, 1.0, -1.0)))]
    }
}

/// The moves that `at`, `fit` or `row` makes before the rest of its step.
pub fn placements(verb: &str, numbers: &[f32]) -> Option<Vec<Affine3A>> {
    Some(match (verb, numbers) {
        ("at", &[x, y, z, ref rest @ ..]) if rest.len() <= 4 => {
            let scale = Vec3::splat(rest.first().copied().unwrap_or(1.0));
            let [pitch, yaw, roll] =
                [1, 2, 3].map(|at| rest.get(at).map_or(0.0, |angle| angle.to_radians()));
            let turn = Quat::from_euler(EulerRot::YZX, yaw, pitch, roll);
            vec![Affine3A::from_scale_rotation_translation(
                scale,
                turn,
                vec3(x, y, z),
            )]
        }
        ("fit", &[x0, x1, y0, y1, half]) => {
            let scale = vec3(x1 - x0, y1 - y0, half) / 10.0;
            vec![Affine3A::from_translation(vec3(x0, y0, 0.0)) * Affine3A::from_scale(scale)]
        }
        ("row", &[count, pitch]) => (0..count as u8)
            .map(|at| Affine3A::from_translation(Vec3::X * pitch * f32::from(at)))
            .collect(),
        _ => return None,
    })
}

pub fn number(word: &str) -> Option<f32> {
    word.parse().ok().filter(|number: &f32| number.is_finite())
}

pub fn leading_numbers<'a, 'w>(words: &'w [&'a str]) -> (Vec<f32>, &'w [&'a str]) {
    let numbers: Vec<f32> = words.iter().map_while(|word| number(word)).collect();
    let rest = &words[numbers.len()..];
    (numbers, rest)
}

pub fn wrong_numbers(verb: &str) -> String {
    format!("no step `{verb}` takes that many numbers")
}
