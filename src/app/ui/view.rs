//! Views: systems that take what they show as parameters, and return a tree of widgets.

use super::{
    layout::Layout,
    widget::{Widget, layer},
};
use crate::app::platform::Stage;
use bevy::{
    ecs::{component::ComponentId, system::SystemChangeTick},
    prelude::*,
};

/// Back to front. One view at a time fills each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    /// The whole window. The others keep clear of notches.
    Backdrop,
    Page,
    Toast,
}

/// What views have described and has yet to reach Bevy's nodes.
#[derive(Resource, Default)]
pub(super) struct Described(pub Vec<(Layer, Widget)>);

pub trait AddView {
    /// While `is_shown`, runs `view` whenever a resource that it takes has changed.
    fn add_view<C, M, V: IntoSystem<(), Widget, M> + Copy + 'static>(
        &mut self,
        layer: Layer,
        is_shown: impl SystemCondition<C>,
        view: V,
    ) -> &mut Self;
}

impl AddView for App {
    fn add_view<C, M, V: IntoSystem<(), Widget, M> + Copy + 'static>(
        &mut self,
        layer: Layer,
        is_shown: impl SystemCondition<C>,
        view: V,
    ) -> &mut Self {
        let place =
            move |In(widget): In<Widget>, layout: Res<Layout>, mut out: ResMut<Described>| {
                // With its view's name in its key, no page inherits another's nodes.
                let key = format!("{} {}", std::any::type_name::<V>(), widget.key);
                out.0.push((layer, framed(widget, layer, *layout).key(key)));
            };
        let mut reads = resources_read_by(view, self);
        reads.push(self.world_mut().register_component::<Layout>());
        // It takes the whole world because each view reads other resources.
        let is_stale = move |In(is_shown): In<bool>,
                             mut was_shown: Local<bool>,
                             ticks: SystemChangeTick,
                             world: &World| {
            let has_changed = |&resource: &ComponentId| {
                let changed = world.get_resource_change_ticks_by_id(resource);
                changed.is_some_and(|at| at.is_changed(ticks.last_run(), ticks.this_run()))
            };
            let is_new = !std::mem::replace(&mut *was_shown, is_shown);
            is_shown && (is_new || reads.iter().any(has_changed))
        };
        let system = view.pipe(place).run_if(is_shown.pipe(is_stale));
        self.add_systems(Update, system.in_set(Stage::Describe))
    }
}

fn resources_read_by<M>(view: impl IntoSystem<(), Widget, M>, app: &mut App) -> Vec<ComponentId> {
    let access = IntoSystem::into_system(view).initialize(app.world_mut());
    let reads = access.combined_access().try_reads_and_writes();
    reads.expect("a view names what it shows").iter().collect()
}

fn framed(widget: Widget, on: Layer, layout: Layout) -> Widget {
    let frame = match on {
        Layer::Backdrop => layer(),
        Layer::Page | Layer::Toast => layer()
            .at(px(layout.safe.min.x), px(layout.safe.min.y))
            .size(layout.size().x, layout.size().y),
    };
    frame.child(widget)
}
