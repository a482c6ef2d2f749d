//! What the game asks of a picker, as one message. An observer cannot choose its thread, and a
//! picker must be opened on the window's.

use super::{NamedFile, OfferFile, PickFile};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Request>()
        .add_observer(|_: On<PickFile>, mut requests: MessageWriter<Request>| {
            requests.write(Request::Pick);
        })
        .add_observer(
            |offer: On<OfferFile>, mut requests: MessageWriter<Request>| {
                requests.write(Request::Offer(offer.0.clone()));
            },
        );
}

#[derive(Message, Clone)]
pub(super) enum Request {
    Pick,
    Offer(NamedFile),
}
