//! The stack of open pages.

use super::{El, toast};
use bevy::prelude::*;
use std::{any::Any, sync::Arc};

pub trait Page: Any + Send + Sync {
    fn draw(&self, world: &World) -> El;

    /// What lies behind it, and behind the pages opened on top of it.
    fn backdrop(&self, _world: &World) -> Option<El> {
        None
    }

    /// What Escape and Back do.
    fn back(&self, world: &mut World) {
        close(world);
    }

    /// The text that the [`Draft`] starts with, for a page that takes typing.
    fn draft(&self, _world: &World) -> Option<String> {
        None
    }

    /// Whether it finds a place for the toast itself.
    fn shows_toast(&self) -> bool {
        false
    }

    /// Tells one kind of page from another, so that none inherits another's scrolling.
    fn name(&self) -> &'static str {
        std::any::type_name::<Self>()
    }
}

#[derive(Resource, Default)]
pub struct Nav(Vec<Arc<dyn Page>>);

/// What has been typed into the top page.
#[derive(Resource, Default)]
pub struct Draft {
    pub text: String,
    /// Still the suggestion, which the first key replaces.
    pub untouched: bool,
}

impl Nav {
    /// Bottom first.
    pub fn pages(&self) -> &[Arc<dyn Page>] {
        &self.0
    }

    /// The top page, if it is a `P`.
    pub fn top<P: Page>(&self) -> Option<&P> {
        (&**self.0.last()? as &dyn Any).downcast_ref()
    }

    /// Closes everything, and leaves `page`.
    pub fn reset(&mut self, page: impl Page) {
        self.0 = vec![Arc::new(page)];
    }

    pub fn replace(&mut self, page: impl Page) {
        self.0.pop();
        self.0.push(Arc::new(page));
    }

    pub fn push(&mut self, page: impl Page) {
        self.0.push(Arc::new(page));
    }

    pub fn close_all_but_bottom(&mut self) {
        self.0.truncate(1);
    }
}

pub fn open(world: &mut World, page: impl Page) {
    toast::dismiss(world);
    if let Some(text) = page.draft(world) {
        world.insert_resource(Draft {
            text,
            untouched: true,
        });
    }
    world.resource_mut::<Nav>().push(page);
}

/// Closes the top page, unless it is the only one.
pub fn close(world: &mut World) {
    let mut nav = world.resource_mut::<Nav>();
    if nav.0.len() > 1 {
        nav.0.pop();
    }
}

pub fn go_back(world: &mut World) {
    if let Some(page) = world.resource::<Nav>().0.last().cloned() {
        page.back(world);
    }
}
