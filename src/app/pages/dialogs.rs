//! Small pages that tell or ask one thing.

use super::Pause;
use crate::app::{
    gallery::Face,
    play::Shown,
    ui::{self, *},
};
use bevy::prelude::*;
use std::sync::Arc;

type Deed = Arc<dyn Fn(&mut World) + Send + Sync>;

#[derive(Clone)]
pub struct Notice {
    pub title: &'static str,
    text: String,
}

impl Notice {
    pub fn new(title: &'static str, text: impl Into<String>) -> Self {
        Self {
            title,
            text: text.into(),
        }
    }
}

impl Page for Notice {
    fn draw(&self, world: &World) -> El {
        dialog(
            world,
            self.title,
            paragraphs(&self.text),
            vec![button("check", "OK").confirming().does(ui::close)],
        )
    }
}

#[derive(Clone)]
pub struct Confirm {
    title: &'static str,
    text: String,
    yes: (&'static str, Deed),
    no: &'static str,
    other: Option<(&'static str, Deed)>,
}

impl Confirm {
    pub fn new(
        title: &'static str,
        text: impl Into<String>,
        yes: &'static str,
        deed: impl Fn(&mut World) + Send + Sync + 'static,
    ) -> Self {
        Self {
            title,
            text: text.into(),
            yes: (yes, Arc::new(deed)),
            no: "Cancel",
            other: None,
        }
    }

    pub fn declined_by(self, no: &'static str) -> Self {
        Self { no, ..self }
    }

    /// Offers a third way.
    pub fn or(
        self,
        label: &'static str,
        deed: impl Fn(&mut World) + Send + Sync + 'static,
    ) -> Self {
        Self {
            other: Some((label, Arc::new(deed))),
            ..self
        }
    }
}

impl Page for Confirm {
    fn draw(&self, world: &World) -> El {
        let answer = |symbol, (label, deed): (&str, Deed)| {
            button(symbol, label).does(move |world| {
                ui::close(world);
                deed(world);
            })
        };
        let mut actions = vec![button("close", self.no).does(ui::close)];
        actions.extend(self.other.clone().map(|other| answer("next", other)));
        actions.push(answer("check", self.yes.clone()).confirming());
        dialog(world, self.title, paragraphs(&self.text), actions)
    }
}

/// Hides the map while two people change places.
pub struct Curtain;

impl Page for Curtain {
    fn draw(&self, world: &World) -> El {
        let view = world.resource::<Shown>().view();
        let turn = if view.is_deploying() {
            "Deployment".into()
        } else {
            format!("Turn {} of {}", view.turn(), view.last_turn())
        };
        layer()
            .centre()
            .gap(14.0)
            .pad(16.0, 0.0)
            .child(
                row()
                    .wrap()
                    .centre()
                    .children(view.army().nations.iter().map(|nation| flag(nation, 48.0))),
            )
            .child(text(&view.army().name).font(Face::Heading, 32.0))
            .child(text(turn).muted())
            .child(
                text("Hand over the screen. Your opponent should look away.")
                    .lines(TextLayout::justify(Justify::Center)),
            )
            .child(button("eye", "I am ready").confirming().does(ui::close))
    }

    fn backdrop(&self, _: &World) -> Option<El> {
        Some(layer().fill(theme::NIGHT))
    }

    fn back(&self, world: &mut World) {
        ui::open(world, Pause);
    }
}
