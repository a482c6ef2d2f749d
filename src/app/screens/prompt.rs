//! Dialogs that tell or ask one thing. Several wait their turn.

use super::navigation::Dialog;
use crate::app::{game::BattleOpened, platform::Redraw, ui::*};
use bevy::{ecs::system::SystemParam, input::keyboard::Key, prelude::*};
use std::collections::VecDeque;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Prompts>()
        .add_view(Layer::Page, in_state(Dialog::Open), view)
        .add_observer(open)
        .add_observer(answer)
        .add_observer(withdraw)
        .add_observer(withdraw_questions);
}

/// Opens a dialog, in place of any that has the same title.
#[derive(Event, Clone)]
pub struct Prompt {
    title: &'static str,
    body: Vec<Widget>,
    /// Answers too long for a button, each a line under the body.
    options: Vec<(Widget, Action)>,
    /// The last is the one that Enter gives.
    answers: Vec<Reply>,
}

/// Takes back the prompt with that title, because it no longer holds.
#[derive(Event)]
pub struct Withdraw(pub &'static str);

#[derive(Event, Clone)]
struct Reply {
    icon: &'static str,
    label: &'static str,
    action: Option<Action>,
}

#[derive(Resource, Default)]
struct Prompts {
    waiting: VecDeque<Prompt>,
    answered: u32,
}

impl Reply {
    fn closing(icon: &'static str, label: &'static str) -> Self {
        let action = None;
        Self {
            icon,
            label,
            action,
        }
    }

    fn sending(icon: &'static str, label: &'static str, event: impl ButtonEvent) -> Self {
        let action = Some(Action::new(event));
        Self {
            icon,
            label,
            action,
        }
    }
}

impl Prompt {
    pub fn notice(title: &'static str, text: impl ToString) -> Self {
        Self::showing(title, paragraphs(&text.to_string()).collect())
    }

    pub fn showing(title: &'static str, body: Vec<Widget>) -> Self {
        Self {
            title,
            body,
            options: Vec::new(),
            answers: vec![Reply::closing("check", "OK")],
        }
    }

    pub fn confirm(
        title: &'static str,
        text: impl ToString,
        yes: &'static str,
        event: impl ButtonEvent,
    ) -> Self {
        let no = Reply::closing("close", "Cancel");
        Self {
            answers: vec![no, Reply::sending("check", yes, event)],
            ..Self::notice(title, text)
        }
    }

    pub fn declined_by(mut self, no: &'static str) -> Self {
        self.answers[0].label = no;
        self
    }

    /// `line` is a button.
    pub fn with_option(mut self, line: Widget, event: impl ButtonEvent) -> Self {
        self.answers[0].icon = "close";
        self.options.push((line, Action::new(event)));
        self
    }

    /// Offers a third way.
    pub fn or(mut self, label: &'static str, event: impl ButtonEvent) -> Self {
        self.answers.insert(1, Reply::sending("next", label, event));
        self
    }
}

fn view(prompts: Res<Prompts>, layout: Res<Layout>) -> Widget {
    let Some(prompt) = prompts.waiting.front() else {
        return layer();
    };
    let buttons = prompt.answers.iter().zip(1..).map(|(answer, number)| {
        button(answer.icon, answer.label)
            .sends(answer.clone())
            .when(number == prompt.answers.len(), |last| {
                // The eye should go to the options, but Enter must not pick one.
                match prompt.options.is_empty() {
                    true => last.confirming(),
                    false => last.shortcut(Key::Enter),
                }
            })
    });
    let options = prompt.options.iter().map(|(line, action)| {
        line.clone().sends(Reply {
            action: Some(action.clone()),
            ..prompt.answers[0].clone()
        })
    });
    dialog(
        *layout,
        prompt.title,
        prompt.body.iter().cloned().chain(options),
        buttons.collect(),
    )
    .hotkey(Key::Escape, prompt.answers[0].clone())
    .key(format!("{} {}", prompts.answered, prompt.title))
}

#[derive(SystemParam)]
struct Queue<'w> {
    prompts: ResMut<'w, Prompts>,
    dialog: ResMut<'w, NextState<Dialog>>,
    redraw: ResMut<'w, Redraw>,
}

impl Queue<'_> {
    fn change(&mut self, change: impl FnOnce(&mut Prompts)) {
        change(&mut self.prompts);
        self.dialog.set(match self.prompts.waiting.is_empty() {
            true => Dialog::Closed,
            false => Dialog::Open,
        });
        self.redraw.request();
    }
}

fn open(prompt: On<Prompt>, mut queue: Queue, mut toast: ResMut<CurrentToast>) {
    toast.dismiss();
    queue.change(|Prompts { waiting, .. }| {
        match waiting.iter_mut().find(|old| old.title == prompt.title) {
            Some(old) => *old = prompt.clone(),
            None => waiting.push_back(prompt.clone()),
        }
    });
}

fn answer(answer: On<Reply>, mut queue: Queue, mut commands: Commands) {
    queue.change(|prompts| {
        prompts.waiting.pop_front();
        prompts.answered += 1;
    });
    if let Some(action) = &answer.action {
        action.send(&mut commands);
    }
}

fn withdraw(title: On<Withdraw>, mut queue: Queue) {
    queue.change(|prompts| prompts.waiting.retain(|prompt| prompt.title != title.0));
}

/// A file can open another battle at any time, and an answer meant for the last would act on it.
fn withdraw_questions(_: On<BattleOpened>, mut queue: Queue) {
    let is_notice = |prompt: &Prompt| {
        prompt.options.is_empty() && prompt.answers.iter().all(|reply| reply.action.is_none())
    };
    if !queue.prompts.waiting.iter().all(is_notice) {
        queue.change(|prompts| prompts.waiting.retain(is_notice));
    }
}
