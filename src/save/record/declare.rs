//! Declaring a record once, for both directions. A field or variant that is left out does not compile.

/// A struct as a JSON object. Optional fields are left out when empty, zero or false.
macro_rules! record {
    ($domain:ident as $record:ident { $($field:ident: $type:ty),* $(,)? }
     $(optional { $($optional:ident: $optional_type:ty),* $(,)? })?) => {
        #[derive(serde::Serialize, serde::Deserialize, PartialEq)]
        #[serde(deny_unknown_fields)]
        pub struct $record {
            $($field: super::RecordOf<$type>,)*
            $($(
                #[serde(default, skip_serializing_if = "super::is_default")]
                $optional: super::RecordOf<$optional_type>,
            )*)?
        }

        impl super::Recorded for $domain {
            type Record = $record;

            fn record(&self, writer: &mut super::Writer) -> $record {
                $record {
                    $($field: super::Recorded::record(&self.$field, writer),)*
                    $($($optional: super::Recorded::record(&self.$optional, writer),)*)?
                }
            }

            fn restore(record: $record, reader: &super::Reader) -> Result<Self, super::Cause> {
                Ok(Self {
                    $($field: super::Recorded::restore(record.$field, reader)?,)*
                    $($($optional: super::Recorded::restore(record.$optional, reader)?,)*)?
                })
            }
        }
    };
}

/// An enum as `"variant"` or `{"variant": fields}`. Named fields declared in `[]` are written
/// as a list, which is shorter.
macro_rules! variants {
    ($domain:ident as $record:ident { $(
        $variant:ident
        $(($($item:ident: $item_type:ty),*))?
        $({$($field:ident: $field_type:ty),*})?
        $([$($listed:ident: $listed_type:ty),*])?
    ),* $(,)? }) => {
        #[derive(serde::Serialize, serde::Deserialize, PartialEq)]
        #[serde(deny_unknown_fields, rename_all = "kebab-case")]
        pub enum $record {$(
            $variant
            $(($(super::RecordOf<$item_type>),*))?
            $({$($field: super::RecordOf<$field_type>),*})?
            $(($(super::RecordOf<$listed_type>),*))?
        ),*}

        impl super::Recorded for $domain {
            type Record = $record;

            fn record(&self, writer: &mut super::Writer) -> $record {
                match self {$(
                    Self::$variant $(($($item),*))? $({$($field),*})? $({$($listed),*})? => {
                        $record::$variant
                        $(($(super::Recorded::record($item, writer)),*))?
                        $({$($field: super::Recorded::record($field, writer)),*})?
                        $(($(super::Recorded::record($listed, writer)),*))?
                    }
                )*}
            }

            fn restore(record: $record, reader: &super::Reader) -> Result<Self, super::Cause> {
                Ok(match record {$(
                    $record::$variant $(($($item),*))? $({$($field),*})? $(($($listed),*))? => {
                        Self::$variant
                        $(($(super::Recorded::restore($item, reader)?),*))?
                        $({$($field: super::Recorded::restore($field, reader)?),*})?
                        $({$($listed: super::Recorded::restore($listed, reader)?),*})?
                    }
                )*})
            }
        }
    };
}

/// Types that are each written as one plain value. Reading gives `None` for a bad one.
macro_rules! value {
    ($($domain:ty as $record:ty),+ => |$value:ident| $write:expr, |$raw:ident| $read:expr) => {$(
        impl super::Recorded for $domain {
            type Record = $record;

            fn record(&self, _: &mut super::Writer) -> $record {
                let $value = self;
                $write
            }

            fn restore(record: $record, _: &super::Reader) -> Result<Self, super::Cause> {
                let $raw = &record;
                let name = stringify!($domain);
                $read.ok_or_else(|| super::Cause::Damaged(format!("{record:?} is no valid {name}")))
            }
        }
    )+};
}
