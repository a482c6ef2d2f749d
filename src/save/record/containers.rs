//! Lists, sets and tables of things that can be recorded.

use super::{Cause, Reader, RecordOf, Recorded, Writer};
use crate::domain::{Campaign, Leader, OptionalRule, PerSide, RuleSet, Side};
use enum_map::{Enum, EnumMap};
use std::{
    collections::{BTreeMap, BTreeSet},
    fmt::Display,
    sync::Arc,
};

impl<T: Recorded> Recorded for Option<T> {
    type Record = Option<T::Record>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        self.as_ref().map(|value| value.record(writer))
    }

    fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        record.map(|value| T::restore(value, reader)).transpose()
    }
}

impl<T: Recorded> Recorded for Vec<T> {
    type Record = Vec<T::Record>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        writer.list(self)
    }

    fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        record
            .into_iter()
            .map(|item| T::restore(item, reader))
            .collect()
    }
}

impl<T: Recorded + Ord> Recorded for BTreeSet<T> {
    type Record = Vec<T::Record>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        writer.list(self)
    }

    fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        Vec::restore(record, reader).map(Self::from_iter)
    }
}

impl<T: Recorded, const N: usize> Recorded for [T; N] {
    type Record = Vec<T::Record>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        writer.list(self)
    }

    fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        let items = Vec::restore(record, reader)?;
        let wrong = Cause::Damaged(format!("a list has {} items instead of {N}", items.len()));
        items.try_into().map_err(|_| wrong)
    }
}

impl<T: Recorded> Recorded for PerSide<T> {
    type Record = [T::Record; 2];

    fn record(&self, writer: &mut Writer) -> Self::Record {
        Side::BOTH.map(|side| self[side].record(writer))
    }

    fn restore([first, second]: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        Ok(Self::from_array([
            T::restore(first, reader)?,
            T::restore(second, reader)?,
        ]))
    }
}

impl<K: Recorded<Record = String> + Ord, V: Recorded> Recorded for BTreeMap<K, V> {
    type Record = BTreeMap<String, V::Record>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        self.iter()
            .map(|(key, value)| (key.record(writer), value.record(writer)))
            .collect()
    }

    fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        let entry = |(key, value)| Ok((K::restore(key, reader)?, V::restore(value, reader)?));
        record.into_iter().map(entry).collect()
    }
}

impl<K: Enum + Display, V: Recorded> Recorded for EnumMap<K, V> {
    type Record = BTreeMap<String, V::Record>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        self.iter()
            .map(|(key, value)| (key.to_string(), value.record(writer)))
            .collect()
    }

    fn restore(mut record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        Self::try_from_fn(|key: K| match record.remove(&key.to_string()) {
            Some(value) => V::restore(value, reader),
            None => Err(Cause::Damaged(format!(
                "a table has no entry for \"{key}\""
            ))),
        })
    }
}

impl<T: Recorded> Recorded for Arc<[T]> {
    type Record = Vec<T::Record>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        writer.list(self.iter())
    }

    fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        Vec::restore(record, reader).map(Self::from)
    }
}

impl Recorded for RuleSet {
    type Record = Vec<String>;

    fn record(&self, writer: &mut Writer) -> Self::Record {
        self.iter().map(|rule| rule.record(writer)).collect()
    }

    fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
        Vec::<OptionalRule>::restore(record, reader).map(Self::from_iter)
    }
}

/// Things that are shared in memory, and written out in full wherever they appear.
macro_rules! shared {
    ($($domain:ident),*) => {$(
        impl Recorded for Arc<$domain> {
            type Record = RecordOf<$domain>;

            fn record(&self, writer: &mut Writer) -> Self::Record {
                $domain::record(self, writer)
            }

            fn restore(record: Self::Record, reader: &Reader) -> Result<Self, Cause> {
                $domain::restore(record, reader).map(Arc::new)
            }
        }
    )*};
}

shared!(Campaign, Leader);
