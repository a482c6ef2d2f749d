//! Choosing the pack to play, and adding or removing one.

use super::{
    navigation::{AddScreen, Go, Screen},
    parts::SLIM,
    prompt::Prompt,
};
use crate::{
    app::{
        content::{OpenPack, Packs},
        game::ImportNews,
        platform::{IS_DESKTOP, PickFile, Storage},
        ui::*,
    },
    pack::PackSource,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<PackList>()
        .add_screen(Screen::Packs, view)
        .add_systems(OnEnter(Screen::Packs), find_packs)
        .add_observer(choose)
        .add_observer(remove)
        .add_observer(|news: On<ImportNews>, mut commands: Commands| {
            if matches!(*news, ImportNews::PackInstalled(_)) {
                commands.run_system_cached(find_packs);
            }
        });
}

#[derive(Resource, Default)]
struct PackList(Vec<PackSource>);

#[derive(Event, Clone)]
struct ChoosePack(PackSource);

#[derive(Event, Clone)]
struct RemovePack(PackSource);

fn find_packs(storage: Res<Storage>, open: Res<OpenPack>, mut list: ResMut<PackList>) {
    list.0 = vec![PackSource::BuiltIn];
    list.0.extend(storage.installed_packs());
    if !list.0.contains(&open.source) {
        list.0.push(open.source.clone());
    }
}

fn choose(choice: On<ChoosePack>, mut packs: Packs, mut commands: Commands) {
    if packs.open(&choice.0) {
        commands.trigger(Go::Home);
        let pack = packs.current();
        if let Some(first) = pack.warnings.first() {
            let count = counted(pack.warnings.len(), "warning");
            commands.trigger(Toast::news(format!("{count}, listed under Packs. {first}")));
        }
    }
}

fn remove(
    request: On<RemovePack>,
    storage: Res<Storage>,
    mut packs: Packs,
    mut commands: Commands,
) {
    if packs.current().source == request.0 {
        packs.open(&PackSource::BuiltIn);
    }
    if let Err(error) = storage.remove_pack(&request.0) {
        commands.trigger(Toast::warning(error));
    }
    commands.run_system_cached(find_packs);
}

fn remove_button(name: &str, source: &PackSource) -> Widget {
    let text = format!(
        "\"{name}\" will be gone until you install it again. Its saves stay, and open with the built-in art."
    );
    let question = Prompt::confirm(
        "Remove this pack?",
        text,
        "Remove",
        RemovePack(source.clone()),
    );
    icon_button("disband", &format!("Remove {name}")).sends(question)
}

fn view(
    list: Res<PackList>,
    open: Res<OpenPack>,
    storage: Res<Storage>,
    layout: Res<Layout>,
) -> Widget {
    let entries = list.0.iter().map(|source| {
        let name = match source {
            _ if *source == open.source => open.name.clone(),
            PackSource::BuiltIn => "Hexfront".into(),
            PackSource::Folder(path) => {
                let name = path.file_name().unwrap_or(path.as_os_str());
                name.to_string_lossy().into_owned()
            }
        };
        let line = entry(&name, *source == open.source)
            .grow()
            .sends(ChoosePack(source.clone()))
            .child(icon("pack", 22.0))
            .child(titled(&name, source));
        let removal = (storage.can_remove_pack(source)).then(|| remove_button(&name, source));
        row()
            .gap(6.0)
            .align(AlignItems::Stretch)
            .child(line)
            .children(removal)
    });
    let note = match IS_DESKTOP {
        true => format!(
            "To add a pack, in Hexfront's, the classic or LGeneral's format, install its zip file, or put its folder in\n{}",
            storage.packs_folder().display()
        ),
        false => {
            "To add a pack, in Hexfront's, the classic or LGeneral's format, install its zip file."
                .into()
        }
    };
    let mut parts: Vec<_> = entries
        .chain(paragraphs(&note).map(Widget::muted))
        .collect();
    if !open.warnings.is_empty() {
        let count = counted(open.warnings.len(), "warning");
        parts.push(caption(format!("{count} in the open pack")));
        let warnings: Vec<_> = open.warnings.iter().map(ToString::to_string).collect();
        parts.extend(paragraphs(&warnings.join("\n")).map(|line| line.small().muted()));
    }
    let install = button("plus", "Install a pack").sends(PickFile);
    sheet(*layout, "Packs", SLIM, scroller(parts), vec![install])
}
